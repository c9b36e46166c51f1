"""Coherence between EEG and a muscle, and the limit above which it is significant."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.analysis.statistics import FALSE_FINDINGS
from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.core.foundation.text import phrase

TESTED_HZ = (7.5, 44.0)
BANDS_HZ = {
    phrase("alpha"): (7.5, 13.0),
    phrase("beta"): (13.0, 30.0),
    phrase("low gamma"): (30.0, 44.0),
}
COMMON_RATE_HZ, WINDOW = 500.0, 256


@dataclass(frozen=True, eq=False)
class Coherence:
    frequency_hz: np.ndarray
    values: np.ndarray
    segments: int
    limit: float
    """Allowing for every frequency that is tested."""
    single_limit: float
    """The textbook 95% limit, which holds for one frequency chosen beforehand."""
    tested: np.ndarray

    @property
    def above(self) -> np.ndarray:
        return self.tested & (self.values > self.limit)

    @property
    def peak_hz(self) -> float | None:
        return (
            float(self.frequency_hz[np.argmax(self.values * self.above)])
            if self.above.any()
            else None
        )

    @property
    def bands(self) -> list[str]:
        found = self.frequency_hz[self.above]
        return [
            name
            for name, (low, high) in BANDS_HZ.items()
            if ((found >= low) & (found < high)).any()
        ]


def coherence(
    pairs: list[tuple[np.ndarray, np.ndarray]], top_hz: float = TESTED_HZ[1]
) -> Coherence | None:
    """Squared coherence from spectra pooled over stretches at 500 Hz.

    The windows do not overlap, so they are independent, as the confidence limit assumes.
    """
    cut = [
        np.array(pair)[:, : len(pair[0]) // WINDOW * WINDOW].reshape(2, -1, WINDOW)
        for pair in pairs
    ]
    windows = np.concatenate(cut, axis=1)
    windows = windows[:, np.isfinite(windows).all(axis=(0, 2))]
    count = windows.shape[1]
    if count < 2:
        return None
    x, y = np.fft.rfft(
        (windows - windows.mean(axis=2, keepdims=True)) * scipy.signal.get_window("hann", WINDOW)
    )
    values = np.abs((x.conj() * y).sum(axis=0)) ** 2 / np.maximum(
        (np.abs(x) ** 2).sum(axis=0) * (np.abs(y) ** 2).sum(axis=0), 1e-300
    )
    frequency_hz = np.fft.rfftfreq(WINDOW, 1 / COMMON_RATE_HZ)
    tested = (frequency_hz >= TESTED_HZ[0]) & (frequency_hz <= min(TESTED_HZ[1], top_hz))
    each = 1 - (1 - FALSE_FINDINGS) ** (1 / max(1, tested.sum()))
    return Coherence(
        frequency_hz,
        values,
        count,
        float(1 - each ** (1 / (count - 1))),
        1 - 0.05 ** (1 / (count - 1)),
        tested,
    )
