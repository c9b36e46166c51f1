"""Footfalls from switches or pressure sensors under the foot."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.core.foundation.text import phrase
from emgstudio.core.gait.evidence import Evidence, Note, apart_s, times_of
from emgstudio.core.gait.spelling import switch_named
from emgstudio.core.review.tracks import State
from emgstudio.core.signal.motion import Footfall
from emgstudio.core.signal.recording import Channel, Recording
from emgstudio.core.signal.spans import at_least, bridge, lengths, runs

BOUNCE_S = 0.06
SHORTEST_STANCE_S = 0.1
SHORTEST_STRIDE_S = 0.6
RATE_HZ = 1000.0
# The usual share of a stride for which the sole, and the heel alone, bears no weight.
SOLE_OFF, HEEL_OFF = 0.39, 0.58
NO_SIDE = phrase("The foot switches do not say whose they are. Put left or right in their names.")
NO_STEPS = phrase('"{name}" does not switch on and off as a foot would make it.')
TOE_ONLY = phrase('"{name}" is under the toes only, so it does not show when the heel lands.')
TAKEN_HIGH = phrase('"{name}" is taken to be high while the foot is down. Check a contact.')
TAKEN_LOW = phrase('"{name}" is taken to be low while the foot is down. Check a contact.')


@dataclass(frozen=True)
class Switch:
    key: str
    name: str
    side: str
    place: str


def switches_of(state: State) -> tuple[Switch, ...]:
    """By the names and sides that the user has given the channels, or else the file's."""
    return tuple(
        Switch(track.key, track.setup.name, track.setup.side or named[0], named[1])
        for track in sorted(state.tracks, key=lambda track: track.key)
        if not (track.is_lane or track.pair)
        and (named := switch_named(track.setup.name) or switch_named(track.key))
    )


def from_switches(
    recording: Recording, switches: Sequence[Switch], witnesses: Sequence[Footfall]
) -> Evidence:
    """`witnesses`, from other sources, settle whether a switch is high or low under load."""
    found = Evidence()
    levels: dict[str, dict[Switch, np.ndarray]] = {}
    for switch in switches:
        if (level := _level(recording.channel(switch.key), recording.duration_s)) is None:
            found.notes.append(Note(NO_STEPS, name=switch.name))
        else:
            levels.setdefault(switch.side, {})[switch] = level
    unsided = [switch.place for switch in levels.get("", ())]
    if unsided and (len(levels) > 1 or len(set(unsided)) < len(unsided)):
        del levels[""]
        found.notes.append(Note(NO_SIDE))
    for side, own in levels.items():
        if all(switch.place == "toe" for switch in own):
            found.notes.append(Note(TOE_ONLY, name=next(iter(own)).name))
        else:
            _add_leg(found, side, own, times_of(witnesses, side or None))
    found.footfalls.sort()
    return found


def _level(channel: Channel, duration_s: float) -> np.ndarray | None:
    """From 0 to 1 at `RATE_HZ`, if it dwells at one of its ends as a switch does."""
    samples = channel.samples
    known = np.isfinite(samples)
    if known.sum() < 10:
        return None
    held = samples[np.maximum.accumulate(np.where(known, np.arange(len(known)), known.argmax()))]
    held = scipy.ndimage.median_filter(held, round(0.005 * channel.rate_hz) | 1, mode="nearest")
    low, high = np.quantile(held, [0.002, 0.998])
    if not high > low:
        return None
    at = (np.arange(round(duration_s * RATE_HZ)) * channel.rate_hz / RATE_HZ + 1e-6).astype(int)
    level = np.r_[np.where(known, (held - low) / (high - low), np.nan), np.nan]
    level = level[np.minimum(at, len(held))].clip(0, 1)
    dwell = max(np.sum(level < 0.15), np.sum(level > 0.85)) / max(1, np.isfinite(level).sum())
    return level if dwell > 0.2 else None


def _pressed(level: np.ndarray) -> np.ndarray:
    """Wherever it is clear of its lowest level, however small the step to the next one is."""
    counts, edges = np.histogram(level[np.isfinite(level)], 40, (0, 1))
    base = int(np.argmax(counts[:8] >= 0.25 * counts[:8].max()))
    valley = next(
        (at for at in range(base, 8) if counts[at] < 0.01 * counts[base : at + 1].max()), 8
    )
    return level > edges[valley + 1]


@dataclass(frozen=True)
class _Reading:
    """A leg's switches, taken to be high under load or to be low."""

    stances: np.ndarray
    score: float
    is_sure: bool


def _read(levels: dict[Switch, np.ndarray], witnesses_s: np.ndarray) -> _Reading:
    pressed = {switch: _pressed(level) for switch, level in levels.items()}
    heel, toe = (
        np.any([on for switch, on in pressed.items() if switch.place == place], axis=0)
        for place in ("heel", "toe")
    )
    down = np.any(list(pressed.values()), axis=0)
    stances = at_least(bridge(runs(down), BOUNCE_S * RATE_HZ), SHORTEST_STANCE_S * RATE_HZ)
    gaps = np.full(max(0, len(stances) - 1), 2 * BOUNCE_S * RATE_HZ)
    if heel.any() and toe.any():
        # The heel may rise before the toe presses, which is no swing.
        has_heel, has_toe = (np.array([on[a:b].any() for a, b in stances]) for on in (heel, toe))
        if len(gaps):
            gaps[~has_toe[:-1] & ~has_heel[1:]] = 0.4 * RATE_HZ
    stances = bridge(stances, gaps)
    edges = stances.ravel()
    spells = np.diff(np.r_[0, edges, len(down)])
    whole = stances[(stances[:, 0] > 0) & (stances[:, 1] < len(down))]
    if not len(whole) or len(stances) < 2:
        return _Reading(stances, -10.0, False)
    on, off = np.median(lengths(whole)), np.median(spells[2:-1:2])
    usual_off = HEEL_OFF if all(switch.place == "heel" for switch in levels) else SOLE_OFF
    score = -10 * abs(off / (on + off) - usual_off) - 5 * (on + off < SHORTEST_STRIDE_S * RATE_HZ)
    if heel.any() and toe.any():
        # The foot comes down flat sooner than it rolls off the toes.
        score += 0.5 * np.sign(np.sum(toe & ~heel) - np.sum(heel & ~toe))
    # Nobody stands on one leg for a whole stride, but many stand on two before they set off.
    stands = spells[1::2].max() > 1.2 * (on + off) > spells[::2].max()
    agreed = sum(apart_s(start / RATE_HZ, witnesses_s) < 0.1 for start in stances[:, 0])
    is_witnessed = agreed > 0.5 * min(len(stances), len(witnesses_s))
    return _Reading(stances, score + 3 * stands + 20 * is_witnessed, stands or is_witnessed)


def _add_leg(
    found: Evidence, side: str, levels: dict[Switch, np.ndarray], witnesses_s: np.ndarray
) -> None:
    high = _read(levels, witnesses_s)
    low = _read({switch: 1 - level for switch, level in levels.items()}, witnesses_s)
    lead = high.score + 0.5 - low.score  # most are high under load
    reading, name = high if lead >= 0 else low, next(iter(levels)).name
    missing = np.isnan(np.sum(list(levels.values()), axis=0))

    def is_seen(edge: int) -> bool:
        margin = round(BOUNCE_S * RATE_HZ)
        return 0 < edge < len(missing) and not missing[max(0, edge - margin) : edge + margin].any()

    has_toes = any(switch.place != "heel" for switch in levels)
    before = len(found.footfalls)
    for start, stop in reading.stances.tolist():
        if is_seen(start):
            found.footfalls.append(Footfall(start / RATE_HZ, side, "contact", "switch"))
        if has_toes and is_seen(stop):
            found.footfalls.append(Footfall(stop / RATE_HZ, side, "toe_off", "switch"))
    if len(found.footfalls) == before:
        found.notes.append(Note(NO_STEPS, name=name))
    elif not reading.is_sure and lead < 1.5:
        found.notes.append(Note(TAKEN_HIGH if lead >= 0 else TAKEN_LOW, name=name))
