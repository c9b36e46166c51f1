"""Which muscle each channel is on: what to tell of it, and changing it for many at once."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from emgstudio.core.foundation.text import tr
from emgstudio.core.muscles.dictionary import MUSCLES
from emgstudio.core.muscles.montage import Naming, namings
from emgstudio.core.review.channel_titles import sided_muscle
from emgstudio.core.review.tracks import State, Track
from emgstudio.core.review.unused_inputs import unused_inputs
from emgstudio.core.signal.recording import Recording

MOST_LISTED = 4


@dataclass(frozen=True)
class Assignment:
    muscle: str = ""
    side: str = ""
    hidden: bool = False


def assignments(state: State) -> dict[str, Assignment]:
    """By track key, for the channels that are EMG."""
    return {t.key: Assignment(t.setup.muscle, t.setup.side, t.setup.hidden) for t in _emg(state)}


def with_assignments(state: State, given: Mapping[str, Assignment]) -> State:
    tracks = (track for track in state.tracks if track.key in given)
    return state.with_tracks(
        *(replace(t, setup=replace(t.setup, **vars(given[t.key]))) for t in tracks)
    )


def open_choices(state: State) -> dict[str, tuple[tuple[str, str], ...]]:
    """The muscles and sides that a channel could be, for those of which nobody has said."""
    tracks = _emg(state)
    found = namings([(t.setup.name, t.setup.muscle) for t in tracks])
    return {
        track.key: naming.choices
        for track, naming in zip(tracks, found, strict=True)
        if naming.choices and track.is_analysed
        if track.setup.muscle not in MUSCLES or (not track.setup.side and not naming.side)
        if track.setup.muscle not in MUSCLES or any(side for _, side in naming.choices)
    }


def naming_notices(recording: Recording, state: State) -> list[str]:
    """How doubtful labels were read and what was hidden, as far as the review has left it so."""
    if recording.simulated:
        return []
    channels = [channel for channel in recording.channels if channel.kind == "emg"]
    read: dict[str, list[str]] = {}
    for channel, naming in zip(channels, namings([(c.name,) for c in channels]), strict=True):
        if not (track := state.find(channel.name)) or track.setup.kind != "emg":
            continue
        setup = track.setup
        is_as_read = (setup.muscle, setup.side) == (channel.muscle, channel.side)
        if is_as_read and not setup.hidden and _is_doubtful(naming, channel.muscle):
            side = setup.side if naming.is_side_inferred else ""
            read.setdefault(sided_muscle(setup.muscle, side), []).append(setup.name)
    unused = filter(None, map(state.find, unused_inputs(recording.channels, recording.envelopes)))
    hidden = [track.setup.name for track in unused if track.setup.hidden]
    notices = []
    if read:
        parts = [f"{_listed(names)} = {muscle}" for muscle, names in read.items()]
        notices.append(tr("Labels were read as follows: {muscles}.", muscles="; ".join(parts)))
    if hidden:
        text = tr(
            "Hidden, as no muscle shows on them: {names}. To see one, tick it under Channels.",
            names=_listed(hidden),
        )
        notices.append(text)
    return notices


def choice_notice(state: State) -> str:
    if not (choices := open_choices(state)):
        return ""
    names = [state.track(key).setup.name for key in choices]
    return tr("The label leaves the muscle or its side in doubt: {names}.", names=_listed(names))


def _is_doubtful(by_name: Naming, muscle: str) -> bool:
    return muscle in MUSCLES and (by_name.is_inferred or not by_name.muscle)


def _emg(state: State) -> list[Track]:
    return [track for track in state.tracks if track.setup.kind == "emg" and not track.is_lane]


def _listed(names: list[str]) -> str:
    names = [name[:40] for name in names]
    return ", ".join(names if len(names) <= MOST_LISTED else [*names[:2], "…", names[-1]])
