"""Each muscle on its own leg's stride, against bursts whose places are known."""

import math
from dataclasses import replace

import numpy as np
import pytest
from support import emg, recording_of, reviewed, tone

from emgstudio.core.analysis.cycles import cycle_set
from emgstudio.core.analysis.gait_timing import Visit
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.gait.steps import footfalls_of, is_walk, whole_strides, with_footfalls
from emgstudio.core.gait.usual_timing import ADULT, UsualTiming
from emgstudio.core.results.gait.result import analyse_gait
from emgstudio.core.results.gait.tables import usual_beside
from emgstudio.core.review.tracks import Gait
from emgstudio.core.signal.bursts import Burst
from emgstudio.core.signal.recording import Event

CONTACTS_S = {"right": np.arange(1.0, 8), "left": np.arange(1.5, 8)}
JITTER = np.array([-2, 2, 0, -2, 2, 0, 0]) / 100


def walk(muscles, legs=CONTACTS_S, stance=0.6, signals=None):
    """`muscles` has, by channel: the muscle, its side, and its onset and offset in the stride."""
    events = [
        Event(float(time_s), f"{leg} {name}".strip())
        for leg, times_s in legs.items()
        for name, shift in (("heel strike", 0), ("toe off", stance))
        for time_s in times_s + (shift or 0)
        if shift is not None
    ]
    spans_s = {
        key: CONTACTS_S[side or "right"][:, None] + phase + JITTER[:, None]
        for key, (_, side, phase) in muscles.items()
    }
    signals = signals or {key: emg(spans, 9, seed=len(key)) for key, spans in spans_s.items()}
    study, review = reviewed(recording_of(events=sorted(events), **signals), bursts_s=spans_s)
    for key, (muscle, side, _) in muscles.items():
        review.set_up([key], muscle=muscle, side=side)
    return study.at(review.state)


def analysed(study, visit=None):
    return analyse_gait(study, study.state.analysed(), visit or Visit())


def figure(found, name, key=None, side=None):
    (one,) = (
        m
        for m in found.measures
        if m.name == name and (m.timing and m.timing.track.key) == key and side in (None, m.side)
    )
    return one


SOLEI = {"l": ("Soleus", "left", (0.2, 0.7)), "r": ("Soleus", "right", (0.1, 0.5))}


def test_each_muscle_is_timed_on_its_own_leg():
    found = analysed(study := walk(SOLEI))
    assert is_walk(study)
    for key, on, off in (("l", 20, 70), ("r", 10, 50)):
        onset = figure(found, "onset", key)
        assert (onset.value, onset.strides) == (pytest.approx(on), 6)
        assert onset.sd == pytest.approx(np.std(100 * JITTER[:6], ddof=1))
        assert figure(found, "offset", key).value == pytest.approx(off)
        assert figure(found, "active", key).value == pytest.approx(off - on, abs=1)
    assert figure(found, "cadence").value == pytest.approx(120)
    assert figure(found, "stance", side="left").value == pytest.approx(60)
    assert figure(found, "onset_right_minus_left", "r").value == pytest.approx(-10)
    assert cycle_set(study, muscle=study.find("l")).spans_s[0, 0] == 1.5


def test_the_usual_timing_is_stretched_to_the_toe_off():
    found = analysed(walk(SOLEI, stance=0.7))
    stretch = 70 / 56.2
    assert found.timings[0].usual == [pytest.approx((7 * stretch, 51 * stretch))]
    assert figure(found, "outside_usual", "l").value == pytest.approx(70 - 51 * stretch, abs=1)
    assert ADULT.of("Vastus lateralis", 70)[0][0] == pytest.approx(100 - 11 * 30 / 43.8)
    own = Visit(UsualTiming("our clinic", 70, {"Soleus": ((40, 90),)}))
    found = analysed(walk(SOLEI, stance=0.7), own)
    assert figure(found, "outside_usual", "l").value == pytest.approx(20, abs=1)
    assert "our clinic" in found.caption


def test_a_phase_may_run_through_the_contact():
    both = {"l": ("Vastus lateralis", "left", (0.98, 1.3)), "r": ("VL", "right", (0.03, 0.3))}
    found = analysed(walk(both))
    assert figure(found, "onset", "l").value == pytest.approx(98, abs=0.5)
    assert figure(found, "offset", "l").value == pytest.approx(30, abs=0.5)
    assert figure(found, "onset_right_minus_left", "r").value == pytest.approx(5, abs=0.5)


def test_a_stray_burst_before_a_phase_is_not_its_onset():
    study = walk({"r": ("Soleus", "right", (0.3, 0.6))})
    track = study.find("r")
    strays = [Burst(90 + n, 1000 * n + 100, 1000 * n + 200) for n in (1, 2)]
    bursts = tuple(sorted([*track.bursts, *strays], key=lambda burst: burst.start))
    found = analysed(study.at(study.state.with_tracks(replace(track, bursts=bursts))))
    assert figure(found, "onset", "r").value == pytest.approx(30)


def test_co_contraction_in_stance_and_swing():
    """One falls to a third, for an index of 50%, in all of swing and 0.08 of the 0.6 of stance."""
    phase = (np.arange(9000) / 1000) % 1
    signals = {
        "a": 90 * tone(105, 9000),
        "b": tone(105, 9000) * np.where(abs(phase - 0.3) < 0.26, 90, 30),
    }
    muscles = {"a": ("Tibialis anterior", "right", (0, 0.5)), "b": ("Soleus", "right", (0, 0.5))}
    found = analysed(walk(muscles, signals=signals))
    assert figure(found, "co_contraction_stance", "a").value == pytest.approx(95.3, abs=3)
    assert figure(found, "co_contraction_swing", "a").value == pytest.approx(50, abs=3)


def test_no_usual_timing_for_running_or_without_contacts():
    running = {leg: 0.7 * times_s for leg, times_s in CONTACTS_S.items()}
    found = analysed(walk(SOLEI, running, stance=0.25))
    assert not found.timings[0].usual and "running" in found.caption
    study = walk(SOLEI, {})
    with pytest.raises(AnalysisError, match="No foot contacts"):
        analysed(study)
    found = analysed(study.at(replace(study.state, gait=Gait(onsets_of="r"))))
    assert not found.timings[0].usual and math.isnan(found.timings[0].toe_off)
    assert "not known" in found.summary and "cadence" not in [m.name for m in found.measures]


def test_no_muscle_is_put_on_the_other_leg():
    found = analysed(walk(SOLEI, {"right": CONTACTS_S["right"]}))
    assert [one.track.key for one in found.timings] == ["r"]
    assert "Their leg has no whole stride: L Soleus" in found.summary
    with pytest.raises(AnalysisError, match="which leg"):
        analysed(walk(SOLEI, {"": CONTACTS_S["right"]}))
    with pytest.raises(AnalysisError, match="Set the side"):
        analysed(walk({"x": ("Soleus", "", (0.1, 0.5))}))
    alone = analysed(walk({"r": SOLEI["r"]}, {"": CONTACTS_S["right"]}))
    assert "taken to be on it" in alone.summary


def test_one_stride_is_enough_and_walks_pool():
    short = {leg: times_s[:2] for leg, times_s in CONTACTS_S.items()}
    onset = figure(analysed(study := walk(SOLEI, short)), "onset", "r")
    assert (onset.value, onset.strides) == (pytest.approx(8), 1) and math.isnan(onset.sd)
    pooled = figure(analysed(study, Visit(walks=[walk(SOLEI)])), "onset", "r")
    assert (pooled.value, pooled.strides) == (pytest.approx((8 + 6 * 10) / 7), 7)
    other = walk(SOLEI)
    louder = replace(track := other.find("r"), setup=replace(track.setup, gain=1000))
    with pytest.raises(AnalysisError, match="another unit or gain"):
        analysed(study, Visit(walks=[other.at(other.state.with_tracks(louder))]))


def test_a_rejected_contact_leaves_out_its_stride_alone():
    study = walk(SOLEI)
    (contact,) = (f for f in footfalls_of(study) if (f.time_s, f.kind) == (3.0, "contact"))
    study = study.at(with_footfalls(study, [contact], [replace(contact, is_left_out=True)]))
    assert [stride.contact_s for stride in whole_strides(study, "right")] == [1, 2, 4, 5, 6]
    assert "(rejected in the review): right 3.00 s" in analysed(study).caption


@pytest.mark.parametrize(
    ("phases", "lines"),
    [
        ([(53, 80), (99, 20)], ["53–74", "94–13"]),
        ([(20, 40), (60, 70)], ["–", "53–74", "94–13"]),
        ([(70, 12)], ["94–13", "53–74"]),
        ([], ["94–13", "53–74"]),
    ],
)
def test_a_phase_stands_beside_the_usual_stretch_that_it_belongs_to(phases, lines):
    assert usual_beside(phases, [(94, 13), (53, 74)]) == lines
    assert usual_beside(phases, []) == []
