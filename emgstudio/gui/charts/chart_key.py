"""The names of a chart's lines and points, in a strip of their own where they cover no data."""

from typing import Any, NamedTuple

import pyqtgraph as pg
from pyqtgraph.graphicsItems.ScatterPlotItem import Symbols
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from emgstudio.gui.charts.series_looks import Dashes, draw_hatch, line_pen
from emgstudio.gui.kit.theme import Colours, tint

SAMPLE, GAP = 26, 10
OPACITIES = {"bars": 1.0, "pale bars": 0.25, "soft bars": 0.27}


class Entry(NamedTuple):
    text: str
    colour: str
    kind: str
    """That of its series, or "upright"."""
    dashes: Dashes = ()
    symbol: str = ""
    hatch: str = ""


class Key(pg.GraphicsWidget):
    def __init__(self, font: QFont, colours: Colours) -> None:
        super().__init__()
        self._font, self._colours = font, colours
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
            painter.save()
            painter.translate(box.left() + SAMPLE / 2 - 2, box.center().y())
            self._sample(painter, entry)
            painter.restore()
            painter.setPen(QColor(self._colours.text))
            flags = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip
            painter.drawText(box.adjusted(SAMPLE, 0, 0, 0), flags, entry.text)

    def _sample(self, painter: QPainter, entry: Entry) -> None:
        """About the origin."""
        painter.setPen(line_pen(entry.colour, 1.6, entry.dashes))
        if entry.kind in OPACITIES:
            bar = QRectF(-9, -4.5, 18, 9)
            painter.fillRect(bar, tint(entry.colour, OPACITIES[entry.kind]))
            draw_hatch(painter, [bar], entry.hatch, self._colours.base)
        elif entry.kind == "dots":
            painter.setPen(QPen(QColor(self._colours.text), 0.8))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(QPointF(), 2.5, 2.5)
        elif entry.kind == "points":
            painter.scale(8, 8)
            painter.fillPath(Symbols[entry.symbol], QColor(entry.colour))
        else:
            is_upright = entry.kind in ("upright", "ticks")
            reach = QPointF(0, 5) if is_upright else QPointF(SAMPLE / 2 - 2, 0)
            painter.drawLine(QLineF(-reach, reach))
