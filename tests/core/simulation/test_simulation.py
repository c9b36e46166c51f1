import numpy as np
import pytest
from scipy import signal

from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.simulation.activity import muscle_noise
from emgstudio.core.simulation.demos import DEMOS, simulate


def test_the_published_generator_has_its_edges_and_noise_levels():
    simulation = simulate("bursts")
    k = np.arange(1, 101)
    np.testing.assert_allclose(simulation.truth_s["8 dB"], np.c_[k * 0.4 + (k - 1) * 0.6, k * 1.0])
    clean = simulation.recording.channel("no noise").samples
    for snr_db in (14, 8, 2):
        noise = simulation.recording.channel(f"{snr_db} dB").samples - clean
        assert 10 * np.log10(clean.var() / noise.var()) == pytest.approx(snr_db, abs=0.1)
    assert (
        np.abs(simulation.recording.channel("20 dB").samples - clean).max()
        > 0.9 * np.abs(clean).max()
    )


def test_muscle_noise_has_unit_power_and_the_median_asked_for():
    noise = muscle_noise(np.random.default_rng(0), 400_000, 2000, median_hz=70)
    frequency_hz, power = signal.welch(noise, 2000, nperseg=4000)
    assert noise.var() == pytest.approx(1, abs=0.02)
    assert frequency_hz[np.searchsorted(np.cumsum(power), power.sum() / 2)] == pytest.approx(
        70, abs=1
    )


@pytest.mark.parametrize("kind", DEMOS)
def test_simulations_repeat_and_say_what_they_are(kind):
    first, again, other = (simulate(kind, seed).recording for seed in (1, 1, 2))
    assert first.simulated and "Simulated" in first.name
    np.testing.assert_array_equal(first.channels[0].samples, again.channels[0].samples)
    assert not np.array_equal(first.channels[0].samples[:99], other.channels[0].samples[:99])


def test_a_huge_simulation_is_refused():
    with pytest.raises(SettingsError, match="20 million"):
        simulate("bursts", values={"cycles": 10000, "rate_hz": 48000})
