"""Writing so that a file is either as it was or complete, whatever happens meanwhile."""

import contextlib
import errno
import os
import secrets
import shutil
import sys
import threading
import time
from collections.abc import Iterator
from pathlib import Path

from emgstudio.core.foundation.errors import WriteError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.io.storage.file_names import reachable

_CAUSES: dict[int | None, str] = {
    errno.ENOSPC: phrase("the disk is full"),
    errno.EROFS: phrase("the disk is read-only"),
    errno.EACCES: phrase("permission is denied, or another program has it open"),
    errno.ENOENT: phrase("its folder does not exist"),
    errno.ENAMETOOLONG: phrase("its name is too long"),
}
LOCK_NAME, LONGEST_WAIT_S = ".emgstudio.lock", 5.0
RETRIES_S = (0.01, 0.03, 0.1, 0.3)
LONGEST_INSIDE = 200
"""Of a path within a folder that is exported."""
_locked: set[tuple[int, Path]] = set()


def cannot_write(path: Path, error: OSError) -> WriteError:
    cause = os.strerror(error.errno) if error.errno else " ".join(str(error).split())
    cause = tr(_CAUSES[error.errno]) if error.errno in _CAUSES else cause
    return WriteError(tr("Cannot write {path}: {cause}.", path=path, cause=cause))


@contextlib.contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a path beside `path` to write a file or a folder at, then puts that in its place."""
    target = path if path.name else path.absolute()
    name = f".{target.stem[:40]}.{secrets.token_hex(4)}.part{target.suffix[:16]}"
    draft = reachable(target.parent / name, 0 if target.suffix else LONGEST_INSIDE)
    try:
        yield draft
        if draft.is_file():
            with draft.open("rb+") as file:
                os.fsync(file.fileno())
        elif draft.is_dir() and reachable(target).is_dir():
            reachable(target).rmdir()  # Windows replaces no folder, not even an empty one
        _replace(draft, reachable(target))
    except OSError as error:
        raise cannot_write(path, error) from error
    finally:
        shutil.rmtree(draft, ignore_errors=True)
        with contextlib.suppress(OSError):
            draft.unlink(missing_ok=True)


def _replace(draft: Path, path: Path) -> None:
    """A virus scanner or an indexer holds a new file for a moment, and Windows then refuses."""
    for pause_s in RETRIES_S:
        try:
            draft.replace(path)
            return
        except PermissionError:
            time.sleep(pause_s)
    draft.replace(path)


def write_bytes(path: Path, data: bytes) -> None:
    with replacing(path) as draft:
        draft.write_bytes(data)


@contextlib.contextmanager
def folder_lock(folder: Path) -> Iterator[None]:
    """Keeps another process from saving between our look at a file and our replacing it."""
    held = threading.get_ident(), folder.resolve()
    with contextlib.ExitStack() as stack:
        if held not in _locked:  # or it would wait for itself
            _locked.add(held)
            stack.callback(_locked.discard, held)
            with contextlib.suppress(OSError):  # some network drives have no locks
                stack.enter_context(_lock(folder))
        yield


@contextlib.contextmanager
def _lock_file(folder: Path) -> Iterator[None]:
    """Windows cannot lock a folder, so there a file in it is locked."""
    import filelock

    if not reachable(folder).is_dir():  # filelock would make it
        raise FileNotFoundError(folder)
    with filelock.FileLock(reachable(folder / LOCK_NAME), LONGEST_WAIT_S):
        yield


if sys.platform == "win32":
    _lock = _lock_file
else:

    @contextlib.contextmanager
    def _lock(folder: Path) -> Iterator[None]:
        import fcntl

        handle = os.open(folder, os.O_RDONLY)
        try:
            fcntl.flock(handle, fcntl.LOCK_EX)
            yield
        finally:
            os.close(handle)
