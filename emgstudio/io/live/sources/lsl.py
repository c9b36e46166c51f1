"""A stream of Lab Streaming Layer, which many amplifiers' own programs can send."""

import math
from typing import Any

import numpy as np

from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import KINDS
from emgstudio.io.live.lsl_library import library
from emgstudio.io.live.source import SOURCES, Chunk, LiveSource, Unreachable, Wishes, inputs_of
from emgstudio.io.recordings.source.reader import Signal
from emgstudio.io.storage import limits

SEARCH_S, ANSWER_S = 0.3, 2.0
BUFFER_S, MOST_PULLED = 30, 4096


def lsl_streams(local_network: bool = False, wait_s: float = 1.0) -> dict[str, str]:
    """What to call each stream of numbers, by its source text. Call it only when the user asks."""
    lsl = library(local_network)
    return {
        f"lsl:{info.name()}": tr(
            "{name} (channels: {count}, {rate:g} Hz)",
            name=info.name(),
            count=info.channel_count(),
            rate=info.nominal_srate(),
        )
        for info in sorted(lsl.resolve_streams(wait_s), key=lambda info: info.name())
        if info.channel_format() != lsl.cf_string
    }


def _signals(info: Any) -> list[Signal]:
    signals, node = [], info.desc().child("channels").child("channel")
    for _ in range(info.channel_count()):
        stated = (node.child_value("type") or info.type()).lower()
        kind = next((kind for kind in KINDS if kind == stated), None)
        name, unit = node.child_value("label"), node.child_value("unit")
        signal = Signal(name, np.empty(0), None, unit)
        # The stream's own type is only a hint: an EMG stream may carry an accelerometer.
        if node.child_value("type"):
            signal.kind = kind
        signal.description = stated
        signals.append(signal)
        node = node.next_sibling("channel")
    return signals


@SOURCES.add
class Stream(LiveSource):
    name, rank = "lsl", 30

    def __init__(self, address: str, wishes: Wishes) -> None:
        super().__init__(address, wishes)
        self._inlet: Any = None
        self._source_id = self._host = ""

    def open(self) -> None:
        lsl = library(self.wishes.local_network)
        found = self._found(lsl)
        if found.channel_format() == lsl.cf_string:
            raise SettingsError(
                tr('The stream "{name}" holds text, not a signal.', name=self.address)
            )
        limits.check("channels", found.channel_count())
        try:
            # It would mend a broken connection in silence, and a loss has to be said.
            self._inlet = lsl.StreamInlet(found, BUFFER_S, recover=False, as_numpy=True)
            info = self._inlet.info(ANSWER_S)
            self._inlet.open_stream(ANSWER_S)
        except RuntimeError:
            raise self._gone() from None
        inputs, factors = inputs_of(_signals(info))
        rate_hz = info.nominal_srate() if 0 < info.nominal_srate() < math.inf else None
        if self.inputs and (inputs, rate_hz) != (self.inputs, self.rate_hz):
            raise Unreachable(
                tr('The stream "{name}" now has other channels or another rate.', name=self.address)
            )
        self.inputs, self._factors, self.rate_hz = inputs, factors, rate_hz
        self._source_id, self._host = found.source_id(), found.hostname()

    def _found(self, lsl: Any) -> Any:
        found = [info for info in lsl.resolve_streams(SEARCH_S) if info.name() == self.address]
        if self.inputs:
            # Under the same name on another computer there may be another patient.
            same = [info for info in found if info.source_id() == self._source_id != ""]
            found = same or [info for info in found if info.hostname() == self._host]
        if len(found) > 1:
            kind = Unreachable if self.inputs else SettingsError
            raise kind(
                tr('Several streams are called "{name}". Stop the others.', name=self.address)
            )
        if not found:
            raise Unreachable(
                tr(
                    'No stream called "{name}" was found. Start it in the amplifier\'s program.',
                    name=self.address,
                )
            )
        return found[0]

    def _gone(self) -> Unreachable:
        return Unreachable(tr('The stream "{name}" has stopped.', name=self.address))

    def read(self) -> Chunk | None:
        try:
            samples, stamps_s = self._inlet.pull_chunk(0.0, MOST_PULLED)
        except RuntimeError:
            raise self._gone() from None
        if not len(stamps_s):
            return None
        return Chunk(samples * self._factors, stamps_s if np.isfinite(stamps_s).all() else None)

    def close(self) -> None:
        self._inlet = None
