"""Timetables, and what is written when they are followed, cut short or interrupted."""

import numpy as np
import pytest

from emgstudio.core.live.guide import MVC, Guide, timetable, timetable_of
from emgstudio.core.simulation.demos import simulate
from emgstudio.core.tasks.marked_phases import marks_of
from emgstudio.core.tasks.task import TASKS

RATE_HZ = 1000


def guide_of(phases, seed=0, **options):
    return Guide(timetable(phases, np.random.default_rng(seed), **options), RATE_HZ)


def play(guide, start_s, stop_s, block=20, missing=(0, 0)):
    for first in range(round(start_s * RATE_HZ), round(stop_s * RATE_HZ), block):
        time_s = np.arange(first, first + block) / RATE_HZ
        guide.advance(first, (time_s < missing[0]) | (time_s >= missing[1]))
    return guide


def written(guide):
    return [(event.label, event.time_s, event.duration_s) for event in guide.events]


@pytest.mark.parametrize("block", [20, 170])
def test_an_mvc_is_three_efforts_whatever_the_blocks(block):
    guide = play(guide_of([MVC]), 0, 84, block)
    assert written(guide) == [("MVC", 5, 5), ("MVC", 40, 5), ("MVC", 75, 5)]
    assert guide.step is None


def test_a_bend_goes_round_its_phases_and_the_pelvic_floor_takes_its_own_in_turn():
    bend = written(play(guide_of(TASKS["flexion-relaxation"].phases), 0, 60, 100))
    names = ["stand", "bend", "hang", "rise"] * 3 + ["stand"]
    assert bend == [(name, 5 + 4 * n, 4) for n, name in enumerate(names)]
    floor = written(play(guide_of(TASKS["pelvic-floor"].phases), 0, 360, 200))
    assert floor == [
        ("rest before", 5, 60),
        *(("flick", 65 + 12 * n, 2) for n in range(5)),
        *(("hold", 125 + 20 * n, 10) for n in range(5)),
        ("endurance", 225, 60),
        ("rest after", 290, 60),
    ]


def test_cues_cannot_be_foreseen_and_are_written_when_they_are_shown():
    guide, shown_s = guide_of(TASKS["onset"].phases), []
    for block in range(1000):
        before = guide.step
        if (step := play(guide, block / 10, (block + 1) / 10, 100).step) and block > 50:
            assert not step.shows_time or not guide.coming
            shown_s += [(block + 1) / 10] * (step.is_cue and step is not before)
    assert written(guide) == [("cue", pytest.approx(time_s), 0) for time_s in shown_s]
    assert len(shown_s) == 10 and np.diff(shown_s).min() > 3.3 and np.diff(shown_s).std() > 0.5


def test_a_hold_lasts_until_the_patient_gives_up():
    guide = play(guide_of(TASKS["endurance"].phases, until_ended=True), 0, 142, 200)
    guide.end()
    assert written(play(guide, 142, 146)) == [("hold", 5, 137)] and guide.step is None


def test_skipping_writes_nothing_and_stopping_writes_what_there_was():
    guide = play(guide_of(TASKS["jaw"].phases), 0, 2)
    guide.skip()  # the cotton rolls, with their rest
    play(guide, 2, 7).skip()  # the first clench, two seconds in
    play(guide, 7, 18.5).finish()
    assert written(guide) == [("clench", 17, 1.5)]


def test_a_lost_source_or_a_pause_holds_the_countdown_but_a_brief_gap_does_not():
    assert written(play(guide_of([MVC]), 0, 12, missing=(7, 7.5))) == [("MVC", 5, 5)]
    lost = written(play(guide_of([MVC]), 0, 21, missing=(7, 17)))
    assert lost == [("Signal lost", 7, 10), ("MVC", 5, 15)]
    assert written(play(guide_of([MVC]), 0, 21, missing=(5, 15))) == [("MVC", 15, 5)]
    (guide := play(guide_of([MVC]), 0, 6)).hold()
    assert written(play(guide, 9, 14)) == [("MVC", 5, 8)]
    (guide := play(guide_of([MVC]), 0, 6)).hold()
    play(guide, 9, 11, missing=(9, 11)).finish()
    assert written(guide) == [("MVC", 5, 1)]


def test_a_prompt_that_a_busy_window_delays_counts_from_when_it_came():
    guide = play(play(guide_of([MVC]), 0, 4), 4, 7, block=3000)
    assert written(play(guide, 7, 13)) == [("MVC", 7, 5)]


@pytest.mark.parametrize("name", ["onset", "flexion-relaxation", "jaw"])
def test_a_replay_is_prompted_at_its_own_events(name):
    recording, task = simulate(name).recording, TASKS[name]
    marks = marks_of(recording.events, task, end_s := recording.duration_s)
    guide = Guide(timetable_of(task.phases, marks, end_s), RATE_HZ, keeps_time=True)
    assert play(guide, 0, end_s, 500).events == list(marks) and guide.step is None
