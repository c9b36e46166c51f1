"""What stands in for scipy.signal gives SciPy's own numbers."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import signal
from support import emg

from emgstudio.core.foundation import deferred_scipy, light_signal

ours = deferred_scipy.scipy.signal
SAMPLES = emg(duration_s=2)
SECTIONS = signal.butter(3, (20, 450), "bandpass", fs=1000, output="sos")


def test_this_scipy_has_the_loops_that_it_needs():
    assert isinstance(ours, light_signal.LightSignal)
    assert ours.welch is signal.welch and ours.windows.hann is signal.windows.hann
    assert_array_equal(ours.butter(N=2, Wn=0.2), signal.butter(2, 0.2))


def test_without_them_it_is_scipy_itself(monkeypatch):
    monkeypatch.setattr(light_signal, "kernel", lambda name: object())
    assert deferred_scipy._SciPy().signal is signal


@pytest.mark.parametrize("kind", ["lowpass", "highpass", "bandpass", "bandstop"])
def test_filters_are_designed_alike(kind):
    rng = np.random.default_rng(0)
    for order in [1, 2, 3, 4, 5, 8] * 5:
        rate_hz = rng.choice([100, 1000, 1925.9, 44100])
        corners = np.sort(rate_hz / 2 * np.exp(rng.uniform(-6, 0, 2)))
        design = order, tuple(corners) if "band" in kind else corners[0], kind
        sections = signal.butter(*design, fs=rate_hz, output="sos")
        assert_allclose(ours.butter(*design, fs=rate_hz, output="sos"), sections, rtol=1e-13)
        assert_allclose(ours.sosfilt_zi(sections), signal.sosfilt_zi(sections), 1e-9, 1e-12)


@pytest.mark.parametrize("corners", [(0, 100), (100, 500), (200, 100), (np.nan, 100), 100])
def test_an_impossible_band_is_refused(corners):
    with pytest.raises(ValueError):
        ours.butter(2, corners, "bandpass", fs=1000, output="sos")


@pytest.mark.parametrize(
    "samples", [SAMPLES, SAMPLES[::-1], SAMPLES.astype(np.float32), SAMPLES.reshape(4, -1)]
)
def test_filtering_is_alike_and_changes_no_argument(samples):
    before = samples.copy()
    assert_array_equal(ours.sosfilt(SECTIONS, samples), signal.sosfilt(SECTIONS, samples))
    both = [one.sosfiltfilt(SECTIONS, samples.T, 0, padlen=50) for one in (ours, signal)]
    assert_allclose(*both, atol=1e-10)
    assert_array_equal(samples, before)


def test_a_filter_carries_on_from_its_state():
    state = np.ones((3, 2))
    both = [one.sosfilt(SECTIONS, SAMPLES, zi=state) for one in (ours, signal)]
    np.testing.assert_equal(*both)
    assert (state == 1).all()


@pytest.mark.parametrize("height", [None, 3.0, np.linspace(0, 30, len(SAMPLES)), (3, 20)])
@pytest.mark.parametrize("distance", [None, 1, 17.5])
def test_peaks_are_alike_even_with_ties(height, distance):
    values = np.round(SAMPLES / 3)
    np.testing.assert_equal(
        *(s.find_peaks(values, height, distance=distance) for s in (ours, signal))
    )


def test_tapers_are_alike():
    for size in (0, 1, 2, 9, 100):
        for share in (0, 0.15, 0.3, 1):
            both = [one.windows.tukey(size, share) for one in (ours, signal)]
            assert_allclose(*both, atol=1e-14)
