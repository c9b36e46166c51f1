"""The pseudo-adaptive threshold (TPA)."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.detection.base import METHODS, Envelope
from emgstudio.core.detection.fragments import without_fragments
from emgstudio.core.detection.methods.fixed_level import FixedLevel
from emgstudio.core.detection.shared_parameters import bridging, fragments, shortest
from emgstudio.core.foundation.text import phrase
from emgstudio.core.signal.spans import as_spans, bridge, runs


@METHODS.add
@dataclass(frozen=True)
class PseudoAdaptive(FixedLevel):
    name, rank = "adaptive", 30
    title = phrase("Pseudo-adaptive threshold (TPA)")
    summary = phrase(
        "the envelope is scanned at a level, and again at twice and three times that level where "
        "a burst is too short"
    )
    reference = "Moraes 2016"
    usual_conditioner = "variance"

    bridge_ms: float = bridging(100.0)
    shortest_ms: float = shortest()
    fragment_percent: float = fragments()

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
        return without_fragments(as_spans(bursts), envelope, self.fragment_percent)
