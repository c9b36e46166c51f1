"""An envelope that was logged slowly is searched on a finer grid, which `auto`'s filters need."""

import math
from dataclasses import replace

import numpy as np

from emgstudio.core.detection.base import Detection
from emgstudio.core.signal.bursts import Finding
from emgstudio.core.signal.spans import Span

SEARCH_RATE_HZ = 500.0
MOST_SAMPLES = 1 << 25


def upsampling(size: int, rate_hz: float) -> int:
    return min(math.ceil(SEARCH_RATE_HZ / rate_hz), MOST_SAMPLES // max(size, 1))


def upsampled(envelope: np.ndarray, times: int) -> np.ndarray:
    places = np.arange(len(envelope))
    return np.interp(np.arange(len(envelope) * times) / times, places, envelope)


def at_own_rate(found: Detection, times: int, size: int) -> Detection:
    def coarse(span: Span) -> Span:
        start, stop = (min(round(at / times), size) for at in span)
        return start, stop

    def moved(findings: tuple[Finding, ...]) -> tuple[Finding, ...]:
        return tuple(
            replace(
                finding,
                start=start,
                stop=stop,
                start_range=finding.start_range and coarse(finding.start_range),
                stop_range=finding.stop_range and coarse(finding.stop_range),
            )
            for finding in findings
            for start, stop in [coarse(finding.span)]
            if stop > start
        )

    return replace(found, findings=moved(found.findings), near_misses=moved(found.near_misses))
