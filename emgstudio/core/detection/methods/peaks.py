"""MTD1 and MTD2: segments of one length around the peaks of every channel."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from emgstudio.core.cleaning.filters import moving_mean
from emgstudio.core.cleaning.steps import Cleaned
from emgstudio.core.detection.base import METHODS
from emgstudio.core.detection.joint import JointMethod, Segments, rectified_on_grid, scaled_to_one
from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.core.foundation.parameters import parameter
from emgstudio.core.foundation.text import phrase
from emgstudio.core.signal.spans import as_spans, in_samples


@dataclass(frozen=True)
class AroundPeaks(JointMethod):
    length_ms: float = parameter(
        1500.0,
        "Segment length (l)",
        "Every segment is this long, and peaks are at least this far apart.",
        unit="ms",
        limits=(20, 120000),
        tuned=(250, 400, 600, 800, 1000, 1250, 1500, 2000, 2500, 3000, 4000, 6000),
    )

    def peaks(self, rectified: np.ndarray, rate_hz: float, apart: int) -> np.ndarray:
        raise NotImplementedError

    def segment(self, signals: Sequence[Cleaned], rate_hz: float, size: int) -> Segments:
        length = in_samples(self.length_ms, rate_hz)
        found = [self.peaks(rectified_on_grid(s, rate_hz, size), rate_hz, length) for s in signals]
        centres = np.round(cluster(found)).astype(int)
        spans = np.column_stack((centres - length // 2, centres - length // 2 + length))
        # Cluster centres can be closer than the length; neighbours then share what is between.
        middles = (centres[1:] + centres[:-1]) // 2
        spans[1:, 0], spans[:-1, 1] = (
            np.maximum(spans[1:, 0], middles),
            np.minimum(spans[:-1, 1], middles),
        )
        return Segments(as_spans(spans.clip(0, size)))


def cluster(peaks: list[np.ndarray]) -> np.ndarray:
    """k-means in time. Starting from the channel with the most peaks makes it deterministic."""
    centres = max(peaks, key=len).astype(float)
    every = np.sort(np.concatenate(peaks))
    for _ in range(100 if len(centres) else 0):
        nearest = np.searchsorted((centres[1:] + centres[:-1]) / 2, every)
        counts = np.bincount(nearest, minlength=len(centres))
        totals = np.bincount(nearest, every, minlength=len(centres))
        moved = np.where(counts > 0, totals / np.maximum(counts, 1), centres)
        if np.array_equal(moved, centres):
            break
        centres = moved
    return centres


@METHODS.add
@dataclass(frozen=True)
class IterativePeaks(AroundPeaks):
    name, rank = "mtd1", 60
    title = phrase("Iterative peaks (MTD1)")
    summary = phrase(
        "a level is lowered until the expected number of peaks is above it, and the channels' "
        "peaks are clustered"
    )
    reference = "Chauvet 2001; Cunha 2015"

    expected: int = parameter(
        0,
        "Expected movements",
        "The search stops at this many. With 0 it goes down to the floor.",
        limits=(0, 100000),
    )
    factor: float = parameter(
        0.9,
        "Lower by factor (q)",
        "The level is multiplied by this at each step.",
        limits=(0.1, 0.99),
    )
    floor_percent: float = parameter(
        35.0,
        "Floor",
        "The lowest level that is tried, as a share of the maximum.",
        unit="%",
        limits=(0.1, 100),
        tuned=(10, 15, 20, 27, 35, 45, 60, 75),
    )

    def peaks(self, rectified: np.ndarray, rate_hz: float, apart: int) -> np.ndarray:
        scaled = scaled_to_one(rectified)
        floor = self.floor_percent / 100
        # Higher peaks push lower ones aside whatever the level, so one search serves every level.
        peaks = scipy.signal.find_peaks(scaled, floor, distance=apart)[0]
        level = 1.0
        while level * self.factor >= floor and not 0 < self.expected <= np.count_nonzero(
            scaled[peaks] > level
        ):
            level *= self.factor
        return peaks[scaled[peaks] > level]


@METHODS.add
@dataclass(frozen=True)
class OnePassPeaks(AroundPeaks):
    name, rank = "mtd2", 61
    title = phrase("One-pass peaks (MTD2)")
    summary = phrase(
        "a level is set from each channel's mean and maximum, and the peaks above it are clustered"
    )
    reference = "Katsis 2006; Cunha 2015"

    average_ms: float = parameter(
        32.0,
        "Average over",
        "The rectified signal is averaged over this long.",
        unit="ms",
        limits=(1, 2000),
    )
    ratio: float = parameter(
        30.0,
        "Peaky above (A)",
        "A maximum over this many times the mean makes the level follow the mean.",
        limits=(1, 1000),
    )
    times_mean: float = parameter(
        5.0,
        "Times the mean (B)",
        "The level for a peaky channel.",
        limits=(0.1, 100),
        tuned=(2, 3, 5, 8, 12),
    )
    divisor: float = parameter(
        5.0,
        "Maximum over (C)",
        "The level for any other channel.",
        limits=(1, 100),
        tuned=(1.5, 2, 3, 5, 8),
    )

    def peaks(self, rectified: np.ndarray, rate_hz: float, apart: int) -> np.ndarray:
        smooth = moving_mean(rectified, in_samples(self.average_ms, rate_hz))
        mean, top = smooth.mean(), smooth.max()
        level = self.times_mean * mean if top > self.ratio * mean else top / self.divisor
        return scipy.signal.find_peaks(smooth, np.nextafter(level, np.inf), distance=apart)[0]
