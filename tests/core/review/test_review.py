import contextlib
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import emg, recording_of, reviewed

from emgstudio.core.detection.base import Detection
from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import EditError
from emgstudio.core.review.history import corrections_by_person, history_lines
from emgstudio.core.review.worklist import retally, tally
from emgstudio.core.signal.bursts import Burst, Finding
from emgstudio.gui.painting.burst_painting import BurstArrays

SIZE = 7000
FOUND = {"a": [(1, 2), (3, 4), (5, 6)], "b": [(1, 2), (4.5, 5)]}


def fresh():
    return reviewed(recording_of(a=emg(), b=emg()), bursts_s=FOUND)[1]


def spans(review, key="a"):
    return [burst.span for burst in review.state.track(key).bursts]


def ids(review, key="a"):
    return [burst.id for burst in review.state.track(key).bursts]


def detect(review, *found, key="a"):
    review.take_detection(key, Detection(tuple(Finding(*span) for span in found)))


def perform(review, name, key, pick, first, second):
    own = ids(review, key)
    one, some = (own[pick % len(own)], own[pick % len(own) :][:2]) if own else (0, [])
    {
        "edges": lambda: review.move_edges(key, one, first, second),
        "onset": lambda: review.move_edges(key, one, start=first),
        "offset": lambda: review.move_edges(key, one, stop=first),
        "whole": lambda: review.move_whole(key, one, first),
        "add": lambda: review.add(key, first, second),
        "split": lambda: review.split(key, one, first),
        "merge": lambda: review.merge(key, some),
        "delete": lambda: review.delete(some),
        "accept": lambda: review.accept(some),
        "reject": lambda: review.reject(some),
        "label": lambda: review.annotate(some, label=str(first)),
        "exclude": lambda: review.exclude([key], first / 1000, second / 1000),
        "include": lambda: review.include(key, min(first, second), max(first, second)),
        "hide": lambda: review.set_up([key], hidden=pick % 2 == 0),
        "reorder": lambda: review.reorder([key]),
        "detect": lambda: review.detect_again([key]),
    }[name]()


NAMES = "edges onset offset whole add split merge delete accept reject label exclude include"
NAMES += " hide reorder detect"
SAMPLE = st.integers(-500, SIZE + 500)
EDITS = st.lists(
    st.tuples(
        st.sampled_from(NAMES.split()), st.sampled_from("ab"), st.integers(0, 9), SAMPLE, SAMPLE
    ),
    max_size=30,
)
DETECTIONS = (
    st.sets(st.integers(0, SIZE), max_size=12)
    .map(sorted)
    .map(lambda e: list(zip(e[::2], e[1::2], strict=False)))
)


@settings(max_examples=250)
@given(EDITS, DETECTIONS)
def test_any_edits_keep_the_invariants_and_are_undone_exactly(edits, found):
    review = fresh()
    states = [review.state]
    for edit in edits:
        before = review.state
        try:
            perform(review, *edit)
        except EditError:
            assert review.state is before
        if review.state is not before:
            if review.state.track(edit[1]).pending:
                corrected = [b for b in review.state.track(edit[1]).bursts if not b.is_untouched]
                detect(review, *found, key=edit[1])
                assert [
                    b for b in review.state.track(edit[1]).bursts if not b.is_untouched
                ] == corrected
            states.append(review.state)
        for key in "ab":
            edges = [edge for span in spans(review, key) for edge in span]
            assert edges == sorted(edges) and all(0 <= edge <= SIZE for edge in edges)
            assert all(start < stop for start, stop in spans(review, key))
        every = ids(review, "a") + ids(review, "b")
        assert len(set(every)) == len(every)
    for state in states[-2::-1]:
        review.undo()
        assert review.state == state
    assert review.undo_action is None
    for state in states[1:]:
        review.redo()
        assert review.state == state


@given(EDITS)
def test_counts_and_drawn_spans_kept_up_edit_by_edit_match_those_made_afresh(edits):
    review, arrays = fresh(), BurstArrays()
    track = review.state.track("a")
    counts = tally(track)
    for edit in edits:
        with contextlib.suppress(EditError):
            perform(review, *edit)
        earlier, track = track, review.state.track("a")
        counts = retally(earlier, counts, track)
        assert counts == tally(track)
        np.testing.assert_equal(arrays.of(track), BurstArrays().of(track))


def test_what_a_detector_changes_is_not_logged_as_an_edit():
    review = fresh()
    for sensitivity in (60, 70):
        review.configure({"a": Settings.named("auto", {"sensitivity": sensitivity})}, "slider")
        review.take_detection("a", Detection((Finding(1000, 2000, sensitivity / 100),)))
    review.undo()
    assert [entry.changes for entry in review.log] == [(), ()]


@pytest.mark.parametrize(
    "spans", [((0, 10), (9, 20)), ((5, 5),), ((-1, 5),), ((10, SIZE + 1),), ((20, 30), (0, 10))]
)
def test_the_model_refuses_spans_that_overlap_or_leave_the_recording(spans):
    bursts = tuple(Burst(number, *span) for number, span in enumerate(spans))
    for change in ({"bursts": bursts}, {"excluded": spans}):
        with pytest.raises(EditError):
            replace(fresh().state.track("a"), **change)


def test_dragging_one_of_two_bursts_that_start_together_leaves_the_other():
    review = fresh()
    before = review.state
    review.move_edges("a", ids(review)[0], start=900)
    assert spans(review)[0] == (900, 2000) and spans(review, "b")[0] == (1000, 2000)
    review.undo()
    assert review.state == before


def test_markers_stop_at_neighbours_and_ends():
    review = fresh()
    review.move_edges("a", ids(review)[0], start=-50, stop=3500)
    review.move_edges("a", ids(review)[2], stop=99_999)
    assert spans(review) == [(0, 3000), (3000, 4000), (5000, SIZE)]


def test_a_gesture_is_one_step_and_can_be_abandoned():
    review = fresh()
    before = review.state
    for start in (990, 980, 970):
        review.move_edges("a", ids(review)[0], start=start, gesture="drag")
    assert len(review.log) == 1 and review.log[0].changes[0].start == 970
    review.abandon("drag")
    assert review.state == before and not review.log and review.undo_action is None


def test_merging_keeps_every_label_and_note():
    review = fresh()
    first, second, _ = ids(review)
    review.annotate([first], label="up")
    review.annotate([second], label="down", note="late")
    review.merge("a", [first, second])
    merged = review.state.track("a").bursts[0]
    assert (merged.span, merged.label, merged.note) == ((1000, 4000), "up; down", "late")


def test_detecting_again_replaces_only_untouched_bursts():
    review = fresh()
    first, second, _ = ids(review)
    review.move_edges("a", first, stop=1200)
    review.reject([second])
    detect(review, (980, 2030), (2990, 4020), (5100, 6100), (6500, 6800))
    assert spans(review) == [(1000, 1200), (3000, 4000), (5100, 6100), (6500, 6800)]
    assert [b.status for b in review.state.track("a").bursts] == [
        "edited",
        "rejected",
        "detected",
        "detected",
    ]


def test_neither_a_deleted_nor_a_moved_burst_comes_back():
    review = fresh()
    first, _, third = ids(review)
    review.delete([first])
    review.move_whole("a", third, 6000)
    detect(review, (1010, 1990), (3000, 4000), (5000, 6000))
    assert spans(review) == [(3000, 4000), (6000, 7000)]


def test_a_rejected_twitch_does_not_cost_the_long_hold_around_it():
    review = fresh()
    twitch = review.add("b", 3000, 3050)
    review.reject([twitch])
    detect(review, (500, 6500), key="b")
    assert spans(review, "b") == [(500, 3000), (3000, 3050), (3050, 6500)]


def test_undoing_a_change_of_settings_brings_back_the_bursts():
    review = fresh()
    before = review.state
    review.configure({"a": Settings.named("tke")})
    assert review.state.track("a").pending
    detect(review, (10, 20))
    review.undo()
    assert review.state == before


def test_channels_need_distinct_names():
    with pytest.raises(EditError, match="name of its own"):
        fresh().set_up(["a"], name="b")


def test_history_names_the_method_the_first_place_and_each_person():
    review = fresh()
    first, second, third = ids(review)
    review.move_edges("a", first, start=950)
    review.who = "second"
    review.accept([first, second])
    review.delete([third])
    review.add("a", 6500, 6600)
    review.add("a", 6700, 6800)
    review.undo()
    track = review.state.track("a")
    lines = history_lines(review.log, track, track.bursts[0])
    assert (
        lines[0] == "Found by auto at 1.000–2.000 s"
        and "tester: Move marker → 0.950–2.000 s" in lines[1]
    )
    assert corrections_by_person(review.log, [track]) == {
        "tester": {"moved": 1},
        "second": {"accepted": 1, "removed": 1, "added": 1},
    }
