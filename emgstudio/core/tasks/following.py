"""Whether the patient followed the phases. A prompt marks what was asked for, not what was done."""

from collections.abc import Sequence

import numpy as np

from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.recording import MICROVOLT, Event
from emgstudio.core.signal.spans import Span
from emgstudio.core.study.study import Study
from emgstudio.core.tasks import activity
from emgstudio.core.tasks.activity import frames, levels
from emgstudio.core.tasks.marked_phases import stop_of

LEAST_OVER_REST = 2.0
EDGE_S = 0.3  # how far a contraction next to a phase may reach into it
OFF_SHARE, MOST_OFF = 0.25, 0.25  # of an effort's height, and of its time
MOST_OVER_USUAL = 1.3


def frames_of(phase: Event) -> Span:
    return frames(phase.time_s), frames(stop_of(phase))


def without_contraction(
    study: Study, tracks: Sequence[Track], phases: Sequence[Event]
) -> list[Event]:
    """Those in which every muscle stays at rest: beside another's contraction, or by its µV."""
    rises = np.full(len(phases), np.nan)
    edge = frames(EDGE_S)
    inner = [slice(start + edge, max(0, stop - edge)) for start, stop in map(frames_of, phases)]
    for level in levels(study, tracks, 0.5):
        tops = [np.fmax.reduce(level[part], initial=np.nan) for part in inner]
        rises = np.fmax(rises, np.array(tops) / max(np.nanpercentile(level, 2), 1e-30))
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
    own = heights[slice(*frames_of(phase))]
    if not len(own := own[np.isfinite(own)]):
        return False
    return bool(np.mean(own < OFF_SHARE * np.quantile(own, 0.9)) > MOST_OFF)


def is_disturbed(study: Study, track: Track, phases: Sequence[Event]) -> bool:
    """Whether a cough, or the end of a movement, raises the level of phases that should be even."""
    rms = activity.frame_rms(study, track)
    parts = [rms[slice(*frames_of(phase))] for phase in phases]
    parts = [part[np.isfinite(part)] for part in parts]
    whole = sum(float(np.sqrt(np.mean(part**2))) for part in parts if len(part))
    return whole > MOST_OVER_USUAL * sum(float(np.median(part)) for part in parts if len(part))


def unmarked(seen: Sequence[Event], phases: Sequence[Event]) -> list[Event]:
    """Those of the `seen` that lie mostly outside each phase, and do not fill most of it."""

    def shares(one: Event, phase: Event) -> bool:
        shared_s = min(stop_of(one), stop_of(phase)) - max(one.time_s, phase.time_s)
        return shared_s >= min(one.duration_s, phase.duration_s) / 2 > 0

    return [one for one in seen if not any(shares(one, phase) for phase in phases)]
