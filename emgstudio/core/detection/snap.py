"""The nearest place where a signal's energy changes."""

import numpy as np

from emgstudio.core.detection.auto.energy import band_energy
from emgstudio.core.detection.auto.prepare import prepare
from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.core.signal.shapes import form_of
from emgstudio.core.signal.spans import in_samples

REACH_MS = 300
COMPARED_MS = 100
CONTEXT_MS = 3000
CLEAR_NATS = 8.0


def nearest_change(samples: np.ndarray, rate_hz: float, at: int, rising: bool) -> int | None:
    """The nearest clear rise or fall within 300 ms of sample `at` of an unfiltered signal."""
    context = in_samples(CONTEXT_MS, rate_hz)
    first = max(0, at - context)
    part = np.asarray(samples[first : at + context], float)
    if np.count_nonzero(np.isfinite(part)) < in_samples(2 * COMPARED_MS, rate_hz, 16):
        return None
    if (form := form_of(samples, rate_hz)) == "envelope":
        return _steepest(part, rate_hz, at - first, rising, first)
    prepared = prepare(part, rate_hz, form)
    energy = band_energy(prepared)
    values = np.full(len(prepared.samples), energy.least)
    values[~prepared.missing] = energy.forward if rising else energy.backward
    total = np.r_[0, np.cumsum(values)]
    width = in_samples(COMPARED_MS, energy.rate_hz)
    centre = (at - first) // prepared.step
    reach = in_samples(REACH_MS, energy.rate_hz)
    places = np.arange(max(2, centre - reach), min(len(values) - 1, centre + reach + 1))
    left, right = np.minimum(width, places), np.minimum(width, len(values) - places)
    before = np.maximum((total[places] - total[places - left]) / left, energy.least)
    after = np.maximum((total[places + right] - total[places]) / right, energy.least)
    pooled = (before * left + after * right) / (left + right)
    nats = energy.freedom / 2 * (left * np.log(pooled / before) + right * np.log(pooled / after))
    nats[(after > before) != rising] = 0
    height = max(CLEAR_NATS, 0.4 * nats.max(initial=0))
    peaks = scipy.signal.find_peaks(nats, height, distance=width)[0]
    if not len(peaks):
        return None
    peak = peaks[np.argmin(np.abs(places[peaks] - centre))]
    # Sliding windows lean to the quiet side; with both levels fixed, the likeliest step does not.
    start, stop = places[peak] - left[peak], places[peak] + right[peak]
    gains = values[start:stop] * (1 / after[peak] - 1 / before[peak]) + np.log(
        after[peak] / before[peak]
    )
    return first + int(start + np.argmax(np.r_[0, np.cumsum(gains)])) * prepared.step


def _steepest(
    envelope: np.ndarray, rate_hz: float, at: int, rising: bool, first: int
) -> int | None:
    """Smoothing spreads a step to both sides, and leaves its steepest point where it was."""
    reach = in_samples(REACH_MS, rate_hz)
    start = max(0, at - reach)
    slopes = np.nan_to_num(np.diff(envelope[start : at + reach + 1])) * (1 if rising else -1)
    return first + start + int(np.argmax(slopes)) + 1 if (slopes > 0).any() else None
