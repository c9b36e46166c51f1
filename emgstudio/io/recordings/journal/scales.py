"""How a channel's values become the whole numbers of an EDF or BDF, with no loss of resolution."""

import itertools
import math
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

MOST_DECIMALS = 6
FINEST_SHARE = 1e-3
"""Of the usual change between samples at rest: the step for a signal that has none of its own."""


class Survey:
    """What is learnt of a channel's values, a piece at a time."""

    def __init__(self) -> None:
        self.first, self.least, self.most = 0.0, math.inf, -math.inf
        self.decimals: int | None = 0
        """How many every value has at most, as counts and printed numbers do."""
        self._closest = self._usual = math.inf

    def add(self, values: np.ndarray) -> None:
        if not len(values := values[np.isfinite(values)]):
            return
        if self.least > self.most:
            self.first = float(values[0])
        levels = np.unique(values)
        self.least, self.most = min(self.least, levels[0]), max(self.most, levels[-1])
        while self.decimals is not None and not _are_whole(levels * 10.0**self.decimals):
            self.decimals = self.decimals + 1 if self.decimals < MOST_DECIMALS else None
        if len(levels) > 1:
            changes = np.abs(np.diff(values))
            self._closest = min(self._closest, np.diff(levels).min())
            self._usual = min(self._usual, float(np.median(changes[changes > 0])))

    @property
    def resolution(self) -> float:
        """The coarsest step that keeps its values apart."""
        return max(self._closest, FINEST_SHARE * self._usual)


def _are_whole(values: np.ndarray) -> bool:
    slack = np.minimum(1e-15 * np.abs(values), 1e-4)
    return bool((np.abs(values - np.round(values)) <= slack).all())


@dataclass(frozen=True)
class Scale:
    low: str
    high: str
    steps: int
    """From the one to the other."""

    @property
    def step(self) -> float:
        return (float(self.high) - float(self.low)) / self.steps

    def counts(self, values: np.ndarray) -> np.ndarray:
        """From 0 to `steps`."""
        return np.round((values - float(self.low)) / self.step).clip(0, self.steps)

    def values(self, counts: np.ndarray) -> np.ndarray:
        return counts * self.step + float(self.low)


def scales_for(survey: Survey, bits: int) -> list[Scale]:
    """One; or, where its bits are too few, more, each for what the last rounds off."""
    steps = 2**bits - 1
    least, most = (survey.least, survey.most) if survey.least <= survey.most else (0.0, 0.0)
    if survey.decimals is not None:
        scales = [_exact(least, most, survey.decimals, steps)]
        # Counts have to come back exactly. Decimals need only stay apart, as any other values.
        while survey.decimals == 0 and (step := scales[-1].step) > 1:
            scales.append(_exact(-step / 2, step / 2, 0, steps))
        if scales[-1].step < 1.5 * 10.0**-survey.decimals:
            return scales
    scales = [_spread(least, most, steps)]
    while (step := scales[-1].step) > 1.0001 * survey.resolution and len(scales) * bits < 64:
        scales.append(_spread(-0.51 * step, 0.51 * step, steps))
    return scales


def _exact(least: float, most: float, decimals: int, steps: int) -> Scale:
    """In steps of the last decimal, or else of the least round number that is enough."""
    sizes = (Decimal(n).scaleb(power) for power in itertools.count(-decimals) for n in (1, 2, 5))
    low, high = [Decimal(f"{value:.{decimals}f}") for value in (least, most)]
    return next(s for size in sizes if (s := _around(low, high, size)) and s.steps <= steps)


def _spread(least: float, most: float, steps: int) -> Scale:
    """Over all of the steps, between the closest bounds that can be written."""
    low, high = [Decimal(f"{value:.15g}") for value in (least, most)]
    finest = max(abs(low), abs(high)).adjusted() - 8
    sizes = (Decimal(1).scaleb(power) for power in itertools.count(finest))
    found = next(scale for size in sizes if (scale := _around(low, high, size)))
    return Scale(found.low, found.high, steps)


def _around(least: Decimal, most: Decimal, size: Decimal) -> Scale | None:
    first = math.floor(least / size)
    last = max(math.ceil(most / size), first + 1)
    low, high = _text(first * size), _text(last * size)
    return Scale(low, high, last - first) if max(len(low), len(high)) <= 8 else None


def _text(number: Decimal) -> str:
    """In plain digits, which all readers take, where eight of them will do."""
    number = number.normalize()
    if len(plain := f"{number:f}") <= 8:
        return plain
    power = int(number.as_tuple().exponent)
    return f"{number.scaleb(-power):f}e{power}"
