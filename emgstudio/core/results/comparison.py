"""Detection methods compared."""

from collections.abc import Sequence

import numpy as np

from emgstudio.core.analysis.comparison import (
    BUFFERS_MS,
    against_checked,
    against_each_other,
    against_truth,
    spans_by_method,
)
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.progress import Progress
from emgstudio.core.foundation.text import fixed, tr
from emgstudio.core.results.result import Chart, Result, Series, caption
from emgstudio.core.review.tracks import Track
from emgstudio.core.simulation.activity import Simulation
from emgstudio.core.study.study import Study


def _need(names: Sequence[str]) -> None:
    if not names:
        raise AnalysisError(tr("Choose at least two methods."))


def _wrapping(name: str) -> str:
    """For a narrow table, which a published form's name would widen past its edge."""
    return name.replace(":", ": ")


def truth_result(
    simulation: Simulation,
    names: Sequence[str],
    progress: Progress = lambda share: None,
) -> Result:
    _need(names)
    rows = against_truth(simulation, names, progress)
    methods = {
        name: [row for row in rows if row["method"] == name]
        for name in dict.fromkeys(r["method"] for r in rows)
    }
    signals = [row["signal"] for row in next(iter(methods.values()))]
    x = np.arange(len(signals))
    charts: list[Chart] = []
    for key, title, unit in (
        ("onset_error_ms", tr("Mean onset error"), "ms"),
        ("corrections_per_100", tr("Corrections needed"), tr("per 100 bursts")),
    ):
        lines = [
            (np.array([row[key] for row in own]), n, name)
            for n, (name, own) in enumerate(methods.items())
        ]
        series = [
            s
            for y, n, name in lines
            for s in (
                Series("line", x, y, n, name if not charts else ""),
                Series("points", x, y, n),
            )
        ]
        charts.append(
            Chart(
                title,
                tr("Signal-to-noise ratio"),
                unit,
                series,
                x_names=[tr("none") if s == "no noise" else s for s in signals],
            )
        )
    table = [[tr("Method"), tr("Error variance (ms²)"), tr("Cost (ms)")]]
    table += [
        [
            _wrapping(name),
            fixed(own[0]["onset_error_variance_ms2"], 1),
            " / ".join(fixed(own[0][f"cost_{ms}_ms"], 1) for ms in BUFFERS_MS),
        ]
        for name, own in methods.items()
    ]
    best = min(methods, key=lambda name: sum(row["corrections_per_100"] for row in methods[name]))
    note = tr(
        "Simulated signals. The variance is that of the onset error across noise levels; the cost "
        "is for buffers of 64, 128 and 200 ms."
    )
    return Result(
        tr("On these simulated bursts, {name} needs the fewest corrections.", name=best),
        rows,
        charts,
        table,
        note,
    )


def methods_result(study: Study, track: Track, names: Sequence[str], checked: bool) -> Result:
    """Against the bursts that the user has `checked`, or else against each other."""
    _need(names)
    found = spans_by_method(study, track, names)
    lanes = {
        name: {track.key: [(a, b) for a, b in spans.tolist()]} for name, spans in found.items()
    }
    bars = [
        Series(
            "bars",
            spans[:, 0] / track.rate_hz,
            np.full(len(spans), n),
            n + 1,
            far=spans[:, 1] / track.rate_hz,
        )
        for n, spans in enumerate(found.values())
    ]
    chart = Chart(
        tr("Bursts found on {name}", name=track.setup.title),
        tr("Time (s)"),
        "",
        bars,
        y_names=list(found),
        x_range=(0, track.size / track.rate_hz),
    )
    if checked:
        rows = against_checked(track, found)
        table = [[tr("Method"), tr("Missed"), tr("False"), tr("Onset (ms)"), tr("Offset (ms)")]]
        table += [
            [
                _wrapping(r["method"]),
                str(r["missed"]),
                str(r["false"]),
                fixed(r["onset_error_ms"], 0),
                fixed(r["offset_error_ms"], 0),
            ]
            for r in rows
        ]
        best = min(rows, key=lambda row: row["corrections_per_100"])
        summary = tr(
            "{name} comes closest to your {count} checked bursts. Markers that you accepted "
            "unmoved favour the method that placed them.",
            name=best["method"],
            count=best["bursts"],
        )
    else:
        rows = against_each_other(study, track, found)
        table = [[tr("Pair"), tr("Both"), tr("Peak"), tr("RMS"), tr("MNF"), tr("MDF")]]
        table += [
            [
                _wrapping(f"{r['method']} / {r['other']}"),
                str(r["matched"]),
                *(fixed(r[f"r_{k}"], 2) for k in ("peak", "rms", "mnf", "mdf")),
            ]
            for r in rows
        ]
        counts = ", ".join(f"{name} {len(spans)}" for name, spans in found.items())
        summary = tr(
            "Bursts found: {counts}. The table gives the correlation of each measure over the "
            "bursts that both found.",
            counts=counts,
        )
    return Result(summary, rows, [chart], table, caption([track]), lanes)
