"""`open_review`: a script's corrections, analyses and exports."""

import io
import json
import subprocess
import sys
import warnings

import h5py
import numpy as np
import pandas
import pytest
from support import command, emg, open_detected, regular, write_csv

import emgstudio
from emgstudio.api.analysis import ANALYSES
from emgstudio.core.report.contents import contents_of
from emgstudio.core.review.history import history_lines
from emgstudio.io.reviews.opening import Request, open_reviewed


@pytest.fixture
def path(tmp_path):
    spans_s, duration_s = regular(8)
    signals = {"A": emg(spans_s, duration_s), "B": emg(spans_s + 0.2, duration_s, seed=1)}
    return write_csv(tmp_path / "arm.csv", **signals)


@pytest.fixture
def review(path):
    return emgstudio.open_review(path)


def spans_of(review, **options):
    return review.bursts("A", **options)[["onset_s", "offset_s"]].to_numpy().round(3).tolist()


def assert_printed(capsys, frame, *words):
    status, out, err = command(capsys, *words)
    assert status == 0, err
    printed, given = (
        pandas.read_csv(io.StringIO(text)) for text in (out, frame.to_csv(index=False))
    )
    pandas.testing.assert_frame_equal(printed, given, check_dtype=False, rtol=1e-8)


def test_fresh_bursts_are_those_of_the_command(capsys, path, review):
    assert len(review.bursts()) == 16 and review.recording.channel("A").rate_hz == 1000
    assert_printed(capsys, review.bursts(), "detect", path)


def test_each_edit_and_its_undo(review):
    before = spans_of(review)
    review.move("a", 1, onset_s=1.25)
    review.split("A", 2, 2.8)
    review.join("A", 4)
    assert review.add("A", 12.3, 12.5) == 9
    review.label("A", [1, 9], "grip", note="late")
    review.accept("A", np.int64(5))
    (_, a), (b, c), (d, _), (_, e) = before[:4]
    assert spans_of(review)[:4] == [[1.25, a], [b, 2.8], [2.8, c], [d, e]]
    table = review.bursts("A")
    assert [*table.status[3:6], table.status[8]] == ["edited", "accepted", "detected", "added"]
    assert list(table.burst[(table.label == "grip") & (table.note == "late")]) == [1, 9]
    for _ in range(6):
        review.undo()
    assert spans_of(review) == before


def test_rejecting_does_not_renumber(review):
    review.reject("A", 2)
    review.reject("A", 3)
    assert list(review.bursts("A").burst) == [1, 4, 5, 6, 7, 8]
    assert list(review.bursts("A", rejected=True).status[1:3]) == ["rejected"] * 2


@pytest.mark.parametrize(
    ("call", "said"),
    [
        (lambda r: r.move("A", 1, offset_s=3.0), "overlap"),
        (lambda r: r.move("A", 1, onset_s=2.0), "after the onset"),
        (lambda r: r.move("A", 1, onset_s=-1), "outside"),
        (lambda r: r.move("A", 1, onset_s=float("nan")), "not a number"),
        (lambda r: r.move("A", 0, onset_s=1), "no burst 0"),
        (lambda r: r.reject("A", [1, 9]), "no burst 9"),
        (lambda r: r.reject("A", 1.5), "whole number"),
        (lambda r: r.reject("C", 1), "A, B"),
        (lambda r: r.add("A", 1.2, 2.0), "overlap"),
        (lambda r: r.split("A", 1, 2.0), "not inside"),
        (lambda r: r.join("A", 8), "no burst 9"),
        (lambda r: r.join("A", []), "two bursts"),
        (lambda r: r.label("A", 1, 5), "text"),
        (lambda r: r.undo(), "nothing to undo"),
        (lambda r: r.analyse("tiredness"), "fatigue"),
        (lambda r: r.analyse("fatigue", size=3), "window"),
        (lambda r: r.analyse("fatigue", per="day"), "burst"),
        (lambda r: r.analyse("spectrum", span=3), "two values"),
        (lambda r: r.analyse("delay"), "needs from_"),
        (lambda r: r.export("x.doc", "word"), "hdf5"),
        (lambda r: r.export(None, "csv"), "needs out"),
        (lambda r: emgstudio.open_review("missing.csv"), "no such file"),
        (lambda r: emgstudio.open_review(3), "name of a file"),
    ],
)
def test_what_cannot_be_done_says_why_and_changes_nothing(review, call, said):
    before = review.bursts()
    with pytest.raises(emgstudio.EmgStudioError, match=said):
        call(review)
    assert review.bursts().equals(before)


CALLS = {
    "fatigue": ({"per": "burst"}, "--per burst"),
    "spectrum": ({"channel": "A", "span": (1, 4)}, "--channel A --span 1 4"),
    "normalise": ({"reference": "peak", "bursts": True}, "--reference peak --bursts"),
    "cycles": ({"cycles": "B"}, "--cycles B"),
    "delay": ({"from": "A", "within": 0.5}, "--from A --within 0.5"),
    "cocontraction": (
        {"channel": ["A", "A-B"], "pair": ("A", "B")},
        "--channel A --channel A-B --pair A B",
    ),
    "denoise": ({"set": {"mains": "50"}}, "--set mains=50"),
    "compress": ({"window_ms": 40}, "--window-ms 40"),
    "compare": ({"methods": ["auto", "rms+double"]}, "--methods auto rms+double"),
}


@pytest.mark.parametrize("name", CALLS)
def test_an_analysis_gives_the_numbers_of_its_command(capsys, path, review, name):
    review.move("A", 1, onset_s=1.2)
    review.reject("A", 2)
    review.save()
    before, (options, flags) = review.bursts(), CALLS[name]
    frame = review.analyse(name, **options)
    assert len(frame) and review.bursts().equals(before)
    assert_printed(capsys, frame, name, path, *flags.split())


def test_the_other_analyses(capsys, tmp_path, path, review):
    assert set(ANALYSES.names()) == {*CALLS, "agree", "eeg", "classify", "gait", "assess"}
    saved = review.save()
    assert_printed(capsys, review.analyse("agree", other=saved), "agree", path, saved)
    second = write_csv(tmp_path / "head.csv", C3=np.random.default_rng(0).normal(size=13_000))
    (row,) = review.analyse("eeg", eeg="C3", emg="A", add=second).to_dict("records")
    out = command(capsys, "eeg", path, "--eeg", "C3", "--emg", "A", "--add", second)[1]
    assert json.loads(json.dumps(row)) == json.loads(out) and row["movements"] == 8
    with pytest.raises(emgstudio.EmgStudioError, match="no movements"):
        review.analyse("classify")


def test_nothing_is_written_before_saving(path, review, own_folders):
    review.reject("A", 2)
    assert review.analyse("fatigue").attrs["notices"][0].startswith("A: ")
    assert list(path.parent.iterdir()) == [path] and not list(own_folders.iterdir())
    assert review.save() == path.with_name("arm.csv.review.json")
    assert emgstudio.open_review(path).bursts().equals(review.bursts())


def test_an_export_has_unsaved_edits_and_replaces_nothing_unasked(path, review):
    review.reject("A", 2)
    review.export(out := path.with_name("out.csv"), "csv", channel="A")
    assert list(pandas.read_csv(out).burst) == [1, 3, 4, 5, 6, 7, 8]
    with pytest.raises(emgstudio.EmgStudioError, match="already exists"):
        review.export(out, "hdf5")
    review.export(out, "hdf5", overwrite=True)
    assert h5py.is_hdf5(out)
    for own in (path, review.save()):
        with pytest.raises(emgstudio.EmgStudioError, match="another name"):
            review.export(own, "csv", overwrite=True)


def test_a_scripts_edits_are_not_a_persons(path, review):
    review.accept("A", [1, 2, 3])
    review.save()
    opened = open_detected(path, who="P-0001")
    track = opened.review.state.track("A")
    assert "script: Accept" in history_lines(opened.review.log, track, track.bursts[0])[-1]
    opened.review.accept([track.bursts[5].id])
    assert "1 of 16 bursts were checked by a person" in str(
        contents_of(opened.now, opened.review.log).front
    )


def test_answers_are_kept_and_a_guess_is_left_for_a_person(tmp_path):
    np.savetxt(bare := tmp_path / "bare.txt", emg())
    with pytest.raises(emgstudio.RateNeededError):
        emgstudio.open_review(bare)
    emgstudio.open_review(bare, 1000, unit="uV").save()
    assert list(emgstudio.open_review(bare).bursts().unit) == ["µV"] * 3

    odd = write_csv(tmp_path / "odd.csv", A=emg(), Unknown=np.sin(np.arange(7000) / 300))
    with pytest.warns(UserWarning, match="too smooth"):
        emgstudio.open_review(odd).save()
    assert open_reviewed(Request(str(odd))).study.recording.assumptions
    confirmed = open_reviewed(Request(str(odd), asked=frozenset({"any"})))
    assert confirmed.unsaved and not confirmed.store.save(confirmed.saved())
    with warnings.catch_warnings(action="error"):
        emgstudio.open_review(odd)


def test_it_loads_no_qt(path):
    script = (
        "import sys, emgstudio; review = emgstudio.open_review(sys.argv[1]); "
        "review.analyse('fatigue'); review.export(sys.argv[1] + '.xlsx', 'xlsx'); review.save(); "
        "assert 'PySide6' not in sys.modules"
    )
    assert subprocess.run([sys.executable, "-c", script, path]).returncode == 0
