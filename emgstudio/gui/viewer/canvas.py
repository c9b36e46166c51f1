"""The lanes, painted again whenever what they show has changed."""

from PySide6.QtGui import QPaintEvent

from emgstudio.gui.document.document import Document
from emgstudio.gui.document.traces import Traces
from emgstudio.gui.document.view import View
from emgstudio.gui.viewer.lane_area import LaneArea
from emgstudio.gui.viewer.picture import Picture


class Canvas(LaneArea):
    def __init__(self, document: Document, traces: Traces, view: View) -> None:
        super().__init__(document, traces, view)
        self._picture = Picture(self)
        for signal in (
            document.changed,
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
        self._picture.paint()
        self.painted.emit()

    def _redraw_signals(self) -> None:
        self._picture.forget_signals()
        self.update()
