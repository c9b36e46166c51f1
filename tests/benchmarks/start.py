"""Starts a window, and ends as soon as it has something to show.

start.py ours MOMENT, or bare MOMENT: prints the seconds until ours, or an empty plot, is painted.
start.py with FILE, or then FILE: prints the CPU seconds until the bursts of all its channels are
painted, from starting with it, or from choosing it at Home.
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


def look():
    global began_s
    (window,) = (one for one in application.topLevelWidgets() if hasattr(one, "opener"))
    if began_s is None and time.monotonic() > at_home_until and window.opener.jobs.is_idle:
        began_s = time.process_time()
        window.opener.open_path(sys.argv[2])
    tracks = window.session.document.review.state.reviewed() if window.session else []
    if any(track.bursts for track in tracks) and not any(track.pending for track in tracks):
        window.repaint()
        print(time.process_time() - began_s, flush=True)
        os._exit(0)


application, watcher, timer = QApplication([]), FirstPaint(), QTimer(interval=20)
began_s, at_home_until = 0 if sys.argv[1] == "with" else None, time.monotonic() + 3
if sys.argv[1] in ("with", "then"):
    timer.timeout.connect(look)
    timer.start()
else:
    application.installEventFilter(watcher)
if sys.argv[1] == "bare":
    import pyqtgraph

    plot = pyqtgraph.plot()
    application.exec()
else:
    from emgstudio.cli.main import main

    main(sys.argv[2:] if sys.argv[1] == "with" else [])
