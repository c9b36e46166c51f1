"""The hills of the contour: where each begins and ends, and what shape it has."""

from dataclasses import dataclass, fields

import numpy as np

from emgstudio.core.detection.auto.contour import DB_PER_LOG, POINTS_PER_BLUR, Contour
from emgstudio.core.detection.auto.frames import Frames
from emgstudio.core.foundation.compiled import compiled, on_lists, twin_of
from emgstudio.core.foundation.loop_arrays import Floats, IntRows, Ints

FAINTEST = 0.08  # of the rest level
# Shares of a hill's own height over rest.
EDGE = 0.28
PARTING = 0.4  # a valley below this of the hills on both sides parts them
SHALLOW = 0.5  # or below this of the lower, if it is under the edge of the higher
BODY = 0.5  # a bump at the foot belongs to the hill if it reaches this
LIFTED = 0.5  # of the valley beside an edge is added to its level
OTHER_EDGES = (0.7, 1.4)  # times EDGE, to see how much the edges hang on it


@dataclass(frozen=True, eq=False)
class Hills:
    """Each field has a row for each hill."""

    spans_s: np.ndarray
    wide_s: np.ndarray
    """The span if its edges were drawn lower."""
    narrow_s: np.ndarray
    blur_s: np.ndarray
    height: np.ndarray
    rest: np.ndarray
    dip: np.ndarray
    """The deepest valley within it, as a share of the lower of the tops on its two sides."""
    valleys: np.ndarray
    """Those before and after it, as shares of its height."""
    standard_errors: np.ndarray
    """How far its mean level is above rest."""
    knocked: np.ndarray
    """The share of it that lies under something slow and large."""
    packed_s: np.ndarray
    """How long its energy would last if it were even: an instant, for a knock."""
    cut_off: np.ndarray

    def __getitem__(self, rows: np.ndarray) -> "Hills":
        return Hills(*(getattr(self, field.name)[rows] for field in fields(self)))

    @property
    def duration_s(self) -> np.ndarray:
        return self.spans_s[:, 1] - self.spans_s[:, 0]

    @property
    def over_rest_db(self) -> np.ndarray:
        return DB_PER_LOG * np.log1p(self.height / self.rest)


def find_hills(frames: Frames, contour: Contour, strictness: float) -> Hills:
    above = contour.levels - contour.rest
    cuts = _valleys(above, FAINTEST * contour.rest, PARTING, SHALLOW, EDGE)
    shares = EDGE * strictness**0.3 * np.array([1, *OTHER_EDGES])
    spans, height, rest, dip = _shapes(above, contour.rest, cuts, shares, BODY, LIFTED)
    spans_s, points = contour.seconds(spans), spans[0, :, 1] - spans[0, :, 0]
    duration_s = spans_s[0, :, 1] - spans_s[0, :, 0]
    between = np.r_[0, above[cuts[1:-1]], 0][: len(cuts)]
    totals = np.interp(spans[0], np.arange(len(above) + 1), np.r_[0, np.cumsum(above)])
    mean = np.maximum(totals[:, 1] - totals[:, 0], 0) / points / rest
    bounds = np.minimum(spans_s[0] / frames.frame_s, len(frames.power) - 1).astype(np.int64)
    knocked, packed_s = _knocks(frames.power, frames.knocked, bounds, frames.frame_s)
    return Hills(
        spans_s[0],
        spans_s[1],
        spans_s[2],
        POINTS_PER_BLUR * duration_s / points,
        height,
        rest,
        dip,
        np.column_stack((between[:-1], between[1:])) / height[:, None],
        mean * np.sqrt(duration_s) / frames.scatter,
        knocked,
        packed_s,
        (spans[0, :, 0] == 0) | (spans[0, :, 1] == len(above)),
    )


@on_lists
@compiled
def _valleys(
    above: Floats, least: Floats, parting: float, shallow: float, foot: float
) -> np.ndarray:
    """The bounds of the hills: the two ends, and the lowest point between each and the next."""
    cuts = np.zeros(len(above) + 2, np.int64)
    count, lowest, before, after = 0, 0, 0.0, 0.0  # the tops on either side of `lowest`
    for i in range(len(above)):
        if count == 0:
            if above[i] > least[i]:
                count, lowest, before, after = 1, i, above[i], above[i]
        elif above[i] < above[lowest] or (after > before and above[i] < shallow * after):
            lowest, before, after = i, max(before, after), above[i]
        else:
            after = max(after, above[i])
            lower, higher = min(before, after), max(before, after)
            deep = max(parting * lower, min(shallow * lower, foot * higher))
            if above[i] > least[i] and above[lowest] < deep:
                cuts[count] = lowest
                count, lowest, before, after = count + 1, i, above[i], above[i]
    cuts[count] = len(above)
    return cuts[: count + 1]


@on_lists
@compiled
def _shapes(
    above: Floats,
    rest: Floats,
    cuts: Ints,
    shares: Floats,
    body: float,
    lifted: float,
) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """Each hill's span at each of `shares`, its height, the rest under it, and its deepest dip."""
    count = len(cuts) - 1
    spans = np.empty((len(shares), count, 2))
    heights, under, dips = np.empty(count), np.empty(count), np.ones(count)
    for n in range(count):
        hill, peak = above[cuts[n] : cuts[n + 1]], 0
        for i in range(len(hill)):
            peak = i if hill[i] > hill[peak] else peak
        total = weights = 0.0
        for value in hill:  # the height of its upper part, not of one peak
            weight = max(value - 0.4 * hill[peak], 0.0)
            total, weights = total + weight * value, weights + weight
        height, under[n] = min(total / weights, hill[peak]), rest[cuts[n] + peak]
        heights[n] = height
        # The edge of a faint hill is drawn higher up, or it would be lost in the flicker of rest.
        raised = height + min(0.18 * under[n], 0.8 * height)
        for side in range(2):
            end, inward = (len(hill) - 1, -1) if side else (0, 1)
            inner, top = end, 0.0
            # Between strides the muscle may not come to rest; then the edge is above the valley.
            base = lifted * max(above[cuts[n + side]], 0) if 0 < cuts[n + side] < len(above) else 0
            while hill[inner] < body * height:
                inner += inward
            for i in range(inner, peak, inward):
                top = max(top, hill[i])
                dips[n] = min(dips[n], hill[i] / top)
            for k in range(len(shares)):
                level, at = min(base + shares[k] * (raised - base), 0.8 * height), inner
                while hill[at] < level:
                    at += inward
                while at != end and hill[at - inward] >= level:
                    at -= inward
                beyond = 0.5 if at == end else (hill[at] - level) / (hill[at] - hill[at - inward])
                spans[k, n, side] = cuts[n] + at + 0.5 - inward * beyond
    return spans, heights, under, dips


@compiled
def _knocks(
    power: Floats, knocked: Floats, bounds: IntRows, frame_s: float
) -> tuple[np.ndarray, np.ndarray]:
    shares, packed_s = np.empty(len(bounds)), np.empty(len(bounds))
    for n in range(len(bounds)):
        under = amplitudes = powers = squares = 0.0
        for i in range(bounds[n, 0], bounds[n, 1] + 1):
            relative = power[i] / power[bounds[n, 0]]
            under += knocked[i] * np.sqrt(relative)
            amplitudes += np.sqrt(relative)
            powers, squares = powers + relative, squares + relative**2
        shares[n], packed_s[n] = under / amplitudes, frame_s * powers**2 / squares
    return shares, packed_s


@twin_of(_knocks)
def _knocks_in_numpy(
    power: np.ndarray, knocked: np.ndarray, bounds: np.ndarray, frame_s: float
) -> tuple[np.ndarray, np.ndarray]:
    shares, packed_s = np.empty((2, len(bounds)))
    for n, (first, last) in enumerate(bounds.tolist()):
        relative = power[first : last + 1] / power[first]
        amplitudes = np.sqrt(relative)
        shares[n] = (knocked[first : last + 1] * amplitudes).sum() / amplitudes.sum()
        packed_s[n] = frame_s * relative.sum() ** 2 / (relative @ relative)
    return shares, packed_s
