"""The main window: it puts the parts together, and never lets go of unsaved work."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QEvent, QSize, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QIcon, QStatusTipEvent
from PySide6.QtWidgets import QLabel, QMainWindow, QToolButton, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.gui.dialogs import help as help_dialogs
from emgstudio.gui.dialogs.files import file_to_save
from emgstudio.gui.dialogs.manual import show_manual
from emgstudio.gui.home.desk import Bookmark, Desk
from emgstudio.gui.home.home_page import HomePage
from emgstudio.gui.home.keeper import Keeper
from emgstudio.gui.home.page_parts import dropped_files, whose_label
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.garbage import collect_garbage_on_ui_thread
from emgstudio.gui.kit.jobs import Jobs, right_of_way
from emgstudio.gui.kit.language import apply_language
from emgstudio.gui.kit.prompts import ask_text, reporting_errors
from emgstudio.gui.kit.resources import resource
from emgstudio.gui.kit.theme import apply_theme
from emgstudio.gui.kit.widgets import ask, holder, row, tip
from emgstudio.gui.shell.actions import Action
from emgstudio.gui.shell.menus import Menus
from emgstudio.gui.shell.opener import Opener
from emgstudio.gui.shell.status import Status

if TYPE_CHECKING:
    from emgstudio.gui.document.session import Session
    from emgstudio.gui.home.record_page import RecordPage
    from emgstudio.gui.shell.workspace import Workspace
    from emgstudio.io.patients.filing import Filing
    from emgstudio.io.reviews.opening import Opened


class Window(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        collect_garbage_on_ui_thread()
        self.session: Session | None = None
        self.workspace: Workspace | None = None
        self.record_page: RecordPage | None = None
        self.reading: QToolButton | None = None
        self.whose: QLabel | None = None
        self._corner: QWidget | None = None
        self.filing: Filing | None = None
        self.bookmark: Bookmark | None = None
        """The patient whose page shows, or will once the recording is closed."""
        self._wants_report = False
        self.opener = Opener(self, self)
        self.desk = Desk(self, self)
        self.keeper = Keeper(self.desk)
        self.desk.said.connect(self._say)
        for jobs in (self.opener.jobs, *self.desk.jobs):
            jobs.changed.connect(self._watch_work)
        self.setWindowIcon(QIcon(str(resource("icon.svg"))))
        self.setAcceptDrops(True)
        self._dress()
        if not self.restoreGeometry(preferences.get("geometry", QByteArray())):
            room = self.screen().availableSize()
            self.resize(room.boundedTo(QSize(1600, 900)))
            if room.height() < 1000:
                self.setWindowState(Qt.WindowState.WindowMaximized)

    @property
    def work(self) -> "Workspace":
        """For actions that are enabled only while a recording is open."""
        assert self.workspace is not None
        return self.workspace

    def perform(self, action: Action) -> None:
        action.run(self)
        self._update()

    def show_recording(
        self, opened: "Opened", pane: str = "", filing: "Filing | None" = None
    ) -> bool:
        from emgstudio.gui.document.session import Session

        if not self._let_go():
            return False
        self._follow(filing)
        self.session = session = Session(opened, self, filing)
        session.tell(*self.keeper.notices_for(opened.parts[0].path))
        document = session.document
        document.asked.connect(self._trigger)
        document.reopen.connect(self.opener.open)
        document.said.connect(self._say)
        document.jobs.error.connect(self._warn)
        for jobs in (document.jobs, session.traces.jobs):
            jobs.changed.connect(self._watch_work)
        self._fill(pane)
        # After the first paint, so that the signal shows before any other work begins.
        QTimer.singleShot(0, session, session.traces.refresh)
        return True

    def close_recording(self) -> None:
        if self._let_go():
            self._fill()

    def show_page(self, bookmark: Bookmark | None) -> None:
        """A patient's page, or else Home."""
        if (self.session or self.record_page or bookmark is not self.bookmark) and self._let_go():
            self.opener.jobs.cancel("open")
            self.bookmark, self._wants_report = bookmark, False
            self._fill()

    def record(self) -> None:
        """The Record page, for the patient in view. There, it starts or stops a recording."""
        if self.record_page:
            self.record_page.studio.start_or_stop()
        elif self._let_go():
            self.opener.jobs.cancel("open")
            self._fill(is_live=True)

    def open_filed(
        self, path: Path, then_report: bool = False, rater: str = "", pane: str = ""
    ) -> None:
        from emgstudio.io.reviews.opening import Request

        self._wants_report = then_report
        # A task that has just been chosen for it may not be in its review yet.
        self.desk.after_changes(lambda: self.opener.open(Request(str(path), rater=rater), pane))

    def stop_opening(self) -> None:
        """Before a recording is changed or removed, or it would open as it no longer is."""
        self.opener.jobs.cancel("open")

    def open_dropped(self, paths: list[str]) -> None:
        self.opener.queue = paths
        QTimer.singleShot(0, self, self.opener.next_file)

    def file_recording(self) -> None:
        from emgstudio.gui.home.filing import file_open_recording

        file_open_recording(self.desk, self.work.document.opened, self.secure_work)

    def export_study_table(self) -> None:
        from emgstudio.gui.home.exports import export_study_table

        if self.secure_work():
            export_study_table(self.desk)

    def secure_work(self) -> bool:
        """Save now. If that fails, the user chooses another place, or to give the changes up."""
        while self.session and not self.session.autosave.flush():
            text = tr(
                "Your latest changes are not saved. {cause}", cause=self.session.autosave.failure
            )
            choice = ask(self, text, tr("Save the review elsewhere…"), tr("Give up the changes"))
            if choice is None:
                return False
            if choice == 1:
                self.session.autosave.give_up()
            else:
                self.save_elsewhere()
        return True

    def save_elsewhere(self) -> None:
        from emgstudio.io.reviews.places import SUFFIX

        if self.session and (path := file_to_save(self, self.session.document.opened, "", SUFFIX)):
            with reporting_errors(self):
                self.session.autosave.flush(path)
                self._say(tr("From now on the review is saved as {path}", path=path))

    def prefer(self, key: str, value: str) -> None:
        """Change the theme or the language. The review, with its undo history, stays open."""
        preferences.put(key, value)
        QTimer.singleShot(0, self, self._redress)  # once the menu that asked has closed

    def ask_name(self) -> None:
        if name := ask_text(
            self,
            tr("My name"),
            tr("Name"),
            preferences.user_name(),
            tr("Your corrections are logged under this name."),
        ):
            preferences.set_user_name(name)
            if self.session:
                from emgstudio.gui.document.reviewer import sign_in

                sign_in(self.session.document.opened)

    def show_manual(self) -> None:
        show_manual(self)

    def show_shortcuts(self) -> None:
        actions, declared = self.menus.actions, self.menus.declared
        help_dialogs.show_shortcuts(self, [(actions[n], tr(declared[n].text)) for n in actions])

    def show_about(self) -> None:
        help_dialogs.show_about(self)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QStatusTipEvent):  # Qt would show it in place of the counts
            self.status.explain(event.tip())
            return True
        if event.type() == QEvent.Type.UpdateRequest:
            with right_of_way():
                return super().event(event)
        return super().event(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        if page := self.record_page:
            # Only a click on the window's own button is asked about: a shutdown cannot answer.
            if event.spontaneous() and not page.may_leave():
                event.ignore()
                return
            self._fill()
        if self.keeper.under_way and not self.desk.changing.is_idle:
            self._say(tr("Saving the recording…"))
            self.desk.after_changes(self.close)
            event.ignore()
            return
        busy = tr("Patients' files are still being written.")
        if (self.desk.is_writing and ask(self, busy, tr("Stop it")) is None) or not self._let_go():
            event.ignore()
            return
        self.opener.close()
        for jobs in self.desk.jobs:
            jobs.close()
        preferences.put("geometry", self.saveGeometry())

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if dropped_files(event.mimeData()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        self.open_dropped(dropped_files(event.mimeData()))

    def _follow(self, filing: "Filing | None") -> None:
        """Closing a filed recording leads to its patient, however it was opened."""
        kept, self.filing = self.bookmark, filing
        self._wants_report &= bool(filing and kept and kept.row == filing.filed.id)
        self.bookmark = (
            Bookmark(filing.clinic, filing.patient.id, filing.filed.id) if filing else None
        )
        if kept and self.bookmark and kept.patient_id == self.bookmark.patient_id:
            self.bookmark.task, self.bookmark.measure = kept.task, kept.measure

    def _let_go(self) -> bool:
        """Close the open recording, unless that would lose something the user wants."""
        if self.record_page and not self.record_page.may_leave():
            return False
        if self.session is None:
            return True
        if any(
            job.slot[0] == "export"
            for job in self.session.document.jobs.shown()
            if isinstance(job.slot, tuple)
        ):
            if ask(self, tr("An export is still being written."), tr("Stop it")) is None:
                return False
        if not self.secure_work():
            return False
        session, self.session, self.filing = self.session, None, None
        self._remove_workspace()
        session.close()
        return True

    def _remove_workspace(self) -> None:
        page, self.workspace, self.record_page = self.record_page, None, None
        if page:
            page.release()
        self._show_reading(None)
        if old := self.takeCentralWidget():
            old.hide()
            old.deleteLater()
        self.menus.update({})

    def _redress(self) -> None:
        pane = self.workspace.tabs.current_name if self.workspace else ""
        tabs = self.workspace.tabs.names if self.workspace else []
        is_live = self.record_page is not None
        self._remove_workspace()
        self.menus.dispose()
        if (batch := self.opener.batch) and batch.jobs.is_idle:
            self.opener.batch = None
            batch.jobs.close()
            batch.deleteLater()
        self._dress(pane, is_live)
        if self.workspace:
            self.workspace.tabs.add_tabs(tabs)

    def _dress(self, pane: str = "", is_live: bool = False) -> None:
        apply_language(preferences.get("language", "system"))
        apply_theme(preferences.get("theme", "system"))
        self.menus = Menus(self, self)
        self.status = Status(self._running, self._cancel_work)
        self.setStatusBar(self.status)
        self._fill(pane, is_live)

    def _fill(self, pane: str = "", is_live: bool = False) -> None:
        title = "EMG Studio"
        self.status.readout.clear()
        self._remove_workspace()
        if is_live:
            from emgstudio.gui.home.record_page import RecordPage

            self.record_page = RecordPage(self.keeper, self.bookmark)
            self.record_page.changed.connect(self._update)
            self.setCentralWidget(self.record_page)
        elif self.session is None and self.bookmark is None:
            self.setCentralWidget(HomePage(self.keeper, self.opener))
        elif self.session is None:
            from emgstudio.gui.home.patient_page import PatientPage

            assert self.bookmark is not None
            self.setCentralWidget(PatientPage(self.desk, self.bookmark))
        else:
            from emgstudio.gui.panels.reading_banners import ReadingLine
            from emgstudio.gui.shell.workspace import Workspace

            self.menus.add_icons()
            self.workspace = work = Workspace(self.session, self.menus.actions)
            self.setCentralWidget(work)
            self._show_reading(ReadingLine(work.document, self.menus.actions["import_options"]))
            work.updated.connect(self._update)
            work.read.connect(self.status.readout.setText)
            if pane:
                QTimer.singleShot(0, work, lambda: work.show_pane(pane))
            opened = self.session.document.opened
            code = self.filing.patient.code if self.filing else ""
            self.menus.name_patient(code)
            marks = (
                code,  # not the name, since desktops keep titles
                tr("Simulated data") if opened.study.recording.simulated else "",
                opened.rater and tr("Rater: {name}", name=opened.rater),
            )
            title = " – ".join(filter(None, (opened.study.recording.name, *marks, title)))
        self.setWindowTitle(title.replace("[*]", "[*][*]"))
        if central := self.centralWidget():
            central.setFocus()
        self._update()

    def _show_reading(self, line: QToolButton | None) -> None:
        """Beside the menus, where it takes no room from the signal."""
        if self._corner:
            self._corner.hide()
            self._corner.deleteLater()
        self.reading = self._corner = line
        self.whose = whose_label(self.filing) if line and self.filing else None
        if line and self.whose:
            self._corner = holder(row(self.whose, line))
        if self._corner and self.menuBar().isNativeMenuBar():
            self.status.addPermanentWidget(self._corner)
        elif self._corner:
            self.menuBar().setCornerWidget(self._corner)
            self._corner.show()

    def _update(self) -> None:
        work, status = self.workspace, self.status
        is_filed = self.filing is not None
        met = work.needs_met() | {"filed": is_filed, "lone": not is_filed} if work else {}
        if page := self.record_page:
            self.bookmark, met = page.bookmark, {"live": page.is_recording}
        self.menus.update(met | {"queue": bool(self.opener.queue)})
        if work and self._wants_report and self.menus.actions["report"].isEnabled():
            self._wants_report = False
            QTimer.singleShot(0, work, self.menus.actions["report"].trigger)
        status.counts.setText(work.counts_text() if work else "")
        status.saved.setText(work.session.autosave.in_words() if work else "")
        if work:
            path = work.document.opened.store.path
            status.saved.setToolTip(
                tip(tr("Changes are saved by themselves, in {path}", path=path))
            )

    def _running(self) -> list[Jobs]:
        return [
            self.opener.jobs,
            *self.desk.jobs,
            *([self.session.document.jobs, self.session.traces.jobs] if self.session else []),
        ]

    def _cancel_work(self) -> None:
        if self.session and self.session.traces.jobs.shown():
            self._say(tr("Detection was stopped. Press F5 to carry on."))
        for jobs in self._running():
            jobs.cancel_shown()

    def _watch_work(self) -> None:
        self.status.watch_work()

    def _trigger(self, name: str) -> None:
        self.menus.actions[name].trigger()

    def _say(self, text: str) -> None:
        self.status.say(text)

    def _warn(self, text: str) -> None:
        ask(self, text)
