"""What a remedy for a fault would cost in bursts, worked out before it is taken."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from emgstudio.core.foundation.parameters import Value
from emgstudio.core.review.edits import exclude
from emgstudio.core.review.redetection import with_detection
from emgstudio.core.review.tracks import Track
from emgstudio.core.study.pending_detection import analyse
from emgstudio.core.study.study import Study


def without_stretches(track: Track, spans: np.ndarray) -> Track:
    return exclude(track, *map(tuple, spans.tolist()))


def lost_by_excluding(track: Track, spans: np.ndarray) -> int:
    return len(track.counted()) - len(without_stretches(track, spans).counted())


def follows_cleaning(track: Track) -> bool:
    """Whether another filter can change its bursts."""
    return not track.settings.method.filters_itself


def lost_by_cleaning(study: Study, keys: list[str], values: Mapping[str, Value]) -> int:
    """How many of those tracks' bursts would have none in their place."""
    before = [study.state.track(key) for key in keys]
    changed = [replace(track, settings=track.settings.changed(values)) for track in before]
    study, lost = study.at(study.state.with_tracks(*changed)), 0
    for track in filter(follows_cleaning, changed):
        after = with_detection(track, analyse(study, track).findings, (), lambda: 0)
        lost += sum(not after.between(*burst.span) for burst in track.counted())
    return lost
