"""Writing so that a file is either as it was or complete, whatever happens meanwhile."""

import contextlib
import errno
import os
import secrets
import shutil
from collections.abc import Iterator
from pathlib import Path

from emgstudio.core.errors import WriteError
from emgstudio.core.text import phrase, tr

_CAUSES: dict[int | None, str] = {
    errno.ENOSPC: phrase("the disk is full"),
    errno.EROFS: phrase("the disk is read-only"),
    errno.EACCES: phrase("permission is denied, or another program has it open"),
    errno.ENOENT: phrase("its folder does not exist"),
}


@contextlib.contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a path beside `path` to write a file or a folder at, then puts that in its place."""
    draft = path.with_name(f".{path.stem[:40]}.{secrets.token_hex(4)}.part{path.suffix}")
    try:
        yield draft
        if draft.is_file():
            with draft.open("rb+") as file:
                os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno else " ".join(str(error).split())
        cause = tr(_CAUSES[error.errno]) if error.errno in _CAUSES else cause
        raise WriteError(tr("Cannot write {path}: {cause}.", path=path, cause=cause)) from error
    finally:
        shutil.rmtree(draft, ignore_errors=True)
        with contextlib.suppress(OSError):
            draft.unlink(missing_ok=True)


def write_bytes(path: Path, data: bytes) -> None:
    with replacing(path) as draft:
        draft.write_bytes(data)
