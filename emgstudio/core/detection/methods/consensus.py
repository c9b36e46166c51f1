"""Movements where enough channels are active together."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from emgstudio.core.cleaning.steps import Cleaned
from emgstudio.core.detection.base import CONDITIONERS, METHODS, Detection
from emgstudio.core.detection.joint import JointMethod, Segments
from emgstudio.core.detection.shared_parameters import shortest
from emgstudio.core.foundation.parameters import Value, parameter
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.signal.spans import at_least, lengths, runs, to_mask

# A review does not store these, so they must not follow the rules' own defaults.
EACH_WITH: dict[str, dict[str, Value]] = {
    "double": {"fragment_percent": 0},
    "edta": {"fragment_percent": 0, "on_ms": 50, "off_ms": 50, "shortest_ms": 150},
}


@METHODS.add
@dataclass(frozen=True)
class Consensus(JointMethod):
    name, rank = "consensus", 50
    title = phrase("Channel consensus")
    summary = phrase(
        "a movement is where at least N channels are active together, if its duration is within "
        "limits"
    )
    reference = "Rubello & Oshima 2021"

    channels: int = parameter(
        2,
        "Channels at once (N)",
        "How many channels must be active together.",
        limits=(1, 4096),
        tuned=(1, 2, 3, 4, 6, 8),
    )
    shortest_ms: float = shortest(100.0)
    longest_s: float = parameter(
        600.0, "Longest movement", "Anything longer is dropped.", unit="s", limits=(0.01, 1e6)
    )
    each_by: str = parameter(
        "auto",
        "Each channel by",
        "The method that finds each channel's activity.",
        choices={
            "auto": phrase("Automatic"),
            "double": phrase("Double threshold"),
            "edta": phrase("Extended double threshold (eDTA)"),
        },
    )

    def segment(self, signals: Sequence[Cleaned], rate_hz: float, size: int) -> Segments:
        method = METHODS[self.each_by]().changed(**EACH_WITH.get(self.each_by, {}))
        conditioner = CONDITIONERS[method.usual_conditioner or "rms"]()
        active = np.zeros(size, np.float32)
        for signal in signals:
            found = method.detect([signal], conditioner)[0].spans
            active += to_mask(np.round(found * rate_hz / signal.rate_hz).astype(int), size)
        needed = min(self.channels, len(signals))
        spans = at_least(runs(active >= needed), self.shortest_ms * rate_hz / 1000)
        notice = tr(
            "Consensus asks for {asked} channels, but has only {count}, so it uses all.",
            asked=self.channels,
            count=needed,
        )
        notices = (notice,) if needed < self.channels else ()
        return Segments(
            spans[lengths(spans) <= self.longest_s * rate_hz], active, needed - 0.5, notices
        )

    def at_level(self, level: float, detection: Detection) -> Self:
        return self.nearest("channels", np.ceil(level))
