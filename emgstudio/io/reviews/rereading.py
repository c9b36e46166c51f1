"""Keeping a review whose file is unchanged, but which is now read differently."""

from collections.abc import Callable
from dataclasses import replace

from emgstudio.core.review.tracks import State, Track
from emgstudio.core.signal.recording import MICROVOLT, UNKNOWN_UNIT, Channel, Recording
from emgstudio.core.signal.spans import Span
from emgstudio.io.reviews.fitting import mark_of, places_without_gaps
from emgstudio.io.reviews.format import Saved

Move = Callable[[Span], Span]


def as_read_now(saved: Saved, recording: Recording, now: dict[str, str]) -> tuple[Saved, list[str]]:
    """The review with its markers moved to today's samples, and the names of the tracks moved.

    `now` holds the signatures of the recording's channels.
    """
    signatures, moves = dict(saved.signatures), {}
    for channel in recording.channels:
        track, then = saved.state.find(channel.name), signatures.get(channel.name, "")
        if track and then and mark_of(then) != (mark := mark_of(now[track.key])):
            moves[track.key] = _move(track, channel, then), channel
            signatures[track.key] = mark + then.removeprefix(mark_of(then))
    if not moves:
        return saved, []
    tracks = []
    for track in saved.state.tracks:
        key = track.pair[0] if track.pair else track.key
        if track.is_lane:  # its samples are those of a muscle at the same rate
            key = next((k for k in moves if saved.state.track(k).rate_hz == track.rate_hz), key)
        tracks += [_moved(track, *moves[key])] if key in moves else []
    names = [track.setup.name for track in tracks if track.bursts]
    return replace(saved, state=saved.state.with_tracks(*tracks), signatures=signatures), names


def under_new_gain(saved: Saved, recording: Recording) -> Saved:
    """The review, in which a gain that has just been given for the file is the only one."""
    if set(recording.gains.values()) <= {1.0, saved.parts[0].answers.gain}:
        return saved
    return replace(saved, state=without_own_gains(saved.state, recording))


def without_own_gains(state: State, recording: Recording) -> State:
    """The channels' own gains give way to the one in the reading, or they would multiply it."""
    tracks = []
    for track in state.tracks:
        if (key := (track.pair or (track.key,))[0]) in recording.gains:
            setup = replace(track.setup, gain=1.0)
            if setup.unit == UNKNOWN_UNIT and recording.channel(key).unit == MICROVOLT:
                setup = replace(setup, unit=MICROVOLT)  # it was given up for want of the gain
            tracks += [replace(track, setup=setup).stale()] if setup != track.setup else []
    return state.with_tracks(*tracks)


def under_new_names(saved: Saved, now: dict[str, str]) -> Saved:
    """The review with each channel that is now called something else following its samples."""
    free = [key for key in now if key not in saved.signatures]
    names: dict[str, str] = {}
    for key, then in saved.signatures.items():
        same = [new for new in free if mark_of(now[new]) == mark_of(then)]
        if key not in now and same:
            names[key] = same[0]
            free.remove(same[0])
    if not names:
        return saved

    def new(key: str) -> str:
        return names.get(key, key)

    def renamed(track: Track) -> Track:
        cleaning = track.settings.cleaning
        cleaning = replace(cleaning, reference=new(cleaning.reference))
        name = new(track.key) if track.setup.name == track.key else track.setup.name
        return replace(
            track,
            key=new(track.key),
            setup=replace(track.setup, name=name),
            settings=replace(track.settings, cleaning=cleaning),
            pair=track.pair and (new(track.pair[0]), new(track.pair[1])),
        )

    state, cycles = saved.state, saved.state.cycles
    cycles = cycles and replace(cycles, name=new(cycles.name))
    return replace(
        saved,
        signatures={new(key): then for key, then in saved.signatures.items()},
        state=replace(state, tracks=tuple(map(renamed, state.tracks)), cycles=cycles),
        log=tuple(replace(entry, tracks=tuple(map(new, entry.tracks))) for entry in saved.log),
    )


def _move(track: Track, channel: Channel, then: str) -> Move:
    """Markers stay on their samples if gaps were only put between those, or else at their times."""
    if (places := places_without_gaps(channel, {mark_of(then)})) is not None:
        last = len(places) - 1
        return lambda span: (
            int(places[min(span[0], last)]),
            int(places[min(span[1] - 1, last)]) + 1,
        )

    def at(sample: int) -> int:
        return min(round(sample * channel.rate_hz / track.rate_hz), channel.size)

    return lambda span: (at(span[0]), at(span[1]))


def _moved(track: Track, move: Move, channel: Channel) -> Track:
    def all_moved(spans: tuple[Span, ...]) -> tuple[Span, ...]:
        return tuple((start, stop) for start, stop in map(move, spans) if stop > start)

    bursts = []
    for burst in track.bursts:
        for start, stop in all_moved((burst.span,)):
            origin = burst.origin
            if origin:
                first, last = move(origin.span)
                origin = replace(origin, start=first, stop=last, start_range=None, stop_range=None)
            bursts.append(replace(burst, start=start, stop=stop, origin=origin))
    reference = track.reference
    return replace(
        track,
        size=channel.size,
        rate_hz=channel.rate_hz,
        bursts=tuple(bursts),
        dismissed=all_moved(track.dismissed),
        excluded=all_moved(track.excluded),
        near_misses=(),
        reference=reference and replace(reference, span=reference.span and move(reference.span)),
    )
