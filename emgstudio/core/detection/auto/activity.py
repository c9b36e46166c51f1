"""Which steps are contractions, judged against both the rest and the recording's own bursts."""

from dataclasses import dataclass, replace

import numpy as np

from emgstudio.core.cleaning.filters import block_mean
from emgstudio.core.detection.auto.energy import Energy
from emgstudio.core.detection.auto.levels import Steps
from emgstudio.core.lazy import scipy
from emgstudio.core.spans import bridge, lengths, runs

FLOOR_DRIFT_DB_PER_S = 0.25
LEAST_MARGIN_DB = 3.0
PEAK_WINDOW_S = 0.1
SHORTEST_S = 0.02
TAIL_DB = 20.0
FIRM_DB = 4.0


@dataclass(frozen=True, eq=False)
class Activity:
    spans: np.ndarray
    """Candidate bursts, in frames."""
    excess_db: np.ndarray
    """How far each clears what is asked of a burst; negative for those that do not."""
    doubt_db: float
    """The excess at which a verdict becomes fairly safe."""
    floor_db: float
    margin_db: float
    firm: np.ndarray
    """The spans that would still be active if the line between rest and activity were higher."""

    def tidied(self, gap: float, shortest: float) -> "Activity":
        """With the bursts less than `gap` frames apart joined, and the brief ones dropped."""
        is_burst = self.excess_db > 0
        bursts = bridge(self.spans[is_burst], gap)
        misses = self.spans[~is_burst]
        if not len(bursts):
            long = lengths(self.spans) >= shortest
            return replace(self, spans=self.spans[long], excess_db=self.excess_db[long])
        firsts = np.searchsorted(self.spans[is_burst, 0], bursts[:, 0])
        excess_db = np.maximum.reduceat(self.excess_db[is_burst], firsts)
        outside = np.searchsorted(bursts.ravel(), misses[:, 0], "right") % 2 == 0
        spans = np.vstack((bursts, misses[outside]))
        excess_db = np.r_[excess_db, self.excess_db[~is_burst][outside]]
        order = np.argsort(spans[:, 0])
        order = order[lengths(spans[order]) >= shortest]
        return replace(self, spans=spans[order], excess_db=excess_db[order])


def find_activity(energy: Energy, steps: Steps, strictness: float) -> Activity:
    """`strictness` multiplies every margin over the floor; 1 is the default."""
    floor_db = _lower_envelope(steps)
    for _ in range(3):
        height_db = steps.level_db - floor_db
        range_db = _burst_height(height_db, steps.known_s)
        at_rest = height_db < max(LEAST_MARGIN_DB, 0.4 * range_db)
        floor_db = _floor_from_rest(steps, at_rest)
    height_db = steps.level_db - floor_db
    range_db = _burst_height(height_db, steps.known_s)
    unrest_db = _quantile(np.abs(height_db[at_rest]), steps.known_s[at_rest], 0.9)

    frame_floor = np.repeat(10 ** (floor_db / 10), np.diff(steps.bounds))
    relative = np.nan_to_num(energy.frames / frame_floor, nan=1.0)
    scatter = _scatter(relative, energy)

    # Over a steady rest a faint burst is plain to see; over a restless one it must be more like
    # the others.
    least_db = LEAST_MARGIN_DB * min(2.0, scatter**2)
    margin_db = max(least_db, min(0.55 * range_db, 0.3 * range_db + 2 * unrest_db))
    edge_db = max(0.8 * LEAST_MARGIN_DB, min(0.35 * range_db, 0.15 * range_db + 1.5 * unrest_db))
    # However strict, it never asks for more than a typical burst gives.
    margin_db = min(strictness * margin_db, max(margin_db, 0.9 * range_db))
    edge_db = min(strictness * edge_db, max(edge_db, 0.55 * range_db))

    # What trails a strong burst at a tenth of its amplitude is not part of it.
    peak_db = _peaks_of_runs(height_db, height_db > edge_db)
    edges_db = np.clip(peak_db - TAIL_DB, edge_db, max(edge_db, margin_db))
    spans = steps.bounds[runs(height_db > edges_db)]
    firm = steps.bounds[
        runs(
            height_db
            > np.minimum(edges_db + FIRM_DB, (edges_db + np.maximum(peak_db, edges_db)) / 2)
        )
    ]
    spans = _joined(spans, energy.frame_s)
    spans = spans[lengths(spans) * energy.frame_s >= SHORTEST_S]
    excess_db = _excess(relative, spans, energy, margin_db, scatter)
    usual_floor_db = _quantile(floor_db, steps.known_s, 0.5)
    return Activity(spans, excess_db, max(0.5, 0.12 * margin_db), usual_floor_db, margin_db, firm)


def _quantile(values: np.ndarray, weights: np.ndarray, share: float) -> float:
    order = np.argsort(values)
    total = np.cumsum(weights[order])
    return float(values[order[np.searchsorted(total, share * total[-1])]])


def _lower_envelope(steps: Steps) -> np.ndarray:
    """A first floor: as high as it can be, under the steps, without changing quickly."""
    # A short step is low by chance; it has to be lower still to count.
    level_db = steps.level_db + 0.4 / steps.known_s
    # Noise drifts, and muscle switches: the floor does not rise under a long, steady hold.
    climb_db = FLOOR_DRIFT_DB_PER_S * np.cumsum(np.minimum(steps.known_s, 2.0))
    from_left = np.minimum.accumulate(level_db - climb_db) + climb_db
    from_right = np.minimum.accumulate((level_db + climb_db)[::-1])[::-1] - climb_db
    floor_db = np.minimum(from_left, from_right)
    return np.minimum(floor_db, floor_db.min() + 20)


def _burst_height(height_db: np.ndarray, known_s: np.ndarray) -> float:
    """How far a typical burst rises over the floor, by splitting the heights in two (Otsu)."""
    order = np.argsort(height_db)
    heights = height_db[order]
    weights = np.minimum(known_s[order], 2.0)
    if len(heights) < 2 or heights[-1] < LEAST_MARGIN_DB:
        return 0.0
    low_weight = np.cumsum(weights)[:-1]
    low_sum = np.cumsum(weights * heights)[:-1]
    high_weight = weights.sum() - low_weight
    high_sum = weights @ heights - low_sum
    apart = (high_sum / high_weight - low_sum / low_weight) ** 2
    # The root keeps a few short bursts from being outvoted by the ups and downs of a long rest.
    split = int(np.argmax(np.sqrt(low_weight * high_weight) * apart)) + 1
    return _quantile(heights[split:], weights[split:], 0.6)


def _floor_from_rest(steps: Steps, at_rest: np.ndarray) -> np.ndarray:
    """The running median of the rest steps over 8 s of rest, carried across the bursts."""
    tick_s = 0.05
    elapsed_s = np.cumsum(steps.known_s * at_rest)
    ticks_s = np.arange(tick_s / 2, max(elapsed_s[-1], tick_s), tick_s)
    owner = np.searchsorted(elapsed_s, np.minimum(ticks_s, elapsed_s[-1]))
    width = min(161, len(owner) | 1)
    median_db = scipy.ndimage.median_filter(steps.level_db[owner], width, mode="reflect")
    return np.interp(elapsed_s - steps.known_s * at_rest / 2, ticks_s, median_db)


def _peaks_of_runs(height_db: np.ndarray, active: np.ndarray) -> np.ndarray:
    """For each step, the height of the highest in its run of active or of resting steps."""
    starts = np.flatnonzero(np.r_[True, active[1:] != active[:-1]])
    return np.repeat(np.maximum.reduceat(height_db, starts), np.diff(np.r_[starts, len(active)]))


def _scatter(relative: np.ndarray, energy: Energy) -> float:
    """How many times more the background's energy varies than that of smooth noise would.

    It is far above 1 where the background is itself a steady contraction, with its motor units.
    """
    size = max(1, round(PEAK_WINDOW_S / energy.frame_s))
    # Neighbouring blocks are compared by their median change, so that bursts count little.
    changes = np.abs(np.diff(np.log(np.maximum(block_mean(relative, size), 1e-6))))
    if len(changes) < 10:
        return 1.0
    variance = (np.median(changes) / 0.6745) ** 2 / 2
    return float(np.clip(variance * energy.freedom * energy.frame_size * size / 2 / 1.5, 1, 5))


def _joined(spans: np.ndarray, frame_s: float) -> np.ndarray:
    """Bridge the pauses that are short beside the activity on either side."""
    for _ in range(2):
        if len(spans) > 1:
            duration_s = lengths(spans) * frame_s
            longer_s = np.maximum(duration_s[1:], duration_s[:-1])
            spans = bridge(spans, np.clip(0.1 * longer_s, 0.05, 0.12) / frame_s)
    return spans


def _excess(
    relative: np.ndarray, spans: np.ndarray, energy: Energy, margin_db: float, scatter: float
) -> np.ndarray:
    if not len(spans):
        return np.empty(0)
    duration_s = lengths(spans) * energy.frame_s
    width = max(1, round(PEAK_WINDOW_S / energy.frame_s))
    smooth = np.r_[scipy.ndimage.uniform_filter1d(relative, width), 0]
    peak = np.maximum.reduceat(smooth, spans.ravel())[::2]
    mean = np.add.reduceat(np.r_[relative, 0], spans.ravel())[::2] / lengths(spans)
    strength_db = 5 * np.log10(np.maximum(peak * mean, 1e-3))
    # Noise alone reaches about this height, once in some hours, for a span of this length.
    freedom = energy.freedom * energy.rate_hz * duration_s / scatter
    chance_db = 10 * np.log10(1 + np.sqrt(64 / freedom) + 24 / freedom)
    beyond_chance_db = 10 * np.log10(mean) - chance_db
    # A twitch much shorter than the recording's bursts has to be stronger to count as one.
    strong = strength_db > margin_db
    usual_s = _quantile(duration_s[strong], np.sqrt(duration_s[strong]), 0.5) if strong.any() else 0
    brevity = np.log2(np.maximum(0.5 * min(usual_s, 1.0) / duration_s, 1))
    asked_db = margin_db * (1 + 0.2 * np.minimum(brevity, 3))
    return np.minimum(strength_db - asked_db, beyond_chance_db * max(1, margin_db / 5))
