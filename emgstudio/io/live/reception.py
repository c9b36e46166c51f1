"""A source read on a thread of its own: its samples, each in its place, and its state."""

import contextlib
import logging
import math
import threading
import time
import weakref
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal, Self

import numpy as np

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.text import tr
from emgstudio.io.live.source import POLL_S, Chunk, Unreachable, Wishes, source_of
from emgstudio.io.live.taps import Block, Tap
from emgstudio.io.live.timing import ROUGH_S, GapFinder, Piece
from emgstudio.io.recordings.assembly import LARGEST_VALUE
from emgstudio.io.recordings.journal.layout import Layout, Mark
from emgstudio.io.recordings.journal.provenance import rate_contradicted
from emgstudio.io.recordings.source.answers import Answers

State = Literal["connecting", "measuring", "running", "lost", "ended", "failed"]
SILENT_S, GIVEN_UP_S, RETRY_S = 1.0, 5.0, 0.25
"""A silence that is told of, one after which the source is opened afresh, and the wait for that."""
GAP_LAG_S = 0.5
"""Lost time is passed on this late, to leave room for the first samples that come back."""


@dataclass(frozen=True)
class Status:
    state: State
    text: str
    """A sentence for people."""
    measured_hz: float | None = None
    garbled: int = 0
    """Lines that could not be read."""
    lost_s: float = 0.0
    notes: tuple[str, ...] = ()
    """What was measured, assumed or left out; after `stop`, also how the file was written."""
    rate_warning: str = ""
    write_error: str = ""
    """Why the recording is not reaching the disk, or after `stop` why it is not finished."""


def _measurable(samples: np.ndarray) -> np.ndarray:
    return np.where(np.abs(samples) < LARGEST_VALUE, samples, np.nan)


class Reception:
    """It hands its blocks to taps. `Acquisition` is the one to use, which also records them."""

    def __init__(
        self,
        source_text: str,
        wishes: Wishes,
        on_change: Callable[[], None] | None,
    ) -> None:
        Answers(wishes.rate_hz)  # which refuses a rate that cannot be
        self.source_text, self.on_change = source_text, on_change
        self.layout: Layout | None = None
        """Known before the first block. A measured rate stays as it was first measured."""
        self.position = 0
        """The index of the next sample."""
        self.error: EmgStudioError | None = None
        self._source = source_of(source_text, wishes)
        self._gaps: GapFinder | None = None
        self._state: State = "connecting"
        self._text = tr("Connecting to {source}…", source=self._source.address)
        self._taps: weakref.WeakSet[Tap] = weakref.WeakSet()
        self._early: list[tuple[int, Piece]] = []  # from while the rate is measured
        self._lost = 0
        self._latest = time.perf_counter(), 0  # the last samples' arrival, and the index after them
        self._is_broken_off = self._rewinds = self._is_rough = self._stands_still = False
        self._lock, self._closing = threading.RLock(), threading.Event()
        self._thread = threading.Thread(target=self._run, name="acquisition", daemon=True)

    def start(self) -> None:
        self._thread.start()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @property
    def status(self) -> Status:
        with self._lock:
            layout, measured_hz, warning = self.layout, self._measured_hz(), ""
            if layout and measured_hz and not self._is_rough:
                warning = rate_contradicted(layout.rate_hz, measured_hz)
            return Status(
                self._state,
                self._text,
                measured_hz,
                self._source.garbled,
                self._lost / layout.rate_hz if layout else 0.0,
                tuple(self._source.notes),
                warning,
            )

    @property
    def is_recording(self) -> bool:
        return False

    @property
    def can_restart(self) -> bool:
        return self._source.keeps_time

    @property
    def unused(self) -> frozenset[str]:
        return self._source.unused

    def tap(self) -> Tap:
        """It gets every block from now on, paused or not, for as long as it is referred to."""
        with self._lock:
            self._taps.add(tap := Tap())
        return tap

    def restart(self) -> None:
        """Play a replay from its beginning with the next sample. The indices go on counting."""
        with self._lock:
            self._rewinds = self.can_restart

    def stand_in(self, samples: Callable[[int], np.ndarray]) -> None:
        """A replay takes its samples from there from now on, as a demo does that follows cues."""
        self._source.stand_in = samples

    def close(self) -> None:
        self._closing.set()
        if self._thread.is_alive() and self._thread is not threading.current_thread():
            self._thread.join(2.0)  # a long file that is still being opened need not be waited for
        with self._lock:
            self.on_change = None
            self._release(at_once=True)

    def _keep(self, samples: np.ndarray, marks: tuple[Mark, ...] = ()) -> None:
        """Called under the lock with each block, before the taps get it."""

    def _keep_held(self, gaps: GapFinder) -> None:
        """Called under the lock whenever the samples that have no place yet may have changed."""

    def _index_now(self) -> int:
        """That of the next sample. While samples are lost or held back, the time goes on."""
        is_late = time.perf_counter() - self._latest[0] > 0.1 and self._gaps is not None
        return self._index_due() if is_late else self.position

    def _index_due(self) -> int:
        return self._index_at(time.perf_counter())

    def _play_on(self) -> None:
        if self._stands_still:
            self._source.play_on()
            self._stands_still = False

    def _run(self) -> None:
        try:
            while not self._closing.is_set():
                try:
                    self._source.open()
                    self._follow()
                except Unreachable as error:
                    self._break_off(str(error))
                finally:
                    self._source.close()
                self._closing.wait(RETRY_S)
        except Exception as error:  # whatever it is, what was recorded can still be stopped
            if not isinstance(error, EmgStudioError):
                logging.getLogger(__name__).exception("The source failed")
                error = EmgStudioError(tr("The source failed ({detail}).", detail=repr(error)))
            self.error = error
            self._set("failed", str(error))

    def _follow(self) -> None:
        source, heard = self._source, time.perf_counter()
        while not self._closing.wait(POLL_S):
            if source.keeps_time:
                with self._lock:  # so that a restart and a recording begin at the same sample
                    arrived = self._play()
                if source.has_ended:
                    self._set("ended", tr("The replay has ended."))
            else:
                chunk, now = source.read(), time.perf_counter()
                if chunk:  # a source that sends long bunches is silent between them
                    bunch_s = len(chunk.samples) / self.layout.rate_hz if self.layout else 0.0
                    heard = now + min(bunch_s, SILENT_S)
                arrived = self._place(chunk, now)
                self._mind_silence(now - heard)
            if arrived:
                self._tell()

    def _play(self) -> bool:
        if self._rewinds:
            self._source.rewind()
            self._rewinds = False
        if chunk := None if self._stands_still else self._source.read():
            self._pass_on(
                0, Piece(_measurable(chunk.samples), time.perf_counter(), marks=chunk.marks)
            )
        return chunk is not None

    def _place(self, chunk: Chunk | None, now: float) -> bool:
        with self._lock:
            before = self.position, self._state
            if chunk:
                self._gaps = self._gaps or GapFinder(self._stated_hz())
                self._gaps.add(_measurable(chunk.samples), chunk.stamps_s, now)
            self._release()
            if self._is_broken_off:
                self._lose(self._index_at(now - GAP_LAG_S) - self.position)
            return before != (self.position, self._state)

    def _mind_silence(self, silent_s: float) -> None:
        if self.layout and silent_s > GIVEN_UP_S:
            raise Unreachable(self._source.why_silent())
        if self._state == "running" and silent_s > SILENT_S:
            self._set("lost", self._retrying(self._source.why_silent()))
        elif not self.layout and silent_s > 3 * SILENT_S:  # a board takes a while to start
            self._set("connecting", self._source.why_silent())

    def _break_off(self, cause: str) -> None:
        with self._lock:
            self._release(at_once=True)
            if self.layout and self._gaps:
                self._gaps.interrupt()
                self._is_broken_off = True
                self._lose(self._index_at(time.perf_counter() - GAP_LAG_S) - self.position)
                self._state, self._text = "lost", self._retrying(cause)
            else:
                self._gaps, self._early, self._state, self._text = None, [], "connecting", cause
        self._tell()

    def _retrying(self, cause: str) -> str:
        return tr("The signal is lost. {cause} Trying again…", cause=cause)

    def _release(self, at_once: bool = False) -> None:
        for lost, piece in self._gaps.ready(time.perf_counter(), at_once) if self._gaps else ():
            if self._is_broken_off:
                lost = self._index_at(piece.arrived) - len(piece.samples) - self.position
                self._is_broken_off = False
            elif lost and self._gaps and not self._gaps.pace_hz:
                self._early, lost = [], 0  # the gap has no known length, so all begins after it
            self._pass_on(lost, piece)
        if self._gaps:
            self._keep_held(self._gaps)

    def _pass_on(self, lost: int, piece: Piece) -> None:
        self._early.append((lost, piece))
        self.layout = self.layout or self._first_layout()
        if not self.layout:
            self._state, self._text = "measuring", tr("Measuring the rate…")
            return
        for lost, piece in self._early:
            self._lose(lost)
            self._send(piece.samples, piece.arrived, piece.marks)
            self._latest = piece.arrived, self.position
        self._early.clear()
        if self._state not in ("running", "failed"):
            self._state = "running"
            self._text = tr("Receiving from {source}.", source=self._source.address)

    def _stated_hz(self) -> float | None:
        source = self._source
        return source.rate_hz if source.keeps_time else source.wishes.rate_hz or source.rate_hz

    def _measured_hz(self) -> float | None:
        return self._gaps.measured_hz() if self._gaps else None

    def _first_layout(self) -> Layout | None:
        source, stated_hz = self._source, self._stated_hz()
        if not (rate_hz := stated_hz or self._measured_hz()):
            # A recording cannot wait to be saved, and its file gets the rate as finally measured.
            gaps = self._gaps if self.is_recording else None
            if not (rough_hz := gaps and gaps.meter.rate_hz(ROUGH_S)):
                return None
            rate_hz, self._is_rough = float(f"{rough_hz:.4g}"), True
        own_hz, given_hz = source.rate_hz, source.wishes.rate_hz
        if own_hz and given_hz and not math.isclose(own_hz, given_hz, rel_tol=1e-4):
            text = tr(
                "The source states {own:g} Hz and you gave {given:g} Hz. {used:g} Hz is used.",
                own=own_hz,
                given=given_hz,
                used=rate_hz,
            )
            source.notes.append(text)
        origin = source.rate_from if rate_hz == own_hz else "given" if stated_hz else "measured"
        return Layout(source.inputs, rate_hz, origin, source.simulated)

    def _index_at(self, moment: float) -> int:
        """How far the samples would have come by then, had none been lost."""
        (arrived, index), pace_hz = self._latest, self._gaps.pace_hz if self._gaps else None
        return index + round((moment - arrived) * (pace_hz or 0)) if self.layout else 0

    def _missing(self, count: int) -> np.ndarray:
        """They take no memory, however many."""
        return np.broadcast_to(np.nan, (max(0, count), len(self._source.inputs)))

    def _lose(self, count: int) -> None:
        most = math.ceil(self.layout.rate_hz) if self.layout else 1
        for done in range(0, count, most):
            self._send(self._missing(min(most, count - done)), time.perf_counter())
        self._lost += max(0, count)

    def _send(self, samples: np.ndarray, arrived: float, marks: tuple[Mark, ...] = ()) -> None:
        assert self.layout
        samples.flags.writeable = False
        self._keep(samples, marks)
        marks = tuple(replace(mark, at_sample=mark.at_sample + self.position) for mark in marks)
        block = Block(self.position, samples, arrived, marks)
        self.position = block.stop
        for tap in self._taps:
            tap.put(block, self.layout.rate_hz)

    def _set(self, state: State, text: str) -> None:
        with self._lock:
            is_new = (state, text) != (self._state, self._text) and not self._rewinds
            if is_new or state == "failed":
                self._state, self._text = state, text
        if is_new or state == "failed":
            self._tell()

    def _tell(self) -> None:
        # A listener that has gone, as a closed window has, must not end the recording.
        with contextlib.suppress(Exception):
            if on_change := self.on_change:
                on_change()
