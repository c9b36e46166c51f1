"""One review out of two that began alike, as a window's and a script's do."""

from collections.abc import Callable, Container, Hashable, Iterable
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypeVar

from emgstudio.core.review.review import Change, LogEntry
from emgstudio.core.review.tracks import State, Track
from emgstudio.core.signal.bursts import Burst
from emgstudio.core.signal.spans import Span, as_spans, subtract, touching, union

Value = TypeVar("Value")
_CHOSEN_WHOLE = "settings", "reference", "pair", "size", "rate_hz", "from_earlier_auto", "envelope"


class Conflict(Exception):
    """Both sides changed the same thing, in different ways."""


class Version(NamedTuple):
    state: State
    log: tuple[LogEntry, ...]
    last_id: int


@dataclass(frozen=True)
class Merger:
    """Carries what my side has done since `base` over to their version."""

    base: Version
    shared_id: int
    """Up to this, an id is the same burst on both sides."""
    ids: dict[int, int] = field(default_factory=dict)
    """What each later id of mine is on their side."""

    def merged(self, mine: Version, theirs: Version) -> tuple[Version, "Merger"]:
        """Both sides' work, and the merger for my next changes. Raises `Conflict`."""
        ids, last_id = self._matched(mine, theirs)

        def renumbered(entry: LogEntry) -> LogEntry:
            changes = (replace(c, burst_id=ids.get(c.burst_id, c.burst_id)) for c in entry.changes)
            return replace(entry, changes=tuple(changes))

        before, now = self.base.log, mine.log
        same = next(
            (n for n, (a, b) in enumerate(zip(before, now, strict=False)) if a != b),
            min(len(before), len(now)),
        )
        withdrawn = set(map(renumbered, before[same:]))  # the earlier part of a drag
        new = [*map(renumbered, now[same:])]
        log = (*(entry for entry in theirs.log if entry not in withdrawn), *new)
        # Both may have made the same edit, and then taking it back is not for one side to decide.
        own, other = _last_changes(new), _last_changes(theirs.log, {*map(renumbered, before)})
        if any(own[burst_id] != other[burst_id] for burst_id in own.keys() & other.keys()):
            raise Conflict
        state = _state(self.base.state, mine.state, theirs.state, ids)
        return Version(state, log, last_id), Merger(mine, self.shared_id, ids)

    def _matched(self, mine: Version, theirs: Version) -> tuple[dict[int, int], int]:
        """A burst that both sides detected has one id. Any other of mine gets a new one."""
        ids, last_id = dict(self.ids), max(theirs.last_id, self.shared_id)
        taken = set(ids.values())
        free = {
            (track.key, _place(burst)): burst.id
            for track in theirs.state.tracks
            for burst in reversed(track.bursts)
            if burst.id > self.shared_id and burst.id not in taken
        }
        own = [(b.id, (t.key, _place(b))) for t in mine.state.tracks for b in t.bursts]
        own += [(c.burst_id, ("", (0, 0))) for entry in mine.log for c in entry.changes]
        for burst_id, place in own:
            if burst_id > self.shared_id and burst_id not in ids:
                ids[burst_id] = free.pop(place, 0) or (last_id := last_id + 1)
        return ids, last_id


def _last_changes(log: Iterable[LogEntry], known: Container[LogEntry] = ()) -> dict[int, Change]:
    return {c.burst_id: c for entry in log if entry not in known for c in entry.changes}


def _place(burst: Burst) -> Span:
    return (burst.origin or burst).span


def _either(base: Value, mine: Value, theirs: Value) -> Value:
    if mine in (base, theirs):
        return theirs
    if theirs == base:
        return mine
    raise Conflict


def _each(base: dict[str, Any], mine: dict[str, Any], theirs: dict[str, Any]) -> dict[str, Any]:
    chosen = {k: _either(base.get(k), mine.get(k), theirs.get(k)) for k in theirs | mine}
    return {key: value for key, value in chosen.items() if value is not None}


def _state(base: State, mine: State, theirs: State, ids: dict[int, int]) -> State:
    reordered = [t.key for t in mine.tracks] != [t.key for t in base.tracks]
    order = (*mine.tracks, *theirs.tracks) if reordered else (*theirs.tracks, *mine.tracks)
    tracks = []
    for key in dict.fromkeys(track.key for track in order):
        was, own, other = base.find(key), mine.find(key), theirs.find(key)
        if was and own and other:
            tracks.append(_track(was, own, other, ids))
        elif chosen := _either(was, own, other):
            bursts = (replace(b, id=ids.get(b.id, b.id)) for b in chosen.bursts)
            tracks.append(chosen if chosen is other else replace(chosen, bursts=tuple(bursts)))
    gone = set(base.events) - set(mine.events)
    events = {*theirs.events, *(set(mine.events) - set(base.events))} - gone
    return State(
        tuple(tracks),
        tuple(sorted(events)),
        _either(base.cycles, mine.cycles, theirs.cycles),
        tuple(_each(dict(base.heading), dict(mine.heading), dict(theirs.heading)).items()),
        tuple(_each(*(dict(side.event_names) for side in (base, mine, theirs))).items()),
        _either(base.gait, mine.gait, theirs.gait),
        _either(base.assessment, mine.assessment, theirs.assessment),
    )


def _track(base: Track, mine: Track, theirs: Track, ids: dict[int, int]) -> Track:
    sides = base, mine, theirs
    track = replace(
        theirs,
        setup=replace(theirs.setup, **_each(*(vars(side.setup) for side in sides))),
        excluded=_spans(*(side.excluded for side in sides)),
        dismissed=_spans(*(side.dismissed for side in sides)),
        **{name: _either(*(getattr(side, name) for side in sides)) for name in _CHOSEN_WHOLE},
    )

    def found_as(side: Track) -> Hashable:
        return side.settings, side.setup.scale, side.from_earlier_auto

    # Where both have detections for one place, they are taken from the side that is up to date.
    leads = mine if found_as(theirs) != found_as(track) or theirs.pending else theirs
    alike = found_as(mine) == found_as(theirs)
    was, own, other = ({replace(b, id=0): b for b in side.bursts} for side in sides)
    new_own = [b for value, b in own.items() if value not in other and value not in was]
    new_other = [b for value, b in other.items() if value not in own and value not in was]
    bursts = [b for value, b in other.items() if value in own]
    for side, new, facing, new_facing in (
        (mine, new_own, theirs, new_other),
        (theirs, new_other, mine, new_own),
    ):
        rivals = [b for b in new_facing if not b.is_untouched]
        is_decided = _claiming(rivals, _less(facing.dismissed, base.dismissed))
        is_found = _claiming([] if side is leads else new_facing, [])
        for burst in new:
            if not burst.is_untouched and is_decided(burst):
                raise Conflict
            outdated = is_decided(burst) or is_found(burst) or not (alike or side is leads)
            if not (burst.is_untouched and outdated):
                bursts.append(
                    replace(burst, id=ids.get(burst.id, burst.id)) if side is mine else burst
                )
    is_taken = _claiming(bursts, list(track.dismissed))
    bursts.sort(key=lambda burst: burst.start)
    if len({burst.id for burst in bursts}) < len(bursts):
        raise Conflict
    track = replace(
        track,
        bursts=tuple(bursts),
        near_misses=tuple(m for m in leads.near_misses if not is_taken(Burst(0, *m.span))),
        pending=leads.pending,
    )
    return track if found_as(leads) == found_as(track) else track.stale()


def _claiming(bursts: list[Burst], spans: list[Span]) -> Callable[[Burst], bool]:
    """Whether a burst overlaps any of these, or is one of them moved elsewhere."""
    covered = union(as_spans([*spans, *(burst.span for burst in bursts)]))
    places = {burst.origin.span for burst in bursts if burst.origin}
    return lambda b: _place(b) in places or len(covered[touching(covered, *b.span)]) > 0


def _less(spans: tuple[Span, ...] | list[Span], holes: tuple[Span, ...] | list[Span]) -> list[Span]:
    return [(start, stop) for start, stop in subtract(as_spans(spans), as_spans(holes)).tolist()]


def _spans(
    base: tuple[Span, ...], mine: tuple[Span, ...], theirs: tuple[Span, ...]
) -> tuple[Span, ...]:
    kept = [*_less(theirs, _less(base, mine)), *_less(mine, base)]
    return tuple((start, stop) for start, stop in union(as_spans(kept)).tolist())
