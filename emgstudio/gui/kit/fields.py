"""The number box and the list of choices, which behave alike everywhere."""

import math
import re
from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QValidator, QWheelEvent
from PySide6.QtWidgets import QComboBox, QDoubleSpinBox

from emgstudio.core.foundation.parameters import parse_number
from emgstudio.core.foundation.text import decimal_mark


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
