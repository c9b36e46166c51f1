"""Patients and visits as plain values. Home shows them before anything heavy is loaded."""

from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from emgstudio.core.foundation.errors import EditError, ReadError
from emgstudio.core.foundation.text import phrase

THIS_VISIT = phrase("this visit")
"""The source of a visit's references. A file's name could hold the patient's."""


@dataclass(frozen=True)
class Patient:
    id: str
    """Names its folder, and says nothing about the person."""
    code: str
    name: str = ""
    birth_year: int | None = None
    affected: str = ""
    """The side: "left", "right" or nothing."""
    notes: str = ""
    last_visit: date | None = field(default=None, compare=False)
    """Given in the list of patients; it is no part of the record."""


@dataclass(frozen=True)
class Filed:
    """A recording in a visit."""

    name: str
    """Of the file to open. For a simulation that is its review."""
    sha256: str
    id: str = ""
    """Names its folder, so that two files of one name are apart."""
    content: str = ""
    """The SHA-256 of the file with the samples, since two patients' headers can be alike."""
    simulation: str = ""
    """Such as "simulation:walk?seed=2", if it is one."""

    @property
    def title(self) -> str:
        return self.name.removesuffix(".review.json") if self.simulation else self.name


@dataclass(frozen=True)
class Visit:
    id: str
    day: date
    recordings: tuple[Filed, ...] = ()
    mvc: tuple[Filed, ...] = ()
    """Those of `recordings` that its MVC references are measured in."""


@dataclass(frozen=True)
class Damaged:
    """A record that cannot be read, and is left as it is."""

    patient_id: str
    path: Path
    problem: str


class ClinicMissingError(ReadError):
    """The folder of patients is not there, as when a drive is unplugged."""


class NewerRecordError(ReadError):
    """It was saved by a later release, and must be left as it is."""


class FiledElsewhereError(EditError):
    """The same samples are filed under the patient with `code`."""

    def __init__(self, text: str, code: str = "") -> None:
        super().__init__(text)
        self.code = code
