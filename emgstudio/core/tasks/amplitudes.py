"""The peak and the level of a phase."""

import math
from collections.abc import Callable

import numpy as np

from emgstudio.core.analysis.normalisation import strongest
from emgstudio.core.cleaning.filters import fill_gaps
from emgstudio.core.cleaning.mains import find_hum, hum_waveform
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.recording import Event
from emgstudio.core.signal.spans import Span, in_samples
from emgstudio.core.study.study import Study
from emgstudio.core.tasks.marked_phases import stop_of

SHORTEST_LEVEL_MS = 100
AROUND_S = 4.0  # hum is known by its steady phase, which takes some seconds to show
LEAST_HUM = 0.005  # of a phase's power
Amplitude = Callable[[Study, Track, Event], float]


def span_of(track: Track, phase: Event) -> Span:
    return track.span_at((phase.time_s, stop_of(phase)))


def is_envelope(study: Study, track: Track) -> bool:
    return bool(track.envelope) or any(fault.name == "rectified" for fault in study.faults(track))


def without_hum(study: Study, track: Track, span: Span) -> np.ndarray:
    """The counted signal, less hum that is loud here though not in the recording as a whole.

    The cleaning weighs hum against the quietest quarter of a recording. A back that hangs, or a
    light hold with hardly a rest, would keep enough of it to halve a ratio or lower a frequency.
    """
    own = study.counted_signal(track, *span)
    if track.settings.cleaning.mains != "loud" or is_envelope(study, track):
        return own
    if not (known := np.isfinite(own)).any():
        return own
    reach = round(AROUND_S * track.rate_hz)
    start = max(0, span[0] - reach)
    around = study.counted_signal(track, start, min(track.size, span[1] + reach)).astype(float)
    around = fill_gaps(around, ~np.isfinite(around))
    if not (hum := find_hum(around, track.rate_hz)):
        return own
    waveform = hum_waveform(around, track.rate_hz, hum)[span[0] - start :][: len(own)]
    is_loud = np.sum(waveform[known] ** 2) > LEAST_HUM * np.sum(own[known] ** 2)
    return own - waveform if is_loud else own


def peak(study: Study, track: Track, phase: Event) -> float:
    """The highest 500 ms RMS; NaN if the phase has no whole half second that counts."""
    found = strongest(study, track, span_of(track, phase))
    return found[0] if found else math.nan


def level(study: Study, track: Track, phase: Event) -> float:
    """The RMS of all that counts of it."""
    samples = without_hum(study, track, span_of(track, phase))
    known = samples[np.isfinite(samples)].astype(float)
    if len(known) < in_samples(SHORTEST_LEVEL_MS, track.rate_hz):
        return math.nan
    return math.sqrt(known @ known / len(known))
