"""The one button that learns from corrections. It says so when it has something to offer."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QToolButton

from emgstudio.gui.document.offers import Offers
from emgstudio.gui.kit.theme import colours
from emgstudio.gui.kit.widgets import menu_text


class OfferButton(QToolButton):
    def __init__(self, offers: Offers, action: QAction) -> None:
        super().__init__()
        self._offers, self._action = offers, action
        self.setAccessibleName(action.iconText())
        self.setToolTip(action.toolTip())
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setFixedHeight(self.fontMetrics().height() + 4)
        self.clicked.connect(action.trigger)
        offers.changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        c, question = colours(), self._offers.question()
        key = self._action.shortcut().toString()
        self.setText(menu_text(f"{question} ({key})" if question else self._action.text()))
        look = (
            f"background: {c.accent}; color: {c.base}; font-weight: bold"
            if question
            else f"color: {c.accent}"
        )
        self.setStyleSheet(
            f"QToolButton {{ border: 0; border-radius: 4px; padding: 0 6px; {look} }}"
        )
