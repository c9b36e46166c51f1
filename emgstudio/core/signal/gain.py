"""Voltages too large for a muscle, which are the amplifier's output until its gain is given."""

from collections.abc import Iterable

import numpy as np

from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import MICROVOLT, Channel

LARGEST_MUSCLE_JUMP = 20_000.0  # µV from one sample to the next
LARGEST_ENVELOPE = 30_000.0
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


def gain_warning() -> str:
    return tr(
        "The voltages are far larger than a muscle's, so they are probably the "
        "amplifier's output. Give its gain for true µV."
    )


def any_amplified(muscles: Iterable[tuple[Channel, bool]]) -> bool:
    """Each comes with whether it is an envelope."""
    return any(
        is_amplified(*muscle) for muscle, _ in zip(muscles, range(MOST_JUDGED), strict=False)
    )
