"""Pairing two sets of bursts, and counting the corrections that would make one the other."""

from dataclasses import dataclass

import numpy as np

TOLERANCE_S = 0.025


def match(
    first: np.ndarray, second: np.ndarray, least: float = 0.5
) -> tuple[np.ndarray, np.ndarray]:
    """Indices of the bursts that overlap by more than `least` of their union. Both are in order."""
    if not len(first) or not len(second):
        return np.empty(0, int), np.empty(0, int)
    low = np.searchsorted(second[:, 1], first[:, 0], "right")
    counts = np.maximum(np.searchsorted(second[:, 0], first[:, 1], "left") - low, 0)
    rows = np.repeat(np.arange(len(first)), counts)
    columns = low[rows] + np.arange(len(rows)) - np.repeat(np.cumsum(counts) - counts, counts)
    a, b = first[rows], second[columns]
    shared = np.minimum(a[:, 1], b[:, 1]) - np.maximum(a[:, 0], b[:, 0])
    share = shared / (np.maximum(a[:, 1], b[:, 1]) - np.minimum(a[:, 0], b[:, 0]))
    pairs: dict[int, int] = {}
    taken: set[int] = set()
    for index in np.argsort(-share, kind="stable")[: np.count_nonzero(share > least)].tolist():
        if rows[index] not in pairs and columns[index] not in taken:
            pairs[int(rows[index])] = int(columns[index])
            taken.add(int(columns[index]))
    return np.array(sorted(pairs), int), np.array([pairs[row] for row in sorted(pairs)], int)


@dataclass(frozen=True, eq=False)
class Score:
    missed: int
    false: int
    errors_s: np.ndarray
    """Found minus true, for the onset and the offset of each matched burst."""

    @property
    def corrections(self) -> int:
        """Bursts to add or delete, and markers to move because they are over 25 ms off."""
        return self.missed + self.false + int(np.count_nonzero(np.abs(self.errors_s) > TOLERANCE_S))

    @property
    def mean_errors_ms(self) -> tuple[float, float, float]:
        """Mean absolute errors of onset, offset and duration."""
        if not len(self.errors_s):
            return np.nan, np.nan, np.nan
        onset, offset = 1000 * self.errors_s.T
        return tuple(float(np.abs(e).mean()) for e in (onset, offset, offset - onset))  # type: ignore[return-value]


def score(found_s: np.ndarray, truth_s: np.ndarray) -> Score:
    rows, columns = match(found_s, truth_s)
    return Score(
        len(truth_s) - len(rows), len(found_s) - len(rows), found_s[rows] - truth_s[columns]
    )
