"""Whether the patient followed the phases. A prompt marks what was asked for, not what was done."""

from collections.abc import Sequence

import numpy as np

from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.recording import Event
from emgstudio.core.signal.spans import Span
from emgstudio.core.study.study import Study
from emgstudio.core.tasks.activity import FRAME_S, frames, levels, middle
from emgstudio.core.tasks.marked_phases import between, stop_of

LEAST_OVER_REST = 2.0
LEAST_LAG_S = 0.3  # a mark that is nearer than this to the effort's edge stands


def _span(phase: Event) -> Span:
    return frames(phase.time_s), frames(stop_of(phase))


def without_contraction(
    study: Study, tracks: Sequence[Track], phases: Sequence[Event]
) -> list[Event]:
    """Those in which every muscle stays at rest. None, unless another has a contraction."""
    rises = np.full(len(phases), np.nan)
    edge = frames(LEAST_LAG_S)  # where a contraction next to it may reach in
    inner = [slice(start + edge, max(0, stop - edge)) for start, stop in map(_span, phases)]
    for level in levels(study, tracks, 0.5):
        tops = [np.fmax.reduce(level[part], initial=np.nan) for part in inner]
        rises = np.fmax(rises, np.array(tops) / max(np.nanpercentile(level, 10), 1e-30))
    # The gap between the two keeps faint efforts, which lie on both sides of any one mark.
    if not np.any(rises > 2 * LEAST_OVER_REST):
        return []
    return [phase for phase, rise in zip(phases, rises, strict=True) if rise < LEAST_OVER_REST]


def as_held(phase: Event, efforts: Sequence[Span], heights: np.ndarray) -> Event:
    """Without the time before its first effort and after its last. `efforts` are in frames."""
    start, stop = _span(phase)
    if not (own := [(a, b) for a, b in efforts if min(b, stop) - max(a, start) >= frames(1)]):
        return phase
    first, last = max(start, own[0][0]), min(stop, own[-1][1])

    def is_rest(outer: np.ndarray) -> bool:
        is_long = len(outer) >= frames(LEAST_LAG_S)
        return is_long and middle(outer) < middle(heights[first:last]) / 2

    is_late, is_early = is_rest(heights[start:first]), is_rest(heights[last:stop])
    if not (is_late or is_early):
        return phase
    start_s = first * FRAME_S if is_late else phase.time_s
    return between(phase.label, start_s, last * FRAME_S if is_early else stop_of(phase))


def unmarked(seen: Sequence[Event], phases: Sequence[Event]) -> list[Event]:
    """Those of the `seen` that lie mostly outside the phases."""

    def covered_s(one: Event) -> float:
        shared = (min(stop_of(one), stop_of(p)) - max(one.time_s, p.time_s) for p in phases)
        return sum(max(0.0, length_s) for length_s in shared)

    return [one for one in seen if covered_s(one) < one.duration_s / 2]
