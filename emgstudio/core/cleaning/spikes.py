"""Spikes and electrode pops: jumps that stand far above everything around them."""

import numpy as np

from emgstudio.core.foundation.compiled import compiled, twin_of
from emgstudio.core.foundation.loop_arrays import Floats, Ints
from emgstudio.core.signal.spans import in_samples

TIMES_SURROUNDINGS = (6.5, 10.0)  # from left alone to wholly taken out
KEPT_TIMES = 2.0
LEAD_MS, WIDTH_MS, SURROUNDINGS_MS, FADE_MS = 3, 14, 25, 200


def blunt_spikes(samples: np.ndarray, rate_hz: float) -> tuple[np.ndarray, np.ndarray]:
    """A signal without gaps, with each spike's jumps taken out, and where the spikes were.

    A pop jumps one way only. Taking that jump out leaves an offset, which is let fade.
    """
    lead, width = in_samples(LEAD_MS, rate_hz), in_samples(WIDTH_MS, rate_hz, 3)
    reach, fade = in_samples(SURROUNDINGS_MS, rate_hz, 10), in_samples(FADE_MS, rate_hz, 40)
    samples = np.ascontiguousarray(samples)
    active_jump, repeats = _activity(samples, 4 * reach)
    times = np.multiply(TIMES_SURROUNDINGS, repeats)
    # A motor unit firing alone stands out too, but is small beside a contraction.
    found, tallest, usual = _find(samples, lead, width, reach, times[0], active_jump)
    if not len(found):
        return samples, found
    shares = np.interp(tallest / usual, times, (0, 1)) * np.minimum(tallest / active_jump - 1, 1)
    limits = KEPT_TIMES * repeats * usual
    blunted = _blunted(samples, found - lead, lead + width, limits, shares, fade)
    return blunted, found[shares > 0.5] + 1


def _activity(samples: np.ndarray, size: int) -> tuple[float, float]:
    """The mean jump in the most active blocks, and how many times over each value is written."""
    means, moving = _blocks(samples, min(size, len(samples) - 1))
    active, most_active = np.quantile(means, (0.8, 0.98))
    repeats = 1 / np.clip(moving[means >= active].mean() / 0.85, 0.1, 1)
    return float(most_active) + 1e-200, float(repeats)


@compiled
def _blocks(samples: Floats, size: int) -> tuple[np.ndarray, np.ndarray]:
    """Each block's mean jump, and the share of its jumps that are more than a trace of that."""
    means, moving = np.empty((2, (len(samples) - 1) // size))
    for block in range(len(means)):
        part, total, count = samples[block * size : block * size + size + 1], 0.0, 0
        for i in range(size):
            total += abs(part[i + 1] - part[i])
        for i in range(size):
            count += abs(part[i + 1] - part[i]) > 0.05 * total / size
        means[block], moving[block] = total / size, count / size
    return means, moving


@compiled
def _find(
    samples: Floats, lead: int, width: int, reach: int, times: float, least: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The sample before each spike, its tallest jump, and the mean jump around it."""
    most = len(samples) // width + 1
    found, tallest, usual = np.empty(most, np.int64), np.zeros(most), np.empty(most)
    count, before, free_from = 0, 0.0, reach + lead
    for i in range(lead, len(samples) - reach - width - 1):
        jump = abs(samples[i + 1] - samples[i])
        if i >= free_from and jump > least and jump * reach > times * before:
            after = 0.0
            for later in range(i + width, i + width + reach):
                after += abs(samples[later + 1] - samples[later])
            if jump * reach > times * after and max(before, after) > 1e-9 * jump:
                for within in range(i, i + width):
                    tallest[count] = max(tallest[count], abs(samples[within + 1] - samples[within]))
                found[count], usual[count] = i, max(before, after) / reach
                count, free_from = count + 1, i + lead + width
        at = i - lead
        before += abs(samples[at + 1] - samples[at])
        before -= abs(samples[at - reach + 1] - samples[at - reach]) if at >= reach else 0
    return found[:count], tallest[:count], usual[:count]


@compiled
def _blunted(
    samples: Floats,
    starts: Ints,
    width: int,
    limits: Floats,
    shares: Floats,
    fade: int,
) -> np.ndarray:
    blunted = samples.copy()
    fading = (1 + np.cos(np.pi * np.arange(fade) / fade)) / 2
    for n, start in enumerate(starts):
        taken = 0.0
        for i in range(start + 1, start + width + 1):
            jump = samples[i] - samples[i - 1]
            taken += shares[n] * jump * min(max(abs(jump) / limits[n] - 1, 0), 1)
            blunted[i] -= taken
        for i in range(1, min(fade, len(samples) - start - width)):
            blunted[start + width + i] -= taken * fading[i]
    return blunted


@twin_of(_blocks)
def _blocks_in_numpy(samples: np.ndarray, size: int) -> tuple[np.ndarray, np.ndarray]:
    jumps = np.abs(np.diff(samples))[: (len(samples) - 1) // size * size].reshape(-1, size)
    totals = jumps.sum(axis=1)
    return totals / size, (jumps > 0.05 * totals[:, None] / size).mean(axis=1)


@twin_of(_find)
def _find_in_numpy(
    samples: np.ndarray, lead: int, width: int, reach: int, times: float, least: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    jumps = np.abs(np.diff(samples))
    running = np.cumsum(jumps - np.r_[np.zeros(reach), jumps][: len(jumps)])
    at = np.arange(reach + lead, len(samples) - reach - width - 1)
    at = at[(jumps[at] > least) & (jumps[at] * reach > times * running[at - lead - 1])]
    found: list[int] = []
    tallest, usual = [], []
    for i in at.tolist():
        if not found or i >= found[-1] + lead + width:
            before, after = running[i - lead - 1], jumps[i + width : i + width + reach].sum()
            if jumps[i] * reach > times * after and max(before, after) > 1e-9 * jumps[i]:
                found.append(i)
                tallest.append(jumps[i : i + width].max())
                usual.append(max(before, after) / reach)
    return np.array(found, np.int64), np.array(tallest), np.array(usual)
