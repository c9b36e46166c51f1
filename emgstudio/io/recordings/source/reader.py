"""What a reader is given, what it gives back, and the table of readers."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.progress import Progress, no_progress
from emgstudio.core.foundation.registry import Registry
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.motion import Motion
from emgstudio.core.signal.recording import UNKNOWN_UNIT, Event, Kind, Stored
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.recordings.source.questions import Question

SIMULATED_MARK = "Simulated-by-EMG-Studio"


@dataclass
class Signal:
    """A channel as its file gives it. What is None is worked out, or asked for, afterwards."""

    name: str
    samples: np.ndarray | Stored
    rate_hz: float | None
    unit: str = UNKNOWN_UNIT
    kind: Kind | None = None
    description: str = ""
    muscle: str = ""
    side: str = ""
    """If the file states it, and then its name has no say in the side or the muscle."""


@dataclass
class Preview:
    """What the import dialog shows and asks about, even if the reading fails."""

    rows: list[list[str]] = field(default_factory=list)
    columns: list[str] = field(default_factory=list)
    channels: list[str] = field(default_factory=list)
    time_unit: str | None = None
    """What a column of times without a unit was taken to be in."""
    rate_lines: list[str] = field(default_factory=list)
    """Of a file that gave no rate, the header's lines that hold a frequency."""
    companions: list[Path] = field(default_factory=list)
    decimal_unclear: bool = False
    questions: list[Question] = field(default_factory=list)


@dataclass
class Source:
    """A file being read. A reader adds its events and notices here, and returns its signals."""

    path: Path
    head: bytes
    answers: Answers = field(default_factory=Answers)
    progress: Progress = no_progress
    format: str = ""
    events: list[Event] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    preview: Preview = field(default_factory=Preview)
    simulated: bool = False
    header: list[str] = field(default_factory=list)
    """Lines of a header whose layout is not known, which may state more than was understood."""
    closes_skips: bool = False
    """Whether rows go end to end where a clock of unconfirmed unit skips; see `rows_of_stutter`."""
    rate_from: str = "header"
    envelopes: dict[str, bool] = field(default_factory=dict)
    gains: dict[str, float] = field(default_factory=dict)
    motion: Motion | None = None

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower()

    def tell(self, notice: str) -> None:
        if notice not in self.notices:
            self.notices.append(notice)

    def assume(self, notice: str) -> None:
        """Tell of a guess, which the window asks the user to confirm."""
        self.tell(notice)
        if notice not in self.assumptions:
            self.assumptions.append(notice)

    def ask(self, question: Question) -> None:
        """Tell of a guess whose other answers are known."""
        self.assume(question.text)
        if question.topic not in [asked.topic for asked in self.preview.questions]:
            self.preview.questions.append(question)

    def tell_length(self, stated_s: float, present_s: float) -> None:
        text = tr(
            "Its header promises {stated:g} s but the file holds {present:g} s, which is what "
            "was read.",
            stated=stated_s,
            present=present_s,
        )
        self.tell(text)

    def tell_gaps(self, count: int, first_s: float, missing: int) -> None:
        text = tr(
            "Gaps in time: {count}, the first at {at:.3f} s. They span {missing} samples, and what "
            "follows each keeps its true time.",
            count=count,
            at=first_s,
            missing=missing,
        )
        self.tell(text)

    def tell_blocks(self, count: int) -> None:
        self.tell(tr("Its clock starts again; the {count} blocks are put end to end.", count=count))

    def assume_same_rate(self, name: str, rows: int, total: int) -> None:
        """Of a signal that ends early, and so may be a slower one."""
        text = tr(
            '"{name}" ends after {rows} of the {total} rows. It is read at the rate of the '
            "others; if it was sampled more slowly, its times are wrong.",
            name=name,
            rows=rows,
            total=total,
        )
        self.assume(text)

    def companion(self, name: str) -> Path:
        """A file that the header names. It has to be in the header's own folder."""
        folder = self.path.parent
        if any(mark in name for mark in "/\\:\0") or name in ("", ".", ".."):
            raise ReadError(tr('It refers to "{name}", which is outside its folder.', name=name))
        # Files written on Windows do not mind letter case.
        same = (p for p in sorted(folder.iterdir()) if p.name.casefold() == name.casefold())
        path = folder / name if (folder / name).exists() else next(same, None)
        if path is None or not path.is_file():
            raise ReadError(
                tr('It needs "{name}" in the same folder, and that is missing.', name=name)
            )
        if path.resolve().parent not in (folder.resolve(), self.path.resolve().parent):
            raise ReadError(tr('It refers to "{name}", which is outside its folder.', name=name))
        self.preview.companions.append(path)
        return path


@dataclass(frozen=True)
class Reader:
    name: str
    rank: int
    """Readers are asked in this order whether they recognise a file."""
    suffixes: tuple[str, ...]
    recognises: Callable[[Source], bool]
    read: Callable[[Source], list[Signal]]


READERS: Registry[Reader] = Registry("emgstudio.io.recordings.readers")
