"""Which hills are contractions, judged against their neighbours, the rest and chance."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.detection.auto.hills import Hills
from emgstudio.core.foundation.compiled import compiled
from emgstudio.core.foundation.loop_arrays import Floats

SHARE_OF_NEIGHBOURS = 0.24  # of their height
NEIGHBOURS_S = 4.0  # of activity: rests do not part neighbours
CLEAR_DB, LEAST_DB = 12.0, 3.0  # over rest
FULL_BLURS, COUNTED_BLURS = (
    6.0,
    8.0,
)  # under the first a hill is brief; past the second, no weightier
USUAL_DURATIONS = (0.6, 2.0)  # times that of the neighbours
ALIKE, TWINS_WITHIN, REPEATED_GAIN = 0.2, 4, 0.8
BEYOND_CHANCE, BEYOND_CHANCE_IN_COMPANY = 6.0, 3.5  # standard errors
KNOCK_SHARE, KNOCK_S = 0.7, 0.03
NEAR_MISS = -0.45


@dataclass(frozen=True, eq=False)
class Verdicts:
    """Each field has a row for each hill."""

    margin: np.ndarray
    """The log of how many times it gives what is asked of a contraction; negative if it fails."""
    fullness: np.ndarray
    """1 for one that lasts as long as the task suggests, and less for a briefer one."""
    weight: np.ndarray
    """How much it counts as a neighbour."""
    asked: np.ndarray
    """The height that an ordinary hill would have to reach there."""

    def __getitem__(self, rows: np.ndarray) -> "Verdicts":
        return Verdicts(self.margin[rows], self.fullness[rows], self.weight[rows], self.asked[rows])


def judge(hills: Hills, strictness: float) -> Verdicts:
    """`strictness` multiplies what is asked of a contraction; 1 is the default."""
    clearness, duration_s = hills.over_rest_db / CLEAR_DB, hills.duration_s
    # One long hold, or a stretch of tone, does not outvote the repetitions.
    counted_s = np.minimum(duration_s, np.minimum(COUNTED_BLURS * hills.blur_s, 1))
    weight = (hills.height / hills.rest) ** 1.5 * counted_s
    clock = np.cumsum(counted_s * np.minimum(clearness, 1) ** 2) / NEIGHBOURS_S

    def usual(values: np.ndarray) -> np.ndarray:
        return np.exp(mean_of_neighbours(np.log(values), weight, clock))

    least_s = USUAL_DURATIONS[0] * usual(np.minimum(duration_s, 1))
    fullness = np.minimum(duration_s / np.maximum(FULL_BLURS * hills.blur_s, least_s), 1)
    fullness[hills.cut_off] = 1
    like_others = fullness * np.minimum(USUAL_DURATIONS[1] * usual(duration_s) / duration_s, 1)
    asked = SHARE_OF_NEIGHBOURS * strictness * usual(hills.height)
    beside_others = hills.height / asked * np.sqrt(like_others * clearness)
    # Light repetitions vouch for each other beside strong ones, if they stand clear of rest.
    repeated = _repeated(hills, beside_others > 0.4) * np.clip(3 * clearness - 2, 0, 1)
    beside_others *= 1 + REPEATED_GAIN * repeated

    beside_rest = hills.over_rest_db / (LEAST_DB * np.sqrt(min(strictness, 1.2)))
    # What is too faint to tell from noise by itself is less so among plain repetitions.
    errors = hills.standard_errors + 1e-3
    chance = np.clip(BEYOND_CHANCE**3 / usual(errors) ** 2, BEYOND_CHANCE_IN_COMPANY, BEYOND_CHANCE)
    margin = np.log(np.minimum(beside_others, np.minimum(beside_rest, errors / chance) ** 2))
    is_knock = (hills.knocked > KNOCK_SHARE) & ((hills.packed_s < KNOCK_S) | (fullness < 0.5))
    return Verdicts(np.where(is_knock, -np.inf, margin), fullness, weight, asked)


def _repeated(hills: Hills, considered: np.ndarray) -> np.ndarray:
    """From 0 to 1: whether two of the hills nearby have much the same height and duration."""
    shapes = np.log(np.column_stack((hills.height, hills.duration_s))[considered]) / ALIKE
    twins = np.zeros(len(shapes))
    for apart in range(1, TWINS_WITHIN + 1):
        likeness = np.exp(-0.5 * ((shapes[apart:] - shapes[:-apart]) ** 2).sum(axis=1))
        twins[apart:] += likeness
        twins[:-apart] += likeness
    repeated = np.zeros(len(considered))
    repeated[considered] = np.clip(twins - 1, 0, 1)
    return repeated


@compiled
def mean_of_neighbours(values: Floats, weights: Floats, clock: Floats) -> np.ndarray:
    """A weighted mean around each value, in which a weight falls by e for each unit of `clock`."""
    totals, shares = weights * values, weights.copy()
    for step in (1, -1):
        total = share = 0.0
        for n in range(1, len(values)) if step > 0 else range(len(values) - 2, -1, -1):
            kept = np.exp(-abs(clock[n] - clock[n - step]))
            total = kept * (total + weights[n - step] * values[n - step])
            share = kept * (share + weights[n - step])
            totals[n] += total
            shares[n] += share
    return totals / shares
