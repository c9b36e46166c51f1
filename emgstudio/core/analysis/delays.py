"""Delays between onsets and other moments."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from emgstudio.core.analysis.cycles import moments_s
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.review.tracks import Cycles, Track
from emgstudio.core.signal.bursts import Burst
from emgstudio.core.study.study import Study

CLOSE_S = 0.25
SEARCHES = {
    "nearest": phrase("Nearest onset"),
    "before": phrase("Onset before it"),
    "after": phrase("Onset after it"),
}


@dataclass(frozen=True)
class Delay:
    moment_s: float
    burst: Burst
    delay_s: float
    """The onset minus the moment: negative if the muscle started first."""


def likeliest_source(study: Study, track: Track, sources: Iterable[Cycles]) -> Cycles | None:
    """The source whose marks most regularly have an onset of `track` close by, events first."""
    onsets_s = np.r_[-np.inf, moments_s(study, Cycles("muscle", track.key)), np.inf]

    def fit(source: Cycles) -> tuple[bool, float]:
        times_s = moments_s(study, source, track)
        after = np.searchsorted(onsets_s, times_s)
        nearest = after - (times_s - onsets_s[after - 1] < onsets_s[after] - times_s)
        answered = np.unique(nearest[np.abs(onsets_s[nearest] - times_s) < CLOSE_S])
        score = len(answered) ** 2 / max(1, len(times_s))
        ruined = source.kind == "muscle" and study.ruin(study.state.track(source.name), True)
        return source.kind != "muscle" and score >= 2, -1 if ruined else score

    return max(sources, key=fit, default=None)


def delays(
    study: Study, track: Track, source: Cycles, search: str = "nearest", within_s: float = 1.0
) -> tuple[list[Delay], int]:
    """Each moment with its onset, and the number of moments. An onset serves its nearest only."""
    if source.kind == "muscle" and source.name == track.key:
        raise AnalysisError(tr("Choose an event, or another muscle, to time this one against."))
    times_s = moments_s(study, source, track)
    # An onset at the very start is where the recording began, not the contraction.
    bursts = [burst for burst in track.counted() if burst.start > 0]
    onsets_s = np.array([burst.start / track.rate_hz for burst in bursts])
    found: dict[int, Delay] = {}
    for time_s in times_s.tolist():
        after = int(np.searchsorted(onsets_s, time_s))
        near = [
            i
            for i in {"before": [after - 1], "after": [after]}.get(search, [after - 1, after])
            if 0 <= i < len(bursts)
        ]
        if near:
            index = min(near, key=lambda i: abs(onsets_s[i] - time_s))
            delay = Delay(time_s, bursts[index], float(onsets_s[index]) - time_s)
            if abs(delay.delay_s) <= min(
                within_s, abs(found[index].delay_s) if index in found else np.inf
            ):
                found[index] = delay
    return list(found.values()), len(times_s)
