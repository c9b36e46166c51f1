"""Starting Qt, with the window or without."""

import os
import signal
import sys
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.language import apply_language

if TYPE_CHECKING:
    from emgstudio.io.recordings.source.answers import Answers


def _application() -> QApplication:
    os.environ.setdefault("QT_API", "pyside6")
    os.environ.setdefault("PYQTGRAPH_QT_LIB", "PySide6")
    if not isinstance(application := QApplication.instance(), QApplication):
        application = QApplication(sys.argv[:1])
    application.setApplicationName("EMG Studio")
    application.setDesktopFileName("emgstudio")
    return application


def start_without_window(language: str | None) -> None:
    """Enough of Qt to draw a report."""
    if sys.platform.startswith("linux"):
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    _application()
    apply_language(language or preferences.get("language", "system"))


def share_the_interpreter() -> None:
    """A busy worker hands it back this often, and painting one frame asks for it many times."""
    sys.setswitchinterval(0.0005)


def run(path: str | None, answers: "Answers | None" = None) -> int:
    application = _application()
    from emgstudio.gui.shell.crashes import guard
    from emgstudio.gui.shell.window import Window

    share_the_interpreter()
    window = Window()
    guard(window)
    for number in (signal.SIGINT, signal.SIGTERM):  # closed properly, so the review is saved
        signal.signal(number, lambda *_: QTimer.singleShot(0, window, window.close))
    window.show()
    if path:
        QTimer.singleShot(0, window, lambda: window.opener.open_path(path, answers))
    else:
        QTimer.singleShot(300, window, window.opener.warm_up)
    return application.exec()
