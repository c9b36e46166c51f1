"""The table of bursts, in step with the viewer both ways."""

from itertools import groupby

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QModelIndex, Qt, QTimer
from PySide6.QtGui import QColor, QKeyEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView

from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.bursts import DOUBTS
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.traces import Traces
from emgstudio.gui.kit.theme import colours
from emgstudio.gui.panels.burst_model import COLUMNS, BurstModel


class BurstTable(QTableView):
    def __init__(self, document: Document, traces: Traces) -> None:
        super().__init__()
        self._document = document
        self._following = False
        self._sized_for: object = None
        self.bursts = BurstModel(document, self)
        self.setModel(self.bursts)
        self.setAccessibleName(tr("Bursts"))
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        palette = self.palette()  # a pale selection, on which the status and warnings can be read
        palette.setColor(palette.ColorRole.Highlight, QColor(colours().selection))
        palette.setColor(palette.ColorRole.HighlightedText, QColor(colours().text))
        self.setPalette(palette)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setFrameShape(QTableView.Shape.NoFrame)
        self.verticalHeader().hide()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setMinimumSectionSize(10)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 5)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setStretchLastSection(True)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorClearable(True)
        self.setSortingEnabled(True)
        self._soon = QTimer(self, singleShot=True, interval=30)
        self._soon.timeout.connect(self._refresh)
        self._refresh()
        document.changed.connect(self._refresh)
        document.selected.connect(self._follow)
        traces.arrived.connect(self._refresh_soon)
        self.bursts.modelReset.connect(self._follow)
        self.selectionModel().selectionChanged.connect(self._lead)
        self.doubleClicked.connect(self._zoom_to)

    def keyboardSearch(self, search: str) -> None:
        """Letters are the correcting keys, here as in the viewer."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.currentIndex().isValid():
            self._zoom_to(self.currentIndex())
        else:
            super().keyPressEvent(event)

    def _size_columns(self) -> None:
        """Again only if a name, a unit or a reference has changed, so the user's widths stay."""
        tracks, metrics = self._document.state.reviewed(), self.fontMetrics()
        names = [self.bursts.name(track) for track in tracks]
        if (sized_for := (names, [(t.setup, t.reference) for t in tracks])) == self._sized_for:
            return
        self._sized_for = sized_for
        for index, column in enumerate(COLUMNS):
            texts = [*names] if column.key == "channel" else [column.widest]
            texts += [f"WW{tr(text)}" for text in DOUBTS.values() if column.key == "status"]
            texts.append(self.bursts.headerData(index, Qt.Orientation.Horizontal))
            self.setColumnWidth(index, min(220, max(map(metrics.horizontalAdvance, texts)) + 14))
            if column.key == "rms_percent":
                self.setColumnHidden(index, not any(track.reference for track in tracks))

    def _refresh_soon(self) -> None:
        if not self._soon.isActive():
            self._soon.start()

    def _refresh(self) -> None:
        place = self.verticalScrollBar().value()
        if self.bursts.refresh():
            self.verticalScrollBar().setValue(place)
        self._size_columns()
        self._follow()

    def _follow(self) -> None:
        if self._following:
            return
        selection, model = self._document.selection, self.bursts
        rows = model.rows_of(selection.ids)
        chosen = QItemSelection()
        for _, run in groupby(enumerate(rows), lambda pair: pair[1] - pair[0]):
            together = [row for _, row in run]
            chosen.select(model.index(together[0], 0), model.index(together[-1], len(COLUMNS) - 1))
        if chosen == self.selectionModel().selection():
            return
        self._following = True
        self.selectionModel().select(chosen, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        if rows:
            current = (
                rows[0]
                if len(rows) == 1 or selection.current is None
                else model.rows_of(frozenset([selection.current]))[0]
            )
            across = self.horizontalScrollBar().value()
            self.selectionModel().setCurrentIndex(
                model.index(current, 0), QItemSelectionModel.SelectionFlag.NoUpdate
            )
            self.scrollTo(model.index(current, 0))
            self.horizontalScrollBar().setValue(across)
        self._following = False

    def _lead(self) -> None:
        if self._following:
            return
        chosen = self.selectionModel().selection()
        parts = (chosen.at(number) for number in range(chosen.count()))
        rows = [row for part in parts for row in range(part.top(), part.bottom() + 1)]
        self._following = True
        if rows:
            current = self.currentIndex().row()
            track, burst = self.bursts.at(current if current in rows else rows[0])
            self._document.select(track.key, (self.bursts.at(row)[1].id for row in rows), burst.id)
            self._document.wanted.emit(track.key, *track.seconds(burst.span), False)
        else:
            self._document.select(self._document.selection.key)
        self._following = False

    def _zoom_to(self, index: QModelIndex) -> None:
        track, burst = self.bursts.at(index.row())
        self._document.go_to(track.key, burst)
