"""Reviews of each format version: nothing in them moves until the user asks."""

import re
import shutil

import pandas as pd
import pytest
from support import SAMPLES, command, emg, open_detected

from emgstudio.core.gait.steps import strides_in
from emgstudio.core.results.methods_paragraph import methods_paragraph
from emgstudio.core.review.tracks import Assessment
from emgstudio.core.signal.recording import Event
from emgstudio.core.study.pending_detection import complete
from emgstudio.io.recordings.source.answers import Answers


@pytest.fixture
def path(tmp_path):
    """Release 0.1 found its bursts, of which one has been checked."""
    shutil.copy(SAMPLES / "version-1" / "unchecked" / "arm.csv.review.json", tmp_path)
    return shutil.copy(SAMPLES / "version-1" / "arm.csv", tmp_path / "arm.csv")


def bursts_of(opened):
    complete(opened.study, opened.review)
    return [track.bursts for track in opened.review.state.tracks]


def test_a_review_of_release_0_1_gives_the_table_that_it_gave_then(path, capsys):
    out = path.with_name("now.csv")
    assert command(capsys, "export", path, "--format", "csv", "--out", out)[0] == 0
    then = pd.read_csv(SAMPLES / "version-1" / "unchecked" / "bursts.csv")
    pd.testing.assert_frame_equal(pd.read_csv(out), then, rtol=1e-8)


def test_so_does_one_whose_clock_skips_ticks_before_and_after_it_is_saved(tmp_path, capsys):
    folder = shutil.copytree(SAMPLES / "version-1" / "skipping", tmp_path / "old")
    words = "export", folder / "band.csv", "--format", "csv", "--out", tmp_path / "now.csv"
    for _ in range(2):
        assert command(capsys, *words, "--overwrite")[0] == 0
        then = pd.read_csv(folder / "bursts.csv")
        pd.testing.assert_frame_equal(pd.read_csv(tmp_path / "now.csv"), then, rtol=1e-8)
        opened = open_detected(folder / "band.csv")
        assert not opened.notices
        opened.store.save(opened.saved())


def test_its_bursts_stay_through_changes_to_the_signal_and_through_saving(path):
    opened = open_detected(path)
    review, before = opened.review, bursts_of(opened)
    review.set_up(["Biceps"], gain=2.0)
    review.include("Biceps", 0, 7000)
    review.configure({"Triceps": review.state.track("Triceps").settings.changed({"low_hz": 30})})
    assert bursts_of(opened) == before
    opened.store.save(opened.saved())
    again = open_detected(path, answers=Answers(unit="mV"))
    assert bursts_of(again) == before
    assert "EMG Studio 0.1" in methods_paragraph(again.review.state.analysed())


def test_they_are_detected_again_when_asked_and_that_can_be_undone(path):
    opened = open_detected(path)
    review, before = opened.review, bursts_of(opened)
    review.detect_again(["Biceps"])
    review.configure({"Triceps": review.state.tracks[1].settings.changed({"sensitivity": 60})})
    after = bursts_of(opened)
    assert after[0][0] == before[0][0] and after[0] != before[0] and after[1] != before[1]
    assert "EMG Studio 0.1" not in methods_paragraph(review.state.analysed())
    review.undo()
    review.undo()
    assert bursts_of(opened) == before


def test_version_2_keeps_the_reasons_for_doubt_and_which_detector_it_was(path):
    shutil.copy(SAMPLES / "version-2" / "arm.csv.review.json", path.parent)
    biceps, triceps = open_detected(path).review.state.tracks
    assert biceps.from_earlier_auto and not triceps.from_earlier_auto
    assert [burst.doubt for burst in triceps.bursts] == ["", "gap", "gap", ""]


def test_version_2_keeps_foot_events_and_the_names_of_events(path):
    shutil.copy(SAMPLES / "version-2" / "walked" / "arm.csv.review.json", path.parent)
    study = open_detected(path).now
    assert [(s.contact_s, s.toe_off_s, s.fault) for s in strides_in(study)] == [
        (1, 1.6, ""), (2, None, "left_out"), (3, None, ""),
    ]  # fmt: skip
    assert [event.title for event in study.events] == ["left press", "press (200)"]
    assert study.state.gait.walks == (("other.csv", "0" * 64),)


def test_foot_events_stay_on_their_samples_when_the_rate_is_corrected(path):
    shutil.copy(SAMPLES / "version-2" / "walked" / "arm.csv.review.json", path.parent)
    halved = open_detected(path).review.state.tracks[0].rate_hz / 2
    gait = open_detected(path, answers=Answers(halved, replace_rate=True)).review.state.gait
    assert [footfall.time_s for footfall in gait.footfalls] == pytest.approx([2, 3.2, 4, 6])


def test_version_2_keeps_the_task_for_a_second_rater_and_under_a_corrected_rate(path):
    shutil.copy(SAMPLES / "version-2" / "assessed" / "arm.csv.review.json", path.parent)
    opened = open_detected(path)
    efforts = Event(1.0, "effort", 0.8), Event(5.0, "effort", 1.0)
    assert opened.review.state.assessment == Assessment("symmetry", efforts, "left", "Biceps", 48)
    assert opened.for_rater("B").start.state.assessment == opened.review.state.assessment
    slower = open_detected(path, answers=Answers(500.0, replace_rate=True)).review.state.assessment
    times_s = [time_s for one in slower.phases for time_s in (one.time_s, one.duration_s)]
    assert times_s == pytest.approx([2, 1.6, 10, 2])


def test_markers_stay_on_their_samples_when_a_pause_is_now_kept(tmp_path):
    emg().astype("<i2").tofile(tmp_path / "a.eeg")
    (path := tmp_path / "a.vhdr").write_text(
        "Brain Vision Data Exchange Header File Version 1.0\n[Common Infos]\nDataFile=a.eeg\n"
        "MarkerFile=a.vmrk\nNumberOfChannels=1\nSamplingInterval=1000\n"
        "[Channel Infos]\nCh1=EMG,,1\n"
    )
    # Without its dates, it is read as release 0.1 read it with them.
    markers = "[Marker Infos]\nMk1=New Segment,,1,1,0,{}\nMk2=New Segment,,2501,1,0,{}\n"
    (tmp_path / "a.vmrk").write_text(markers.format("", ""))
    opened = open_detected(path)
    (before,) = bursts_of(opened)
    opened.review.reject([before[1].id])
    opened.store.save(opened.saved())
    (tmp_path / "a.vmrk").write_text(markers.format("20250102093000000000", "20250102093004500000"))
    again = open_detected(path)
    (after,) = bursts_of(again)
    assert [now.start - then.start for now, then in zip(after, before, strict=True)] == [
        0,
        2000,
        2000,
    ]
    assert after[1].status == "rejected" and "carried over" in again.notices[0]


def test_or_else_at_their_times(path):
    review = path.with_name("arm.csv.review.json")
    before = bursts_of(open_detected(path))
    review.write_text(re.sub(r'"Biceps": "\w+', '"Biceps": "0', review.read_text()))
    again = open_detected(path)
    assert [[(b.span, b.status) for b in bursts] for bursts in bursts_of(again)] == [
        [(b.span, b.status) for b in bursts] for bursts in before
    ]
    assert "reads Biceps differently" in again.notices[0]
