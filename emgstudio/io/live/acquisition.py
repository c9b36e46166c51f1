"""A live source that can be recorded: what goes from it to the recorder, and when."""

import math
import os
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numpy as np

from emgstudio.core.foundation.errors import SettingsError, WriteError
from emgstudio.core.foundation.progress import Progress, no_progress
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.exercise_events import is_of_exercise
from emgstudio.core.signal.recording import Event
from emgstudio.io.live.reception import Reception, Status
from emgstudio.io.live.recorder import Recorder
from emgstudio.io.live.source import Wishes
from emgstudio.io.live.timing import GapFinder
from emgstudio.io.recordings.journal.layout import Mark
from emgstudio.io.recordings.journal.provenance import rate_measured


class Acquisition(Reception):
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
        super().__init__(source_text, Wishes(rate_hz, loop, local_network), on_change)
        self.recording_from: int | None = None
        """The index of the first sample of the recording, or of the last one made."""
        self._recorder: Recorder | None = None
        self._stopped: Recorder | None = None
        self._seconds: float | None = None
        self._marked, self._is_exercise = 0, False
        if start:
            self.start()

    @property
    def status(self) -> Status:
        with self._lock:
            status, layout, recorder = super().status, self.layout, self._recorder or self._stopped
            notes = list(status.notes)
            if layout and layout.rate_from == "measured":
                if recorder and recorder is self._stopped:
                    notes.append(rate_measured(self._rate_in(recorder)))
                elif not self._is_rough:
                    notes.append(rate_measured(layout.rate_hz))
            notes += recorder.notes if recorder else ()
            return replace(
                status, notes=tuple(notes), write_error=recorder.error if recorder else ""
            )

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
                self._marked = at_sample = max(self._index_now() - 1, self.recording_from or 0)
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
            end = self._index_due() if self._state == "lost" else self._marked + 1
            # Only the file is made up to there: what is merely delayed may still come.
            self._keep(self._missing(end - self.position))
            recorder, self._stopped, self._recorder = self._recorder, self._recorder, None
        recorder.stop(progress)
        return recorder.path

    def close(self) -> None:
        """A recording that was not stopped is kept, and is finished when it is opened."""
        super().close()
        with self._lock:
            recorder, self._recorder = self._recorder, None
        if recorder:
            recorder.close()

    def _keep_held(self, gaps: GapFinder) -> None:
        if self._recorder and self.layout:
            self._recorder.hold(self.layout, gaps.held if self._room() > 0 else ())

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
