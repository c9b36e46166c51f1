"""One patient: who it is, the visits, and the progress over them."""

from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QTimer
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QSizePolicy

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.text import tr
from emgstudio.core.tasks.outcome import Dated
from emgstudio.core.tasks.task import TASKS
from emgstudio.gui.dialogs.files import files_to_open
from emgstudio.gui.home import record_changes
from emgstudio.gui.home.desk import Bookmark, Desk
from emgstudio.gui.home.exports import export_patient, report_visit
from emgstudio.gui.home.filing import add_recordings, move_recording
from emgstudio.gui.home.page_parts import (
    AFFECTED,
    MARGIN,
    Page,
    dropped_files,
    heading,
    take_enter,
    who,
)
from emgstudio.gui.home.patient_dialog import edit_patient
from emgstudio.gui.home.progress_view import ProgressView
from emgstudio.gui.home.visit_list import Row, VisitList
from emgstudio.gui.kit.banner import Banner
from emgstudio.gui.kit.theme import colours, icon
from emgstudio.gui.kit.widgets import button, column, holder, label, row, tip
from emgstudio.io.patients.history import history
from emgstudio.io.patients.recording_tasks import task_of
from emgstudio.io.patients.records import Patient, Visit

VISITS_WIDTH, LONGEST_NOTES = 430, 300


class _Records(NamedTuple):
    patient: Patient
    visits: list[Visit]
    tasks: dict[str, str]


class PatientPage(Page):
    def __init__(self, desk: Desk, bookmark: Bookmark) -> None:
        super().__init__(desk)
        self.bookmark = bookmark
        self.patient: Patient | None = None
        self._tasks: dict[str, str] = {}
        self.title, self.details = heading(scale=1.6), label(wrap=True, faint=True)
        self.title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.details.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.failure = Banner(colours().alarm, (tr("Try again"), self.refresh))
        self.visits = VisitList()
        self.taskless = label(wrap=True)
        self.taskless.hide()
        self.progress = ProgressView(bookmark)
        self._lay_out()
        self.visits.activated.connect(self._activate)
        self.visits.currentItemChanged.connect(self._selected)
        self.visits.task_chosen.connect(self._set_task)
        self.visits.change_wanted.connect(self._change)
        self.visits.removal_wanted.connect(self._remove)
        desk.reading.stopped.connect(self._stopped)
        for keys in ("Esc", "Alt+Left", "Ctrl+W"):
            self.on_keys(keys, self._go_home)
        self.on_keys("Ctrl+P", partial(self._open, True))
        self.setAcceptDrops(True)
        self.setFocusProxy(self.visits)
        take_enter(self)
        self._selected()
        self.refresh()

    def _lay_out(self) -> None:
        home = button(tr("Home"), self._go_home, "Esc")
        home.setIcon(icon("arrow-left"))
        self._of_patient = holder(
            row(
                button(tr("Edit…"), self._edit),
                button(tr("Export patient…"), self._export),
                button(tr("Delete patient…"), self._delete),
            )
        )
        top = row(home, self._of_patient)
        top.insertWidget(1, self.title, 1)
        top.setSpacing(MARGIN - 6)
        record = button(tr("Record"), self.desk.pages.record, "Ctrl+R")
        add = button(tr("Add recordings…"), self._add)
        self._of_recording = (
            button(tr("Open"), self._open, "Enter"),
            button(tr("Report…"), partial(self._open, True), "Ctrl+P"),
        )
        self._change_button = button(tr("Date…"), self._change, "F2")
        self._move_button = button(tr("Move…"), self._move, tr("To another patient."))
        self._remove_button = button(tr("Remove…"), self._remove, "Delete")
        over_visits = row(heading(tr("Visits")), None, record, add)
        changers = self._change_button, self._move_button, self._remove_button
        visits = holder(
            column(
                over_visits,
                self.visits,
                self.taskless,
                row(*self._of_recording, *changers),
            )
        )
        visits.setFixedWidth(VISITS_WIDTH)
        height = max(one.sizeHint().height() for one in (add, self.progress.task))
        for line in (over_visits, self.progress.top):
            line.addStrut(height)
        both = row(visits, self.progress)
        both.setSpacing(MARGIN)
        self._body = holder(both)
        layout = column(top, self.details, self.failure)
        layout.setContentsMargins(MARGIN, MARGIN - 6, MARGIN, 6)
        layout.addSpacing(6)
        layout.addWidget(self._body, 1)
        self.setLayout(layout)

    def refresh(self) -> None:
        self.progress.explain(tr("Working…"))
        self.look_again()

    def look_again(self) -> None:
        clinic, key = self.bookmark.clinic, self.bookmark.patient_id

        def read(_: object) -> _Records:
            visits = clinic.visits(key)
            tasks = {
                filed.id: task_of(clinic.path_of(key, visit.id, filed))
                for visit in visits
                for filed in visit.recordings
            }
            return _Records(clinic.patient(key), visits, tasks)

        self.desk.reading.cancel("progress")
        self.desk.reading.start("page", read, self._show, "", self._fail)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if self.patient and dropped_files(event.mimeData()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        paths = dropped_files(event.mimeData())
        QTimer.singleShot(0, self, partial(add_recordings, self.desk, self.bookmark, paths))

    def _show(self, records: _Records) -> None:
        self.patient = patient = records.patient
        self._tasks = records.tasks
        self.failure.say("")
        for part in (self._of_patient, self._body):
            part.setEnabled(True)
        self.title.setText(who(patient))
        self.title.setToolTip(tip(who(patient)))
        self.details.setText(_details(patient))
        self.details.setToolTip(tip(patient.notes))
        self.details.setVisible(bool(self.details.text()))
        titles = {task.name: tr(task.title) for task in TASKS}
        self.visits.show_visits(records.visits, records.tasks, titles, self.bookmark.row)
        self._tell_of_taskless(records)
        self._selected()
        self.desk.reading.start(
            "progress",
            partial(history, self.bookmark.clinic, patient.id),
            self._show_history,
            tr("Measuring the visits"),
            self._fail,
        )

    def _tell_of_taskless(self, records: _Records) -> None:
        """A hold or an effort with no marks could be several tasks, so none is guessed."""
        count = sum(
            not records.tasks[filed.id] and filed not in visit.mvc
            for visit in records.visits
            for filed in visit.recordings
        )
        text = tr(
            "Recordings with no task, which Progress leaves out: {count}. Choose it beside each.",
            count=count,
        )
        self.taskless.setText(text)
        self.taskless.setVisible(count > 0)

    def _show_history(self, found: tuple[list[Dated], list[str]]) -> None:
        self.progress.show_history(*found)

    def _stopped(self, slot: object) -> None:
        if slot == "progress":
            self.progress.explain(tr("Stopped. Press F5 to carry on."))

    def _fail(self, error: EmgStudioError) -> None:
        self.patient = None
        self.failure.say(str(error))
        self.progress.explain("")
        for part in (self._of_patient, self._body):
            part.setEnabled(False)

    def _selected(self) -> None:
        current = self.visits.current
        is_recording = bool(current and current.filed)
        if current:
            self.bookmark.row = current.id
            self.progress.follow(current.id, self._tasks.get(current.id, ""))
        opener, reporter = self._of_recording
        opener.setEnabled(is_recording)
        reporter.setEnabled(bool(current and current.visit.recordings))
        for one in (self._change_button, self._remove_button):
            one.setEnabled(current is not None)
        self._change_button.setVisible(not is_recording)  # a recording has its task beside it
        self._move_button.setVisible(is_recording)

    def _go_home(self) -> None:
        self.desk.pages.show_page(None)

    def _activate(self) -> None:
        if current := self.visits.current:
            self._open() if current.filed else self._change()

    def _open(self, then_report: bool = False) -> None:
        if (current := self.visits.current) and current.filed:
            clinic, key = self.bookmark.clinic, self.bookmark.patient_id
            self.desk.pages.open_filed(
                clinic.path_of(key, current.visit.id, current.filed), then_report
            )
        elif current and then_report and self.patient and current.visit.recordings:
            report_visit(self.desk, self.bookmark.clinic, self.patient, current.visit)

    def _change(self) -> None:
        if (current := self.visits.current) and current.filed:
            self.visits.choosers[current.filed.id].showPopup()
        elif current:
            record_changes.change_day(self.desk, self.bookmark, current.visit)

    def _set_task(self, one: Row, task: str) -> None:
        self.desk.reading.cancel("progress")
        self.progress.explain(tr("Working…"))
        record_changes.change_task(self.desk, self.bookmark, one, task)

    def _move(self) -> None:
        if (current := self.visits.current) and current.filed:
            move_recording(self.desk, self.bookmark, current.visit, current.filed)

    def _remove(self) -> None:
        if current := self.visits.current:
            record_changes.remove(self.desk, self.bookmark, current)

    def _add(self) -> None:
        paths = files_to_open(self, tr("Add recordings"))
        self.visits.setFocus()
        add_recordings(self.desk, self.bookmark, list(map(str, paths)))

    def _edit(self) -> None:
        if self.patient:
            edit_patient(self.desk, self.bookmark.clinic, self.patient)

    def _export(self) -> None:
        if self.patient:
            export_patient(self.desk, self.bookmark.clinic, self.patient)

    def _delete(self) -> None:
        if self.patient:
            record_changes.delete_patient(self.desk, self.bookmark.clinic, self.patient)


def _details(patient: Patient) -> str:
    notes = " ".join(patient.notes.split())
    parts = (
        tr("Born in {year}", year=patient.birth_year) if patient.birth_year else "",
        patient.affected and f"{tr('Affected side')}: {tr(AFFECTED[patient.affected]).lower()}",
        notes if len(notes) <= LONGEST_NOTES else f"{notes[:LONGEST_NOTES]}…",
    )
    return "  ·  ".join(filter(None, parts))
