"""Room to see, and a window that says what it shows."""

import pytest
from driving import choose, press
from PySide6.QtCore import QPoint
from PySide6.QtGui import QStatusTipEvent
from PySide6.QtWidgets import QApplication
from support import emg, regular, write_csv

from emgstudio.core.detection.base import Detection
from emgstudio.core.detection.settings import Settings
from emgstudio.core.review.history import checked_sentence
from emgstudio.core.signal.bursts import Finding


@pytest.mark.parametrize("count", [5, 16, 40])
def test_the_lane_being_corrected_grows_around_the_pointer(app, tmp_path, count):
    app.open(write_csv(tmp_path / "a.csv", **{f"m{n}": emg(seed=n) for n in range(count)}))
    point = app.point(1.4, "m3")
    app.click(1.4, "m3")
    lane = app.canvas.lane_of("m3")
    assert lane.rect.height() >= 100 and lane.rect.contains(point) and app.document.burst


def test_accepting_the_rest_leaves_the_doubtful_until_told(app, tmp_path):
    app.open(write_csv(tmp_path / "a.csv", Biceps=emg()))
    found = (Finding(1000, 1800, 0.9), Finding(3000, 3600, 0.3), Finding(5000, 6000, 0.9))
    app.document.take_detections({"Biceps": Detection(found)}, pytest.fail)
    app.keys("Shift+A")
    assert [burst.status for burst in app.bursts()] == ["accepted", "detected", "accepted"]
    assert "still wait: 1" in app.remark
    said = checked_sentence(app.document.review.log, app.document.state.tracks)
    assert said.startswith("2 of 3") and said.endswith("2 were accepted all at once.")
    app.answer(lambda box: press(box, "Accept them too"))
    app.keys("Shift+A")
    assert {burst.status for burst in app.bursts()} == {"accepted"}


def test_space_accepts_only_what_is_wholly_in_view(app, tmp_path):
    app.open(write_csv(tmp_path / "a.csv", Biceps=emg(*regular(8))))
    app.work.view.show(0, 4.3)
    app.keys("Space")
    assert "".join(burst.status[0] for burst in app.bursts()) == "aadddddd"
    app.keys("Space")
    assert "".join(burst.status[0] for burst in app.bursts()) == "aaaaaddd"


def test_help_does_not_hide_the_counts(app, tmp_path):
    app.open(write_csv(tmp_path / "a.csv"))
    QApplication.sendEvent(app.window.menus.toolbar, QStatusTipEvent("Some help"))
    assert app.window.status.counts.isVisible() and app.remark == "Some help"


def test_the_legend_lists_what_is_there(app, tmp_path):
    app.open(write_csv(tmp_path / "a.csv"))
    assert {"detected", "envelope", "threshold"} <= set(app.work.legend.entries)
    assert "rejected" not in app.work.legend.entries
    assert app.work.legend.entries["threshold"] == "Mean threshold"
    app.click(1.4)
    app.keys("R", "E")
    app.settle()
    assert "rejected" in app.work.legend.entries and "threshold" not in app.work.legend.entries


@pytest.mark.parametrize("scope", ["all", "one"])
def test_dragging_the_threshold_follows_apply_to(app, tmp_path, scope):
    app.open(write_csv(tmp_path / "a.csv"))
    single = Settings.named("single")
    app.document.edit(lambda review: review.configure({"Biceps": single, "Triceps": single}))
    choose(app.work.method.scope, scope)
    app.settle()
    start = QPoint(app.point(2.4).x(), round(app.canvas.level_y(app.canvas.lane_of("Biceps"))))
    app.drag_points(start, start - QPoint(0, 30))
    own, other = (track.settings for track in app.document.state.tracks)
    assert own != single and other == (own if scope == "all" else single)
