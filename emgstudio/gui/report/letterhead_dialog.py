"""The clinic's name and logo, which are set once for every report."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QImage, QPixmap
from PySide6.QtWidgets import QPlainTextEdit, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.gui.kit.prompts import Dialog, reporting_errors
from emgstudio.gui.kit.widgets import button, form, having, holder, label, row
from emgstudio.gui.report.first_page import LOGO_SIZE
from emgstudio.gui.report.logo import read_logo
from emgstudio.io.storage.letterhead import Letterhead, save_letterhead


class LetterheadDialog(Dialog):
    def __init__(
        self, letterhead: Letterhead, parent: QWidget, browse: Callable[[QWidget], Path | None]
    ) -> None:
        super().__init__(parent, tr("Clinic's name and logo"))
        self.letterhead, self._browse = letterhead, browse
        self.name = having(
            QPlainTextEdit(), plainText=letterhead.name, tabChangesFocus=True, maximumHeight=90
        )
        self.name.setPlaceholderText(tr("The name, and on further lines the address"))
        self._picture = having(label(faint=True), minimumSize=QSize(*LOGO_SIZE))
        self._remove = button(tr("Remove"), lambda: self._show_logo(b""))
        logo = holder(row(self._picture, None, button(tr("Browse…"), self._choose), self._remove))
        self.lay_out(tr("OK"), form((tr("Clinic"), self.name), (tr("Logo"), logo)))
        self._show_logo(letterhead.logo)

    def _choose(self) -> None:
        if path := self._browse(self):
            with reporting_errors(self):
                self._show_logo(read_logo(path))

    def _show_logo(self, logo: bytes) -> None:
        self.letterhead = replace(self.letterhead, logo=logo)
        self._remove.setEnabled(bool(logo))
        if (image := QImage.fromData(logo)).isNull():
            self._picture.setText(tr("No logo"))
            return
        smooth = Qt.TransformationMode.SmoothTransformation
        small = image.scaled(*LOGO_SIZE, Qt.AspectRatioMode.KeepAspectRatio, smooth)
        self._picture.setPixmap(QPixmap.fromImage(small))

    def accept(self) -> None:
        self.letterhead = replace(self.letterhead, name=self.name.toPlainText().strip())
        with reporting_errors(self):
            save_letterhead(self.letterhead)
            super().accept()
