"""Where a recording's review is kept, and how it is found again."""

import contextlib
import hashlib
import os
import re
from pathlib import Path

from emgstudio.core.foundation.errors import WriteError
from emgstudio.core.foundation.progress import Progress, no_progress
from emgstudio.io.storage import user_data
from emgstudio.io.storage.file_names import fitted, reachable
from emgstudio.io.storage.safe_text import for_file_name

SUFFIX = ".review.json"
_INDEX = _FOLDER = "reviews"
_NUMBERED = re.compile(r"\.(copy|earlier|damaged)-(\d+)" + re.escape(SUFFIX) + "$")


def fingerprint(path: Path, progress: Progress = no_progress) -> str:
    digest = hashlib.sha256()
    size = max(1, path.stat().st_size)
    with path.open("rb") as file:
        while block := file.read(1 << 22):
            digest.update(block)
            progress(file.tell() / size)
    return digest.hexdigest()


def exists(review: Path) -> bool:
    return reachable(review).is_file()


def _named(folder: Path, stem: str, rater: str) -> Path:
    if not rater:
        return folder / fitted(stem, SUFFIX)
    # The digest keeps apart two names that make the same file name.
    digest = hashlib.sha256(rater.encode(errors="replace")).hexdigest()[:4]
    marked = folder / fitted(stem, f".{for_file_name(rater)}-{digest}{SUFFIX}")
    if for_file_name(rater) != rater or exists(marked):
        return marked
    plain = folder / fitted(stem, ending := f".{rater}{SUFFIX}")
    # On Windows and macOS, "ana" would open the file of "Ana".
    alike = [p.name for p in reviews_in(folder) if p.name.casefold() == plain.name.casefold()]
    return marked if alike and not any(name.endswith(ending) for name in alike) else plain


def beside(recording: Path, rater: str = "") -> Path:
    return _named(recording.parent, recording.name, rater)


def in_user_folder(recording: Path, sha256: str, rater: str = "") -> Path:
    mark = hashlib.sha256(os.fsencode(f"{sha256}{recording}")).hexdigest()[:12]
    return _named(user_data.place(_FOLDER), f"{for_file_name(recording.name)}-{mark}", rater)


def backup_of(review: Path) -> Path:
    return review.with_name(fitted(f".{review.name}", ".bak"))


def _numbered(review: Path, reason: str, number: int) -> Path:
    return review.with_name(fitted(review.name.removesuffix(SUFFIX), f".{reason}-{number}{SUFFIX}"))


def free_name(review: Path, reason: str) -> Path:
    """A name beside `review` that nothing has yet, such as "walk.edf.copy-2.review.json"."""
    names = (_numbered(review, reason, number) for number in range(1, 10**6))
    return next(name for name in names if not reachable(name).exists())


def is_copy(review: Path) -> bool:
    """Whether it was set aside, or saved because another window had the review."""
    return bool(_NUMBERED.search(review.name))


def copies_of(review: Path) -> list[Path]:
    """What other windows have saved rather than overwrite `review`."""
    return [
        path
        for path in reviews_in(review.parent)
        if (found := _NUMBERED.search(path.name))
        and path == _numbered(review, "copy", int(found[2]))
    ]


def reviews_in(folder: Path) -> list[Path]:
    try:
        names = [path.name for path in reachable(folder).glob(f"*{SUFFIX}")]
    except OSError:
        return []
    return sorted(folder / name for name in names if not name.startswith("."))


def mentions(review: Path, sha256: str) -> bool:
    """A quick look, before a whole file is read: the recordings are named in its first lines."""
    try:
        with reachable(review).open("rb") as file:
            return sha256.encode() in file.read(8192)
    except OSError:
        return False


def remember(recording: Path, sha256: str, rater: str, review: Path) -> None:
    entry = {str(recording): str(review)}
    with contextlib.suppress(WriteError):  # the review is safe; only the shortcut to it is not
        user_data.update(_INDEX, f"{sha256}:{rater}", lambda stored: _entries(stored) | entry)


def remembered(recording: Path, sha256: str, rater: str) -> tuple[Path | None, list[Path]]:
    """The review last saved for this very file, and those of the same content elsewhere."""
    stored = _entries(user_data.load_table(_INDEX).get(f"{sha256}:{rater}"))
    entries = {Path(k): Path(v) for k, v in stored.items() if exists(Path(v))}
    # One that a read-only folder sent to the user's own is found even if the index is lost.
    if recording not in entries and exists(own := in_user_folder(recording, sha256, rater)):
        entries[recording] = own
    return entries.get(recording), [review for was, review in entries.items() if was != recording]


def may_have_review(recording: Path) -> bool:
    """False only if there is surely none, which can be told without reading the recording."""
    folders = recording.parent, user_data.place(_FOLDER)
    return bool(any(map(reviews_in, folders)) or user_data.load_table(_INDEX))


def _entries(stored: object) -> dict[str, str]:
    pairs = stored.items() if isinstance(stored, dict) else ()
    return {recording: review for recording, review in pairs if isinstance(review, str)}
