"""Steady tones at any frequency: hum from a device with a poor clock, aliased hum, a motor."""

import numpy as np

from emgstudio.core.foundation.deferred_scipy import scipy

WINDOW_S = 0.5
MOST_WINDOWS = 60
BAND_HZ = (35.0, 350.0)
APART_HZ = 12.0  # closer tones cannot be fitted apart
TIMES_NEIGHBOURS = 8.0
LEAST_SHARE = 0.15  # of the power of everything else in the quiet stretches


def may_hum(samples: np.ndarray, rate_hz: float) -> bool:
    """A quick look, which only rules hum out."""
    return len(samples) < 20 * rate_hz or bool(len(find_tones(samples, rate_hz, 2.0, 0.0)))


def find_tones(
    samples: np.ndarray, rate_hz: float, times: float = TIMES_NEIGHBOURS, share: float = LEAST_SHARE
) -> np.ndarray:
    """The frequencies of the lines in the spectrum of the quiet stretches, the strongest first."""
    size = round(WINDOW_S * rate_hz)
    count = min(MOST_WINDOWS, 2 * len(samples) // size - 1)
    if count < 5 or rate_hz < 3 * BAND_HZ[0]:
        return np.empty(0)
    starts = np.linspace(0, len(samples) - size, count).astype(np.int64)
    windows = samples[starts[:, None] + np.arange(size)]
    windows = (windows - windows.mean(axis=1, keepdims=True)) * np.hanning(size)
    step_hz = rate_hz / size
    low, high = round(BAND_HZ[0] / step_hz), round(min(BAND_HZ[1], 0.5 * rate_hz) / step_hz)
    spectra = np.abs(np.fft.rfft(windows)[:, low:high]) ** 2
    levels = np.exp(np.log(spectra + 1e-300).mean(axis=1))  # which the tones hardly raise
    alive = levels >= 1e-12 * levels.max()
    quiet = np.quantile(levels[alive], 0.25)
    power = (quiet / np.maximum(levels[alive], quiet)) ** 2 @ spectra[alive] + 1e-300
    apart = round(APART_HZ / step_hz)
    around = scipy.ndimage.median_filter(power, 2 * apart + 1, mode="mirror")
    # The window spreads a line over the worth of 1.5 bins.
    least = np.maximum(times * around, share * around.sum() / 1.5)
    peaks = scipy.signal.find_peaks(power, least, distance=apart)[0]
    peaks = peaks[np.argsort(-power[peaks])]
    left, top, right = np.log([power[peaks - 1], power[peaks], power[peaks + 1]])
    return step_hz * (low + peaks + 0.5 * (left - right) / (left - 2 * top + right))
