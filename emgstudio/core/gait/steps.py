"""A walk's footfalls and strides as the review has them, and the user's changes to them."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from emgstudio.core.gait.footfalls import found_footfalls
from emgstudio.core.gait.from_switches import switches_of
from emgstudio.core.gait.strides import Stride, strides_of
from emgstudio.core.muscles.dictionary import muscle_named
from emgstudio.core.review.tracks import State, Track
from emgstudio.core.signal.motion import Footfall
from emgstudio.core.study.study import Study


def footfalls_of(study: Study) -> tuple[Footfall, ...]:
    """In time order. Once one is corrected all are stored, so no later release moves the others."""
    gait = study.state.gait
    if gait.footfalls is not None:
        return gait.footfalls
    return found_footfalls(study, gait.source).footfalls


def strides_in(study: Study) -> list[Stride]:
    def find() -> list[Stride]:
        footfalls = footfalls_of(study)
        kept = [f for f in footfalls if f.kind == "contact" or not f.is_left_out]
        left_out = {(f.side, f.time_s) for f in kept if f.is_left_out}
        return [
            replace(one, fault="left_out") if (one.side, one.contact_s) in left_out else one
            for one in strides_of(study, kept)
        ]

    state = study.state
    key = "strides", state.gait.source, state.gait.footfalls, state.events, switches_of(state)
    return study.results.get((*key, state.event_names), find, lambda made: 400 * len(made))


def whole_strides(study: Study, side: str) -> list[Stride]:
    """Those of one leg that can be used."""
    return [
        stride
        for stride in strides_in(study)
        if stride.side == side and stride.next_contact_s is not None and not stride.fault
    ]


def leg_of(study: Study, track: Track) -> str | None:
    """Whose strides a muscle goes by. None if its leg has none, or if its leg is not known.

    Where only one leg was followed, contacts or muscles that name no leg are taken to be of it.
    """
    legs, side = {stride.side for stride in strides_in(study)}, track.setup.side
    if side and side in legs:
        return side
    sides = {other.setup.side for other in study.state.analysed()} - {""}
    return legs.pop() if len(legs) == 1 and len((legs | sides) - {""}) <= 1 else None


def is_leg_muscle(track: Track) -> bool:
    muscle = muscle_named(track.setup.muscle)
    return muscle is not None and muscle.region == "leg"


def is_walk(study: Study) -> bool:
    """Whether it has a sided leg muscle, and a stride of that leg."""
    return any(
        (leg := leg_of(study, track)) is not None and whole_strides(study, leg)
        for track in study.state.analysed()
        if track.setup.side and is_leg_muscle(track)
    )


def with_footfalls(
    study: Study, removed: Sequence[Footfall] = (), added: Iterable[Footfall] = ()
) -> State:
    end_s = study.recording.duration_s
    inside = (replace(f, time_s=round(min(max(f.time_s, 0.0), end_s), 4)) for f in added)
    kept = (footfall for footfall in footfalls_of(study) if footfall not in removed)
    once = {(f.time_s, f.side, f.kind): f for f in (*kept, *inside)}
    gait = replace(study.state.gait, footfalls=tuple(sorted(once.values())), onsets_of="")
    return replace(study.state, gait=gait)
