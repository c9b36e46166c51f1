import threading

import pytest
from driving import Driver, wait_until
from PySide6.QtWidgets import QApplication, QFileDialog
from support import write_csv

from emgstudio.gui.kit.language import apply_language


@pytest.fixture
def app(qtbot, monkeypatch):
    """A window with nothing open. It must leave no widget or thread behind."""
    monkeypatch.setattr("PySide6.QtGui.QDesktopServices.openUrl", lambda url: True)
    driver = Driver()
    yield driver
    unanswered, driver.messages = driver.messages, []
    assert driver.close()
    apply_language("en")
    wait_until(
        lambda: not any(thread.name.startswith("emgstudio") for thread in threading.enumerate()), 30
    )
    wait_until(
        lambda: (
            not [
                w
                for w in QApplication.topLevelWidgets()
                if type(w).__module__.startswith("emgstudio")
            ]
        ),
        5,
    )
    assert not unanswered


@pytest.fixture
def path(tmp_path):
    return write_csv(tmp_path / "arm.csv")


@pytest.fixture
def arm(app, path):
    """Biceps has bursts at 1-1.8, 3-3.6 and 5-6 s; Triceps at 2-2.6, 3-4 and 6.2-6.7 s."""
    return app.open(path)


@pytest.fixture
def pick(monkeypatch):
    """Say which file the system's next file dialog returns."""

    def picking(path):
        for name in ("getOpenFileName", "getSaveFileName"):
            monkeypatch.setattr(QFileDialog, name, lambda *arguments: (str(path), ""))
        monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *arguments: ([str(path)], ""))
        return path

    return picking
