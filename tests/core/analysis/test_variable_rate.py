import numpy as np
import pytest
from support import emg, recording_of, reviewed

import emgstudio
from emgstudio.core.analysis.variable_rate import kept_samples, local_amplitude, rebuild, thin
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.simulation.fatiguing import cycling
from emgstudio.io.recordings.arrays.variable_rate_file import write_thinned


def test_amplitude_and_steps_match_a_naive_loop():
    x, width = emg()[800:2200], 50
    g = np.exp(-((np.arange(width) / ((width - 1) / 5)) ** 2) / 2)
    amplitude = [
        np.sqrt(sum((x[n] * g[k - n]) ** 2 for n in range(max(0, k - width + 1), k + 1)) / width)
        for k in range(len(x))
    ]
    np.testing.assert_allclose(local_amplitude(x, width), amplitude, rtol=1e-6)
    kept, top = [0], np.sqrt(np.mean(x[475:525] ** 2))
    while (following := kept[-1] + min(40, max(1, round(top / amplitude[kept[-1]])))) < len(x):
        kept.append(following)
    assert kept_samples(x, width, 500, 40).tolist() == sorted({*kept, len(x) - 1})


@pytest.mark.parametrize("seed", range(3))
def test_simulated_cycling_keeps_its_trend_at_450_hz_or_less(seed):
    study, _ = reviewed(cycling(seed, cycles=60).recording)
    found = thin(study, study.state.tracks[0])
    assert found.mean_rate_hz <= 450 and found.correlation >= 0.9 and found.sdr_db > 6


def test_the_compact_file_opens_again_with_its_gaps(tmp_path):
    samples = emg(duration_s=60)
    samples[2000:2200] = np.nan
    study, _ = reviewed(recording_of(a=samples))
    found = thin(study, study.state.track("a"))
    write_thinned(tmp_path / "thin.h5", [found], simulated=False)
    (channel,) = emgstudio.read(tmp_path / "thin.h5").channels
    np.testing.assert_allclose(
        channel.samples, rebuild(found.kept, found.samples[found.kept]), atol=1e-3
    )
    np.testing.assert_array_equal(np.isnan(channel.samples), np.isnan(samples))
    assert (channel.name, channel.unit, channel.rate_hz) == ("a", "µV", 1000)
    assert (tmp_path / "thin.h5").stat().st_size < samples.nbytes / 10


def test_it_needs_a_burst():
    study, _ = reviewed(recording_of(a=emg([])))
    with pytest.raises(AnalysisError, match="at least one burst"):
        thin(study, study.state.track("a"))
