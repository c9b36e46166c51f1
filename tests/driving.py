"""The window, driven with real mouse and key events."""

import time

from PySide6.QtCore import QEvent, QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QKeySequence, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QMessageBox, QProgressDialog

from emgstudio.gui.shell.window import Window

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
SHIFT, CONTROL = Qt.KeyboardModifier.ShiftModifier, Qt.KeyboardModifier.ControlModifier


def open_windows():
    return [w for w in QApplication.topLevelWidgets() if w.isVisible()], QApplication.activeWindow()


def wait_until(condition, seconds=90):
    # Unlike QTest.qWait, this lets go of the interpreter, which the worker threads need.
    deadline = time.monotonic() + seconds
    while True:
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        if condition():
            return
        assert time.monotonic() < deadline, f"timed out, with these open: {open_windows()}"
        time.sleep(0.002)


def press(parent, text):
    (button,) = (
        b for b in parent.findChildren(QAbstractButton) if b.text() == text and b.isVisible()
    )
    assert button.isEnabled(), text
    QTest.mouseClick(button, LEFT, pos=QPoint(8, button.height() // 2))


def type_into(field, text, enter=True):
    field.setFocus()
    field.selectAll()
    QTest.keyClicks(field, text)
    if enter:
        QTest.keyClick(field, Qt.Key.Key_Return)


def choose(chooser, key):
    """As the user does: open the list, move to the entry, and press Enter."""
    before = chooser.currentIndex()
    chooser.show_key(key)
    assert chooser.key == key
    wanted = chooser.currentIndex()
    chooser.setCurrentIndex(before)
    chooser.showPopup()
    chooser.view().setCurrentIndex(chooser.model().index(wanted, 0))
    QTest.keyClick(chooser.view(), Qt.Key.Key_Return)
    chooser.window().activateWindow()


class Driver:
    def __init__(self):
        self.window = Window()
        self.window.setWindowState(Qt.WindowState.WindowNoState)
        self.window.resize(1366, 740)
        self.window.show()
        self.messages = []
        """The text of each message box that no answer was waiting for."""
        self.failures, self._answers, self._seen = [], [], []
        self._timer = QTimer(self.window, interval=5)
        self._timer.timeout.connect(self._answer)
        self._timer.start()
        self.activate()

    work = property(lambda self: self.window.workspace)
    page = property(lambda self: self.window.centralWidget())
    document = property(lambda self: self.work.document)
    canvas = property(lambda self: self.work.stage.canvas)
    remark = property(lambda self: self.window.status.remark.text())

    def activate(self):
        def is_active():  # asked for again and again, since a closing list can take it back
            self.window.activateWindow()
            return QApplication.activeWindow() is self.window

        wait_until(is_active)

    def answer(self, *handlers):
        """Each is called with the next modal dialog that opens, and has to close it."""
        self._answers += handlers

    def forget_answers(self):
        self._answers.clear()

    def _answer(self):
        dialog = QApplication.activeModalWidget()
        if isinstance(dialog, QProgressDialog):  # it asks nothing, and closes by itself
            return
        if dialog is None or any(dialog is seen for seen in self._seen):
            return
        self._seen.append(dialog)
        # From a timer of its own, so that this one goes on for any dialog that the handler opens.
        QTimer.singleShot(0, dialog, lambda: self._handle(dialog))

    def _handle(self, dialog):
        try:
            if self._answers:
                self._answers.pop(0)(dialog)
            else:
                self.messages.append(
                    dialog.text() if isinstance(dialog, QMessageBox) else dialog.windowTitle()
                )
                dialog.reject()
        except Exception as error:
            self.failures.append(error)
            dialog.reject()
        finally:
            self._seen[:] = [
                seen for seen in self._seen if seen is not dialog or dialog.isVisible()
            ]

    def is_idle(self):
        session, work = self.window.session, self.work
        if not self.window.opener.jobs.is_idle or QApplication.activeModalWidget():
            return False
        if not all(jobs.is_idle for jobs in self.window.desk.jobs):
            return False
        if session is None:
            return True
        pane = work.tabs.panes.get(work.tabs.current_name)
        pending = any(track.pending for track in self.document.state.reviewed())
        saving = session.autosave.is_dirty and not session.autosave.failure
        return (
            session.traces.jobs.is_idle
            and session.traces.previews.jobs.is_idle
            and self.document.jobs.is_idle
            and not session.proposals.is_busy
            and not work.viewer.canvas.is_behind
            and not (pending or saving or (pane and pane.isVisible() and pane.is_busy))
        )

    def settle(self):
        for _ in range(2):
            wait_until(self.is_idle)
        self._seen.clear()
        if self.failures:
            raise self.failures.pop()
        self.activate()

    def open(self, path):
        self.window.opener.open_path(str(path))
        self.settle()
        return self

    def close(self):
        closed = self.window.close()
        self.window.deleteLater()
        return closed

    def bursts(self, key="Biceps"):
        return self.document.state.track(key).bursts

    def spans(self, key="Biceps"):
        return [burst.span for burst in self.bursts(key)]

    def point(self, time_s, key="Biceps", height=0.3):
        lane = self.canvas.lane_of(key)
        return QPoint(
            round(lane.x(time_s * lane.track.rate_hz)),
            round(lane.rect.top() + height * lane.rect.height()),
        )

    def click(self, time_s, key="Biceps", modifier=PLAIN):
        QTest.mouseClick(self.canvas, LEFT, modifier, self.point(time_s, key))

    def hover(self, time_s, key="Biceps"):
        QTest.mouseMove(self.canvas, self.point(time_s, key) + QPoint(1, 1))
        QTest.mouseMove(self.canvas, self.point(time_s, key))

    def drag_points(self, start, stop, modifier=PLAIN, button=LEFT, release=True):
        QTest.mousePress(self.canvas, button, modifier, start)
        for point in ((start + stop) / 2, stop):
            QTest.mouseMove(self.canvas, point)
        if release:
            QTest.mouseRelease(self.canvas, button, modifier, stop)

    def drag(self, start_s, stop_s, key="Biceps", **options):
        self.drag_points(self.point(start_s, key), self.point(stop_s, key), **options)

    def wheel(self, point, notches, modifier=PLAIN):
        event = QWheelEvent(
            QPointF(point),
            QPointF(self.canvas.mapToGlobal(point)),
            QPoint(),
            QPoint(0, 120 * notches),
            Qt.MouseButton.NoButton,
            modifier,
            Qt.ScrollPhase.NoScrollPhase,
            False,
        )
        QApplication.sendEvent(self.canvas, event)

    def keys(self, *sequences):
        for sequence in sequences:
            self.activate()
            QTest.keySequence(QApplication.focusWidget() or self.window, QKeySequence(sequence))

    def trigger(self, name):
        action = self.window.menus.actions[name]
        assert action.isEnabled(), name
        action.trigger()
        self.settle()

    def pane(self, name):
        self.work.show_pane(name)
        self.settle()
        return self.work.tabs.panes[self.work.tabs.current_name]

    def cell(self, row, key):
        from emgstudio.gui.panels.burst_model import COLUMNS

        return (
            self.work.table.model().index(row, [column.key for column in COLUMNS].index(key)).data()
        )
