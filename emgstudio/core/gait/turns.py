"""Whether the walker changes direction during a stride, by the markers."""

import numpy as np

from emgstudio.core.gait.from_markers import Walk
from emgstudio.core.signal.motion import Motion, Part

TURN_DEGREES = 30.0
FOOT_FLAT_S = 0.15
PELVIS: tuple[Part, ...] = ("front of pelvis", "back of pelvis")


def turns(motion: Motion | None, walk: Walk, side: str, contacts_s: np.ndarray) -> np.ndarray:
    """For each stride between `contacts_s`.

    Its two ends are the same moment of the cycle, so the sway within a stride cancels.
    """
    degrees = np.full(max(0, len(contacts_s) - 1), np.nan)
    if motion is None or not len(degrees):
        return degrees > 0
    lines: list[tuple[tuple[str, Part], tuple[str, Part], float]] = [
        (("left", part), ("right", part), 0) for part in PELVIS
    ]
    lines += [((side, "heel"), (side, "toe"), delay_s) for delay_s in (FOOT_FLAT_S, 0)]
    for first, second, delay_s in lines:
        if first in motion.markers and second in motion.markers:
            one, other = motion.markers[first], motion.markers[second]
            frames = np.round((contacts_s + delay_s - motion.start_s) * motion.rate_hz).astype(int)
            at = frames.clip(0, len(one) - 1)
            headings = np.where((at == frames)[:, None], other[at] - one[at], np.nan)
            degrees = np.where(np.isnan(degrees), _between(headings), degrees)
    if swings := walk.swings.get(side):
        # With a single marker, the swings that end in the two contacts show the way.
        stops_s = np.array([swing.stop_s for swing in swings])
        at = np.searchsorted(stops_s, contacts_s - 0.25).clip(0, len(swings) - 1)
        headings = np.array([swing.direction for swing in swings])[at]
        whole = np.array([swing.stop_s - swing.start_s > 0.25 for swing in swings])[at]
        headings[~whole | (np.abs(stops_s[at] - contacts_s) > 0.25)] = np.nan
        degrees = np.where(np.isnan(degrees), _between(headings), degrees)
    return degrees > TURN_DEGREES


def _between(headings: np.ndarray) -> np.ndarray:
    with np.errstate(invalid="ignore", divide="ignore"):
        units = headings / np.linalg.norm(headings, axis=1, keepdims=True)
    return np.degrees(np.arccos((units[:-1] * units[1:]).sum(axis=1).clip(-1, 1)))
