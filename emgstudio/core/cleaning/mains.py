"""Mains hum: found by its steady phase, and removed by subtracting fitted sinusoids.

A notch filter rings around every burst and cuts a hole in its spectrum. A fit that trusts the quiet
stretches most does neither.
"""

import functools
from dataclasses import dataclass

import numpy as np

from emgstudio.core.cleaning.filters import block_mean
from emgstudio.core.cleaning.tones import may_hum
from emgstudio.core.foundation.deferred_scipy import scipy

BLOCK_S = 0.1  # a whole number of cycles at both 50 and 60 Hz
HIGHEST_HZ = 500.0
SEARCHED_S = 120.0
DRIFT_HZ = 0.5
LOUD_SHARE = 0.5  # of the power of everything else at rest
FOLLOW_S = (0.6, 0.25, 0.1)


@dataclass(frozen=True)
class Hum:
    nominal_hz: float
    frequency_hz: float
    harmonics: tuple[int, ...]
    share_of_rest: float
    """Power of the hum over the power of everything else in the quiet stretches."""


def find_hum(
    samples: np.ndarray, rate_hz: float, nominals_hz: tuple[float, ...] = (50.0, 60.0)
) -> Hum | None:
    """The strongest hum in a signal without gaps, if there is any."""
    size = round(BLOCK_S * rate_hz)
    if len(samples) < 15 * size or size < 12:
        return None
    # A long recording is searched in a few pieces, since hum comes and goes.
    piece = round(SEARCHED_S / BLOCK_S) * size
    starts = np.linspace(0, max(0, len(samples) - piece), min(4, -(-len(samples) // piece)))
    found = [
        hum
        for start in starts.astype(int)
        for nominal_hz in nominals_hz
        if (hum := _hum_near(samples[start : start + piece], rate_hz, nominal_hz))
    ]
    return max(found, key=lambda hum: hum.share_of_rest, default=None)


def loud_hum(samples: np.ndarray, rate_hz: float) -> Hum | None:
    """The hum in a signal without gaps, if it is loud enough to spoil weak bursts."""
    step = max(1, int(rate_hz / (2 * HIGHEST_HZ) + 0.1))
    slow, slow_hz = block_mean(samples, step), rate_hz / step
    hum = find_hum(slow, slow_hz) if may_hum(slow, slow_hz) else None
    return hum if hum and hum.share_of_rest > LOUD_SHARE else None


def hum_waveform(samples: np.ndarray, rate_hz: float, hum: Hum) -> np.ndarray:
    return tones_waveform(samples, rate_hz, hum.frequency_hz * np.array(hum.harmonics))


def tones_waveform(samples: np.ndarray, rate_hz: float, frequencies_hz: np.ndarray) -> np.ndarray:
    """The tones themselves, sample by sample, following slow changes of amplitude and phase."""
    amplitudes, noise = _fit_blocks(samples, rate_hz, frequencies_hz)
    followed = _followed(amplitudes, _weights(noise)[:, None])
    followed = np.vstack((followed, followed[-1:]))  # for the last, partial block
    size = round(BLOCK_S * rate_hz)
    local = followed * _turn(np.arange(len(followed)) * size, rate_hz, frequencies_hz)
    within = _turn(np.arange(size), rate_hz, frequencies_hz)
    waveform = np.hstack((local.real, -local.imag)) @ np.hstack((within.real, within.imag)).T
    return waveform.ravel()[: len(samples)]


def _followed(amplitudes: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """Smoothed as far as the hum's steadiness allows, judged by leaving each block out."""
    best, least = amplitudes, np.inf
    for follow_s in FOLLOW_S:
        reach = round(4 * follow_s / BLOCK_S)
        kernel = np.exp(-0.5 * (np.arange(-reach, reach + 1) * BLOCK_S / follow_s) ** 2)
        total, trust = (
            scipy.ndimage.convolve1d(v, kernel, 0, mode="constant")
            for v in (amplitudes * weights, weights)
        )
        others = (total - amplitudes * weights) / np.maximum(trust - weights, 1e-12)
        error = float(np.sum(weights * np.abs(amplitudes - others) ** 2))
        if error < 0.9 * least:
            best, least = total / np.maximum(trust, 1e-12), error
    return best


def _turn(indices: np.ndarray, rate_hz: float, frequencies_hz: np.ndarray) -> np.ndarray:
    return np.exp(2j * np.pi * np.outer(indices / rate_hz, frequencies_hz))


@functools.lru_cache(maxsize=16)
def _basis(
    size: int, rate_hz: float, frequencies_hz: tuple[float, ...]
) -> tuple[np.ndarray, np.ndarray]:
    """Waves and a slow drift over one block, and the matrix that fits them."""
    within = _turn(np.arange(size), rate_hz, np.array(frequencies_hz))
    basis = np.hstack((within.real, within.imag, np.vander(np.linspace(-1, 1, size), 4)))
    return basis, np.linalg.pinv(basis)


def _fit_blocks(
    samples: np.ndarray, rate_hz: float, frequencies_hz: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Each block's complex amplitudes, with phase counted from sample 0, and its leftover power."""
    size = round(BLOCK_S * rate_hz)
    count = len(frequencies_hz)
    blocks = samples[: len(samples) // size * size].reshape(-1, size)
    basis, inverse = _basis(size, rate_hz, tuple(frequencies_hz))
    fitted = blocks @ inverse.T
    left = fitted @ basis.T
    left -= blocks
    noise = np.einsum("ij,ij->i", left, left) / (size - basis.shape[1])
    local = fitted[:, :count] - 1j * fitted[:, count : 2 * count]
    return local * _turn(np.arange(len(blocks)) * size, rate_hz, frequencies_hz).conj(), noise


def _weights(noise: np.ndarray) -> np.ndarray:
    """How far to trust each block: little in a burst, and not at all in a filled gap."""
    alive = noise > 1e-12 * noise.max()
    if not alive.any():
        return np.zeros(len(noise))
    quiet = np.quantile(noise[alive], 0.25)
    return alive * quiet / np.maximum(noise, quiet)


def _hum_near(samples: np.ndarray, rate_hz: float, nominal_hz: float) -> Hum | None:
    orders = np.arange(1, int(min(HIGHEST_HZ, 0.47 * rate_hz) / nominal_hz) + 1)
    if not len(orders):
        return None
    amplitudes, noise = _fit_blocks(samples, rate_hz, nominal_hz * orders)
    weights = _weights(noise)
    if not weights.any():
        return None
    # Over 4 s, hum is a narrow line in the spectrum of the block amplitudes; muscle is flat.
    length = min(40, len(weights))
    count = len(weights) // length
    pieces = (amplitudes * weights[:, None])[: count * length].reshape(count, length, -1)
    power = (np.abs(np.fft.fft(pieces, 256, axis=1)) ** 2).mean(axis=0)
    offsets_hz = np.fft.fftfreq(256, round(BLOCK_S * rate_hz) / rate_hz)
    contrast = power / np.maximum(np.median(power, axis=0), 1e-300)

    drifts_hz = np.linspace(-DRIFT_HZ, DRIFT_HZ, 201)
    bins = np.round(np.outer(drifts_hz, orders) / offsets_hz[1]).astype(int) % 256
    lines = contrast[bins, np.arange(len(orders))]
    best = int(np.argmax(lines.sum(axis=1)))
    present = lines[best] > 4 + 14 / np.sqrt(count)
    # 300 Hz belongs to both families, so one of the first three harmonics has to be there.
    if not present[:3].any():
        return None
    gain = (weights[: count * length].reshape(count, length).sum(axis=1) ** 2).mean()
    hum_power = power[bins[best], np.arange(len(orders))][present].sum() / gain / 2
    rest_power = float(np.quantile(noise[weights > 0], 0.25))
    harmonics = tuple(orders[present].tolist())
    return Hum(nominal_hz, nominal_hz + float(drifts_hz[best]), harmonics, hum_power / rest_power)
