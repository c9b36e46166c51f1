"""The generator of Moraes (2016): cycles of rest and activity with known edges."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.cleaning.filters import butterworth, usable_band
from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.foundation.parameters import Parameters, parameter
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import MICROVOLT, Channel, Recording
from emgstudio.core.simulation.activity import Simulation

SNRS_DB = (20, 14, 8, 2)
MOST_SAMPLES = 20_000_000


@dataclass(frozen=True)
class Generator(Parameters):
    rate_hz: float = parameter(
        1000.0, "Sampling rate", "Samples a second.", unit="Hz", limits=(200, 48000)
    )
    cycles: int = parameter(
        100, "Cycles", "How many times rest and activity alternate.", limits=(1, 10000)
    )
    rest_s: float = parameter(
        0.4, "Rest lasts", "The length of each rest.", unit="s", limits=(0.05, 60)
    )
    active_s: float = parameter(
        0.6, "Activity lasts", "The length of each burst.", unit="s", limits=(0.05, 600)
    )
    rest_low: float = parameter(
        3.0, "Rest variance from", "The lowest variance of a rest.", unit="µV²", limits=(0, 1e9)
    )
    rest_high: float = parameter(
        30.0, "Rest variance to", "The highest variance of a rest.", unit="µV²", limits=(0, 1e9)
    )
    active_low: float = parameter(
        200.0, "Burst variance from", "The lowest variance of a burst.", unit="µV²", limits=(0, 1e9)
    )
    active_high: float = parameter(
        400.0, "Burst variance to", "The highest variance of a burst.", unit="µV²", limits=(0, 1e9)
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.cycles * (self.rest_s + self.active_s) * self.rate_hz > MOST_SAMPLES:
            raise SettingsError(
                tr("That is over 20 million samples a channel. Ask for fewer cycles.")
            )

    def simulate(self, seed: int = 0) -> Simulation:
        """A channel without added noise, and one for each SNR; that at 20 dB also has spikes."""
        rng = np.random.default_rng(seed)
        rate_hz = self.rate_hz
        number = np.arange(1, self.cycles + 1)
        truth_s = np.column_stack(
            (
                number * self.rest_s + (number - 1) * self.active_s,
                number * (self.rest_s + self.active_s),
            )
        )
        sizes = np.diff(np.r_[0, np.round(truth_s.ravel() * rate_hz).astype(int)])
        lows, highs = np.sqrt(
            [[self.rest_low, self.active_low], [self.rest_high, self.active_high]]
        )
        deviations = lows + (highs - lows) * rng.random((self.cycles, 2))
        pieces = np.repeat(deviations.ravel(), sizes) * rng.standard_normal(sizes.sum())
        filters = (
            butterworth(order, usable_band(*band, rate_hz), "bandpass", rate_hz)
            for order, band in ((3, (50, 150)), (2, (10, 300)))
        )
        clean = np.sum([scipy.signal.sosfilt(sections, pieces) for sections in filters], axis=0)
        signals = {"no noise": clean}
        for snr_db in SNRS_DB:
            noisy = clean + rng.normal(0, clean.std() * 10 ** (-snr_db / 20), len(clean))
            if snr_db == SNRS_DB[0]:
                places = rng.integers(0, len(clean), max(1, self.cycles // 5))
                noisy[places] += rng.choice([-1, 1], len(places)) * np.abs(clean).max()
            signals[f"{snr_db} dB"] = noisy
        channels = tuple(
            Channel(name, "emg", rate_hz, MICROVOLT, samples) for name, samples in signals.items()
        )
        recording = Recording(channels, (), "Simulated bursts", "simulation", simulated=True)
        return Simulation(recording, dict.fromkeys(signals, truth_s))
