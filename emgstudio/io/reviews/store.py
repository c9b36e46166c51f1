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
from emgstudio.core.review.merging import Conflict, Merger, Version
from emgstudio.core.review.review import BATCH, SCRIPT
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
        self._merger: Merger | None = None
        self._is_behind = False
        """Whether the file holds work, merged into it, that the review being saved lacks."""

    @property
    def exists(self) -> bool:
        return self._known is not None

    @property
    def is_set_aside(self) -> bool:
        return bool(self._keep_as)

    def start_from(self, saved: Saved) -> None:
        """The review as it was opened or last written whole, which its edits are told from."""
        self._merger = Merger(_version(saved), saved.last_id if self.exists else 0)
        self._is_behind = False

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
            if present is not None and (changed or self._is_behind):
                other = _decoded(present)
                if self._is_behind or not (other and _only_adds_a_batch(other, saved)):
                    return self._save_beside(other, saved)
            if present is not None and self._keep_as:
                write_bytes(places.free_name(self.path, self._keep_as), present)
            self._write(self.path, saved)
        return None

    def _save_beside(self, other: Saved | None, saved: Saved) -> str:
        """Keep both `saved` and what someone else has put in the file."""
        if other and self._merger and (self._is_behind or _is_shared_with_script(other, saved)):
            with contextlib.suppress(Conflict):
                if (other.signatures, _readings(other)) != (saved.signatures, _readings(saved)):
                    raise Conflict
                both, merger = self._merger.merged(_version(saved), _version(other))
                self._write(self.path, replace(saved, **both._asdict()))
                self._merger, self._is_behind = merger, True
                return tr(
                    "This review was also changed elsewhere, and the file holds both sets of "
                    "edits. Open the recording again to see them together."
                )
        self._write(places.free_name(self.path, "copy"), saved)
        return tr(
            "This recording's review was changed in another window or by a script. Your work here "
            "is saved beside it as {name}.",
            name=self.path.name,
        )

    def _write(self, path: Path, saved: Saved) -> None:
        now = datetime.now(UTC).isoformat(timespec="milliseconds")
        parts = tuple(_relative(part, path.parent) for part in saved.parts)
        data = self._encoder.encode(replace(saved, parts=parts, saved_at=now))
        user_data.make_room_for(path)
        write_bytes(path, data)
        self.path, self._keep_as = path, ""
        self._known = hashlib.sha256(data).digest()
        self.start_from(saved)
        with contextlib.suppress(WriteError):  # the review itself is safe
            write_bytes(places.backup_of(path), data)
        # A copy is opened on purpose; the recording keeps opening with its own review.
        if self._remembered != path and not places.is_copy(path):
            places.remember(Path(saved.parts[0].path), saved.parts[0].sha256, saved.rater, path)
            self._remembered = path


def _decoded(data: bytes) -> Saved | None:
    try:
        return decode(data)
    except ReadError:
        return None


def _version(saved: Saved) -> Version:
    return Version(saved.state, saved.log, saved.last_id)


def _readings(saved: Saved) -> list[Part]:
    return [replace(part, path="") for part in saved.parts]


def _is_shared_with_script(one: Saved, other: Saved) -> bool:
    """Two people's work is not merged, since each is to be seen as that person's own."""
    return any(entry.who == SCRIPT for entry in {*one.log} ^ {*other.log})


def _only_adds_a_batch(other: Saved, saved: Saved) -> bool:
    """Whether a batch saved `other`, with nothing that anyone else did and `saved` lacks."""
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
