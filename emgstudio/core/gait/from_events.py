"""Footfalls from the events that a laboratory has marked."""

import bisect
import re
from collections import Counter, defaultdict
from collections.abc import Sequence

from emgstudio.core.foundation.text import phrase
from emgstudio.core.gait.evidence import Evidence, Note
from emgstudio.core.gait.spelling import event_named, switch_named
from emgstudio.core.signal.motion import Footfall
from emgstudio.core.signal.recording import Event

SAME_EVENT_S = 0.1
NO_LEG = phrase("Events that name no leg are passed over, at {times} s.")


def from_events(events: Sequence[Event]) -> Evidence:
    # A switch's channel makes events of its own, with its bounce and in either polarity.
    events = [event for event in events if not switch_named(event.source)]
    titles = Counter(event.title for event in events)
    has_ic = any(re.search(r"(?i)(\b|_)[lr]?ic[lr]?(\b|_)", title) for title in titles)
    taken_s: dict[tuple[str, str], list[float]] = defaultdict(list)
    footfalls = []
    # One step may be marked twice, as by RHS and RON. The name that most steps have is kept.
    for event in sorted(events, key=lambda e: (-titles[e.title], e.title, e.time_s)):
        if named := event_named(event.title, has_ic) or event_named(event.label, has_ic):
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
