"""Bringing a review's pending tracks up to date, on every core."""

import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

from emgstudio.core.detection.base import Detection
from emgstudio.core.errors import EmgStudioError
from emgstudio.core.review import Review
from emgstudio.core.study import Study
from emgstudio.core.tracks import Track

MOST_THREADS = 4  # each holds a channel in memory several times over


def thread_count() -> int:
    return min(MOST_THREADS, os.cpu_count() or 1)


def analyse(study: Study, track: Track) -> Detection:
    """Detect and measure one track. One that its settings do not suit has no bursts, and says why."""
    try:
        notices = () if track.is_lane else study.cleaned(track).notices
        detection = study.detection(track)
    except EmgStudioError as error:
        return Detection(notices=(str(error),), failed=True)
    # Measured while the cleaned signal is at hand: a long recording's are not all kept.
    for finding in detection.findings:
        study.measures(track, (finding.start, finding.stop))
    return detection.with_notices(notices)


def complete(
    study: Study, review: Review, check: Callable[[], None] = lambda: None
) -> dict[str, Detection]:
    """Detect on the pending tracks of `review`. `check` may raise, to cancel."""
    study = study.at(review.state)
    pending = [track for track in review.state.reviewed() if track.pending]

    def work(track: Track) -> Detection:
        check()
        return analyse(study, track).without_envelope()

    joint = any(track.settings.method.joint for track in pending)
    with ThreadPoolExecutor(1 if joint else thread_count()) as pool:
        found = dict(zip((t.key for t in pending), pool.map(work, pending), strict=True))
    for key, detection in found.items():
        review.take_detection(key, detection)
    return found
