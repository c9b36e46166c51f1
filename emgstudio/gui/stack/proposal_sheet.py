"""Proposed corrections as rows, each drawn as it would be and with a box to leave it out."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QWheelEvent

from emgstudio.core.foundation.text import fixed
from emgstudio.core.repetitions.proposals import Proposal, repeat
from emgstudio.core.repetitions.rows import Row, around_each
from emgstudio.core.review.review import Review
from emgstudio.core.signal.spans import as_spans
from emgstudio.gui.document.document import Document, Selection
from emgstudio.gui.document.traces import Traces
from emgstudio.gui.document.view import View
from emgstudio.gui.kit.theme import colours, icon
from emgstudio.gui.painting import burst_painting
from emgstudio.gui.painting.lane import Lane
from emgstudio.gui.painting.signal_painting import pen
from emgstudio.gui.stack.row_area import Cell
from emgstudio.gui.stack.sheet import Sheet

BOX = 18


class ProposalSheet(Sheet):
    ticked = Signal()

    def __init__(
        self, document: Document, traces: Traces, view: View, proposals: Sequence[Proposal]
    ) -> None:
        super().__init__(document, traces, view)
        self._of_row: dict[Row, Proposal] = {}
        rows = {}
        for key in dict.fromkeys(proposal.key for proposal in proposals):
            track, own = document.state.track(key), [p for p in proposals if p.key == key]
            rows[key] = around_each(track, as_spans(p.span for p in own) / track.rate_hz)
            self._of_row |= dict(zip(rows[key], own, strict=True))
        self.left_out: set[Proposal] = set()
        self._cursor: Row | None = None
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self._try_out()
        self.show_rows(rows)

    @property
    def chosen(self) -> list[Proposal]:
        return [proposal for proposal in self._of_row.values() if proposal not in self.left_out]

    def lane_in(self, cell: Cell) -> Lane:
        return cell.lane(self._state.track(cell.row.key))

    def draw_over(self, painter: QPainter, cell: Cell, lane: Lane) -> None:
        burst_painting.draw_details(painter, lane, Selection(""), labelled=False)
        before, rect = as_spans(self._of_row[cell.row].before), lane.rect
        now = QColor(colours().statuses["detected"])
        burst_painting.fill_spans(painter, lane, before, now, rect.bottom() - 4, 3)
        if not self.view.is_blind:
            painter.setPen(QColor(colours().faint))
            text = f"{fixed(cell.row.zero_s, 1)} s"
            painter.drawText(rect.adjusted(0, 0, -2, 0), Qt.AlignmentFlag.AlignRight, text)
        if cell.row is self._cursor:
            painter.setPen(pen(colours().accent, 2))
            painter.drawRect(rect.adjusted(1, 1, -1, -1))

    def draw_gutter(self, painter: QPainter, cell: Cell, box: QRectF) -> None:
        is_in = self._of_row[cell.row] not in self.left_out
        picture = (
            icon("checkbox-marked", colours().accent) if is_in else icon("checkbox-blank-outline")
        )
        place = QRectF(box.right() - BOX + 2, box.center().y() - BOX / 2, BOX, BOX)
        picture.paint(painter, place.toRect())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if cell := self.cell_at(event.position()):
            self._toggle(cell.row)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.turn_to(self.number - int(event.angleDelta().y() / 120))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        rows = list(self._of_row)
        if step := {Qt.Key.Key_Down: 1, Qt.Key.Key_Up: -1}.get(Qt.Key(event.key())):
            place = rows.index(self._cursor) + step if self._cursor else 0
            self._cursor = rows[place % len(rows)]
            self.turn_to(self.screen_of(self._cursor))
            self.redraw()
        elif event.key() == Qt.Key.Key_Space and self._cursor:
            self._toggle(self._cursor)
        else:
            super().keyPressEvent(event)

    def _toggle(self, row: Row) -> None:
        self.left_out ^= {self._of_row[row]}
        self._try_out()
        self.redraw()
        self.ticked.emit()

    def _try_out(self) -> None:
        trial = Review(self.document.state, last_id=self.document.review.last_id)
        repeat(trial, self.chosen)
        self._state = trial.state
