"""Small controls that behave alike everywhere: users' text stays text, and numbers take a comma."""

import html
import math
import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeVar

from PySide6.QtCore import QObject, QSignalBlocker, Qt
from PySide6.QtGui import QPalette, QValidator, QWheelEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QMessageBox,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from emgstudio.core.parameters import parse_number
from emgstudio.core.text import decimal_mark, tr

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


class NumberBox(QDoubleSpinBox):
    """Takes a decimal comma or point, and shows no more digits than the number has."""

    def __init__(
        self,
        name: str,
        low: float,
        high: float,
        value: float = 0,
        unit: str = "",
        decimals: int = 6,
        step: float = 0,
    ) -> None:
        super().__init__(decimals=decimals)
        self.setKeyboardTracking(False)
        self.setAccessibleName(name)
        self.setRange(low, high)
        self.setSuffix(f" {unit}" if unit else "")
        self.setValue(value)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setCorrectionMode(QDoubleSpinBox.CorrectionMode.CorrectToNearestValue)
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance(f"00000.00 {unit}") + 16)
        self._step = step or (1 if decimals == 0 else 0)

    def show_value(self, value: float) -> None:
        if value != self.value():
            with QSignalBlocker(self):
                self.setValue(value)

    def stepBy(self, steps: int) -> None:
        size = abs(self.value())
        self.setSingleStep(self._step or (10 ** math.floor(math.log10(size * 0.5)) if size else 1))
        super().stepBy(steps)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:  # scrolling a panel must not change a setting
            event.ignore()

    def _bare(self, text: str) -> str:
        return text.removesuffix(self.suffix()).strip()

    def textFromValue(self, value: float) -> str:
        text = f"{value:.{self.decimals()}f}"
        return (text.rstrip("0").rstrip(".") if "." in text else text).replace(".", decimal_mark())

    def valueFromText(self, text: str) -> float:
        number = parse_number(self._bare(text))
        return self.value() if number is None else min(max(number, self.minimum()), self.maximum())

    def validate(self, text: str, position: int) -> Any:
        bare = self._bare(text)
        if not re.fullmatch(r"-?\d*[.,]?\d*", bare):
            return QValidator.State.Invalid, text, position
        done = parse_number(bare) is not None
        return (
            QValidator.State.Acceptable if done else QValidator.State.Intermediate,
            text,
            position,
        )

    def fixup(self, text: str) -> str:
        return self.textFromValue(self.value()) + self.suffix()


class Chooser(QComboBox):
    """A list of choices by key. `chosen` is called only when the user makes one."""

    def __init__(
        self,
        name: str,
        choices: Mapping[Any, str] | None = None,
        chosen: Callable[[Any], object] | None = None,
        width: int = 10,
    ) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(width)
        self.setMaxVisibleItems(24)
        self._choices: dict[Any, str] = {}
        self.offer(choices or {})
        if chosen:
            self.activated.connect(lambda _: chosen(self.key))

    @property
    def key(self) -> Any:
        return list(self._choices)[self.currentIndex()] if self.currentIndex() >= 0 else None

    def offer(self, choices: Mapping[Any, str], key: Any = None) -> None:
        """Show `key`, or else keep the present choice if it is still among them."""
        key = self.key if key is None else key
        if list(choices.items()) != list(self._choices.items()):
            self._choices = dict(choices)
            self.clear()
            self.addItems(list(choices.values()))
            widest = max(
                (self.fontMetrics().horizontalAdvance(text) for text in choices.values()), default=0
            )
            self.view().setMinimumWidth(min(600, widest + 40))
        self.show_key(key)

    def show_key(self, key: Any) -> None:
        if key in self._choices:
            self.setCurrentIndex(list(self._choices).index(key))

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()
