"""The gait task, with real mouse and key events."""

import pytest
from driving import LEFT, PLAIN, choose, press, type_into
from PySide6.QtCore import QPointF
from PySide6.QtTest import QTest
from support import emg, open_detected, regular, write_csv

from emgstudio.core.analysis.cycles import STRIDES
from emgstudio.core.gait.steps import footfalls_of, whole_strides


@pytest.fixture
def walk(app):
    app.open("simulation:walk").settle()
    app.work.view.show(0, 6)
    return app


def gait(app):
    app.settle()
    return app.work.tabs.panes["gait"]


def drag(strip, start, stop):
    QTest.mousePress(strip, LEFT, PLAIN, start)
    for point in ((start + stop) / 2, stop):
        QTest.mouseMove(strip, point)
    QTest.mouseRelease(strip, LEFT, PLAIN, stop)


def test_a_walk_opens_on_the_gait_task_and_follows_its_foot_events(walk):
    app, strip = walk, walk.work.viewer.feet
    assert app.work.tabs.current_name == "gait" and app.work.task.chooser.key == "gait"
    before = footfalls_of(app.document.study)
    contact_s = whole_strides(app.document.study, "right")[2].contact_s
    at = strip.point_of("right", contact_s).toPoint()
    drag(strip, at, strip.point_of("right", contact_s + 0.1).toPoint())
    moved = whole_strides(app.document.study, "right")[2]
    assert (moved.contact_s, moved.source) == (pytest.approx(contact_s + 0.1, abs=0.01), "marked")
    app.keys("R")
    assert (
        "Right strides: 23" in gait(app).summary.text() and "your marks" in gait(app).summary.text()
    )
    assert open_detected("simulation:walk").review.state.gait == app.document.state.gait
    app.keys("A", "Delete")
    assert "a contact is missing" in gait(app).result.caption
    app.keys(*["Ctrl+Z"] * 4)
    assert footfalls_of(app.document.study) == before and app.document.state.gait.footfalls is None


def test_a_dot_leads_to_its_stride_among_the_rows(walk):
    charts = gait(walk).charts
    dots = next(series for series in charts.charts[1].series if series.kind == "dots")
    place = charts._plots[1].vb.mapViewToScene(QPointF(dots.x[5], dots.y[5]))
    QTest.mouseClick(charts.viewport(), LEFT, PLAIN, charts.mapFromScene(place))
    walk.settle()
    stack, burst = walk.work.stack, walk.document.burst
    assert stack.isVisible() and stack.marks.key == STRIDES
    assert (walk.document.selection.key, burst.span) in dots.places
    row = stack.canvas.selected_cell().row
    assert row.zero_s in [stride.contact_s for stride in whole_strides(walk.document.study, "left")]


def test_with_no_source_contacts_are_marked_or_onsets_stand_in(app, tmp_path):
    app.open(write_csv(tmp_path / "a.csv", **{"R Soleus": emg(*regular(6, 0.5, 1.2))}))
    choose(app.work.task.chooser, "gait")
    assert "press J" in gait(app).message.text()
    choose(gait(app).source, ("", "R Soleus"))
    assert "Foot contact is not known" in gait(app).summary.text()
    app.canvas.setFocus()
    app.hover(0.9, "R Soleus")
    app.keys("K")
    strip = app.work.viewer.feet
    drag(strip, *(strip.point_of("right", time_s).toPoint() for time_s in (2.1, 2.8)))
    app.hover(1.62, "R Soleus")
    app.keys("Shift+K")
    assert "Right strides: 1, lasting 1.2" in gait(app).summary.text()
    assert gait(app).result.rows[0]["toe_off_percent"] == pytest.approx(60, abs=2)


def test_a_clinic_types_its_own_timing(walk):
    def fill(dialog):
        type_into(dialog.bands["Soleus"], "75-30,5", enter=False)
        press(dialog, "Use this table")
        type_into(dialog.source, "Our children", enter=False)
        press(dialog, "Use this table")
        assert not dialog.isVisible(), walk.messages

    walk.answer(fill)
    gait(walk).more.actions()[-1].trigger()
    assert "Our children" in gait(walk).result.caption and "Name the source" in walk.messages.pop()
    usual = [row["usual"] for row in gait(walk).result.rows if row["channel"] == "L Soleus"]
    assert (usual[20], usual[50], usual[90]) == (1, 0, 1)
    for shown in ("every", "muscles", "sides", "pairs"):
        choose(gait(walk).view_of, shown)
        assert len(gait(walk).result.charts or gait(walk).result.table) >= 4
