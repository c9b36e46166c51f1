"""What a raw signal's own values say about how it was recorded."""

import numpy as np

from emgstudio.core.cleaning.filters import AT_ONCE, block_mean
from emgstudio.core.signal.spans import at_least, in_samples, lengths, runs


def quantisation_step(samples: np.ndarray) -> float:
    """The smallest change that the signal ever makes, or 0 if it makes none."""
    searched, least = samples[:2_000_000], []
    for start in range(0, len(searched), AT_ONCE):
        jumps = np.abs(np.diff(searched[start : start + AT_ONCE + 1]))
        if (moves := jumps > 0).any():
            least.append(np.min(jumps, where=moves, initial=np.inf))
    return float(min(least, default=0.0))


def dropouts(samples: np.ndarray, rate_hz: float) -> np.ndarray:
    """The spans where a signal stands still because it was lost, not because it was quiet."""
    still = runs(samples[1:] == samples[:-1])
    still[:, 1] += 1
    flat = at_least(still, in_samples(20, rate_hz, 8))
    # Lost packets are often written as zeros, which stand out however short if the rest is far off.
    zeros = still[samples[still[:, 0]] == 0]
    if len(zeros) and _is_far_from_zero(samples):
        return np.unique(np.vstack((flat, zeros)), axis=0)
    if not len(flat):
        return flat
    size = in_samples(50, rate_hz, 8)
    movement = block_mean(np.abs(np.diff(samples)), size)
    moving = block_mean((samples[1:] != samples[:-1]).astype(float), size)
    step = quantisation_step(samples)
    live = movement[movement > 0]
    if not len(live):
        return flat[:0]
    # A coarse converter stands still at rest: around the flat spans it moves by single steps.
    if np.quantile(live, 0.1) < 0.5 * step and np.quantile(moving[movement > 0], 0.1) < 0.4:
        return flat[:0]
    # A noise gate is silent at rest: much of the time, and all that it lets through is activity.
    low, high = np.quantile(live, [0.25, 0.9])
    gated = len(flat) > 1 and lengths(flat).sum() > 0.3 * len(samples) and high < 5 * low
    return flat[:0] if gated else flat


def clipped(samples: np.ndarray, rectified: bool) -> np.ndarray:
    """The samples that pile up at the highest or the lowest value, where a tail would thin out."""
    at_limit = np.zeros(len(samples), bool)
    low = np.fmin.reduce(samples, initial=np.inf)
    high = np.fmax.reduce(samples, initial=-np.inf)
    if not high > low:
        return at_limit
    step = quantisation_step(samples)
    same, near = max(0.5 * step, 2e-4 * (high - low)), max(1.5 * step, 4e-3 * (high - low))
    for limit, sign in ((high, 1), (low, -1)):
        if limit == 0 or (rectified and sign < 0):  # zeros are silence, or lost packets
            continue
        close = np.flatnonzero(samples >= limit - near if sign > 0 else samples <= limit + near)
        hits = close[np.abs(samples[close] - limit) <= same]
        visits = 1 + np.count_nonzero(np.diff(hits) > 1)
        if (visits >= 3 or len(hits) >= 20) and len(hits) >= max(4, 1.5 * (len(close) - len(hits))):
            at_limit[hits] = True
    return at_limit


def _is_far_from_zero(samples: np.ndarray) -> bool:
    some = samples[:: max(1, len(samples) // 50_000)]
    some = some[np.isfinite(some) & (some != 0)]
    if not len(some):
        return False
    low, middle, high = np.quantile(some, [0.25, 0.5, 0.75])
    return bool(abs(middle) > 5 * (high - low))
