"""Work off the UI thread, with progress, cancelling, and no stale results."""

import contextlib
import inspect
import os
import sys
import threading
import time
from collections.abc import Callable, Hashable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal
from shiboken6 import isValid

from emgstudio.core.foundation.errors import Cancelled, EmgStudioError
from emgstudio.core.foundation.progress import Progress
from emgstudio.core.foundation.text import tr

Work = Callable[[Progress], Any]
LONGEST_WAIT_S = 0.25
SPARED_S = 1.0
_not_painting = threading.Event()
_not_painting.set()
_painted_at = 0.0


@contextlib.contextmanager
def right_of_way() -> Iterator[None]:
    """Meanwhile, jobs wait at their next report of progress.

    Painting lets go of the interpreter hundreds of times, and a busy job keeps it for a turn each
    time, however many cores there are.
    """
    global _painted_at
    _not_painting.clear()
    try:
        yield
    finally:
        _not_painting.set()
        _painted_at = time.monotonic()


def since_painting_s() -> float:
    return time.monotonic() - _painted_at


@dataclass(eq=False)
class _Job:
    slot: Hashable
    title: str
    done: Callable[[Any], object]
    failed: Callable[[EmgStudioError], object] | None
    share: float = 0.0
    cancelled: threading.Event = field(default_factory=threading.Event)

    def progress(self, share: float) -> None:
        if not _not_painting.is_set() and threading.current_thread() is not threading.main_thread():
            _not_painting.wait(LONGEST_WAIT_S)
        if self.cancelled.is_set():
            raise Cancelled
        self.share = max(self.share, share)


def _has_outlived(callback: Callable[..., object]) -> bool:
    """Whether a widget that it holds has been closed, or made anew in another language."""
    callback = getattr(callback, "func", callback)  # of a partial
    held = [getattr(callback, "__self__", None)]
    if inspect.isfunction(callback):
        held += inspect.getclosurevars(callback).nonlocals.values()
    return any(isinstance(one, QObject) and not isValid(one) for one in held)


def _give_way() -> None:
    """To the window's own thread, where the system has priorities for single threads."""
    if sys.platform == "linux":
        with contextlib.suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, threading.get_native_id(), 5)


class _Turns:
    """While a core is spared, jobs begin in their order as the other cores come free.

    None is held up once it has begun, since another may be waiting for what it makes.
    """

    def __init__(self) -> None:
        self.spared_until = 0.0
        self._jobs: list[_Job] = []
        self._changed = threading.Condition()

    @contextlib.contextmanager
    def of(self, job: _Job) -> Iterator[None]:
        most = max(1, (os.cpu_count() or 1) - 1)
        with self._changed:
            self._jobs.append(job)
            while self._jobs.index(job) >= most and not job.cancelled.is_set():
                if (left_s := self.spared_until - time.monotonic()) <= 0:
                    break
                self._changed.wait(left_s)
        try:
            yield
        finally:
            with self._changed:
                self._jobs.remove(job)
                self._changed.notify_all()


class Jobs(QObject):
    """A new job in a slot cancels the one that was there, whose result is then never delivered."""

    changed = Signal()
    error = Signal(str)
    stopped = Signal(object)
    """The slot of a job that the user has cancelled."""
    _finished = Signal(object, object, object)

    def __init__(self, parent: QObject, threads: int, heavy: bool = False) -> None:
        """`heavy` work keeps the cores busy for long, and runs at a lower priority."""
        super().__init__(parent)
        self._pool = ThreadPoolExecutor(threads, "emgstudio", _give_way if heavy else None)
        self._jobs: dict[Hashable, _Job] = {}
        self._gate, self._turns = threading.Lock(), _Turns()
        self._closed = False
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def start(
        self,
        slot: Hashable,
        work: Work,
        done: Callable[[Any], object],
        title: str = "",
        failed: Callable[[EmgStudioError], object] | None = None,
    ) -> None:
        """`work` runs on another thread, and must touch no widget.

        `title` shows it as under way.
        """
        if self._closed:
            return
        self.cancel(slot)
        job = self._jobs[slot] = _Job(slot, title, done, failed)
        self._pool.submit(self._run, job, work)
        self.changed.emit()

    def spare_a_core(self) -> None:
        """For the next moment, in which the user is likely to go on."""
        self._turns.spared_until = time.monotonic() + SPARED_S

    def cancel(self, slot: Hashable) -> None:
        if job := self._jobs.pop(slot, None):
            job.cancelled.set()
            self.changed.emit()

    def cancel_shown(self) -> None:
        for job in self.shown():
            self.cancel(job.slot)
            self.stopped.emit(job.slot)

    def shown(self) -> list[_Job]:
        return [job for job in self._jobs.values() if job.title]

    def is_running(self, slot: Hashable) -> bool:
        return slot in self._jobs

    @property
    def is_idle(self) -> bool:
        return not self._jobs

    def close(self) -> None:
        """Cancel everything. Threads end by themselves at their next report of progress."""
        with self._gate:
            self._closed = True
        for slot in list(self._jobs):
            self._jobs.pop(slot).cancelled.set()
        self._pool.shutdown(wait=False, cancel_futures=True)

    def _run(self, job: _Job, work: Work) -> None:
        result, error = None, None
        try:
            with self._turns.of(job):
                job.progress(0)
                result = work(job.progress)
        except Cancelled:
            return
        except MemoryError:
            error = EmgStudioError(tr("There is not enough memory for that."))
        except Exception as caught:
            error = caught  # type: ignore[assignment]
        with self._gate:
            if not self._closed:
                self._finished.emit(job, result, error)

    def _deliver(self, job: _Job, result: Any, error: Exception | None) -> None:
        if self._jobs.get(job.slot) is not job:
            return
        del self._jobs[job.slot]
        self.changed.emit()
        try:
            if error is not None:
                raise error
            if not _has_outlived(job.done):
                job.done(result)
        except EmgStudioError as refusal:
            if job.failed is None:
                self.error.emit(str(refusal))
            elif not _has_outlived(job.failed):
                job.failed(refusal)
