import numpy as np
import pytest
from patients import steps, study_of

from emgstudio.core.analysis.table import flags
from emgstudio.core.tasks.assessing import assess
from emgstudio.core.tasks.task import TASKS


@pytest.mark.parametrize("label", ["Pause", "Signal lost"])
def test_an_interrupted_hold_is_one_without_that_time_and_no_trend_crosses_it(label):
    level = steps((2, 5), (13, 100), (4, np.nan), (3, 200), (2, 5))
    study = study_of({("Soleus", "left"): level}, [(2, "hold", 20), (15, label, 4)])
    found = assess(study, TASKS["endurance"])
    measures = {one.name: one for one in found.outcome.measures}
    assert measures["hold_s"].repeats == (16,) and "interrupted" in measures["hold_s"].warning
    assert measures["rms_percent_per_min"].value == pytest.approx(0, abs=2)
    level = np.sqrt((13 * 100**2 + 3 * 200**2) / 16)
    assert measures["hold_level"].value == pytest.approx(level, rel=0.02)
    assert "interrupted" in found.result.summary and "counts once" in found.outcome.doubts[-1]


def test_a_hold_that_a_kill_cut_short_is_doubted():
    level = steps((2, 5), (6, 100))
    study = study_of({("Soleus", "left"): level}, [(2, "hold", 5.8), (7.799, "Cut short", 0)])
    outcome = assess(study, TASKS["endurance"]).outcome
    assert "may have lasted longer" in outcome.measures[0].warning
    assert "cut off during the last phase" in outcome.doubts[-1]


def test_neither_a_dropout_nor_a_pause_that_has_a_signal_shortens_a_hold():
    level = steps((2, 5), (3, 100), (2, np.nan), (3, 100), (2, 5))
    study = study_of({("Soleus", "left"): level}, [(2, "hold", 8), (8, "Pause", 1)])
    held = assess(study, TASKS["endurance"]).outcome.measures[0]
    assert (held.value, held.warning) == (8, "")


def test_a_pause_is_no_fault_but_a_loss_beside_it_is():
    level = steps((2, 5), (1, np.nan), (2, 100), (1, np.nan), (2, 5))
    study = study_of({("Soleus", "left"): level}, [(2, "Pause", 1)])
    (track,) = study.state.tracks
    faults = [fault for fault in study.faults(track) if fault.name == "missing_samples"]
    assert [fault.spans.tolist() for fault in faults] == [[[5000, 6000]]]
    study = study_of(
        {("Soleus", "left"): level[:5000]}, [(2, "Pause", 1)], bursts_s={"L Soleus": [(3, 4)]}
    )
    (track,) = study.state.tracks
    assert "missing_samples" not in [fault.name for fault in study.faults(track)]
    (burst,) = track.bursts
    assert "cut_off" in flags(study, track, burst, study.measures(track, burst.span))
