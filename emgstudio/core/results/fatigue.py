"""Fatigue of one muscle, or of several side by side."""

import numpy as np

from emgstudio.core.analysis.fatigue import JASA, JASA_CAVEATS, Fatigue, fatigue
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import fixed, number, phrase, tr
from emgstudio.core.results.result import FAINT, Chart, Guide, Result, Series, caption
from emgstudio.core.review.tracks import Track
from emgstudio.core.study.study import Study

TITLES = {
    "mdf": phrase("Median frequency (MDF)"),
    "mnf": phrase("Mean frequency (MNF)"),
    "rms": phrase("Amplitude (RMS)"),
    "dimitrov": phrase("Low against high frequencies (Dimitrov)"),
}
_SHORT = {
    "mdf": phrase("Median frequency"),
    "mnf": phrase("Mean frequency"),
    "rms": phrase("Amplitude"),
    "dimitrov": phrase("Dimitrov's index"),
}
_POINTS = {
    "burst": phrase("{count} bursts"),
    "cycle": phrase("{count} cycles"),
    "window": phrase("{count} windows"),
}
_STEPS = {
    "burst": phrase("% a burst"),
    "cycle": phrase("% a cycle"),
    "window": phrase("% a window"),
}
# Where there is no room for the caveat, the name itself must not rule out fatigue.
_QUADRANTS = JASA | {(-1, -1): phrase("less force\nor fatigue")}


def sentence(found: Fatigue) -> str:
    """What was measured, and only then how it is read."""
    if found.is_brief:
        parts = [
            tr(
                "Median frequency is {mdf:.0f} Hz on average. Under 10 s of activity is too brief "
                "to show a trend.",
                mdf=float(found.values["mdf"].mean()),
            )
        ]
    else:
        parts = [_about_frequency(found), _about_amplitude(found)]
    if quadrant := found.quadrant:
        parts += [
            tr("The JASA rule reads this as {quadrant}.", quadrant=tr(quadrant)),
            tr(JASA_CAVEATS[quadrant]),
        ]
    if found.without_bursts:
        parts.append(tr("No burst is marked, so the whole recording was used."))
    return " ".join(parts)


def _about_frequency(found: Fatigue) -> str:
    points = tr(_POINTS[found.per], count=len(found.spans))
    start, end = found.ends("mdf")
    text = (
        phrase("There is no clear trend in median frequency over {points}."),
        phrase(
            "Median frequency rose from {start:.0f} to {end:.0f} Hz over {points} "
            "({percent}% a minute)."
        ),
        phrase(
            "Median frequency fell from {start:.0f} to {end:.0f} Hz over {points} "
            "({percent}% a minute)."
        ),
    )[found.direction("mdf")]
    percent = fixed(abs(found.percent_per_minute("mdf")[0]), 1)
    return tr(text, start=start, end=end, points=points, percent=percent)


def _about_amplitude(found: Fatigue) -> str:
    direction, percent = found.direction("rms"), abs(found.percent_per_minute("rms")[0])
    if not direction:
        return tr("Amplitude shows no clear trend.")
    if not np.isfinite(percent):
        return tr("Amplitude rose.") if direction > 0 else tr("Amplitude fell.")
    if direction > 0:
        return tr("Amplitude rose by {percent:.1f}% a minute.", percent=percent)
    return tr("Amplitude fell by {percent:.1f}% a minute.", percent=percent)


def _about_several(every: list[Fatigue]) -> str:
    def having(name: str, direction: int) -> str:
        return ", ".join(
            tr(
                "{name} ({start:.0f} to {end:.0f} Hz)",
                name=found.track.setup.title,
                start=found.ends(name)[0],
                end=found.ends(name)[1],
            )
            for found in every
            if found.direction(name) == direction
        )

    parts = [
        tr("Median frequency falls clearly in: {names}.", names=falling)
        if (falling := having("mdf", -1))
        else tr("Median frequency does not fall clearly in any muscle.")
    ]
    if rising := having("mdf", 1):
        parts.append(tr("It rises clearly in: {names}.", names=rising))
    for (amplitude, _), quadrant in JASA.items():
        if names := ", ".join(f.track.setup.title for f in every if f.quadrant == quadrant):
            text = (
                phrase("In {names} amplitude rises, so the JASA rule reads {quadrant}.")
                if amplitude > 0
                else phrase("In {names} amplitude falls, so the JASA rule reads {quadrant}.")
            )
            parts += [tr(text, names=names, quadrant=tr(quadrant)), tr(JASA_CAVEATS[quadrant])]
    return " ".join(parts)


def interval_text(value: float, margin: float) -> str:
    return f"{'+' if value > 0 else ''}{fixed(value, 1)} ± {fixed(margin, 1)}"


def trend_text(found: Fatigue, name: str, short: bool = False) -> str:
    """In % a minute. A number stands alone only if the trend is significant."""
    if found.is_brief:
        return tr("too brief")
    percent, margin = found.percent_per_minute(name)
    direction = found.direction(name)
    if not np.isfinite(percent) or (short and not direction):
        return (tr("no clear trend"), tr("rises"), tr("falls"))[direction]
    figures = interval_text(percent, margin)
    return figures if direction else f"{tr('no clear trend')} ({figures})"


def trend_chart(found: Fatigue, name: str, title: str = "") -> Chart:
    x, line, scale, unit = found.times_s, found.lines[name], 1.0, found.units[name]
    if name == "dimitrov":  # its own unit means nothing to anyone
        scale = 100 / float(np.median(found.values[name][:3]))
        unit = tr("% of start")
    grid = np.linspace(x[0], x[-1], 40)
    middle = scale * line.at(grid)
    margin = scale * line.band(grid)
    places = [(found.track.key, (start, stop)) for start, stop in found.spans.tolist()]
    points = Series("points", x, scale * found.values[name], 0, places=places)
    series = [
        Series("band", grid, middle - margin, 1, far=middle + margin),
        points,
        Series("line", grid, middle, 1)
        if found.direction(name)
        else Series("dashes", grid, middle, 1, trend_text(found, name, short=True)),
    ]
    return Chart(
        title or tr(TITLES[name]), tr("Time (s)"), unit, [points] if found.is_brief else series
    )


def _jasa_chart(every: list[Fatigue]) -> Chart:
    figures = np.nan_to_num(
        [[found.percent_per_minute(name) for name in ("rms", "mdf")] for found in every]
    )
    points, margins = figures[..., 0], figures[..., 1]
    # Scaled to the points alone, a change that is only noise would sit deep in a quadrant.
    x, y = np.maximum(1.3 * (np.abs(points) + margins).max(axis=0), 1).tolist()
    colours = [n if found.quadrant else FAINT for n, found in enumerate(every)]
    series = [Series("points", p[:1], p[1:], c) for p, c in zip(points, colours, strict=True)]
    if len(every) == 1:
        cross = points + margins * np.array([[-1, 0], [1, 0], [np.nan] * 2, [0, -1], [0, 1]])
        series.append(Series("line", cross[:, 0], cross[:, 1], colours[0]))
    notes = [(0.5 * x * across, y * up, tr(text)) for (across, up), text in _QUADRANTS.items()]
    return Chart(
        tr("JASA pattern; grey is unclear") if FAINT in colours else tr("Fatigue or force? (JASA)"),
        tr("Amplitude (% a minute)"),
        tr("Frequency (% a minute)"),
        series,
        [Guide(True, 0), Guide(False, 0)],
        notes,
        x_range=(-x, x),
        y_range=(-y, y),
    )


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
            refused[track.setup.title] = str(error)
    if not every:
        raise AnalysisError(next(iter(refused.values())))
    rows = [row for found in every for row in found.rows()]
    note = caption(
        [found.track for found in every], tuple(flag for found in every for flag in found.flags)
    )
    if len(tracks) == 1:
        (found,) = every
        index = {row["measure"]: row["index"] for row in rows}
        table = [["", tr("% a minute (95%)"), tr(_STEPS[found.per])]]
        table += [
            [
                tr(_SHORT[name]),
                trend_text(found, name),
                number(100 * index[name] if found.direction(name) else np.nan, 2),
            ]
            for name in TITLES
        ]
        return Result(
            sentence(found),
            rows,
            [
                *(trend_chart(found, name) for name in TITLES),
                *([] if found.is_brief else [_jasa_chart(every)]),
            ],
            table,
            note,
        )

    names = [found.track.setup.title for found in every]
    heights = np.arange(len(every))
    percent, margin = np.array([found.percent_per_minute("mdf") for found in every]).T
    colours = [n if found.direction("mdf") else FAINT for n, found in enumerate(every)]
    series = [
        Series("whiskers", percent - margin, heights, FAINT, far=percent + margin),
        *(
            Series("points", percent[n : n + 1], heights[n : n + 1], c)
            for n, c in enumerate(colours)
        ),
    ]
    forest = Chart(
        tr("Median frequency; grey is unclear")
        if FAINT in colours
        else tr("Median frequency (95% interval)"),
        tr("Change (% a minute)"),
        "",
        series,
        [Guide(True, 0)],
        y_names=names,
    )
    table = [[tr("Muscle"), tr("Frequency (% a minute)"), tr("Amplitude (% a minute)")]]
    table += [
        [name, *(trend_text(found, measure, short=True) for measure in ("mdf", "rms"))]
        for name, found in zip(names, every, strict=True)
    ]
    summary = _about_several(every)
    if len(every) > 2 and any(found.direction("mdf") for found in every):
        note += " " + tr("One muscle in twenty shows a trend by chance.")
    if refused:
        summary += " " + tr(
            "Left out: {names}. {cause}",
            names=", ".join(refused),
            cause=next(iter(refused.values())),
        )
    return Result(summary, rows, [forest, _jasa_chart(every)], table, note)
