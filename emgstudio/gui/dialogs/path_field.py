"""A path that can be typed or browsed for."""

import os
from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QLineEdit, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.gui.dialogs.files import may_write
from emgstudio.gui.kit.widgets import ask, button, having, row
from emgstudio.io.reviews.opening import Opened


class PathField(QWidget):
    def __init__(
        self, name: str, browse: Callable[[], Path | None], path: Path | None = None
    ) -> None:
        super().__init__()
        self._browse = browse
        self.edit = having(QLineEdit(str(path or "")), accessibleName=name, minimumWidth=300)
        self._browsed: Path | None = None
        self.setLayout(row(self.edit, button(tr("Browse…"), self._choose)))

    @property
    def path(self) -> Path | None:
        text = self.edit.text().strip()
        if text[:1] == text[-1:] == '"':  # as Explorer's "Copy as path" gives it
            text = text[1:-1]
        if not text or "\0" in text:
            return None
        # A full path stands for itself.
        return Path.home() / text.removeprefix("~/").removeprefix(f"~{os.sep}")

    def writable(self, opened: Opened, suffix: str) -> Path | None:
        """The path with its suffix, once it is clear that it may be written."""
        if (path := self.path) is None:
            ask(self, tr("Say where to save it."))
            return None
        # Unlike Path.is_dir, this does not raise for a name that is too long.
        if not path.name.lower().endswith(suffix) and not os.path.isdir(path):  # noqa: PTH112
            path = path.with_name(path.name + suffix)
        return path if may_write(self, path, opened, asked=path == self._browsed) else None

    def _choose(self) -> None:
        if chosen := self._browse():
            self._browsed = chosen
            self.edit.setText(str(chosen))
