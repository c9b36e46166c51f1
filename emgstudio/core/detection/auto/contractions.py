"""Which hills are contractions, judged against their neighbours, the rest and chance."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.compiled import compiled
from emgstudio.core.detection.auto.hills import Hills

SHARE_OF_NEIGHBOURS = 0.25  # of their height
NEIGHBOURS_S = 5.0  # of activity: rests do not part neighbours
CLEAR_DB, LEAST_DB = 12.0, 3.0  # over rest
FULL_BLURS, FULL_SHARE = 6.0, 0.6  # what is not brief: in blurs, and beside its neighbours
BEYOND_CHANCE, BEYOND_CHANCE_IN_COMPANY = 6.0, 3.5  # standard errors
KNOCK_SHARE, KNOCK_S = 0.7, 0.03
NEAR_MISS = -0.4


@dataclass(frozen=True, eq=False)
class Verdicts:
    """Each field has a row for each hill."""

    margin: np.ndarray
    """The log of how many times it gives what is asked of a contraction; negative if it fails."""
    brevity: np.ndarray
    """1 for one that lasts as long as the task suggests, and less for a briefer one."""
    weight: np.ndarray
    """How much it counts as a neighbour."""
    asked: np.ndarray
    """The height that it had to reach."""

    def __getitem__(self, rows: np.ndarray) -> "Verdicts":
        return Verdicts(self.margin[rows], self.brevity[rows], self.weight[rows], self.asked[rows])


def judge(hills: Hills, strictness: float) -> Verdicts:
    """`strictness` multiplies what is asked of a contraction; 1 is the default."""
    over_rest_db, duration_s = hills.over_rest_db, hills.duration_s
    counted_s = np.minimum(duration_s, 1)  # one long hold does not outvote the repetitions
    weight = hills.height / hills.rest * counted_s
    clock = np.cumsum(counted_s * np.minimum(over_rest_db / CLEAR_DB, 1) ** 2) / NEIGHBOURS_S

    def usual(values: np.ndarray) -> np.ndarray:
        return np.exp(mean_of_neighbours(np.log(values), weight, clock))

    full_s = np.maximum(FULL_BLURS * hills.blur_s, FULL_SHARE * usual(counted_s))
    brevity = np.where(hills.cut_off, 1, np.minimum(duration_s / full_s, 1))
    asked = SHARE_OF_NEIGHBOURS * strictness * usual(hills.height)
    beside_others = hills.height / asked * np.sqrt(brevity * over_rest_db / CLEAR_DB)
    beside_rest = over_rest_db / (LEAST_DB * np.sqrt(min(strictness, 1.2)))
    # What is too faint to tell from noise by itself is less so among plain repetitions.
    errors = hills.standard_errors + 1e-3
    chance = np.clip(BEYOND_CHANCE**3 / usual(errors) ** 2, BEYOND_CHANCE_IN_COMPANY, BEYOND_CHANCE)
    margin = np.log(np.minimum(beside_others, np.minimum(beside_rest, errors / chance) ** 2))
    is_knock = (hills.knocked > KNOCK_SHARE) & (hills.packed_s < KNOCK_S)
    return Verdicts(np.where(is_knock, -np.inf, margin), brevity, weight, asked)


@compiled
def mean_of_neighbours(values: np.ndarray, weights: np.ndarray, clock: np.ndarray) -> np.ndarray:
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
