"""Measures drawn over the visits, and a walk's timing over the earlier walks'."""

from collections.abc import Sequence

import numpy as np

from emgstudio.core.foundation.text import tr
from emgstudio.core.progress.trends import Trend, When, what_of, when_of
from emgstudio.core.results.gait.charts import UNSIDED
from emgstudio.core.results.result import FAINT, SIDE_COLOURS, Chart, Guide, Series
from emgstudio.core.review.channel_titles import sided_muscle
from emgstudio.core.signal.recording import SIDES
from emgstudio.core.tasks.outcome import Dated, Timing

MOST_DATES = 3
"""More would not fit under a small chart."""
EARLIER_WALKS = 2
LEAST_REACH = 0.15  # of the value, so that a trifling change does not fill the chart


def trend_charts(trends: Sequence[Trend], visits: Sequence[When]) -> list[Chart]:
    """One for each measure and muscle, with its left beside its right."""
    groups: dict[tuple[str, ...], list[Trend]] = {}
    for trend in trends:
        latest = trend.latest
        groups.setdefault((*what_of(latest)[:2], latest.unit), []).append(trend)
    return [_trend_chart(group, visits) for group in groups.values()]


def _trend_chart(group: list[Trend], visits: Sequence[When]) -> Chart:
    is_dated, first = len(visits) <= MOST_DATES, visits[0][0]
    places = {when: n if is_dated else (when[0] - first).days for n, when in enumerate(visits)}
    reach = max(1, *places.values())
    dodge = (0.06 if is_dated else 0.015 * reach) * (len(group) > 1)
    series = []
    for trend in group:
        side = trend.latest.side
        shift, colour = (
            {"left": -dodge, "right": dodge}.get(side, 0),
            SIDE_COLOURS.get(side, UNSIDED),
        )
        x = np.array([places[point.when] + shift for point in trend.points], float)
        measures = [point.measure for point in trend.points]
        y = np.array([measure.value for measure in measures])
        ranges = np.array([(min(m.repeats), max(m.repeats), np.nan) for m in measures])
        is_sound = np.array([not measure.warning for measure in measures])
        name = tr(SIDES[side]) if side else ""
        series += [
            Series("line", x.repeat(3), ranges.ravel(), colour),
            Series("dashes" if side == "left" else "line", x[is_sound], y[is_sound], colour, name),
            Series("points", x[is_sound], y[is_sound], colour),
            Series("dots", x[~is_sound], y[~is_sound], FAINT, tr("Not to be trusted")),
        ]
    latest = group[0].latest
    values = [v for trend in group for point in trend.points for v in point.measure.repeats]
    guides = [] if latest.even is None else [Guide(False, latest.even, tr("Both alike"))]
    values += [guide.at for guide in guides]
    middle = (max(values) + min(values)) / 2
    half = max(0.62 * (max(values) - min(values)), LEAST_REACH * abs(middle)) or 1.0
    return Chart(
        f"{latest.subject}: {latest.title}" if latest.subject else latest.title,
        tr("Visit") if is_dated else tr("Days since {day}", day=first.isoformat()),
        {"": tr("Ratio"), "×": tr("Count")}.get(latest.unit, latest.unit),
        series,
        guides,
        x_names=[day.isoformat() for day, _ in visits] if is_dated else None,
        x_range=None if is_dated else (-0.06 * reach, 1.06 * reach),
        y_range=(middle - half, middle + half),
    )


def timing_chart(dated: Sequence[Dated]) -> list[Chart]:
    """The latest visit's bars, with those of the visits before it under them; or none."""
    visits: dict[When, dict[tuple[str, str], Timing]] = {}
    for one in sorted(dated, key=when_of, reverse=True):
        for timing in one.outcome.timings:
            key = timing.muscle or timing.subject, timing.side
            visits.setdefault(when_of(one), {}).setdefault(key, timing)
    if not visits:
        return []
    (today, rows), *earlier = visits.items()
    earlier = earlier[:EARLIER_WALKS]
    series = []
    for y, (key, timing) in enumerate(rows.items()):
        colour = SIDE_COLOURS.get(timing.side, UNSIDED)
        name = f"{today[0].isoformat()}, {tr(SIDES[timing.side]).lower()}" if timing.side else ""
        series.append(_bars(timing, y - 0.11 * len(earlier), 0.36, "bars", colour, name))
        for n, (when, timings) in enumerate(earlier):
            if key in timings:
                at, kind = y + 0.31 - 0.11 * len(earlier) + 0.22 * n, "pale bars" if n else "bars"
                series.append(_bars(timings[key], at, 0.16, kind, FAINT, when[0].isoformat()))
    toe_offs = np.array([timing.toe_off for timing in rows.values()])
    known = np.flatnonzero(np.isfinite(toe_offs))
    series.append(Series("ticks", toe_offs[known], known, FAINT, tr("Toe-off"), height=0.9))
    return [
        Chart(
            tr("When each muscle is on: this visit over the earlier ones"),
            tr("% of the stride, from contact"),
            "",
            series,
            y_names=[sided_muscle(timing.subject, timing.side) for timing in rows.values()],
            x_range=(0, 100),
        )
    ]


def _bars(timing: Timing, y: float, height: float, kind: str, colour: int, name: str) -> Series:
    starts, stops = np.reshape(timing.phases, (-1, 2)).T
    return Series(kind, starts, np.full(len(starts), y), colour, name, stops, height=height)  # type: ignore[arg-type]
