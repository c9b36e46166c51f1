import csv
import threading

import numpy as np
import pytest
from driving import LEFT, PLAIN, SHIFT, choose, press, type_into, wait_until
from live_sources import layout_of, record
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from support import emg, write_csv

from emgstudio.core.detection.settings import Settings
from emgstudio.core.review.phase_edits import stop_of
from emgstudio.core.tasks import assessing
from emgstudio.core.tasks.task import TASKS
from emgstudio.gui.document import phase_proposals
from emgstudio.io.recordings.journal.layout import Mark

EFFORTS = (1.0, 3.0), (5.0, 7.0)


@pytest.fixture
def knees(tmp_path):
    """The right is the left at half its size."""
    left = emg(EFFORTS, 10)
    return write_csv(tmp_path / "knees.csv", **{"L Soleus": left, "R Soleus": left / 2})


def take_up(app, name):
    choose(app.work.task.chooser, name)
    app.settle()
    return app.work.tabs.panes.get("task")


def tabs(app):
    return [app.work.tabs.tabText(number) for number in range(app.work.tabs.count())]


def spans(app):
    return [pytest.approx((one.time_s, stop_of(one)), abs=0.03) for one in app.document.phases]


def value(pane, measure):
    return next(row["value"] for row in pane.result.rows if row["measure"] == measure)


def drag(app, start_s, stop_s, release=True):
    strip = app.work.viewer.phases
    start, stop = (strip.point_of(time_s).toPoint() for time_s in (start_s, stop_s))
    QTest.mousePress(strip, LEFT, PLAIN, start)
    for point in ((start + stop) / 2, stop):
        QTest.mouseMove(strip, point)
    if release:
        QTest.mouseRelease(strip, LEFT, PLAIN, stop)


def test_the_task_shapes_the_window_in_one_step_and_is_there_on_reopening(
    app, knees, pick, monkeypatch
):
    asked = []

    def watched(study, task):
        is_pending = any(track.pending for track in study.state.reviewed())
        asked.append((threading.current_thread() is threading.main_thread(), is_pending))
        return assessing.phases_of(study, task)

    monkeypatch.setattr(phase_proposals, "phases_of", watched)
    general = tabs(app.open(knees))
    pane = take_up(app, "symmetry")
    assert tabs(app) == ["Bursts", TASKS["symmetry"].title, "Normalise"] and pane.isVisible()
    assert value(pane, "right_to_left_percent") == pytest.approx(50, abs=0.01)
    assert set(asked) == {(False, False)}
    app.keys("Ctrl+Z")
    app.settle()
    assert tabs(app) == general and app.document.track.settings == Settings()
    assert app.work.task.chooser.key == "" and not app.document.review.undo_action
    app.keys("Ctrl+Shift+Z")
    pane = app.pane("task")
    choose(pane.affected, "left")
    choose(app.work.method.method, "adaptive")
    app.settle()
    pane = app.open(knees).work.tabs.panes["task"]
    assert pane.isVisible() and app.document.track.settings.method.name == "adaptive"
    assert value(pane, "affected_to_unaffected_percent") == pytest.approx(200, abs=0.05)
    saved = pick(knees.with_name("numbers.csv"))
    pane.exports.actions()[0].trigger()
    assert next(csv.reader(saved.read_text("utf-8-sig").splitlines()))[:2] == ["measure", "channel"]
    take_up(app, "")
    assert tabs(app) == general and app.document.track.settings == Settings()


def test_phases_are_dragged_drawn_and_saved(app, knees):
    take_up(app.open(knees), "symmetry")
    document, proposed = app.document, app.document.phases
    first, second = proposed
    assert document.is_proposing and first.time_s == pytest.approx(1, abs=0.3)
    drag(app, first.time_s, 2, release=False)
    app.keys("Delete", "Esc")
    QTest.mouseRelease(app.work.viewer.phases, LEFT)
    assert document.is_proposing and document.phases == proposed
    drag(app, first.time_s, 2)
    drag(app, 6, 6.5)
    drag(app, 9, 9.8)
    moved = second.time_s + 0.5, stop_of(second) + 0.5
    assert spans(app) == [(2, stop_of(first)), moved, (9, 9.8)] and not document.is_proposing
    app.settle()
    assert "2 efforts were" in app.pane("task").summary.text()
    assert "left out: Effort at 9 s" in app.pane("task").missing.text()
    app.keys("Ctrl+Z", "Ctrl+Z")
    assert spans(app) == [(2, stop_of(first)), (second.time_s, stop_of(second))]
    corrected = document.phases
    assert app.open(knees).document.phases == corrected
    app.keys("Shift+F5")
    app.settle()
    assert app.document.phases == proposed
    press(app.work.edit_bar, "Accept the phases")
    assert app.document.state.assessment.phases == proposed


def test_phases_that_a_file_marks_can_be_proposed_from_the_signal_and_brought_back(app, tmp_path):
    signals = np.column_stack([emg(EFFORTS, 10)] * 2)
    record(tmp_path / "a.bdf", signals, layout_of(2, unit="µV"), [Mark("effort", 8800, 1.0)])
    app.open(tmp_path / "a.bdf").settle()
    assert app.document.task.name == "symmetry" and spans(app) == [(8.8, 9.8)]
    app.keys("Shift+F5")
    app.settle()
    starts_s = [phase.time_s for phase in app.document.phases]
    assert starts_s == pytest.approx([start_s for start_s, _ in EFFORTS], abs=0.3)
    app.keys("Shift+F5")
    app.settle()
    assert spans(app) == [(8.8, 9.8)]


def test_phases_take_the_keys_and_the_bar_of_bursts(app, knees):
    app.open(knees).answer(lambda sheet: sheet.reject())
    take_up(app, "flexion-relaxation")
    document, bar = app.document, app.work.edit_bar
    while document.phases:
        app.keys("Shift+N", "Delete")
    app.drag(1, 3, "L Soleus", modifier=SHIFT)
    app.keys("Shift+B")
    app.drag(3.5, 5, "L Soleus", modifier=SHIFT)
    press(bar, "New phase")
    assert [phase.label for phase in document.phases] == ["stand", "bend"]
    app.keys("T")
    type_into(bar.onset, "1")  # it stops at its neighbour, whose edge it then shares
    app.hover(2, "L Soleus")
    app.keys("I")
    assert spans(app) == [(1, 2), (2, 5)]
    app.keys("P", *["Shift+Right"] * 5)
    assert spans(app) == [(1, 2.2), (2.2, 5)]
    choose(bar.phase, "hang")
    assert [phase.label for phase in document.phases] == ["hang", "bend"]

    def pick_last():
        menu = QApplication.activePopupWidget()
        menu.setActiveAction(menu.actions()[-1])
        QTest.keyClick(menu, Qt.Key.Key_Return)

    QTimer.singleShot(0, pick_last)
    strip = app.work.viewer.phases
    QTest.mouseClick(strip, Qt.MouseButton.RightButton, PLAIN, strip.point_of(8).toPoint())
    assert document.phases[-1].label == "rise" and spans(app)[-1] == (8, 9)


def test_a_cue_is_an_instant_that_delays_follow(app, knees):
    pane = take_up(app.open(knees), "onset")
    assert not app.document.phases
    drag(app, 0.2, 0.7)
    app.keys("T")
    type_into(app.work.edit_bar.onset, "0.8")
    app.settle()
    assert [(one.time_s, one.duration_s) for one in app.document.phases] == [(0.8, 0)]
    delay_ms = app.bursts("L Soleus")[0].start - 800
    assert value(pane, "delay_ms") == pytest.approx(delay_ms) and not pane.affected.isVisible()
    type_into(pane.delay, "48")
    app.settle()
    assert value(pane, "delay_ms") == pytest.approx(delay_ms - 48)


def test_muscles_are_asked_for_only_when_lacking(arm):
    seen = []

    def name(sheet):
        seen.append(sheet.wanted.text())
        for one, side in zip(sheet.rows.values(), "lr", strict=True):
            type_into(one.box, f"{side} masseter")
        seen.append(sheet.wanted.text())
        sheet.accept()

    arm.answer(name)
    pane = take_up(arm, "jaw")
    assert "✗ L Masseter" in seen[0] and "✓ L Masseter" in seen[1]
    assert "✗ R Temporalis" in seen[1] and "Temporalis" in pane.missing.text()
    take_up(arm, "symmetry")


def test_with_no_result_the_instruction_shows_and_leads_to_the_demo(app, knees):
    pane = take_up(app.open(knees), "symmetry")
    app.keys("Shift+N", "Delete", "Shift+N", "Delete")
    app.settle()
    assert pane.guide.isVisible() and "Effort" in pane.cause.text()
    press(pane, "Open its demo")
    wait_until(lambda: app.document.opened.is_simulation)
    app.settle()
    assert app.work.tabs.panes["task"].result and not app.window.session.autosave.is_kept


def test_a_file_that_names_its_phases_opens_on_their_task_unless_that_was_declined(app, tmp_path):
    from edfio import Edf, EdfAnnotation, EdfSignal

    signals = [EdfSignal(emg(EFFORTS, 8), 1000, label=f"{side} Soleus") for side in "LR"]
    path = tmp_path / "marked.edf"
    Edf(signals, annotations=[EdfAnnotation(1.5, 1, "effort")]).write(path)
    assert app.open(path).work.tabs.current_name == "task" and spans(app) == [(1.5, 2.5)]
    assert not (app.document.is_proposing or app.document.opened.store.exists)
    choose(take_up(app, "onset").timed_from, ("", "effort"))
    assert [(one.label, one.time_s) for one in app.document.phases] == [("cue", 1.5)]
    take_up(app, "")
    assert app.open(path).document.task is None
