import numpy as np
import pytest
from scipy import linalg, signal
from support import emg, heartbeat, recording_of, regular, reviewed, tone

from emgstudio.core.analysis.noise import noise_effect
from emgstudio.core.cleaning import cancelling
from emgstudio.core.cleaning.filters import band_pass
from emgstudio.core.cleaning.settings import Cleaning
from emgstudio.core.cleaning.steps import clean
from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import SettingsError

SPANS_S, DURATION_S = regular(20)
MUSCLE = emg(SPANS_S, DURATION_S, noise=1)
REFERENCE = 40 * np.random.default_rng(5).standard_normal(len(MUSCLE))
PICKED_UP = signal.lfilter([0.8, -0.4, 0.3], 1, REFERENCE)


def left_over_db(samples, cleaning):
    """The power of what was added to the muscle, before cleaning over after."""
    plain, before, after = (
        clean(x, 1000, c).samples
        for x, c in ((MUSCLE, Cleaning()), (samples, Cleaning(mains="off")), (samples, cleaning))
    )
    return 10 * np.log10(np.var(before - plain) / np.var(after - plain))


@pytest.mark.parametrize("frequency_hz", [10, 20, 100, 450, 600])
def test_the_gain_is_that_of_a_fourth_order_butterworth_run_twice(frequency_hz):
    low, high, at = np.tan(np.pi * np.array([20, 450, frequency_hz]) / 2000)
    expected = 1 / (1 + ((at**2 - low * high) / (at * (high - low))) ** 8)
    cleaned = clean(tone(frequency_hz, 20_000, 2000) + 500, 2000, Cleaning(mains="off")).samples
    assert cleaned[4000:-4000].std() * np.sqrt(2) == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize("rate_hz", [200, 250, 500, 900])
def test_a_corner_at_or_above_nyquist_is_lowered_and_the_user_told(rate_hz):
    cleaned = clean(emg(rate_hz=rate_hz), rate_hz, Cleaning())
    assert cleaned.band_hz == (20, 0.45 * rate_hz) and "lowered" in cleaned.notices[0]


def test_a_rate_below_the_band_is_refused():
    with pytest.raises(SettingsError, match="too low"):
        clean(np.zeros(100), 10, Cleaning())


def test_gaps_stay_gaps_and_spread_no_further():
    samples = MUSCLE + 3000
    samples[2000:2100] = np.nan
    np.testing.assert_array_equal(
        np.isnan(clean(samples, 1000, Cleaning(mains="auto")).samples), np.isnan(samples)
    )


@pytest.mark.parametrize("mains_hz", [49.9, 60.07])
def test_hum_and_its_harmonics_are_removed(mains_hz):
    hum = sum(tone(k * mains_hz, len(MUSCLE), amplitude=60 / k) for k in (1, 2, 3, 5))
    assert left_over_db(MUSCLE + hum, Cleaning(mains="auto")) > 30


@pytest.mark.parametrize("rate_hz", [500, 2000, 10_000])
def test_by_default_loud_hum_is_removed_and_said_and_faint_hum_is_left(rate_hz):
    muscle = emg(SPANS_S, DURATION_S, rate_hz)
    plain = clean(muscle, rate_hz, Cleaning(high_hz=200))
    loud, faint = (
        clean(muscle + tone(60, len(muscle), rate_hz, size), rate_hz, Cleaning(high_hz=200))
        for size in (300, 0.5)
    )
    assert np.std(loud.samples - plain.samples) < 3 and "60 Hz hum" in loud.notices[0]
    assert not plain.notices and not faint.notices


def test_heartbeat_is_removed():
    assert (
        left_over_db(
            MUSCLE + heartbeat(DURATION_S, height=500, period_s=0.83), Cleaning(heartbeat=True)
        )
        > 15
    )


def test_nothing_is_removed_where_there_is_nothing():
    cleaned = clean(MUSCLE, 1000, Cleaning(mains="auto", heartbeat=True))
    np.testing.assert_array_equal(cleaned.samples, clean(MUSCLE, 1000, Cleaning()).samples)
    assert len(cleaned.notices) == 2


def test_wiener_weights_match_least_squares():
    lagged = linalg.toeplitz(REFERENCE, np.zeros(5))
    expected = np.linalg.lstsq(lagged, MUSCLE + PICKED_UP)[0]
    np.testing.assert_allclose(
        cancelling.wiener_weights(MUSCLE + PICKED_UP, REFERENCE, 5), expected, atol=1e-3
    )


@pytest.mark.parametrize(("step", "normalised"), [(1e-6, False), (0.01, True)])
def test_lms_matches_a_plain_loop(step, normalised):
    x, v = (MUSCLE + PICKED_UP)[:2000], REFERENCE[:2000]
    weights, expected = np.zeros(5), []
    for sample, recent in zip(x, linalg.toeplitz(v, np.zeros(5)), strict=True):
        expected.append(sample - weights @ recent)
        weights += (
            2
            * step
            * expected[-1]
            * recent
            / (recent @ recent + 0.5 * np.mean(v**2) if normalised else 1)
        )
    np.testing.assert_allclose(cancelling.lms(x, v, 5, step, normalised), expected, atol=1e-8)


def effect(channel, noise=PICKED_UP, **values):
    recording = recording_of(a=MUSCLE + noise, ref=channel)
    study, _ = reviewed(recording, Settings.named("auto", values), {"a": SPANS_S})
    return noise_effect(study, study.state.track("a"))


@pytest.mark.parametrize("cancel", ["wiener", "lms"])
def test_a_correlated_reference_gains_15_db_and_another_is_warned_of(cancel):
    good = effect(REFERENCE, cancel=cancel, reference="ref")
    assert good.snr_after_db - good.snr_before_db >= 15 and not good.notices
    useless = effect(REFERENCE[::-1], cancel=cancel, reference="ref")
    assert (
        abs(useless.snr_after_db - useless.snr_before_db) < 1
        and "next to nothing" in useless.notices[0]
    )


@pytest.mark.parametrize(
    "values",
    [{"cancel": "wiener"}, {"cancel": "lms"}, {"cancel": "spectral", "noise_length_s": 0.95}],
)
def test_hum_yields_to_a_synthetic_reference_or_to_the_spectrum_of_rest(values):
    found = effect(REFERENCE, tone(50, len(MUSCLE), amplitude=60), mains="off", **values)
    assert found.snr_after_db - found.snr_before_db >= 15


def test_divergence_is_an_error():
    with pytest.raises(SettingsError, match="diverged"):
        effect(REFERENCE, cancel="lms", reference="ref", normalised=False, step=0.1)


@pytest.mark.parametrize("size", [1, 2, 40, 151, 5000])
def test_the_band_pass_is_scipys_forward_and_back(size):
    x = MUSCLE[900 : 900 + size] + 300
    sections = signal.butter(4, (20, 450), "bandpass", fs=1000, output="sos")
    expected = signal.sosfiltfilt(sections, x, padtype="even", padlen=min(size - 1, 150))
    np.testing.assert_allclose(band_pass(x, 1000, 20, 450), expected, atol=1e-8)
