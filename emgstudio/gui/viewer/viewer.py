"""The canvas with its overview and scroll bar."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QScrollBar, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.traces import Traces
from emgstudio.gui.document.view import View
from emgstudio.gui.viewer.canvas import Canvas
from emgstudio.gui.viewer.overview import Overview
from emgstudio.gui.viewer.pointer import Pointer


class Viewer(QWidget):
    def __init__(self, document: Document, traces: Traces, view: View) -> None:
        super().__init__()
        self._document, self.view = document, view
        self.canvas = Canvas(document, traces, view)
        self.pointer = Pointer(self.canvas)
        self.overview = Overview(self.canvas)
        self._bar = QScrollBar(Qt.Orientation.Vertical)
        self._bar.setAccessibleName(tr("Channels"))
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.canvas, 0, 0)
        layout.addWidget(self.overview, 1, 0)
        layout.addWidget(self._bar, 0, 1, 2, 1)
        self.setFocusProxy(self.canvas)
        for signal in (self.canvas.laid_out, document.changed, view.changed):
            signal.connect(self._fit_bar)
        self._bar.valueChanged.connect(self._scroll_to)
        self.pointer.lanes_scrolled.connect(self._scroll_by)
        document.selected.connect(self._reveal_channel)
        document.wanted.connect(self._reveal)

    def _fit_bar(self) -> None:
        fitting = self.canvas.lanes_that_fit()
        self._bar.setRange(0, max(0, len(self.canvas.tracks()) - fitting))
        self._bar.setPageStep(fitting)
        self._bar.setVisible(self._bar.maximum() > 0)

    def _scroll_to(self, first: int) -> None:
        self.canvas.first_lane = first
        self.canvas.update()

    def _scroll_by(self, lanes: int) -> None:
        self._bar.setValue(self._bar.value() + lanes)

    def _reveal_channel(self) -> None:
        self._fit_bar()
        keys = [track.key for track in self.canvas.tracks()]
        if (key := self._document.selection.key) in keys:
            index = keys.index(key)
            self._bar.setValue(min(max(self._bar.value(), index - self._bar.pageStep() + 1), index))

    def _reveal(self, key: str, start_s: float, stop_s: float, fit: bool) -> None:
        self.view.reveal(start_s, stop_s, fit)
