"""The window under long, aimless use. `--long` runs these at full length."""

import gc
import itertools
import random
import threading
from statistics import median

import psutil
import pytest
from driving import CONTROL, LEFT, PLAIN, SHIFT, choose, type_into, wait_until
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QCheckBox
from support import emg, open_detected, regular, write_csv

from emgstudio.gui.document.document import Document
from emgstudio.gui.kit.fields import Chooser, NumberBox
from emgstudio.gui.panes.pane import PANES

# These leave the recording, or open a window that stays.
LEFT_OUT = {"quit", "close", "batch", "manual", "next_file", "clear_cache", "record"}
TEXTS = ["", "=1+1", "<b>x", "../x", "ação", "{name}", "1,5", "-3", "1e99"]


def resources():
    """Megabytes, widgets and threads, once all that is done with has gone."""
    for _ in range(3):
        wait_until(lambda: True)
        gc.collect()
    megabytes = psutil.Process().memory_info().rss / 1e6
    return megabytes, len(QApplication.allWidgets()), threading.active_count()


class Monkey:
    def __init__(self, app, seed):
        self.app, self.rng = app, random.Random(seed)

    def act(self):
        weights = {
            self.drag_burst: 18,
            self.drag: 12,
            self.click: 12,
            self.wheel: 6,
            self.action: 36,
            self.control: 8,
            self.pane: 3,
            self.type: 4,
            self.table: 2,
            self.dress: 0.3,
        }
        self.rng.choices(list(weights), list(weights.values()))[0]()
        wait_until(lambda: True)
        self.app.messages.clear()

    def somewhere(self, widget=None):
        widget = widget or self.app.canvas
        return QPoint(*(self.rng.randrange(1, max(2, side)) for side in widget.size().toTuple()))

    def drag_burst(self):
        lanes = [lane for lane in self.app.canvas.lanes() if lane.track.bursts]
        if lanes and self.app.work.view.is_stacked:
            lane = self.rng.choice(lanes)
            near = [lane.track.bursts[n].start for n in lane.visible()] or [0]
            start = QPoint(round(lane.x(self.rng.choice(near))), round(lane.rect.center().y()))
            self.app.drag_points(start, start + QPoint(self.rng.randint(-80, 80), 40))
        elif lanes:
            track = self.rng.choice(lanes).track
            burst = self.rng.choice(track.bursts)
            at = self.rng.choice([burst.start, burst.stop, (burst.start + burst.stop) / 2])
            self.app.work.view.reveal(at / track.rate_hz, at / track.rate_hz, False)
            start = self.app.point(at / track.rate_hz, track.key)
            self.app.drag_points(start, start + QPoint(self.rng.randint(-80, 80), 1), release=False)
            if self.rng.random() < 0.1:  # a key, with the button still down
                self.app.keys(self.rng.choice(["Ctrl+Z", "Esc", "Delete", "N", "F", "0"]))
            QTest.mouseRelease(self.app.canvas, LEFT, PLAIN, start)

    def drag(self):
        button = self.rng.choice([LEFT, LEFT, LEFT, Qt.MouseButton.MiddleButton])
        modifier = self.rng.choice([PLAIN, PLAIN, SHIFT, CONTROL])
        self.app.drag_points(self.somewhere(), self.somewhere(), modifier, button)

    def click(self):
        how = self.rng.choice([QTest.mouseClick] * 5 + [QTest.mouseDClick])
        how(self.app.canvas, LEFT, self.rng.choice([PLAIN, PLAIN, CONTROL]), self.somewhere())
        QTest.mouseMove(self.app.canvas, self.somewhere())

    def wheel(self):
        modifier = self.rng.choice([PLAIN, PLAIN, SHIFT, CONTROL])
        self.app.wheel(self.somewhere(), self.rng.randint(-9, 6), modifier)

    def action(self):
        actions = self.app.window.menus.actions
        name = self.rng.choice(
            [n for n, a in actions.items() if a.isEnabled() and n not in LEFT_OUT]
        )
        if keys := actions[name].shortcut().toString():
            self.app.canvas.setFocus()
            self.app.keys(keys)
        else:
            actions[name].trigger()

    def control(self):
        self.app.work.side.setCurrentIndex(self.rng.randrange(3))
        kinds = (self.app.work.findChildren(kind) for kind in (Chooser, NumberBox, QCheckBox))
        usable = [w for w in itertools.chain(*kinds) if w.isVisible() and w.isEnabled()]
        control = self.rng.choice(usable or [None])
        if isinstance(control, Chooser) and control.count():
            before = control.currentIndex()
            control.setCurrentIndex(self.rng.randrange(control.count()))
            key = control.key
            control.setCurrentIndex(before)
            choose(control, key)
        elif isinstance(control, NumberBox):
            type_into(control, f"{control.value() * self.rng.choice([0, 0.5, 2, 30]):.3f}")
        elif isinstance(control, QCheckBox):
            QTest.keyClick(control, Qt.Key.Key_Space)

    def pane(self):
        self.app.work.show_pane(self.rng.choice(["", *PANES.names()]))

    def type(self):
        bar = self.app.work.edit_bar
        if (field := self.rng.choice([bar.label, bar.note])).isVisible():
            field.setFocus()
            field.selectAll()
            field.insert(self.rng.choice(TEXTS))
            QTest.keyClick(QApplication.activePopupWidget() or field, Qt.Key.Key_Return)

    def table(self):
        table = self.app.work.table
        self.app.work.show_pane("")
        part = self.rng.choice([table.viewport(), table.horizontalHeader().viewport()])
        QTest.mouseClick(part, LEFT, self.rng.choice([PLAIN, SHIFT]), self.somewhere(part))

    def dress(self):
        self.app.window.prefer(
            *self.rng.choice(
                [("theme", "dark"), ("theme", "light"), ("language", "pt"), ("language", "en")]
            )
        )


def assert_sound(document):
    bursts = [burst for track in document.state.tracks for burst in track.bursts]
    assert len({burst.id for burst in bursts}) == len(bursts)
    assert document.selection.ids <= {burst.id for burst in bursts}
    for track in document.state.tracks:
        edges = [0, *(edge for burst in track.bursts for edge in burst.span), track.size]
        assert edges == sorted(edges) and all(b.start < b.stop for b in track.bursts)


@pytest.mark.parametrize("seed", range(2))
def test_random_actions_break_nothing_and_leak_nothing(app, tmp_path, pick, long, seed):
    pick("")  # every file dialog is cancelled
    monkey, after = Monkey(app, seed), []
    for round_ in range(10 if long else 2):
        signals = {name: emg(*regular(8), seed=n) for n, name in enumerate(("Biceps", "B", "C"))}
        app.open(path := write_csv(tmp_path / f"{round_}.csv", **signals))
        for _ in range(500 if long else 150):
            monkey.act()
            assert_sound(app.document)
        app.work.show_pane("")
        app.trigger("detect") if app.document.state.reviewed() else app.settle()
        assert open_detected(path).review.state.tracks == app.document.state.tracks
        app.window.close_recording()
        app.window.prefer("language", "en")
        wait_until(lambda: sum(t.name.startswith("emgstudio") for t in threading.enumerate()) <= 2)
        after.append(resources())
    print("Megabytes, widgets and threads after each round:", after)
    assert after[-1][1] <= after[0][1] and after[-1][2] <= after[0][2] + 1
    assert after[-1][0] < after[len(after) // 2][0] + 40


def test_opening_many_files_returns_to_the_starting_memory(app, tmp_path, long):
    first = write_csv(tmp_path / "first.csv", **{n: emg(*regular(100), seed=1) for n in "ABCD"})
    after = []
    for number in range(53 if long else 9):
        (path := tmp_path / f"{number}.csv").write_bytes(first.read_bytes() + b"\n" * number)
        app.open(path).keys("N", "A")
        app.pane("fatigue")
        after.append(resources())
    # From one file to the next, the allocator alone moves the figure by tens of megabytes.
    early, late = (median(row[0] for row in rows) for rows in (after[1:4], after[-3:]))
    print(f"Megabytes at the start and at the end: {early:.0f}, {late:.0f}")
    assert after[-1][1] == after[2][1]
    assert sum(type(thing) is Document for thing in gc.get_objects()) == 1
    assert late < early + 50  # a file that stayed in memory would add 15 or more


def test_a_chart_that_has_left_its_pane_goes_with_the_recording(app, tmp_path):
    before = resources()[1]
    signals = {name: emg(*regular(8), seed=n) for n, name in enumerate("AB")}
    pane = app.open(write_csv(tmp_path / "a.csv", **signals)).pane("timing")
    for question, charts in (("together", 2), ("delay", 1)):
        choose(pane.question, question)
        app.settle()
        assert len(pane.result.charts) == charts
    del pane
    app.window.close_recording()
    app.window.prefer("language", "en")  # which takes the toolbar's buttons away again
    assert resources()[1] == before
