"""Putting the finished file in a journal's place: on stopping, or on opening it after a kill."""

import contextlib
import glob
import os
import sys
from pathlib import Path
from typing import BinaryIO

from emgstudio.core.foundation.errors import Cancelled, WriteError
from emgstudio.core.foundation.progress import Progress, no_progress
from emgstudio.core.foundation.text import tr
from emgstudio.io.recordings.journal import frames
from emgstudio.io.recordings.journal.contents import Journal
from emgstudio.io.recordings.journal_as_edf import write_journal
from emgstudio.io.storage.atomic import replacing

BITS = {".edf": 16, ".bdf": 24}


def is_at(file: BinaryIO, path: Path) -> bool:
    """Whether the name still leads to this open file."""
    try:
        return os.path.samestat(os.fstat(file.fileno()), path.stat())
    except OSError:
        return False


def finish(file: BinaryIO, path: Path, progress: Progress = no_progress) -> list[str]:
    """`file` is the journal at `path`, open and locked. Returns the channels that took two signals.

    If it fails, the journal is as it was.
    """
    journal = Journal(file)
    with replacing(path) as draft:
        with draft.open("wb") as written:
            doubled = write_journal(journal, written, BITS.get(path.suffix.lower(), 24), progress)
        with contextlib.suppress(OSError):
            draft.chmod(os.fstat(file.fileno()).st_mode & 0o777)
        if not is_at(file, path):
            raise WriteError(tr("The recording's file has changed since it was opened."))
        if sys.platform == "win32":  # which replaces no open file
            file.close()
    return doubled


def recover(path: Path, progress: Progress = no_progress) -> None:
    """Finish the recording at `path`, if it is a journal whose recorder has gone.

    Where that cannot be done, the journal has a reader, which also says what is wrong with one.
    """
    try:
        if not path.is_file():
            return
        with path.open("rb") as file:
            if file.read(len(frames.SIGNATURE)) != frames.SIGNATURE:
                return
        path = path.resolve()
        with path.open("rb+") as file:
            if frames.lock(file) and is_at(file, path):
                # What a kill during an earlier try left behind.
                name, suffix = glob.escape(path.stem), glob.escape(path.suffix)
                for draft in path.parent.glob(f".{name}.{'[0-9a-f]' * 8}.part{suffix}"):
                    draft.unlink()
                finish(file, path, progress)
    except Cancelled:
        raise
    except Exception:
        return
