"""From any raw signal to one that holds only muscle activity and background noise."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.cleaning.faults import dropouts, quantisation_step
from emgstudio.core.cleaning.filters import block_any, block_mean, block_mean_of, fill_gaps
from emgstudio.core.cleaning.heartbeat import find_heartbeat, heartbeat_waveform
from emgstudio.core.cleaning.mains import find_hum, hum_waveform, tones_waveform
from emgstudio.core.cleaning.spikes import blunt_spikes
from emgstudio.core.cleaning.tones import find_tones, may_hum
from emgstudio.core.detection.base import Removed
from emgstudio.core.signal.shapes import Form, form_of
from emgstudio.core.signal.spans import in_samples, to_mask

WORKING_RATE_HZ = 1000.0
FRAME_MS = 5.0
REST_OF_ENVELOPE = 0.03  # of its range
FAINTEST_HUM = 0.02
HUM_LEFT_OVER = 0.0003  # of its power: real hum flickers, and what is left of it is no burst


@dataclass(frozen=True, eq=False)
class Prepared:
    samples: np.ndarray
    slow: np.ndarray
    """The mean of each frame, before the heartbeat and the spikes were taken out."""
    missing: np.ndarray
    rate_hz: float
    step: int
    """How many of the file's samples make one of these."""
    least_power: float
    """The power of rounding and of leftover hum: below it, nothing is known of the muscle."""
    removed: Removed
    hum_power: float = 0.0


def prepare(raw: np.ndarray, rate_hz: float, form: Form | None = None) -> Prepared:
    form = form or form_of(raw, rate_hz)
    missing = ~np.isfinite(raw)
    if form != "envelope":
        missing |= to_mask(dropouts(raw, rate_hz), len(raw))
    step = max(1, int(rate_hz / WORKING_RATE_HZ + 0.1))
    least_power = quantisation_step(raw) ** 2 / 12 / step
    samples = fill_gaps(raw, missing)
    if form == "envelope":
        samples = _from_its_floor(samples)
    rectified = form != "raw"
    if rectified:
        samples = np.sqrt(block_mean_of(np.square, samples, step))
    else:
        first = samples[0]
        samples = block_mean_of(lambda part: part - first, samples, step)
    rate_hz /= step
    frame = in_samples(FRAME_MS, rate_hz)
    if step > 1:
        missing = block_any(missing, step)
    if rectified:
        # Random signs give back a raw-like signal with the same envelope.
        signs = np.random.default_rng(0).integers(0, 2, len(samples)) * 2 - 1
        slow = np.zeros(len(samples) // frame)
        return Prepared(samples * signs, slow, missing, rate_hz, step, least_power, Removed())

    hum_hz, hum_power = None, 0.0
    if may_hum(samples, rate_hz):
        samples, hum_hz, hum_power = _without_hum(samples, rate_hz, missing)
        least_power += HUM_LEFT_OVER * hum_power
    slow = block_mean(samples, frame)
    if heartbeat := find_heartbeat(samples, rate_hz):
        samples = samples - heartbeat_waveform(samples, rate_hz, heartbeat, smooth_waves=True)
    samples, spikes = blunt_spikes(samples, rate_hz)
    removed = Removed(
        hum_hz,
        tuple((heartbeat.beats / rate_hz).tolist()) if heartbeat else (),
        tuple((spikes / rate_hz).tolist()),
    )
    return Prepared(samples, slow, missing, rate_hz, step, least_power, removed, hum_power)


def _from_its_floor(envelope: np.ndarray) -> np.ndarray:
    """With rest a little above zero, wherever a baseline or a converter's offset has put it."""
    floor, middle, top = np.quantile(envelope[:: len(envelope) // 200_000 + 1], [0.05, 0.5, 0.99])
    rest = REST_OF_ENVELOPE * (top - floor)
    is_offset = floor > 0.2 * top and top - middle > 2 * (middle - floor)
    if floor >= rest and not is_offset:
        return np.maximum(envelope, floor / 2)
    return np.maximum(envelope - floor + rest, rest / 2)


def _without_hum(
    samples: np.ndarray, rate_hz: float, missing: np.ndarray
) -> tuple[np.ndarray, float | None, float]:
    """What is left without the mains and any other tones, their frequency, and their power."""
    waveform, hum_hz = np.zeros(0), None
    hum = find_hum(samples, rate_hz)
    if hum and hum.share_of_rest >= FAINTEST_HUM:
        waveform, hum_hz = hum_waveform(samples, rate_hz, hum), hum.nominal_hz
        samples = fill_gaps(samples - waveform, missing)
    energy = float(waveform @ waveform)
    if len(tones_hz := find_tones(samples, rate_hz)):
        waveform = tones_waveform(samples, rate_hz, tones_hz)
        samples = fill_gaps(samples - waveform, missing)
        hum_hz, energy = hum_hz or float(round(tones_hz[0])), energy + float(waveform @ waveform)
    return samples, hum_hz, energy / len(samples)


def removed_waveform(raw: np.ndarray, rate_hz: float) -> tuple[np.ndarray, float]:
    """The hum, heartbeat and spikes that `prepare` takes out, and their rate."""
    prepared = prepare(raw, rate_hz)
    if prepared.removed == Removed():
        return np.zeros(len(prepared.samples)), prepared.rate_hz
    waveform = np.where(prepared.missing, np.nan, block_mean(raw, prepared.step) - prepared.samples)
    return waveform - np.nanmedian(waveform), prepared.rate_hz
