"""What a live source is, and the table of them."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from emgstudio.core.foundation.errors import EmgStudioError, SettingsError
from emgstudio.core.foundation.registry import Registry
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import MICROVOLT, MICROVOLTS_IN
from emgstudio.io.recordings.assembly import distinct
from emgstudio.io.recordings.journal.layout import Input, Mark
from emgstudio.io.recordings.source.kinds import stated_kind
from emgstudio.io.recordings.source.reader import Signal
from emgstudio.io.recordings.source.units import parse_unit

POLL_S = 0.005
"""Between looks at a source: short beside a frame of the screen, and long enough to gather."""


class Unreachable(EmgStudioError):
    """The source is not there now, and is worth another try. Any other error ends the trying."""


@dataclass(frozen=True)
class Wishes:
    rate_hz: float | None = None
    loop: bool = False
    local_network: bool = False


@dataclass(frozen=True, eq=False)
class Chunk:
    samples: np.ndarray
    """A row for each sample, and a column for each input."""
    stamps_s: np.ndarray | None = None
    """Each sample's time by the source's own clock, if it has one."""
    marks: tuple[Mark, ...] = ()
    """Counted from the chunk's first sample."""


class LiveSource(ABC):
    """Making one only checks its address. All else is called from one thread, and may wait."""

    name: ClassVar[str]
    rank: ClassVar[int]
    keeps_time: ClassVar[bool] = False
    """Whether it can lose no sample, so that however late one comes there is no gap."""

    def __init__(self, address: str, wishes: Wishes) -> None:
        self.address, self.wishes = address, wishes
        self.inputs: tuple[Input, ...] = ()
        """Known by the first chunk, and the same from then on."""
        self.unused: frozenset[str] = frozenset()
        """The names of inputs that are recorded, but neither shown nor checked at first."""
        self.rate_hz: float | None = None
        self.rate_from = "header"
        self.simulated = False
        self.has_ended = False
        self.garbled = 0
        self.notes: list[str] = []
        self.stand_in: Callable[[int], np.ndarray] | None = None
        """Gives a replay so many samples, in place of its own."""

    @abstractmethod
    def open(self) -> None:
        """Also after `close`, when the source was lost."""

    @abstractmethod
    def read(self) -> Chunk | None:
        """All that has arrived, without waiting for more."""

    def close(self) -> None:  # noqa: B027 - not every source holds something
        pass

    def rewind(self) -> None:  # noqa: B027 - only a replay can
        pass

    def play_on(self) -> None:  # noqa: B027 - only a replay can
        """From where it was last read, as if no time had passed. Any thread may, between reads."""

    def why_silent(self) -> str:
        return tr("No samples come from {source}.", source=self.address)


SOURCES: Registry[type[LiveSource]] = Registry("emgstudio.io.live.sources")


def source_of(text: str, wishes: Wishes) -> LiveSource:
    name, _, address = text.partition(":")
    if name not in SOURCES or not address.strip():
        raise SettingsError(
            tr('"{text}" is not a source. Give replay:FILE, serial:PORT or lsl:NAME.', text=text)
        )
    return SOURCES[name](address, wishes)


def inputs_of(signals: list[Signal]) -> tuple[tuple[Input, ...], np.ndarray]:
    """From what a device says of its channels; with the factors that put voltages in µV."""
    inputs, factors = [], []
    for signal, name in zip(signals, distinct([s.name for s in signals]), strict=True):
        signal.unit = parse_unit(signal.unit)
        kind, samples = stated_kind(signal), np.asarray(signal.samples)
        is_clock = len(samples) > 8 and bool((np.diff(samples) > 0).all())
        unit = MICROVOLT if signal.unit in MICROVOLTS_IN else signal.unit
        guess = kind or ("other" if is_clock and len(signals) > 1 else "emg")
        inputs.append(Input(name, unit, guess, kind_is_guess=kind is None))
        factors.append(MICROVOLTS_IN.get(signal.unit, 1.0))
    return tuple(inputs), np.array(factors)
