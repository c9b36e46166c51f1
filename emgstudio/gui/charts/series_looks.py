"""What tells series apart besides colour, so that a chart can be read in grey: shape, dash, hatch.

Each goes by the place in the palette, so a side looks the same in every chart.
"""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from emgstudio.core.results.result import FAINT, Chart, Series

Dashes = tuple[float, ...]
SYMBOLS = ("o", "t1", "s", "d", "t", "star", "+", "x")
_LINES: tuple[Dashes, ...] = (
    (), (6, 2.5), (6, 2, 1, 2), (1, 1.5), (11, 3), (6, 2, 1, 2, 1, 2), (2.5, 4), (11, 2, 3, 2),
)  # fmt: skip
_BROKEN: tuple[Dashes, ...] = ((1, 2.5), (3, 2), (3, 2, 1, 2), (1, 5))
_HATCHES = ("", "/", "\\", "|", "/\\", "-", "|-", "/|")
HATCH_STEP = 6.0
JAGGED = 25
"""How many times its own height a line travels, beyond which dashes in it could not be seen."""


def symbol_of(colour: int) -> str:
    return "h" if colour == FAINT else SYMBOLS[colour % len(SYMBOLS)]


def hatch_of(colour: int) -> str:
    return "" if colour == FAINT else _HATCHES[colour % len(_HATCHES)]


def line_dashes(colour: int) -> Dashes:
    return () if colour == FAINT else _LINES[colour % len(_LINES)]


def _is_curve(series: Series) -> bool:
    """As against upright strokes, which show a range."""
    if series.kind not in ("line", "dashes") or not len(series.x):
        return False
    steps = np.diff(series.x)[np.isfinite(np.diff(series.y))]
    return bool(series.name or steps.any())


def line_colours(chart: Chart) -> set[int]:
    return {series.colour for series in chart.series if _is_curve(series)}


def dashes_of(series: Series, colours: set[int]) -> Dashes:
    """Lines all of one colour keep the plain meaning of solid and dashed."""
    is_alone = len(colours - {FAINT}) < 2 or series.colour == FAINT
    if series.kind == "dashes":
        return (3, 2) if is_alone else _BROKEN[series.colour % len(_BROKEN)]
    if is_alone or not _is_curve(series):
        return ()
    y = series.y[np.isfinite(series.y)]
    is_jagged = len(y) > 300 and np.abs(np.diff(y)).sum() > JAGGED * np.ptp(y)
    return () if is_jagged else line_dashes(series.colour)


def line_pen(colour: QColor | str, width: float, dashes: Dashes = ()) -> QPen:
    pen = pg.mkPen(colour, width=width)
    if dashes:
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        pen.setDashPattern([1.2 * length for length in dashes])
    return pen


def hatch_lines(box: QRectF, hatch: str) -> list[QLineF]:
    """Cut to the box by arithmetic: a pattern brush is pixels in a PDF, and SVG has no clipping."""
    left, top, right, bottom = box.left(), box.top(), box.right(), box.bottom()

    def steps(low: float, high: float) -> list[float]:
        return (HATCH_STEP * np.arange(np.ceil(low / HATCH_STEP), high / HATCH_STEP)).tolist()

    lines = [QLineF(x, top, x, bottom) for x in steps(left, right) if "|" in hatch]
    lines += [QLineF(left, y, right, y) for y in steps(top, bottom) if "-" in hatch]
    for mark, slope in (("/", -1), ("\\", 1)):
        if mark in hatch:
            ends = [y - slope * x for x in (left, right) for y in (top, bottom)]
            for offset in steps(min(ends), max(ends)):
                low, high = sorted(slope * (y - offset) for y in (top, bottom))
                a, b = max(left, low), min(right, high)
                lines.append(QLineF(a, offset + slope * a, b, offset + slope * b))
    return lines


def draw_hatch(painter: QPainter, boxes: list[QRectF], hatch: str, colour: str) -> None:
    painter.setPen(QPen(QColor(colour), 1.0, c=Qt.PenCapStyle.FlatCap))
    if lines := [line for box in boxes for line in hatch_lines(box, hatch)]:
        painter.drawLines(lines)


class HatchedBars(pg.BarGraphItem):
    def __init__(self, hatch: str, ground: str, **options: Any) -> None:
        super().__init__(**options)
        self._hatch, self._ground = hatch, ground

    def paint(self, painter: QPainter, *rest: Any) -> None:
        super().paint(painter, *rest)
        to_scene, height = self.sceneTransform(), self.opts["height"]
        from_scene, is_drawable = to_scene.inverted()
        if not (self._hatch and is_drawable):
            return
        seen = self.getViewBox().sceneBoundingRect()
        bars = np.broadcast_arrays(*(self.opts[key] for key in ("x0", "x1", "y")))
        boxes = [
            to_scene.mapRect(QRectF(start, y - height / 2, stop - start, height)) & seen
            for start, stop, y in np.column_stack(bars).tolist()
        ]
        painter.save()
        painter.setTransform(from_scene, True)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        draw_hatch(painter, [box for box in boxes if box.width() > 2], self._hatch, self._ground)
        painter.restore()
