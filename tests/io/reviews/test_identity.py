"""One patient's work never lands on another: a review belongs to the samples."""

import shutil
from dataclasses import replace

import made_files
import numpy as np
import pandas as pd
import pytest
from support import command, emg, open_detected, write_csv

from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import RateNeededError, ReadError
from emgstudio.core.signal.recording import Event
from emgstudio.io.batch.plan import Batch
from emgstudio.io.batch.running import run_batch
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.reviews.format import Part
from emgstudio.io.reviews.raters import other_reviews, start_consensus


def reviewed(path, patient="P-0001", **options):
    opened = open_detected(path, **options)
    review = opened.review
    review.reject([review.state.analysed()[0].bursts[0].id])
    review.state = replace(
        review.state, heading=(("patient", patient),), events=(Event(1.0, "pain"),)
    )
    opened.store.save(opened.saved())
    return opened


def patient_in(path, **options):
    return dict(open_detected(path, **options).review.state.heading).get("patient")


def visit(path, seed):
    """With inputs that are alike for every patient."""
    return write_csv(path, Biceps=emg(seed=seed), Unused=np.zeros(7000), Ramp=np.arange(7000) % 256)


def wfdb(folder, seed):
    (folder / "a.hea").write_text("a 1 1000\na.dat 16 1000/mV 16 0 0 0 0 EMG\n")
    emg(((1 + seed, 2 + seed),), seed=seed).astype("<i2").tofile(folder / "a.dat")
    return folder / "a.hea"


def batch(folder, **options):
    summary = run_batch(Batch(folder, folder / "out", **options), lambda share: None)
    return pd.read_csv(folder / "out" / "bursts.csv"), summary


def test_the_next_patient_under_a_name_inherits_nothing(tmp_path):
    reviewed(visit(tmp_path / "a.csv", 1))
    opened = open_detected(visit(tmp_path / "a.csv", 2))
    state = opened.review.state
    assert not (state.heading or state.events or opened.review.log or opened.unsaved)
    assert "different recording" in opened.notices[0]


def test_one_changed_muscle_starts_again_alone(tmp_path):
    reviewed(path := write_csv(tmp_path / "a.csv", Biceps=emg(), Triceps=emg(seed=1)))
    opened = open_detected(write_csv(path, Biceps=emg(seed=2), Triceps=emg(seed=1)))
    assert "Biceps is not what it was" in opened.notices[0] and patient_in(path) == "P-0001"


def test_nor_the_answers(tmp_path):
    np.savetxt(tmp_path / "a.txt", emg())
    reviewed(tmp_path / "a.txt", answers=Answers(1000, unit="mV"))
    np.savetxt(tmp_path / "a.txt", emg(seed=1))
    with pytest.raises(RateNeededError):
        open_detected(tmp_path / "a.txt")
    assert open_detected(tmp_path / "a.txt", answers=Answers(500)).parts[0].answers == Answers(500)


@pytest.mark.parametrize("target", ["first.csv", "elsewhere/a.csv"])
def test_a_renamed_recording_keeps_its_review_when_its_name_is_taken(tmp_path, target):
    (tmp_path / "elsewhere").mkdir()
    reviewed(path := visit(tmp_path / "a.csv", 1))
    first = path.rename(tmp_path / target)
    visit(path, 2)
    assert patient_in(first) == "P-0001"
    reviewed(path, "P-0002")
    assert (patient_in(first), patient_in(path)) == ("P-0001", "P-0002")


def test_a_review_opened_by_its_own_file_finds_its_samples_or_is_refused(tmp_path):
    review = reviewed(path := visit(tmp_path / "a.csv", 1)).store.path
    first = path.rename(tmp_path / "first.csv")
    visit(path, 2)
    assert open_detected(review).parts[0].path == str(first)
    first.unlink()
    with pytest.raises(ReadError, match="not where it was"):
        open_detected(review)


def test_headers_that_are_alike_are_told_apart_by_their_samples(tmp_path):
    reviewed(wfdb(tmp_path, 1))
    assert patient_in(wfdb(tmp_path, 2)) is None
    reviewed(tmp_path / "a.hea", "P-0002")
    assert [patient_in(wfdb(tmp_path, seed)) for seed in (1, 2)] == ["P-0001", "P-0002"]


def test_a_second_recording_that_was_replaced_is_left_out(tmp_path):
    path, other = visit(tmp_path / "a.csv", 1), write_csv(tmp_path / "b.csv", Deltoid=emg(seed=3))
    reviewed(path, added=(Part(str(other), ""),))
    assert not open_detected(path).notices
    write_csv(other, Deltoid=emg(seed=4))
    opened = open_detected(path)
    assert "b.csv is now a different" in opened.notices[0]
    assert "Deltoid" not in [channel.name for channel in opened.study.recording.channels]


@pytest.mark.parametrize(
    ("name", "patient", "refusal"),
    [
        ("Left biceps", "p-0001 ", ""),
        ("EMG", "", ""),
        ("Right biceps", "P-0001", "same muscle and side"),
        ("Left triceps", "P-0001", "same muscle and side"),
        ("Left biceps", "P-0002", "another patient"),
    ],
)
def test_an_mvc_or_a_visit_of_another_muscle_side_or_patient_is_refused(
    tmp_path, capsys, name, patient, refusal
):
    reviewed(path := write_csv(tmp_path / "a.csv", **{"Left biceps": emg()}))
    reviewed(other := write_csv(tmp_path / "b.csv", **{name: emg(seed=1)}), patient)
    lines = [("normalise", path, "--from", other)]
    lines += [("report", path, "--compare", other, "--out", tmp_path / "a.pdf")] * bool(refusal)
    for words in lines:
        status, _, said = command(capsys, *words)
        assert bool(status) == bool(refusal) and refusal in said


def test_batch_sees_a_replaced_data_file(tmp_path):
    for seed in (1, 3):
        wfdb(tmp_path, seed)
        assert batch(tmp_path)[0].onset_s.tolist() == pytest.approx([1 + seed], abs=0.02)


def test_batch_corrects_its_own_answers_but_a_persons_only_when_told(tmp_path):
    for name in ("mine.txt", "other.txt"):
        np.savetxt(tmp_path / name, emg([(2, 3), (4, 5)], seed=len(name)))
    reviewed(tmp_path / "mine.txt", answers=Answers(1000))

    def offsets_s(answers):
        table, summary = batch(tmp_path, answers=answers)
        told = [file["file"] for file in summary.files if "as its review says" in file["notices"]]
        return table.groupby("file").offset_s.max().round(1).tolist(), told

    assert offsets_s(Answers(500)) == ([5, 10], ["mine.txt"])
    assert offsets_s(Answers(2000)) == ([5, 2.5], ["mine.txt"])
    assert offsets_s(Answers(2000, replace_rate=True)) == ([2.5, 2.5], [])


@pytest.mark.parametrize("saved_before", [False, True])
def test_a_batch_does_not_sideline_an_open_window(tmp_path, saved_before):
    path = write_csv(tmp_path / "a.csv")
    window = reviewed(path) if saved_before else open_detected(path)
    batch(tmp_path, settings=Settings.named("auto", {"sensitivity": 60}))
    window.review.annotate([window.review.state.tracks[0].bursts[1].id], label="mine")
    assert window.store.save(window.saved()) is None
    assert open_detected(path).review.state.tracks[0].bursts[1].label == "mine"


def test_but_another_persons_edit_under_a_batch_is_not_written_over(tmp_path):
    window = open_detected(path := write_csv(tmp_path / "a.csv"))
    reviewed(path)
    batch(tmp_path, settings=Settings.named("auto", {"sensitivity": 60}))
    window.review.annotate([window.review.state.tracks[0].bursts[1].id], label="mine")
    assert "another window" in window.store.save(window.saved()) and patient_in(path) == "P-0001"


def test_batch_passes_over_our_exports_and_takes_text_named_dat(tmp_path, capsys):
    path = write_csv(tmp_path / "a.csv")
    shutil.copy(path, tmp_path / "b.dat")
    made_files.edf(tmp_path / "c.edf")
    for form in ("csv", "xlsx", "hdf5", "mat", "mne", "segments", "edf", "bids"):
        suffix = {"mne": ".txt", "segments": "", "bids": "-bids"}.get(form, f".{form}")
        assert not command(
            capsys, "export", path, "--format", form, "--out", tmp_path / f"x{suffix}"
        )[0]
    summary = batch(tmp_path)[1]
    assert sorted(file["file"] for file in summary.files) == ["a.csv", "b.dat", "c.edf"]
    assert not summary.failures
    assert len(batch(tmp_path / "x-bids")[1].files) == 1


def test_a_person_who_only_corrects_a_batchs_answer_is_not_overruled_by_the_next(tmp_path):
    np.savetxt(tmp_path / "a.txt", emg([(2, 3), (4, 5)]))
    for rate_hz in (500, 250):
        batch(tmp_path, answers=Answers(rate_hz))
    opened = open_detected(tmp_path / "a.txt", answers=Answers(1000))
    opened.store.save(opened.saved())
    assert batch(tmp_path, answers=Answers(500))[0].offset_s.max() == pytest.approx(5, abs=0.05)


def brainvision(folder, seed):
    (folder / "a.vhdr").write_text(
        "Brain Vision Data Exchange Header File Version 1.0\n[Common Infos]\nDataFile=a.dat\n"
        "NumberOfChannels=1\nSamplingInterval=1000\n[Channel Infos]\nCh1=EMG,,1\n"
    )
    emg(((1 + seed, 2 + seed),), seed=seed).astype("<i2").tofile(folder / "a.dat")
    return folder / "a.vhdr"


@pytest.mark.parametrize("make", [wfdb, brainvision])
@pytest.mark.parametrize("next_is_reviewed", [False, True])
def test_a_header_moved_with_its_samples_finds_its_review_though_a_twin_has_its_place(
    tmp_path, make, next_is_reviewed
):
    device, moved, copied, third = folders = [tmp_path / name for name in "abcd"]
    for folder in folders:
        folder.mkdir()
    reviewed(make(device, 1))
    assert patient_in(make(copied, 1)) is None
    path = make(device, 2)
    if next_is_reviewed:
        reviewed(path, "P-0002")
    assert patient_in(make(moved, 1)) == "P-0001"
    assert patient_in(make(third, 3)) is None
    assert patient_in(path) == ("P-0002" if next_is_reviewed else None)


def test_another_patients_review_under_a_like_header_is_no_second_rater(tmp_path):
    for seed in (1, 2):
        first = reviewed(path := wfdb(tmp_path, seed), f"P-000{seed}")
        assert not other_reviews(first)
        request = start_consensus(first, first.review.state, first.review.state)
        assert patient_in(path, rater=request.rater) == f"P-000{seed}"
