"""The Record page: whose recording it is, above the signals."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QSizePolicy, QWidget

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.text import tr
from emgstudio.gui.home.desk import Bookmark
from emgstudio.gui.home.filing import PatientChoice
from emgstudio.gui.home.folder_dialog import needed_clinic
from emgstudio.gui.home.keeper import Keeper
from emgstudio.gui.home.page_parts import MARGIN, heading, take_enter, who
from emgstudio.gui.kit.prompts import reporting_errors
from emgstudio.gui.kit.theme import icon
from emgstudio.gui.kit.widgets import ask, button, column, row
from emgstudio.gui.live.naming import kept_today
from emgstudio.gui.live.studio import Sitting, Stopped, Studio
from emgstudio.io.patients.records import Patient


class RecordPage(QWidget):
    changed = Signal()
    """Its patient, or whether it is recording."""

    def __init__(self, keeper: Keeper, bookmark: Bookmark | None) -> None:
        super().__init__()
        self._keeper, self.desk, self.bookmark = keeper, keeper.desk, bookmark
        self.studio = Studio(self._sitting())
        self.studio.stopped.connect(self._keep)
        self.studio.changed.connect(self._follow)
        self._is_left = False
        self.title = heading(scale=1.6)
        self.title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._back = button("", self._go_back, "Esc")
        self._back.setIcon(icon("arrow-left"))
        self._choose = button(tr("Choose the patient…"), self._choose_patient)
        top = row(self._back, self._choose)
        top.insertWidget(1, self.title, 1)
        top.setSpacing(MARGIN - 6)
        layout = column(top)
        layout.addSpacing(4)
        layout.addWidget(self.studio, 1)
        layout.setContentsMargins(MARGIN, MARGIN - 6, MARGIN, 2)
        self.setLayout(layout)
        for keys in ("Esc", "Alt+Left", "Ctrl+W"):
            QShortcut(QKeySequence(keys), self, self._go_back)
        self.setFocusProxy(self.studio)
        take_enter(self)
        self._show_patient()

    @property
    def is_recording(self) -> bool:
        return self.studio.take is not None

    def may_leave(self) -> bool:
        text = tr("A recording is running.")
        return not self.is_recording or ask(self.desk.window, text, tr("Stop and keep it")) == 0

    def release(self) -> None:
        """A recording that is running is stopped and filed, but not opened."""
        self._is_left = True
        self.studio.release()

    def _sitting(self) -> Sitting:
        mark, last = self.bookmark, self._keeper.sitting
        whose = (str(mark.clinic.folder), mark.patient_id) if mark else ("", "")
        if not isinstance(last, Sitting) or (last.clinic, last.patient_id) != whose:
            last = self._keeper.sitting = Sitting(*whose, muscles=kept_today(*whose))
        return last

    def _show_patient(self) -> None:
        mark = self.bookmark
        self._back.setText(tr("Back to the patient") if mark else tr("Home"))
        self.title.setText(tr("Record") if mark else f"{tr('Record')} – {tr('no patient')}")

        def show(found: Patient | EmgStudioError) -> None:
            if mark is self.bookmark:
                whose = who(found) if isinstance(found, Patient) else str(found)
                self.title.setText(f"{tr('Record')} – {whose}")

        if mark:
            self.desk.reading.start(
                "whose", lambda _: mark.clinic.patient(mark.patient_id), show, "", show
            )

    def _choose_patient(self) -> None:
        with reporting_errors(self):
            if (clinic := needed_clinic(self.desk, self)) is None:
                return
            about = tr("What you record is filed in this patient's visit of today.")
            if (choice := PatientChoice(self.desk, clinic, about)).run() and not self._is_left:
                self.bookmark = choice.bookmark
                self.studio.seat(self._sitting())
                self._show_patient()
                self.changed.emit()

    def _follow(self) -> None:
        self._choose.setEnabled(self.studio.side.what.isEnabled())
        self.changed.emit()

    def _go_back(self) -> None:
        self.desk.pages.show_page(self.bookmark)

    def _keep(self, stopped: Stopped) -> None:
        self._keeper.keep(stopped, lambda: not self._is_left, self._try_again)

    def _try_again(self) -> None:
        self.studio.connect_source()
        self._follow()
