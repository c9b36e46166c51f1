"""What the correcting keys and buttons do to whatever is selected."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from emgstudio.core.detection.snap import CONTEXT_MS, nearest_change
from emgstudio.core.foundation.text import tr
from emgstudio.core.review import worklist
from emgstudio.core.review.history import THE_REST
from emgstudio.core.review.review import Review
from emgstudio.core.signal.bursts import Burst, Finding
from emgstudio.core.signal.spans import in_samples
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.view import View
from emgstudio.gui.kit.widgets import ask
from emgstudio.gui.viewer.foot_edits import change_footfalls
from emgstudio.gui.viewer.phase_corrections import PhaseCorrections
from emgstudio.gui.viewer.pointer import Pointer
from emgstudio.gui.viewer.stage import Stage

NUDGE_S = 0.005
NUDGE_SHARE_OF_VIEW = 0.004


class Corrections:
    def __init__(self, document: Document, view: View, stage: Callable[[], Stage]) -> None:
        self._document, self._view, self._stage = document, view, stage
        self.phases = PhaseCorrections(document, view)
        self._by_doubt = False
        """Whether the user is going from doubt to doubt, rather than through time."""
        self._doubt_place = -1
        self._doubt_item: Burst | Finding | None = None

    @property
    def _pointer(self) -> Pointer:
        return self._stage().pointer

    @property
    def _seconds_across(self) -> float:
        start_s, stop_s = self._stage().span_in_view_s()
        return stop_s - start_s

    def travel(self, back: bool) -> None:
        """Undo or redo, and show where it happened."""
        document = self._document
        entries = len(self._document.review.log)
        document.said.emit("")  # what it said of the edit no longer holds
        document.edit(Review.undo if back else Review.redo)
        entry = document.review.log[-1] if len(document.review.log) > entries else None
        if not (entry and entry.changes):
            return
        change, is_small = entry.changes[0], len(entry.changes) <= 3
        track = document.state.find(entry.tracks[0])
        if track and track.is_reviewed and (is_small or self._view.is_stacked):
            ids = [b.id for b in track.bursts if b.id == change.burst_id and is_small]
            document.select(track.key, ids)
            start_s, stop_s = track.seconds((change.start, change.stop))
            if self._view.is_stacked or stop_s < self._view.start_s or start_s > self._view.stop_s:
                document.wanted.emit(track.key, start_s, stop_s, False)

    def step(self, direction: int, fit: bool = True, unasked: bool = False) -> bool:
        document, self._by_doubt = self._document, False
        if document.selection.phase:
            self.phases.step(direction)
            return True
        found = self._stage().neighbour(direction, unasked)
        if found:
            document.go_to(found[0].key, found[1], fit)
        elif not (unasked and self._view.is_stacked):
            document.said.emit(
                tr("That was the last burst.") if direction > 0 else tr("That was the first burst.")
            )
        return found is not None

    def next_doubtful(self) -> None:
        document = self._document
        ranked = worklist.by_doubt(document.state)
        here = document.burst or document.selection.suggestion
        if not ranked:
            unchecked = worklist.unchecked(document.state)
            document.said.emit(
                tr("Only the automatic method says how sure it is.")
                if unchecked
                else tr("Every burst is checked.")
            )
            return
        # What has just been checked has left the list, so the next one now stands in its place.
        place = next(
            (
                n + 1
                for n, (track, item) in enumerate(ranked)
                if item == here and track.key == document.selection.key
            ),
            None,
        )
        resumed = self._doubt_place if self._by_doubt else 0
        self._doubt_place = (place if place is not None and self._by_doubt else resumed) % len(
            ranked
        )
        track, item = ranked[self._doubt_place]
        self._by_doubt = True
        self._doubt_item = item
        document.go_to(track.key, item)
        if isinstance(item, Burst) and not item.is_doubtful:
            document.said.emit(tr("The rest look sure. “Accept the rest” ends the review."))

    def judge(self, accept: bool) -> None:
        """Accept or reject, and after a single burst go on to the next."""
        document, selection = self._document, self._document.selection
        if selection.phase:
            (self.phases.accept if accept else self.phases.delete)()
            return
        if footfall := selection.footfall:
            change_footfalls(document, [footfall], [replace(footfall, is_left_out=not accept)])
            return
        here = document.burst or selection.suggestion
        self._by_doubt = self._by_doubt and here is not None and self._is_doubt_item(here)
        if (miss := selection.suggestion) and accept:
            added = document.edit(
                lambda review: review.add(selection.key, miss.start, miss.stop, miss)
            )
            document.select(selection.key, [added] if added else [])
        elif miss:
            document.edit(lambda review: review.dismiss(selection.key, miss))
        else:
            document.edit(
                lambda review: (review.accept if accept else review.reject)(selection.ids)
            )
        if self._by_doubt and len(selection.ids) <= 1:
            # Rows are accepted by the screenful, so a verdict must not bring another screen.
            if not self._view.is_stacked or self._next_doubt_is_on_screen():
                self.next_doubtful()
        elif len(selection.ids) == 1 and (burst := document.burst):
            zoomed_in = (
                burst.stop - burst.start
            ) / document.track.rate_hz > self._view.length_s / 5
            self.step(1, fit=zoomed_in, unasked=True)

    def accept_rest(self) -> None:
        """The doubtful ones are left, unless only they remain and the user confirms."""
        document = self._document
        waiting = worklist.unchecked(document.state)
        ids = {burst.id for burst in waiting if not burst.is_doubtful}
        if waiting and not ids:
            text = tr("Only doubtful bursts are left: {count}.", count=len(waiting))
            choice = ask(
                self._stage().canvas,
                text,
                tr("Go through them"),
                tr("Accept them too"),
                warning=False,
            )
            if choice == 0:
                self.next_doubtful()
            if choice != 1:
                return
            ids = {burst.id for burst in waiting}
        document.edit(lambda review: review.accept(ids, THE_REST))
        text = tr("Bursts accepted: {count}.", count=len(ids))
        if left := len(waiting) - len(ids):
            text += " " + tr(
                "Doubtful ones that still wait: {count}. Press D for the first.", count=left
            )
        document.said.emit(text)

    def accept_screen(self) -> None:
        document, stage, self._by_doubt = self._document, self._stage(), False
        ids = {b.id for t, b in stage.on_screen() if b.status == "detected" and t.counts(b)}
        document.edit(lambda review: review.accept(ids))
        document.select(document.selection.key)
        if worklist.unchecked(document.state):
            stage.next_screen()
            document.said.emit(tr("Bursts accepted: {count}.", count=len(ids)))
        else:
            document.said.emit(tr("Every burst is checked."))

    def delete(self) -> None:
        document, selection = self._document, self._document.selection
        if selection.phase:
            self.phases.delete()
        elif selection.footfall:
            change_footfalls(document, [selection.footfall], [])
        elif miss := selection.suggestion:
            document.edit(lambda review: review.dismiss(selection.key, miss))
        else:
            document.edit(lambda review: review.delete(selection.ids))

    def add(self) -> None:
        """Over the selected span, or else around the pointer or the middle of the view."""
        document, half_s = self._document, self._seconds_across / 20
        middle_s = self._pointer.time_s
        middle_s = sum(self._stage().span_in_view_s()) / 2 if middle_s is None else middle_s
        span_s = document.selection.span_s
        track = (
            document.state.track(self._pointer.key)
            if self._pointer.key and not span_s
            else document.track
        )
        if not track.is_reviewed:
            document.said.emit(tr("Bursts go on a muscle's channel. Set its kind under Channels."))
            return
        start, stop = map(
            track.sample_at,
            span_s or (middle_s - half_s, middle_s + half_s),
        )
        if added := document.edit(lambda review: review.add(track.key, start, stop)):
            document.select(track.key, [added])

    def split(self) -> None:
        """At the pointer if it is in the burst, and otherwise at its quietest point."""
        document, burst, track = self._document, self._document.burst, self._document.track
        if burst is None:
            return
        at = track.sample_at(self._pointer.time_s) if self._pointer.time_s is not None else -1
        if not burst.start < at < burst.stop:
            at = self._quietest(burst)
        document.edit(lambda review: review.split(track.key, burst.id, at))

    def merge(self) -> None:
        """The selected bursts, or the one selected with the next."""
        document, track = self._document, self._document.track
        ids = {burst.id for burst in track.bursts if burst.id in document.selection.ids}
        if ids != document.selection.ids:
            document.said.emit(tr("Merging needs two bursts on one channel."))
            return
        if len(ids) == 1:
            later = track.bursts[track.index(min(ids)) + 1 :]
            ids |= {burst.id for burst in [b for b in later if b.status != "rejected"][:1]}
        document.edit(lambda review: review.merge(track.key, ids))
        document.select(track.key, [b.id for b in document.track.bursts if b.id in ids])

    def nudge(self, onset: int, offset: int) -> None:
        """By 5 ms, or by less when zoomed in, down to one sample."""
        document, burst, track = self._document, self._document.burst, self._document.track
        if phase := document.selection.phase:  # 5 ms would be lost in one of many seconds
            step_s = max(0.001, round(NUDGE_SHARE_OF_VIEW * self._seconds_across, 3))
            step_s = step_s if phase.duration_s else min(step_s, NUDGE_S)
            self.phases.nudge(onset * step_s, offset * step_s)
        if footfall := document.selection.footfall:
            time_s = footfall.time_s + (onset or offset) * NUDGE_S
            change_footfalls(
                document, [footfall], [replace(footfall, time_s=time_s, source="marked")]
            )
        if burst is None:
            return
        size = max(
            1, round(min(NUDGE_S, NUDGE_SHARE_OF_VIEW * self._seconds_across) * track.rate_hz)
        )
        if onset and offset:
            document.edit(
                lambda review: review.move_whole(track.key, burst.id, burst.start + onset * size)
            )
        else:
            self._move(
                burst,
                bool(onset),
                burst.start + onset * size if onset else burst.stop + offset * size,
            )

    def edge_to_pointer(self, onset: bool) -> None:
        document, time_s = self._document, self._pointer.time_s
        if time_s is None or self._pointer.key is None:
            document.said.emit(tr("Point at the signal where the marker should go."))
            return
        if document.selection.phase:
            self.phases.move_edges(time_s if onset else None, None if onset else time_s)
            return
        track = document.state.track(self._pointer.key)
        at = track.sample_at(time_s)
        # An onset is that of the next burst to end; an offset, that of the last one to start.
        near = track.between(at, track.size) if onset else track.between(0, at)[::-1]
        if track.is_reviewed and near:
            burst = track.bursts[near[0]]
            document.select(track.key, [burst.id])
            self._move(burst, onset, at)

    def snap(self) -> None:
        """Each edge of the burst to the nearest clear change in the signal."""
        document, burst, track = self._document, self._document.burst, self._document.track
        if burst is None or track.is_lane:
            return
        channel = document.study.channel(track)
        context = in_samples(CONTEXT_MS, track.rate_hz)

        def snapped(at: int, rising: bool) -> int:
            first = max(0, at - context)
            found = nearest_change(
                channel.part(first, at + context), track.rate_hz, at - first, rising
            )
            return at if found is None else first + found

        start, stop = snapped(burst.start, True), snapped(burst.stop, False)
        if (start, stop) == burst.span or start >= stop:
            document.said.emit(tr("There is no clearer change in the signal near these markers."))
        else:
            document.edit(lambda review: review.move_edges(track.key, burst.id, start, stop))

    def exclude(self, everywhere: bool = False) -> None:
        """The selected span, or else the selected burst's."""
        document, burst, track = self._document, self._document.burst, self._document.track
        span_s = document.selection.span_s or (burst and track.seconds(burst.span))
        if not span_s:
            document.said.emit(tr("Hold Shift and drag over the artefact first."))
            return
        keys = [t.key for t in document.state.tracks] if everywhere else [track.key]
        document.edit(lambda review: review.exclude(keys, *span_s))
        document.select(track.key)

    def include(self) -> None:
        """The excluded spans that the selection or the pointer touches."""
        document, burst, track = self._document, self._document.burst, self._document.track
        if span_s := document.selection.span_s:
            start, stop = track.span_at(span_s)
        elif burst:
            start, stop = burst.span
        else:
            start = -1 if self._pointer.time_s is None else track.sample_at(self._pointer.time_s)
            stop = start + 1
        touched = [span for span in track.excluded if span[0] < stop and span[1] > start]
        if touched:
            document.edit(lambda review: review.include(track.key, touched[0][0], touched[-1][1]))
        else:
            document.said.emit(tr("Point at an excluded span, or select across one."))

    def select_all(self) -> None:
        track = self._document.track
        bursts = track.bursts if track.is_reviewed else ()
        if self._view.is_stacked:
            bursts = tuple(burst for own, burst in self._stage().on_screen() if own is track)
        self._document.select(track.key, [burst.id for burst in bursts])

    def _is_doubt_item(self, here: Burst | Finding) -> bool:
        """Whether it is what the last step to a doubt led to, and not something clicked since."""
        item = self._doubt_item
        if isinstance(here, Burst) and isinstance(item, Burst):
            return here.id == item.id
        return here == item

    def _next_doubt_is_on_screen(self) -> bool:
        ranked = worklist.by_doubt(self._document.state)
        return bool(ranked) and ranked[self._doubt_place % len(ranked)] in self._stage().on_screen()

    def _move(self, burst: Burst, onset: bool, to: int) -> None:
        key = self._document.selection.key
        self._document.edit(
            lambda review: review.move_edges(
                key, burst.id, to if onset else None, None if onset else to
            )
        )

    def _quietest(self, burst: Burst) -> int:
        track, fifth = self._document.track, (burst.stop - burst.start) // 5
        width = in_samples(50, track.rate_hz)
        if track.is_lane or 3 * fifth <= width or fifth > 1 << 20:
            return (burst.start + burst.stop) // 2
        middle = self._document.study.channel(track).part(burst.start + fifth, burst.stop - fifth)
        total = np.cumsum(np.abs(np.nan_to_num(np.diff(middle, prepend=middle[0]))))
        return burst.start + fifth + width // 2 + int(np.argmin(total[width:] - total[:-width]))
