"""A line that says what the shapes and colours on screen mean."""

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.gait.steps import footfalls_of
from emgstudio.core.signal.motion import LEGS
from emgstudio.gui.kit.theme import colours, tint
from emgstudio.gui.kit.widgets import tip
from emgstudio.gui.painting.burst_painting import FILL
from emgstudio.gui.painting.glyphs import LOOKS, SIZE, glyph
from emgstudio.gui.painting.margins import side_colour, small
from emgstudio.gui.painting.signal_painting import marker_pen, pen
from emgstudio.gui.viewer.surface import Surface

SWATCH = 20
MARKS = {
    "whisker": phrase("Where an edge may lie"),
    "envelope": phrase("Envelope (right scale)"),
    "threshold": phrase("Threshold"),
    "contact": phrase("Contact"),
    "toe_off": phrase("Toe-off"),
    "event": phrase("Event"),
    "veiled": phrase("Pale: in another row"),
    "fault": phrase("Signal fault"),
    "removed": phrase("Beat or spike set aside"),
}
_ORDER = (
    "detected",
    "doubtful",
    "accepted",
    "edited",
    "added",
    "rejected",
    "suggested",
    "excluded",
)


class Legend(QWidget):
    """It lists only what the lanes in view have."""

    def __init__(self) -> None:
        super().__init__()
        self.entries: dict[str, str] = {}
        self.setAccessibleName(tr("Legend"))
        self.setFont(small(self.font()))
        self.setMinimumHeight(self.fontMetrics().height() + 4)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

    def describe(self, surface: Surface) -> None:
        view = surface.view
        present = {"veiled"} if view.is_stacked else set()
        if view.shows_events and not view.is_rating_blind:
            present |= {"event"} if surface.events() else set()
            present |= {"contact", "toe_off"} if footfalls_of(surface.document.study) else set()
        for lane in {lane.track.key: lane for lane in surface.lanes()}.values():
            track, found = lane.track, surface.shown(lane.track).found
            looks = surface.arrays.of(track) if track.is_reviewed else {}
            has_level = surface.level_y(lane) is not None
            removed = found and has_level and found.detection.removed
            marks = {
                "suggested": track.is_reviewed and track.near_misses,
                "excluded": track.excluded,
                "whisker": lane.is_roomy and looks.keys() & {"detected", "doubtful"},
                "envelope": found and surface.view.mode != "envelope",
                "threshold": has_level,
                "fault": surface.faults(track),
                "removed": removed and (len(removed.beats_s) or len(removed.spikes_s)),
            }
            present |= {*looks, *(name for name, is_there in marks.items() if is_there)}
        every = {look: LOOKS[look] for look in _ORDER} | MARKS
        if not any(lane.is_roomy for lane in surface.lanes()):  # then there is no scale
            every["envelope"] = phrase("Envelope")
        if any(lane.track.settings.method.name == "auto" for lane in surface.lanes()):
            every["threshold"] = phrase("Mean threshold")  # each burst has its own
        if (entries := {k: tr(text) for k, text in every.items() if k in present}) != self.entries:
            self.entries = entries
            self.setToolTip(tip("\n".join(entries.values())))
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            left, middle = 8.0, self.height() // 2
            for name, text in self.entries.items():
                width = self.fontMetrics().horizontalAdvance(text)
                if left + SWATCH + 4 + width > self.width():
                    break
                _draw_swatch(painter, name, QRectF(left, middle - 7, SWATCH, 14))
                painter.setPen(QColor(colours().faint))
                box = QRectF(left + SWATCH + 4, 0, width + 2, self.height())
                painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, text)
                left = box.right() + 10


def _draw_swatch(painter: QPainter, name: str, box: QRectF) -> None:
    c, middle = colours(), box.center()
    across = QLineF(box.left(), middle.y(), box.right(), middle.y())
    painter.fillRect(box, QColor(c.base))
    if name in LOOKS:
        colour = c.statuses[name]
        if name in ("rejected", "excluded"):
            painter.fillRect(box, QBrush(tint(colour, 0.5), Qt.BrushStyle.BDiagPattern))
        elif name != "suggested":
            painter.fillRect(box, tint(colour, FILL))
        painter.setPen(marker_pen(colour, dashed=name == "suggested"))
        painter.drawRect(box)
        corner = middle - QPointF(SIZE / 2, SIZE / 2)
        painter.drawPixmap(corner, glyph(name, painter.device().devicePixelRatioF()))
    elif name == "whisker":
        painter.setPen(pen(c.statuses["doubtful"], 1.5))
        ends = (QLineF(x, middle.y() - 3, x, middle.y() + 3) for x in (box.left(), box.right()))
        painter.drawLines([across, *ends])
    elif name in ("envelope", "threshold"):
        painter.setPen(marker_pen(c.envelope, dashed=name == "threshold"))
        painter.drawLine(across)
    elif name == "veiled":
        painter.fillRect(box, tint(c.statuses["detected"], FILL / 3))
    elif name in ("contact", "toe_off"):
        for shift, side in zip((-3, 3), LEGS, strict=True):
            painter.setPen(marker_pen(side_colour(side), dashed=name == "toe_off"))
            painter.drawLine(
                QLineF(middle.x() + shift, box.top(), middle.x() + shift, box.bottom())
            )
    elif name == "fault":
        painter.fillRect(QRectF(box.left(), box.top(), box.width(), 3), QColor(c.warning))
    else:
        upright = pen(c.faint)
        upright.setStyle(Qt.PenStyle.DotLine if name == "event" else Qt.PenStyle.SolidLine)
        painter.setPen(upright)
        bottom = box.bottom() if name == "event" else box.top() + 4
        painter.drawLine(QLineF(middle.x(), box.top(), middle.x(), bottom))
