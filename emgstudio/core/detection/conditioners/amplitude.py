"""Envelopes of the signal's amplitude."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.cleaning.filters import band_pass, low_pass, moving_mean
from emgstudio.core.detection.base import CONDITIONERS, Conditioner
from emgstudio.core.detection.shared_parameters import smoothing, window
from emgstudio.core.foundation.parameters import parameter
from emgstudio.core.foundation.text import phrase
from emgstudio.core.signal.spans import in_samples


@CONDITIONERS.add
@dataclass(frozen=True)
class Rms(Conditioner):
    name, rank = "rms", 10
    title = phrase("Root mean square (RMS)")
    summary = phrase("the root of the moving mean square")

    window_ms: float = window(60.0)

    def apply(self, samples: np.ndarray, rate_hz: float) -> np.ndarray:
        mean_square = moving_mean(samples**2, in_samples(self.window_ms, rate_hz))
        return np.sqrt(np.maximum(mean_square, 0))


@CONDITIONERS.add
@dataclass(frozen=True)
class LinearEnvelope(Conditioner):
    name, rank = "linear", 20
    title = phrase("Linear envelope")
    summary = phrase("a 30–300 Hz band-pass, rectification and a low-pass")

    smoothing_hz: float = smoothing(50.0)

    def apply(self, samples: np.ndarray, rate_hz: float) -> np.ndarray:
        rectified = np.abs(band_pass(samples, rate_hz, 30.0, 300.0))
        return np.maximum(low_pass(rectified, rate_hz, self.smoothing_hz), 0)


@CONDITIONERS.add
@dataclass(frozen=True)
class MovingAverage(Conditioner):
    name, rank = "average", 50
    title = phrase("Moving average")
    summary = phrase("the moving mean of the rectified signal")

    window_ms: float = window(60.0)

    def apply(self, samples: np.ndarray, rate_hz: float) -> np.ndarray:
        return np.maximum(moving_mean(np.abs(samples), in_samples(self.window_ms, rate_hz)), 0)


@CONDITIONERS.add
@dataclass(frozen=True)
class Rectified(Conditioner):
    name, rank = "rectified", 60
    title = phrase("Rectified")
    summary = phrase("rectification")

    wave: str = parameter(
        "full",
        "Negative values",
        "Full wave flips them; half wave sets them to zero.",
        choices={"full": phrase("Flip (full wave)"), "half": phrase("Zero (half wave)")},
    )

    def apply(self, samples: np.ndarray, rate_hz: float) -> np.ndarray:
        return np.abs(samples) if self.wave == "full" else np.maximum(samples, 0)
