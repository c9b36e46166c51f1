"""The muscle's level as the eye takes it in: blurred to the task's pace, over the level of rest."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.detection.auto.frames import Frames
from emgstudio.core.detection.auto.pace import blur_s
from emgstudio.core.foundation.deferred_scipy import scipy

POINTS_PER_BLUR, REST_STRIDE = 6, 3
DB_PER_LOG = 40 / np.log(10)  # a level is the fourth root of a power
TICK_S = 0.1
LOWEST_WITHIN_S = 3.0
DRIFT_DB_PER_S, STRIDE_DB_PER_S = 0.1, 5.0
SWINGS_DB = (8.0, 12.0)  # from none to plain repetitions
REST_SHARE = 0.36  # of the way up to the contractions
REST_MEMORY_S = 2.0  # of rest


@dataclass(frozen=True, eq=False)
class Contour:
    """Its points are closer together where the task is quicker, so that one blur suits them all."""

    bounds_s: np.ndarray
    """When each point starts, and when the last ends."""
    levels: np.ndarray
    rest: np.ndarray

    def seconds(self, points: np.ndarray) -> np.ndarray:
        return np.interp(points, np.arange(len(self.bounds_s)), self.bounds_s)


def trace_contour(frames: Frames) -> Contour:
    ticks = POINTS_PER_BLUR * frames.frame_s / blur_s(frames.levels, frames.frame_s)
    clock = np.r_[0, np.cumsum(ticks)]
    points = np.linspace(0, clock[-1], max(2, round(clock[-1])) + 1)
    bounds_s = np.interp(points, clock, frames.frame_s * np.arange(len(clock)))
    totals = np.interp(points, clock, np.r_[0, np.cumsum(frames.levels)])
    levels = np.diff(totals) / np.diff(bounds_s) * frames.frame_s
    levels = scipy.ndimage.gaussian_filter1d(levels, 0.4 * POINTS_PER_BLUR)
    # A mean of logs gives little weight to what is briefer than the blur, however tall it is.
    logs = np.log(np.maximum(levels, frames.least))
    logs = scipy.ndimage.gaussian_filter1d(logs, POINTS_PER_BLUR)
    # Rest changes slowly, so it is worked out on fewer points.
    some_s = np.r_[bounds_s[:-1:REST_STRIDE], bounds_s[-1]]
    rest = _rest(logs[::REST_STRIDE], some_s, frames.scatter)
    return Contour(bounds_s, np.exp(logs), np.interp(bounds_s[:-1], some_s[:-1], rest))


def _rest(logs: np.ndarray, bounds_s: np.ndarray, scatter: float) -> np.ndarray:
    """The usual level between the contractions nearby, carried across them."""
    spans_s, levels = np.diff(bounds_s), np.exp(logs)
    rest = _under(logs, bounds_s)
    flicker = 3 * scatter / np.sqrt(2 * np.sqrt(np.pi) * POINTS_PER_BLUR / REST_STRIDE * spans_s)
    for _ in range(2):
        squares = np.maximum(levels - rest, 0) ** 2
        typical = np.sqrt((squares * spans_s) @ squares / max(squares @ spans_s, 1e-300))
        band = np.maximum(REST_SHARE * np.minimum(typical, 2 * rest), flicker * rest)
        inside = (1 + np.tanh(3 * (1 - (levels - rest) / band))) / 2
        weights = spans_s * inside**2 + 1e-9
        rested_s, totals = (np.r_[0, np.cumsum(v)] for v in (weights, weights * logs))
        ticks_s = np.linspace(0, rested_s[-1], round(rested_s[-1] / TICK_S) + 9)
        means = np.diff(np.interp(ticks_s, rested_s, totals)) / ticks_s[1]
        means = scipy.ndimage.gaussian_filter1d(means, REST_MEMORY_S / TICK_S)
        rest = np.interp(rested_s[1:], ticks_s[1:] - ticks_s[1] / 2, np.exp(means))
    return rest


def _under(logs: np.ndarray, bounds_s: np.ndarray) -> np.ndarray:
    """A first rest level: as high as it can be, under the lowest points, without rising quickly.

    Noise drifts and muscle switches, so it hardly rises under a steady hold. Between repetitions
    it is freer, and follows a change of resting tone.
    """
    ticks_s = np.arange(0, bounds_s[-1], TICK_S)
    firsts = np.minimum(np.searchsorted(bounds_s, ticks_s), len(logs) - 1)
    width = round(LOWEST_WITHIN_S / TICK_S) + 1
    low = DB_PER_LOG * scipy.ndimage.minimum_filter1d(np.minimum.reduceat(logs, firsts), width)
    high = DB_PER_LOG * scipy.ndimage.maximum_filter1d(np.maximum.reduceat(logs, firsts), width)
    climb = TICK_S * np.cumsum(np.interp(high - low, SWINGS_DB, (DRIFT_DB_PER_S, STRIDE_DB_PER_S)))
    from_left = np.minimum.accumulate(low - climb) + climb
    from_right = np.minimum.accumulate((low + climb)[::-1])[::-1] - climb
    return np.interp(bounds_s[1:], ticks_s, np.exp(np.minimum(from_left, from_right) / DB_PER_LOG))
