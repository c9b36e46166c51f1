"""A source read on a thread of its own, for a window or a command to show and record."""

import contextlib
import logging
import math
import os
import threading
import time
import weakref
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

import numpy as np

from emgstudio.core.foundation.errors import EmgStudioError, SettingsError, WriteError
from emgstudio.core.foundation.progress import Progress, no_progress
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.exercise_events import is_of_exercise
from emgstudio.core.signal.recording import Event
from emgstudio.io.live.recorder import Recorder
from emgstudio.io.live.source import POLL_S, Chunk, Unreachable, Wishes, source_of
from emgstudio.io.live.taps import Block, Tap
from emgstudio.io.live.timing import ROUGH_S, GapFinder, Piece
from emgstudio.io.recordings.assembly import LARGEST_VALUE
from emgstudio.io.recordings.journal.layout import Layout, Mark
from emgstudio.io.recordings.journal.provenance import rate_contradicted, rate_measured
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


class Acquisition:
    """It starts at once, unless `start` is false. Raises `SettingsError` for a wrong source text.

    `on_change` is called from other threads, when a block arrives and when the status changes.
    """

    def __init__(
        self,
        source_text: str,
        rate_hz: float | None = None,
        *,
        loop: bool = False,
        local_network: bool = False,
        on_change: Callable[[], None] | None = None,
        start: bool = True,
    ) -> None:
        Answers(rate_hz)  # which refuses a rate that cannot be
        self.source_text, self.on_change = source_text, on_change
        self.layout: Layout | None = None
        """Known before the first block. A measured rate stays as it was first measured."""
        self.position = 0
        """The index of the next sample."""
        self.recording_from: int | None = None
        """The index of the first sample of the recording, or of the last one made."""
        self.error: EmgStudioError | None = None
        self._source = source_of(source_text, Wishes(rate_hz, loop, local_network))
        self._gaps: GapFinder | None = None
        self._state: State = "connecting"
        self._text = tr("Connecting to {source}…", source=self._source.address)
        self._taps: weakref.WeakSet[Tap] = weakref.WeakSet()
        self._recorder: Recorder | None = None
        self._stopped: Recorder | None = None
        self._seconds: float | None = None
        self._early: list[tuple[int, Piece]] = []  # from while the rate is measured
        self._lost = 0
        self._latest = time.perf_counter(), 0  # the last samples' arrival, and the index after them
        self._is_broken_off = self._rewinds = self._is_rough = self._stands_still = False
        self._marked, self._is_exercise = 0, False
        self._lock, self._closing = threading.RLock(), threading.Event()
        self._thread = threading.Thread(target=self._run, name="acquisition", daemon=True)
        if start:
            self.start()

    def start(self) -> None:
        self._thread.start()

    def __enter__(self) -> "Acquisition":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @property
    def status(self) -> Status:
        with self._lock:
            layout, recorder = self.layout, self._recorder or self._stopped
            measured_hz, notes, warning = self._measured_hz(), list(self._source.notes), ""
            if layout and layout.rate_from == "measured":
                if recorder and recorder is self._stopped:
                    notes.append(rate_measured(self._rate_in(recorder)))
                elif not self._is_rough:
                    notes.append(rate_measured(layout.rate_hz))
            if layout and measured_hz and not self._is_rough:
                warning = rate_contradicted(layout.rate_hz, measured_hz)
            return Status(
                self._state,
                self._text,
                measured_hz,
                self._source.garbled,
                self._lost / layout.rate_hz if layout else 0.0,
                (*notes, *(recorder.notes if recorder else ())),
                warning,
                recorder.error if recorder else "",
            )

    @property
    def can_restart(self) -> bool:
        return self._source.keeps_time

    @property
    def is_recording(self) -> bool:
        return self._recorder is not None

    @property
    def is_paused(self) -> bool:
        return bool((recorder := self._recorder) and (recorder.is_paused or self._stands_still))

    @property
    def recorded_s(self) -> float:
        """With its pauses and gaps."""
        recorder = self._recorder or self._stopped
        return recorder.size / self._rate_in(recorder) if recorder and self.layout else 0.0

    @property
    def is_complete(self) -> bool:
        """Whether the recording has the seconds that were asked for."""
        with self._lock:
            return self._recorder is not None and self._room() <= 0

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

    def record(
        self,
        path: str | os.PathLike[str],
        seconds: float | None = None,
        restart: bool = False,
        is_exercise: bool = False,
    ) -> None:
        """From the next sample, to a new .edf or .bdf. Raises `WriteError`.

        If it `is_exercise`, a replay's own exercise is left out, or it might be summarised instead.
        """
        if seconds is not None and not 0 < seconds < math.inf:
            raise SettingsError(tr("The length must be a number of seconds above zero."))
        if self._recorder:
            raise WriteError(tr("A recording is already running."))
        recorder = Recorder(Path(path), self._tell)
        with self._lock:
            self._recorder, self._seconds, self.recording_from = recorder, seconds, self.position
            self._is_exercise = is_exercise
            if restart:
                self.restart()

    def pause(self, hold_replay: bool = False) -> None:
        """The time stays a gap. A replay that is held waits instead, and so leaves none."""
        with self._lock:
            if self._recorder and hold_replay and self.can_restart:
                self._stands_still = True
            elif self._recorder:
                self._recorder.set_paused(True)

    def resume(self) -> None:
        with self._lock:
            self._play_on()
            if self._recorder:
                self._recorder.set_paused(False)

    def mark(
        self,
        label: str,
        at_sample: int | None = None,
        duration_s: float = 0.0,
        is_open: bool = False,
    ) -> int:
        """At the latest sample, or at an index counted as the blocks' are. Returns the index.

        One that `is_open` stands until it is marked again, with the same label and index.
        Marking it open with no duration takes it back.
        """
        with self._lock:
            if at_sample is None:
                # While samples are lost or held back, the time goes on.
                is_late = time.perf_counter() - self._latest[0] > 0.1 and self._gaps is not None
                at_sample = self._index_at(time.perf_counter()) if is_late else self.position
                self._marked = at_sample = max(at_sample - 1, self.recording_from or 0)
            if self._recorder and self.recording_from is not None:
                length_s = float(duration_s) if duration_s > 0 else 0.0
                mark = Mark(label, int(at_sample) - self.recording_from, length_s)
                self._recorder.mark(mark, is_open)
        return at_sample

    def stop(self, progress: Progress = no_progress) -> Path:
        """Finish the file, from any thread; the source goes on. The path that it returns opens.

        Raises `WriteError` if nothing was recorded. See also `Status.write_error` and `notes`.
        """
        with self._lock:
            if self._recorder is None:
                raise WriteError(tr("No recording is running."))
            self._play_on()
            self._release(at_once=True)
            end = self._index_at(time.perf_counter()) if self._state == "lost" else self._marked + 1
            # Only the file is made up to there: what is merely delayed may still come.
            self._keep(self._missing(end - self.position))
            recorder, self._stopped, self._recorder = self._recorder, self._recorder, None
        recorder.stop(progress)
        return recorder.path

    def close(self) -> None:
        """A recording that was not stopped is kept, and is finished when it is opened."""
        self._closing.set()
        if self._thread.is_alive() and self._thread is not threading.current_thread():
            self._thread.join(2.0)  # a long file that is still being opened need not be waited for
        with self._lock:
            self.on_change = None
            self._release(at_once=True)
            recorder, self._recorder = self._recorder, None
        if recorder:
            recorder.close()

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
        if self._recorder and self.layout and self._gaps:
            self._recorder.hold(self.layout, self._gaps.held if self._room() > 0 else ())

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
            rough_hz = self._gaps.meter.rate_hz(ROUGH_S) if self._gaps and self._recorder else None
            if not rough_hz:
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

    def _keep(self, samples: np.ndarray, marks: tuple[Mark, ...] = ()) -> None:
        if not (recorder := self._recorder) or not self.layout or self._room() <= 0:
            return
        # A trigger channel's events are found again when the file is opened.
        triggers = [one.name for one in self.layout.inputs if marks and one.kind == "trigger"]
        for mark in marks:
            is_rival = self._is_exercise and is_of_exercise(Event(0, mark.label))
            if not (mark.source in triggers or is_rival or recorder.is_paused):
                recorder.mark(replace(mark, at_sample=mark.at_sample + recorder.size))
        recorder.measured_hz = self._measured_hz()
        recorder.add(self.layout, samples[: int(max(0, min(self._room(), len(samples))))])

    def _rate_in(self, recorder: Recorder) -> float:
        """That of its file."""
        assert self.layout
        is_measured = self.layout.rate_from == "measured"
        return recorder.measured_hz if is_measured and recorder.measured_hz else self.layout.rate_hz

    def _room(self) -> float:
        if not (self._seconds and self.layout and self._recorder):
            return math.inf
        return max(1, round(self._seconds * self._rate_in(self._recorder))) - self._recorder.size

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
