"""Carrying a saved review over to its recording as that is read today."""

import hashlib
from collections.abc import Sequence, Set
from dataclasses import replace

import numpy as np

from emgstudio.core.review.tracks import State, Track
from emgstudio.core.signal.recording import Channel, Recording

PIECES, PIECE_SIZE = 8, 2048


def signature(channel: Channel) -> str:
    """A mark of the samples that unit, gain and rate do not change, then the kind and unit."""
    digest = hashlib.sha256(str(channel.size).encode())
    for rises in _rises(channel):
        digest.update(np.packbits(rises).tobytes())
    return f"{digest.hexdigest()[:16]} {channel.kind} {channel.unit}"


def mark_of(signature: str) -> str:
    """The part of a signature that stands for the samples."""
    return signature.partition(" ")[0]


def places_without_gaps(channel: Channel, marks: set[str]) -> np.ndarray | None:
    """Where its samples are, if end to end they have one of `marks`, as a reader once put them."""
    samples = channel.part(0, channel.size)
    places = np.flatnonzero(~np.isnan(samples))
    if not 0 < len(places) < channel.size:
        return None
    joined = Channel(channel.name, channel.kind, channel.rate_hz, channel.unit, samples[places])
    return places if mark_of(signature(joined)) in marks else None


def _rises(channel: Channel) -> list[np.ndarray]:
    starts = np.linspace(0, max(0, channel.size - PIECE_SIZE), PIECES).astype(int).tolist()
    with np.errstate(invalid="ignore"):
        return [np.diff(channel.part(start, start + PIECE_SIZE)) > 0 for start in starts]


def holds_same_samples(then: dict[str, str], channels: Sequence[Channel]) -> bool:
    """Whether `channels` are of the recording whose signatures were `then`, under any names.

    Unused inputs, clocks and triggers are alike for every patient, so they are no evidence.
    """
    telling = [c for c in channels if c.size > 1 and 0.02 < np.mean(_rises(c)) < 0.9]
    telling = [c for c in telling if c.kind == "emg"] or telling
    marks = set(map(mark_of, then.values()))
    same = [
        mark_of(signature(channel)) in marks or places_without_gaps(channel, marks) is not None
        for channel in telling or channels
    ]
    return any(same) and (2 * sum(same) >= min(len(same), len(then)) if telling else all(same))


def fit(
    state: State,
    then: dict[str, str],
    recording: Recording,
    now: dict[str, str],
    answered: Set[str] = frozenset(),
) -> tuple[State, list[str]]:
    """The state for `recording`, and the names of the tracks whose corrections do not carry over.

    `then` and `now` are the channels' signatures. `answered` holds the names, in lower case,
    of those whose kind the user has just given.
    """
    fresh = {track.key: track for track in State.of(recording).tracks}

    def same_samples(key: str) -> bool:
        return key in then and key in now and mark_of(then[key]) == mark_of(now[key])

    tracks, lost = [], []
    for track in state.tracks:
        keys = track.pair or (track.key,)
        if track.is_lane:
            # Its samples are those of the fastest muscle, so it takes on a corrected rate.
            kept = [state.track(key) for key in fresh if state.find(key) and same_samples(key)]
            if fits := bool(kept):
                paced = min(kept, key=lambda other: abs(other.rate_hz - track.rate_hz))
                times = fresh[paced.key].rate_hz / paced.rate_hz
                track = replace(track, rate_hz=track.rate_hz * times)
        else:
            fits = all(same_samples(key) and fresh[key].size == track.size for key in keys)
        if not fits:
            lost += [track.setup.name] if _has_corrections(track) else []
            tracks += [fresh[track.key]] if track.key in fresh else []
        elif track.is_lane:
            tracks.append(track)
        else:
            is_answered = keys[0].casefold() in answered
            track = _refreshed(track, fresh[keys[0]], then[keys[0]], now[keys[0]], is_answered)
            tracks.append(track.stale() if is_answered else track)
    known = {track.key for track in tracks}
    tracks += [track for track in fresh.values() if track.key not in known]
    return replace(_on_its_samples(state, fresh), tracks=tuple(tracks)), lost


def _on_its_samples(state: State, fresh: dict[str, Track]) -> State:
    """Foot events and phases are in seconds, so a corrected rate moves them as it does bursts."""
    muscle = next((track for track in state.analysed() if track.key in fresh), None)
    if not muscle or muscle.rate_hz == fresh[muscle.key].rate_hz:
        return state
    slower = muscle.rate_hz / fresh[muscle.key].rate_hz
    footfalls, phases = state.gait.footfalls, state.assessment.phases
    footfalls = footfalls and tuple(replace(f, time_s=f.time_s * slower) for f in footfalls)
    phases = phases and tuple(
        replace(p, time_s=p.time_s * slower, duration_s=p.duration_s * slower) for p in phases
    )
    return replace(
        state,
        gait=replace(state.gait, footfalls=footfalls),
        assessment=replace(state.assessment, phases=phases),
    )


def _refreshed(track: Track, fresh: Track, then: str, now: str, is_answered: bool) -> Track:
    """Take in a rate, kind or unit that has been put right since."""
    (_, old_kind, old_unit), (_, kind, unit) = (f"{text}  ".split(" ", 2) for text in (then, now))
    setup = track.setup
    if not track.pair:
        track = replace(track, envelope=fresh.envelope)
    # A channel that someone has corrected stays a muscle, whatever a later reader takes it for.
    if kind != old_kind and (is_answered or not _has_corrections(track)):
        setup = replace(setup, kind=fresh.setup.kind, hidden=fresh.setup.hidden)
    if unit != old_unit:
        setup = replace(setup, unit=fresh.setup.unit, gain=1.0)
    if fresh.rate_hz == track.rate_hz:
        return track if setup == track.setup else replace(track, setup=setup).stale()
    return replace(track, setup=setup, rate_hz=fresh.rate_hz, pending=True)


def _has_corrections(track: Track) -> bool:
    touched = any(not burst.is_untouched for burst in track.bursts)
    return bool(touched or track.dismissed or track.excluded)
