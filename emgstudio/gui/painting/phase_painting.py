"""A task's phases: as labelled bars in their strip, and as a faint tint across the lanes."""

from collections.abc import Sequence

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
    painter: QPainter,
    task: Task,
    phases: Sequence[Event],
    view: View,
    plot: QRectF,
    is_proposed: bool,
) -> None:
    for phase in phases_in_view(phases, view):
        box, colour = phase_rect(phase, view, plot), _colour(task, phase)
        painter.fillRect(box, tint(colour, 0.07))
        painter.setPen(marker_pen(tint(colour, 0.6 if phase.duration_s else 1), dashed=is_proposed))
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
    """A proposal is hollow and dashed; what is settled is filled."""
    c, shown = colours(), phases_in_view(phases, view)
    boxes = [phase_rect(phase, view, strip) for phase in shown]
    for number, (phase, box) in enumerate(zip(shown, boxes, strict=True)):
        colour, words = _colour(task, phase), box.intersected(strip).adjusted(3, 0, -2, 0)
        fill = tint(colour, 0 if is_proposed else 0.35 if phase.duration_s else 1)
        painter.setBrush(fill)
        if phase.duration_s:
            painter.setPen(marker_pen(colour, dashed=is_proposed))
            painter.drawRect(box)
        else:
            x, following = box.left(), boxes[number + 1 : number + 2]
            painter.setPen(pen(colour, 1.5))
            corners = (x - 5, box.top() + 3), (x + 5, box.top() + 3), (x, box.bottom())
            painter.drawPolygon([QPointF(*corner) for corner in corners])
            room = (following[0].left() if following else strip.right()) - x - 14
            words = QRectF(x + 8, box.top(), room, box.height())
            box = box.adjusted(-7, 0, 7, 0)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        if phase == selected:
            painter.setPen(pen(c.text, 2))
            painter.drawRect(box)
        title = phase_title(task, phase.label)
        text = painter.fontMetrics().elidedText(
            title, Qt.TextElideMode.ElideRight, int(words.width())
        )
        if text == title or len(text) > 3:
            across = (
                Qt.AlignmentFlag.AlignHCenter if phase.duration_s else Qt.AlignmentFlag.AlignLeft
            )
            painter.setPen(QColor(c.text))
            painter.drawText(words, across | Qt.AlignmentFlag.AlignVCenter, text)


def _colour(task: Task, phase: Event) -> str:
    place = next((n for n, one in enumerate(task.phases) if one.name == phase.label), 0)
    return colours().series[_HUES[place % len(_HUES)]]
