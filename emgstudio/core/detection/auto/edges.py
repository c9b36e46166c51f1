"""Each edge by a local change-point fit, with an interval from its posterior distribution.

Near an onset the energy is taken to be that of rest, plus that of an activity whose amplitude rises
along a ramp from the onset. An offset is an onset in reversed time. Every estimate is a posterior
mean, which a faint change of the signal moves faintly, where the likeliest place would jump.
"""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.foundation.compiled import compiled, twin_of
from emgstudio.core.foundation.loop_arrays import Floats, IntRows, Ints

# How long the rise takes, and the share of the full amplitude that it jumps to at once, as it does
# when the first motor unit is large.
RAMPS_MS = np.array([0, 20, 45, 100, 200, 45, 100, 100, 200])
JUMPS = np.array([1, 0, 0, 0, 0, 0.3, 0.1, 0.25, 0.1])
STAIRS = np.array([0, 1 / 32, 1 / 16, 1 / 8, 1 / 4, 1 / 2, 3 / 4, 1])  # a ramp is fitted as these
SEARCH_MS = 70
REST_MS = 300
INSIDE_MS = 150
CLOSE_ENOUGH_MS = 25
UNSEEN = 0.015  # of a burst's power: activity fainter than this does not draw its edge out
LEAST_BLUR_S = 0.02
OUTWARD = 0.4  # of the blur: a rough edge seldom lies inside the true one
# Real energy scatters more than Gaussian noise of the same band would, and is seldom one step.
TEMPER, STEP_TEMPER = 0.9, 0.3
# A short ramp can mimic a step, so where the two fit equally well the step is preferred.
RAMP_PRICE = 0.3


@dataclass(frozen=True, eq=False)
class Edges:
    best: np.ndarray
    earliest: np.ndarray
    latest: np.ndarray
    sure: np.ndarray
    """The probability that `best` is close enough to need no correction."""


def fit_onsets(
    energy: np.ndarray, spans: np.ndarray, blur_s: np.ndarray, rate_hz: float, freedom: float
) -> Edges:
    """`spans` are rough, in samples; `blur_s` says how rough."""

    def samples(duration_ms: float | np.ndarray) -> np.ndarray:
        return np.round(np.asarray(duration_ms) * rate_hz / 1000).astype(np.int64)

    energy, reach = np.ascontiguousarray(energy), int(samples(SEARCH_MS))
    starts, stops = np.ascontiguousarray(spans.T)
    previous = np.r_[0, stops[:-1]]
    blur = np.maximum(blur_s, LEAST_BLUR_S) * rate_hz
    slack = (2 * blur).astype(np.int64)
    # The far part of a pause belongs to the tail of the burst before it.
    first = np.maximum(starts - samples(REST_MS) - slack, previous + (starts - previous) // 4)
    first[0] = max(0, starts[0] - samples(REST_MS) - slack[0])
    last = starts + np.minimum(samples(INSIDE_MS) + slack, np.maximum(1, 2 * (stops - starts) // 3))
    totals = np.add.reduceat(energy, np.minimum(spans.ravel(), len(energy) - 1))[::2]
    unseen = UNSEEN * totals / np.maximum(stops - starts, 1)
    # The sharpest fit first, since it can afford to look further.
    starts = _steps(energy, starts, first, last, unseen, blur, OUTWARD, STEP_TEMPER * freedom / 2)
    first = np.maximum(first, starts - samples(REST_MS))
    last = np.minimum(last, starts + samples(INSIDE_MS))
    unseen /= 8  # the foot of a ramp is faint too, and close by it can only be that
    stairs = samples(np.outer(RAMPS_MS, STAIRS))
    odds = _ramps(energy, starts, first, last, unseen, stairs, JUMPS, reach, TEMPER * freedom / 2)

    # One muscle starts its bursts in much the same way, so the edges teach each other the ramp.
    by_ramp = odds @ np.ones(2 * reach + 1, np.float32) * np.exp(-RAMP_PRICE * (RAMPS_MS > 0))
    prior = np.full(len(RAMPS_MS), 1 / len(RAMPS_MS))
    for _ in range(12):
        prior = prior * ((1 / (by_ramp @ prior)) @ by_ramp) + 0.3
        prior /= prior.sum()
    cumulative = np.cumsum(prior.astype(np.float32) @ odds, axis=1)
    cumulative /= cumulative[:, -1:]

    best = np.round((1 - cumulative).sum(axis=1)).astype(np.int64)
    earliest, latest = ((cumulative < share).sum(axis=1) for share in (0.05, 0.95))
    close = int(samples(CLOSE_ENOUGH_MS))
    rows = np.arange(len(starts))
    before = np.where(best > close, cumulative[rows, np.maximum(best - close - 1, 0)], 0)
    sure = cumulative[rows, np.minimum(best + close, 2 * reach)] - before
    origin = starts - reach
    return Edges(origin + best, origin + earliest, origin + latest, sure)


def fit_offsets(
    energy: np.ndarray, spans: np.ndarray, blur_s: np.ndarray, rate_hz: float, freedom: float
) -> Edges:
    size = len(energy)
    back = fit_onsets(energy[::-1], size - spans[::-1, ::-1], blur_s[::-1], rate_hz, freedom)
    best, earliest, latest = (size - at[::-1] for at in (back.best, back.latest, back.earliest))
    return Edges(best, earliest, latest, back.sure[::-1])


@compiled
def _steps(
    energy: Floats,
    starts: Ints,
    first: Ints,
    last: Ints,
    unseen: Floats,
    blur: Floats,
    outward: float,
    weight: float,
) -> np.ndarray:
    """Where one step up fits, near each start."""
    places = starts.copy()
    for edge in range(len(starts)):
        guess, size = starts[edge] - first[edge], last[edge] - first[edge]
        if guess < 4 or size - guess < 2:
            continue
        total = np.zeros(size + 1)
        for i in range(size):
            total[i + 1] = total[i] + energy[first[edge] + i] + unseen[edge]
        reach, best = int(3 * blur[edge]), -np.inf
        tried = range(max(2, guess - reach), min(size, guess + reach + 1), 1 + reach // 36)
        fits = np.empty(len(tried))
        for k, i in enumerate(tried):
            before, after = total[i] / i, (total[size] - total[i]) / (size - i)
            if after < before:
                before = after = total[size] / size
            fits[k] = -weight * (i * np.log(before) + (size - i) * np.log(after))
            fits[k] -= 0.5 * ((i - guess) / (blur[edge] * (outward if i < guess else 1))) ** 2
            best = max(best, fits[k])
        moment = odds = 0.0
        for k, i in enumerate(tried):
            if fits[k] > best - 12:
                moment, odds = moment + i * np.exp(fits[k] - best), odds + np.exp(fits[k] - best)
        places[edge] = first[edge] + round(moment / odds)
    return places


@compiled
def _ramps(
    energy: Floats,
    starts: Ints,
    first: Ints,
    last: Ints,
    unseen: Floats,
    stairs: IntRows,
    jumps: Floats,
    reach: int,
    weight: float,
) -> np.ndarray:
    """The odds of each onset, for each ramp and each place within `reach` of its start."""
    odds = np.zeros((len(starts), len(stairs), 2 * reach + 1), np.float32)
    fits, best = np.empty((len(stairs), 2 * reach + 1)), np.empty(2 * reach + 1)
    nearness = -0.5 * (2 * (np.arange(2 * reach + 1) - reach) / reach) ** 2
    # What is left from each place on: energy, and samples. Past the end, both are 0.
    left, count = np.zeros((2, (last - first).max() + stairs.max() + 1))
    for edge in range(len(starts)):
        guess, size = starts[edge] - first[edge], last[edge] - first[edge]
        if guess < 4 or guess >= size:
            odds[edge, :, reach] = 1
            continue
        left[size:], count[size:] = 0, 0
        for i in range(size - 1, -1, -1):
            left[i], count[i] = left[i + 1] + (energy[first[edge] + i] + unseen[edge]), size - i
        quiet = max(guess // 2, guess - reach // 2)
        rest = (left[0] - left[quiet]) / quiet
        low = max(0, guess - reach)
        places, skipped = min(size, guess + reach + 1) - low, low - guess + reach
        best[:] = -np.inf
        for r in range(len(stairs)):
            ramp, jump = stairs[r, -1], jumps[r]
            if ramp > 1.5 * (size - guess):
                continue
            # The ramp's top is set so that the energy expected after the guess is what is there.
            # A step, as the guess was, lands about a third of the way up.
            lead, slope = 0 if jump else 3 * ramp // 10, (1 - jump) / (ramp + 1)
            rising = min(ramp - lead, size - guess)
            foot, head = jump + slope * (lead + 0.5), jump + slope * (lead + 0.5 + rising)
            expected = rising * (foot**2 + foot * head + head**2) / 3 + size - guess - rising
            top = max((left[guess] / rest - (size - guess)) / expected, 0.3)
            for i in range(places):
                fits[r, i] = nearness[np.uint64(skipped + i)]
            below = 1.0
            for s in range(stairs.shape[1]):
                at, up_to = stairs[r, s], stairs[r, min(s + 1, stairs.shape[1] - 1)]
                if at == up_to and s < stairs.shape[1] - 1:
                    continue
                ratio = 1 + top * (jump + slope * (at + up_to + 2) / 2) ** 2
                gain, cost = weight * (1 / below - 1 / ratio) / rest, weight * np.log(ratio / below)
                for i in range(places):  # an unsigned index needs no check, so this is vectorised
                    place = np.uint64(low + at + i)
                    fits[r, i] += gain * left[place] - cost * count[place]
                below = ratio
            for i in range(places):
                best[i] = fits[r, i] if fits[r, i] > best[i] else best[i]
        highest = best.max()
        for i in range(places):
            for r in range(len(stairs) if best[i] > highest - 9 else 0):
                if stairs[r, -1] <= 1.5 * (size - guess) and fits[r, i] > highest - 9:
                    odds[edge, r, skipped + i] = np.exp(np.float32(fits[r, i] - highest))
    return odds


@twin_of(_steps)
def _steps_in_numpy(
    energy: np.ndarray,
    starts: np.ndarray,
    first: np.ndarray,
    last: np.ndarray,
    unseen: np.ndarray,
    blur: np.ndarray,
    outward: float,
    weight: float,
) -> np.ndarray:
    places = starts.copy()
    for edge in np.flatnonzero((starts - first >= 4) & (last - starts >= 2)):
        guess, size = int(starts[edge] - first[edge]), int(last[edge] - first[edge])
        total = np.cumsum(energy[first[edge] : last[edge]] + unseen[edge])
        reach = int(3 * blur[edge])
        i = np.arange(max(2, guess - reach), min(size, guess + reach + 1), 1 + reach // 36)
        before, after = total[i - 1] / i, (total[-1] - total[i - 1]) / (size - i)
        falling = after < before
        before[falling] = after[falling] = total[-1] / size
        fits = -weight * (i * np.log(before) + (size - i) * np.log(after))
        fits -= 0.5 * ((i - guess) / (blur[edge] * np.where(i < guess, outward, 1))) ** 2
        odds = np.exp(fits - fits.max()) * (fits > fits.max() - 12)
        places[edge] = first[edge] + np.rint(i @ odds / odds.sum())
    return places


@twin_of(_ramps)
def _ramps_in_numpy(
    energy: np.ndarray,
    starts: np.ndarray,
    first: np.ndarray,
    last: np.ndarray,
    unseen: np.ndarray,
    stairs: np.ndarray,
    jumps: np.ndarray,
    reach: int,
    weight: float,
) -> np.ndarray:
    odds = np.zeros((len(starts), len(stairs), 2 * reach + 1), np.float32)
    nearness = -0.5 * (2 * (np.arange(2 * reach + 1) - reach) / reach) ** 2
    ramp, up_to = stairs[:, -1], np.c_[stairs[:, 1:], stairs[:, -1]]
    lead, slope = np.where(jumps, 0, 3 * ramp // 10), (1 - jumps) / (ramp + 1)
    foot = jumps + slope * (lead + 0.5)
    # Stairs of no width start together, so that their terms add up to those of the last one.
    heights = (jumps[:, None] + slope[:, None] * (stairs + up_to + 2) / 2) ** 2
    heights = np.c_[np.zeros(len(stairs)), heights]
    under = stairs[:, :, None] + np.arange(2 * reach + 1)
    for edge in range(len(starts)):
        guess, size = int(starts[edge] - first[edge]), int(last[edge] - first[edge])
        if guess < 4 or guess >= size:
            odds[edge, :, reach] = 1
            continue
        left, count = np.zeros((2, size + stairs.max() + 1))
        left[:size] = np.cumsum(energy[first[edge] : last[edge]][::-1] + unseen[edge])[::-1]
        count[:size] = np.arange(size, 0, -1)
        quiet = max(guess // 2, guess - reach // 2)
        rest = (left[0] - left[quiet]) / quiet
        low = max(0, guess - reach)
        places, skipped = min(size, guess + reach + 1) - low, low - guess + reach
        rising = np.minimum(ramp - lead, size - guess)
        head = foot + slope * rising
        expected = rising * (foot**2 + foot * head + head**2) / 3 + size - guess - rising
        top = np.maximum((left[guess] / rest - (size - guess)) / expected, 0.3)
        ratios = 1 + top[:, None, None] * heights[:, None]
        below, ratio, at = ratios[..., :-1], ratios[..., 1:], under[..., :places]
        gain, cost = weight * (1 / below - 1 / ratio) / rest, weight * np.log(ratio / below)
        fits = (gain @ left[low:][at] - cost @ count[low:][at])[:, 0]
        fits += nearness[skipped : skipped + places]
        fits[ramp > 1.5 * (size - guess)] = -np.inf
        fits -= fits.max()
        # In double precision, since NumPy's single one rounds otherwise than the C library's.
        likely = np.exp(fits.astype(np.float32), dtype=float)
        odds[edge, :, skipped : skipped + places] = np.where(fits > -9, likely, 0)
    return odds
