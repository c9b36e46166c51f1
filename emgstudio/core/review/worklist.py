"""The order in which a person goes through the bursts."""

import operator
from dataclasses import dataclass

from emgstudio.core.review.tracks import State, Track
from emgstudio.core.signal.bursts import Burst, Finding, differing


@dataclass(frozen=True)
class Tally:
    bursts: int = 0
    checked: int = 0
    doubtful: int = 0
    rejected: int = 0
    suggested: int = 0

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(*map(operator.add, vars(self).values(), vars(other).values()))

    def __sub__(self, other: "Tally") -> "Tally":
        return Tally(*map(operator.sub, vars(self).values(), vars(other).values()))


def tally(track: Track, part: slice = slice(None)) -> Tally:
    counted = track.counted(part)
    unchecked = [burst for burst in counted if burst.status == "detected"]
    return Tally(
        len(counted),
        len(counted) - len(unchecked),
        sum(burst.is_doubtful for burst in unchecked),
        sum(burst.status == "rejected" for burst in track.bursts[part]),
        len(track.near_misses),
    )


def retally(earlier: Track, counts: Tally, track: Track) -> Tally:
    """The tally of `track`, from that of an earlier state of it."""
    if earlier.excluded != track.excluded:
        return tally(track)
    was, now = differing(earlier.bursts, track.bursts)
    return counts - tally(earlier, was) + tally(track, now)


def neighbour(
    state: State, key: str | None, sample: float, step: int
) -> tuple[Track, Burst] | None:
    """The next burst after `sample`, or the last before it: on that track, then the others."""
    tracks = state.reviewed()[::step]
    keys = [track.key for track in tracks]
    for track in tracks[keys.index(key) if key in keys else 0 :]:
        for burst in track.bursts[::step]:
            if track.key != key or (burst.start - sample) * step > 0:
                return track, burst
    return None


def by_doubt(state: State) -> list[tuple[Track, Burst | Finding]]:
    """The unchecked bursts that have a confidence, least sure first.

    Suggestions come after the doubtful ones, likeliest first.
    """
    ranked: list[tuple[tuple[int, float], Track, Burst | Finding]] = []
    for track in state.reviewed():
        for burst in track.bursts:
            if burst.status == "detected" and burst.confidence is not None and track.counts(burst):
                ranked.append(((0 if burst.is_doubtful else 2, burst.confidence), track, burst))
        ranked += [((1, -(miss.confidence or 0)), track, miss) for miss in track.near_misses]
    ranked.sort(key=lambda item: item[0])
    return [(track, item) for _, track, item in ranked]


def unchecked(state: State) -> list[Burst]:
    return [b for track in state.reviewed() for b in track.counted() if b.status == "detected"]
