"""EEG around movement onsets: choosing the epochs, and putting both questions to them."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.analysis.coherence import COMMON_RATE_HZ, Coherence, coherence
from emgstudio.core.analysis.erd import EPOCH_S, FEWEST_MOVEMENTS, SMOOTHING_S, TIMES_S, Erd, erd
from emgstudio.core.cleaning.filters import band_pass, moving_mean
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.recording import Channel
from emgstudio.core.signal.spans import bridge
from emgstudio.core.study.study import Study

ALPHA_HZ, EEG_HZ, EMG_HZ = (8.0, 12.0), (8.0, 30.0), (13.0, 100.0)
FILTER_MARGIN_S = 1.5


@dataclass(frozen=True, eq=False)
class EegResult:
    movements: int
    used: int
    set_aside: dict[str, int]
    """How many epochs were left out, by reason."""
    erd: Erd | None
    coherence: Coherence | None

    @property
    def is_enough(self) -> bool:
        return self.used >= FEWEST_MOVEMENTS


def analyse_eeg(study: Study, eeg: Track, emg: Track, rectify: bool = False) -> EegResult:
    """Only the two channels are read, and of them only the epochs."""
    if eeg.key == emg.key or eeg.rate_hz < 2.5 * EEG_HZ[1]:
        raise AnalysisError(tr("Choose an EEG channel, sampled at 75 Hz or more, and a muscle."))
    brain, muscle = study.channel(eeg), study.channel(emg)
    bursts = emg.counted()
    aside = dict.fromkeys(("incomplete", "crowded", "outlying"), 0)
    onsets_s, powers, peaks = [], [], []
    for before, burst in zip([None, *bursts], bursts, strict=False):
        study.check()
        onset_s = burst.start / emg.rate_hz
        start_s, stop_s = onset_s + EPOCH_S[0], onset_s + EPOCH_S[1]
        excluded = any(
            a / t.rate_hz < stop_s and b / t.rate_hz > start_s
            for t in (eeg, emg)
            for a, b in t.excluded
        )
        power = _filtered(brain, ALPHA_HZ, onset_s + TIMES_S, squared=True)
        if excluded or not np.isfinite(power).all() or not power.all():
            aside["incomplete"] += 1
        elif before and before.stop / emg.rate_hz > start_s:
            aside["crowded"] += 1
        else:
            onsets_s.append(onset_s)
            powers.append(power)
            peaks.append(np.abs(_filtered(brain, (1.0, 30.0), onset_s + TIMES_S)).max())
    if not powers:
        return EegResult(len(bursts), 0, aside, None, None)
    usual = _is_usual(np.log(np.mean(powers, axis=1))) & _is_usual(np.log(peaks))
    aside["outlying"] = int((~usual).sum())
    epochs_s = bridge(
        np.array(onsets_s)[usual, None] + np.array(EPOCH_S), 0
    )  # no sample counts twice
    pairs = []
    for start_s, stop_s in epochs_s.tolist():
        study.check()
        times_s = np.arange(start_s, stop_s, 1 / COMMON_RATE_HZ)
        pairs.append(
            (
                _filtered(brain, EEG_HZ, times_s),
                _filtered(muscle, EMG_HZ, times_s, rectified=rectify),
            )
        )
    top_hz = 0.4 * min(eeg.rate_hz, emg.rate_hz)
    movement_s = float(np.median([burst.stop - burst.start for burst in bursts])) / emg.rate_hz
    drop = erd(np.array(powers)[usual], movement_s)
    return EegResult(len(bursts), int(usual.sum()), aside, drop, coherence(pairs, top_hz))


def _filtered(
    channel: Channel,
    band_hz: tuple[float, float],
    times_s: np.ndarray,
    squared: bool = False,
    rectified: bool = False,
) -> np.ndarray:
    """The band-passed signal, or its smoothed power, at `times_s`; NaN outside the recording."""
    first = max(0, round((times_s[0] - FILTER_MARGIN_S) * channel.rate_hz))
    samples = channel.part(first, round((times_s[-1] + FILTER_MARGIN_S) * channel.rate_hz))
    if len(samples) < 32:
        return np.full(len(times_s), np.nan)
    if rectified:
        samples = np.abs(band_pass(samples, channel.rate_hz, 20.0, 450.0))
    samples = band_pass(samples, channel.rate_hz, *band_hz)
    if squared:
        samples = moving_mean(samples**2, round(SMOOTHING_S * channel.rate_hz) | 1)
    return np.interp(
        times_s * channel.rate_hz - first, np.arange(len(samples)), samples, np.nan, np.nan
    )


def _is_usual(values: np.ndarray) -> np.ndarray:
    excess = values - np.median(values)
    return excess <= max(3.5 * 1.4826 * float(np.median(np.abs(excess))), 0.5)
