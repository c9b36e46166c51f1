"""The whole recording in a strip, with a box around what is in view."""

from collections.abc import Hashable

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPixmap, QWheelEvent
from PySide6.QtWidgets import QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.gui.kit.theme import colours, tint
from emgstudio.gui.painting.burst_painting import fill_spans
from emgstudio.gui.painting.lane import Lane
from emgstudio.gui.painting.margins import small
from emgstudio.gui.painting.signal_painting import draw_trace, pen
from emgstudio.gui.viewer.canvas import Canvas


class Overview(QWidget):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__()
        self._canvas, self._view = canvas, canvas.view
        self._strip: tuple[Hashable, QPixmap] = (None, QPixmap())
        self._grip_s = 0.0
        self.setAccessibleName(tr("Overview of the whole recording"))
        self.setFixedHeight(28)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        document = canvas.document
        for signal in (
            document.changed,
            document.selected,
            canvas.traces.arrived,
            self._view.moved,
            self._view.changed,
            canvas.laid_out,
        ):
            signal.connect(self._repaint)

    def _repaint(self) -> None:
        self.update()

    def _lane(self) -> Lane:
        plot = self._canvas.plot_rect()
        return Lane(
            self._canvas.document.track,
            QRectF(plot.left(), 1, plot.width(), self.height() - 3),
            0,
            self._view.duration_s,
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        c, lane, view = colours(), self._lane(), self._view
        scale = lane.rect.width() / view.duration_s
        box = QRectF(
            lane.rect.left() + view.start_s * scale,
            1,
            max(3.0, view.length_s * scale),
            lane.rect.height(),
        )
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._drawn(lane))
            painter.setPen(pen(c.accent, 1.5))
            painter.setBrush(tint(c.accent, 0.1))
            painter.drawRect(box)

    def _drawn(self, lane: Lane) -> QPixmap:
        c = colours()
        track = lane.track
        traces = self._canvas.traces
        ratio = self.devicePixelRatioF()
        trace = (traces.get("cleaned", track) if track.is_analysed else None) or traces.get(
            "raw", track
        )
        arrays = self._canvas.arrays.of(track) if track.is_reviewed else {}
        drawn = track.key, track.setup, track.bursts, track.excluded
        key = trace, drawn, lane.rect.getRect(), self.width(), ratio
        if self._strip[0] != key:
            pixmap = QPixmap(self.size() * ratio)
            pixmap.setDevicePixelRatio(ratio)
            pixmap.fill(QColor(c.base))
            with QPainter(pixmap) as painter:
                painter.fillRect(lane.rect, QColor(c.window))
                painter.setFont(small(self.font()))
                painter.setPen(QColor(c.faint))
                align = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
                painter.drawText(
                    QRectF(0, 0, lane.rect.left() - 12, self.height()), align, tr("Overview")
                )
                if trace and trace.limits:
                    painter.setPen(pen(tint(c.faint, 0.7)))
                    draw_trace(painter, lane, trace, trace.limits)
                for look, spans in sorted(arrays.items(), key=lambda item: item[0] == "doubtful"):
                    fill_spans(
                        painter, lane, spans, QColor(c.statuses[look]), lane.rect.bottom() - 4, 4
                    )
            self._strip = key, pixmap
        return self._strip[1]

    def _time_at(self, x: float) -> float:
        lane = self._lane()
        return lane.sample(x) / lane.track.rate_hz

    def mousePressEvent(self, event: QMouseEvent) -> None:
        time_s = self._time_at(event.position().x())
        view = self._view
        self._grip_s = (
            time_s - view.start_s if view.start_s <= time_s <= view.stop_s else view.length_s / 2
        )
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._view.show(self._time_at(event.position().x()) - self._grip_s, self._view.length_s)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._view.zoom(1.25 ** (event.angleDelta().y() / 120))
