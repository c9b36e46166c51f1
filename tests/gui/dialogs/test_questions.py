"""What the window asks, and says, about how a file was read."""

import re

import numpy as np
import pytest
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


def read_as(app, *answers):
    app.answer(*answers)
    QTest.mouseClick(app.window.reading, LEFT)
    app.settle()


def give_the_gain(app, gain):
    app.answer(lambda dialog: type_into(dialog.focusWidget(), gain))
    press(app.work.gain, "Give the gain…")
    app.settle()


def test_there_is_one_gain_wherever_it_is_given(app, tmp_path):
    def check(gain, shown):
        assert float(app.cell(0, "rms")) == pytest.approx(2e5 / gain, rel=0.1)
        assert re.findall(r"gain (\d+)", app.window.reading.text()) == shown

    def retype(shown, typed, is_asked=False):
        def answer(dialog):
            wait_until(lambda: "Length" in dialog.outcome.text())
            assert dialog.gain.value() == shown
            assert ("gain" in dialog.outcome.text()) == (shown in (1, 2_000_000))
            dialog.gain.setValue(typed)
            press(dialog, "Open")

        too_small = [lambda dialog: press(dialog, "Open")] * is_asked
        read_as(app, answer, *too_small)

    app.open(path := write_csv(tmp_path / "a.csv", Biceps=2000 * emg()))
    give_the_gain(app, "2000")
    retype(2000, 2000)
    check(2000, ["2000"])
    retype(2000, 1)
    check(1, [])
    give_the_gain(app, "2000")
    retype(2000, 2_000_000, is_asked=True)
    assert app.open(path).work.gain.isVisible()
    give_the_gain(app, "1000")
    check(1000, ["1000"])
    retype(1000, 2_000_000)  # which is what the file was last read with
    check(2_000_000, ["2000000"])
    retype(2_000_000, 2000)
    assert app.open(path).work.gain.isHidden()
    check(2000, ["2000"])


def test_gains_that_differ_stay_until_one_is_typed(arm):
    def keep(dialog):
        assert dialog.gain.text() == "1–4, by channel"
        press(dialog, "Open")

    arm.document.edit(lambda review: review.set_up(["Biceps"], gain=4.0))
    read_as(arm, keep)
    assert "gain 1–4 ·" in arm.window.reading.text()
    read_as(arm, lambda dialog: type_into(dialog.gain, "2"))
    assert "gain 2 ·" in arm.window.reading.text() and arm.work.channels.gain.value() == 2
    arm.work.channels.gain.setValue(4)
    assert "gain 2–4 ·" in arm.window.reading.text()


def test_times_that_count_samples_lead_to_typing_the_rate(app, tmp_path):
    samples = emg(*regular(6))
    table = np.column_stack((np.arange(len(samples)), samples))
    np.savetxt(path := tmp_path / "a.csv", table, "%g", ",", header="Time,A (uV)", comments="")

    def look_at_the_settings(dialog):
        wait_until(lambda: dialog.rate.placeholderText() == "1000, a guess")
        press(dialog, "Cancel")

    def count(dialog):
        wait_until(lambda: "rate next" in dialog.lines[1].text())
        dialog.choices.button(1).click()
        press(dialog, "Open")

    app.answer(lambda dialog: press(dialog, "None of these…"), look_at_the_settings)
    app.open(path)
    app.answer(count, lambda dialog: type_into(dialog.rate, "2000"))
    assert "2000 Hz (as you gave it)" in app.open(path).window.reading.text()


def test_each_channel_asked_about_is_drawn_and_the_settings_start_on_a_muscle(app, tmp_path):
    def look(dialog):
        wait_until(lambda: dialog.charts[0].charts)
        assert [chart.title[:4] for chart in dialog.charts[0].charts] == ["Knee", "Dyno"]
        press(dialog, "None of these…")

    def look_at_the_settings(dialog):
        wait_until(lambda: dialog.chart.charts)
        assert dialog.chart.charts[0].title == "A"
        press(dialog, "Cancel")

    curve = 30 * np.sin(np.arange(7000) / 300)
    app.answer(look, look_at_the_settings)
    app.open(write_csv(tmp_path / "a.csv", Knee=curve, Dyno=-curve, A=emg()))
