"""Event-related desynchronisation: the drop in alpha power around movement onsets."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.analysis.statistics import FALSE_FINDINGS, t_quantile
from emgstudio.core.lazy import scipy

EPOCH_S, REST_S, MOVING_S = (-3.0, 4.0), (-3.0, -2.0), (-0.5, 0.5)
CURVE_RATE_HZ, SMOOTHING_S = 50.0, 0.25
FEWEST_MOVEMENTS = 10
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


def _during(span_s: tuple[float, float]) -> np.ndarray:
    return (span_s[0] <= TIMES_S) & (span_s[1] >= TIMES_S)


def erd(powers: np.ndarray) -> Erd:
    """From alpha power at `TIMES_S`, a row for each epoch."""
    count = len(powers)
    rest = powers[:, _during(REST_S)].mean(axis=1)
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
    percent = float(curve[_during(MOVING_S)].mean())
    p_value = float(scipy.special.stdtr(count - 1, t))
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
    fitted = MOVING_S[1] >= TIMES_S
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
