"""Power spectra, and the frequencies that summarise them."""

import functools
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from emgstudio.core.signal.spans import runs
from emgstudio.core.signal.transform_lengths import quick_length

SEGMENT_S = 0.256
SHORTEST_S = 0.05
FEWEST_SAMPLES = 16


@dataclass(frozen=True, eq=False)
class Spectrum:
    frequency_hz: np.ndarray
    power: np.ndarray
    """One-sided density, in the signal's unit squared per Hz."""

    @property
    def mean_hz(self) -> float:
        return float(self.frequency_hz @ self.power / self.power.sum())

    @property
    def median_hz(self) -> float:
        return self.quantile_hz(0.5)

    @property
    def band_hz(self) -> tuple[float, float]:
        """The band that holds the middle 90% of the power."""
        return self.quantile_hz(0.05), self.quantile_hz(0.95)

    def dimitrov(self, band_hz: tuple[float, float]) -> float:
        """M(−1)/M(5), where M(k) is the kth moment of the spectrum over the band."""
        inside = (self.frequency_hz >= band_hz[0]) & (self.frequency_hz <= band_hz[1])
        frequency_hz, power = self.frequency_hz[inside], self.power[inside]
        fifth = float(power @ frequency_hz**5)
        return float(power @ (1 / frequency_hz)) / fifth if fifth > 0 else np.nan

    def quantile_hz(self, share: float) -> float:
        """The frequency under which `share` of the power lies."""
        step = self.frequency_hz[1] - self.frequency_hz[0]
        total = np.cumsum(self.power)
        index = int(np.searchsorted(total, share * total[-1]))
        # Each value stands for a bin centred on its frequency.
        beyond = (total[index] - share * total[-1]) / self.power[index]
        return float(self.frequency_hz[index] + step * (0.5 - beyond))


def welch(samples: np.ndarray, rate_hz: float) -> Spectrum | None:
    """Welch's estimate over the parts that are not missing; None if too little is, or it is flat.

    Hann windows of 256 ms overlap by at least half and are spread to reach both ends. A shorter
    signal is one window. Spectra at one rate all have the same frequencies.
    """
    full = max(FEWEST_SAMPLES, round(SEGMENT_S * rate_hz))
    known = np.isfinite(samples)
    pieces = [(0, len(samples))] if known.all() else runs(known).tolist()
    size = min(full, max((stop - start for start, stop in pieces), default=0))
    if size < max(FEWEST_SAMPLES, SHORTEST_S * rate_hz):
        return None
    starts = np.concatenate([_starts(a, b, size) for a, b in pieces if b - a >= size])
    window = _hann(size)
    length = quick_length(full)
    windows = np.lib.stride_tricks.sliding_window_view(samples, size)
    power = np.zeros(length // 2 + 1)
    for first in range(0, len(starts), 1024):
        segments = windows[starts[first : first + 1024]].astype(float, copy=False)
        segments -= segments.mean(axis=1, keepdims=True)
        transforms = np.fft.rfft(segments * window, length)
        power += (transforms.real**2 + transforms.imag**2).sum(axis=0)
    if not power.sum() > 0:
        return None
    power[1 : (length + 1) // 2] *= 2
    power /= len(starts) * rate_hz * (window @ window)
    return Spectrum(np.arange(len(power)) * (rate_hz / length), power)


def pooled(parts: Iterable[np.ndarray], rate_hz: float) -> Spectrum | None:
    """The mean spectrum of several stretches, each weighted by how much of it there is."""
    found = [
        (s, np.count_nonzero(np.isfinite(part))) for part in parts if (s := welch(part, rate_hz))
    ]
    if not found:
        return None
    power = np.average([s.power for s, _ in found], axis=0, weights=[size for _, size in found])
    return Spectrum(found[0][0].frequency_hz, power)


def _starts(start: int, stop: int, size: int) -> np.ndarray:
    hops = -(-(stop - start - size) // (size // 2))
    return start + np.arange(hops + 1) * (stop - start - size) // max(hops, 1)


@functools.lru_cache(maxsize=1024)
def _hann(size: int) -> np.ndarray:
    return 0.5 - 0.5 * np.cos(2 * np.pi * np.arange(size) / size)


def short_time_power(
    samples: np.ndarray, rate_hz: float, centres: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """A spectrogram: frequencies, and a row of relative power for 128 ms around each centre."""
    size = max(FEWEST_SAMPLES, round(SEGMENT_S / 2 * rate_hz))
    padded = np.pad(np.nan_to_num(samples), size)
    starts = np.round(centres).astype(int).clip(0, len(samples)) + size - size // 2
    segments = np.lib.stride_tricks.sliding_window_view(padded, size)[starts]
    return np.fft.rfftfreq(size, 1 / rate_hz), np.abs(np.fft.rfft(segments * _hann(size))) ** 2
