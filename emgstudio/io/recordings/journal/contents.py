"""A journal read back: all but its samples at once, and those when they are asked for."""

import bisect
import json
import threading
from array import array
from dataclasses import replace
from typing import BinaryIO

import numpy as np

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import Event
from emgstudio.core.study.damage import PAUSE_LABEL
from emgstudio.core.tasks.interruptions import CUT_LABEL
from emgstudio.io.recordings.journal import frames
from emgstudio.io.recordings.journal.layout import Input, Layout, Mark
from emgstudio.io.recordings.journal.provenance import LATE_LABEL
from emgstudio.io.storage import limits


class Journal:
    layout: Layout

    def __init__(self, file: BinaryIO) -> None:
        self.size = 0
        self.measured_hz: float | None = None
        self.was_stopped = False
        self._file, self._lock = file, threading.Lock()
        self._starts, self._counts, self._places, self._widths = (array("q") for _ in range(4))
        self._marks: list[Mark] = []
        self._pauses: dict[int, int | None] = {}
        self._open_marks: dict[tuple[str, float], Mark] = {}
        self._held: list[tuple[int, int, int, int]] = []
        for kind, place, content in frames.frames_in(file):
            placed = self.size
            self._take(kind, place, content)
            if self.size > placed:  # what is still held is written again after this
                self._held.clear()
        for run in self._held:
            self._place(*run)
        if not self._starts:
            raise ReadError(tr("It holds no samples."))
        if not hasattr(self, "layout"):
            raise ReadError(tr("Its header is damaged or cut short."))
        limits.check("samples", self.size)
        limits.check("channels", len(self.layout.inputs))
        if self.layout.rate_from == "measured" and self.measured_hz:
            self.layout = replace(self.layout, rate_hz=self.measured_hz)
        if unended := [mark for mark in self._open_marks.values() if mark.duration_s]:
            end = max(mark.at_sample + mark.duration_s * self.layout.rate_hz for mark in unended)
            self._marks += [*unended, Mark(CUT_LABEL, min(round(end), self.size) - 1)]
        if self._held:
            first = self._held[0][0]
            self._marks.append(Mark(LATE_LABEL, first, (self.size - first) / self.layout.rate_hz))

    def _place(self, start: int, count: int, width: int, place: int) -> None:
        if not self._starts or start >= self._starts[-1] + self._counts[-1]:
            self._starts.append(start)
            self._counts.append(count)
            self._places.append(place + frames.SAMPLES_HEAD.size)
            self._widths.append(width)
            self.size = max(self.size, start + count)

    def _take(self, kind: bytes, place: int, content: bytes) -> None:
        if kind in (frames.SAMPLES, frames.HELD):
            start, count, width = frames.SAMPLES_HEAD.unpack_from(content)
            if kind == frames.SAMPLES:
                self._place(start, count, width, place)
            else:
                self._held.append((start, count, width, place))
        elif kind == frames.LAYOUT:
            fields = json.loads(content)
            inputs = tuple(Input(**one) for one in fields.pop("inputs"))
            self.layout = Layout(inputs, **fields)
        elif kind == frames.MARK:
            self._marks.append(mark := Mark(**json.loads(content)))
            self._open_marks.pop((mark.label, mark.at_sample), None)
        elif kind == frames.OPEN_MARK:
            mark = Mark(**json.loads(content))
            self._open_marks[mark.label, mark.at_sample] = mark
        elif kind == frames.PAUSE:
            fields = json.loads(content)
            self._pauses[fields["start"]] = fields["stop"]
        elif kind == frames.STATE:
            fields = json.loads(content)
            self.size = max(self.size, fields["size"])
            self.measured_hz, self.was_stopped = fields["measured_hz"], fields["stopped"]

    def events(self) -> list[Event]:
        """The marks and pauses, cut to the samples that were kept."""
        rate_hz, size = self.layout.rate_hz, self.size
        pauses = [
            Mark(PAUSE_LABEL, start, ((size if stop is None else stop) - start) / rate_hz)
            for start, stop in self._pauses.items()
            if stop != start
        ]
        return sorted(
            Event(
                mark.at_sample / rate_hz,
                mark.label,
                min(mark.duration_s, (size - mark.at_sample) / rate_hz),
                mark.source,
            )
            for mark in self._marks + pauses
            if 0 <= mark.at_sample < size
        )

    def read(self, start: int, stop: int, channel: int | None = None) -> np.ndarray:
        """A row for each channel, or for one. What was not written is missing."""
        rows = len(self.layout.inputs) if channel is None else 1
        values = np.full((rows, stop - start), np.nan)
        first = max(0, bisect.bisect_right(self._starts, start) - 1)
        for number in range(first, bisect.bisect_left(self._starts, stop)):
            at, count, width = self._starts[number], self._counts[number], self._widths[number]
            low, high = max(start, at), min(stop, at + count)
            if low < high:
                with self._lock:
                    self._file.seek(self._places[number] + (channel or 0) * count * width)
                    data = self._file.read(rows * count * width)
                held = np.frombuffer(data, f"<f{width}").reshape(rows, count)
                values[:, low - start : high - start] = held[:, low - at : high - at]
        return values
