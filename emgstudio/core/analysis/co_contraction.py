"""How much two muscles work together."""

import numpy as np

from emgstudio.core.analysis.normalisation import (
    envelope,
    measure_reference,
    reference_name,
    reference_value,
)
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.tracks import Reference, Track
from emgstudio.core.study.study import Study


def falconer_winter(first: np.ndarray, second: np.ndarray) -> float:
    """100 × 2 area(L) / area(L + H), with L and H the lower and the higher envelope."""
    return float(200 * np.minimum(first, second).sum() / (first + second).sum())


def rudolph(first: np.ndarray, second: np.ndarray) -> float:
    """The mean of (L / H)(L + H), for envelopes as fractions of their references."""
    low = np.minimum(first, second)
    high = np.maximum(first, second)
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
