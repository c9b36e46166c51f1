"""Changing and removing what a patient has."""

from emgstudio.core.foundation.progress import Progress
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.gui.home.day_dialog import DayDialog
from emgstudio.gui.home.desk import Bookmark, Desk
from emgstudio.gui.home.page_parts import confirm, who
from emgstudio.gui.home.visit_list import MVC, Row
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.widgets import ask
from emgstudio.io.patients.clinic import Clinic
from emgstudio.io.patients.recording_tasks import set_task, task_of
from emgstudio.io.patients.records import Patient, Visit

_WHAT_STAYS = phrase(
    "What was recorded in EMG Studio has no other copy. A file that you added stays where you "
    "took it from."
)


def change_day(desk: Desk, bookmark: Bookmark, visit: Visit) -> None:
    dialog = DayDialog(desk.window, tr("Date of the visit"), tr("Save"), visit.day)
    if dialog.run() and (day := dialog.day) != visit.day:
        clinic, key = bookmark.clinic, bookmark.patient_id
        desk.change(lambda _: clinic.set_day(key, visit.id, day, visit.day))


def change_task(desk: Desk, bookmark: Bookmark, row: Row, task: str) -> None:
    clinic, key, (visit, filed) = bookmark.clinic, bookmark.patient_id, row
    assert filed is not None
    desk.pages.stop_opening()
    path, name = clinic.path_of(key, visit.id, filed), preferences.user_name()

    def change(progress: Progress) -> str:
        wanted = "" if task == MVC else task
        notice = set_task(path, wanted, name, progress) if wanted != task_of(path) else ""
        clinic.mark_mvc(key, visit.id, filed, task == MVC)
        return notice

    title = tr("Reading {name}", name=filed.title)
    desk.change(change, lambda notice: notice and ask(desk.window, notice), title)


def remove(desk: Desk, bookmark: Bookmark, row: Row) -> None:
    clinic, key, (visit, filed) = bookmark.clinic, bookmark.patient_id, row
    desk.pages.stop_opening()
    if filed:
        text = tr(
            "Remove {name} from the visit of {day}? It is deleted for good, with its corrections "
            "and anything saved beside it.",
            name=filed.title,
            day=visit.day,
        )
        text = f"{text} {tr(_WHAT_STAYS)}"
        if confirm(desk.window, tr("Remove the recording"), text, tr("Remove the recording")):
            desk.change(
                lambda _: clinic.remove_recording(key, visit.id, filed),
                lambda _: preferences.forget_recent(inside=filed.id),
            )
        return
    text = tr(
        "Remove the visit of {day}? Its recordings ({count}), their corrections and anything "
        "saved beside them are deleted for good.",
        day=visit.day,
        count=len(visit.recordings),
    )
    text = f"{text} {tr(_WHAT_STAYS)}"
    if confirm(desk.window, tr("Remove the visit"), text, tr("Remove the visit")):
        desk.change(
            lambda _: clinic.remove_visit(key, visit.id, visit),
            lambda _: preferences.forget_recent(inside=visit.id),
        )


def delete_patient(desk: Desk, clinic: Clinic, patient: Patient) -> None:
    desk.pages.stop_opening()
    text = tr(
        "Delete {patient}, with every visit, recording and correction? This cannot be undone. "
        "Only what is outside the folder of patients stays, such as backups and the files that "
        "you added. What was recorded in EMG Studio has no other copy.",
        patient=who(patient),
    )
    if confirm(desk.window, tr("Delete the patient"), text, tr("Delete the patient")):
        preferences.forget_recent(inside=patient.id)
        desk.last_listed = {}
        desk.change(
            lambda _: clinic.delete_patient(patient.id),
            lambda _: desk.said.emit(tr("{code} is deleted.", code=patient.code)),
        )
        desk.pages.show_page(None)
