"""Fatigue of one muscle, or of several side by side."""

import numpy as np

from emgstudio.core.analysis.fatigue import JASA, Fatigue, fatigue
from emgstudio.core.errors import AnalysisError
from emgstudio.core.results.result import FAINT, Chart, Guide, Result, Series, caption
from emgstudio.core.study import Study
from emgstudio.core.text import fixed, number, phrase, tr
from emgstudio.core.tracks import Track

TITLES = {
    "mdf": phrase("Median frequency (MDF)"),
    "mnf": phrase("Mean frequency (MNF)"),
    "rms": phrase("Amplitude (RMS)"),
    "dimitrov": phrase("Dimitrov's index"),
}
_SHORT = {
    "mdf": phrase("MDF"),
    "mnf": phrase("MNF"),
    "rms": phrase("RMS"),
    "dimitrov": phrase("Dimitrov"),
}
_POINTS = {
    "burst": phrase("{count} bursts"),
    "cycle": phrase("{count} cycles"),
    "window": phrase("{count} windows"),
}


def sentence(found: Fatigue) -> str:
    points = tr(_POINTS[found.per], count=len(found.spans))
    (start, end) = found.ends("mdf")
    if found.is_brief:
        text = tr(
            "Median frequency is {mdf:.0f} Hz on average. Under 10 s of activity is too brief to "
            "show a trend.",
            mdf=float(found.values["mdf"].mean()),
        )
    elif not (direction := found.lines["mdf"].direction):
        text = tr("There is no clear trend in median frequency over {points}.", points=points)
    else:
        figures = {
            "start": start,
            "end": end,
            "points": points,
            "percent": abs(found.percent_per_minute("mdf")[0]),
        }
        if direction < 0:
            text = tr(
                "Median frequency fell from {start:.0f} to {end:.0f} Hz over {points} "
                "({percent:.1f}% a minute)",
                **figures,
            )
        else:
            text = tr(
                "Median frequency rose from {start:.0f} to {end:.0f} Hz over {points} "
                "({percent:.1f}% a minute)",
                **figures,
            )
        amplitude = (
            tr("with no clear change in amplitude"),
            tr("while amplitude rose"),
            tr("while amplitude fell"),
        )[found.lines["rms"].direction]
        pattern = (
            tr(": the pattern of {quadrant}", quadrant=tr(found.quadrant)) if found.quadrant else ""
        )
        text = f"{text} {amplitude}{pattern}."
    return (
        f"{text} {tr('No burst is marked, so the whole recording was used.')}"
        if found.without_bursts
        else text
    )


def trend_chart(found: Fatigue, name: str, title: str = "") -> Chart:
    x, line, scale, unit = found.times_s, found.lines[name], 1.0, found.units[name]
    if name == "dimitrov":  # its own unit means nothing to anyone
        scale = 100 / float(np.median(found.values[name][:3]))
        unit = tr("% of start")
    grid = np.linspace(x[0], x[-1], 40)
    middle = scale * line.at(grid)
    margin = scale * line.band(grid)
    places = [(found.track.key, (start, stop)) for start, stop in found.spans.tolist()]
    series = [
        Series("band", grid, middle - margin, 1, far=middle + margin),
        Series("points", x, scale * found.values[name], 0, places=places),
        Series("line" if line.direction and not found.is_brief else "dashes", grid, middle, 1),
    ]
    return Chart(title or tr(TITLES[name]), tr("Time (s)"), unit, series)


def _jasa_chart(every: list[Fatigue]) -> Chart:
    points = np.nan_to_num(
        [[found.percent_per_minute(name)[0] for name in ("rms", "mdf")] for found in every]
    )
    x, y = np.maximum(1.4 * np.abs(points).max(axis=0), 1).tolist()
    colours = [n if found.quadrant else FAINT for n, found in enumerate(every)]
    series = [Series("points", p[:1], p[1:], c) for p, c in zip(points, colours, strict=True)]
    notes = [(0.5 * x * across, 0.88 * y * up, tr(text)) for (across, up), text in JASA.items()]
    return Chart(
        tr("Pattern; grey is unclear") if FAINT in colours else tr("Pattern (JASA)"),
        tr("RMS (% a minute)"),
        tr("MDF (% a minute)"),
        series,
        [Guide(True, 0), Guide(False, 0)],
        notes,
        x_range=(-x, x),
        y_range=(-y, y),
    )


def _change(found: Fatigue, name: str) -> str:
    percent, margin = found.percent_per_minute(name)
    return f"{fixed(percent, 1)} ± {fixed(margin, 1)}" if np.isfinite(percent) else "–"


def fatigue_result(
    study: Study, tracks: list[Track], per: str = "auto", window_s: float = 1.0
) -> Result:
    every, refused = [], {}
    for track in tracks:
        try:
            found = fatigue(study, track, per, window_s)
            if found.is_brief and len(tracks) > 1:
                raise AnalysisError(tr("Under 10 s of activity is too brief to show a trend."))
            every.append(found)
        except AnalysisError as error:
            refused[track.setup.name] = str(error)
    if not every:
        raise AnalysisError(next(iter(refused.values())))
    rows = [row for found in every for row in found.rows()]
    note = caption(
        [found.track for found in every], tuple(flag for found in every for flag in found.flags)
    )
    if len(tracks) == 1:
        (found,) = every
        index = {row["measure"]: row["index"] for row in rows}
        table = [["", tr("% a minute (95%)"), tr("Index a/b")]]
        table += [
            [tr(_SHORT[name]), _change(found, name), number(index[name], 2)] for name in TITLES
        ]
        return Result(
            sentence(found),
            rows,
            [
                *(trend_chart(found, name) for name in TITLES),
                *([] if found.is_brief else [_jasa_chart(every)]),
            ],
            [] if found.is_brief else table,
            note,
        )

    names = [found.track.setup.name for found in every]
    heights = np.arange(len(every))
    percent, margin = np.array([found.percent_per_minute("mdf") for found in every]).T
    series = [
        Series("whiskers", percent - margin, heights, FAINT, far=percent + margin),
        *(Series("points", percent[n : n + 1], heights[n : n + 1], n) for n in heights.tolist()),
    ]
    forest = Chart(
        tr("MDF change (95% interval)"),
        tr("MDF (% a minute)"),
        "",
        series,
        [Guide(True, 0)],
        y_names=names,
    )
    table = [[tr("Muscle"), tr("MDF (% a minute)"), tr("Pattern")]]
    table += [
        [
            name,
            _change(f, "mdf"),
            tr(f.quadrant)
            if f.quadrant
            else (tr("no clear trend"), tr("MDF rises"), tr("MDF falls"))[f.lines["mdf"].direction],
        ]
        for name, f in zip(names, every, strict=True)
    ]
    falling = [
        name for name, found in zip(names, every, strict=True) if found.lines["mdf"].direction < 0
    ]
    summary = (
        tr("Median frequency falls clearly in: {names}.", names=", ".join(falling))
        if falling
        else tr("Median frequency does not fall clearly in any muscle.")
    )
    if falling and len(every) > 2:
        note += " " + tr("One muscle in twenty shows a trend by chance.")
    if refused:
        summary += " " + tr(
            "Left out: {names}. {cause}",
            names=", ".join(refused),
            cause=next(iter(refused.values())),
        )
    return Result(summary, rows, [forest, _jasa_chart(every)], table, note)
