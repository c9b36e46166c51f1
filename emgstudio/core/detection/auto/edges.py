"""Each edge by a local change-point fit, with an interval from its posterior distribution.

Near an onset the energy is taken to be that of rest, plus that of an activity whose amplitude rises
along a ramp from the onset. An offset is an onset in reversed time.
"""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.compiled import compiled

# How long the rise takes, and the share of the full amplitude that it jumps to at once, as it does
# when the first motor unit is large.
RAMPS_MS = np.array([0, 20, 45, 100, 200, 45, 100, 100, 200])
JUMPS = np.array([1, 0, 0, 0, 0, 0.3, 0.1, 0.25, 0.1])
SEARCH_MS = 80
REST_MS = 300
INSIDE_MS = 150
CLOSE_ENOUGH_MS = 25
# Real energy scatters more than Gaussian noise of the same band would.
TEMPER = 0.9
# A short ramp can mimic a step, so where the two fit equally well the step is preferred.
RAMP_PRICE = 0.3


@dataclass(frozen=True, eq=False)
class Edges:
    best: np.ndarray
    earliest: np.ndarray
    latest: np.ndarray
    sure: np.ndarray
    """The probability that `best` is close enough to need no correction."""


def fit_onsets(energy: np.ndarray, spans: np.ndarray, rate_hz: float, freedom: float) -> Edges:
    def samples(duration_ms: float | np.ndarray) -> np.ndarray:
        return np.round(np.asarray(duration_ms) * rate_hz / 1000).astype(np.int64)

    reach = int(samples(SEARCH_MS))
    energy, (starts, stops) = np.ascontiguousarray(energy), np.ascontiguousarray(spans.T)
    previous = np.r_[0, stops[:-1]]
    # The far part of a pause belongs to the tail of the burst before it.
    rest_from = np.maximum(starts - samples(REST_MS), previous + (starts - previous) // 4)
    rest_from[0] = max(0, starts[0] - samples(REST_MS))
    inside_to = starts + np.minimum(samples(INSIDE_MS), np.maximum(1, 2 * (stops - starts) // 3))
    # The sharpest fit first: it tells rest from activity better than the frames could.
    ramps = samples(RAMPS_MS)
    step_fits = _log_likelihoods(energy, starts, rest_from, inside_to, ramps[:1], JUMPS, reach)
    starts = np.minimum(starts - reach + step_fits[:, 0].argmax(axis=1), inside_to - 1)
    fits = _log_likelihoods(energy, starts, rest_from, inside_to, ramps, JUMPS, reach)
    fits *= TEMPER * freedom / 2
    odds = np.exp(fits - fits.max(axis=(1, 2), keepdims=True))

    # One muscle starts its bursts in much the same way, so the edges teach each other the ramp.
    by_ramp = odds.sum(axis=2) * np.exp(-RAMP_PRICE * (ramps > 0))
    prior = np.full(len(RAMPS_MS), 1 / len(RAMPS_MS))
    for _ in range(12):
        shares = by_ramp * prior
        prior = (shares / shares.sum(axis=1, keepdims=True)).sum(axis=0) + 0.3
        prior /= prior.sum()
    cumulative = np.cumsum(np.einsum("erk,r->ek", odds, prior), axis=1)
    cumulative /= cumulative[:, -1:]

    earliest, best, latest = ((cumulative < share).sum(axis=1) for share in (0.05, 0.5, 0.95))
    close = int(samples(CLOSE_ENOUGH_MS))
    rows = np.arange(len(starts))
    padded = np.pad(cumulative, ((0, 0), (close + 1, close)), constant_values=((0, 0), (0, 1)))
    sure = padded[rows, best + 2 * close + 1] - padded[rows, best]
    first = starts - reach
    return Edges(first + best, first + earliest, first + latest, sure)


def fit_offsets(energy: np.ndarray, spans: np.ndarray, rate_hz: float, freedom: float) -> Edges:
    size = len(energy)
    back = fit_onsets(energy[::-1], size - spans[::-1, ::-1], rate_hz, freedom)
    best, earliest, latest = (size - at[::-1] for at in (back.best, back.latest, back.earliest))
    return Edges(best, earliest, latest, back.sure[::-1])


@compiled
def _log_likelihoods(
    energy: np.ndarray,
    starts: np.ndarray,
    rest_from: np.ndarray,
    inside_to: np.ndarray,
    ramps: np.ndarray,
    jumps: np.ndarray,
    reach: int,
) -> np.ndarray:
    """Twice the log-likelihood of each onset, for each ramp and each place within `reach`."""
    fits = np.full((len(starts), len(ramps), 2 * reach + 1), -1e30)
    gains, costs = np.zeros(ramps.max() + 1), np.zeros(ramps.max() + 2)
    for edge in range(len(starts)):
        # Only the unbroken signal around the edge is used; an edge at a gap stays there.
        first = last = starts[edge]
        while first > rest_from[edge] and not np.isnan(energy[first - 1]):
            first -= 1
        while last < inside_to[edge] and not np.isnan(energy[last]):
            last += 1
        guess, size, near = starts[edge] - first, last - first, energy[first:last]
        if guess < 4 or guess == size:
            fits[edge, :, reach] = 0
            continue
        total = np.zeros(size + 1)
        for i in range(size):
            total[i + 1] = total[i] + near[i]
        quiet = max(guess // 2, guess - reach // 2)
        rest = total[quiet] / quiet
        for r in range(len(ramps)):
            ramp, jump = ramps[r], jumps[r]
            # The ramp's top is set so that the energy expected after the guess is what is there.
            lead, expected = 0 if jump else ramp // 8, 0.0
            for i in range(size - guess):
                expected += min(1.0, jump + (1 - jump) * (i + lead + 1) / (ramp + 1)) ** 2
            top = max(((total[size] - total[guess]) / rest - (size - guess)) / expected, 0.3)
            for i in range(ramp + 1):
                ratio = 1 + top * (jump + (1 - jump) * (i + 1) / (ramp + 1)) ** 2
                gains[i] = (1 - 1 / ratio) / rest
                costs[i + 1] = costs[i] + np.log(ratio)
            for at in range(max(0, guess - reach), min(size - 1, guess + reach) + 1):
                rising = min(ramp, size - at)
                window, fit = near[at : at + rising], 0.0
                for i in range(rising):
                    fit += gains[i] * window[i]
                fit += gains[ramp] * (total[size] - total[at + rising]) - costs[rising]
                fit -= (size - at - rising) * (costs[ramp + 1] - costs[ramp])
                fits[edge, r, at - guess + reach] = fit
    return fits
