"""Heartbeat in an EMG channel: found by shape and rhythm, and removed by subtracting a template."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.cleaning.filters import band_pass, block_mean
from emgstudio.core.foundation.deferred_scipy import scipy

SEARCH_RATE_HZ = 250.0
QRS_HALF_S = 0.08
SMOOTHED_S = 0.002
SHARP_HALF_S, WAVE_BLUR_S = 0.06, 0.008
FEWEST_BEATS = 4
PERIOD_S = (0.3, 1.7)


@dataclass(frozen=True, eq=False)
class Heartbeat:
    beats: np.ndarray
    """The sample at the centre of each QRS complex."""
    per_minute: float


def find_heartbeat(samples: np.ndarray, rate_hz: float) -> Heartbeat | None:
    """The beats in a signal without gaps, if one shape repeats at the pace of a heart."""
    step = max(1, int(rate_hz / SEARCH_RATE_HZ))
    slow_hz = rate_hz / step
    if slow_hz < 150 or len(samples) < 3 * rate_hz:
        return None
    slow = block_mean(samples, step)
    qrs_band = band_pass(slow, slow_hz, 5.0, 40.0, order=2)
    half = round(QRS_HALF_S * slow_hz)
    # Muscle has far more power than the heart at high frequencies, which tells where to look.
    muscle = scipy.ndimage.uniform_filter1d(np.diff(slow, 2, prepend=slow[:2]) ** 2, 6 * half)
    muscle = np.maximum(muscle, max(float(np.median(muscle)), 1e-12 * muscle.max(), 1e-300))
    count = max(FEWEST_BEATS, int(len(slow) / slow_hz / 4))
    power = qrs_band**2
    clearest = _tallest_peaks(power / muscle, count, PERIOD_S[0] * slow_hz, half)
    if len(clearest) < FEWEST_BEATS:
        return None
    shapes = _around(qrs_band, clearest, half, half)
    usual_sign = np.sign(np.sign(shapes[:, half]).sum() + 0.5)
    template = np.median(shapes[np.sign(shapes[:, half]) == usual_sign], axis=0)
    energy = template @ template
    # It has to be three times the median power, which counting tells sooner than sorting.
    if not energy > 0 or 2 * np.count_nonzero(power > energy / len(template) / 3) > len(power):
        return None

    gain = np.correlate(qrs_band, template, "same") / energy
    beats = scipy.signal.find_peaks(gain, 0.5, distance=PERIOD_S[0] * slow_hz)[0]
    beats = beats[(beats >= half) & (beats < len(slow) - half) & (gain[beats] < 2)]
    shapes = _around(qrs_band, beats, half, half)
    likeness = gain[beats] * np.sqrt(energy / np.einsum("ij,ij->i", shapes, shapes))
    sure = beats[likeness > 0.85]
    period = _steady_period(sure, slow_hz, len(slow))
    if period is None:
        return None
    beats = _with_hidden_beats(sure, beats[(likeness > 0.5) & (likeness <= 0.85)], period)
    return Heartbeat(_aligned(gain, beats, step), 60 * slow_hz / period)


def _tallest_peaks(values: np.ndarray, count: int, distance: float, margin: int) -> np.ndarray:
    """Tallest first. A low peak never displaces a tall one, so most need not be sorted."""
    for height in (np.quantile(values[:: len(values) // 5000 + 1], 0.95), None):
        peaks = scipy.signal.find_peaks(values, height, distance=distance)[0]
        peaks = peaks[(peaks >= margin) & (peaks < len(values) - margin)]
        if len(peaks) >= count:
            break
    return peaks[np.argsort(-values[peaks])[:count]]


def heartbeat_waveform(
    samples: np.ndarray, rate_hz: float, heartbeat: Heartbeat, smooth_waves: bool = False
) -> np.ndarray:
    """The heart's share of the signal: the mean beat, fitted in size and time to each beat.

    The mean of few beats still holds some muscle, which subtracting it would copy into the rest.
    `smooth_waves` takes that out of all but the QRS complex.
    """
    period = 60 * rate_hz / heartbeat.per_minute
    before, after = (round(min(s * rate_hz, p * period)) for s, p in ((0.25, 0.35), (0.42, 0.55)))
    padded = np.pad(samples, (before, after), mode="edge")
    waveform = np.zeros(len(padded))
    # A template for every few minutes follows changes of posture, and bounds the memory used.
    for beats in np.array_split(heartbeat.beats, -(-len(heartbeat.beats) // 200)):
        shapes = _around(padded, beats + before, before, after)
        fitted = _fitted_beats(shapes, before, rate_hz, smooth_waves)
        for beat, shape in zip(beats.tolist(), fitted, strict=True):
            waveform[beat : beat + len(shape)] += shape
    return waveform[before : before + len(samples)]


def _fitted_beats(
    shapes: np.ndarray, centre: int, rate_hz: float, smooth_waves: bool
) -> np.ndarray:
    roughness = np.mean(np.diff(shapes, axis=1) ** 2, axis=1)
    weights = 1 / np.maximum(roughness, max(np.quantile(roughness, 0.25), 1e-300))
    template = weights @ shapes / weights.sum()
    if smooth_waves:
        slow = scipy.ndimage.gaussian_filter1d(template, WAVE_BLUR_S * rate_hz)
        from_peak_s = (np.arange(len(template)) - centre) / rate_hz
        template = slow + (template - slow) * np.exp(-((from_peak_s / SHARP_HALF_S) ** 4))
    edge = max(1, round(0.02 * rate_hz))
    template -= np.linspace(template[:edge].mean(), template[-edge:].mean(), len(template))
    template *= scipy.signal.windows.tukey(len(template), 0.15)

    half = min(centre, round(QRS_HALF_S * rate_hz))
    qrs = slice(centre - half, centre + half + 1)
    # Adding some of its slope and curvature shifts a beat by part of a sample, and sharpens it.
    # They are taken of a smoothed beat, and near its peak only, since they magnify noise.
    smooth = scipy.ndimage.gaussian_filter1d(template, SMOOTHED_S * rate_hz)
    near = np.zeros(len(template))
    near[qrs] = scipy.signal.windows.tukey(2 * half + 1, 0.3)
    parts = np.array([template, near * np.gradient(smooth), near * np.pad(np.diff(smooth, 2), 1)])
    basis = np.column_stack((parts[:, qrs].T, np.vander(np.linspace(-1, 1, 2 * half + 1), 2)))
    changes = (shapes[:, qrs] - template[qrs]) @ np.linalg.pinv(basis)[:3].T
    changes[:, 0] = changes[:, 0].clip(-0.5, 1)
    # Under a burst the fit would take muscle for heart, so there the mean beat is used.
    trust = np.minimum(1, 4 * weights / weights.max())
    return template + (trust[:, None] * changes) @ parts


def _around(values: np.ndarray, centres: np.ndarray, before: int, after: int) -> np.ndarray:
    return values[centres[:, None] + np.arange(-before, after + 1)]


def _steady_period(beats: np.ndarray, rate_hz: float, size: int) -> float | None:
    if len(beats) < FEWEST_BEATS:
        return None
    intervals = np.diff(beats)
    period = float(np.quantile(intervals, 0.3))  # longer ones span beats hidden by bursts
    steady = np.count_nonzero(np.abs(intervals / period - 1) < 0.2)
    plausible = PERIOD_S[0] * 1.15 < period / rate_hz < PERIOD_S[1]
    if plausible and steady >= max(FEWEST_BEATS - 1, 0.4 * len(intervals), 0.15 * size / period):
        return float(np.median(intervals[np.abs(intervals / period - 1) < 0.3]))
    return None


def _with_hidden_beats(sure: np.ndarray, maybe: np.ndarray, period: float) -> np.ndarray:
    """Add the less clear beats that fall where the rhythm leaves room for one."""
    fenced = np.r_[-np.inf, sure, np.inf]
    following = np.searchsorted(fenced, maybe)
    room = np.minimum(maybe - fenced[following - 1], fenced[following] - maybe)
    return np.union1d(sure, maybe[room > 0.7 * period])


def _aligned(gain: np.ndarray, beats: np.ndarray, step: int) -> np.ndarray:
    """The peaks of `gain` at the full rate, by a parabola through each."""
    left, top, right = gain[beats - 1], gain[beats], gain[beats + 1]
    shift = 0.5 * (left - right) / np.minimum(left - 2 * top + right, -1e-12)
    return np.round((beats + shift) * step + (step - 1) / 2).astype(np.int64)
