"""A vote of the moving variance and the Teager-Kaiser energy."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from emgstudio.core.cleaning.steps import Cleaned
from emgstudio.core.detection import shared_parameters as shared
from emgstudio.core.detection.base import METHODS, Conditioner, Detection, Envelope, Method
from emgstudio.core.detection.conditioners.energy import MovingVariance, TeagerKaiser
from emgstudio.core.detection.fragments import without_fragments
from emgstudio.core.detection.methods.pseudo_adaptive import PseudoAdaptive
from emgstudio.core.detection.threshold import as_findings
from emgstudio.core.foundation.parameters import parameter
from emgstudio.core.foundation.text import phrase
from emgstudio.core.signal.spans import at_least, bridge, runs, to_mask


@METHODS.add
@dataclass(frozen=True)
class Vote(Method):
    name, rank = "vote", 45
    title = phrase("Vote of FVM and TKE")
    summary = phrase(
        "the moving variance and the Teager-Kaiser energy each go through the pseudo-adaptive "
        "threshold, and a burst lasts while enough of the two find one"
    )
    reference = "Moraes 2016"

    votes: int = parameter(
        2,
        "Votes needed",
        "With 2, FVM and TKE must agree; with 1, either is enough.",
        limits=(1, 2),
        tuned=(1, 2),
    )
    level_from: str = shared.level_source("between", "maximum")
    position_percent: float = shared.position()
    share_percent: float = shared.share()
    window_ms: float = shared.window(MovingVariance.window_ms)
    smoothing_hz: float = shared.smoothing(TeagerKaiser.smoothing_hz)
    bridge_ms: float = shared.bridging(100.0, advanced=True)
    shortest_ms: float = shared.shortest(advanced=True)
    fragment_percent: float = shared.fragments()

    def detect(self, signals: Sequence[Cleaned], conditioner: Conditioner) -> list[Detection]:
        return [self._counted(signal) for signal in signals]

    def _counted(self, signal: Cleaned) -> Detection:
        rule = PseudoAdaptive().changed(
            **{key: value for key, value in self.values().items() if key in PseudoAdaptive.specs()}
        )
        tally = np.zeros(len(signal.samples), np.float32)
        for voter in (MovingVariance(self.window_ms), TeagerKaiser(self.smoothing_hz)):
            tally += to_mask(rule.detect([signal], voter)[0].spans, len(tally))
        envelope, per_ms = Envelope(tally, signal.rate_hz, power=0), signal.rate_hz / 1000
        spans = bridge(runs(tally >= self.votes), self.bridge_ms * per_ms)
        spans = at_least(spans, self.shortest_ms * per_ms)
        spans = without_fragments(spans, envelope, self.fragment_percent)
        return Detection(as_findings(spans), envelope, self.votes - 0.5)

    def at_level(self, level: float, detection: Detection) -> Self:
        return self.nearest("votes", np.ceil(level))
