"""A rate that the signal itself contradicts: by its spectrum, its length or the mains' hum."""

import math

import numpy as np

from emgstudio.core.foundation.text import tr
from emgstudio.core.signal import shapes
from emgstudio.core.signal.recording import Channel, in_full
from emgstudio.io.recordings.source.questions import Question, at_rate, rate_kept
from emgstudio.io.recordings.source.reader import Source

USUAL_RATES_HZ = (1000.0, 2000.0, 500.0, 4000.0, 1024.0, 2048.0, 1500.0, 250.0, 200.0)
UNIT_SLIPS = (1000.0, 1 / 1000, 60.0, 1 / 60)
"""What a rate is out by when times are read in the wrong unit."""
USUAL_MEDIAN_HZ = 90.0
MEDIANS_HZ = (25.0, 350.0)
STATED_MEDIANS_HZ = (20.0, 1200.0)
"""A file's own rate is doubted less: needles and sound cards reach past a surface electrode."""
FASTEST_RATE_HZ = 100_000.0
SHORTEST_S = 0.1
MAINS_HZ = (50.0, 60.0)

Studied = list[tuple[Channel, shapes.Activity | None]]


def check_rate(studied: Studied, source: Source) -> None:
    """`studied` is the raw muscles, or what may be such."""
    rate_hz = max(channel.rate_hz for channel, _ in studied)
    studied = [(channel, found) for channel, found in studied if channel.rate_hz == rate_hz]
    channel = next((c for c, found in studied if found), studied[0][0])
    medians_hz = [found.median_hz for _, found in studied if found and found.tells_rate]
    lowest_hz, highest_hz = MEDIANS_HZ if source.rate_from == "given" else STATED_MEDIANS_HZ
    is_raw = any(found for _, found in studied)
    if is_raw and rate_hz < shapes.SLOWEST_RAW_HZ:
        text = tr(
            "The signal looks like raw EMG, but {rate:.6g} Hz is too low a rate for that.",
            rate=rate_hz,
        )
        others = _plausible(rate_hz, medians_hz)
    elif medians_hz and not (max(medians_hz) > lowest_hz and min(medians_hz) < highest_hz):
        text = tr(
            "At a rate of {rate} Hz the activity lies around {median:.0f} Hz, but a muscle's "
            "lies around 50–150 Hz. The rate may be wrong.",
            rate=in_full(rate_hz),
            median=float(np.median(medians_hz)),
        )
        others = _plausible(rate_hz, medians_hz)
    elif rate_hz > FASTEST_RATE_HZ or (channel.size > 5000 and channel.duration_s < 5 * SHORTEST_S):
        text = tr(
            "At a rate of {rate} Hz the recording lasts only {length:.3g} s. The rate may be "
            "wrong.",
            rate=in_full(rate_hz),
            length=channel.duration_s,
        )
        others = _plausible(rate_hz, medians_hz)
    elif source.rate_from == "given" and (hum := _misplaced_hum([c for c, _ in studied])):
        text = tr(
            "At a rate of {rate:.6g} Hz there is a steady hum at {hum:.1f} Hz, but the mains hums "
            "at 50 or 60 Hz. The rate may be wrong.",
            rate=rate_hz,
            hum=hum[0],
        )
        others = hum[1]
    else:
        if channel.duration_s < SHORTEST_S:
            source.tell(
                tr(
                    "It lasts only {length:.3g} s: too short for a burst.",
                    length=channel.duration_s,
                )
            )
        return
    source.ask(Question("rate", text, (rate_kept(rate_hz), *map(at_rate, others[:2]))))


def _plausible(rate_hz: float, medians_hz: list[float]) -> list[float]:
    slips = [float(f"{rate_hz * slip:.6g}") for slip in UNIT_SLIPS]
    rates = [rate for rate in dict.fromkeys((*slips, *USUAL_RATES_HZ[:4])) if 190 < rate < 21_000]
    if not medians_hz:
        return rates
    best_hz = rate_hz * USUAL_MEDIAN_HZ / float(np.median(medians_hz))
    # A slip of the unit explains it better than any other rate that is about as near.
    return sorted(rates, key=lambda rate: abs(math.log(rate / best_hz)) - 0.7 * (rate in slips))


def _misplaced_hum(channels: list[Channel]) -> tuple[float, list[float]] | None:
    """A tone that is the mains' at another usual rate and not at this one, and those rates."""
    rate_hz = channels[0].rate_hz
    tones_hz = sorted(hz for channel in channels for hz in _tones(channel))
    if not tones_hz:
        return None

    def is_at(frequency_hz: float, wanted_hz: float) -> bool:
        return abs(frequency_hz / wanted_hz - 1) < 0.006

    def odd_harmonic_at(mains_hz: float) -> bool:
        # A notch may have taken the first; past half the rate they fold back.
        folded = (abs((n * mains_hz + rate_hz / 2) % rate_hz - rate_hz / 2) for n in (1, 3, 5))
        return any(is_at(hz, wanted) for wanted in folded if wanted for hz in tones_hz)

    if any(map(odd_harmonic_at, MAINS_HZ)):
        return None
    others = [
        other
        for other in USUAL_RATES_HZ
        if any(is_at(tones_hz[0] * other / rate_hz, mains_hz) for mains_hz in MAINS_HZ)
    ]
    return (tones_hz[0], others) if others else None


def _tones(channel: Channel) -> list[float]:
    samples = channel.part(0, shapes.MOST_SAMPLES)
    size = min(8192, len(samples) // 2)
    if size < 4000:
        return []
    samples = np.nan_to_num(samples - np.nanmedian(samples))
    frequencies_hz, power = shapes.short_spectra(samples, size, channel.rate_hz)
    power, reach = power.mean(axis=0), 25
    around = np.lib.stride_tricks.sliding_window_view(power, 2 * reach + 1)
    middle = around[:, reach]
    peaks = (middle >= around.max(axis=1)) & (middle > 12 * np.median(around, axis=1))
    return frequencies_hz[reach:-reach][peaks].tolist()
