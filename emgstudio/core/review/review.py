"""The document: a state, the way back to every earlier one, and who changed what and when."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from typing import Any

from emgstudio.core.detection.base import Detection
from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import EditError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.review import edits
from emgstudio.core.review.redetection import with_detection
from emgstudio.core.review.tracks import State, Track
from emgstudio.core.signal.bursts import Finding, differing

PROGRAMS = BATCH, SCRIPT = phrase("batch"), phrase("script")
"""Who, in the log, for what no person did."""
UNDO, REDO = phrase("Undo"), phrase("Redo")


@dataclass(frozen=True, slots=True)
class Change:
    """A burst as an action left it. Its status is "deleted" if it is gone."""

    burst_id: int
    start: int
    stop: int
    status: str


@dataclass(frozen=True, slots=True)
class LogEntry:
    at: str
    """ISO 8601, in UTC."""
    who: str
    action: str
    tracks: tuple[str, ...]
    changes: tuple[Change, ...]


@dataclass(frozen=True)
class _Step:
    action: str
    state: State


class Review:
    """Every edit goes through `apply`, and can be undone.

    Edits that pass the same `gesture`, as those of one drag do, are a single step.
    """

    def __init__(
        self, state: State, who: str = "", log: Iterable[LogEntry] = (), last_id: int = 0
    ) -> None:
        self.state = state
        self.who = who
        self.log = list(log)
        self.last_id = last_id
        self._undo: list[_Step] = []
        self._redo: list[_Step] = []
        self._gesture: object = None

    def new_id(self) -> int:
        self.last_id += 1
        return self.last_id

    def apply(self, action: str, state: State, gesture: object = None) -> None:
        if state == self.state:
            return
        if gesture is not None and gesture == self._gesture:
            self.log.pop()
        else:
            self._undo.append(_Step(action, self.state))
        self._redo.clear()
        self._gesture = gesture
        self._record(action, self._undo[-1].state, state)

    def abandon(self, gesture: object) -> None:
        """Take back a gesture under way, leaving no trace of it."""
        if gesture is not None and gesture == self._gesture:
            self.state, self._gesture = self._undo.pop().state, None
            self.log.pop()

    @property
    def undo_action(self) -> str | None:
        return self._undo[-1].action if self._undo else None

    @property
    def redo_action(self) -> str | None:
        return self._redo[-1].action if self._redo else None

    def undo(self) -> None:
        self._travel(UNDO, self._undo, self._redo)

    def redo(self) -> None:
        self._travel(REDO, self._redo, self._undo)

    def _travel(self, action: str, source: list[_Step], target: list[_Step]) -> None:
        if source:
            step, self._gesture = source.pop(), None
            target.append(_Step(step.action, self.state))
            self._record(action, self.state, step.state)

    def _record(self, action: str, before: State, after: State) -> None:
        old = {track.key: track for track in before.tracks}
        changed = [t for t in after.tracks if t is not old.get(t.key) and t != old.get(t.key)]
        changes = tuple(c for t in changed if t.key in old for c in _changes(old[t.key], t))
        now = datetime.now(UTC).isoformat(timespec="seconds")
        self.log.append(LogEntry(now, self.who, action, tuple(t.key for t in changed), changes))
        self.state = after

    def note(self, action: str) -> None:
        """Log something that changes nothing by itself."""
        self._record(action, self.state, self.state)

    def take_detection(self, key: str, detection: Detection) -> None:
        """Complete the step that made a track pending; this is not a step of its own."""
        track = self.state.track(key)
        track = with_detection(track, detection.findings, detection.near_misses, self.new_id)
        self.state = self.state.with_tracks(track)

    def _edit(
        self,
        action: str,
        keys: Iterable[str],
        edit: Callable[[Track], Track],
        gesture: object = None,
    ) -> None:
        tracks = [edit(self.state.track(key)) for key in keys]
        self.apply(action, self.state.with_tracks(*tracks), gesture)

    def _edit_bursts(
        self,
        action: str,
        ids: Collection[int],
        edit: Callable[[Track], Track],
        gesture: object = None,
    ) -> None:
        keys = [t.key for t in self.state.tracks if any(b.id in ids for b in t.bursts)]
        self._edit(action, keys, edit, gesture)

    def move_edges(
        self,
        key: str,
        burst_id: int,
        start: int | None = None,
        stop: int | None = None,
        gesture: object = None,
    ) -> None:
        action = phrase("Move marker")
        self._edit(action, [key], lambda t: edits.move_edges(t, burst_id, start, stop), gesture)

    def move_whole(self, key: str, burst_id: int, start: int, gesture: object = None) -> None:
        action = phrase("Move burst")
        self._edit(action, [key], lambda t: edits.move_whole(t, burst_id, start), gesture)

    def add(self, key: str, start: int, stop: int, origin: Finding | None = None) -> int:
        burst_id = self.new_id()
        self._edit(
            phrase("Add burst"), [key], lambda t: edits.add(t, burst_id, start, stop, origin)
        )
        return burst_id

    def split(self, key: str, burst_id: int, at: int) -> int:
        new_id = self.new_id()
        self._edit(phrase("Split burst"), [key], lambda t: edits.split(t, burst_id, at, new_id))
        return new_id

    def merge(self, key: str, ids: Collection[int]) -> None:
        self._edit(phrase("Merge bursts"), [key], lambda t: edits.merge(t, ids))

    def delete(self, ids: Collection[int]) -> None:
        self._edit_bursts(phrase("Delete"), ids, lambda t: edits.delete(t, ids))

    def accept(self, ids: Collection[int], action: str = phrase("Accept")) -> None:
        self._edit_bursts(action, ids, lambda t: edits.judge(t, ids, accept=True))

    def reject(self, ids: Collection[int]) -> None:
        self._edit_bursts(phrase("Reject"), ids, lambda t: edits.judge(t, ids, accept=False))

    def annotate(self, ids: Collection[int], gesture: object = None, **text: str) -> None:
        self._edit_bursts(
            phrase("Label or note"), ids, lambda t: edits.annotate(t, ids, **text), gesture
        )

    def dismiss(self, key: str, miss: Finding) -> None:
        self._edit(phrase("Dismiss suggestion"), [key], lambda t: edits.dismiss(t, miss))

    def exclude(self, keys: Iterable[str], start_s: float, stop_s: float) -> None:
        def excluding(track: Track) -> Track:
            return edits.exclude(track, (track.sample_at(start_s), track.sample_at(stop_s)))

        self._edit(phrase("Exclude span"), keys, excluding)

    def include(self, key: str, start: int, stop: int) -> None:
        self._edit(phrase("Include span"), [key], lambda t: edits.include(t, start, stop))

    def configure(self, settings: Mapping[str, Settings], gesture: object = None) -> None:
        """Give tracks new settings, which leaves them pending until a detection is taken."""

        def configured(track: Track) -> Track:
            if (new := settings[track.key]) == track.settings:
                return track
            if new.method == track.settings.method:
                return track.awaiting(new, track.pending).stale()
            return track.awaiting(new, True)

        self._edit(phrase("Change detection settings"), settings, configured, gesture)

    def detect_again(self, keys: Iterable[str]) -> None:
        self._edit(phrase("Detect again"), keys, lambda track: replace(track, pending=True))

    def set_up(self, keys: Iterable[str], gesture: object = None, **changes: Any) -> None:
        """Change fields of the tracks' `Setup`."""

        def changed(track: Track) -> Track:
            setup = replace(track.setup, **changes)
            others = (t.setup.name for t in self.state.tracks if t.key != track.key)
            if not setup.name.strip() or setup.name in others:
                raise EditError(tr("Each channel needs a name of its own."))
            if not 0 < setup.gain < float("inf"):
                raise EditError(tr("The gain must be a number above zero."))
            result = replace(track, setup=setup)
            return result if setup.scale == track.setup.scale else result.stale()

        self._edit(phrase("Change channel"), keys, changed, gesture)

    def reorder(self, keys: list[str]) -> None:
        """Put the tracks of `keys` first, in that order."""
        rest = [track for track in self.state.tracks if track.key not in keys]
        tracks = (*(self.state.track(key) for key in keys), *rest)
        self.apply(phrase("Reorder channels"), replace(self.state, tracks=tracks))


def _changes(before: Track, after: Track) -> list[Change]:
    """What a detector adds, moves and takes away is nobody's decision, and is left out."""
    if before.bursts is after.bursts or before.settings != after.settings:
        return []
    was, now = differing(before.bursts, after.bursts)
    deleted = before.dismissed != after.dismissed
    old = {b.id: b for b in before.bursts[was] if deleted or not b.is_untouched}
    changes = []
    for burst in after.bursts[now]:
        earlier = old.pop(burst.id, None)
        touched = not burst.is_untouched or (earlier is not None and not earlier.is_untouched)
        if touched and earlier != burst:
            changes.append(Change(burst.id, *burst.span, burst.status))
    return changes + [Change(burst.id, *burst.span, "deleted") for burst in old.values()]
