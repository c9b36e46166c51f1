"""The lanes, painted again whenever what they show has changed."""

from PySide6.QtCore import QTimer
from PySide6.QtGui import QPaintEvent

from emgstudio.gui.document.document import Document
from emgstudio.gui.document.traces import Traces
from emgstudio.gui.document.view import View
from emgstudio.gui.viewer.lane_area import LaneArea
from emgstudio.gui.viewer.picture import Picture

WAIT_FOR_PREVIEW_MS = 100


class Canvas(LaneArea):
    def __init__(self, document: Document, traces: Traces, view: View) -> None:
        super().__init__(document, traces, view)
        self._picture = Picture(self)
        self._waiting = QTimer(self, singleShot=True, interval=WAIT_FOR_PREVIEW_MS)
        self._waiting.timeout.connect(self.update)
        document.changed.connect(self._follow)
        for signal in (
            document.selected,
            document.compared,
            document.proposed,
            view.moved,
            traces.previews.arrived,
        ):
            signal.connect(self.update)
        for signal in (traces.arrived, view.changed):
            signal.connect(self._redraw_signals)

    def paintEvent(self, event: QPaintEvent) -> None:
        self._waiting.stop()
        self._picture.paint()
        self.painted.emit()

    def _follow(self) -> None:
        """Painting the old bursts once more would only hold up the preview of the new ones."""
        if not self.traces.previews.is_under_way:
            self.update()
        elif not self._waiting.isActive():
            self._waiting.start()

    def _redraw_signals(self) -> None:
        self._picture.forget_signals()
        self.update()
