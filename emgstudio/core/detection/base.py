"""What a conditioner and a detection method are, and what they give back."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import ClassVar, Self

import numpy as np

from emgstudio.core.cleaning.steps import Cleaned
from emgstudio.core.foundation.parameters import Parameters
from emgstudio.core.foundation.registry import Registry
from emgstudio.core.signal.bursts import Finding
from emgstudio.core.signal.spans import as_spans

SHORTEST_PIECE_MS = 30


@dataclass(frozen=True, eq=False)
class Envelope:
    values: np.ndarray = field(repr=False)
    rate_hz: float
    power: int = 1
    """Its unit is the signal's to this power: 1 an amplitude, 2 an energy, 0 a pure number."""

    def unit(self, signal_unit: str) -> str:
        return ("", signal_unit, f"{signal_unit}²")[self.power]


@dataclass(frozen=True)
class Removed:
    """What a method set aside before it looked for bursts."""

    hum_hz: float | None = None
    beats_s: tuple[float, ...] = ()
    spikes_s: tuple[float, ...] = ()


@dataclass(frozen=True, eq=False)
class Detection:
    """One channel's result."""

    findings: tuple[Finding, ...] = ()
    envelope: Envelope | None = None
    level: float | None = None
    """The threshold in the envelope's unit, where there is one to draw and drag."""
    rest_level: float | None = None
    near_misses: tuple[Finding, ...] = ()
    removed: Removed | None = None
    notices: tuple[str, ...] = ()
    failed: bool = False
    """Whether the method could not run at all; the notice says why."""
    steady: bool = False
    """Whether the signal has no on/off pattern; the last notice says so."""

    @property
    def spans(self) -> np.ndarray:
        return as_spans(finding.span for finding in self.findings)

    @property
    def general_notices(self) -> tuple[str, ...]:
        return self.notices[:-1] if self.steady else self.notices

    def with_notices(self, notices: tuple[str, ...]) -> "Detection":
        return replace(self, notices=(*notices, *self.notices))

    def without_envelope(self) -> "Detection":
        return replace(self, envelope=None)


@dataclass(frozen=True)
class Stage(Parameters):
    """A step of the pipeline: its parameters, and the code that uses them."""

    name: ClassVar[str]
    rank: ClassVar[int]
    title: ClassVar[str]
    summary: ClassVar[str]
    reference: ClassVar[str] = ""


@dataclass(frozen=True)
class Conditioner(Stage):
    """Turns a cleaned signal into an envelope, sample for sample."""

    power: ClassVar[int] = 1

    def apply(self, samples: np.ndarray, rate_hz: float) -> np.ndarray:
        raise NotImplementedError

    def envelope(self, signal: Cleaned) -> Envelope:
        return Envelope(self.apply(signal.samples, signal.rate_hz), signal.rate_hz, self.power)


@dataclass(frozen=True)
class Method(Stage):
    """Finds bursts."""

    usual_conditioner: ClassVar[str | None] = None
    """The conditioner it starts with, or None if it makes its own envelope."""
    filters_itself: ClassVar[bool] = False
    """Whether it starts from the unfiltered signal."""
    joint: ClassVar[bool] = False
    """Whether it gives one set of segments for all the channels that use it."""

    def detect(self, signals: Sequence[Cleaned], conditioner: Conditioner) -> list[Detection]:
        raise NotImplementedError

    def at_level(self, level: float, detection: Detection) -> Self:
        """The parameters that would move the threshold of `detection` to `level`."""
        return self

    def shortest_piece(self, rate_hz: float) -> int:
        """The fewest samples that are still a burst once one of its findings has been cut."""
        shortest_ms = max(SHORTEST_PIECE_MS, getattr(self, "shortest_ms", 0))
        return math.ceil(shortest_ms * rate_hz / 1000)


CONDITIONERS: Registry[type[Conditioner]] = Registry("emgstudio.core.detection.conditioners")
METHODS: Registry[type[Method]] = Registry("emgstudio.core.detection.methods")
