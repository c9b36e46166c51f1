"""Signals with known edges for live detection, and how soon and how well those are found."""

from dataclasses import dataclass

import numpy as np
from scipy import signal

import emgstudio


def noise(rng, size, rate_hz, band_hz=None):
    values = rng.standard_normal(size)
    if band_hz:
        band_hz = band_hz[0], min(band_hz[1], 0.45 * rate_hz)
        values = signal.sosfilt(signal.butter(3, band_hz, "band", fs=rate_hz, output="sos"), values)
    return values / values.std()


def hum(size, rate_hz, mains_hz, height=10.0):
    phase = 2 * np.pi * mains_hz * np.arange(size) / rate_hz
    shares = {1: 1, 2: 0.15, 3: 0.4, 5: 0.15}
    return height * sum(share * np.sin(k * phase + k * k) for k, share in shares.items())


def contractions(rng, spans_s, seconds, rate_hz, snr_db=14, ramp_s=0, band_hz=None, rest_hz=None):
    """Bursts over noise of unit power."""
    time_s = np.arange(round(seconds * rate_hz)) / rate_hz
    gate = np.zeros(len(time_s))
    for start, stop in spans_s:
        part = slice(*np.searchsorted(time_s, (start, stop)))
        inside_s = np.minimum(time_s[part] - start, stop - time_s[part])
        gate[part] = np.minimum(inside_s / ramp_s, 1) if ramp_s else 1
    muscle = 10 ** (snr_db / 20) * gate * noise(rng, len(gate), rate_hz, band_hz)
    return muscle + noise(rng, len(gate), rate_hz, rest_hz)


def repetitions(rng, count):
    """Spans after two seconds of rest, and the length of the recording."""
    edges_s = 1.6 + np.cumsum(rng.uniform(0.4, 1.5, 2 * count))
    return edges_s.reshape(-1, 2), edges_s[-1] + 1


def announced(samples, rate_hz, method="auto", chunk_s=0.01):
    """Each event, with the time of the end of the chunk that returned it."""
    detector, size = emgstudio.LiveDetector(rate_hz, method), max(1, round(chunk_s * rate_hz))
    return [
        (event, min(at + size, len(samples)) / rate_hz)
        for at in range(0, len(samples), size)
        for event in detector.process(samples[at : at + size])
    ]


def spans_of(samples, rate_hz, method="auto"):
    """A burst that is still going on ends with the samples."""
    times_s = [event.time_s for event in emgstudio.LiveDetector(rate_hz, method).process(samples)]
    return np.reshape(times_s + [len(samples) / rate_hz] * (len(times_s) % 2), (-1, 2))


@dataclass
class Timing:
    """In ms, for each true burst; infinite for one that was missed."""

    delay: np.ndarray
    onset_error: np.ndarray
    offset_delay: np.ndarray
    offset_error: np.ndarray
    extra: int


def timing(events, spans_s):
    onsets, offsets = (
        np.reshape([(e.time_s, t) for e, t in events[n::2]], (-1, 2)) for n in (0, 1)
    )
    rows = np.full((len(spans_s), 4), np.inf)
    for row, (start, stop) in zip(rows, spans_s, strict=True):
        own = np.flatnonzero((onsets[:, 1] > start) & (onsets[:, 1] < stop))
        if len(own):
            row[:2] = onsets[own[0], ::-1] - start
            if own[-1] < len(offsets):
                row[2:] = offsets[own[-1], ::-1] - stop
    return Timing(*(1000 * rows.T), len(onsets) - int(np.isfinite(rows[:, 0]).sum()))
