"""The extended double threshold (eDTA)."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from emgstudio.core.detection.base import METHODS, Detection, Envelope
from emgstudio.core.detection.fragments import without_fragments
from emgstudio.core.detection.shared_parameters import fragments
from emgstudio.core.detection.threshold import ThresholdRule
from emgstudio.core.foundation.parameters import parameter
from emgstudio.core.foundation.text import phrase
from emgstudio.core.signal.spans import at_least, bridge, in_samples, runs


@METHODS.add
@dataclass(frozen=True)
class ExtendedDouble(ThresholdRule):
    name, rank = "edta", 40
    title = phrase("Extended double threshold (eDTA)")
    summary = phrase(
        "a level is set from the quietest window, and runs above it are kept, joined and pruned "
        "by duration and by RMS"
    )
    reference = "Rashid 2019"
    usual_conditioner = "average"

    baseline_ms: float = parameter(
        500.0,
        "Baseline length (Lb)",
        "The length of the window that is taken as rest.",
        unit="ms",
        limits=(5, 60000),
    )
    baseline_rank: int = parameter(
        1,
        "Baseline rank (K)",
        "1 takes the quietest window, 2 the next quietest, and so on.",
        limits=(1, 100000),
    )
    deviations: float = parameter(
        15.0,
        "Above rest by (Nsd)",
        "How many standard deviations above the mean of rest.",
        unit="SD",
        limits=(0, 1e6),
        tuned=(1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 100, 200, 400),
    )
    on_ms: float = parameter(
        25.0,
        "On for at least (Ton)",
        "Shorter runs above the level are ignored.",
        unit="ms",
        limits=(0, 60000),
        tuned=(0, 10, 25, 50, 100),
    )
    off_ms: float = parameter(
        100.0,
        "Join gaps under (Toff)",
        "Runs closer together than this become one.",
        unit="ms",
        limits=(0, 60000),
        tuned=(25, 50, 100, 150, 250),
    )
    shortest_ms: float = parameter(
        100.0,
        "Shortest burst (Ts)",
        "Anything briefer is dropped.",
        unit="ms",
        limits=(0, 60000),
        tuned=(50, 100, 150, 250, 500),
    )
    outlier: float = parameter(
        4.0,
        "Drop outliers beyond (Nnt)",
        "A burst whose RMS is this far from the mean of all is dropped.",
        unit="SD",
        limits=(0.1, 100),
        tuned=(2, 4, 10),
    )
    join_ms: float = parameter(
        0.0,
        "Lastly join under (Tj)",
        "Joins the parts of one movement; 0 joins nothing.",
        unit="ms",
        limits=(0, 60000),
    )
    fragment_percent: float = fragments()

    def _baseline(self, envelope: Envelope) -> tuple[float, float]:
        values = envelope.values[np.isfinite(envelope.values)]
        size = min(len(values), in_samples(self.baseline_ms, envelope.rate_hz, 2))
        total = np.r_[0, np.cumsum(values)]
        sums = total[size:] - total[:-size]
        rank = min(self.baseline_rank, len(sums)) - 1
        start = int(np.argpartition(sums, rank)[rank])
        rest = values[start : start + size]
        return float(rest.mean()), float(rest.std(ddof=1)) if size > 1 else 0.0

    def level(self, envelope: Envelope) -> float:
        mean, deviation = self._baseline(envelope)
        return mean + self.deviations * deviation

    def at_level(self, level: float, detection: Detection) -> Self:
        assert detection.envelope is not None
        mean, deviation = self._baseline(detection.envelope)
        return self.nearest("deviations", (level - mean) / (deviation or 1))

    def segment(self, envelope: Envelope, level: float, signal: np.ndarray) -> np.ndarray:
        per_ms = envelope.rate_hz / 1000
        spans = at_least(runs(envelope.values > level), self.on_ms * per_ms)
        spans = at_least(bridge(spans, self.off_ms * per_ms), self.shortest_ms * per_ms)
        spans = without_fragments(spans, envelope, self.fragment_percent)
        rms = np.sqrt([np.nanmean(signal[start:stop] ** 2) for start, stop in spans.tolist()])
        if len(spans) > 1 and (spread := rms.std(ddof=1)) > 1e-9 * rms.mean():
            spans = spans[np.abs(rms - rms.mean()) <= self.outlier * spread]
        return bridge(spans, self.join_ms * per_ms)
