"""Saving a review without ever writing over work that is not in it."""

import contextlib
import errno
import hashlib
import os
import threading
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path

from emgstudio.core.foundation.errors import ReadError, WriteError
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.review import BATCH
from emgstudio.io.reviews import places
from emgstudio.io.reviews.format import Encoder, Part, Saved, decode
from emgstudio.io.storage import user_data
from emgstudio.io.storage.atomic import cannot_write, folder_lock, write_bytes
from emgstudio.io.storage.file_names import check_name, check_not_among, reachable

_READ_ONLY = (errno.EACCES, errno.EPERM, errno.EROFS)


class Store:
    """One review's file. `loaded` is what the file held when it was read, if it was."""

    def __init__(self, path: Path, loaded: bytes | None = None, keep_as: str = "") -> None:
        self.path = path
        self._known = hashlib.sha256(loaded).digest() if loaded is not None else None
        self._keep_as = keep_as
        """Why the file as it stands must be set aside, not replaced, by the first save."""
        self._sequence = 0
        self._encoder = Encoder()
        self._lock = threading.Lock()
        self._remembered: Path | None = None

    @property
    def exists(self) -> bool:
        return self._known is not None

    @property
    def is_set_aside(self) -> bool:
        return bool(self._keep_as)

    def set_aside_first(self, reason: str) -> None:
        self._keep_as = reason

    def save(self, saved: Saved) -> str | None:
        """Returns a notice if the review had to go somewhere else. Raises `WriteError`."""
        with self._lock:
            if saved.sequence < self._sequence:  # overtaken by a later save on another thread
                return None
            self._sequence = saved.sequence
            try:
                return self._save(saved)
            except WriteError as error:
                if getattr(error.__cause__, "errno", None) not in _READ_ONLY:
                    raise
            first = saved.parts[0]
            own = places.in_user_folder(Path(first.path), first.sha256, saved.rater)
            self._write(places.free_name(own, "next") if places.exists(own) else own, saved)
            return tr(
                "The recording's folder is read-only, so the review is kept in {path}.",
                path=self.path,
            )

    def save_as(self, path: Path, saved: Saved) -> None:
        """Save at `path`, now and from now on."""
        check_name(path)
        check_not_among(path, (Path(part.path) for part in saved.parts))
        with self._lock:
            self._sequence = saved.sequence
            self._write(path, saved)

    def _save(self, saved: Saved) -> str | None:
        with folder_lock(self.path.parent):
            try:
                present = reachable(self.path).read_bytes()
            except (FileNotFoundError, NotADirectoryError, IsADirectoryError):
                present = None
            except OSError as error:
                raise cannot_write(self.path, error) from error
            changed = present is not None and hashlib.sha256(present).digest() != self._known
            if changed and saved.log and saved.log[-1].who == BATCH:
                return None  # a batch can be run again, so it gives way
            if changed and not _only_adds_a_batch(present or b"", saved):
                self._write(places.free_name(self.path, "copy"), saved)
                return tr(
                    "This recording's review was changed in another window. Your work here is "
                    "saved beside it as {name}.",
                    name=self.path.name,
                )
            if present is not None and self._keep_as:
                write_bytes(places.free_name(self.path, self._keep_as), present)
            self._write(self.path, saved)
        return None

    def _write(self, path: Path, saved: Saved) -> None:
        now = datetime.now(UTC).isoformat(timespec="milliseconds")
        parts = tuple(_relative(part, path.parent) for part in saved.parts)
        data = self._encoder.encode(replace(saved, parts=parts, saved_at=now))
        user_data.make_room_for(path)
        write_bytes(path, data)
        self.path, self._keep_as = path, ""
        self._known = hashlib.sha256(data).digest()
        with contextlib.suppress(WriteError):  # the review itself is safe
            write_bytes(places.backup_of(path), data)
        # A copy is opened on purpose; the recording keeps opening with its own review.
        if self._remembered != path and not places.is_copy(path):
            places.remember(Path(saved.parts[0].path), saved.parts[0].sha256, saved.rater, path)
            self._remembered = path


def _only_adds_a_batch(present: bytes, saved: Saved) -> bool:
    """Whether a batch saved `present`, with nothing that a person did and `saved` lacks."""
    try:
        other = decode(present)
    except ReadError:
        return False
    by_people = {entry for entry in other.log if entry.who != BATCH}
    same_file = other.parts[0].sha256 == saved.parts[0].sha256
    return (
        same_file and bool(other.log) and other.log[-1].who == BATCH and by_people <= {*saved.log}
    )


def _relative(part: Part, folder: Path) -> Part:
    if not Path(part.path).is_absolute():  # a simulation has no file
        return part
    try:
        return replace(part, path=Path(os.path.relpath(part.path, folder.resolve())).as_posix())
    except ValueError:  # on another drive
        return part
