"""A good muscle, and what ruins one."""

import numpy as np
from scipy import signal
from support import emg, regular

SPANS_S, DURATION_S = regular(14)
CLEAN = emg(SPANS_S, DURATION_S)
TIME_S = np.arange(len(CLEAN)) / 1000


def knocks(times_s, rate_hz=1000.0):
    """Each rings at its own pitch."""
    rng = np.random.default_rng(1)
    samples, after_s = np.zeros(round(DURATION_S * rate_hz)), np.arange(0.3 * rate_hz) / rate_hz
    for time_s in times_s:
        ring = np.exp(-after_s / 0.05) * np.sin(2 * np.pi * rng.uniform(12, 28) * after_s)
        first = round(time_s * rate_hz)
        samples[first : first + len(ring)] += rng.choice([-1, 1]) * rng.uniform(800, 2500) * ring
    return samples


def rail_to_rail(rate_hz=1000.0, ripple=15.0):
    rng, size = np.random.default_rng(2), round(DURATION_S * rate_hz)
    band = signal.butter(2, [3, 20], "bandpass", fs=rate_hz, output="sos")
    swings = signal.sosfilt(band, rng.standard_normal(size))
    return (6000 * swings / swings.std()).clip(-4000, 5000) + ripple * rng.standard_normal(size)
