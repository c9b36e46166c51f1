"""What each system allows of a file's name and of a path's length."""

import hashlib
import ntpath
import os
import sys
from collections.abc import Iterable
from pathlib import Path

from emgstudio.core.foundation.errors import WriteError
from emgstudio.core.foundation.text import tr

SYSTEM = sys.platform
LONGEST_NAME = 255
LONGEST_PLAIN_PATH = 247
"""Windows stops at 259 characters for a file, and 12 fewer for a folder."""


def suits_windows(name: str) -> bool:
    """No device such as "NUL.csv", no forbidden mark, no last dot or space."""
    from pathvalidate import is_valid_filename

    # Windows sees the device in "con .tar.gz" too, and allows the leading space.
    parts = name.partition(".")[0].strip(" ") or "_", name.lstrip(" ")
    # The library counts bytes, so each character beyond Latin-1 stands as one plain letter.
    plain = ("".join(c if ord(c) < 256 else "_" for c in part) for part in parts)
    return all(
        is_valid_filename(part, platform="windows", fs_encoding="latin-1", max_len=LONGEST_NAME)
        for part in plain
    )


def fitted(stem: str, ending: str) -> str:
    """The two joined. If that is too long for a name, a digest stands for the end of `stem`."""
    if _length(stem + ending) <= LONGEST_NAME:
        return stem + ending
    ending = f"-{hashlib.sha256(os.fsencode(stem)).hexdigest()[:8]}{ending}"
    while stem and _length(stem + ending) > LONGEST_NAME:
        stem = stem[:-1]
    return stem + ending


def check_name(path: Path) -> None:
    """Refuse a name that the user typed if this system would fail on it, or take it for another."""
    for name in path.parts[bool(path.anchor) :]:
        if _length(name) > LONGEST_NAME:
            raise WriteError(tr("That name is too long. Choose a shorter one."))
    for new in (path, *path.parents):
        if SYSTEM != "win32" or (new != path and reachable(new).is_dir()):
            return
        if new.name not in ("", "..") and not suits_windows(new.name):
            text = tr('Windows does not allow the name "{name}". Choose another.', name=new.name)
            raise WriteError(text)


def reachable(path: Path, room: int = 0) -> Path:
    """`path` as the system must be given it, if `room` more characters are to follow."""
    return Path(extended(str(path), room)) if SYSTEM == "win32" else path


def extended(path: str, room: int = 0) -> str:
    """A Windows path, with the prefix that lifts the limit on its length if it needs that."""
    full = ntpath.abspath(path)
    if full.startswith(("\\\\?\\", "\\\\.\\")) or _wide_length(full) + room <= LONGEST_PLAIN_PATH:
        return path
    return "\\\\?\\UNC" + full[1:] if full.startswith("\\\\") else "\\\\?\\" + full


def _length(name: str) -> int:
    return _wide_length(name) if SYSTEM in ("win32", "darwin") else len(os.fsencode(name))


def _wide_length(text: str) -> int:
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def check_not_among(path: Path, recordings: Iterable[Path]) -> None:
    """Under whatever name or link, a recording is never written to."""
    if (target := reachable(path)).exists() and any(
        other.exists() and target.samefile(other) for other in map(reachable, recordings)
    ):
        raise WriteError(tr("That is the recording itself. Choose another name."))
