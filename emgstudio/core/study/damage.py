"""Tests of a signal for what is not muscle: rails, knocks, a loose lead, or nothing at all."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.cleaning.faults import clipped, dropouts, quantisation_step
from emgstudio.core.cleaning.filters import band_pass, block_mean, block_mean_of, moving_mean
from emgstudio.core.cleaning.heartbeat import Heartbeat
from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.core.signal.recording import Event, Recording
from emgstudio.core.signal.spans import (
    Span,
    as_spans,
    at_least,
    bridge,
    in_samples,
    lengths,
    runs,
    to_mask,
)

BLOCK_S = 0.05
ACTIVE_OVER_REST = 4.0  # in power
RAILED_SHARE = 0.2  # of the samples; cutting that many off a burst takes 18% off its RMS
SLOW_OVER_FAST = 3.0  # power at 10-30 Hz over that above 40 Hz; most muscle is under 1
KNOCK_OVER_FAST = 5.0  # which muscle does not reach even for a moment
FEWEST_KNOCKS = 4
LOCKED = 0.5  # correlation of the muscle's activity between beats
MOST_CYCLES = 500
PAUSE_LABEL = "Pause"


@dataclass(frozen=True)
class Ruin:
    """Why a channel's numbers are not the muscle's."""

    cause: str
    extent: Span
    """From the first of the damage to the last."""


def pauses(recording: Recording, labels: tuple[str, ...] = (PAUSE_LABEL,)) -> list[Event]:
    """Those in which nothing was recorded: other programs' files call a rest a pause too."""
    muscles = [c for c in recording.channels if c.kind == "emg"] or recording.channels

    def is_empty(event: Event) -> bool:
        middle_s = event.time_s + event.duration_s / 2
        places = ((c, int(middle_s * c.rate_hz)) for c in muscles)
        return all(np.isnan(channel.part(at, at + 1)).all() for channel, at in places)

    return [e for e in recording.events if e.label in labels and e.duration_s and is_empty(e)]


def lost_samples(raw: np.ndarray, rate_hz: float) -> np.ndarray:
    """Those that are missing, or stand still for another reason than that the muscle is quiet."""
    spans = dropouts(raw, rate_hz)
    if len(spans):
        step = quantisation_step(raw)
        # Where a coarse converter rests at zero, zeros are no lost packets.
        if abs(np.nanmedian(raw[:: max(1, len(raw) // 50_000)])) < 1.5 * step:
            spans = dropouts(raw + step / 2, rate_hz)
    return ~np.isfinite(raw) | to_mask(spans, len(raw))


def at_rails(raw: np.ndarray, rate_hz: float, rectified: bool) -> np.ndarray:
    """The samples at the amplifier's limit, even if a later stage has added noise or ripple."""
    at_limit = clipped(raw, rectified)
    some = raw[:: max(1, len(raw) // 200_000)]
    some = some[np.isfinite(some)]
    if len(some) < 100:
        return at_limit
    low, middle, high = np.quantile(some, [0.005, 0.5, 0.995])
    near = 0.02 * (high - low)
    if near < 2 * quantisation_step(some):
        return at_limit
    for limit, sign in ((high, 1), (low, -1)):
        # A baseline with one-sided peaks piles up at one end too.
        if abs(limit - middle) < 10 * near or (rectified and sign < 0):
            continue
        depth = sign * (limit - some)
        piled, beneath = (
            np.mean(np.abs(depth) < near),
            np.mean((depth >= near) & (depth < 5 * near)),
        )
        # Even a sine wave, which lingers at its peaks, has fewer there than just beneath.
        if piled > max(0.01, 1.5 * beneath):
            flats = at_least(runs(np.abs(raw - limit) < near), in_samples(3, rate_hz, 3))
            if len(flats) >= 3:
                at_limit |= to_mask(flats, len(raw))
    return at_limit


def without_signal(raw: np.ndarray, lost: np.ndarray, rate_hz: float) -> Ruin | None:
    """If it never leaves a converter's step or two, is nearly all flat, or is all in shreds."""
    known = raw[~lost] if lost.any() else raw
    if len(raw) < rate_hz / 2:
        return None
    still = not len(known) or np.ptp(known) <= 2.5 * quantisation_step(raw)
    # Samples that were never recorded, as before a second device starts, spoil none of the rest.
    flat = np.count_nonzero(lost & np.isfinite(raw)) > 9 * len(known)
    shredded = lost.mean() > 0.5 and lengths(at_least(runs(~lost), rate_hz)).sum() < len(known) / 2
    return Ruin("no_signal", (0, len(raw))) if still or flat or shredded else None


def railed(raw: np.ndarray, at_limit: np.ndarray, rate_hz: float) -> Ruin | None:
    """If it is at the limits through half of its activity, and not just at its highest peaks."""
    size = in_samples(1000 * BLOCK_S, rate_hz, 5)
    if len(raw) < 10 * size or not at_limit.any():
        return None
    spoilt = moving_mean(block_mean(at_limit.astype(float), size), 5) >= RAILED_SHARE
    if not spoilt.any():
        return None
    power = block_mean(np.diff(raw, prepend=raw[0]) ** 2, size)
    rest = power[np.isfinite(power) & ~spoilt]
    active = spoilt | (power > ACTIVE_OVER_REST * (np.quantile(rest, 0.1) if len(rest) else 0))
    return _ruin("rails", spoilt, size) if _prevails(spoilt, active, 0.5) else None


def follows_muscle(samples: np.ndarray, rate_hz: float, beat: Heartbeat) -> bool:
    """Whether the muscle works in time with a beat, as it does with steps and not with a heart."""
    period, clear = round(60 * rate_hz / beat.per_minute), round(0.12 * rate_hz)
    power = moving_mean(band_pass(samples, rate_hz, 60.0, 450.0, 3) ** 2, round(0.06 * rate_hz))
    level_db = 10 * np.log10(np.maximum(power, max(1e-9 * power.max(), 1e-300)))
    numbers = np.r_[0, np.cumsum(np.round(np.diff(beat.beats) / period))]  # some may be hidden
    # A quick beat may be that of both feet, and a muscle works once in two of those.
    for steps in (1, 2) if beat.per_minute > 85 else (1,):
        starts = beat.beats[(numbers % steps == 0) & (beat.beats + steps * period < len(samples))]
        if len(starts := starts[:MOST_CYCLES]) < 3:
            continue
        after = np.arange(steps * period)
        between = after[(after % period >= clear) & (after % period < period - clear)]
        cycles = level_db[starts[:, None] + between]
        cycles -= cycles.mean(axis=1, keepdims=True)
        # Over all pairs of cycles: a heart near the pace of walking keeps step for a few.
        own, count = np.mean(cycles**2), len(cycles)
        shared = (count * np.mean(cycles.mean(axis=0) ** 2) - own) / (count - 1)
        if shared > max(LOCKED * own, 2.0**2):  # and it varies by 2 dB or more
            return True
    return False


def block_power(samples: np.ndarray, rate_hz: float, low_hz: float, high_hz: float) -> np.ndarray:
    passed = band_pass(samples, rate_hz, low_hz, high_hz, order=3)
    return block_mean_of(np.square, passed, round(BLOCK_S * rate_hz))


class Bands:
    """The power of a signal without gaps, block by block, once its hum and heartbeat are out."""

    def __init__(
        self, samples: np.ndarray, muscle: np.ndarray, whole: np.ndarray, rate_hz: float
    ) -> None:
        """`muscle` is the `block_power` of 20 to 450 Hz, and `whole` says which blocks to judge."""
        self._samples, self._whole, self._rate_hz = samples, whole, rate_hz
        self.size = round(BLOCK_S * rate_hz)
        self._measured = moving_mean(muscle, 3)
        self._rest, self._top = np.quantile(self._measured[whole], [0.1, 0.99])
        floor = max(ACTIVE_OVER_REST * self._rest, 1e-4 * self._top)
        self._active = whole & (self._measured > floor)
        slow, fast = self._power(10.0, 30.0), self._power(40.0, 450.0)
        self._slow = self._active & (slow > SLOW_OVER_FAST * fast)
        # A contraction recorded at a low rate can be as slow as a knock, but it is not as brief.
        usual = scipy.ndimage.median_filter(slow, round(1.5 / BLOCK_S) | 1, mode="reflect")
        typical = np.median(self._measured[self._active]) if self._active.any() else np.inf
        brief = bridge(runs(self._slow & (self._measured > typical) & (slow > 10 * usual)), 3)
        plain = slow > KNOCK_OVER_FAST * fast
        self.knocks = as_spans((a, b) for a, b in brief.tolist() if plain[a:b].any())
        """In blocks."""

    def _power(
        self, low_hz: float, high_hz: float, samples: np.ndarray | None = None
    ) -> np.ndarray:
        samples = self._samples if samples is None else samples
        return moving_mean(block_power(samples, self._rate_hz, low_hz, high_hz), 3)

    def knocked(self) -> Ruin | None:
        """If knocks keep coming, and most of the measured power is as slow as they are."""
        energy = self._measured[self._slow].sum()
        if (
            len(self.knocks) >= FEWEST_KNOCKS
            and _prevails(self._slow, self._active, 1 / 3)
            and energy > 0.5 * self._measured[self._whole].sum()
        ):
            return _ruin("knocks", self._slow, self.size)
        return None

    def loose(self, hum: np.ndarray | None) -> Ruin | None:
        """If there is only hum, or what looks like activity is hum that comes and goes.

        `hum` is what was taken out of the signal.
        """
        if hum is not None and np.mean(hum**2) > 50 * self._top and self._top < 10 * self._rest:
            return _ruin("loose_lead", self._whole, self.size)
        if not self._active.any():
            return None
        humming = self._is_hum(self._samples, self._measured)
        if hum is not None:
            # Its removal leaves a click wherever it starts or stops.
            whole = self._samples + hum
            power = self._power(20.0, 450.0, whole)
            most, least = scipy.ndimage.maximum_filter1d, scipy.ndimage.minimum_filter1d
            jumps = most(power, 7) > 10 * least(power, 7)
            # A burst out of steady hum jumps too, but then the hum is the low side of the jump.
            humming |= jumps & (most(power * self._is_hum(whole, power), 7) > most(power, 7) / 2)
        humming &= self._active
        prevails = _prevails(humming, self._active, 0.5)
        return _ruin("loose_lead", humming, self.size) if prevails else None

    def _is_hum(self, samples: np.ndarray, power: np.ndarray) -> np.ndarray:
        """Over a quarter of a second, muscle does not keep to so narrow a band."""
        near = np.maximum(self._power(44.0, 56.0, samples), self._power(54.0, 66.0, samples))
        return moving_mean(near, 3) > 0.8 * moving_mean(power, 3)


def _prevails(spoilt: np.ndarray, active: np.ndarray, share: float) -> bool:
    """In that share of the activity, and for more than a moment of the recording."""
    return bool(spoilt.sum() >= max(share * active.sum(), 0.1 * len(spoilt)))


def _ruin(cause: str, spoilt: np.ndarray, size: int) -> Ruin:
    blocks = np.flatnonzero(spoilt)
    return Ruin(cause, (int(blocks[0]) * size, (int(blocks[-1]) + 1) * size))
