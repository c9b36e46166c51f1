"""Bursts and excluded spans as the annotations that EDF+, MNE and BIDS hold."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.review.imported_annotations import UNLABELLED
from emgstudio.core.review.tracks import Track
from emgstudio.io.exports.export import Job


@dataclass(frozen=True)
class Mark:
    onset_s: float
    duration_s: float
    text: str
    track: Track | None
    """None for what concerns every channel."""


def marks(job: Job) -> list[Mark]:
    """The bursts, and the excluded spans under a label that MNE knows to leave out."""
    found = [
        Mark(
            row["onset_s"],
            row["duration_s"],
            " ".join(row["label"].split()) or UNLABELLED,
            None if track.is_lane else track,
        )
        for track, _, row in job.listed
    ]
    for track in job.muscles:
        first, last = job.span_of(track)
        for start, stop in np.clip(np.reshape(track.excluded, (-1, 2)), first, last).tolist():
            if stop > start:
                found.append(
                    Mark(
                        (start - first) / track.rate_hz,
                        (stop - start) / track.rate_hz,
                        "BAD_excluded",
                        track,
                    )
                )
    return sorted(found, key=lambda mark: mark.onset_s)
