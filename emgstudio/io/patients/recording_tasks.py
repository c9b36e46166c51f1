"""A filed recording's task, which lives in its review."""

import os
from pathlib import Path

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.progress import Progress, no_progress
from emgstudio.core.foundation.text import phrase
from emgstudio.core.review.review import SCRIPT
from emgstudio.core.tasks.assessing import with_task
from emgstudio.io.patients.filing import filing_of
from emgstudio.io.reviews import places
from emgstudio.io.reviews.finding import Found, is_review, load, review_at
from emgstudio.io.reviews.opening import Request, open_reviewed


def review_of(path: Path, sha256: str) -> Found:
    """As opening `path` would find it, but without reading the recording. Raises `ReadError`."""
    return load(path) if is_review(path) else review_at(str(path.resolve()), sha256)


def task_of(path: str | os.PathLike[str]) -> str:
    """The task's name. Empty if it has none, or its review cannot be read."""
    filing = filing_of(path)
    try:
        sha256 = filing.filed.sha256 if filing else places.fingerprint(Path(path))
        saved = review_of(Path(path), sha256).saved
    except (ReadError, OSError):
        return ""
    return saved.state.assessment.task if saved else ""


def set_task(
    path: str | os.PathLike[str], task: str, who: str = "", progress: Progress = no_progress
) -> str:
    """As choosing it in the window does, for a recording that is not open there. "" is none.

    Returns a notice if the review had to be saved somewhere else.
    """
    opened = open_reviewed(Request(os.fspath(path)), progress)
    review = opened.review
    if task == review.state.assessment.task:  # or its preset would undo the user's settings
        return ""
    # A person's entry in the log would pass the reader's guesses off as confirmed.
    review.who = SCRIPT if opened.study.recording.assumptions else who
    review.apply(phrase("Choose the task"), with_task(review.state, task))
    return opened.store.save(opened.saved()) or ""
