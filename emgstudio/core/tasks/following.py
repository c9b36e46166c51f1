"""Whether the patient followed the phases. A prompt marks what was asked for, not what was done."""

from collections.abc import Sequence

import numpy as np

from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.recording import MICROVOLT, Event
from emgstudio.core.signal.spans import Span
from emgstudio.core.study.study import Study
from emgstudio.core.tasks import activity
from emgstudio.core.tasks.activity import FRAME_S, frames, levels, middle, steadied
from emgstudio.core.tasks.marked_phases import between, stop_of

LEAST_OVER_REST = 2.0
EDGE_S = 0.3  # how far a contraction next to a phase may reach into it
LEAST_REST_S = 0.5  # at an end of a hold, for its mark not to stand
STEP_SHARE, EARLIEST_STEP_S = 0.4, 10.0
BRIEFEST_SHARE = 0.2  # of the longest effort in a hold: less is a movement before or after it
OFF_SHARE, MOST_OFF = 0.25, 0.25  # of an effort's height, and of its time
MOST_OVER_USUAL = 1.3


def _span(phase: Event) -> Span:
    return frames(phase.time_s), frames(stop_of(phase))


def without_contraction(
    study: Study, tracks: Sequence[Track], phases: Sequence[Event]
) -> list[Event]:
    """Those in which every muscle stays at rest: beside another's contraction, or by its µV."""
    rises = np.full(len(phases), np.nan)
    edge = frames(EDGE_S)
    inner = [slice(start + edge, max(0, stop - edge)) for start, stop in map(_span, phases)]
    for level in levels(study, tracks, 0.5):
        tops = [np.fmax.reduce(level[part], initial=np.nan) for part in inner]
        rises = np.fmax(rises, np.array(tops) / max(np.nanpercentile(level, 10), 1e-30))
    # The gap between the two keeps faint efforts, which lie on both sides of any one mark.
    if not (np.any(rises > 2 * LEAST_OVER_REST) or _is_all_rest(study, tracks)):
        return []
    return [phase for phase, rise in zip(phases, rises, strict=True) if rise < LEAST_OVER_REST]


def _is_all_rest(study: Study, tracks: Sequence[Track]) -> bool:
    return all(track.setup.shown_unit == MICROVOLT for track in tracks) and all(
        np.nanmax(level) < min(activity.MOST_AT_REST_UV, LEAST_OVER_REST * np.nanmin(level))
        for level in levels(study, tracks, 0.5)
    )


def is_partly_off(heights: np.ndarray, phase: Event) -> bool:
    """Whether an effort leaves so much of its phase empty that the level there is too low."""
    own = heights[slice(*_span(phase))]
    if not len(own := own[np.isfinite(own)]):
        return False
    return bool(np.mean(own < OFF_SHARE * np.quantile(own, 0.9)) > MOST_OFF)


def is_disturbed(study: Study, track: Track, phases: Sequence[Event]) -> bool:
    """Whether a cough, or the end of a movement, raises the level of phases that should be even."""
    rms = activity.frame_rms(study, track)
    parts = [part[np.isfinite(part)] for phase in phases for part in [rms[slice(*_span(phase))]]]
    whole = sum(float(np.sqrt(np.mean(part**2))) for part in parts if len(part))
    return whole > MOST_OVER_USUAL * sum(float(np.median(part)) for part in parts if len(part))


def as_held(phase: Event, efforts: Sequence[Span], heights: np.ndarray) -> Event:
    """Without the time before its first effort and after its last. `efforts` are in frames."""
    start, stop = _span(phase)
    if not (own := [(a, b) for a, b in efforts if min(b, stop) - max(a, start) >= frames(1)]):
        return phase
    longest = max(b - a for a, b in own)
    own = [(a, b) for a, b in own if b - a >= BRIEFEST_SHARE * longest]
    first, last = max(start, own[0][0]), min(stop, own[-1][1])
    rest, height = np.nanpercentile(heights, 2), middle(heights[first:last])

    def has_rest(outer: np.ndarray) -> bool:
        """The foot of a ramp is no rest, so marks that take in a whole effort stand."""
        is_low = outer < min(rest + 0.1 * (height - rest), height / 2)
        return bool(is_low.sum() >= frames(LEAST_REST_S))

    is_late, is_early = has_rest(heights[start:first]), has_rest(heights[last:stop])
    if step := _step_down(heights[first:last]):
        last, is_early = first + step, True
    if not (is_late or is_early):
        return phase
    start_s = first * FRAME_S if is_late else phase.time_s
    return between(phase.label, start_s, last * FRAME_S if is_early else stop_of(phase))


def _step_down(heights: np.ndarray) -> int | None:
    """Where the load is given up for good, by a patient who does not relax at once."""
    slow, lag, least = steadied(heights, 2.0), frames(1.5), frames(EARLIEST_STEP_S)
    later = np.fmax.accumulate(slow[::-1])[::-1]
    steps = np.flatnonzero(later[least:-lag] < STEP_SHARE * slow[least - lag : -2 * lag])
    return least + int(steps[0]) if len(steps) else None


def unmarked(seen: Sequence[Event], phases: Sequence[Event]) -> list[Event]:
    """Those of the `seen` that lie mostly outside each phase, and do not fill most of it."""

    def shares(one: Event, phase: Event) -> bool:
        shared_s = min(stop_of(one), stop_of(phase)) - max(one.time_s, phase.time_s)
        return shared_s >= min(one.duration_s, phase.duration_s) / 2 > 0

    return [one for one in seen if not any(shares(one, phase) for phase in phases)]
