from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import emg, tone

import emgstudio
from emgstudio.core.detection.base import CONDITIONERS
from emgstudio.core.detection.conditioners.energy import teager_kaiser
from emgstudio.core.detection.conditioners.entropy import sliding_entropy

NOISE = np.random.default_rng(0).standard_normal(400)


@pytest.mark.parametrize("width", [10, 61])
@pytest.mark.parametrize(("name", "naive"), [
    ("rms", lambda x: np.sqrt(np.mean(x**2))),
    ("average", lambda x: np.mean(np.abs(x))),
    ("variance", lambda x: np.var(x, ddof=1)),
])  # fmt: skip
def test_moving_windows_match_a_naive_loop(name, naive, width):
    expected = [
        naive(NOISE[max(0, n - width // 2) : n - width // 2 + width]) for n in range(len(NOISE))
    ]
    np.testing.assert_allclose(CONDITIONERS[name](window_ms=width).apply(NOISE, 1000), expected)


def test_rectification():
    samples = np.array([-2.0, 3.0])
    assert CONDITIONERS["rectified"]().apply(samples, 1000).tolist() == [2, 3]
    assert CONDITIONERS["rectified"](wave="half").apply(samples, 1000).tolist() == [0, 3]


def test_the_linear_envelope_of_a_sine_is_two_over_pi():
    envelope = CONDITIONERS["linear"]().apply(tone(113, 8000, 4000, 5), 4000)
    np.testing.assert_allclose(envelope[1000:-1000], 10 / np.pi, rtol=0.01)


def test_teager_kaiser_of_a_sine_is_its_closed_form():
    expected = 25 * np.sin(2 * np.pi * 0.1) ** 2
    np.testing.assert_allclose(teager_kaiser(tone(100, 500, amplitude=5)), expected)
    np.testing.assert_allclose(
        CONDITIONERS["tke"]().apply(tone(100, 3000, amplitude=5), 1000)[500:-500],
        expected,
        rtol=0.01,
    )
    np.testing.assert_allclose(
        emgstudio.CausalTeagerKaiser(1000).process(tone(100, 3000, amplitude=5))[1000:],
        expected,
        rtol=0.01,
    )


@pytest.mark.parametrize(("length", "tolerance"), [(1, 0.3), (2, 0.6), (3, 0.25)])
def test_sample_entropy_matches_a_naive_count(length, tolerance):
    def naive(window):
        pairs = list(combinations(range(len(window) - length), 2))
        b, a = (
            sum(np.abs(window[i : i + m] - window[j : j + m]).max() <= tolerance for i, j in pairs)
            for m in (length, length + 1)
        )
        return -np.log(a / b) if a else np.log(len(pairs))

    expected = [naive(NOISE[start : start + 32]) for start in range(0, 120 - 31, 4)]
    np.testing.assert_allclose(sliding_entropy(NOISE[:120], 32, 4, length, tolerance), expected)


def test_entropy_takes_its_tolerance_from_the_whole_signal():
    envelope = CONDITIONERS["entropy"]().apply(emg(), 1000)
    assert envelope[1100:1700].mean() > 5 * envelope[100:900].mean()


def test_causal_variance_is_that_of_the_trailing_window():
    values = emgstudio.CausalVariance(1000, window_ms=20).process(NOISE)
    assert np.isnan(values[:19]).all()
    np.testing.assert_allclose(
        values[19:], [NOISE[n - 19 : n + 1].var(ddof=1) for n in range(19, 400)]
    )


@pytest.mark.parametrize("kind", [emgstudio.CausalVariance, emgstudio.CausalTeagerKaiser])
@given(cuts=st.lists(st.integers(0, 400), max_size=12).map(sorted))
def test_causal_forms_do_not_depend_on_the_chunks(kind, cuts):
    samples = NOISE + 1000
    samples[[0, 250]] = np.nan
    chunked = kind(1000)
    parts = [chunked.process(chunk) for chunk in np.split(samples, cuts)]
    np.testing.assert_array_equal(np.concatenate(parts), kind(1000).process(samples))
