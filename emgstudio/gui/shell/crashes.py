"""On an unexpected exception: save, log without patient data, and say so."""

import contextlib
import sys
import traceback
from datetime import UTC, datetime
from pathlib import Path
from types import TracebackType

import platformdirs
from PySide6.QtCore import QTimer

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.text import tr
from emgstudio.gui.kit.widgets import ask
from emgstudio.gui.shell.window import Window
from emgstudio.version import __version__

LARGEST_LOG_BYTES = 500_000


def log_path() -> Path:
    return platformdirs.user_log_path("emgstudio", appauthor=False) / "errors.log"


def _log(kind: type[BaseException], trace: TracebackType | None) -> None:
    """The type and the code's places only: a message or a path could hold a patient's name."""
    lines = [f"{datetime.now(UTC):%Y-%m-%d %H:%M:%S} EMG Studio {__version__}: {kind.__name__}"]
    lines += [
        f"  {'/'.join(Path(f.filename).parts[-2:])}:{f.lineno} in {f.name}"
        for f in traceback.extract_tb(trace)
    ]
    with contextlib.suppress(OSError):
        path = log_path()
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with path.open(
            "w" if path.exists() and path.stat().st_size > LARGEST_LOG_BYTES else "a",
            encoding="utf-8",
        ) as file:
            file.write("\n".join(lines) + "\n")


def guard(window: Window) -> None:
    told: set[object] = set()

    def caught(
        kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        saved = False
        with contextlib.suppress(Exception):
            saved = window.session is None or window.session.autosave.flush()
        # A fault in painting comes again with every frame, and is told only once.
        place = (
            kind,
            *((frame.filename, frame.lineno) for frame in traceback.extract_tb(trace)[-1:]),
        )
        if place in told:
            return
        told.add(place)
        text = str(error)
        if not isinstance(error, EmgStudioError):
            _log(kind, trace)
            outcome = (
                tr("Your review is saved.")
                if saved
                else tr("Your review could not be saved; use File > Save the review elsewhere.")
            )
            text = tr(
                "Something went wrong in EMG Studio. {outcome} Details, without any patient data, "
                "are in {path}",
                outcome=outcome,
                path=log_path(),
            )
        QTimer.singleShot(0, window, lambda: ask(window, text))

    sys.excepthook = caught
