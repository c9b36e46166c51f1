"""Events from a channel that holds codes or pulses."""

import numpy as np

from emgstudio.core.signal.recording import Event
from emgstudio.core.signal.spans import runs

MOST_CODES = 1024
MOST_EVENTS = 100_000


def code_events(codes: np.ndarray, rate_hz: float, source: str) -> list[Event]:
    """An event for each run of a code other than zero. A run carries on through missing samples."""
    known = np.flatnonzero(np.isfinite(codes))
    if not len(known):
        return []
    values = codes[known]
    starts = np.flatnonzero(np.r_[True, values[1:] != values[:-1]])
    stops = np.r_[known[starts[1:]], known[-1] + 1]
    if len(starts) > 2 * MOST_EVENTS:
        return []
    return [
        Event(start / rate_hz, f"{code:.10g}", (stop - start) / rate_hz, source)
        for start, stop, code in zip(
            known[starts].tolist(), stops.tolist(), values[starts].tolist(), strict=True
        )
        if code
    ]


def holds_codes(samples: np.ndarray) -> bool:
    """Whether a signal is whole numbers that mostly stand still."""
    values = samples[np.isfinite(samples)]
    if not len(values) or (values != np.round(values)).any():
        return False
    changes = np.flatnonzero(np.diff(values))
    return len(changes) <= max(2, len(values) / 10) and len(set(values[changes])) <= MOST_CODES


def pulse_events(samples: np.ndarray, rate_hz: float, source: str) -> list[Event]:
    """An event for each time that an analogue signal leaves its resting level."""
    values = samples[np.isfinite(samples)]
    if len(values) < 2 or values.min() == values.max():
        return []
    low, high = values.min(), values.max()
    level = (samples - low) / (high - low)
    if np.mean(level > 0.5) > 0.75:  # it rests high
        level = 1 - level
    # A pulse has to get well past the middle and come well back, so that noise starts none.
    pulses = runs(level > 0.35)
    crossing = np.flatnonzero(level > 0.5)
    tops = np.fmax.reduceat(np.r_[level, 0], pulses.ravel())[::2]
    pulses = pulses[(tops > 0.65) & (pulses[:, 0] > 0)][:MOST_EVENTS]
    starts = crossing[np.searchsorted(crossing, pulses[:, 0])]
    return [
        Event(start / rate_hz, "", (stop - start) / rate_hz, source)
        for start, stop in zip(starts.tolist(), pulses[:, 1].tolist(), strict=True)
    ]


def trigger_events(samples: np.ndarray, rate_hz: float, source: str) -> list[Event]:
    find = code_events if holds_codes(samples) else pulse_events
    return find(samples, rate_hz, source)
