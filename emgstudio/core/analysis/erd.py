"""Event-related desynchronisation: the drop in alpha power around movement onsets."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.analysis.statistics import FALSE_FINDINGS, t_quantile
from emgstudio.core.foundation.deferred_scipy import scipy

EPOCH_S, REST_S, ONSET_S = (-3.0, 4.0), (-3.0, -2.0), (-0.5, 0.5)
CURVE_RATE_HZ, SMOOTHING_S = 50.0, 0.25
FEWEST_MOVEMENTS = 10
SIGN_FLIPS = 9999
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
    """For a drop in any of the windows tested, allowing for there being several."""
    drop_s: tuple[float, float] | None = None
    """The window with the clearest drop, if that is significant."""
    lead_s: float | None = None
    lead_interval_s: tuple[float, float] | None = None

    def percent_during(self, span_s: tuple[float, float]) -> float:
        return float(self.curve_percent[_during(span_s)].mean())


def _during(span_s: tuple[float, float]) -> np.ndarray:
    return (span_s[0] <= TIMES_S) & (span_s[1] >= TIMES_S)


def erd(powers: np.ndarray, movement_s: float = 1.0) -> Erd:
    """From alpha power at `TIMES_S`, a row for each epoch, and how long a movement usually is."""
    count = len(powers)
    rest = powers[:, _during(REST_S)].mean(axis=1)
    relative = powers / rest.mean()
    curve = 100 * (relative.mean(axis=0) - 1)
    percent = float(curve[_during(ONSET_S)].mean())
    if count < 2:
        return Erd(curve, np.full(len(curve), np.nan), percent, np.nan)
    margin = 100 * t_quantile(count - 1) * relative.std(axis=0, ddof=1) / np.sqrt(count)
    # The windows are fixed without a look at the EEG: a search for a dip would always find one.
    seconds = min(round(movement_s), EPOCH_S[1])
    windows_s = [ONSET_S, (0.0, 1.0), *([(0.0, float(seconds))] if seconds > 1 else [])]
    changes = np.column_stack([_log_power(powers, w) - np.log(rest) for w in windows_s])
    t, p_value = _lowest_t_test(changes)
    drop_s = windows_s[int(t.argmin())]
    if count < FEWEST_MOVEMENTS or p_value >= FALSE_FINDINGS or curve[_during(drop_s)].mean() >= 0:
        return Erd(curve, margin, percent, p_value)
    # The start is fitted around the onset, so without a drop there it would be fitted to noise.
    if scipy.special.stdtr(count - 1, t[0]) >= FALSE_FINDINGS or percent >= 0:
        return Erd(curve, margin, percent, p_value, drop_s)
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
        drop_s,
        float(leads_s[0]),
        (min(low, leads_s[0]), max(high, leads_s[0])),
    )


def _log_power(powers: np.ndarray, span_s: tuple[float, float]) -> np.ndarray:
    """Second by second, like the rest: the log of a longer mean is higher with no change at all."""
    seconds = (_during((start_s, start_s + 1)) for start_s in np.arange(*span_s).tolist())
    return np.asarray(np.mean([np.log(powers[:, one].mean(axis=1)) for one in seconds], axis=0))


def _lowest_t_test(changes: np.ndarray) -> tuple[np.ndarray, float]:
    """Each column's t, and the chance of so low a lowest t if nothing changes.

    Flipping the signs of whole epochs keeps the likeness of windows that overlap and share their
    rest, so several cost less than they would by Bonferroni's rule.
    """
    count = len(changes)
    signs = np.random.default_rng(0).choice([-1.0, 1.0], (SIGN_FLIPS + 1, count))
    signs[0] = 1
    means = signs @ changes / count
    variances = ((changes**2).mean(axis=0) - means**2) / (count - 1)
    t = means / np.sqrt(np.maximum(variances, 1e-24))
    lowest = t.min(axis=1)
    return t[0], float(np.mean(lowest <= lowest[0] + 1e-9))


def _leads_s(curves: np.ndarray, variance: float) -> np.ndarray:
    """When each curve's drop starts, before the onset.

    The fitted drop is blurred just as the filter and the smoothing blur a real one, so the blur,
    which reaches back in time, is no part of the lead.
    """
    fitted = ONSET_S[1] >= TIMES_S
    starts_s = np.arange(-2.4, 0.31, 0.02)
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
