"""Removing what is left of a deleted patient, in the folder and in the user's own data."""

import contextlib
import os
import re
import shutil
import stat
from collections.abc import Collection
from pathlib import Path

from emgstudio.core.foundation.errors import WriteError
from emgstudio.io.patients import record_files as files
from emgstudio.io.storage import user_data

BIN, _MARKS = ".deleted", ".forget"
_REVIEWS = "reviews"
"""The index and the folder that `reviews.places` keeps in the user's data."""


def discard(clinic: Path, folder: Path, sha256s: Collection[str] = ()) -> None:
    """In one step, so that a kill leaves it whole or gone. `empty_bin` does the rest.

    The user's own copies of the reviews of any file with one of `sha256s` go too.
    """
    (clinic / BIN).mkdir(exist_ok=True)
    if folder.exists():
        if sha256s:
            (folder / _MARKS).write_text(" ".join(sha256s), encoding="ascii")
        folder.rename(clinic / BIN / f"{folder.name}.{files.new_id('r')}")


def empty_bin(clinic: Path) -> None:
    """Raises `WriteError` if anything stays."""
    for folder in list((clinic / BIN).glob("[pvr]-*.r-*")):
        with files.writing_in(folder):
            marks = [folder.stem]
            with contextlib.suppress(FileNotFoundError):
                marks += re.findall("[0-9a-f]{64}", (folder / _MARKS).read_text(encoding="latin-1"))
            _forget(marks)
            shutil.rmtree(folder, ignore_errors=True)  # another computer may be at it too
            with contextlib.suppress(FileNotFoundError):
                for path in folder.rglob("*"):
                    path.chmod(stat.S_IRWXU)  # Windows deletes no read-only file
                shutil.rmtree(folder)


def forget_deleted(clinic: Path) -> None:
    """What this computer remembers of patients whom another has deleted."""
    inside = {
        Path(path).relative_to(clinic).parts[0]
        for entries in user_data.load_table(_REVIEWS).values()
        for pair in _pairs(entries)
        for path in pair
        if path.startswith(f"{clinic}{os.sep}")
    }
    with contextlib.suppress(WriteError):
        # The reviews stay: the folder may only have been moved out, with work done since.
        _unlist({key for key in inside if files.is_id(key, "p")} - {*files.patient_ids(clinic)})


def _forget(marks: Collection[str]) -> None:
    """The user's own copies of reviews, and the index's entries, that hold an id or a SHA-256."""
    folder = user_data.place(_REVIEWS)
    with files.writing_in(folder):
        for path in folder.glob("*"):
            subject = _subject_of(path)
            if any(mark in subject for mark in marks):
                path.unlink(missing_ok=True)
        for path in folder.parent.glob(f"*{_REVIEWS}.*.json"):  # the index, damaged or half written
            with contextlib.suppress(FileNotFoundError):
                if any(mark.encode() in path.read_bytes() for mark in marks):
                    path.unlink()
    _unlist(marks)


def _subject_of(review: Path) -> str:
    """The path and SHA-256 of its own recording, but not of those it is joined or pooled with."""
    with contextlib.suppress(OSError), review.open("rb") as file:
        return file.read(8192).partition(b'"answers"')[0].decode("latin-1")
    return ""


def _unlist(marks: Collection[str]) -> None:
    for key, entries in user_data.load_table(_REVIEWS).items() if marks else ():

        def without(stored: object, key: str = key) -> dict[str, str] | None:
            pairs = _pairs(stored)
            return {a: b for a, b in pairs if not any(m in key + a + b for m in marks)} or None

        if without(entries) != entries:
            user_data.update(_REVIEWS, key, without)


def _pairs(stored: object) -> list[tuple[str, str]]:
    return [(a, str(b)) for a, b in stored.items()] if isinstance(stored, dict) else []
