"""The amplitude and frequency of a stretch of cleaned signal."""

import math
from typing import NamedTuple

import numpy as np

from emgstudio.core.signal.spans import Span, in_samples
from emgstudio.core.study.spectrum import welch

CUT_OFF_MS = 20


class Measures(NamedTuple):
    """NaN stands for a measure that the stretch is too short or too empty to give."""

    peak: float = math.nan
    rms: float = math.nan
    mean_rectified: float = math.nan
    iemg: float = math.nan
    variance: float = math.nan
    mnf_hz: float = math.nan
    mdf_hz: float = math.nan
    dimitrov: float = math.nan
    missing: int = 0
    cut_off: bool = False

    def without_frequencies(self) -> "Measures":
        return self._replace(mnf_hz=math.nan, mdf_hz=math.nan, dimitrov=math.nan)


def measure(samples: np.ndarray, rate_hz: float, band_hz: tuple[float, float]) -> Measures:
    """Missing samples are left out: they add nothing to the area, and do not lower the means."""
    known = np.isfinite(samples)
    values = (samples if known.all() else samples[known]).astype(float, copy=False)
    count = len(values)
    if not count:
        return Measures(missing=len(samples))
    rectified = np.abs(values)
    area, energy, total = float(rectified.sum()), float(values @ values), float(values.sum())
    spectrum = welch(samples, rate_hz)
    return Measures(
        peak=float(rectified.max()),
        rms=math.sqrt(energy / count),
        mean_rectified=area / count,
        iemg=area / rate_hz,
        variance=max(energy - total**2 / count, 0) / (count - 1) if count > 1 else math.nan,
        mnf_hz=spectrum.mean_hz if spectrum else math.nan,
        mdf_hz=spectrum.median_hz if spectrum else math.nan,
        dimitrov=spectrum.dimitrov(band_hz) if spectrum else math.nan,
        missing=len(samples) - count,
    )


def is_cut_off(samples: np.ndarray, span: Span, rate_hz: float) -> bool:
    """Whether a span meets an end of the signal or a gap, so that its true edge is unknown."""
    margin = in_samples(CUT_OFF_MS, rate_hz)
    if span[0] < margin or span[1] > len(samples) - margin:
        return True
    return any(math.isnan(samples[index]) for index in (span[0] - margin, span[1] + margin - 1))


def measure_burst(
    samples: np.ndarray, span: Span, rate_hz: float, band_hz: tuple[float, float]
) -> Measures:
    measures = measure(samples[span[0] : span[1]], rate_hz, band_hz)
    return measures._replace(cut_off=is_cut_off(samples, span, rate_hz))
