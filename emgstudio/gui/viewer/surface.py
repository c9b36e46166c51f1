"""What the mouse corrects bursts on: the viewer's lanes, or the rows of the stacked view."""

from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from emgstudio.core.gait.from_events import is_footfall
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.exercise_events import is_of_exercise
from emgstudio.core.signal.recording import Event
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.traces import Traces
from emgstudio.gui.document.view import View
from emgstudio.gui.painting import burst_painting
from emgstudio.gui.painting.lane import Lane
from emgstudio.gui.painting.scales import Shown


class Surface(QWidget):
    laid_out = Signal()
    painted = Signal()

    def __init__(self, document: Document, traces: Traces, view: View, name: str) -> None:
        super().__init__()
        self.document, self.traces, self.view = document, traces, view
        self.arrays = burst_painting.BurstArrays()
        self.pointer: QPointF | None = None
        self.sketch: tuple[str, float, float] | None = None
        """A burst being drawn: its track's key, and its edges in samples."""
        self.dragged_level: tuple[str, float] | None = None
        self.drawn_with: dict[str, Shown] = {}
        """What each lane was last drawn with, by track key."""
        self._events: tuple[object, tuple[Event, ...]] = (None, ())
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMouseTracking(True)
        self.setMinimumSize(320, 110)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def lanes(self) -> list[Lane]:
        raise NotImplementedError

    def lane_at(self, point: QPointF) -> Lane | None:
        """The lane that is there, or whose name is."""
        raise NotImplementedError

    def time_at(self, x: float, lane: Lane | None = None) -> float:
        """On the lane where a gesture began."""
        raise NotImplementedError

    def shown(self, track: Track) -> Shown:
        return self.drawn_with.get(track.key) or Shown()

    def events(self) -> tuple[Event, ...]:
        """Those to draw. Footfalls are drawn as the review has them, an exercise in its chart."""
        listed = self.document.study.events
        if self._events[0] is not listed:
            kinds = {(event.code, event.label): event for event in listed}
            left = {kind for kind, e in kinds.items() if is_footfall(e) or is_of_exercise(e)}
            self._events = listed, tuple(e for e in listed if (e.code, e.label) not in left)
        return self._events[1]

    def level_y(self, lane: Lane) -> float | None:
        """Where the threshold line is, if there is one."""
        return None

    def faults(self, track: Track) -> list[str]:
        """What the badge beside its name says, if it has one."""
        return []

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.laid_out.emit()
