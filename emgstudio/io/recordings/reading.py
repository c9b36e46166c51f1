"""Opening a recording: choosing its reader, and saying why if it cannot be read."""

import os
import warnings
from pathlib import Path

import numpy as np

from emgstudio.core.foundation.errors import Cancelled, EmgStudioError, ReadError, cannot_open
from emgstudio.core.foundation.progress import Progress, no_progress
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import Recording
from emgstudio.io.recordings.assembly import finished
from emgstudio.io.recordings.recovery import recover
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.recordings.source.reader import READERS, SIMULATED_MARK, Preview, Source
from emgstudio.io.storage.file_names import reachable

HEAD_BYTES = 65536


def read_recording(
    path: str | os.PathLike[str],
    answers: Answers | None = None,
    progress: Progress = no_progress,
    preview: Preview | None = None,
    closes_skips: bool = False,
) -> Recording:
    """Raises `ReadError`, whose message names the file and the cause, and nothing else."""
    path = reachable(Path(path))
    source = Source(path, b"", answers or Answers(), progress, preview=preview or Preview())
    source.closes_skips = closes_skips
    source.preview.questions.clear()  # those of an earlier try, with other answers
    try:
        recover(path, progress)
        source.head = _head(path)
        reader = next((reader for reader in READERS if reader.recognises(source)), None)
        if reader is None:
            raise ReadError(_why_unknown(source))
        source.format = reader.name
        source.simulated = SIMULATED_MARK.encode() in source.head[:256]
        with warnings.catch_warnings(action="ignore"), np.errstate(all="ignore"):
            return finished(reader.read(source), source)
    except Cancelled:
        raise
    except EmgStudioError as error:
        raise cannot_open(path.name, error) from None
    except Exception as error:  # a damaged file can make a library raise anything at all
        raise cannot_open(path.name, _cause(error, source)) from error


def _head(path: Path) -> bytes:
    if path.is_dir():
        raise ReadError(tr("It is a folder, not a recording."))
    if not path.exists():
        raise ReadError(tr("There is no such file."))
    if not path.is_file():
        raise ReadError(tr("It is not an ordinary file."))
    with path.open("rb") as file:
        head = file.read(HEAD_BYTES)
    if not head:
        raise ReadError(tr("The file is empty."))
    return head


def _why_unknown(source: Source) -> str:
    for reader in READERS:
        if source.suffix in reader.suffixes:
            return tr(
                "Its name ends in {suffix}, but its content is not {format}: it is damaged or "
                "wrongly named.",
                suffix=source.suffix,
                format=reader.name,
            )
    return tr(
        "Its format is not one that EMG Studio reads. Export it as text, EDF, C3D or MATLAB "
        "from the program that recorded it."
    )


def _cause(error: Exception, source: Source) -> str:
    if isinstance(error, MemoryError):
        return tr("There is not enough memory for it.")
    if isinstance(error, OSError) and error.strerror and error.errno:
        return f"{error.strerror}."
    detail = " ".join(str(error).split())[:160] or type(error).__name__
    return tr(
        "It starts like {format} but is damaged or cut short ({detail}).",
        format=source.format,
        detail=detail,
    )
