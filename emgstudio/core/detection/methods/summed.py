"""MTD3 and MTD4: segments from the sum of the rectified channels."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from emgstudio.core.cleaning.filters import moving_mean, usable_corner
from emgstudio.core.cleaning.steps import Cleaned
from emgstudio.core.detection.base import METHODS, Detection
from emgstudio.core.detection.joint import JointMethod, Segments, rectified_on_grid, scaled_to_one
from emgstudio.core.detection.shared_parameters import SHARES_PERCENT, shortest
from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.core.foundation.parameters import parameter
from emgstudio.core.foundation.text import phrase
from emgstudio.core.signal.spans import as_spans, at_least, bridge, in_samples, runs

FIR_MS = 100


def _summed(signals: Sequence[Cleaned], rate_hz: float, size: int) -> np.ndarray:
    return sum((rectified_on_grid(signal, rate_hz, size) for signal in signals), np.zeros(size))


@METHODS.add
@dataclass(frozen=True)
class SlopeAndVariation(JointMethod):
    name, rank = "mtd3", 62
    title = phrase("Slope and variation (MTD3)")
    summary = phrase(
        "a segment begins where the summed channels rise steeply, and ends where they stop varying"
    )
    reference = "Gut & Moschytz 2000; Cunha 2015"

    smoothing_ms: float = parameter(
        40.0,
        "Smoothing",
        "The sum is averaged over this long.",
        unit="ms",
        limits=(1, 2000),
        tuned=(20, 40, 80),
    )
    window_ms: float = parameter(
        100.0,
        "Window (W)",
        "The stretch over which slope and variation are taken.",
        unit="ms",
        limits=(5, 5000),
        tuned=(50, 100, 150, 250),
    )
    slope: float = parameter(
        150.0,
        "Starting slope (B)",
        "The rise that starts a segment, as a share of the sum's maximum per second.",
        unit="%/s",
        limits=(0.1, 100000),
        tuned=(20, 40, 70, 100, 150, 220, 330, 500),
    )
    variation: float = parameter(
        1.5,
        "Ending variation (C)",
        "The total variation that ends a segment, against that of the quietest tenth of the "
        "windows.",
        unit="×",
        limits=(0.1, 1000),
        tuned=(1.1, 1.25, 1.5, 2, 3, 5, 8),
    )

    def segment(self, signals: Sequence[Cleaned], rate_hz: float, size: int) -> Segments:
        smooth = moving_mean(
            _summed(signals, rate_hz, size), in_samples(self.smoothing_ms, rate_hz)
        )
        smooth = scaled_to_one(smooth)
        width = min(size - 1, in_samples(self.window_ms, rate_hz))
        travelled = np.r_[0, np.cumsum(np.abs(np.diff(smooth)))]
        variation = travelled[width:] - travelled[:-width]
        quiet = np.quantile(variation, 0.1)
        rising = np.flatnonzero(
            (smooth[width:] - smooth[:-width]) * rate_hz / width > self.slope / 100
        )
        still = np.flatnonzero(variation < max(self.variation * quiet, 1e-9))
        spans, position = [], 0
        while (index := np.searchsorted(rising, position)) < len(rising):
            # The end is looked for once the window has left the rise behind.
            ending = np.searchsorted(still, rising[index] + width)
            position = int(still[ending]) + width if ending < len(still) else size
            spans.append((rising[index], position))
        return Segments(as_spans(spans), smooth)


@METHODS.add
@dataclass(frozen=True)
class QuietWindow(JointMethod):
    name, rank = "mtd4", 63
    title = phrase("Quiet window (MTD4)")
    summary = phrase(
        "a segment lies between two windows in which the summed channels, low-passed at 20 Hz, "
        "stay below a level"
    )
    reference = "Pattichis 1995; Cunha 2015"

    share_percent: float = parameter(
        25.0,
        "Level (T)",
        "The threshold as a share of the sum's maximum.",
        unit="%",
        limits=(0.01, 100),
        tuned=SHARES_PERCENT,
    )
    window_ms: float = parameter(
        150.0,
        "Quiet window (W)",
        "How long the sum must stay below the level.",
        unit="ms",
        limits=(1, 10000),
        tuned=(50, 100, 150, 250, 500),
    )
    shortest_ms: float = shortest(100.0)

    def segment(self, signals: Sequence[Cleaned], rate_hz: float, size: int) -> Segments:
        taps = scipy.signal.firwin(
            in_samples(FIR_MS, rate_hz, 3) | 1, usable_corner(20.0, rate_hz), fs=rate_hz
        )
        padded = np.pad(_summed(signals, rate_hz, size), len(taps) // 2, mode="symmetric")
        smooth = scaled_to_one(scipy.signal.oaconvolve(padded, taps, "valid"))
        level = self.share_percent / 100
        spans = bridge(runs(smooth >= level), in_samples(self.window_ms, rate_hz))
        return Segments(at_least(spans, self.shortest_ms * rate_hz / 1000), smooth, level)

    def at_level(self, level: float, detection: Detection) -> Self:
        return self.nearest("share_percent", 100 * level)
