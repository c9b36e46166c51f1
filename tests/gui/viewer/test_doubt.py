"""What the window says when the detector is unsure, or was an earlier one."""

import shutil

from driving import press
from PySide6.QtWidgets import QLabel
from support import SAMPLES, emg, regular, write_csv


def test_a_doubtful_burst_says_why_until_it_is_checked(app, tmp_path):
    spans_s, duration_s = regular(12, 0.5, 2.0)
    spans_s[6, 1] += 1
    app.open(write_csv(tmp_path / "arm.csv", Biceps=emg(spans_s, duration_s)))
    reason = app.work.edit_bar.doubt
    app.keys("D")
    assert reason.isVisible() and reason.text() == app.cell(6, "status") == "Unusually long"
    app.keys("A")
    app.settle()
    assert not reason.isVisible() and app.cell(6, "status") == "Accepted"


def test_channels_with_no_pattern_are_named_in_one_line(app, tmp_path):
    signals = {"Biceps": emg(), "Idle": emg([], seed=1), "Held": emg([(0, 7)], seed=2)}
    app.open(write_csv(tmp_path / "arm.csv", **signals))
    words = app.work.notices.words.text()
    assert words.count("on/off") == 1
    words = words.partition("on/off")[2]
    assert "Idle" in words and "Held" in words
    assert "Biceps" not in words and app.spans("Held") == [(0, 7000)] and not app.spans("Idle")


def test_detecting_again_is_offered_for_the_bursts_of_release_0_1(app, tmp_path):
    shutil.copy(SAMPLES / "version-1" / "unchecked" / "arm.csv.review.json", tmp_path)
    app.open(shutil.copy(SAMPLES / "version-1" / "arm.csv", tmp_path / "arm.csv"))

    def is_offered():
        return any("earlier version" in one.text() for one in app.work.method.findChildren(QLabel))

    before = app.bursts()
    assert is_offered() and not app.document.review.undo_action
    press(app.work.method, "Detect again")
    app.settle()
    assert app.bursts() != before and app.bursts()[0] == before[0] and not is_offered()
    app.keys("Ctrl+Z")
    app.settle()
    assert app.bursts() == before and is_offered()
