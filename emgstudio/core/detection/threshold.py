"""What the rules that threshold one channel's envelope have in common."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from emgstudio.core.cleaning.steps import Cleaned
from emgstudio.core.detection.base import Conditioner, Detection, Envelope, Method
from emgstudio.core.signal.bursts import Finding


def as_findings(spans: np.ndarray) -> tuple[Finding, ...]:
    return tuple(Finding(start, stop) for start, stop in spans.tolist())


@dataclass(frozen=True)
class ThresholdRule(Method):
    """Pairs with any conditioner."""

    usual_conditioner = "linear"

    def level(self, envelope: Envelope) -> float:
        raise NotImplementedError

    def segment(self, envelope: Envelope, level: float, signal: np.ndarray) -> np.ndarray:
        """The bursts as spans. `signal` is what the envelope was made from."""
        raise NotImplementedError

    def detect(self, signals: Sequence[Cleaned], conditioner: Conditioner) -> list[Detection]:
        return [self.on_envelope(conditioner.envelope(s), s.samples) for s in signals]

    def on_envelope(self, envelope: Envelope, signal: np.ndarray) -> Detection:
        if not np.isfinite(envelope.values).any():
            return Detection()
        level = self.level(envelope)
        return Detection(as_findings(self.segment(envelope, level, signal)), envelope, level)
