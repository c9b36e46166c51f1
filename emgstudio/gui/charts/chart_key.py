"""The names of a chart's lines and points, in a strip of their own where they cover no data."""

from typing import Any, NamedTuple

import pyqtgraph as pg
from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from emgstudio.gui.kit.theme import tint

SAMPLE, GAP = 18, 10


class Entry(NamedTuple):
    text: str
    colour: str
    kind: str
    """That of its series, or "upright"."""


class Key(pg.GraphicsWidget):
    def __init__(self, font: QFont, colour: str) -> None:
        super().__init__()
        self._font, self._colour = font, colour
        self.placed: list[tuple[Entry, QRectF]] = []

    def lay_out(self, entries: list[Entry], width: float) -> float:
        """In as many lines as they need. Returns the height."""
        metrics, x, y = QFontMetricsF(self._font), 0.0, 0.0
        self.placed = []
        for entry in entries:
            text = metrics.elidedText(entry.text, Qt.TextElideMode.ElideMiddle, width - SAMPLE)
            length = SAMPLE + metrics.horizontalAdvance(text)
            if x and x + length > width:
                x, y = 0.0, y + metrics.height()
            self.placed.append((entry._replace(text=text), QRectF(x, y, length, metrics.height())))
            x += length + GAP
        height = y + metrics.height() + 3 if entries else 0
        self.resize(width, height)
        self.update()
        return height

    def paint(self, painter: QPainter, *_: Any) -> None:
        painter.setFont(self._font)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for entry, box in self.placed:
            middle = QPointF(box.left() + SAMPLE / 2 - 2, box.center().y())
            pen = QPen(QColor(entry.colour), 1.6)
            if entry.kind == "dashes":
                pen.setDashPattern([2, 2])
            painter.setPen(pen)
            if entry.kind == "soft bars":
                painter.fillRect(
                    QRectF(middle - QPointF(6, 5), QSizeF(12, 10)), tint(entry.colour, 0.27)
                )
            elif entry.kind in ("points", "dots"):
                painter.setBrush(pen.color() if entry.kind == "points" else Qt.BrushStyle.NoBrush)
                painter.drawEllipse(middle, 2.5, 2.5)
            else:
                reach = QPointF(0, 5) if entry.kind in ("upright", "ticks") else QPointF(6, 0)
                painter.drawLine(QLineF(middle - reach, middle + reach))
            painter.setPen(QColor(self._colour))
            flags = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip
            painter.drawText(box.adjusted(SAMPLE, 0, 0, 0), flags, entry.text)
