"""A task's phases from a file's events, however they are spelt and whatever they leave out."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import lru_cache

from emgstudio.core.muscles.sides import words
from emgstudio.core.review.phase_edits import stop_of
from emgstudio.core.signal.recording import Event
from emgstudio.core.tasks.task import Phase, Task

INSTANT_S = 0.05  # a mark in a column of text lasts a sample or two
NEAR_S = 2.0
LONGEST_HOLD_S = 22.0  # of the short ones, in Glazer's protocol
REST = "(?:rest|baseline|repouso|descanso)"
_ANY_REST = Phase("rest", "", "", 60.0, spellings=REST)
_STARTS = "start|begin|onset|on|inicio|comeco"
_ENDS = "end|stop|offset|off|fim|final|termino"


def marks_of(
    events: Sequence[Event], task: Task, end_s: float, exactly: bool = False
) -> tuple[Event, ...]:
    """Those that name a phase, under its name. A mark of its end gives it a duration."""
    marks: list[Event] = []
    phases = task.phases + (_ANY_REST,) * (_has_two_rests(task) and not exactly)
    for event in sorted(events):
        phase, is_end = _phase_named(event.label, phases, exactly)
        if phase is None:
            continue
        if not is_end:
            lasts = phase.duration_s and event.duration_s >= INSTANT_S
            marks.append(Event(event.time_s, phase.name, event.duration_s if lasts else 0.0))
        elif phase.duration_s:
            last = next(
                (n for n in reversed(range(len(marks))) if marks[n].label == phase.name), -1
            )
            if last >= 0 and not marks[last].duration_s:
                marks[last] = replace(marks[last], duration_s=event.time_s - marks[last].time_s)
    return tuple(inside(_by_place(marks, task, end_s), end_s))


def _by_place(marks: list[Event], task: Task, end_s: float) -> list[Event]:
    """One word may do for two phases: "rest" before and after, or "hold" for the long hold too."""
    if not _has_two_rests(task):
        return marks
    rests = [mark for mark in marks if mark.label == _ANY_REST.name]
    placed = [mark for mark in marks if mark.label != _ANY_REST.name]
    work, named = [m for m in placed if not m.label.startswith("rest")], {m.label for m in placed}
    if not work:
        # Without contractions nothing tells which rest is which, unless rest is all there is.
        whole = [rest for rest in rests if rest.duration_s > end_s / 2]
        return placed or [replace(rest, label="rest before") for rest in whole]
    last = work[-1]
    if last.label == "hold" and last.duration_s > LONGEST_HOLD_S and "endurance" not in named:
        placed[placed.index(last)] = replace(last, label="endurance")
    # Those between the first and the last are pauses.
    if rests and rests[0].time_s < work[0].time_s and "rest before" not in named:
        placed.append(replace(rests[0], label="rest before"))
    if rests and rests[-1].time_s > last.time_s and "rest after" not in named:
        placed.append(replace(rests[-1], label="rest after"))
    return placed


def _has_two_rests(task: Task) -> bool:
    return {"rest before", "rest after"} <= {phase.name for phase in task.phases}


@lru_cache(maxsize=4096)
def _phase_named(label: str, phases: tuple[Phase, ...], exactly: bool) -> tuple[Phase | None, bool]:
    """It may be numbered, as "Flick_3" is. Also whether it marks the end."""
    text = " ".join(word for word in words(label).split() if not word.isdecimal())
    # The whole label first: "repouso final" is a phase, and not the end of one.
    for edge in ("", _STARTS, _ENDS):
        for phase in phases:
            names = phase.name.replace(" ", " ?")
            names += f"|{phase.spellings}" if phase.spellings and not exactly else ""
            pattern = f"(?:{names}) (?:{edge})|(?:{edge})(?: of| d[aeo])? (?:{names})"
            if re.fullmatch(pattern if edge else names, text):
                return phase, edge == _ENDS
    return None, False


def inside(phases: Iterable[Event], end_s: float) -> list[Event]:
    """What there is of them in the recording, in order."""
    kept = []
    for phase in phases:
        start_s, stop_s = max(phase.time_s, 0.0), min(stop_of(phase), end_s)
        if (start_s, stop_s) == (phase.time_s, stop_of(phase)) and start_s < end_s:
            kept.append(phase)
        elif stop_s - start_s >= INSTANT_S:
            kept.append(between(phase.label, start_s, stop_s))
    return sorted(set(kept))


def lacks_ends(marks: Iterable[Event], task: Task) -> bool:
    lasting = {phase.name for phase in task.phases if phase.duration_s}
    return any(mark.label in lasting and not mark.duration_s for mark in marks)


def completed(
    marks: Sequence[Event], task: Task, end_s: float, proposed: Callable[[], Sequence[Event]]
) -> list[Event]:
    """Each with an end, and none overlapping: one that runs into the next stops there."""
    declared = {phase.name: phase for phase in task.phases}
    order = list(declared)
    phases: list[Event] = []
    for mark in marks:
        last = phases[-1] if phases else None
        if last and last.label == mark.label and mark.time_s < stop_of(last) - INSTANT_S:
            phases[-1] = between(mark.label, last.time_s, max(stop_of(last), stop_of(mark)))
        else:
            phases.append(mark)
    done = []
    for mark, following in zip(phases, [*phases[1:], None], strict=False):
        phase, limit_s = declared[mark.label], following.time_s if following else end_s
        if not phase.duration_s:
            done.append(mark)
            continue
        stop_s = stop_of(mark)
        if not mark.duration_s:
            successor = order[(order.index(mark.label) + 1) % len(order)]
            runs_on = not phase.rest_s and len(order) > 1
            if runs_on and following and following.label == successor:
                stop_s = limit_s
            else:
                seen = (stop_of(p) for p in proposed() if abs(p.time_s - mark.time_s) <= NEAR_S)
                stop_s = max(seen, default=0.0)
                stop_s = stop_s if stop_s > mark.time_s else mark.time_s + phase.duration_s
        if (stop_s := min(stop_s, limit_s)) - mark.time_s >= INSTANT_S:
            done.append(between(mark.label, mark.time_s, stop_s))
    return done


def between(name: str, start_s: float, stop_s: float) -> Event:
    return Event(round(float(start_s), 6), name, round(float(stop_s - start_s), 6))
