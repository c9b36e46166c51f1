"""The energy as a few flat steps: maximum likelihood, with a price on every change of level."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.compiled import compiled
from emgstudio.core.detection.auto.energy import Energy

GRID_DB = 2.0
MOST_LEVELS = 40
SWITCH_NATS = 7.0


@dataclass(frozen=True, eq=False)
class Steps:
    bounds: np.ndarray
    """The frame at which each step starts, and the end of the last."""
    level_db: np.ndarray
    known_s: np.ndarray
    """How much of each step is not missing."""


def flat_steps(energy: Energy) -> Steps:
    frames = energy.frames
    known = np.isfinite(frames)
    some = frames[known]
    low, high = 10 * np.log10([np.quantile(some[:: len(some) // 50_000 + 1], 0.05), some.max()])
    count = int(np.clip((high - low) / GRID_DB, 2, MOST_LEVELS))
    variances = 10 ** (np.linspace(low, high, count) / 10)
    weight = energy.freedom * energy.frame_size / 2
    starts = np.flatnonzero(_changes(frames, variances, SWITCH_NATS / weight))
    counts = np.add.reduceat(known.astype(np.int64), starts)
    totals = np.add.reduceat(np.where(known, frames, 0), starts)
    # A step inside a gap is part of its neighbour.
    starts, totals, counts = starts[counts > 0], totals[counts > 0], counts[counts > 0]
    bounds = np.r_[0, starts[1:], len(frames)]
    return Steps(bounds, 10 * np.log10(totals / counts), counts * energy.frame_s)


@compiled
def _changes(frames: np.ndarray, variances: np.ndarray, price: float) -> np.ndarray:
    """Viterbi over the levels. Any change costs the same, so a path is just where it changed."""
    inverse, offset = 1 / variances, np.log(variances)
    cost = np.zeros(len(variances))
    since = np.zeros(len(variances), np.int64)
    best_since = np.zeros(len(frames), np.int64)
    least = 0.0
    for t in range(len(frames)):
        if np.isnan(frames[t]):
            best_since[t] = best_since[t - 1] if t else 0
            continue
        ceiling = least + price
        for k in range(len(cost)):
            switch = cost[k] > ceiling
            since[k] = t if switch else since[k]
            cost[k] = min(cost[k], ceiling) + frames[t] * inverse[k] + offset[k]
        best, least = 0, cost[0]
        for k in range(1, len(cost)):
            if cost[k] < least:
                best, least = k, cost[k]
        best_since[t] = since[best]
    starts = np.zeros(len(frames), np.bool_)
    t = len(frames) - 1
    while t >= 0:
        starts[best_since[t]] = True
        t = best_since[t] - 1
    return starts
