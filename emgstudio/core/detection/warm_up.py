"""Paying for imports before anyone is waiting for them.

It compiles nothing: that would hold the interpreter for seconds, while the first file is opened.
"""

import numpy as np

from emgstudio.core.detection.auto.detector import find


def warm_up() -> None:
    find(
        np.random.default_rng(0).standard_normal(4000) * np.repeat([1, 10, 1, 1], 1000), 1000.0, 1.0
    )
