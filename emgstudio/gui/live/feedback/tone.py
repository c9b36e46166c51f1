"""Short tones through what the system has, since PySide6-Essentials has no QtMultimedia."""

import contextlib
import shutil
import sys
import time
import wave
from pathlib import Path

import numpy as np
from PySide6.QtCore import QObject, QProcess, QTemporaryDir
from PySide6.QtWidgets import QApplication

ON_TARGET_HZ, CHANGE_HZ = 880, 440
RATE_HZ, LENGTH_S, LOUDNESS = 44100, 0.14, 0.4
APART_S = 0.6
PLAYERS = ("afplay", "paplay", "aplay")


class Tones(QObject):
    """It never waits for one. A player that fails gives way to the next, and the last to a beep."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._players = [path for name in PLAYERS if (path := shutil.which(name))]
        self._folder: QTemporaryDir | None = None
        self._played: dict[int, float] = {}
        self._process = QProcess(self)
        self._process.setStandardErrorFile(QProcess.nullDevice())
        self._process.finished.connect(self._finish)
        self._process.errorOccurred.connect(self._fail)

    def play(self, pitch_hz: int) -> None:
        now = time.perf_counter()
        is_busy = self._process.state() != QProcess.ProcessState.NotRunning
        if is_busy or now - self._played.get(pitch_hz, -APART_S) < APART_S:
            return
        self._played[pitch_hz] = now
        with contextlib.suppress(OSError, RuntimeError):  # a full disk, or no sound device
            if sys.platform == "win32":
                import winsound

                winsound.PlaySound(self._file(pitch_hz), winsound.SND_FILENAME | winsound.SND_ASYNC)
                return
            if self._players:
                self._process.start(self._players[0], [self._file(pitch_hz)])
                return
        QApplication.beep()

    def close(self) -> None:
        self._process.blockSignals(True)
        self._process.kill()
        self._process.waitForFinished(200)
        if self._folder:
            self._folder.remove()

    def _finish(self, code: int) -> None:
        if code:
            del self._players[:1]

    def _fail(self, error: QProcess.ProcessError) -> None:
        self._finish(error == QProcess.ProcessError.FailedToStart)

    def _file(self, pitch_hz: int) -> str:
        self._folder = self._folder or QTemporaryDir()
        if not self._folder.isValid():
            raise OSError(self._folder.errorString())
        path = Path(self._folder.filePath(f"{pitch_hz}.wav"))
        if not path.exists():
            time_s = np.arange(round(LENGTH_S * RATE_HZ)) / RATE_HZ
            fade = np.clip(np.minimum(time_s, LENGTH_S - time_s) / 0.02, 0, 1)  # or it would click
            samples = 32767 * LOUDNESS * fade * np.sin(2 * np.pi * pitch_hz * time_s)
            with wave.open(str(path), "wb") as file:
                file.setparams((1, 2, RATE_HZ, 0, "NONE", ""))
                file.writeframes(samples.astype(np.int16).tobytes())
        return str(path)
