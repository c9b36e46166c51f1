"""What a channel's cleaning steps gain over the band-pass alone."""

from dataclasses import dataclass, replace

import numpy as np

from emgstudio.core.analysis.normalisation import rest_spans
from emgstudio.core.cleaning.cancelling import quiet_gain_db
from emgstudio.core.detection.pieces import pieces
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.spans import as_spans, to_mask
from emgstudio.core.study.study import Study


@dataclass(frozen=True, eq=False)
class NoiseEffect:
    before: np.ndarray
    after: np.ndarray
    snr_before_db: float
    snr_after_db: float
    """NaN unless the channel has both bursts and rest."""
    rest_fall_db: float
    notices: tuple[str, ...]


def snr_db(samples: np.ndarray, active: np.ndarray, resting: np.ndarray) -> float:
    """10 log of the bursts' own power, less the noise under them, over the power at rest."""
    known = np.isfinite(samples)
    if not (active & known).any() or not (resting & known).any():
        return np.nan
    loud, quiet = (float(np.mean(samples[mask & known] ** 2)) for mask in (active, resting))
    return float(10 * np.log10((loud - quiet) / quiet)) if loud > quiet > 0 else np.nan


def noise_effect(study: Study, track: Track) -> NoiseEffect:
    """Over the whole channel, or the first piece of a very long one."""
    cleaning = track.settings.cleaning
    piece = pieces(track.size, track.rate_hz)[0]
    plain = replace(
        track,
        settings=replace(track.settings, cleaning=cleaning.band_only()),
    )
    before, after = (study.counted_signal(one, *piece.own) for one in (plain, track))
    masks = [
        to_mask(spans, len(after))
        for spans in (as_spans(b.span for b in track.counted()), rest_spans(track))
    ]
    known = np.isfinite(before + after)
    fall_db = quiet_gain_db(before[known], after[known], track.rate_hz) if known.any() else np.nan
    notices = study.cleaned_piece(track, piece).notices
    return NoiseEffect(
        before, after, snr_db(before, *masks), snr_db(after, *masks), fall_db, notices
    )
