"""Prints the seconds from a given moment until our window, or an empty plot, is painted."""

import os
import sys
import time

from PySide6.QtCore import QEvent, QObject
from PySide6.QtWidgets import QApplication


class FirstPaint(QObject):
    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint:
            print(time.time() - float(sys.argv[2]), flush=True)
            os._exit(0)
        return False


application, watcher = QApplication([]), FirstPaint()
application.installEventFilter(watcher)
if sys.argv[1] == "ours":
    from emgstudio.cli.main import main

    main([])
else:
    import pyqtgraph

    plot = pyqtgraph.plot()
    application.exec()
