import numpy as np
import pytest
from support import emg, tone

from emgstudio.core.live.check import check_channel


def verdicts(samples, unit="µV", rate_hz=1000.0):
    return {key: f.verdict for key, f in check_channel(samples, rate_hz, unit).findings.items()}


def signal(noise=3.0, seed=0):
    return emg([(1.0, 3.0)], 4.0, noise=noise, seed=seed)


@pytest.mark.parametrize("seed", range(4))
def test_rest_is_measured_beside_a_contraction_and_an_offset(seed):
    check = check_channel(signal(seed=seed) + 9000, 1000, "µV")
    assert {finding.verdict for finding in check.findings.values()} == {"good"}
    assert check.noise.value == pytest.approx(3 * np.sqrt(430 / 500), rel=0.1)


@pytest.mark.parametrize(("noise", "verdict"), [(15, "poor"), (40, "bad")])
def test_noise_is_judged_only_in_microvolts(noise, verdict):
    assert verdicts(signal(noise))["noise"] == verdict
    unknown = check_channel(signal(noise), 1000, "a.u.")
    assert unknown.noise.verdict == "unknown" and "µV" not in str(unknown)


def test_volts_that_were_called_microvolts_are_not_praised():
    assert verdicts(signal() / 1e6)["noise"] == "poor"


@pytest.mark.parametrize(("mains_hz", "rate_hz"), [(50, 1000), (60, 2000), (50, 500)])
def test_hum_is_measured_apart_from_the_noise(mains_hz, rate_hz):
    rest = emg([], 4.0, rate_hz, noise=3)
    check = check_channel(rest + tone(mains_hz, len(rest), rate_hz, 40), rate_hz, "µV")
    assert check.hum.value == pytest.approx(40 / np.sqrt(2), rel=0.05)
    assert check.worst is check.hum and f"{mains_hz} Hz" in check.hum.text
    assert check.noise.verdict == "good"


def test_clipping_and_what_is_missing():
    assert verdicts(np.round(signal() + 512).clip(412, 612), "a.u.")["clipping"] == "bad"
    assert verdicts(np.round(signal() + 512), "a.u.")["clipping"] == "good"
    figures = [check_channel(np.full(4000, v), 1000, "µV").signal.figure for v in (1023, np.nan)]
    assert figures == ["Flat", "None"]
    (holed := signal())[3200:3600] = np.nan
    assert verdicts(holed) == {"signal": "poor", "noise": "good", "hum": "good", "clipping": "good"}
    assert set(verdicts(signal()[:500]).values()) == {"unknown"}


@pytest.mark.parametrize("rate_hz", [10, 100, 1000])
def test_an_envelope_has_no_noise_to_judge(rate_hz):
    envelope = 200 + 150 * tone(0.7, 4 * rate_hz, rate_hz) * np.linspace(0.2, 1, 4 * rate_hz)
    assert verdicts(envelope, rate_hz=rate_hz)["noise"] == "unknown"


def test_a_contraction_that_fills_the_time_is_not_noise_at_rest():
    samples, is_active = emg([(0.1, 3.9)], 4.0, noise=3), np.zeros(4000, bool)
    is_active[100:3900] = True
    waiting = check_channel(samples, 1000, "µV", is_active)
    assert (waiting.noise.figure, waiting.worst.verdict) == ("Waiting", "unknown")
    earlier = check_channel(signal(), 1000, "µV")
    assert check_channel(samples, 1000, "µV", is_active, earlier).findings == earlier.findings
    is_active[3000:] = False
    assert check_channel(signal(40), 1000, "µV", is_active, earlier).noise.verdict == "bad"
