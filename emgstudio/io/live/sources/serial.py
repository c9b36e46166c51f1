"""A board that prints lines of numbers to a serial port."""

import errno
import os
import sys
from pathlib import Path
from typing import Any

from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.foundation.text import tr
from emgstudio.io.live.serial_lines import Lines
from emgstudio.io.live.source import SOURCES, Chunk, LiveSource, Unreachable, Wishes, inputs_of

USUAL_BAUD = 115_200
BUFFER_BYTES = 1 << 20


def serial_ports() -> dict[str, str]:
    """What to call each port, by its source text. Those on USB come first; none is opened."""
    from serial.tools import list_ports

    found = sorted(list_ports.comports(), key=lambda port: (port.vid is None, port.device))
    return {
        f"serial:{port.device}": port.device
        if port.description in ("n/a", port.name)
        else f"{port.description} ({port.name})".replace(f"({port.name}) ", "")
        for port in found
    }


@SOURCES.add
class SerialBoard(LiveSource):
    name, rank = "serial", 20

    def __init__(self, address: str, wishes: Wishes) -> None:
        port, _, query = address.partition("?")
        super().__init__(port, wishes)
        baud = query.removeprefix("baud=") if query else str(USUAL_BAUD)
        if not (baud.isdecimal() and len(baud) < 9 and int(baud) > 0):
            raise SettingsError(tr("Give the baud rate as in serial:PORT?baud=115200."))
        if "://" in port or not port:
            raise self._no_port()
        self._baud, self._lines = int(baud), Lines()
        self._port: Any = None

    def _no_port(self) -> SettingsError:
        return SettingsError(tr("{port} is not a serial port.", port=self.address))

    def open(self) -> None:
        import serial

        path = Path(self.address)
        try:
            if sys.platform != "win32" and path.exists() and not path.is_char_device():
                raise self._no_port()
            # Serial, unlike serial_for_url, has no handlers that would open a socket.
            self._port = serial.Serial(self.address, self._baud, timeout=0, exclusive=True)
            if sys.platform == "win32":
                self._port.set_buffer_size(BUFFER_BYTES)
        except SettingsError:
            raise
        except Exception as error:  # pyserial passes on the errors of termios as they are
            kind = Unreachable if self.inputs else SettingsError
            raise kind(self._why_not(error)) from None
        self._lines.begin()

    def _why_not(self, error: Exception) -> str:
        code, port = getattr(error, "errno", None), self.address
        if code in (errno.ENOENT, errno.ENXIO, errno.ENODEV) or "FileNotFound" in str(error):
            return tr("There is no port {port}. Check the cable.", port=port)
        if code in (errno.EBUSY, errno.EAGAIN) or "PermissionError" in str(error):
            return tr("Another program is using {port}. Close it first.", port=port)
        if code == errno.EACCES:
            return tr(
                "You may not use {port}. On Linux, ask to be added to the group dialout.", port=port
            )
        detail = os.strerror(code) if code else " ".join(str(error).split())
        return tr("Cannot open {port} ({detail}).", port=port, detail=detail)

    def read(self) -> Chunk | None:
        data, gone = b"", False
        try:
            while len(data) < BUFFER_BYTES and (more := self._port.read(1 << 16)):
                data += more
        except OSError:
            gone = True
        rows = self._lines.feed(data)
        self.garbled = self._lines.garbled
        if not len(rows):
            if gone:
                raise Unreachable(tr("{port} has gone. Check the cable.", port=self.address))
            return None
        if not self.inputs:
            self.inputs, self._factors = inputs_of(self._lines.signals(rows))
        return Chunk(rows * self._factors)

    def close(self) -> None:
        if self._port:
            self._port.close()
            self._port = None

    def why_silent(self) -> str:
        if self._lines.has_heard and not self.inputs:
            return tr(
                "What {port} sends is not lines of numbers. Is {baud} the board's baud rate?",
                port=self.address,
                baud=self._baud,
            )
        return super().why_silent()
