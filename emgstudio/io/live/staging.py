"""Removing the file that a patient's recording was made in, once the visit has all of it."""

import contextlib
from collections import Counter
from datetime import date
from pathlib import Path

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.io.patients.clinic import Clinic
from emgstudio.io.reviews import places
from emgstudio.io.reviews.format import decode


def remove_if_filed(staged: Path, clinic: Clinic, patient_id: str, day: date) -> Path | None:
    """Returns the filed copy if `staged` has gone, with its reviews. In any doubt, all stays.

    The copy is read back, and must have the same bytes and every edit that was made to `staged`.
    """
    try:
        if (filed := _filed_copy(staged, clinic, patient_id, day)) is None:
            return None
        reviews, kept = _reviews_of(staged), [*map(_edits, _reviews_of(filed))]
        if not all(any(own <= other for other in kept) for own in map(_edits, reviews)):
            return None
        staged.unlink()
    except (OSError, EmgStudioError):
        return None
    for path in (*reviews, *map(places.backup_of, reviews)):
        with contextlib.suppress(OSError):
            path.unlink()
    return filed


def _filed_copy(staged: Path, clinic: Clinic, patient_id: str, day: date) -> Path | None:
    sha256 = places.fingerprint(staged)
    paths = (
        clinic.path_of(patient_id, visit.id, filed)
        for visit in reversed(clinic.visits(patient_id))
        for filed in visit.recordings
        if visit.day == day and filed.sha256 == sha256
    )
    sound = (p for p in paths if not p.samefile(staged) and places.fingerprint(p) == sha256)
    return next(sound, None)


def _reviews_of(recording: Path) -> list[Path]:
    found = places.reviews_in(recording.parent)
    return [path for path in found if path.name.startswith(f"{recording.name}.")]


def _edits(review: Path) -> Counter[object]:
    """Counted, since two edits of one kind within a second are logged alike."""
    return Counter(decode(review.read_bytes()).log)
