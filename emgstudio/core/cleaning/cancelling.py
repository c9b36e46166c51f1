"""Cancelling the noise that a reference signal, or a stretch of rest, gives away."""

import numpy as np

from emgstudio.core.cleaning.filters import block_mean
from emgstudio.core.cleaning.mains import find_hum, hum_waveform
from emgstudio.core.foundation.compiled import always_compiled
from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.foundation.loop_arrays import Floats
from emgstudio.core.foundation.text import tr

SHORTEST_REST_S = 0.1


def wiener_weights(samples: np.ndarray, reference: np.ndarray, order: int) -> np.ndarray:
    """The solution of R(v) w = r(x, v)."""
    size = len(samples)
    own = np.array([reference[lag:] @ reference[: size - lag] for lag in range(min(order, size))])
    cross = np.array([samples[lag:] @ reference[: size - lag] for lag in range(len(own))])
    # Least squares, since the matrix of a pure tone is singular.
    return np.linalg.lstsq(scipy.linalg.toeplitz(own), cross, rcond=1e-10)[0]


def wiener(samples: np.ndarray, reference: np.ndarray, order: int) -> np.ndarray:
    return (
        samples - np.convolve(reference, wiener_weights(samples, reference, order))[: len(samples)]
    )


def lms(
    samples: np.ndarray, reference: np.ndarray, order: int, step: float, normalised: bool
) -> np.ndarray:
    """w += 2 μ e v; if `normalised`, μ is divided by the energy of the reference in the filter."""
    # Without a floor, a moment when the reference is near zero would throw the weights far off.
    floor = 0.1 * order * float(np.mean(reference**2)) + 1e-300 if normalised else -1.0
    left = _adapt(
        np.ascontiguousarray(samples, float),
        np.r_[np.zeros(order - 1), reference],
        order,
        step,
        floor,
    )
    if not np.abs(left).max(initial=0) <= 100 * np.abs(samples).max(initial=0):
        raise SettingsError(
            tr("The LMS filter diverged. Choose a smaller step, or the normalised one.")
        )
    return left


@always_compiled
def _adapt(samples: Floats, reference: Floats, order: int, step: float, floor: float) -> np.ndarray:
    weights, left = np.zeros(order), np.empty(len(samples))
    for n in range(len(samples)):
        recent, guess, energy = reference[n : n + order], 0.0, floor
        for k in range(order):
            guess += weights[k] * recent[k]
            energy += recent[k] * recent[k]
        left[n] = samples[n] - guess
        change = 2 * step * left[n] / (energy if floor > 0 else 1.0)
        for k in range(order):
            weights[k] += change * recent[k]
    return left


def mains_reference(samples: np.ndarray, rate_hz: float) -> np.ndarray:
    """Sinusoids locked to the hum in the signal, or silence if it has none."""
    hum = find_hum(samples, rate_hz)
    return hum_waveform(samples, rate_hz, hum) if hum else np.zeros(len(samples))


def spectral_wiener(samples: np.ndarray, rest: np.ndarray, rate_hz: float) -> np.ndarray:
    """A zero-phase filter whose gain is 1 − rest PSD / signal PSD, and never negative."""
    if len(rest) < max(16, SHORTEST_REST_S * rate_hz):
        raise SettingsError(tr("The stretch given as rest holds no signal."))
    size = min(len(rest) // 2, len(samples), round(rate_hz / 2)) // 2 * 2
    noise, signal = (scipy.signal.welch(x, rate_hz, nperseg=size)[1] for x in (rest, samples))
    gain = np.maximum(0, 1 - noise / np.maximum(signal, 1e-300))
    taps = np.fft.fftshift(np.fft.irfft(gain))
    taps = np.r_[taps[0] / 2, taps[1:], taps[0] / 2]
    padded = np.pad(samples - samples.mean(), size // 2, mode="reflect")
    return scipy.signal.oaconvolve(padded, taps, "valid")


def quiet_gain_db(before: np.ndarray, after: np.ndarray, rate_hz: float) -> float:
    """How far the power fell in the quietest quarter of the time, where it is nearly all noise."""
    size = min(len(before), max(8, round(0.1 * rate_hz)))
    was, now = block_mean(before**2, size), block_mean(after**2, size)
    quiet = was + now <= np.quantile(was + now, 0.25)
    return float(10 * np.log10(max(was[quiet].mean(), 1e-300) / max(now[quiet].mean(), 1e-300)))
