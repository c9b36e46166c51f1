"""A lane's bursts, excluded spans, suggestions and selection."""

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter

from emgstudio.core.foundation.text import tr
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.bursts import Burst, Finding, differing
from emgstudio.core.signal.spans import Span, as_spans, bridge, touching
from emgstudio.gui.document.document import Selection
from emgstudio.gui.kit.theme import colours, tint
from emgstudio.gui.painting.glyphs import LOOKS, SIZE, glyph, look_of
from emgstudio.gui.painting.lane import Lane
from emgstudio.gui.painting.signal_painting import draw_lines, draw_rects, marker_pen, pen

ROOM_FOR_DETAIL = 30  # pixels of the lane for each burst in view
ROOM_FOR_EDGES = 8
FILL = 0.16
_LOOK_NUMBERS = {look: number for number, look in enumerate(LOOKS)}


class BurstArrays:
    """Each track's spans by look. Only those of the bursts that have changed are made again."""

    def __init__(self) -> None:
        self._made: dict[str, tuple[Track, np.ndarray, dict[str, np.ndarray]]] = {}

    def of(self, track: Track) -> dict[str, np.ndarray]:
        earlier, rows, by_look = self._made.get(track.key, (None, np.empty((0, 3), int), {}))
        if earlier is None or earlier.excluded != track.excluded:
            was, now = slice(0, len(rows)), slice(None)
        elif earlier.bursts is track.bursts:
            return by_look
        else:
            was, now = differing(earlier.bursts, track.bursts)
        changed = [(b.start, b.stop, _LOOK_NUMBERS[look_of(track, b)]) for b in track.bursts[now]]
        rows = np.vstack(
            (rows[: was.start], np.array(changed, int).reshape(-1, 3), rows[was.stop :])
        )
        every = {look: rows[rows[:, 2] == number, :2] for look, number in _LOOK_NUMBERS.items()}
        by_look = {look: spans for look, spans in every.items() if len(spans)}
        self._made[track.key] = track, rows, by_look
        return by_look


def pixel_spans(lane: Lane, spans: np.ndarray) -> np.ndarray:
    """Left and right pixels of the spans in view, at least one wide, and joined where they meet."""
    rect = lane.rect
    spans = spans[
        touching(spans, int(lane.sample(rect.left())), int(lane.sample(rect.right())) + 1)
    ]
    xs = np.round(lane.x(0) + spans * lane.pixels_per_sample).clip(
        rect.left() - 2, rect.right() + 2
    )
    xs[:, 1] = np.maximum(xs[:, 1], xs[:, 0] + 1)
    return bridge(xs, 0.5) if len(xs) > rect.width() / ROOM_FOR_EDGES else xs


def fill_spans(
    painter: QPainter,
    lane: Lane,
    spans: np.ndarray,
    brush: QColor | QBrush,
    top: float,
    height: float,
) -> np.ndarray:
    xs = pixel_spans(lane, spans)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(brush)
    draw_rects(painter, xs[:, 0], xs[:, 1], top, height)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    return xs


def draw_bursts(painter: QPainter, lane: Lane, arrays: dict[str, np.ndarray]) -> None:
    """The bands, which go under the signal."""
    top, height = lane.rect.top() + 1, lane.rect.height() - 2
    edged = len(lane.visible()) * ROOM_FOR_EDGES < lane.rect.width()
    for look, spans in arrays.items():
        colour = colours().statuses[look]
        left_out = look in ("rejected", "excluded")
        brush = (
            QBrush(tint(colour, 0.5), Qt.BrushStyle.BDiagPattern)
            if left_out
            else tint(colour, FILL if edged else 0.3)
        )
        xs = fill_spans(painter, lane, spans, brush, top, height).ravel()
        if edged:
            painter.setPen(marker_pen(tint(colour, 0.8)))
            draw_lines(painter, xs, top, xs, top + height - 1)


def draw_details(
    painter: QPainter, lane: Lane, selection: Selection, labelled: bool = True
) -> None:
    """What goes over the signal."""
    track = lane.track
    rect = lane.rect
    ratio = painter.device().devicePixelRatioF()
    if track.excluded:
        spans = as_spans(track.excluded)
        for brush in (
            tint(colours().base, 0.6),
            QBrush(tint(colours().faint, 0.55), Qt.BrushStyle.DiagCrossPattern),
        ):
            fill_spans(painter, lane, spans, brush, rect.top(), rect.height())
    if not track.is_reviewed:
        return
    visible = lane.visible()
    detailed = len(visible) * ROOM_FOR_DETAIL < rect.width()
    for miss in track.near_misses if len(visible) * ROOM_FOR_EDGES < rect.width() else ():
        if lane.x(miss.stop) > rect.left() and lane.x(miss.start) < rect.right():
            _draw_suggestion(
                painter, lane, miss, selection.key == track.key and selection.suggestion == miss
            )
    chosen = (
        [b for b in track.bursts[visible.start : visible.stop] if b.id in selection.ids]
        if selection.ids
        else []
    )
    if chosen and len(selection.ids) > 1:
        spans = as_spans(burst.span for burst in chosen)
        fill_spans(
            painter, lane, spans, tint(colours().accent, 0.1), rect.top() + 1, rect.height() - 2
        )
        fill_spans(painter, lane, spans, QColor(colours().accent), rect.bottom() - 3, 2)
    for burst in track.bursts[visible.start : visible.stop] if detailed else ():
        box = lane.span_rect(burst.start, burst.stop)
        look = look_of(track, burst)
        left = max(box.left(), rect.left())
        if box.right() - left > SIZE and (look != "detected" or lane.is_roomy):
            painter.drawPixmap(QPointF(left + 2, box.top() + 1), glyph(look, ratio))
        if (burst.label or burst.guess) and labelled and (lane.is_roomy or track.is_lane):
            _draw_label(
                painter, burst, QRectF(QPointF(left + SIZE + 4, box.top()), box.bottomRight())
            )
        if (
            burst.status == "detected"
            and burst.origin
            and (lane.is_roomy or burst.id in selection.ids)
        ):
            _draw_intervals(painter, lane, burst.origin, colours().statuses[look])
    for burst in chosen:
        if burst.id == selection.current:
            _draw_handles(painter, lane, burst)


def draw_sketch(painter: QPainter, lane: Lane, sketch: tuple[str, float, float] | None) -> None:
    """The burst that is being drawn."""
    if sketch and sketch[0] == lane.track.key:
        spans = as_spans([(round(min(sketch[1:])), round(max(sketch[1:])))])
        brush = tint(colours().statuses["added"], 0.3)
        fill_spans(painter, lane, spans, brush, lane.rect.top(), lane.rect.height())


def draw_comparison(painter: QPainter, lane: Lane, others: dict[str, list[Span]]) -> None:
    """Other methods' or raters' bursts, as thin lanes along the bottom."""
    height = min(
        painter.fontMetrics().height() - 2.0, lane.rect.height() * 0.5 / max(1, len(others))
    )
    for number, (name, spans) in enumerate(others.items()):
        colour = QColor(colours().series[(number + 1) % len(colours().series)])
        top = lane.rect.bottom() - 3 - (len(others) - number) * height
        fill_spans(painter, lane, as_spans(spans), colour, top + height / 4, max(1.5, height / 2))
        if spans and height > painter.fontMetrics().height() - 4:
            box = QRectF(
                lane.rect.left() + 1, top, painter.fontMetrics().horizontalAdvance(name) + 6, height
            )
            painter.fillRect(box, tint(colours().base, 0.9))
            painter.setPen(colour)
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, name)


def _draw_label(painter: QPainter, burst: Burst, box: QRectF) -> None:
    text = burst.label
    if not text and burst.guess:
        text = tr(
            "{label}? {percent:.0f}%",
            label=burst.guess.label,
            percent=100 * burst.guess.probability,
        )
    metrics = painter.fontMetrics()
    text = metrics.elidedText(text, Qt.TextElideMode.ElideRight, int(box.width()) - 4)
    if text:
        box = QRectF(
            box.left(), box.top(), metrics.horizontalAdvance(text) + 4, metrics.height() - 2
        )
        painter.fillRect(box, tint(colours().base, 0.85))
        painter.setPen(QColor(colours().text if burst.label else colours().faint))
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)


def _draw_intervals(painter: QPainter, lane: Lane, origin: Finding, colour: str) -> None:
    """A whisker across each marker for where the edge lies with 90% probability."""
    y = lane.body.top() + 5
    for interval in (origin.start_range, origin.stop_range):
        if interval and (interval[1] - interval[0]) * lane.pixels_per_sample >= 4:
            box = lane.span_rect(*interval)
            painter.setPen(pen(colour, 1.5))
            ticks = [QLineF(x, y - 3, x, y + 3) for x in (box.left(), box.right())]
            painter.drawLines([QLineF(box.left(), y, box.right(), y), *ticks])


def _draw_suggestion(painter: QPainter, lane: Lane, miss: Finding, chosen: bool) -> None:
    box = lane.span_rect(miss.start, miss.stop).adjusted(0, 1, 0, -2)
    faint = tint(colours().statuses["suggested"], 0.9 if lane.is_roomy else 0.55)
    outline = pen(colours().accent if chosen else faint, 2 if chosen else 1)
    outline.setStyle(Qt.PenStyle.DashLine)
    painter.setPen(outline)
    painter.drawRect(box)
    if box.width() > SIZE + 2 and lane.is_roomy:
        painter.drawPixmap(
            box.topLeft() + QPointF(2, 1), glyph("suggested", painter.device().devicePixelRatioF())
        )


def _draw_handles(painter: QPainter, lane: Lane, burst: Burst) -> None:
    box = lane.span_rect(burst.start, burst.stop)
    accent = QColor(colours().accent)
    for y in (box.top(), box.bottom() - 1):
        painter.fillRect(QRectF(box.left(), y, box.width(), 1), accent)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for x in (round(box.left()), round(box.right())):
        painter.fillRect(QRectF(x - 1, box.top(), 2, box.height()), accent)
        height = min(22.0, box.height() * 0.5)
        painter.setPen(pen(colours().base))
        painter.setBrush(accent)
        painter.drawRoundedRect(QRectF(x - 3.5, box.center().y() - height / 2, 7, height), 3, 3)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
