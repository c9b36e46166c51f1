"""Muscles over the cycle: their mean envelopes, and when each is on."""

import numpy as np

from emgstudio.core.analysis.cycles import (
    MOSTLY,
    PERCENT,
    SOMETIMES,
    STRIDES,
    active_share,
    chosen_cycles,
    cycle_set,
    envelopes,
    sources,
)
from emgstudio.core.analysis.normalisation import burst_faults, scale_of
from emgstudio.core.analysis.statistics import mean_and_sd
from emgstudio.core.foundation.text import tr
from emgstudio.core.results.result import Chart, Result, Row, Series, caption
from emgstudio.core.review.tracks import Cycles, Track
from emgstudio.core.signal.spans import lengths, runs
from emgstudio.core.study.study import Study


def cycles_result(
    study: Study, tracks: list[Track], drawn: list[Track], source: Cycles | None = None
) -> Result:
    """The on/off chart has all of `tracks`; those in `drawn` also get a chart of their envelope."""
    source = source or chosen_cycles(study)
    each_set = [cycle_set(study, source, track) for track in tracks]
    distinct = list({one.title: one for one in each_set}.values())
    x_label = tr("Share of the cycle (%)")
    lengths_s = np.concatenate([lengths(one.spans_s) for one in distinct])
    rows: list[Row] = []
    charts, bars, phases = [], [], {}
    for number, (track, cycles) in enumerate(zip(tracks, each_set, strict=True)):
        study.check()
        scale = scale_of(study, track)
        share = active_share(track, cycles)
        each = scale.factor * envelopes(study, track, cycles)
        mean, sd = mean_and_sd(each)
        for kind, least in (("pale bars", SOMETIMES), ("bars", MOSTLY)):
            spans = np.clip(runs(share >= least) - 0.5, 0, 100)
            bars.append(Series(kind, spans[:, 0], np.full(len(spans), number), far=spans[:, 1]))  # type: ignore[arg-type]
        phases[track.key] = ", ".join(f"{a}–{b - 1}%" for a, b in runs(share >= MOSTLY).tolist())
        rows += [
            {
                "channel": track.setup.name,
                "cycle_percent": int(percent),
                "mean": m,
                "sd": s,
                "unit": scale.unit,
                "active_percent": 100 * on,
                "cycles": count,
            }
            for percent, m, s, on, count in zip(
                PERCENT,
                mean.tolist(),
                sd.tolist(),
                share.tolist(),
                np.isfinite(each).sum(axis=0).tolist(),
                strict=True,
            )
        ]
        if any(track.key == other.key for other in drawn):
            band = Series("band", PERCENT, np.maximum(mean - sd, 0), far=mean + sd)
            title = (
                tr("{name}: mean ± SD", name=track.setup.title)
                if len(drawn) == 1
                else track.setup.title
            )
            top = 1.05 * float(np.nanmax(np.fmax(mean, mean + sd), initial=1e-12))
            charts.append(
                Chart(
                    title,
                    x_label,
                    scale.unit,
                    [band, Series("line", PERCENT, mean)],
                    x_range=(0, 100),
                    y_range=(0, top),
                )
            )
    on_off = Chart(
        tr("On in most cycles; faint: in some"),
        x_label,
        "",
        bars,
        y_names=[t.setup.title for t in tracks],
        x_range=(0, 100),
    )
    summary = tr(
        "{count} cycles of {mean:.2f} ± {sd:.2f} s. Source: {source}.",
        count=len(lengths_s),
        mean=float(lengths_s.mean()),
        sd=float(lengths_s.std(ddof=min(1, len(lengths_s) - 1))),
        source=cycles.title if len(distinct) == 1 else sources(study)[STRIDES],
    )
    if left_out := sum(one.left_out for one in distinct):
        summary += " " + (
            tr("Strides left out: {count}; the Gait pane says why.", count=left_out)
            if source == STRIDES
            else tr("Left out as much longer or shorter than the rest: {count}.", count=left_out)
        )
    if len(drawn) == 1 and phases.get(drawn[0].key):
        summary += " " + tr(
            "{name} is on at {phases} of the cycle.",
            name=drawn[0].setup.title,
            phases=phases[drawn[0].key],
        )
    return Result(
        summary, rows, [*charts, on_off], caption=caption(tracks, burst_faults(study, drawn))
    )
