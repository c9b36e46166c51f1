"""The report's heading, an earlier visit to compare with, and where the PDF goes."""

from dataclasses import replace

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from emgstudio.core.foundation.progress import Progress
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.report.blocks import Report
from emgstudio.core.report.contents import HEADING_FIELDS, report
from emgstudio.core.study.pending_detection import complete
from emgstudio.core.study.study import Study
from emgstudio.gui.dialogs.files import file_to_open, file_to_save, suggested_path
from emgstudio.gui.dialogs.path_field import PathField
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.reviewer import is_second_rater, named_log, sign_in
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.prompts import Dialog
from emgstudio.gui.kit.widgets import form, having, tip
from emgstudio.io.reviews.opening import Request, open_reviewed
from emgstudio.io.reviews.other_walks import visit_of

REMEMBERED = ("clinic", "clinician")


class ReportDialog(Dialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent, tr("Report"))
        self._document = document
        heading = {key: preferences.get(key) for key in REMEMBERED} | dict(document.state.heading)
        self.fields = {
            key: QLineEdit(str(heading.get(key, "")), maxLength=4000) for key in HEADING_FIELDS
        }
        for field in self.fields.values():
            field.textEdited.connect(self._keep_heading)
        self.earlier = PathField(
            tr("Earlier visit"), lambda: file_to_open(self, tr("Earlier visit"))
        )
        self.earlier.edit.setPlaceholderText(tr("optional: its recording, to compare with"))
        self.target = PathField(
            tr("Save as"),
            lambda: file_to_save(self, document.opened, "report", ".pdf"),
            suggested_path(document.opened, "report", ".pdf"),
        )
        self.show_it = having(
            QCheckBox(tr("Open it when it is ready")),
            checked=preferences.flag("show_report", True),
        )
        rows: list[tuple[str, QWidget]] = [
            (tr(HEADING_FIELDS[key]), field) for key, field in self.fields.items()
        ]
        self.reviewer: QLineEdit | None = None
        is_settled = preferences.get("name") or preferences.flag("name_asked", False)
        if not (is_settled or is_second_rater(document.opened)):
            self.reviewer = QLineEdit(maxLength=80)
            self.reviewer.setPlaceholderText(
                tr("to sign your corrections, in place of “{login}”", login=preferences.login())
            )
            self.reviewer.setToolTip(tip(tr("Asked only once. Review > My name changes it.")))
            rows.append((tr("Your name"), self.reviewer))
        self.lay_out(
            tr("Make the report"),
            form(
                *rows,
                (tr("Earlier visit"), self.earlier),
                (tr("Save as"), self.target),
                ("", self.show_it),
            ),
        )
        self.fields["patient"].setFocus()

    def _heading(self) -> dict[str, str]:
        return {key: text for key, field in self.fields.items() if (text := field.text().strip())}

    def _keep_heading(self) -> None:
        heading = tuple(self._heading().items())
        self._document.apply(
            phrase("Change the report's heading"),
            replace(self._document.state, heading=heading),
            "heading",
        )

    def accept(self) -> None:
        document = self._document
        if (path := self.target.writable(document.opened, ".pdf")) is None:
            return
        heading = self._heading()
        other = self.earlier.path
        shows = self.show_it.isChecked()
        if self.reviewer:
            preferences.put("name_asked", True)
            if name := self.reviewer.text().strip():
                preferences.set_user_name(name)
                sign_in(document.opened)
        log = named_log(document.review.log)
        answers = replace(document.opened.parts[0].answers, kinds={})
        preferences.put("show_report", shows)
        for key in REMEMBERED:
            preferences.put(key, heading.get(key, ""))

        def gather(study: Study, progress: Progress) -> Report:
            visit = visit_of(document.opened, study)
            if other is None:
                return report(study, log, heading, visit=visit)
            request = Request(str(other), default_answers=answers, read_only=True)
            earlier = open_reviewed(request, progress)
            complete(earlier.study.reporting_to(progress), earlier.review)
            return report(study, log, heading, earlier.now, visit)

        def write(made: Report) -> None:
            from emgstudio.gui.report.report_pdf import write_report

            write_report(made, path)
            document.say_saved(path)
            if shows:
                QDesktopServices.openUrl(QUrl.fromLocalFile(path))

        document.run(("export", path), gather, write, tr("Making the report"))
        super().accept()
