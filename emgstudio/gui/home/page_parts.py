"""What Home and a patient's page look and behave alike in."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QMimeData, Qt
from PySide6.QtGui import QHideEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QLabel, QPushButton, QWidget

from emgstudio.core.foundation.text import phrase
from emgstudio.gui.home.desk import Desk
from emgstudio.gui.kit.prompts import Dialog
from emgstudio.gui.kit.widgets import having, label, tip

if TYPE_CHECKING:
    from emgstudio.io.patients.filing import Filing
    from emgstudio.io.patients.records import Patient

AFFECTED = {"": phrase("Not set"), "left": phrase("Left"), "right": phrase("Right")}
MARGIN, ROW_HEIGHT, WIDEST_NAME = 20, 30, 300


class Page(QWidget):
    """It reads its records again when they change, and when the user returns to the window."""

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.desk = desk
        desk.changed.connect(self.refresh)
        self.on_keys("F5", self.refresh)

    def refresh(self) -> None:
        raise NotImplementedError

    def look_again(self) -> None:
        """Another computer or a script may have changed something meanwhile."""
        self.refresh()

    def on_keys(self, keys: str, run: Callable[[], object]) -> None:
        QShortcut(QKeySequence(keys), self).activated.connect(run)

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():  # it has been left, and not just minimised
            for slot in ("page", "progress"):
                self.desk.reading.cancel(slot)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.WindowActivate and self.desk.reading.is_idle:
            self.look_again()
        return super().event(event)


def heading(text: str = "", scale: float = 1.25) -> QLabel:
    made = label(text, bold=True)
    font = made.font()
    font.setPointSizeF(scale * font.pointSizeF())
    made.setFont(font)
    return made


def centred_words() -> QLabel:
    """For a place that is empty, to say what it needs."""
    made = label(wrap=True, faint=True)
    made.setAlignment(Qt.AlignmentFlag.AlignCenter)
    made.setMargin(MARGIN)
    return made


def take_enter(page: QWidget) -> None:
    """Outside a dialog, a button that has the focus would answer only to Space."""
    for one in page.findChildren(QPushButton):
        one.setAutoDefault(True)


def who(patient: "Patient") -> str:
    return " · ".join(filter(None, (patient.code, patient.name)))


def whose_label(filing: "Filing") -> QLabel:
    """For above an open recording."""
    made, whose = label(bold=True), who(filing.patient)
    shown = made.fontMetrics().elidedText(whose, Qt.TextElideMode.ElideRight, WIDEST_NAME)
    made.setText(f"{shown} · {filing.visit.day}")
    made.setToolTip(tip(whose))
    made.setContentsMargins(0, 0, MARGIN, 0)
    return made


def dropped_files(data: QMimeData) -> list[str]:
    return [str(Path(url.toLocalFile())) for url in data.urls() if url.isLocalFile()]


def confirm(parent: QWidget, title: str, text: str, verb: str) -> bool:
    """For what cannot be undone: Enter cancels."""
    dialog = Dialog(parent, title)
    dialog.lay_out(verb, having(label(text, wrap=True), minimumWidth=420))
    cancel = next(one for one in dialog.findChildren(QPushButton) if one is not dialog.ok)
    cancel.setDefault(True)
    cancel.setFocus()
    return dialog.run()
