"""Onsets and offsets to move, each to where its own signal is as it was at the user's markers."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from emgstudio.core.repetitions.likeness import LEVEL_DB, OUTVOTED, Scene, alike, length_trait
from emgstudio.core.repetitions.strength import contrast, decibels, evidence

ONSET, OFFSET = 0, 1
NUDGE_S, NUDGE_SHARE = 0.02, 0.03  # of the burst; a smaller move is within the noise of any fit
SLACK_S, SLACK_SHARE = 0.02, 0.25  # of the move; how nearly a rule must give the user's marker
SMOOTH_S, STEP_S = 0.025, 0.15
DROPS_DB = np.arange(1.0, 30.0, 0.5)
LEAST_STEP_DB = 2.0
CHANCE_NATS = 7.0
MOST_EXAMPLES = 12
FADED_DB = 4.0  # how far below a burst's body a tapering fringe lies
TAPER_RATIO = 2.0  # how much longer or shorter than the examples' another fringe may be


@dataclass(frozen=True, eq=False)
class _Slope:
    """The signal from within a burst out past one edge. An onset's is reversed in time."""

    power: np.ndarray
    sums_db: np.ndarray
    """Of the smoothed level, up to each frame."""
    body_db: float
    edge: int
    """The frame of the edge as found."""
    frame_s: float

    def crossing(self, drop_db: float) -> int:
        """Where the level falls for good that far below the body's."""
        return int(
            np.argmax(self.sums_db - (self.body_db - drop_db) * np.arange(len(self.sums_db)))
        )

    @cached_property
    def falls(self) -> np.ndarray:
        """For each frame short of the edge as found, how clearly the burst is weaker from there."""
        total, at = np.cumsum(self.power[: self.edge]), np.arange(1, self.edge)
        rest = self.edge - at
        within, beyond = total[:-1] / at, (total[-1] - total[:-1]) / rest
        return np.r_[0, contrast(within, at * self.frame_s, beyond, rest * self.frame_s)]

    def sides(self, at: int, width: int) -> tuple[float, float]:
        """The mean power just within and just beyond, neither taken across the edge as found."""
        within = self.power[max(at - width, self.edge if at > self.edge + 2 else 0) : max(at, 1)]
        stop = min(at + width, self.edge) if at < self.edge - 2 else at + width
        beyond = self.power[min(at, len(self.power) - 1) : stop]
        return float(within.sum()) / len(within), float(beyond.sum()) / len(beyond)

    def step_near(self, at: int, width: int) -> int:
        """The likeliest place for a step between the levels on either side."""
        for _ in range(2):
            within, beyond = self.sides(at, width)
            if within <= beyond:
                break
            first = max(0, at - width)
            gains = evidence(self.power[first : at + width], within, beyond)
            at = first + 1 + int(np.argmax(np.cumsum(gains)))
        return at


@dataclass(frozen=True)
class _Rule:
    drop_db: float | None
    """None for the burst's clearest fall, however deep."""
    width: int
    seeks_step: bool

    def edge(self, slope: _Slope) -> int:
        if self.drop_db is None:
            return int(np.argmax(slope.falls))
        at = slope.crossing(self.drop_db)
        return slope.step_near(at, self.width) if self.seeks_step else at


def to_move(scene: Scene, side: int) -> dict[int, int]:
    """The new onset or offset, in samples, by the index of the burst as found."""
    examples, strength = scene.examples, scene.strength
    outward = 1 if side == OFFSET else -1
    moves = {}
    for n in np.flatnonzero(examples.are("moved")).tolist():
        found = examples.found[n]
        move = outward * (found.now[0].span[side] - found.span[side]) / strength.step
        length = (found.span[1] - found.span[0]) / strength.step
        if abs(move) >= max(strength.count(NUDGE_S), NUDGE_SHARE * length):
            moves[n] = round(move)
    edges = {}
    for sign in (-1, 1):
        if len(same_way := {n: move for n, move in moves.items() if sign * move > 0}) >= 2:
            like = _like(scene, side, same_way) or _along_taper(scene, side, same_way)
            for n, move in like.items():
                edges[n] = int(scene.frames[n, side] + outward * move) * strength.step
    return edges


def _like(scene: Scene, side: int, moves: dict[int, int]) -> dict[int, int]:
    """`moves` are in frames, outward if positive, and all the same way."""
    examples, strength = scene.examples, scene.strength
    usual = float(np.median(list(moves.values())))
    reach = round(2.5 * max(usual, 0)) + strength.count(STEP_S)
    taught = list(moves.items())[:: 1 + len(moves) // MOST_EXAMPLES]
    shown = [(_slope(scene, n, side, reach), move) for n, move in taught]
    if (rule := _learn(shown, strength.count(SLACK_S), strength.count(STEP_S))) is None:
        return {}
    least = max(strength.count(NUDGE_S), abs(usual) / 3)
    cases, rows = [], []
    for n in np.flatnonzero(examples.are("open", "accepted", "moved")).tolist():
        slope = _slope(scene, n, side, reach)
        at = rule.edge(slope)
        move = at - slope.edge
        # One that runs to the end of its room has found no edge.
        if move * np.sign(usual) < least or not 0 < at < len(slope.power):
            continue
        if move < 0 and slope.falls[at] < CHANCE_NATS:
            continue
        if n in moves and not _is_near(move, moves[n], strength.count(SLACK_S)):
            continue
        within, beyond = slope.sides(at, rule.width)
        if (step_db := decibels(within / max(beyond, 1e-3))) >= LEAST_STEP_DB:
            cases.append((n, move))
            rows.append((slope.body_db, step_db))
    if not cases:
        return {}
    indices, sizes = np.array(cases).T
    bodies_db, steps_db = np.array(rows).T
    starts, stops = scene.frames[indices].T
    edges = scene.frames[indices, side]
    ends = edges + (sizes if side == OFFSET else -sizes)
    fringes_db = strength.levels_db(np.minimum(edges, ends), np.maximum(edges, ends))
    traits = np.column_stack(
        (
            length_trait(abs(sizes)) / 1.5,
            length_trait(stops - starts + sizes),
            (fringes_db - bodies_db) / LEVEL_DB,
            steps_db / LEVEL_DB,
            bodies_db / (2 * LEVEL_DB),
            scene.place(ends),
        )
    )
    chosen = alike(traits, np.isin(indices, list(moves)), examples.are("accepted")[indices])
    return dict(np.array(cases)[chosen & examples.are("open")[indices]].tolist())


def _along_taper(scene: Scene, side: int, moves: dict[int, int]) -> dict[int, int]:
    """For bursts that fade with no step: each loses the share of its area that the examples did."""
    examples, usual = scene.examples, -float(np.median(list(moves.values())))
    if usual <= 0:
        return {}

    def inwards(n: int) -> np.ndarray:
        start, stop = scene.frames[n].tolist()
        return scene.strength.power(start, stop)[:: -1 if side == OFFSET else 1]

    def faded_db(n: int, cut: int) -> float:
        """How far the fringe lies below the body; NaN if it is not as long as the examples'."""
        if not 1 / TAPER_RATIO <= cut / usual <= TAPER_RATIO:
            return np.nan
        return _slope(scene, n, side, 0).body_db - float(decibels(inwards(n)[:cut].mean()))

    taught = {n: -move for n, move in list(moves.items())[:: 1 + len(moves) // MOST_EXAMPLES]}
    fades_db = np.array([faded_db(n, cut) for n, cut in taught.items()])
    if not (fades_db >= FADED_DB).all():
        return {}
    areas = {n: np.sqrt(inwards(n)) for n in taught}
    share = np.mean([areas[n][:cut].sum() / areas[n].sum() for n, cut in taught.items()])
    least_db = max(fades_db.min() - LEVEL_DB, FADED_DB - 1)
    found = {}
    for n in np.flatnonzero(examples.are("open", "accepted")).tolist():
        total = np.cumsum(np.sqrt(inwards(n)))
        cut = int(np.searchsorted(total, share * total[-1])) if len(total) else 0
        if faded_db(n, cut) >= least_db:
            found[n] = -cut
    is_open = examples.are("open")
    left_alone = sum(not is_open[n] for n in found)
    return {n: m for n, m in found.items() if is_open[n] and OUTVOTED * left_alone <= len(moves)}


def _slope(scene: Scene, n: int, side: int, reach: int) -> _Slope:
    strength, frames = scene.strength, scene.frames
    start, stop = frames[n].tolist()
    start = min(start, strength.size - 1)
    length = max(stop - start, 1)
    if side == OFFSET:
        limit = int(frames[n + 1, 0]) if n + 1 < len(frames) else strength.size
        power = strength.power(start, max(start + length, min(stop + reach, limit)))
    else:
        limit = int(frames[n - 1, 1]) if n else 0
        power = strength.power(min(start, max(start - reach, limit)), start + length)[::-1]
    total = np.concatenate(([0.0], np.cumsum(power)))
    # The body is the strongest third, so that a long tail does not weaken it.
    third = max(1, length // 3)
    bodies = total[third : length + 1] - total[: length + 1 - third]
    first = int(np.argmax(bodies))
    width = min(strength.count(SMOOTH_S) | 1, len(power))
    smooth = np.convolve(power, np.full(width, 1 / width), "same")
    sums_db = np.concatenate(([0.0], np.cumsum(decibels(smooth[first:]))))
    body_db = float(decibels(bodies[first] / third))
    return _Slope(power[first:], sums_db, body_db, length - first, strength.frame_s)


def _is_near(fitted: float, made: float, slack: int) -> bool:
    return abs(fitted - made) <= min(max(slack, SLACK_SHARE * abs(made)), abs(made) / 2)


def _learn(shown: list[tuple[_Slope, int]], slack: int, width: int) -> _Rule | None:
    """The rule that puts most of the user's markers where they are, if it does so for two."""
    best, least = None, np.inf
    families = [
        [_Rule(None, width, True)],
        *([_Rule(drop, width, seeks) for drop in DROPS_DB.tolist()] for seeks in (True, False)),
    ]
    for rank, rules in enumerate(families):
        fitted = np.array([[rule.edge(s) - s.edge for s, _ in shown] for rule in rules])
        made = [move for _, move in shown]
        near = np.array(
            [[_is_near(*pair, slack) for pair in zip(row, made, strict=True)] for row in fitted]
        )
        if (most := near.sum(axis=1).max()) < max(2, len(shown) / 3):
            continue
        errors = np.where(near, abs(fitted - made), 0).sum(axis=1) / most
        errors[near.sum(axis=1) < most] = np.inf
        # An earlier family depends less on the examples' own levels, and wins unless clearly worse.
        cost = errors.min() + slack * (0.75 * rank - 10 * most)
        if cost < least:
            # The middle of what works leaves the most room for other repetitions to differ.
            working = np.flatnonzero(errors <= errors.min() + slack / 2)
            best, least = rules[working[len(working) // 2]], cost
    return best
