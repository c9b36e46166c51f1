"""Voltages too small for a muscle, which are in another unit than the file says."""

import numpy as np

from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.gain import FAINTEST_BURST_UV, FAINTEST_REST_UV
from emgstudio.core.signal.recording import MICROVOLT, in_full
from emgstudio.io.recordings.checks.rates import Studied
from emgstudio.io.recordings.source.questions import Choice, Question, unscaled
from emgstudio.io.recordings.source.reader import Source

FAINTEST_SWING_UV = 0.05
STRONGEST_BURST_UV = 5000.0


def check_amplitudes(studied: Studied, source: Source) -> None:
    """Those that are too large get the lasting warning of `core.gain` instead."""
    studied = [(channel, found) for channel, found in studied if channel.unit == MICROVOLT]
    if not studied:
        return
    swing = max(float(np.nanstd(channel.part(0, 200_000))) for channel, _ in studied)
    active = [found for _, found in studied if found]
    strongest = max((found.active_rms for found in active), default=swing)
    is_faint = bool(active) and strongest < FAINTEST_BURST_UV
    if not (
        0 < swing < FAINTEST_SWING_UV
        or (is_faint and min(found.rest_rms for found in active) < FAINTEST_REST_UV)
    ):
        return
    text = tr(
        "The strongest activity is only {size:.2g} µV, far less than a muscle gives. The unit or "
        "the gain may be wrong.",
        size=strongest,
    )
    likely = [times for times in (1000, 1_000_000) if strongest * times < STRONGEST_BURST_UV]
    larger = [_larger(times, source) for times in likely[-1:]]
    source.ask(Question("amplitude", text, (unscaled(), *larger)))


def _larger(times: int, source: Source) -> Choice:
    gain, scale = source.answers.gain, source.answers.scale
    if gain >= times:
        return Choice(
            tr("Make the gain {gain}", gain=in_full(gain / times)), {"gain": gain / times}
        )
    return Choice(tr("Multiply by {factor}", factor=in_full(times)), {"scale": scale * times})
