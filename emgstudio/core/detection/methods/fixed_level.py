"""The single and double thresholds, which share their ways of choosing a level."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from emgstudio.core.cleaning.filters import block_mean
from emgstudio.core.detection import shared_parameters as shared
from emgstudio.core.detection.base import METHODS, Detection, Envelope
from emgstudio.core.detection.fragments import without_fragments
from emgstudio.core.detection.threshold import ThresholdRule
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.foundation.parameters import parameter
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.signal.spans import as_spans, at_least, bridge, in_samples, runs

REST_BLOCK_MS = 200


@dataclass(frozen=True)
class FixedLevel(ThresholdRule):
    level_from: str = shared.level_source(*shared.LEVEL_SOURCES)
    position_percent: float = shared.position()
    deviations: float = parameter(
        3.0,
        "Above rest by (k)",
        "How many standard deviations above the mean of rest.",
        unit="SD",
        limits=(0, 1e6),
        needs=("level_from", ("rest",)),
        tuned=(1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 100, 200, 400),
    )
    rest_start_s: float = parameter(
        0.0,
        "Rest starts at",
        "Where a stretch of rest begins.",
        unit="s",
        limits=(0, 1e6),
        needs=("level_from", ("rest",)),
    )
    rest_length_s: float = parameter(
        0.0,
        "Rest lasts",
        "How long that rest lasts. With 0, the quietest stretches are used.",
        unit="s",
        limits=(0, 1e6),
        needs=("level_from", ("rest",)),
    )
    share_percent: float = shared.share()
    value: float = parameter(
        20.0,
        "Value",
        "The threshold in the unit of the envelope.",
        limits=(0, 1e15),
        needs=("level_from", ("absolute",)),
    )

    def level(self, envelope: Envelope) -> float:
        if self.level_from == "absolute":
            return self.value
        if self.level_from == "maximum":
            return self.share_percent / 100 * float(np.nanmax(envelope.values))
        if self.level_from == "rest":
            mean, deviation = self._rest(envelope)
            return mean + self.deviations * deviation
        bottom, top = _rest_and_activity(envelope)
        return float(bottom * (top / bottom) ** (self.position_percent / 100))

    def at_level(self, level: float, detection: Detection) -> Self:
        envelope = detection.envelope
        assert envelope is not None
        if self.level_from == "maximum":
            return self.nearest("share_percent", 100 * level / np.nanmax(envelope.values))
        if self.level_from == "rest":
            mean, deviation = self._rest(envelope)
            return self.nearest("deviations", (level - mean) / (deviation or 1))
        if self.level_from == "between":
            bottom, top = _rest_and_activity(envelope)
            position = np.log(max(level / bottom, 1e-9)) / np.log(top / bottom)
            return self.nearest("position_percent", 100 * position)
        return self.nearest("value", level)

    def _rest(self, envelope: Envelope) -> tuple[float, float]:
        if not self.rest_length_s:
            return _quietest(envelope)
        start = round(self.rest_start_s * envelope.rate_hz)
        rest = envelope.values[start : start + round(self.rest_length_s * envelope.rate_hz)]
        rest = rest[np.isfinite(rest)]
        if len(rest) < 2:
            raise SettingsError(tr("The stretch given as rest holds no signal."))
        return float(rest.mean()), float(rest.std(ddof=1))


def _quietest(envelope: Envelope) -> tuple[float, float]:
    """Mean and SD of rest: the quietest blocks, then every block that is much like them."""
    values = envelope.values[np.isfinite(envelope.values)]
    size = min(len(values), in_samples(REST_BLOCK_MS, envelope.rate_hz))
    means, squares = block_mean(values, size), block_mean(values**2, size)
    quiet = means <= np.quantile(means, 0.05)
    for _ in range(4):
        mean = float(means[quiet].mean())
        deviation = float(np.sqrt(max(squares[quiet].mean() - mean**2, 0)))
        # The quietest alone would put both figures too low, and noise would pass for bursts.
        quiet |= means <= mean + min(2 * deviation, 0.3 * mean)
    return mean, deviation


def _rest_and_activity(envelope: Envelope) -> tuple[float, float]:
    mean, deviation = _quietest(envelope)
    values = envelope.values[np.isfinite(envelope.values)]
    bottom = max(mean + 2 * deviation, 1e-4 ** max(envelope.power, 1) * values.max(), 1e-300)
    active = values[values > mean + 5 * deviation]
    # With no activity to speak of, the level goes above all that rest does.
    least = 1.1 * bottom + 6 * deviation
    if len(active) < 0.1 * envelope.rate_hz:
        return bottom, max(least, 1.1 * values.max() ** 2 / bottom)
    return bottom, max(least, float(np.quantile(active, 0.6)))


@METHODS.add
@dataclass(frozen=True)
class Single(FixedLevel):
    name, rank = "single", 10
    title = phrase("Single threshold")
    summary = phrase("a burst lasts while the envelope is above a level")
    reference = "Hodges & Bui 1996"

    bridge_ms: float = shared.bridging(100.0)
    shortest_ms: float = shared.shortest()
    fragment_percent: float = shared.fragments()

    def segment(self, envelope: Envelope, level: float, signal: np.ndarray) -> np.ndarray:
        per_ms = envelope.rate_hz / 1000
        spans = bridge(runs(envelope.values > level), self.bridge_ms * per_ms)
        spans = at_least(spans, self.shortest_ms * per_ms)
        return without_fragments(spans, envelope, self.fragment_percent)


@METHODS.add
@dataclass(frozen=True)
class Double(FixedLevel):
    name, rank = "double", 20
    title = phrase("Double threshold")
    summary = phrase("the envelope must be above a level for r of m successive samples")
    reference = "Bonato 1998"

    hold_ms: float = parameter(
        30.0,
        "Look at (m)",
        "The length of the stretch in which the level must hold.",
        unit="ms",
        limits=(1, 2000),
        tuned=(10, 30, 60),
    )
    hold_percent: float = parameter(
        50.0,
        "Must hold for (r/m)",
        "The share of that stretch that must be above the level.",
        unit="%",
        limits=(1, 100),
        tuned=(20, 50, 80),
    )
    bridge_ms: float = shared.bridging(100.0)
    shortest_ms: float = shared.shortest()
    fragment_percent: float = shared.fragments()

    def segment(self, envelope: Envelope, level: float, signal: np.ndarray) -> np.ndarray:
        above, per_ms = envelope.values > level, envelope.rate_hz / 1000
        m = min(len(above), in_samples(self.hold_ms, envelope.rate_hz))
        r = max(1, round(m * self.hold_percent / 100))
        total = np.r_[0, np.cumsum(above)]
        windows = bridge(runs(total[m:] - total[:-m] >= r) + np.array([0, m - 1]), 1)
        # From the first to the last sample above the level in each chain of windows that hold.
        first = np.searchsorted(total, total[windows[:, 0]] + 1) - 1
        stop = np.searchsorted(total, total[windows[:, 1]])
        spans = bridge(as_spans(np.column_stack((first, stop))), self.bridge_ms * per_ms)
        spans = at_least(spans, self.shortest_ms * per_ms)
        return without_fragments(spans, envelope, self.fragment_percent)
