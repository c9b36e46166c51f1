"""Timestamps of evenly spaced samples, freed of the rounding or jitter that they came with."""

import numpy as np

MOST_BREAKS = 1000
GAP_STEPS = 5


def unrounded(times: np.ndarray) -> tuple[np.ndarray, bool]:
    """Times kept to so many digits, or as 32-bit floats, which get coarser as they grow.

    Also says whether they are still too coarse to tell one row from the next.
    """
    rows = np.flatnonzero(np.isfinite(times[:1000]))
    if len(rows) < 2 or len(times) < 100:
        return times, False
    some = np.r_[times[rows], times[:: len(times) // 1000 + 1], times[-1000:]]
    some = some[np.isfinite(some)]
    digits = next((d for d in range(3, 10) if _are_multiples(some, _last_digit(some, d))), None)
    if digits is None and (some.astype(np.float32) != some).any():
        return times, False
    finest = next((10.0**-d for d in range(10) if _are_multiples(some, 10.0**-d)), 0.0)

    def resolution(values: np.ndarray) -> np.ndarray:
        if digits:
            return np.maximum(finest, _last_digit(values, digits))
        return np.maximum(finest, np.spacing(np.abs(values).astype(np.float32)).astype(float))

    coarsest = resolution(some).max()
    if coarsest <= 1.01 * resolution(some).min():
        return times, False
    rows = np.flatnonzero(np.isfinite(times))
    known, counts = times[rows], np.diff(rows)
    steps = np.diff(known) / counts
    if not (steps > 0).any() or np.ptp(steps) < 0.01 * steps[0]:
        return times, False
    usual = np.median(steps[steps > 0])
    step = float(steps[(steps >= 0) & (steps <= GAP_STEPS * usual + coarsest)].mean())
    if not step > 0 or coarsest < 0.4 * step:
        return times, False
    blur = np.maximum(resolution(known), step / 20)
    allowed = 0.999 * np.maximum(np.maximum(blur[1:], blur[:-1]), step / 2)
    breaks = np.flatnonzero(np.abs(steps - step) * counts > allowed)
    if len(breaks) <= MOST_BREAKS:
        straight, _ = _straightened(rows, known, breaks, blur**-2)
        if (np.abs(straight - known) <= 0.6 * blur).all():
            times = times.copy()
            times[rows] = straight
            return times, False
    return times, coarsest > 1.01 * step


def dejittered(stamps_s: np.ndarray, nominal_hz: float) -> np.ndarray:
    """Stamps of samples that were sent in chunks, each a little early or late.

    A jump is a gap only if the stamps stay ahead after it.
    """
    steps, step_s = np.diff(stamps_s), 1 / nominal_hz
    early_s = step_s - steps[steps < step_s / 2]
    if len(early_s) < 2 or np.count_nonzero(steps > GAP_STEPS * step_s) < 2:
        return stamps_s
    jitter_s = 1.5 * float(np.median(early_s))
    least_s = max(GAP_STEPS * step_s, 4 * jitter_s)
    rows = np.arange(len(stamps_s))
    lead_s = stamps_s - rows * step_s
    reach = max(20, round(2 * nominal_hz))
    stride = reach // 200 + 1

    def lasts(row: int) -> bool:
        before = lead_s[max(0, row - reach) : row + 1 : stride]
        after = lead_s[row + 1 : row + 1 + reach : stride]
        return bool((np.median(after) - np.median(before)) / (steps[row] - step_s) > 0.5)

    jumps = np.flatnonzero(np.abs(steps - step_s) > least_s)
    breaks = np.array([row for row in jumps.tolist() if lasts(row)], int)
    weights = np.ones(len(rows))
    straight, slope_s = _straightened(rows, stamps_s, breaks, weights)
    if abs(slope_s - step_s) * len(rows) < jitter_s:  # the stamps cannot tell the two rates apart
        straight, _ = _straightened(rows, stamps_s, breaks, weights, step_s)
    # Stamps that wander far from any even rate are more than jitter, and are left to show it.
    spread_s = np.quantile(np.abs(straight - stamps_s), 0.9)
    return straight if spread_s < max(least_s, 0.25) else stamps_s


def _last_digit(values: np.ndarray, digits: int) -> np.ndarray:
    return 10.0 ** (np.floor(np.log10(np.maximum(np.abs(values), 1e-12))) + 1 - digits)


def _are_multiples(values: np.ndarray, unit: np.ndarray | float) -> bool:
    return bool((np.abs(values / unit - np.round(values / unit)) < 1e-4).all())


def _straightened(
    rows: np.ndarray,
    times: np.ndarray,
    breaks: np.ndarray,
    weights: np.ndarray,
    slope: float | None = None,
) -> tuple[np.ndarray, float]:
    """The best lines of one slope through the stretches between `breaks`, and that slope."""
    stretch = np.searchsorted(breaks, np.arange(len(rows)))

    def means(values: np.ndarray) -> np.ndarray:
        return (np.bincount(stretch, weights * values) / np.bincount(stretch, weights))[stretch]

    across, middles = rows - means(rows), times[0] + means(times - times[0])
    if slope is None:
        slope = float((weights * across) @ (times - middles) / ((weights * across) @ across))
    return middles + slope * across, slope
