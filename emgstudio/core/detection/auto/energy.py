"""Energy in the muscle's band, filtered so that bursts do not leak across their own edges."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.cleaning.filters import block_mean, butterworth
from emgstudio.core.detection.auto.prepare import Prepared
from emgstudio.core.lazy import scipy
from emgstudio.core.spans import in_samples

LOW_HZ, HIGH_HZ = 30.0, 250.0
FRAME_MS = 5.0
DEEPEST_SILENCE = 1e-7  # of the mean energy


@dataclass(frozen=True, eq=False)
class Energy:
    """A filter smears a burst in the direction it runs, so each edge is read against the run."""

    forward: np.ndarray
    """Sample by sample, clean before an onset. NaN where the signal is missing."""
    backward: np.ndarray
    """Sample by sample, clean after an offset."""
    frames: np.ndarray
    frame_size: int
    rate_hz: float
    freedom: float
    """How many independent values one sample is worth."""

    @property
    def frame_s(self) -> float:
        return self.frame_size / self.rate_hz


def band_energy(prepared: Prepared) -> Energy:
    rate_hz = prepared.rate_hz
    low_hz = min(LOW_HZ, 0.15 * rate_hz)
    sections = butterworth(4, low_hz, "highpass", rate_hz)
    if rate_hz > 2.5 * HIGH_HZ:
        sections = np.vstack((sections, butterworth(2, HIGH_HZ, "lowpass", rate_hz)))
    freedom = 2 * (min(HIGH_HZ, rate_hz / 2) - low_hz) / rate_hz
    lead_in = min(len(prepared.samples) - 1, round(5 * rate_hz / low_hz))

    def squared(samples: np.ndarray) -> np.ndarray:
        padded = np.concatenate((samples[lead_in:0:-1], samples))
        padded -= padded[0]
        filtered = scipy.signal.sosfilt(sections, padded)[lead_in:]
        filtered *= filtered
        filtered += max(prepared.least_power * freedom, DEEPEST_SILENCE * filtered.mean(), 1e-300)
        return filtered

    forward = squared(prepared.samples)
    backward = squared(prepared.samples[::-1])[::-1]
    forward[prepared.missing] = backward[prepared.missing] = np.nan
    size = in_samples(FRAME_MS, rate_hz, 2)
    return Energy(forward, backward, block_mean(forward, size), size, rate_hz, freedom)
