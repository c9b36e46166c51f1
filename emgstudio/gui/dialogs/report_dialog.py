"""The report as it will be printed, beside what the user can say about it."""

from collections.abc import Callable
from dataclasses import replace
from itertools import count
from pathlib import Path

from PySide6.QtCore import QSize, QTimer, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QCheckBox, QLineEdit, QPlainTextEdit, QWidget

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.progress import Progress
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.report.contents import SECTIONS, Contents, report_of
from emgstudio.core.report.heading import HEADING_FIELDS
from emgstudio.core.study.study import Study
from emgstudio.gui.dialogs.files import file_to_open, file_to_save, suggested_path
from emgstudio.gui.dialogs.path_field import PathField
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.reviewer import is_second_rater, named_log, sign_in
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.fields import Chooser
from emgstudio.gui.kit.language import LANGUAGES, speaking, window_language
from emgstudio.gui.kit.prompts import Dialog, reporting_errors
from emgstudio.gui.kit.widgets import (
    ask,
    button,
    column,
    form,
    having,
    label,
    row,
    scrolling,
    tip,
)
from emgstudio.gui.report import gathering
from emgstudio.gui.report.letterhead_dialog import LetterheadDialog
from emgstudio.gui.report.logo import clinic_letterhead
from emgstudio.gui.report.pages import lay_out
from emgstudio.gui.report.preview import Preview
from emgstudio.gui.report.report_pdf import write_report
from emgstudio.io.storage.letterhead import PAPERS, save_letterhead
from emgstudio.io.storage.safe_text import for_file_name

PREVIEW = "report preview"
PAUSE_MS = 200
CONTROLS_WIDTH, LONGEST_NAME = 400, 80
LARGEST = QSize(1200, 1000)


class ReportDialog(Dialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent, tr("Report"))
        self._document, self._filing = document, gathering.filing_for(document.opened)
        self._letterhead, self._damage = clinic_letterhead()
        self._contents: Contents | None = None
        self._asked: tuple[str, Path | None, str] | None = None
        """What `_contents` is, or will be, made with: see `_wanted`."""
        self._refusal = ""
        self._pause = QTimer(self, singleShot=True, interval=PAUSE_MS)
        self._pause.timeout.connect(self._refresh)
        self.preview, self.status = Preview(), label(wrap=True)
        controls = column(
            form(*self._about_the_visit()),
            tr(HEADING_FIELDS["notes"]),
            self.comment,
            tr("After page one"),
            *self._section_boxes(),
            form(*self._about_the_paper()),
            None,
        )
        left = having(scrolling(controls), minimumWidth=CONTROLS_WIDTH, maximumWidth=CONTROLS_WIDTH)
        self.lay_out(
            tr("Make the report"),
            row(left, column(self.preview, self.status)),
            row(tr("Save as"), self.target, self.show_it),
        )
        self.resize(LARGEST.boundedTo(self.screen().availableSize() - QSize(40, 70)))
        self.fields.get("patient", self.comment).setFocus()
        self._refresh()

    def _about_the_visit(self) -> list[tuple[str, QWidget]]:
        """Only what is not known already. A review of release 0.1 may name its own clinic."""
        opened = self._document.opened
        usual = preferences.get("clinician") or preferences.get("name")
        heading = {"clinician": usual} | dict(self._document.state.heading)
        keys = ["clinician"] if self._filing else ["patient", "id", "date", "clinician"]
        keys += [key for key in ("id", "clinic") if key in heading and key not in keys]
        self.fields = {key: QLineEdit(str(heading.get(key, ""))) for key in keys}
        for field in self.fields.values():
            field.textEdited.connect(self._keep_heading)
        self.comment = having(
            QPlainTextEdit(),
            plainText=heading.get("notes", ""),
            accessibleName=tr(HEADING_FIELDS["notes"]),
            tabChangesFocus=True,
            maximumHeight=84,
        )
        self.comment.textChanged.connect(self._keep_heading)
        rows: list[tuple[str, QWidget]] = [
            (tr(HEADING_FIELDS[key]), field) for key, field in self.fields.items()
        ]
        self._needs_name = not (preferences.get("name") or is_second_rater(opened))
        # A name that came with the review may be a colleague's.
        self._given = dict(self._document.state.heading).get("clinician", "")
        if self._needs_name:
            self.fields["clinician"].setPlaceholderText(tr("your name; it signs corrections too"))
            self.fields["clinician"].setToolTip(tip(tr("Review > My name changes that later.")))
        self.earlier = PathField(
            tr("Earlier visit"), lambda: file_to_open(self, tr("Earlier visit"))
        )
        self.earlier.edit.setMinimumWidth(100)
        self.earlier.edit.setPlaceholderText(
            tr("the patient's last")
            if self._filing
            else tr("optional: its recording, to compare with")
        )
        self.earlier.edit.textChanged.connect(self._soon)
        return [*rows, (tr("Earlier visit"), self.earlier)]

    def _section_boxes(self) -> list[QCheckBox]:
        self.sections = {
            name: having(QCheckBox(tr(title)), checked=preferences.flag(f"report_{name}", True))
            for name, title in SECTIONS.items()
        }
        for box in self.sections.values():
            box.toggled.connect(self._soon)
        return list(self.sections.values())

    def _about_the_paper(self) -> list[tuple[str, QWidget]]:
        opened = self._document.opened
        self.paper = Chooser(tr("Paper"), {k: tr(t) for k, t in PAPERS.items()}, self._soon, 6)
        self.paper.show_key(self._letterhead.paper)
        languages = {key: tr(LANGUAGES[key]) for key in ("en", "pt")}
        self.language = Chooser(tr("Language"), languages, self._soon)
        self.language.show_key(window_language())
        self.target = PathField(
            tr("Save as"),
            lambda: file_to_save(self, opened, "report", ".pdf"),
            self._suggested(),
        )
        self.show_it = having(
            QCheckBox(tr("Open it when it is ready")),
            checked=preferences.flag("show_report", True),
        )
        return [
            (tr("Paper"), self.paper),
            (tr("Language"), self.language),
            ("", button(tr("Clinic's name and logo…"), self._set_letterhead)),
        ]

    def _suggested(self) -> Path:
        """Not among a patient's recordings, where nobody would look for it."""
        if not (filing := self._filing):
            return suggested_path(self._document.opened, "report", ".pdf")
        task = self._document.state.assessment.task or "report"
        name = for_file_name(f"{filing.patient.code}-{filing.visit.day}-{task}")
        paths = (Path.home() / f"{name}{f'-{n}' * (n > 1)}.pdf" for n in count(1))
        return next(path for path in paths if not path.exists())

    def _heading(self) -> dict[str, str]:
        """What the review keeps. A field that is not shown stays as it was."""
        typed = {key: field.text() for key, field in self.fields.items()}
        whole = dict(self._document.state.heading) | typed | {"notes": self.comment.toPlainText()}
        return {key: text.strip() for key, text in whole.items() if text.strip()}

    def _keep_heading(self) -> None:
        heading = tuple(self._heading().items())
        self._document.apply(
            phrase("Change the report's heading"),
            replace(self._document.state, heading=heading),
            "heading",
        )
        self._soon()

    def _set_letterhead(self) -> None:
        dialog = LetterheadDialog(self._letterhead, self, lambda on: file_to_open(on, tr("Logo")))
        if dialog.run():
            self._letterhead, self._damage = dialog.letterhead, ""
            self._refresh()

    def _soon(self, *_: object) -> None:
        self._pause.start()

    def _wanted(self) -> tuple[str, Path | None, str]:
        """The language, the earlier recording, and the name on the corrections."""
        return self.language.key, self.earlier.path, self._new_name()

    def _new_name(self) -> str:
        """For one who has been correcting under a login."""
        name = self.fields["clinician"].text().strip()
        return name[:LONGEST_NAME] if self._needs_name and name != self._given else ""

    def _gatherer(self) -> Callable[[Study, Progress], Contents]:
        """It holds no widget, and so can finish after the dialog has closed."""
        opened, (language, path, name) = self._document.opened, self._wanted()
        stored, login = self._document.review.log, preferences.login()
        log = named_log(replace(e, who=name) if name and e.who == login else e for e in stored)
        ready = self._contents if self._asked == self._wanted() else None
        is_foreign = language != window_language()

        def gather(study: Study, progress: Progress) -> Contents:
            if ready:
                return ready
            with speaking(language):
                study = gathering.reread(opened, study, progress) if is_foreign else study
                other = gathering.open_earlier(path, opened, study, progress) if path else None
                return gathering.gather(opened, study, log, other, progress)

        return gather

    def _refresh(self) -> None:
        self._pause.stop()
        if self._asked != self._wanted():
            self._refusal = ""
            self._asked, self._contents = self._wanted(), None
            self.status.setText(tr("Making the preview…"))
            self._document.run(PREVIEW, self._gatherer(), self._take, failed=self._refuse)
        elif self._contents:
            self._show(self._contents)

    def _take(self, contents: Contents) -> None:
        self._contents = contents
        for name, box in self.sections.items():
            box.setEnabled(bool(contents.sections[name]))
        self._refresh()

    def _refuse(self, error: EmgStudioError) -> None:
        self.preview.sheets.show_pages([])
        self._refusal = str(error)
        self.status.setText(self._refusal)

    def _chosen(self) -> list[str]:
        return [name for name, box in self.sections.items() if box.isChecked()]

    def _show(self, contents: Contents) -> None:
        try:
            with speaking(self.language.key):
                report = report_of(contents, self._heading(), self._chosen())
                pages = lay_out(report, replace(self._letterhead, paper=self.paper.key))
        except EmgStudioError as error:
            self._refuse(error)
        else:
            self._refusal = ""
            self.preview.sheets.show_pages(pages)
            self.status.setText(f"{tr('Pages: {count}.', count=len(pages))} {self._damage}".strip())

    def done(self, result: int) -> None:
        self._pause.stop()
        self._document.jobs.cancel(PREVIEW)
        super().done(result)

    def _remember(self) -> None:
        if name := self._new_name():
            preferences.set_user_name(name)
            sign_in(self._document.opened)
        preferences.put("show_report", self.show_it.isChecked())
        preferences.put("clinician", self.fields["clinician"].text().strip())
        for section, box in self.sections.items():
            preferences.put(f"report_{section}", box.isChecked())
        if self.paper.key != self._letterhead.paper:
            self._letterhead = replace(self._letterhead, paper=self.paper.key)
            if not self._damage:  # or a newer release's would be lost
                with reporting_errors(self):
                    save_letterhead(self._letterhead)

    def accept(self) -> None:
        document = self._document
        if self._refusal and not self._pause.isActive():
            ask(self, self._refusal)
            return
        if (path := self.target.writable(document.opened, ".pdf")) is None:
            return
        self._remember()
        heading, sections, language = self._heading(), self._chosen(), self.language.key
        letterhead, shows = self._letterhead, self.show_it.isChecked()

        def write(contents: Contents) -> None:
            with speaking(language):
                write_report(report_of(contents, heading, sections), letterhead, path)
            document.say_saved(path)
            if shows:
                QDesktopServices.openUrl(QUrl.fromLocalFile(path))

        document.run(("export", path), self._gatherer(), write, tr("Making the report"))
        super().accept()
