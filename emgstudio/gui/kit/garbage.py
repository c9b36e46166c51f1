"""Keeping Python's garbage collector on the UI thread."""

import gc

from PySide6.QtCore import QCoreApplication, QTimer

from emgstudio.gui.kit.jobs import since_painting_s

FEWEST, MOST = 2000, 5000  # new objects; going through the most takes about half a frame
FULL_AFTER, FULL_AT_LATEST = 500, 5000  # turns with new objects
STILL_S = 2.0


class Collector:
    """A full collection takes a fifth of a second or more, so it waits for a still window."""

    def __init__(self) -> None:
        self._turns = 0

    def collect(self) -> None:
        new, collected, _ = gc.get_count()
        self._turns += new > FEWEST
        if self._turns >= (FULL_AFTER if since_painting_s() > STILL_S else FULL_AT_LATEST):
            self._turns = 0
            gc.collect()
        elif new > MOST:
            # An import or a long channel's bursts, which are here to stay. This makes them old
            # without going through them, so that only a full collection looks at them.
            gc.freeze()
            gc.unfreeze()
        elif new > FEWEST:
            gc.collect(1 if collected > 2 else 0)


def collect_garbage_on_ui_thread() -> None:
    """Python collects cycles on whichever thread allocates, and a widget must die on its own."""
    application = QCoreApplication.instance()
    if application is None or not gc.isenabled():
        return
    gc.disable()
    collector, timer = Collector(), QTimer(application, interval=500)
    timer.timeout.connect(lambda: collector.collect())  # a bound method would not keep it alive
    timer.start()
