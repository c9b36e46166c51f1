"""Envelopes of the signal's energy."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.cleaning.filters import band_pass, low_pass, moving_mean, moving_sum
from emgstudio.core.detection.base import CONDITIONERS, Conditioner
from emgstudio.core.detection.shared_parameters import smoothing, window
from emgstudio.core.foundation.text import phrase
from emgstudio.core.signal.spans import in_samples

TKE_BAND_HZ = (30.0, 300.0)


@CONDITIONERS.add
@dataclass(frozen=True)
class MovingVariance(Conditioner):
    name, rank, power = "variance", 30, 2
    title = phrase("Moving variance (FVM)")
    summary = phrase("the sample variance in a centred moving window")
    reference = "Moraes 2016"

    # At the published 10 ms the envelope dips below the threshold all through a burst.
    window_ms: float = window(50.0)

    def apply(self, samples: np.ndarray, rate_hz: float) -> np.ndarray:
        width = in_samples(self.window_ms, rate_hz, 2)
        count = moving_sum(np.isfinite(samples).astype(float), width).round()
        spread = moving_mean(samples**2, width) - moving_mean(samples, width) ** 2
        return np.maximum(spread, 0) * count / np.maximum(count - 1, 1)


def teager_kaiser(samples: np.ndarray) -> np.ndarray:
    """x[n]² − x[n+1]·x[n−1], with the two end values repeated."""
    if len(samples) < 3:
        return np.zeros(len(samples))
    return np.pad(samples[1:-1] ** 2 - samples[2:] * samples[:-2], 1, mode="edge")


@CONDITIONERS.add
@dataclass(frozen=True)
class TeagerKaiser(Conditioner):
    name, rank, power = "tke", 40, 2
    title = phrase("Teager-Kaiser energy (TKE)")
    summary = phrase(
        "a 30–300 Hz band-pass, the Teager-Kaiser operator, rectification and a low-pass"
    )
    reference = "Moraes 2016"

    smoothing_hz: float = smoothing(20.0)

    def apply(self, samples: np.ndarray, rate_hz: float) -> np.ndarray:
        energy = np.abs(teager_kaiser(band_pass(samples, rate_hz, *TKE_BAND_HZ)))
        return np.maximum(low_pass(energy, rate_hz, self.smoothing_hz), 0)
