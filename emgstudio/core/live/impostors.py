"""What rises above rest and is not muscle: heartbeat, knocks, and the ringing after a step."""

from collections import deque
from itertools import islice

UPPER_SHARE = 0.06
RUNG_DOWN = 0.04
DULL, BEAT, DULL_AMONG_BEATS = 0.15, 0.4, 0.6  # the upper band's share of the power
BEAT_FRAMES, LONGEST_BEAT_FRAMES = 14, 22
BEATS_KEPT_FRAMES = 400


class Impostors:
    """They are brief, and mostly below the upper band. A rise that is dull has to outlast them."""

    def __init__(self) -> None:
        self._frames: deque[tuple[float, float]] = deque([(0.0, 0.0)] * 40, maxlen=40)
        self._now = 0
        self._beats = deque([-BEATS_KEPT_FRAMES] * 2, maxlen=2)
        self._beat_power = 0.0

    def add(self, upper: float, whole: float) -> bool:
        """Whether this frame could be muscle."""
        frames = self._frames
        frames.appendleft((upper, whole))
        self._now += 1
        both = upper + frames[1][0]
        peak = max(frames[2][0], frames[3][0], frames[4][0])
        return both > UPPER_SHARE * (whole + frames[1][1]) and both > RUNG_DOWN * peak

    def explain(self, frames: int) -> bool:
        """Whether a rise that began so many frames ago may still be one of them."""
        upper, whole = self._sums(frames)
        among_beats = self._now - self._beats[0] < BEATS_KEPT_FRAMES
        least = DULL_AMONG_BEATS if among_beats and upper < 4 * self._beat_power else DULL
        fading = 4 * self._sums(3)[0] / 3 < upper / frames
        return upper < least * whole and (frames < BEAT_FRAMES or fading)

    def passed(self, frames: int, ago: int) -> None:
        """Learn from a rise of so many frames, which ended so many ago."""
        upper, whole = self._sums(frames + ago)
        if frames <= LONGEST_BEAT_FRAMES and upper < BEAT * whole:
            self._beats.append(self._now)
            self._beat_power = upper

    def _sums(self, frames: int) -> tuple[float, float]:
        upper, whole = map(sum, zip(*islice(self._frames, max(frames, 1)), strict=True))
        return upper, whole
