"""The lanes, painted again whenever what they show has changed."""

import time

from PySide6.QtCore import QTimer
from PySide6.QtGui import QPaintEvent

from emgstudio.gui.document.document import Document
from emgstudio.gui.document.traces import Traces
from emgstudio.gui.document.view import View
from emgstudio.gui.viewer.lane_area import LaneArea
from emgstudio.gui.viewer.picture import Picture

WAIT_FOR_PREVIEW_MS, LONGEST_REST_MS = 100, 100


class Canvas(LaneArea):
    def __init__(self, document: Document, traces: Traces, view: View) -> None:
        super().__init__(document, traces, view)
        self._picture = Picture(self)
        self._waiting = QTimer(self, singleShot=True)
        self._waiting.timeout.connect(self.update)
        self._rest_ms = 0
        document.edited.connect(self._stop_resting)
        document.changed.connect(self._follow)
        for signal in (
            document.selected,
            document.compared,
            document.proposed,
            view.moved,
            traces.previews.arrived,
        ):
            signal.connect(self.update)
        traces.arrived.connect(self._take_trace)
        view.changed.connect(self._redraw_signals)

    @property
    def is_behind(self) -> bool:
        """Whether something has changed that it will paint in a moment."""
        return self._waiting.isActive()

    def paintEvent(self, event: QPaintEvent) -> None:
        self._waiting.stop()
        began = time.perf_counter()
        self._picture.paint()
        self._rest_ms = min(LONGEST_REST_MS, round(3000 * (time.perf_counter() - began)))
        self.painted.emit()

    def _follow(self) -> None:
        """Painting the old bursts once more would only hold up the preview of the new ones."""
        if not self.traces.previews.is_under_way:
            self._update_when_rested()
        elif not self._waiting.isActive():
            self._waiting.start(WAIT_FOR_PREVIEW_MS)

    def _update_when_rested(self) -> None:
        """News from the background waits as long as three paintings, so the user comes first."""
        if not self._rest_ms:
            self.update()
        elif not self._waiting.isActive():
            self._waiting.start(self._rest_ms)

    def _stop_resting(self) -> None:
        self._rest_ms = 0

    def _take_trace(self) -> None:
        self._picture.forget_signals()
        self._update_when_rested()

    def _redraw_signals(self) -> None:
        self._picture.forget_signals()
        self.update()
