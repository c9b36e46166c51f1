"""Appending to a journal under the recording's own name, on a thread that may wait for the disk."""

import contextlib
import os
import threading
from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import asdict, replace
from pathlib import Path

import numpy as np

from emgstudio.core.foundation.errors import EmgStudioError, WriteError
from emgstudio.core.foundation.progress import Progress
from emgstudio.core.foundation.text import tr
from emgstudio.io.recordings import recovery
from emgstudio.io.recordings.journal import frames
from emgstudio.io.recordings.journal.layout import Layout, Mark
from emgstudio.io.storage.atomic import cannot_write
from emgstudio.io.storage.file_names import check_name, reachable

SYNC_S = 0.2
MOST_WAITING_BYTES = 1 << 25
"""What is kept for a disk that may get room again. Beyond it, the time becomes a gap."""
OPEN_MARK_S = 0.25
"""How often an event that is under way is to be marked, for the case of a kill."""
LARGEST_FRAME_VALUES = 1 << 20
LONGEST_LABEL = 200


class Recorder:
    """Samples are counted from the first that it is given."""

    def __init__(self, path: Path, on_trouble: Callable[[], None] = lambda: None) -> None:
        if path.suffix.lower() not in recovery.BITS:
            raise WriteError(tr("A recording is written as .edf or .bdf."))
        check_name(path)
        self.path, self._place, self._on_trouble = path, reachable(path.absolute()), on_trouble
        self.size = 0
        self.measured_hz: float | None = None
        self.error = ""
        """Why the last writing failed, if it did."""
        self.notes: list[str] = []
        self._has_samples = False
        self._paused_at: int | None = None
        self._layout: Layout | None = None
        self._blocks: deque[tuple[int, np.ndarray]] = deque()
        self._others: deque[bytes] = deque()
        self._waiting = bytearray(frames.OPENING)
        self._written, self._stated = 0, 0
        self._has_layout = False
        self._held: tuple[int, Sequence[np.ndarray]] = 0, ()
        self._held_written = 0, 0  # the sample that they follow on from, and how many pieces
        self._create()
        self._ending = threading.Event()
        self._thread = threading.Thread(target=self._keep_saving, name="journal", daemon=True)
        self._thread.start()

    def _create(self) -> None:
        """Taking the name and seeing that it is free are one step, so a race has one winner."""
        try:
            self._file = self._place.open("xb+", buffering=0)
        except FileExistsError:
            text = tr("{path} already exists. Choose another name.", path=self.path)
            raise WriteError(text) from None
        except OSError as error:
            raise cannot_write(self.path, error) from error
        with contextlib.suppress(OSError):  # where there are no locks, nobody else gets one either
            frames.lock(self._file)
        try:
            self._append()
        except OSError as error:
            self._discard()
            raise cannot_write(self.path, error) from error
        with contextlib.suppress(OSError):  # so that the name outlasts a power cut too
            folder = os.open(self._place.parent, os.O_RDONLY)
            try:
                os.fsync(folder)
            finally:
                os.close(folder)

    @property
    def is_paused(self) -> bool:
        return self._paused_at is not None

    def add(self, layout: Layout, samples: np.ndarray) -> None:
        if self._layout is None:
            self._layout = layout
        if not self.is_paused and not np.isnan(samples).all():
            self._blocks.append((self.size, samples))
            self._has_samples = True
        self.size += len(samples)

    def hold(self, layout: Layout, pieces: Sequence[np.ndarray]) -> None:
        """All that has arrived but cannot be added yet, as a gap may lie before it.

        It is saved for the case of a kill. Say so again once any of it has been added.
        """
        self._layout = self._layout or layout
        self._held = self.size, () if self.is_paused else pieces

    def mark(self, mark: Mark, is_open: bool = False) -> None:
        """One that `is_open` is still growing, and gives way to the next of its label and start.

        An open one of no length only takes back the one before.
        """
        mark = replace(mark, label=mark.label[:LONGEST_LABEL])
        self._others.append(
            frames.text_frame(frames.OPEN_MARK if is_open else frames.MARK, asdict(mark))
        )

    def set_paused(self, paused: bool) -> None:
        if paused != self.is_paused:
            start, stop = (self.size, None) if paused else (self._paused_at, self.size)
            self._others.append(frames.text_frame(frames.PAUSE, {"start": start, "stop": stop}))
            self._paused_at = self.size if paused else None

    def stop(self, progress: Progress) -> None:
        """If the finished file cannot be made, the journal stays, and `error` says why."""
        try:
            self._end()
            if not self._has_samples:
                self._discard()
                raise WriteError(tr("No samples arrived, so nothing was recorded."))
            if not recovery.is_at(self._file, self._place):
                raise WriteError(self._moved())
            try:
                doubled = recovery.finish(self._file, self._place, progress)
            except WriteError as error:
                kept = tr("What was saved is kept, and opens in EMG Studio under that name.")
                self.error = f"{error} {kept}"
                return
            except EmgStudioError as error:  # not one sample reached the disk
                self._discard()
                raise WriteError(self.error or str(error)) from None
            if doubled:
                self.notes.append(self._too_few_bits(doubled))
        finally:
            with contextlib.suppress(OSError):
                self._file.close()

    def close(self) -> None:
        """Leave the journal, to be finished when it is opened."""
        self._end()
        if not self._has_samples:
            self._discard()
        self._file.close()

    def _too_few_bits(self, names: list[str]) -> str:
        text = tr(
            "{bits} bits are too few for {names}, so what they round off is kept in further "
            'signals called "Remainder". EMG Studio adds them back; other programs show them '
            "apart.",
            bits=recovery.BITS[self.path.suffix.lower()],
            names=", ".join(names[:6]) + "…" * (len(names) > 6),
        )
        is_edf = self.path.suffix.lower() == ".edf"
        return f"{text} {tr('A name that ends in .bdf gives 24 bits.')}" if is_edf else text

    def _moved(self) -> str:
        return tr("{path} was moved or deleted during the recording.", path=self.path)

    def _discard(self) -> None:
        is_ours = recovery.is_at(self._file, self._place)
        self._file.close()
        if is_ours:
            with contextlib.suppress(OSError):
                self._place.unlink()

    def _end(self) -> None:
        self._ending.set()
        self._thread.join()

    def _keep_saving(self) -> None:
        is_last = False
        while not is_last:
            is_last, before = self._ending.wait(SYNC_S), self.error
            self._gather(is_last)
            try:
                self._append()
                self.error = "" if recovery.is_at(self._file, self._place) else self._moved()
            except OSError as error:
                self.error = str(cannot_write(self.path, error))
            if self.error != before:
                self._on_trouble()

    def _gather(self, is_last: bool) -> None:
        # Never ahead of what is said to be held, since placing a sample voids that in the journal.
        (held_at, held), waiting = self._held, self._waiting
        size = held_at if held else self.size
        if self._layout and not self._has_layout and (size or held):
            self._has_layout = True
            # Twice, since nothing else can be read without it.
            waiting += 2 * frames.text_frame(frames.LAYOUT, asdict(self._layout))
        while self._others:
            waiting += self._others.popleft()
        while self._blocks and self._blocks[0][0] < size:
            start, run, count = self._blocks[0][0], [], 0
            while self._blocks and self._blocks[0][0] == start + count < size:
                run.append(self._blocks.popleft()[1])
                count += len(run[-1])
            self._gather_samples(frames.SAMPLES, start, run)
        if size != self._stated or is_last:
            state = {"size": size, "measured_hz": self.measured_hz, "stopped": is_last}
            waiting += frames.text_frame(frames.STATE, state)
            self._stated = size
        done = self._held_written[1] if self._held_written[0] == size else 0
        if len(held) > done:
            self._gather_samples(frames.HELD, size + sum(map(len, held[:done])), held[done:])
            self._held_written = size, len(held)

    def _gather_samples(self, kind: bytes, start: int, run: Sequence[np.ndarray]) -> None:
        samples = np.concatenate(run)
        rows = max(1, LARGEST_FRAME_VALUES // samples.shape[1])
        for at in range(0, len(samples), rows):
            if len(self._waiting) < MOST_WAITING_BYTES:
                self._waiting += frames.samples_frame(start + at, samples[at : at + rows], kind)

    def _append(self) -> None:
        """A write that a full disk cuts short goes on from where it was."""
        if self._waiting:
            self._file.seek(self._written)
            try:
                while self._waiting:
                    count = self._file.write(self._waiting)
                    self._written += count
                    del self._waiting[:count]
            finally:
                os.fsync(self._file.fileno())
