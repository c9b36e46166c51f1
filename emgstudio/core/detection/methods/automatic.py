"""`auto`, the default method. Its steps are in the `auto` package."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from emgstudio.core.cleaning.steps import Cleaned
from emgstudio.core.detection.auto.detector import find
from emgstudio.core.detection.base import METHODS, Conditioner, Detection, Method
from emgstudio.core.detection.shared_parameters import bridging, shortest
from emgstudio.core.foundation.parameters import parameter
from emgstudio.core.foundation.text import phrase

POINTS_TO_HALVE = 40.0


@METHODS.add
@dataclass(frozen=True)
class Automatic(Method):
    name, rank, filters_itself = "auto", 0, True
    title = phrase("Automatic")
    summary = phrase(
        "hum, heartbeat, spikes and knocks are set aside, contractions are found at the pace of "
        "the task and against their neighbours, and each edge is placed by a change-point fit"
    )

    sensitivity: float = parameter(
        50.0,
        "Sensitivity",
        "Higher counts fainter activity as a burst.",
        limits=(0, 100),
        slider=(phrase("Fewer bursts"), phrase("More bursts")),
        tuned=tuple(range(0, 101, 10)),
    )

    bridge_ms: float = bridging(0.0, advanced=True)
    shortest_ms: float = shortest(0.0, advanced=True)

    def detect(self, signals: Sequence[Cleaned], conditioner: Conditioner) -> list[Detection]:
        strictness = 2 ** ((50 - self.sensitivity) / POINTS_TO_HALVE)
        return [
            find(
                signal.unfiltered,
                signal.rate_hz,
                strictness,
                self.bridge_ms / 1000,
                self.shortest_ms / 1000,
                signal.memo,
                signal.form,
            )
            for signal in signals
        ]

    def at_level(self, level: float, detection: Detection) -> Self:
        assert detection.level and detection.rest_level
        # What is asked of a burst is a height over rest, in roots of amplitudes.
        wanted = np.sqrt(max(level / detection.rest_level, 1.001)) - 1
        present = np.sqrt(detection.level / detection.rest_level) - 1
        change = POINTS_TO_HALVE * np.log2(wanted / present)
        return self.nearest("sensitivity", round(self.sensitivity - change))
