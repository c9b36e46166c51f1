"""The mouse on the canvas: which gesture a press, a drag or the wheel begins."""

import math
from typing import cast

from PySide6.QtCore import QEvent, QObject, QPoint, QPointF, Qt, Signal
from PySide6.QtGui import QHelpEvent, QKeyEvent, QMouseEvent, QWheelEvent
from PySide6.QtWidgets import QToolTip

from emgstudio.core.foundation.text import fixed, number, tr
from emgstudio.core.review.history import history_lines
from emgstudio.gui.kit.widgets import tip
from emgstudio.gui.viewer import drags
from emgstudio.gui.viewer.hits import Hit, hit_at
from emgstudio.gui.viewer.surface import Surface

DRAG_FROM = 4  # pixels
Cursor, Button, Modifier = Qt.CursorShape, Qt.MouseButton, Qt.KeyboardModifier


class Pointer(QObject):
    read = Signal(str)
    """The time and value under the pointer."""
    menu_wanted = Signal(object, QPoint)
    quality_wanted = Signal()
    lanes_scrolled = Signal(int)

    def __init__(self, canvas: Surface) -> None:
        super().__init__(canvas)
        self._canvas, self._document, self._view = canvas, canvas.document, canvas.view
        self._pressed: tuple[Hit, QPointF, Qt.MouseButton, Qt.KeyboardModifier] | None = None
        self._drag: drags.Drag | None = None
        self._wheel_rest = 0.0
        self.time_s: float | None = None
        """Where the pointer is, or was when it opened the menu."""
        self.key: str | None = None
        canvas.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        mouse = {
            QEvent.Type.MouseButtonPress: self._press,
            QEvent.Type.MouseMove: self._move,
            QEvent.Type.MouseButtonRelease: self._release,
            QEvent.Type.MouseButtonDblClick: self._double_click,
        }.get(kind)
        if mouse:
            mouse(cast(QMouseEvent, event))
        elif kind == QEvent.Type.Wheel:
            self._wheel(cast(QWheelEvent, event))
        elif kind == QEvent.Type.ToolTip:
            help_event = cast(QHelpEvent, event)
            QToolTip.showText(
                help_event.globalPos(), tip(self._help(QPointF(help_event.pos()))), self._canvas
            )
        elif self._drag and kind in (QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress):
            # No key may change the review under a drag; Escape takes the drag back.
            event.accept()
            if kind == QEvent.Type.KeyPress and cast(QKeyEvent, event).key() == Qt.Key.Key_Escape:
                self._drag.cancel()
                self._drag = self._pressed = None
        else:
            if kind == QEvent.Type.Leave and not self._canvas.property("menu_open"):
                self._hover(None)
            return False
        return True

    def _press(self, event: QMouseEvent) -> None:
        self._canvas.setFocus()
        if self._drag is None:
            self._pressed = (
                hit_at(self._canvas, event.position()),
                event.position(),
                event.button(),
                event.modifiers(),
            )

    def _move(self, event: QMouseEvent) -> None:
        point = event.position()
        if self._pressed and not event.buttons():  # the release went to a dialog
            self._end()
        if self._pressed and self._drag is None:
            hit, origin, button, modifiers = self._pressed
            if (point - origin).manhattanLength() >= DRAG_FROM:
                self._drag = self._begin(hit, origin, point, button, modifiers)
        if self._drag:
            self._drag.move(point)
        self._hover(point)

    def _begin(
        self,
        hit: Hit,
        origin: QPointF,
        point: QPointF,
        button: Qt.MouseButton,
        modifiers: Qt.KeyboardModifier,
    ) -> drags.Drag:
        kind: type[drags.Drag] = drags.Pan
        upright = abs(point.y() - origin.y()) > abs(point.x() - origin.x())
        if hit.lane and button == Button.LeftButton and hit.part not in ("name", "badge"):
            if modifiers & Modifier.ShiftModifier or self._view.tool == "span":
                kind = drags.SelectSpan
            elif self._view.tool == "pan" or not hit.lane.track.is_reviewed:
                kind = drags.Pan
            elif hit.on_level and upright:
                kind = drags.MoveLevel
            elif hit.burst:
                kind = drags.MoveBurst
                self._select(hit)
            else:
                kind = drags.DrawBurst
        if kind is drags.Pan and self._view.is_stacked:
            kind = drags.Drag  # rows stay lined up
        return kind(self._canvas, hit, origin)

    def _release(self, event: QMouseEvent) -> None:
        if self._pressed is None or event.button() != self._pressed[2]:
            return
        _, _, button, modifiers = self._pressed
        if self._drag:
            self._drag.move(event.position())
            self._end()
            return
        self._pressed = None
        hit = hit_at(self._canvas, event.position())
        self._hover(event.position())
        selection = self._document.selection
        if button == Button.RightButton and hit.lane:
            in_span = (
                selection.span_s
                and selection.span_s[0] <= (self.time_s or 0) <= selection.span_s[1]
            )
            if not in_span and not (hit.burst and hit.burst.id in selection.ids):
                self._select(hit)
            self.menu_wanted.emit(hit, event.globalPosition().toPoint())
        elif hit.lane and hit.burst and modifiers & Modifier.ControlModifier:
            self._document.select(hit.lane.track.key, selection.ids ^ {hit.burst.id})
        elif button == Button.LeftButton:
            self._select(hit)
            if hit.part == "badge":
                self.quality_wanted.emit()

    def _end(self) -> None:
        drag, self._drag, self._pressed = self._drag, None, None
        if drag:
            drag.finish()

    def _select(self, hit: Hit) -> None:
        if hit.lane:
            # A detection may have come in since the press.
            track = self._document.state.track(hit.lane.track.key)
            ids = [burst.id for burst in track.bursts if hit.burst and burst.id == hit.burst.id]
            self._document.select(track.key, ids, suggestion=hit.suggestion)

    def _double_click(self, event: QMouseEvent) -> None:
        hit = hit_at(self._canvas, event.position())
        if hit.lane and hit.part == "name":
            self._view.set(one_channel=not self._view.one_channel)
        elif (
            hit.lane
            and (item := hit.burst or hit.suggestion)
            and event.button() == Button.LeftButton
        ):
            self._document.go_to(hit.lane.track.key, item)
        else:
            self._press(event)

    def _wheel(self, event: QWheelEvent) -> None:
        across = event.angleDelta().x() / 120
        along = event.angleDelta().y() / 120
        hit = hit_at(self._canvas, event.position())
        if event.modifiers() & Modifier.ControlModifier and hit.lane:
            self._view.magnify(hit.lane.track.key, 1.3**along)
        elif hit.part in ("name", "badge"):
            self._wheel_rest, notches = math.modf(self._wheel_rest - along)
            self.lanes_scrolled.emit(int(notches))
        elif event.modifiers() & Modifier.ShiftModifier or abs(across) > abs(along):
            self._view.pan(-0.1 * (across + along))
        else:
            self._view.zoom(1.25**along, self._canvas.time_at(event.position().x()))
        self._hover(event.position())

    def _hover(self, point: QPointF | None) -> None:
        canvas = self._canvas
        lane = canvas.lane_at(point) if point is not None else None
        lane = lane if lane and point is not None and lane.rect.contains(point) else None
        canvas.pointer = point if lane else None
        canvas.update()
        self.key = lane.track.key if lane else None
        self.time_s = canvas.time_at(point.x(), lane) if lane and point is not None else None
        self.read.emit(self._readout())
        if point is not None and self._drag is None:
            canvas.setCursor(self._cursor(hit_at(canvas, point)))

    def _readout(self) -> str:
        if self.key is None or self.time_s is None:
            return ""
        track = self._document.state.track(self.key)
        seen = self._canvas.shown(track)
        text = f"{fixed(self.time_s, 4 if self._view.length_s < 1 else 3)} s"
        trace = seen.trace or (seen.found.envelope if seen.found else None)
        if trace is None or not 0 <= (index := round(self.time_s * trace.rate_hz)) < trace.size:
            return text
        value = float(trace.read(index, index + 1)[0])
        value = value if seen.trace or not seen.found else seen.found.level_at(value)
        return f"{track.setup.title[:30]}   {text}   {number(value)} {seen.unit}"

    def _cursor(self, hit: Hit) -> Qt.CursorShape:
        if hit.part in ("name", "badge"):
            return Cursor.PointingHandCursor
        if hit.lane is None or self._view.tool == "pan":
            return Cursor.OpenHandCursor
        if self._view.tool == "span":
            return Cursor.IBeamCursor
        if hit.part in ("onset", "offset"):
            return Cursor.SizeHorCursor
        if hit.on_level:
            return Cursor.SizeVerCursor
        return Cursor.ArrowCursor if hit.burst else Cursor.CrossCursor

    def _margin_help(self, hit: Hit, point: QPointF) -> str:
        canvas = self._canvas
        if hit.lane is None:
            first_s, last_s = (canvas.time_at(point.x() + reach) for reach in (-8, 8))
            near = [e for e in canvas.events() if first_s < e.time_s < last_s]
            lines = [f"{fixed(event.time_s, 3)} s  {event.title}" for event in near[:12]]
            return "\n".join(lines) if point.y() < 30 else ""
        if hit.part == "badge":
            return "\n".join(canvas.faults(hit.lane.track))
        hint = tr("Double-click to see this channel alone. Ctrl+wheel changes its scale.")
        return f"{hit.lane.track.setup.title}\n{hint}"

    def _help(self, point: QPointF) -> str:
        hit = hit_at(self._canvas, point)
        if hit.lane is None or hit.part in ("name", "badge"):
            return self._margin_help(hit, point)
        if self._view.is_rating_blind:
            return ""
        track = hit.lane.track
        if hit.suggestion:
            return tr("Nearly a burst. Select it and press A to add it.")
        if hit.burst:
            return "\n".join(
                filter(
                    None,
                    (
                        hit.burst.label,
                        hit.burst.note,
                        *history_lines(self._document.review.log, track, hit.burst)[-6:],
                    ),
                )
            )
        return tr("Excluded as artefact. Right-click to include it again.") if hit.excluded else ""
