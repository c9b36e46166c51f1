"""One file's work, and the processes or the cluster that do it."""

import contextlib
import multiprocessing
import signal
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from functools import partial
from pathlib import Path
from typing import Any

from emgstudio.core.analysis.table import burst_rows
from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import EmgStudioError, ReadError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.results.ruined import ruin_warning
from emgstudio.core.review.review import BATCH
from emgstudio.core.review.worklist import Tally, tally
from emgstudio.core.study.pending_detection import complete
from emgstudio.core.study.reading_notes import reading_notices
from emgstudio.io.batch.cluster import results_from
from emgstudio.io.batch.plan import Batch
from emgstudio.io.patients.filing import apply_filing
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.reviews.opening import Opened, Request, open_reviewed

MOST_WORKERS = 61
"""Python cannot wait for more processes on Windows."""
Outcome = dict[str, Any]
"""One file's result as plain values, so that it can cross processes and be kept for resuming."""


def _opened(path: str, answers: dict[str, Any]) -> Opened:
    """One batch's answers correct an earlier one's. A person's stand, unless told otherwise."""
    opened = open_reviewed(Request(path, default_answers=Answers(**answers), who=BATCH))
    kept, log = opened.parts[0].answers.to_dict(), opened.review.log
    if kept | answers == kept:
        return opened
    if answers.get("replace_rate") or (log and all(entry.who == BATCH for entry in log)):
        return open_reviewed(Request(path, Answers(**kept | answers), who=BATCH))
    opened.notices.append(tr("It was read as its review says, not with this batch's answers."))
    return opened


def process_file(
    path: str, settings: dict[str, Any] | None, answers: dict[str, Any] | None
) -> Outcome:
    """Runs in a worker. It never raises, so that one bad file stops nothing else."""
    try:
        opened = _opened(path, answers or {})
        apply_filing(opened)
        guessed = bool(opened.study.recording.assumptions)
        review, before = opened.review, opened.review.state
        if settings:
            review.configure(
                {track.key: Settings.from_dict(settings) for track in review.state.analysed()}
            )
        found = complete(opened.study, review)
        if not review.state.analysed():
            raise ReadError(tr("It has no EMG channel with a signal."))
        failed = {key: detection for key, detection in found.items() if detection.failed}
        if len(failed) == len(review.state.analysed()):
            raise ReadError(next(iter(failed.values())).notices[0])
        tracks = [track for track in review.state.reviewed() if track.key not in failed]
        rows = [row for track in tracks for _, row in burst_rows(opened.now, track)]
        notices = [
            ruin_warning(opened.now, tracks),
            *reading_notices(opened.now),
            *opened.notices,
            *(text for d in found.values() for text in d.notices),
        ]
        # A guess stays unsaved, so that the window still asks the user to confirm it.
        if (review.state != before or opened.unsaved) and not guessed:
            review.note(phrase("Batch"))
            notices.append(opened.store.save(opened.saved()) or "")
        counts = sum(map(tally, tracks), Tally())
        return {
            "rows": rows,
            "counts": vars(counts),
            "notices": " ".join(filter(None, dict.fromkeys(notices))),
            "review": str(opened.store.path),
            "companions": [str(companion) for companion in opened.preview.companions],
        }
    except EmgStudioError as error:
        return {"error": str(error)}
    except Exception as error:
        return {
            "error": tr("An unexpected fault stopped it ({detail}).", detail=type(error).__name__)
        }


def _start_worker(prepare: Callable[[], None] | None) -> None:
    # Ctrl+C reaches every process of a console, and each would print a traceback.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if prepare:
        prepare()


@contextlib.contextmanager
def _workers(batch: Batch, count: int) -> Iterator[Executor]:
    context = multiprocessing.get_context("spawn")
    pool = ProcessPoolExecutor(count, context, _start_worker, (batch.prepare,))
    try:
        yield pool
    except BaseException:
        # Stopped at once: a review is replaced atomically, so no file is left half written.
        for process in list(pool._processes.values()):
            process.terminate()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _crashed() -> Outcome:
    return {"error": tr("It made the reader crash, or needs more memory than there is.")}


def outcomes_of(
    batch: Batch, paths: list[Path], check: Callable[[], None], count: int
) -> Iterator[tuple[Path, Outcome]]:
    work = partial(
        process_file,
        settings=batch.settings.to_dict() if batch.settings else None,
        answers=batch.answers.to_dict() if batch.answers else None,
    )
    if batch.scheduler and paths:
        for path, outcome in results_from(batch.scheduler, work, paths, check):
            yield path, outcome or _crashed()
        return
    queue, count = paths[::-1], min(count, MOST_WORKERS)
    while queue:
        suspects: list[Path] = []
        with _workers(batch, min(count, len(queue))) as workers:
            running: dict[Future[Outcome], Path] = {}
            while running or (queue and not suspects):
                while queue and not suspects and len(running) < count:
                    try:
                        running[workers.submit(work, str(queue[-1]))] = queue[-1]
                    except BrokenProcessPool:
                        suspects.append(queue[-1])
                    queue.pop()
                check()
                for future in wait(running, 0.1, FIRST_COMPLETED).done:
                    path = running.pop(future)
                    if future.exception() is None:
                        yield path, future.result()
                    else:
                        suspects.append(path)
        # A worker died, taking its neighbours' files with it. Each is tried again alone.
        for path in suspects:
            if len(paths) == 1:
                yield path, _crashed()
            else:
                yield from outcomes_of(batch, [path], check, 1)
