"""A field for a muscle: typing narrows a list to pick from, and any other name can be typed."""

from collections.abc import Sequence

from PySide6.QtCore import QStringListModel, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCompleter, QLineEdit

from emgstudio.core.foundation.text import tr
from emgstudio.core.muscles.dictionary import shown_muscle
from emgstudio.core.muscles.search import as_stored, muscles_like, split_side
from emgstudio.core.review.channel_titles import sided_muscle
from emgstudio.gui.kit.theme import icon
from emgstudio.gui.kit.widgets import tip

_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)


class MuscleBox(QLineEdit):
    chosen = Signal(str, str)
    """The muscle as a `Setup` holds it, and a side if one was given with it."""
    entered = Signal()
    """The user is done here, by Enter or a click in the list."""

    def __init__(self) -> None:
        super().__init__(maxLength=200)
        self._likely: Sequence[tuple[str, str]] = ()
        self._listed: list[tuple[str, str]] = []
        self._model = QStringListModel(self)
        self._completer = QCompleter(self._model, self)
        self._completer.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self._completer.setMaxVisibleItems(12)
        self._completer.setWidget(self)
        popup = self._completer.popup()
        assert popup is not None
        self.popup = popup
        self.popup.setAccessibleName(tr("Muscles"))
        self.popup.clicked.connect(lambda index: self._pick(index.row()))
        self.setToolTip(
            tip(tr('Type a name or an abbreviation, with its side if you like: "r ta".'))
        )
        arrow = self.addAction(icon("menu-down"), QLineEdit.ActionPosition.TrailingPosition)
        arrow.setText(tr("Muscles"))
        arrow.triggered.connect(lambda: self._list(""))
        self.textEdited.connect(self._typed)
        self.editingFinished.connect(self.take_typed)

    def show_muscle(self, muscle: str, likely: Sequence[tuple[str, str]] = ()) -> None:
        """`likely` are the muscles and sides to list first."""
        self._likely = likely
        names = dict.fromkeys(shown_muscle(name) for name, _ in likely)
        self.setPlaceholderText(" / ".join(names) + "?" if likely else "")
        if self.text() != (text := shown_muscle(muscle)):
            self.setText(text)
            self.setCursorPosition(0)
        self.setModified(False)

    def take_typed(self) -> None:
        if self.isModified():
            self._take(*as_stored(self.text()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_listing = self.popup.isVisible()
        row = self.popup.currentIndex().row() if is_listing else -1
        if event.key() in _ENTER or (event.key() == Qt.Key.Key_Tab and is_listing):
            self._pick(row)
        elif event.key() == Qt.Key.Key_Escape and is_listing:
            self.popup.hide()
        elif event.key() == Qt.Key.Key_Down and not is_listing:
            self._list("")
        else:
            super().keyPressEvent(event)

    def _typed(self, text: str) -> None:
        if text.strip():
            self._list(text)
        else:
            self.popup.hide()

    def _list(self, typed: str) -> None:
        side, rest = split_side(typed)
        found = [(name, side) for name in muscles_like(rest)]
        likely = [one for one in self._likely if not typed or one in found]
        self._listed = list(dict.fromkeys([*likely, *found]))
        self._model.setStringList([sided_muscle(*one) for one in self._listed])
        if not self._listed:
            self.popup.hide()
            return
        self.setFocus()
        place = self.rect()
        place.setWidth(max(place.width(), self.popup.sizeHintForColumn(0) + 24))
        self._completer.complete(place)
        self.popup.setCurrentIndex(self.popup.model().index(0, 0))

    def _pick(self, row: int) -> None:
        self.popup.hide()
        if row >= 0:
            self._take(*self._listed[row])
        else:
            self.take_typed()
        self.entered.emit()

    def _take(self, muscle: str, side: str) -> None:
        self.show_muscle(muscle, self._likely)
        self.chosen.emit(muscle, side)
