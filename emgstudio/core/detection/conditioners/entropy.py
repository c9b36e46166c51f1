"""Sample entropy."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.cleaning.filters import across_gaps, block_mean
from emgstudio.core.detection.base import CONDITIONERS, Conditioner
from emgstudio.core.detection.shared_parameters import window
from emgstudio.core.foundation.compiled import always_compiled
from emgstudio.core.foundation.loop_arrays import Floats
from emgstudio.core.foundation.parameters import parameter
from emgstudio.core.foundation.text import phrase
from emgstudio.core.signal.spans import in_samples

HIGHEST_RATE_HZ = 2500.0  # the cost goes with the square of the rate, and EMG ends at 500 Hz


@CONDITIONERS.add
@dataclass(frozen=True)
class SampleEntropy(Conditioner):
    name, rank, power = "entropy", 45, 0
    title = phrase("Sample entropy (SPE)")
    summary = phrase("sample entropy in a moving window, with a tolerance set by the whole signal")
    reference = "Zhang & Zhou 2012"

    window_ms: float = window(50.0)
    step_ms: float = parameter(
        4.0, "Step", "How far the window moves at a time.", unit="ms", limits=(0.1, 200)
    )
    length: int = parameter(
        2, "Pattern length (m)", "How many samples are compared at once.", limits=(1, 6)
    )
    # At the published 0.25, a heartbeat or a twitch is as irregular as a contraction.
    tolerance: float = parameter(
        0.75,
        "Tolerance (r)",
        "How close samples must be to match, against the whole signal's SD.",
        unit="SD",
        limits=(0.01, 3),
        tuned=(0.15, 0.25, 0.5, 0.75, 1),
    )

    def apply(self, samples: np.ndarray, rate_hz: float) -> np.ndarray:
        if not np.isfinite(samples).any():
            return samples
        thinning = int(np.ceil(rate_hz / HIGHEST_RATE_HZ))
        width = in_samples(self.window_ms, rate_hz / thinning, self.length + 2)
        step = in_samples(self.step_ms, rate_hz / thinning)
        tolerance = self.tolerance * np.nanstd(samples)

        def entropy(filled: np.ndarray) -> np.ndarray:
            slow = block_mean(filled, thinning)
            if len(slow) < width:
                return np.zeros(len(filled))
            values = sliding_entropy(slow, width, step, self.length, float(tolerance))
            centres = (np.arange(len(values)) * step + width / 2) * thinning - 0.5
            return np.interp(np.arange(len(filled)), centres, values)

        return across_gaps(samples, entropy)


def sliding_entropy(
    samples: np.ndarray, width: int, step: int, length: int, tolerance: float
) -> np.ndarray:
    """−ln(A/B) for the windows that start at every `step`th sample.

    Where nothing matches, it is the highest value that a single match could give.
    """
    templates = width - length
    shorter, longer = _matching_pairs(np.ascontiguousarray(samples), templates, length, tolerance)[
        :, ::step
    ]
    cap = np.log(templates * (templates - 1) / 2)
    return np.where(longer > 0, np.log(np.maximum(shorter, 1) / np.maximum(longer, 1)), cap)


@always_compiled
def _matching_pairs(samples: Floats, templates: int, length: int, tolerance: float) -> np.ndarray:
    """B and A for every window. Each pair is compared once, and counted in and out as it slides."""
    count = len(samples) - length
    as_first, as_second = np.zeros((2, count), np.int32), np.zeros((2, count), np.int32)
    match = np.empty(templates, np.int32)
    for i in range(count):
        reach = min(templates - 1, count - 1 - i)
        match[:] = 1
        for k in range(length + 1):
            later, here = samples[i + 1 + k : i + 1 + k + reach], samples[i + k]
            for j in range(reach):
                match[j] &= abs(later[j] - here) <= tolerance
            if k >= length - 1:
                seconds, total = as_second[k - length + 1, i + 1 : i + 1 + reach], 0
                for j in range(reach):
                    seconds[j] += match[j]
                    total += match[j]
                as_first[k - length + 1, i] = total
    pairs = np.empty((2, count - templates + 1), np.int64)
    for row in range(2):
        pairs[row, 0] = as_second[row, :templates].sum()
        for start in range(1, pairs.shape[1]):
            entering = as_second[row, start + templates - 1]
            pairs[row, start] = pairs[row, start - 1] - as_first[row, start - 1] + entering
    return pairs
