import h5py
import numpy as np
import pytest
from driving import CONTROL, LEFT, PLAIN, SHIFT, choose, press, type_into
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from support import emg, needs_shared, real, regular, write_csv

from emgstudio.core.detection.base import Detection
from emgstudio.core.signal.bursts import Finding


def near(spans, expected, samples=12):
    np.testing.assert_allclose(spans, expected, atol=samples)


def statuses(app, key="Biceps"):
    return [burst.status for burst in app.bursts(key)]


def test_the_main_job_from_opening_to_exported_samples(app, path, pick):
    pick(path)
    app.keys("Ctrl+O")
    app.settle()
    other = app.spans("Triceps")
    app.drag(1.0, 0.7)
    app.drag(4.0, 4.5)
    app.click(5.5)
    app.hover(5.4)
    app.keys("S")
    near(app.spans(), [(700, 1800), (3000, 3600), (4000, 4500), (5000, 5400), (5400, 6000)])
    app.keys("Ctrl+Z")
    near(app.spans(), [(700, 1800), (3000, 3600), (4000, 4500), (5000, 6000)])
    state = app.document.state
    assert app.spans("Triceps") == other

    app.keys("Ctrl+W")
    QTest.mouseClick(
        (recent := app.window.centralWidget().welcome.recent).viewport(),
        LEFT,
        pos=recent.visualItemRect(recent.item(0)).center(),
    )
    app.settle()
    assert app.document.state == state

    def export(dialog):
        choose(dialog.format, "hdf5")
        type_into(dialog.padding, "50", enter=False)
        dialog.padding.interpretText()
        press(dialog, "Export")

    app.answer(export)
    app.keys("Ctrl+E")
    app.settle()
    source = np.loadtxt(path, delimiter=",", skiprows=1)
    with h5py.File(path.with_name("arm-segments.h5")) as file:
        expected = [
            source[a - 50 : b + 50, n]
            for n, key in ((1, "Biceps"), (2, "Triceps"))
            for a, b in app.spans(key)
        ]
        for segment, samples in zip(file["segments"].values(), expected, strict=True):
            np.testing.assert_array_equal(segment["raw"], samples)


def test_from_opening_to_an_accepted_table_takes_three_actions_whatever_was_exported_last(
    arm, path
):
    def segments(dialog):
        choose(dialog.format, "hdf5")
        type_into(dialog.padding, "50")

    def as_before(dialog):
        press(dialog, "As before: Segments in one file (HDF5)")
        QTest.keyClick(dialog.focusWidget(), Qt.Key.Key_Return)

    arm.answer(segments)
    arm.trigger("export")
    (made := path.with_name("arm-segments.h5")).unlink()
    arm.answer(lambda dialog: QTest.keyClick(dialog, Qt.Key.Key_Return))
    press(arm.window, "Accept the rest")
    press(arm.window.menus.toolbar, "Export")
    arm.settle()
    assert path.with_name("arm-bursts.csv").read_text(encoding="utf-8").count(",accepted,") == 6
    arm.answer(as_before)
    arm.trigger("export")
    with h5py.File(made) as file:
        start, stop = arm.spans()[0]
        assert len(file["segments/000001/raw"]) == stop - start + 100


@needs_shared
@pytest.mark.parametrize(("name", "count"), [("biceps-bursts.h5", 9), ("biceps-fatigue.h5", 30)])
def test_the_real_contractions_are_counted(app, tmp_path, name, count):
    app.open(real(f"opensignals-h5/{name}", tmp_path))
    assert (
        app.work.table.model().rowCount() == count
        and app.window.status.counts.text().startswith(f"{count} bursts")
    )


def test_the_table_follows_a_drag_as_it_happens_and_escape_takes_it_back(arm):
    before, rms = arm.document.state, float(arm.cell(0, "rms"))
    arm.drag(1.8, 2.6, release=False)
    assert float(arm.cell(0, "offset_s")) == pytest.approx(2.6, abs=0.012) and float(
        arm.cell(0, "rms")
    ) == pytest.approx(rms / 2**0.5, rel=0.03)
    QTest.keyClick(arm.canvas, Qt.Key.Key_Escape)
    QTest.mouseRelease(arm.canvas, LEFT, PLAIN, arm.point(2.6))
    assert arm.document.state == before and arm.document.review.undo_action is None


def test_a_whole_burst_moves_in_one_step_and_stops_at_its_neighbour(arm):
    before = arm.spans()
    arm.drag(3.3, 6.5)
    assert arm.spans()[1] == (before[2][0] - (before[1][1] - before[1][0]), before[2][0])
    arm.keys("Ctrl+Z")
    assert arm.spans() == before
    arm.keys("Ctrl+Y")
    assert statuses(arm) == ["detected", "edited", "detected"]


def test_typed_times_label_and_note(arm):
    arm.click(3.3)
    bar = arm.work.edit_bar
    arm.keys("T")
    assert bar.onset.hasFocus()
    type_into(bar.onset, "2,9")
    type_into(bar.offset, "3.7")
    arm.keys("L")
    type_into(bar.label, "sad ramp")  # each of these letters is also a shortcut
    type_into(bar.note, "a note", enter=False)
    burst = arm.bursts()[1]
    assert (burst.span, burst.label, burst.note, len(arm.bursts())) == (
        (2900, 3700),
        "sad ramp",
        "a note",
        3,
    )
    type_into(bar.onset, "9")
    assert arm.spans()[1] == (2900, 3700) and "before the offset" in arm.remark


def test_nudging_snapping_and_setting_at_the_pointer(arm):
    start, stop = arm.spans()[0]
    arm.click(1.4)
    arm.keys("Ctrl+Left", "Ctrl+Left", "Shift+Right", "Ctrl+Shift+Right")
    assert arm.spans()[0] == (start - 5, stop + 10)
    for time_s, key in ((0.85, "I"), (1.95, "O")):
        arm.hover(time_s)
        arm.keys(key)
    near(arm.spans()[0], (850, 1950))
    arm.keys("G")
    near(arm.spans()[0], (1000, 1800), 5)


def test_merge_delete_and_detect_again(arm):
    arm.click(1.4)
    arm.keys("M")
    arm.click(5.5)
    arm.keys("Delete", "F5")
    choose(arm.work.method.method, "double")
    arm.settle()
    near(arm.spans(), [(1000, 3600)])
    assert {burst.method for burst in arm.bursts("Triceps")} == {"linear+double"}


def test_accepting_and_rejecting_go_on_to_the_next(arm):
    arm.keys("N")
    assert arm.work.view.start_s < 1 and 1.8 < arm.work.view.stop_s < 2.5
    arm.keys("A", "R", "A")
    assert (
        statuses(arm) == ["accepted", "rejected", "accepted"]
        and arm.document.selection.key == "Triceps"
    )
    arm.keys("P")
    assert arm.document.burst == arm.bursts()[2]


def test_many_at_once_by_span_by_click_and_by_key(arm):
    arm.drag(0.5, 4, modifier=SHIFT)
    arm.keys("R")
    arm.click(5.5)
    arm.click(2.3, "Triceps", CONTROL)
    arm.keys("A")
    assert (statuses(arm), statuses(arm, "Triceps")) == (
        ["rejected", "rejected", "accepted"],
        ["accepted", "detected", "detected"],
    )
    arm.keys("Ctrl+A", "Delete")
    assert len(arm.bursts()) + len(arm.bursts("Triceps")) == 3


def test_excluding_and_including(arm):
    arm.drag(3.2, 4.2, modifier=SHIFT)
    press(arm.work.edit_bar, "Exclude on all channels")
    assert [arm.cell(row, "status") for row in range(6)] == ["Detected", "Excluded", "Detected"] * 2
    arm.hover(4.1)
    arm.keys("Alt+X")
    arm.settle()
    assert (arm.cell(1, "status"), arm.cell(4, "status")) == ("Detected", "Excluded")


def test_table_and_viewer_select_each_other_even_when_sorted(arm):
    table = arm.work.table
    arm.click(3.5, "Triceps")
    assert [index.row() for index in table.selectionModel().selectedRows()] == [4]
    table.sortByColumn(3, Qt.SortOrder.DescendingOrder)
    arm.work.view.show(0, 2)
    table.scrollToTop()
    QTest.mouseClick(
        table.viewport(), LEFT, pos=table.visualRect(table.model().index(0, 1)).center()
    )
    assert arm.document.burst == arm.bursts("Triceps")[2] and arm.work.view.stop_s > 6.7
    arm.keys("R")
    assert statuses(arm, "Triceps")[2] == "rejected"


def test_doubt_is_walked_from_the_least_sure_and_a_key_takes_a_suggestion(arm):
    found = tuple(
        Finding(*span, sure) for span, sure in zip(arm.spans(), (0.6, 0.99, 0.3), strict=True)
    )
    detection = Detection(found, near_misses=(Finding(4200, 4400, 0.2),))
    arm.document.take_detections({"Biceps": detection}, pytest.fail)
    arm.keys("D")
    assert arm.document.burst.confidence == 0.3
    arm.keys("R")
    assert arm.document.burst.confidence == 0.6
    arm.keys("A", "A")
    assert (
        statuses(arm) == ["accepted", "detected", "added", "rejected"]
        and "rest look sure" in arm.remark
    )
    arm.keys("Shift+A")
    assert arm.window.status.counts.text() == "6 bursts, 6 checked, 0 doubtful"


def test_the_threshold_line_is_dragged_for_its_own_channel(arm):
    choose(arm.work.method.method, "single")
    choose(arm.work.method.scope, "one")
    arm.settle()
    arm.canvas.repaint()
    lane, other = arm.canvas.lane_of("Biceps"), arm.document.state.track("Triceps")
    start = QPoint(arm.point(2.4).x(), round(arm.canvas.level_y(lane)))
    arm.drag_points(start, QPoint(start.x(), round(lane.rect.top() + 2)))
    arm.settle()
    assert (
        sum(b - a for a, b in arm.spans()) < 1000 and arm.document.state.track("Triceps") == other
    )
    assert "Different on: Triceps" in arm.work.method._differing.text()
    arm.keys("Ctrl+Z")
    assert len(arm.spans()) == 3 and arm.document.state.track("Biceps").settings == other.settings


def test_parameters_apply_to_one_channel_or_all(arm):
    panel = arm.work.method
    choose(panel.method, "adaptive")
    choose(panel.conditioner, "tke")
    choose(panel.scope, "one")
    choose(panel.basic.fields["level_from"], "maximum")
    type_into(panel.basic.fields["share_percent"], "0,5")
    arm.settle()
    assert [
        (t.settings.name, t.settings.method.share_percent) for t in arm.document.state.tracks
    ] == [("tke+adaptive", 0.5), ("tke+adaptive", 10)]


def test_every_method_and_conditioner_can_be_chosen(arm):
    from emgstudio.core.detection.base import CONDITIONERS, METHODS

    for chooser, names in (
        (arm.work.method.method, [*METHODS.names(), "double"]),
        (arm.work.method.conditioner, CONDITIONERS.names()),
    ):
        for name in names:
            choose(chooser, name)
            arm.settle()
            assert arm.bursts() and name in arm.bursts()[0].method.split("+")


def test_a_preset_of_ones_own(arm):
    panel = arm.work.method
    choose(panel.preset, (False, "lifts"))
    assert arm.document.track.settings.method.bridge_ms == 200
    choose(panel.method, "edta")
    press(panel, "Cleaning and more")
    arm.answer(lambda dialog: QTest.keyClicks(dialog.focusWidget(), "Mine\r"))
    press(panel, "Save as a preset…")
    choose(panel.preset, (False, "general"))
    choose(panel.preset, (True, "Mine"))
    assert arm.document.track.settings.name == "average+edta"


def test_fitting_is_previewed_and_undoable(app, tmp_path):
    from driving import wait_until

    app.open(write_csv(tmp_path / "a.csv", Biceps=emg(*regular(12))))
    app.document.edit(
        lambda review: review.configure(
            {"Biceps": app.document.track.settings.changed({"shortest_ms": 900})}
        )
    )
    app.settle()
    before = app.document.state

    def expect(dialog):
        type_into(dialog.count, "12", enter=False)
        wait_until(dialog.ok.isEnabled)
        assert (
            len(app.document.comparison["Proposed"]["Biceps"]) == 12
            and not app.bursts()
            and "Added: 12" in dialog.outcome.text()
        )
        press(dialog, "Use these settings")

    app.answer(expect)
    app.trigger("expect")
    assert len(app.bursts()) == 12 and not app.document.comparison
    app.keys("Ctrl+Z")
    assert app.document.state == before


def test_on_a_long_recording_the_span_in_view_is_previewed_first(app, tmp_path, monkeypatch):
    monkeypatch.setattr("emgstudio.gui.document.previews.WORTH_IT_FROM", 1000)
    app.open(write_csv(tmp_path / "long.csv", Biceps=emg(*regular(60))))
    app.work.view.show(30.2, 6)
    previews, seen = app.work.session.traces.previews, []
    previews.arrived.connect(
        lambda: seen.append((app.document.track, previews.of(app.document.track)))
    )
    previews.get_ready([app.document.track])
    app.settle()
    for shortest_ms in (900, 100):
        app.work.method.advanced.fields["shortest_ms"].setValue(shortest_ms)
        app.settle()
    (pending, none), (_, all_in_view) = seen
    assert pending.pending and len(pending.bursts) == 60 and not none.bursts
    in_view = [burst.start for burst in all_in_view.bursts if 30_200 < burst.start < 36_200]
    assert in_view == pytest.approx([31_000, 32_500, 34_000, 35_500], abs=15)
    assert len(app.bursts()) == 60
