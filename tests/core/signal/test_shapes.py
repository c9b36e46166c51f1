import numpy as np
import pytest
from scipy import signal
from support import THREE, emg, regular, tone

import emgstudio
from emgstudio.core.cleaning.settings import Cleaning
from emgstudio.core.cleaning.steps import clean
from emgstudio.core.detection.snap import nearest_change
from emgstudio.core.signal import shapes

TIMES_S = np.arange(7000) / 1000


def smoothed(samples, corner_hz=6.0, order=2):
    return signal.sosfiltfilt(signal.butter(order, corner_hz, fs=1000, output="sos"), abs(samples))


def noise(size, seed=0):
    return np.random.default_rng(seed).normal(size=size)


ENVELOPES = {
    "plain": lambda x: (smoothed(x), 1000),
    "ringing below zero": lambda x: (smoothed(x, 7.5, 6), 1000),
    "less its baseline": lambda x: (smoothed(x) - 8, 1000),
    "standardised": lambda x: ((smoothed(x) - smoothed(x).mean()) / smoothed(x).std(), 1000),
    "a converter's counts": lambda x: ((4 * smoothed(x) + 300 + 2 * noise(len(x))).round(), 1000),
    "with hum": lambda x: (smoothed(x) + tone(50, len(x)), 1000),
    "held for 50 ms": lambda x: (np.repeat(smoothed(x)[25::50], 50), 1000),
    "at 100 Hz": lambda x: (smoothed(x)[::10], 100),
    "at 25 Hz": lambda x: (smoothed(x)[::40], 25),
}
RAW = {
    "plain": lambda x: x,
    "counts": lambda x: (x + 2048).round(),
    "settling": lambda x: x + 5000 * np.exp(-TIMES_S / 2),
    "a jump of the baseline": lambda x: x + 3000 * (TIMES_S > 6.3),
    "a baseline that moves with the muscle": lambda x: x + 5 * smoothed(x, 1),
    "swaying": lambda x: x + 600 * (1 + np.sin(2 * TIMES_S)),
}


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("name", ENVELOPES)
def test_an_envelope_is_left_unfiltered_and_its_bursts_are_found(name, seed):
    samples, rate_hz = ENVELOPES[name](emg(seed=seed))
    np.testing.assert_array_equal(clean(samples, rate_hz, Cleaning()).samples, samples)
    found = emgstudio.detect(samples, rate_hz)
    np.testing.assert_allclose(found[["onset_s", "offset_s"]], THREE, atol=0.12)
    assert "envelope" in found.attrs["notices"][0]


def test_an_envelope_that_hardly_rests_is_one():
    assert shapes.is_envelope(smoothed(emg(*regular(5, 2.8, 3.1))), 1000)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("name", RAW)
def test_raw_emg_is_no_envelope_clock_or_switch(name, seed):
    samples = RAW[name](emg(seed=seed))
    assert not shapes.is_envelope(samples, 1000) and not shapes.is_clock(samples)
    assert not shapes.is_switch(samples)


def test_the_user_s_word_stands():
    assert clean(smoothed(emg()), 1000, Cleaning(), envelope=False).form == "raw"
    assert clean(emg(), 1000, Cleaning(), envelope=True).form == "envelope"


def test_a_marker_snaps_to_the_step_that_an_envelope_was_smoothed_from():
    envelope = smoothed(5 + 100.0 * ((TIMES_S >= 3) & (TIMES_S < 4)))
    assert nearest_change(envelope, 1000, 2850, True) == pytest.approx(3000, abs=2)
    assert nearest_change(envelope, 1000, 4200, False) == pytest.approx(4000, abs=2)


@pytest.mark.parametrize("rate_hz", [1.0, 1000.0, 50_000.0])
def test_the_activity_s_frequency_is_a_share_of_whatever_rate_is_believed(rate_hz):
    samples = tone(125, 7000) * 100 * (TIMES_S % 2 > 1) + noise(7000)
    found = shapes.activity_of(samples, rate_hz)
    assert found.median_hz == pytest.approx(rate_hz / 8) and found.tells_rate
    assert found.active_rms == pytest.approx(100 / 2**0.5, rel=0.05)
