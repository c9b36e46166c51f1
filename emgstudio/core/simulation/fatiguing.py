"""A sustained hold and pedalling, in which the median frequency falls at a known rate."""

import numpy as np

from emgstudio.core.signal.recording import MICROVOLT, Channel, Event, Recording
from emgstudio.core.simulation.activity import Simulation, add_burst, muscle_noise, rise_and_fall

START_HZ = 100.0


def hold(seed: int = 0, fall_hz_per_s: float = 0.5, duration_s: float = 60.0) -> Simulation:
    """Stationary noise played ever more slowly, which is what slowing muscle fibres do to it."""
    rng = np.random.default_rng(seed)
    rate_hz = 2000.0
    rest_s = 3.0
    time_s = np.arange(round(duration_s * rate_hz)) / rate_hz
    speed, fine = 1 - fall_hz_per_s * time_s / START_HZ, 4
    places = np.cumsum(speed) * fine
    source = muscle_noise(rng, int(places[-1]) + 2, fine * rate_hz, START_HZ)
    strength = 200 * (1 + 0.8 * (1 - speed)) * rise_and_fall(len(time_s), round(0.1 * rate_hz))
    samples = np.pad(
        strength * np.interp(places, np.arange(len(source)), source), round(rest_s * rate_hz)
    )
    samples += rng.normal(0, 5, len(samples))
    channel = Channel("R Biceps", "emg", rate_hz, MICROVOLT, samples, "Biceps brachii", "right")
    recording = Recording((channel,), (), "Simulated hold", "simulation", simulated=True)
    return Simulation(recording, {channel.name: np.array([[rest_s, rest_s + duration_s]])})


def cycling(seed: int = 0, fall_hz_per_s: float = 0.3, cycles: int = 120) -> Simulation:
    """Vastus medialis starts 20 ms after lateralis, and a trigger marks each turn of the crank."""
    rng, rate_hz = np.random.default_rng(seed), 2400.0
    turns_s = 1 + np.r_[0, np.cumsum(rng.normal(0.85, 0.015, cycles))]
    size = round((turns_s[-1] + 1) * rate_hz)
    channels, truth_s = [], {}
    for muscle, start_s, length_s in (
        ("Vastus lateralis", 0.05, 0.28),
        ("Vastus medialis", 0.07, 0.28),
        ("Biceps femoris", 0.25, 0.3),
    ):
        samples = rng.normal(0, 5, size)
        onsets_s = turns_s[:-1] + start_s + rng.normal(0, 0.004, cycles)
        for onset_s in onsets_s:
            median_hz = START_HZ - fall_hz_per_s * onset_s
            strength = 180 * rng.uniform(0.9, 1.1) * (1 + 0.5 * (1 - median_hz / START_HZ))
            add_burst(samples, rng, rate_hz, (onset_s, onset_s + length_s), strength, median_hz)
        channels.append(Channel(f"R {muscle}", "emg", rate_hz, MICROVOLT, samples, muscle, "right"))
        truth_s[channels[-1].name] = np.column_stack((onsets_s, onsets_s + length_s))
    trigger = np.zeros(size)
    trigger[np.round(turns_s * rate_hz).astype(int)[:, None] + np.arange(24)] = 1
    channels.append(Channel("Crank trigger", "trigger", rate_hz, "a.u.", trigger))
    events = tuple(Event(round(time_s * rate_hz) / rate_hz, "Crank") for time_s in turns_s.tolist())
    return Simulation(
        Recording(tuple(channels), events, "Simulated cycling", "simulation", simulated=True),
        truth_s,
    )
