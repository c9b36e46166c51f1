"""Keeping fewer samples where a muscle is quiet (Pessoa, Martins and Carvalho)."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.analysis.cycles import whole_cycles
from emgstudio.core.detection.pieces import LONGEST_WHOLE
from emgstudio.core.foundation.compiled import compiled
from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.loop_arrays import Ints
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.spans import Span, in_samples, runs
from emgstudio.core.study.spectrum import welch
from emgstudio.core.study.study import Study

ALPHA = 2.5
LONGEST_STEP_MS = 50
WINDOW_MS = 60.0  # short beside a burst, since the amplitude lags by part of it
SWEPT_MS = (30, 60, 100, 170, 250, 330, 500, 750)


def local_amplitude(samples: np.ndarray, width: int) -> np.ndarray:
    """The RMS of the last `width` samples under half a Gaussian, whose top is on the latest."""
    weights = np.exp(-0.5 * (np.arange(width) / (max(width - 1, 1) / (2 * ALPHA))) ** 2)
    return np.sqrt(
        np.maximum(scipy.signal.oaconvolve(samples**2, weights**2)[: len(samples)], 0) / width
    )


def kept_samples(samples: np.ndarray, width: int, peak: int, longest_step: int) -> np.ndarray:
    """The indices to keep. `peak` is where the first cycle is strongest."""
    filled = np.nan_to_num(samples)
    reference = np.sqrt(np.mean(filled[max(0, peak - width // 2) : peak - width // 2 + width] ** 2))
    steps = np.clip(
        np.round(
            reference / np.maximum(local_amplitude(filled, width), 1e-12 * reference + 1e-300)
        ),
        1,
        longest_step,
    )
    # The ends of the signal and of its gaps are kept, so that a line is never drawn across a gap.
    gaps = runs(np.isnan(samples))
    ends = np.r_[len(samples) - 1, (gaps - 1).ravel(), gaps.ravel()].clip(0, len(samples) - 1)
    return np.union1d(_walk(steps.astype(np.int64)), ends)


@compiled
def _walk(steps: Ints) -> np.ndarray:
    kept, count, at = np.empty(len(steps), np.int64), 0, 0
    while at < len(steps):
        kept[count] = at
        count += 1
        at += steps[at]
    return kept[:count]


def rebuild(indices: np.ndarray, values: np.ndarray) -> np.ndarray:
    return np.interp(np.arange(indices[-1] + 1), indices, values)


@dataclass(frozen=True, eq=False)
class Thinned:
    track: Track
    window_ms: float
    samples: np.ndarray
    kept: np.ndarray
    sdr_db: float
    spans: list[Span]
    mnf_hz: np.ndarray
    """For each cycle, of the whole signal and of the rebuilt one."""

    @property
    def mean_rate_hz(self) -> float:
        return len(self.kept) / len(self.samples) * self.track.rate_hz

    @property
    def compression_percent(self) -> float:
        return 100 * (1 - len(self.kept) / len(self.samples))

    @property
    def correlation(self) -> float:
        enough = len(self.mnf_hz) >= 4 and self.mnf_hz.std(axis=0).all()
        return float(np.corrcoef(self.mnf_hz.T)[0, 1]) if enough else np.nan


def thin(study: Study, track: Track, window_ms: float = WINDOW_MS) -> Thinned:
    """The cycles are the review's if it has chosen some, and otherwise the bursts."""
    if track.size > LONGEST_WHOLE:
        raise AnalysisError(
            tr("Variable-rate sampling takes channels of up to 16 million samples.")
        )
    if not 2 <= window_ms <= 10_000:
        raise AnalysisError(tr("The window must be from 2 to 10000 ms."))
    spans = [burst.span for burst in track.counted()]
    if study.state.cycles:
        spans = whole_cycles(study, track)
    samples = study.counted_signal(track)
    spans = [span for span in spans if np.nan_to_num(samples[span[0] : span[1]]).any()]
    if not spans:
        raise AnalysisError(
            tr("This needs at least one burst, to set the amplitude at which every sample is kept.")
        )
    peak = spans[0][0] + int(np.nanargmax(np.abs(samples[spans[0][0] : spans[0][1]])))
    kept = kept_samples(
        samples,
        in_samples(window_ms, track.rate_hz, 2),
        peak,
        in_samples(LONGEST_STEP_MS, track.rate_hz),
    )
    rebuilt = rebuild(kept, samples[kept])
    error = float(np.nansum((samples - rebuilt) ** 2))
    sdr_db = float(10 * np.log10(np.nansum(samples**2) / error)) if error else np.inf
    measured, frequencies = [], []
    for start, stop in spans:
        study.check()
        whole, thinned = (welch(signal[start:stop], track.rate_hz) for signal in (samples, rebuilt))
        if whole and thinned:
            measured.append((start, stop))
            frequencies.append((whole.mean_hz, thinned.mean_hz))
    return Thinned(
        track, window_ms, samples, kept, sdr_db, measured, np.reshape(frequencies, (-1, 2))
    )
