"""Footfalls from how fast the heel and the toe move over the ground."""

from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from emgstudio.core.foundation.text import phrase
from emgstudio.core.gait.evidence import Evidence, Note
from emgstudio.core.gait.feet import Foot, feet_of
from emgstudio.core.signal.motion import Footfall, Motion, Part
from emgstudio.core.signal.spans import bridge, runs

# Shares of the swing's top speed, so that they hold for slow walks too. At an ordinary pace, with
# a top speed of 4.3 m/s, the heel's is 0.5 m/s and the toe's 1 m/s. The ankle rolls on a little.
LANDED: dict[Part, float] = {"heel": 0.12, "ankle": 0.17, "toe": 0.12}
LIFTED = 0.23
MOVING_M_S = 0.25
SHORTEST_STEP_M = 0.1
SHORTEST_STANCE_S = 0.12
DROPS_OUT = phrase("A heel marker drops out as its foot lands, at {times} s.")
NO_HEEL = phrase("A foot has no heel marker, so its contacts are taken from the ankle's.")
TOE_ONLY = phrase("A foot has only a toe marker, which does not show when the heel lands.")


@dataclass(frozen=True)
class Swing:
    start_s: float
    stop_s: float
    direction: np.ndarray
    """Of length 1."""


@dataclass
class Walk(Evidence):
    """What the markers show. Other sources are checked against it."""

    feet: list[Foot] = field(default_factory=list)
    swings: dict[str, list[Swing]] = field(default_factory=dict)
    lost_s: dict[str, list[float]] = field(default_factory=dict)
    """By side, about when a foot landed unseen."""


def from_markers(motion: Motion | None) -> Walk:
    walk = Walk(feet=feet_of(motion) if motion else [])
    for foot in walk.feet:
        walk.swings[foot.side], walk.lost_s[foot.side] = [], []
        spans = _swings(foot)
        tops = [float(np.nanmax(foot.speed[start:stop])) for start, stop in spans]
        for (start, stop), top in zip(spans, tops, strict=True):
            # Of a swing that is seen only in part, the top speed may have been missed.
            if not _is_whole(foot, start, stop):
                top = max(top, float(np.quantile(tops, 0.75)))
            _add_swing(walk, foot, start, stop, top)
        if spans and "heel" not in foot.places_m:
            walk.notes.append(Note(NO_HEEL if "ankle" in foot.places_m else TOE_ONLY))
    walk.footfalls.sort()
    return walk


def _swings(foot: Foot) -> list[tuple[int, int]]:
    """The frames over which it takes a step, as it does not when it sways or rocks on the spot."""
    spans = bridge(runs(foot.speed > MOVING_M_S), SHORTEST_STANCE_S * foot.rate_hz)
    return [
        (start, stop)
        for start, stop in spans.tolist()
        if np.linalg.norm(_travel_m(foot, start, stop)) >= SHORTEST_STEP_M
        and np.nanmax(foot.speed[start:stop]) > 2 * MOVING_M_S
        # Briefer is a marker that jumps, unless the rest of the swing was not seen.
        and (stop - start >= 0.15 * foot.rate_hz or not _is_whole(foot, start, stop))
    ]


def _is_whole(foot: Foot, start: int, stop: int) -> bool:
    inside = start > 0 and stop < len(foot.speed)
    return bool(inside and np.isfinite(foot.speed[start - 1 : stop + 1]).all())


def _travel_m(foot: Foot, start: int, stop: int) -> np.ndarray:
    travels = (np.nansum(v[start:stop], axis=0) / foot.rate_hz for v in foot.velocities.values())
    return max(travels, key=lambda travel: float(travel @ travel))


def _add_swing(walk: Walk, foot: Foot, start: int, stop: int, top: float) -> None:
    def add(frame: float, kind: Literal["contact", "toe_off"]) -> None:
        walk.footfalls.append(Footfall(round(foot.time_s(frame), 4), foot.side, kind, "markers"))

    travel = _travel_m(foot, start, stop)
    direction = travel / np.linalg.norm(travel)
    walk.swings[foot.side].append(Swing(foot.time_s(start), foot.time_s(stop), direction))
    # A foot may hesitate in the air, so the search goes outwards from the ends of its fast part.
    fast = start + np.flatnonzero(foot.speed[start:stop] >= 0.4 * np.nanmax(foot.speed[start:stop]))
    reach = round(0.2 * foot.rate_hz)
    if "toe" in foot.velocities:
        before = foot.velocities["toe"][max(0, start - reach) : fast[0] + 1][::-1]
        if (back := _falls_under(np.linalg.norm(before, axis=1), LIFTED * top)) is not None:
            add(fast[0] - back, "toe_off")
    landed = {
        part: _falls_under(_onwards(v[fast[-1] : stop + reach], direction), LANDED[part] * top)
        for part, v in foot.velocities.items()
    }
    rear: Part = "heel" if "heel" in landed else "ankle"
    if landed.get(rear) is not None:
        # Whichever stops first has landed: the toe, in a forefoot strike.
        add(fast[-1] + min(frame for frame in landed.values() if frame is not None), "contact")
    elif rear in landed and _lands_unseen(foot, rear, stop):
        walk.lost_s[foot.side].append(foot.time_s(stop))
        walk.notes.append(Note(DROPS_OUT, foot.time_s(stop)))


def _onwards(velocity: np.ndarray, direction: np.ndarray) -> np.ndarray:
    """Its speed along the step, which leaves out the foot's drop, unless the step curves."""
    along, speed = velocity @ direction, np.linalg.norm(velocity, axis=1)
    return speed if along[0] < 0.6 * speed[0] else along


def _falls_under(speeds: np.ndarray, level: float) -> float | None:
    """After how many frames, unless the marker is lost first."""
    under = np.flatnonzero(~(speeds >= level))
    if not len(under) or not (at := under[0]) or np.isnan(speeds[at]):
        return None
    return float(at - (level - speeds[at]) / (speeds[at - 1] - speeds[at]))


def _lands_unseen(foot: Foot, rear: Part, stop: int) -> bool:
    """Rather than leaving the cameras' view for good, or being seen again in the same swing."""
    later = stop + np.flatnonzero(np.isfinite(foot.velocities[rear][stop:, 0]))
    if not len(later) or np.isfinite(foot.places_m[rear][max(0, stop - 3) : later[0] + 1]).all():
        return False
    return bool(not foot.speed[later[0]] > MOVING_M_S or later[0] - stop > 0.5 * foot.rate_hz)
