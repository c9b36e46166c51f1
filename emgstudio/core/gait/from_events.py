"""Footfalls from the events that a laboratory has marked."""

import bisect
import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Literal

from emgstudio.core.foundation.text import phrase
from emgstudio.core.gait.evidence import Evidence, Note
from emgstudio.core.gait.spelling import event_named, switch_named
from emgstudio.core.signal.motion import Footfall
from emgstudio.core.signal.recording import Event

SAME_EVENT_S = 0.1
NO_LEG = phrase("Events that name no leg are passed over, at {times} s.")


def _named(event: Event, has_ic: bool) -> tuple[str, Literal["contact", "toe_off"]] | None:
    """A name that the user gave comes first, and one that says nothing takes nothing away."""
    texts = (event.title, event.label, event.code, event.file_label or "")
    return next(filter(None, (event_named(text, has_ic) for text in texts)), None)


def is_footfall(event: Event) -> bool:
    return not switch_named(event.source) and _named(event, has_ic=True) is not None


def from_events(events: Sequence[Event]) -> Evidence:
    # A switch's channel makes events of its own, with its bounce and in either polarity.
    events = [event for event in events if not switch_named(event.source)]
    titles = Counter(event.title for event in events)
    has_ic = any(re.search(r"(?i)(\b|_)[lr]?ic[lr]?(\b|_)", title) for title in titles)
    taken_s: dict[tuple[str, str], list[float]] = defaultdict(list)
    footfalls = []
    # One step may be marked twice, as by RHS and RON. The name that most steps have is kept.
    for event in sorted(events, key=lambda e: (-titles[e.title], e.title, e.time_s)):
        if named := _named(event, has_ic):
            own_s = taken_s[named]
            at = bisect.bisect(own_s, event.time_s - SAME_EVENT_S)
            if at == len(own_s) or own_s[at] > event.time_s + SAME_EVENT_S:
                own_s.insert(at, event.time_s)
                footfalls.append(Footfall(event.time_s, *named, "events"))
    footfalls.sort()
    if not any(footfall.side and footfall.kind == "contact" for footfall in footfalls):
        return Evidence(footfalls)
    notes = [Note(NO_LEG, footfall.time_s) for footfall in footfalls if not footfall.side]
    return Evidence([footfall for footfall in footfalls if footfall.side], notes)
