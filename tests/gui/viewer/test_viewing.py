import threading

import numpy as np
import pytest
from driving import CONTROL, LEFT, SHIFT, choose, press, type_into, wait_until
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractSlider,
    QAbstractSpinBox,
    QComboBox,
    QHeaderView,
    QLabel,
    QLineEdit,
    QScrollBar,
    QTabBar,
    QWidget,
)
from shiboken6 import isValid
from support import emg, regular, tone, write_csv

from emgstudio.gui.kit.theme import DARK, LIGHT
from emgstudio.gui.panes.pane import PANES
from emgstudio.gui.viewer.modes import MODES


def test_the_wheel_zooms_about_the_pointer_and_drags_and_keys_pan(arm):
    view, point = arm.work.view, arm.point(3.0)
    arm.wheel(point, 6)
    assert view.length_s == pytest.approx(7 / 1.25**6) and arm.canvas.time_at(
        point.x()
    ) == pytest.approx(3, abs=0.01)
    start_s = view.start_s
    arm.drag(3.0, 2.5, button=Qt.MouseButton.RightButton)
    assert view.start_s == pytest.approx(start_s + 0.5, abs=0.01)
    arm.wheel(point, 1, SHIFT)
    arm.keys("Left")
    assert view.start_s == pytest.approx(start_s + 0.5 - 0.3 * view.length_s, abs=0.01)
    QTest.mouseClick(arm.work.viewer.overview, LEFT, pos=QPoint(arm.canvas.width() - 9, 10))
    assert view.stop_s == pytest.approx(7)
    arm.keys("0")
    assert (view.start_s, view.length_s) == (0, 7) and not arm.document.review.log


def test_the_readout_gives_the_time_and_value(arm):
    choose(arm.window.menus.mode, "raw")
    arm.work.view.show(1.2, 0.05)
    arm.canvas.repaint()
    arm.hover(1.23)
    assert arm.window.status.readout.text().split()[:2] == ["Biceps", "1.2300"]
    assert float(arm.window.status.readout.text().split()[3].replace("−", "-")) == pytest.approx(
        emg()[1230], rel=0.01
    )


def test_a_spike_of_one_sample_shows_when_zoomed_out(app, tmp_path):
    samples = emg([], 300)
    samples[200_003] = 900
    app.open(write_csv(tmp_path / "long.csv", Biceps=samples))
    app.keys("E", "0")
    choose(app.window.menus.mode, "raw")
    image, top = app.canvas.grab().toImage(), app.point(200, height=0.04)
    inked = [
        x
        for x in range(app.point(1).x(), app.point(299).x())
        if image.pixelColor(x, top.y()) == QColor(LIGHT.signal)
    ]
    assert inked and max(abs(x - top.x()) for x in inked) <= 2


def test_each_mode_draws_something_else_and_each_lane_has_its_scale(app, tmp_path):
    app.open(
        write_csv(
            tmp_path / "a.csv",
            Biceps=emg() + 500 + tone(50, 7000, amplitude=30),
            Triceps=emg() / 20,
        )
    )
    pictures = set()
    for mode in MODES:
        choose(app.window.menus.mode, mode)
        app.settle()
        pictures.add(bytes(app.canvas.grab().toImage().constBits()))
    assert len(pictures) == len(MODES)
    choose(app.window.menus.mode, "cleaned")
    app.wheel(app.point(1, "Triceps"), 3, CONTROL)
    app.canvas.repaint()
    big, small = (app.canvas.shown(track).limits[1] for track in app.document.state.tracks)
    assert big > 30 * small


def test_channels_are_renamed_described_reordered_and_hidden(arm):
    panel = arm.work.channels
    arm.work.side.setCurrentWidget(panel)
    rms = float(arm.cell(0, "rms"))
    type_into(panel.name, "<b>Long head")
    type_into(panel.muscle, "Biceps brachii")
    choose(panel.side, "left")
    choose(panel.unit, "mV")
    type_into(panel.gain, "500")
    arm.settle()
    setup = arm.document.track.setup
    assert (arm.cell(0, "channel"), setup.muscle, setup.side) == (
        "L Biceps brachii (<b>Long head)",
        "Biceps brachii",
        "left",
    )
    assert float(arm.cell(0, "rms")) == pytest.approx(2 * rms, rel=0.01)
    assert all(
        label.textFormat() == Qt.TextFormat.PlainText
        for label in arm.window.findChildren(QLabel)
        if "<b>Long" in label.text()
    )
    QTest.mouseClick(
        next(b for b in panel.findChildren(QAbstractButton) if b.accessibleName() == "Move down"),
        LEFT,
    )
    assert [lane.track.key for lane in arm.canvas.lanes()] == ["Triceps", "Biceps"]
    choose(panel.kind, "ecg")
    assert arm.work.table.model().rowCount() == 3
    QTest.keyClick(panel.list, Qt.Key.Key_Space)
    assert [lane.track.key for lane in arm.canvas.lanes()] == ["Triceps"]


def test_a_fault_shows_a_badge_whose_remedy_is_one_click(app, tmp_path):
    from emgstudio.gui.painting.margins import badge_rect

    app.open(
        write_csv(
            tmp_path / "a.csv", Biceps=emg() + tone(50, 7000, amplitude=60), Flat=np.zeros(7000)
        )
    )
    (lane,) = app.canvas.lanes()
    assert app.cell(0, "flags") == "" and "50 Hz hum" in app.work.notices.words.text()
    QTest.mouseClick(app.work.method.more, LEFT)
    choose(app.work.method.cleaning.fields["mains"], "off")
    app.settle()
    (lane,) = app.canvas.lanes()
    assert app.cell(0, "flags") == "mains hum"
    QTest.mouseClick(app.canvas, LEFT, pos=badge_rect(lane).center().toPoint())
    press(app.work.quality, "Remove the hum")
    app.settle()
    assert app.cell(0, "flags") == "" and not app.canvas.faults(app.document.track)


def test_many_channels_scroll_and_one_can_be_seen_alone(app, tmp_path):
    app.open(
        write_csv(tmp_path / "a.csv", **{f"m{n}": emg([(0.5, 1)], 2, seed=n) for n in range(40)})
    )
    app.keys(*["Down"] * 39)
    assert app.canvas.lanes()[-1].track.key == "m39" and 10 < len(app.canvas.lanes()) < 40
    app.keys("F")
    assert [lane.track.key for lane in app.canvas.lanes()] == ["m39"]


@pytest.mark.parametrize("language", ["en", "pt"])
def test_every_pane_fits_the_window_and_every_control_has_a_name(app, language):
    app.window.prefer("language", language)
    app.open("simulation:walk")
    assert "simula" in app.window.windowTitle().lower()
    app.keys("N")
    for pane in PANES:
        app.pane(pane.name)
        app.work.side.setCurrentIndex(pane.rank // 10 % 3)
        app.settle()
        assert app.window.width() == 1366 and app.window.height() == 740
        for widget in (w for w in app.window.findChildren(QWidget) if w.isVisible()):
            if isinstance(
                widget, QComboBox | QAbstractSpinBox | QAbstractSlider | QAbstractButton | QLineEdit
            ):
                if not isinstance(widget, QScrollBar) and not isinstance(
                    widget.parent(), QAbstractSpinBox | QTabBar | QHeaderView
                ):
                    assert widget.accessibleName() or (
                        isinstance(widget, QAbstractButton) and widget.text()
                    ), widget
                    assert (
                        widget.width() >= min(widget.minimumSizeHint().width(), 60)
                        and widget.geometry().right() <= widget.parent().width()
                    ), (pane.name, widget.accessibleName(), widget)
                    assert (
                        not isinstance(widget, QAbstractButton)
                        or widget.width() >= widget.minimumSizeHint().width()
                    ), (pane.name, widget.text())
    assert all(
        tool.isVisible()
        for action in app.window.menus.toolbar.actions()
        if action.isVisible() and (tool := app.window.menus.toolbar.widgetForAction(action))
    )


def test_tab_goes_round_the_window_from_the_viewer(arm):
    arm.click(1.4)
    visited = []
    while len(visited) < 60 and (not visited or arm.window.focusWidget() is not arm.canvas):
        arm.keys("Tab")
        visited.append(arm.window.focusWidget())
    bar, order = arm.work.edit_bar, visited.index
    assert (
        order(bar.onset)
        < order(bar.offset)
        < order(bar.label)
        < order(bar.note)
        < order(arm.work.table)
        < order(arm.work.method.method)
        < order(arm.canvas)
    )


def test_theme_and_language_change_without_losing_the_undo_history(app, tmp_path):
    app.open(write_csv(tmp_path / "a.csv", Biceps=emg(*regular(3))))
    app.keys("N", "R")
    for key, value in (("theme", "dark"), ("language", "pt")):
        app.window.prefer(key, value)
        app.settle()
    assert app.canvas.grab().toImage().pixelColor(2, app.canvas.height() - 2) == QColor(DARK.base)
    assert app.cell(0, "status") == "Rejeitada" and app.cell(1, "onset_s").startswith("2,")
    app.keys("Ctrl+Z")
    assert app.bursts()[0].status == "detected"


def test_a_new_theme_keeps_the_tabs_and_the_current_channel_in_view(app, tmp_path):
    channels = {f"M{n}": emg([(0.3, 0.6)], 1.0, seed=n) for n in range(24)}
    app.open(write_csv(tmp_path / "a.csv", **channels))
    for name in ("sampling", "spectrum"):
        app.pane(name)
    app.document.select("M23")
    tabs = app.work.tabs.names
    app.window.prefer("theme", "dark")
    app.settle()
    assert app.work.tabs.names == tabs and "sampling" in tabs
    assert app.canvas.lane_of("M23") and not app.canvas.lane_of("M0")


def test_a_result_for_a_pane_that_has_gone_is_dropped(arm):
    pane, go = arm.pane("spectrum"), threading.Event()
    arm.document.run("late", lambda study, progress: go.wait() and None, pane._show)
    arm.window.prefer("theme", "dark")
    wait_until(lambda: not isValid(pane))
    go.set()
    arm.settle()
    assert arm.work.tabs.panes["spectrum"].result
