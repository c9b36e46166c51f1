"""Garbled lines that still read as numbers, as `513514,514` does when two have run together."""

import numpy as np

FOLLOWING = 3
"""Rows for which a doubtful one waits. A contraction or a step goes on in them."""
TIMES, SPANS = 5.0, 8.0
"""A digit more or less changes a value tenfold. It must also lie so many ranges outside."""
LIVELY_SHARE = 0.25
"""Of the rows, in which a column changes. A trigger does not, and its pulses are lone values."""
REMEMBERED = 10_000
"""Rows, and at most twice as many, so that what once slipped through does not hide the rest."""


def _is_wild(rows: np.ndarray, low: np.ndarray, high: np.ndarray) -> np.ndarray:
    size, largest, smallest = np.abs(rows), np.maximum(-low, high), np.maximum(low, -high)
    is_far = np.maximum(low - rows, rows - high) > SPANS * (high - low)
    return is_far & ((size > TIMES * largest) | (size < smallest / TIMES))


def _range(*parts: np.ndarray) -> np.ndarray:
    rows = np.vstack(parts)
    rows = np.where(np.isfinite(rows), rows, np.nan)
    return np.array([np.fmin.reduce(rows), np.fmax.reduce(rows)])


class WildValues:
    """Makes a missing row of each that has a lone value far outside what its column has shown."""

    def __init__(self, first: np.ndarray) -> None:
        """`first` are the opening rows. One of them may be wild, so their extremes do not count."""
        self.count = 0
        inner = [np.sort(one[np.isfinite(one)])[1:-1] for one in first.T]
        self._shown = np.array([one[[0, -1]] if len(one) else [np.nan] * 2 for one in inner]).T
        self._lately, self._age = self._shown, 0
        self._changes, self._seen = np.zeros(first.shape[1]), 0
        self._held, self._last = first[:0], first[:1]

    def forget_held(self) -> None:
        """After a break, they would be given the wrong time."""
        self._held = self._held[:0]

    def sifted(self, new: np.ndarray) -> np.ndarray:
        """Only a doubtful row is held back, with those after it."""
        if not len(new):
            return new
        steps = np.vstack((self._last, new))
        self._changes += (steps[1:] != steps[:-1]).sum(axis=0)
        self._seen, self._last = self._seen + len(new), new[-1:]
        is_lively = self._changes > LIVELY_SHARE * self._seen
        rows = np.vstack((self._held, new))
        stop, done = len(rows), 0
        for n in np.flatnonzero((_is_wild(rows, *self._shown) & is_lively).any(axis=1)).tolist():
            self._learn(rows[done:n])
            done, after = n, rows[n + 1 : n + 1 + FOLLOWING]
            if not (_is_wild(rows[n], *_range(self._shown, after)) & is_lively).any():
                continue
            if len(after) < FOLLOWING:
                stop = n
                break
            rows[n] = np.nan
            self.count += 1
        self._learn(rows[done:stop])
        self._held = rows[stop:]
        return rows[:stop]

    def _learn(self, rows: np.ndarray) -> None:
        if not len(rows):
            return
        own = _range(rows)
        self._shown, self._lately = _range(self._shown, own), _range(self._lately, own)
        self._age += len(rows)
        if self._age >= REMEMBERED:
            self._shown, self._lately, self._age = self._lately, own, 0
