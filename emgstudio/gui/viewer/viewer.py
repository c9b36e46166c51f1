"""The canvas with its overview and scroll bar."""

from typing import Literal

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QScrollBar, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.core.review import worklist
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.bursts import Burst
from emgstudio.core.signal.motion import Footfall
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.traces import Traces
from emgstudio.gui.document.view import View
from emgstudio.gui.viewer.canvas import Canvas
from emgstudio.gui.viewer.foot_edits import change_footfalls
from emgstudio.gui.viewer.foot_strip import FootStrip
from emgstudio.gui.viewer.overview import Overview
from emgstudio.gui.viewer.phase_strip import PhaseStrip
from emgstudio.gui.viewer.pointer import Pointer


class Viewer(QWidget):
    def __init__(self, document: Document, traces: Traces, view: View) -> None:
        super().__init__()
        self._document, self.view = document, view
        self.canvas = Canvas(document, traces, view)
        self.pointer = Pointer(self.canvas)
        self.feet = FootStrip(self.canvas)
        self.phases = PhaseStrip(self.canvas)
        self.overview = Overview(self.canvas)
        self._bar = QScrollBar(Qt.Orientation.Vertical)
        self._bar.setAccessibleName(tr("Channels"))
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        for place, part in enumerate((self.phases, self.feet, self.canvas, self.overview)):
            layout.addWidget(part, place, 0)
        layout.addWidget(self._bar, 2, 1, 2, 1)
        self.setFocusProxy(self.canvas)
        for signal in (document.changed, view.changed):
            signal.connect(self._fit_bar)
        self._bar.valueChanged.connect(self._scroll_to)
        self.pointer.lanes_scrolled.connect(self._scroll_by)
        for signal in (document.selected, self.canvas.laid_out):
            signal.connect(self._reveal_channel)
        document.wanted.connect(self._reveal)

    @property
    def pointed_s(self) -> float | None:
        """Where the pointer is, on the lanes or on a strip above them."""
        places = (part.time_s for part in (self.pointer, self.feet, self.phases))
        return next((s for s in places if s is not None), None) if self.isVisible() else None

    def span_in_view_s(self) -> tuple[float, float]:
        return self.view.start_s, self.view.stop_s

    def neighbour(self, direction: int, unasked: bool = False) -> tuple[Track, Burst] | None:
        document, view = self._document, self.view
        here = document.burst or document.selection.suggestion
        edge_s = view.start_s if direction > 0 else view.stop_s
        sample = here.start if here else edge_s * document.track.rate_hz - direction / 2
        return worklist.neighbour(document.state, document.selection.key, sample, direction)

    def on_screen(self) -> list[tuple[Track, Burst]]:
        found = []
        for lane in self.canvas.lanes():
            track, visible = lane.track, lane.visible()
            start, stop = track.span_at(self.span_in_view_s())
            bursts = track.bursts[visible.start : visible.stop] if track.is_reviewed else ()
            found += [(track, b) for b in bursts if start <= b.start and b.stop <= stop]
        return found

    def next_screen(self) -> None:
        waiting = [
            (burst.start / track.rate_hz, burst.stop / track.rate_hz, track.key)
            for track in self._document.state.reviewed()
            for burst in track.counted()
            if burst.status == "detected"
        ]
        if later := [one for one in waiting if one[1] > self.view.start_s] or waiting:
            start_s, stop_s, key = min(later)
            length_s = max(self.view.length_s, 1.2 * (stop_s - start_s))
            self.view.show(start_s - 0.05 * length_s, length_s)
            if not self.canvas.lane_of(key):
                self._document.select(key)

    def mark_footfall(self, side: str, kind: Literal["contact", "toe_off"]) -> None:
        if (time_s := self.pointed_s) is None:
            self._document.said.emit(tr("Point at the signal where the marker should go."))
        else:
            change_footfalls(self._document, [], [Footfall(time_s, side, kind, "marked")])

    def pan(self, share: float) -> None:
        self.view.pan(share)

    def zoom(self, factor: float) -> None:
        view, about_s = self.view, self._document.selected_time_s
        in_view = about_s is not None and view.start_s <= about_s <= view.stop_s
        view.zoom(factor, about_s if in_view else None)

    def go_down(self, direction: int) -> None:
        selection = self._document.selection
        if keys := [track.key for track in self._document.state.tracks if not track.setup.hidden]:
            here = keys.index(selection.key) if selection.key in keys else 0
            key = keys[min(max(here + direction, 0), len(keys) - 1)]
            self._document.select(key, span_s=selection.span_s)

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
        self.view.reveal(start_s, stop_s, fit and not self.view.is_stacked)
