"""The user's corrections, offered again in the other repetitions, and made there."""

import bisect
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from emgstudio.core.repetitions.dips import to_split
from emgstudio.core.repetitions.edges import OFFSET, ONSET, to_move
from emgstudio.core.repetitions.examples import examples_on
from emgstudio.core.repetitions.likeness import Scene
from emgstudio.core.repetitions.missed import to_add
from emgstudio.core.repetitions.places import places_for
from emgstudio.core.repetitions.strength import strength_of
from emgstudio.core.repetitions.surplus import to_join, to_reject
from emgstudio.core.review import edits
from emgstudio.core.review.history import REPEAT
from emgstudio.core.review.review import LogEntry, Review
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.bursts import Burst
from emgstudio.core.signal.spans import Span, as_spans, touching, union
from emgstudio.core.study.study import Study

Kind = Literal["reject", "join", "split", "move", "add"]


@dataclass(frozen=True)
class Proposal:
    kind: Kind
    key: str
    """The track."""
    ids: tuple[int, ...]
    """The untouched bursts that it changes; empty for "add"."""
    before: tuple[Span, ...]
    """Their spans."""
    after: tuple[Span, ...]
    """What stands there afterwards; empty for "reject"."""

    @property
    def span(self) -> Span:
        """All that it reaches, before and after."""
        starts, stops = zip(*self.before, *self.after, strict=True)
        return min(starts), max(stops)


def propose(study: Study, log: Sequence[LogEntry], track: Track) -> list[Proposal]:
    """What the corrections by hand on `track` suggest for its other bursts, in time order.

    No two share a burst or a sample, so any of them can be made without the others.
    """
    is_fresh = not track.dismissed and all(b.status == "detected" for b in track.bursts)
    if is_fresh or track.is_lane or track.pending:
        return []
    examples = examples_on(log, track)
    if not examples.teach:
        return []
    strength = strength_of(study, track)
    places = places_for(study, track, examples.spans[:, 0] / track.rate_hz)
    scene = Scene(examples, strength, places, strength.frames(examples.spans))
    proposals = _of_each_kind(scene, track, study.check)
    lost = strength.lost
    return _possible(track, (p for p in proposals if not len(lost[touching(lost, *p.span)])))


def repeat(review: Review, proposals: Iterable[Proposal]) -> int:
    """Make them as one step, but for any that an edit has overtaken. Returns how many were made."""
    listed, tracks, count = list(proposals), [], 0
    for track in review.state.tracks:
        if possible := _possible(track, (p for p in listed if p.key == track.key)):
            tracks.append(_made(track, possible, review.new_id))
            count += len(possible)
    review.apply(REPEAT, review.state.with_tracks(*tracks))
    return count


def _of_each_kind(scene: Scene, track: Track, check: Callable[[], None]) -> list[Proposal]:
    """Those that come first have the better claim to a burst."""
    found = scene.examples.found

    def proposal(kind: Kind, indices: Sequence[int], *after: Span) -> Proposal:
        ids = tuple(found[n].now[0].id for n in indices)
        return Proposal(kind, track.key, ids, tuple(found[n].span for n in indices), after)

    check()
    rejected, chains = set(to_reject(scene)), to_join(scene)
    check()
    onsets = to_move(scene, ONSET)
    check()
    offsets = to_move(scene, OFFSET)
    check()
    cuts = to_split(scene)
    check()
    refused = [*track.dismissed, *(b.span for b in track.bursts if b.status == "rejected")]
    dismissed = union(as_spans(refused))
    added = [s for s in to_add(scene, dismissed) if not len(dismissed[touching(dismissed, *s)])]

    def fitted(first: int, last: int) -> Span:
        return onsets.get(first, found[first].span[0]), offsets.get(last, found[last].span[1])

    # Where the examples say both "reject it" and "join it", neither is sure.
    torn = {n for chain in chains if not rejected.isdisjoint(chain) for n in chain}
    return [
        *(proposal("reject", [n]) for n in rejected - torn),
        *(proposal("join", c, fitted(c[0], c[-1])) for c in chains if c[0] not in torn),
        *(
            proposal("split", [n], (fitted(n, n)[0], stop), (start, fitted(n, n)[1]))
            for n, (stop, start) in cuts.items()
            if n not in torn
        ),
        *(proposal("move", [n], fitted(n, n)) for n in sorted({*onsets, *offsets} - torn)),
        *(proposal("add", [], span) for span in added),
    ]


def _possible(track: Track, proposals: Iterable[Proposal]) -> list[Proposal]:
    """Those that can be made now, in time order. Of two that meet, the first is kept."""
    kept: list[Proposal] = []
    reached: list[Span] = []
    dismissed = as_spans(track.dismissed)
    for proposal in proposals:
        span = start, stop = proposal.span
        there = [track.bursts[index] for index in track.between(start, stop)]
        place = bisect.bisect_right(reached, start, key=lambda other: other[1])
        if (
            [(b.id, b.span) for b in there] == list(zip(proposal.ids, proposal.before, strict=True))
            and all(burst.is_untouched for burst in there)
            and all(0 <= a < b <= track.size for a, b in proposal.after)
            and not track.is_excluded(Burst(0, start, stop))
            and (there or not len(dismissed[touching(dismissed, start, stop)]))
            and (place == len(reached) or stop <= reached[place][0])
        ):
            kept.insert(place, proposal)
            reached.insert(place, span)
    return kept


def _made(track: Track, proposals: list[Proposal], new_id: Callable[[], int]) -> Track:
    """What the edits would make one by one, in a single pass over the bursts."""
    track = edits.judge(track, {p.ids[0] for p in proposals if p.kind == "reject"}, accept=False)
    track = edits.delete(track, {key for p in proposals for key in p.ids[1:]})
    bursts = {burst.id: burst for burst in track.bursts}
    for proposal in proposals:
        for place, (start, stop) in enumerate(proposal.after):
            key = proposal.ids[0] if proposal.ids and not place else new_id()
            if proposal.ids:
                model = bursts[proposal.ids[0]]
                bursts[key] = replace(model, id=key, start=start, stop=stop, status="edited")
            else:
                bursts[key] = Burst(key, start, stop, "added")
    added = as_spans(p.span for p in proposals if p.kind == "add")
    return replace(
        track,
        bursts=tuple(sorted(bursts.values(), key=lambda burst: burst.start)),
        near_misses=tuple(m for m in track.near_misses if not len(added[touching(added, *m.span)])),
    )
