"""The small questions: a line of text, or a form with OK and Cancel."""

import contextlib
from collections.abc import Iterator

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLayout, QLineEdit, QWidget

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.text import tr
from emgstudio.gui.kit.widgets import ask, column, form, having, label


@contextlib.contextmanager
def reporting_errors(parent: QWidget) -> Iterator[None]:
    try:
        yield
    except EmgStudioError as error:
        ask(parent, str(error))


class Dialog(QDialog):
    """Its contents above a row of buttons."""

    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.buttons = QDialogButtonBox()
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)

    def lay_out(self, verb: str | None, *items: QWidget | QLayout | str | None) -> None:
        """`verb` is the text of the main button; without one there is only Close."""
        if verb:
            self.ok = self.buttons.addButton(verb, QDialogButtonBox.ButtonRole.AcceptRole)
            self.ok.setDefault(True)
        self.buttons.addButton(
            tr("Cancel") if verb else tr("Close"), QDialogButtonBox.ButtonRole.RejectRole
        )
        self.setLayout(column(*items, self.buttons, margin=12))

    def run(self) -> bool:
        """Whether it was accepted. Its controls can be read until the event loop next runs."""
        accepted = self.exec() == QDialog.DialogCode.Accepted
        self.deleteLater()
        return accepted


def ask_text(parent: QWidget, title: str, name: str, text: str = "", about: str = "") -> str:
    """Empty if it was cancelled."""
    dialog = Dialog(parent, title)
    field = having(QLineEdit(text), maxLength=80, minimumWidth=260)
    dialog.lay_out(tr("OK"), *([label(about, wrap=True)] if about else []), form((name, field)))
    field.selectAll()
    return field.text().strip() if dialog.run() else ""
