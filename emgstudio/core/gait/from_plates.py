"""Footfalls from force plates. The markers say whose step it is, and whether it is a clean one."""

from dataclasses import dataclass, replace

import numpy as np

from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.core.foundation.text import phrase
from emgstudio.core.gait.evidence import Evidence, Note
from emgstudio.core.gait.feet import Foot
from emgstudio.core.gait.from_markers import MOVING_M_S, Walk
from emgstudio.core.signal.motion import Footfall, Motion, Plate
from emgstudio.core.signal.spans import at_least, bridge, runs

LOADED_N = 20.0
STEPPED_ON_N = 80.0  # less than a toddler weighs, and more than a plate drifts
SHORTEST_STANCE_S = 0.15
OVERHANG_M = 0.03  # a marker stands this far out from the sole
TOES = 0.2  # how far they reach past the toe marker, as a share of its distance from the heel's
AGREES_S = 0.15
TWO_PLATES = phrase("A step lands across two force plates, at {times} s.")
TWO_FEET = phrase("Both feet are on force plate {name}, at {times} s.")
PARTLY_OFF = phrase("A step is only partly on force plate {name}, at {times} s.")
NO_FOOT = phrase("No markers show which foot is on force plate {name}, at {times} s.")


@dataclass(frozen=True)
class _Load:
    plate: Plate
    start_s: float
    stop_s: float
    has_start: bool
    """False if it was there when the recording began."""
    has_stop: bool
    side: str = ""
    fault: str = ""


def from_plates(motion: Motion | None, walk: Walk) -> Evidence:
    found = Evidence()
    if motion is None:
        return found
    loads = []
    for plate in motion.plates:
        own = [_judged(load, walk) for load in _loads(plate, motion.start_s)]
        loads += _by_habit(own, any(foot.on_belt for foot in walk.feet))
    for load in _across_plates(loads):
        if load.fault:
            found.notes.append(Note(load.fault, load.start_s, str(load.plate.number)))
            continue
        if load.has_start:
            found.footfalls.append(Footfall(round(load.start_s, 4), load.side, "contact", "plates"))
        if load.has_stop:
            found.footfalls.append(Footfall(round(load.stop_s, 4), load.side, "toe_off", "plates"))
    found.footfalls.sort()
    return found


def _loads(plate: Plate, start_s: float) -> list[_Load]:
    known, rate_hz = np.isfinite(plate.force_n), plate.rate_hz
    if known.sum() < max(2, SHORTEST_STANCE_S * rate_hz):
        return []
    force = np.interp(np.arange(len(known)), np.flatnonzero(known), plate.force_n[known])
    smooth = scipy.ndimage.uniform_filter1d(force, round(0.01 * rate_hz) | 1)
    zero, sign = _zero_and_sign(smooth)
    force, smooth = sign * (force - zero), sign * (smooth - zero)
    steps = bridge(runs(smooth > STEPPED_ON_N), 0.05 * rate_hz)
    steps = at_least(steps, SHORTEST_STANCE_S * rate_hz).tolist()
    loads, reach = [], round(0.4 * rate_hz)
    for at, (start, stop) in enumerate(steps):
        first = max(steps[at - 1][1] if at else 0, start - reach)
        last = min(steps[at + 1][0] if at + 1 < len(steps) else len(force), stop + reach)
        early = _tail(force[first:start][::-1], smooth[first:start][::-1])
        late = _tail(force[stop:last], smooth[stop:last])
        on, off = start - (early or 0), stop + (late or 0)
        has_start = early is not None and known[max(0, on - 2) : start + 1].all()
        has_stop = late is not None and known[stop - 1 : off + 2].all()
        times_s = start_s + on / rate_hz, start_s + off / rate_hz
        loads.append(_Load(plate, *times_s, bool(has_start), bool(has_stop)))
    return loads


def _zero_and_sign(force: np.ndarray) -> tuple[float, int]:
    """An empty plate dwells at one end of its range, which is seldom exactly zero."""
    low, high = np.quantile(force, [0.005, 0.995])
    ends = [(force[force < low + 2 * LOADED_N], 1), (force[force > high - 2 * LOADED_N], -1)]
    if abs(high) < abs(low):
        ends.reverse()
    (near, sign), (far, other_sign) = ends
    # It may have been zeroed while it was stood on.
    if len(far) > 0.25 * len(force) and len(near) < 0.3 * len(far):
        near, sign = far, other_sign
    zero = float(np.median(near))
    # A belt that carries both feet is never empty.
    return 0.0 if abs(zero) > 2 * STEPPED_ON_N and len(near) < 0.2 * len(force) else zero, sign


def _tail(force: np.ndarray, smooth: np.ndarray) -> int | None:
    """For how many samples a load lasts outside its step, given those that lead away from it."""
    rest = slice(len(force) // 3, None)
    if len(force) < 3:
        return None
    # The zero is taken afresh beside each step, as a treadmill's drifts and its motor shakes it.
    zero = float(np.median(smooth[rest]))
    noise = 1.5 * float(np.median(np.abs(force[rest] - zero)))
    values = smooth if noise > LOADED_N / 4 else force
    if abs(zero) > LOADED_N and np.ptp(smooth[rest]) > 6 * max(noise, 2):
        zero = 0.0
    empty = np.flatnonzero(values < zero + LOADED_N)
    return int(empty[0]) if len(empty) else None


def _inside_m(plate: Plate, places_m: np.ndarray) -> np.ndarray:
    """How far each place is inside the plate's nearest edge, seen from above."""
    corners = plate.corners_m
    middle, depths = corners.mean(axis=0), []
    with np.errstate(invalid="ignore", divide="ignore"):
        for corner, edge in zip(corners, np.roll(corners, -1, axis=0) - corners, strict=True):
            inwards = middle - corner - edge * ((middle - corner) @ edge) / (edge @ edge)
            depths.append((places_m - corner) @ inwards / np.linalg.norm(inwards))
    return np.min(depths, axis=0)


def _standing_m(foot: Foot, load: _Load) -> dict[str, np.ndarray]:
    """Where each of its markers is while that marker is down during the load, and the
    tip of its toes."""
    frames, found = foot.frames(load.start_s, load.stop_s), {}
    for part, place in foot.places_m.items():
        down = np.linalg.norm(foot.velocities[part][frames], axis=1) < MOVING_M_S
        if down.sum() >= 0.05 * foot.rate_hz:
            found[str(part)] = place[frames][down]
    if not foot.on_belt and {"heel", "toe"} <= found.keys():
        found["tip"] = found["toe"] + TOES * (found["toe"][0] - found["heel"][0])
    return found


def _judged(load: _Load, walk: Walk) -> _Load:
    touching, treading = [], []
    for foot in walk.feet:
        places = _standing_m(foot, load)
        depths = {part: _inside_m(load.plate, place) for part, place in places.items()}
        if any(np.median(depth) > -OVERHANG_M for depth in depths.values()):
            touching.append((foot, {part: float(np.median(d)) for part, d in depths.items()}))
        if any(np.mean(depth > 0.01) > 0.25 for depth in depths.values()):
            treading.append(foot)
    if len(treading) > 1:
        return replace(load, fault=TWO_FEET)
    if not touching:
        return replace(load, fault=NO_FOOT)
    foot, depths_m = max(touching, key=lambda pair: max(pair[1].values()))
    load, tip_m = replace(load, side=foot.side), depths_m.pop("tip", 0)
    # The foot's own swings show a load that is longer or shorter than its stance.
    if any(
        min(swing.stop_s, load.stop_s) - max(swing.start_s, load.start_s) > 1.5 * AGREES_S
        for swing in walk.swings[foot.side]
    ):
        return replace(load, fault=TWO_FEET)
    if min(depths_m.values()) < -OVERHANG_M or depths_m.get("toe", 0) < 0:
        return replace(load, fault=PARTLY_OFF)
    for seen, edge_s, away in ((load.has_start, load.start_s, -1), (load.has_stop, load.stop_s, 1)):
        beside = foot.speed[foot.frames(*sorted((edge_s, edge_s + away * AGREES_S)))]
        if seen and len(beside) >= AGREES_S * foot.rate_hz and (beside < MOVING_M_S).all():
            return replace(load, fault=PARTLY_OFF)
    # Toes that reach past the edge are still on the ground when the plate is empty.
    return replace(load, has_stop=False) if tip_m < -OVERHANG_M / 2 else load


def _by_habit(loads: list[_Load], on_belt: bool) -> list[_Load]:
    """A belt that is one leg's own needs no markers, so long as the step is like its others."""
    sides = [load.side for load in loads if not load.fault]
    is_one_legs = on_belt and len(sides) >= 3 and len(set(sides)) == 1
    side = sides[0] if is_one_legs else loads[0].plate.side if len(loads) >= 3 and not sides else ""
    if not side:
        return loads
    usual_s = np.median([load.stop_s - load.start_s for load in loads])
    return [
        replace(load, side=side, fault="")
        if load.fault == NO_FOOT and abs(load.stop_s - load.start_s - usual_s) < 0.2 * usual_s
        else load
        for load in loads
    ]


def _across_plates(loads: list[_Load]) -> list[_Load]:
    """In time order, with one faulty load for each step that loads two plates."""
    kept: list[_Load] = []
    latest: dict[str, int] = {}
    for load in sorted(loads, key=lambda load: load.start_s):
        if load.side in latest and load.fault != TWO_FEET:
            earlier = kept[latest[load.side]]
            if earlier.plate is not load.plate and load.start_s < earlier.stop_s + 0.05:
                kept[latest[load.side]] = replace(earlier, fault=TWO_PLATES)
                continue
        if load.side and load.fault != TWO_FEET:
            latest[load.side] = len(kept)
        kept.append(load)
    return kept
