"""Energy in the muscle's band, filtered so that bursts do not leak across their own edges."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.cleaning.filters import butterworth
from emgstudio.core.detection.auto.prepare import Prepared
from emgstudio.core.lazy import scipy

LOW_HZ, UPPER_LOW_HZ, HIGH_HZ = 30.0, 60.0, 250.0
DEEPEST_SILENCE = 1e-7  # of the mean energy


@dataclass(frozen=True, eq=False)
class Energy:
    """Sample by sample, without the missing samples: what lies on either side of a gap is joined.

    A filter smears a burst in the direction it runs, so each edge is read against the run.
    """

    forward: np.ndarray
    """Clean before an onset."""
    backward: np.ndarray
    """Clean after an offset."""
    upper: np.ndarray
    """In the upper part of the band, which movement and the heart hardly reach."""
    places: np.ndarray | None
    """Which prepared sample each of these is, if any is missing."""
    rate_hz: float
    freedom: float
    """How many independent values one sample is worth."""
    least: float
    """Below this, nothing is known of the muscle."""

    def place(self, indices: np.ndarray) -> np.ndarray:
        return indices if self.places is None else self.places[indices]


def band_energy(prepared: Prepared) -> Energy:
    rate_hz = prepared.rate_hz
    low_hz = min(LOW_HZ, 0.15 * rate_hz)
    sections = butterworth(4, low_hz, "highpass", rate_hz)
    if rate_hz > 2.5 * HIGH_HZ:
        sections = np.vstack((sections, butterworth(2, HIGH_HZ, "lowpass", rate_hz)))
    freedom = 2 * (min(HIGH_HZ, rate_hz / 2) - low_hz) / rate_hz
    lead_in = min(len(prepared.samples) - 1, round(5 * rate_hz / low_hz))

    def filtered(samples: np.ndarray, sections: np.ndarray) -> np.ndarray:
        padded = np.concatenate((samples[lead_in:0:-1], samples))
        padded -= padded[0]
        return scipy.signal.sosfilt(sections, padded)[lead_in:]

    forward = filtered(prepared.samples, sections)
    backward = filtered(prepared.samples[::-1], sections)[::-1]
    # Run against the first filter, so that their delays cancel.
    upper = filtered(backward, butterworth(4, min(UPPER_LOW_HZ, rate_hz / 5), "highpass", rate_hz))
    places = np.flatnonzero(~prepared.missing) if prepared.missing.any() else None
    if places is not None:
        forward, backward, upper = forward[places], backward[places], upper[places]
    mean = float(forward @ forward) / max(len(forward), 1)
    least = max(prepared.least_power * freedom, DEEPEST_SILENCE * mean, 1e-200)
    for values in (forward, backward, upper):
        values *= values
    forward += least
    backward += least
    return Energy(forward, backward, upper, places, rate_hz, freedom, least)
