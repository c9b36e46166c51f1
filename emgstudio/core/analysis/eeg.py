"""EEG around movement onsets: the drop in alpha power, and coherence with the muscle."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.analysis.statistics import t_quantile
from emgstudio.core.cleaning.filters import band_pass, moving_mean
from emgstudio.core.errors import AnalysisError
from emgstudio.core.lazy import scipy
from emgstudio.core.recording import Channel
from emgstudio.core.spans import bridge
from emgstudio.core.study import Study
from emgstudio.core.text import phrase, tr
from emgstudio.core.tracks import Track

EPOCH_S, REST_S, MOVING_S = (-3.0, 4.0), (-3.0, -2.0), (-0.5, 0.5)
ALPHA_HZ, EEG_HZ, EMG_HZ, TESTED_HZ = (8.0, 12.0), (8.0, 30.0), (13.0, 100.0), (7.5, 44.0)
BANDS_HZ = {
    phrase("alpha"): (7.5, 13.0),
    phrase("beta"): (13.0, 30.0),
    phrase("low gamma"): (30.0, 44.0),
}
COMMON_RATE_HZ, WINDOW = 500.0, 256
CURVE_RATE_HZ, SMOOTHING_S, FILTER_MARGIN_S = 50.0, 0.25, 1.5
FEWEST_MOVEMENTS = 10
# Two questions are asked of the same data, so each gets half of the 5% of false findings.
FALSE_FINDINGS = 0.025
RAMPS_S = (0.0, 0.5, 1.0)
TIMES_S = (
    np.arange(round(EPOCH_S[0] * CURVE_RATE_HZ), round(EPOCH_S[1] * CURVE_RATE_HZ) + 1)
    / CURVE_RATE_HZ
)


@dataclass(frozen=True, eq=False)
class Erd:
    curve_percent: np.ndarray
    margin_percent: np.ndarray
    """Half the width of the 95% interval of the mean, at each of `TIMES_S`."""
    percent: float
    """The mean change from 0.5 s before the onset to 0.5 s after."""
    p_value: float
    lead_s: float | None = None
    lead_interval_s: tuple[float, float] | None = None


@dataclass(frozen=True, eq=False)
class Coherence:
    frequency_hz: np.ndarray
    values: np.ndarray
    segments: int
    limit: float
    """Allowing for every frequency that is tested."""
    single_limit: float
    """The textbook 95% limit, which holds for one frequency chosen beforehand."""
    tested: np.ndarray

    @property
    def above(self) -> np.ndarray:
        return self.tested & (self.values > self.limit)

    @property
    def peak_hz(self) -> float | None:
        return (
            float(self.frequency_hz[np.argmax(self.values * self.above)])
            if self.above.any()
            else None
        )

    @property
    def bands(self) -> list[str]:
        found = self.frequency_hz[self.above]
        return [
            name
            for name, (low, high) in BANDS_HZ.items()
            if ((found >= low) & (found < high)).any()
        ]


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
    bursts, aside = emg.counted(), dict.fromkeys(("incomplete", "crowded", "outlying"), 0)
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
    return EegResult(
        len(bursts), int(usual.sum()), aside, erd(np.array(powers)[usual]), coherence(pairs, top_hz)
    )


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


def _during(span_s: tuple[float, float]) -> np.ndarray:
    return (span_s[0] <= TIMES_S) & (span_s[1] >= TIMES_S)


def erd(powers: np.ndarray) -> Erd:
    """From alpha power at `TIMES_S`, a row for each epoch."""
    count, rest = len(powers), powers[:, _during(REST_S)].mean(axis=1)
    relative = powers / rest.mean()
    curve = 100 * (relative.mean(axis=0) - 1)
    if count < 2:
        return Erd(
            curve, np.full(len(curve), np.nan), float(curve[_during(MOVING_S)].mean()), np.nan
        )
    margin = 100 * t_quantile(count - 1) * relative.std(axis=0, ddof=1) / np.sqrt(count)
    # One test, on a window fixed beforehand: searching the curve for a dip would always find one.
    changes = np.log(powers[:, _during(MOVING_S)].mean(axis=1) / rest)
    t = changes.mean() / max(changes.std(ddof=1) / np.sqrt(count), 1e-12)
    percent, p_value = (
        float(curve[_during(MOVING_S)].mean()),
        float(scipy.special.stdtr(count - 1, t)),
    )
    if count < FEWEST_MOVEMENTS or p_value >= FALSE_FINDINGS or percent >= 0:
        return Erd(curve, margin, percent, p_value)
    draws = np.random.default_rng(0).multinomial(count, np.full(count, 1 / count), 500) / count
    leads_s = _leads_s(
        np.vstack((relative.mean(axis=0), draws @ relative)),
        float((margin[_during(REST_S)].mean() / 200) ** 2),
    )
    low, high = np.quantile(leads_s[1:], [0.025, 0.975]).tolist()
    return Erd(
        curve,
        margin,
        percent,
        p_value,
        float(leads_s[0]),
        (min(low, leads_s[0]), max(high, leads_s[0])),
    )


def _leads_s(curves: np.ndarray, variance: float) -> np.ndarray:
    """When each curve's drop starts, before the onset.

    The fitted drop is blurred just as the filter and the smoothing blur a real one, so the blur,
    which reaches back in time, is no part of the lead.
    """
    fitted, starts_s = MOVING_S[1] >= TIMES_S, np.arange(-2.4, 0.31, 0.02)
    blur = np.hypot(SMOOTHING_S / np.sqrt(12), 0.08) * CURVE_RATE_HZ
    shapes = np.array(
        [
            np.clip((TIMES_S - start_s) / max(ramp_s, 1e-6), 0, 1)
            for ramp_s in RAMPS_S
            for start_s in starts_s
        ]
    )
    shapes = scipy.ndimage.gaussian_filter1d(shapes, blur, axis=1, mode="nearest")[:, fitted]
    shapes -= shapes.mean(axis=1, keepdims=True)
    explained = np.minimum(curves[:, fitted] @ shapes.T, 0) ** 2 / np.einsum(
        "ij,ij->i", shapes, shapes
    )
    # A slow fall has to fit clearly better than a sudden one, since it moves the start so far.
    explained[:, len(starts_s) :] -= 6 * variance * 0.35 * CURVE_RATE_HZ
    return np.round(-starts_s[explained.argmax(axis=1) % len(starts_s)], 3)


def coherence(
    pairs: list[tuple[np.ndarray, np.ndarray]], top_hz: float = TESTED_HZ[1]
) -> Coherence | None:
    """Squared coherence from spectra pooled over stretches at 500 Hz.

    The windows do not overlap, so they are independent, as the confidence limit assumes.
    """
    cut = [
        np.array(pair)[:, : len(pair[0]) // WINDOW * WINDOW].reshape(2, -1, WINDOW)
        for pair in pairs
    ]
    windows = np.concatenate(cut, axis=1)
    windows = windows[:, np.isfinite(windows).all(axis=(0, 2))]
    count = windows.shape[1]
    if count < 2:
        return None
    x, y = np.fft.rfft(
        (windows - windows.mean(axis=2, keepdims=True)) * scipy.signal.get_window("hann", WINDOW)
    )
    values = np.abs((x.conj() * y).sum(axis=0)) ** 2 / np.maximum(
        (np.abs(x) ** 2).sum(axis=0) * (np.abs(y) ** 2).sum(axis=0), 1e-300
    )
    frequency_hz = np.fft.rfftfreq(WINDOW, 1 / COMMON_RATE_HZ)
    tested = (frequency_hz >= TESTED_HZ[0]) & (frequency_hz <= min(TESTED_HZ[1], top_hz))
    each = 1 - (1 - FALSE_FINDINGS) ** (1 / max(1, tested.sum()))
    return Coherence(
        frequency_hz,
        values,
        count,
        float(1 - each ** (1 / (count - 1))),
        1 - 0.05 ** (1 / (count - 1)),
        tested,
    )
