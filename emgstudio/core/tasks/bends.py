"""Forward bends in the activity of the low back, in frames.

A back that relaxes gives two hills for each bend, with a silence between. One that does not gives
a single long one, often with a dip. Where bending takes hardly more than standing, only the silence
and the rise show.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from emgstudio.core.signal.spans import Span
from emgstudio.core.tasks.activity import above, frames, middle

OVER_STANDING = 1.35
SILENT = 0.65  # of standing
LEAST_DIP = 0.8  # the hang as a share of the rise
LONGEST_HANG_S = 20.0
SHORTEST_PHASE_S = 0.8
SHORTEST_BEND_S = 4.0  # down, hang and up


@dataclass(frozen=True)
class _Bend:
    down: Span
    hang: Span
    up: Span
    likeness: float
    """How well it fits: about one for each hill that it explains."""


def phases_in(level: np.ndarray, sides: Sequence[np.ndarray]) -> list[tuple[str, Span]]:
    """`level` is that of all the `sides` together."""
    if len(level) < frames(SHORTEST_BEND_S) or not np.isfinite(level).any():
        return []
    standing = _standing(level)
    top = float(np.nanmax(level))
    if top < 1.8 * standing:
        return []
    threshold = max(OVER_STANDING * standing, standing + 0.06 * (top - standing))
    least = max(1.15 * threshold, standing + 0.12 * (top - standing))
    hills = [h for h in above(level, threshold, 0.4, 0.6) if np.nanmax(level[slice(*h)]) > least]
    # The best reading of the first n hills: each is a stray, a whole bend or half of one.
    best: list[list[_Bend]] = [[]]
    for n, hill in enumerate(hills):
        readings = [best[n]]
        if whole := _of_one(level, hill):
            readings.append([*best[n], whole])
        if faint := _of_rise(level, hills[n - 1][1] if n else 0, hill, standing):
            readings.append([*best[n], faint])
        if n and (halves := _of_two(level, hills[n - 1], hill, standing)):
            readings.append([*best[n - 1], halves])
        best.append(max(readings, key=lambda bends: sum(bend.likeness for bend in bends)))
    found = [
        phase
        for bend in best[-1]
        for hang in [_on_quietest(sides, bend)]
        for phase in (("bend", bend.down), ("hang", hang), ("rise", bend.up))
    ]
    edges = [0, *(edge for bend in best[-1] for edge in (bend.down[0], bend.up[1])), len(level)]
    for start, stop in list(pairwise(edges))[::2] if found else ():
        stand = _still(level, (start, stop))
        found += [("stand", stand)] * (stand[1] - stand[0] >= frames(0.5))
    return found


def _standing(level: np.ndarray) -> float:
    """The test starts and ends upright, unless the recording cuts it short."""
    known = level[np.isfinite(level)]
    low, high = sorted((middle(known[: frames(1.5)]), middle(known[-frames(1.5) :])))
    return high if high < 1.6 * low else low


def _of_two(level: np.ndarray, first: Span, second: Span, standing: float) -> _Bend | None:
    gap = first[1], second[0]
    quiet = middle(level[slice(*gap)])
    if gap[1] - gap[0] > frames(LONGEST_HANG_S) or not quiet >= 0:
        return None
    down, up = (float(np.nanmax(level[slice(*hill)])) for hill in (first, second))
    # Hanging is quieter than standing, and rising takes more than bending.
    silence = np.clip(np.log2(standing / max(quiet, 1e-9)), 0, 1)
    likeness = 1.5 + 1.5 * silence + 0.4 * np.clip(np.log2(up / down), -2, 1)
    # A hang that hovers at the threshold lends a tail to either hill, so each ends at half height.
    start = first[0] + int(np.flatnonzero(level[slice(*first)] >= (quiet + down) / 2)[-1]) + 1
    stop = second[0] + int(np.flatnonzero(level[slice(*second)] >= (quiet + up) / 2)[0])
    hang = _still(level, (start, stop))
    return _Bend((first[0], start), hang, (stop, second[1]), float(likeness))


def _of_rise(level: np.ndarray, since: int, hill: Span, standing: float) -> _Bend | None:
    """A hill straight after a silence, with no hill but a time of standing before that."""
    silences = above(-level[since : hill[0]], -SILENT * standing, 0.4, SHORTEST_PHASE_S)
    if not silences:
        return None
    start, stop = (since + edge for edge in silences[-1])
    upright = since + (silences[-2][1] if len(silences) > 1 else 0)
    if hill[0] - stop > frames(1.5) or start - upright < frames(2.0):
        return None
    # Nothing shows where the bend starts, so it is given as long as the rise.
    down = max(upright, start - max(hill[1] - stop, frames(2.0))), start
    return _Bend(down, _still(level, (start, stop)), (stop, hill[1]), 1.8)


def _on_quietest(sides: Sequence[np.ndarray], bend: _Bend) -> Span:
    """A side that stays on hides the slopes of one that falls silent."""

    def depth(side: np.ndarray) -> float:
        return middle(side[slice(*bend.hang)]) / max(middle(side[slice(*bend.up)]), 1e-30)

    depths = np.array([*map(depth, sides)])
    if not np.fmax.reduce(depths) > 2 * np.fmin.reduce(depths):
        return bend.hang
    return _still(sides[int(np.nanargmin(depths))], bend.hang)


def _of_one(level: np.ndarray, hill: Span) -> _Bend | None:
    start, stop = hill
    if stop - start < frames(SHORTEST_BEND_S):
        return None
    first, second = _three_steps(level[start:stop])
    down, hang, up = (middle(part) for part in np.split(level[start:stop], [first, second]))
    if hang < LEAST_DIP * up and hang < 1.1 * down:
        likeness = 1.3
    else:
        likeness = 1.0 if stop - start > frames(7) else 0.3
    if not hang < 0.9 * min(down, up):
        # With no dip, nothing shows where the bend ends; and with no step, where the rise starts.
        second = second if hang < LEAST_DIP * up else 2 * (stop - start) // 3
        first = second // 2
    between = start + first, start + second
    return _Bend((start, between[0]), _still(level, between), (between[1], stop), likeness)


def _three_steps(level: np.ndarray) -> tuple[int, int]:
    """Where the middle one of three flat steps starts and stops, which is not the highest."""
    edge = frames(0.5)  # the slopes up from standing and back are no step
    values = np.nan_to_num(level, nan=middle(level))[edge:-edge]
    size, total = len(values), np.r_[0, np.cumsum(values)]
    least = max(frames(SHORTEST_PHASE_S), size // 8)
    cuts = np.arange(least, size - least + 1, 1 + size // 300)
    a, b = cuts[:, None], cuts[None, :]
    counts = a, np.maximum(b - a, 1), size - b
    means = (
        total[a] / counts[0],
        (total[b] - total[a]) / counts[1],
        (total[-1] - total[b]) / counts[2],
    )
    fit = sum(count * mean**2 for count, mean in zip(counts, means, strict=True))
    fit = np.where((b - a >= least) & (means[1] <= means[2]), fit, -1)
    if fit.max() < 0:
        return len(level) // 3, 2 * len(level) // 3
    first, second = np.unravel_index(fit.argmax(), fit.shape)
    return edge + int(cuts[first]), edge + int(cuts[second])


def _still(level: np.ndarray, span: Span) -> Span:
    """Without the slopes at its ends, a little of which would outweigh a silence."""
    start, stop = span
    part = level[start:stop]
    low = part[part <= middle(part)]
    if not len(quiet := np.flatnonzero(part <= 1.4 * middle(low))):
        return span
    margin = min(frames(0.15), int(quiet[-1] - quiet[0]) // 4)
    return start + int(quiet[0]) + margin, start + int(quiet[-1]) + 1 - margin
