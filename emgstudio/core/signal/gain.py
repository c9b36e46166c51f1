"""Voltages too large for a muscle until the amplifier's gain is given, or too small once it is."""

import itertools
from collections.abc import Iterable

import numpy as np

from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import MICROVOLT, Channel

LARGEST_MUSCLE_JUMP = 20_000.0  # µV from one sample to the next
LARGEST_ENVELOPE = 30_000.0
FAINTEST_REST_UV = 0.1  # the electrodes' own noise is above this
FAINTEST_BURST_UV = 3.0
BLOCK_SAMPLES = 128
JUDGED_SAMPLES = 60_000
MOST_JUDGED = 16


def is_amplified(channel: Channel, envelope: bool = False) -> bool:
    if channel.unit != MICROVOLT:
        return False
    samples = channel.part(0, JUDGED_SAMPLES)
    if envelope:
        return bool(np.count_nonzero(samples > LARGEST_ENVELOPE) > 0.02 * len(samples))
    jumps = np.abs(np.diff(samples))
    return bool(np.count_nonzero(jumps > LARGEST_MUSCLE_JUMP) > 0.02 * len(jumps))


def is_faint(channel: Channel, envelope: bool = False) -> bool:
    samples = channel.part(0, JUDGED_SAMPLES)
    samples = samples[np.isfinite(samples)]
    if len(samples) < BLOCK_SAMPLES:
        return False
    blocks = samples[: len(samples) // BLOCK_SAMPLES * BLOCK_SAMPLES].reshape(-1, BLOCK_SAMPLES)
    levels = np.abs(samples) if envelope else blocks.std(axis=1)
    rest, active = np.quantile(levels, [0.15, 0.9])
    return bool(rest < FAINTEST_REST_UV and active < FAINTEST_BURST_UV)


def gain_warning() -> str:
    return tr(
        "The voltages are far outside a muscle's range, so the amplifier's gain is probably "
        "missing or wrong. Give its gain for true µV."
    )


def gain_is_doubtful(muscles: Iterable[tuple[Channel, bool, float]]) -> bool:
    """Each comes with whether it is an envelope, and the gain that it has been divided by."""
    faint: dict[float, list[bool]] = {}
    for channel, envelope, gain in itertools.islice(muscles, MOST_JUDGED):
        if is_amplified(channel, envelope):
            return True
        if gain > 1 and channel.unit == MICROVOLT and not channel.is_blank:
            faint.setdefault(gain, []).append(is_faint(channel, envelope))
    # One faint muscle among others of the same gain is a loose lead.
    return any(map(all, faint.values()))
