"""Each task's numbers, against closed forms."""

from dataclasses import replace

import numpy as np
import pytest
from patients import RATE_HZ, steps, study_of, values_of
from support import reviewed, with_track

from emgstudio.core.analysis.gait_timing import Visit
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.results.gait.result import analyse_gait
from emgstudio.core.review.tracks import Assessment, Reference
from emgstudio.core.signal.recording import Channel
from emgstudio.core.simulation.fatiguing import hold
from emgstudio.core.simulation.walking import walking
from emgstudio.core.tasks.assessing import assess
from emgstudio.core.tasks.task import TASKS

L, R = ("Soleus", "left"), ("Soleus", "right")
EFFORTS = [(1, "effort", 2), (4, "effort", 2)]
RATIO = "right_to_left_percent", "Soleus"


def near(value):
    return pytest.approx(value, rel=0.02)


def twice(first, second):
    return steps((1, 5), (2, first), (1, 5), (2, second), (1, 5))


def decided(study, **fields):
    return study.at(replace(study.state, assessment=Assessment(**fields)))


def measure(study, task, name):
    return next(one for one in assess(study, TASKS[task]).outcome.measures if one.name == name)


@pytest.fixture(scope="module")
def legs():
    return study_of(
        {L: twice(200, 100), R: twice(80, 70)}, EFFORTS, bursts_s={"L Soleus": [(1, 3)]}
    )


def test_symmetry_is_of_the_mean_peaks(legs):
    found = values_of(decided(legs, affected="left"), "symmetry")
    assert found["peak", "L Soleus"] == near(150) and found[RATIO] == near(50)
    assert found["affected_to_unaffected_percent", "Soleus"] == near(200)
    assert measure(legs, "symmetry", RATIO[0]).repeats == near((40, 70))


def test_what_is_excluded_or_rejected_is_left_out(legs):
    rejected = (replace(legs.state.track("L Soleus").bursts[0], status="rejected"),)
    for change in ({"excluded": ((900, 3100),)}, {"bursts": rejected}):
        study, _ = with_track(legs, "L Soleus", **change)
        assert measure(study, "symmetry", "peak").repeats == near((100,))


@pytest.mark.parametrize(("unit", "ratio", "basis"), [("µV", 50, "signal"), ("a.u.", 200, "mvc")])
def test_mvcs_enter_a_ratio_only_where_the_units_differ(legs, unit, ratio, basis):
    for key, value in (("L Soleus", 400), ("R Soleus", 100)):
        legs, track = with_track(legs, key, reference=Reference("mvc", value=value))
    legs, _ = with_track(legs, key, setup=replace(track.setup, unit=unit))
    found = measure(legs, "symmetry", RATIO[0])
    assert (found.value, found.basis) == (near(ratio), basis)
    assert measure(legs, "symmetry", "peak_percent").value == near(37.5)


def test_an_unknown_unit_is_compared_only_with_its_like_and_that_is_said(legs):
    def without_unit(study, key):
        return with_track(study, key, setup=replace(study.state.track(key).setup, unit="a.u."))[0]

    outcome = assess(legs := without_unit(legs, "L Soleus"), TASKS["symmetry"]).outcome
    assert [one.name for one in outcome.measures] == ["peak"] * 2
    assert "Set their unit" in outcome.missing[0]
    outcome = assess(without_unit(legs, "R Soleus"), TASKS["symmetry"]).outcome
    assert outcome.measures[-1].value == near(50) and "gains are alike" in outcome.doubts[0]


@pytest.mark.parametrize("weak", [100, 12])
def test_sides_that_work_in_turn(weak):
    study = study_of({L: twice(200, 5), R: twice(5, weak)}, EFFORTS)
    assert values_of(study, "symmetry")[RATIO] == near(weak / 2)


def test_a_ruined_side_marks_the_ratio(legs):
    left, right = legs.recording.channels
    hum = 3000 * np.sin(2 * np.pi * 50 * np.arange(right.size) / RATE_HZ)
    loose = Channel(right.name, "emg", RATE_HZ, "µV", hum.clip(-1000, 1000), *R)
    study, _ = reviewed(replace(legs.recording, channels=(left, loose)), bursts_s={})
    found = assess(study, TASKS["symmetry"])
    assert ["ruined" in row["flags"] for row in found.result.rows] == [False, True, True]
    assert "Ruined" in found.outcome.measures[2].warning and "R Soleus" in found.result.warning
    assert "doubtful" in found.result.summary


def test_endurance_of_a_known_fall():
    study, track = reviewed(hold(0, 1.0, 30.0).recording, bursts_s={})[0], "R Biceps"
    found = values_of(study, "endurance")
    assert found["hold_s", ""] == pytest.approx(30, abs=0.2)
    assert measure(study, "endurance", "hold_s").muscle == "Biceps brachii"
    assert found["mdf_start_hz", track] == pytest.approx(100, abs=3)
    for name, slope in (("mdf_percent_per_min", -60), ("rms_percent_per_min", 48)):
        low, high = measure(study, "endurance", name).interval
        assert low < slope < high < low + 40


def test_an_envelope_or_an_idle_muscle_has_no_frequencies():
    rising = np.r_[steps((2, 5)), np.linspace(100, 120, 20_000), steps((2, 5))]
    study = study_of({L: rising, R: steps((24, 5))}, [(2, "hold", 20)])
    found = values_of(study, "endurance")
    assert found["rms_percent_per_min", "L Soleus"] == near(60)
    assert [channel for name, channel in found if name == "mdf_start_hz"] == ["L Soleus"]
    found = values_of(with_track(study, "L Soleus", envelope=True)[0], "endurance")
    assert not any(name.startswith("mdf") for name, _ in found)


def reacting(events):
    bursts_s = {
        "L Soleus": [(1.2, 1.8), (4.25, 4.8), (7.4, 8), (9.5, 10.3), (10.6, 11)],
        "R Soleus": [(1.23, 1.8), (4.29, 4.8), (7.46, 8)],
    }
    return study_of({L: steps((12, 5)), R: steps((12, 5))}, events, bursts_s=bursts_s)


def test_delays_from_cues_leave_out_a_muscle_that_was_already_on():
    study = reacting([(time_s, "Cue") for time_s in (1, 4, 7, 10)])
    assert measure(study, "onset", "delay_ms").repeats == pytest.approx((200, 250, 400))
    found = values_of(decided(study, device_delay_ms=48), "onset")
    names = "delay_ms", "delay_min_ms", "delay_max_ms"
    assert [found[name, "L Soleus"] for name in names] == pytest.approx([202, 152, 352])
    hidden, _ = with_track(study, "L Soleus", excluded=((4050, 4200),))
    assert measure(hidden, "onset", "delay_ms").repeats == pytest.approx((200, 400))


@pytest.mark.parametrize("cues", [(), (1, 4, 7)])
def test_delays_from_a_muscle_ignore_the_device(cues):
    study = reacting([(time_s, "cue") for time_s in cues])
    found = measure(decided(study, timed_from="R Soleus", device_delay_ms=48), "onset", "delay_ms")
    assert found.repeats == pytest.approx((-30, -40, -60)) and found.basis == "right Soleus"


def test_without_cues_delays_count_from_the_first_muscle():
    found = measure(reacting([]), "onset", "delay_ms")
    assert (found.channel, found.value) == ("R Soleus", pytest.approx(40))
    with pytest.raises(AnalysisError, match="second muscle"):
        values_of(study_of({L: steps((2, 5))}), "onset")


def test_flexion_relaxation_gives_what_it_can():
    back = {("Erector spinae", "left"): steps((2, 10), (2, 50), (2, 10), (2, 100))}
    events = [(2 * n, name, 2) for n, name in enumerate(["stand", "bend", "hang", "rise"])]
    study, task = study_of(back, events), "flexion-relaxation"
    assert measure(study, task, "relaxation_ratio").value == pytest.approx(5, rel=0.05)
    ratio = measure(study, task, "flexion_extension_ratio")
    assert ratio.value == near(0.5) and "0.47" in ratio.published
    outcome = assess(study_of(back, events[:3]), TASKS[task]).outcome
    assert outcome.measures[-1].name == "relaxation_ratio"
    assert outcome.missing == (
        "No channel is named as: R Erector spinae.",
        "Phases not found: Rise.",
    )


@pytest.mark.parametrize("unit", ["µV", "a.u."])
def test_pelvic_floor_with_a_straight_fall(unit):
    level = np.r_[steps((3, 5), (2, 55)), np.linspace(55, 5, 1000), steps((2, 5), (4, 30), (4, 7))]
    events = [(0, "rest before", 2.9), (3, "flick", 2), (8, "hold", 4), (13, "rest after", 3)]
    study = study_of({("Pelvic floor", ""): level}, events, unit)
    found = {name: value for (name, _), value in values_of(study, "pelvic-floor").items()}
    names = "rest_before_level", "flick_peak", "hold_level", "rest_after_level"
    assert [found[name] for name in names] == near([5, 55, 30, 7])
    assert found["flick_relax_s"] == pytest.approx(0.6, abs=0.06) and found["hold_relax_s"] < 0.05
    assert bool(measure(study, "pelvic-floor", "flick_peak").published) == (unit == "µV")


@pytest.mark.parametrize(
    "events, masseter, temporalis, activity",
    [
        ([(1, "cotton", 2), (4, "clench", 2)], 100 / 3, 0, -100 / 7),
        ([(4, "clench", 2)], 0, -100 / 3, 100 / 7),
    ],
)
def test_jaw_indices(events, masseter, temporalis, activity):
    levels = {
        ("Masseter", "left"): twice(200, 100),
        ("Masseter", "right"): twice(100, 100),
        ("Temporalis", "left"): twice(100, 100),
        ("Temporalis", "right"): twice(50, 50),
    }
    found = values_of(study_of(levels, events), "jaw")
    keys = (
        ("asymmetry_percent", "Masseter"),
        ("asymmetry_percent", "Temporalis"),
        ("activity_percent", ""),
    )
    assert [found[key] for key in keys] == pytest.approx([masseter, temporalis, activity], abs=0.3)
    del levels["Temporalis", "right"]
    assert values_of(study_of(levels, events), "jaw").keys() & keys == {keys[0]}


def test_gait_has_the_gait_analysis_and_bars_that_do_not_wrap():
    study, _ = reviewed(walking(strides=5).recording)
    outcome = assess(study, TASKS["gait"]).outcome
    cadence, *_ = analyse_gait(study, study.state.analysed(), Visit()).measures
    assert outcome.measures[0].value == cadence.value and not outcome.is_proposed
    (tibialis,) = (
        t for t in outcome.timings if (t.muscle, t.side) == ("Tibialis anterior", "right")
    )
    assert np.ravel(tibialis.phases) == pytest.approx([0, 10, 60, 100], abs=3)
