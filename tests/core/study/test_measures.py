import numpy as np
import pytest
from scipy import fft, signal
from support import HUM_LEFT_IN, emg, needs_shared, real, recording_of, reviewed, tone

import emgstudio
from emgstudio.core.analysis.table import burst_rows, channel_summary
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.results.spectrum import spectrum_result
from emgstudio.core.signal.transform_lengths import quick_length
from emgstudio.core.study.measures import measure
from emgstudio.core.study.spectrum import Spectrum, short_time_power, welch

BAND = (20, 450)


def test_the_measures_of_a_sine():
    found = measure(tone(81, 20_000, 10_000, amplitude=3), 10_000, BAND)
    expected = (3, 3 / np.sqrt(2), 6 / np.pi, 12 / np.pi, 4.5)
    assert found[:5] == pytest.approx(expected, rel=1e-3)
    assert (found.mnf_hz, found.mdf_hz) == pytest.approx((81, 81), abs=0.3)
    assert found.dimitrov == pytest.approx(81.0**-6, rel=0.02)


def test_welch_matches_scipy():
    samples = emg()[: 128 * 20]
    frequency_hz, power = signal.welch(samples, 1000, nperseg=256)
    found = welch(samples, 1000)
    np.testing.assert_allclose(found.frequency_hz, frequency_hz)
    np.testing.assert_allclose(found.power, power)


def test_mean_median_and_bandwidth_of_a_triangular_spectrum():
    frequency_hz = np.arange(0, 300.01, 0.1)
    spectrum = Spectrum(frequency_hz, 300 - frequency_hz)
    assert (spectrum.mean_hz, spectrum.median_hz) == pytest.approx(
        (100, 300 * (1 - 0.5**0.5)), abs=0.1
    )
    assert spectrum.band_hz == pytest.approx(
        (300 * (1 - 0.95**0.5), 300 * (1 - 0.05**0.5)), abs=0.1
    )


def test_a_spectrogram_follows_a_change_of_frequency():
    frequency_hz, power = short_time_power(
        np.r_[tone(62.5, 1000), tone(250, 1000)], 1000, np.array([500, 1500])
    )
    assert frequency_hz[power.argmax(axis=1)].tolist() == [62.5, 250]


def test_short_or_missing_signal_gives_no_false_number():
    assert np.isnan(measure(emg()[:30], 1000, BAND).mdf_hz) and np.isnan(
        measure(np.full(500, np.nan), 1000, BAND).rms
    )
    gapped = np.r_[tone(100, 500), np.full(500, np.nan)]
    found = measure(gapped, 1000, BAND)
    assert (found.rms, found.mdf_hz, found.missing) == pytest.approx((0.5**0.5, 100, 500), rel=0.01)


def test_the_table_leaves_out_rejected_and_excluded_bursts():
    study, review = reviewed(
        recording_of(a=emg(duration_s=10)), bursts_s={"a": [(0, 1), (2, 3), (4, 5), (6, 7), (8, 9)]}
    )
    review.reject([review.state.track("a").bursts[1].id])
    review.exclude(["a"], 6.5, 7.5)
    track = review.state.track("a")
    rows = [row for _, row in burst_rows(study.at(review.state), track)]
    assert [(row["burst"], row["onset_s"], row["flags"]) for row in rows] == [
        (1, 0, "cut_off"),
        (3, 4, ""),
        (5, 8, ""),
    ]
    assert rows[0]["gap_s"] == 3 and np.isnan(rows[2]["gap_s"])
    assert channel_summary(track) == pytest.approx(
        {"count": 3, "mean_duration_s": 1, "active_percent": 100 / 3}
    )


def test_the_spectrum_compares_and_explains():
    samples = np.r_[
        np.zeros(500), tone(150, 1000), np.zeros(500), tone(60, 1000), np.zeros(500)
    ] * 99 + emg([], 3.5)
    study, _ = reviewed(recording_of(a=samples), HUM_LEFT_IN, {"a": [(0.5, 1.5), (2, 3)]})
    track = study.state.track("a")
    medians = {
        row["of"]: row["mdf_hz"] for row in spectrum_result(study, track, against="ends").rows
    }
    assert medians == pytest.approx({"Last bursts (1)": 60, "First bursts (1)": 150}, abs=1)
    assert [row[0] for row in spectrum_result(study, track).table] == ["", "All bursts", "Rest"]
    for span in [(100, 120), (100, 100)]:
        with pytest.raises(AnalysisError, match="at least 50 ms"):
            spectrum_result(study, track, [span])


@needs_shared
def test_the_median_frequencies_at_the_start_and_end_of_a_real_hold():
    study, _ = reviewed(emgstudio.read(real("matlab-v5/fatigue-start-end.mat"), 2000))
    medians = [spectrum_result(study, track).rows[0]["mdf_hz"] for track in study.state.tracks]
    assert medians == pytest.approx([129, 51], abs=5)


def test_transforms_have_the_length_that_scipy_would_choose():
    for size in (*range(1, 1100), 11290, 2_560_001, 72_000_001):
        assert quick_length(size) == fft.next_fast_len(size, real=True)
