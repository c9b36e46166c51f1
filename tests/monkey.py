"""A user who does anything at all, with real mouse and key events."""

import itertools
import random
import time

from driving import CONTROL, LEFT, PLAIN, SHIFT, choose, type_into, wait_until
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractItemView, QApplication, QCheckBox, QLineEdit, QPushButton

from emgstudio.core.gait.steps import footfalls_of
from emgstudio.gui.dialogs.path_field import PathField
from emgstudio.gui.kit.fields import Chooser, NumberBox
from emgstudio.gui.live.feedback.setup import ExerciseSetup
from emgstudio.gui.live.source_box import SourceBox
from emgstudio.gui.panes.pane import PANES

# These leave the recording, or open a window that stays.
LEFT_OUT = {"quit", "close", "batch", "manual", "next_file", "clear_cache", "record"}
TEXTS = ["", "=1+1", "<b>x", "../x", "ação", "{name}", "1,5", "-3", "1e99"]


class Monkey:
    """`favourites` weighs some of its ways anew, by name."""

    def __init__(self, app, seed, **favourites):
        self.app, self.rng, self.favourites = app, random.Random(seed), favourites
        self.now_s = 0.0
        """A clock for replays."""

    def act(self):
        weights = self.on_recording() if self.app.work else self.on_page()
        ways = [self.favourites.get(way.__name__, usual) for way, usual in weights.items()]
        self.rng.choices(list(weights), ways)[0]()
        wait_until(lambda: True)
        self.app.messages.clear()

    def on_page(self):
        passing = 12 if self.app.window.record_page else 6
        return {self.button: 4, self.key: 8, self.row: 2, self.setting: 2, self.wait: passing}

    def on_recording(self):
        return {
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
            self.stack: 1,
            self.strip: 2,
            self.task: 1,
            self.leave: 0,
        }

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
        self.setting()

    def one_of(self, *kinds):
        found = itertools.chain(*(self.app.page.findChildren(kind) for kind in kinds))
        usable = [w for w in found if w.isVisible() and w.isEnabled() and not reaches_out(w)]
        return self.rng.choice(usable or [None])

    def setting(self):
        control = self.one_of(Chooser, NumberBox, QCheckBox)
        if isinstance(control, Chooser) and control.count():
            choose(control, self.rng.choice(keys_of(control)))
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

    def stack(self):
        """Into the stacked view, and about in it."""
        self.app.canvas.setFocus()
        keys = ["Space", "PgDown", "PgUp", "Down", "Ctrl+Z", "C"]
        self.app.keys(self.rng.choice(keys) if self.app.work.view.is_stacked else "V")

    def strip(self):
        """Takes a foot event or a phase's edge, or draws one, and may follow that with a key."""
        viewer, document = self.app.work.viewer, self.app.document
        self.app.work.view.set(is_stacked=False)
        places = [viewer.phases.point_of(phase.time_s) for phase in document.phases or ()]
        strip = viewer.feet if viewer.feet.sides else viewer.phases
        if strip is viewer.feet:
            footfalls = footfalls_of(document.study)
            places = [strip.point_of(one.side, one.time_s) for one in footfalls if one.side]
        if strip.isVisible() and strip.height():
            places = [one.toPoint() for one in places if strip.rect().contains(one.toPoint())]
            start = self.rng.choice([*places, self.somewhere(strip)])
            stop = start + QPoint(self.rng.choice([0, self.rng.randint(-200, 200)]), 0)
            QTest.mousePress(strip, LEFT, PLAIN, start)
            QTest.mouseMove(strip, stop)
            if self.rng.random() < 0.15:  # a key, with the button still down
                self.app.keys(self.rng.choice(["Ctrl+Z", "Esc", "Delete", "Shift+F5", "J"]))
            QTest.mouseRelease(strip, LEFT, PLAIN, stop)
            if self.rng.random() < 0.4:
                self.app.keys(self.rng.choice(["Delete", "R", "A", "S", "M", "Ctrl+Left", "K"]))

    def task(self):
        chooser = self.app.work.task.chooser
        choose(chooser, self.rng.choice(keys_of(chooser)))

    def leave(self):
        self.app.canvas.setFocus()
        self.app.keys("Ctrl+W")

    def button(self):
        if button := self.one_of(QPushButton):
            self.app.answer(self.answer)
            QTest.mouseClick(button, LEFT)
            self.app.forget_answers()

    def answer(self, dialog):
        buttons = [b for b in dialog.findChildren(QPushButton) if b.isVisible() and b.isEnabled()]
        for field in dialog.findChildren(QLineEdit):
            if self.rng.random() < 0.2 and not isinstance(field.parent(), PathField):
                field.insert(self.rng.choice(TEXTS))
        if buttons:
            QTest.mouseClick(self.rng.choice(buttons), LEFT)
        if dialog.isVisible():
            dialog.reject()

    def key(self):
        if self.app.window.record_page:
            self.app.keys(self.rng.choice(["Ctrl+R", "Ctrl+R", "Space", "M", "N", "S"]))
        else:
            self.app.keys(
                self.rng.choice(["Down", "Up", "Delete", "F5", "Esc", "Ctrl+P", "Return"])
            )

    def row(self):
        if view := self.one_of(QAbstractItemView):
            how = self.rng.choice([QTest.mouseClick, QTest.mouseDClick])
            point = QPoint(30, self.rng.randrange(1, 130))
            QTest.mouseClick(view.viewport(), LEFT, PLAIN, point)
            how(view.viewport(), LEFT, PLAIN, point)

    def wait(self):
        self.now_s += self.rng.choice([0.05, 0.5, 2])
        until_s = time.monotonic() + 0.03
        jobs = self.app.window.opener.jobs, *self.app.window.desk.jobs
        wait_until(lambda: time.monotonic() > until_s and all(one.is_idle for one in jobs))


def keys_of(chooser):
    before, keys = chooser.currentIndex(), []
    for index in range(chooser.count()):
        chooser.setCurrentIndex(index)
        keys.append(chooser.key)
    chooser.setCurrentIndex(before)
    return keys


def reaches_out(widget):
    """For streams, or for the loudspeaker."""
    parent = widget.parent()
    while parent and not isinstance(parent, SourceBox | ExerciseSetup):
        parent = parent.parent()
    return (bool(parent) and isinstance(widget, QCheckBox)) or widget is getattr(
        parent, "look", None
    )
