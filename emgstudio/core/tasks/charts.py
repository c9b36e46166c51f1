"""The two charts that tasks share: bars of measures, and the signal under its phases."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from emgstudio.core.cleaning.filters import moving_mean
from emgstudio.core.foundation.text import tr
from emgstudio.core.results.gait.charts import UNSIDED
from emgstudio.core.results.result import FAINT, SIDE_COLOURS, Chart, Guide, Series
from emgstudio.core.review.tracks import Track
from emgstudio.core.tasks.activity import FRAME_S, frame_rms, frames
from emgstudio.core.tasks.marked_phases import stop_of
from emgstudio.core.tasks.outcome import Measure
from emgstudio.core.tasks.sheet import Sheet
from emgstudio.core.tasks.wording import doubted, whose

MOST_POINTS = 1200
MOST_LINES = 4


def colour_of(side: str) -> int:
    return SIDE_COLOURS.get(side, UNSIDED)


@dataclass(frozen=True)
class Line:
    kind: Literal["line", "dashes"]
    colour: int
    name: str

    def through(self, x: np.ndarray, y: np.ndarray) -> Series:
        return Series(self.kind, x, y, self.colour, self.name)


def lines_for(tracks: Sequence[Track]) -> list[Line]:
    """The left is dashed, so that the sides differ in greyscale too."""
    sides = [track.setup.side for track in tracks]
    return [
        Line(
            "dashes" if side == "left" else "line",
            UNSIDED + number if side in sides[:number] else colour_of(side),
            track.setup.title,
        )
        for number, (side, track) in enumerate(zip(sides, tracks, strict=True))
    ]


def bars(
    title: str,
    x_label: str,
    measures: Sequence[Measure],
    names: Sequence[str] | None = None,
    behind: Sequence[Series] = (),
    guides: Sequence[Guide] = (),
) -> Chart:
    """A named row for each, with a dot for each repeat."""
    series = [*behind]
    for y, one in enumerate(measures):
        if one.is_known:
            at, far = np.array([y]), np.array([one.value])
            kind = "pale bars" if one.warning else "bars"
            series.append(Series(kind, np.zeros(1), at, colour_of(one.side), far=far, height=0.5))  # type: ignore[arg-type]
    dots = [(x, y) for y, m in enumerate(measures) if len(m.repeats) > 1 for x in m.repeats]
    if dots:
        across, down = np.transpose(dots)
        series.append(Series("dots", across, down, FAINT, tr("Each repeat")))
    names = names or [whose(one) for one in measures]
    y_names = [doubted(name, one) for name, one in zip(names, measures, strict=True)]
    return Chart(title, x_label, "", series, [*guides], y_names=y_names)


def published_band(name: str, rows: Sequence[tuple[int, float, float]]) -> list[Series]:
    """A mean and a standard deviation either side of it, behind the bar of each row."""
    if not rows:
        return []
    y, mean, sd = np.transpose(rows)
    return [
        Series("pale bars", mean - sd, y, FAINT, name, mean + sd, height=0.85),
        Series("ticks", mean, y, FAINT, height=0.85),
    ]


def with_published_rows(chart: Chart, groups: Sequence[tuple[str, float, float]]) -> Chart:
    """A row under the patient's for each group's name, mean and standard deviation."""
    names = chart.y_names or []
    rows = [(len(names) + n, mean, sd) for n, (_, mean, sd) in enumerate(groups)]
    series = [*chart.series, *published_band(tr("Mean ± SD"), rows)]
    return replace(chart, series=series, y_names=[*names, *(name for name, _, _ in groups)])


def course(sheet: Sheet, tracks: Sequence[Track], title: str = "") -> Chart:
    """The amplitude over time, with the phases shaded."""
    unit = tracks[0].setup.shown_unit
    tracks = [track for track in tracks if track.setup.shown_unit == unit][:MOST_LINES]
    lines, top = [], 0.0
    for track, line in zip(tracks, lines_for(tracks), strict=True):
        rms = frame_rms(sheet.study, track)
        step = 1 + len(rms) // MOST_POINTS
        y = np.sqrt(np.maximum(moving_mean(rms**2, max(frames(0.25), step)), 0))[::step]
        x = (np.arange(len(rms))[::step] + 0.5) * FRAME_S
        lines.append(line.through(x, y))
        top = float(np.fmax.reduce(y, initial=top))
    starts = np.array([phase.time_s for phase in sheet.phases])
    stops = np.array([stop_of(phase) for phase in sheet.phases])
    gap = np.minimum(sheet.study.recording.duration_s / 600, (stops - starts) / 4)
    heights = np.full(len(starts), -0.05 * top)
    under = Series("pale bars", starts + gap, heights, FAINT, "", stops - gap, height=0.06 * top)
    return Chart(
        title or tr("Amplitude and phases"),
        tr("Time (s)"),
        unit,
        [under, *lines],
        notes=_phase_names(sheet),
        y_range=(-0.09 * top, 1.05 * top) if top else None,
    )


def _phase_names(sheet: Sheet) -> list[tuple[float, float, str]]:
    """One under each run of a phase, as far as there is room."""
    titles = {phase.name: tr(phase.title) for phase in sheet.task.phases}
    groups: list[tuple[str, float, float]] = []
    for phase in sheet.phases:
        start_s = groups.pop()[1] if groups and groups[-1][0] == phase.label else phase.time_s
        groups.append((phase.label, start_s, stop_of(phase)))
    letter_s, notes, taken_s = sheet.study.recording.duration_s / 85, [], -np.inf
    for name, start_s, stop_s in groups:
        text = titles.get(name, name)
        at_s, half_s = (start_s + stop_s) / 2, letter_s * len(text) / 2
        if at_s - half_s >= taken_s:
            notes.append((at_s, -1.0, text))
            taken_s = at_s + half_s
    return notes
