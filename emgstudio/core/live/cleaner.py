"""Hum removal, band-passes and a moving RMS that run forward only.

Hum is predicted and subtracted, by a Kalman filter for each harmonic of 50 and of 60 Hz. A notch
would ring for half a second after a strong burst. These filters learn little while the muscle is
loud, and next to nothing at a frequency where there is no hum.
"""

import math
from typing import NamedTuple

import numpy as np

from emgstudio.core.cleaning.filters import HIGHEST_SHARE_OF_RATE, butterworth
from emgstudio.core.foundation.compiled import compiled
from emgstudio.core.signal.spans import in_samples

BAND_HZ = (20.0, 450.0)
UPPER_FROM_HZ = 60.0
ENVELOPE_MS = 100.0
MAINS_HZ = (50.0, 60.0)
MAINS_OFF_BY = 0.03  # a board's clock may be this far out
WANDER, BEATING = 0.05**2, 0.3**2  # of a harmonic's power, in a second
UNHEARD = 1e-6  # of the signal's power, in a second: what lets an absent harmonic get started
BY_CHANCE = 0.15  # the share of the power that noise may put near one harmonic
FLAT_MS = 10.0
SPIKE, SPIKE_S = 6.0, 0.003  # times the RMS just before it, and its greatest length
LARGEST = 1e30  # beyond this a sample is garbage, and its powers would overflow


class Streams(NamedTuple):
    """Each is (channels, samples), and NaN in gaps."""

    cleaned: np.ndarray
    upper: np.ndarray
    """The band that heartbeat and movement hardly reach, less spikes; 0 on a flat line."""
    envelope: np.ndarray


class Cleaner:
    def __init__(self, rate_hz: float, count: int) -> None:
        top_hz = min(BAND_HZ[1], HIGHEST_SHARE_OF_RATE * rate_hz)
        band = butterworth(4, (BAND_HZ[0], top_hz), "bandpass", rate_hz)
        upper = butterworth(4, min(UPPER_FROM_HZ, 0.15 * rate_hz), "highpass", rate_hz)
        upper = np.vstack((upper, butterworth(2, top_hz, "lowpass", rate_hz)))
        families, orders, wanders = _harmonics(rate_hz)
        self._design = (
            float(rate_hz),
            np.vstack((band, upper)),
            len(band),
            families,
            orders,
            wanders,
            in_samples(FLAT_MS, rate_hz, 4),
        )
        self._state = (
            np.zeros((count, len(band) + len(upper), 2)),
            np.zeros((count, 4, len(orders)), complex),
            np.zeros((count, len(orders))),
            np.tile(MAINS_HZ, (count, 1)),
            np.zeros((count, 9)),
            np.full((count, in_samples(ENVELOPE_MS, rate_hz)), np.nan),
        )
        self._seen = 0

    def process(self, block: np.ndarray) -> Streams:
        """`block` is (channels, samples)."""
        samples = np.array(block, float, order="C")
        streams = _clean(samples, self._seen, *self._design, *self._state)
        self._seen += samples.shape[1]
        return Streams(*streams)


def _harmonics(rate_hz: float) -> tuple[np.ndarray, ...]:
    """Which mains, which multiple, and how fast it may change.

    Boards with no anti-alias filter fold the low harmonics back. Two that land together cannot be
    told apart, and are followed as one that beats.
    """
    lines: list[tuple[int, int, float]] = []
    for family, mains_hz in enumerate(MAINS_HZ):
        places: dict[float, int] = {}
        for order in range(1, math.ceil(500 / mains_hz)):
            hz = order * mains_hz
            folded_hz = abs(hz - rate_hz * round(hz / rate_hz))
            if folded_hz < 15 or (folded_hz != hz and order > 5):
                continue
            twins = [index for place_hz, index in places.items() if abs(place_hz - folded_hz) < 2]
            if twins:
                lines[twins[0]] = (*lines[twins[0]][:2], BEATING)
            else:
                places[folded_hz] = len(lines)
                lines.append((family, order, WANDER))
    return tuple(np.array(column) for column in zip(*lines, strict=True))


@compiled
def _clean(
    samples: np.ndarray,
    seen: int,
    rate_hz: float,
    sections: np.ndarray,
    band_sections: int,
    families: np.ndarray,
    orders: np.ndarray,
    wanders: np.ndarray,
    flat_after: int,
    delays: np.ndarray,
    phasors: np.ndarray,
    doubts: np.ndarray,
    mains_hz: np.ndarray,
    scalars: np.ndarray,
    squares: np.ndarray,
) -> np.ndarray:
    out = np.full((3, samples.shape[0], samples.shape[1]), np.nan)
    lines, width = len(orders), squares.shape[1]
    tick = max(1, round(0.01 * rate_hz))
    tick_s, longest_spike = tick / rate_hz, max(2, round(SPIKE_S * rate_hz))
    memories = np.array([0.016 * rate_hz, 0.03 * rate_hz, max(0.08 * rate_hz, 60)])
    slow_gain, power_gain, miss_gain = 1 - np.exp(-1 / memories)
    crowding = max(1.0, rate_hz / 1000)  # muscle's power lies where the hum is, whatever the rate
    for c in range(samples.shape[0]):
        # For each harmonic: its estimate, its turn in a sample, what of it is left in the signal,
        # and its corrections in this tick. `doubt` is the estimate's variance.
        hum, turn, missed, moved = phasors[c, 0], phasors[c, 1], phasors[c, 2], phasors[c, 3]
        doubt, ring = doubts[c], squares[c]
        # `slow` is the offset less `origin`; `power` and `lasting` are of the signal less hum.
        last, repeats, absent, origin, slow, power, lasting, used, spiked = scalars[c]
        total, known = 0.0, 0
        for square in ring:
            if square >= 0:
                total, known = total + square, known + 1
        for i in range(samples.shape[1]):
            if (seen + i) % tick == 0:
                # Corrections that keep turning the same way mean that the frequency is off.
                for family in range(2):
                    pull, weight = 0.0, 1e-300
                    for k in range(lines):
                        if families[k] == family:
                            speed = min(doubt[k] * rate_hz / (6 * crowding * power + 1e-300), 6.0)
                            pull += speed * orders[k] * (moved[k] * hum[k].conjugate()).imag
                            weight += orders[k] ** 2 * (abs(hum[k]) ** 2 + 4 * doubt[k])
                    off = (mains_hz[c, family] + pull / weight / (2 * np.pi)) / MAINS_HZ[family] - 1
                    off = min(max(off, -MAINS_OFF_BY), MAINS_OFF_BY)
                    mains_hz[c, family] = MAINS_HZ[family] * (1 + off)
                for k in range(lines):
                    angle = 2 * np.pi * orders[k] * mains_hz[c, families[k]] / rate_hz
                    turn[k], moved[k] = complex(math.cos(angle), math.sin(angle)), 0
                    # When one harmonic is much of what is left over, the hum has changed.
                    miss = abs(missed[k]) ** 2
                    share = min(max(miss / (max(power, lasting) + 1e-300) - BY_CHANCE, 0.0), 1.0)
                    # What is faint beside the rest of the signal is probably not hum at all.
                    size = abs(hum[k]) ** 2
                    wander = crowding * wanders[k] * size * size / (size + power + 1e-300)
                    wander += 10 * min(miss, 2 * power) * share**3
                    doubt[k] += tick_s * (wander + UNHEARD * power)

            x, predicted = samples[c, i], 0.0
            for k in range(lines):
                hum[k] *= turn[k]
                missed[k] *= turn[k]
                moved[k] *= turn[k]
                predicted += hum[k].real
            there = abs(x) < LARGEST
            if there:
                repeats, last = repeats + 1 if x == last else 0.0, x
            alive = there and repeats < flat_after
            if alive:
                if used == 0 or absent >= tick:
                    # The offset may be another now, and the hum at another phase.
                    origin = x - predicted - slow
                    for k in range(lines):
                        doubt[k] += abs(hum[k]) ** 2 * min(absent / rate_hz / 0.1, 1.0) ** 2
                used, absent = used + 1, 0.0
                value = x - origin - predicted
                error = value - slow
                # The first outliers are held down. If they go on, they are the muscle's.
                if error**2 > SPIKE**2 * power and used > 2 * tick and spiked <= longest_spike - 1:
                    error, spiked = math.copysign(math.sqrt(power), error), spiked + 1
                elif error**2 < 4 * power:
                    spiked = max(spiked - longest_spike / (10 * tick), 0.0)
                despiked = slow + error
                slow += slow_gain * error
                power += max(power_gain, 1 / used) * (error**2 - power)
                lasting += miss_gain * (error**2 - lasting)
                if used == 2 * tick:
                    doubt[:] = power / 10
                spread = crowding * max(power, error**2 / 9) + doubt.sum() / 2 + 1e-300
                for k in range(lines):
                    gain = doubt[k] / spread
                    hum[k] += gain * error
                    moved[k] += gain * error
                    doubt[k] *= 1 - gain / 2
                    missed[k] += miss_gain * (2 * error - missed[k])
            else:
                absent, value, despiked = absent + 1, slow, slow

            cleaned = 0.0
            for s in range(len(sections)):
                result = sections[s, 0] * value + delays[c, s, 0]
                delays[c, s, 0] = sections[s, 1] * value - sections[s, 4] * result + delays[c, s, 1]
                delays[c, s, 1] = sections[s, 2] * value - sections[s, 5] * result
                value = result if abs(result) > 1e-100 else 0.0
                if s == band_sections - 1:
                    cleaned, value = value, despiked

            slot = (seen + i) % width
            if ring[slot] >= 0:
                total, known = total - ring[slot], known - 1
            ring[slot] = cleaned**2 if there else np.nan
            if there:
                total, known = total + ring[slot], known + 1
                out[0, c, i], out[1, c, i] = cleaned, value if alive else 0.0
            if slot == 0:  # a running sum keeps the rounding of everything it has held
                total = np.nansum(ring)
            if there:
                out[2, c, i] = math.sqrt(max(total, 0.0) / known)
        scalars[c] = last, repeats, absent, origin, slow, power, lasting, used, spiked
    return out
