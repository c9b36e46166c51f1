"""The moving windows of `scipy.ndimage` that every detection needs, without importing it.

That import brings SciPy's special functions and NumPy's build and test tools along. These give
SciPy's numbers, through its own compiled loops, and ask SciPy for anything but the usual arguments.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from emgstudio.core.foundation.stand_in import Load, StandIn, kernel, or_scipys

MODES = {"nearest": 0, "reflect": 2, "mirror": 3, "constant": 4}  # as those loops number them


class LightNdimage(StandIn):
    _module = "scipy.ndimage"

    def __init__(self, load: Load) -> None:
        super().__init__(load)
        self._loops = kernel("scipy.ndimage._nd_image")
        self._rank = kernel("scipy.ndimage._rank_filter_1d").rank_filter
        # The loops are private to SciPy, so a new release may change what they take or give.
        row, third = np.array([3.0, 9, 6]), np.array([0.0, 1, 0])
        answers = (
            (self.uniform_filter1d(row, 3, mode="constant"), [4, 6, 5]),
            (self.minimum_filter1d(row, 2), [3, 3, 6]),
            (self.maximum_filter1d(row, 2), [3, 9, 9]),
            (self.median_filter(row, 3, mode="mirror"), [9, 6, 9]),
            (self.gaussian_filter1d(third, 0.5, truncate=2), [0.1065, 0.787, 0.1065]),
        )
        if not all(np.allclose(given, right, atol=1e-4) for given, right in answers):
            raise ImportError("SciPy's loops have changed")

    @or_scipys
    def gaussian_filter1d(
        self, values: Any, sigma: float, axis: int = -1, *, truncate: float = 4.0
    ) -> np.ndarray | None:
        if not sigma > 0:
            return None
        reach = int(truncate * sigma + 0.5)
        weights = np.exp(-0.5 / (sigma * sigma) * np.arange(-reach, reach + 1) ** 2)
        return _along(self._loops.correlate1d, values, weights / weights.sum(), axis, "reflect")

    @or_scipys
    def uniform_filter1d(
        self, values: Any, size: int, axis: int = -1, *, mode: str = "reflect"
    ) -> np.ndarray | None:
        return _along(self._loops.uniform_filter1d, values, size, axis, mode) if size > 0 else None

    @or_scipys
    def minimum_filter1d(self, values: Any, size: int, axis: int = -1) -> np.ndarray | None:
        loop = self._loops.min_or_max_filter1d
        return _along(loop, values, size, axis, "reflect", 1) if size > 0 else None

    @or_scipys
    def maximum_filter1d(self, values: Any, size: int, axis: int = -1) -> np.ndarray | None:
        loop = self._loops.min_or_max_filter1d
        return _along(loop, values, size, axis, "reflect", 0) if size > 0 else None

    @or_scipys
    def median_filter(self, values: Any, size: Any, *, mode: str) -> np.ndarray | None:
        values = np.asarray(values)
        is_usual = values.ndim == 1 and values.dtype == float and mode in MODES
        if not (is_usual and isinstance(size, int) and 3 <= size <= len(values)):
            return None
        medians = np.zeros(len(values))
        self._rank(np.ascontiguousarray(values), size // 2, size, medians, MODES[mode], 0.0, 0)
        return medians


def _along(
    loop: Callable[..., object], values: Any, window: Any, axis: int, mode: str, *more: int
) -> np.ndarray | None:
    values = np.asarray(values)
    if values.dtype != float or mode not in MODES or not -values.ndim <= axis < values.ndim:
        return None
    result = np.zeros(values.shape)
    loop(values, window, axis % values.ndim, result, MODES[mode], 0.0, 0, *more)
    return result
