"""Taking out one patient whole, a visit as a report, or every patient's measures as a table."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QFileDialog, QRadioButton, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.gui.dialogs.files import folder_to_open
from emgstudio.gui.dialogs.path_field import PathField
from emgstudio.gui.home.desk import Desk
from emgstudio.gui.home.folder_dialog import documents
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.prompts import Dialog, reporting_errors
from emgstudio.gui.kit.widgets import ask, form, label
from emgstudio.io.exports.overwriting import check_target
from emgstudio.io.patients.chosen import chosen_clinic
from emgstudio.io.patients.clinic import Clinic
from emgstudio.io.patients.records import Patient, Visit
from emgstudio.io.storage.safe_text import for_file_name


class ExportPatientDialog(Dialog):
    def __init__(self, parent: QWidget, patient: Patient) -> None:
        super().__init__(parent, tr("Export patient"))
        self._name = for_file_name(patient.code)
        self.without_identity = QRadioButton(tr("Without identity, for a study or a colleague"))
        self.with_identity = QRadioButton(tr("With identity, for the patient or another clinic"))
        self.without_identity.setChecked(True)
        self.target = PathField(tr("New folder"), self._browse, self._free_in(documents()))
        about = tr(
            "Every visit, recording and correction of {code} is copied into a new folder, which "
            "EMG Studio opens as a folder of patients.",
            code=patient.code,
        )
        self.lay_out(
            tr("Export"),
            label(about, wrap=True),
            self.without_identity,
            self.with_identity,
            form((tr("New folder"), self.target)),
        )
        self.setMinimumWidth(560)

    def accept(self) -> None:
        if (path := self.target.path) is None:
            ask(self, tr("Say where to save it."))
            return
        with reporting_errors(self):
            check_target(path, False)
            super().accept()

    def _browse(self) -> Path | None:
        folder = folder_to_open(self, tr("Export patient"), str(documents()))
        return folder and self._free_in(folder)

    def _free_in(self, folder: Path) -> Path:
        names = (self._name + (f"-{n}" if n > 1 else "") for n in range(1, 10**6))
        return next(folder / name for name in names if not (folder / name).exists())


def export_patient(desk: Desk, clinic: Clinic, patient: Patient) -> None:
    dialog = ExportPatientDialog(desk.window, patient)
    if dialog.run() and (path := dialog.target.path):
        with_identity = dialog.with_identity.isChecked()
        desk.export(
            path,
            lambda progress: clinic.export_patient(patient.id, path, with_identity, progress),
            lambda remarks: _tell(desk, path, remarks),
            tr("Exporting {code}", code=patient.code),
        )


def report_visit(desk: Desk, clinic: Clinic, patient: Patient, visit: Visit) -> None:
    from emgstudio.core.report.blocks import Report
    from emgstudio.gui.report.logo import clinic_letterhead
    from emgstudio.gui.report.report_pdf import write_report
    from emgstudio.gui.report.whole_visit import visit_reports

    start = documents() / f"{for_file_name(f'{patient.code}-{visit.day}')}.pdf"
    if not (
        name := QFileDialog.getSaveFileName(desk.window, tr("Save as"), str(start), "*.pdf")[0]
    ):
        return
    path = Path(name if name.lower().endswith(".pdf") else f"{name}.pdf")

    def write(made: tuple[list[Report], list[str]]) -> None:
        ((first, *others), left_out), (letterhead, damage) = made, clinic_letterhead()
        write_report(first, letterhead, path, others)
        _tell(desk, path, [*left_out, *filter(None, [damage])])
        if preferences.flag("show_report", True):
            QDesktopServices.openUrl(QUrl.fromLocalFile(path))

    def begin() -> None:
        work = partial(visit_reports, clinic, patient.id, visit.id)
        desk.export(path, work, write, tr("Making the report"))

    with reporting_errors(desk.window):
        check_target(path, path == Path(name))
        desk.after_changes(begin)  # a task that has just been chosen may not be in its review yet


def export_study_table(desk: Desk) -> None:
    from emgstudio.io.exports.study_table import write_study_table

    if (clinic := chosen_clinic()) is None:
        ask(desk.window, tr("No patients yet."), warning=False)
        return
    start = documents() / f"{tr('measures')}.xlsx"
    name, kind = QFileDialog.getSaveFileName(
        desk.window, tr("Save as"), str(start), "Excel (*.xlsx);;CSV (*.csv)"
    )
    if not name:
        return
    has_suffix = name.lower().endswith((".xlsx", ".csv"))
    path = Path(name if has_suffix else name + (".csv" if "csv" in kind else ".xlsx"))
    with reporting_errors(desk.window):
        check_target(path, has_suffix)  # the chooser has asked only about the name as typed
        comma = preferences.decimal_comma()
        desk.export(
            path,
            lambda progress: write_study_table(clinic, path, progress, comma),
            lambda remarks: _tell(desk, path, remarks),
            tr("Measuring every patient"),
        )


def _tell(desk: Desk, path: Path, remarks: list[str], most: int = 12) -> None:
    desk.said.emit(saved := tr("Saved {path}", path=path))
    if remarks:
        lines = [saved, "", *remarks[:most]]
        if len(remarks) > most:
            lines.append(tr("And {count} more.", count=len(remarks) - most))
        ask(desk.window, "\n".join(lines), warning=False)
