"""The demo: eight leg muscles during a tiring walk, one of them mistimed."""

import numpy as np

from emgstudio.core.signal.recording import MICROVOLT, Channel, Event, Recording
from emgstudio.core.simulation.activity import Simulation, add_burst

RATE_HZ = 2000.0
# Muscle, side, onset and offset as shares of the stride from the right heel strike, RMS in µV.
MUSCLES = (
    ("Tibialis anterior", "right", (0.60, 1.10), 130),
    ("Gastrocnemius", "right", (0.15, 0.50), 170),
    ("Vastus lateralis", "right", (0.88, 1.22), 90),
    ("Tibialis anterior", "left", (0.10, 0.60), 100),
    ("Gastrocnemius", "left", (0.65, 1.00), 150),
    ("Vastus lateralis", "left", (0.38, 0.72), 85),
    ("Soleus", "right", (0.08, 0.52), 120),
    ("Soleus", "left", (0.28, 0.82), 110),  # on in late swing, and off before the push
)
EVENTS = {"L toe off": 0.1, "L heel strike": 0.5, "R toe off": 0.6}


def walking(seed: int = 0, strides: int = 24) -> Simulation:
    rng = np.random.default_rng(seed)
    strikes_s = 0.8 + np.r_[0, np.cumsum(rng.normal(1.15, 0.03, strides))]
    size = round((strikes_s[-1] + 1.0) * RATE_HZ)
    channels, truth_s = [], {}
    for muscle, side, phases, rms in MUSCLES:
        samples = rng.normal(0, 6, size)
        shares = np.array(phases) + rng.normal(0, 0.015, (strides, 2))
        spans_s = strikes_s[:-1, None] + shares * np.diff(strikes_s)[:, None]
        for stride, (start_s, stop_s) in enumerate(spans_s):
            tiredness = stride / strides if muscle == "Gastrocnemius" else 0
            strength = rms * rng.uniform(0.8, 1.2) * (1 + 0.25 * tiredness)
            median_hz = 105 * (1 - 0.2 * tiredness)
            add_burst(samples, rng, RATE_HZ, (start_s, stop_s), strength, median_hz, ramp_s=0.08)
        name = f"{side[0].upper()} {muscle}"
        channels.append(Channel(name, "emg", RATE_HZ, MICROVOLT, samples, muscle, side))
        truth_s[name] = spans_s
    events = tuple(
        sorted(
            [Event(float(time_s), "R heel strike") for time_s in strikes_s]
            + [
                Event(float(time_s), label)
                for label, share in EVENTS.items()
                for time_s in strikes_s[:-1] + share * np.diff(strikes_s)
            ]
        )
    )
    recording = Recording(tuple(channels), events, "Simulated walk", "simulation", simulated=True)
    return Simulation(recording, truth_s)
