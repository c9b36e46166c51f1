import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import recording_of, regular, reviewed, with_track

from emgstudio.core.repetitions.rows import ORDERS, likeliest_marks, stacked
from emgstudio.core.review.tracks import Cycles
from emgstudio.core.signal.bursts import Burst, Finding
from emgstudio.core.signal.recording import Event

CUE = Cycles("event", "cue")


def study_of(bursts_s, events_s=(), duration_s=40, others=()):
    events = sorted([*(Event(float(time_s), "cue") for time_s in events_s), *others])
    signals = {name: np.ones(duration_s * 1000) for name in bursts_s}
    recording = recording_of(events=events, **{k: v.cumsum() % 7 for k, v in signals.items()})
    return reviewed(recording, bursts_s=bursts_s)[0]


def onsets_in(study, rows):
    """From each row's zero."""
    track = study.state.track(rows[0].key)
    return [[round(b.start / 1000 - row.zero_s, 3) for b in row.bursts(track)] for row in rows]


def test_lone_contractions_are_lined_up_by_their_onsets():
    study = study_of({"a": regular(12, 2, 3)[0]})
    assert likeliest_marks(study) is None
    assert onsets_in(study, stacked(study, None)["a"]) == [[0.0]] * 12


def test_trials_follow_the_event_that_bursts_answer():
    cues_s = np.arange(2, 32, 3.0)
    bursts_s = [(t + 0.3 + n / 100, t + 0.6) for n, t in enumerate(cues_s) if n != 4] + [(34, 34.2)]
    ticks = [Event(float(time_s), "tick") for time_s in np.arange(0, 39, 0.4)]
    study = study_of({"a": bursts_s}, cues_s, others=ticks)
    assert likeliest_marks(study) == CUE
    rows = stacked(study, CUE)["a"]
    assert [row.number for row in rows] == [*range(1, 11), 0]
    assert onsets_in(study, rows)[3:6] == [[0.33], [], [0.35]]
    latest = [row.number for row in stacked(study, CUE, "delay")["a"]]
    assert latest == [10, 9, 8, 7, 6, 4, 3, 2, 1, 5, 0]


def test_a_stride_is_cut_where_the_muscle_rests():
    strikes_s = np.arange(1, 11.0)
    across = [(t - 0.2 + 0.1 * (n % 2), t + 0.15) for n, t in enumerate(strikes_s)]
    study = study_of({"a": across, "b": [(t + 0.3, t + 0.7) for t in strikes_s]}, strikes_s, 12)
    assert likeliest_marks(study) == CUE
    rows = stacked(study, CUE)
    assert [*filter(None, onsets_in(study, rows["a"]))] == [[-0.2], [-0.1]] * 5
    assert len({*map(tuple, filter(None, onsets_in(study, rows["b"])))}) == 1


def test_doubt_and_length_bring_the_odd_one_first():
    study = study_of({"a": []})
    found = [Finding(1000, 1500, 0.9), Finding(3000, 3500, 0.4), Finding(5000, 6000, 0.99)]
    bursts = tuple(Burst(n, *f.span, origin=f) for n, f in enumerate(found, 1))
    study, _ = with_track(study, "a", bursts=bursts)
    numbers = {by: [row.number for row in stacked(study, None, by)["a"]] for by in ORDERS}
    assert (numbers["doubt"], numbers["duration"]) == ([2, 1, 3], [3, 1, 2])


def test_a_shuffle_is_alike_on_every_muscle():
    spans_s = regular(20, 0.2)[0]
    study = study_of({"a": spans_s, "b": spans_s + 0.1}, spans_s[:, 0] - 0.2)
    a, b = ([row.number for row in rows] for rows in stacked(study, CUE, "blind", 7).values())
    assert a == b != sorted(a) and sorted(a) == list(range(1, 21))


@pytest.mark.parametrize("source", [None, CUE, Cycles("muscle", "b")])
@given(
    st.lists(st.integers(0, 12_000), unique=True, max_size=30),
    st.lists(st.integers(0, 12_000), unique=True, max_size=12),
)
def test_every_burst_is_in_one_row_and_shown_whole(source, edges, marks):
    spans_s = np.reshape(sorted(edges)[: len(edges) // 2 * 2], (-1, 2)) / 1000
    own_s = [(mark / 1000, mark / 1000 + 0.001) for mark in sorted(marks) if mark < 12_000]
    study = study_of({"a": spans_s, "b": own_s}, np.array(marks) / 1000, 12)
    likeliest_marks(study)
    track, rows = study.state.track("a"), stacked(study, source)["a"]
    assert sorted(b.start for row in rows for b in row.bursts(track)) == [
        b.start for b in track.bursts
    ]
    for row in rows:
        assert row.shown_s[0] < row.shown_s[1]
        for burst in row.bursts(track):
            onset_s, offset_s = np.subtract(track.seconds(burst.span), row.zero_s)
            assert row.shown_s[0] <= onset_s and offset_s <= row.shown_s[1]
