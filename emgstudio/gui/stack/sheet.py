"""The rows, painted. A drag changes one, and only that one is painted again."""

import bisect
from collections.abc import Hashable
from dataclasses import replace
from functools import partial
from operator import attrgetter

import numpy as np
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPaintEvent, QPixmap

from emgstudio.core.foundation.text import fixed, tr
from emgstudio.core.gait.steps import footfalls_of
from emgstudio.core.results.ruined import ruined_name
from emgstudio.core.signal.recording import Event
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.traces import Traces
from emgstudio.gui.document.view import View
from emgstudio.gui.kit.theme import colours, tint
from emgstudio.gui.painting import burst_painting, margins
from emgstudio.gui.painting.lane import Lane
from emgstudio.gui.painting.scales import shown
from emgstudio.gui.painting.signal_painting import draw_caveat, draw_trace, pen
from emgstudio.gui.stack.row_area import GAP, Cell, RowArea

_ALIGN = Qt.AlignmentFlag
MOST_EVENTS = 8  # in a row


class Sheet(RowArea):
    def __init__(self, document: Document, traces: Traces, view: View) -> None:
        super().__init__(document, traces, view)
        self.marks_events = False
        """Whether a line marks each row's zero. Onsets and foot contacts have their own."""
        self._made_for: Hashable = None
        self._signals, self._whole = QPixmap(), QPixmap()
        self._painted: dict[Cell, object] = {}
        for signal in (document.changed, document.selected):
            signal.connect(self.update)
        for signal in (traces.arrived, view.changed):
            signal.connect(self.redraw)

    def redraw(self) -> None:
        self._made_for = None
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        cells, ratio = self.cells(), self.devicePixelRatioF()
        study = self.document.study
        setups = tuple((track.setup, study.cleaned_key(track)) for track in study.state.tracks)
        if self._made_for != (key := (tuple(cells), ratio, self.size().toTuple(), setups)):
            self._made_for, self._painted = key, {}
            self._draw_signals(cells, ratio)
        with QPainter(self._whole) as painter:
            painter.setFont(margins.small(self.font()))
            for cell in cells:
                lane = self.lane_in(cell)
                if self._painted.get(cell) != (content := self.content_of(cell, lane)):
                    self._painted[cell] = content
                    self._draw_cell(painter, cell, lane)
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._whole)
            if self.pointer is not None and (under := self.cell_at(self.pointer)):
                x, column = self.pointer.x(), [c for c in cells if c.column is under.column]
                painter.setPen(pen(tint(colours().faint, 0.55)))
                painter.drawLine(QLineF(x, column[0].rect.top(), x, column[-1].rect.bottom()))
        self.painted.emit()

    def content_of(self, cell: Cell, lane: Lane) -> object:
        """All that its picture depends on, the signal aside."""
        track, selection, visible = lane.track, self.document.selection, lane.visible()
        bursts = track.bursts[visible.start : visible.stop]
        is_current = selection.key == track.key
        return (
            bursts,
            [(b.id in selection.ids, b.id == selection.current) for b in bursts],
            len(selection.ids) > 1,
            track.excluded,
            track.near_misses,
            is_current and (selection.suggestion, selection.span_s),
            self.sketch if self.sketch and self._meets(lane, *self.sketch) else None,
        )

    def draw_over(self, painter: QPainter, cell: Cell, lane: Lane) -> None:
        selection = self.document.selection
        burst_painting.draw_details(painter, lane, selection, labelled=not self.view.is_blind)
        burst_painting.draw_sketch(painter, lane, self.sketch)
        if selection.span_s and selection.key == lane.track.key:
            box = lane.span_rect(*lane.track.span_at(selection.span_s))
            painter.fillRect(box, tint(colours().faint, 0.13))
            painter.setPen(pen(colours().accent, 1.5))
            painter.drawRect(box)

    def _meets(self, lane: Lane, key: str, *edges: float) -> bool:
        left, right = sorted(map(lane.x, edges))
        return key == lane.track.key and left <= lane.rect.right() and right >= lane.rect.left()

    def _draw_cell(self, painter: QPainter, cell: Cell, lane: Lane) -> None:
        c, rect = colours(), cell.rect
        painter.setClipRect(rect)
        painter.fillRect(rect, QColor(c.base))
        burst_painting.draw_bursts(painter, lane, self.arrays.of(lane.track))
        painter.drawPixmap(0, 0, self._signals)
        self.draw_over(painter, cell, lane)
        # Bursts that belong to the rows before and after are veiled, so that each is judged once.
        track, visible = lane.track, lane.visible()
        first, last = (lane.sample(x) for x in (rect.left(), rect.right()))
        spans = [burst.span for burst in track.bursts[visible.start : visible.stop]]
        spans += [m.span for m in track.near_misses if m.start < last and m.stop > first]
        for span in spans:
            if not cell.row.holds(track, *span):
                box = lane.span_rect(*span).adjusted(-2, 0, 2, 1)
                painter.fillRect(box, tint(c.base, 0.68))

    def _draw_signals(self, cells: list[Cell], ratio: float) -> None:
        c, study = colours(), self.document.study
        self._signals, self._whole = (QPixmap(self.size() * ratio) for _ in range(2))
        for pixmap, ground in ((self._signals, QColor(0, 0, 0, 0)), (self._whole, QColor(c.base))):
            pixmap.setDevicePixelRatio(ratio)
            pixmap.fill(ground)
        keys = dict.fromkeys(cell.row.key for cell in cells)
        self.drawn_with = {
            key: shown(study.state.track(key), study, self.traces, self.view, False) for key in keys
        }
        events = self.events() if self.view.shows_events and not self.view.is_blind else ()
        with QPainter(self._signals) as painter:
            painter.setFont(margins.small(self.font()))
            for cell in cells:
                self._draw_signal(painter, cell, events)
        with QPainter(self._whole) as painter:
            painter.setFont(margins.small(self.font()))
            for cell in cells:
                self._draw_margins(painter, cell)
            if not cells:
                painter.setPen(QColor(c.faint))
                painter.drawText(self.rect(), _ALIGN.AlignCenter, tr("No muscle is in view."))

    def _draw_signal(self, painter: QPainter, cell: Cell, events: tuple[Event, ...]) -> None:
        c, lane, rect = colours(), self.lane_in(cell), cell.rect
        seen, rate_hz = self.shown(lane.track), lane.track.rate_hz
        painter.setClipRect(rect)
        # A row may begin before the recording does, and a trace cannot.
        left = max(rect.left(), lane.x(0))
        if (share := (rect.right() - left) / rect.width()) > 0:
            inside = QRectF(left, rect.top(), rect.right() - left, rect.height())
            part = replace(
                lane, rect=inside, start_s=max(0.0, lane.start_s), length_s=share * lane.length_s
            )
            painter.setPen(pen(c.signal))
            draw = partial(draw_trace, painter, part, limits=seen.limits)
            caveat = self.traces.draw(lane.track, seen.trace, draw) if seen.trace else ""
            if seen.found and seen.found.envelope:
                painter.setPen(pen(c.envelope))
                draw_trace(painter, part, seen.found.envelope, seen.envelope_limits, outline=True)
            draw_caveat(painter, lane, caveat)
        painter.setPen(pen(c.line))
        painter.drawLine(QLineF(rect.topLeft(), rect.topRight()))
        if not cell.row.number:
            painter.fillRect(rect, tint(c.faint, 0.1))
            painter.setPen(QColor(c.faint))
            painter.drawText(rect, _ALIGN.AlignRight | _ALIGN.AlignTop, tr("between the others"))
        elif self.marks_events:
            x = round(lane.x(cell.row.zero_s * rate_hz))
            painter.setPen(pen(c.faint))
            painter.drawLine(QLineF(x, rect.top(), x, rect.bottom()))
        if self.view.shows_events and not self.view.is_blind:
            margins.draw_footfalls(painter, lane, footfalls_of(self.document.study))
        first, last = (
            bisect.bisect_left(events, time_s, key=attrgetter("time_s"))
            for time_s in (lane.start_s, lane.start_s + lane.length_s)
        )
        if 0 < last - first <= MOST_EVENTS:
            _draw_events(painter, lane, events[first:last], cell.row.zero_s)

    def _draw_margins(self, painter: QPainter, cell: Cell) -> None:
        c, rect, row = colours(), cell.rect, cell.row
        painter.setPen(QColor(c.faint))
        self.draw_gutter(
            painter,
            cell,
            QRectF(rect.left() - self.gutter, rect.top(), self.gutter - 4, rect.height()),
        )
        if row is cell.column.rows[0]:
            self._draw_heading(painter, cell)
        if row is cell.column.rows[-1]:
            first_s, last_s = cell.column.shown_s
            times_s, decimals = margins.tick_times(first_s, last_s - first_s, 1.75 * rect.width())
            painter.setPen(QColor(c.faint))
            painter.drawLine(QLineF(rect.bottomLeft(), rect.bottomRight()))
            xs = np.round(rect.left() + (times_s - first_s) * rect.width() / (last_s - first_s))
            for time_s, x in zip(times_s.tolist(), xs.tolist(), strict=True):
                painter.drawLine(QLineF(x, rect.bottom(), x, rect.bottom() + 3))
                text = fixed(time_s + 0.0, decimals) + (" s" if x == xs[-1] else "")
                half = painter.fontMetrics().horizontalAdvance(text) / 2 + 1
                left = min(x - half, rect.right() + GAP - 2 * half)
                box = QRectF(left, rect.bottom() + 2, 2 * half, self.line - 2)
                painter.drawText(box, _ALIGN.AlignCenter, text)

    def draw_gutter(self, painter: QPainter, cell: Cell, box: QRectF) -> None:
        if not self.view.is_blind:
            text = str(cell.row.number or "–")
            painter.drawText(box, _ALIGN.AlignRight | _ALIGN.AlignVCenter, text)

    def _draw_heading(self, painter: QPainter, cell: Cell) -> None:
        c, track = colours(), self.document.state.track(cell.row.key)
        box = QRectF(cell.rect.left(), 0, cell.rect.width(), self.line)
        scale = self.shown(track).scale_text
        painter.drawText(box, _ALIGN.AlignRight | _ALIGN.AlignVCenter, scale)
        box.setWidth(box.width() - painter.fontMetrics().horizontalAdvance(scale) - GAP)
        ruined = self.document.study.ruin(track, at_hand=True)
        name = ruined_name(track.setup.title) if ruined else track.setup.title
        name = name if cell.column.is_first else tr("{name}, continued", name=name)
        font = QFont(self.font())
        font.setWeight(QFont.Weight.DemiBold if cell.column.is_first else QFont.Weight.Normal)
        painter.setFont(font)
        painter.setPen(QColor(c.warning if ruined else c.text))
        name = painter.fontMetrics().elidedText(name, Qt.TextElideMode.ElideRight, int(box.width()))
        painter.drawText(box, _ALIGN.AlignLeft | _ALIGN.AlignVCenter, name)
        painter.setFont(margins.small(self.font()))


def _draw_events(painter: QPainter, lane: Lane, events: tuple[Event, ...], zero_s: float) -> None:
    """Each is named along the bottom, if there is room before the next."""
    rect, metrics = lane.rect, painter.fontMetrics()
    xs = [round(lane.x(event.time_s * lane.track.rate_hz)) for event in events]
    dotted = pen(colours().faint)
    dotted.setStyle(Qt.PenStyle.DotLine)
    painter.setPen(dotted)
    for event, x, following in zip(events, xs, [*xs[1:], rect.right()], strict=True):
        painter.drawLine(QLineF(x, rect.top(), x, rect.bottom()))
        box = QRectF(x + 2, rect.top(), following - x - 3, rect.height() + 2)
        fits = metrics.horizontalAdvance(event.label) <= box.width()
        text = event.label if fits else event.file_label or event.label
        width = metrics.horizontalAdvance(text)
        is_clear = not lane.track.between(lane.sample(x), lane.sample(x + width + 2))
        if (event.time_s != zero_s or event.file_label) and width <= box.width() and is_clear:
            painter.drawText(box, _ALIGN.AlignLeft | _ALIGN.AlignBottom, text)
