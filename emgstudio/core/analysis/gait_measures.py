"""The numbers of a walk: of the legs, each muscle and the usual pairs, and left against right."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from emgstudio.core.analysis.co_contraction import co_contraction
from emgstudio.core.analysis.gait_timing import Timing, Visit, stance_percent, stride_times_s
from emgstudio.core.analysis.statistics import mean_and_sd
from emgstudio.core.signal.motion import LEGS
from emgstudio.core.study.study import Study

# From each side of a pair, the first muscle that was recorded is taken.
PAIRS = (
    (
        ("Tibialis anterior",),
        ("Gastrocnemius", "Gastrocnemius medialis", "Gastrocnemius lateralis"),
    ),
    (("Tibialis anterior",), ("Soleus",)),
    (
        ("Vastus lateralis", "Vastus medialis", "Vasti", "Quadriceps", "Rectus femoris"),
        ("Biceps femoris", "Semitendinosus", "Semimembranosus", "Hamstrings"),
    ),
)


@dataclass(frozen=True)
class Measure:
    name: str
    side: str
    value: float
    sd: float
    strides: int
    unit: str
    timing: Timing | None = None
    other: Timing | None = None
    phase: int | None = None
    """From 1, for a muscle's onsets and offsets."""


def _of(
    name: str, side: str, values: Sequence[float] | np.ndarray, unit: str = "%", **about: Any
) -> Measure:
    column = np.array(values, float).reshape(-1, 1)
    (mean,), (sd,) = mean_and_sd(column)
    return Measure(
        name, side, float(mean), float(sd), int(np.isfinite(column).sum()), unit, **about
    )


def leg_measures(study: Study, visit: Visit) -> list[Measure]:
    """None where the cycles are a muscle's onsets, which need not be strides."""
    if study.state.gait.onsets_of:
        return []
    measures, stances = [], {}
    every = {
        leg: np.vstack([stride_times_s(one, leg) for one in (study, *visit.walks)])
        for leg in (*LEGS, "")
    }
    for leg, times_s in every.items():
        if len(times_s):
            stances[leg] = _of("stance", leg, stance_percent(times_s))
            measures += [_of("stride_time", leg, times_s[:, 2] - times_s[:, 0], "s"), stances[leg]]
    contacts_s, _, nexts_s = np.vstack(list(every.values())).T
    cadence = _of("cadence", "", 120 / (nexts_s - contacts_s), "steps/min")
    if set(LEGS) <= stances.keys():
        measures.append(_difference("stance", stances["left"], stances["right"]))
    return [cadence, *measures]


def muscle_measures(timings: list[Timing]) -> list[Measure]:
    measures = []
    for one in timings:
        for number, phase in enumerate(one.phases, 1):
            for name, mean, edges in (
                ("onset", phase.on, phase.onsets),
                ("offset", phase.off, phase.offsets),
            ):
                spread = _of(name, one.leg, [edge.percent for edge in edges])
                measures.append(
                    Measure(name, one.leg, mean, spread.sd, spread.strides, "%", one, phase=number)
                )
        measures.append(_of("active", one.leg, one.active, timing=one))
        if one.usual:
            measures.append(_of("outside_usual", one.leg, one.outside, timing=one))
    return measures


def _difference(name: str, left: Measure, right: Measure, turn: float = np.inf) -> Measure:
    """Right less left; the shorter way round, for places on a cycle of `turn`."""
    value = right.value - left.value
    value -= turn * round(value / turn) if abs(value) > turn / 2 else 0
    strides = min(left.strides, right.strides)
    return Measure(
        f"{name}_right_minus_left", "", value, np.nan, strides, "%", right.timing, left.timing
    )


def side_measures(timings: list[Timing], measures: list[Measure]) -> Iterator[Measure]:
    """For each muscle that was recorded on both legs. Onsets are those of its longest phase."""
    for left, right in both_legs(timings):
        longest = [max(one.phases, key=lambda p: p.length, default=None) for one in (left, right)]
        names = ["active", "outside_usual"]
        numbers = {}
        if (a := longest[0]) and (b := longest[1]) and len(left.phases) == len(right.phases):
            # Phases that do not even overlap are not the same one, early or late.
            if (b.on - a.on) % 100 < a.length or (a.on - b.on) % 100 < b.length:
                names = ["onset", "offset", *names]
                numbers = {left: left.phases.index(a) + 1, right: right.phases.index(b) + 1}
        for name in names:
            pair = [
                measure
                for one in (left, right)
                for measure in measures
                if measure.timing is one
                and measure.name == name
                and measure.phase in (None, numbers.get(one))
            ]
            if len(pair) == 2:
                yield _difference(name, pair[0], pair[1], 100 if pair[0].phase else np.inf)


def both_legs(timings: list[Timing]) -> list[tuple[Timing, Timing]]:
    """The muscles that have exactly one channel on each side."""
    groups: dict[str, list[Timing]] = {}
    for one in timings:
        if name := one.muscle or one.track.setup.muscle.casefold():
            groups.setdefault(name, []).append(one)
    pairs = (sorted(group, key=lambda one: one.track.setup.side) for group in groups.values())
    return [(p[0], p[1]) for p in pairs if tuple(one.track.setup.side for one in p) == LEGS]


def pair_measures(timings: list[Timing]) -> Iterator[Measure]:
    """Falconer and Winter's index, in stance and in swing."""
    for leg in (*LEGS, ""):
        own = {one.muscle: one for one in reversed(timings) if one.leg == leg}
        for pair in PAIRS:
            first, second = (next((own[n] for n in names if n in own), None) for names in pair)
            if not (first and second):
                continue
            for name, part in (("stance", slice(0, 2)), ("swing", slice(1, 3))):
                values = [
                    value
                    for a in first.walks
                    for b in second.walks
                    if a.study is b.study
                    for spans_s in [a.times_s[np.isfinite(a.times_s[:, 1]), part]]
                    for value in co_contraction(a.study, a.track, b.track, spans_s)[:, 0]
                ]
                if np.isfinite(values).any():
                    yield _of(f"co_contraction_{name}", leg, values, timing=first, other=second)
