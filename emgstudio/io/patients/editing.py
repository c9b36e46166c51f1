"""What a patient's record may hold, and two computers' edits of it made one."""

import re
from collections.abc import Iterable
from dataclasses import replace
from datetime import date

from emgstudio.core.foundation.errors import EditError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.io.patients.record_files import AFFECTED
from emgstudio.io.patients.records import Patient
from emgstudio.io.patients.searching import plain

EARLIEST_YEAR = 1900
_TITLES = {
    "code": phrase("Code"),
    "name": phrase("Name"),
    "birth_year": phrase("Birth year"),
    "affected": phrase("Affected side"),
}
_SIDES = {"left": phrase("Left"), "right": phrase("Right")}


def tidied(patient: Patient) -> Patient:
    """Raises `EditError` for what cannot be kept."""
    code, name = (" ".join(text.split()) for text in (patient.code, patient.name))
    year, latest = patient.birth_year, date.today().year
    if not code:
        raise EditError(tr("A patient needs a code."))
    if year is not None and not (type(year) is int and EARLIEST_YEAR <= year <= latest):
        text = tr(
            "The birth year must be from {first} to {last}.", first=EARLIEST_YEAR, last=latest
        )
        raise EditError(text)
    if patient.affected not in AFFECTED:
        raise EditError(tr("The affected side is left, right or neither."))
    return replace(patient, code=code, name=name)


def number_in(code: str) -> int:
    """Zero unless it has the form P-0001."""
    return int(found[1]) if (found := re.fullmatch(r"p-(\d{1,9})", plain(code))) else 0


def next_code(taken: Iterable[str], retired: int) -> str:
    """Never one that has been in use, since a study's table goes by code."""
    return f"P-{max([0, retired, *map(number_in, taken)]) + 1:04d}"


def check_free(code: str, taken: Iterable[str]) -> None:
    if plain(code) in map(plain, taken):
        raise EditError(tr("Another patient has the code {code}.", code=code))


def merged(before: Patient, mine: Patient, stored: Patient) -> Patient:
    """`stored` with what `mine` changed of `before`. A value that it overrules joins the notes."""
    result = replace(stored, notes=_notes(before.notes, mine.notes, stored.notes))
    for key, title in _TITLES.items():
        was, new, theirs = (getattr(one, key) for one in (before, mine, stored))
        if new != was:
            result = replace(result, **{key: new})
            if theirs not in (was, new):
                shown = tr(_SIDES[theirs]) if key == "affected" and theirs else theirs
                result = noting(result, tr(title), shown or "–")
    return result


def noting(patient: Patient, field: str, value: object) -> Patient:
    line = tr("{field}, as entered elsewhere at the same time: {value}", field=field, value=value)
    return replace(patient, notes=f"{patient.notes}\n{line}".lstrip("\n"))


def _notes(before: str, mine: str, theirs: str) -> str:
    if mine in (before, theirs):
        return theirs
    if theirs == before:
        return mine
    old = {*before.splitlines(), *mine.splitlines()}
    added = (line for line in theirs.splitlines() if line not in old)
    return "\n".join([*mine.splitlines(), *added])
