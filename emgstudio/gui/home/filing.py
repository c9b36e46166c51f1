"""Putting recordings under a patient: dropped or chosen files, or the one that is open."""

import contextlib
import threading
from collections.abc import Callable
from datetime import date
from pathlib import Path
from typing import NamedTuple

from PySide6.QtWidgets import QProgressDialog

from emgstudio.core.foundation.errors import Cancelled, EditError, EmgStudioError
from emgstudio.core.foundation.progress import Progress, no_progress
from emgstudio.core.foundation.text import tr
from emgstudio.core.tasks.assessing import with_task
from emgstudio.gui.document.opening_task import opening_task
from emgstudio.gui.home.day_dialog import FilingDayDialog
from emgstudio.gui.home.desk import Bookmark, Desk
from emgstudio.gui.home.folder_dialog import needed_clinic
from emgstudio.gui.home.page_parts import confirm, who
from emgstudio.gui.home.patient_dialog import new_patient
from emgstudio.gui.home.patient_list import PatientList
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.prompts import Dialog, reporting_errors
from emgstudio.gui.kit.widgets import ask, button, label, row
from emgstudio.gui.live.takes import is_of_demo
from emgstudio.io.patients.clinic import Clinic
from emgstudio.io.patients.records import Filed, FiledElsewhereError, Patient, Visit
from emgstudio.io.reviews.opening import Opened, Request, open_reviewed


class _Copied(NamedTuple):
    visit_id: str
    added: list[Filed]
    remarks: list[str]


class PatientChoice(Dialog):
    def __init__(self, desk: Desk, clinic: Clinic, about: str = "") -> None:
        patients = clinic.patients()
        super().__init__(desk.window, tr("File under a patient"))
        self._desk, self._clinic = desk, clinic
        self.bookmark: Bookmark | None = None
        self.patients = PatientList()
        self.patients.show_patients(patients, tr("No patients yet."))
        about = about or tr(
            "The recording is copied with your corrections, and you carry on in the copy. The "
            "original stays where it is."
        )
        self.lay_out(
            tr("Choose"),
            label(about, wrap=True),
            row(self.patients.search, button(tr("New patient…"), self._add)),
            self.patients,
        )
        self.patients.chosen.connect(self._take)
        self.patients.search.setFocus()
        self.resize(760, 440)

    def accept(self) -> None:
        self.patients.choose()

    def _take(self, patient: Patient) -> None:
        self.bookmark = Bookmark(self._clinic, patient.id)
        super().accept()

    def _add(self) -> None:
        if bookmark := new_patient(self._desk, self):
            self.bookmark = bookmark
            super().accept()


def add_recordings(desk: Desk, bookmark: Bookmark, paths: list[str]) -> None:
    """The patient's page shows while they are copied."""
    if paths and (visits := _ask_days(desk, bookmark, paths)):
        desk.pages.show_page(bookmark)
        for day, own in visits.items():
            _add_to_visit(desk, bookmark, day, own)


def _add_to_visit(desk: Desk, bookmark: Bookmark, day: date, paths: list[str]) -> None:
    def done(copied: _Copied) -> None:
        bookmark.row = copied.added[0].id if copied.added else copied.visit_id
        preferences.forget_recent(*paths)  # so that it is the filed copy that is opened again
        desk.changed.emit()
        if copied.remarks:
            ask(desk.window, "\n".join(copied.remarks), warning=False)

    def refused(error: EmgStudioError) -> None:
        if _may_go_on(desk, error):
            start(True)

    def start(allow_elsewhere: bool) -> None:
        desk.change(
            lambda progress: _copy(bookmark, day, paths, progress, allow_elsewhere),
            done,
            tr("Copying the recordings"),
            refused,
        )

    start(False)


def file_open_recording(desk: Desk, opened: Opened, is_saved: Callable[[], bool]) -> None:
    """The window then closes it and opens the copy, so that no edit can go to the original."""
    bookmark, original = None, opened.parts[0].path
    with reporting_errors(desk.window):
        if (clinic := needed_clinic(desk, desk.window)) is not None:
            choice = PatientChoice(desk, clinic)
            bookmark = choice.bookmark if choice.run() else None
    if not (bookmark and (visits := _ask_days(desk, bookmark, [original])) and is_saved()):
        return
    (day,) = visits
    # By its review, which may be a copy, or saved elsewhere than the recording would look.
    store = opened.store
    by_review = store.exists and not store.is_set_aside and not opened.rater
    source = str(store.path) if by_review else original
    copied = _copy_while_waiting(desk, bookmark, day, source, allow_elsewhere=False)
    if isinstance(copied, EmgStudioError) and _may_go_on(desk, copied):
        copied = _copy_while_waiting(desk, bookmark, day, source, allow_elsewhere=True)
        if isinstance(copied, EmgStudioError):
            ask(desk.window, str(copied))
    if not isinstance(copied, _Copied):
        return
    own = next((one for one in copied.added if one.sha256 == opened.parts[0].sha256), None)
    if own is None:
        text = tr(
            "That visit already has this recording, with corrections of its own. To replace it, "
            "remove it from the visit first."
        )
        ask(desk.window, text)
        return
    preferences.forget_recent(original, str(Path(opened.request.path).absolute()))
    bookmark.row = own.id
    desk.pages.show_page(bookmark)
    if copied.remarks:
        ask(desk.window, "\n".join(copied.remarks), warning=False)
    path = bookmark.clinic.path_of(bookmark.patient_id, copied.visit_id, own)
    desk.pages.open_filed(path, rater=opened.rater)


def move_recording(desk: Desk, bookmark: Bookmark, visit: Visit, filed: Filed) -> None:
    """It is removed only once the other patient has it, so a kill leaves it with both."""
    clinic, key, other = bookmark.clinic, bookmark.patient_id, None
    with reporting_errors(desk.window):
        about = tr(
            "{name} goes with its corrections to the patient you choose, in a visit of {day}. "
            "Anything else that was saved beside it is deleted.",
            name=filed.title,
            day=visit.day,
        )
        choice = PatientChoice(desk, clinic, about)
        other = choice.bookmark if choice.run() else None
    if other is None or other.patient_id == key:
        return

    def move(progress: Progress) -> None:
        path = str(clinic.path_of(key, visit.id, filed))
        copied = _copy(other, visit.day, [path], progress, allow_elsewhere=True)
        if not (own := next((one for one in copied.added if one.content == filed.content), None)):
            raise EditError(tr("That patient's visit has this recording already."))
        clinic.mark_mvc(other.patient_id, copied.visit_id, own, filed in visit.mvc)
        other.row = own.id
        moved, left = {one.content for one in copied.added}, visit  # with the walks that it pools
        for one in (one for one in visit.recordings if one.content in moved):
            left = clinic.remove_recording(key, visit.id, one)
        if not left.recordings:
            clinic.remove_visit(key, visit.id, left)

    def done(_: None) -> None:
        preferences.forget_recent(inside=filed.id)
        desk.pages.show_page(other)

    desk.pages.stop_opening()
    desk.change(move, done, tr("Copying the recordings"))


def file_take(bookmark: Bookmark, day: date, path: Path, is_mvc: bool) -> Path:
    """A live recording, from a job. Returns what to open."""
    clinic, key = bookmark.clinic, bookmark.patient_id
    copied = _copy(bookmark, day, [str(path)], no_progress, allow_elsewhere=True)
    for filed in copied.added:
        if is_mvc:
            clinic.mark_mvc(key, copied.visit_id, filed)
        visit = clinic.visit(key, copied.visit_id)
        # A person's amplitudes must never be given as a share of a demo's effort.
        if not all(one.simulation or is_of_demo(one.name) for one in visit.recordings):
            for trial in (trial for trial in visit.mvc if is_of_demo(trial.name)):
                clinic.mark_mvc(key, visit.id, trial, False)
        bookmark.row = filed.id
        return clinic.path_of(key, copied.visit_id, filed)
    return path  # the visit has these very samples already, as it can have a demo's


def _ask_days(desk: Desk, bookmark: Bookmark, paths: list[str]) -> dict[date, list[str]]:
    clinic, key = bookmark.clinic, bookmark.patient_id
    with reporting_errors(desk.window):
        visited = {visit.day for visit in clinic.visits(key)}
        if (dialog := FilingDayDialog(desk.window, who(clinic.patient(key)), paths, visited)).run():
            return dialog.visits
    return {}


def _may_go_on(desk: Desk, error: EmgStudioError) -> bool:
    if not isinstance(error, FiledElsewhereError):
        ask(desk.window, str(error))
        return False
    text = tr("{cause} A recording is of one person. Is it really this patient's?", cause=error)
    return confirm(desk.window, tr("Already filed"), text, tr("File it here too"))


def _copy_while_waiting(
    desk: Desk, bookmark: Bookmark, day: date, source: str, allow_elsewhere: bool
) -> _Copied | EmgStudioError | None:
    """Behind a dialog, since an edit made meanwhile would miss the copy. None if cancelled."""
    dialog = QProgressDialog(tr("Copying the recordings") + "…", tr("Cancel"), 0, 0, desk.window)
    dialog.setWindowTitle(tr("File under a patient"))
    outcomes: list[_Copied | EmgStudioError | None] = []
    stop = threading.Event()

    def unless_stopped(_: float) -> None:
        if stop.is_set():
            raise Cancelled

    def copy(_: Progress) -> _Copied | None:
        with contextlib.suppress(Cancelled):
            return _copy(bookmark, day, [source], unless_stopped, allow_elsewhere)
        return None

    slot = desk.change(copy, outcomes.append, failed=outcomes.append)
    dialog.canceled.connect(stop.set)
    desk.changing.changed.connect(dialog.accept)
    # To the end even once cancelled, since a copy that was completed is the one to work on.
    while desk.changing.is_running(slot):
        dialog.exec()
    dialog.deleteLater()
    return outcomes[0] if outcomes else None


def _copy(
    bookmark: Bookmark, day: date, paths: list[str], progress: Progress, allow_elsewhere: bool
) -> _Copied:
    """Into the visit of that day, which is made if there is none, and unmade if nothing comes."""
    clinic, key = bookmark.clinic, bookmark.patient_id
    visits = clinic.visits(key)
    joined = next((visit for visit in reversed(visits) if visit.day == day), None)
    visit = joined or clinic.add_visit(key, day)
    try:
        filed = clinic.file_recordings(key, visit.id, paths, progress, allow_elsewhere)
    except BaseException:
        if joined is None:
            with contextlib.suppress(EmgStudioError):
                clinic.remove_visit(key, visit.id, visit)
        raise
    added = [one for one in filed if one not in visit.recordings]
    for one in added:
        with contextlib.suppress(EmgStudioError):  # opening it will say what it lacks
            _keep_likely_task(clinic.path_of(key, visit.id, one))
    remarks = [
        tr("{name} was in this visit already, and is left as it was.", name=one.title)
        for one in filed
        if one not in added
    ]
    remarks += [
        tr("{name} is also in the visit of {day}.", name=one.title, day=other.day)
        for one in added
        for other in visits
        if one.content in (earlier.content for earlier in other.recordings)
    ]
    return _Copied(visit.id, added, remarks)


def _keep_likely_task(path: Path) -> None:
    """The one that it would open on, so that the patient's page agrees with the window."""
    opened = open_reviewed(Request(str(path)))
    review, task = opened.review, opening_task(opened)
    # Saving would pass the reader's guesses off as confirmed.
    if task != review.state.assessment.task and not opened.study.recording.assumptions:
        review.state = with_task(review.state, task, keep_detection=bool(review.log))
        opened.store.save(opened.saved())
