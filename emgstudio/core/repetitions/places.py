"""Where in its stride, or how long after its event, a moment lies."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from emgstudio.core.analysis.cycles import ODD_LENGTH, moments_s
from emgstudio.core.review.tracks import Track
from emgstudio.core.study.study import Study

MOST_SOURCES = 6
JITTER, LEAST_JITTER_S = 0.05, 0.05  # of the time between marks
LEAD = 0.15  # of the same: a burst that much before a mark anticipates it
LOCKED = 0.6  # the share of marks that a burst must follow at one and the same place


@dataclass(frozen=True, eq=False)
class Places:
    marks_s: np.ndarray
    is_cycle: bool
    """Whether a place is a share of the time to the next mark, and not a delay."""

    def of(self, times_s: np.ndarray) -> np.ndarray:
        """Two columns, in units of the usual jitter; NaN where no mark is near.

        A cycle is a circle, so that its end lies beside its start.
        """
        marks_s = self.marks_s
        if not len(marks_s):
            return np.empty((len(times_s), 0))
        between_s = np.diff(marks_s)
        usual_s = float(np.median(between_s))
        jitter_s = max(LEAST_JITTER_S, JITTER * usual_s)
        if not self.is_cycle:
            last = np.searchsorted(marks_s, times_s + LEAD * usual_s, "right") - 1
            delays = np.where(last >= 0, times_s - marks_s[last], np.nan) / jitter_s
            return np.column_stack((delays, np.zeros(len(delays))))
        last = np.clip(np.searchsorted(marks_s, times_s, "right") - 1, 0, len(between_s) - 1)
        shares = (times_s - marks_s[last]) / between_s[last]
        is_known = (abs(shares - 0.5) < 1.5) & (between_s[last] < ODD_LENGTH * usual_s)
        angles = np.where(is_known, 2 * np.pi * shares, np.nan)
        return np.column_stack((np.cos(angles), np.sin(angles))) * usual_s / jitter_s / (2 * np.pi)


def places_for(study: Study, track: Track, onsets_s: np.ndarray) -> Places:
    """By the marks that these onsets follow most closely, or by none if they follow none."""
    best, most = Places(np.empty(0), False), LOCKED
    for marks_s in _marks(study, track):
        for places in (Places(marks_s, False), Places(marks_s, True)) if len(marks_s) > 3 else ():
            points = places.of(onsets_s)
            trials = points[:: 1 + len(points) // 30]
            apart = np.linalg.norm(points - trials[:, None], axis=2)
            fullest = np.nansum(np.exp(-(apart**2) / 4), axis=1).max(initial=0)
            # Marks that suit few of the bursts lose to those that suit many.
            share = min(1, fullest / len(marks_s)) + 0.1 * fullest / max(len(points), 1)
            if share > most:
                best, most = places, share
    return best


def _marks(study: Study, track: Track) -> list[np.ndarray]:
    """The review's cycles, the commonest events, and all events as one."""
    by_title = defaultdict(list)
    for event in study.events:
        by_title[event.title].append(event.time_s)
    listed = sorted(by_title.values(), key=len, reverse=True)[:MOST_SOURCES]
    marks = [np.unique(times_s) for times_s in listed]
    if len(marks) > 1:
        marks.append(np.unique(np.concatenate(marks)))
    cycles = study.state.cycles
    # A muscle's own onsets would put every one of its bursts at the start.
    if cycles and (cycles.kind, cycles.name) != ("muscle", track.key):
        marks.insert(0, moments_s(study, cycles, track))
    return marks
