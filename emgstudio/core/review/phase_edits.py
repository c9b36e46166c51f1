"""Corrections to a task's phases. Those that last do not overlap; an instant may be anywhere."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from operator import attrgetter
from typing import NamedTuple

from emgstudio.core.foundation.errors import EditError
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.tracks import State
from emgstudio.core.signal.recording import Event

SHORTEST_S = 0.05
TOUCHING_S = 0.002  # a sample at the lowest usual rate, since a file may end one a sample short
DECIMALS = 4


class Edited(NamedTuple):
    phases: tuple[Event, ...]
    phase: Event | None = None
    """The one that was corrected, as it now is."""


def stop_of(phase: Event) -> float:
    return phase.time_s + phase.duration_s


def with_phases(state: State, phases: tuple[Event, ...] | None) -> State:
    """None goes back to the file's, or to a proposal."""
    return replace(state, assessment=replace(state.assessment, phases=phases))


def move_edges(
    phases: Sequence[Event],
    phase: Event,
    start_s: float | None,
    stop_s: float | None,
    end_s: float,
    alone: bool = False,
) -> Edited:
    """An edge that is shared takes the neighbour's along, unless it is to move `alone`."""
    if not phase.duration_s:
        time_s = stop_s if start_s is None else start_s
        return move_whole(phases, phase, phase.time_s if time_s is None else time_s, end_s)
    room = _room(phases, phase, end_s, alone)
    shortest_s = min(SHORTEST_S, phase.duration_s)
    stop = stop_of(phase)
    if stop_s is not None:
        least = room.first_s if start_s is not None else phase.time_s
        stop = min(max(stop_s, least + shortest_s), room.last_s)
    start = phase.time_s if start_s is None else max(min(start_s, stop - shortest_s), room.first_s)
    return _placed(phases, phase, start, stop, room)


def move_whole(
    phases: Sequence[Event], phase: Event, start_s: float, end_s: float, alone: bool = False
) -> Edited:
    room = _room(phases, phase, end_s, alone)
    start = max(min(start_s, room.last_s - phase.duration_s), room.first_s)
    return _placed(phases, phase, start, start + phase.duration_s, room)


def add(
    phases: Sequence[Event], label: str, start_s: float, stop_s: float | None, end_s: float
) -> Edited:
    """An instant, if it has no `stop_s`. One that lasts takes its room from those that it meets."""
    start = min(max(start_s, 0.0), end_s - TOUCHING_S)
    stop = start if stop_s is None else min(stop_s, end_s)
    if stop_s is not None and stop - start < SHORTEST_S:
        raise EditError(tr("That is too short for a phase."))
    new, kept = _over(Event(0, label), start, stop), []
    for other in phases:
        if stop > start and other.duration_s and other.time_s < stop and stop_of(other) > start:
            parts = (other.time_s, start), (stop, stop_of(other))
            kept += [_over(other, *part) for part in parts if part[1] - part[0] >= SHORTEST_S]
        else:
            kept.append(other)
    return Edited(_in_order([*kept, new]), new)


def rename(phases: Sequence[Event], phase: Event, label: str) -> Edited:
    renamed = Event(phase.time_s, label, phase.duration_s)
    return Edited(_in_order(renamed if one == phase else one for one in phases), renamed)


def delete(phases: Sequence[Event], phase: Event) -> Edited:
    return Edited(tuple(one for one in phases if one != phase))


class _Room(NamedTuple):
    first_s: float
    last_s: float
    before: Event | None = None
    """The neighbour that shares its start."""
    after: Event | None = None


def _room(phases: Sequence[Event], phase: Event, end_s: float, alone: bool) -> _Room:
    if not phase.duration_s:
        return _Room(0.0, end_s - TOUCHING_S)
    others = [one for one in phases if one.duration_s and one != phase]
    before = max((one for one in others if one.time_s < phase.time_s), key=stop_of, default=None)
    later = (one for one in others if one.time_s >= phase.time_s)
    after = min(later, key=attrgetter("time_s"), default=None)
    first_s, last_s = stop_of(before) if before else 0.0, after.time_s if after else end_s
    if before and not alone and abs(first_s - phase.time_s) <= TOUCHING_S:
        first_s = before.time_s + SHORTEST_S
    else:
        before = None
    if after and not alone and abs(last_s - stop_of(phase)) <= TOUCHING_S:
        last_s = stop_of(after) - SHORTEST_S
    else:
        after = None
    # A file's own phases may overlap already, and must not jump when touched.
    return _Room(min(first_s, phase.time_s), max(last_s, stop_of(phase)), before, after)


def _placed(
    phases: Sequence[Event], phase: Event, start_s: float, stop_s: float, room: _Room
) -> Edited:
    changed = {phase: _over(phase, start_s, stop_s)}
    if before := room.before:
        changed[before] = _over(before, before.time_s, start_s)
    if after := room.after:
        changed[after] = _over(after, stop_s, stop_of(after))
    return Edited(_in_order(changed.get(one, one) for one in phases), changed[phase])


def _over(phase: Event, start_s: float, stop_s: float) -> Event:
    start_s, stop_s = round(start_s, DECIMALS), round(stop_s, DECIMALS)
    return Event(start_s, phase.label, round(stop_s - start_s, DECIMALS))


def _in_order(phases: Iterable[Event]) -> tuple[Event, ...]:
    """Two cues that are put on one moment become one."""
    return tuple(sorted(set(phases)))
