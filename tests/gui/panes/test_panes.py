from xml.etree import ElementTree

import pytest
from driving import LEFT, SHIFT, choose, press, type_into, wait_until
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from support import emg, needs_shared, real, regular, rows_of, tone, write_csv

import emgstudio
from emgstudio.core.review.tracks import MOVEMENTS
from emgstudio.gui.dialogs.cycle_editor import CycleEditor
from emgstudio.gui.panes.pane import PANES


@pytest.fixture
def lifts(app, tmp_path):
    spans_s, duration_s = regular(10)
    hum = tone(50, round(1000 * duration_s), amplitude=40)
    return app.open(
        write_csv(
            tmp_path / "lifts.csv",
            Biceps=emg(spans_s, duration_s),
            Triceps=emg(spans_s + 0.1, duration_s, seed=1) + hum,
        )
    )


def act(menu, text):
    next(action for action in menu.actions() if action.text().startswith(text)).trigger()


@pytest.mark.parametrize(
    "name",
    ["spectrum", "fatigue", "normalisation", "cycles", "timing", "noise", "sampling", "comparison"],
)
def test_a_pane_has_units_and_exports_its_numbers_and_figure(lifts, tmp_path, pick, name):
    pane = lifts.pane(name)
    assert pane.summary.text() and all(
        chart.x_label and (chart.y_label or chart.y_names) for chart in pane.result.charts
    )
    for file, text in (("n.csv", "Numbers"), ("f.png", "Figure (PNG)"), ("f.svg", "Figure (SVG)")):
        pick(tmp_path / file)
        act(pane.exports, text)
    assert (
        len(rows_of((tmp_path / "n.csv").read_text(encoding="utf-8"))) == len(pane.result.rows) > 0
    )
    assert QImage(str(tmp_path / "f.png")).width() > 2000
    assert pane.result.charts[0].x_label in "".join(
        ElementTree.parse(tmp_path / "f.svg").getroot().itertext()
    )


@pytest.mark.parametrize(
    "samples", [emg([]), emg([(1, 2)]), emg()[:60]], ids=["no burst", "one burst", "very short"]
)
def test_too_little_gives_words_not_numbers(app, tmp_path, samples):
    app.open(write_csv(tmp_path / "a.csv", Biceps=samples))
    for name in PANES.names():
        pane = app.pane(name)
        words = pane.summary.text() if pane.result else pane.message.text()
        assert len(words) > 20 and "nan" not in words.split()
        assert pane.result is None or name not in (
            "cycles",
            "timing",
            "movements",
            "eeg",
            "agreement",
        )


def test_a_pane_follows_corrections_and_a_point_leads_to_its_burst(lifts):
    pane = lifts.pane("fatigue")
    lifts.click(1.3)
    lifts.keys("R")
    lifts.drag(2.6, 2.7, modifier=SHIFT)
    lifts.keys("X")
    lifts.settle()
    assert pane.result.rows[0]["points"] == 8
    points, box = pane.result.charts[0].series[1], pane.charts._plots[0].vb
    spot = pane.charts.mapFromScene(box.mapViewToScene(QPointF(points.x[3], points.y[3])))
    QTest.mouseClick(pane.charts.viewport(), LEFT, pos=spot)
    assert lifts.document.burst == lifts.bursts()[5] and lifts.work.view.length_s < 2


def test_the_spectrum_is_of_the_selection(lifts):
    pane = lifts.pane("spectrum")
    lifts.work.view.show(1, 0.2)
    lifts.drag(1.1, 1.12, modifier=SHIFT)
    lifts.settle()
    assert "at least 50 ms" in pane.message.text()
    lifts.click(1.15)
    lifts.settle()
    assert pane.result.table[1][2] == lifts.cell(0, "mdf_hz")
    press(pane, "Spectrogram")
    assert lifts.work.view.mode == "spectrogram"


def test_a_reference_shows_in_the_table_and_the_viewer(lifts, tmp_path, pick):
    pane = lifts.pane("normalisation")
    lifts.drag(0.9, 1.7, modifier=SHIFT)
    choose(pane.place, "span")
    press(pane, "Set")
    lifts.settle()
    lifts.canvas.repaint()
    assert float(lifts.cell(0, "rms_percent")) == pytest.approx(100, abs=8)
    assert lifts.canvas.shown(lifts.document.track).scale_text.endswith("% MVC")
    write_csv(pick(tmp_path / "mvc.csv"), Biceps=emg(strength=400))
    choose(pane.place, "other")
    press(pane, "Set")
    lifts.settle()
    assert (
        float(lifts.cell(0, "rms_percent")) == pytest.approx(24, abs=4)
        and "mvc.csv" in pane.summary.text()
    )


def test_cycles_are_edited_and_timing_is_measured(lifts):
    pane = lifts.pane("cycles")
    assert pane.summary.text().startswith("9 cycles of 1.50")
    press(pane, "Edit…")
    editor = pane.findChild(CycleEditor)
    editor.list.setCurrentRow(0)
    press(editor, "Remove")
    press(editor, "Close")
    lifts.settle()
    assert pane.summary.text().startswith("8 cycles")
    pane = lifts.pane("timing")
    assert pane.result.rows[0]["mean_ms"] == pytest.approx(-100, abs=4)
    choose(pane.question, "together")
    lifts.settle()
    assert "Falconer-Winter" in pane.summary.text() and "Rudolph" in pane.summary.text()


def test_noise_cancelling_shows_its_gain_its_warning_and_its_mark_on_other_panes(lifts):
    lifts.click(2.2, "Triceps")
    pane = lifts.pane("noise")
    choose(pane.steps.fields["cancel"], "lms")
    lifts.settle()
    assert pane.result.rows[0]["gain_db"] > 12
    choose(pane.steps.fields["reference"], "Biceps")
    lifts.settle()
    assert "next to nothing" in pane.summary.text()
    assert "LMS filter of order 5 on Biceps" in lifts.pane("fatigue").result.caption


def test_kept_samples_are_saved_and_open_again(lifts, tmp_path, pick):
    pane = lifts.pane("sampling")
    pick(tmp_path / "thin.h5")
    act(pane.exports, "Kept samples")
    lifts.settle()
    assert emgstudio.read(tmp_path / "thin.h5").channels[0].size == lifts.document.track.size


def test_movements_are_found_labelled_and_suggested(app, tmp_path, pick):
    spans_s, duration_s = regular(10)
    signals = {
        name: sum(emg(spans_s[n::2], duration_s, strength=strengths[n], seed=n) for n in (0, 1))
        for name, strengths in (("Biceps", (200, 50)), ("Triceps", (50, 200)))
    }
    pane = app.open(write_csv(tmp_path / "a.csv", **signals)).pane("movements")
    act(pane.finders, "Channel consensus")
    app.settle()
    assert len(app.bursts(MOVEMENTS)) == 10
    app.drag(1.0, 0.8, MOVEMENTS)
    for number, text in enumerate(["flex", "extend"] * 2):
        app.click(1.3 + 1.5 * number, MOVEMENTS)
        type_into(app.work.edit_bar.label, text)
    app.settle()
    assert "too few repetitions" in pane.message.text() and app.spans(MOVEMENTS)[0][0] < 850
    press(pane, "Train and suggest")
    app.settle()
    assert [burst.guess.label for burst in app.bursts(MOVEMENTS)[4:]] == [
        "flex",
        "extend",
    ] * 3 and "(model" in app.cell(4, "label")
    app.trigger("accept_rest")
    assert pane.summary.text().startswith("100%") and pane.result.charts[0].matrix.tolist() == [
        [5, 0],
        [0, 5],
    ]
    pick(tmp_path / "m.model.json")
    pane.save()
    app.settle()
    app.click(14.8, MOVEMENTS)
    QTest.keyClick(app.work.edit_bar.label, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
    QTest.keyClick(app.work.edit_bar.label, Qt.Key.Key_Delete)
    pane.apply_saved()
    app.settle()
    assert app.bursts(MOVEMENTS)[-1].guess.label == "extend"


def test_the_eeg_demo_has_a_finding(app):
    assert "before the onset" in app.open("simulation:eeg").pane("eeg").summary.text()


@needs_shared
def test_the_real_grasps_go_through_the_whole_path(app, tmp_path, pick):
    pane = app.open(real("openbci-txt/grasp-s02-emg.txt", tmp_path)).pane("eeg")
    assert "no EEG channel" in pane.message.text()
    pick(real("matlab-v5/grasp-s02-eeg.mat", tmp_path))
    app.answer(lambda dialog: press(dialog, "Add"))
    press(pane, "Add a recording…")
    app.settle()
    pane = app.pane("eeg")
    assert (
        pane.eeg.key == "C3"
        and "too few movements" in pane.summary.text()
        and len(pane.result.charts) == 2
    )


def test_two_raters_are_compared_and_reach_a_consensus(arm):
    arm.drag(1.0, 0.8)
    arm.answer(lambda dialog: QTest.keyClicks(dialog.focusWidget(), "Second\r"))
    arm.trigger("second_rater")
    assert arm.spans()[0][0] > 990 and "Second" in arm.window.windowTitle()
    arm.drag(4.0, 4.5)
    pane = arm.pane("agreement")
    assert (
        "both: 6; only by A: 1; only by B: 0. Disagreements to settle: 2" in pane.summary.text()
        and len(arm.document.comparison) == 2
    )
    press(pane, "Build a consensus")
    arm.settle()
    wait_until(lambda: "agreement" in arm.work.tabs.panes)
    pane = arm.pane("agreement")
    for text in ("Next disagreement", "Midway", "Neither"):
        press(pane, text)
    assert (
        arm.spans()[0][0] == pytest.approx(900, abs=10)
        and len(arm.spans()) == 3
        and "No disagreement is left" in arm.remark
    )
    arm.keys("0")
    arm.click(1.4)
    arm.answer(
        lambda dialog: (arm.messages.append(dialog.focusWidget().toPlainText()), dialog.reject())
    )
    arm.trigger("history")
    assert "Settle disagreement" in arm.messages.pop()


def test_a_cancelled_pane_says_so_and_carries_on(lifts):
    pane = lifts.pane("fatigue")
    lifts.document.jobs.changed.connect(lifts.window.status.cancel.click)
    choose(pane.shows, "more")
    wait_until(lambda: "Stopped" in pane.message.text())
    lifts.document.jobs.changed.disconnect(lifts.window.status.cancel.click)
    lifts.keys("F5")
    lifts.settle()
    assert pane.result.charts[0].title == "Mean frequency (MNF)"


def test_a_typed_name_and_decimal_commas_carry_through_the_exports(lifts, tmp_path, pick):
    def export(dialog):
        choose(dialog.format, "xlsx")
        type_into(dialog.target.edit, str(tmp_path / "week 2.xlsx"), enter=False)
        choose(dialog.format, "csv")
        press(dialog, "Semicolons and decimal commas")
        press(dialog, "Export")

    lifts.answer(export)
    lifts.trigger("export")
    numbers = pick(tmp_path / "numbers.csv")
    act(lifts.pane("fatigue").exports, "Numbers")
    for path in (tmp_path / "week 2.csv", numbers):
        assert path.read_text("utf-8-sig").startswith("channel;")


def test_the_task_is_named_or_refused_as_an_mvc(lifts, tmp_path, pick):
    pane = lifts.pane("normalisation")
    press(pane, "Set")
    lifts.settle()
    lifts.canvas.repaint()
    assert lifts.canvas.shown(lifts.document.track).scale_text.endswith("% task peak")
    assert "is no MVC" in pane.summary.text()
    assert pane.result.charts[1].title == "Shaded: peak of this task"
    pick(tmp_path / "mvc.csv").write_bytes((tmp_path / "lifts.csv").read_bytes())
    choose(pane.place, "other")
    press(pane, "Set")
    wait_until(lambda: lifts.messages)
    assert "same signal" in lifts.messages.pop() and lifts.document.track.reference.is_own_task
