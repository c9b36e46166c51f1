"""What the window asks, and says, about how a file was read."""

import numpy as np
from driving import LEFT, press, type_into, wait_until
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from support import emg, regular, write_csv


def with_angle(folder):
    return write_csv(folder / "a.csv", A=emg(), B=30 * np.sin(np.arange(7000) / 300))


def test_each_answer_shows_its_signal_and_is_asked_once(app, tmp_path):
    def choose_raw(dialog):
        assert app.work is None
        wait_until(lambda: all(chart.charts for chart in dialog.charts))
        assert dialog.charts[0].charts[0].title == "B: not measured"
        assert "1 muscle" in dialog.lines[0].text() and "2 muscles" in dialog.lines[2].text()
        QTest.mouseClick(dialog.charts[2].viewport(), LEFT)
        QTest.keyClick(dialog, Qt.Key.Key_Return)

    app.answer(choose_raw)
    for _ in range(2):
        app.open(with_angle(tmp_path))
        assert [track.key for track in app.document.state.analysed()] == ["A", "B"]


def test_keeping_the_reading_is_an_answer_too(app, tmp_path):
    path = write_csv(tmp_path / "a.csv", A=emg() / 1e6)
    app.answer(lambda dialog: press(dialog, "Open"))
    assert len(app.open(path).open(path).bursts("A")) == 3


def test_cancelling_shows_no_numbers(app, tmp_path):
    app.answer(lambda dialog: press(dialog, "Cancel"))
    assert app.open(with_angle(tmp_path)).work is None and len(list(tmp_path.iterdir())) == 1


def test_a_mistyped_rate_is_questioned_and_can_be_typed_again(app, tmp_path):
    np.savetxt(tmp_path / "a.txt", emg(*regular(6)))
    app.answer(
        lambda dialog: type_into(dialog.rate, "100"),
        lambda dialog: press(dialog, "None of these…"),
        lambda dialog: type_into(dialog.rate, "1000"),
    )
    assert len(app.open(tmp_path / "a.txt").bursts("ch1")) == 6


def test_the_line_is_one_click_from_correcting_it(arm):
    assert arm.window.reading.text() == "Read as 1000 Hz (from the times) · µV · 2 muscles · 7.0 s"
    arm.answer(lambda dialog: type_into(dialog.rate, "2000"))
    QTest.mouseClick(arm.window.reading, LEFT)
    arm.settle()
    assert arm.window.reading.text() == "Read as 2000 Hz (as you gave it) · µV · 2 muscles · 3.5 s"


def test_the_warning_about_gain_stays_until_it_is_dealt_with(app, tmp_path):
    path = write_csv(tmp_path / "a.csv", Biceps=2000 * emg())
    app.open(path).keys("N", "A")
    assert app.open(path).work.gain.isVisible() and app.work.notices.isHidden()
    press(app.work.gain, "I do not know it")
    assert app.work.gain.isHidden() and "no unit" in app.window.reading.text()
    app.trigger("undo")
    app.answer(lambda dialog: type_into(dialog.focusWidget(), "2000"))
    press(app.work.gain, "Give the gain…")
    app.settle()
    assert app.open(path).work.gain.isHidden() and 90 < float(app.cell(0, "rms")) < 110
