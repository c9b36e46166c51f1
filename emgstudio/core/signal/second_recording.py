"""A second recording on the timeline of the first, such as EEG beside EMG."""

from dataclasses import replace

import numpy as np

from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import Channel, Recording, Stored


def join(first: Recording, second: Recording, offset_s: float) -> Recording:
    """`second` starts `offset_s` after `first`. What it holds from before `first` is left out."""
    if not -second.duration_s < offset_s < first.duration_s:
        raise SettingsError(
            tr("With an offset of {offset:g} s the two recordings do not overlap.", offset=offset_s)
        )
    taken = {channel.name.casefold() for channel in first.channels}
    channels = []
    for channel in second.channels:
        name = channel.name
        while name.casefold() in taken:
            name = f"{name} ({second.name})"
        taken.add(name.casefold())
        channels.append(_shifted(channel, name, round(offset_s * channel.rate_hz)))
    moved = (replace(event, time_s=event.time_s + offset_s) for event in second.events)
    motion = first.motion
    if motion is None and second.motion:
        motion = replace(second.motion, start_s=second.motion.start_s + offset_s)
    return replace(
        first,
        motion=motion,
        channels=(*first.channels, *channels),
        events=tuple(sorted([*first.events, *(event for event in moved if event.time_s >= 0)])),
        notices=(*first.notices, *(f"{second.name}: {notice}" for notice in second.notices)),
    )


def _shifted(channel: Channel, name: str, shift: int) -> Channel:
    def read(start: int, stop: int) -> np.ndarray:
        part = channel.part(start - shift, stop - shift)
        return (
            part
            if len(part) == stop - start
            else np.r_[np.full(stop - start - len(part), np.nan), part]
        )

    samples = Stored(max(0, channel.size + shift), read)
    return Channel(
        name, channel.kind, channel.rate_hz, channel.unit, samples, channel.muscle, channel.side
    )
