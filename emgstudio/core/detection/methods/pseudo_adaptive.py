"""The pseudo-adaptive threshold (TPA)."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from emgstudio.core.detection.base import METHODS, Detection, Envelope
from emgstudio.core.detection.shared_parameters import SHARES_PERCENT, bridging, shortest
from emgstudio.core.detection.threshold import ThresholdRule
from emgstudio.core.parameters import parameter
from emgstudio.core.spans import as_spans, bridge, runs
from emgstudio.core.text import phrase


@METHODS.add
@dataclass(frozen=True)
class PseudoAdaptive(ThresholdRule):
    name, rank = "adaptive", 30
    title = phrase("Pseudo-adaptive threshold (TPA)")
    summary = phrase(
        "the envelope is scanned at a share of its maximum, and again at twice and three times "
        "that share where a burst is too short"
    )
    reference = "Moraes 2016"
    usual_conditioner = "variance"

    share_percent: float = parameter(
        10.0,
        "First level",
        "The first threshold as a share of the envelope's maximum.",
        unit="%",
        limits=(0.01, 100),
        tuned=SHARES_PERCENT,
    )
    bridge_ms: float = bridging(100.0)
    shortest_ms: float = shortest()

    def level(self, envelope: Envelope) -> float:
        return self.share_percent / 100 * float(np.nanmax(envelope.values))

    def at_level(self, level: float, detection: Detection) -> Self:
        assert detection.level is not None
        return self.nearest("share_percent", self.share_percent * level / (detection.level or 1))

    def segment(self, envelope: Envelope, level: float, signal: np.ndarray) -> np.ndarray:
        per_ms = envelope.rate_hz / 1000
        scans = [
            bridge(runs(envelope.values > times * level), self.bridge_ms * per_ms)
            for times in (1, 2, 3)
        ]
        starts = [np.ascontiguousarray(scan[:, 0]) for scan in scans]
        bursts, position = [], 0
        while (first := np.searchsorted(starts[0], position)) < len(starts[0]):
            for scan, scan_starts in zip(scans, starts, strict=True):
                index = np.searchsorted(scan_starts, position)
                if (
                    index < len(scan)
                    and scan[index, 1] - scan[index, 0] > self.shortest_ms * per_ms
                ):
                    bursts.append(tuple(scan[index]))
                    position = scan[index, 1]
                    break
            else:  # too short at every level: skip it, so that the scan always ends
                position = scans[0][first, 1]
        return as_spans(bursts)
