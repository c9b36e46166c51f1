"""A folder of recordings, each detected and saved with its review, and one table of them all."""

import contextlib
import hashlib
import json
import multiprocessing
import os
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from emgstudio import __version__
from emgstudio.core.analysis.table import COLUMNS, burst_rows
from emgstudio.core.completion import complete
from emgstudio.core.detection.settings import Settings
from emgstudio.core.errors import EmgStudioError, ReadError, WriteError
from emgstudio.core.text import tr
from emgstudio.core.worklist import Tally, tally
from emgstudio.io.answers import Answers
from emgstudio.io.atomic import replacing, write_bytes
from emgstudio.io.csv_text import csv_bytes
from emgstudio.io.reader import READERS
from emgstudio.io.readers.delimited import is_burst_table
from emgstudio.io.reviews.opening import Request, open_reviewed

TABLE, FILES, FAILURES, PARTS = "bursts.csv", "files.csv", "failures.csv", ".parts"
_SIDECARS = ("_events.tsv", "_channels.tsv", "_electrodes.tsv", "participants.tsv", "_scans.tsv")
Outcome = dict[str, Any]
"""One file's result as plain values, so that it can cross processes and be kept for resuming."""


@dataclass(frozen=True)
class Batch:
    folder: Path
    out: Path
    settings: Settings | None = None
    """None keeps the settings of a file's review, or the defaults where it has none."""
    answers: Answers | None = None
    """For the files whose review has none."""
    scheduler: str | None = None
    prepare: Callable[[], None] | None = None
    """Run first in each local worker, as to choose the language of its messages."""


@dataclass
class Summary:
    files: list[dict[str, Any]] = field(default_factory=list)
    """Most doubtful first."""
    failures: list[dict[str, str]] = field(default_factory=list)
    resumed: int = 0


def _is_export(path: Path) -> bool:
    with contextlib.suppress(OSError), path.open("rb") as file:
        return is_burst_table(file.read(100))
    return False


def recordings_in(folder: Path, out: Path) -> list[Path]:
    if not folder.is_dir():
        raise ReadError(tr("{path} is not a folder.", path=folder))
    suffixes = {suffix for reader in READERS for suffix in reader.suffixes}
    found = [
        path
        for path in sorted(folder.rglob("*"))
        if path.suffix.lower() in suffixes
        and path.is_file()
        and not path.name.endswith(_SIDECARS)
        and not any(part.startswith((".", "~$")) for part in path.relative_to(folder).parts)
        and not (
            path.name in (TABLE, FILES, FAILURES)
            and (path.parent == out or (path.parent / PARTS).is_dir())
        )
        and not _is_export(path)
    ]
    if not found:
        raise ReadError(tr("{path} holds no recordings.", path=folder))
    return found


def process_file(
    path: str, settings: dict[str, Any] | None, answers: dict[str, Any] | None
) -> Outcome:
    """Runs in a worker. It never raises, so that one bad file stops nothing else."""
    try:
        opened = open_reviewed(
            Request(path, default_answers=Answers(**answers) if answers else None)
        )
        review, before = opened.review, opened.review.state
        review.who = "batch"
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
            *opened.study.recording.notices,
            *opened.notices,
            *(text for d in found.values() for text in d.notices),
        ]
        # A guess stays unsaved, so that the window still asks the user to confirm it.
        if (review.state != before or opened.unsaved) and not opened.study.recording.assumptions:
            notices.append(opened.store.save(opened.saved()) or "")
        counts = sum(map(tally, tracks), Tally())
        return {
            "rows": rows,
            "counts": vars(counts),
            "notices": " ".join(filter(None, dict.fromkeys(notices))),
            "review": str(opened.store.path),
        }
    except EmgStudioError as error:
        return {"error": str(error)}
    except Exception as error:
        return {
            "error": tr("An unexpected fault stopped it ({detail}).", detail=type(error).__name__)
        }


def _stamp(batch: Batch, path: Path, review: str) -> list[Any]:
    """What a kept result depends on: it is stale if any of this has changed."""
    files = [
        [(s := Path(p).stat()).st_size, s.st_mtime_ns] if Path(p).is_file() else None
        for p in (path, review)
    ]
    return [
        __version__,
        files,
        batch.settings and batch.settings.to_dict(),
        batch.answers and batch.answers.to_dict(),
    ]


def _part(batch: Batch, path: Path) -> Path:
    return batch.out / PARTS / f"{hashlib.sha256(os.fsencode(path)).hexdigest()[:24]}.json"


def _kept(batch: Batch, path: Path) -> Outcome | None:
    with contextlib.suppress(OSError, ValueError, KeyError, TypeError):
        outcome = json.loads(_part(batch, path).read_bytes())
        if outcome["stamp"] == _stamp(batch, path, outcome["review"]):
            return outcome
    return None


@contextlib.contextmanager
def _workers(batch: Batch, count: int) -> Iterator[Executor]:
    if batch.scheduler:
        try:
            from distributed import Client
        except ImportError:
            raise EmgStudioError(
                tr(
                    "A cluster needs the optional extra: pip install '.[cluster]' in the "
                    "project's folder."
                )
            ) from None
        try:
            client = Client(batch.scheduler, timeout=10, set_as_default=False)
        except (OSError, ValueError) as error:
            raise EmgStudioError(
                tr("The cluster at {address} does not answer.", address=batch.scheduler)
            ) from error
        with client:
            yield client.get_executor(pure=False)
        return
    pool = ProcessPoolExecutor(count, multiprocessing.get_context("spawn"), batch.prepare)
    try:
        yield pool
    except BaseException:
        # Stopped at once: a review is replaced atomically, so no file is left half written.
        for process in list(pool._processes.values()):
            process.terminate()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _outcomes(
    batch: Batch, paths: list[Path], check: Callable[[], None], count: int
) -> Iterator[tuple[Path, Outcome]]:
    settings = batch.settings.to_dict() if batch.settings else None
    answers = batch.answers.to_dict() if batch.answers else None
    queue, most = paths[::-1], len(paths) if batch.scheduler else count
    while queue:
        suspects: list[Path] = []
        with _workers(batch, min(count, len(queue))) as workers:
            running: dict[Future[Outcome], Path] = {}
            while running or (queue and not suspects):
                while queue and not suspects and len(running) < most:
                    try:
                        running[workers.submit(process_file, str(queue[-1]), settings, answers)] = (
                            queue[-1]
                        )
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
        # A worker died, taking its neighbours' files with it. Each is tried alone
        # to find the cause.
        for path in suspects:
            if len(paths) == 1:
                yield (
                    path,
                    {"error": tr("It made the reader crash, or needs more memory than there is.")},
                )
            else:
                yield from _outcomes(batch, [path], check, 1)


def run_batch(
    batch: Batch, progress: Callable[[float], None], told: Callable[[str], None] = lambda text: None
) -> Summary:
    """`progress` may raise to cancel; running it again then takes up where it stopped."""
    batch = replace(batch, folder=batch.folder.resolve(), out=batch.out.resolve())
    paths = recordings_in(batch.folder, batch.out)
    if not (batch.out / PARTS).is_dir() and any(
        (batch.out / name).exists() for name in (TABLE, FILES, FAILURES)
    ):
        raise WriteError(
            tr("The folder {path} already holds files. Choose a new one.", path=batch.out)
        )
    try:
        (batch.out / PARTS).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise WriteError(
            tr("Cannot write {path}: {cause}.", path=batch.out, cause=error.strerror)
        ) from None
    waiting = [path for path in paths if _kept(batch, path) is None]
    summary, errors = Summary(resumed=len(paths) - len(waiting)), {}
    done = summary.resumed
    with contextlib.closing(
        _outcomes(batch, waiting, lambda: progress(done / len(paths)), os.cpu_count() or 1)
    ) as outcomes:  # type: ignore[type-var]
        for path, outcome in outcomes:
            done += 1
            if "error" in outcome:
                errors[path] = outcome["error"]
            else:
                write_bytes(
                    _part(batch, path),
                    json.dumps(
                        outcome | {"stamp": _stamp(batch, path, outcome["review"])}
                    ).encode(),
                )
            told(
                f"{done}/{len(paths)} {path.relative_to(batch.folder)}: "
                f"{outcome.get('error') or tr('done')}"
            )
    _combine(batch, paths, errors, summary)
    return summary


def _combine(batch: Batch, paths: list[Path], errors: dict[Path, str], summary: Summary) -> None:
    columns = ("file", *COLUMNS)
    heading = csv_bytes([], columns)
    with replacing(batch.out / TABLE) as draft, draft.open("wb") as table:
        table.write(heading)
        for path in paths:
            name = path.relative_to(batch.folder).as_posix()
            if path in errors:
                summary.failures.append({"file": name, "error": errors[path]})
                continue
            outcome = json.loads(_part(batch, path).read_bytes())
            table.write(
                csv_bytes(({"file": name} | row for row in outcome["rows"]), columns)[
                    len(heading) :
                ]
            )
            summary.files.append(
                {"file": name} | outcome["counts"] | {"notices": outcome["notices"]}
            )
    summary.files.sort(key=lambda file: (-file["doubtful"], -file["suggested"]))
    write_bytes(batch.out / FILES, csv_bytes(summary.files, ("file", *vars(Tally()), "notices")))
    write_bytes(batch.out / FAILURES, csv_bytes(summary.failures, ("file", "error")))
