"""Half-open sample ranges, held as sorted integer arrays of shape (n, 2)."""

from collections.abc import Iterable

import numpy as np

Span = tuple[int, int]


def as_spans(pairs: Iterable[Span] | np.ndarray) -> np.ndarray:
    rows = pairs if isinstance(pairs, np.ndarray) else list(pairs)
    return np.asarray(rows, dtype=np.int64).reshape(-1, 2)


def runs(mask: np.ndarray) -> np.ndarray:
    """The spans over which `mask` is true."""
    padded = np.concatenate(([False], mask, [False]))
    return as_spans(np.flatnonzero(padded[1:] != padded[:-1]))


def to_mask(spans: np.ndarray, size: int) -> np.ndarray:
    mask = np.zeros(size, bool)
    for start, stop in spans.tolist():
        mask[max(start, 0) : max(stop, 0)] = True
    return mask


def lengths(spans: np.ndarray) -> np.ndarray:
    return spans[:, 1] - spans[:, 0]


def at_least(spans: np.ndarray, length: float) -> np.ndarray:
    return spans[lengths(spans) >= length]


def bridge(spans: np.ndarray, gap: float | np.ndarray) -> np.ndarray:
    """Join spans that overlap or are less than `gap` apart (one value, or one for each gap)."""
    if len(spans) < 2:
        return spans
    reach = np.maximum.accumulate(spans[:, 1])
    apart = spans[1:, 0] - reach[:-1] >= gap
    return np.column_stack((spans[np.r_[True, apart], 0], reach[np.r_[apart, True]]))


def union(spans: np.ndarray) -> np.ndarray:
    """Sort spans, and join those that overlap or touch."""
    return bridge(spans[np.argsort(spans[:, 0], kind="stable")], 1)


def touching(spans: np.ndarray, start: int, stop: int) -> slice:
    """The rows of disjoint `spans` that share a sample with [start, stop)."""
    first = int(np.searchsorted(spans[:, 1], start, "right"))
    return slice(first, max(first, int(np.searchsorted(spans[:, 0], stop, "left"))))


def subtract(spans: np.ndarray, holes: np.ndarray) -> np.ndarray:
    """What is left of `spans` outside the disjoint `holes`."""
    if not len(holes):
        return spans
    left = []
    for start, stop in spans.tolist():
        for hole_start, hole_stop in holes[touching(holes, start, stop)].tolist():
            if hole_start > start:
                left.append((start, hole_start))
            start = hole_stop
        if stop > start:
            left.append((start, stop))
    return as_spans(left)


def in_samples(duration_ms: float, rate_hz: float, least: int = 1) -> int:
    return max(least, round(duration_ms * rate_hz / 1000))
