"""Phases that mark the prompts, with a patient who is late, stops early or misses one."""

from dataclasses import replace

import numpy as np
import pytest
from patients import steps, study_of, values_of
from support import emg, recording_of, reviewed

from emgstudio.core.review.tracks import Assessment
from emgstudio.core.signal.recording import Event
from emgstudio.core.tasks.assessing import assess
from emgstudio.core.tasks.task import TASKS

L, R = ("Soleus", "left"), ("Soleus", "right")
SLOPES = "mdf_percent_per_min", "rms_percent_per_min"


def held(start_s, stop_s, strength=100.0, **spans_s):
    """Each muscle works in its spans, over white noise with a far higher median frequency."""
    signals = {name: emg(own, 45, strength=strength) for name, own in spans_s.items()}
    recording = recording_of(events=[Event(start_s, "hold", stop_s - start_s)], **signals)
    return reviewed(recording, bursts_s={})[0]


@pytest.mark.parametrize("strength", [100, 20])
@pytest.mark.parametrize("marks_s", [(5, 37.3), (3.5, 35), (4, 45)])
def test_a_hold_is_measured_from_taking_the_load_to_letting_go(marks_s, strength):
    exact = values_of(held(5, 35, strength, a=[(5, 35)]), "endurance")
    loose = held(*marks_s, strength, a=[(5, 35)])
    found = values_of(loose, "endurance")
    assert exact["hold_s", ""] == 30 and found["hold_s", ""] == pytest.approx(30, abs=0.1)
    for name in (*SLOPES, "mdf_start_hz", "hold_level"):
        assert found[name, "a"] == pytest.approx(exact[name, "a"], abs=1.5)
    said = assess(loose, TASKS["endurance"])
    assert "before and after the effort" in " ".join([*said.notes, *said.outcome.doubts])


def test_marks_within_the_effort_stand():
    assert values_of(held(10, 30, a=[(5, 35)]), "endurance")["hold_s", ""] == 20


@pytest.mark.parametrize("spans_s", [[(5, 25)], [(5, 30), (32, 35)]])
def test_a_muscle_that_lets_go_has_no_trend_of_its_noise(spans_s):
    outcome = assess(held(5, 35, a=[(5, 35)], b=spans_s), TASKS["endurance"]).outcome
    (slope,) = (m for m in outcome.measures if (m.name, m.channel) == (SLOPES[0], "b"))
    low, high = slope.interval
    assert -50 < low < high < 50 and outcome.measures[0].value == 30
    assert "leave that time out: b " in outcome.doubts[0]


def test_the_slopes_of_an_effort_that_comes_and_goes_are_doubtful():
    outcome = assess(held(5, 35, a=[(5, 15), (21, 35)]), TASKS["endurance"]).outcome
    assert all("comes and goes" in m.warning for m in outcome.measures if m.name in SLOPES)


def thrice(height):
    return steps(*[(3, 4), (3, height)] * 3, (3, 4))


def test_a_missed_prompt_is_left_out_and_unmarked_contractions_are_counted():
    study = study_of({L: thrice(200), R: thrice(100)}, [(3, "effort", 3), (12, "effort", 3)])
    outcome = assess(study, TASKS["symmetry"]).outcome
    assert outcome.measures[0].repeats == pytest.approx((200,), rel=0.02)
    assert "left out: Effort at 12 s" in outcome.doubts[0]
    assert "marked phases: 2, the first at 9 s" in outcome.doubts[1]


def test_efforts_a_little_late_raise_no_doubt():
    marks = [(start_s - 0.6, "effort", 3) for start_s in (3, 9, 15)]
    study = study_of({L: thrice(200), R: thrice(100)}, marks)
    assert not assess(study, TASKS["symmetry"]).outcome.cautions


def test_cotton_that_was_never_bitten_is_no_reference():
    marks = [(0, "cotton", 3), *((start_s, "clench", 3) for start_s in (3, 9, 15))]
    sides = {("Masseter", "left"): thrice(100), ("Masseter", "right"): thrice(300)}
    outcome = assess(study_of(sides, marks), TASKS["jaw"]).outcome
    index = outcome.measures[-1]
    assert (index.value, index.basis) == (pytest.approx(50, abs=1), "signal")
    assert "left out: Cotton at 0 s" in outcome.doubts[0]


def test_a_pelvic_floor_that_fails_to_contract_keeps_that_in_its_mean():
    marks = [(start_s, "hold", 3) for start_s in (3, 9, 15, 18)]
    outcome = assess(study_of({("Pelvic floor", ""): thrice(40)}, marks), TASKS["pelvic-floor"])
    assert outcome.outcome.measures[0].value == pytest.approx(np.mean([40, 40, 40, 4]), rel=0.02)
    assert "lowers the means: Hold at 18 s" in outcome.outcome.doubts[0]


@pytest.mark.parametrize("late_s", [0, 0.7])
def test_a_back_that_is_still_bending_when_it_is_told_to_hang(late_s):
    level = steps((4 + late_s, 10), (4, 50), (4, 3), (4, 90), (4, 10))
    marks = [(4 * n, name, 4) for n, name in enumerate(("stand", "bend", "hang", "rise"))]
    study = study_of({("Erector spinae", "left"): level}, marks)
    found = {m.name: m for m in assess(study, TASKS["flexion-relaxation"]).outcome.measures}
    assert bool(found["relaxation_ratio"].warning) == bool(late_s)
    assert not found["flexion_extension_ratio"].warning


@pytest.mark.parametrize("after", [[(9, 30)], [(2, 4), (4, 90), (3, 4)]], ids=["tense", "gets up"])
def test_what_follows_letting_go_is_no_part_of_the_hold(after):
    study = study_of({L: steps((5, 4), (30, 100), *after)}, [(5, "hold", 39)])
    assert values_of(study, "endurance")["hold_s", ""] == pytest.approx(30, abs=0.2)


@pytest.mark.parametrize("ends", [(100, 100), (150, 50), (50, 150)])
def test_marks_around_a_hold_with_ramps_and_a_drift_stand(ends):
    level = np.interp(np.arange(40_000) / 1000, [5, 7, 33, 35], [4, *ends, 4])
    assert values_of(study_of({L: level}, [(5, "hold", 30)]), "endurance")["hold_s", ""] == 30


def doubts(level, marks, task, muscle=L):
    return " ".join(assess(study_of({muscle: level}, marks), TASKS[task]).outcome.doubts)


def test_repeats_that_disagree_are_pointed_out():
    level = steps((3, 4), (3, 200), (3, 4), (3, 25), (3, 4))
    assert "differ over threefold" in doubts(
        level, [(3, "effort", 3), (9, "effort", 3)], "symmetry"
    )


def test_a_recording_of_rest_alone_says_so():
    assert "numbers are of rest" in doubts(steps((9, 4)), [(3, "effort", 3)], "symmetry")


@pytest.mark.parametrize(
    ("late_s", "cotton", "said"), [(0.5, 100, ""), (2, 100, "only part"), (0, 30, "no full effort")]
)
def test_cotton_that_comes_late_or_is_only_held(late_s, cotton, said):
    level = steps((3 + late_s, 4), (5 - late_s, cotton), (3, 4), (5, 100), (3, 4))
    found = doubts(level, [(3, "cotton", 5), (11, "clench", 5)], "jaw", ("Masseter", "left"))
    assert said in found and bool(said) == bool(found)


@pytest.mark.parametrize("cough", [3, 90])
def test_a_cough_at_rest(cough):
    level = steps((10, 3), (0.5, cough), (9.5, 3))
    found = doubts(level, [(0, "rest before", 19)], "pelvic-floor", ("Pelvic floor", ""))
    assert ("cough" in found) == (cough > 3)


@pytest.mark.parametrize(
    "muscles",
    [
        [[(5, 4), (25, 50), (3, 150), (32, 50), (5, 4)]],
        [[(5, 4), (50, 100), (2, 4), (8, 100), (5, 4)]],
        [[(5, 4), (60, 100), (5, 4)], *[[(5, 4), (25, 100), (40, 4)]] * 2],
        [[(70, 100)], [(20, 4), (4, 80), (46, 4)]],
    ],
    ids=["a surge", "a dip", "others let go", "no rest, and a bystander"],
)
def test_a_hold_that_a_muscle_keeps_up_is_not_cut(muscles):
    levels = {(f"Muscle {n}", ""): steps(*parts) for n, parts in enumerate(muscles)}
    assert values_of(study_of(levels, [(5, "hold", 60)]), "endurance")["hold_s", ""] == 60


def test_the_users_own_hold_stands():
    study = study_of({L: steps((5, 4), (30, 100), (9, 4))})
    own = Assessment("endurance", phases=(Event(5, "hold", 33),))
    study = study.at(replace(study.state, assessment=own))
    assert values_of(study, "endurance")["hold_s", ""] == 33
