"""Paying for imports and compilation before anyone is waiting for them."""

import numpy as np

from emgstudio.core.detection.auto.detector import find


def warm_up() -> None:
    samples = np.random.default_rng(0).standard_normal(4000) * np.repeat([1, 10, 1, 1], 1000)
    samples[500] = 100  # a spike has loops of its own
    find(samples, 1000.0, 1.0)
