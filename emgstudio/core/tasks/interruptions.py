"""Where a phase was broken off, by a pause, a lost signal or the death of the program."""

from emgstudio.core.review.phase_edits import stop_of
from emgstudio.core.signal.recording import Event, Recording
from emgstudio.core.study.damage import PAUSE_LABEL, pauses
from emgstudio.core.tasks.marked_phases import between

LOST_LABEL = "Signal lost"
"""A gap for which the patient was told to relax, unlike one that went unnoticed."""
CUT_LABEL = "Cut short"
"""Where the recording died within a phase, which the patient may have gone on with."""


def is_cut_short(recording: Recording, phase: Event) -> bool:
    return any(
        event.label == CUT_LABEL and phase.time_s <= event.time_s <= stop_of(phase)
        for event in recording.events
    )


def parts_of(recording: Recording, phase: Event) -> list[Event]:
    """What is left of the phase between its interruptions; itself, if it has none."""
    parts, start_s, stop_s = [], phase.time_s, stop_of(phase)
    for pause in sorted(pauses(recording, (PAUSE_LABEL, LOST_LABEL))):
        if pause.time_s < stop_s - 1e-6 and stop_of(pause) > start_s + 1e-6:
            parts.append(between(phase.label, start_s, pause.time_s))
            start_s = stop_of(pause)
    if not parts:
        return [phase]
    parts.append(between(phase.label, start_s, stop_s))
    return [part for part in parts if part.duration_s > 1e-6]
