"""Where the muscles are at work, to a twentieth of a second: what phases are proposed from.

It goes by the signal and not by the bursts, so a proposal is the same under any detection.
"""

from collections.abc import Hashable, Sequence

import numpy as np

from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.recording import MICROVOLT, Event
from emgstudio.core.signal.spans import Span, as_spans, at_least, bridge, runs, to_mask
from emgstudio.core.study.study import Study
from emgstudio.core.tasks.marked_phases import between, stop_of

FRAME_S = 0.05
FRAMES_AT_ONCE = 20_000
LEAST_CONTRAST = 2.5  # times the resting level
EFFORT_SHARE = 0.2  # of the way from rest to the top
MOST_AT_REST_UV = 12.0


def signal_key(study: Study, track: Track) -> Hashable:
    rejected = tuple(burst.span for burst in track.bursts if burst.status == "rejected")
    return study.cleaned_key(track), track.excluded, rejected


def frames(seconds: float) -> int:
    return round(seconds / FRAME_S)


def frame_rms(study: Study, track: Track) -> np.ndarray:
    """As long for every track as the recording is, and NaN where there is no signal to count."""

    def make() -> np.ndarray:
        count = max(1, int(study.recording.duration_s / FRAME_S + 1e-6))
        edges = np.round(np.arange(count + 1) * FRAME_S * track.rate_hz).astype(int)
        parts = []
        for first in range(0, count, FRAMES_AT_ONCE):
            own = edges[first : first + FRAMES_AT_ONCE + 1].clip(0, track.size)
            samples = study.counted_signal(track, int(own[0]), int(own[-1])).astype(float)
            energy, known = (
                np.diff(np.r_[0, np.cumsum(values)][own - own[0]])
                for values in (np.nan_to_num(samples) ** 2, np.isfinite(samples))
            )
            parts.append(np.sqrt(energy / np.where(known, known, np.nan)))
        return np.concatenate(parts)

    return study.results.get(("frames", signal_key(study, track)), make, lambda made: made.nbytes)


def steadied(values: np.ndarray, seconds: float) -> np.ndarray:
    """A running median, which drops a heartbeat or a spike and keeps a step where it is."""
    known = np.isfinite(values)
    if not known.any():
        return values
    places = np.arange(len(values))
    filled = np.interp(places, places[known], values[known])
    medians = scipy.ndimage.median_filter(filled, frames(seconds) | 1, mode="mirror")
    return np.where(known, medians, np.nan)


def levels(study: Study, tracks: Sequence[Track], seconds: float) -> list[np.ndarray]:
    """Of those with a signal; a ruined channel counts only where all are."""
    sound = [track for track in tracks if not study.ruin(track)] or tracks
    every = (steadied(frame_rms(study, track), seconds) for track in sound)
    return [level for level in every if np.fmax.reduce(level) > 0]


def together(study: Study, tracks: Sequence[Track], seconds: float) -> np.ndarray:
    """The mean of their levels, each as a share of its own top; empty if there is no signal."""
    shares = [level / np.nanmax(level) for level in levels(study, tracks, seconds)]
    if not shares:
        return np.empty(0)
    # One that hardly changes would only flatten the others.
    rows = np.array([s for s in shares if np.nanpercentile(s, 5) < 0.6] or shares)
    known = np.isfinite(rows).sum(axis=0)
    return np.asarray(np.nansum(rows, axis=0) / np.where(known, known, np.nan))


def middle(values: np.ndarray) -> float:
    """The median of those that are known, or NaN."""
    known = values[np.isfinite(values)]
    return float(np.median(known)) if len(known) else np.nan


def over_rest(study: Study, track: Track, phases: Sequence[Event]) -> float:
    """Its usual level in the phases, in times that outside them; NaN if either is unknown."""
    rms = frame_rms(study, track)
    inside = to_mask(as_spans((frames(p.time_s), frames(stop_of(p))) for p in phases), len(rms))
    return middle(rms[inside]) / max(middle(rms[~inside]), 1e-30)


def above(level: np.ndarray, threshold: float, pause_s: float, shortest_s: float) -> list[Span]:
    """A gap in the signal does not part a contraction that goes on at both its ends."""
    is_on = level > threshold
    for start, stop in runs(np.isnan(level)).tolist():
        is_on[start:stop] = start > 0 and stop < len(level) and is_on[start - 1] and is_on[stop]
    spans = at_least(bridge(runs(is_on), frames(pause_s)), frames(shortest_s))
    return [(start, stop) for start, stop in spans.tolist()]


def trimmed(level: np.ndarray, span: Span, rest: float, reach_s: float = 3.0) -> Span:
    """To where it is half way from rest to its own height near that end."""
    start, stop = span
    part, reach = level[start:stop], frames(reach_s)
    first, last = (
        np.flatnonzero(part >= (rest + middle(end)) / 2) for end in (part[:reach], part[-reach:])
    )
    return (start + int(first[0]), start + int(last[-1]) + 1) if len(first) and len(last) else span


def efforts(
    study: Study, tracks: Sequence[Track], pause_s: float, shortest_s: float, share: float
) -> list[Span]:
    """In frames, where any of them is at work; or all of a recording that has no rest.

    At work is `share` of the way from rest to its top, and at least twice its rest.
    """
    shares = []
    for level in levels(study, tracks, 0.25):
        slow = steadied(level, 0.5)
        rest, top = np.nanpercentile(slow, 2), np.nanmax(slow)
        if top > LEAST_CONTRAST * rest:
            least = max(share * (top - rest), rest)
            shares.append(np.where(level < rest + least, level * 0, (level - rest) / (top - rest)))
    if shares:
        level = np.fmax.reduce(shares)
        return [trimmed(level, span, 0) for span in above(level, 0, pause_s, shortest_s)]
    loud = [
        rms
        for track in tracks
        for rms in [frame_rms(study, track)]
        if middle(rms) > (MOST_AT_REST_UV if track.setup.shown_unit == MICROVOLT else 0)
    ]
    return [(0, len(loud[0]))] if loud else []


def strong_efforts(study: Study, tracks: Sequence[Track]) -> list[Span]:
    """Without the twitches and shifts of posture, which are far briefer than the efforts."""
    spans = efforts(study, tracks, 0.4, 0.5, EFFORT_SHARE)
    longest = np.diff(as_spans(spans)).max(initial=0)
    return [(a, b) for a, b in spans if b - a >= min(longest / 3, frames(1.5))]


def as_phase(name: str, span: Span) -> Event:
    return between(name, span[0] * FRAME_S, span[1] * FRAME_S)
