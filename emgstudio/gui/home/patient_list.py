"""The patients, under a search box that keeps the keyboard."""

from typing import TYPE_CHECKING, Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QEvent,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    Qt,
    Signal,
)
from PySide6.QtGui import QDragEnterEvent, QDragMoveEvent, QDropEvent, QKeyEvent
from PySide6.QtWidgets import QApplication, QHeaderView, QLineEdit, QTableView

from emgstudio.core.foundation.text import phrase, tr
from emgstudio.gui.home.page_parts import AFFECTED, ROW_HEIGHT, centred_words, dropped_files
from emgstudio.gui.kit.widgets import column, having
from emgstudio.io.patients.searching import search

if TYPE_CHECKING:
    from emgstudio.io.patients.records import Patient

Index = QModelIndex | QPersistentModelIndex
COLUMNS = (
    phrase("Code"),
    phrase("Name"),
    phrase("Birth year"),
    phrase("Affected side"),
    phrase("Last visit"),
)
_NAME = 1
_ROOT = QModelIndex()
# Looked up once, since the view asks for seven roles of every cell that it paints.
_DISPLAY = int(Qt.ItemDataRole.DisplayRole)
_MOVES = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown)


class _Rows(QAbstractTableModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.patients: list[Patient] = []

    def show(self, patients: list["Patient"]) -> None:
        self.beginResetModel()
        self.patients = patients
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.patients)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(COLUMNS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        is_title = role == _DISPLAY and orientation == Qt.Orientation.Horizontal
        return tr(COLUMNS[section]) if is_title else None

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if role != _DISPLAY:
            return None
        one = self.patients[index.row()]
        side = one.affected and tr(AFFECTED[one.affected])
        return str((one.code, one.name, one.birth_year, side, one.last_visit)[index.column()] or "")


class PatientList(QTableView):
    """Its `search` box is for the owner to place."""

    chosen = Signal(object)
    dropped = Signal(object, list)
    """Files, with the patient that they fell on or None."""

    def __init__(self) -> None:
        super().__init__()
        self.everyone: list[Patient] = []
        self._rows = _Rows(self)
        self._if_empty = ""
        self.search = QLineEdit(placeholderText=tr("Search by code, name or birth year"))
        having(self.search, accessibleName=tr("Search"), clearButtonEnabled=True, maxLength=200)
        self.search.setMinimumHeight(32)
        self.search.setAcceptDrops(False)  # or a file's address would be searched for
        self.search.installEventFilter(self)
        self.search.textChanged.connect(self._searched)
        self.setModel(self._rows)
        having(self, accessibleName=tr("Patients"), showGrid=False, wordWrap=False)
        having(self, alternatingRowColors=True, tabKeyNavigation=False)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(ROW_HEIGHT)
        header = self.horizontalHeader()
        having(header, highlightSections=False, defaultSectionSize=140)
        header.setSectionsClickable(False)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setSectionResizeMode(_NAME, QHeaderView.ResizeMode.Stretch)
        self.message = centred_words()
        self.viewport().setLayout(column(self.message))
        self.activated.connect(self.choose)

    @property
    def shown(self) -> list["Patient"]:
        return self._rows.patients

    @property
    def current(self) -> "Patient | None":
        rows = self.selectionModel().selectedRows()
        return self.shown[rows[0].row()] if rows else None

    def show_patients(self, patients: list["Patient"], if_empty: str) -> None:
        """The search and the selection stay."""
        self._if_empty = if_empty
        before, self.everyone = self.everyone, patients
        if before != patients or [p.last_visit for p in before] != [p.last_visit for p in patients]:
            current = self.current
            self._searched()
            ids = [one.id for one in self.shown]
            if current and current.id in ids:
                self.selectRow(ids.index(current.id))
        self._explain()

    def choose(self) -> None:
        if patient := self.current:
            self.chosen.emit(patient)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if watched is self.search and isinstance(event, QKeyEvent):
            if event.type() != QEvent.Type.KeyPress:
                return False
            if event.key() in _MOVES:
                if self.current:
                    QApplication.sendEvent(self, event)
                else:
                    self.selectRow(0)
                return True
            if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
                self.choose()
                return True
            if event.key() == Qt.Key.Key_Escape and self.search.text():
                self.search.clear()
                return True
        return super().eventFilter(watched, event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if dropped_files(event.mimeData()):
            event.acceptProposedAction()

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        self._select_under(event)

    def dropEvent(self, event: QDropEvent) -> None:
        self._select_under(event)
        self.dropped.emit(self.current, dropped_files(event.mimeData()))

    def _select_under(self, event: QDropEvent) -> None:
        if (row := self.rowAt(round(event.position().y()))) < 0:
            self.clearSelection()
        else:
            self.setCurrentIndex(self._rows.index(row, 0))
        event.acceptProposedAction()

    def _searched(self) -> None:
        text = self.search.text()
        self._rows.show(search(self.everyone, text))
        if text.strip():
            self.selectRow(0)
        self._explain()

    def _explain(self) -> None:
        self.message.setText(tr("No patient matches.") if self.everyone else self._if_empty)
        self.message.setVisible(not self.shown)
