"""A lock that holds between computers, whatever their systems.

`folder_lock` does not: many shares keep such locks to one computer, and Windows takes another
kind. Renaming a folder is decided by the server, and fails if a folder with a file is in the way.
"""

import contextlib
import hashlib
import os
import platform
import secrets
import shutil
import time
from collections.abc import Iterator
from pathlib import Path

from emgstudio.io.patients.record_files import writing_in
from emgstudio.io.storage import user_data
from emgstudio.io.storage.atomic import folder_lock

LOCK, HELD = ".lock", "held"
ABANDONED_S = 15.0
"""A lock is held for a few small writes, so one that lasts this long was left by a crash."""
_PAUSE_S, _MOST_REFUSALS = 0.005, 200


@contextlib.contextmanager
def shared_lock(folder: Path) -> Iterator[None]:
    """Not re-entrant. Raises `WriteError`, also for an `OSError` of the work inside."""
    own = user_data.place("locks")
    user_data.make_room_for(own / LOCK)
    computer = hashlib.sha256(os.fsencode(f"{platform.node()} {own}")).hexdigest()[:12]
    token = f"{computer}-{secrets.token_hex(6)}"
    with folder_lock(own), writing_in(folder):
        # With the lock on `own`, a token of this computer can only be a killed process's.
        (folder / LOCK).mkdir(exist_ok=True)
        _take(folder / LOCK, token, computer if own.is_dir() else token)
        try:
            yield
        finally:
            _release(folder / LOCK / HELD, token)


def _take(folder: Path, token: str, dead: str) -> None:
    lock, draft = folder / HELD, folder / token
    for left in folder.glob(f"{dead}*"):
        shutil.rmtree(left, ignore_errors=True)
    first_seen: dict[str, float] = {}
    refusals = 0
    draft.mkdir()
    try:
        (draft / token).touch()
        while True:
            try:
                draft.rename(lock)
                return
            except OSError:
                holders = _holders(lock)
                refusals = 0 if holders else refusals + 1
                if refusals > _MOST_REFUSALS:  # so it is not the lock that is in the way
                    raise
            # By our own clock, since another computer's may be hours out.
            now = time.monotonic()
            for holder in holders or [token]:
                waited_s = now - first_seen.setdefault(holder, now)
                if holder.startswith(dead) or waited_s > ABANDONED_S:
                    _release(lock, holder)
                if holders and waited_s > 2 * ABANDONED_S:
                    (lock / holder).unlink(missing_ok=True)  # which says why it cannot be removed
            time.sleep(_PAUSE_S)
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _holders(lock: Path) -> list[str]:
    try:
        return [path.name for path in lock.iterdir()]
    except OSError:  # it has just been released
        return []


def _release(lock: Path, token: str) -> None:
    """Neither step can undo a lock that someone else has taken meanwhile."""
    for step in ((lock / token).unlink, lock.rmdir):
        with contextlib.suppress(OSError):
            step()
