"""The stacked view with its controls, and what the keys do in it."""

import random
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence, QShowEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from emgstudio.core.analysis.cycles import STRIDES, sources
from emgstudio.core.foundation.text import tr
from emgstudio.core.repetitions.rows import BLIND, ORDERS, Row, likeliest_marks, stacked
from emgstudio.core.review.tracks import Cycles, Track
from emgstudio.core.signal.bursts import Burst
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.traces import Traces
from emgstudio.gui.document.view import View
from emgstudio.gui.kit.fields import Chooser
from emgstudio.gui.kit.widgets import button, column, holder, row
from emgstudio.gui.stack.row_area import Cell
from emgstudio.gui.stack.row_pointer import RowPointer
from emgstudio.gui.stack.screen_turner import ScreenTurner
from emgstudio.gui.stack.sheet import Sheet

OWN_ONSET = Cycles("", "")
LARGEST_ROWS = 8.0


class Stack(QWidget):
    """Rows stay where they are while bursts are corrected, so nothing moves under the mouse."""

    def __init__(
        self, document: Document, traces: Traces, view: View, actions: Mapping[str, QAction]
    ) -> None:
        super().__init__()
        self._document, self._view = document, view
        self.canvas = Sheet(document, traces, view)
        self.pointer = RowPointer(self.canvas)
        self._chosen = view.lined_up_by
        self._made_for: Hashable = None
        self._seed = random.getrandbits(32)
        self._is_seeking = False
        self.marks = Chooser(tr("Line up by"), chosen=self._choose_marks, width=16)
        self.order = Chooser(tr("Order"), chosen=self._choose_order, width=16)
        self.order.offer({BLIND: ""} if view.is_blind else {})
        self.turner = ScreenTurner(self.canvas)
        action = actions["accept_screen"]
        key = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        accept = button(f"{action.iconText()} ({key})", action.trigger, action.statusTip())
        accept.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        bar = holder(
            row(tr("Line up by"), self.marks, self.order, None, self.turner, accept, margin=3)
        )
        bar.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        layout = column(bar, self.canvas)
        layout.setSpacing(0)
        self.setLayout(layout)
        self.setFocusProxy(self.canvas)
        document.changed.connect(self._keep_up)
        document.wanted.connect(self._reveal)
        self.canvas.turned.connect(self._let_go_of_unseen)
        self.pointer.place_wanted.connect(self._show_in_signal)

    def showEvent(self, event: QShowEvent) -> None:
        self._remake_keeping_selection()
        if burst := self._document.burst:
            self._reveal(self._document.selection.key, *self._document.track.seconds(burst.span))
        self._let_go_of_unseen()

    def span_in_view_s(self) -> tuple[float, float]:
        cells = self.canvas.cells()
        if not (cell := self.canvas.selected_cell() or next(iter(cells), None)):
            return self._view.start_s, self._view.stop_s
        lane = self.canvas.lane_in(cell)
        return lane.start_s, lane.start_s + lane.length_s

    def neighbour(self, direction: int, unasked: bool = False) -> tuple[Track, Burst] | None:
        here, number = self._document.burst, self.canvas.number
        listed = self.on_screen()[::direction]
        place = next((n + 1 for n, (_, burst) in enumerate(listed) if burst == here), 0)
        if listed[place:] or unasked:
            return next(iter(listed[place:]), None)
        beyond = range(
            number + direction, len(self.canvas.screens) if direction > 0 else -1, direction
        )
        return next((one for n in beyond for one in [*self._bursts_of(n)][::direction]), None)

    def on_screen(self) -> list[tuple[Track, Burst]]:
        return [*self._bursts_of(self.canvas.number)] if self.canvas.screens else []

    def next_screen(self) -> None:
        for _ in range(2):
            count, here = len(self.canvas.screens), self.canvas.number
            for number in ((here + step) % count for step in range(1, count + 1)):
                if any(b.status == "detected" and t.counts(b) for t, b in self._bursts_of(number)):
                    self.canvas.turn_to(number)
                    return
            self._make_rows(self.canvas.anchor())  # undoing may have brought a burst back

    def pan(self, share: float) -> None:
        self.canvas.turn_to(self.canvas.number + (1 if share > 0 else -1))

    def zoom(self, factor: float) -> None:
        canvas = self.canvas
        canvas.row_size = min(max(canvas.row_size * factor, 1.0), LARGEST_ROWS)
        canvas.show_rows(canvas.rows, canvas.anchor())

    def go_down(self, direction: int) -> None:
        """To the first burst of the next row that has one."""
        cells, here = self.canvas.cells()[::direction], self.canvas.selected_cell()
        for cell in cells[cells.index(here) + 1 if here else 0 :]:
            if bursts := cell.row.bursts(self._document.state.track(cell.row.key)):
                self._document.go_to(cell.row.key, bursts[0], fit=False)
                return

    def _bursts_of(self, number: int) -> Iterator[tuple[Track, Burst]]:
        for one in self.canvas.screens[number]:
            track = self._document.state.track(one.rows[0].key)
            yield from ((track, burst) for own in one.rows for burst in own.bursts(track))

    def _let_go_of_unseen(self) -> None:
        """No key may act on a burst, or on a muscle, that is on another screen."""
        cells, selection = self.canvas.cells(), self._document.selection
        if self._is_seeking or not cells or not self.isVisible():
            return
        keys = [cell.row.key for cell in cells]
        seen = {burst.id for _, burst in self.on_screen()}
        is_lost = selection.suggestion and not self.canvas.selected_cell()
        if selection.key not in keys or not selection.ids <= seen or is_lost or selection.footfall:
            key = selection.key if selection.key in keys else keys[0]
            self._document.select(key, selection.ids & seen)

    def _choose_marks(self, source: Cycles) -> None:
        self._chosen = self._view.lined_up_by = source
        self._make_rows()
        self.setFocus()

    def _choose_order(self, order: str) -> None:
        self._seed = random.getrandbits(32)
        self._view.set(is_blind=order == BLIND)
        self._make_rows()
        self.setFocus()

    def _basis(self) -> Hashable:
        """What the rows are made again for: another detection, other channels or other marks."""
        state = self._document.state
        tracks = tuple((t.key, t.pending, t.settings) for t in state.reviewed())
        return tracks, replace(state, tracks=(), heading=())

    def _keep_up(self) -> None:
        if self._made_for == self._basis():
            return
        if self.isVisible():
            self._make_rows(self.canvas.anchor())
        else:
            self._made_for = None
            self.canvas.show_rows({})

    def _make_rows(self, keep: Row | None = None) -> None:
        study = self._document.study
        offered = {OWN_ONSET: tr("Each burst's onset")} | sources(study)
        source = self._chosen if self._chosen in offered else likeliest_marks(study) or OWN_ONSET
        assert source is not None
        named = Cycles(source.kind, source.name)
        if not any(track.pending for track in study.state.reviewed()) and not study.state.cycles:
            self._chosen = source  # or a correction could change it
        self.marks.offer(offered, named)
        is_own = source == OWN_ONSET
        self.order.offer({k: tr(text) for k, text in ORDERS.items() if k != "delay" or not is_own})
        self._made_for, self.canvas.marks_events = self._basis(), source not in (OWN_ONSET, STRIDES)
        rows = stacked(study, None if is_own else source, self.order.key, self._seed)
        self.canvas.show_rows(rows, keep)

    def _remake_keeping_selection(self) -> None:
        """Its screen is about to be turned to."""
        self._is_seeking = True
        self._make_rows(self.canvas.anchor())
        self._is_seeking = False

    def _reveal(self, key: str, start_s: float, stop_s: float, fit: bool = False) -> None:
        if not self.isVisible() or key not in self.canvas.rows:
            return
        track = self._document.state.track(key)
        span = track.span_at((start_s, stop_s))
        for again in (False, True):
            if again:
                self._remake_keeping_selection()
            near = (cell.row for cell in self.canvas.cells() if cell.row.key == key)
            if any(one.holds(track, *span) for one in near):
                return
            if found := next((r for r in self.canvas.rows[key] if r.holds(track, *span)), None):
                self.canvas.turn_to(self.canvas.screen_of(found))
                return

    def _show_in_signal(self, cell: Cell) -> None:
        if self._view.is_blind:
            self._document.said.emit(
                tr("That would show the trial's condition. Change the order first.")
            )
            return
        lane = self.canvas.lane_in(cell)
        self._view.show(lane.start_s - lane.length_s, 3 * lane.length_s)
        self._view.set(is_stacked=False)
