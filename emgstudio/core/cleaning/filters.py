"""Filters and moving windows that tolerate gaps and short signals."""

import functools
from collections.abc import Callable

import numpy as np

from emgstudio.core.foundation.compiled import LONG, always_compiled
from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.foundation.loop_arrays import ChangedFloats, FloatRows
from emgstudio.core.foundation.text import tr

HIGHEST_SHARE_OF_RATE = 0.45
AT_ONCE = 1 << 17
"""Samples. Arrays this small reuse memory; each one of hours has to be fetched from the system."""


def usable_corner(corner_hz: float, rate_hz: float) -> float:
    """`corner_hz`, lowered if it is at or above the Nyquist frequency."""
    return corner_hz if corner_hz < rate_hz / 2 else HIGHEST_SHARE_OF_RATE * rate_hz


def usable_band(low_hz: float, high_hz: float, rate_hz: float) -> tuple[float, float]:
    high_hz = usable_corner(high_hz, rate_hz)
    if low_hz >= high_hz:
        text = tr(
            "A rate of {rate:g} Hz is too low for a band that starts at {low:g} Hz.",
            rate=rate_hz,
            low=low_hz,
        )
        raise SettingsError(text)
    return low_hz, high_hz


@functools.lru_cache(maxsize=128)
def butterworth(
    order: int, corners_hz: float | tuple[float, float], kind: str, rate_hz: float
) -> np.ndarray:
    return scipy.signal.butter(order, corners_hz, kind, fs=rate_hz, output="sos")


def fill_gaps(samples: np.ndarray, missing: np.ndarray) -> np.ndarray:
    """Draw a straight line across the missing samples."""
    if not missing.any():
        return samples
    if missing.all():
        return np.zeros(len(samples))
    filled = np.array(samples, float)
    known = np.flatnonzero(~missing)
    filled[missing] = np.interp(np.flatnonzero(missing), known, filled[known])
    return filled


def across_gaps(samples: np.ndarray, process: Callable[[np.ndarray], np.ndarray]) -> np.ndarray:
    """Run `process`, which returns a new array, with gaps filled, then make them NaN again."""
    if np.isfinite(samples).all():
        return process(samples)
    missing = ~np.isfinite(samples)
    result = process(fill_gaps(samples, missing))
    result[missing] = np.nan
    return result


@functools.lru_cache(maxsize=128)
def _settled_state(sections: bytes) -> np.ndarray:
    return scipy.signal.sosfilt_zi(np.frombuffer(sections).reshape(-1, 6))


def zero_phase(
    samples: np.ndarray, sections: np.ndarray, pad: int, centre: bool = False
) -> np.ndarray:
    """To `centre` first makes the output of a constant exactly zero, not rounding noise."""

    def run(x: np.ndarray) -> np.ndarray:
        # Mirroring keeps the level at the ends; the default, a point reflection, makes a step.
        edge = min(len(x) - 1, pad)
        y = np.empty(len(x) + 2 * edge)
        middle = y[edge : edge + len(x)]
        np.subtract(x, x[0] if centre else 0, out=middle, dtype=float)
        y[:edge], y[edge + len(x) :] = middle[edge:0:-1], middle[-2 : -edge - 2 : -1]
        # By length alone, so that the same signal always gives the same last digits.
        if len(y) >= LONG and 2 <= len(sections) <= 4:
            _forth_and_back(y, sections, settled)
            return middle
        for way in (y, y[::-1]):
            state = settled * way[0]
            for start in range(0, len(way), AT_ONCE):
                part = way[start : start + AT_ONCE]
                part[:], state = scipy.signal.sosfilt(sections, part, zi=state)
        return middle

    # This is sosfiltfilt, which spends most of a short signal's time solving for this state.
    settled = _settled_state(sections.tobytes())
    return across_gaps(samples, run) if len(samples) else samples


@always_compiled
def _forth_and_back(samples: ChangedFloats, sections: FloatRows, settled: FloatRows) -> None:
    """Through 2 to 4 sections, whose states stay in registers: half the time of `sosfilt`."""

    def terms(n: int) -> tuple[float, ...]:
        return sections[n, 0], sections[n, 1], sections[n, 2], sections[n, 4], sections[n, 5]

    def start(n: int, x: float) -> tuple[float, float]:
        return settled[n, 0] * x, settled[n, 1] * x

    def section(
        k: tuple[float, ...], x: float, z: tuple[float, float]
    ) -> tuple[float, tuple[float, float]]:
        y = k[0] * x + z[0]
        return y, (k[1] * x + z[1] - k[3] * y, k[2] * x - k[4] * y)

    count = len(sections)
    p, q, r, s = terms(0), terms(1), terms(min(2, count - 1)), terms(count - 1)
    for way in (samples[::1], samples[::-1]):
        a, b = start(0, way[0]), start(1, way[0])
        c, d = start(min(2, count - 1), way[0]), start(count - 1, way[0])
        for i in range(len(way)):
            y, a = section(p, way[i], a)
            y, b = section(q, y, b)
            if count > 2:
                y, c = section(r, y, c)
            if count > 3:
                y, d = section(s, y, d)
            way[i] = y


def band_pass(
    samples: np.ndarray, rate_hz: float, low_hz: float, high_hz: float, order: int = 4
) -> np.ndarray:
    """Butterworth band-pass, forward and back. It also removes DC."""
    sections = butterworth(order, usable_band(low_hz, high_hz, rate_hz), "bandpass", rate_hz)
    return zero_phase(samples, sections, round(3 * rate_hz / low_hz), centre=True)


def low_pass(samples: np.ndarray, rate_hz: float, corner_hz: float, order: int = 2) -> np.ndarray:
    sections = butterworth(order, usable_corner(corner_hz, rate_hz), "lowpass", rate_hz)
    return zero_phase(samples, sections, round(3 * rate_hz / corner_hz))


def moving_sum(values: np.ndarray, width: int) -> np.ndarray:
    """The sum over a centred window; an even one reaches a sample further back than forward."""
    width = min(width, 2 * len(values) + 1)
    return scipy.ndimage.uniform_filter1d(values, width, mode="constant") * width


def moving_mean(values: np.ndarray, width: int) -> np.ndarray:
    """The mean of a centred window, which shrinks at the ends and leaves out missing samples."""
    known = np.isfinite(values)
    total = moving_sum(np.where(known, values, 0.0), width)
    count = moving_sum(known.astype(float), width)
    return np.divide(total, count, out=np.full(len(values), np.nan), where=known)


def block_mean(values: np.ndarray, size: int) -> np.ndarray:
    """The mean of each whole block of `size` values."""
    if size == 1:
        return values
    if size == 2 and values.dtype == float:  # a product with so short a row is slow
        sums = values[: len(values) - 1 : 2] + values[1::2]
        return np.multiply(sums, 0.5, out=sums)
    return values[: len(values) // size * size].reshape(-1, size) @ np.full(size, 1 / size)


def block_mean_of(
    change: Callable[[np.ndarray], np.ndarray], values: np.ndarray, size: int
) -> np.ndarray:
    """`block_mean(change(values), size)`, without a changed copy of all the values."""
    means, count = np.empty(len(values) // size), max(1, AT_ONCE // size)
    for first in range(0, len(means), count):
        part = values[first * size : (first + count) * size]
        means[first : first + count] = block_mean(change(part), size)
    return means


def block_any(mask: np.ndarray, size: int) -> np.ndarray:
    """Whether each whole block of `size` values holds a true one."""
    count = len(mask) // size
    if not mask.any():  # as is usual, and many times quicker to tell
        return np.zeros(count, bool)
    return np.logical_or.reduce(mask[: count * size].reshape(count, size), axis=1)
