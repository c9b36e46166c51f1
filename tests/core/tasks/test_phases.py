"""Phases from a file's events and from the signal, and choosing a task."""

from dataclasses import replace

import numpy as np
import pytest
from patients import steps, study_of
from support import reviewed

from emgstudio.core.signal.recording import Channel, Event, Recording
from emgstudio.core.simulation.activity import muscle_noise
from emgstudio.core.simulation.demos import simulate
from emgstudio.core.tasks import assessing
from emgstudio.core.tasks.assessing import assess, likely_task, phase_source, with_task
from emgstudio.core.tasks.task import TASKS, Need

QUIET = {("Soleus", "left"): steps((20, 5))}


def phases(study, task):
    found = assessing.phases_of(study, TASKS[task])
    return [(p.label, p.time_s, round(p.time_s + p.duration_s, 3)) for p in found]


def assert_proposed(task, parts, slack_s=0.35):
    """`parts` are (seconds, RMS, phase or nothing), which is given the noise of a real muscle."""
    level = steps(*(part[:2] for part in parts))
    samples = level * muscle_noise(np.random.default_rng(1), len(level), 1000)
    study, _ = reviewed(Recording((Channel("EMG", "emg", 1000, "µV", samples),)), bursts_s={})
    stops_s = np.cumsum([part[0] for part in parts])
    wanted = [
        (p[2], stop_s - p[0], stop_s) for p, stop_s in zip(parts, stops_s, strict=True) if p[2]
    ]
    found = phases(study, task)
    assert [p[0] for p in found] == [p[0] for p in wanted]
    assert np.ravel([p[1:] for p in found]) == pytest.approx(
        np.ravel([p[1:] for p in wanted]), abs=slack_s
    )
    return study


@pytest.mark.parametrize(
    "label, name",
    [
        ("REST_BEFORE", "rest before"),
        ("rest-after", "rest after"),
        ("Repouso final", "rest after"),
        ("Flick 3", "flick"),
        ("contração rápida", "flick"),
        ("holder", None),
    ],
)
def test_spellings(label, name):
    found = phases(study_of(QUIET, [(1, label, 2)]), "pelvic-floor")
    assert found == ([(name, 1, 3)] if name else [])


def test_marks_that_overlap_or_leave_the_recording():
    events = [(-1, "stand", 3), (2, "bend", 3), (3, "bend", 3), (5, "hang", 30), (25, "rise", 2)]
    found = phases(study_of(QUIET, events), "flexion-relaxation")
    assert found == [("stand", 0, 2), ("bend", 2, 5), ("hang", 5, 20)]


def test_instants_end_at_the_next_phase_at_an_end_mark_or_with_the_effort():
    study = study_of(QUIET, [(1, "Flexão"), (7, "hang"), (9, "rise")])
    assert phases(study, "flexion-relaxation") == [("bend", 1, 7), ("hang", 7, 9), ("rise", 9, 13)]
    assert "estimated" in assess(study, TASKS["flexion-relaxation"]).outcome.doubts[-1]
    assert phases(study_of(QUIET, [(1, "hold start"), (9, "Hold_end")]), "endurance") == [
        ("hold", 1, 9)
    ]
    study = study_of({("Soleus", "left"): steps((2, 5), (12, 90), (6, 5))}, [(1.8, "hold")])
    assert phases(study, "endurance") == [("hold", 1.8, 14)]


def test_efforts_without_a_twitch_and_with_a_side_that_barely_fires():
    parts = [
        (2, 5, ""),
        (3, 200, "effort"),
        (2, 5, ""),
        (0.6, 90, ""),
        (2, 5, ""),
        (3, 80, "effort"),
    ]
    study = assert_proposed("symmetry", parts)
    assert assess(study, TASKS["symmetry"]).outcome.is_proposed
    assert "cannot tell" in assess(study, TASKS["jaw"]).outcome.doubts[-1]
    assert {label for label, *_ in phases(study, "jaw")} == {"clench"}
    both = {
        ("Soleus", side): steps((2, 5), (2, rms), (2, 5))
        for side, rms in (("left", 200), ("right", 7))
    }
    assert phases(study_of(both), "symmetry") == [("effort", 2, 4)]
    assert "largely noise: R Soleus" in assess(study_of(both), TASKS["symmetry"]).outcome.doubts[-1]


@pytest.mark.parametrize("task", TASKS.names())
def test_rest_alone_has_no_phases(task):
    assert_proposed(task, [(20, 5, "")])


@pytest.mark.parametrize(
    "parts",
    [[(15, 100, "hold")], [(2, 5, ""), (4, 600, ""), (3, 5, ""), (15, 90, "hold"), (2, 5, "")]],
)
def test_a_hold_that_fills_the_recording_or_follows_an_mvc(parts):
    assert_proposed("endurance", parts)


def test_a_hold_whose_amplitude_trebles_is_still_whole():
    study = study_of({("Soleus", "left"): np.linspace(80, 300, 30_000)})
    assert phases(study, "endurance") == [("hold", 0, 30)]


@pytest.mark.parametrize("hanging", [4, 12, 17, 30, 60])
def test_bends_whether_or_not_the_back_relaxes(hanging):
    stand = 3, 12, "stand"
    cycle = [stand, (3, 60, "bend"), (3, hanging, "hang"), (3, 90, "rise")]
    assert_proposed("flexion-relaxation", [*cycle * 2, stand], 0.6)


@pytest.mark.parametrize("between_s, long, after", [(10, 9, 6), (2, 25, 11)])
def test_the_glazer_protocol(between_s, long, after):
    parts = [(60, 6, "rest before"), (0.5, 6, "")]
    parts += [(2, 50, "flick"), (between_s, 6, "")] * 5 + [(10, 37, "hold"), (5, 6, "")] * 5
    parts += [(60, long, "endurance"), (3, after, ""), (20, after, "rest after")]
    assert_proposed("pelvic-floor", parts, 0.6)


def test_cues_are_the_events_that_are_answered():
    level = steps((1.3, 5), *[(0.4, 100), (2.6, 5)] * 5)
    codes = {"warning": 0.4, "11": 1.0, "press": 1.5}
    events = [(first_s + 3 * n, code) for code, first_s in codes.items() for n in range(5)]
    found = phases(study_of({("Soleus", "left"): level}, events), "onset")
    assert [time_s for _, time_s, _ in found] == [1, 4, 7, 10, 13]


def test_the_users_phases_come_first_and_go_with_the_task():
    study, task = study_of(QUIET, [(1, "effort", 2)]), TASKS["symmetry"]
    assert phase_source(study, task) == "file"
    state = with_task(study.state, "symmetry")
    assert state.tracks[0].settings.method.bridge_ms == 200 and state.tracks[0].pending
    assert state.tracks[0].settings.cleaning.mains == "off"
    own = replace(state.assessment, phases=(Event(5.0, "effort", 1.0),), affected="left")
    study = study.at(replace(state, assessment=own))
    assert (phase_source(study, task), phases(study, "symmetry")) == ("user", [("effort", 5, 6)])
    assert with_task(study.state, "symmetry") == study.state
    assert with_task(study.state, "").assessment == replace(own, task="", phases=None)
    assert assessing.unmet_needs(study, task) == [Need("", "right")]


@pytest.mark.parametrize(
    "labels, task",
    [
        ("hold", "endurance"),
        ("hold flick", "pelvic-floor"),
        ("stand", ""),
        ("cue effort", ""),
        ("go", ""),
    ],
)
def test_a_task_is_likely_only_where_the_events_are_plain(labels, task):
    events = [(2 * n, label, 1) for n, label in enumerate(labels.split())]
    both = QUIET | {("Soleus", "right"): steps((20, 5))}
    assert likely_task(study_of(both, events)) == task


@pytest.mark.parametrize("name", ["symmetry", "flexion-relaxation", "pelvic-floor"])
def test_a_demo_has_the_same_numbers_without_its_events(name):
    recording, found = simulate(TASKS[name].demo).recording, []
    for events in (recording.events, ()):
        study, _ = reviewed(replace(recording, events=events), bursts_s={})
        found.append([m.value for m in assess(study, TASKS[name]).outcome.measures if m.is_main])
    assert found[1] == pytest.approx(found[0], rel=0.05)
