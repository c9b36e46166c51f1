"""A path that can be typed or browsed for."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QLineEdit, QWidget

from emgstudio.core.text import tr
from emgstudio.gui.widgets import button, having, row


class PathField(QWidget):
    def __init__(
        self, name: str, browse: Callable[[], Path | None], path: Path | None = None
    ) -> None:
        super().__init__()
        self._browse = browse
        self.edit = having(QLineEdit(str(path or "")), accessibleName=name, minimumWidth=300)
        self.browsed: Path | None = None
        self.setLayout(row(self.edit, button(tr("Browse…"), self._choose)))

    @property
    def path(self) -> Path | None:
        text = self.edit.text().strip()
        if not text or "\0" in text:
            return None
        return Path.home() / text.removeprefix("~/")  # a full path stands for itself

    def _choose(self) -> None:
        if chosen := self._browse():
            self.browsed = chosen
            self.edit.setText(str(chosen))
