"""`emgstudio record`"""

import contextlib
import signal
import sys
import threading
import time
from collections.abc import Iterator

from emgstudio.api.common_options import out
from emgstudio.api.options import Option, number
from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.flags import declare
from emgstudio.core.foundation.errors import EmgStudioError, WriteError
from emgstudio.io.live.acquisition import Acquisition

LONGEST_CONNECTING_S = 15.0
OPTIONS = (
    Option(
        "source",
        "replay:FILE, serial:PORT, serial:PORT?baud=N or lsl:NAME",
        "SOURCE",
        required=True,
    ),
    out("the recording to write: .bdf or .edf. It must not exist"),
    Option("rate", "the sampling rate; a serial board's is otherwise measured", "HZ", number),
    Option("seconds", "stop after this long; otherwise at Ctrl+C or a replay's end", "N", number),
    Option("loop", "play a replay again and again"),
    Option("local-network", "look for the stream on the local network too"),
)


class _Teller:
    """Says each thing once. A terminal that has gone does not end the recording."""

    def __init__(self, acquisition: Acquisition) -> None:
        self._acquisition, self._state = acquisition, "connecting"
        self._said: set[str] = set()

    def say(self, text: str, topic: str = "") -> None:
        if text and (topic or text) not in self._said:
            self._said.add(topic or text)
            with contextlib.suppress(OSError):
                print(f"notice: {text}", file=sys.stderr, flush=True)

    def news(self) -> None:
        status, layout = self._acquisition.status, self._acquisition.layout
        if layout:
            listed = ", ".join(f"{one.name} ({one.unit})" for one in layout.inputs)
            about = "about " * (layout.rate_from == "measured")
            self.say(f"Recording {listed} at {about}{layout.rate_hz:.7g} Hz. Ctrl+C stops.")
        if status.state != self._state:
            if status.state in ("lost", "measuring") or self._state == "lost":
                self.say(status.text, topic=str(time.monotonic()))
            self._state = status.state
        for note in status.notes:
            self.say(note)
        self.say(status.rate_warning, topic="rate")


@contextlib.contextmanager
def _interruptions() -> Iterator[list[int]]:
    """The signals that ask it to stop are gathered, so that none cuts the finishing short."""
    heard: list[int] = []
    names = "SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"
    with contextlib.ExitStack() as stack:
        for name in names if threading.current_thread() is threading.main_thread() else ():
            code = getattr(signal, name, None)
            if code and not (name == "SIGHUP" and signal.getsignal(code) == signal.SIG_IGN):
                before = signal.signal(code, lambda code, _: heard.append(code))
                stack.callback(signal.signal, code, before)
        yield heard


def _declare(parser: Parser) -> None:
    declare(parser, OPTIONS)


def _run(arguments: Arguments) -> None:
    acquisition = Acquisition(
        arguments.source,
        arguments.rate,
        loop=arguments.loop,
        local_network=arguments.local_network,
        start=False,
    )
    teller = _Teller(acquisition)
    with _interruptions() as heard, acquisition:
        acquisition.record(arguments.out, arguments.seconds)
        acquisition.start()
        trouble = _wait(acquisition, teller, heard)
        path = acquisition.stop()
        teller.news()
    status = acquisition.status
    if status.lost_s:
        teller.say(f"Lost, and kept as gaps: {status.lost_s:.3f} s.")
    if status.garbled:
        teller.say(f"Garbled lines, kept as missing samples: {status.garbled}.")
    if trouble or status.write_error:
        raise WriteError(status.write_error or trouble)
    print(f"{path}: {acquisition.recorded_s:.3f} s")


def _wait(acquisition: Acquisition, teller: _Teller, heard: list[int]) -> str:
    """Until it is time to stop. Returns what went wrong, if that is why."""
    began = time.monotonic()
    while not heard and not acquisition.is_complete:
        teller.news()
        status = acquisition.status
        if acquisition.error and not acquisition.layout:
            raise acquisition.error
        if status.write_error or status.state == "failed":
            teller.say(status.write_error)
            return status.write_error or status.text
        if status.state == "ended":
            break
        if status.state == "connecting" and not acquisition.can_restart:
            if time.monotonic() - began > LONGEST_CONNECTING_S:
                raise EmgStudioError(status.text)
        time.sleep(0.02)
    return ""


COMMANDS.add(Command("record", 65, "Record from a live source, to EDF+ or BDF+.", _declare, _run))
