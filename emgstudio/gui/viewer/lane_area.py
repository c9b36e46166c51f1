"""The lanes on one time axis: where each one is, and what it shows."""

from collections.abc import Hashable

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QFont, QFontMetrics

from emgstudio.core.foundation.text import tr
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.recording import Event
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.traces import Traces
from emgstudio.gui.document.view import View
from emgstudio.gui.painting.lane import Lane
from emgstudio.gui.painting.margins import lane_name
from emgstudio.gui.viewer.surface import Surface

LOWEST_LANE = 22
MOVEMENT_LANE = 34
CURRENT_LANE, LOWEST_BESIDE_IT = 120, 16
NAME_WIDTHS = (120, 250)


class LaneArea(Surface):
    def __init__(self, document: Document, traces: Traces, view: View) -> None:
        super().__init__(document, traces, view, tr("Signals and bursts"))
        self.first_lane = 0
        self._plot: tuple[Hashable, QRectF] = (None, QRectF())
        self._besides_phases: tuple[object, object, tuple[Event, ...]] = (None, None, ())

    def events(self) -> tuple[Event, ...]:
        """The task's phases, too, are drawn as the review has them."""
        listed, task = super().events(), self.document.task
        if self._besides_phases[0] is not listed or self._besides_phases[1] is not task:
            names = {phase.name for phase in task.phases} if task else set()
            self._besides_phases = listed, task, tuple(e for e in listed if e.label not in names)
        return self._besides_phases[2]

    def tracks(self) -> list[Track]:
        tracks = [track for track in self.document.state.tracks if not track.setup.hidden]
        alone = [
            track for track in tracks if track.key == self.document.selection.key or track.is_lane
        ]
        return alone if self.view.one_channel and any(not t.is_lane for t in alone) else tracks

    def plot_rect(self) -> QRectF:
        names = tuple(lane_name(track.setup) for track in self.tracks())
        state = self.document.state
        has_events = self.view.shows_events and bool(self.events() or state.cycles)
        has_scale = self.view.mode == "envelope" or (
            self.view.shows_envelope and self.view.mode in ("cleaned", "raw")
        )
        if self._plot[0] != (key := (names, has_events, has_scale, self.size().toTuple())):
            font = QFont(self.font())
            font.setWeight(QFont.Weight.DemiBold)
            line = self.fontMetrics().height()
            top = line + 1 if has_events else 2
            bottom = self.height() - line - 5
            widest = max((QFontMetrics(font).horizontalAdvance(name) for name in names), default=0)
            one_line = (bottom - top) / max(1, len(names)) < 2 * line
            left = min(max(widest + (100 if one_line else 36), NAME_WIDTHS[0]), NAME_WIDTHS[1])
            right = self.fontMetrics().horizontalAdvance("0000 µV") + 4 if has_scale else 8
            self._plot = key, QRectF(left, top, self.width() - left - right, bottom - top)
        return self._plot[1]

    def lanes_that_fit(self) -> int:
        height = self.plot_rect().height()
        beside_current = (height - min(CURRENT_LANE, 0.6 * height)) // LOWEST_BESIDE_IT
        return max(1, int(min(height // LOWEST_LANE, 1 + beside_current)))

    def lanes(self) -> list[Lane]:
        plot = self.plot_rect()
        tracks = self.tracks()
        count = self.lanes_that_fit()
        tracks = tracks[min(self.first_lane, max(0, len(tracks) - count)) :][:count]
        even = plot.height() / max(1, len(tracks))
        slim = min(even, max(MOVEMENT_LANE, even / 3)) if len(tracks) > 1 else even
        signals = sum(not track.is_lane for track in tracks)
        tall = (plot.height() - slim * (len(tracks) - signals)) / max(1, signals)
        heights = np.array([slim if track.is_lane else tall for track in tracks])
        # The others shrink alike, so what was under the mouse stays in the lane that grows.
        is_current = np.array([track.key == self.document.selection.key for track in tracks], bool)
        spare = np.where(is_current, 0, (heights - LOWEST_BESIDE_IT).clip(0))
        task = self.document.task
        if task and task.phases and tall >= 2 * self.fontMetrics().height():
            is_current[:] = False  # a phase is judged on all its muscles at once
        if (gain := min((CURRENT_LANE - heights)[is_current].sum(), spare.sum())) > 0:
            heights += gain * (is_current - spare / spare.sum())
        bounds = np.round(plot.top() + np.cumsum([0, *heights])).tolist()
        return [
            Lane(
                track,
                QRectF(plot.left(), top, plot.width(), bottom - top),
                self.view.start_s,
                self.view.length_s,
            )
            for track, top, bottom in zip(tracks, bounds, bounds[1:], strict=False)
        ]

    def lane_at(self, point: QPointF) -> Lane | None:
        y = point.y()
        return next((one for one in self.lanes() if one.rect.top() <= y < one.rect.bottom()), None)

    def lane_of(self, key: str) -> Lane | None:
        return next((lane for lane in self.lanes() if lane.track.key == key), None)

    def time_at(self, x: float, lane: Lane | None = None) -> float:
        plot = self.plot_rect()
        return self.view.start_s + (x - plot.left()) * self.view.length_s / plot.width()

    def level_y(self, lane: Lane) -> float | None:
        seen = self.shown(lane.track)
        if not seen.found or seen.found.detection.level is None:
            return None
        dragged = self.dragged_level and self.dragged_level[0] == lane.track.key
        level = (
            self.dragged_level[1] if dragged and self.dragged_level else seen.found.detection.level
        )
        return max(lane.body.top() + 1, lane.y(seen.found.height_of(level), seen.envelope_limits))

    def faults(self, track: Track) -> list[str]:
        faults = self.document.study.faults_at_hand(track) if track.is_analysed else None
        return [
            f.explanation(track.rate_hz)
            for f in faults or ()
            if not f.is_cured(track.settings.cleaning)
        ]
