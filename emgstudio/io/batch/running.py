"""Running a batch: what is done already is kept, and all of it goes into one table."""

import contextlib
import hashlib
import json
import os
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

from emgstudio.core.analysis.table import COLUMNS
from emgstudio.core.foundation.errors import WriteError
from emgstudio.core.foundation.progress import Progress
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.worklist import Tally
from emgstudio.io.batch.plan import FAILURES, FILES, PARTS, TABLE, Batch, recordings_in
from emgstudio.io.batch.workers import Outcome, outcomes_of
from emgstudio.io.storage.atomic import cannot_write, replacing, write_bytes
from emgstudio.io.storage.csv_text import csv_bytes
from emgstudio.io.storage.file_names import check_name, reachable
from emgstudio.version import __version__


@dataclass
class Summary:
    files: list[dict[str, Any]] = field(default_factory=list)
    """Most doubtful first."""
    failures: list[dict[str, str]] = field(default_factory=list)
    resumed: int = 0


def _stamp(batch: Batch, path: Path, outcome: Outcome) -> list[Any]:
    """What a kept result depends on: it is stale if any of this has changed."""
    files = [
        [(s := p.stat()).st_size, s.st_mtime_ns] if p.is_file() else None
        for p in map(reachable, map(Path, (path, outcome["review"], *outcome["companions"])))
    ]
    return [
        __version__,
        files,
        batch.settings and batch.settings.to_dict(),
        batch.answers and batch.answers.to_dict(),
    ]


def _part(batch: Batch, path: Path) -> Path:
    name = f"{hashlib.sha256(os.fsencode(path)).hexdigest()[:24]}.json"
    return reachable(batch.out / PARTS / name)


def _kept(batch: Batch, path: Path) -> Outcome | None:
    with contextlib.suppress(OSError, ValueError, KeyError, TypeError):
        outcome = json.loads(_part(batch, path).read_bytes())
        if outcome["stamp"] == _stamp(batch, path, outcome):
            return outcome
    return None


def run_batch(
    batch: Batch, progress: Progress, told: Callable[[str], None] = lambda text: None
) -> Summary:
    """`progress` may raise to cancel; running it again then takes up where it stopped."""
    check_name(batch.out)
    batch = replace(batch, folder=batch.folder.resolve(), out=batch.out.resolve())
    paths = recordings_in(batch.folder, batch.out)
    parts = reachable(batch.out / PARTS)
    if not parts.is_dir() and any(
        reachable(batch.out / name).exists() for name in (TABLE, FILES, FAILURES)
    ):
        raise WriteError(
            tr("The folder {path} already holds files. Choose a new one.", path=batch.out)
        )
    try:
        parts.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise cannot_write(batch.out, error) from None
    waiting = [path for path in paths if _kept(batch, path) is None]
    summary = Summary(resumed=len(paths) - len(waiting))
    errors = {}
    done = summary.resumed
    with contextlib.closing(
        outcomes_of(batch, waiting, lambda: progress(done / len(paths)), os.cpu_count() or 1)
    ) as outcomes:  # type: ignore[type-var]
        for path, outcome in outcomes:
            done += 1
            if "error" in outcome:
                errors[path] = outcome["error"]
            else:
                write_bytes(
                    _part(batch, path),
                    json.dumps(outcome | {"stamp": _stamp(batch, path, outcome)}).encode(),
                )
            told(
                f"{done}/{len(paths)} {path.relative_to(batch.folder)}: "
                f"{outcome.get('error') or tr('done')}"
            )
    _combine(batch, paths, errors, summary)
    return summary


def _combine(batch: Batch, paths: list[Path], errors: dict[Path, str], summary: Summary) -> None:
    columns = ("file", *COLUMNS)
    as_csv = partial(csv_bytes, decimal_comma=batch.decimal_comma)
    heading = as_csv([], columns)
    with replacing(batch.out / TABLE) as draft, draft.open("wb") as table:
        table.write(heading)
        for path in paths:
            name = path.relative_to(batch.folder).as_posix()
            if path in errors:
                summary.failures.append({"file": name, "error": errors[path]})
                continue
            outcome = json.loads(_part(batch, path).read_bytes())
            rows = ({"file": name} | row for row in outcome["rows"])
            table.write(as_csv(rows, columns).removeprefix(heading))
            summary.files.append(
                {"file": name} | outcome["counts"] | {"notices": outcome["notices"]}
            )
    summary.files.sort(key=lambda file: (-file["doubtful"], -file["suggested"]))
    write_bytes(batch.out / FILES, as_csv(summary.files, ("file", *vars(Tally()), "notices")))
    write_bytes(batch.out / FAILURES, as_csv(summary.failures, ("file", "error")))
