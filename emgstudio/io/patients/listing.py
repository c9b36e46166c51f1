"""The list of patients: a cache of the records, kept inside the folder since it holds names."""

import contextlib
import hashlib
import json
import os
import shutil
import time
from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import NamedTuple

from emgstudio.core.foundation.errors import ReadError, WriteError
from emgstudio.core.foundation.progress import Progress
from emgstudio.core.foundation.text import tr
from emgstudio.io.patients import record_files as files
from emgstudio.io.patients.records import Patient
from emgstudio.io.patients.shared_lock import shared_lock
from emgstudio.io.storage.atomic import write_bytes

_NAME, _CHANGING = "patients.json", ".changing"
_HEAD = b'{"format": "emgstudio-patient-list", "version": 1, "sha256": "%s", "patients":\n'
SETTLED_S = 3.0
"""Some disks keep times to 2 s, so a record this new could change again and look the same."""
MARK = 16
"""How much of a recording's content is kept, to know which patients to look at."""


class Entry(NamedTuple):
    stamp: str
    """Of the sizes and times of the records. Empty if they must be read again."""
    code: str
    name: str = ""
    birth_year: int | None = None
    affected: str = ""
    notes: str = ""
    last_visit: str = ""
    contents: str = ""
    damaged: str = ""
    """The names of the files that cannot be read."""


Entries = dict[str, Entry]


def listed(entries: Entries) -> list[Patient]:
    """The latest visit first, after those who have had none yet."""
    rows = sorted(entries.items(), key=lambda row: row[1].code)
    rows.sort(key=lambda row: row[1].last_visit or "~", reverse=True)
    return [
        Patient(key, *e[1:6], date.fromisoformat(e.last_visit) if e.last_visit else None)
        for key, e in rows
        if files.PATIENT not in e.damaged
    ]


def whereabouts(path: Path) -> str:
    """A filed recording's code and date, since its folders say nothing. Empty for a lone file."""
    if not (folders := files.filed_folders(path)):
        return ""
    _, visit, patient, _ = folders
    try:
        day = files.read_visit(patient / f"{visit.name}.json").day
        return f"{files.read_patient(patient).code} · {day}"
    except ReadError:
        return tr("a patient whose record cannot be read")


def cached(clinic: Path) -> Entries | None:
    """None if there is none, or it is damaged or another release's."""
    try:
        head, _, body = (clinic / files.CACHE / _NAME).read_bytes().partition(b"\n")
    except OSError:
        return None
    if head + b"\n" != _HEAD % hashlib.sha256(body).hexdigest().encode():
        return None
    return {key: Entry._make(row) for key, row in json.loads(body[:-1]).items()}


def current(clinic: Path, entries: Entries | None = None) -> Entries:
    """With every change made through a `Clinic`, even by a process that was killed making it."""
    entries, changing = entries or cached(clinic) or {}, _changing(clinic)
    found = {
        key: _read(clinic / key, entries.get(key))
        if key in changing or key not in entries
        else entries[key]
        for key in files.patient_ids(clinic)
    }
    return {key: entry for key, entry in found.items() if entry}


def refreshed(clinic: Path, progress: Progress) -> Entries:
    """Every record is looked at, with no lock held; only those that changed are read."""
    before, keys = cached(clinic), files.patient_ids(clinic)
    entries: Entries = {}
    for done, key in enumerate(keys):
        if done % 50 == 0:
            progress(done / len(keys))
        entry = (before or {}).get(key)
        if not (entry and entry.stamp and not entry.damaged and entry.stamp == _stamp(clinic, key)):
            entry = _read(clinic / key, entry)
        if entry:
            entries[key] = entry
    if entries != (before or {}) or _changing(clinic):
        with contextlib.suppress(WriteError), shared_lock(clinic):  # a backup may be read-only
            meanwhile = cached(clinic) or {}
            entries |= {k: e for k, e in meanwhile.items() if e != (before or {}).get(k)}
            entries = {k: entries[k] for k in files.patient_ids(clinic) if k in entries}
            _save(clinic, entries)
            if _changing(clinic):
                _update(clinic)
    return entries


@contextlib.contextmanager
def changing(clinic: Path, patient_id: str) -> Iterator[None]:
    """Holds the lock while a patient's records change, and then brings the list up to date."""
    with shared_lock(clinic):
        cache = clinic / files.CACHE
        cache.mkdir(exist_ok=True)
        (cache / f"{patient_id}{_CHANGING}").touch()
        try:
            yield
        finally:
            with contextlib.suppress(OSError, WriteError):  # the mark stays, and tells of it
                _update(clinic)


def _update(clinic: Path) -> None:
    """Under the lock. No name of someone deleted stays, even in a killed process's draft."""
    cache = clinic / files.CACHE
    try:
        _save(clinic, current(clinic))
    except WriteError:
        (cache / _NAME).unlink(missing_ok=True)
    for path in cache.iterdir():
        if path.is_dir():
            shutil.rmtree(path)
        elif path.name != _NAME:
            path.unlink()


def _changing(clinic: Path) -> set[str]:
    return {path.stem for path in (clinic / files.CACHE).glob(f"*{_CHANGING}")}


def _save(clinic: Path, entries: Entries) -> None:
    body = json.dumps(entries).encode() + b"}"
    (clinic / files.CACHE).mkdir(exist_ok=True)
    head = _HEAD % hashlib.sha256(body).hexdigest().encode()
    write_bytes(clinic / files.CACHE / _NAME, head + body)


def _stamp(clinic: Path, key: str) -> str:
    try:
        with os.scandir(clinic / key) as found:
            stats = [(one.name, one.stat()) for one in found if one.name.endswith(".json")]
    except OSError:
        return ""
    if any(abs(time.time() - stat.st_mtime) < SETTLED_S for _, stat in stats):
        return ""
    marks = sorted((name, stat.st_size, stat.st_mtime_ns) for name, stat in stats)
    return hashlib.sha256(repr(marks).encode()).hexdigest()[:MARK]


def _read(folder: Path, earlier: Entry | None) -> Entry | None:
    stamp = _stamp(folder.parent, folder.name)
    try:
        visits, damaged = files.read_visits(folder)
    except (FileNotFoundError, NotADirectoryError):
        return None
    except OSError:
        visits, damaged = [], []
    try:
        patient = files.read_patient(folder)
    except ReadError:
        patient = Patient(folder.name, earlier.code if earlier else "")  # the code stays taken
        damaged.append(folder / files.PATIENT)
    return Entry(
        stamp,
        patient.code,
        patient.name,
        patient.birth_year,
        patient.affected,
        patient.notes,
        visits[-1].day.isoformat() if visits else "",
        " ".join(filed.content[:MARK] for visit in visits for filed in visit.recordings),
        " ".join(path.name for path in damaged),
    )
