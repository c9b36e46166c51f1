"""How sure each burst is, and the chief reason if it is not.

Each reason is a way in which a small change of level or scale would give another answer, or in
which a burst is unlike the other repetitions. Confidence is the product of what they leave.
"""

import numpy as np

from emgstudio.core.detection.auto.contractions import Verdicts, mean_of_neighbours
from emgstudio.core.detection.auto.hills import Hills
from emgstudio.core.signal.bursts import DOUBTFUL_BELOW

REPETITIONS = 5.0  # on either side, to compare a burst with
TOLERANCE_S = (0.05, 0.3)  # for an edge: a tenth of the burst, within these
# For each reason, the measure at which it alone makes a burst doubtful.
WEAK = 0.75  # of what it gives was asked of it
FAINT_DB = 5.0  # over rest
DIP = 0.38  # of its height is lost in a dip
JOINED = 0.45  # of its height remains in the valley to a neighbour
CRUMB = 1.8  # times as long is a neighbour as it and the pause between them
KNOCKED, LONGEST_KNOCK_S = 0.3, 0.8  # of it lies under a knock
FADING = 2.2  # tolerances between an edge and where the burst is firm
INSIDE = 1.2  # tolerances for which it is firm beyond an edge
LINGERING = 5.0  # tolerances for which fainter activity goes on beyond an edge
UNLIKE = 2.3  # times the usual difference of durations
UNSURE = 0.7  # the chance that an edge is over 25 ms off
STEEP = 6  # so that several slight reasons do not add up to a doubt


def confidence(
    hills: Hills, verdicts: Verdicts, spans_s: np.ndarray, edges_sure: np.ndarray
) -> tuple[np.ndarray, list[str]]:
    """`spans_s` are the fitted edges, and `edges_sure` the chance that each is close."""
    duration_s = spans_s[:, 1] - spans_s[:, 0]
    weakness = np.maximum(np.exp(-verdicts.margin) / WEAK, FAINT_DB / hills.over_rest_db)
    is_brief = verdicts.fullness < 0.6
    lingering_s = (spans_s - hills.wide_s) * (1, -1)
    rising_s = fading_s(hills, spans_s)
    fading = np.max([rising_s / FADING, -rising_s / INSIDE, lingering_s / LINGERING], axis=0)
    fading /= np.clip(duration_s / 10, *TOLERANCE_S)[:, None]
    pauses_s = _both_sides(np.r_[np.inf, spans_s[1:, 0] - spans_s[:-1, 1], np.inf])
    beside_s = np.column_stack((np.r_[0, duration_s[:-1]], np.r_[duration_s[1:], 0]))
    # A shallow valley joins it to a burst close by, or else is a fringe of its own.
    joined, is_close = hills.valleys / JOINED, pauses_s < duration_s[:, None] / 2
    fading = np.maximum(fading, joined * ~is_close)
    crumb = (beside_s / (pauses_s + duration_s[:, None])).max(axis=1) * ~hills.cut_off / CRUMB
    unlike = np.where(hills.cut_off, 0, _unlikeness(duration_s)) / UNLIKE
    measures = {
        "weak": np.where(is_brief, 0, weakness),
        "brief": np.where(is_brief, weakness, 0),
        "two_bursts": (1 - hills.dip) / DIP,
        "part": np.maximum((joined * is_close).max(axis=1), crumb),
        "knock": hills.knocked / np.maximum(duration_s / LONGEST_KNOCK_S, 1) / KNOCKED,
        "slow_start": fading[:, 0],
        "slow_end": fading[:, 1],
        "longer": unlike,
        "shorter": -unlike,
        "unclear_edges": (1 - edges_sure.prod(axis=1)) / UNSURE,
    }
    names, values = list(measures), np.array(list(measures.values()))
    odds = (1 / DOUBTFUL_BELOW - 1) * values.clip(0, 2) ** STEEP
    return np.prod(1 / (1 + odds), axis=0), [names[n] for n in values.argmax(axis=0).tolist()]


def fading_s(hills: Hills, spans_s: np.ndarray) -> np.ndarray:
    """How far each edge is from where its burst is firmly under way."""
    return (hills.narrow_s - spans_s) * (1, -1)


def _both_sides(between: np.ndarray) -> np.ndarray:
    return np.column_stack((between[:-1], between[1:]))


def _unlikeness(duration_s: np.ndarray) -> np.ndarray:
    """How much longer each is than the bursts around it, in their own usual differences."""
    logs, alike = np.log(duration_s), np.ones(len(duration_s))
    clock = np.arange(len(logs)) / REPETITIONS
    longer = logs - mean_of_neighbours(logs, alike, clock)
    return longer / (mean_of_neighbours(np.abs(longer), alike, clock) + 0.1)
