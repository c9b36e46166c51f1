"""Energy in the muscle's band, filtered so that bursts do not leak across their own edges."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.cleaning.filters import butterworth
from emgstudio.core.detection.auto.prepare import Prepared
from emgstudio.core.foundation.compiled import compiled, twin_of
from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.core.foundation.loop_arrays import FloatRows, Floats

LOW_HZ, UPPER_LOW_HZ, HIGH_HZ = 30.0, 60.0, 250.0
UNFILTERED = np.array([1.0, 0, 0, 1, 0, 0])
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
    band = np.vstack(
        (
            butterworth(4, low_hz, "highpass", rate_hz),
            butterworth(2, HIGH_HZ, "lowpass", rate_hz) if rate_hz > 2.5 * HIGH_HZ else UNFILTERED,
        )
    )
    higher = butterworth(4, min(UPPER_LOW_HZ, rate_hz / 4), "highpass", rate_hz)
    freedom = 2 * (min(HIGH_HZ, rate_hz / 2) - low_hz) / rate_hz
    samples = np.ascontiguousarray(prepared.samples)
    lead_in = min(len(samples) - 1, round(5 * rate_hz / low_hz))
    forward, backward, upper = _squared(samples, np.vstack((band, higher)), lead_in)
    places = np.flatnonzero(~prepared.missing) if prepared.missing.any() else None
    if places is not None:
        forward, backward, upper = forward[places], backward[places], upper[places]
    mean = forward.sum() / max(len(forward), 1)
    least = max(prepared.least_power * freedom, DEEPEST_SILENCE * mean, 1e-200)
    forward += least
    backward += least
    return Energy(forward, backward, upper, places, rate_hz, freedom, float(least))


@compiled
def _squared(
    samples: Floats, sections: FloatRows, lead_in: int
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Squares of the signal through three sections each way, and of one way through two more.

    Those two run against the first three, so that their delays cancel. Each run starts on a mirror
    image. This is three calls of `sosfilt`, in a third of the time.
    """
    size = len(samples)
    forward, backward, upper = np.empty(size), np.empty(size), np.empty(size)

    def section(n: int, x: float, z: tuple[float, float]) -> tuple[float, tuple[float, float]]:
        y = sections[n, 0] * x + z[0] + 1e-150  # keeps silence clear of slow subnormal numbers
        first = sections[n, 1] * x + z[1] - sections[n, 4] * y
        return y, (first, sections[n, 2] * x - sections[n, 5] * y)

    a = b = c = d = e = (0.0, 0.0)
    for i in range(-lead_in, size):
        at = size - 1 - abs(i)
        y, a = section(0, samples[at] - samples[size - 1 - lead_in], a)
        y, b = section(1, y, b)
        backward[at], c = section(2, y, c)
    a = b = c = (0.0, 0.0)
    for i in range(-lead_in, size):
        at = abs(i)
        y, a = section(0, samples[at] - samples[lead_in], a)
        y, b = section(1, y, b)
        y, c = section(2, y, c)
        u, d = section(3, backward[at], d)
        u, e = section(4, u, e)
        if i >= 0:
            forward[at], backward[at], upper[at] = y * y, backward[at] ** 2, u * u
    return forward, backward, upper


@twin_of(_squared)
def _squared_in_numpy(
    samples: np.ndarray, sections: np.ndarray, lead_in: int
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    def run(through: np.ndarray, values: np.ndarray) -> np.ndarray:
        return scipy.signal.sosfilt(through, np.r_[values[lead_in:0:-1], values])[lead_in:]

    backward = run(sections[:3], samples[::-1] - samples[-1 - lead_in])[::-1]
    forward = run(sections[:3], samples - samples[lead_in])
    return forward**2, backward**2, run(sections[3:], backward) ** 2
