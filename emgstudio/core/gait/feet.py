"""Each foot's markers, smoothed, and how fast they move over the ground or the belt.

Nothing here needs to know which way is up or forward.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.core.signal.motion import LEGS, Motion, Part
from emgstudio.core.signal.spans import at_least, lengths, runs

SMOOTHING_HZ = 12.0
SLOWEST_RATE_HZ = 20.0
BRIDGED_S = 0.05
FASTEST_M_S = 15.0  # beyond this a marker has been mistaken for another
LONGEST_BELT_M = 2.5
BELT_CHANGE_M_S = 0.25
FOOT_PARTS: tuple[Part, ...] = ("heel", "toe", "ankle")


@dataclass(frozen=True, eq=False)
class Foot:
    """Its arrays have a row for each frame, which is NaN where the marker was not seen."""

    side: str
    rate_hz: float
    start_s: float
    places_m: Mapping[Part, np.ndarray]
    velocities: Mapping[Part, np.ndarray]
    """In m/s, over the ground or the belt."""
    speed: np.ndarray
    """That of its slowest marker, so that a foot is still while its heel or toe is down."""
    on_belt: bool

    def time_s(self, frame: float) -> float:
        return float(self.start_s + frame / self.rate_hz)

    def frames(self, start_s: float, stop_s: float) -> slice:
        start, stop = (round((t - self.start_s) * self.rate_hz) for t in (start_s, stop_s))
        return slice(max(0, start), max(0, stop + 1))


def feet_of(motion: Motion) -> list[Foot]:
    feet, rate_hz = [], motion.rate_hz
    for side in LEGS if rate_hz >= SLOWEST_RATE_HZ else ():
        own = {part: motion.markers.get((side, part)) for part in FOOT_PARTS}
        places = {part: _smoothed(raw, rate_hz) for part, raw in own.items() if raw is not None}
        places = {part: place for part, place in places.items() if np.isfinite(place).any()}
        if "heel" in places:
            places.pop("ankle", None)
        if not places:
            continue
        velocities = {part: np.gradient(place, axis=0) * rate_hz for part, place in places.items()}
        belt = _belt_velocity(places, velocities, rate_hz)
        velocities = {part: velocity - belt for part, velocity in velocities.items()}
        speed = np.fmin.reduce([np.linalg.norm(v, axis=1) for v in velocities.values()])
        on_belt = bool(belt.any())
        feet.append(Foot(side, rate_hz, motion.start_s, places, velocities, speed, on_belt))
    return feet


def _smoothed(raw: np.ndarray, rate_hz: float) -> np.ndarray:
    place = raw.copy()
    jumps = np.linalg.norm(np.diff(raw, axis=0), axis=1) > max(0.05, FASTEST_M_S / rate_hz)
    place[np.r_[jumps, False] | np.r_[False, jumps]] = np.nan
    seen = np.isfinite(place).all(axis=1)
    smooth = np.full(place.shape, np.nan)
    if seen.sum() < 4:
        return smooth
    gaps = runs(~seen)
    brief = (lengths(gaps) <= BRIDGED_S * rate_hz) & (gaps[:, 0] > 0) & (gaps[:, 1] < len(seen))
    if brief.any():
        curve = scipy.interpolate.PchipInterpolator(np.flatnonzero(seen), place[seen])
        filled = np.concatenate([np.arange(*gap) for gap in gaps[brief]])
        place[filled], seen[filled] = curve(filled), True
    low_pass = scipy.signal.butter(2, min(SMOOTHING_HZ, 0.4 * rate_hz), fs=rate_hz, output="sos")
    for start, stop in at_least(runs(seen), max(4, 0.1 * rate_hz)).tolist():
        padding = min(stop - start - 1, round(0.1 * rate_hz))
        smooth[start:stop] = scipy.signal.sosfiltfilt(
            low_pass, place[start:stop], 0, padlen=padding
        )
    return smooth


def _belt_velocity(
    places: Mapping[Part, np.ndarray], velocities: Mapping[Part, np.ndarray], rate_hz: float
) -> np.ndarray:
    """Zero overground. A foot moves most steadily while it rides the belt, whose speed may change
    during the walk and differ from the other foot's."""
    place = next(iter(places.values()))
    still = np.zeros(place.shape)
    low, high = np.nanquantile(place, [0.02, 0.98], axis=0)
    if np.linalg.norm(high - low) > LONGEST_BELT_M:
        return still
    size = max(3, round(0.15 * rate_hz))
    means, spreads = [], []
    for velocity in velocities.values():
        # An unseen frame spoils its windows, rather than every later one of the running mean.
        known = np.nan_to_num(velocity)
        mean, square = (scipy.ndimage.uniform_filter1d(v, size, axis=0) for v in (known, known**2))
        unseen = scipy.ndimage.maximum_filter1d(
            np.isnan(velocity[:, 0]), size, mode="constant", cval=1
        )
        means.append(mean)
        spreads.append(np.where(unseen, np.inf, np.sqrt(np.abs(square - mean**2).sum(axis=1))))
    spread, steadiest = np.min(spreads, axis=0), np.argmin(spreads, axis=0)
    least = scipy.ndimage.minimum_filter1d(spread, round(1.5 * rate_hz))
    frames = np.flatnonzero((spread == least) & (spread < 0.12))
    if not len(frames):
        return still
    ridden = np.array(means)[steadiest[frames], frames]
    if len(frames) >= 3:
        inner = scipy.ndimage.median_filter(ridden, (3, 1), mode="nearest")
        ridden = np.r_[ridden[:1], inner[1:-1], ridden[-1:]]
    if np.linalg.norm(ridden, axis=1).max() < 0.08:
        return still
    belt = np.column_stack([np.interp(np.arange(len(place)), frames, v) for v in ridden.T])
    # Just when a belt started or stopped is not known, and a guess would make steps of it.
    for at in np.flatnonzero(np.linalg.norm(np.diff(ridden, axis=0), axis=1) > BELT_CHANGE_M_S):
        belt[frames[at] + 1 : frames[at + 1]] = np.nan
    return belt
