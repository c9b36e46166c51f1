"""What the patient is to do, and for how long, as large as there is room for."""

import math

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from emgstudio.gui.kit.theme import LIGHT, colours

_WRAPPED = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextWordWrap
SMALLEST_PX = 11
RING_STEPS = 180


class Prompt(QWidget):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.text = self.detail = self.count = ""
        self.is_effort = False
        self._steps = 0
        self.setMinimumSize(240, 72)

    def sizeHint(self) -> QSize:
        return QSize(640, 150)

    def say(
        self,
        text: str,
        detail: str = "",
        left_s: float | None = None,
        total_s: float = 0.0,
        is_effort: bool = False,
    ) -> None:
        """`detail` is a smaller line below. Without `left_s` there is no countdown.

        An effort is white on blue, to be told from rest at a glance. It is cheap to call often.
        """
        count = "" if left_s is None else str(max(0, math.ceil(left_s - 1e-6)))
        steps = round(RING_STEPS * min(1, max(0, left_s or 0) / total_s)) if total_s > 0 else 0
        if (text, detail, is_effort, bool(count)) != (
            self.text,
            self.detail,
            self.is_effort,
            bool(self.count),
        ):
            self.setAccessibleName(f"{text} {detail}".strip())
            self.update()
        elif (count, steps) != (self.count, self._steps):
            self.update(self._dial().toAlignedRect())
        self.text, self.detail, self.is_effort = text, detail, is_effort
        self.count, self._steps = count, steps

    def paintEvent(self, event: QPaintEvent) -> None:
        c, painter = colours(), QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        ink = QColor("#ffffff" if self.is_effort else c.text)
        margin = min(self.height(), self.width() / 3) * 0.1
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(LIGHT.accent if self.is_effort else c.notice))
        painter.drawRoundedRect(QRectF(self.rect()), 8, 8)
        words = QRectF(self.rect()).adjusted(2 * margin, margin, -2 * margin, -margin)
        if self.count:
            self._paint_dial(painter, ink, margin)
            words.setRight(self._dial().left() - margin)
        if not event.rect().intersects(words.toAlignedRect()):
            return
        painter.setPen(ink)
        if self.detail:
            below = QRectF(words)
            below.setTop(words.bottom() - 0.24 * words.height())
            words.setBottom(below.top())
            self._write(painter, below, self.detail, 0.72 * below.height(), False)
        self._write(painter, words, self.text, 0.6 * words.height(), True)

    def _dial(self) -> QRectF:
        side = min(self.height(), self.width() / 3)
        return QRectF(self.width() - side, (self.height() - side) / 2, side, side)

    def _paint_dial(self, painter: QPainter, ink: QColor, margin: float) -> None:
        ring = self._dial().adjusted(1.3 * margin, 1.3 * margin, -1.3 * margin, -1.3 * margin)
        faint = QColor(ink)
        faint.setAlphaF(0.18)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(QPen(faint, 0.7 * margin))
        painter.drawEllipse(ring)
        painter.setPen(QPen(ink, 0.7 * margin, c=Qt.PenCapStyle.FlatCap))
        painter.drawArc(ring, 90 * 16, self._steps * 360 * 16 // RING_STEPS)
        painter.setFont(self._font(ring.height() * (0.5 if len(self.count) < 3 else 0.36), True))
        painter.drawText(ring, Qt.AlignmentFlag.AlignCenter, self.count)

    def _font(self, size_px: float, bold: bool) -> QFont:
        font = QFont(self.font())
        font.setPixelSize(max(SMALLEST_PX, round(size_px)))
        font.setBold(bold)
        return font

    def _write(self, painter: QPainter, box: QRectF, text: str, size_px: float, bold: bool) -> None:
        while size_px > SMALLEST_PX:
            needed = QFontMetricsF(self._font(size_px, bold)).boundingRect(box, _WRAPPED, text)
            if needed.height() <= box.height() and needed.width() <= box.width():
                break
            size_px *= 0.92
        painter.setFont(self._font(size_px, bold))
        painter.drawText(box, _WRAPPED, text)
