"""Envelopes that use only the past, for a signal that arrives in chunks.

How the signal is cut into chunks makes no difference to the result.
"""

import numpy as np
from numpy.typing import ArrayLike

from emgstudio.core.cleaning.filters import butterworth, usable_band, usable_corner
from emgstudio.core.detection.conditioners.energy import TKE_BAND_HZ, MovingVariance, TeagerKaiser
from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.spans import in_samples

_MOST_VALUES_AT_ONCE = 1 << 20


def _checked(rate_hz: float) -> float:
    if not 0 < rate_hz < np.inf:
        raise SettingsError(tr("The sampling rate must be from 0.001 Hz to 10 MHz."))
    return float(rate_hz)


class CausalVariance:
    """The sample variance of the last `window_ms`. It is NaN until that much has arrived."""

    def __init__(self, rate_hz: float, window_ms: float = 100.0) -> None:
        width = in_samples(MovingVariance(window_ms).window_ms, _checked(rate_hz), 2)
        self._recent = np.full(width - 1, np.nan)

    def process(self, chunk: ArrayLike) -> np.ndarray:
        """One value for each sample of `chunk`."""
        samples = np.r_[self._recent, np.asarray(chunk, float).ravel()]
        width = len(self._recent) + 1
        if len(samples) < width:
            return np.empty(0)
        self._recent = samples[1 - width :].copy()
        # Each window is summed afresh: a running sum's rounding would depend on the chunks.
        windows = np.lib.stride_tricks.sliding_window_view(samples, width)
        batch = max(1, _MOST_VALUES_AT_ONCE // width)
        return np.concatenate(
            [
                windows[at : at + batch].copy().var(axis=1, ddof=1)
                for at in range(0, len(windows), batch)
            ]
        )


class CausalTeagerKaiser:
    """A 30–300 Hz band-pass, the Teager-Kaiser operator, rectification and a low-pass, all forward.

    The operator needs the next sample, so it adds one sample to the filters' delay. A missing
    sample gives NaN, and the filters carry on from the last one that was there.
    """

    def __init__(self, rate_hz: float, smoothing_hz: float = 50.0) -> None:
        corner_hz = usable_corner(TeagerKaiser(smoothing_hz).smoothing_hz, _checked(rate_hz))
        self._band = butterworth(4, usable_band(*TKE_BAND_HZ, rate_hz), "bandpass", rate_hz)
        self._low = butterworth(2, corner_hz, "lowpass", rate_hz)
        self._band_state, self._low_state = (np.zeros((len(f), 2)) for f in (self._band, self._low))
        self._recent = np.zeros(2)
        self._first = self._last = np.nan

    def process(self, chunk: ArrayLike) -> np.ndarray:
        """One value for each sample of `chunk`."""
        samples = np.asarray(chunk, float).ravel()
        if not len(samples):
            return np.empty(0)
        known = np.isfinite(samples)
        if np.isnan(self._first) and known.any():
            self._first = samples[known][0]
        held = np.r_[self._last, samples][
            np.maximum.accumulate(known * np.arange(1, len(known) + 1))
        ]
        self._last = held[-1]
        # Starting from the first value keeps a DC offset from ringing through the filter.
        band, self._band_state = scipy.signal.sosfilt(
            self._band, np.nan_to_num(held - self._first), zi=self._band_state
        )
        band = np.r_[self._recent, band]
        self._recent = band[-2:]
        energy = np.abs(band[1:-1] ** 2 - band[2:] * band[:-2])
        smooth, self._low_state = scipy.signal.sosfilt(self._low, energy, zi=self._low_state)
        return np.where(known, np.maximum(smooth, 0), np.nan)
