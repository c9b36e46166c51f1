"""Starts a window, and ends as soon as it has something to show.

start.py ours MOMENT, or bare MOMENT: prints the seconds until ours, or an empty plot, is painted.
start.py FILE: ends when the bursts of all its channels are painted.
"""

import os
import sys
import time

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QApplication


class FirstPaint(QObject):
    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint:
            print(time.time() - float(sys.argv[2]), flush=True)
            os._exit(0)
        return False


def end_at_bursts():
    for window in application.topLevelWidgets():
        if session := getattr(window, "session", None):
            tracks = session.document.review.state.reviewed()
            if not any(track.pending for track in tracks):
                window.repaint()
                os._exit(0 if any(track.bursts for track in tracks) else 1)


application, watcher, timer = QApplication([]), FirstPaint(), QTimer(interval=20)
if len(sys.argv) == 2:
    timer.timeout.connect(end_at_bursts)
    timer.start()
else:
    application.installEventFilter(watcher)
if sys.argv[1] == "bare":
    import pyqtgraph

    plot = pyqtgraph.plot()
    application.exec()
else:
    from emgstudio.cli.main import main

    main([] if sys.argv[1] == "ours" else sys.argv[1:])
