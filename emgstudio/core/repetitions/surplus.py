"""Bursts to reject and pauses to close, like those that the user did."""

import itertools

import numpy as np

from emgstudio.core.repetitions.likeness import LEVEL_DB, Scene, alike, length_trait
from emgstudio.core.signal.spans import lengths, runs

CRUMB_S = 0.03  # lengths well under this are all alike
NEIGHBOURS = 2


def to_reject(scene: Scene) -> list[int]:
    """Indices of bursts as found."""
    examples, strength, frames = scene.examples, scene.strength, scene.frames
    rejected = examples.are("rejected")
    if not rejected.any():
        return []
    starts, stops = frames.T
    levels = strength.levels_db(starts, stops)
    around = np.lib.stride_tricks.sliding_window_view(
        np.pad(levels, NEIGHBOURS, "edge"), 2 * NEIGHBOURS + 1
    )
    middles = (starts + stops) // 2
    decay = strength.levels_db(starts, middles) - strength.levels_db(middles, stops)
    gaps = np.r_[starts[0], starts[1:] - stops[:-1], strength.size - stops[-1]]
    # No burst is known beyond either end, so the pause there is a long one.
    gaps[[0, -1]] = np.maximum(gaps[[0, -1]], np.quantile(gaps, 0.75))
    pauses = scene.nearness(gaps)
    traits = np.column_stack(
        (
            levels / LEVEL_DB,
            (levels - around.max(axis=1)) / LEVEL_DB,
            decay / LEVEL_DB,
            length_trait(lengths(frames), strength.count(CRUMB_S)),
            pauses[:-1],
            pauses[1:],
            scene.place(starts),
        )
    )
    kept = examples.are("accepted", "moved", "split", "joined")
    chosen = alike(traits, rejected, kept, lengths(frames) * 10 ** (levels / 40))
    return np.flatnonzero(chosen & examples.are("open")).tolist()


def to_join(scene: Scene) -> list[range]:
    """Runs of indices of bursts as found."""
    examples, strength, frames = scene.examples, scene.strength, scene.frames
    pairs = list(itertools.pairwise(examples.found))
    closed = np.array([a.verdict == "joined" and a.now[-1:] == b.now[:1] for a, b in pairs], bool)
    if not closed.any():
        return []
    levels = strength.levels_db(*frames.T)
    starts, stops = frames[:-1, 1], frames[1:, 0]
    traits = np.column_stack(
        (
            length_trait(stops - starts, strength.count(CRUMB_S)),
            scene.nearness(stops - starts),
            strength.levels_db(starts, stops) / LEVEL_DB,
            np.maximum(levels[1:], levels[:-1]) / (2 * LEVEL_DB),
            np.diff(levels) / (1.5 * LEVEL_DB),
            length_trait(frames[1:, 1] - frames[:-1, 0]),
            scene.place(starts),
        )
    )
    accepted, checked = examples.are("accepted"), ~examples.are("open", "silent")
    left = (accepted[:-1] | accepted[1:] | (checked[:-1] & checked[1:])) & ~closed
    chosen = alike(traits, closed, left, stops - starts + 1.0)
    # Joining only some of a burst's pieces would mark it as checked while it is still wrong.
    chains = (range(first, last + 1) for first, last in runs(chosen).tolist())
    return [chain for chain in chains if all(examples.found[n].verdict == "open" for n in chain)]
