"""Where each record is, and its JSON. docs/patients.md describes the formats."""

import contextlib
import json
import os
import re
import secrets
from collections.abc import Callable, Iterator, Sequence
from datetime import date
from pathlib import Path
from typing import Any, TypeVar

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.io.patients.records import Filed, NewerRecordError, Patient, Visit
from emgstudio.io.storage.atomic import cannot_write, write_bytes

T = TypeVar("T")
VERSION = 1
CLINIC, PATIENT, CACHE = "emgstudio-clinic.json", "patient.json", ".cache"
AFFECTED = ("", "left", "right")
PATIENT_FIELDS = ("code", "name", "birth_year", "affected", "notes")
_ID = re.compile(r"[pvr]-[0-9a-f]{12}")


def new_id(kind: str) -> str:
    """Random, so that two computers need not agree on it. `kind` is "p", "v" or "r"."""
    return f"{kind}-{secrets.token_hex(6)}"


def is_id(text: str, kind: str) -> bool:
    return text.startswith(kind) and bool(_ID.fullmatch(text))


def filed_folders(path: Path) -> Sequence[Path]:
    """Those of the recording, the visit, the patient and the clinic; none for a lone file."""
    folders = path.parents[:4]
    return (
        folders if len(folders) == 4 and all(map(is_id, (f.name for f in folders), "rvp")) else ()
    )


def patient_ids(clinic: Path) -> list[str]:
    return [name for name in os.listdir(clinic) if is_id(name, "p")]  # noqa: PTH208 - quicker


def is_visit_file(name: str) -> bool:
    return name.endswith(".json") and is_id(name.removesuffix(".json"), "v")


@contextlib.contextmanager
def writing_in(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise cannot_write(folder, error) from error


@contextlib.contextmanager
def unless_newer() -> Iterator[None]:
    """Passes over a damaged record, but not over one of a later release."""
    try:
        yield
    except ReadError as error:
        if isinstance(error, NewerRecordError):
            raise


def check_clinic(folder: Path) -> None:
    _read(folder / CLINIC, "clinic", lambda _: None)


def mark_clinic(folder: Path) -> None:
    if not (folder / CLINIC).exists():
        _write(folder / CLINIC, "clinic", {})


def retired_number(folder: Path) -> int:
    """The highest number of a code such as P-0001 that a patient had, and has no longer."""
    with unless_newer():
        number = _read(folder / CLINIC, "clinic", lambda top: top.get("retired_number"))
        return number if type(number) is int else 0
    return 0


def retire_number(folder: Path, number: int) -> None:
    """Under the lock."""
    if number > retired_number(folder):
        _write(folder / CLINIC, "clinic", {"retired_number": number})


def read_patient(folder: Path) -> Patient:
    def convert(top: dict[str, Any]) -> Patient:
        code, name, notes = (_text(top[key]) for key in ("code", "name", "notes"))
        year = top["birth_year"]
        if not code or top["affected"] not in AFFECTED or type(year) not in (int, type(None)):
            raise ValueError
        return Patient(folder.name, code, name, year, top["affected"], notes)

    return _read(folder / PATIENT, "patient", convert)


def write_patient(folder: Path, patient: Patient) -> None:
    _write(folder / PATIENT, "patient", {key: getattr(patient, key) for key in PATIENT_FIELDS})


def read_visit(path: Path) -> Visit:
    def convert(top: dict[str, Any]) -> Visit:
        recordings = tuple(map(_to_filed, top["recordings"]))
        mvc = tuple(filed for filed in recordings if filed.id in top["mvc"])
        return Visit(path.stem, date.fromisoformat(top["day"]), recordings, mvc)

    return _read(path, "visit", convert)


def write_visit(folder: Path, visit: Visit) -> None:
    fields = {
        "day": visit.day.isoformat(),
        "recordings": [vars(filed) for filed in visit.recordings],
        "mvc": [filed.id for filed in visit.mvc],
    }
    _write(folder / f"{visit.id}.json", "visit", fields)


def read_visits(folder: Path) -> tuple[list[Visit], list[Path]]:
    """A patient's, oldest first, and the files of those that cannot be read."""
    visits, damaged = [], []
    for path in sorted(path for path in folder.iterdir() if is_visit_file(path.name)):
        try:
            visits.append(read_visit(path))
        except ReadError:
            damaged += [path] if path.exists() else []
    return sorted(visits, key=lambda visit: visit.day), damaged


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError
    return value


def _to_filed(fields: dict[str, Any]) -> Filed:
    filed = Filed(
        *(_text(fields[key]) for key in ("name", "sha256", "id", "content", "simulation"))
    )
    # Both become parts of a path, which has to stay inside the visit.
    if (
        not is_id(filed.id, "r")
        or filed.name in ("", ".", "..")
        or re.search(r"[/\\\0]", filed.name)
    ):
        raise ValueError
    return filed


def _write(path: Path, kind: str, fields: dict[str, Any]) -> None:
    top = {"format": f"emgstudio-{kind}", "version": VERSION} | fields
    text = json.dumps(top, indent=1, ensure_ascii=False) + "\n"
    write_bytes(path, text.encode(errors="backslashreplace"))


def _read(path: Path, kind: str, convert: Callable[[dict[str, Any]], T]) -> T:
    """Its errors never quote the record, since they may end in a log."""
    name = path.name if kind == "clinic" else f"{path.parent.name}/{path.name}"
    try:
        top = json.loads(path.read_bytes())
        if top["format"] != f"emgstudio-{kind}":
            raise ValueError
        if top["version"] <= VERSION:
            return convert(top)
    except OSError as error:
        text = tr("The record {name} cannot be read: {cause}.", name=name, cause=error.strerror)
        raise ReadError(text) from None
    except (ValueError, TypeError, KeyError, RecursionError):
        text = tr("The record {name} is damaged. Restore it from a backup.", name=name)
        raise ReadError(text) from None
    raise NewerRecordError(
        tr(
            "The record {name} was saved by a newer EMG Studio. Update to open it; it has not "
            "been changed.",
            name=name,
        )
    )
