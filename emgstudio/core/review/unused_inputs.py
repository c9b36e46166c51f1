"""Inputs beside the muscles that have only a number for a name, and no muscle on them."""

import re
from collections.abc import Collection, Sequence

import numpy as np

from emgstudio.core.muscles.dictionary import meanings_of
from emgstudio.core.muscles.sides import words
from emgstudio.core.signal.recording import Channel

MOST_SAMPLES = 1 << 22  # a longer input is not read through for this, and stays in view
BLOCK_S = 0.05
STEADY = 6  # the loudest block of mere noise has less than this many times the usual power
FAINT = 0.1  # of the muscles' power, which tells noise from one unbroken hold
SLOW = 0.8  # the share of a force's power that is in the blocks' means; EMG has next to none
_NUMBERED = re.compile(
    r"((pin|ch|chan(nel)?|canale?|kanal|voie|voltage|analog|input|sensor|aux|ai?|adc?|bnc|port|im"
    r"|emg|unused|spare|empty|nothing|none|nc|vazio|livre|\d) ?)+"
)


def unused_inputs(channels: Sequence[Channel], settled: Collection[str]) -> list[str]:
    """Their names. Where no muscle is named, a number is no sign of disuse, and there are none.

    `settled` are known to be raw EMG or an envelope.
    """
    spare = [c for c in channels if not c.muscle and _NUMBERED.fullmatch(_own_name(c))]
    named = [c for c in channels if c.kind == "emg" and meanings_of(c.muscle or c.name)]
    spare = [c for c in spare if c.kind in ("emg", "other") and c.size <= MOST_SAMPLES]
    spare = [c for c in spare if c.name not in settled]
    if not spare or not (named := [c for c in named if not c.is_blank]):
        return []
    loudest = [(c.unit, float(_blocks(c)[1].max(initial=0))) for c in named[:8]]
    return [c.name for c in spare if _is_unused(c, [p for unit, p in loudest if unit == c.unit])]


def _own_name(channel: Channel) -> str:
    return words(channel.name.rpartition(": ")[2])[:40]


def _blocks(channel: Channel) -> tuple[np.ndarray, np.ndarray]:
    """The mean of each, and its power about that."""
    size = max(8, round(BLOCK_S * channel.rate_hz))
    samples = channel.part(0, MOST_SAMPLES)
    samples = samples[np.isfinite(samples)]
    blocks = samples[: len(samples) // size * size].reshape(-1, size)
    return blocks.mean(axis=1), blocks.var(axis=1)


def _is_unused(channel: Channel, muscles_power: list[float]) -> bool:
    means, power = _blocks(channel)
    if len(power) < 10:
        return False
    is_steady = power.max() <= STEADY * np.median(power)
    if is_steady and muscles_power and power.max() < FAINT * np.median(muscles_power):
        return True
    # An electrode that moves, or an envelope, is slow too; so what is called EMG stays in view.
    is_slow = means.var() > SLOW * (means.var() + power.mean())
    return bool(is_slow) and "emg" not in _own_name(channel) and not _has_fast_bursts(channel)


def _has_fast_bursts(channel: Channel) -> bool:
    """Whether activity comes and goes on top of a drift, for longer than a foot's impact rings."""
    size = max(8, round(BLOCK_S * channel.rate_hz))
    steps = np.diff(channel.part(0, MOST_SAMPLES), 2)
    steps = steps[np.isfinite(steps)]
    power = steps[: len(steps) // size * size].reshape(-1, size).var(axis=1)
    if len(power) < 10:
        return False
    is_loud = power > 10 * np.quantile(power, 0.25)
    return bool((np.convolve(is_loud, np.ones(3), "valid") == 3).any())
