"""The Record page while it records 16 channels at 2 kHz. It prints its figures as JSON.

python tests/benchmarks/live.py FOLDER [MINUTES]
"""

import json
import os
import sys
import time
from pathlib import Path
from types import SimpleNamespace

sys.path.insert(0, str(Path(__file__).parents[1]))

import numpy as np
import recordings
from driving import wait_until
from PySide6.QtCore import QEvent, QEventLoop, QObject, QTimer
from PySide6.QtWidgets import QApplication

from emgstudio.gui.kit import preferences
from emgstudio.gui.live import studio as studio_module
from emgstudio.gui.shell.app import share_the_interpreter
from emgstudio.gui.shell.window import Window
from emgstudio.io.live.acquisition import Acquisition
from emgstudio.io.live.sources import replay

CHANNELS, RATE_HZ, WATCHED_S, BLOCKED_S = 16, 2000, 30, 2


def source(folder):
    path = folder / "live.csv"
    if not path.exists():
        columns = [recordings.muscle(30, RATE_HZ, 12, seed) for seed in range(CHANNELS)]
        table = np.column_stack([np.arange(len(columns[0])) / RATE_HZ, *columns])
        names = ",".join(["Time (s)", *(f"EMG {n + 1} (uV)" for n in range(CHANNELS))])
        np.savetxt(path, table, "%.4f", ",", header=names, comments="")
    return f"replay:{path}"


def run_for(seconds):
    loop = QEventLoop()
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()


def core_share(seconds):
    began, used = time.perf_counter(), time.process_time()
    run_for(seconds)
    return (time.process_time() - used) / (time.perf_counter() - began)


def megabytes():
    pages = int(Path("/proc/self/statm").read_bytes().split()[1])
    return pages * os.sysconf("SC_PAGE_SIZE") / 1e6


class Delays(QObject):
    """For each block, from its arrival until the frame that shows it has gone to the display."""

    def __init__(self, studio):
        super().__init__()
        self.feed, self.tap = studio.feed, studio.feed.acquisition.tap()
        self.waiting, self.milliseconds = [], []
        studio.scope.installEventFilter(self)

    def eventFilter(self, _, event):
        if event.type() == QEvent.Type.Paint:
            shown = self.feed.position
            QTimer.singleShot(0, self, lambda: self.note(shown))
        return False

    def note(self, shown):
        now, blocks = time.perf_counter(), self.waiting + self.tap.take()
        self.milliseconds += [1000 * (now - b.arrived) for b in blocks if b.stop <= shown]
        self.waiting = [block for block in blocks if block.stop > shown]


def main(folder, minutes):
    application = QApplication([])
    share_the_interpreter()
    preferences.put("source", source(folder))
    preferences.put("recordings", str(folder))
    studio_module.Acquisition = lambda *given, **named: Acquisition(*given, **named | {"loop": 1})
    window = Window()
    window.show()
    window.record()
    studio = window.record_page.studio
    wait_until(studio.transport.start.isEnabled)
    run_for(5)
    figures = {"load": os.getloadavg()[0], "core checking": core_share(10)}
    studio.start()
    feed, path, delays = studio.feed, Path(studio.take.path), Delays(studio)
    figures["core"] = core_share(WATCHED_S)
    figures["delay ms"] = np.percentile(delays.milliseconds, [50, 95]).tolist()
    studio.scope.removeEventFilter(delays)
    run_for(0.1)
    del delays  # whose tap would go on filling

    first, seen = feed.position, []
    count = feed.processed.connect(lambda _, found: seen.append(np.isfinite(found.cleaned).sum()))
    deadline = time.perf_counter() + BLOCKED_S
    while time.perf_counter() < deadline:  # busy, as a slow piece of Python would be
        pass
    run_for(0.5)
    feed.disconnect(count)
    figures["dropped"] = int((feed.position - first) * CHANNELS - sum(seen))

    # The replay's clock is put forward as fast as the window takes the samples.
    ahead_s, memory = [0.0], []
    replay.time = SimpleNamespace(perf_counter=lambda: time.perf_counter() + ahead_s[0])
    for sixth in range(1, 7):
        while feed.acquisition.recorded_s < 10 * minutes * sixth:
            ahead_s[0] += 0.5
            wanted = feed.position + RATE_HZ // 2
            wait_until(lambda wanted=wanted: feed.position >= wanted)
        memory.append(round(megabytes()))
    figures["megabytes"] = memory
    feed.take()
    recorded = feed.position - feed.acquisition.recording_from
    began = time.perf_counter()
    studio.stop()
    wait_until(lambda: window.session, 900)
    figures["stop to review s"] = time.perf_counter() - began
    channel = window.session.document.study.recording.channels[-1]
    kept = int(np.isfinite(channel.part(0, recorded)).sum())
    figures["missing in the file"] = recorded - kept
    window.close()
    application.processEvents()
    for made in folder.glob(f"{path.name}*"):
        made.unlink()
    print(json.dumps(figures))


if __name__ == "__main__":
    main(Path(sys.argv[1]), float(sys.argv[2]) if len(sys.argv) > 2 else 60)
