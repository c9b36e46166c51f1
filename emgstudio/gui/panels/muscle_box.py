"""A field for a muscle: typing narrows a list to pick from, and any other name can be typed."""

from collections.abc import Callable, Iterable, Sequence

from PySide6.QtCore import QEvent, QStringListModel, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QCompleter, QLineEdit

from emgstudio.core.foundation.text import tr
from emgstudio.core.muscles.dictionary import MUSCLES, shown_muscle
from emgstudio.core.muscles.search import as_stored, muscles_like, split_side
from emgstudio.core.review.channel_titles import sided_muscle
from emgstudio.gui.kit.widgets import tip

_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)


class MuscleBox(QLineEdit):
    chosen = Signal(str, str)
    """The muscle as a `Setup` holds it, and a side if one was given with it."""
    entered = Signal()
    """The user is done here, by Enter or a click in the list."""

    def __init__(self, company: Callable[[], Iterable[str]]) -> None:
        """`company` gives the muscles of the other channels."""
        super().__init__(maxLength=200)
        self._company = company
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
        self.textEdited.connect(self._typed)
        self.editingFinished.connect(self.take_typed)

    def show_muscle(self, muscle: str, likely: Sequence[tuple[str, str]] = ()) -> None:
        """`likely` are the muscles and sides to list first."""
        self._likely = likely
        names = dict.fromkeys(shown_muscle(name) for name, _ in likely)
        self.setPlaceholderText(" / ".join(names) + "?" if likely else tr("Type or pick"))
        if self.text() != (text := shown_muscle(muscle)):
            self.setText(text)
            self.setCursorPosition(0)
        self.setModified(False)

    def take_typed(self) -> None:
        if self.isModified():
            self._take(*as_stored(self.text()))

    def event(self, event: QEvent) -> bool:
        # Here Down opens the list, and is not the window's shortcut.
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            if event.key() == Qt.Key.Key_Down:
                event.accept()
                return True
        return super().event(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        if event.button() == Qt.MouseButton.LeftButton and not self.hasSelectedText():
            if not self.text() or self.text() in map(tr, MUSCLES):
                self.selectAll()
                self._list("")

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
        found = [(name, side) for name in muscles_like(rest, self._company())]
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
        # With nothing typed, Enter must leave things as they are.
        rows = self._model.stringList()
        row = 0 if typed else rows.index(self.text()) if self.text() in rows else -1
        self.popup.setCurrentIndex(self.popup.model().index(row, 0))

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
