"""Keeping Python's garbage collector on the UI thread."""

import gc

from PySide6.QtCore import QCoreApplication, QTimer


def collect_garbage_on_ui_thread() -> None:
    """Python collects cycles on whichever thread allocates, and a widget must die on its own."""
    application = QCoreApplication.instance()
    if application is None or not gc.isenabled():
        return
    gc.disable()

    def collect() -> None:
        counts = gc.get_count()
        if counts[0] > 2000:
            gc.collect(2 if counts[2] > 50 else 1 if counts[1] > 10 else 0)

    timer = QTimer(application, interval=500)
    timer.timeout.connect(collect)
    timer.start()
