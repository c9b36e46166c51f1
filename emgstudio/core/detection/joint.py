"""What the methods that give one set of segments for all channels have in common."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from emgstudio.core.cleaning.steps import Cleaned
from emgstudio.core.detection.base import Conditioner, Detection, Envelope, Method
from emgstudio.core.detection.threshold import as_findings
from emgstudio.core.signal.spans import at_least


@dataclass(frozen=True, eq=False)
class Segments:
    spans: np.ndarray
    """In samples at the rate of the fastest channel."""
    envelope: np.ndarray | None = None
    level: float | None = None
    notices: tuple[str, ...] = ()


@dataclass(frozen=True)
class JointMethod(Method):
    joint = True

    def segment(self, signals: Sequence[Cleaned], rate_hz: float, size: int) -> Segments:
        raise NotImplementedError

    def detect(self, signals: Sequence[Cleaned], conditioner: Conditioner) -> list[Detection]:
        rate_hz = max(signal.rate_hz for signal in signals)
        size = max(round(len(signal.samples) * rate_hz / signal.rate_hz) for signal in signals)
        found = (
            self.segment(signals, rate_hz, size) if size > 2 else Segments(np.empty((0, 2), int))
        )
        envelope = None if found.envelope is None else Envelope(found.envelope, rate_hz, power=0)
        detections = []
        for signal in signals:
            spans = (
                np.round(found.spans * signal.rate_hz / rate_hz)
                .astype(int)
                .clip(0, len(signal.samples))
            )
            findings = as_findings(at_least(spans, 1))
            detections.append(Detection(findings, envelope, found.level, notices=found.notices))
        return detections


def rectified_on_grid(signal: Cleaned, rate_hz: float, size: int) -> np.ndarray:
    """The rectified signal at a common rate and length, with zeros where there is none."""
    values = np.abs(np.nan_to_num(signal.samples))
    if signal.rate_hz == rate_hz or not len(values):
        return np.pad(values, (0, size - len(values)))
    return np.interp(
        np.arange(size) * signal.rate_hz / rate_hz, np.arange(len(values)), values, right=0
    )


def scaled_to_one(values: np.ndarray) -> np.ndarray:
    return values / top if (top := values.max()) > 0 else values
