"""A task's phases: as labelled bars in their strip, and as a faint tint across the lanes."""

from collections.abc import Sequence
from itertools import groupby
from operator import attrgetter

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from emgstudio.core.foundation.text import tr
from emgstudio.core.review.phase_edits import stop_of
from emgstudio.core.signal.recording import Event
from emgstudio.core.tasks.task import Task
from emgstudio.gui.document.view import View
from emgstudio.gui.kit.theme import colours, tint
from emgstudio.gui.painting.margins import x_of
from emgstudio.gui.painting.signal_painting import marker_pen, pen

MOST_DRAWN = 500
LOW_BAR = 5
_HUES = (7, 2, 4, 3, 5)  # places in the palette, less the two that mean left and right


def phase_title(task: Task, label: str) -> str:
    return next((tr(phase.title) for phase in task.phases if phase.name == label), label)


def phases_in_view(phases: Sequence[Event], view: View) -> list[Event]:
    shown = [one for one in phases if one.time_s <= view.stop_s and stop_of(one) >= view.start_s]
    return shown[:: 1 + len(shown) // MOST_DRAWN]


def phase_rect(phase: Event, view: View, area: QRectF) -> QRectF:
    """Kept near `area`, since painting far outside the screen is slow."""
    left, right = (
        round(min(max(float(x_of(time_s, view, area)), area.left() - 20), area.right() + 20))
        for time_s in (phase.time_s, stop_of(phase))
    )
    return QRectF(left, area.top(), right - left, area.height())


def draw_phase_tints(
    painter: QPainter, phases: Sequence[Event], view: View, plot: QRectF, is_proposed: bool
) -> None:
    """All in the one hue that is no burst's status."""
    colour = colours().series[_HUES[0]]
    for phase in phases_in_view(phases, view):
        box = phase_rect(phase, view, plot)
        painter.fillRect(box, tint(colour, 0.08))
        painter.setPen(marker_pen(tint(colour, 0.7 if phase.duration_s else 1), dashed=is_proposed))
        for x in {box.left(), box.right()}:
            painter.drawLine(QLineF(x, box.top(), x, box.bottom()))


def draw_phase_bars(
    painter: QPainter,
    task: Task,
    phases: Sequence[Event],
    view: View,
    strip: QRectF,
    is_proposed: bool,
    selected: Event | None,
) -> None:
    """A proposal is hollow and dashed; what is settled is filled.

    Repeats that are too narrow for their name are drawn low, under one name for them all.
    """
    for _, repeats in groupby(phases_in_view(phases, view), attrgetter("label")):
        boxes = {phase: phase_rect(phase, view, strip) for phase in repeats}
        first = next(iter(boxes))
        colour, title = _colour(task, first), phase_title(task, first.label)
        needed = painter.fontMetrics().horizontalAdvance(title) + 4
        are_narrow = len(boxes) > 1 and all(0 < box.width() < needed for box in boxes.values())
        following = [*(box.left() for box in boxes.values()), strip.right()][1:]
        for (phase, box), next_x in zip(boxes.items(), following, strict=True):
            opacity = 0 if is_proposed else 1 if are_narrow or not phase.duration_s else 0.35
            painter.setBrush(tint(colour, opacity))
            if phase.duration_s:
                painter.setPen(marker_pen(colour, dashed=is_proposed))
                painter.drawRect(box.adjusted(0, box.height() - LOW_BAR if are_narrow else 0, 0, 0))
                if not are_narrow:
                    _write(painter, title, box.intersected(strip))
            else:
                x = box.left()
                painter.setPen(pen(colour, 1.5))
                corners = (x - 5, box.top() + 3), (x + 5, box.top() + 3), (x, box.bottom())
                painter.drawPolygon([QPointF(*corner) for corner in corners])
                room = min(needed, next_x - x - 12)
                _write(painter, title, QRectF(x + 6, box.top(), room, box.height()))
                box = box.adjusted(-7, 0, 7, 0)
            painter.setBrush(Qt.BrushStyle.NoBrush)
            if phase == selected:
                painter.setPen(pen(colours().text, 2))
                painter.drawRect(box)
        if are_narrow:
            whole = boxes[first].united(list(boxes.values())[-1]).intersected(strip)
            _write(painter, title, whole.adjusted(0, -2, 0, -LOW_BAR))


def _write(painter: QPainter, title: str, box: QRectF) -> None:
    text = painter.fontMetrics().elidedText(
        title, Qt.TextElideMode.ElideRight, int(box.width()) - 2
    )
    if text == title or len(text) > 3:
        painter.setPen(QColor(colours().text))
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)


def _colour(task: Task, phase: Event) -> str:
    place = next((n for n, one in enumerate(task.phases) if one.name == phase.label), 0)
    return colours().series[_HUES[place % len(_HUES)]]
