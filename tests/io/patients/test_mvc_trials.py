"""Which half second of a visit's trials becomes a muscle's MVC."""

import numpy as np
import pytest
from live_sources import record
from support import emg, open_detected, write_csv

from emgstudio.io.patients.filing import apply_filing
from emgstudio.io.recordings.journal.layout import Input, Layout, Mark

NAMES = "L Soleus", "R Soleus"
LAYOUT = Layout(tuple(Input(name, "µV") for name in NAMES), 1000.0, "given")


def references(file, tmp_path, left, right, marks=()):
    record(tmp_path / "mvc.bdf", np.column_stack([left, right]), LAYOUT, marks)
    file(tmp_path / "mvc.bdf", mvc=True)
    (task,) = file(write_csv(tmp_path / "task.csv", **dict.fromkeys(NAMES, emg(seed=9))))
    apply_filing(opened := open_detected(task))
    return [opened.review.state.track(name).reference for name in NAMES]


def test_only_the_marked_efforts_count_with_all_of_one_that_is_late(file, tmp_path):
    discarded = emg([(1, 2)], 14, strength=450, noise=0)
    left = emg([(6, 9)], 14, strength=200, seed=1) + discarded
    right = emg([(8, 12)], 14, seed=2) + emg([(10, 12)], 14, strength=283, noise=0, seed=3)
    found = references(file, tmp_path, left, right, [Mark("MVC", 5000, 4.0)])
    assert [one.value for one in found] == pytest.approx([215, 320], rel=0.08)
    assert not any(one.faults for one in found)


@pytest.mark.parametrize(
    ("left", "right", "is_weak"), [(16, 300, True), (0, 0, True), (16, 20, False), (80, 600, False)]
)
def test_a_muscle_that_rests_or_only_braces_has_a_doubtful_mvc(
    file, tmp_path, left, right, is_weak
):
    signals = (emg([(2, 5)], strength=one, noise=3, seed=n) for n, one in enumerate((left, right)))
    assert ("low_snr" in references(file, tmp_path, *signals)[0].faults) == is_weak


@pytest.mark.parametrize(
    "marks",
    [[("MVC", 1000, 3.0)], [("MVC left", 1000, 3.0)], [("MVC", 1000, 3.0), ("MVC", 8000, 0.0)]],
)
def test_marks_that_leave_out_a_muscles_turn_do_not_lower_it(file, tmp_path, marks):
    left = emg([(1, 4)], 14, strength=640)
    right = emg([(1, 4)], 14, strength=8, noise=0, seed=2) + emg([(8, 11)], 14, strength=60, seed=3)
    found = references(file, tmp_path, left, right, [Mark(*one) for one in marks])[1]
    assert found.value == pytest.approx(65, rel=0.1) and not found.faults


def test_a_demo_in_a_real_visit_takes_no_mvc_and_is_not_complained_of(file, tmp_path):
    file(write_csv(tmp_path / "mvc.csv", **dict.fromkeys(NAMES, emg())), mvc=True)
    (demo,) = file("simulation:symmetry")
    apply_filing(opened := open_detected(demo))
    assert not opened.notices and not any(t.reference for t in opened.review.state.tracks)
