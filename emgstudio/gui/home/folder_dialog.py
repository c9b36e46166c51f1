"""Asking where the patients are kept."""

from pathlib import Path

import platformdirs
from PySide6.QtWidgets import QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.gui.dialogs.files import folder_to_open
from emgstudio.gui.dialogs.path_field import PathField
from emgstudio.gui.home.desk import Desk
from emgstudio.gui.kit.prompts import Dialog, reporting_errors
from emgstudio.gui.kit.widgets import ask, form, label
from emgstudio.io.patients.chosen import choose_clinic, chosen_clinic
from emgstudio.io.patients.clinic import Clinic


def documents() -> Path:
    folder = platformdirs.user_documents_path()
    return folder if folder.is_dir() else Path.home()


class FolderDialog(Dialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Folder of patients"))
        self.clinic = chosen_clinic()
        self.folder = PathField(
            tr("Folder"),
            lambda: folder_to_open(self, tr("Folder of patients"), str(documents())),
            self.clinic.folder if self.clinic else documents() / tr("EMG Studio patients"),
        )
        about = tr(
            "Patients and copies of their recordings are kept in one folder. Copying it is a full "
            "backup, and several computers can share it. Anyone who can read it can read the names."
        )
        if self.clinic:
            about += "\n\n" + tr("Choosing another folder moves no patient into it.")
        self.lay_out(tr("Use this folder"), label(about, True), form((tr("Folder"), self.folder)))
        self.setMinimumWidth(560)

    def accept(self) -> None:
        if (folder := self.folder.path) is None:
            ask(self, tr("Say where to save it."))
            return
        with reporting_errors(self):
            if self.clinic and folder == self.clinic.folder and not folder.is_dir():
                # Its drive may only be unplugged, and an empty one would then hide the patients.
                text = tr("{path} is not there. Start an empty list of patients?", path=folder)
                if ask(self, text, tr("Start an empty list")) is None:
                    return
            self.clinic = choose_clinic(folder)
            super().accept()


def choose_folder(desk: Desk, parent: QWidget) -> Clinic | None:
    if not (dialog := FolderDialog(parent)).run():
        return None
    desk.changed.emit()
    return dialog.clinic


def needed_clinic(desk: Desk, parent: QWidget) -> Clinic | None:
    """The chosen one, asked for if there is none yet."""
    return chosen_clinic() or choose_folder(desk, parent)
