"""Where each row of the screen in view is."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF, Signal
from PySide6.QtGui import QResizeEvent

from emgstudio.core.foundation.text import tr
from emgstudio.core.repetitions.rows import Row
from emgstudio.core.review.tracks import Track
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.traces import Traces
from emgstudio.gui.document.view import View
from emgstudio.gui.painting.lane import Lane
from emgstudio.gui.stack.screens import HIGHEST_ROW, Column, Screen, screens_of
from emgstudio.gui.viewer.surface import Surface

GAP = 8


@dataclass(frozen=True, eq=False)
class Cell:
    row: Row
    column: Column
    rect: QRectF

    def lane(self, track: Track) -> Lane:
        first_s, last_s = self.column.shown_s
        return Lane(track, self.rect, self.row.zero_s + first_s, last_s - first_s)


class RowArea(Surface):
    turned = Signal()
    """Other rows are in view."""

    def __init__(self, document: Document, traces: Traces, view: View) -> None:
        super().__init__(document, traces, view, tr("Repetitions"))
        self.rows: Mapping[str, Sequence[Row]] = {}
        self.screens: list[Screen] = []
        self.number = 0
        self.row_size = 1.0
        self.gutter = 0
        """The room to the left of a row, for its number."""
        self._cells: tuple[Hashable, list[Cell]] = (None, [])

    @property
    def line(self) -> int:
        """The height of a column's heading, and of its axis."""
        return self.fontMetrics().height() + 4

    def show_rows(self, rows: Mapping[str, Sequence[Row]], keep: Row | None = None) -> None:
        """On the screen that has the moment of `keep`, or else on the first."""
        self.rows = rows
        most = max((row.number for own in rows.values() for row in own), default=0)
        self.gutter = self.fontMetrics().horizontalAdvance(str(max(most, 10))) + GAP
        self.screens = screens_of(rows, self.width(), self.height() - 2 * self.line, self.row_size)
        own = rows.get(keep.key, ()) if keep else ()
        near = keep and min(own, key=lambda row: abs(row.zero_s - keep.zero_s), default=None)
        self.turn_to(self.screen_of(near) if near else 0)

    def screen_of(self, row: Row) -> int:
        return next(
            number
            for number, screen in enumerate(self.screens)
            if any(one is row for column in screen for one in column.rows)
        )

    def turn_to(self, number: int) -> None:
        self.number = min(max(number, 0), max(0, len(self.screens) - 1))
        self.update()
        self.turned.emit()

    def selected_cell(self) -> Cell | None:
        document = self.document
        if (item := document.burst or document.selection.suggestion) is None:
            return None
        own = (cell for cell in self.cells() if cell.row.key == document.selection.key)
        return next((cell for cell in own if cell.row.holds(document.track, *item.span)), None)

    def anchor(self) -> Row | None:
        """The row to keep in view when they are dealt out again."""
        cell = self.selected_cell() or next(iter(self.cells()), None)
        return cell.row if cell else None

    def cells(self) -> list[Cell]:
        """Down each column in turn. The same list for as long as nothing has moved."""
        screen = self.screens[self.number] if self.screens else ()
        if self._cells[0] != (key := (tuple(screen), self.size().toTuple())):
            # A last screen with few columns keeps the scale of the others.
            width = self.width() // max([1, *map(len, self.screens)])
            deepest = max((len(column.rows) for column in screen), default=1)
            height = min((self.height() - 2 * self.line) // deepest, HIGHEST_ROW * self.row_size)
            cells = [
                Cell(
                    row,
                    column,
                    QRectF(
                        across * width + self.gutter,
                        self.line + down * int(height),
                        width - self.gutter - GAP,
                        int(height),
                    ),
                )
                for across, column in enumerate(screen)
                for down, row in enumerate(column.rows)
            ]
            self._cells = key, cells
        return self._cells[1]

    def cell_at(self, point: QPointF) -> Cell | None:
        return next(
            (c for c in self.cells() if c.rect.adjusted(-self.gutter, 0, 0, -0.5).contains(point)),
            None,
        )

    def lane_in(self, cell: Cell) -> Lane:
        return cell.lane(self.document.state.track(cell.row.key))

    def lanes(self) -> list[Lane]:
        return [*map(self.lane_in, self.cells())]

    def lane_at(self, point: QPointF) -> Lane | None:
        return self.lane_in(cell) if (cell := self.cell_at(point)) else None

    def time_at(self, x: float, lane: Lane | None = None) -> float:
        """A drag stops at the end of its row, since beyond that nothing can be seen."""
        assert lane is not None
        return lane.sample(min(max(x, lane.rect.left()), lane.rect.right())) / lane.track.rate_hz

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.show_rows(self.rows, self.anchor())
