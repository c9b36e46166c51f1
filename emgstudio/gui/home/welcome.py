"""Home's ways to a recording without a patient: a file, a demo, a folder, or a recent one."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Protocol

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QFrame, QLabel, QListWidget, QListWidgetItem, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.gui.home.page_parts import ROW_HEIGHT, heading
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.resources import resource
from emgstudio.gui.kit.widgets import button, column, having, label, row, tip
from emgstudio.io.patients.listing import whereabouts


class Opening(Protocol):
    def browse(self) -> None: ...
    def open_path(self, path: str) -> None: ...
    def show_batch(self) -> None: ...


class Welcome(QWidget):
    def __init__(self, opener: Opening, record: Callable[[], object]) -> None:
        super().__init__()
        self._opener = opener
        self._shown: dict[str, str] | None = None
        logo = QLabel()
        logo.setPixmap(QIcon(str(resource("icon.svg"))).pixmap(44, 44))
        self.open = button(tr("Open a recording…"), opener.browse)
        self.demo = button(tr("Try the demo"), lambda: opener.open_path("simulation:walk"))
        batch = button(tr("Process a folder…"), opener.show_batch)
        self.record = button(tr("Record"), record, "Ctrl+R")
        for one in (self.open, self.record):
            one.setMinimumHeight(44)
        for one in (self.demo, batch):
            one.setMinimumHeight(32)
        self.main_buttons = row(self.open, self.record)
        self.recent = having(
            QListWidget(),
            accessibleName=tr("Recent files"),
            textElideMode=Qt.TextElideMode.ElideMiddle,
        )
        self.recent.setFrameShape(QFrame.Shape.NoFrame)
        self.recent.viewport().setAutoFillBackground(False)
        self.recent.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self.recent.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for signal in (self.recent.itemClicked, self.recent.itemActivated):
            signal.connect(self._open_recent)
        self._recent_title = label(tr("Recent files"), bold=True)
        formats = tr(
            "Or drop a file here. Text and CSV, Excel, EDF, C3D, MATLAB, OpenSignals, BIOPAC and "
            "more."
        )
        layout = column(
            row(logo, heading("EMG Studio", 2), None),
            label(tr("Find, check and measure muscle bursts in surface EMG."), True, faint=True),
            label(""),
            self.main_buttons,
            row(self.demo, batch),
            label(formats, wrap=True, faint=True),
            label(""),
            self._recent_title,
        )
        layout.addWidget(self.recent, 1)
        layout.addStretch()
        self.setLayout(layout)
        self.list_recent({})

    def list_recent(self, codes: Mapping[str, str]) -> None:
        """A filed recording's folders say nothing, so its code and date stand for them."""
        shown = {}
        for path in preferences.recent_files():
            owner = any(part in codes for part in Path(path).parts)
            # Its visit is read only once the list has shown that the folder can be reached.
            place = whereabouts(Path(path)) if owner else Path(path).parent.name
            shown[path] = f"{Path(path).name}   –   {place}"
        if shown == self._shown:
            return
        self._shown = shown
        self.recent.clear()
        for path, text in shown.items():
            item = QListWidgetItem(text, self.recent)
            item.setToolTip(tip(path))
            item.setSizeHint(QSize(0, ROW_HEIGHT - 4))
        for one in (self._recent_title, self.recent):
            one.setVisible(bool(shown))

    def _open_recent(self, item: QListWidgetItem) -> None:
        self._opener.open_path(list(self._shown or ())[self.recent.row(item)])
