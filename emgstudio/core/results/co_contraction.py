"""Both co-contraction indices of two muscles."""

import numpy as np

from emgstudio.core.analysis.co_contraction import co_contraction, normaliser
from emgstudio.core.analysis.cycles import cycle_set
from emgstudio.core.analysis.statistics import mean_and_sd
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import fixed, tr
from emgstudio.core.results.result import Chart, Result, Series, caption
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.spans import as_spans, union
from emgstudio.core.study.study import Study


def co_contraction_result(
    study: Study, first: Track, second: Track, span_s: tuple[float, float] | None = None
) -> Result:
    """Over `span_s`; or in each cycle; or, where there are no cycles, wherever either is active."""
    over = tr("the selection")
    if span_s:
        spans_s = np.array([span_s])
    else:
        try:
            cycles = cycle_set(study, muscle=first)
            spans_s = cycles.spans_s
            over = tr("{count} cycles", count=len(cycles.spans_s))
        except AnalysisError:
            active = [
                (round(1e6 * b.start / t.rate_hz), round(1e6 * b.stop / t.rate_hz))
                for t in (first, second)
                for b in t.counted()
            ]
            spans_s = union(as_spans(active)) / 1e6
            over = tr("{count} bursts", count=len(spans_s))
    values = co_contraction(study, first, second, spans_s)
    known = np.isfinite(values[:, 0])
    spans_s, values = spans_s[known], values[known]
    if not len(values):
        raise AnalysisError(
            tr(
                "Co-contraction needs cycles, bursts or a selected span in which both muscles "
                "have signal."
            )
        )
    mean, sd = mean_and_sd(values)
    references = [normaliser(study, track)[1] for track in (first, second)]
    places = [(first.key, (first.sample_at(a), first.sample_at(b))) for a, b in spans_s.tolist()]
    titles = (tr("Falconer-Winter index"), tr("Rudolph index"))
    units = ("%", tr("share of reference"))
    charts = [
        Chart(
            title,
            tr("Time (s)"),
            unit,
            [Series("points", spans_s[:, 0], column, places=places)],
            y_range=(0, 100 if unit == "%" else 1.2 * column.max()),
        )
        for title, unit, column in zip(titles, units, values.T, strict=True)
    ]
    table = [
        ["", tr("Mean"), tr("SD")],
        [f"{titles[0]} (%)", fixed(mean[0], 1), fixed(sd[0], 1)],
        [titles[1], fixed(mean[1], 3), fixed(sd[1], 3)],
    ]
    summary = tr(
        "Co-contraction of {first} and {second} over {over}: {percent:.0f}% (Falconer-Winter) and "
        "{rudolph:.3f} (Rudolph). Envelopes are shares of: {references}.",
        first=first.setup.title,
        second=second.setup.title,
        over=over,
        percent=float(mean[0]),
        rudolph=float(mean[1]),
        references=", ".join(dict.fromkeys(references)),
    )
    rows = [
        {
            "channel": first.setup.name,
            "other": second.setup.name,
            "start_s": a,
            "stop_s": b,
            "falconer_winter_percent": percent,
            "rudolph": index,
            "reference": references[0],
            "other_reference": references[1],
        }
        for (a, b), (percent, index) in zip(spans_s.tolist(), values.tolist(), strict=True)
    ]
    return Result(summary, rows, charts, table, caption([first, second]))
