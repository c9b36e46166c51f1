"""A walk's contacts and toe-offs, from the best source that has each of them."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace

import numpy as np

from emgstudio.core.foundation.errors import not_one_of
from emgstudio.core.foundation.text import fixed, phrase, tr
from emgstudio.core.gait.evidence import Evidence, Note, apart_s, times_of
from emgstudio.core.gait.from_events import from_events
from emgstudio.core.gait.from_markers import Walk, from_markers
from emgstudio.core.gait.from_plates import from_plates
from emgstudio.core.gait.from_switches import from_switches, switches_of
from emgstudio.core.signal.motion import LEGS, Footfall
from emgstudio.core.study.study import Study

SOURCES = {
    "events": phrase("the file's events"),
    "plates": phrase("force plates"),
    "switch": phrase("foot switches"),
    "markers": phrase("foot markers"),
    "marked": phrase("your marks"),
}
"""The first four are in order of trust. The last is never found, only made by the user."""
SAME_STEP_S = 0.15
MOST_TIMES = 5
LEGS_SWAPPED = phrase("Left and right are the other way round in the {name}, which are not used.")


@dataclass(frozen=True)
class Found:
    footfalls: tuple[Footfall, ...]
    """In time order."""
    notes: tuple[str, ...]
    """What was passed over and why."""


def found_footfalls(study: Study, source: str = "") -> Found:
    """From one of `SOURCES`, or with none from all of them in order of trust."""
    if source and source not in SOURCES:
        raise not_one_of(source, SOURCES)

    def find() -> Found:
        each = _each_source(study)
        found = each.get(source, Evidence()) if source else _mixed(each)
        return Found(tuple(sorted(found.footfalls)), _told(found.notes))

    language = tr(SOURCES["plates"])
    key = "footfalls", source, language, _events_key(study), switches_of(study.state)
    return study.figures.get(key, find)


def available_sources(study: Study) -> list[str]:
    """Those that give a contact, in order of trust."""
    return [
        source
        for source, found in _each_source(study).items()
        if any(footfall.kind == "contact" for footfall in found.footfalls)
    ]


def walk_of(study: Study) -> Walk:
    return study.figures.get("walk", lambda: from_markers(study.recording.motion))


def _events_key(study: Study) -> Hashable:
    return study.state.events, study.state.event_names


def _each_source(study: Study) -> dict[str, Evidence]:
    recording, switches = study.recording, switches_of(study.state)

    def find() -> dict[str, Evidence]:
        events, walk = from_events(study.events), walk_of(study)
        plates = study.figures.get("plates", lambda: from_plates(recording.motion, walk))
        others = [*events.footfalls, *plates.footfalls, *walk.footfalls]
        switch = from_switches(recording, switches, others)
        each = {"events": events, "plates": plates, "switch": switch, "markers": walk}
        sided = [footfall for footfall in (*others, *switch.footfalls) if footfall.side]
        end_s = recording.duration_s
        # The markers of a second recording may run past the first.
        return {
            source: Evidence(
                [f for f in _with_sides(found.footfalls, sided) if 0 <= f.time_s <= end_s],
                [note for note in found.notes if 0 <= (note.time_s or 0) <= end_s],
            )
            for source, found in each.items()
        }

    return study.figures.get(("footfall sources", _events_key(study), switches), find)


def _with_sides(footfalls: list[Footfall], sided: list[Footfall]) -> list[Footfall]:
    """Those that name no leg take it from another source that saw the same step."""
    if any(footfall.side for footfall in footfalls):
        return footfalls
    known_s = {(leg, k): times_of(sided, leg, k) for leg in LEGS for k in ("contact", "toe_off")}
    matched = [
        replace(footfall, side=leg)
        for footfall in footfalls
        for leg in LEGS
        if apart_s(footfall.time_s, known_s[leg, footfall.kind]) < SAME_STEP_S
    ]
    legs = {footfall.side for footfall in matched}
    if len(legs) == 1:
        # All are that leg's if none falls midway between two of its own.
        (leg,) = legs
        own_s, known = times_of(footfalls, ""), _stride_s([sided])
        if len(own_s) < 2 or np.median(np.diff(own_s)) > 0.75 * known:
            return [replace(footfall, side=leg) for footfall in footfalls]
    return matched or footfalls


def _stride_s(sources: Iterable[list[Footfall]]) -> float:
    """The usual time of a stride, by the source that has most of them."""
    each = (np.concatenate([np.diff(times_of(s, side)) for side in (*LEGS, "")]) for s in sources)
    strides_s = max(each, key=len)
    return float(np.clip(np.quantile(strides_s, 0.4), 0.6, 2.5)) if len(strides_s) else 1.0


def _mixed(each: dict[str, Evidence]) -> Evidence:
    mixed = Evidence()
    # Over half a stride, so that nothing is put inside a stride that a better source has.
    clear_s = 0.6 * _stride_s(found.footfalls for found in each.values())
    for source, found in each.items():
        better, contacts_s = mixed.footfalls, times_of(mixed.footfalls, None)
        if len(contacts_s) and _are_swapped(found.footfalls, better):
            mixed.notes.append(Note(LEGS_SWAPPED, name=tr(SOURCES[source])))
            continue
        taken_s = {
            key: times_of(better, *key) for key in {(f.side, f.kind) for f in found.footfalls}
        }
        # Steps of an unknown leg cannot be told from those of a known one.
        is_sided = {bool(footfall.side) for footfall in better if footfall.kind == "contact"}
        added = [
            footfall
            for footfall in found.footfalls
            if is_sided <= {bool(footfall.side)}
            and apart_s(footfall.time_s, taken_s[footfall.side, footfall.kind]) > clear_s
        ]
        mixed.footfalls = better + added
        # What went wrong with a step that a better source has is of no concern.
        mixed.notes += [
            note
            for note in found.notes
            if (
                added or not len(contacts_s)
                if note.time_s is None
                else apart_s(note.time_s, contacts_s) > clear_s / 2
            )
        ]
    return mixed


def _are_swapped(footfalls: list[Footfall], better: list[Footfall]) -> bool:
    def agreeing(legs: Iterable[str]) -> int:
        pairs = [
            (times_of(footfalls, a), times_of(better, b)) for a, b in zip(LEGS, legs, strict=True)
        ]
        return sum(apart_s(t, known_s) < SAME_STEP_S for own_s, known_s in pairs for t in own_s)

    return agreeing(reversed(LEGS)) > agreeing(LEGS)


def _told(notes: list[Note]) -> tuple[str, ...]:
    """A sentence for each kind of note, however many steps it is true of."""
    times: dict[tuple[str, str], list[str]] = {}
    for note in notes:
        own = times.setdefault((note.text, note.name), [])
        if note.time_s is not None:
            own.append(fixed(note.time_s, 2))
    return tuple(
        tr(text, name=name, times="; ".join(own[:MOST_TIMES]) + "…" * (len(own) > MOST_TIMES))
        for (text, name), own in times.items()
    )
