"""The counts of corrections that a report gives."""

import pytest
from support import THREE, emg, recording_of, reviewed

from emgstudio.core.repetitions.proposals import Proposal, repeat
from emgstudio.core.review.history import corrections_by_person


@pytest.fixture
def review():
    return reviewed(recording_of(m=emg()), bursts_s={"m": THREE})[1]


def counts(review):
    return corrections_by_person(review.log, review.state.tracks)


@pytest.mark.parametrize(
    ("edit", "expected"),
    [
        (lambda r: r.merge("m", [1, r.split("m", 1, 1400)]), {"accepted": 1}),
        (lambda r: r.merge("m", [1, 2]), {"moved": 1}),
        (lambda r: (r.reject([2]), r.merge("m", [1, 3])), {"moved": 1}),
        (lambda r: r.split("m", 1, 1400), {"moved": 2}),
        (lambda r: r.delete([r.split("m", 1, 1400)]), {"moved": 1}),
        (lambda r: r.reject([r.split("m", 1, 1400)]), {"moved": 1}),
        (lambda r: (r.split("m", 1, 1400), r.delete([1])), {"moved": 1}),
        (lambda r: r.delete([1, r.split("m", 1, 1400)]), {"removed": 1}),
        (lambda r: r.reject([1, r.split("m", 1, 1400)]), {"removed": 1}),
        (lambda r: r.delete([r.add("m", 100, 200)]), {}),
        (lambda r: r.reject([r.add("m", 100, 200)]), {}),
        (lambda r: (r.merge("m", [1, 2]), r.undo()), {}),
        (lambda r: (r.delete([1]), r.undo(), r.redo()), {"removed": 1}),
        (lambda r: (r.delete([1]), r.undo(), r.accept([1])), {"accepted": 1}),
    ],
)
def test_only_what_stands_is_counted(review, edit, expected):
    edit(review)
    assert counts(review) == ({"tester": expected} if expected else {})


def test_undoing_gives_a_correction_back_to_whoever_made_it(review):
    review.move_edges("m", 1, start=900)
    review.who = "second"
    review.move_edges("m", 1, start=800)
    review.undo()
    assert counts(review) == {"tester": {"moved": 1}}


def test_a_repeated_move_and_one_by_hand_are_counted_apart(review):
    repeat(review, [Proposal("move", "m", (1,), ((1000, 1800),), ((1000, 1600),))])
    review.move_edges("m", 1, start=900)
    assert counts(review) == {"tester": {"moved": 1, "repeated": 1}}
    review.move_edges("m", 1, stop=1500)
    assert counts(review) == {"tester": {"moved": 2}}
