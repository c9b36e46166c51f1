"""What surrounds the lanes: names on the left, events above, and the time axis below."""

import bisect
import math
import re
from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter

from emgstudio.core.foundation.text import fixed, tr
from emgstudio.core.results.result import SIDE_COLOURS
from emgstudio.core.review.channel_titles import said_by, sided_muscle
from emgstudio.core.review.tracks import Setup
from emgstudio.core.signal.motion import Footfall
from emgstudio.core.signal.recording import Event
from emgstudio.gui.document.view import View
from emgstudio.gui.kit.theme import colours, icon, tint
from emgstudio.gui.painting.lane import Lane
from emgstudio.gui.painting.signal_painting import draw_lines, marker_pen, pen

BADGE = 16
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


def small(font: QFont) -> QFont:
    smaller = QFont(font)
    smaller.setPointSizeF(max(7.0, font.pointSizeF() * 0.88))
    return smaller


def tick_times(start_s: float, length_s: float, width: float) -> tuple[np.ndarray, int]:
    """Round times at least 70 pixels apart, and the decimals that tell them apart."""
    rough = length_s * 70 / max(width, 70)
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(step * decade for step in (1, 2, 5, 10) if step * decade >= rough)
    times_s = (
        np.arange(
            math.ceil(start_s / step - 1e-9), math.floor((start_s + length_s) / step + 1e-9) + 1
        )
        * step
    )
    return times_s, max(0, -math.floor(math.log10(step) + 1e-9))


def x_of(time_s: np.ndarray | float, view: View, plot: QRectF) -> np.ndarray:
    return plot.left() + (np.asarray(time_s) - view.start_s) * plot.width() / view.length_s


def draw_axis(painter: QPainter, view: View, plot: QRectF, height: float) -> None:
    times_s, decimals = tick_times(view.start_s, view.length_s, plot.width())
    xs = np.round(x_of(times_s, view, plot))
    painter.setPen(pen(colours().faint))
    painter.drawLine(QLineF(plot.bottomLeft(), plot.bottomRight()))
    draw_lines(painter, xs, plot.bottom(), xs, plot.bottom() + 3)
    for time_s, x in zip(times_s.tolist(), xs.tolist(), strict=True):
        text = fixed(time_s, decimals)
        half = painter.fontMetrics().horizontalAdvance(text) / 2 + 1
        x = min(max(x, plot.left() + half - 4), plot.right() - half + 4)
        painter.drawText(
            QRectF(x - half, plot.bottom() + 3, 2 * half, height - 3),
            Qt.AlignmentFlag.AlignCenter,
            text,
        )
    painter.drawText(
        QRectF(0, plot.bottom() + 3, plot.left() - 12, height - 3), _RIGHT, tr("Time (s)")
    )


def draw_events(painter: QPainter, events: Sequence[Event], view: View, plot: QRectF) -> None:
    first = bisect.bisect_left(events, view.start_s, key=lambda event: event.time_s)
    last = bisect.bisect_right(events, view.stop_s, key=lambda event: event.time_s)
    shown = events[first : last : 1 + (last - first) // 2000]
    xs = np.round(x_of(np.array([event.time_s for event in shown]), view, plot))
    painter.setPen(pen(colours().faint))
    painter.drawText(QRectF(0, 0, plot.left() - 12, plot.top()), _RIGHT, tr("Events"))
    draw_lines(painter, xs, 3, xs, plot.top())
    if len(shown) * 10 > plot.width():
        return
    for event, x, following in zip(
        shown, xs.tolist(), [*xs.tolist()[1:], plot.right()], strict=False
    ):
        if following - x > 24:
            text = painter.fontMetrics().elidedText(
                event.title, Qt.TextElideMode.ElideRight, int(following - x) - 5
            )
            painter.drawText(
                QRectF(x + 3, 0, following - x - 3, plot.top()),
                _LEFT,
                text if len(text) > 4 or text == event.title else "",
            )
    dotted = pen(tint(colours().faint, 0.6))
    dotted.setStyle(Qt.PenStyle.DotLine)
    painter.setPen(dotted)
    draw_lines(painter, xs, plot.top(), xs, plot.bottom())


def draw_footfalls(painter: QPainter, lane: Lane, footfalls: Sequence[Footfall]) -> None:
    """Those of the muscle's own leg: a line at contact, and a dashed one at toe-off."""
    rect, side = lane.rect, lane.track.setup.side
    first, last = (
        bisect.bisect_left(footfalls, time_s, key=lambda footfall: footfall.time_s)
        for time_s in (lane.start_s, lane.start_s + lane.length_s)
    )
    for footfall in footfalls[first:last] if (last - first) * 8 < rect.width() else ():
        if footfall.side in (side, ""):
            x = round(lane.x(footfall.time_s * lane.track.rate_hz))
            colour = side_colour(footfall.side)
            painter.setPen(marker_pen(colour, dashed=footfall.kind == "toe_off"))
            painter.drawLine(QLineF(x, rect.top(), x, rect.bottom()))


def badge_rect(lane: Lane) -> QRectF:
    return QRectF(lane.rect.left() - BADGE - 4, lane.rect.center().y() - BADGE / 2, BADGE, BADGE)


def side_colour(side: str) -> QColor:
    return QColor(colours().series[SIDE_COLOURS[side]] if side else colours().faint)


def lane_name(setup: Setup) -> str:
    """The muscle, where the channel's own name does not spell it out."""
    has_muscle, _ = said_by(setup.name, setup.muscle, setup.side)
    return setup.title if has_muscle else sided_muscle(setup.muscle, setup.side)


def fitted_name(name: str, metrics: QFontMetrics, width: float) -> str:
    """Every word is cut alike, as any may tell two muscles apart. Nothing, if it cannot fit."""
    forms = (re.sub(rf"([^\W\d_]{{{kept}}})[a-zà-ÿ]{{2,}}\b", r"\1.", name) for kept in (4, 3))
    return next((one for one in (name, *forms) if metrics.horizontalAdvance(one) <= width), "")


def fitted_scale(text: str, metrics: QFontMetrics, width: float) -> str:
    """A number with digits left out would be another number, so it is shown whole or not at all."""
    tight = text.replace(" … ", "…")
    forms = text, tight, tight.partition(" ")[0]
    return next((one for one in forms if metrics.horizontalAdvance(one) <= width), "")


def draw_name(
    painter: QPainter,
    lane: Lane,
    font: QFont,
    scale_text: str,
    current: bool,
    faulty: bool,
    ruined: bool = False,
) -> None:
    """On one line if the lane is low, and with the file's name for it too if it is tall."""
    c, setup = colours(), lane.track.setup
    box = QRectF(0, lane.rect.top(), lane.rect.left(), lane.rect.height())
    if current:
        painter.fillRect(box, tint(c.accent, 0.12))
        painter.fillRect(QRectF(0, box.top(), 3, box.height()), QColor(c.accent))
    if faulty:
        icon("alert", c.warning).paint(painter, badge_rect(lane).toRect())
    box.adjust(13 if setup.side else 9, 0, -BADGE - 6 if faulty else -6, 0)
    scale_text = tr("ruined") if ruined else scale_text  # the one note that always has room
    line = painter.fontMetrics().height() + 1
    name, bold, metrics = lane_name(setup), QFont(font), QFontMetrics(small(font))
    bold.setWeight(QFont.Weight.DemiBold)
    scale_text = scale_text if ruined else fitted_scale(scale_text, metrics, box.width() - 1)
    notes = [text for text in ("" if setup.name in name else setup.name, scale_text) if text]
    notes = notes[max(0, len(notes) - int(box.height() // line) + 1) :]

    def write(text: str, rect: QRectF, is_name: bool, align: Qt.AlignmentFlag = _LEFT) -> None:
        chosen = QFont(bold) if is_name else small(font)
        chosen.setWeight(QFont.Weight.DemiBold if is_name else QFont.Weight.Normal)
        painter.setFont(chosen)
        painter.setPen(QColor(c.warning if ruined else c.text if is_name else c.faint))
        painter.drawText(
            rect,
            align,
            painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideMiddle, int(rect.width())),
        )

    top = box.center().y() - line * (1 + len(notes)) / 2
    name_box = QRectF(box.left(), top, box.width(), line)
    beside = max(30, box.width() - metrics.horizontalAdvance(scale_text) - 5)
    # Which muscle it is matters more than its scale.
    if not notes and scale_text and (ruined or fitted_name(name, QFontMetrics(bold), beside - 1)):
        write(scale_text, name_box, False, _RIGHT)
        name_box.setWidth(beside)
    write(fitted_name(name, QFontMetrics(bold), name_box.width() - 1) or name, name_box, True)
    if setup.side:
        painter.fillRect(QRectF(6, top + 2, 4, line - 4), side_colour(setup.side))
    for number, note in enumerate(notes, 1):
        write(note, name_box.translated(0, number * line), False)
    painter.setFont(small(font))
