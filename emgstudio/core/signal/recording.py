"""What a file holds: channels and events on one time axis that starts at the first sample."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from emgstudio.core.foundation.errors import not_one_of
from emgstudio.core.foundation.text import localised, phrase
from emgstudio.core.signal.motion import Motion

Kind = Literal["emg", "eeg", "ecg", "trigger", "other"]
KINDS: dict[Kind, str] = {
    "emg": phrase("Muscle (EMG)"),
    "eeg": phrase("Brain (EEG)"),
    "ecg": phrase("Heart (ECG)"),
    "trigger": phrase("Trigger"),
    "other": phrase("Other"),
}
SIDES = {"": phrase("Not set"), "left": phrase("Left"), "right": phrase("Right")}
RATE_SOURCES = {
    "header": phrase("from the header"),
    "times": phrase("from the times"),
    "given": phrase("as you gave it"),
    "guess": phrase("a guess"),
    "measured": phrase("measured while recording"),
}
MICROVOLT = "µV"
UNKNOWN_UNIT = "a.u."
MICROVOLTS_IN = {"V": 1e6, "mV": 1e3, MICROVOLT: 1.0, "nV": 1e-3}


def in_full(value: float) -> str:
    """A rate or a gain, to six digits and without an exponent."""
    return localised(np.format_float_positional(value, 6, fractional=False, trim="-"))


@dataclass(frozen=True)
class Stored:
    """Samples that stay in their file until they are asked for, as those of a large one do."""

    size: int
    read: Callable[[int, int], np.ndarray]
    """Returns the samples from a start to a stop, which are both within `size`."""


@dataclass(frozen=True, eq=False, init=False)
class Channel:
    """One signal. Voltages are in µV, an unknown unit is "a.u.", and missing samples are NaN."""

    name: str
    kind: Kind
    rate_hz: float
    unit: str
    muscle: str
    side: str
    _samples: np.ndarray | Stored = field(repr=False)

    def __init__(
        self,
        name: str,
        kind: Kind,
        rate_hz: float,
        unit: str,
        samples: np.ndarray | Stored,
        muscle: str = "",
        side: str = "",
    ) -> None:
        if not isinstance(samples, Stored):
            samples = np.asarray(samples).view()
            samples.flags.writeable = False
        self.__dict__.update(name=name, kind=kind, rate_hz=float(rate_hz), unit=unit)
        self.__dict__.update(muscle=muscle, side=side, _samples=samples)

    @property
    def size(self) -> int:
        return self._samples.size

    @property
    def samples(self) -> np.ndarray:
        """All the samples. For a large file, each use reads them again."""
        return self.part(0, self.size)

    def part(self, start: int, stop: int) -> np.ndarray:
        """The samples from `start` up to `stop`, as far as they exist."""
        start = min(max(start, 0), self.size)
        stop = min(max(stop, start), self.size)
        if isinstance(self._samples, Stored):
            return self._samples.read(start, stop)
        return self._samples[start:stop]

    @property
    def duration_s(self) -> float:
        return self.size / self.rate_hz

    @property
    def is_blank(self) -> bool:
        """Whether it is empty, wholly missing or constant."""
        low, high, start, length = np.inf, -np.inf, 0, 4096
        while start < self.size and not high > low:
            part = self.part(start, start + length)
            low = np.fmin(low, np.fmin.reduce(part))
            high = np.fmax(high, np.fmax.reduce(part))
            start, length = start + length, 1 << 22
        return not high > low


@dataclass(frozen=True, order=True)
class Event:
    """A moment, or with a duration a stretch, that the file marks."""

    time_s: float
    label: str
    duration_s: float = 0.0
    source: str = ""
    """The trigger channel or label column that it comes from, if any."""
    file_label: str | None = field(default=None, compare=False, repr=False)
    """What the file calls it, where `label` is a name that the user gave it."""

    @property
    def code(self) -> str:
        """Which kind of event it is in the file, whatever it has been named since."""
        return f"{self.source} {self.label if self.file_label is None else self.file_label}".strip()

    @property
    def title(self) -> str:
        return self.code if self.file_label is None else self.label


@dataclass(frozen=True, eq=False)
class Recording:
    """Channels with distinct names, the file's events, and what the reader has to tell the user."""

    channels: tuple[Channel, ...]
    events: tuple[Event, ...] = ()
    name: str = ""
    format: str = ""
    notices: tuple[str, ...] = ()
    simulated: bool = False
    assumptions: tuple[str, ...] = ()
    """The notices that tell of a guess, which the user should confirm."""
    rate_from: str = ""
    """Where the muscles' rate came from: a key of `RATE_SOURCES`, if it is known."""
    envelopes: Mapping[str, bool] = field(default_factory=dict)
    """Whether a channel is an envelope, by name, for those of which it is known."""
    gains: Mapping[str, float] = field(default_factory=dict)
    """What reading divided each channel by, for those that a gain given for the file divides."""
    motion: Motion | None = None

    @property
    def duration_s(self) -> float:
        return max((channel.duration_s for channel in self.channels), default=0.0)

    def channel(self, name: str) -> Channel:
        for channel in self.channels:
            if channel.name == name:
                return channel
        raise not_one_of(name, (channel.name for channel in self.channels[:24]))
