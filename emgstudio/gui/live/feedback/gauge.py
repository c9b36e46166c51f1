"""The one big thing that moves, with a sign on its left and the repetitions on its right."""

import math
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPaintEvent, QPen, QPolygonF
from PySide6.QtWidgets import QWidget

from emgstudio.core.foundation.text import phrase, tr
from emgstudio.gui.kit.theme import colours, tint
from emgstudio.gui.live.feedback import wording
from emgstudio.gui.live.feedback.session import Session

_CENTRED = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
_ARROWS = {"up": 0, "right": 90, "down": 180, "left": 270}
_ARROW = ((0, -1), (0.9, 0.1), (0.36, 0.1), (0.36, 1), (-0.36, 1), (-0.36, 0.1), (-0.9, 0.1))
_WORDS = {"good": phrase("Good"), "down": phrase("Less")}
_MORE = phrase("More")


class Scene(NamedTuple):
    """All that is drawn but the level. It seldom changes, so most frames repaint only the bar."""

    sign: str = ""
    """A key of `_ARROWS`, "good", "paused", "lost" or nothing."""
    band: tuple[float, float] | None = None
    """As shares of the bar's length."""
    is_work: bool = False
    target: str = ""
    counted: int = 0
    number: int = 0
    message: str = ""
    is_done: bool = False


class Gauge(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._plan = session, session.exercise.plan
        self.scene = Scene()
        self.level = math.nan
        """As a share of the bar's length."""
        self._highest = 0.0
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    def follow(self) -> None:
        scene, level = self._scene(), self._level()
        if scene != self.scene:
            self.setAccessibleName(scene.message or self._word(scene.sign))
            self.update()
        elif not np.array_equal(level, self.level, equal_nan=True):
            self.update(self._track(scene).toAlignedRect().adjusted(-4, -4, 4, 4))
        self.scene, self.level = scene, level

    def _top(self) -> float:
        """It grows more slowly than the target, so that a raised target is seen to rise."""
        target = self._session.exercise.target
        return {"hold": 1.25 * target + 22, "relax": 1.5 * target + 6}.get(self._plan.exercise, 100)

    def _level(self) -> float:
        exercise = self._session.exercise
        if self._session.is_lost or exercise.is_paused:
            return math.nan
        if exercise.is_scaled:
            return float(np.clip(exercise.value / self._top(), 0, 1))
        # There is no scale yet, so the bar makes room for the most that it has shown.
        level = float(exercise.levels.mean())
        if level > 0:
            is_rest = exercise.stage == "settle"
            self._highest = 12 * level if is_rest else max(self._highest, 1.15 * level)
        return level / self._highest if self._highest else math.nan

    def _scene(self) -> Scene:
        exercise = self._session.exercise
        low, high = (edge / self._top() for edge in exercise.band)
        return Scene(
            self._sign(),
            (low, high) if exercise.is_scaled else None,
            exercise.stage == "work",
            wording.target_text(exercise),
            exercise.counted,
            exercise.number,
            exercise.refusal.advice if exercise.refusal else "",
            exercise.stage == "done",
        )

    def _sign(self) -> str:
        exercise = self._session.exercise
        if self._session.is_lost or exercise.is_paused:
            return "lost" if self._session.is_lost else "paused"
        if exercise.stage != "work":
            return "up" if exercise.stage == "effort" else ""
        if exercise.is_on_target:
            return "good"
        (low, high), value = exercise.band, exercise.value
        if self._plan.exercise == "balance":
            return "right" if value < low else "left" if value > high else "up"
        if low <= value <= high:  # for the instant before it is judged
            return ""
        return "down" if value > high else "up" if value < low else ""

    def _word(self, sign: str) -> str:
        return tr(_WORDS.get(sign, _MORE)) if sign == "good" or sign in _ARROWS else ""

    def _box(self, left: float, top: float, width: float, height: float) -> QRectF:
        across, down = self.width(), self.height()
        return QRectF(left * across, top * down, width * across, height * down)

    def _is_across(self, scene: Scene) -> bool:
        return self._plan.exercise == "balance" and scene.band is not None

    def _track(self, scene: Scene) -> QRectF:
        if self._is_across(scene):
            return self._box(0.245, 0.22, 0.51, 0.44)
        return self._box(0.36, 0.04, 0.28, 0.85)

    def paintEvent(self, event: QPaintEvent) -> None:
        c, scene, painter = colours(), self.scene, QPainter(self)
        painter.fillRect(event.rect(), QColor(c.base))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if scene.message:
            self._write(painter, self._box(0.06, 0.05, 0.88, 0.9), scene.message, c.text, 0.14)
        elif scene.is_done:
            self._paint_summary(painter)
        else:
            self._paint_bar(painter)
            if event.rect().width() > self._track(scene).width() + 12:
                self._paint_sign(painter)
                self._paint_words(painter)

    def _paint_bar(self, painter: QPainter) -> None:
        c, scene, track = colours(), self.scene, self._track(self.scene)
        is_across, good, line = self._is_across(scene), c.statuses["accepted"], self.height() / 70
        painter.fillRect(track, tint(c.faint, 0.14))

        def part(start: float, stop: float, beyond: float = 0.0) -> QRectF:
            x, y, width, height = track.x(), track.y(), track.width(), track.height()
            if is_across:
                return QRectF(
                    x + start * width, y - beyond, (stop - start) * width, height + 2 * beyond
                )
            return QRectF(
                x - beyond, y + (1 - stop) * height, width + 2 * beyond, (stop - start) * height
            )

        zone = part(*scene.band, self.height() * 0.12) if scene.band else None
        if zone:
            painter.fillRect(zone, tint(good, 0.28 if scene.is_work else 0.1))
        if math.isfinite(level := self.level):
            is_idle = scene.band is not None and not scene.is_work
            colour = good if scene.sign == "good" else c.faint if is_idle else c.accent
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(colour))
            if is_across:
                radius = min(0.3 * track.height(), 0.085 * track.width())
                x = track.x() + min(max(level * track.width(), radius), track.width() - radius)
                painter.drawEllipse(QPointF(x, track.center().y()), radius, radius)
            else:
                painter.drawRect(part(0, level))
        if zone:
            style = Qt.PenStyle.SolidLine if scene.is_work else Qt.PenStyle.DotLine
            pen = QPen(QColor(c.text if scene.is_work else c.faint), line, style)
            pen.setJoinStyle(Qt.PenJoinStyle.MiterJoin)
            painter.setPen(pen)
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(zone)

    def _paint_sign(self, painter: QPainter) -> None:
        c, sign, box = colours(), self.scene.sign, self._box(0.025, 0.12, 0.195, 0.52)
        colour = {"good": c.statuses["accepted"], "lost": c.envelope, "paused": c.faint}.get(
            sign, c.accent
        )
        self._write(painter, self._box(0.01, 0.68, 0.225, 0.22), self._word(sign), colour, 0.17)
        painter.save()
        painter.translate(box.center())
        painter.scale(radius := min(box.width(), box.height()) / 2, radius)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(colour))
        stroke = QPen(QColor(c.base if sign == "good" else colour), 0.24)
        stroke.setCapStyle(Qt.PenCapStyle.RoundCap)
        stroke.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        if sign in _ARROWS:
            painter.rotate(_ARROWS[sign])
            painter.drawPolygon(QPolygonF([QPointF(*corner) for corner in _ARROW]))
        elif sign == "good":
            painter.drawEllipse(QPointF(), 1, 1)
            painter.setPen(stroke)
            painter.drawPolyline([QPointF(-0.5, 0.04), QPointF(-0.15, 0.4), QPointF(0.5, -0.36)])
        elif sign == "paused":
            for left in (-0.65, 0.2):
                painter.drawRect(QRectF(left, -0.8, 0.45, 1.6))
        elif sign == "lost":
            painter.setPen(stroke)
            for side in (-0.7, 0.7):
                painter.drawLine(QPointF(side, -0.7), QPointF(-side, 0.7))
        painter.restore()

    def _paint_words(self, painter: QPainter) -> None:
        c, scene, muscles = colours(), self.scene, self._plan.muscles
        caption = " / ".join(muscle.title for muscle in muscles)
        if self._is_across(scene):
            caption = scene.target
            for muscle, left, side in zip(muscles, (0.245, 0.51), ("left", "right"), strict=True):
                colour = c.accent if scene.sign == side else c.text
                self._write(painter, self._box(left, 0.8, 0.245, 0.19), muscle.title, colour, 0.075)
            self._write(painter, self._box(0.15, 0, 0.7, 0.09), caption, c.faint, 0.06)
        else:
            caption = f"{caption} · {scene.target}" if scene.band else caption
            self._write(painter, self._box(0.15, 0.905, 0.7, 0.09), caption, c.faint, 0.06)
        if scene.band:
            self._write(painter, self._box(0.77, 0.1, 0.22, 0.5), str(scene.counted), c.text, 0.42)
            self._write(painter, self._box(0.77, 0.58, 0.22, 0.12), tr("counted"), c.text, 0.085)
            place = tr("Round {n} of {count}", n=max(1, scene.number), count=self._plan.repetitions)
            self._write(painter, self._box(0.77, 0.74, 0.22, 0.12), place, c.faint, 0.07)

    def _paint_summary(self, painter: QPainter) -> None:
        c, exercise = colours(), self._session.exercise
        for left, figure, name in (
            (0.04, f"{exercise.counted} / {exercise.tried}", tr("Repetitions")),
            (0.52, wording.share_text(exercise), tr("Time on target")),
        ):
            self._write(painter, self._box(left, 0.15, 0.44, 0.45), figure, c.text, 0.34)
            self._write(painter, self._box(left, 0.6, 0.44, 0.16), name, c.faint, 0.11)

    def _write(self, painter: QPainter, box: QRectF, text: str, colour: str, size: float) -> None:
        """`size` is a share of the height; it shrinks until the text fits."""
        font, size_px = QFont(self.font()), size * self.height()
        font.setBold(True)
        while True:
            font.setPixelSize(max(8, round(size_px)))
            needed = QFontMetricsF(font).boundingRect(box, _CENTRED, text)
            if size_px < 8 or (needed.width() <= box.width() and needed.height() <= box.height()):
                break
            size_px *= 0.92
        painter.setFont(font)
        painter.setPen(QColor(colour))
        painter.drawText(box, _CENTRED, text)
