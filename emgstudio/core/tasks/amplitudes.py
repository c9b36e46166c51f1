"""The peak and the level of a phase."""

import math
from collections.abc import Callable

import numpy as np

from emgstudio.core.analysis.normalisation import strongest
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.recording import Event
from emgstudio.core.signal.spans import Span, in_samples
from emgstudio.core.study.study import Study
from emgstudio.core.tasks.marked_phases import stop_of

SHORTEST_LEVEL_MS = 100
Amplitude = Callable[[Study, Track, Event], float]


def span_of(track: Track, phase: Event) -> Span:
    return track.span_at((phase.time_s, stop_of(phase)))


def peak(study: Study, track: Track, phase: Event) -> float:
    """The highest 500 ms RMS; NaN if the phase has no whole half second that counts."""
    found = strongest(study, track, span_of(track, phase))
    return found[0] if found else math.nan


def level(study: Study, track: Track, phase: Event) -> float:
    """The RMS of all that counts of it."""
    samples = study.counted_signal(track, *span_of(track, phase))
    known = samples[np.isfinite(samples)].astype(float)
    if len(known) < in_samples(SHORTEST_LEVEL_MS, track.rate_hz):
        return math.nan
    return math.sqrt(known @ known / len(known))
