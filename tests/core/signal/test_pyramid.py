import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from emgstudio.core.signal.pyramid import Pyramid


@given(st.integers(0, 299_999), st.integers(3, 2000))
def test_no_spike_vanishes_or_moves_by_more_than_a_column(place, count):
    samples = np.zeros(300_000)
    samples[place], samples[(place + 7) % len(samples)] = 9, np.nan
    pyramid = Pyramid(lambda a, b: samples[a:b], len(samples), 1000, lambda a, b: samples[a:b])
    edges = np.linspace(0, len(samples), count + 1).astype(int)
    lows, highs = pyramid.columns(edges)
    assert highs.max() == 9 and lows.min() == 0
    assert abs(np.argmax(highs) - (np.searchsorted(edges, place, "right") - 1)) <= 1
