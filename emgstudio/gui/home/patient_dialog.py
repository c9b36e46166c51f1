"""Who a patient is: the form for a new one, and for changing one."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtGui import QRegularExpressionValidator
from PySide6.QtWidgets import QLineEdit, QPlainTextEdit, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.gui.home.desk import Bookmark, Desk
from emgstudio.gui.home.folder_dialog import needed_clinic
from emgstudio.gui.home.page_parts import AFFECTED
from emgstudio.gui.kit.fields import Chooser
from emgstudio.gui.kit.prompts import Dialog, reporting_errors
from emgstudio.gui.kit.widgets import form, having, label
from emgstudio.io.patients.clinic import Clinic
from emgstudio.io.patients.records import Patient


class PatientDialog(Dialog):
    """It stays open until `save` has taken what was typed."""

    def __init__(
        self, parent: QWidget, patient: Patient, save: Callable[[Patient], Patient]
    ) -> None:
        super().__init__(parent, tr("Patient") if patient.id else tr("New patient"))
        self.patient, self._save = patient, save
        self.code = QLineEdit(patient.code, maxLength=max(40, len(patient.code)))
        self.name = QLineEdit(patient.name, maxLength=max(120, len(patient.name)))
        self.birth_year = QLineEdit(str(patient.birth_year or ""))
        self.birth_year.setValidator(QRegularExpressionValidator("[0-9]{0,4}", self))
        for field in (self.name, self.birth_year):
            field.setPlaceholderText(tr("optional"))
        self.affected = Chooser(tr("Affected side"), {k: tr(v) for k, v in AFFECTED.items()})
        self.affected.show_key(patient.affected)
        self.notes = having(QPlainTextEdit(patient.notes), tabChangesFocus=True, maximumHeight=110)
        self.lay_out(
            tr("Save") if patient.id else tr("Add the patient"),
            form(
                (tr("Code"), self.code),
                (tr("Name"), self.name),
                (tr("Birth year"), self.birth_year),
                (tr("Affected side"), self.affected),
                (tr("Notes"), self.notes),
            ),
            label(tr("Data exports carry the code, so keep the name out of it."), True, faint=True),
        )
        self.setMinimumWidth(460)
        self.name.setFocus()

    def accept(self) -> None:
        typed = replace(
            self.patient,
            code=self.code.text(),
            name=self.name.text(),
            birth_year=int(year) if (year := self.birth_year.text()) else None,
            affected=self.affected.key,
            notes=self.notes.toPlainText(),
        )
        with reporting_errors(self):
            self.patient = self._save(typed)
            super().accept()


def new_patient(desk: Desk, parent: QWidget) -> Bookmark | None:
    if (clinic := needed_clinic(desk, parent)) is None:
        return None
    with reporting_errors(parent):
        offered = clinic.next_code()

        def add(typed: Patient) -> Patient:
            # Another computer may have taken the offered code while the form was open.
            code = "" if typed.code == offered else typed.code
            return clinic.add_patient(
                code, typed.name, typed.birth_year, typed.affected, typed.notes
            )

        if (dialog := PatientDialog(parent, Patient("", offered), add)).run():
            if (code := dialog.patient.code) != offered == dialog.code.text():
                desk.said.emit(tr("That code was just taken, so this is {code}.", code=code))
            return Bookmark(clinic, dialog.patient.id)
    return None


def edit_patient(desk: Desk, clinic: Clinic, patient: Patient) -> None:
    if PatientDialog(desk.window, patient, lambda typed: clinic.save_patient(patient, typed)).run():
        desk.changed.emit()
