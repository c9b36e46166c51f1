"""Loading the right review for a recording, or the last good copy of it."""

import contextlib
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import Channel
from emgstudio.io.recordings.reading import read_recording
from emgstudio.io.reviews import places
from emgstudio.io.reviews.fitting import holds_same_samples
from emgstudio.io.reviews.format import FORMAT, DamagedReviewError, Saved, decode
from emgstudio.io.reviews.store import Store
from emgstudio.io.storage import limits
from emgstudio.io.storage.file_names import reachable

SIMULATION = "simulation:"
"""What stands before a simulation's name where a recording's path would be."""
HEADERS = (".vhdr", ".vmrk", ".hea")
"""Files whose samples lie in another, so that two patients' can be byte for byte alike."""
Fits = Callable[[Saved], bool]


@dataclass
class Found:
    store: Store
    saved: Saved | None = None
    notices: list[str] = field(default_factory=list)


def is_review(path: Path) -> bool:
    return path.name.lower().endswith(places.SUFFIX) or (
        path.suffix.lower() == ".json" and places.mentions(path, FORMAT)
    )


def load(path: Path) -> Found:
    """The review at `path`, with the paths of its recordings made absolute."""
    try:
        limits.check("expanded", 16 * reachable(path).stat().st_size)
        data = reachable(path).read_bytes()
    except OSError as error:
        raise ReadError(
            tr("Its review, {name}, cannot be read: {cause}.", name=path.name, cause=error.strerror)
        ) from None
    found = Found(Store(path, data))
    try:
        found.saved = decode(data)
    except DamagedReviewError:
        with contextlib.suppress(OSError, DamagedReviewError):
            found.saved = decode(reachable(places.backup_of(path)).read_bytes())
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


def review_at(path: str, sha256: str, rater: str = "", fits: Fits = lambda saved: True) -> Found:
    """Of a recording's file, or of a simulation, whose review is in the user's own folder.

    `fits` says whether a review is of the recording's samples, once those are known.
    """
    if not path.startswith(SIMULATION):
        return _review_of(Path(path), sha256, rater, fits)
    own = places.in_user_folder(Path(path), sha256, rater)
    return load(own) if places.exists(own) else Found(Store(own))


def _review_of(recording: Path, sha256: str, rater: str, fits: Fits) -> Found:
    """The recording's review wherever it is, or an empty place for one. Nothing is written."""

    def ours(found: Found) -> Saved | None:
        saved = found.saved
        named = saved and saved.parts[0].sha256 == sha256 and saved.rater == rater
        return saved if saved and named and fits(saved) else None

    channels_of = cache(_channels_of)

    def has_its_own(saved: Saved) -> bool:
        """Whether the recording that it was made for is still there, as another file."""
        was = Path(saved.parts[0].path)
        if was == recording or not _is_copy(was, recording, sha256):
            return False
        if recording.suffix.lower() not in HEADERS:
            return True
        # This one's samples first: it spares reading every other patient's.
        return not holds_same_samples(saved.signatures, channels_of(recording)) or (
            holds_same_samples(saved.signatures, channels_of(was))
        )

    own = places.beside(recording, rater)
    elsewhere, others = places.remembered(recording, sha256, rater)
    here = load(own) if places.exists(own) else Found(Store(own))
    if elsewhere and elsewhere != own:
        there = load(elsewhere)
        if (theirs := ours(there)) and not (
            (near := ours(here)) and near.saved_at >= theirs.saved_at
        ):
            return there
    if ours(here) or (here.notices and not here.saved):
        if copies := places.copies_of(own):
            text = tr(
                "Work from another window is kept apart in {names}. Open that file to see it.",
                names=", ".join(path.name for path in copies),
            )
            here.notices.append(text)
        return here

    # The recording may have been renamed or moved, or an earlier version of it put back.
    folders = dict.fromkeys([recording.parent, *(path.parent for path in others)])
    strays = []
    for path in (path for folder in folders for path in places.reviews_in(folder)):
        with contextlib.suppress(ReadError):
            if places.mentions(path, sha256) and (saved := ours(load(path))):
                if not has_its_own(saved):
                    strays.append((not places.is_copy(path), saved.saved_at, path, saved))
    if here.store.exists and not here.store.is_set_aside:
        here.store.set_aside_first("earlier")
    if strays:
        _, _, path, here.saved = max(strays, key=lambda stray: stray[:3])
        here.notices.append(
            tr("Its review was found in {name}, and carries on from there.", name=path.name)
        )
    elif here.saved and not fits(here.saved):
        here.saved = None
        here.notices[:] = [
            tr(
                "The review under this name is of a different recording, so this one starts "
                "again. That review is kept."
            )
        ]
    return here


def _channels_of(recording: Path) -> tuple[Channel, ...]:
    try:
        return read_recording(recording).channels
    except ReadError:
        return ()


def _is_copy(other: Path, recording: Path, sha256: str) -> bool:
    """Whether `other` still holds what `recording` does."""
    try:
        same_size = other.stat().st_size == recording.stat().st_size
        return same_size and places.fingerprint(other) == sha256
    except OSError:
        return False
