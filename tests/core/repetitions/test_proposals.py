"""Corrections that are offered again in the other repetitions."""

import contextlib
from dataclasses import replace

import numpy as np
import pytest
from repeating import (
    KINDS,
    Shape,
    bursts_in,
    correct,
    is_right,
    offered,
    outcome,
    prepared,
    unrelated,
)
from support import emg, recording_of, regular, reviewed

from emgstudio.core.detection import pieces
from emgstudio.core.foundation.errors import EditError
from emgstudio.core.repetitions.proposals import propose, repeat
from emgstudio.core.review.history import corrections_by_person, history_lines
from emgstudio.core.review.review import Review
from emgstudio.core.signal.recording import Event
from emgstudio.core.study.study import Study

LOOSE = Shape(0.8, 3.5, 0.22, 0.15, 3.0, ramp_s=0.05, pause=0.25, growth_db=4.0)
each_kind = pytest.mark.parametrize("kind", KINDS)


def track_of(review):
    return review.state.track("m")


def layout(review):
    return [(burst.span, burst.status, burst.origin) for burst in track_of(review).bursts]


@each_kind
def test_two_examples_fix_nine_in_ten_and_spoil_none(kind):
    runs = [
        outcome(kind, seed, shape=shape, events=seed % 2, share=share)
        for seed, share in enumerate((0.3, 0.6, 1.0))
        for shape in (Shape(), LOOSE)
    ]
    faulty, fixed, right, spoilt = np.sum(runs, axis=0)
    assert faulty > 80 and fixed >= 0.9 * faulty and right > 60 and spoilt == 0


@each_kind
@pytest.mark.parametrize("examples", [1, 2])
def test_corrections_that_no_signal_explains_lead_to_no_offer(kind, examples):
    assert not any(offered(*unrelated(kind, seed, examples, events=seed % 2)) for seed in range(4))


def test_nudges_lead_to_no_offer():
    study, review, *_ = prepared("move", 0, examples=0)
    for burst in track_of(review).bursts[:6]:
        review.move_edges("m", burst.id, burst.start + 3, burst.stop - 3)
    assert not offered(study, review)


def test_without_an_example_no_signal_is_read():
    study, review, *_ = prepared("reject", 0, examples=0)
    review.accept([track_of(review).bursts[0].id])
    unread = Study(replace(study.recording, channels=()), review.state)
    assert propose(unread, review.log, track_of(review)) == []


def test_one_plain_example_is_enough_to_join():
    study, review, _, faulty = prepared("join", 0, examples=1)
    assert len(offered(study, review)) == len(faulty)


def test_deleting_teaches_as_rejecting_does_until_it_is_undone():
    study, review, _, faulty = prepared("reject", 0, examples=0)
    review.delete([bursts_in(track_of(review), one)[1].id for one in faulty[:2]])
    assert [p.kind for p in offered(study, review)] == ["reject"] * (len(faulty) - 2)
    review.undo()
    assert not offered(study, review)
    review.redo()
    assert len(offered(study, review)) == len(faulty) - 2


@pytest.mark.parametrize("inward", [True, False])
def test_onsets_are_fitted_each_to_its_own_signal(inward):
    spans_s, duration_s = regular(12, 0.5, 2.0)
    leads_s = np.random.default_rng(0).uniform(0.2, 0.35, 12)
    weak_s = spans_s - np.column_stack((leads_s, np.full(12, 0.5)))
    samples = emg(spans_s, duration_s) + emg(weak_s, duration_s, strength=25, noise=0, seed=1)
    whole_s = np.column_stack((weak_s[:, 0], spans_s[:, 1]))
    found_s, wanted_s = (whole_s, spans_s) if inward else (spans_s, whole_s)
    study, review = reviewed(recording_of(m=samples), bursts_s={"m": found_s})
    for burst, (start_s, _) in zip(track_of(review).bursts[:2], wanted_s, strict=False):
        review.move_edges("m", burst.id, round(1000 * start_s))
    assert repeat(review, offered(study, review)) == 10
    assert np.allclose([b.span for b in track_of(review).bursts], 1000 * wanted_s, atol=25)


def test_a_bare_cut_is_repeated_as_a_bare_cut():
    study, review, _, faulty = prepared("split", 0, examples=0)
    pauses = [1000 * np.array((one.wanted_s[0][1], one.wanted_s[1][0])) for one in faulty]
    for one, pause in zip(faulty[:2], pauses, strict=False):
        review.split("m", bursts_in(track_of(review), one)[0].id, round(pause.mean()))
    for proposal, (start, stop) in zip(offered(study, review), pauses[2:], strict=True):
        assert start < proposal.after[0][1] == proposal.after[1][0] < stop


def test_events_tell_apart_bursts_that_differ_only_in_their_delay():
    spans_s, duration_s = regular(30, 0.4, 1.0)
    cues = [Event(start_s - 0.1, "cue") for start_s in spans_s[::3, 0]]
    for events, expected in (
        (cues, [(1000 * n, 1000 * n + 400) for n in range(8, 31, 3)]),
        ([], []),
    ):
        recording = recording_of(events=events, m=emg(spans_s, duration_s))
        study, review = reviewed(recording, bursts_s={"m": spans_s})
        review.reject([burst.id for burst in track_of(review).bursts[1:5:3]])
        assert [proposal.span for proposal in offered(study, review)] == expected


@pytest.mark.parametrize("kind", ["reject", "join", "move", "split"])
def test_a_like_case_that_was_accepted_stops_the_offer(kind):
    study, review, repetitions, faulty = prepared(kind, 0)
    track = track_of(review)
    right = [one for one in repetitions if is_right(track, one)]
    review.accept([burst.id for one in right for burst in bursts_in(track, one)])
    assert len(offered(study, review)) == len(faulty)
    review.accept([burst.id for burst in bursts_in(track, faulty[0])])
    assert not offered(study, review)


@each_kind
def test_labelled_bursts_and_excluded_spans_are_left_alone(kind):
    study, review, *_ = prepared(kind, 0)
    first, second, *others = offered(study, review)
    review.exclude(["m"], first.span[0] / 1000 + 0.05, first.span[0] / 1000 + 0.06)
    review.annotate(second.ids[-1:], note="look again")
    expected = [p.span for p in (others if second.ids else [second, *others])]
    assert [proposal.span for proposal in offered(study, review)] == expected
    assert repeat(review, [first, second, *others]) == len(expected)


@each_kind
def test_repeating_is_one_step_of_its_own_and_teaches_nothing(kind):
    study, review, *_ = prepared(kind, 0)
    before, proposals = review.state, offered(study, review)
    by_hand = corrections_by_person(review.log, before.tracks)["tester"]
    assert {p.kind for p in proposals} == {kind}
    assert repeat(review, proposals[::2]) == len(proposals[::2])
    review.undo()
    assert review.state == before
    review.redo()
    track = track_of(review)
    burst = track.bursts[track.between(*proposals[0].span)[0]]
    assert "tester: Repeat corrections" in "".join(history_lines(review.log, track, burst))
    assert corrections_by_person(review.log, [track]) == {
        "tester": {**by_hand, "repeated": len(proposals[::2])}
    }
    assert offered(study, review) == proposals[1::2]
    # With the examples taken away, only repeated corrections are left.
    review.exclude(["m"], 0, proposals[0].span[0] / 1000 - 0.01)
    assert not offered(study, review)


@each_kind
def test_what_an_edit_has_overtaken_is_skipped(kind):
    study, review, _, faulty = prepared(kind, 0)
    proposals = offered(study, review)
    correct(kind, review, faulty[0], np.random.default_rng(0))
    assert repeat(review, [*proposals, *proposals]) == len(proposals) - 1
    entries = len(review.log)
    assert repeat(review, proposals) == 0 and len(review.log) == entries


@each_kind
def test_detecting_again_keeps_what_was_repeated(kind):
    study, review, *_ = prepared(kind, 0)
    repeat(review, offered(study, review))
    before = layout(review)
    review.take_detection("m", study.detection(track_of(review)))
    assert layout(review) == before


def test_a_long_channel_is_read_in_pieces_and_can_be_cancelled(monkeypatch):
    study, review, *_ = prepared("move", 0)
    whole = offered(study, review)
    for name, value in {"LONGEST_WHOLE": 1, "PIECE_SAMPLES": 14_000, "SHORTEST_PIECE_S": 1}.items():
        monkeypatch.setattr(pieces, name, value)
    in_pieces = offered(Study(study.recording, review.state), review)
    assert np.allclose([p.after for p in in_pieces], [p.after for p in whole], atol=5)
    with pytest.raises(ZeroDivisionError):
        offered(replace(study, check=lambda: 1 / 0), review)


@pytest.mark.parametrize("signal", ["muscle", "gaps", "flat", "missing"])
@each_kind
def test_after_any_edits_each_proposal_can_be_made_alone(kind, signal):
    study, review, *_ = prepared(kind, 1, count=16, share=1.0, examples=3)
    samples, rng = np.array(study.recording.channels[0].samples), np.random.default_rng(0)
    if signal != "muscle":
        samples[np.arange(len(samples)) % 5000 < (900 if signal == "gaps" else 5000)] = (
            0 if signal == "flat" else np.nan
        )
    study = Study(recording_of(m=samples), review.state)
    for _ in range(25):
        track = track_of(review)
        burst, other = track.bursts[(n := rng.integers(len(track.bursts) - 1)) : n + 2]
        at, shift = burst.start + 100, int(rng.integers(-900, 900))
        edit, *arguments = [
            (review.reject, [burst.id]),
            (review.delete, [burst.id]),
            (review.merge, "m", [burst.id, other.id]),
            (review.split, "m", burst.id, at),
            (review.move_edges, "m", burst.id, None, burst.stop + shift),
            (review.move_whole, "m", burst.id, at + shift),
            (review.add, "m", at + shift, at + shift + int(rng.integers(1, 300))),
            (review.undo,),
            (review.redo,),
        ][rng.integers(9)]
        with contextlib.suppress(EditError):
            edit(*arguments)
        proposals = offered(study, review)
        assert not any(np.isnan(samples[slice(*p.span)]).any() for p in proposals)
        for some in (proposals, *([proposal] for proposal in proposals)):
            trial = Review(review.state, last_id=review.last_id)
            assert repeat(trial, some) == len(some)
            checked = {burst for burst in track_of(review).bursts if not burst.is_untouched}
            assert checked <= set(track_of(trial).bursts)


@pytest.mark.parametrize("seed", range(3))
def test_a_fading_tail_is_cut_alike_in_each_burst(seed):
    """The tails are straight in decibels, so half way down is half way along, however long."""
    rng = np.random.default_rng(seed)
    onsets_s, tails_s = 1 + 4 * np.arange(16), rng.uniform(0.8, 1.3, 16)
    gain = np.zeros(66_000)
    for onset_s, tail in zip(onsets_s, np.round(1000 * tails_s).astype(int), strict=True):
        shape = np.r_[np.ones(1000), 10 ** np.linspace(0, -1.2, tail)] * rng.uniform(0.8, 1.6)
        gain[1000 * onset_s :][: len(shape)] = shape
    samples = gain * emg([(0, 66)], 66, strength=300, noise=0, seed=seed) + emg([], 66, noise=3)
    spans_s = np.column_stack((onsets_s, onsets_s + 1 + tails_s))
    study, review = reviewed(recording_of(m=samples), bursts_s={"m": spans_s})
    wanted = 1000 * (onsets_s + 1 + tails_s / 2)
    for burst, stop in zip(review.state.track("m").bursts[:2], wanted, strict=False):
        review.move_edges("m", burst.id, stop=round(stop))
    proposals = offered(study, review)
    errors = [p.after[0][1] - wanted[p.after[0][0] // 4000] for p in proposals]
    assert len(proposals) >= 13 and np.abs(errors).max() < 200
