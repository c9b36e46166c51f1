"""Which measures of different visits may be compared, and whether they changed."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date
from statistics import fmean

from emgstudio.core.tasks.outcome import Dated, Measure

When = tuple[date, str]
"""A visit's day and id."""


@dataclass(frozen=True)
class Point:
    when: When
    measure: Measure
    recordings: int = 1

    @property
    def spread(self) -> float:
        """The range of the repeats; NaN with fewer than two."""
        repeats = self.measure.repeats
        return max(repeats) - min(repeats) if len(repeats) > 1 else math.nan


@dataclass(frozen=True)
class Change:
    before: Point
    after: Point

    @property
    def size(self) -> float:
        before, after = self.before.measure.value, self.after.measure.value
        return 0.0 if math.isclose(before, after) else after - before

    @property
    def is_spoilt(self) -> bool:
        return bool(self.before.measure.warning or self.after.measure.warning)

    @property
    def can_be_judged(self) -> bool:
        return math.isfinite(self.before.spread + self.after.spread) and not self.is_spoilt

    @property
    def is_marked(self) -> bool:
        """Whether it exceeds the spread of the repeats at both visits."""
        return self.can_be_judged and abs(self.size) > max(self.before.spread, self.after.spread)


@dataclass(frozen=True)
class Trend:
    """One measure of one muscle and side, on one basis: a point for each visit that has it."""

    points: tuple[Point, ...]

    @property
    def latest(self) -> Measure:
        return self.points[-1].measure

    def at(self, when: When) -> Point | None:
        return next((point for point in self.points if point.when == when), None)

    def change_to(self, when: When) -> Change | None:
        """From the last visit before it that has this measure."""
        earlier, now = [point for point in self.points if point.when < when], self.at(when)
        return Change(earlier[-1], now) if earlier and now else None


def when_of(dated: Dated) -> When:
    return dated.day, dated.visit


def what_of(measure: Measure) -> tuple[str, str, str]:
    """A channel whose muscle is not named goes by its own name, and so meets no named one."""
    return measure.name, measure.muscle or f"\t{measure.channel.casefold()}", measure.side


def trends(dated: Iterable[Dated], task: str) -> list[Trend]:
    """In the order that the latest visit gives its measures in."""
    found: dict[tuple[object, ...], dict[When, list[Measure]]] = {}
    for one in sorted((d for d in dated if d.outcome.task == task), key=when_of, reverse=True):
        measures = one.outcome.measures
        whats = [(*what_of(m), m.basis, m.unit) for m in measures]
        for measure, what in zip(measures, whats, strict=True):
            # Two electrodes on one muscle are told apart by their channels.
            key = (*what, measure.channel.casefold()) if whats.count(what) > 1 else what
            if measure.is_known:
                found.setdefault(key, {}).setdefault(when_of(one), []).append(measure)
    return [
        Trend(tuple(_pooled(when, visits[when]) for when in sorted(visits)))
        for visits in found.values()
    ]


def _pooled(when: When, measures: Sequence[Measure]) -> Point:
    """Several recordings of one visit are its repeats. Spoilt ones count only if all are."""
    measures = [measure for measure in measures if not measure.warning] or measures
    if measures[0].is_total:
        total = math.fsum(measure.value for measure in measures)
        return Point(when, replace(measures[0], value=total, repeats=(total,)), len(measures))
    repeats = (value for m in measures for value in m.repeats or (m.value,))
    pooled = replace(
        measures[0],
        value=fmean([m.value for m in measures], [m.weight for m in measures]),
        repeats=tuple(filter(math.isfinite, repeats)) or (measures[0].value,),
        interval=measures[0].interval if len(measures) == 1 else None,
        cleaning="; ".join(sorted({m.cleaning for m in measures})),
    )
    return Point(when, pooled, len(measures))
