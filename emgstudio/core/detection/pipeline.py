"""From cleaned signals to detections that keep clear of missing stretches."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from emgstudio.core.cleaning.steps import Cleaned
from emgstudio.core.detection.base import Detection, Method
from emgstudio.core.detection.settings import Settings
from emgstudio.core.signal.bursts import Finding
from emgstudio.core.signal.spans import as_spans, at_least, in_samples, runs, subtract, touching

SHORTEST_SIGNAL_MS = 100
LONGEST_BRIDGED_GAP_MS = 250


def run(signals: Sequence[Cleaned], settings: Settings) -> list[Detection]:
    if all(
        len(signal.samples) < in_samples(SHORTEST_SIGNAL_MS, signal.rate_hz, 8)
        for signal in signals
    ):
        return [Detection() for _ in signals]
    detections = settings.method.detect(signals, settings.conditioner)
    return [
        _outside_gaps(d, signal, settings.method)
        for d, signal in zip(detections, signals, strict=True)
    ]


def _outside_gaps(detection: Detection, signal: Cleaned, method: Method) -> Detection:
    """A burst may run through a few lost packets, but nobody knows what a long gap held."""
    gaps = runs(np.isnan(signal.samples))
    gaps = at_least(gaps, in_samples(LONGEST_BRIDGED_GAP_MS, signal.rate_hz))
    if not len(gaps):
        return detection

    def cut(findings: tuple[Finding, ...]) -> tuple[Finding, ...]:
        kept = []
        for finding in findings:
            if not len(gaps[touching(gaps, finding.start, finding.stop)]):
                kept.append(finding)
                continue
            pieces = subtract(as_spans([finding.span]), gaps)
            for start, stop in at_least(pieces, method.shortest_piece(signal.rate_hz)).tolist():
                piece = finding.part(start, stop, "gap")
                kept.append(replace(piece, start_range=(start, start), stop_range=(stop, stop)))
        return tuple(kept)

    return replace(
        detection, findings=cut(detection.findings), near_misses=cut(detection.near_misses)
    )
