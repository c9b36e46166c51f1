"""What a batch is asked to do, and which files that means."""

import contextlib
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.io.batch.own_exports import is_export, is_exported_recording
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.recordings.source.reader import READERS
from emgstudio.io.recordings.text.decoding import is_text
from emgstudio.io.storage.file_names import LONGEST_PLAIN_PATH, reachable

TABLE, FILES, FAILURES, PARTS = "bursts.csv", "files.csv", "failures.csv", ".parts"
_SIDECARS = ("_events.tsv", "_channels.tsv", "_electrodes.tsv", "participants.tsv", "_scans.tsv")


@dataclass(frozen=True)
class Batch:
    folder: Path
    out: Path
    settings: Settings | None = None
    """None keeps the settings of a file's review, or the defaults where it has none."""
    answers: Answers | None = None
    """They do not replace what a person has answered, unless they replace the rate."""
    scheduler: str | None = None
    prepare: Callable[[], None] | None = None
    """Run first in each local worker, as to choose the language of its messages."""
    decimal_comma: bool = False


def _is_text_data(path: Path) -> bool:
    """A ".dat" is as often a table in text as the data file of a header beside it."""
    if path.suffix.lower() != ".dat" or path.with_suffix(".vhdr").exists():
        return False
    with contextlib.suppress(OSError), path.open("rb") as file:
        return not path.with_suffix(".hea").exists() and is_text(file.read(4096))
    return False


def recordings_in(folder: Path, out: Path) -> list[Path]:
    if not folder.is_dir():
        raise ReadError(tr("{path} is not a folder.", path=folder))
    suffixes = {suffix for reader in READERS for suffix in reader.suffixes}
    root = reachable(folder, room=LONGEST_PLAIN_PATH)  # or Windows would hide what lies deep
    found = [
        path
        for path in sorted(folder / inner.relative_to(root) for inner in root.rglob("*"))
        if reachable(path).is_file()
        and (path.suffix.lower() in suffixes or _is_text_data(path))
        and not path.name.endswith(_SIDECARS)
        and not any(part.startswith((".", "~$")) for part in path.relative_to(folder).parts)
        and not (
            path.name in (TABLE, FILES, FAILURES)
            and (path.parent == out or (path.parent / PARTS).is_dir())
        )
        and not is_export(reachable(path))
    ]
    if not found:
        raise ReadError(tr("{path} holds no recordings.", path=folder))
    # Beside the originals, an exported copy would count each of them twice.
    return [path for path in found if not is_exported_recording(reachable(path))] or found
