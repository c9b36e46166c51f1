"""Several channels as they arrive: cleaned, with envelopes, onsets and offsets."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from numbers import Integral, Real

import numpy as np
from numpy.typing import ArrayLike

from emgstudio.core.detection.causal import CausalTeagerKaiser, CausalVariance
from emgstudio.core.detection.conditioners.energy import MovingVariance, TeagerKaiser
from emgstudio.core.foundation.errors import SettingsError, not_one_of
from emgstudio.core.foundation.text import tr
from emgstudio.core.live.cleaner import Cleaner, Streams
from emgstudio.core.live.rules import Accumulating, PseudoAdaptive
from emgstudio.core.live.tracker import HISTORY_FRAMES, Tracker, frame_size
from emgstudio.core.signal.recording import Event

LOWEST_RATE_HZ, HIGHEST_RATE_HZ = 100.0, 1e6
ENVELOPES: dict[str, Callable[[float], CausalVariance | CausalTeagerKaiser] | None] = {
    "auto": None,
    "variance+adaptive": partial(CausalVariance, window_ms=MovingVariance().window_ms),
    "tke+adaptive": partial(CausalTeagerKaiser, smoothing_hz=TeagerKaiser().smoothing_hz),
}


@dataclass(frozen=True, eq=False)
class Processed:
    cleaned: np.ndarray
    """20–450 Hz without hum, in the block's shape and unit. NaN in gaps."""
    envelope: np.ndarray
    """The RMS of the last 100 ms of `cleaned`. NaN in gaps."""
    events: list[tuple[int, Event]]
    """Channel index and event, as they were found. An event's time is a little in the past."""


class LiveChannels:
    """Making one loads compiled code, which takes a second or more unless `warm_up` has run."""

    def __init__(self, rate_hz: float, count: int, method: str = "auto") -> None:
        _check(rate_hz, count, method)
        self.rate_hz, self.count = float(rate_hz), int(count)
        self.frame = frame_size(self.rate_hz)
        """Decisions are made after every so many samples."""
        envelope = ENVELOPES[method]
        rule = PseudoAdaptive if envelope else Accumulating
        self._cleaner = Cleaner(self.rate_hz, count)
        self._envelopes = [envelope(self.rate_hz) for _ in range(count)] if envelope else []
        self._trackers = [Tracker(self.rate_hz, rule()) for _ in range(count)]
        # The judged power, the upper band's and the whole band's, for each channel and sample.
        self._powers = np.full((3, count, HISTORY_FRAMES * self.frame), np.nan)
        self._seen = 0
        self._cleaner.process(np.empty((count, 0)))

    @property
    def rest_rms(self) -> np.ndarray:
        """The RMS of each channel's `cleaned` at rest. NaN until it has been learnt."""
        return np.array([math.sqrt(tracker.rest.whole) for tracker in self._trackers])

    @property
    def active(self) -> np.ndarray:
        """For each channel, whether its last event was an onset."""
        return np.array([tracker.active for tracker in self._trackers])

    def process(self, block: ArrayLike) -> Processed:
        """`block` is (samples, channels), with NaN for what is missing."""
        samples = as_numbers(block)
        if samples.ndim != 2 or samples.shape[1] != self.count:
            text = tr("Give a column for each of the {count} channels.", count=self.count)
            raise SettingsError(text)
        streams = self._cleaner.process(samples.T)
        return Processed(streams.cleaned.T, streams.envelope.T, self._events(streams))

    def _events(self, streams: Streams) -> list[tuple[int, Event]]:
        size, kept, length = self.frame, self._powers.shape[2], streams.cleaned.shape[1]
        judged = upper = streams.upper**2
        if self._envelopes:
            pairs = zip(self._envelopes, streams.cleaned, strict=True)
            judged = np.array([envelope.process(cleaned) for envelope, cleaned in pairs])
        powers = np.concatenate((self._powers, [judged, upper, streams.cleaned**2]), axis=2)
        origin, first = self._seen - kept, kept - self._seen % size
        frames = (self._seen % size + length) // size
        self._powers, self._seen = powers[:, :, length:].copy(), self._seen + length
        if not frames:
            return []
        means = _frame_means(powers[:, :, first - size : first + frames * size], size)
        found = []
        for channel, tracker in enumerate(self._trackers):
            for n, frame in enumerate(zip(*means[:, channel].tolist(), strict=True), 1):
                if tracker.step(*frame):
                    stop = first + n * size
                    past = powers[1, channel, stop - kept + size : stop]
                    found.append((n, channel, tracker.event(past, origin + stop)))
        return [(channel, event) for _, channel, event in sorted(found, key=lambda f: f[:2])]


def _check(rate_hz: object, count: object, method: object) -> None:
    if not isinstance(rate_hz, Real) or not LOWEST_RATE_HZ <= float(rate_hz) <= HIGHEST_RATE_HZ:
        raise SettingsError(tr("Live detection needs a sampling rate from 100 Hz to 1 MHz."))
    if not isinstance(count, Integral) or int(count) < 1:
        raise SettingsError(tr("There must be at least one channel."))
    if not isinstance(method, str) or method not in ENVELOPES:
        raise not_one_of(str(method), ENVELOPES)


def _frame_means(powers: np.ndarray, size: int) -> np.ndarray:
    """The mean of each frame but the first, over the samples that are there."""
    framed = powers.reshape(*powers.shape[:2], -1, size)
    known = framed >= 0
    totals, counts = np.where(known, framed, 0).sum(axis=3), known.sum(axis=3)
    if size < 4:  # so few samples are often all near zero, even in a burst
        totals, counts = (values[..., 1:] + values[..., :-1] for values in (totals, counts))
    else:
        totals, counts = totals[..., 1:], counts[..., 1:]
    return np.divide(totals, counts, out=np.full(totals.shape, np.nan), where=counts > 0)


def as_numbers(samples: ArrayLike) -> np.ndarray:
    try:
        if samples is None or np.iscomplexobj(samples):
            raise TypeError
        if np.ma.isMaskedArray(samples):
            return np.asarray(np.ma.asarray(samples, float).filled(np.nan))
        return np.asarray(samples, float)
    except (TypeError, ValueError, OverflowError):
        raise SettingsError(tr("The samples must be numbers.")) from None


def warm_up() -> None:
    """Pay for imports and compilation before samples are waiting. Any thread may call it."""
    LiveChannels(1000.0, 1)
