"""The task's phases, above the lanes. They are dragged and drawn as bursts are."""

from dataclasses import dataclass
from functools import partial
from typing import Literal

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QToolTip, QWidget

from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.review import phase_edits
from emgstudio.core.review.phase_edits import SHORTEST_S, stop_of
from emgstudio.core.signal.recording import Event
from emgstudio.core.tasks.task import Phase
from emgstudio.gui.kit.theme import colours
from emgstudio.gui.kit.widgets import tip
from emgstudio.gui.painting.margins import small, x_of
from emgstudio.gui.painting.phase_painting import (
    draw_phase_bars,
    phase_rect,
    phase_title,
    phases_in_view,
)
from emgstudio.gui.viewer.canvas import Canvas
from emgstudio.gui.viewer.hits import REACH
from emgstudio.gui.viewer.phase_corrections import MOVE, PhaseCorrections
from emgstudio.gui.viewer.pointer import DRAG_FROM

Part = Literal["start", "stop", "whole"]


@dataclass(eq=False)
class _Press:
    """It is also the gesture, which makes its drag one step."""

    x: float
    phases: tuple[Event, ...]
    """As they were: each move starts from these, so that going back undoes it."""
    phase: Event | None
    part: Part
    is_alone: bool
    is_drag: bool = False
    kind: Phase | None = None
    """Of the one that is being drawn."""


class PhaseStrip(QWidget):
    menu_wanted = Signal(QPoint)

    def __init__(self, canvas: Canvas) -> None:
        super().__init__()
        self._canvas, self._document, self._view = canvas, canvas.document, canvas.view
        self._edits = PhaseCorrections(self._document, self._view)
        self.time_s: float | None = None
        """Where the pointer is, if it is here."""
        self._press: _Press | None = None
        self.setAccessibleName(tr("Phases"))
        self.setFont(small(self.font()))
        self.setMouseTracking(True)
        self.setFocusProxy(canvas)
        for signal in (self._document.changed, self._document.proposed, self._view.changed):
            signal.connect(self._fit)
        for signal in (self._document.selected, self._view.moved, canvas.laid_out):
            signal.connect(self.update)
        self._fit()

    def point_of(self, time_s: float) -> QPointF:
        return QPointF(float(x_of(time_s, self._view, self._area())), self.height() / 2)

    def paintEvent(self, event: QPaintEvent) -> None:
        c, document, area = colours(), self._document, self._area()
        if (task := document.task) is None:
            return
        phases, is_proposed = document.phases, document.is_proposing
        middle = Qt.AlignmentFlag.AlignVCenter
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(c.base))
            painter.setPen(QColor(c.faint))
            name = tr("Proposed phases") if is_proposed and phases else tr("Phases")
            box = QRectF(0, 0, area.left() - 8, self.height())
            painter.drawText(box, Qt.AlignmentFlag.AlignRight | middle, name)
            if not phases and not document.awaits_proposal:
                painter.drawText(area, middle, " " + self._how_to_add())
            painter.setClipRect(QRectF(area.left(), 0, area.width() + 1, self.height()))
            selected = document.selection.phase
            draw_phase_bars(painter, task, phases, self._view, area, is_proposed, selected)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._canvas.setFocus()
        document, x = self._document, event.position().x()
        if x < self._area().left() - REACH or (self._press and self._press.is_drag):
            return
        phase, part = self._at(x)
        self.time_s = self._canvas.time_at(x)
        document.select(document.selection.key, phase=phase)
        if event.button() == Qt.MouseButton.LeftButton:
            is_alone = bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
            self._press = _Press(x, document.phases, phase, part, is_alone)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        x, press = event.position().x(), self._press
        self.time_s = self._canvas.time_at(x)
        if press is None or not event.buttons():
            self._let_go()
            (phase, part), cursors = self._at(x), Qt.CursorShape
            over = cursors.OpenHandCursor if part == "whole" else cursors.SizeHorCursor
            self.setCursor(over if phase else cursors.CrossCursor)
        elif press.is_drag or abs(x - press.x) >= DRAG_FROM:
            if not press.is_drag:
                press.is_drag = True
                self._canvas.installEventFilter(self)
            self._drag(press, self._canvas.time_at(press.x), self.time_s)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._let_go()
        elif event.button() == Qt.MouseButton.RightButton and self._press is None:
            self.menu_wanted.emit(event.globalPosition().toPoint())

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)
        if self._press and (phase := self._press.phase):
            self._let_go()
            self._view.reveal(phase.time_s, stop_of(phase), True)

    def leaveEvent(self, event: QEvent) -> None:
        if not self._canvas.property("menu_open"):
            self.time_s = None

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent):
            QToolTip.showText(event.globalPos(), tip(self._help(event.pos().x())), self)
            return True
        return super().event(event)

    def eventFilter(self, watched: object, event: QEvent) -> bool:
        """No key may change the review under a drag; Escape takes the drag back."""
        if not isinstance(event, QKeyEvent):
            return False
        event.accept()
        if event.type() == QEvent.Type.KeyPress and event.key() == Qt.Key.Key_Escape:
            self._document.edit(lambda review: review.abandon(self._press))
            self._let_go()
        return True

    def _let_go(self) -> None:
        self._press = None
        self._canvas.removeEventFilter(self)

    def _drag(self, press: _Press, began_s: float, now_s: float) -> None:
        phases, phase, end_s = press.phases, press.phase, self._edits.end_s
        if phase is None:
            self._draw_new(press, began_s, now_s)
            return
        start_s, stop_s = phase.time_s + now_s - began_s, stop_of(phase) + now_s - began_s
        if press.part == "whole":
            edited = phase_edits.move_whole(phases, phase, start_s, end_s, press.is_alone)
        else:
            start, stop = (start_s, None) if press.part == "start" else (None, stop_s)
            edited = phase_edits.move_edges(phases, phase, start, stop, end_s, press.is_alone)
        self._edits.change(MOVE, lambda: edited, press)

    def _draw_new(self, press: _Press, began_s: float, now_s: float) -> None:
        kind = press.kind = press.kind or self._edits.likeliest(began_s)
        start_s, stop_s = sorted((began_s, now_s))
        start, stop = (start_s, stop_s) if kind.duration_s else (now_s, None)
        if stop is None or stop - start >= SHORTEST_S:
            add = partial(phase_edits.add, press.phases, kind.name, start, stop, self._edits.end_s)
            self._edits.change(phrase("Add phase"), add, press)

    def _fit(self) -> None:
        task = self._document.task
        self.setFixedHeight(self.fontMetrics().height() + 9 if task and task.phases else 0)
        self.update()

    def _area(self) -> QRectF:
        plot = self._canvas.plot_rect()
        return QRectF(plot.left(), 2, plot.width(), self.height() - 4)

    def _at(self, x: float) -> tuple[Event | None, Part]:
        """The phase under the pointer goes before a neighbour that is only within reach."""
        found: list[tuple[float, Event, Part]] = []
        for phase in phases_in_view(self._document.phases, self._view):
            box = phase_rect(phase, self._view, self._area())
            inward = min(REACH, box.width() / 3)  # a narrow one keeps a middle to hold it by
            if (apart := max(box.left() - x, x - box.right(), 0)) <= REACH:
                is_start, is_stop = x <= box.left() + inward, x >= box.right() - inward
                found.append(
                    (apart, phase, "start" if is_start else "stop" if is_stop else "whole")
                )
        return min(found)[1:] if found else (None, "whole")

    def _how_to_add(self) -> str:
        return tr("Drag here to mark one, or right-click.")

    def _help(self, x: float) -> str:
        (phase, _), task = self._at(x), self._document.task
        if not (phase and task):
            return self._how_to_add()
        title = phase_title(task, phase.label)
        if not phase.duration_s:
            return tr("{name} at {time:.3f} s", name=title, time=phase.time_s)
        times = tr("{start:.3f}–{stop:.3f} s", start=phase.time_s, stop=stop_of(phase))
        hint = tr("Drag an end, or the whole phase. With Ctrl it parts from its neighbours.")
        return f"{title}, {times}\n{hint}"
