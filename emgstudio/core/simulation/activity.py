"""The building blocks of simulated muscle activity."""

from dataclasses import dataclass, field

import numpy as np

from emgstudio.core.signal.recording import Recording
from emgstudio.core.signal.transform_lengths import quick_length


@dataclass(frozen=True, eq=False)
class Simulation:
    recording: Recording
    truth_s: dict[str, np.ndarray] = field(default_factory=dict)
    """For each channel, the true onset and offset of its bursts, in an array of shape (n, 2)."""


def muscle_noise(
    rng: np.random.Generator, size: int, rate_hz: float, median_hz: float = 90.0
) -> np.ndarray:
    """Noise of unit power whose spectrum is a skewed hump with the given median.

    The hump is log-normal, so changing the median stretches it, as fatigue does.
    """
    length = quick_length(max(size, 64))
    frequency_hz = np.fft.rfftfreq(length, 1 / rate_hz)[1:]
    density = np.exp(-0.5 * (np.log(frequency_hz / median_hz) / 0.45) ** 2) / frequency_hz
    gain = np.sqrt(np.r_[0, density] / density.mean())
    return np.fft.irfft(np.fft.rfft(rng.standard_normal(length)) * gain, length)[:size]


def rise_and_fall(size: int, ramp: int) -> np.ndarray:
    """An amplitude that is 1 but for a straight ramp at each end."""
    index = np.arange(size)
    return np.minimum(1, np.minimum(index + 1, size - index) / max(ramp, 1))


def add_burst(
    samples: np.ndarray,
    rng: np.random.Generator,
    rate_hz: float,
    span_s: tuple[float, float],
    rms: float,
    median_hz: float = 90.0,
    ramp_s: float = 0.03,
) -> None:
    start, stop = (min(len(samples), round(time_s * rate_hz)) for time_s in span_s)
    shape = rise_and_fall(stop - start, round(ramp_s * rate_hz))
    samples[start:stop] += rms * shape * muscle_noise(rng, stop - start, rate_hz, median_hz)
