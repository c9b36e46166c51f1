"""The lowest and highest value in each column of pixels, quickly at any zoom."""

from collections.abc import Callable

import numpy as np

BASE, FACTOR = 64, 4
BLOCK = BASE * (1 << 15)
Read = Callable[[int, int], np.ndarray]


def extremes(
    lows: np.ndarray, highs: np.ndarray, starts: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The least of `lows` and most of `highs` between starts; NaN only where all are."""
    low = np.minimum.reduceat(lows, starts)
    if np.isnan(low).any():
        return np.fmin.reduceat(lows, starts), np.fmax.reduceat(highs, starts)
    return low, np.maximum.reduceat(highs, starts)


class Pyramid:
    """A signal with its minima and maxima over ever larger blocks. No spike is ever left out."""

    def __init__(
        self, read: Read, size: int, rate_hz: float, build_from: Read | None = None
    ) -> None:
        self.read, self.size, self.rate_hz = read, size, rate_hz
        self._levels: list[tuple[np.ndarray, np.ndarray]] = []
        self.limits: tuple[float, float] | None = None
        """A range that holds all but the rarest peaks, if the levels are built."""
        if build_from and size:
            self._build(build_from)

    def _build(self, read: Read) -> None:
        parts = []
        for start in range(0, self.size, BLOCK):
            values = read(start, min(self.size, start + BLOCK))
            parts.append(np.array(extremes(values, values, np.arange(0, len(values), BASE))))
        lows, highs = np.hstack(parts).astype(np.float32 if self.size > BLOCK else float)
        self.limits = usual_limits(lows, highs)
        self._levels.append((lows, highs))
        while len(lows) > 256:
            lows, highs = extremes(lows, highs, np.arange(0, len(lows), FACTOR))
            self._levels.append((lows, highs))

    def columns(self, edges: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The extremes between successive sample positions, which rise by at least 1 within it."""
        per_column = (edges[-1] - edges[0]) / (len(edges) - 1)
        if per_column < BASE or not self._levels:
            values = self.read(int(edges[0]), int(edges[-1]))
            return extremes(values, values, edges[:-1] - edges[0])
        level = min(len(self._levels) - 1, int(np.log(per_column / BASE) / np.log(FACTOR)))
        block = BASE * FACTOR**level
        first, last = edges[0] // block, -(-edges[-1] // block)
        lows, highs = (values[first:last] for values in self._levels[level])
        return extremes(lows, highs, edges[:-1] // block - first)


def usual_limits(lows: np.ndarray, highs: np.ndarray) -> tuple[float, float]:
    """The whole range, unless a few wild values would squash the rest of the signal flat."""
    known = np.isfinite(lows)
    if not known.any():
        return -1.0, 1.0
    lows, highs = lows[known], highs[known]
    (rare_low, low) = np.quantile(lows, [0.0005, 0.02])
    (high, rare_high) = np.quantile(highs, [0.98, 0.9995])
    if high - low < 0.25 * (rare_high - rare_low):  # its bursts are few, but they are the point
        low, high = rare_low, rare_high
    low, high = float(low), float(high)
    room = 0.1 * (high - low) or np.inf
    low = max(float(lows.min()), low - room)
    high = min(float(highs.max()), high + room)
    return (low, high) if high > low else (low - 1, high + 1)
