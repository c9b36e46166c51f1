"""Exercises on envelopes that step, where each time has a closed form.

A tick is 20 ms and a level the mean of 15, so a step from a to b is at a + (b - a) k / 15 after k.
"""

from copy import deepcopy
from dataclasses import replace
from datetime import date

import numpy as np
import pytest
from patients import RATE_HZ, carried, steps
from support import command, reviewed, rows_of

from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.live.exercises import Exercise
from emgstudio.core.live.exercises_plan import Muscle, Plan
from emgstudio.core.progress.result import progress_result
from emgstudio.core.progress.trends import trends
from emgstudio.core.signal.recording import Channel, Event, Recording
from emgstudio.core.tasks.assessing import assess, likely_task, offered_tasks
from emgstudio.core.tasks.outcome import Dated
from emgstudio.core.tasks.task import TASKS
from emgstudio.io.exports.simulation_file import write_simulation

LEFT, RIGHT = Muscle(0, "L Soleus", "L Soleus", 200.0), Muscle(1, "R Soleus", "R Soleus", 400.0)
HOLD = Plan("hold", (LEFT,), "mvc", 30, 2.0, 1.0, 2)
BALANCE = Plan("balance", (LEFT, RIGHT), "mvc", 10, 2.0, 1.0, 1)
RELAX = Plan("relax", (LEFT,), "signal", 5, 2.0, 1.0, 1)
TASK = TASKS["biofeedback"]
NOISE = np.random.default_rng(0).standard_normal((20_000, 2))


def feed(exercise, *levels, first=None, raw=None):
    envelope = np.column_stack(levels)
    raw = envelope * NOISE[: len(envelope), : len(levels)] if raw is None else raw[:, None]
    exercise.process(exercise.position if first is None else first, envelope, raw)
    return exercise


def run(plan, *levels, **options):
    return feed(Exercise(plan, RATE_HZ), *levels, **options)


def study_of(*exercises, names=("L Soleus", "R Soleus"), leaving_out=None):
    notes = [note for one in exercises for note in one.take_notes()]
    events = [Event(at / RATE_HZ, text, lasts) for text, at, lasts in notes]
    channels = tuple(
        Channel(name, "emg", RATE_HZ, "µV", carried(steps((20, 50)), n), "Soleus", side)
        for n, (name, side) in enumerate(zip(names, ("left", "right"), strict=True))
    )
    events = sorted(e for e in events if not (leaving_out and e.label.endswith(leaving_out)))
    return reviewed(Recording(channels, tuple(events), "test"), bursts_s={})[0]


def measured(*exercises, **options):
    measures = assess(study_of(*exercises, **options), TASK).outcome.measures
    return {one.name: one.value for one in measures}


def two_holds(plan=HOLD):
    return run(plan, steps((6, 4), (2, 60), (1, 4), (0.5, 60), (2, 4)))


def test_a_hold_is_timed_and_counted_and_its_events_say_the_same():
    # From 2% to 30%, the band's 24% is reached at k = 12. It is left below 23.4%, at k = 4.
    exercise, ticks = two_holds(), (100 - 11) + (25 - 11 + 3)
    assert (exercise.stage, exercise.counted, exercise.tried) == ("done", 1, 2)
    assert (exercise.on_target_s, exercise.worked_s) == pytest.approx((0.02 * ticks, 4))
    assert measured(exercise) == pytest.approx(
        {
            "hold_on_target_percent": ticks / 2,
            "hold_target": 30,
            "hold_repetitions": 1,
            "hold_tried": 2,
            "hold_on_target_s": 0.02 * ticks,
            "hold_work_s": 4,
            "reference": 200,
        }
    )


@pytest.mark.parametrize("rate_hz", [1000.0, 1926.0])
def test_chunks_make_no_difference(rate_hz):
    rng, size = np.random.default_rng(1), round(18 * rate_hz)
    level = np.interp(np.arange(size) / rate_hz, [3, 3.5, 7, 8], [4, 200, 200, 60])
    level *= np.repeat(rng.lognormal(0, 0.4, size), 100)[:size]
    level[round(13 * rate_hz) : round(13.31 * rate_hz)] = np.nan
    envelope, raw, notes = level[:, None], (level * rng.standard_normal(size))[:, None], []
    for cuts in ([], np.sort(rng.integers(0, size, 900))):
        exercise = Exercise(replace(HOLD, basis="effort"), rate_hz, origin=7)
        for start, stop in zip([0, *cuts], [*cuts, size], strict=True):
            exercise.process(start, envelope[start:stop], raw[start:stop])
        notes.append(exercise.take_notes())
    assert notes[0] == notes[1] and exercise.stage == "done" and 0 < exercise.on_target_s < 4


def test_the_reference_is_the_strongest_half_second_and_a_weak_one_is_refused():
    exercise = run(replace(HOLD, basis="effort"), steps((3, 10), (4, 29), (5, 100)))
    assert exercise.stage == "refused" and "tense harder" in exercise.refusal.advice
    exercise.try_again()
    feed(exercise, steps((3, 10), (1, 100), (0.2, 190), (2.8, 100)))
    assert exercise.stage == "ready" and exercise.references == pytest.approx([136])


def test_a_clipped_effort_an_envelope_and_a_muscle_that_does_not_rest_are_refused():
    level = steps((3, 5), (4, 300))
    raw = np.clip(level * NOISE[: len(level), 0], -350, 350)
    assert "gain" in run(replace(HOLD, basis="effort"), level, raw=raw).refusal.advice
    smooth = 50 + 10 * np.sin(np.arange(3000) / 150)
    assert "raw" in run(RELAX, steps((3, 0.1)), raw=smooth).refusal.advice
    assert "third" in run(HOLD, steps((3, 70))).refusal.advice


def test_rest_is_never_inside_the_band():
    exercise = run(replace(HOLD, target=10), steps((9, 30)))  # which is 15%
    exercise.set_target(15)
    assert (exercise.target, exercise.band[0], exercise.on_target_s) == (30, 24, 0)


@pytest.mark.parametrize("how", ["gap", "skipped", "pause"])
def test_lost_or_paused_time_counts_neither_way(how):
    exercise = run(replace(HOLD, repetitions=1), steps((5, 4), (1.5, 60)))
    exercise.set_paused(how == "pause")
    if how != "skipped":
        feed(exercise, steps((4, np.nan if how == "gap" else 60)))
        assert exercise.is_lost == (how == "gap") and not exercise.is_on_target
    exercise.set_paused(False)
    feed(exercise, steps((2, 4), (1, 60)), first=10_500)  # the time to get ready again
    assert (exercise.stage, exercise.worked_s, exercise.number) == ("work", 0.5, 1)
    found = measured(feed(exercise, steps((3, 60))))
    assert (found["hold_work_s"], found["hold_on_target_percent"]) == pytest.approx((2, 100))


def test_relaxing_and_a_flat_line_that_is_not_that():
    # From 20 to 2 µV, 5 µV is passed at k = 13.
    found = measured(run(RELAX, steps((6.5, 20), (2, 2))))
    assert found["relax_on_target_s"] == pytest.approx(0.02 * (75 - 12))
    dead = run(RELAX, steps((6.5, 20), (9, 0)))
    assert dead.is_lost and dead.on_target_s == 0 and dead.tried == 0


@pytest.mark.parametrize(
    "left, right, share",
    [(60, 120, 100), (60, 170, 100), (60, 190, 0), (90, 90, 0), (4, 8, 0), (18, 36, 0)],
)
def test_balance_is_of_shares_and_needs_both_at_work(left, right, share):
    exercise = run(BALANCE, steps((5, 4), (4, left)), steps((5, 8), (4, right)))
    assert measured(exercise)["balance_on_target_percent"] == share


def test_a_changed_target_is_weighed_by_time_and_a_stop_misses_nothing():
    exercise = run(HOLD, steps((5, 4), (2.5, 60)))
    exercise.set_target(50)
    feed(exercise, steps((2, 60))).stop()
    result = assess(study_of(deepcopy(exercise)), TASK).result
    assert "hold 30% MVC. The target was changed from 30 to 50." in result.summary
    found = measured(exercise)
    assert (found["hold_target"], found["hold_on_target_percent"]) == pytest.approx((38, 60))
    assert (found["hold_repetitions"], found["hold_tried"]) == (1, 1)


@pytest.mark.parametrize(
    ("end_s", "planned", "ending"),
    [
        (11.0, 2, "(3.8 s of 4.0 s)."),
        (8.5, 2, "these totals are of what was done. The plan was 2 × 2 s of work."),
        (9.5, 5, "include 0.50 s of an unfinished repetition, which the count does not."),
        (10.5, 2, "2 × 2 s of work. The last repetition had counted when it ended, after 1.50 s."),
    ],
)
def test_an_early_end_sets_the_plan_apart_from_what_was_done(end_s, planned, ending):
    exercise = run(replace(HOLD, repetitions=planned), steps((6, 4), (end_s - 6, 60)))
    exercise.stop()
    assert assess(study_of(exercise), TASK).result.summary.endswith(ending)


def test_only_its_own_events_make_the_task_and_those_of_a_kill_or_a_replay_do_not_count():
    plain, done = study_of(), study_of(two_holds())
    assert TASK not in offered_tasks(plain) and TASK in offered_tasks(done)
    assert likely_task(done) == "biofeedback"
    assert measured(two_holds(), leaving_out="work 2")["hold_on_target_percent"] == pytest.approx(
        89
    )
    # The replayed one ends while the summary of the live one is shown.
    replayed = feed(Exercise(RELAX, RATE_HZ, tag="a"), steps((12, 2)))
    live = feed(two_holds(), steps((3, 4)))
    replayed.stop()
    live.stop()
    assert measured(live, replayed) == measured(two_holds())
    for study in (plain, study_of(run(HOLD, steps((4, 4)))), study_of(two_holds(), names="AB")):
        with pytest.raises(AnalysisError):
            assess(study, TASK)


def test_progress_compares_like_with_like_and_says_the_target():
    effort = run(replace(HOLD, basis="effort"), steps((3, 4), (4, 200), (10, 60)))
    others = two_holds(replace(HOLD, muscles=(RIGHT,))), run(RELAX, steps((9, 2))), effort
    easier = run(replace(HOLD, target=20), steps((5, 4), (7, 40)))
    dated = [
        Dated(date(2026, 3, day), assess(study_of(one), TASK).outcome)
        for day, one in enumerate((two_holds(), *others, easier), 1)
    ]
    days = {tuple(p.when[0].day for p in t.points) for t in trends(dated, "biofeedback")}
    assert days == {(1, 5), (2,), (3,), (4,)}
    assert (
        "Mean target, holding went from 30.0% MVC to 20.0%"
        in progress_result(dated, TASK.name).summary
    )


def test_the_events_survive_edf_and_are_not_misread_from_a_column_of_text(capsys, tmp_path):
    name = "L Soleus, the medial part"  # which EDF cuts short
    exercise = two_holds(replace(HOLD, muscles=(replace(LEFT, name=name),)))
    study = study_of(exercise, names=(name, "R Soleus"))
    write_simulation(study.recording, edf := tmp_path / "a.edf")
    rows = rows_of(command(capsys, "assess", "biofeedback", edf)[1])
    measures = assess(study, TASK).outcome.measures
    assert [float(row["value"]) for row in rows] == pytest.approx([one.value for one in measures])
    write_simulation(study.recording, text := tmp_path / "a.csv")  # where events overwrite others
    assert command(capsys, "assess", "biofeedback", text)[0] == 1


def test_a_knock_in_the_quick_effort_is_not_its_strongest_half_second():
    plan = replace(HOLD, basis="effort")
    exercise = run(plan, steps((3.5, 4), (1, 200), (0.2, 1500), (2, 200), (1, 4)))
    assert exercise.references.tolist() == [200]
