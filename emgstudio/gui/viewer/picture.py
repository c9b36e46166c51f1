"""Painting the canvas. Signals are drawn once for each view, and bursts around them."""

from collections.abc import Hashable
from dataclasses import replace
from functools import partial

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPixmap

from emgstudio.core.analysis.cycles import STRIDES, moments_s
from emgstudio.core.foundation.text import number, quantity, tr
from emgstudio.core.gait.steps import footfalls_of
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.pyramid import Pyramid
from emgstudio.core.signal.recording import Event
from emgstudio.gui.kit.theme import colours, tint
from emgstudio.gui.painting import burst_painting, margins
from emgstudio.gui.painting.lane import Lane
from emgstudio.gui.painting.phase_painting import draw_phase_tints
from emgstudio.gui.painting.scales import shown
from emgstudio.gui.painting.signal_painting import (
    draw_caveat,
    draw_lines,
    draw_spectrogram,
    draw_trace,
    marker_pen,
    pen,
    spectrogram_top_hz,
)
from emgstudio.gui.viewer.lane_area import LaneArea


class Picture:
    def __init__(self, canvas: LaneArea) -> None:
        self._canvas = canvas
        self._document, self._traces, self._view = canvas.document, canvas.traces, canvas.view
        self._layers: dict[str, tuple[Hashable, QPixmap]] = {}
        self._revision = 0
        self._preview_arrays = burst_painting.BurstArrays()
        self._cycles: tuple[object, tuple[float, ...]] = (None, ())

    def paint(self) -> None:
        c = colours()
        plot = self._canvas.plot_rect()
        lanes = self._canvas.lanes()
        selection, study = self._document.selection, self._document.study
        layout = (
            self._revision,
            self._canvas.size().toTuple(),
            self._canvas.devicePixelRatioF(),
            tuple(
                (
                    lane.track.key,
                    lane.track.setup,
                    study.cleaned_key(lane.track),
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
                self._view.start_s,
                self._view.length_s,
                self._document.state.events,
                self._document.state.event_names,
                self._document.state.assessment.task,
                self._cycle_starts(),
            ),
            lanes,
        )
        scales = tuple(self._canvas.shown(lane.track).scale_text for lane in lanes)
        names = self._layer("names", (layout, selection.key, scales), lanes)
        lanes = [replace(lane, track=self._traces.previews.of(lane.track)) for lane in lanes]
        with QPainter(self._canvas) as painter:
            painter.fillRect(self._canvas.rect(), QColor(c.base))
            painter.setFont(margins.small(self._canvas.font()))
            painter.drawPixmap(0, 0, names)
            painter.setClipRect(plot)
            if phases := self._document.phases:
                draw_phase_tints(painter, phases, self._view, plot, self._document.is_proposing)
            for lane in lanes:
                if lane.track.is_reviewed and self._view.mode != "spectrogram":
                    burst_painting.draw_bursts(painter, lane, self._arrays_of(lane.track))
            painter.setClipping(False)
            painter.drawPixmap(0, 0, signals)
            painter.setClipRect(plot)
            for lane in lanes:
                self._draw_over(painter, lane)
            self._draw_pointing(painter, plot)
            painter.setClipping(False)
            for lane in lanes:
                self._draw_envelope_scale(painter, lane)
            if not lanes:
                painter.setPen(QColor(c.faint))
                painter.setFont(self._canvas.font())
                painter.drawText(
                    plot,
                    Qt.AlignmentFlag.AlignCenter,
                    tr("No channel is in view. Tick one under Channels."),
                )

    def _arrays_of(self, track: Track) -> dict[str, np.ndarray]:
        """A preview's are kept apart, or all of the track's own would have to be made again."""
        is_own = track is self._document.state.find(track.key)
        return (self._canvas.arrays if is_own else self._preview_arrays).of(track)

    def _cycle_starts(self) -> tuple[float, ...]:
        state = self._document.state
        if self._cycles[0] is not state:
            self._cycles = (
                state,
                tuple(moments_s(self._document.study, state.cycles).tolist())
                if state.cycles and state.cycles != STRIDES
                else (),
            )
        return self._cycles[1]

    def forget_signals(self) -> None:
        self._revision += 1

    def _layer(self, name: str, key: Hashable, lanes: list[Lane]) -> QPixmap:
        was, pixmap = self._layers.get(name, (None, QPixmap()))
        if was != key:
            ratio = self._canvas.devicePixelRatioF()
            width = self._canvas.width() if name == "signals" else self._canvas.plot_rect().left()
            size = round(width * ratio), round(self._canvas.height() * ratio)
            pixmap = pixmap if pixmap.size().toTuple() == size else QPixmap(*size)
            pixmap.setDevicePixelRatio(ratio)
            pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(pixmap) as painter:
                painter.setFont(margins.small(self._canvas.font()))
                (self._draw_signals if name == "signals" else self._draw_names)(painter, lanes)
            self._layers[name] = key, pixmap
        return pixmap

    def _draw_names(self, painter: QPainter, lanes: list[Lane]) -> None:
        for lane in lanes:
            track = lane.track
            text = self._canvas.shown(lane.track).scale_text
            if self._view.mode == "spectrogram" and track.is_analysed:
                text = f"0–{spectrogram_top_hz(track.rate_hz):.0f} Hz"
            current = track.key == self._document.selection.key
            faulty = bool(self._canvas.faults(track))
            ruined = bool(self._document.study.ruin(track, at_hand=True))
            margins.draw_name(painter, lane, self._canvas.font(), text, current, faulty, ruined)

    def _draw_signals(self, painter: QPainter, lanes: list[Lane]) -> None:
        c = colours()
        plot = self._canvas.plot_rect()
        study = self._document.study
        view = self._view
        margins.draw_axis(painter, view, plot, self._canvas.height() - plot.bottom())
        starts = [
            Event(time_s, tr("Cycle {number}", number=n))
            for n, time_s in enumerate(self._cycle_starts(), 1)
        ]
        if view.shows_events and (
            events := sorted([*self._canvas.events(), *starts], key=lambda e: e.time_s)
            if starts
            else self._canvas.events()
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
        current = self._document.selection.key
        self._canvas.drawn_with = {
            lane.track.key: shown(
                lane.track, study, self._traces, view, lane.is_roomy or lane.track.key == current
            )
            for lane in lanes
        }
        for lane in lanes:
            seen = self._canvas.drawn_with[lane.track.key]
            draw = partial(self._draw_trace, painter, lane, seen.limits)
            caveat = self._traces.draw(lane.track, seen.trace, draw) if seen.trace else ""
            if seen.found and seen.found.envelope:
                painter.setPen(pen(c.envelope))
                draw_trace(painter, lane, seen.found.envelope, seen.envelope_limits, outline=True)
            self._draw_marks(painter, lane)
            draw_caveat(painter, lane, caveat)

    def _draw_trace(
        self, painter: QPainter, lane: Lane, limits: tuple[float, float], trace: Pyramid
    ) -> None:
        c = colours()
        if self._view.mode != "spectrogram" or not lane.track.is_analysed:
            painter.setPen(pen(c.signal))
            draw_trace(painter, lane, trace, limits)
        elif not draw_spectrogram(painter, lane, trace, QColor(c.base), QColor(c.text)):
            painter.setPen(QColor(c.faint))
            painter.drawText(
                lane.rect, Qt.AlignmentFlag.AlignCenter, tr("Zoom in to see the spectrogram.")
            )

    def _draw_marks(self, painter: QPainter, lane: Lane) -> None:
        """Along a lane's top: its faulty stretches, and the beats and spikes set aside."""
        track, top = lane.track, lane.rect.top() + 1
        for fault in (
            self._document.study.faults_at_hand(track) if track.is_analysed else None
        ) or ():
            burst_painting.fill_spans(painter, lane, fault.spans, QColor(colours().warning), top, 3)
        found = self._traces.found(track)
        if found and found.detection.removed and lane.length_s < 300:
            removed = found.detection.removed
            xs = margins.x_of(
                np.array([*removed.beats_s, *removed.spikes_s]), self._view, lane.rect
            )
            xs = xs[(xs >= lane.rect.left()) & (xs <= lane.rect.right())]
            painter.setPen(pen(tint(colours().faint, 0.7)))
            draw_lines(painter, xs, top, xs, top + 3)

    def _draw_over(self, painter: QPainter, lane: Lane) -> None:
        track, document = lane.track, self._document
        if track.is_reviewed and self._view.mode == "spectrogram":
            burst_painting.draw_bursts(painter, lane, self._arrays_of(track))
        if (y := self._canvas.level_y(lane)) is not None:
            self._draw_level(painter, lane, y)
        if document.comparison:
            burst_painting.draw_comparison(
                painter,
                lane,
                {name: spans.get(track.key, []) for name, spans in document.comparison.items()},
            )
        if self._view.shows_events and track.is_analysed:
            margins.draw_footfalls(painter, lane, footfalls_of(document.study))
        burst_painting.draw_details(painter, lane, document.selection)
        burst_painting.draw_sketch(painter, lane, self._canvas.sketch)

    def _draw_level(self, painter: QPainter, lane: Lane, y: float) -> None:
        dragged = (self._canvas.dragged_level or ("",))[0] == lane.track.key
        painter.setPen(marker_pen(tint(colours().envelope, 1 if dragged else 0.75), dashed=True))
        painter.drawLine(QLineF(lane.rect.left(), round(y), lane.rect.right(), round(y)))

    def _draw_envelope_scale(self, painter: QPainter, lane: Lane) -> None:
        """In the right margin: the threshold, and the top of the scale if that leaves room.

        They have no ticks, which would be read as minus signs.
        """
        seen, dragged = self._canvas.shown(lane.track), self._canvas.dragged_level
        if not (seen.found and (envelope := seen.found.detection.envelope) and lane.is_roomy):
            return
        line, unit = painter.fontMetrics().height(), envelope.unit(lane.track.setup.shown_unit)
        top = seen.found.level_at(seen.envelope_limits[1])
        level = dragged[1] if dragged and dragged[0] == lane.track.key else None
        y = self._canvas.level_y(lane)
        ticks = [(lane.body.top() + 2, top)] if y is None or y > lane.body.top() + line else []
        ticks.append(
            (lane.rect.bottom(), 0.0)
            if y is None
            else (y, level or seen.found.detection.level or 0)
        )
        painter.setPen(QColor(colours().envelope))
        left = lane.rect.right()
        for at, value in ticks:
            box = QRectF(left + 3, min(at - line / 2, lane.rect.bottom() - line + 2), 99, line)
            text = quantity(float(f"{value:.3g}"), unit)
            if painter.fontMetrics().horizontalAdvance(text) > self._canvas.width() - box.left():
                text = number(value, 2)
                # Cut at the edge it would be another number, so a long one reaches into the plot.
                latest = self._canvas.width() - painter.fontMetrics().horizontalAdvance(text) - 1
                box.moveLeft(min(box.left(), latest))
            painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, text)

    def _draw_pointing(self, painter: QPainter, plot: QRectF) -> None:
        c, selection = colours(), self._document.selection
        if selection.span_s:
            left, right = (
                margins.x_of(np.array(selection.span_s), self._view, plot)
                .clip(-9, self._canvas.width())
                .tolist()
            )
            painter.fillRect(
                QRectF(left, plot.top(), right - left, plot.height()), tint(c.faint, 0.13)
            )
            if lane := self._canvas.lane_of(selection.key):
                painter.setPen(pen(c.accent, 1.5))
                painter.drawRect(
                    QRectF(left, lane.rect.top() + 1, right - left, lane.rect.height() - 2)
                )
        if self._canvas.pointer is not None:
            painter.setPen(pen(tint(c.faint, 0.55)))
            painter.drawLine(
                QLineF(
                    self._canvas.pointer.x(), plot.top(), self._canvas.pointer.x(), plot.bottom()
                )
            )
