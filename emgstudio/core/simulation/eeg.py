"""Movements with the EEG that goes with them."""

import numpy as np

from emgstudio.core.cleaning.filters import band_pass, moving_mean
from emgstudio.core.signal.recording import MICROVOLT, Channel, Recording
from emgstudio.core.signal.spans import to_mask
from emgstudio.core.simulation.activity import Simulation, add_burst


def eeg_with_emg(
    seed: int = 0,
    movements: int = 60,
    lead_s: float = 1.0,
    drop: float = 0.6,
    coupling: float = 0.25,
) -> Simulation:
    """C3 loses `drop` of its alpha power from `lead_s` before each movement until it ends.

    During a movement, a 20 Hz rhythm of C3 makes up `coupling` of the muscle's amplitude.
    O1 has neither.
    """
    rng = np.random.default_rng(seed)
    emg_hz = 1000.0
    eeg_hz = 250.0
    onsets_s = np.cumsum(rng.uniform(7.5, 9.5, movements)) - 3
    spans_s = np.column_stack((onsets_s, onsets_s + rng.uniform(1.8, 2.4, movements)))
    size, thinning = round((spans_s[-1, 1] + 5) * eeg_hz), round(emg_hz / eeg_hz)

    def rhythm(low_hz: float, high_hz: float) -> np.ndarray:
        noise = band_pass(rng.standard_normal(size * thinning), emg_hz, low_hz, high_hz, order=2)
        return noise / noise.std()

    def gate(spans_s: np.ndarray) -> np.ndarray:
        mask = to_mask(np.round(spans_s * emg_hz).astype(int), size * thinning)
        return moving_mean(mask.astype(float), round(0.03 * emg_hz))

    beta = rhythm(19, 21)
    emg = rng.normal(0, 5, size * thinning)
    for start_s, stop_s in spans_s:
        add_burst(emg, rng, emg_hz, (start_s, stop_s), 150 * rng.uniform(0.8, 1.2))
    emg += coupling * 150 * gate(spans_s) * beta
    alpha = np.sqrt(1 - drop * gate(spans_s - np.array([lead_s, 0])))
    eeg = {"C3": 12 * alpha * rhythm(8, 12) + 3 * beta, "O1": 15 * rhythm(8, 12)}
    channels = (
        Channel("R Flexor digitorum", "emg", emg_hz, MICROVOLT, emg, "Flexor digitorum", "right"),
        *(
            Channel(n, "eeg", eeg_hz, MICROVOLT, (s + 8 * rhythm(1, 45))[::thinning])
            for n, s in eeg.items()
        ),
    )
    recording = Recording(channels, (), "Simulated EEG with EMG", "simulation", simulated=True)
    return Simulation(recording, {channels[0].name: spans_s})
