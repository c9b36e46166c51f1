"""The gait chart of each muscle, and the summary of all of them."""

from dataclasses import replace

import numpy as np

from emgstudio.core.analysis.cycles import MOSTLY, PERCENT, SOMETIMES
from emgstudio.core.analysis.gait_measures import both_legs
from emgstudio.core.analysis.gait_timing import Timing
from emgstudio.core.foundation.text import tr
from emgstudio.core.results.result import FAINT, SIDE_COLOURS, Chart, Guide, Series
from emgstudio.core.results.ruined import ruined_name
from emgstudio.core.review.channel_titles import sided_muscle
from emgstudio.core.signal.recording import SIDES
from emgstudio.core.signal.spans import runs

MOST_DOTS = 400
UNSIDED = 2


def grouped(timings: list[Timing]) -> list[list[Timing]]:
    """Left and right of a muscle together, in the order of the channels."""
    pairs = {one: [left, right] for left, right in both_legs(timings) for one in (left, right)}
    groups = (pairs.get(one, [one]) for one in timings)
    return list({group[0]: group for group in groups}.values())


def summary_chart(timings: list[Timing], x_label: str) -> Chart:
    rows = [one for group in grouped(timings) for one in group]
    series = [part for y, one in enumerate(rows) for part in _usual(one, y, 0.98)]
    series += [part for y, one in enumerate(rows) for part in _on_and_off(one, y, 0.5)]
    names = [_short_name(one) for one in rows]
    toe_offs = np.array([one.toe_off for one in rows])
    if (known := np.flatnonzero(np.isfinite(toe_offs))).size:
        series.append(Series("ticks", toe_offs[known], known, FAINT, tr("Toe-off"), height=1))
    return Chart(
        tr("Active (faint: in some strides)"),
        x_label,
        "",
        series,
        y_names=[
            name if names.count(name) == 1 else one.track.setup.title
            for name, one in zip(names, rows, strict=True)
        ],
        x_range=(0, 100),
    )


def muscle_chart(group: list[Timing], x_label: str) -> Chart:
    """Without a reference in common, each side is drawn to its own peak.

    Amplitudes of two electrodes cannot be compared, and would hide the timing of the smaller.
    """
    is_scaled = len({one.unit for one in group}) == 1 and group[0].unit.startswith("%")
    curves, top = [], 1e-12
    for one in group:
        factor = 1.0 if is_scaled else 100 / np.nanmax(one.mean, initial=1e-12)
        mean, sd, colour = factor * one.mean, factor * one.sd, _colour(one)
        name = tr(SIDES[one.leg]) if one.leg else ""
        name = ruined_name(name).strip() if _is_ruined(one) else name
        kind = "dashes" if len(group) > 1 and one.leg == "left" else "line"
        curves += [
            Series("band", PERCENT, np.maximum(mean - sd, 0), colour, far=mean + sd),
            Series(kind, PERCENT, mean, colour, name),  # type: ignore[arg-type]
        ]
        top = max(top, 1.05 * float(np.nanmax(np.fmax(mean, mean + sd), initial=0)))
    step = 0.13 * top
    under = [
        part
        for number, one in enumerate(group, 1)
        for y in [-number * step]
        for part in (*_usual(one, y, step), *_on_and_off(one, y, step / 2))
    ]
    first = group[0]
    return Chart(
        tr(first.muscle or first.track.setup.muscle) if len(group) > 1 else first.track.setup.title,
        x_label,
        first.unit if is_scaled else tr("% of its peak"),
        [*curves, *(replace(part, name="") for part in under)],  # the summary's key has those
        [Guide(True, one.toe_off, colour=_colour(one)) for one in group if one.toe_off > 0],
        x_range=(0, 100),
        y_range=(-(len(group) + 0.6) * step, top),
    )


def _is_ruined(one: Timing) -> bool:
    return bool(one.walks[0].study.ruin(one.walks[0].track))


def _short_name(one: Timing) -> str:
    """One that is ruined keeps its title, by which it is found and marked."""
    setup = one.track.setup
    return (
        sided_muscle(setup.muscle, setup.side)
        if setup.muscle and not _is_ruined(one)
        else setup.title
    )


def _colour(one: Timing) -> int:
    return SIDE_COLOURS.get(one.leg, UNSIDED)


def _usual(one: Timing, y: float, height: float) -> list[Series]:
    """One that runs through the contact goes on past both ends, so that those stay hard."""
    bands = [(on, off + 100 * (off < on)) for on, off in one.usual]
    bands += [(on - 100, off - 100) for on, off in bands if off > 100]
    starts, stops = np.reshape(bands, (-1, 2)).T
    name = tr("Usual timing")
    return [Series("soft bars", starts, np.full(len(starts), y), FAINT, name, stops, height=height)]


def _on_and_off(one: Timing, y: float, height: float) -> list[Series]:
    series = []
    for kind, least in (("pale bars", SOMETIMES), ("bars", MOSTLY)):
        starts, stops = np.clip(runs(one.share >= least) - 0.5, 0, 100).T
        ys = np.full(len(starts), y)
        series.append(Series(kind, starts, ys, _colour(one), far=stops, height=height))  # type: ignore[arg-type]
    edges = [e for phase in one.phases for e in (*phase.onsets, *phase.offsets)]
    edges = edges[:: 1 + len(edges) // MOST_DOTS]
    return [
        *series,
        Series(
            "dots",
            np.array([edge.percent % 100 for edge in edges]),
            np.full(len(edges), y),
            FAINT,
            tr("Each stride"),
            places=[(one.track.key, e.burst.span) if e.burst else ("", (0, 0)) for e in edges],
        ),
    ]
