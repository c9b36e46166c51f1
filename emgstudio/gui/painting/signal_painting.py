"""Signals as pixels: one upright line for each column, or a curve once samples are far apart."""

import math
from collections.abc import Callable

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPen
from shiboken6 import wrapInstance

from emgstudio.core.signal.pyramid import Pyramid
from emgstudio.core.study.spectrum import short_time_power
from emgstudio.gui.kit.theme import colours, tint
from emgstudio.gui.painting.lane import Lane

SPECTROGRAM_TOP_HZ = 500.0
SPECTROGRAM_RANGE_DB = 45.0
MOST_FOR_SPECTROGRAM = 3_000_000


def pen(colour: str | QColor, width: float = 1.0) -> QPen:
    made = QPen(QColor(colour), width)
    made.setCosmetic(width <= 1)
    return made


def marker_pen(colour: str | QColor, dashed: bool = False) -> QPen:
    """A whole pixel wide at any scale, since it is to be taken hold of."""
    return QPen(QColor(colour), 1.0, Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine)


def draw_lines(
    painter: QPainter,
    x0: np.ndarray,
    y0: np.ndarray | float,
    x1: np.ndarray,
    y1: np.ndarray | float,
) -> None:
    if len(x0):
        _draw_all(painter.drawLines, QLineF, x0, y0, x1, y1)


def draw_rects(
    painter: QPainter, lefts: np.ndarray, rights: np.ndarray, top: float, height: float
) -> None:
    if len(lefts):
        _draw_all(painter.drawRects, QRectF, lefts, top, rights - lefts, height)


def _draw_all(
    draw: Callable[..., object], shape: type, first: np.ndarray, *others: np.ndarray | float
) -> None:
    """Qt reads rows of four doubles as an array of shapes, so none is made one by one."""
    rows = np.empty((len(first), 4))
    for index, values in enumerate((first, *others)):
        rows[:, index] = values
    draw(wrapInstance(rows.ctypes.data, shape), len(rows))


def draw_trace(
    painter: QPainter,
    lane: Lane,
    trace: Pyramid,
    limits: tuple[float, float],
    outline: bool = False,
) -> None:
    """With `outline`, only the highest value of each column is joined up, as suits an envelope."""
    rect = lane.body
    ratio = painter.device().devicePixelRatioF()
    first = lane.start_s * trace.rate_hz
    per_pixel = lane.length_s * trace.rate_hz / rect.width()

    def y(values: np.ndarray) -> np.ndarray:
        bottom, height = rect.bottom() - 2, rect.height() - 4
        return np.clip(
            bottom - (values - limits[0]) * (height / (limits[1] - limits[0])),
            rect.top(),
            rect.bottom(),
        )

    per_column = per_pixel / ratio
    if per_column <= 1.5:
        start = max(0, math.floor(first))
        stop = min(trace.size, math.ceil(first + per_pixel * rect.width()) + 1)
        if stop - start < 2:
            return
        xs = rect.left() + (np.arange(start, stop) - first) / per_pixel
        ys = y(trace.read(start, stop))
    else:
        # Columns keep their samples as the view pans, so the picture slides and does not shimmer.
        numbers = np.arange(
            math.floor(first / per_column), math.ceil(first / per_column + rect.width() * ratio) + 1
        )
        edges = np.floor(numbers * per_column).astype(np.int64)
        edges = edges[: np.searchsorted(edges, trace.size) + 1].clip(max=trace.size)
        if len(edges) < 2:
            return
        lows, highs = trace.columns(edges)
        xs = rect.left() + (np.arange(len(lows)) + 0.5) / ratio
        ys = y(highs)
        if not outline:
            # Each column reaches its neighbour, or a slow signal would fall apart into dots.
            bottoms = y(lows)
            known = np.isfinite(ys)
            tops = np.fmin(ys, np.r_[np.nan, bottoms[:-1]])
            bottoms = np.fmax(bottoms, np.r_[np.nan, ys[:-1]])
            draw_lines(painter, xs[known], tops[known], xs[known], bottoms[known] + 0.6 / ratio)
            return
    known = np.isfinite(ys[1:] + ys[:-1])
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, outline or per_column < 0.7)
    draw_lines(painter, xs[:-1][known], ys[:-1][known], xs[1:][known], ys[1:][known])
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)


def draw_caveat(painter: QPainter, lane: Lane, text: str) -> None:
    """Quietly, in the lane's lower right corner, on a ground that keeps it clear of the signal."""
    if text:
        corner = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom
        box = painter.boundingRect(lane.rect.adjusted(0, 0, -4, 0), corner, text)
        painter.fillRect(box.adjusted(-4, 0, 4, 0), tint(colours().base, 0.85))
        painter.setPen(QColor(colours().faint))
        painter.drawText(box, corner, text)


def spectrogram_top_hz(rate_hz: float) -> float:
    return min(SPECTROGRAM_TOP_HZ, rate_hz / 2)


def draw_spectrogram(
    painter: QPainter, lane: Lane, trace: Pyramid, ground: QColor, ink: QColor
) -> bool:
    """Frequency runs upwards, and more ink is more power. False if the view is too long for it."""
    if lane.length_s * trace.rate_hz > MOST_FOR_SPECTROGRAM:
        return False
    start = min(trace.size, round(lane.start_s * trace.rate_hz))
    stop = min(trace.size, round((lane.start_s + lane.length_s) * trace.rate_hz))
    first = max(0, start - round(trace.rate_hz / 4))
    around = trace.read(first, min(trace.size, stop + round(trace.rate_hz / 4)))
    centres = np.linspace(start, stop, max(2, int(lane.rect.width() / 2))) - first
    frequency_hz, power = short_time_power(around, trace.rate_hz, centres)
    power = power[:, frequency_hz <= SPECTROGRAM_TOP_HZ]
    if not power.size or not power.max() > 0:
        return True
    decibels = 10 * np.log10(np.maximum(power / power.max(), 1e-30))
    shade = np.clip(1 + (decibels + 3) / SPECTROGRAM_RANGE_DB, 0, 1).T[::-1, :, None] ** 1.5
    low, high = (np.array([c.red(), c.green(), c.blue()]) for c in (ground, ink))
    pixels = np.ascontiguousarray(low + shade * (high - low), np.uint8)
    image = QImage(
        pixels.data,
        pixels.shape[1],
        pixels.shape[0],
        pixels.strides[0],
        QImage.Format.Format_RGB888,
    )
    painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
    box = lane.span_rect(start, stop)
    painter.drawImage(box, image)
    painter.setPen(ink)
    top_hz = spectrogram_top_hz(trace.rate_hz)
    for tick_hz in range(100, int(top_hz), 100) if box.height() > 90 else ():
        y = box.bottom() - box.height() * tick_hz / top_hz
        painter.drawLine(QLineF(lane.rect.left(), y, lane.rect.left() + 4, y))
        painter.drawText(QPointF(lane.rect.left() + 7, y + 4), f"{tick_hz} Hz")
    return True
