"""Bipolar channels: the difference of two electrodes."""

from dataclasses import replace

from emgstudio.core.foundation.errors import EditError
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.tracks import State, Track


def with_pair(state: State, positive: str, negative: str, name: str = "") -> State:
    """Add the difference of two electrodes as a muscle, and put the electrodes out of view."""
    first, second = state.track(positive), state.track(negative)
    if first is second or first.pair or second.pair or first.is_lane or second.is_lane:
        raise EditError(tr("A bipolar pair needs two different electrodes of the recording."))
    shapes = {(t.size, t.rate_hz, t.setup.unit, t.setup.gain) for t in (first, second)}
    if len(shapes) > 1:
        raise EditError(tr("The two electrodes must have the same rate, length and unit."))
    key = f"{positive}\t{negative}"
    name = name.strip() or f"{first.setup.name}-{second.setup.name}"
    if any(track.key == key or track.setup.name == name for track in state.tracks):
        raise EditError(tr("There is already such a channel."))
    setup = replace(first.setup, name=name, kind="emg", hidden=False)
    pair = Track(key, first.size, first.rate_hz, setup, first.settings, pair=(positive, negative))
    state = state.with_tracks(
        *(replace(t, setup=replace(t.setup, hidden=True)) for t in (first, second))
    )
    at = [track.key for track in state.tracks].index(positive)
    return replace(state, tracks=(*state.tracks[:at], pair, *state.tracks[at:]))
