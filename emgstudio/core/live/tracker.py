"""One channel's onsets and offsets: a rule says that there is an edge, the samples say where."""

import math

import numpy as np

from emgstudio.core.live.impostors import Impostors
from emgstudio.core.live.rest import Rest
from emgstudio.core.live.rules import FRAME_S, Rule
from emgstudio.core.signal.recording import Event

HISTORY_FRAMES = 60
LOST_FRAMES = 50
FOOT = 8.0
FILTER_DELAY_S = 0.002


class Tracker:
    def __init__(self, rate_hz: float, rule: Rule) -> None:
        self.rest, self.active = Rest(rate_hz), False
        self._rate_hz, self._rule = rate_hz, rule
        self._size = frame_size(rate_hz)
        self._impostors = Impostors()
        self._risen = 0  # frames since the signal left rest, whether or not that was an onset
        self._missing = self._edge = 0

    def step(self, power: float, upper: float, whole: float) -> bool:
        """Takes a frame's mean powers, and says whether `active` has changed.

        `power` is the one that the rule judges. NaN is a gap, and an `upper` of 0 a flat line.
        """
        if math.isnan(power):
            self._missing += 1
            if self._missing == 5:
                self._rule.restart()
            return self.active and self._missing >= LOST_FRAMES and self._turn()
        self._missing = 0
        if upper > 0 and power > 0:
            self.rest.add(power, whole, self.active)
        like_muscle, rule = self._impostors.add(upper, whole), self._rule
        self._risen += self._risen > 0
        if self.active:
            if not rule.stops(power, self.rest.ceiling):
                return False
            self._fall(rule.frames)
            return self._turn()
        if rule.starts(power, self.rest.ceiling, like_muscle):
            self._risen = self._risen or rule.frames
            return not self._impostors.explain(rule.frames) and self._turn()
        if self._risen and not rule.frames:
            self._fall(self._risen // 2)
        return False

    def _fall(self, ago: int) -> None:
        self._impostors.passed(self._risen - ago, ago)
        self._risen = 0

    def _turn(self) -> bool:
        self.active = not self.active
        return True

    def event(self, squares: np.ndarray, now: int) -> Event:
        """The edge that `step` has just found. `squares` are the upper band's, up to `now`."""
        weighed = (max(self._rule.frames, 1) + self._missing) * self._size
        self._rule.restart()
        squares = squares[-min(weighed + 12 * self._size, max(now - self._edge - 1, 1)) :]
        if self._missing:
            edge = now - self._missing * self._size
        else:
            edge = now - len(squares) + _change(squares, weighed, self.active)
            edge -= max(round(FILTER_DELAY_S * self._rate_hz), 2)
        self._edge = max(edge, self._edge + 1)
        return Event(self._edge / self._rate_hz, "onset" if self.active else "offset")


def frame_size(rate_hz: float) -> int:
    return max(1, round(FRAME_S * rate_hz))


def _change(squares: np.ndarray, after: int, rising: bool) -> int:
    """The likeliest place for a step in variance, which is about `after` samples from the end."""
    split = min(max(len(squares) - after, len(squares) // 4), len(squares) - 1)
    sides = [side[side >= 0] for side in (squares[:split], squares[split:])]
    if not all(side.any() for side in sides):
        heard = np.flatnonzero(squares > 0)
        return split if not len(heard) else int(heard[0] if rising else heard[-1] + 1)
    quiet, loud = sides if rising else sides[::-1]
    # The half of the quiet side that is further from the edge holds none of its slope.
    half = len(quiet) // 2
    low = float((quiet[: half + 1] if rising else quiet[half:]).mean()) or float(quiet.mean())
    # Looking for a small step finds the foot of a ramp, and a sudden onset just as well. After an
    # offset the filters ring, in proportion to the burst.
    high = max(FOOT * low if rising else float(loud.mean()), 2 * low)
    if not rising:
        low = max(low, high / 100)
    gain = np.nan_to_num(np.minimum(squares / low, 30) * (1 - low / high) - math.log(high / low))
    total = np.r_[0, np.cumsum(gain)]
    return int(np.argmin(total) if rising else np.argmax(total))
