"""What the window does when the world goes wrong, each time in a real process."""

import json
import os
import random
import shutil
import subprocess
import time

import pytest
from remote_window import Remote
from support import emg, open_detected, regular, write_csv

pytestmark = pytest.mark.skipif(os.name != "posix", reason="these need POSIX signals and modes")


def label_in(path):
    return open_detected(path).review.state.track("Biceps").bursts[0].label


def review_of(path):
    return path.with_name(f"{path.name}.review.json")


def can_run(*command):
    return shutil.which(command[0]) and not subprocess.run(command, capture_output=True).returncode


def test_killed_at_any_moment_it_loses_at_most_the_last_second(path, long):
    rng, worst_s = random.Random(0), 0.0
    for _ in range(100 if long else 3):
        with Remote(path) as window:
            assert "damaged" not in window.opening["told"]
            edits = [window.ask("keep_editing")]
            time.sleep(rng.uniform(0, 1.6) if long else rng.uniform(1.1, 1.6))
            window.process.kill()
            killed_at = time.time()
            edits += [json.loads(line) for line in window.process.stdout if line.endswith("\n")]
        assert not open_detected(path).notices
        kept = int(label_in(path) or 0)
        worst_s = max([worst_s, *(killed_at - at for number, at in edits if number > kept)])
    print(f"The oldest edit lost was {worst_s:.2f} s old.")
    assert kept > 3 and worst_s <= 1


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
