"""The stacked view, with real mouse and key events."""

import numpy as np
import pytest
from driving import LEFT, PLAIN, choose, press
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest
from support import emg, needs_shared, real, regular, write_csv

from emgstudio.core.detection.base import Detection
from emgstudio.core.review.tracks import Cycles
from emgstudio.core.signal.bursts import Finding


@pytest.fixture
def curls(app, tmp_path):
    app.open(write_csv(tmp_path / "a.csv", Biceps=emg(*regular(30)))).keys("V")
    app.settle()
    return app


@pytest.fixture
def many(app, tmp_path):
    app.open(write_csv(tmp_path / "a.csv", Biceps=emg(*regular(150, 0.3, 0.8)))).keys("V")
    app.settle()
    return app


def at(app, place, time_s):
    """In the row at that place on screen, so long after its zero."""
    sheet = app.work.stack.canvas
    lane = sheet.lane_in(cell := sheet.cells()[place])
    x = lane.x((cell.row.zero_s + time_s) * lane.track.rate_hz)
    return QPoint(round(x), round(lane.rect.center().y()))


def click(app, place, time_s):
    QTest.mouseClick(app.work.stack.canvas, LEFT, PLAIN, at(app, place, time_s))


def drag(app, place, start_s, stop_s):
    app.drag_points(at(app, place, start_s), at(app, place, stop_s))


def statuses(app):
    return "".join(burst.status[0] for burst in app.bursts())


def test_thirty_curls_are_one_screen_and_one_key(curls):
    assert len(curls.work.stack.canvas.cells()) == 30 and not curls.work.tabs.isVisible()
    curls.keys("Space")
    assert statuses(curls) == "a" * 30 and curls.remark == "Every burst is checked."
    curls.keys("Ctrl+Z")
    assert statuses(curls) == "d" * 30


def test_markers_are_dragged_drawn_and_rejected_in_their_rows(curls):
    app, before = curls, curls.spans()
    cells = app.work.stack.canvas.cells()
    drag(app, 17, 0, 0.2)
    assert app.spans()[17] == pytest.approx((before[17][0] + 200, before[17][1]), abs=5)
    drag(app, 3, 0.75, 0.9)
    assert np.subtract(app.spans()[4], before[3][0]) == pytest.approx((750, 900), abs=5)
    click(app, 1, 0.3)
    app.keys("R", "S")
    assert statuses(app)[:7] == "dreedad" and app.work.stack.canvas.cells() is cells
    app.keys(*["Ctrl+Z"] * 4)
    assert app.spans() == before


def test_a_drag_stops_at_the_end_of_its_row(curls):
    curls.drag_points(at(curls, 2, 0.6), at(curls, 20, 0.5))
    shown_s = curls.work.stack.canvas.cells()[2].column.shown_s[1]
    assert curls.spans()[2][1] - curls.spans()[2][0] == pytest.approx(1000 * shown_s, abs=10)


def test_a_dragged_row_is_painted_as_a_fresh_one_would_be(curls):
    sheet = curls.work.stack.canvas
    drag(curls, 4, 0, 0.2)
    drag(curls, 9, 0.75, 0.9)
    curls.settle()
    patched = sheet.grab().toImage()
    sheet.redraw()
    assert sheet.grab().toImage() == patched


def test_space_goes_through_the_screens_and_undo_comes_back(many):
    sheet = many.work.stack.canvas
    first = len(sheet.cells())
    assert many.work.stack.turner.words.text() == "Screen 1 of 3"
    many.keys("Space")
    assert statuses(many) == "a" * first + "d" * (150 - first) and sheet.number == 1
    many.keys("Ctrl+Z")
    assert sheet.number == 0
    many.keys("PgDown", "Space", "Space")
    assert sheet.number == 0 and statuses(many).count("d") == first
    press(many.work.stack, "Accept this screen (Space)")
    assert statuses(many) == "a" * 150


def test_steps_follow_the_rows_but_a_verdict_does_not_leave_the_screen(many):
    sheet = many.work.stack.canvas
    click(many, -1, 0.1)
    last = many.document.burst.id
    many.keys("R")
    assert (sheet.number, many.document.burst.id) == (0, last)
    many.keys("N")
    assert sheet.number == 1 and sheet.cells()[0].row.bursts(many.document.track) == [
        many.document.burst
    ]
    many.keys("Down", "+")
    assert len(sheet.cells()) < 20 and many.work.stack.on_screen().count(
        (many.document.track, many.document.burst)
    )


def test_sorting_and_the_way_to_the_signal(curls):
    drag(curls, 20, 0.6, 0.9)
    choose(curls.work.stack.order, "duration")
    assert curls.work.stack.canvas.cells()[0].row.number == 21
    QTest.mouseDClick(curls.work.stack.canvas, LEFT, PLAIN, at(curls, 0, 0.3))
    view = curls.work.view
    assert curls.work.viewer.isVisible() and curls.work.tabs.isVisible()
    assert view.start_s < 31 and 31.9 < view.stop_s < view.start_s + 8


def test_another_detection_makes_the_rows_again(curls):
    curls.keys("V")
    curls.work.view.show(0, 10)
    curls.settle()
    curls.drag(1.8, 2.1)
    curls.keys("V")
    curls.settle()
    assert len(curls.work.stack.canvas.cells()) == 31
    curls.document.edit(lambda review: review.set_up(["Biceps"], hidden=True))
    curls.settle()
    assert not curls.work.stack.canvas.cells()
    curls.keys("Space", "N", "Down", "B", "+", "-", "Ctrl+Z")
    curls.settle()
    assert len(curls.work.stack.canvas.cells()) == 31


@needs_shared
def test_blind_rating_hides_the_order_and_the_conditions(app, tmp_path):
    app.open(real("edf-bdf/biosemi-reaction-time.bdf", tmp_path)).keys("V")
    stack = app.work.stack
    assert stack.marks.key == Cycles("event", "Status 57")
    choose(stack.order, "blind")
    numbers = [row.number for row in stack.canvas.rows["EXG1"] if row.number]
    assert numbers != sorted(numbers)
    app.keys("N")
    app.settle()
    bar = app.work.edit_bar
    assert app.document.burst and not bar.onset.isVisible() and not bar.label.isVisible()
    assert "event" not in app.work.legend.entries
    QTest.mouseDClick(stack.canvas, LEFT, PLAIN, at(app, 0, 0))
    assert stack.isVisible() and "condition" in app.remark


@needs_shared
def test_a_walk_of_sixteen_muscles_takes_four_screens(app, tmp_path):
    app.open(real("c3d/gait-16-muscles.c3d", tmp_path)).keys("V")
    app.settle()
    assert min(lane.rect.height() for lane in app.work.stack.canvas.lanes()) > 60
    app.keys(*["Space"] * 4)
    assert app.remark == "Every burst is checked."


def test_no_key_reaches_a_burst_on_another_screen(many):
    click(many, 0, 0.1)
    many.keys("PgDown", "R", "Delete")
    assert statuses(many) == "d" * 150
    many.keys("Ctrl+A", "R")
    sheet = many.work.stack.canvas
    assert statuses(many).count("r") == len(sheet.cells()) and statuses(many)[0] == "d"


def test_a_verdict_on_a_doubt_does_not_bring_another_screen(many):
    sure = {3: 0.2, 140: 0.4}
    found = [Finding(*span, sure.get(n, 0.9)) for n, span in enumerate(many.spans())]
    many.document.take_detections({"Biceps": Detection(tuple(found))}, pytest.fail)
    many.keys("D", "R")
    assert many.work.stack.canvas.number == 0 and statuses(many)[3] == "r"
    many.keys("D")
    assert many.document.burst == many.bursts()[140] and many.work.stack.canvas.selected_cell()


def test_blind_rating_outlasts_a_change_of_theme(curls):
    choose(curls.work.stack.order, "blind")
    curls.window.prefer("theme", "dark")
    curls.settle()
    numbers = [cell.row.number for cell in curls.work.stack.canvas.cells()]
    assert curls.work.stack.order.key == "blind" and numbers != sorted(numbers)
