from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from emgstudio.core.foundation.errors import EditError
from emgstudio.core.review import phase_edits
from emgstudio.core.review.phase_edits import stop_of
from emgstudio.core.signal.recording import Event

STAND, BEND, RISE = PHASES = Event(1, "stand", 2), Event(3, "bend", 2), Event(7, "rise", 1)


def spans(edited):
    return [(one.label, one.time_s, round(stop_of(one), 4)) for one in edited.phases]


def test_a_shared_edge_takes_its_neighbour_along_and_another_stops_at_it():
    moved = phase_edits.move_edges(PHASES, BEND, 2.5, 9, 10)
    assert spans(moved) == [("stand", 1, 2.5), ("bend", 2.5, 7), ("rise", 7, 8)]
    assert spans(phase_edits.move_edges(PHASES, BEND, -4, None, 10))[0] == ("stand", 1, 1.05)
    parted = phase_edits.move_edges(PHASES, BEND, 4, None, 10, alone=True)
    assert parted.phases == (STAND, Event(4, "bend", 1), RISE)


def test_a_whole_phase_keeps_its_length_and_stays_in_the_recording():
    assert phase_edits.move_whole(PHASES, RISE, 50, 10).phase == Event(9, "rise", 1)
    assert spans(phase_edits.move_whole(PHASES, BEND, 4, 10))[:2] == [
        ("stand", 1, 4),
        ("bend", 4, 6),
    ]


def test_a_new_phase_takes_its_room_and_a_cue_takes_none():
    added = phase_edits.add(PHASES, "hang", 4, 7.5, 10)
    assert spans(added)[1:] == [("bend", 3, 4), ("hang", 4, 7.5), ("rise", 7.5, 8)]
    cued, cue = phase_edits.add(PHASES, "cue", 2, None, 10)
    moved = phase_edits.move_edges(cued, cue, None, 7.5, 10)
    assert moved.phases == (*PHASES, Event(7.5, "cue"))
    with pytest.raises(EditError):
        phase_edits.add(PHASES, "hang", 9.99, 12, 10)


TIMES = st.floats(-2, 12)


@given(st.lists(st.tuples(st.integers(0, 4), st.integers(0, 9), TIMES, TIMES), max_size=8))
def test_no_run_of_edits_makes_phases_overlap_vanish_or_leave_the_recording(edits):
    phases = PHASES
    for kind, number, a, b in edits:
        phase, count = phases[number % len(phases)], len(phases)
        if kind == 0:
            phases = phase_edits.add(phases, "hang", min(a, 9), max(a, 0) + abs(b) + 0.1, 10).phases
        elif kind == 1:
            phases = phase_edits.move_whole(phases, phase, a, 10).phases
        else:
            start, stop = ((a, None), (None, b), (a, b))[kind - 2]
            phases = phase_edits.move_edges(phases, phase, start, stop, 10).phases
        assert kind == 0 or len(phases) == count
        assert all(one.duration_s > 0.049 for one in phases)
        edges = [0, *(edge for one in phases for edge in (one.time_s, stop_of(one))), 10]
        assert all(first <= second + 1e-9 for first, second in pairwise(edges))
