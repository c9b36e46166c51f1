"""Beside the signals: the source, the muscles, what to record, and where it is kept."""

import os

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QSizePolicy, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.core.tasks.needs import need_title, unmet
from emgstudio.gui.dialogs.files import folder_to_open
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.fields import Chooser
from emgstudio.gui.kit.widgets import button, clear, column, holder, label, row, scrolling, tip
from emgstudio.gui.live import plans, takes
from emgstudio.gui.live.feed import Feed
from emgstudio.gui.live.naming import state_of
from emgstudio.gui.live.source_box import SourceBox
from emgstudio.gui.painting.electrodes import electrode_drawing

WIDTH = 310


class SidePanel(QWidget):
    what_chosen = Signal()
    naming_wanted = Signal()

    def __init__(self, what: str) -> None:
        super().__init__()
        self.source = SourceBox()
        self.receiving = label(wrap=True, faint=True)
        self.muscles = button(tr("Name the muscles…"), self.naming_wanted.emit)
        self.what = Chooser(tr("What to record"), plans.choices(), self._choose)
        self.what.show_key(what)
        self.instruction, self.lacking = label(wrap=True), label(wrap=True, bold=True)
        self.reference = QCheckBox()
        self._drawing, self.exercise_place = column(), column()
        self._folder = label(faint=True)
        self._folder.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        foot = row(button(tr("Change the folder…"), self._choose_folder))
        foot.insertWidget(0, self._folder, 1)
        head = column(
            label(tr("Source"), bold=True),
            self.source,
            self.receiving,
            self.muscles,
            label(tr("What to record"), bold=True),
            self.what,
            self.reference,
        )
        head.insertSpacing(4, 8)
        self._settings = holder(head), holder(foot)
        about = column(self.lacking, self.instruction, self._drawing, self.exercise_place, None)
        layout = column(*self._settings)
        layout.insertWidget(1, scrolling(about), 1)
        self.setLayout(layout)
        self.setFixedWidth(WIDTH)
        self._show_folder()
        self._show_what()

    def set_locked(self, is_locked: bool) -> None:
        for part in self._settings:
            part.setEnabled(not is_locked)

    def show_muscles(self, feed: Feed | None) -> None:
        """One that is ready."""
        self.muscles.setEnabled(feed is not None)
        task = plans.task_of(self.what.key)
        lacking = unmet(state_of(feed.setups).analysed(), task.needs) if task and feed else []
        text = tr("Not named yet: {muscles}.", muscles=", ".join(map(need_title, lacking)))
        self.lacking.setText(text)
        self.lacking.setVisible(bool(lacking))

    def _choose(self, _: str) -> None:
        self._show_what()
        self.what_chosen.emit()

    def _show_what(self) -> None:
        self.instruction.setText(plans.instruction(self.what.key))
        self.instruction.setVisible(bool(self.instruction.text()))
        clear(self._drawing)
        if task := plans.task_of(self.what.key):
            self._drawing.addWidget(electrode_drawing(task), 0, Qt.AlignmentFlag.AlignHCenter)

    def _choose_folder(self) -> None:
        if folder := folder_to_open(self, tr("The folder for recordings"), str(takes.folder())):
            preferences.put("recordings", str(folder))
            self._show_folder()

    def _show_folder(self) -> None:
        self._folder.setText(f"…{os.sep}{takes.folder().name}")
        self._folder.setToolTip(tip(tr("Kept in {path}", path=takes.folder())))
