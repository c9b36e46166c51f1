"""Which screen of rows is in view, with buttons for the one before and after."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSizePolicy, QToolButton, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.gui.kit.theme import icon
from emgstudio.gui.kit.widgets import having, label, row
from emgstudio.gui.stack.row_area import RowArea


class ScreenTurner(QWidget):
    def __init__(self, area: RowArea) -> None:
        super().__init__()
        self._area, self.words = area, label()
        self.back = self._button(tr("Previous screen"), "chevron-left", -1)
        self.on = self._button(tr("Next screen"), "chevron-right", 1)
        self.setLayout(row(self.back, self.words, self.on))
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        area.turned.connect(self._show)

    def _button(self, name: str, picture: str, step: int) -> QToolButton:
        made = having(QToolButton(), autoRaise=True, accessibleName=name, toolTip=name)
        made.setIcon(icon(picture))
        made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        made.clicked.connect(lambda: self._area.turn_to(self._area.number + step))
        return made

    def _show(self) -> None:
        number, count = self._area.number + 1, len(self._area.screens)
        self.words.setText(tr("Screen {number} of {count}", number=number, count=count))
        self.back.setEnabled(number > 1)
        self.on.setEnabled(number < count)
        self.setVisible(count > 1)
