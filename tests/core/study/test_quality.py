import numpy as np
import pytest
from support import emg, heartbeat, needs_shared, real, recording_of, regular, reviewed, tone

import emgstudio
from emgstudio.core.analysis.table import burst_rows
from emgstudio.core.detection.settings import Settings
from emgstudio.core.simulation.demos import DEMOS
from emgstudio.core.study.quality import Fault, assess

SPANS_S, DURATION_S = regular(14)
CLEAN = emg(SPANS_S, DURATION_S)
TIME_S = np.arange(len(CLEAN)) / 1000


def names(samples, rate_hz=1000.0):
    return [fault.name for fault in assess(samples, rate_hz)]


@pytest.mark.parametrize(("expected", "samples"), [
    ("clipping", CLEAN.clip(-200, 200)),
    ("clipping", CLEAN.clip(None, 230).round()),
    ("missing_samples", np.where((TIME_S > 5) & (TIME_S < 5.3), np.nan, CLEAN)),
    ("missing_samples", np.where((TIME_S > 5) & (TIME_S < 5.3), 0, CLEAN + 900)),
    ("mains_hum", CLEAN + tone(50.04, len(CLEAN), amplitude=12)),
    ("mains_hum", CLEAN + tone(59.9, len(CLEAN), amplitude=12)),
    ("heartbeat", CLEAN + heartbeat(DURATION_S)),
    ("movement_artefact", CLEAN + 900 * np.exp(-0.5 * ((TIME_S - 8) / 0.08) ** 2)),
    ("low_snr", emg(SPANS_S, DURATION_S, strength=9)),
    ("rectified", np.abs(CLEAN)),
])  # fmt: skip
def test_each_fault_is_found_alone(expected, samples):
    assert names(samples) == [expected]


def test_a_low_rate_is_a_fault():
    assert names(emg(rate_hz=500), 500) == ["low_rate"]


@pytest.mark.parametrize("kind", ["walk", "hold", "cycling", "gestures", "eeg"])
def test_clean_simulations_have_no_fault(kind):
    muscles = [c for c in DEMOS[kind].make(3).recording.channels if c.kind == "emg"]
    assert [names(c.samples, c.rate_hz) for c in muscles[:3]] == [[]] * len(muscles[:3])


@pytest.mark.parametrize("seed", range(5))
def test_noise_alone_and_raw_counts_have_no_fault(seed):
    assert names(emg([], 20, seed=seed)) == []
    assert names(np.round(emg(SPANS_S, DURATION_S, seed=seed) + 2048)) == []


def test_a_fault_flags_only_the_bursts_it_spoils_until_it_is_cured():
    samples = (
        emg([(1, 2)], 12, strength=30)
        + emg([(4, 5)], 12, strength=2000, noise=0, seed=1)
        + tone(50, 12_000, amplitude=20)
    )

    def flags(settings):
        study, _ = reviewed(
            recording_of(a=samples.clip(-4000, 4000)), settings, {"a": [(1, 2), (4, 5)]}
        )
        return [row["flags"] for _, row in burst_rows(study, study.state.track("a"))]

    assert flags(Settings.named("auto", {"mains": "off"})) == ["mains_hum", "clipping"]
    assert flags(Settings()) == ["", "clipping"]
    assert flags(Settings.named("auto", {"mains": "auto"})) == ["", "clipping"]


@needs_shared
@pytest.mark.parametrize(("name", "fault"), [
    ("opensignals-h5/biceps-fatigue.h5", "clipping"),
    ("matlab-v5/dorsiflexion-heartbeat.mat", "heartbeat"),
    ("bts-emt/one-track.emt", "rectified"),
])  # fmt: skip
def test_real_faults(name, fault):
    (channel,) = emgstudio.read(real(name)).channels
    assert fault in names(channel.samples, channel.rate_hz)


def test_a_gap_that_channels_share_counts_once():
    one, other = (Fault("missing_samples", np.array([[1000, 5800]]) * n) for n in (1, 2))
    for fault in (Fault.together([one, one]), Fault.together([one, other], [1000, 2000])):
        assert "4.8 s in all (stretches: 1)" in fault.explanation(1000)
