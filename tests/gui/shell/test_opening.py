import errno
from pathlib import Path

import made_files
import numpy as np
import pytest
from driving import choose, press, type_into, wait_until
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from support import emg, open_detected, regular, write_csv

from emgstudio.gui.shell import crashes


def test_a_dropped_file_opens(app, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path)])
    rest = Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    for event in (QDragEnterEvent(QPoint(99, 99), *rest), QDropEvent(QPointF(99, 99), *rest)):
        QApplication.sendEvent(app.window, event)
    app.settle()
    assert (
        app.window.windowTitle().startswith("arm.csv")
        and app.window.status.saved.text() == "No changes"
    )
    assert list(path.parent.iterdir()) == [path]


def test_an_unreadable_file_is_explained_and_the_open_one_stays(arm, tmp_path):
    (tmp_path / "letter.txt").write_text("Dear colleague")
    arm.open(tmp_path / "letter.txt")
    assert "no table of numbers" in arm.messages.pop() and len(arm.bursts()) == 3


def test_the_rate_is_asked_once_and_offered_for_the_next_file(app, tmp_path):
    for name, seed in (("one.txt", 1), ("two.txt", 2)):
        np.savetxt(tmp_path / name, emg(seed=seed), header="Biceps", comments="")

    def give(dialog):
        wait_until(lambda: "Type the sampling rate" in dialog.outcome.text())
        assert (
            not dialog.ok.isEnabled()
            and dialog.rows.item(0, 0).text() == "Biceps"
            and dialog.chart.charts
        )
        choose(dialog.unit, "mV")
        type_into(dialog.rate, "1000,0")

    def confirm(dialog):
        assert (dialog.rate.text(), dialog.unit.key) == ("1000", "mV")
        QTest.keyClick(dialog, Qt.Key.Key_Return)

    app.answer(give, confirm)
    for name in ("one.txt", "two.txt", "one.txt"):
        app.open(tmp_path / name)
        assert (
            app.window.windowTitle().startswith(name)
            and app.document.track.setup.unit == "µV"
            and len(app.bursts()) == 3
        )


def test_a_guessed_time_unit_is_confirmed(app, tmp_path):
    np.savetxt(
        tmp_path / "a.csv",
        np.c_[np.arange(7000), emg()],
        "%g",
        ",",
        header="time,Biceps",
        comments="",
    )
    app.answer(lambda dialog: press(dialog, "Open"))
    assert app.open(tmp_path / "a.csv").document.opened.parts[0].answers.time_unit == "ms"


def test_a_wrong_rate_is_put_right_and_corrections_are_kept(arm):
    arm.drag(4.0, 4.5)
    added = arm.bursts()[2]
    arm.answer(lambda dialog: type_into(dialog.rate, "2000"))
    arm.trigger("import_options")
    assert arm.document.track.rate_hz == 2000 and added in arm.bursts()


def test_an_edit_reaches_the_disk_by_itself(arm, path):
    arm.keys("N", "R")
    assert arm.window.status.saved.text() == "Saving…"
    wait_until(lambda: arm.window.status.saved.text() == "Saved")
    assert open_detected(path).review.state == arm.document.state


def test_a_failed_write_is_shown_blocks_closing_and_can_go_elsewhere(
    arm, path, pick, monkeypatch, tmp_path_factory
):
    write = Path.write_bytes

    def full(self, data):
        if self.parent == path.parent:
            raise OSError(errno.ENOSPC, "")
        return write(self, data)

    monkeypatch.setattr(Path, "write_bytes", full)
    arm.keys("N", "R")
    arm.settle()
    assert (
        "the disk is full" in arm.work.alarm.words.text()
        and arm.window.status.saved.text() == "Not saved"
    )
    assert not arm.window.close() and "not saved" in arm.messages.pop()
    pick(tmp_path_factory.mktemp("stick") / "kept.review.json")
    press(arm.work.alarm, "Save the review elsewhere…")
    assert arm.work.alarm.isHidden() and open_detected(path).review.state == arm.document.state


@pytest.mark.parametrize("then", ["close", "open"])
def test_leaving_during_detection_keeps_the_new_settings(arm, path, tmp_path, then):
    other = write_csv(tmp_path / "other.csv", Calf=emg(*regular(4)))
    choose(arm.work.method.method, "edta")
    arm.window.close_recording() if then == "close" else arm.window.opener.open_path(str(other))
    arm.settle()
    assert arm.work is None or len(arm.bursts("Calf")) == 4
    assert {burst.method for burst in arm.open(path).bursts()} == {"average+edta"}


def test_leaving_during_an_export_asks_and_leaves_no_half_file(app, tmp_path):
    app.open(write_csv(tmp_path / "long.csv", Biceps=emg(*regular(300))))

    def export(dialog):
        choose(dialog.format, "segments")
        press(dialog, "Export")

    app.answer(export, lambda box: press(box, "Stop it"))
    app.window.menus.actions["export"].trigger()
    app.window.close_recording()
    wait_until(lambda: [file.name for file in tmp_path.iterdir()] == ["long.csv"])
    assert app.work is None


def test_an_unexpected_exception_saves_and_logs_no_patient_data(arm, path, monkeypatch):
    monkeypatch.setattr("sys.excepthook", None)
    monkeypatch.setattr(arm.work.corrections, "merge", lambda: {}["Jane Patient"])
    crashes.guard(arm.window)
    arm.drag(4.0, 4.5)
    arm.keys("M")
    assert open_detected(path).review.state == arm.document.state
    wait_until(lambda: arm.messages)
    log = crashes.log_path().read_text()
    assert (
        "review is saved" in arm.messages.pop()
        and "KeyError" in log
        and "Jane" not in log
        and "arm.csv" not in log
    )


def test_a_pair_events_and_imported_bursts(arm, tmp_path, pick):
    arm.answer(lambda dialog: press(dialog, "Add"))
    arm.trigger("pair")
    (lane,) = arm.canvas.lanes()
    assert lane.track.setup.name == "Biceps-Triceps" and len(lane.track.bursts) == 5
    assert arm.work.table.columnWidth(0) > arm.work.fontMetrics().horizontalAdvance(
        "Biceps-Triceps"
    )
    arm.keys("Ctrl+Z")
    pick(tmp_path / "marks.csv").write_text(
        "onset,duration,label,channel\n4.2,0.3,twitch,Triceps\n"
    )
    arm.trigger("events_file")
    arm.trigger("import_bursts")
    assert [event.time_s for event in arm.document.study.events] == [4.2]
    assert (arm.bursts("Triceps")[2].span, arm.bursts("Triceps")[2].label) == (
        (4200, 4500),
        "twitch",
    )


def test_a_second_recording_is_added_with_an_offset(arm, tmp_path, pick):
    made_files.edf(pick(tmp_path / "other.edf"))
    arm.keys("N", "R")
    arm.answer(lambda dialog: type_into(dialog.focusWidget(), "2,5"))
    arm.trigger("add_recording")
    assert arm.bursts()[0].status == "rejected" and arm.spans("Biceps (other.edf)")[
        0
    ] == pytest.approx((3000, 3500), abs=8)


def test_a_batch_is_run_stopped_and_gone_through(app, path):
    write_csv(path.with_name("faint.csv"), Biceps=emg(*regular(12), strength=5))
    path.with_name("broken.csv").write_text("no numbers")
    press(app.window, "Process a folder…")
    dialog = app.window.opener.batch
    type_into(dialog.folder.edit, str(path.parent), enter=False)
    press(dialog, "Start")
    press(dialog, "Stop")
    press(dialog, "Start")
    wait_until(dialog.review.isEnabled)
    assert "done: 2; failed: 1" in dialog.outcome.text()
    QTest.keyClick(dialog.focusWidget(), Qt.Key.Key_Return)
    app.settle()
    assert app.window.windowTitle().startswith("faint.csv")
    app.trigger("next_file")
    assert app.window.windowTitle().startswith("arm.csv")


def test_the_simulator_opens_in_the_window(app):
    def simulate(dialog):
        type_into(dialog.parameters.fields["cycles"], "7")

    app.answer(simulate)
    app.trigger("simulate")
    assert len(app.bursts("14 dB")) == 7 and "Simulated" in app.window.windowTitle()
