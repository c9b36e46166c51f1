"""Delays between onsets and other moments, and how much two muscles work together."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from emgstudio.core.analysis.cycles import moments_s
from emgstudio.core.analysis.normalisation import (
    envelope,
    measure_reference,
    reference_name,
    reference_value,
)
from emgstudio.core.bursts import Burst
from emgstudio.core.errors import AnalysisError
from emgstudio.core.study import Study
from emgstudio.core.text import phrase, tr
from emgstudio.core.tracks import Cycles, Reference, Track

CLOSE_S = 0.25
SEARCHES = {
    "nearest": phrase("Nearest onset"),
    "before": phrase("Onset before it"),
    "after": phrase("Onset after it"),
}


@dataclass(frozen=True)
class Delay:
    moment_s: float
    burst: Burst
    delay_s: float
    """The onset minus the moment: negative if the muscle started first."""


def likeliest_source(study: Study, track: Track, sources: Iterable[Cycles]) -> Cycles | None:
    """The source whose marks most regularly have an onset of `track` close by, events first."""
    onsets_s = np.r_[-np.inf, moments_s(study, Cycles("muscle", track.key)), np.inf]

    def fit(source: Cycles) -> tuple[bool, float]:
        times_s = moments_s(study, source)
        after = np.searchsorted(onsets_s, times_s)
        nearest = after - (times_s - onsets_s[after - 1] < onsets_s[after] - times_s)
        answered = np.unique(nearest[np.abs(onsets_s[nearest] - times_s) < CLOSE_S])
        score = len(answered) ** 2 / max(1, len(times_s))
        return source.kind != "muscle" and score >= 2, score

    return max(sources, key=fit, default=None)


def delays(
    study: Study, track: Track, source: Cycles, search: str = "nearest", within_s: float = 1.0
) -> tuple[list[Delay], int]:
    """Each moment with its onset, and the number of moments. An onset serves its nearest only."""
    if source.kind == "muscle" and source.name == track.key:
        raise AnalysisError(tr("Choose an event, or another muscle, to time this one against."))
    times_s = moments_s(study, source)
    # An onset at the very start is where the recording began, not the contraction.
    bursts = [burst for burst in track.counted() if burst.start > 0]
    onsets_s = np.array([burst.start / track.rate_hz for burst in bursts])
    found: dict[int, Delay] = {}
    for time_s in times_s.tolist():
        after = int(np.searchsorted(onsets_s, time_s))
        near = [
            i
            for i in {"before": [after - 1], "after": [after]}.get(search, [after - 1, after])
            if 0 <= i < len(bursts)
        ]
        if near:
            index = min(near, key=lambda i: abs(onsets_s[i] - time_s))
            delay = Delay(time_s, bursts[index], float(onsets_s[index]) - time_s)
            if abs(delay.delay_s) <= min(
                within_s, abs(found[index].delay_s) if index in found else np.inf
            ):
                found[index] = delay
    return list(found.values()), len(times_s)


def falconer_winter(first: np.ndarray, second: np.ndarray) -> float:
    """100 × 2 area(L) / area(L + H), with L and H the lower and the higher envelope."""
    return float(200 * np.minimum(first, second).sum() / (first + second).sum())


def rudolph(first: np.ndarray, second: np.ndarray) -> float:
    """The mean of (L / H)(L + H), for envelopes as fractions of their references."""
    low, high = np.minimum(first, second), np.maximum(first, second)
    return float(np.mean(low / np.maximum(high, 1e-300) * (low + high)))


def normaliser(study: Study, track: Track) -> tuple[float, str]:
    """The track's reference and its name, or for want of one the trial's peak."""
    if (value := reference_value(study, track)) and track.reference:
        return value, reference_name(track.reference)
    return measure_reference(study, track, Reference("peak")), reference_name(Reference("peak"))


def co_contraction(study: Study, first: Track, second: Track, spans_s: np.ndarray) -> np.ndarray:
    """Both indices for each span; NaN where under half of it can be used."""
    if first.key == second.key:
        raise AnalysisError(tr("Co-contraction needs two different muscles."))
    references = [normaliser(study, track)[0] for track in (first, second)]
    rows = np.full((len(spans_s), 2), np.nan)
    for row, (start_s, stop_s) in zip(rows, spans_s.tolist(), strict=True):
        a, b = (
            envelope(study, t, t.sample_at(start_s), t.sample_at(stop_s)) / r
            for t, r in zip((first, second), references, strict=True)
        )
        if len(a) > 1 and len(b) > 1:
            b = np.interp(np.arange(len(a)) * second.rate_hz / first.rate_hz, np.arange(len(b)), b)
            known = np.isfinite(a + b)
            if known.mean() >= 0.5 and (a + b)[known].any():
                row[:] = falconer_winter(a[known], b[known]), rudolph(a[known], b[known])
    return rows
