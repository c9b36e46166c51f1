"""Labels, buttons, layouts and message boxes in which users' text stays text."""

import html
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QPalette
from PySide6.QtWidgets import (
    QBoxLayout,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QMessageBox,
    QPushButton,
    QScrollArea,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from emgstudio.core.foundation.text import tr

Made = TypeVar("Made", bound=QObject)


def having(made: Made, **properties: object) -> Made:
    """With Qt properties set. PySide's type stubs know only a class's own, not inherited ones."""
    for name, value in properties.items():
        if not made.setProperty(name, value):
            raise AttributeError(name)
    return made


def escaped(text: str) -> str:
    return html.escape(text).replace("\n", "<br>")


def tip(text: str) -> str:
    """A tooltip that wraps, and shows markup as it was typed."""
    return f"<p>{escaped(text)}</p>" if text else ""


def menu_text(text: str) -> str:
    return text.replace("&", "&&")


def label(text: str = "", wrap: bool = False, faint: bool = False, bold: bool = False) -> QLabel:
    made = QLabel(textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    made.setText(text)
    if faint:
        made.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    if bold:
        font = made.font()
        font.setBold(True)
        made.setFont(font)
    return made


def button(text: str, clicked: Callable[[], object], help: str = "") -> QPushButton:
    made = QPushButton(menu_text(text), autoDefault=False)
    made.setToolTip(tip(help))
    made.clicked.connect(lambda: clicked())
    return made


def action_button(action: QAction, with_text: bool = False) -> QToolButton:
    made = QToolButton(autoRaise=not with_text)
    made.setDefaultAction(action)
    made.setAccessibleName(action.iconText())
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    if with_text:
        made.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return made


def _box(box: QBoxLayout, items: Iterable[QWidget | QLayout | str | None], margin: int) -> Any:
    box.setContentsMargins(margin, margin, margin, margin)
    box.setSpacing(6)
    for item in items:
        if item is None:
            box.addStretch()
        elif isinstance(item, QLayout):
            box.addLayout(item)
        else:
            box.addWidget(label(item) if isinstance(item, str) else item)
    return box


def row(*items: QWidget | QLayout | str | None, margin: int = 0) -> QHBoxLayout:
    """Side by side. Text becomes a label, and None takes up the spare room."""
    return _box(QHBoxLayout(), items, margin)


def column(*items: QWidget | QLayout | str | None, margin: int = 0) -> QVBoxLayout:
    return _box(QVBoxLayout(), items, margin)


def form(*rows: tuple[str, QWidget]) -> QFormLayout:
    made = QFormLayout()
    made.setContentsMargins(0, 0, 0, 0)
    made.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    made.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
    for text, field in rows:
        field.setAccessibleName(field.accessibleName() or text)
        made.addRow(label(text), field)
    return made


def holder(layout: QLayout) -> QWidget:
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def scrolling(layout: QLayout) -> QScrollArea:
    area = QScrollArea(widgetResizable=True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setWidget(holder(layout))
    return area


def clear(layout: QLayout) -> None:
    while item := layout.takeAt(0):
        if widget := item.widget():
            widget.hide()
            widget.deleteLater()
        elif inner := item.layout():
            clear(inner)
            inner.deleteLater()


def ask(parent: QWidget, text: str, *choices: str, warning: bool = True) -> int | None:
    """The number of the choice that was made; None for Cancel. With no choices, it only tells."""
    icon = QMessageBox.Icon.Warning if warning else QMessageBox.Icon.Information
    box = QMessageBox(icon, "EMG Studio", "", parent=parent, textFormat=Qt.TextFormat.PlainText)
    box.setText(text)
    buttons = [box.addButton(choice, QMessageBox.ButtonRole.AcceptRole) for choice in choices]
    box.addButton(tr("Cancel") if choices else tr("OK"), QMessageBox.ButtonRole.RejectRole)
    box.exec()
    chosen = next((n for n, one in enumerate(buttons) if one is box.clickedButton()), None)
    box.deleteLater()
    return chosen
