"""The muscle's level in short frames, with knocks and what is left of heartbeats levelled out.

A level is the root of an amplitude. On that scale a light repetition still shows beside a maximal
one, while the faint activity that trails a strong burst does not.
"""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.cleaning.filters import band_pass
from emgstudio.core.detection.auto.energy import Energy
from emgstudio.core.detection.auto.prepare import FRAME_MS
from emgstudio.core.foundation.compiled import compiled, twin_of
from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.core.foundation.loop_arrays import Floats
from emgstudio.core.signal.spans import in_samples

# Of Gaussian noise whose SD is 1: the mean of the root of its magnitude, and its relative SD.
MEAN_ROOT, ROOT_SCATTER = 0.822, 0.425
RING_HZ = (10.0, 40.0)
RING_BLUR_S, FILL_BLUR_S = 0.015, 0.05
# The power of a knock's ring over that of the upper band. From the first of each pair to the
# second, it takes over the whole band; and then leaks into the upper band too.
SWAMPING, LEAKING = (3.0, 9.0), (12.0, 36.0)


@dataclass(frozen=True, eq=False)
class Frames:
    levels: np.ndarray
    power: np.ndarray
    """Of the upper band, knocks and all."""
    knocked: np.ndarray
    """From 0 to 1: how far something slow and large has taken over."""
    size: int
    frame_s: float
    least: float
    """Below this level, nothing is known of the muscle."""
    scatter: float
    """The relative SD that noise alone gives the mean level of one second."""
    to_rms: float
    """A squared level times this is the RMS of the whole band."""


def level_frames(slow: np.ndarray, energy: Energy) -> Frames:
    """`slow` is that of `Prepared`.

    The knocks are taken out of `energy` too, so that they do not draw an edge to them.
    """
    size = in_samples(FRAME_MS, energy.rate_hz)
    frame_s = size / energy.rate_hz

    def blurred(values: np.ndarray, blur_s: float) -> np.ndarray:
        return scipy.ndimage.gaussian_filter1d(values, blur_s / frame_s, truncate=3)

    levels, power = _framed(energy.upper, size)
    power += energy.least
    ring_hz = min(RING_HZ[0], 0.1 / frame_s), RING_HZ[1]
    ring = band_pass(slow, 1 / frame_s, *ring_hz, order=2)
    ring = blurred(ring[energy.place(size * np.arange(len(levels))) // size] ** 2, RING_BLUR_S)
    around = blurred(power, RING_BLUR_S)
    ratio = ring / (around + np.median(ring[:: len(ring) // 5000 + 1]))
    knocked, leaking = (np.interp(ratio, limits, (0, 1)) for limits in (SWAMPING, LEAKING))
    at = np.flatnonzero(knocked)
    gain = np.ones(len(at))
    if leaking.any():
        trust = 1 + 1e-6 - leaking
        fill = blurred(levels * trust, FILL_BLUR_S)[at] / blurred(trust, FILL_BLUR_S)[at]
        gain -= leaking[at] * np.maximum(1 - fill / (MEAN_ROOT * around[at] ** 0.25), 0)
        levels[at] *= gain
    samples, share = size * at[:, None] + np.arange(size), knocked[at, None]
    instead = 1.3 * energy.upper[samples] * gain[:, None] ** 4 + energy.least
    for values in (energy.forward, energy.backward):
        values[samples] *= (instead / values[samples]) ** share
    to_rms = np.sqrt(energy.forward.mean() / (power.sum() - power[at] @ (1 - gain**4)) * len(power))
    return Frames(
        np.maximum(levels, 0.5 * MEAN_ROOT * energy.least**0.25),
        power,
        knocked,
        size,
        frame_s,
        MEAN_ROOT * energy.least**0.25,
        ROOT_SCATTER / np.sqrt(0.9 * energy.freedom * energy.rate_hz),
        float(to_rms) / MEAN_ROOT**2,
    )


@compiled
def _framed(energy: Floats, size: int) -> tuple[np.ndarray, np.ndarray]:
    """The mean level and the mean power of each whole frame."""
    levels, power = np.zeros(len(energy) // size), np.zeros(len(energy) // size)
    roots = np.empty(64 * size)
    for first in range(0, len(levels), 64):  # in batches, whose roots can be taken several at once
        part = energy[first * size : min(first + 64, len(levels)) * size]
        for i in range(len(part)):
            roots[i] = np.sqrt(np.sqrt(part[i]))
        for frame in range(len(part) // size):
            level = total = 0.0
            for i in range(frame * size, frame * size + size):
                level, total = level + roots[i], total + part[i]
            levels[first + frame], power[first + frame] = level / size, total / size
    return levels, power


@twin_of(_framed)
def _framed_in_numpy(energy: np.ndarray, size: int) -> tuple[np.ndarray, np.ndarray]:
    frames = energy[: len(energy) // size * size].reshape(-1, size)
    return np.sqrt(np.sqrt(frames)).mean(axis=1), frames.mean(axis=1)
