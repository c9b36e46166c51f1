"""Labelled hand gestures."""

import numpy as np

from emgstudio.core.signal.recording import MICROVOLT, Channel, Event, Recording
from emgstudio.core.simulation.activity import Simulation, add_burst

GESTURES = ("fist", "open", "flex", "extend", "pinch", "point")


def gestures(seed: int = 0, repetitions: int = 10) -> Simulation:
    """Eight electrodes around a forearm.

    Each gesture works several, and shares most with others.
    """
    rng = np.random.default_rng(seed)
    rate_hz = 1000.0
    count = 8
    around = (
        2 * np.pi * (np.arange(count) / count - np.arange(len(GESTURES))[:, None] / len(GESTURES))
    )
    patterns = 0.25 + np.exp(1.5 * (np.cos(around) - 1))
    order = np.concatenate([rng.permutation(len(GESTURES)) for _ in range(repetitions)])
    lengths_s, rests_s = rng.uniform(1.6, 2.2, len(order)), rng.uniform(1.2, 2.0, len(order))
    stops_s = np.cumsum(rests_s + lengths_s)
    spans_s = np.column_stack((stops_s - lengths_s, stops_s))
    signals = rng.normal(0, 5, (count, round((stops_s[-1] + 1.5) * rate_hz)))
    for gesture, (start_s, stop_s) in zip(order, spans_s, strict=True):
        effort = 120 * rng.lognormal(0, 0.2)
        for samples, share in zip(
            signals, patterns[gesture] * rng.lognormal(0, 0.22, count), strict=True
        ):
            add_burst(
                samples, rng, rate_hz, (start_s, stop_s), effort * share, rng.normal(90, 5), 0.1
            )
    channels = tuple(
        Channel(f"Forearm {n}", "emg", rate_hz, MICROVOLT, s) for n, s in enumerate(signals, 1)
    )
    events = tuple(
        Event(a, GESTURES[g], b - a, "gesture")
        for g, (a, b) in zip(order, spans_s.tolist(), strict=True)
    )
    recording = Recording(channels, events, "Simulated gestures", "simulation", simulated=True)
    return Simulation(recording, {channel.name: spans_s for channel in channels})
