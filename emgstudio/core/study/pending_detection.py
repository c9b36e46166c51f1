"""Bringing a review's pending tracks up to date, on every core."""

import os
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from emgstudio.core.detection.base import Detection
from emgstudio.core.detection.pieces import piece_count
from emgstudio.core.foundation.bounded_cache import Memory
from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.review.review import Review
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.recording import Channel
from emgstudio.core.study.study import Study

MOST_THREADS = 4
WORKING_BYTES = 600_000_000  # for all threads together, unless that would leave only one
BYTES_A_SAMPLE = 36  # a thread holds its channel several times over
MOST_KEPT_SAMPLES = 25_000_000  # over all channels
PASSING_BYTES = 100_000_000  # the pieces on both sides of a seam


def thread_count(tracks: Iterable[Track] = ()) -> int:
    """One for each core, and fewer if `tracks` are so long that they would fill the memory."""
    longest = max((t.size // piece_count(t.size, t.rate_hz) for t in tracks), default=0)
    fitting = max(2, WORKING_BYTES // max(1, BYTES_A_SAMPLE * longest))
    return min(MOST_THREADS, fitting, os.cpu_count() or 1)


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
    is_long = sum(track.size for track in pending) > MOST_KEPT_SAMPLES

    def work(track: Track) -> Detection:
        study.check()
        is_alone = study.detected_with(track) == [track]
        own = _in_passing(study, track) if is_long and is_alone else study
        if assess:
            own.faults(track)
        return analyse(own, track).without_envelope()

    with ThreadPoolExecutor(thread_count(pending)) as pool:
        found = dict(zip((t.key for t in pending), pool.map(work, pending), strict=True))
    for key, detection in found.items():
        review.take_detection(key, detection)
    return found


def _in_passing(study: Study, track: Track) -> Study:
    """One that reads a track's samples once, and takes them with it when it is dropped.

    What it finds and measures stays with `study`.
    """
    recording = study.recording
    if piece_count(track.size, track.rate_hz) == 1 and not track.pair:
        channels = (
            Channel(c.name, c.kind, c.rate_hz, c.unit, c.samples) if c.name == track.key else c
            for c in recording.channels
        )
        recording = replace(recording, channels=tuple(channels))
    return replace(study, recording=recording, signals=Memory(PASSING_BYTES))
