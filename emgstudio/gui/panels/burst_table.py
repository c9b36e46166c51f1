"""The table of bursts, in step with the viewer both ways."""

from itertools import groupby

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QModelIndex, Qt, QTimer
from PySide6.QtGui import QAction, QColor, QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView

from emgstudio.core.foundation.text import tr
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.bursts import DOUBTS, Burst, differing
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.traces import Traces
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.theme import colours
from emgstudio.gui.kit.widgets import tip
from emgstudio.gui.panels.burst_model import COLUMNS, FEW, TEXTS, BurstModel

NARROWEST_TEXT = 70


class BurstTable(QTableView):
    def __init__(self, document: Document, traces: Traces) -> None:
        super().__init__()
        self._document = document
        self._following = False
        self._sized_for: object = None
        self._labelled: dict[str, tuple[tuple[Burst, ...], int]] = {}
        self._widths: dict[int, int] = {}
        """What each column in view would like to have."""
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
        self.all_columns = QAction(tr("All columns"), self, checkable=True)
        self.all_columns.setChecked(preferences.flag("all_columns", False))
        self.all_columns.setToolTip(tip(tr("Exports always have them all.")))
        self.all_columns.toggled.connect(self._choose_columns)
        self.addAction(self.all_columns)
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

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_rows()
        if event.size().width() != event.oldSize().width() and not self.all_columns.isChecked():
            self._fit_columns()

    def _fit_rows(self) -> None:
        """Rows give or take a few pixels, and the heading the rest, so that none is cut in half."""
        header, line = self.horizontalHeader(), self.fontMetrics().height()
        least = header.sizeHint().height()
        room = self.viewport().height() + header.height() - least
        count = max(1, min(round(room / (line + 5)), room // (line + 2)))
        height = max(line + 2, room // count)
        self.verticalHeader().setDefaultSectionSize(height)
        header.setFixedHeight(least + max(0, room - count * height))
        self.updateGeometries()

    def _choose_columns(self, every: bool) -> None:
        preferences.put("all_columns", every)
        self._size_columns()

    def _wanted(self) -> set[str]:
        tracks = self._document.state.reviewed()
        has_reference = any(track.reference for track in tracks)
        if self.all_columns.isChecked():
            return {c.key for c in COLUMNS if c.key != "rms_percent" or has_reference}
        wanted = {*FEW, "rms_percent"} if has_reference else {*FEW}
        if tracks and all(track.reference for track in tracks):
            wanted.remove("rms")
        if any(map(self._has_labels, tracks)):
            wanted.add("label")
        return wanted

    def _has_labels(self, track: Track) -> bool:
        """Counted among the bursts that have changed alone, since there may be thousands."""
        earlier, count = self._labelled.get(track.key, ((), 0))
        was, now = differing(earlier, track.bursts)
        for bursts, sign in ((earlier[was], -1), (track.bursts[now], 1)):
            count += sign * sum(1 for burst in bursts if burst.label or burst.guess)
        self._labelled[track.key] = track.bursts, count
        return count > 0

    def _size_columns(self) -> None:
        """Again only if a name, a unit or a column has changed, so the user's widths stay."""
        tracks, metrics = self._document.state.reviewed(), self.fontMetrics()
        names, wanted = [self.bursts.name(track) for track in tracks], self._wanted()
        sized_for = names, wanted, [(t.setup, t.reference) for t in tracks]
        if sized_for == self._sized_for:
            return
        self._sized_for, self._widths = sized_for, {}
        for index, column in enumerate(COLUMNS):
            self.setColumnHidden(index, column.key not in wanted)
            texts = [*names] if column.key == "channel" else [column.widest]
            texts += [f"WW{tr(text)}" for text in DOUBTS.values() if column.key == "status"]
            texts.append(self.bursts.headerData(index, Qt.Orientation.Horizontal))
            if column.key in wanted:
                self._widths[index] = min(220, max(map(metrics.horizontalAdvance, texts)) + 14)
        if self.horizontalHeader().sortIndicatorSection() not in (-1, *self._widths):
            self.sortByColumn(-1, Qt.SortOrder.AscendingOrder)
        self._fit_columns()

    def _fit_columns(self) -> None:
        """Words, which have tooltips, give way so that the few columns need no scrolling."""
        spare = {
            index: width - NARROWEST_TEXT
            for index, width in self._widths.items()
            if COLUMNS[index].key in TEXTS and width > NARROWEST_TEXT
        }
        lacking = sum(self._widths.values()) - self.viewport().width()
        share = 0 if self.all_columns.isChecked() else lacking / max(1, sum(spare.values()))
        header = self.horizontalHeader()
        header.setStretchLastSection(False)  # or the last would keep the width that it once had
        for index, width in self._widths.items():
            self.setColumnWidth(index, int(width - min(1, max(0, share)) * spare.get(index, 0)))
        header.setStretchLastSection(True)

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
