import numpy as np
import pytest
from scipy import signal
from support import reviewed, with_track

from emgstudio.core.analysis.coherence import coherence
from emgstudio.core.analysis.eeg import analyse_eeg
from emgstudio.core.analysis.erd import erd
from emgstudio.core.cleaning.filters import band_pass, moving_mean
from emgstudio.core.results.eeg import figures
from emgstudio.core.signal.recording import Channel, Recording
from emgstudio.core.simulation.eeg import eeg_with_emg


def study_of(simulation):
    return reviewed(simulation.recording, bursts_s=simulation.truth_s)[0]


def analysed(study, name="C3"):
    return analyse_eeg(study, study.find(name), study.state.analysed()[0])


@pytest.mark.parametrize("lead_s", [0.5, 1.0, 1.5])
@pytest.mark.parametrize("seed", range(2))
def test_a_known_lead_and_coupling_are_recovered(lead_s, seed):
    found = analysed(study_of(eeg_with_emg(seed, lead_s=lead_s)))
    low, high = found.erd.lead_interval_s
    assert found.erd.lead_s == pytest.approx(lead_s, abs=0.2) and low <= found.erd.lead_s <= high
    assert found.coherence.peak_hz == pytest.approx(20, abs=2) and "beta" in found.coherence.bands


def test_without_an_effect_findings_are_rare():
    claims = []
    for seed in range(50):
        study = study_of(eeg_with_emg(seed, movements=14, drop=0, coupling=0))
        results = [figures(analysed(study, name)) for name in ("C3", "O1")]
        claims += [
            found["erd_drop_percent"] is not None or found["coherence_peak_hz"] is not None
            for found in results
        ]
    assert np.mean(claims) <= 0.08


def alpha_powers(seed, count, drop=0.0, span_s=(0, 1)):
    """Epochs at `TIMES_S` of an alpha rhythm that loses `drop` of its power during `span_s`."""
    times_s = np.tile(np.arange(-450, 550) / 100, count)
    noise = np.random.default_rng([seed, count]).standard_normal(len(times_s))
    gain = np.sqrt(1 - drop * ((span_s[0] <= times_s) & (times_s < span_s[1])))
    alpha = band_pass(gain * band_pass(noise, 100.0, 8, 12, order=2), 100.0, 8, 12)
    return moving_mean(alpha**2, 25).reshape(count, -1)[:, 150:851:2]


def test_three_windows_together_keep_to_the_rate_of_false_findings():
    claims = [erd(alpha_powers(seed, 15), 2.0).drop_s is not None for seed in range(1000)]
    assert 0.01 <= np.mean(claims) <= 0.035


def test_a_drop_of_27_percent_over_the_first_second_is_found():
    every = [erd(alpha_powers(seed, 60, 0.27), 2.0) for seed in range(40)]
    assert np.mean([found.drop_s is not None for found in every]) >= 0.7
    assert np.mean([found.percent_during((0, 1)) for found in every]) == pytest.approx(-25, abs=4)


def test_a_late_drop_is_found_and_given_no_lead():
    found = erd(alpha_powers(0, 60, 0.5, (0.8, 3)), 3.0)
    assert (found.drop_s, found.lead_s) == ((0, 3), None)


def test_the_words_name_the_window_and_claim_no_lead_that_is_not_there():
    found = figures(analysed(study_of(eeg_with_emg(lead_s=0))))
    assert found["erd_drop_percent"] < -40 < found["erd_percent"]
    assert found["erd_drop_window_s"][0] == 0 and found["erd_p_value"] < 0.001
    assert "s of movement. No earlier start is clear." in found["summary"]


def test_coherence_agrees_with_scipy():
    common, first, second = np.random.default_rng(0).standard_normal((3, 256 * 30))
    found = coherence([(common + first, common + second)])
    frequency_hz, expected = signal.coherence(
        common + first, common + second, 500, nperseg=256, noverlap=0
    )
    np.testing.assert_allclose(found.values, expected)
    np.testing.assert_allclose(found.frequency_hz, frequency_hz)
    assert (
        found.single_limit == pytest.approx(1 - 0.05 ** (1 / 29))
        and found.limit > found.single_limit
    )


def test_few_movements_give_no_finding():
    found = figures(analysed(study_of(eeg_with_emg(movements=5))))
    assert (found["movements"], found["erd_lead_s"], found["coherence_peak_hz"]) == (5, None, None)
    assert "too few movements" in found["summary"]


def test_outlying_and_excluded_epochs_are_set_aside():
    simulation = eeg_with_emg(movements=20)
    muscle, brain, _ = simulation.recording.channels
    onsets = np.round(250 * simulation.truth_s[muscle.name][:, 0]).astype(int)
    blinking = brain.samples.copy()
    blinking[onsets[3] : onsets[3] + 60] += 600
    study, _ = reviewed(
        Recording((muscle, Channel("C3", "eeg", 250, "µV", blinking))), bursts_s=simulation.truth_s
    )
    study, _ = with_track(study, "C3", excluded=((int(onsets[7]), int(onsets[7]) + 9),))
    assert analysed(study).set_aside == {"incomplete": 1, "crowded": 0, "outlying": 1}
