"""When samples came: their true rate, and whether a late one follows a gap or only a delay."""

import itertools
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from emgstudio.io.recordings.journal.layout import Mark

ROUGH_S, MEASURED_S = 0.5, 2.0
"""How much of a signal gives a rate to judge gaps by, and one to state."""
SMALLEST_GAP_S = {"arrival": 0.1, "stamp": 0.05}
LONGEST_JITTER_S, FIRST_SILENCE_S = 1.0, 0.3
SETTLE_S, LONGEST_SETTLE_S = 0.5, 5.0


class RateMeter:
    """A sample can be late but never early, so the rate is that of a line under all arrivals.

    The line is an edge of their lower convex hull, which neither bunches nor delays tilt.
    """

    def __init__(self) -> None:
        self._hull: list[tuple[int, float]] = []
        self._count = 0
        self._earlier = 0.0, 0.0  # samples and seconds, of the stretches before the last gap

    def add(self, count: int, time_s: float) -> None:
        hull = self._hull
        self._count += count
        while len(hull) > 1:
            (n0, t0), (n1, t1) = hull[-2:]
            if (t1 - t0) * (self._count - n0) < (time_s - t0) * (n1 - n0):
                break
            hull.pop()
        hull.append((self._count, time_s))
        if len(hull) > 256:  # a clock that drifts smoothly has every point on its hull
            del hull[1:-1:2]

    def interrupt(self) -> None:
        self._earlier, self._hull = self._totals(), []

    def rate_hz(self, shortest_s: float) -> float | None:
        samples, seconds = self._totals()
        return samples / seconds if seconds >= shortest_s else None

    def _totals(self) -> tuple[float, float]:
        (samples, seconds), hull = self._earlier, self._hull
        if len(hull) > 1 and (span_s := hull[-1][1] - hull[0][1]) > 0:
            (n0, t0), (n1, t1) = max(itertools.pairwise(hull), key=lambda e: e[1][1] - e[0][1])
            return samples + span_s * (n1 - n0) / (t1 - t0), seconds + span_s
        return samples, seconds


@dataclass(frozen=True, eq=False)
class Piece:
    """Samples with no gap among them."""

    samples: np.ndarray
    arrived: float
    stamp_s: float | None = None
    """Of the last of them."""
    marks: tuple[Mark, ...] = ()

    @property
    def time_s(self) -> float:
        return self.arrived if self.stamp_s is None else self.stamp_s


def _is_whole_samples(jump: float) -> bool:
    return jump > 0.5 and abs(jump - round(jump)) < 0.1


class GapFinder:
    """Holds back what comes late until it is clear whether the source catches up."""

    def __init__(self, nominal_hz: float | None) -> None:
        self.meter, self._nominal_hz = RateMeter(), nominal_hz
        self._held: deque[Piece] = deque()
        self._jumps_s: deque[float] = deque(maxlen=40)
        self._last_s: float | None = None
        self._behind_s = 0.0
        self._has_seen_clock = self._is_measured = self._was_interrupted = False

    @property
    def pace_hz(self) -> float | None:
        """The rate at which samples really come, as far as it is known."""
        measured_hz, nominal_hz = self.meter.rate_hz(ROUGH_S), self._nominal_hz
        if measured_hz and nominal_hz and not 0.05 < measured_hz / nominal_hz < 20:
            return nominal_hz  # a backlog that came all at once
        return measured_hz or nominal_hz

    @property
    def held(self) -> list[np.ndarray]:
        """The samples that have arrived and have no place yet, oldest first."""
        return [piece.samples for piece in self._held]

    def measured_hz(self) -> float | None:
        """To four digits, once it is good to about a percent: the more jitter, the later."""
        if not self._is_measured and self.meter.rate_hz(MEASURED_S):
            jitter_s = float(np.median(self._jumps_s or [0]))
            self._is_measured = bool(self.meter.rate_hz(min(100 * jitter_s, 5 * MEASURED_S)))
        rate_hz = self.meter.rate_hz(MEASURED_S) if self._is_measured else None
        return rate_hz and float(f"{rate_hz:.4g}")

    def add(self, samples: np.ndarray, stamps_s: np.ndarray | None, arrived: float) -> None:
        if stamps_s is None:
            self._held.append(Piece(samples, arrived))
            return
        pace_hz = self.pace_hz
        leaps = np.diff(stamps_s) > 1 / (pace_hz or 1) + self._tolerance_s(True, pace_hz, 0)
        edges = [0, *(np.flatnonzero(leaps) + 1).tolist(), len(samples)]
        for start, stop in itertools.pairwise(edges):
            self._held.append(Piece(samples[start:stop], arrived, float(stamps_s[stop - 1])))

    def interrupt(self) -> None:
        """What comes next is not timed against what came before."""
        self.meter.interrupt()
        self._last_s, self._behind_s, self._was_interrupted = None, 0.0, True

    def ready(self, now: float, at_once: bool = False) -> Iterator[tuple[int, Piece]]:
        """The pieces whose place is known, each after the number of samples lost before it.

        While there is no `pace_hz` to count them by, that number is 1.
        """
        if self._held and self._held[0].stamp_s is not None and not self._has_seen_clock:
            is_early = len(self._held) < 8 and now - self._held[0].arrived < SETTLE_S
            if is_early and not at_once:
                return
            self._see_clock()
        while self._held:
            piece, lost, pace_hz = self._held[0], 0, self.pace_hz
            if self._last_s is not None and piece.time_s < self._last_s - LONGEST_JITTER_S:
                self.interrupt()  # its clock was set back
            if self._last_s is not None:
                # With no rate yet, only a long silence can be told.
                jump_s = piece.time_s - self._last_s - len(piece.samples) / (pace_hz or np.inf)
                tolerance_s = self._tolerance_s(piece.stamp_s is not None, pace_hz)
                if pace_hz and tolerance_s * pace_hz > 1:  # bunches may come a whole bunch late
                    tolerance_s = max(tolerance_s, min(1.5 * len(piece.samples) / pace_hz, 1.0))
                if jump_s > tolerance_s:
                    lost_s = self._lost_s(pace_hz, tolerance_s, now, at_once)
                    if lost_s is None:
                        return
                    if lost_s:
                        self.interrupt()
                        lost = max(1, round(lost_s * (pace_hz or 0)))
                if self._last_s is not None and pace_hz:
                    self._learn(jump_s, pace_hz)
                    self._behind_s = min(max(0.0, 0.9 * self._behind_s + jump_s), tolerance_s)
            self._last_s = piece.time_s
            self.meter.add(len(piece.samples), piece.time_s)
            yield lost, self._held.popleft()

    def _see_clock(self) -> None:
        """Stamps that are exact from the start need no time to learn their jitter from."""
        self._has_seen_clock = True
        jumps = [
            (after.time_s - before.time_s) * (self._nominal_hz or 0) - len(after.samples)
            for before, after in itertools.pairwise(self._held)
        ]
        others = [jump for jump in jumps if abs(jump) > 0.05]
        if len(jumps) > max(2, 2 * len(others)) and all(map(_is_whole_samples, others)):
            self._jumps_s.extend([0.0] * len(jumps))

    def _learn(self, jump_s: float, pace_hz: float) -> None:
        """A loss that slipped through must not pass for jitter, and so hide the next ones."""
        is_loss = bool(self._jumps_s) and _is_whole_samples(jump_s * pace_hz)
        if not (is_loss and np.median(self._jumps_s) * pace_hz < 0.05):
            self._jumps_s.append(abs(jump_s))

    def _tolerance_s(self, is_stamped: bool, pace_hz: float | None, fewest: int = 3) -> float:
        if not pace_hz:  # a board's reset is one silence, where long bunches are many
            return LONGEST_SETTLE_S if self._was_interrupted else FIRST_SILENCE_S
        if len(self._jumps_s) < fewest:
            return 0.5 * LONGEST_JITTER_S
        jitter_s = max(self._jumps_s, default=0.0)
        if is_stamped and jitter_s < 0.1 / pace_hz:  # an amplifier's own clock shows one sample
            return 0.6 / pace_hz
        if not self.meter.rate_hz(ROUGH_S):  # the stated rate may be far out
            return 0.5 * LONGEST_JITTER_S
        smallest_s = SMALLEST_GAP_S["stamp" if is_stamped else "arrival"]
        return max(smallest_s, 2 / pace_hz, min(2 * jitter_s, LONGEST_JITTER_S))

    def _lost_s(
        self, pace_hz: float | None, tolerance_s: float, now: float, at_once: bool
    ) -> float | None:
        """How late the held pieces stay; 0 if they catch up, and None if it is too soon to say."""
        assert self._last_s is not None
        counts = np.cumsum([len(piece.samples) for piece in self._held])
        times_s = np.array([piece.time_s for piece in self._held]) - self._last_s
        late_s = times_s - counts / (pace_hz or np.inf)
        if late_s.min() <= tolerance_s:
            return 0.0
        waited_s, half = now - self._held[0].arrived, len(late_s) // 2
        if not at_once and waited_s < LONGEST_SETTLE_S:
            if waited_s < max(SETTLE_S, 2 * tolerance_s):
                return None
            gained_s = late_s[: half + 1].min() - late_s[half:].min()
            if gained_s > max(0.05, 0.1 * (times_s[-1] - times_s[half])):
                if now - self._held[-1].arrived < SETTLE_S:
                    return None  # a backlog is still draining
        return float(late_s.min()) + self._behind_s
