"""Loading the right review for a recording, or the last good copy of it."""

import contextlib
from dataclasses import dataclass, field, replace
from pathlib import Path

from emgstudio.core.errors import ReadError
from emgstudio.core.text import tr
from emgstudio.io import limits
from emgstudio.io.reviews import places
from emgstudio.io.reviews.format import FORMAT, DamagedReviewError, Saved, decode
from emgstudio.io.reviews.store import Store

SIMULATION = "simulation:"
"""What stands before a simulation's name where a recording's path would be."""


@dataclass
class Found:
    store: Store
    saved: Saved | None = None
    notices: list[str] = field(default_factory=list)


def is_review(path: Path) -> bool:
    return path.name.endswith(places.SUFFIX) or (
        path.suffix == ".json" and places.mentions(path, FORMAT)
    )


def load(path: Path) -> Found:
    """The review at `path`, with the paths of its recordings made absolute."""
    try:
        limits.check("expanded", 16 * path.stat().st_size)
        data = path.read_bytes()
    except OSError as error:
        raise ReadError(
            tr("Its review, {name}, cannot be read: {cause}.", name=path.name, cause=error.strerror)
        ) from None
    found = Found(Store(path, data))
    try:
        found.saved = decode(data)
    except DamagedReviewError:
        with contextlib.suppress(OSError, DamagedReviewError):
            found.saved = decode(places.backup_of(path).read_bytes())
        found.store.set_aside_first("damaged")
        if found.saved:
            found.notices.append(
                tr(
                    "The review file was damaged, so its last good copy was opened. The damaged "
                    "file is kept beside it."
                )
            )
        else:
            found.notices.append(
                tr(
                    "The review file is damaged and has no good copy, so the review starts again. "
                    "The damaged file is kept beside it."
                )
            )
    if found.saved:
        parts = (
            p
            if p.path.startswith(SIMULATION)
            else replace(p, path=str((path.parent / p.path).resolve()))
            for p in found.saved.parts
        )
        found.saved = replace(found.saved, parts=tuple(parts))
    return found


def review_at(path: str, sha256: str, rater: str = "") -> Found:
    """Of a recording's file, or of a simulation, whose review is in the user's own folder."""
    if not path.startswith(SIMULATION):
        return _review_of(Path(path), sha256, rater)
    own = places.in_user_folder(Path(path), sha256, rater)
    return load(own) if own.is_file() else Found(Store(own))


def _review_of(recording: Path, sha256: str, rater: str = "") -> Found:
    """The recording's review wherever it is, or an empty place for one. Nothing is written."""
    own = places.beside(recording, rater)
    elsewhere, moved = places.remembered(recording, sha256, rater)
    here = load(own) if own.is_file() else Found(Store(own))
    if elsewhere and elsewhere != own:
        there = load(elsewhere)
        if (
            there.saved
            and _is_of(there, sha256, rater)
            and (
                not (here.saved and _is_of(here, sha256, rater))
                or there.saved.saved_at > here.saved.saved_at
            )
        ):
            return there
    if _is_of(here, sha256, rater) or here.notices:
        if copies := places.copies_of(own):
            text = tr(
                "Work from another window is kept apart in {names}. Open that file to see it.",
                names=", ".join(path.name for path in copies),
            )
            here.notices.append(text)
        return here

    # The recording may have been renamed or moved, or an earlier version of it put back.
    nearby = [path for path in places.reviews_in(recording.parent) if places.mentions(path, sha256)]
    strays = []
    for path in dict.fromkeys([*nearby, *moved]):
        with contextlib.suppress(ReadError):
            other = load(path)
            if other.saved and _is_of(other, sha256, rater):
                was = Path(other.saved.parts[0].path)
                if was == recording or not was.exists():
                    strays.append(
                        (not places.is_copy(path), other.saved.saved_at, path, other.saved)
                    )
    if here.store.exists:
        here.store.set_aside_first("earlier")
    if strays:
        _, _, path, here.saved = max(strays, key=lambda stray: stray[:3])
        here.notices.append(
            tr("Its review was found in {name}, and carries on from there.", name=path.name)
        )
    return here


def _is_of(found: Found, sha256: str, rater: str) -> bool:
    saved = found.saved
    return saved is not None and saved.parts[0].sha256 == sha256 and saved.rater == rater
