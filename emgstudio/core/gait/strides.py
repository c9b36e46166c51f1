"""From footfalls to strides, and which of them cannot be trusted."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import median_low

import numpy as np

from emgstudio.core.foundation.text import phrase
from emgstudio.core.gait.evidence import times_of
from emgstudio.core.gait.footfalls import SAME_STEP_S, walk_of
from emgstudio.core.gait.turns import turns
from emgstudio.core.signal.motion import LEGS, Footfall
from emgstudio.core.study.study import Study

FAULTS = {
    "missed": phrase("too long: a contact is missing, or the walk pauses"),
    "short": phrase("too short to be a stride"),
    "order": phrase("its events are out of order"),
    "dropout": phrase("a marker drops out at a contact"),
    "turn": phrase("the walk turns"),
    "left_out": phrase("rejected in the review"),
}
SHORTEST_S, LONGEST_S, LONGEST_ALONE_S = 0.5, 6.0, 2.5
SHORTEST_UNSIDED_S = 0.7  # below it, contacts that name no leg are probably those of both
SHORT, LONG = 0.65, 1.5  # times the strides around it
AROUND = 5
USUAL_S = 1.1
TOGETHER_S = 0.05
RUNNING_S = 0.85


@dataclass(frozen=True)
class Stride:
    side: str
    contact_s: float
    toe_off_s: float | None
    next_contact_s: float | None
    """None after the last contact."""
    source: str
    """Of its contact."""
    fault: str = ""
    """A key of `FAULTS`, saying why it is left out. Empty if it is usable, or merely the last."""


@dataclass(frozen=True)
class _Leg:
    """One leg's times, each in order, and the other leg's contacts."""

    side: str
    contacts_s: list[float]
    offs_s: list[float]
    others_s: list[float]
    seen_s: list[float]
    """The landings that the markers show, with those that they lost."""
    lost_s: list[float]


def strides_of(study: Study, footfalls: Sequence[Footfall]) -> list[Stride]:
    """One for each contact, in time order."""
    walk, strides = walk_of(study), []
    for side in {footfall.side for footfall in footfalls}:
        contacts = sorted(
            (f for f in footfalls if f.side == side and f.kind == "contact"), key=lambda f: f.time_s
        )
        lost_s = walk.lost_s.get(side, [])
        leg = _Leg(
            side,
            [contact.time_s for contact in contacts],
            times_of(footfalls, side, "toe_off").tolist(),
            times_of(footfalls, LEGS[side == LEGS[0]]).tolist() if side else [],
            sorted([*times_of(walk.footfalls, side).tolist(), *lost_s]),
            lost_s,
        )
        usual_s = [_usual_s(leg, at) for at in range(len(contacts))]
        faults = _faults(leg, usual_s)
        turned = turns(study.recording.motion, walk, side, np.array(leg.contacts_s))
        for at, contact in enumerate(contacts):
            next_s, fault = None, ""
            if at < len(faults):
                next_s, fault = leg.contacts_s[at + 1], "turn" if turned[at] else faults[at]
            off_s = _toe_off_s(leg, contact.time_s, next_s, usual_s[at], bool(fault))
            strides.append(Stride(side, contact.time_s, off_s, next_s, contact.source, fault))
    return sorted(strides, key=lambda stride: (stride.contact_s, stride.side))


def _within(times_s: list[float], start_s: float, stop_s: float) -> list[float]:
    return times_s[bisect_right(times_s, start_s) : bisect_left(times_s, stop_s)]


def _usual_s(leg: _Leg, at: int) -> float | None:
    """The time of the strides around this one. Both legs' count, as they must keep pace."""
    own_s, beside = leg.contacts_s, bisect_left(leg.others_s, leg.contacts_s[at])
    parts = (
        own_s[max(0, at - AROUND) : at + 1],
        own_s[at + 1 : at + AROUND + 2],
        leg.others_s[max(0, beside - AROUND) : beside + AROUND],
    )
    times_s = [
        b - a for part in parts for a, b in pairwise(part) if SHORTEST_S <= b - a <= LONGEST_S
    ]
    if len(times_s) == 1 and at + 1 < len(own_s):
        # Of two strides that disagree, the likelier is believed.
        return min(*times_s, own_s[at + 1] - own_s[at], key=lambda t: max(t / USUAL_S, USUAL_S / t))
    return median_low(times_s) if times_s else None


def _faults(leg: _Leg, usual_s: list[float | None]) -> list[str]:
    spans_s = list(pairwise(leg.contacts_s))
    faults = [_fault(leg, *span_s, usual_s[at]) for at, span_s in enumerate(spans_s)]
    times_s = [stop_s - start_s for start_s, stop_s in spans_s]
    # A stray or misplaced contact spoils the stride on its other side too.
    for short in [at for at, fault in enumerate(faults) if fault == "short"]:
        for at in (short - 1, short + 1):
            if 0 <= at < len(faults) and not faults[at] and (usual := usual_s[at]):
                odd_s = abs(times_s[at] - usual)
                if odd_s > min(0.2 * usual, abs(times_s[at] + times_s[short] - usual)):
                    faults[at] = "order"
    return faults


def _fault(leg: _Leg, start_s: float, stop_s: float, usual_s: float | None) -> str:
    time_s = stop_s - start_s
    if time_s < (SHORTEST_S if leg.side else SHORTEST_UNSIDED_S):
        return "short"
    others_s, offs_s = (_within(times_s, start_s, stop_s) for times_s in (leg.others_s, leg.offs_s))
    landings = len(_within(leg.seen_s, start_s + SAME_STEP_S, stop_s + SAME_STEP_S))
    is_ordinary = usual_s is not None and abs(time_s / usual_s - 1) < 0.2
    if usual_s is None:
        # With nothing to compare it with, a slow stride has to show that it is not two.
        is_borne_out = any(off_s - start_s > 0.5 * time_s for off_s in offs_s[:1])
        is_long = time_s > (LONGEST_S if is_borne_out else 1.6 if offs_s else LONGEST_ALONE_S)
    else:
        is_long = time_s > min(LONGEST_S, LONG * usual_s)
    # Two of each is a missed contact even if every stride around has missed one too.
    is_double = len(others_s) > 1 and (not is_ordinary or others_s[-1] - others_s[0] > SHORTEST_S)
    if is_long or is_double or landings > 1:
        return "dropout" if _within(leg.lost_s, start_s, stop_s) else "missed"
    if usual_s and time_s < SHORT * usual_s and not (landings == 1 and len(others_s) == 1):
        return "short"
    if len(others_s) > 1 or (len(offs_s) > 1 and usual_s and not is_ordinary):
        return "order"
    if any(_within(leg.others_s, t - TOGETHER_S, t + TOGETHER_S) for t in (start_s, stop_s)):
        return "order"
    # Twice running with this leg, unless the other has only missed a contact.
    after = bisect_left(leg.others_s, stop_s)
    if not others_s and 0 < after < len(leg.others_s):
        if leg.others_s[after] - leg.others_s[after - 1] < LONG * (usual_s or time_s):
            return "order"
    return ""


def _toe_off_s(
    leg: _Leg, start_s: float, next_s: float | None, usual_s: float | None, is_faulty: bool
) -> float | None:
    """The only one that falls where a toe-off can."""
    if next_s is None or is_faulty:
        earliest_s, latest_s = 0.2, 0.9 * usual_s if usual_s else 1.5
    else:
        time_s = next_s - start_s
        earliest_s, latest_s = (0.2 if time_s < RUNNING_S else 0.45) * time_s, 0.9 * time_s
    stop_s = min(start_s + latest_s, np.inf if next_s is None else next_s)
    offs_s = _within(leg.offs_s, start_s + earliest_s, stop_s)
    return offs_s[0] if len(offs_s) == 1 else None
