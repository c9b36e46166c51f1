"""A recording or a simulation, played at its own pace."""

import time
from pathlib import Path

import numpy as np

from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import Channel
from emgstudio.core.simulation.demos import DEMOS
from emgstudio.io.live.source import SOURCES, Chunk, LiveSource
from emgstudio.io.recordings.journal.layout import Input, Mark
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.reviews.finding import SIMULATION
from emgstudio.io.reviews.opening import Request, open_reviewed

READ_AHEAD_S = 2.0


@SOURCES.add
class Replay(LiveSource):
    name, rank, keeps_time = "replay", 10, True

    def open(self) -> None:
        path, given_hz = self.address, self.wishes.rate_hz
        if path.partition("?")[0] in DEMOS and not Path(path).exists():
            path = SIMULATION + path
        answers = Answers(given_hz) if given_hz else None
        opened = open_reviewed(Request(path, default_answers=answers, read_only=True))
        recording, state = opened.study.recording, opened.review.state
        setups = {track.key: track.setup for track in state.tracks}
        muscles = [c for c in recording.channels if c.kind == "emg"] or recording.channels
        self.rate_hz = self._own_hz = rate_hz = max(channel.rate_hz for channel in muscles)
        # Repeating its values does a slow trigger or angle no harm, but would change a spectrum.
        self._channels = [
            c
            for c in recording.channels
            if c.rate_hz == rate_hz or (c.rate_hz < rate_hz and c.kind in ("trigger", "other"))
        ]
        self.inputs = tuple(
            Input(c.name, c.unit, setup.kind, setup.muscle, setup.side)
            for c in self._channels
            for setup in [setups.get(c.name, c)]
        )
        # A blank one stays in view, for the check to tell of.
        hidden = (c for c in self._channels if c.name in setups and setups[c.name].hidden)
        self.unused = frozenset(c.name for c in hidden if not c.is_blank)
        self.rate_from, self.simulated = recording.rate_from or "header", recording.simulated
        self.notes = list(recording.assumptions)
        if left := [c.name for c in recording.channels if c not in self._channels]:
            text = tr("Left out, as they have another rate: {names}.", names=", ".join(left[:6]))
            self.notes.append(text)
        self._size = max(c.size for c in self._channels if c.rate_hz == rate_hz)
        self._marks = [
            Mark(e.label, min(round(e.time_s * rate_hz, 4), self._size - 1), e.duration_s, e.source)
            for e in sorted(opened.now.events)
        ]
        self._places = np.array([mark.at_sample for mark in self._marks])
        self._ahead, self._ahead_from = np.empty((0, len(self.inputs))), 0
        self.rewind()

    def rewind(self) -> None:
        self._began, self._sent, self.has_ended = time.perf_counter(), 0, False

    def play_on(self) -> None:
        self._began = time.perf_counter() - self._sent / self._own_hz

    def read(self) -> Chunk | None:
        due = int((time.perf_counter() - self._began) * self._own_hz) - self._sent
        if due <= 0 or self.has_ended:
            return None
        if self.stand_in:
            self._sent += due
            return Chunk(self.stand_in(due))
        start = self._sent % self._size
        if not 0 <= start - self._ahead_from < len(self._ahead):
            stop = min(self._size, start + max(1, round(READ_AHEAD_S * self._own_hz)))
            self._ahead = np.column_stack([self._part(c, start, stop) for c in self._channels])
            self._ahead_from = start
        samples = self._ahead[start - self._ahead_from :][:due]
        first, last = np.searchsorted(self._places, [start, start + len(samples)])
        marks = tuple(
            Mark(m.label, m.at_sample - start, m.duration_s, m.source)
            for m in self._marks[first:last]
        )
        self._sent += len(samples)
        self.has_ended = self._sent >= self._size and not self.wishes.loop
        return Chunk(samples.copy(), marks=marks)

    def _part(self, channel: Channel, start: int, stop: int) -> np.ndarray:
        places = (np.arange(start, stop) * (channel.rate_hz / self._own_hz) + 1e-6).astype(int)
        part = np.append(channel.part(places[0], places[-1] + 1), np.nan)
        return part[np.minimum(places - places[0], len(part) - 1)]
