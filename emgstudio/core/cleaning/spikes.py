"""Isolated spikes: jumps of a few samples that stand far above everything around them."""

import numpy as np

from emgstudio.core.compiled import compiled
from emgstudio.core.spans import in_samples

TIMES_SURROUNDINGS = 8.0


def blunt_spikes(samples: np.ndarray, rate_hz: float) -> tuple[np.ndarray, np.ndarray]:
    """A signal without gaps with a line drawn under each spike, and where the spikes were."""
    width, reach = in_samples(3, rate_hz, 2), in_samples(25, rate_hz, 10)
    found = _find(np.abs(np.diff(samples)), width, reach, TIMES_SURROUNDINGS)
    if not len(found):
        return samples, found
    blunted = samples.copy()
    share = np.arange(1, width + 1) / (width + 1)
    line = np.outer(samples[found], 1 - share) + np.outer(samples[found + width + 1], share)
    blunted[found[:, None] + np.arange(1, width + 1)] = line
    return blunted, found + 1


@compiled
def _find(jumps: np.ndarray, width: int, reach: int, times: float) -> np.ndarray:
    total = np.zeros(len(jumps) + 1)
    for i in range(len(jumps)):
        total[i + 1] = total[i] + jumps[i]
    found = np.empty(len(jumps) // reach + 1, np.int64)
    count, i = 0, reach
    while i < len(jumps) - reach - width - 1:
        before = total[i] - total[i - reach]
        after = total[i + width + 1 + reach] - total[i + width + 1]
        around = max(before, after) / reach
        if around > 0 and jumps[i] > times * around:
            found[count] = i
            count += 1
            i += reach
        i += 1
    return found[:count]
