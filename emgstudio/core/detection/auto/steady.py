"""A channel that never switches on and off: one long hold, or nothing but noise."""

import numpy as np

from emgstudio.core.detection.auto.contour import DB_PER_LOG, Contour
from emgstudio.core.detection.auto.hills import Hills
from emgstudio.core.detection.auto.prepare import Prepared

# The fainter the contractions, the more times they must exceed the unrest between them.
OVER_REST_DB, TIMES_UNREST = (5.0, 6.5, 10.0), (7.0, 3.7, 0.0)
SWELL_DB = 6.0  # a hold swells and fades by this much
SLOW_HZ, MUSCLE_HZ, FAST_HZ = (8, 16), (35, 100), (300, 400)
OVER_SLOW, OVER_FAST, OF_HUM = 1.5, 6.0, 0.2
LONGEST_STUDIED_S = 10.0


def switches(
    contour: Contour, found: Hills, weight: np.ndarray, is_muscle: bool, strictness: float
) -> bool:
    """Whether the contractions found are an on/off pattern, and not the wandering of one level."""
    if not len(weight):
        return False
    strictness = min(strictness, 1)  # asking for fewer bursts does not make a pattern a hold
    over_rest_db = np.average(found.over_rest_db, weights=weight)
    if len(weight) < 3 and over_rest_db < SWELL_DB * strictness and is_muscle:
        return False
    # Only what lies below the rest level is surely no contraction.
    below_db = DB_PER_LOG * np.log(np.minimum(contour.levels / contour.rest, 1))
    spans_s = np.diff(contour.bounds_s) * (below_db < 0)
    unrest_db = np.sqrt(below_db**2 @ spans_s / (spans_s.sum() + 1e-9))
    needed = np.interp(over_rest_db, OVER_REST_DB, TIMES_UNREST) * strictness
    return bool(over_rest_db >= needed * unrest_db)


def sounds_like_muscle(prepared: Prepared) -> bool:
    """Whether the spectrum has a muscle's hump. That of noise is flat, or falls from the start."""
    rate_hz, size = prepared.rate_hz, round(prepared.rate_hz / 4)
    if rate_hz < 2 * FAST_HZ[1] or len(prepared.samples) < 4 * size:
        return False
    windows, gaps = (
        values[: len(values) // size * size].reshape(-1, size)
        for values in (prepared.samples, prepared.missing)
    )
    every = int(len(prepared.samples) / rate_hz / LONGEST_STUDIED_S) + 1
    windows = windows[::every][~gaps[::every].any(axis=1)]
    if not len(windows):
        return False
    window, hz = np.hanning(size), np.fft.rfftfreq(size, 1 / rate_hz)
    spectra = np.abs(np.fft.rfft((windows - windows.mean(axis=1, keepdims=True)) * window)) ** 2
    spectra *= 2 / (rate_hz * window @ window)
    slow, muscle, fast = (
        np.median(spectra[:, (hz >= low) & (hz <= high)])
        for low, high in (SLOW_HZ, MUSCLE_HZ, FAST_HZ)
    )
    # What is left under loud hum is shaped by its removal, and has no spectrum to go by.
    is_known = muscle * MUSCLE_HZ[1] > OF_HUM * prepared.hum_power
    return bool(is_known and muscle > OVER_SLOW * slow and muscle > OVER_FAST * fast)
