"""Keeping Python's garbage collector on the UI thread."""

import gc
import itertools

from PySide6.QtCore import QCoreApplication, QTimer

FEWEST, MOST = 2000, 5000  # new objects; going through the most takes about half a frame
FULL_EVERY = 500


def collect_garbage_on_ui_thread() -> None:
    """Python collects cycles on whichever thread allocates, and a widget must die on its own."""
    application = QCoreApplication.instance()
    if application is None or not gc.isenabled():
        return
    gc.disable()
    turns = itertools.count(1)

    def collect() -> None:
        new, collected, _ = gc.get_count()
        if new <= FEWEST:
            return
        if next(turns) % FULL_EVERY == 0:
            gc.collect()
        elif new > MOST:
            # An import or a long channel's bursts, which are here to stay. This makes them old
            # without going through them, so that only a full collection looks at them.
            gc.freeze()
            gc.unfreeze()
        else:
            gc.collect(1 if collected > 2 else 0)

    timer = QTimer(application, interval=500)
    timer.timeout.connect(collect)
    timer.start()
