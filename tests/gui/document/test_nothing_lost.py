"""What the window does when the world goes wrong, each time in a real process."""

import json
import os
import random
import shutil
import signal
import subprocess
import time
from datetime import date

import numpy as np
import pytest
from remote_window import Remote, decided
from support import emg, open_detected, regular, write_csv

from emgstudio.gui.live import takes
from emgstudio.io.patients.chosen import choose_clinic
from emgstudio.io.recordings.reading import read_recording

pytestmark = pytest.mark.skipif(os.name != "posix", reason="these need POSIX signals and modes")


def label_in(path):
    return open_detected(path).review.state.track("Biceps").bursts[0].label


def review_of(path):
    return path.with_name(f"{path.name}.review.json")


def can_run(*command):
    return shutil.which(command[0]) and not subprocess.run(command, capture_output=True).returncode


def as_if_killed(window, folder, copy):
    """A stopped process has written just what a killed one has, and can go on to other work."""
    window.process.send_signal(signal.SIGSTOP)
    stopped_at = time.time()
    os.waitpid(window.process.pid, os.WUNTRACED)
    shutil.copytree(folder, copy)
    window.process.send_signal(signal.SIGCONT)
    return stopped_at


def oldest_lost_s(edits, killed_at, path):
    """The review must be just as one of the edits left it."""
    opened = open_detected(path)
    kept = len(opened.review.log)
    assert not opened.notices and opened.store.path.parent == path.parent
    if kept >= edits[0][1]:
        assert decided(opened.review.state) in [state for _, n, state in edits if n == kept]
    assert edits[-1][1] > edits[0][1]
    return max([0, *(killed_at - at for at, number, _ in edits if number > kept)])


def test_killed_at_any_moment_it_loses_at_most_the_last_second(tmp_path, long):
    for seed in range(20 if long else 1):
        (folder := tmp_path / str(seed)).mkdir()
        kill_in_every_scene(folder, seed)


def kill_in_every_scene(folder, seed):
    path = write_csv(folder / "arm.csv")
    rng, clinic = random.Random(seed), choose_clinic(folder / "clinic")
    key = clinic.add_patient().id
    visit = clinic.add_visit(key, date(2026, 3, 2))
    source = write_csv(folder / "source.csv", Biceps=emg([(1, 6)], 20))
    arm, hold = (
        clinic.path_of(key, visit.id, f)
        for f in clinic.file_recordings(key, visit.id, [path, source])
    )
    scenes, left = {"viewer": path, "stack": arm, "walk": arm, "task": hold}, {}
    with Remote(path) as window:
        window.tell("keep_editing", "viewer", path)
        window.read_until("begun")
        following = [("keep_editing", *scene) for scene in scenes.items()][1:]
        for (scene, edited), then in zip(
            scenes.items(), [*following, ("keep_recording", source)], strict=True
        ):
            edits = [window.reply()]
            time.sleep(rng.uniform(0.3 if seed else 1.05, 1.4))
            copy = folder.with_name(f"{folder.name}-{scene}")
            killed_at = as_if_killed(window, folder, copy)
            window.tell(*then)
            edits += window.read_until("begun")
            left[scene] = edits, killed_at, copy / edited.relative_to(folder)
        progress = [window.reply()]
        time.sleep(rng.uniform(1.05, 1.4))
        window.process.kill()
        killed_at = time.time()
        progress += window.read_until(None)
    lost_s = {scene: oldest_lost_s(*one) for scene, one in left.items()}
    (take,) = takes.unfinished()
    kept, sent = (read_recording(one).channels[0] for one in (take.path, source))
    np.testing.assert_allclose(kept.samples, sent.samples[: kept.size], atol=0.01)
    lost_s["replay"] = max([0, *(killed_at - at for at, s in progress if s > kept.duration_s)])
    print("The age in seconds of the oldest work that was lost:", lost_s)
    assert max(lost_s.values()) <= 1 and take.patient_id == key
    takes.forget(take)
    assert clinic.refresh() and not clinic.damaged() and len(clinic.visits(key)) == 1


def test_a_full_disk_is_shown_and_the_work_is_saved_once_there_is_room(path, tmp_path_factory):
    disk = tmp_path_factory.mktemp("disk")
    script = 'mount -t tmpfs -o size=600k disk "$0" && cp "$1" "$0" && shift && exec "$@"'
    on_small_disk = ("unshare", "--map-root-user", "--mount", "sh", "-c", script, disk, path)
    if not can_run(*on_small_disk, "true"):
        pytest.skip("this system does not let a test mount a small disk of its own")
    with Remote(disk / path.name, on_small_disk) as window:
        assert window.ask("label", "before")["saved"] == "Saved"
        window.ask("fill", disk)
        state = window.ask("label", "after")
        assert state["saved"] == "Not saved" and "the disk is full" in state["alarm"]
        state = window.ask("quit")
        assert "not saved" in state["told"] and state["label"] == "after"
        assert window.ask("free", disk)["alarm"] == ""
        assert window.ask("open", disk / path.name)["label"] == "after"


def test_a_read_only_folder_keeps_the_review_elsewhere_and_finds_it_again(path):
    unprivileged = ("setpriv", "--bounding-set=-dac_override") if os.geteuid() == 0 else ()
    if not can_run(*unprivileged, "true"):
        pytest.skip("root cannot give up its right to write anywhere here")
    path.parent.chmod(0o555)
    try:
        with Remote(path, unprivileged) as window:
            state = window.ask("label", "kept")
    finally:
        path.parent.chmod(0o755)
    assert state["saved"] == "Saved" and "read-only" in state["told"]
    assert list(path.parent.iterdir()) == [path] and label_in(path) == "kept"


def test_two_windows_on_one_recording_both_keep_their_work(path):
    with Remote(path) as first, Remote(path) as second:
        first.ask("label", "first")
        assert "another window" in second.ask("label", "second")["told"]
        first.ask("label", "first again")
    (copy,) = path.parent.glob("*copy*.review.json")
    assert (label_in(path), label_in(copy)) == ("first again", "second")


def test_a_moved_damaged_newer_or_changed_file_costs_no_work(path, tmp_path_factory):
    with Remote(path) as window:
        window.ask("label", "mine")
    moved = path.rename(tmp_path_factory.mktemp("elsewhere") / "renamed.csv")
    with Remote(moved) as window:
        assert window.opening["label"] == "mine"
        window.ask("label", "moved")
    review_of(moved).write_bytes(damaged := review_of(moved).read_bytes()[:300])
    with Remote(moved) as window:
        assert window.opening["label"] == "moved" and "last good copy" in window.opening["told"]
    good = review_of(moved).read_text()
    review_of(moved).write_text(newer := json.dumps(json.loads(good) | {"version": 99}))
    with Remote(moved) as window:
        assert "newer" in window.opening["told"] and review_of(moved).read_text() == newer
        review_of(moved).write_text(good)
        write_csv(moved, Biceps=emg(seed=7))
        assert "of a different recording" in window.ask("open", moved)["told"]
        window.ask("label", "afresh")
    kept = [file.read_bytes() for file in moved.parent.glob("*.review.json")]
    assert damaged in kept and good.encode() in kept


@pytest.mark.parametrize("work", ["detection", "export", "batch"])
def test_quitting_during_long_work_keeps_the_edits_and_leaves_no_half_file(tmp_path, work):
    path = write_csv(tmp_path / "long.csv", Biceps=emg(*regular(200)))
    with Remote(path) as window:
        window.ask("label", "kept")
        assert window.ask("quit_during", work) is True
        assert window.process.wait(60) == 0
    assert label_in(path) == "kept"
    left = {file.name for file in tmp_path.rglob("*") if file.is_file()}
    assert left == {path.name, review_of(path).name, f".{review_of(path).name}.bak"}
