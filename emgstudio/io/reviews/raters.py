"""The reviews that different people have made of one recording."""

import contextlib
from dataclasses import replace
from functools import partial
from pathlib import Path

from emgstudio.core.analysis.agreement import CONSENSUS, agreement, consensus
from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.review import BATCH, Review
from emgstudio.core.review.tracks import State
from emgstudio.io.reviews import places
from emgstudio.io.reviews.finding import HEADERS, load, review_at
from emgstudio.io.reviews.fitting import holds_same_samples
from emgstudio.io.reviews.format import Saved
from emgstudio.io.reviews.opening import Opened, Request


def rater_name(saved: Saved) -> str:
    people = [entry.who for entry in saved.log if entry.who not in ("", BATCH)]
    return saved.rater or (people[-1] if people else tr("first rater"))


def _is_of(opened: Opened, saved: Saved) -> bool:
    first = opened.parts[0]
    return saved.parts[0].sha256 == first.sha256 and (
        Path(first.path).suffix.lower() not in HEADERS
        or holds_same_samples(saved.signatures, opened.study.recording.channels)
    )


def other_reviews(opened: Opened) -> dict[Path, Saved]:
    """Every other review of the same recording that is beside it, or in the user's own folder."""
    first, found = opened.parts[0], {}
    folders = {
        Path(first.path).parent,
        opened.store.path.parent,
        places.in_user_folder(Path(first.path), first.sha256).parent,
    }
    for path in sorted(
        path for folder in folders if folder.is_absolute() for path in places.reviews_in(folder)
    ):
        if path != opened.store.path and places.mentions(path, first.sha256):
            with contextlib.suppress(ReadError):
                if (saved := load(path).saved) and _is_of(opened, saved):
                    found[path] = saved
    return found


def start_consensus(opened: Opened, first: State, second: State) -> Request:
    """Save the beginning of a consensus, unless one is under way, and return how to open it."""
    part = opened.parts[0]
    found = review_at(part.path, part.sha256, CONSENSUS, partial(_is_of, opened))
    if found.saved is None:
        review = Review(first)
        state = consensus(first, agreement(first, second), review.new_id)
        found.store.save(
            replace(opened.saved(), state=state, log=(), last_id=review.last_id, rater=CONSENSUS)
        )
    return Request(part.path, rater=CONSENSUS)
