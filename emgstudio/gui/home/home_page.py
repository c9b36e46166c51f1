"""Home: the ways to open a recording, beside the patients."""

import os
import time
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSizePolicy

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.progress import Progress
from emgstudio.core.foundation.text import tr
from emgstudio.gui.home.desk import Bookmark
from emgstudio.gui.home.keeper import Keeper, UnfinishedBanner
from emgstudio.gui.home.page_parts import MARGIN, Page, heading, take_enter
from emgstudio.gui.home.patient_list import PatientList
from emgstudio.gui.home.welcome import Opening, Welcome
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.banner import Banner
from emgstudio.gui.kit.theme import colours
from emgstudio.gui.kit.widgets import button, column, holder, label, row, tip
from emgstudio.io.patients.chosen import chosen_clinic
from emgstudio.io.patients.clinic import Clinic
from emgstudio.io.patients.records import Patient

WELCOME_WIDTH, WIDEST = 340, 1280
PAINT_S = 0.05
"""For a list that is at hand to be painted, since parsing a long one holds up the interpreter."""


class _Checked(NamedTuple):
    patients: list[Patient]
    problems: list[str]
    gone: list[str]
    """Recent files that have been deleted from the folder, as on another computer."""


class HomePage(Page):
    def __init__(self, keeper: Keeper, opener: Opening) -> None:
        super().__init__(keeper.desk)
        self.clinic: Clinic | None = None
        self.welcome = Welcome(opener, keeper.desk.pages.record)
        self.unfinished = UnfinishedBanner(keeper)
        self.welcome.setFixedWidth(WELCOME_WIDTH)
        self.patients = PatientList()
        self.patients.setAcceptDrops(True)
        self.patients.clicked.connect(self.patients.choose)
        self.patients.chosen.connect(self._show_patient)
        # Queued, since a dialog that opens within a drop leaves the file manager waiting.
        self.patients.dropped.connect(self._dropped, Qt.ConnectionType.QueuedConnection)
        new = button(tr("New patient…"), self._add_patient)
        new.setMinimumHeight(32)
        self.count, self.folder = label(faint=True), label(faint=True)
        self.folder.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._choose = button("", self._choose_folder)
        self.missing = Banner(colours().alarm, (tr("Try again"), self.refresh))
        self.damaged = Banner(colours().alarm)
        foot = row(self._choose)
        foot.insertWidget(0, self.folder, 1)
        listing = column(
            self.unfinished,
            row(heading(tr("Patients")), None, self.count),
            row(self.patients.search, new),
            self.missing,
            self.damaged,
            self.patients,
            foot,
        )
        both = row(self.welcome, listing)
        both.setSpacing(2 * MARGIN)
        middle = holder(both)
        middle.setMaximumWidth(WIDEST)
        layout = row(None, None, margin=MARGIN)
        layout.insertWidget(1, middle, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.patients.search)
        self.setTabOrder(self.patients.search, self.patients)
        take_enter(self)
        self.refresh()

    def refresh(self) -> None:
        """The cached list comes first, and then what a look at every record finds."""
        self.unfinished.refresh()
        clinic = chosen_clinic()
        if clinic and self.clinic and clinic.folder != self.clinic.folder:
            self.patients.show_patients([], "")
        self.clinic = clinic
        self._choose.setText(tr("Change the folder…") if clinic else tr("Choose their folder…"))
        self.folder.setText(tr("Kept in {path}", path=clinic.folder) if clinic else "")
        self.folder.setToolTip(tip(self.folder.text()))
        if clinic is None:
            self._list([])
            return
        if not self.patients.everyone and clinic.folder in self.desk.last_listed:
            self._list(self.desk.last_listed[clinic.folder])
        pause_s = PAINT_S if self.patients.everyone else 0

        def read(_: Progress) -> list[Patient]:
            time.sleep(pause_s)
            return clinic.patients()

        self.desk.reading.start("page", read, self._check, "", self._fail)

    def _check(self, patients: list[Patient]) -> None:
        self._list(patients)
        clinic, recent = self.clinic, preferences.recent_files()
        assert clinic is not None

        def check(progress: Progress) -> _Checked:
            patients = clinic.refresh(progress)
            clinic.search(patients, "a")  # which prepares the names, so the first key is quick too
            filed = (path for path in recent if Path(path).is_relative_to(clinic.folder.resolve()))
            gone = [path for path in filed if not os.path.exists(path)]  # noqa: PTH110
            return _Checked(patients, [one.problem for one in clinic.damaged()], gone)

        self.desk.reading.start("page", check, self._checked, "", self._fail)

    def _checked(self, found: _Checked) -> None:
        preferences.forget_recent(*found.gone)
        self.damaged.say(" ".join(found.problems))
        self._list(found.patients)

    def _list(self, patients: list[Patient]) -> None:
        self.desk.last_listed = {self.clinic.folder: patients} if self.clinic else {}
        self.missing.say("")
        self.patients.show_patients(
            patients,
            tr(
                "No patients yet. Add one, and drop recordings on them to follow their progress "
                "from visit to visit."
            ),
        )
        self.count.setText(tr("{count:,} in all", count=len(patients)) if patients else "")
        self.welcome.list_recent({one.id: one.code for one in patients})

    def _fail(self, error: EmgStudioError) -> None:
        self.patients.show_patients([], "")
        self.desk.last_listed = {}
        self.count.clear()
        self.damaged.say("")
        self.missing.say(str(error))

    def _show_patient(self, patient: Patient) -> None:
        if self.clinic and self.isVisible():  # one click can be both a click and an activation
            self.desk.pages.show_page(Bookmark(self.clinic, patient.id))

    def _dropped(self, patient: Patient | None, paths: list[str]) -> None:
        if patient and self.clinic:
            from emgstudio.gui.home.filing import add_recordings

            add_recordings(self.desk, Bookmark(self.clinic, patient.id), paths)
        else:
            self.desk.pages.open_dropped(paths)

    def _add_patient(self) -> None:
        from emgstudio.gui.home.patient_dialog import new_patient

        if bookmark := new_patient(self.desk, self):
            self.desk.pages.show_page(bookmark)

    def _choose_folder(self) -> None:
        from emgstudio.gui.home.folder_dialog import choose_folder

        choose_folder(self.desk, self)
