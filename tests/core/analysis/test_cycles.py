import numpy as np
import pytest
from support import (
    HUM_LEFT_IN,
    emg,
    needs_shared,
    real,
    recording_of,
    regular,
    reviewed,
    tone,
    with_track,
)

import emgstudio
from emgstudio.core.analysis.co_contraction import co_contraction, falconer_winter, rudolph
from emgstudio.core.analysis.cycles import (
    active_share,
    cycle_set,
    edited,
    envelopes,
    moments_s,
    source_named,
    sources,
)
from emgstudio.core.analysis.delays import delays, likeliest_source
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.results.delays import delay_result
from emgstudio.core.review.pairs import with_pair
from emgstudio.core.review.tracks import Cycles, Reference
from emgstudio.core.signal.recording import Event
from emgstudio.core.simulation.fatiguing import cycling

STARTS_S = np.array([1.0, 2.0, 3.2, 4.1, 5.2])
BURSTS_S = STARTS_S[:-1, None] + np.outer(np.diff(STARTS_S), [0.2, 0.6])
STUDY = reviewed(
    recording_of(a=emg(BURSTS_S), events=[Event(t, "strike") for t in STARTS_S]),
    bursts_s={"a": BURSTS_S},
)[0]


def test_cycles_of_different_lengths_line_up():
    cycles, track = cycle_set(STUDY), STUDY.state.track("a")
    assert np.flatnonzero(active_share(track, cycles) == 1)[[0, -1]] == pytest.approx(
        [20, 59], abs=1
    )
    mean = envelopes(STUDY, track, cycles).mean(axis=0)
    assert mean[26:55].mean() == pytest.approx(100, rel=0.1) and mean[70:].max() < 8


def test_excluded_signal_is_left_out_of_the_mean():
    study, track = with_track(STUDY, "a", excluded=((1000, 2000),))
    cycles = cycle_set(study)
    assert (
        np.isnan(envelopes(study, track, cycles)[0, :99]).all()
        and active_share(track, cycles)[40] == 1
    )


def test_starts_can_be_moved_added_and_removed():
    source = edited(edited(Cycles("event", "strike"), remove_s=2.0, add_s=2.1), add_s=6.3)
    assert moments_s(STUDY, source).tolist() == [1.0, 2.1, 3.2, 4.1, 5.2, 6.3]
    missed = cycle_set(STUDY, edited(source, remove_s=2.1))
    assert missed.left_out == 1 and len(missed.spans_s) == 3


def test_events_a_trigger_and_a_muscle_give_the_same_cycles_and_a_known_delay():
    study, _ = reviewed(cycling(0, cycles=30).recording)
    by_event, by_trigger, by_muscle = (
        moments_s(study, source_named(study, n))
        for n in ("crank", "Crank trigger", "R Vastus lateralis")
    )
    np.testing.assert_allclose(by_trigger, by_event)
    np.testing.assert_allclose(by_muscle - 0.05, by_event[:-1], atol=0.02)
    result = delay_result(
        study, study.find("R Vastus medialis"), source_named(study, "R Vastus lateralis")
    )
    assert (
        result.rows[0]["mean_ms"] == pytest.approx(20, abs=3)
        and len(result.rows) == 30
        and "after R Vastus lateralis" in result.summary
    )


def test_an_onset_serves_one_mark_on_the_side_asked_for():
    track, source = STUDY.state.track("a"), Cycles("event", "strike")
    assert [d.delay_s for d in delays(STUDY, track, source)[0]] == pytest.approx(
        0.2 * np.diff(STARTS_S)
    )
    assert [d.delay_s for d in delays(STUDY, track, source, "before")[0]] == pytest.approx(
        -0.8 * np.diff(STARTS_S)
    )
    with pytest.raises(AnalysisError, match="No onset"):
        delay_result(STUDY, track, source, within_s=0.05)


def test_co_contraction_of_constant_envelopes():
    low, high = np.full(9, 0.2), np.full(9, 0.6)
    assert (falconer_winter(high, low), rudolph(high, low)) == pytest.approx((50, 0.8 / 3))
    study, _ = reviewed(
        recording_of(
            a=tone(100, 3000, amplitude=20 * 2**0.5), b=tone(100, 3000, amplitude=60 * 2**0.5)
        ),
        HUM_LEFT_IN,
        bursts_s={},
    )
    for key in "ab":
        study, _ = with_track(study, key, reference=Reference("typed", value=100))
    assert co_contraction(study, *study.state.tracks, np.array([[1.0, 2.0]]))[0] == pytest.approx(
        (50, 0.8 / 3), rel=0.01
    )


def test_too_few_marks_are_explained():
    with pytest.raises(AnalysisError, match="at least three"):
        cycle_set(reviewed(recording_of(a=emg([(1, 2)])))[0])


@needs_shared
def test_gastrocnemius_works_in_stance_over_55_real_cycles():
    study, _ = reviewed(emgstudio.read(real("matlab-v5/gait-struct-heelstrikes.mat")))
    cycles = cycle_set(study)
    share = active_share(study.state.tracks[0], cycles)
    assert len(cycles.spans_s) == 55 and share[25:45].min() > 0.9 and share[65:95].max() < 0.1


@needs_shared
def test_the_delay_from_onset_to_each_real_button_press():
    study, review = reviewed(emgstudio.read(real("edf-bdf/biosemi-reaction-time.bdf")), bursts_s={})
    for code, pair in {"100": ("EXG1", "EXG2"), "200": ("EXG3", "EXG4")}.items():
        study = study.at(with_pair(study.state, *pair))
        review.state, key = study.state, "\t".join(pair)
        review.take_detection(key, study.detection(study.state.track(key)))
        found, presses = delays(study, review.state.track(key), source_named(study, code), "before")
        assert len(found) == presses and all(-0.3 < delay.delay_s < -0.03 for delay in found)


def test_timing_starts_from_the_event_that_the_muscle_answers():
    spans_s, duration_s = regular(8)
    events = [Event(t + 0.8, "cue") for t in np.r_[spans_s[:, 0], 0.1, 0.2]]
    events += [Event(t + 0.1, "press") for t in spans_s[:5, 0]]
    signals = {name: emg(spans_s, duration_s) for name in "ab"}
    study, _ = reviewed(
        recording_of(events=events, **signals), bursts_s=dict.fromkeys("ab", spans_s)
    )
    offered = [source for source in sources(study) if source.name != "a"]
    assert likeliest_source(study, study.state.track("a"), offered).name == "press"
