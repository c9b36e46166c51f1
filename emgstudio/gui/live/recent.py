"""The last seconds of several channels, in memory that never grows."""

import numpy as np


class Recent:
    def __init__(self, size: int, count: int, kind: type = np.float32) -> None:
        self._values: np.ndarray = np.full((size, count), np.nan, kind)
        self.stop = 0
        """The index after the last sample."""

    def add(self, first: int, samples: np.ndarray) -> None:
        size = len(self._values)
        self._values[np.arange(max(self.stop, first - size), first) % size] = np.nan
        self.stop, kept = first + len(samples), samples[-size:]
        with np.errstate(over="ignore"):
            self._values[np.arange(self.stop - len(kept), self.stop) % size] = kept

    def read(self, start: int, stop: int) -> np.ndarray:
        """A copy, with NaN for what is not kept."""
        values = self._values.take(np.arange(start, stop) % len(self._values), axis=0)
        values[: max(0, max(0, self.stop - len(self._values)) - start)] = np.nan
        values[max(0, self.stop - start) :] = np.nan
        return values
