"""Bringing a review's pending tracks up to date, on every core."""

import os
from concurrent.futures import ThreadPoolExecutor

from emgstudio.core.detection.base import Detection
from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.review.review import Review
from emgstudio.core.review.tracks import Track
from emgstudio.core.study.study import Study

MOST_THREADS = 4  # each holds a channel in memory several times over


def thread_count() -> int:
    return min(MOST_THREADS, os.cpu_count() or 1)


def analyse(study: Study, track: Track) -> Detection:
    """Detect and measure one track.

    One that its settings do not suit has no bursts, and says why.
    """
    try:
        detection = study.detection(track)
    except EmgStudioError as error:
        return Detection(notices=(str(error),), failed=True)
    # Measured while the cleaned signal is at hand: a long recording's are not all kept.
    for span in sorted(
        {
            *(f.span for f in detection.findings),
            *(b.span for b in track.bursts if not track.pending),
        }
    ):
        study.measures(track, span)
    return detection


def complete(study: Study, review: Review, assess: bool = True) -> dict[str, Detection]:
    """Detect on the pending tracks of `review`, and if asked assess their quality meanwhile."""
    study = study.at(review.state)
    pending = [track for track in review.state.reviewed() if track.pending]

    def work(track: Track) -> Detection:
        study.check()
        if assess:
            study.faults(track)
        return analyse(study, track).without_envelope()

    with ThreadPoolExecutor(thread_count()) as pool:
        found = dict(zip((t.key for t in pending), pool.map(work, pending), strict=True))
    for key, detection in found.items():
        review.take_detection(key, detection)
    return found
