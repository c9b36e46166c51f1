"""What a batch is asked to do, and which files that means."""

import contextlib
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from emgstudio.core.detection.settings import Settings
from emgstudio.core.errors import ReadError
from emgstudio.core.text import tr
from emgstudio.io.answers import Answers
from emgstudio.io.reader import READERS
from emgstudio.io.readers.delimited import is_burst_table

TABLE, FILES, FAILURES, PARTS = "bursts.csv", "files.csv", "failures.csv", ".parts"
_SIDECARS = ("_events.tsv", "_channels.tsv", "_electrodes.tsv", "participants.tsv", "_scans.tsv")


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
    decimal_comma: bool = False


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
