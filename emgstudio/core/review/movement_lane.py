"""The lane of movements, whose segments span all muscles."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.tracks import MOVEMENTS, Setup, State, Track
from emgstudio.core.signal.bursts import Burst, Finding
from emgstudio.core.signal.recording import Event, Recording

FROM_LABELS = "labels"
SHORTEST_MOVEMENT_S = 0.2


def empty_lane(recording: Recording) -> Track:
    muscles = [channel for channel in recording.channels if channel.kind == "emg"]
    rate_hz = max(channel.rate_hz for channel in muscles or recording.channels)
    setup = Setup(tr("Movements"), "other", "")
    size = round(recording.duration_s * rate_hz)
    return Track(MOVEMENTS, size, rate_hz, setup, Settings.named("consensus"), pending=False)


def with_lane(state: State, lane: Track) -> State:
    lane = replace(lane, setup=replace(lane.setup, hidden=False))
    return replace(state, tracks=(lane, *(track for track in state.tracks if not track.is_lane)))


def labelled_stretches(events: Iterable[Event]) -> list[Event]:
    """The events of a label column that last long enough to be movements."""
    by_source: dict[str, list[Event]] = {}
    for event in events:
        if event.source:
            by_source.setdefault(event.source, []).append(event)
    for found in by_source.values():
        long = [e for e in found if e.label and e.duration_s >= SHORTEST_MOVEMENT_S]
        if len(long) > 0.8 * len(found) and len({event.label for event in long}) > 1:
            return long
    return []


def movement_events(events: Sequence[Event], lane: Track | None) -> list[Event]:
    """The events that last; or, if none does, the lane's untouched segments named by their cues."""
    lasting = labelled_stretches(events) or [
        e for e in events if e.duration_s >= SHORTEST_MOVEMENT_S
    ]
    if lasting or lane is None:
        return lasting
    named, previous_s = [], -1.0
    for burst in lane.bursts:
        start_s, stop_s = lane.seconds(burst.span)
        cues = [e for e in events if previous_s < e.time_s < (start_s + stop_s) / 2]
        previous_s = stop_s
        if burst.is_untouched:
            named.append(
                Event(start_s, cues[-1].label or cues[-1].title if cues else "", stop_s - start_s)
            )
    return named if any(event.label for event in named) else []


def with_segments(
    track: Track, events: Iterable[Event], new_id: Callable[[], int], method: str = FROM_LABELS
) -> Track:
    """Put labelled events in place of the untouched segments, wherever the user has none."""
    kept = replace(track, bursts=tuple(b for b in track.bursts if not b.is_untouched))
    added: list[Burst] = []
    for event in sorted(events):
        start = max(track.sample_at(event.time_s), added[-1].stop if added else 0)
        stop = track.sample_at(event.time_s + event.duration_s)
        dismissed = any(a < stop and b > start for a, b in track.dismissed)
        if stop > start and not kept.between(start, stop) and not dismissed:
            origin = Finding(start, stop)
            added.append(
                Burst(new_id(), start, stop, label=event.label, method=method, origin=origin)
            )
    bursts = sorted([*kept.bursts, *added], key=lambda burst: burst.start)
    return replace(track, bursts=tuple(bursts), pending=False)
