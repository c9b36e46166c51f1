"""Which strides are left out, and why."""

import time

import pytest
from walks import Walk, hidden, rotated

from emgstudio.core.gait.footfalls import found_footfalls
from emgstudio.core.gait.strides import Stride, strides_of
from emgstudio.core.signal.motion import Footfall

WALK = Walk()


def marked(left, right=(), offs=(), side="left"):
    footfalls = [Footfall(t, side, "contact", "marked") for t in left]
    footfalls += [Footfall(t, "right", "contact", "marked") for t in right]
    footfalls += [Footfall(t, side, "toe_off", "marked") for t in offs]
    return [s for s in strides_of(WALK.study(), footfalls[::-1]) if s.side == side]


def found(study, source=""):
    return strides_of(study, found_footfalls(study, source).footfalls)


def test_one_stride_of_one_leg_is_enough():
    assert marked([1, 2], offs=[1.6, 2.6]) == [
        Stride("left", 1, 1.6, 2, "marked"),
        Stride("left", 2, 2.6, None, "marked"),
    ]
    assert marked([]) == marked([], offs=[1]) == []


@pytest.mark.parametrize(
    ("left", "right", "offs", "faults"),
    [
        ([1, 2, 4, 5], [], [], ". missed ."),
        ([1, 2, 4], [], [], ". missed"),
        ([1, 3], [1.5, 2.5], [], "missed"),
        ([1, 3, 5], [1.5, 2.5, 3.5, 4.5], [], "missed missed"),
        ([1, 4], [], [], "missed"),
        ([1, 3], [], [1.6], "missed"),
        ([1, 4], [], [3.1], "."),  # a very slow stride, which its toe-off bears out
        ([1, 3.2, 5.5, 7.6], [], [], ". . ."),
        ([1, 2, 3, 4], [1.5, 3.5], [], ". . ."),  # the other leg's miss is not this one's
        ([1, 2, 2.1, 3, 4], [], [], ". short order ."),
        ([1, 2, 2.5, 3, 4], [1.5, 2.45, 3.5], [], ". short short ."),
        ([1, 1.6, 3, 4], [1.5, 2.5, 3.5], [2, 2.6, 3.6], "short order ."),  # labels exchanged
        ([1, 2, 3], [1, 2, 3], [], "order order"),
        ([1, 2, 3, 4], [1.5, 1.9, 3.1], [], "order order ."),
        ([1, 1], [], [], "short"),
    ],
)
def test_faults(left, right, offs, faults):
    assert " ".join(s.fault or "." for s in marked(left, right, offs)) == f"{faults} ."


def test_contacts_of_both_legs_that_name_none_are_no_strides():
    assert {s.fault for s in marked([1, 1.55, 2.1, 2.65], side="")[:-1]} == {"short"}


@pytest.mark.parametrize("offs", [[], [1.1], [1.98], [1.55, 1.7]])
def test_an_odd_toe_off_is_unknown_and_no_fault(offs):
    assert marked([1, 2, 3], offs=offs)[0] == Stride("left", 1, None, 2, "marked")


@pytest.mark.parametrize("parts", [("heel",), ("heel", "toe")])
def test_a_drop_out_at_a_contact(parts):
    lost_s = WALK.contacts_s("left")[3]
    study = WALK.study(hidden(WALK.motion(), "left", lost_s - 0.1, lost_s + 0.1, parts))
    assert [(s.side, s.fault) for s in found(study) if s.fault] == [("left", "dropout")]
    assert "drops out" in found_footfalls(study).notes[0]
    mended = [*found_footfalls(study).footfalls, Footfall(lost_s, "left", "contact", "marked")]
    assert not any(stride.fault for stride in strides_of(study, mended))


def test_the_markers_show_a_contact_between_two_plates():
    plates = WALK.plate_under(1, "left", 1), WALK.plate_under(2, "left", 3)
    first, last = found(WALK.study(WALK.motion(plates)), "plates")
    assert first.fault == "missed" and first.toe_off_s and last.toe_off_s


@pytest.mark.parametrize("parts", [("heel", "toe", "front of pelvis"), ("heel", "toe"), ("heel",)])
def test_a_turn(parts):
    walk = Walk(strides=9, turn_at=4)
    strides = found(walk.study(rotated(walk.motion(parts=parts), 2)))
    assert len(strides) == 20 and {stride.fault for stride in strides} == {"", "turn"}
    middle_s = walk.standing_s + 4.6 * walk.stride_s
    for stride in strides[:-2]:
        if stride.contact_s < middle_s < stride.next_contact_s:
            assert stride.fault
        elif abs(stride.contact_s + 0.55 - middle_s) > 2:
            assert not stride.fault


def test_a_long_treadmill_walk_is_whole_and_quick():
    walk = Walk(strides=150, treadmill=True)
    study = walk.study(walk.motion())
    strides = found(study)
    assert len(strides) >= 296 and not any(stride.fault for stride in strides)
    assert all(stride.toe_off_s for stride in strides[:-4])
    start_s = time.process_time()
    found(study)
    assert time.process_time() - start_s < 0.05
