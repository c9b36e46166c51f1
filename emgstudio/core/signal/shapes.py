"""What a signal is by its shape alone: raw EMG, an envelope, a clock, a switch or a slow curve.

It needs only NumPy, since every file is put through it before anything is shown.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np

Form = Literal["raw", "rectified", "envelope"]
"""How far a muscle's signal was processed before it was saved."""
SLOWEST_ENVELOPE_HZ = 10.0
SLOWEST_RAW_HZ = 90.0
MOST_SAMPLES = 200_000
FEWEST_SAMPLES = 64
SHAPE_RATE_HZ = 200.0
"""Faster signals are judged as if at this rate, which holds the bulk of a muscle's spectrum."""


def is_rectified(samples: np.ndarray) -> bool:
    """Whether a signal is a magnitude: never negative, and piled up near zero."""
    some = _spread(samples)
    if len(some) < 20 or some.min() < -0.02 * some.max():
        return False
    if np.mean(some < 0) > 0.02:
        return False
    lowest, low, middle, high, highest = np.quantile(some, [0.001, 0.02, 0.5, 0.98, 0.999])
    # Raw counts are positive too, but swing as far down from their middle as up.
    return bool(
        high - middle > 2 * (middle - low)
        and highest - middle > 2 * (middle - lowest)
        and low < 0.25 * high
    )


def is_envelope(samples: np.ndarray, rate_hz: float) -> bool:
    """Whether a signal was smoothed from a magnitude: it is slow, and rises from a floor."""
    if not is_slow(samples, rate_hz):
        return False
    lowest, low, middle, high = np.quantile(_spread(samples), [0.005, 0.02, 0.5, 0.98])
    mostly_at_rest = high - middle > 2 * (middle - lowest)
    # A filter's ringing, or a baseline that was subtracted, takes it a little below zero.
    return bool(mostly_at_rest or (lowest > -0.25 * high and low < 0.8 * high))


def form_of(samples: np.ndarray, rate_hz: float) -> Form:
    if is_envelope(samples, rate_hz):
        return "envelope"
    return "rectified" if is_rectified(samples) else "raw"


def is_slow(samples: np.ndarray, rate_hz: float, roughest: float = 0.25) -> bool:
    """Whether a signal is smooth, as an envelope, a force or an angle is.

    Raw EMG on a drifting baseline, or among knocks, is not. `roughest` is the variance of its
    change over 5 ms, as a share of its own.
    """
    samples, rate_hz = _without_repeats(samples, rate_hz)
    lag = max(1, round(rate_hz / SHAPE_RATE_HZ))
    stride = max(1, len(samples) // 5000)
    here, there = samples[:-lag:stride], samples[lag::stride]
    known = np.isfinite(here) & np.isfinite(there)
    if known.sum() < FEWEST_SAMPLES or rate_hz < SLOWEST_ENVELOPE_HZ:
        return False
    change, spread = np.var((there - here)[known]), np.var(here[known])
    if rate_hz < SLOWEST_RAW_HZ:  # raw EMG would be white noise, which changes by twice its spread
        return bool(change < spread)
    if not change < roughest * spread:
        return False
    step = max(1, lag // 2)
    part = samples[: MOST_SAMPLES * step : step]
    part = part[np.isfinite(part)]
    return len(part) >= FEWEST_SAMPLES and not _hides_muscle(part, rate_hz / step)


def _without_repeats(samples: np.ndarray, rate_hz: float) -> tuple[np.ndarray, float]:
    """Each value once, of a signal that a logger wrote over and over until the next came."""
    changes = np.flatnonzero(np.diff(samples[:20_000]))
    if not 10 < len(changes) < len(samples[:20_000]) / 2:
        return samples, rate_hz
    held = max(1, min(int(np.quantile(np.diff(changes), 0.1)), int(rate_hz / SLOWEST_ENVELOPE_HZ)))
    return samples[::held], rate_hz / held


def _hides_muscle(samples: np.ndarray, rate_hz: float) -> bool:
    """Whether raw EMG rides on the slow course of a signal."""
    scale_hz = min(rate_hz, SHAPE_RATE_HZ)
    frequencies_hz, power = short_spectra(samples, round(50 * rate_hz / scale_hz), rate_hz)
    shares = frequencies_hz / scale_hz
    # The mains is left out: an envelope can pick it up on its way to the converter.
    humming = (np.abs(frequencies_hz - 55) < 14) & (rate_hz >= SHAPE_RATE_HZ)
    fast = power[:, (shares >= 0.2) & (shares <= 0.48) & ~humming].mean(axis=1)
    slow = power[:, (shares >= 0.05) & (shares <= 0.1)].mean(axis=1)
    usual = slow <= np.quantile(slow, 0.97)  # a jump of the baseline would outweigh all the rest
    fast, slow = fast[usual], slow[usual]
    if fast.mean() < 0.002 * slow.mean() or not fast.any():
        return False
    # What is left of the slow course when a drift is taken out.
    course = samples[:: max(1, len(samples) // 2000)]
    at = np.linspace(-1, 1, len(course))
    if np.var(course - np.polyval(np.polyfit(at, course, 3), at)) < 0.03 * np.var(course):
        return True
    quiet, loud = np.quantile(fast, [0.2, 0.97])
    jumps = np.abs(np.diff(samples))
    rounding = np.min(jumps, where=jumps > 0, initial=np.inf) ** 2
    busy = fast >= loud
    return bool(loud > max(12 * quiet, rounding) and fast[busy].mean() > 0.1 * slow[busy].mean())


def is_clock(samples: np.ndarray) -> bool:
    """Whether a signal only counts up or down, perhaps starting again now and then."""
    steps = np.diff(samples[:20_000])
    steps = steps[np.isfinite(steps) & (steps != 0)]
    return len(steps) >= FEWEST_SAMPLES and abs(np.mean(np.sign(steps))) > 0.85


def is_switch(samples: np.ndarray) -> bool:
    """Whether a signal jumps between two levels and stays on them, as a trigger does."""
    some = samples[:MOST_SAMPLES][np.isfinite(samples[:MOST_SAMPLES])]
    if len(some) < FEWEST_SAMPLES or not (span := np.ptp(some)):
        return False
    level = (some - some.min()) / span
    high = level > 0.5
    changes = np.count_nonzero(np.diff(high))
    between = np.count_nonzero(np.abs(level - 0.5) < 0.35)
    # One spike on a quiet muscle has two levels as well, but does not stay on the second.
    stays = min(high.sum(), (~high).sum()) >= 2.5 * changes
    return bool(between <= changes and stays and changes < len(some) / 50)


@dataclass(frozen=True)
class Activity:
    """What a raw signal holds when it is at its busiest, over what it holds at its quietest."""

    median_hz: float
    tells_rate: bool
    """Not if the spectrum is flat, or is that of values written over and over."""
    rest_rms: float
    active_rms: float


def activity_of(samples: np.ndarray, rate_hz: float) -> Activity | None:
    """None unless the signal swings both ways, in bursts. It does not depend on a right rate."""
    some, rate_hz = _without_repeats(samples[:MOST_SAMPLES], rate_hz)
    some = some[np.isfinite(some)]
    for size in (128, 512, 2048):
        if len(some) < 8 * size:
            return None
        frequencies_hz, power = short_spectra(some, size, rate_hz)
        levels = power[:, 2:].mean(axis=1)
        quiet, loud = np.quantile(levels, [0.15, 0.9])
        if not loud > 10 * quiet:
            continue
        extra = (power[levels >= loud].mean(axis=0) - power[levels <= quiet].mean(axis=0)).clip(0)
        low, middle, high = np.searchsorted(np.cumsum(extra), extra.sum() * np.r_[0.25, 0.5, 0.75])
        if low >= 3:  # or else the window is too short for it, or it is a slow curve
            is_white = middle > 0.4 * len(extra) and high > 0.65 * len(extra)
            tells_rate = not is_white and bool(np.mean(np.diff(some) == 0) < 0.5)
            return Activity(float(frequencies_hz[middle]), tells_rate, quiet**0.5, loud**0.5)
    return None


def short_spectra(samples: np.ndarray, size: int, rate_hz: float) -> tuple[np.ndarray, np.ndarray]:
    """Frequencies, and a row of power for each block, in which white noise has its variance."""
    size = min(size, len(samples))
    blocks = samples[: len(samples) // size * size].reshape(-1, size)
    ramp, window = np.linspace(-1, 1, size), np.hanning(size)
    blocks = blocks - blocks.mean(axis=1, keepdims=True)
    blocks -= np.outer(blocks @ ramp / (ramp @ ramp), ramp)
    power = np.abs(np.fft.rfft(blocks * window)) ** 2 / (window @ window)
    return np.fft.rfftfreq(size, 1 / rate_hz), power


def _spread(samples: np.ndarray) -> np.ndarray:
    some = samples[:: max(1, len(samples) // MOST_SAMPLES)]
    return some[np.isfinite(some)]
