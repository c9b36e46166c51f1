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
"""The distances from a group's centre within which a case belongs, and beyond which it does not."""
TIGHTEST, WIDEST = 0.5, 1.5
PARTED = 4.5
"""The deviations between two groups. The halves of a single group are about 3 apart."""
MARGIN = 6.0
"""In squared distance: a case must be about 20 times likelier in its group than in the next."""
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
        members, is_plain = distances < ALIKE, False
        if weights is not None:
            size = np.count_nonzero(members)
            is_plain = bool(PLAIN_COUNT <= size == np.count_nonzero(distances < 2 * ALIKE))
            near = distances < UNLIKE
            if 3 * (np.count_nonzero(near) - size) > size or _is_most(weights, near):
                members = _parted(traits, seed, near)
            else:
                others = traits[np.argsort(distances)[size : 2 * size + PLAIN_COUNT]]
                members &= distances**2 + MARGIN < _distances(traits, _mean(others), spread) ** 2
            if _is_most(weights, members):
                continue
        votes = np.count_nonzero(members & corrected)
        if not members[seed] or votes < OUTVOTED * np.count_nonzero(members & left):
            continue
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


def _is_most(weights: np.ndarray, members: np.ndarray) -> bool:
    return bool(weights[members].sum() > MOST_WEIGHT * weights.sum())


def _parted(traits: np.ndarray, seed: int, near: np.ndarray) -> np.ndarray:
    """The seed's side of a crowd that is two tight groups close together; if it is not, none."""
    spread, nobody = np.ones(traits.shape[1]), np.zeros(len(traits), bool)
    from_seed = _distances(traits, traits[seed], spread)
    crowd = near | (from_seed < 2 * ALIKE)
    own = from_seed <= np.quantile(from_seed[crowd], 0.2)
    for _ in range(8):
        sides = traits[own], traits[crowd & ~own]
        if min(map(len, sides)) < PLAIN_COUNT // 2:
            return nobody
        centres = [_mean(side) for side in sides]
        variance = _mean(np.vstack([(s - c) ** 2 for s, c in zip(sides, centres, strict=True)]))
        spread = np.fmax(np.sqrt(variance), TIGHTEST)
        mine, theirs = (_distances(traits, centre, spread) ** 2 for centre in centres)
        own = crowd & (mine < theirs)
    lead = theirs - mine
    if min(np.count_nonzero(own), np.count_nonzero(crowd & ~own)) < PLAIN_COUNT:
        return nobody
    scatter = np.sqrt((lead[own].var() + lead[crowd & ~own].var()) / 2)
    apart = min(
        (lead[own].mean() - lead[crowd & ~own].mean()) / max(scatter, 1e-9),
        _distances(centres[0][None], centres[1], spread)[0],
    )
    return own & near & (lead > MARGIN) if apart >= PARTED else nobody


def _mean(rows: np.ndarray) -> np.ndarray:
    counts = np.isfinite(rows).sum(axis=0)
    return np.where(counts, np.nansum(rows, axis=0) / np.maximum(counts, 1), np.nan)


def _distances(traits: np.ndarray, centre: np.ndarray, spread: np.ndarray) -> np.ndarray:
    """A trait that is not known counts as differing by the usual amount."""
    return np.sqrt(np.nan_to_num(((traits - centre) / spread) ** 2, nan=1.0).sum(axis=1))
