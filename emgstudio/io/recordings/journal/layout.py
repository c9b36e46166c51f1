"""What a live source sends besides its samples."""

from dataclasses import dataclass

from emgstudio.core.signal.recording import UNKNOWN_UNIT, Kind


@dataclass(frozen=True)
class Input:
    """One channel. Voltages are in µV."""

    name: str
    unit: str = UNKNOWN_UNIT
    kind: Kind = "emg"
    muscle: str = ""
    side: str = ""
    kind_is_guess: bool = False
    """If so, it is worked out again from the whole signal when the recording is opened."""


@dataclass(frozen=True)
class Layout:
    inputs: tuple[Input, ...]
    rate_hz: float
    rate_from: str
    """A key of `RATE_SOURCES`."""
    simulated: bool = False

    @property
    def names(self) -> list[str]:
        return [one.name for one in self.inputs]

    @property
    def units(self) -> list[str]:
        return [one.unit for one in self.inputs]

    @property
    def kinds(self) -> list[Kind]:
        return [one.kind for one in self.inputs]


@dataclass(frozen=True)
class Mark:
    """An event at a sample, so that it stays there when the rate is measured better."""

    label: str
    at_sample: float
    duration_s: float = 0.0
    source: str = ""
