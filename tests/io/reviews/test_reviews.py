import errno
import json
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import made_files
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import SAMPLES, emg, open_detected, write_csv

from emgstudio.core.classification.model import with_guesses
from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import ReadError, WriteError
from emgstudio.core.review.movement_lane import empty_lane, with_lane
from emgstudio.core.review.pairs import with_pair
from emgstudio.core.review.tracks import MOVEMENTS, Cycles, Reference
from emgstudio.core.signal.bursts import Guess
from emgstudio.core.signal.recording import Event
from emgstudio.core.study.pending_detection import complete
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.reviews.format import DamagedReviewError, NewerReviewError, Part, decode
from emgstudio.io.reviews.opening import Request, open_reviewed
from emgstudio.io.storage import user_data
from emgstudio.io.storage.model_file import load_model


@pytest.fixture
def path(tmp_path):
    return write_csv(tmp_path / "arm.csv")


def corrected(path, label="mine", **options):
    opened = open_detected(path, **options)
    opened.review.annotate([opened.review.state.tracks[0].bursts[0].id], label=label)
    opened.notice = opened.store.save(opened.saved())
    return opened


def label_in(path, **options):
    return open_detected(path, **options).review.state.tracks[0].bursts[0].label


def with_everything(opened):
    review = opened.review
    review.who = "A. Rater"
    (first, second, third) = (b.id for b in review.state.track("Biceps").bursts)
    review.move_edges("Biceps", first, start=987)
    review.annotate([first], label='=1+1 "é"', note="two\nlines")
    review.reject([second])
    review.delete([third])
    review.exclude(["Triceps"], 6.1, 6.3)
    review.set_up(["Biceps"], name="Bíceps", muscle="Biceps", side="left")
    review.set_up(["Biceps", "Triceps"], gain=2.0)
    review.configure(
        {"Triceps": Settings.named("tke+adaptive", {"share_percent": 7.5, "mains": "60"})}
    )
    complete(opened.study, review)
    state = with_lane(
        with_pair(review.state, "Biceps", "Triceps"), empty_lane(opened.study.recording)
    )
    state = state.with_tracks(
        replace(state.track("Biceps"), reference=Reference("mvc", (1000, 1800)))
    )
    review.apply(
        "Add",
        replace(
            state,
            events=(Event(1.5, "cue", 0.1, "file"),),
            cycles=Cycles("event", "file cue", (2.5,), (1.5,)),
            heading=(("patient", "P"),),
        ),
    )
    added = review.add(MOVEMENTS, 900, 2000)
    review.state = review.state.with_tracks(
        with_guesses(review.state.track(MOVEMENTS), {added: Guess("lift", 0.9)})
    )
    return opened


def test_reopening_restores_everything_and_leaves_the_recording_alone(path):
    before = path.read_bytes()
    opened = open_detected(path)
    assert list(path.parent.iterdir()) == [path]
    with_everything(opened).store.save(opened.saved())
    again = open_reviewed(Request(str(path)))
    assert (again.review.state, again.review.log, again.notices) == (
        opened.review.state,
        opened.review.log,
        [],
    )
    assert again.review.new_id() > opened.review.last_id and path.read_bytes() == before


def test_a_marker_comes_back_on_its_sample(tmp_path):
    opened = open_detected(write_csv(tmp_path / "a.csv", 2000, a=emg(rate_hz=2000)))
    track = opened.review.state.track("a")
    opened.review.move_edges("a", track.bursts[1].id, start=track.sample_at(3.2175))
    opened.store.save(opened.saved())
    assert open_detected(tmp_path / "a.csv").review.state.track("a").bursts[1].start == 6435


def test_the_samples_of_each_format_version_still_open(tmp_path):
    import emgstudio

    folder = Path(shutil.copytree(SAMPLES / "version-1", tmp_path / "old"))
    opened = open_reviewed(Request(str(folder / "arm.csv")))
    biceps = opened.review.state.track("Biceps")
    assert not opened.notices and next((b.start, b.status) for b in biceps.bursts) == (
        987,
        "edited",
    )
    assert (biceps.bursts[0].label, biceps.setup.name, biceps.reference) == (
        '=1+1 "é"',
        "Bíceps",
        Reference("mvc", (1000, 1800)),
    )
    assert opened.review.state.track("Triceps").settings.method.share_percent == 7.5
    assert (
        opened.review.state.track(MOVEMENTS).bursts[0].guess == Guess("lift", 0.9)
        and opened.review.log[0].who == "A. Rater"
    )
    assert load_model(folder / "hand.model.json").labels == (
        "extend",
        "fist",
        "flex",
        "open",
        "pinch",
        "point",
    )
    assert emgstudio.read(folder / "variable-rate.h5").channels[0].size == 7000
    assert (
        Settings.from_dict(json.loads((folder / "presets.json").read_text())["mine"]).name
        == "tke+adaptive"
    )


def test_answers_are_kept_with_the_review(tmp_path):
    np.savetxt(tmp_path / "bare.txt", emg())
    corrected(tmp_path / "bare.txt", answers=Answers(1000, unit="mV"))
    assert open_detected(tmp_path / "bare.txt").now.recording.channels[0].unit == "µV"
    changed = open_detected(tmp_path / "bare.txt", answers=Answers(2000)).review.state.tracks[0]
    assert (changed.rate_hz, changed.setup.unit, changed.bursts[0].label) == (2000, "a.u.", "mine")


def test_movements_stay_on_their_samples_when_the_rate_is_corrected(tmp_path):
    np.savetxt(tmp_path / "bare.txt", emg())
    opened = open_detected(tmp_path / "bare.txt", answers=Answers(1000))
    opened.review.state = with_lane(opened.review.state, empty_lane(opened.study.recording))
    opened.review.add(MOVEMENTS, 1000, 1800)
    opened.store.save(opened.saved())
    again = open_detected(tmp_path / "bare.txt", answers=Answers(2000))
    lane = again.review.state.track(MOVEMENTS)
    assert [lane.seconds(burst.span) for burst in lane.bursts] == [(0.5, 0.9)] and not again.notices


@pytest.mark.parametrize("target", ["renamed.csv", "elsewhere/arm.csv"])
def test_the_review_follows_a_moved_recording(path, target):
    corrected(path)
    (path.parent / "elsewhere").mkdir()
    assert label_in(path.rename(path.parent / target)) == "mine"


def test_a_folder_moved_whole_opens_by_its_review_file(path, tmp_path_factory):
    corrected(path)
    moved = Path(shutil.move(path.parent, tmp_path_factory.mktemp("new") / "folder"))
    assert label_in(moved / "arm.csv.review.json") == label_in(moved / "arm.csv") == "mine"


def test_a_copy_of_the_recording_starts_afresh(path):
    corrected(path)
    assert label_in(shutil.copy(path, path.with_name("copy.csv"))) == ""


def test_another_signal_under_the_same_name_does_not_inherit_or_destroy_the_review(path):
    corrected(path)
    original = path.read_bytes()
    write_csv(path, Biceps=emg(seed=8), Triceps=emg(seed=9))
    opened = open_detected(path)
    assert label_in(path) == "" and "starts again" in opened.notices[0]
    corrected(path, "new")
    path.write_bytes(original)
    assert label_in(path) == "mine"


def test_the_same_signal_saved_again_keeps_its_review(path):
    corrected(path)
    path.write_text(path.read_text().replace(",", ";").replace(".", ","))
    assert label_in(path) == "mine" and "has changed" in open_detected(path).notices[0]


def test_a_damaged_review_falls_back_to_its_last_good_copy_and_is_kept(path):
    review = corrected(path).store.path
    review.write_bytes(damaged := review.read_bytes()[:500])
    opened = open_detected(path)
    assert label_in(path) == "mine" and "last good copy" in opened.notices[0] and opened.unsaved
    opened.store.save(opened.saved())
    assert (
        path.with_name("arm.csv.damaged-1.review.json").read_bytes() == damaged
        and not open_detected(path).notices
    )


def test_a_review_from_a_newer_version_is_refused_untouched(path):
    review = corrected(path).store.path
    review.write_bytes(newer := review.read_bytes().replace(b'"version": 2', b'"version": 3'))
    with pytest.raises(ReadError, match="newer EMG Studio"):
        open_detected(path)
    assert review.read_bytes() == newer


@given(st.data())
def test_a_review_with_any_value_replaced_decodes_or_is_called_damaged(data):
    top = node = json.loads((SAMPLES / "version-1" / "arm.csv.review.json").read_bytes())
    while True:
        key = data.draw(st.sampled_from(list(node) if isinstance(node, dict) else range(len(node))))
        if not (isinstance(node[key], dict | list) and node[key] and data.draw(st.integers(0, 5))):
            break
        node = node[key]
    node[key] = data.draw(st.sampled_from([None, -1, 1e300, "x", [], {}, [[]]]))
    try:
        saved = decode(json.dumps(top).encode())
    except (DamagedReviewError, NewerReviewError):
        return
    assert all(
        0 <= b.start < b.stop <= track.size for track in saved.state.tracks for b in track.bursts
    )


def test_two_windows_both_keep_their_work(path):
    first, second = open_detected(path), open_detected(path)
    for opened, label in ((first, "first"), (second, "second"), (first, "first again")):
        opened.review.annotate([opened.review.state.tracks[0].bursts[0].id], label=label)
        notice = opened.store.save(opened.saved())
        assert (opened is second) == ("another window" in (notice or ""))
    assert (label_in(path), label_in(second.store.path)) == ("first again", "second")
    assert second.store.path.name in open_detected(path).notices[0]


def failing(monkeypatch, folder, code):
    write = Path.write_bytes

    def refuse(self, data):
        if self.parent == folder:
            raise OSError(code, "refused")
        return write(self, data)

    monkeypatch.setattr(Path, "write_bytes", refuse)


def test_a_file_held_for_a_moment_is_not_taken_for_a_read_only_folder(path, monkeypatch):
    replace_file, refusals = Path.replace, [PermissionError(errno.EACCES, "held")] * 2

    def held(self, target):
        if refusals:
            raise refusals.pop()
        return replace_file(self, target)

    monkeypatch.setattr(Path, "replace", held)
    opened = corrected(path)
    assert not refusals and opened.notice is None and opened.store.path.parent == path.parent


def test_a_read_only_folder_keeps_the_review_in_the_users_own(path, monkeypatch):
    failing(monkeypatch, path.parent, errno.EROFS)
    assert "read-only" in corrected(path).notice
    assert label_in(path) == "mine" and list(path.parent.iterdir()) == [path]
    user_data.place("reviews.json").unlink()
    assert label_in(path) == label_in(path, read_only=True) == "mine"


def test_a_failed_write_leaves_the_last_review_and_can_go_elsewhere(
    path, monkeypatch, tmp_path_factory
):
    opened = corrected(path)
    failing(monkeypatch, path.parent, errno.ENOSPC)
    opened.review.annotate([opened.review.state.tracks[0].bursts[0].id], label="later")
    with pytest.raises(WriteError, match="the disk is full"):
        opened.store.save(opened.saved())
    assert label_in(path) == "mine"
    with pytest.raises(WriteError, match="recording itself"):
        opened.store.save_as(path, opened.saved())
    opened.store.save_as(tmp_path_factory.mktemp("stick") / "kept.review.json", opened.saved())
    assert label_in(path) == "later"


def test_a_second_rater_is_blind_to_the_first(path):
    first = corrected(path)
    second = open_reviewed(first.for_rater("../Second"))
    assert not any(track.bursts for track in second.review.state.tracks)
    second.store.save(second.saved())
    assert second.store.path.parent == path.parent and second.store.path != first.store.path
    assert (label_in(path), label_in(path, rater="../Second")) == ("mine", "")


@pytest.mark.parametrize("offset_s", [1.5, -0.25])
def test_a_second_recording_joins_the_timeline_and_is_kept(path, offset_s):
    made_files.edf(other := path.with_name("other.edf"))
    corrected(path, added=(Part(str(other), "", offset_s=offset_s),))
    recording = open_detected(path).study.recording
    joined, shift = recording.channel("Biceps (other.edf)").samples, round(1000 * offset_s)
    np.testing.assert_allclose(
        joined[max(shift, 0) :], made_files.SAMPLES[0, max(-shift, 0) :], atol=0.02
    )
    assert np.isnan(joined[: max(shift, 0)]).all() and recording.events[0].time_s == 0.5 + offset_s


def test_corrections_on_a_second_recording_wait_for_it_while_it_is_missing(path):
    made_files.edf(other := path.with_name("other.edf"))
    opened = open_detected(path, added=(Part(str(other), ""),))
    opened.review.add("Biceps (other.edf)", 1500, 1700)
    opened.store.save(opened.saved())
    other.rename(path.with_name("away"))
    assert "other.edf" in corrected(path).notices[0]
    assert any("1500" in kept.read_text() for kept in path.parent.glob("*earlier*"))


def test_opening_does_not_wait_for_scipys_filters(path):
    script = (
        "import sys; from emgstudio.io.reviews.opening import Request, open_reviewed; "
        "open_reviewed(Request(sys.argv[1])); assert 'scipy' not in sys.modules"
    )
    assert subprocess.run([sys.executable, "-c", script, path]).returncode == 0
