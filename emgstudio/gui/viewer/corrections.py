"""What the correcting keys and buttons do to whatever is selected."""

import numpy as np

from emgstudio.core.detection.snap import CONTEXT_MS, nearest_change
from emgstudio.core.foundation.text import tr
from emgstudio.core.review import worklist
from emgstudio.core.review.review import Review
from emgstudio.core.signal.bursts import Burst
from emgstudio.core.signal.spans import in_samples
from emgstudio.gui.document.document import Document
from emgstudio.gui.viewer.viewer import Viewer

NUDGE_S = 0.005
NUDGE_SHARE_OF_VIEW = 0.004


class Corrections:
    def __init__(self, document: Document, viewer: Viewer) -> None:
        self._document, self._view, self._pointer = document, viewer.view, viewer.pointer
        self._by_doubt = False
        """Whether the user is going from doubt to doubt, rather than through time."""
        self._doubt_place = -1

    def travel(self, back: bool) -> None:
        """Undo or redo, and show where it happened."""
        document = self._document
        entries = len(self._document.review.log)
        document.edit(Review.undo if back else Review.redo)
        entry = document.review.log[-1] if len(document.review.log) > entries else None
        if entry and len(entry.tracks) == 1 and 0 < len(entry.changes) <= 3:
            track = document.state.track(entry.tracks[0])
            change = entry.changes[0]
            if track.is_reviewed:
                document.select(track.key, [b.id for b in track.bursts if b.id == change.burst_id])
                start_s, stop_s = track.seconds((change.start, change.stop))
                if stop_s < self._view.start_s or start_s > self._view.stop_s:
                    document.wanted.emit(track.key, start_s, stop_s, False)

    def step(self, direction: int, fit: bool = True) -> bool:
        document, view, self._by_doubt = self._document, self._view, False
        here = document.burst or document.selection.suggestion
        edge_s = view.start_s if direction > 0 else view.stop_s
        sample = here.start if here else edge_s * document.track.rate_hz - direction / 2
        found = worklist.neighbour(document.state, document.selection.key, sample, direction)
        if found:
            document.go_to(found[0].key, found[1], fit)
        else:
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
        document.go_to(track.key, item)
        if isinstance(item, Burst) and not item.is_doubtful:
            document.said.emit(tr("The rest look sure. “Accept the rest” ends the review."))

    def judge(self, accept: bool) -> None:
        """Accept or reject, and after a single burst go on to the next."""
        document, selection = self._document, self._document.selection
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
            self.next_doubtful()
        elif len(selection.ids) == 1 and (burst := document.burst):
            zoomed_in = (
                burst.stop - burst.start
            ) / document.track.rate_hz > self._view.length_s / 5
            self.step(1, fit=zoomed_in)

    def accept_rest(self) -> None:
        ids = worklist.unchecked(self._document.state)
        self._document.edit(lambda review: review.accept(ids))
        self._document.said.emit(tr("Bursts accepted: {count}.", count=len(ids)))

    def delete(self) -> None:
        document, selection = self._document, self._document.selection
        if miss := selection.suggestion:
            document.edit(lambda review: review.dismiss(selection.key, miss))
        else:
            document.edit(lambda review: review.delete(selection.ids))

    def add(self) -> None:
        """Over the selected span, or else around the pointer or the middle of the view."""
        document, view = self._document, self._view
        middle_s = (
            view.start_s + view.length_s / 2
            if self._pointer.time_s is None
            else self._pointer.time_s
        )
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
            span_s or (middle_s - view.length_s / 20, middle_s + view.length_s / 20),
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
        if burst is None:
            return
        size = max(
            1, round(min(NUDGE_S, NUDGE_SHARE_OF_VIEW * self._view.length_s) * track.rate_hz)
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
        self._document.select(track.key, [burst.id for burst in track.bursts if track.is_reviewed])

    def change_channel(self, direction: int) -> None:
        keys = [track.key for track in self._document.state.tracks if not track.setup.hidden]
        if keys:
            here = (
                keys.index(self._document.selection.key)
                if self._document.selection.key in keys
                else 0
            )
            self._document.select(
                keys[min(max(here + direction, 0), len(keys) - 1)],
                span_s=self._document.selection.span_s,
            )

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
