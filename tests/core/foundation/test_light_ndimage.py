"""What stands in for scipy.ndimage gives SciPy's own numbers."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from scipy import ndimage

from emgstudio.core.foundation import deferred_scipy, light_ndimage

ours = deferred_scipy.scipy.ndimage
TABLE = np.random.default_rng(0).standard_normal((40, 5))
INPUTS = [TABLE[:, 0], TABLE[::-1, 1].copy(), TABLE, list(TABLE), TABLE[:2, 0], TABLE[:0, 0]]


def alike(name, values, *arguments, **named):
    given, right = (getattr(one, name)(values, *arguments, **named) for one in (ours, ndimage))
    assert_array_equal(given, right, strict=True)


def test_this_scipy_has_the_loops_that_it_needs():
    assert isinstance(ours, light_ndimage.LightNdimage) and ours.label is ndimage.label


@pytest.mark.parametrize("values", [*INPUTS, np.arange(9), TABLE.astype(np.float32)])
def test_moving_windows_are_alike(values):
    for size in (1, 2, 3, 8, 39, 101):
        for axis in (0, -1):
            alike("gaussian_filter1d", values, size / 7, axis=axis)
            alike("gaussian_filter1d", values, size, axis, truncate=3)
            alike("minimum_filter1d", values, size, axis=axis)
            alike("maximum_filter1d", values, size, axis=axis)
        for mode in (*light_ndimage.MODES, "wrap"):
            alike("uniform_filter1d", values, size, 0, mode=mode)
            if np.ndim(values) == 1 and len(values):
                alike("median_filter", values, size, mode=mode)
