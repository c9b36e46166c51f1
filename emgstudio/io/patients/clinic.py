"""A folder of patients, and everything that changes it. Listing loads nothing heavy."""

import contextlib
import os
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date
from pathlib import Path

from emgstudio.core.foundation.errors import EditError, ReadError, WriteError
from emgstudio.core.foundation.progress import Progress, no_progress
from emgstudio.core.foundation.text import tr
from emgstudio.io.patients import editing, forgetting, listing, searching
from emgstudio.io.patients import record_files as files
from emgstudio.io.patients.records import (
    ClinicMissingError,
    Damaged,
    Filed,
    FiledElsewhereError,
    Patient,
    Visit,
)
from emgstudio.io.storage.atomic import replacing
from emgstudio.io.storage.file_names import reachable

_DEEPEST = 200
"""Room for the longest path inside the folder."""


class Clinic:
    """It keeps nothing in memory, so any thread may use it. Errors are `EmgStudioError`s.

    A folder that is `established` must have been a clinic's already: an unplugged share can
    leave an empty folder in its place.
    """

    search = staticmethod(searching.search)

    def __init__(self, folder: str | os.PathLike[str], established: bool = False) -> None:
        self.folder = Path(folder).absolute()
        self._root = reachable(self.folder, _DEEPEST)
        self._is_established = established

    def check(self) -> None:
        """Raises `ClinicMissingError`, or `NewerRecordError` for a later release's folder."""
        with self._reading():
            if (self._root / files.CLINIC).exists():
                self._is_established = True
                with files.unless_newer():  # no patient's record depends on it
                    files.check_clinic(self._root)
            elif not files.patient_ids(self._root) and self._is_established:
                raise FileNotFoundError

    def patients(self) -> list[Patient]:
        """From the cache, which may lack what `refresh` finds. The latest visit comes first."""
        self.check()
        with self._reading():
            entries = listing.cached(self._root)
            return (
                listing.listed(listing.current(self._root, entries)) if entries else self.refresh()
            )

    def refresh(self, progress: Progress = no_progress) -> list[Patient]:
        """As `patients`, having looked at every record. It finishes a deletion cut short."""
        self.check()
        with self._reading():
            entries = listing.refreshed(self._root, progress)
            with contextlib.suppress(WriteError):
                forgetting.empty_bin(self._root)
            forgetting.forget_deleted(self._root.resolve())
        return listing.listed(entries)

    def damaged(self, patient_id: str | None = None) -> list[Damaged]:
        """One patient's unreadable records, or everyone's as of the last `refresh`."""
        self.check()
        found = []
        with self._reading():
            entries = {} if patient_id else listing.current(self._root)
            for key in [patient_id] if patient_id else [k for k in entries if entries[k].damaged]:
                folder = self.folder_of(key)
                for path in (folder / files.PATIENT, *files.read_visits(folder)[1]):
                    try:
                        is_visit = files.is_visit_file(path.name)
                        files.read_visit(path) if is_visit else files.read_patient(folder)
                    except ReadError as error:
                        found.append(Damaged(key, path, str(error)))
        return found

    def folder_of(self, patient_id: str) -> Path:
        if not (files.is_id(patient_id, "p") and (self._root / patient_id).is_dir()):
            self.check()
            raise ReadError(tr("That patient is no longer in the folder."))
        return self._root / patient_id

    def patient(self, patient_id: str) -> Patient:
        return files.read_patient(self.folder_of(patient_id))

    def next_code(self) -> str:
        """To show in a form. Another computer may take it first, unlike with `add_patient()`."""
        self.check()
        with self._reading():
            return editing.next_code(self._codes(), files.retired_number(self._root))

    def add_patient(
        self,
        code: str = "",
        name: str = "",
        birth_year: int | None = None,
        affected: str = "",
        notes: str = "",
    ) -> Patient:
        """With no code, it gets the one after the highest there has been of the form P-0001."""
        key = files.new_id("p")
        with self._changing(key):
            taken = self._codes()
            code = code.strip() or editing.next_code(taken, files.retired_number(self._root))
            patient = editing.tidied(Patient(key, code, name, birth_year, affected, notes))
            editing.check_free(patient.code, taken)
            files.mark_clinic(self._root)
            # In the cache's folder, where the draft of a process that is killed gets cleared.
            draft = self._root / files.CACHE / key
            draft.mkdir()
            files.write_patient(draft, patient)
            draft.rename(self._root / key)
        self._is_established = True
        return patient

    def save_patient(self, before: Patient, after: Patient) -> Patient:
        """Keep what `after` changes of `before`, and return the record with others' changes too."""
        with self._changing(before.id):
            stored = self.patient(before.id)
            patient = editing.merged(before, editing.tidied(after), stored)
            if searching.plain(patient.code) != searching.plain(stored.code):
                editing.check_free(patient.code, self._codes())
                files.retire_number(self._root, editing.number_in(stored.code))
            files.write_patient(self.folder_of(before.id), patient)
        return patient

    def delete_patient(self, patient_id: str) -> None:
        """With the caches, and the copies of their reviews in the user's own data folder."""
        with self._changing(patient_id):
            folder = self.folder_of(patient_id)
            with files.unless_newer():
                files.read_patient(folder)
            entries = listing.current(self._root)
            if entry := entries.pop(patient_id, None):
                files.retire_number(self._root, editing.number_in(entry.code))
            others = [entry.contents for entry in entries.values()]
            own = [
                filed.sha256
                for visit in self.visits(patient_id)
                for filed in visit.recordings
                if filed.content == filed.sha256 and not filed.simulation
                if not any(filed.content[: listing.MARK] in contents for contents in others)
            ]
            forgetting.discard(self._root, folder, own)
        forgetting.empty_bin(self._root)

    def export_patient(
        self, patient_id: str, target: Path, with_identity: bool, progress: Progress = no_progress
    ) -> list[str]:
        """Into a new folder, which opens as a clinic of one. Returns what the user must be told."""
        from emgstudio.io.patients.exporting import check_place, write_export

        check_place(target := Path(target), self.folder)
        with replacing(target) as draft:
            return write_export(self.folder_of(patient_id), draft, with_identity, progress)

    def visits(self, patient_id: str) -> list[Visit]:
        """Oldest first, without those that are `damaged`."""
        with self._reading():
            return files.read_visits(self.folder_of(patient_id))[0]

    def visit(self, patient_id: str, visit_id: str) -> Visit:
        path = self.folder_of(patient_id) / f"{visit_id}.json"
        if not (files.is_id(visit_id, "v") and path.exists()):
            raise ReadError(tr("That visit is no longer in the folder."))
        return files.read_visit(path)

    def add_visit(self, patient_id: str, day: date) -> Visit:
        visit = Visit(files.new_id("v"), _plain_day(day))
        with self._changing(patient_id):
            self.patient(patient_id)
            files.write_visit(self.folder_of(patient_id), visit)
        return visit

    def set_day(
        self, patient_id: str, visit_id: str, day: date, before: date | None = None
    ) -> Visit:
        """If someone else has changed it from `before`, their day joins the patient's notes."""
        with self._changing(patient_id):
            visit, folder = self.visit(patient_id, visit_id), self.folder_of(patient_id)
            if before and visit.day not in (before, day):
                field = tr("The day of the visit of {day}", day=day.isoformat())
                noted = editing.noting(self.patient(patient_id), field, visit.day.isoformat())
                files.write_patient(folder, noted)
            files.write_visit(folder, visit := replace(visit, day=_plain_day(day)))
        return visit

    def mark_mvc(self, patient_id: str, visit_id: str, filed: Filed, is_mvc: bool = True) -> Visit:
        with self._changing(patient_id):
            visit = self.visit(patient_id, visit_id)
            mvc = (f for f in visit.recordings if (is_mvc if f.id == filed.id else f in visit.mvc))
            files.write_visit(self.folder_of(patient_id), visit := replace(visit, mvc=tuple(mvc)))
        return visit

    def remove_visit(self, patient_id: str, visit_id: str, seen: Visit | None = None) -> None:
        """With its recordings. It is refused if it has gained any since it was `seen`."""
        with self._changing(patient_id):
            visit, folder = self.visit(patient_id, visit_id), self.folder_of(patient_id)
            if seen and not {*visit.recordings} <= {*seen.recordings}:
                raise EditError(tr("Recordings were added to this visit meanwhile, so it is kept."))
            (folder / f"{visit_id}.json").unlink()
            forgetting.discard(self._root, folder / visit_id)
        forgetting.empty_bin(self._root)

    def path_of(self, patient_id: str, visit_id: str, filed: Filed) -> Path:
        """What to open."""
        return self._root / patient_id / visit_id / filed.id / filed.name

    def file_recordings(
        self,
        patient_id: str,
        visit_id: str,
        paths: Iterable[str | os.PathLike[str]],
        progress: Progress = no_progress,
        allow_elsewhere: bool = False,
    ) -> list[Filed]:
        """Copy in all of them or none, with their companions, reviews and pooled walks.

        One that the visit has already is left as it is there. Raises `FiledElsewhereError` if
        another patient has the same samples, unless that is allowed.
        """
        from emgstudio.io.patients import copying

        patient, visit = self.patient(patient_id), self.visit(patient_id, visit_id)
        folder = self.folder_of(patient_id)
        arrivals = copying.planned(paths, patient, visit, lambda share: progress(0.5 * share))
        new = [one for one in arrivals if one.filed not in visit.recordings]
        if not allow_elsewhere:
            self.refresh(lambda _: progress(0.5))
            self._check_not_elsewhere(patient_id, [one.filed for one in new])
        with (
            copying.staged(new, arrivals, folder, lambda share: progress(0.5 + share / 2)) as stage,
            self._changing(patient_id),
        ):
            visit = self.visit(patient_id, visit_id)
            present = {filed.content for filed in visit.recordings}
            added = [one.filed for one in new if one.filed.content not in present]
            if not allow_elsewhere:
                self._check_not_elsewhere(patient_id, added)
            (folder / visit_id).mkdir(exist_ok=True)
            for filed in added:
                (stage / filed.id).rename(folder / visit_id / filed.id)
            visit = replace(visit, recordings=(*visit.recordings, *added))
            files.write_visit(folder, visit)
        contents = {one.filed.content for one in arrivals}
        return [filed for filed in visit.recordings if filed.content in contents]

    def remove_recording(self, patient_id: str, visit_id: str, filed: Filed) -> Visit:
        """The filed copy is deleted with its reviews; the original is not touched."""
        with self._changing(patient_id):
            visit, folder = self.visit(patient_id, visit_id), self.folder_of(patient_id)
            if filed in visit.recordings:
                kept = tuple(one for one in visit.recordings if one != filed)
                mvc = tuple(one for one in visit.mvc if one != filed)
                files.write_visit(folder, visit := replace(visit, recordings=kept, mvc=mvc))
                forgetting.discard(self._root, folder / visit_id / filed.id)
        forgetting.empty_bin(self._root)
        return visit

    def holders_of(self, content: str) -> list[str]:
        """The ids of the patients who, by the list, have a recording with these samples."""
        self.check()
        with self._reading():
            entries = listing.current(self._root)
        return [key for key, entry in entries.items() if content[: listing.MARK] in entry.contents]

    def _check_not_elsewhere(self, patient_id: str, recordings: list[Filed]) -> None:
        for key, entry in listing.current(self._root).items():
            for filed in recordings:
                if key != patient_id and filed.content[: listing.MARK] in entry.contents:
                    code = entry.code or key
                    text = tr("{name} is already filed under {code}.", name=filed.title, code=code)
                    raise FiledElsewhereError(text, code)

    def _codes(self) -> list[str]:
        return [entry.code for entry in listing.current(self._root).values()]

    @contextlib.contextmanager
    def _changing(self, patient_id: str) -> Iterator[None]:
        self.check()
        if not files.is_id(patient_id, "p"):
            raise ReadError(tr("That patient is no longer in the folder."))
        if not listing.cached(self._root):
            self.refresh()  # rebuilding the list is too slow to do under the lock
        with listing.changing(self._root, patient_id):
            yield

    @contextlib.contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except OSError:
            text = tr(
                "The folder of patients, {path}, cannot be reached. Connect its drive, or choose "
                "the folder again.",
                path=self.folder,
            )
            raise ClinicMissingError(text) from None


def _plain_day(day: date) -> date:
    """A `datetime` passes for a date, but would be stored as what no date is read from."""
    return date(day.year, day.month, day.day)
