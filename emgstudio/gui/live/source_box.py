"""Choosing where the signal comes from. No stream is looked for until the button is pressed."""

import hashlib
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QWidget

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.text import tr
from emgstudio.gui.dialogs.files import file_to_open
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.fields import Chooser, NumberBox
from emgstudio.gui.kit.jobs import Jobs
from emgstudio.gui.kit.prompts import ask_text
from emgstudio.gui.kit.widgets import button, column, form, holder, label, row, tip
from emgstudio.gui.live.takes import DEMO
from emgstudio.io.live.sources.lsl import lsl_streams
from emgstudio.io.live.sources.serial import USUAL_BAUD, serial_ports

_FILE, _PORT = "another file", "another port"
BAUDS = (9600, 19200, 38400, 57600, USUAL_BAUD, 230400, 250000, 460800, 500000, 921600, 1000000,
         2000000)  # fmt: skip


class _Sources(Chooser):
    opening = Signal()

    def showPopup(self) -> None:
        self.opening.emit()
        super().showPopup()


class SourceBox(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.key = str(preferences.get("source", DEMO))
        """`DEMO`, or a source's text."""
        self._streams: dict[str, str] = {}
        self.jobs = Jobs(self, 1)
        self.chooser = _Sources(tr("Source"), None, self._choose)
        self.chooser.opening.connect(self._list)
        self.rate = NumberBox(tr("Sampling rate"), 0, 1e6, 0, "Hz", 3, 100)
        self.rate.setSpecialValueText(tr("Measure it"))
        self.rate.setToolTip(tip(tr("State it if you know it. With 0 it is measured.")))
        self.rate.valueChanged.connect(self._set_up)
        self.baud = Chooser(tr("Baud rate"), {baud: str(baud) for baud in BAUDS}, self._set_up, 7)
        self._of_port = holder(form((tr("Sampling rate"), self.rate), (tr("Baud rate"), self.baud)))
        self.look = button(
            tr("Find an amplifier"),
            self._look,
            tr(
                "Looks for an amplifier whose own program sends a stream, by Lab Streaming Layer. "
                "A board on a USB cable is in the list above."
            ),
        )
        self.network = QCheckBox(tr("Local network"))
        self.network.setToolTip(tip(tr("Unless this is ticked, only this computer is searched.")))
        self.network.setChecked(preferences.flag("local_network", False))
        self.network.toggled.connect(lambda on: preferences.put("local_network", on))
        self.found = label(wrap=True)
        self.found.hide()
        self.setLayout(
            column(self.chooser, self._of_port, row(self.look, self.network, None), self.found)
        )
        self._show()

    @property
    def is_serial(self) -> bool:
        return self.key.startswith("serial:")

    @property
    def is_unasked(self) -> bool:
        """Whether it is a stream that was only remembered, and has not been looked for."""
        return self.key.startswith("lsl:") and self.key not in self._streams

    @property
    def text(self) -> str:
        return f"{self.key}?baud={self.baud.key}" if self.is_serial else self.key

    @property
    def rate_hz(self) -> float | None:
        return self.rate.value() or None if self.is_serial else None

    def _own(self, name: str) -> str:
        return f"ports/{hashlib.sha256(self.key.encode(errors='replace')).hexdigest()[:12]}_{name}"

    def _show(self) -> None:
        self._list()
        self._of_port.setVisible(self.is_serial)
        try:
            rate_hz = float(preferences.get(self._own("rate"), 0))
            baud = int(preferences.get(self._own("baud"), USUAL_BAUD))
        except (TypeError, ValueError):
            rate_hz, baud = 0, USUAL_BAUD
        self.rate.show_value(rate_hz)
        self.baud.show_key(baud)

    def _list(self) -> None:
        choices = {DEMO: tr("A demo (simulated)"), **serial_ports(), **self._streams}
        kind, _, address = self.key.partition(":")
        own = tr("Replay of {name}", name=Path(address).name) if kind == "replay" else address
        choices.setdefault(self.key, own)
        choices |= {_PORT: tr("Another serial port…"), _FILE: tr("Replay a file…")}
        self.chooser.offer(choices, self.key)

    def _choose(self, key: str) -> None:
        if key == _FILE:
            path = file_to_open(self, tr("Open a recording"))
            key = f"replay:{path}" if path else ""
        elif key == _PORT:
            about = tr("Such as COM5 or /dev/rfcomm0.")
            port = ask_text(self, tr("Serial port"), tr("Name"), about=about)
            key = port and f"serial:{port}"
        if key:
            self.key = key
            preferences.put("source", key)
        self._show()
        if key:
            self.changed.emit()

    def _set_up(self, _: object) -> None:
        preferences.put(self._own("rate"), self.rate.value())
        preferences.put(self._own("baud"), self.baud.key)
        self.changed.emit()

    def _look(self) -> None:
        network = self.network.isChecked()
        self._say(tr("Looking for streams…"))
        self.jobs.start("look", lambda _: lsl_streams(network), self._offer, "", self._fail)

    def _offer(self, streams: dict[str, str]) -> None:
        self._streams = streams
        if not streams:
            self._say(tr("No stream was found. Start it in the amplifier's program."))
            return
        # On a network, a stream that is new here may be another room's.
        lone = [*streams] if len(streams) == 1 and not self.network.isChecked() else []
        key = next(iter([self.key] if self.key in streams else lone), "")
        self._say(
            "" if key else tr("Streams found: {count}. Choose one above.", count=len(streams))
        )
        self._choose(key if self.isEnabled() else "")

    def _fail(self, error: EmgStudioError) -> None:
        self._say(str(error))

    def _say(self, text: str) -> None:
        self.found.setText(text)
        self.found.setVisible(bool(text))
