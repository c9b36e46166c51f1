"""Isolated spikes: jumps of a few samples that stand far above everything around them."""

import numpy as np

from emgstudio.core.compiled import compiled
from emgstudio.core.spans import in_samples

TIMES_SURROUNDINGS = 8.0


def blunt_spikes(samples: np.ndarray, rate_hz: float) -> tuple[np.ndarray, np.ndarray]:
    """A signal without gaps with a line drawn under each spike, and where the spikes were."""
    width, reach = in_samples(3, rate_hz, 2), in_samples(25, rate_hz, 10)
    found = _find(np.ascontiguousarray(samples), width, reach, TIMES_SURROUNDINGS)
    if not len(found):
        return samples, found
    blunted = samples.copy()
    share = np.arange(1, width + 1) / (width + 1)
    line = np.outer(samples[found], 1 - share) + np.outer(samples[found + width + 1], share)
    blunted[found[:, None] + np.arange(1, width + 1)] = line
    return blunted, found + 1


@compiled
def _find(samples: np.ndarray, width: int, reach: int, times: float) -> np.ndarray:
    found = np.empty(len(samples) // reach + 1, np.int64)
    count, before, free_from = 0, 0.0, reach
    for i in range(len(samples) - reach - width - 2):
        jump = abs(samples[i + 1] - samples[i])
        if i >= free_from and jump * reach > times * before:
            after = 0.0
            for later in range(i + width + 1, i + width + 1 + reach):
                after += abs(samples[later + 1] - samples[later])
            if jump * reach > times * after and max(before, after) > 1e-9 * jump:
                found[count] = i
                count, free_from = count + 1, i + reach + 1
        before += jump - (abs(samples[i - reach + 1] - samples[i - reach]) if i >= reach else 0)
    return found[:count]
