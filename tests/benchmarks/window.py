"""Times the real window at 1600 x 900 on one recording. Prints JSON."""

import json
import os
import resource
import subprocess
import sys
import time
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
sys.path.insert(0, str(Path(__file__).parents[1]))

import numpy as np
from driving import LEFT, PLAIN, Driver, wait_until
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from emgstudio.gui.shell.app import share_the_interpreter


def once_ms(step, done=lambda: True):
    """From an action until what it changed has been painted."""
    began = time.perf_counter()
    step()
    wait_until(done)
    QApplication.processEvents()
    return 1000 * (time.perf_counter() - began)


def median_ms(step, count=30):
    return float(np.median([once_ms(lambda n=n: step(n)) for n in range(count)]))


def bare_pyqtgraph_ms():
    import pyqtgraph

    layout = pyqtgraph.GraphicsLayoutWidget(show=True, size=(1600, 900))
    rng = np.random.default_rng(0)
    curves = [layout.addPlot(row=n, col=0).plot() for n in range(8)]
    x = np.repeat(np.arange(1600), 2)
    zigzags = np.abs(rng.standard_normal((31, 3200))) * np.tile([-1, 1], 1600)
    wait_until(lambda: layout.windowHandle().isExposed())
    milliseconds = median_ms(lambda n: [curve.setData(x, zigzags[n]) for curve in curves])
    layout.close()
    return milliseconds


def pages(app):
    view, found = app.work.view, {}
    for length_s in (1, 10, 60, 600, 3000):
        view.show(0, length_s)
        found[f"page of {length_s} s"] = median_ms(
            lambda n, s=length_s: view.show((n + 1) * s % (3593 - s) + n / 9, s)
        )
    view.show(0, 3600)
    found["zoom step"] = median_ms(lambda n: app.wheel(QPoint(700, 200), 1), 40)
    return found


def edits(app):
    from emgstudio.gui.panes.pane import PANES

    # The comparison is made last, and not waited for: it detects afresh with five methods.
    for name in sorted(PANES.names(), key=lambda name: name == "comparison"):
        app.work.show_pane(name) if name == "comparison" else app.pane(name)
    app.pane("fatigue")
    app.document.jobs.cancel_shown()
    time.sleep(3)  # until its thread has noticed
    key, found = app.document.selection.key, {}
    app.work.view.show(0, 10)
    found["step to the next burst"] = median_ms(lambda n: QTest.keyClick(app.canvas, "n"))
    start = app.point(app.document.burst.start / 2000, key)
    QTest.mousePress(app.canvas, LEFT, PLAIN, start)
    found["drag a marker"] = median_ms(
        lambda n: QTest.mouseMove(app.canvas, start - QPoint(5 + n, 0))
    )
    QTest.mouseRelease(app.canvas, LEFT, PLAIN, start - QPoint(35, 0))
    found["undo or redo"] = median_ms(
        lambda n: app.window.menus.actions["redo" if n % 2 else "undo"].trigger()
    )
    app.work.tabs.setCurrentIndex(0)
    app.work.view.show(100, 10)
    app.settle()
    slider, previews = app.work.method.basic.fields["sensitivity"], app.work.session.traces.previews

    def change_ms(value):
        """A first step by key, on a part of the recording that has not been previewed."""
        app.work.view.show(100 + 20 * value, 10)
        slider.setFocus()
        pause_until = time.monotonic() + 0.4
        wait_until(lambda: time.monotonic() > pause_until)
        milliseconds = once_ms(
            lambda: QTest.keyClick(slider, Qt.Key.Key_Right),
            lambda: all(previews.of(t) is not t for t in app.document.state.tracks),
        )
        app.settle()
        return milliseconds

    return found | {"change a parameter of all channels": np.median(list(map(change_ms, range(5))))}


def stacked(app):
    app.keys("V")
    app.settle()
    sheet, found = app.canvas, {}
    found["rows: step to the next burst"] = median_ms(lambda n: QTest.keyClick(sheet, "n"))
    lane = sheet.lane_in(sheet.selected_cell())
    start = QPoint(round(lane.x(app.document.burst.start)), round(lane.rect.center().y()))
    QTest.mousePress(sheet, LEFT, PLAIN, start)
    found["rows: drag a marker"] = median_ms(
        lambda n: QTest.mouseMove(sheet, start + QPoint(5 + n, 0))
    )
    QTest.mouseRelease(sheet, LEFT, PLAIN, start + QPoint(35, 0))
    found["rows: accept a screen and bring the next"] = median_ms(
        lambda n: QTest.keyClick(sheet, Qt.Key.Key_Space), 15
    )
    app.settle()
    return found


def paging(app, is_over, start_s):
    times = []
    while not is_over(len(times)):
        times.append(once_ms(lambda: app.work.view.show(start_s(len(times)), 10)))
        time.sleep(0.05)
    return times


def paging_beside_others(app, count):
    """What the machine alone does to a page: the window is idle, and other programs are busy."""
    for start_s in (0, 10):
        once_ms(lambda start_s=start_s: app.work.view.show(start_s, 10))
        app.settle()
    spin = [sys.executable, "-c", "import os\nos.nice(5)\nwhile os.getppid() > 1: pass"]
    others = [subprocess.Popen(spin) for _ in range(min(4, os.cpu_count()))]
    time.sleep(2)
    try:
        return paging(app, lambda n: n == count, lambda n: n % 2 * 10)
    finally:
        for other in others:
            other.kill()


def main(path, busy=False):
    application = QApplication([])  # noqa: F841 - it has to stay alive
    share_the_interpreter()
    app = Driver()
    app.window.resize(1600, 900)
    opened_ms = once_ms(
        lambda: app.window.opener.open_path(path),
        lambda: app.work and app.canvas.shown(app.document.track).trace,
    )
    if busy:
        times = paging(app, lambda _: app.is_idle(), lambda n: n * 10 % 30_000)
        return {
            "detecting": np.percentile(times, [50, 99, 100]).tolist(),
            "control": np.percentile(paging_beside_others(app, len(times)), [50, 99, 100]).tolist(),
            "gigabytes": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e9,
        }
    app.settle()
    results = {"open": opened_ms / 1000, "pages": pages(app), "edits": edits(app) | stacked(app)}
    for review in (
        app.document.opened.store.path,
        Path(path).with_name(f".{Path(path).name}.review.json.bak"),
    ):
        review.unlink()
    app.window.hide()
    return results | {"bare": bare_pyqtgraph_ms()}


print(json.dumps(main(*sys.argv[1:])), flush=True)
os._exit(0)
