"""Whose report it is, and of which day."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date

from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.signal.recording import SIDES
from emgstudio.core.tasks.outcome import Dated

HEADING_FIELDS = {
    "clinic": phrase("Clinic"), "patient": phrase("Patient"), "id": phrase("Record number"),
    "date": phrase("Date of the visit"), "clinician": phrase("Clinician"),
    "notes": phrase("Comment"),
}  # fmt: skip


@dataclass(frozen=True)
class Filed:
    """What a recording's filing tells. None of it is for the review, which may travel alone."""

    code: str
    name: str
    birth_year: int | None
    day: date
    visit: str
    earlier: Sequence[Dated] = ()
    """The outcomes of the patient's visits before this one."""
    problems: Sequence[str] = ()
    """Why any of those could not be had."""

    @property
    def heading(self) -> dict[str, str]:
        return {"patient": self.name, "date": self.day.isoformat()}


def patient_fields(
    heading: Mapping[str, str], filed: Filed | None, affected: str
) -> list[tuple[str, str]]:
    """A patient or a date that is not known is said not to be: the reader will look for it."""
    name, code = heading.get("patient", ""), filed.code if filed else ""
    fields = [
        (tr("Patient"), name or code or tr("not given")),
        (tr("Date of the visit"), heading.get("date") or tr("not given")),
        (tr("Code"), code if name else ""),
        (tr("Record number"), heading.get("id", "")),
        (tr("Year of birth"), str(filed.birth_year or "") if filed else ""),
        (tr("Affected side"), tr(SIDES[affected]) if affected else ""),
    ]
    return [(title, text) for title, text in fields if text]
