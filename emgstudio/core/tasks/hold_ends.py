"""Where a hold really starts and ends. The patient is late for the prompt, and so is the key."""

from collections.abc import Sequence

import numpy as np

from emgstudio.core.signal.recording import MICROVOLT, Event
from emgstudio.core.signal.spans import Span
from emgstudio.core.study.study import Study
from emgstudio.core.tasks import activity
from emgstudio.core.tasks.activity import FRAME_S, frames, middle, steadied
from emgstudio.core.tasks.following import frames_of
from emgstudio.core.tasks.marked_phases import between, stop_of

LEAST_REST_S = 0.5  # at an end of a hold, for its mark not to stand
STEP_SHARE, EARLIEST_STEP_S = 0.4, 10.0
LONGEST_MOVEMENT_S = 5.0  # such as getting into place before a hold, or up after it
DROPPED_SHARE = 0.5


def as_held(study: Study, phase: Event, efforts: Sequence[Span]) -> Event:
    """Without the time before its first effort and after its last. `efforts` are in frames."""
    start, stop = frames_of(phase)
    if not (own := [(a, b) for a, b in efforts if min(b, stop) - max(a, start) >= frames(1)]):
        return phase
    own = [(a, b) for a, b in own if b - a > frames(LONGEST_MOVEMENT_S)] or own
    first, last = max(start, own[0][0]), min(stop, own[-1][1])
    heights = activity.together(study, study.state.analysed(), 0.5)
    rest, height = np.nanpercentile(heights, 2), middle(heights[first:last])

    def has_rest(outer: np.ndarray) -> bool:
        """The foot of a ramp is no rest, so marks that take in a whole effort stand."""
        is_low = outer < min(rest + 0.1 * (height - rest), height / 2)
        return bool(is_low.sum() >= frames(LEAST_REST_S))

    ends = [first + step] if (step := _step_down(heights[first:last])) else []
    ends += [last] * has_rest(heights[last:stop])
    end = next((at for at in ends if _have_all_dropped(study, (first, at), (at, stop))), None)
    is_late = has_rest(heights[start:first])
    is_late = is_late and _have_all_dropped(study, (first, end or last), (start, first))
    if not (is_late or end):
        return phase
    start_s = first * FRAME_S if is_late else phase.time_s
    return between(phase.label, start_s, end * FRAME_S if end else stop_of(phase))


def _step_down(heights: np.ndarray) -> int | None:
    """Where the load is given up for good, by a patient who does not relax at once."""
    slow, lag, least = steadied(heights, 2.0), frames(1.5), frames(EARLIEST_STEP_S)
    later = np.fmax.accumulate(slow[::-1])[::-1]
    steps = np.flatnonzero(later[least:-lag] < STEP_SHARE * slow[least - lag : -2 * lag])
    return least + int(steps[0]) if len(steps) else None


def _have_all_dropped(study: Study, inner: Span, outer: Span) -> bool:
    """Whether every muscle that works in `inner` is known to have let go in `outer`."""
    muscles = study.state.analysed()
    muscles = [track for track in muscles if not study.ruin(track)] or muscles
    levels = [steadied(activity.frame_rms(study, track), 0.5) for track in muscles]
    heights = [middle(level[slice(*inner)]) for level in levels]
    for track, level, height in zip(muscles, levels, heights, strict=True):
        unit = track.setup.shown_unit
        alike = [h for t, h in zip(muscles, heights, strict=True) if t.setup.shown_unit == unit]
        works = height > 0 and (
            height > activity.LEAST_CONTRAST * np.nanpercentile(level, 2)
            or height >= np.nanmax(alike) / 2
            or (unit == MICROVOLT and height > activity.MOST_AT_REST_UV)
        )
        part = level[slice(*outer)]
        is_known = np.isnan(part).sum() < frames(LEAST_REST_S)
        if works and not (is_known and np.nanquantile(part, 0.4) < DROPPED_SHARE * height):
            return False
    return True
