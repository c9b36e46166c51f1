"""Each leg's contacts and toe-offs, above the lanes. They are dragged and drawn as bursts are."""

import bisect
from dataclasses import replace
from operator import attrgetter
from typing import Literal

from PySide6.QtCore import QEvent, QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QHelpEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QToolTip, QWidget

from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.gait.footfalls import SOURCES
from emgstudio.core.gait.steps import footfalls_of, strides_in
from emgstudio.core.gait.strides import FAULTS
from emgstudio.core.signal.motion import LEGS, Footfall
from emgstudio.gui.kit.theme import colours, tint
from emgstudio.gui.kit.widgets import tip
from emgstudio.gui.painting.margins import side_colour, small, x_of
from emgstudio.gui.painting.signal_painting import pen
from emgstudio.gui.viewer.canvas import Canvas
from emgstudio.gui.viewer.foot_edits import change_footfalls, footfall_title
from emgstudio.gui.viewer.hits import REACH
from emgstudio.gui.viewer.pointer import DRAG_FROM

ROW = 15
MOST_DRAWN = 1500
FEET = {
    "left": phrase("Left foot down"),
    "right": phrase("Right foot down"),
    "": phrase("Foot down"),
}


class FootStrip(QWidget):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__()
        self._canvas, self._document, self._view = canvas, canvas.document, canvas.view
        self.sides: tuple[str, ...] = ()
        self.time_s: float | None = None
        """Where the pointer is, if it is here."""
        self._pressed: tuple[QPointF, Footfall | None] | None = None
        self._gesture: object = None
        self.setAccessibleName(tr("Foot contacts"))
        self.setFont(small(self.font()))
        self.setMouseTracking(True)
        self.setFocusProxy(canvas)
        for signal in (self._document.changed, self._view.changed):
            signal.connect(self._fit)
        for signal in (self._document.selected, self._view.moved, canvas.laid_out):
            signal.connect(self.update)
        self._fit()

    def point_of(self, side: str, time_s: float, plot: QRectF | None = None) -> QPointF:
        """`plot` is the canvas's, which is slow to ask for with every point."""
        x = float(x_of(time_s, self._view, plot or self._canvas.plot_rect()))
        return QPointF(x, (self.sides.index(side) + 0.5) * ROW)

    def paintEvent(self, event: QPaintEvent) -> None:
        c, plot, view = colours(), self._canvas.plot_rect(), self._view
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(c.base))
            painter.setPen(QColor(c.faint))
            for number, side in enumerate(self.sides):
                box = QRectF(0, number * ROW, plot.left() - 6, ROW)
                text = self.fontMetrics().elidedText(
                    tr(FEET[side]), Qt.TextElideMode.ElideRight, int(box.width())
                )
                painter.drawText(
                    box, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, text
                )
            painter.setClipRect(QRectF(plot.left(), 0, plot.width(), self.height()))
            strides = strides_in(self._document.study)
            first, last = (
                bisect.bisect_left(strides, time_s, key=attrgetter("contact_s"))
                for time_s in (view.start_s - 10, view.stop_s)
            )
            for stride in strides[first : last : 1 + (last - first) // MOST_DRAWN]:
                if stride.fault and stride.next_contact_s:
                    hatch = QBrush(tint(c.faint, 0.7), Qt.BrushStyle.BDiagPattern)
                    painter.fillRect(
                        self._bar(plot, stride.side, stride.contact_s, stride.next_contact_s), hatch
                    )
                elif stride.toe_off_s:
                    box = self._bar(plot, stride.side, stride.contact_s, stride.toe_off_s)
                    painter.fillRect(box, tint(side_colour(stride.side).name(), 0.35))
            shown = self._in_view()
            for footfall in shown[:: 1 + len(shown) // MOST_DRAWN]:
                self._draw(painter, plot, footfall)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._canvas.setFocus()
        if event.button() == Qt.MouseButton.LeftButton and self.sides:
            footfall = self._at(event.position())
            self._pressed, self._gesture = (event.position(), footfall), None
            self._document.select(self._document.selection.key, footfall=footfall)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = event.position()
        self.time_s = self._canvas.time_at(point.x())
        if self._pressed is None or not event.buttons():
            cursors = Qt.CursorShape
            self.setCursor(cursors.SizeHorCursor if self._at(point) else cursors.CrossCursor)
            return
        origin, footfall = self._pressed
        if self._gesture is None and abs(point.x() - origin.x()) < DRAG_FROM:
            return
        self._gesture = self._gesture or object()
        self._document.edit(lambda review: review.abandon(self._gesture))
        began_s = self._canvas.time_at(origin.x())
        if footfall:
            time_s = footfall.time_s + self.time_s - began_s
            moved = replace(footfall, time_s=time_s, source="marked")
            change_footfalls(self._document, [footfall], [moved], self._gesture)
        else:
            side, (down_s, up_s) = self._side_at(origin), sorted((began_s, self.time_s))
            drawn = [_marked(up_s, side, "toe_off"), _marked(down_s, side, "contact")]
            change_footfalls(self._document, [], drawn, self._gesture)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._pressed = None

    def leaveEvent(self, event: QEvent) -> None:
        self.time_s = None

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and self.sides:
            QToolTip.showText(event.globalPos(), tip(self._help(QPointF(event.pos()))), self)
            return True
        return super().event(event)

    def _fit(self) -> None:
        found = {footfall.side for footfall in footfalls_of(self._document.study)}
        wanted = found | ({*LEGS} if self._view.marks_steps or found - {""} else set())
        if self._pressed is None or not wanted <= set(self.sides):
            self.sides = tuple(side for side in FEET if side in wanted)
        self.setFixedHeight(ROW * len(self.sides))
        self.update()

    def _in_view(self) -> tuple[Footfall, ...]:
        every, view = footfalls_of(self._document.study), self._view
        first = bisect.bisect_left(every, view.start_s, key=attrgetter("time_s"))
        return every[first : bisect.bisect_right(every, view.stop_s, key=attrgetter("time_s"))]

    def _side_at(self, point: QPointF) -> str:
        return self.sides[min(max(int(point.y() // ROW), 0), len(self.sides) - 1)]

    def _at(self, point: QPointF) -> Footfall | None:
        if not self.sides:  # the last foot event has just gone, and the strip with it
            return None
        side, plot = self._side_at(point), self._canvas.plot_rect()
        apart = {
            footfall: abs(self.point_of(side, footfall.time_s, plot).x() - point.x())
            for footfall in self._in_view()
            if footfall.side == side
        }
        nearest = min(apart, key=apart.__getitem__, default=None)
        return nearest if nearest and apart[nearest] <= REACH else None

    def _bar(self, plot: QRectF, side: str, start_s: float, stop_s: float) -> QRectF:
        left, right = (self.point_of(side, time_s, plot) for time_s in (start_s, stop_s))
        x0, x1 = max(left.x(), -9), min(right.x(), self.width() + 9)
        return QRectF(x0, left.y() - ROW / 2 + 2, max(0, x1 - x0), ROW - 4)

    def _draw(self, painter: QPainter, plot: QRectF, footfall: Footfall) -> None:
        point, c = self.point_of(footfall.side, footfall.time_s, plot), colours()
        is_contact, x = footfall.kind == "contact", round(point.x())
        colour = c.faint if footfall.is_left_out else side_colour(footfall.side)
        reach = ROW / 2 - (1 if is_contact else 3)
        painter.setPen(pen(colour, 3 if is_contact else 1.4))
        painter.drawLine(QLineF(x, point.y() - reach + 1, x, point.y() + reach - 1))
        if footfall == self._document.selection.footfall:
            painter.setPen(pen(c.text, 1.5))
            painter.drawRect(QRectF(x - 5, point.y() - ROW / 2 + 1, 10, ROW - 2))

    def _help(self, point: QPointF) -> str:
        if footfall := self._at(point):
            source = tr("From: {source}.", source=tr(SOURCES[footfall.source or "marked"]))
            return f"{footfall_title(footfall)}\n{source}"
        side, time_s = self._side_at(point), self._canvas.time_at(point.x())
        for stride in strides_in(self._document.study):
            if stride.fault and stride.side == side:
                if stride.contact_s <= time_s < (stride.next_contact_s or 0):
                    return tr("This stride is left out: {why}.", why=tr(FAULTS[stride.fault]))
        return tr("A bar runs from contact to toe-off. Drag its ends, or drag to draw one.")


def _marked(time_s: float, side: str, kind: Literal["contact", "toe_off"]) -> Footfall:
    return Footfall(time_s, side, kind, "marked")
