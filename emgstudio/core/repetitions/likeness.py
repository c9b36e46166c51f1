"""Which cases are like those that the user corrected.

A case is a row of traits, each in units of how much it usually differs between repetitions.
"""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.repetitions.examples import Examples
from emgstudio.core.repetitions.places import Places
from emgstudio.core.repetitions.strength import Strength

LEVEL_DB, LENGTH, NEARNESS = 3.0, 0.3, 0.09
"""The usual differences in level, in the logarithm of a length, and in `Scene.nearness`."""
ALIKE, UNLIKE = 3.5, 4.5
WIDEST = 1.5
MOST_SEEDS = 12
OUTVOTED = 4
"""So many corrections outweigh one case like them that the user left as it was."""
MOST_WEIGHT = 0.6
PLAIN_COUNT = 5


@dataclass(frozen=True, eq=False)
class Scene:
    """All that likeness is judged by."""

    examples: Examples
    strength: Strength
    places: Places
    frames: np.ndarray
    """The spans as found, in frames."""

    def place(self, frames: np.ndarray) -> np.ndarray:
        return self.places.of(frames * self.strength.frame_s)

    def nearness(self, gaps: np.ndarray) -> np.ndarray:
        """A trait of a pause, to which long ones are all much the same, as rests are."""
        return gaps / (gaps + self.examples.typical_length / self.strength.step) / NEARNESS


def length_trait(frames: np.ndarray, slack: float = 0.0) -> np.ndarray:
    return np.log(np.maximum(frames, 1) + slack) / LENGTH


def alike(
    traits: np.ndarray, corrected: np.ndarray, left: np.ndarray, weights: np.ndarray | None = None
) -> np.ndarray:
    """Which rows belong with at least two `corrected` ones, and not with those `left` as found.

    `weights` are for a correction that cannot be meant for every case, as rejecting is. Then the
    group must also be the lesser part and stand clear of the rest, and if that is very plain one
    example will do.
    """
    chosen, tried = np.zeros(len(traits), bool), np.zeros(len(traits), bool)
    examples = np.flatnonzero(corrected)
    for seed in examples[:: 1 + len(examples) // MOST_SEEDS]:
        if tried[seed]:
            continue
        centre, spread = _group(traits, seed, examples)
        distances = _distances(traits, centre, spread)
        members = distances < ALIKE
        votes, size = np.count_nonzero(members & corrected), np.count_nonzero(members)
        if not members[seed] or votes < OUTVOTED * np.count_nonzero(members & left):
            continue
        is_plain = False
        if weights is not None:
            between = np.count_nonzero(distances < UNLIKE) - size
            if (
                weights[distances < UNLIKE].sum() > MOST_WEIGHT * weights.sum()
                or 3 * between > size
            ):
                continue
            is_plain = bool(PLAIN_COUNT <= size == np.count_nonzero(distances < 2 * ALIKE))
            members &= ~_nearer_the_others(traits, distances, spread)
        if votes >= 2 or is_plain:
            tried |= members
            for other in np.flatnonzero(left & (distances < 2 * ALIKE))[:50]:
                members &= distances < _distances(traits, traits[other], spread)
            chosen |= members
    return chosen


def _group(traits: np.ndarray, seed: int, examples: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The centre and spread of the cases around one example, which may itself be off centre."""
    centre, spread = traits[seed], np.ones(traits.shape[1])
    members = examples[_distances(traits[examples], centre, spread) < 1.5 * ALIKE]
    for _ in range(5):
        rows = traits[members]
        centre, counts = _mean(rows), np.isfinite(rows).sum(axis=0)
        variance = np.nansum((rows - centre) ** 2, axis=0) / np.maximum(counts - 1, 1)
        spread = np.clip(1.2 * np.sqrt(variance), 1, WIDEST)
        members = np.flatnonzero(_distances(traits, centre, spread) < ALIKE)
        if not len(members):
            break
    return centre, spread


def _nearer_the_others(traits: np.ndarray, distances: np.ndarray, spread: np.ndarray) -> np.ndarray:
    """Which are more like the mean of the next cases outside a group than like the group."""
    size = np.count_nonzero(distances < ALIKE)
    others = traits[np.argsort(distances)[size : 2 * size + PLAIN_COUNT]]
    return _distances(traits, _mean(others), spread) < distances


def _mean(rows: np.ndarray) -> np.ndarray:
    counts = np.isfinite(rows).sum(axis=0)
    return np.where(counts, np.nansum(rows, axis=0) / np.maximum(counts, 1), np.nan)


def _distances(traits: np.ndarray, centre: np.ndarray, spread: np.ndarray) -> np.ndarray:
    """A trait that is not known counts as differing by the usual amount."""
    return np.sqrt(np.nan_to_num(((traits - centre) / spread) ** 2, nan=1.0).sum(axis=1))
