"""The lanes on one time axis. Signals are drawn once for each view, and bursts around them."""

from collections.abc import Hashable
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPaintEvent, QPixmap, QResizeEvent
from PySide6.QtWidgets import QWidget

from emgstudio.core.analysis.cycles import moments_s
from emgstudio.core.recording import Event
from emgstudio.core.spans import as_spans
from emgstudio.core.text import number, tr
from emgstudio.core.tracks import Track
from emgstudio.gui.document import Document
from emgstudio.gui.theme import colours, tint
from emgstudio.gui.traces import Traces
from emgstudio.gui.viewer import burst_painting, margins
from emgstudio.gui.viewer.frame import Lane, View
from emgstudio.gui.viewer.scales import Shown, shown
from emgstudio.gui.viewer.signal_painting import (
    draw_lines,
    draw_spectrogram,
    draw_trace,
    pen,
    spectrogram_top_hz,
)

LOWEST_LANE = 22
MOVEMENT_LANE = 34
NAME_WIDTHS = (120, 210)


class Canvas(QWidget):
    laid_out = Signal()

    def __init__(self, document: Document, traces: Traces, view: View) -> None:
        super().__init__()
        self.document, self.traces, self.view = document, traces, view
        self.arrays = burst_painting.BurstArrays()
        self.first_lane = 0
        self.pointer: QPointF | None = None
        self.sketch: tuple[str, float, float] | None = None
        """A burst being drawn: its track's key, and its edges in samples."""
        self.dragged_level: tuple[str, float] | None = None
        self._layers: dict[str, tuple[Hashable, QPixmap]] = {}
        self._shown: dict[str, Shown] = {}
        self._plot: tuple[Hashable, QRectF] = (None, QRectF())
        self._revision = 0
        self._cycles: tuple[object, tuple[float, ...]] = (None, ())
        self.setAccessibleName(tr("Signals and bursts"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMouseTracking(True)
        self.setMinimumSize(320, 110)
        for signal in (
            document.changed,
            document.selected,
            document.compared,
            view.moved,
            traces.previews.arrived,
        ):
            signal.connect(self.update)
        for signal in (traces.arrived, view.changed):
            signal.connect(self._redraw_signals)

    def tracks(self) -> list[Track]:
        tracks = [track for track in self.document.state.tracks if not track.setup.hidden]
        alone = [
            track for track in tracks if track.key == self.document.selection.key or track.is_lane
        ]
        return alone if self.view.one_channel and any(not t.is_lane for t in alone) else tracks

    def plot_rect(self) -> QRectF:
        names = tuple(track.setup.name for track in self.tracks())
        state = self.document.state
        has_events = self.view.shows_events and bool(
            self.document.study.recording.events or state.events or state.cycles
        )
        if self._plot[0] != (key := (names, has_events, self.size().toTuple())):
            font = QFont(self.font())
            font.setWeight(QFont.Weight.DemiBold)
            line = self.fontMetrics().height()
            top, bottom = line + 1 if has_events else 2, self.height() - line - 5
            widest = max((QFontMetrics(font).horizontalAdvance(name) for name in names), default=0)
            one_line = (bottom - top) / max(1, len(names)) < 2 * line
            left = min(max(widest + (100 if one_line else 36), NAME_WIDTHS[0]), NAME_WIDTHS[1])
            self._plot = key, QRectF(left, top, self.width() - left - 8, bottom - top)
        return self._plot[1]

    def lanes_that_fit(self) -> int:
        return max(1, int(self.plot_rect().height() // LOWEST_LANE))

    def lanes(self) -> list[Lane]:
        plot, tracks, count = self.plot_rect(), self.tracks(), self.lanes_that_fit()
        tracks = tracks[min(self.first_lane, max(0, len(tracks) - count)) :][:count]
        even = plot.height() / max(1, len(tracks))
        slim = min(even, max(MOVEMENT_LANE, even / 3)) if len(tracks) > 1 else even
        signals = sum(not track.is_lane for track in tracks)
        tall = (plot.height() - slim * (len(tracks) - signals)) / max(1, signals)
        bounds = np.round(
            plot.top() + np.cumsum([0, *(slim if t.is_lane else tall for t in tracks)])
        ).tolist()
        return [
            Lane(
                track,
                QRectF(plot.left(), top, plot.width(), bottom - top),
                self.view.start_s,
                self.view.length_s,
            )
            for track, top, bottom in zip(tracks, bounds, bounds[1:], strict=False)
        ]

    def lane_at(self, y: float) -> Lane | None:
        return next(
            (lane for lane in self.lanes() if lane.rect.top() <= y < lane.rect.bottom()), None
        )

    def lane_of(self, key: str) -> Lane | None:
        return next((lane for lane in self.lanes() if lane.track.key == key), None)

    def time_at(self, x: float) -> float:
        plot = self.plot_rect()
        return self.view.start_s + (x - plot.left()) * self.view.length_s / plot.width()

    def shown(self, track: Track) -> Shown:
        """What a lane was last drawn with."""
        return self._shown.get(track.key) or Shown()

    def level_y(self, lane: Lane) -> float | None:
        """Where the threshold line is, if there is one."""
        seen = self.shown(lane.track)
        if not seen.found or seen.found.detection.level is None:
            return None
        dragged = self.dragged_level and self.dragged_level[0] == lane.track.key
        level = (
            self.dragged_level[1] if dragged and self.dragged_level else seen.found.detection.level
        )
        return max(lane.rect.top() + 1, lane.y(seen.found.height_of(level), seen.envelope_limits))

    def faults(self, track: Track) -> list[str]:
        faults = self.document.study.faults_at_hand(track) if track.is_analysed else None
        return [
            f.explanation(track.rate_hz)
            for f in faults or ()
            if not f.is_cured(track.settings.cleaning)
        ]

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.laid_out.emit()

    def paintEvent(self, event: QPaintEvent) -> None:
        c, plot, lanes, selection = (
            colours(),
            self.plot_rect(),
            self.lanes(),
            self.document.selection,
        )
        layout = (
            self._revision,
            self.size().toTuple(),
            self.devicePixelRatioF(),
            tuple(
                (
                    lane.track.key,
                    lane.track.setup,
                    lane.track.settings.cleaning,
                    lane.track.reference,
                    lane.rect.top(),
                )
                for lane in lanes
            ),
        )
        signals = self._layer(
            "signals",
            (
                layout,
                selection.key,
                self.view.start_s,
                self.view.length_s,
                self.document.state.events,
                self._cycle_starts(),
            ),
            lanes,
        )
        scales = tuple(self.shown(lane.track).scale_text for lane in lanes)
        names = self._layer("names", (layout, selection.key, scales), lanes)
        lanes = [replace(lane, track=self.traces.previews.of(lane.track)) for lane in lanes]
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(c.base))
            painter.setFont(margins.small(self.font()))
            painter.drawPixmap(0, 0, names)
            painter.setClipRect(plot)
            for lane in lanes:
                if lane.track.is_reviewed and self.view.mode != "spectrogram":
                    burst_painting.draw_bursts(painter, lane, self.arrays.of(lane.track))
            painter.setClipping(False)
            painter.drawPixmap(0, 0, signals)
            painter.setClipRect(plot)
            for lane in lanes:
                self._draw_over(painter, lane)
            self._draw_pointing(painter, plot)
            if not lanes:
                painter.setPen(QColor(c.faint))
                painter.setFont(self.font())
                painter.drawText(
                    plot,
                    Qt.AlignmentFlag.AlignCenter,
                    tr("No channel is in view. Tick one under Channels."),
                )

    def _cycle_starts(self) -> tuple[float, ...]:
        state = self.document.state
        if self._cycles[0] is not state:
            self._cycles = (
                state,
                tuple(moments_s(self.document.study, state.cycles).tolist())
                if state.cycles
                else (),
            )
        return self._cycles[1]

    def _redraw_signals(self) -> None:
        self._revision += 1
        self.update()

    def _layer(self, name: str, key: Hashable, lanes: list[Lane]) -> QPixmap:
        was, pixmap = self._layers.get(name, (None, QPixmap()))
        if was != key:
            ratio, width = (
                self.devicePixelRatioF(),
                self.width() if name == "signals" else self.plot_rect().left(),
            )
            size = round(width * ratio), round(self.height() * ratio)
            pixmap = pixmap if pixmap.size().toTuple() == size else QPixmap(*size)
            pixmap.setDevicePixelRatio(ratio)
            pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(pixmap) as painter:
                painter.setFont(margins.small(self.font()))
                (self._draw_signals if name == "signals" else self._draw_names)(painter, lanes)
            self._layers[name] = key, pixmap
        return pixmap

    def _draw_names(self, painter: QPainter, lanes: list[Lane]) -> None:
        for lane in lanes:
            track, text = lane.track, self.shown(lane.track).scale_text
            if self.view.mode == "spectrogram" and track.is_analysed:
                text = f"0–{spectrogram_top_hz(track.rate_hz):.0f} Hz"
            current = track.key == self.document.selection.key
            margins.draw_name(painter, lane, self.font(), text, current, bool(self.faults(track)))

    def _draw_signals(self, painter: QPainter, lanes: list[Lane]) -> None:
        c, plot, study, view = colours(), self.plot_rect(), self.document.study, self.view
        margins.draw_axis(painter, view, plot, self.height() - plot.bottom())
        starts = [
            Event(time_s, tr("Cycle {number}", number=n))
            for n, time_s in enumerate(self._cycle_starts(), 1)
        ]
        if view.shows_events and (
            events := sorted([*study.events, *starts], key=lambda e: e.time_s)
            if starts
            else study.events
        ):
            margins.draw_events(painter, events, view, plot)
        painter.setPen(pen(c.line))
        painter.drawLines(
            [
                QLineF(plot.topLeft(), plot.bottomLeft()),
                *(QLineF(QPointF(0, lane.rect.top()), lane.rect.topRight()) for lane in lanes),
            ]
        )
        painter.setClipRect(plot)
        current = self.document.selection.key
        self._shown = {
            lane.track.key: shown(
                lane.track, study, self.traces, view, lane.is_roomy or lane.track.key == current
            )
            for lane in lanes
        }
        for lane in lanes:
            seen = self._shown[lane.track.key]
            if seen.trace and view.mode == "spectrogram" and lane.track.is_analysed:
                if not draw_spectrogram(painter, lane, seen.trace, QColor(c.base), QColor(c.text)):
                    painter.setPen(QColor(c.faint))
                    painter.drawText(
                        lane.rect,
                        Qt.AlignmentFlag.AlignCenter,
                        tr("Zoom in to see the spectrogram."),
                    )
            elif seen.trace:
                painter.setPen(pen(c.signal))
                draw_trace(painter, lane, seen.trace, seen.limits)
            if seen.found and seen.found.envelope:
                painter.setPen(pen(c.envelope))
                draw_trace(painter, lane, seen.found.envelope, seen.envelope_limits, outline=True)
            self._draw_marks(painter, lane)

    def _draw_marks(self, painter: QPainter, lane: Lane) -> None:
        """Along the top of a lane: where the signal is faulty, and the beats and
        spikes set aside."""
        track, top = lane.track, lane.rect.top() + 1
        for fault in (
            self.document.study.faults_at_hand(track) if track.is_analysed else None
        ) or ():
            burst_painting.fill_spans(painter, lane, fault.spans, QColor(colours().warning), top, 3)
        found = self.traces.found(track)
        if found and found.detection.removed and lane.length_s < 300:
            removed = found.detection.removed
            xs = margins.x_of(np.array([*removed.beats_s, *removed.spikes_s]), self.view, lane.rect)
            xs = xs[(xs >= lane.rect.left()) & (xs <= lane.rect.right())]
            painter.setPen(pen(tint(colours().faint, 0.7)))
            draw_lines(painter, xs, top, xs, top + 3)

    def _draw_over(self, painter: QPainter, lane: Lane) -> None:
        track, document = lane.track, self.document
        if track.is_reviewed and self.view.mode == "spectrogram":
            burst_painting.draw_bursts(painter, lane, self.arrays.of(track))
        if (y := self.level_y(lane)) is not None:
            self._draw_level(painter, lane, y)
        if document.comparison:
            burst_painting.draw_comparison(
                painter,
                lane,
                {name: spans.get(track.key, []) for name, spans in document.comparison.items()},
            )
        burst_painting.draw_details(painter, lane, document.selection)
        if self.sketch and self.sketch[0] == track.key:
            spans = as_spans([(round(min(self.sketch[1:])), round(max(self.sketch[1:])))])
            burst_painting.fill_spans(
                painter,
                lane,
                spans,
                tint(colours().statuses["added"], 0.3),
                lane.rect.top(),
                lane.rect.height(),
            )

    def _draw_level(self, painter: QPainter, lane: Lane, y: float) -> None:
        found, c = self.shown(lane.track).found, colours()
        dragged = (
            self.dragged_level
            if self.dragged_level and self.dragged_level[0] == lane.track.key
            else None
        )
        dashed = pen(tint(c.envelope, 1 if dragged else 0.75))
        dashed.setStyle(Qt.PenStyle.DashLine)
        painter.setPen(dashed)
        painter.drawLine(QLineF(lane.rect.left(), round(y), lane.rect.right(), round(y)))
        if found and found.detection.envelope and (dragged or lane.rect.height() > 90):
            value = number(dragged[1] if dragged else found.detection.level or 0)
            text = tr(
                "Threshold {value} {unit}",
                value=value,
                unit=found.detection.envelope.unit(lane.track.setup.shown_unit),
            )
            width, height = (
                painter.fontMetrics().horizontalAdvance(text) + 8,
                painter.fontMetrics().height(),
            )
            box = QRectF(
                lane.rect.right() - width,
                max(self.plot_rect().top(), y - height - 1),
                width,
                height,
            )
            painter.fillRect(box, tint(c.base, 0.85))
            painter.setPen(QColor(c.envelope))
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)

    def _draw_pointing(self, painter: QPainter, plot: QRectF) -> None:
        c, selection = colours(), self.document.selection
        if selection.span_s:
            left, right = (
                margins.x_of(np.array(selection.span_s), self.view, plot)
                .clip(-9, self.width())
                .tolist()
            )
            painter.fillRect(
                QRectF(left, plot.top(), right - left, plot.height()), tint(c.faint, 0.13)
            )
            if lane := self.lane_of(selection.key):
                painter.setPen(pen(c.accent, 1.5))
                painter.drawRect(
                    QRectF(left, lane.rect.top() + 1, right - left, lane.rect.height() - 2)
                )
        if self.pointer is not None:
            painter.setPen(pen(tint(c.faint, 0.55)))
            painter.drawLine(QLineF(self.pointer.x(), plot.top(), self.pointer.x(), plot.bottom()))
