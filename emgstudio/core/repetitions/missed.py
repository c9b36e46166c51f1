"""Bursts to add: activity between the found ones that is like what the user added."""

import numpy as np

from emgstudio.core.repetitions.likeness import LEVEL_DB, Scene, alike, length_trait
from emgstudio.core.repetitions.strength import Strength, best_run, decibels, evidence
from emgstudio.core.signal.spans import Span, as_spans, bridge, lengths, runs, subtract, touching

LEAST_RISE_DB = 2.0
FLANK_S = 0.15
MOST_CANDIDATES = 6000  # with more, the examples cannot be told from noise


def to_add(scene: Scene, refused: np.ndarray) -> list[Span]:
    """In samples. `refused` is where the user has taken away a burst or a suggestion."""
    examples, strength = scene.examples, scene.strength
    drawn = strength.frames(as_spans(examples.added))
    if len(drawn) < 2:
        return []
    level_db = float(np.median(strength.levels_db(*drawn.T)))
    length = max(2, int(np.median(lengths(drawn))))
    if level_db < LEAST_RISE_DB:
        return []
    spans, rises_db = _candidates(scene, level_db, length)
    corrected = _mostly_on(spans, drawn)
    if np.count_nonzero(corrected) < 2:
        return []
    starts, stops = spans.T
    following = np.searchsorted(scene.frames[:, 0], starts, "right")
    traits = np.column_stack(
        (
            strength.levels_db(starts, stops) / LEVEL_DB,
            rises_db / LEVEL_DB,
            length_trait(stops - starts),
            scene.nearness(starts - np.r_[np.nan, scene.frames[:, 1]][following]),
            scene.nearness(np.r_[scene.frames[:, 0], np.nan][following] - stops),
            scene.place(starts),
        )
    )
    left = _mostly_on(spans, strength.frames(refused)) & ~corrected
    chosen = alike(traits, corrected, left) & ~corrected
    chosen &= rises_db > 0.4 * np.median(rises_db[corrected])
    return [(start, stop) for start, stop in (spans[chosen] * strength.step).tolist()]


def _candidates(scene: Scene, level_db: float, length: int) -> tuple[np.ndarray, np.ndarray]:
    """Stretches between the found bursts that rise above both their sides, and by how much."""
    strength = scene.strength
    free = subtract(as_spans([(0, strength.size)]), scene.frames)
    power = np.diff(strength.total)
    for start, stop in scene.frames.tolist():
        power[start:stop] = 1
    half = max(1, length // 4)
    total = np.cumsum(np.pad(power, (half + 1, half - 1), constant_values=1))
    smooth = (total[2 * half :] - total[: -2 * half]) / (2 * half)
    # Rest may be livelier between these bursts than at the channel's quietest.
    usual = np.concatenate([smooth[start:stop:half] for start, stop in free.tolist()] or [[1.0]])
    rest_db = min(float(decibels(np.quantile(usual, 0.4))), level_db - LEAST_RISE_DB)
    raised = bridge(runs(smooth > 10 ** ((level_db + rest_db) / 20)), half)
    raised = raised[(lengths(raised) >= length / 4) & (lengths(raised) <= 4 * length)]
    rows: list[tuple[int, int, float]] = []
    for start, stop in raised.tolist() if len(raised) <= MOST_CANDIDATES else ():
        for low, high in free[touching(free, start, stop)].tolist():
            low = max(low, rows[-1][1]) if rows else low
            if row := _fitted(strength, (max(start, low), min(stop, high)), (low, high), length):
                rows.append(row)
    return as_spans(row[:2] for row in rows), np.array([row[2] for row in rows])


def _fitted(
    strength: Strength, span: Span, room: Span, length: int
) -> tuple[int, int, float] | None:
    start, stop = span
    if stop - start < length / 4:
        return None
    flank = max(strength.count(FLANK_S), length // 2)
    first, last = max(room[0], start - flank), min(room[1], stop + flank)
    power = strength.power(first, last)
    for _ in range(2):
        # The fringe of a neighbour has no rest on that side.
        if start - room[0] < 3 or room[1] - stop < 3:
            return None
        sides = (
            strength.mean(max(room[0], start - flank), start),
            strength.mean(stop, min(room[1], stop + flank)),
        )
        gains = evidence(power, strength.mean(start, stop), sum(sides) / 2)
        start, stop = (first + n for n in best_run(gains))
    rise_db = float(decibels(strength.mean(start, stop) / max(*sides, 1e-3)))
    is_clear = rise_db >= LEAST_RISE_DB and room[0] < start < stop < room[1]
    return (start, stop, rise_db) if is_clear else None


def _mostly_on(spans: np.ndarray, others: np.ndarray) -> np.ndarray:
    on = np.zeros(len(spans), bool)
    for start, stop in others.tolist():
        near = touching(spans, start, stop)
        shared = np.minimum(spans[near, 1], stop) - np.maximum(spans[near, 0], start)
        on[near] |= 2 * shared > np.maximum(lengths(spans[near]), stop - start)
    return on
