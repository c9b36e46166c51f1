"""The rules that say, frame by frame, whether a muscle has started or stopped."""

import math
from typing import Protocol

FRAME_S = 0.01

ON = 1.7  # times the amplitude of rest
ON_FRAMES = 3.2
OFF = 2.4  # times the power of rest
OFF_SHARE, OFF_AT_MOST = 0.25, 12.0
PAUSE_FRAMES = (6, 15)

SHARE_OF_PEAK, ABOVE_REST = 0.1, 4.0
PEAK_KEPT = math.exp(-FRAME_S / 30)
VALID_FRAMES, BRIDGE_FRAMES = 3, 10


class Rule(Protocol):
    frames: int
    """How many frames ago the change that it is weighing began."""

    def starts(self, power: float, rest: float, like_muscle: bool) -> bool: ...

    def stops(self, power: float, rest: float) -> bool: ...

    def restart(self) -> None:
        """Forget the evidence so far."""


class Accumulating:
    """Page's cumulative sum. No frame counts for more than one, so a spike is not enough."""

    def __init__(self) -> None:
        self.frames = self._length = 0
        self._evidence = self._burst = self._tail = self._sum = 0.0

    def restart(self) -> None:
        self.frames, self._evidence, self._sum = 0, 0.0, 0.0

    def _weigh(self, evidence: float, power: float) -> None:
        self._evidence += evidence
        self._sum += power
        self.frames += 1
        if self._evidence <= 0:
            self.restart()

    def starts(self, power: float, rest: float, like_muscle: bool) -> bool:
        excess = math.sqrt(power / max(rest, self._tail)) - ON
        self._weigh(min(excess, 1.0 if like_muscle else -0.3), power)
        if self._tail and not self.frames:
            # A muscle that has let go only in part must rise again from there.
            self._tail += 0.07 * (power - self._tail)
            self._tail = min(self._tail, OFF_AT_MOST * rest) if self._tail > rest else 0.0
        if self._evidence < ON_FRAMES:
            return False
        self._evidence = min(self._evidence, ON_FRAMES + 1)  # in case the onset is held back
        self._burst, self._length = self._sum / self.frames, 0
        return True

    def stops(self, power: float, rest: float) -> bool:
        level = max(OFF * rest, min(OFF_SHARE * self._burst, OFF_AT_MOST * rest))
        self._weigh(max(min(3 * (1 - math.sqrt(power / level)), 1.0), -4.0), power)
        self._length += 1
        if not self.frames:
            self._burst += max(0.03, 1 / (self._length + 4)) * (power - self._burst)
        # A long contraction is allowed a longer pause than a twitch.
        if self._evidence < min(PAUSE_FRAMES[0] + self._length / 15, PAUSE_FRAMES[1]):
            return False
        self._tail = self._sum / self.frames
        return True


class PseudoAdaptive:
    """Moraes's threshold: a tenth of the envelope's maximum, held for over 30 ms.

    The maximum is that of the bursts so far, and fades. Until there is one, and under faint ones,
    the level is set by rest. The scans at 20% and 30% look ahead, so they have no place here.
    """

    def __init__(self) -> None:
        self.frames, self._peak = 0, 0.0

    def restart(self) -> None:
        self.frames = 0

    def _above(self, power: float, least: float) -> bool:
        self._peak *= PEAK_KEPT
        return power > max(SHARE_OF_PEAK * self._peak, least)

    def starts(self, power: float, rest: float, like_muscle: bool) -> bool:
        above = self._above(power, ABOVE_REST * rest)
        self.frames = self.frames + 1 if above and like_muscle else 0
        return self.frames > VALID_FRAMES

    def stops(self, power: float, rest: float) -> bool:
        self.frames = 0 if self._above(power, ABOVE_REST * rest) else self.frames + 1
        # It climbs by steps, so that a spike in a burst does not hide those that follow.
        self._peak = max(self._peak, min(power, 1.2 * max(self._peak, 10 * rest)))
        return self.frames >= BRIDGE_FRAMES
