"""Choosing a task, and running it on a study."""

from collections.abc import Hashable
from dataclasses import replace
from typing import Literal

from emgstudio.core.analysis.gait_timing import Visit
from emgstudio.core.detection.presets import with_preset
from emgstudio.core.foundation.text import tr
from emgstudio.core.gait.steps import is_walk
from emgstudio.core.results.result import need_muscles
from emgstudio.core.results.ruined import marked
from emgstudio.core.review.tracks import State, Track
from emgstudio.core.signal.recording import Event
from emgstudio.core.study.study import Study
from emgstudio.core.tasks import marked_phases
from emgstudio.core.tasks.activity import signal_key
from emgstudio.core.tasks.following import unmarked
from emgstudio.core.tasks.interruptions import is_cut_short, parts_of
from emgstudio.core.tasks.needs import unmet
from emgstudio.core.tasks.task import TASKS, Assessed, Need, Task

Source = Literal["user", "file", "proposed"]


def with_task(state: State, name: str, keep_detection: bool = False) -> State:
    """With the task's preset on the muscles, which leaves them pending; "" clears the task.

    Corrected bursts stay, and so does the cleaning other than its band.
    """
    own = state.assessment
    if name != own.task:
        state = replace(state, assessment=replace(own, task=name, phases=None))
    if not name:
        return state

    def configured(track: Track) -> Track:
        settings = with_preset(track.settings, TASKS[name].preset)
        if settings == track.settings:
            return track
        changed = replace(track, settings=settings)
        only_cleaning = settings.method == track.settings.method
        return changed.stale() if only_cleaning else replace(changed, pending=True)

    return state if keep_detection else state.with_tracks(*map(configured, state.analysed()))


def phase_source(study: Study, task: Task) -> Source:
    """A task without phases has none to propose, and counts as the file's."""
    own = study.state.assessment
    if own.task == task.name and own.phases is not None:
        return "user"
    return "file" if _marks(study, task) or not task.phases else "proposed"


def phases_of(study: Study, task: Task) -> list[Event]:
    """The user's, or else the file's, or else proposed from the signal; in order.

    Each has its phase's own name, and lies within the recording.
    """
    source, end_s = phase_source(study, task), study.recording.duration_s
    if source == "user":
        return marked_phases.inside(study.state.assessment.phases or (), end_s)
    if source == "file":
        marks = _marks(study, task)
        return marked_phases.completed(marks, task, end_s, lambda: proposed(study, task))
    return list(proposed(study, task))


def unmet_needs(study: Study, task: Task) -> list[Need]:
    return unmet(study.state.analysed(), task.needs)


def offered_tasks(study: Study) -> list[Task]:
    """Those that can be chosen for the recording, and the one that has been."""
    own = study.state.assessment.task
    return [t for t in TASKS if t.name == own or not t.left_its_events or t.left_its_events(study)]


def likely_task(study: Study) -> str:
    """The name of the task that the recording plainly is, or else nothing."""
    if done := [t.name for t in TASKS if t.left_its_events and t.left_its_events(study)]:
        return done[0]
    if is_walk(study):
        return "gait"
    named = {t.name: {mark.label for mark in _marks(study, t, exactly=True)} for t in TASKS}
    most = max(map(len, named.values()))
    best = [task for task in TASKS if most and len(named[task.name]) == most]
    # One word of many, such as "stand", is no sign of a task unless its muscles are there too.
    plain = [
        task
        for task in best
        if most >= min(2, sum(not phase.is_optional for phase in task.phases))
        or not unmet_needs(study, task)
    ]
    return plain[0].name if len(plain) == 1 else ""


def assess(study: Study, task: Task, visit: Visit | None = None) -> Assessed:
    """Of a study with no detection pending. Raises `AnalysisError` if nothing can be given."""
    need_muscles(study.state.analysed())
    phases, source = phases_of(study, task), phase_source(study, task)
    found = task.measure(study, phases, visit or Visit())
    is_proposed = source == "proposed" and bool(phases)
    notes = [tr("The phases are proposed from the signal: check them.")] * is_proposed
    doubts = list(found.outcome.doubts)
    if source == "file" and marked_phases.lacks_ends(_marks(study, task), task):
        doubts.append(tr("The file marks only where phases start, so their ends are estimated."))
    if source == "file" and (missed := _missed(study, task, phases)):
        text = tr(
            "Contractions that lie mostly outside the marked phases: {count}, the first at "
            "{time:.0f} s. Check the phases.",
            count=len(missed),
            time=missed[0].time_s,
        )
        doubts.append(text)
    if any(phase.duration_s and parts_of(study.recording, phase) != [phase] for phase in phases):
        doubts.append(
            tr("A pause or a lost signal interrupts a phase. It counts once, without that time.")
        )
    if phases and is_cut_short(study.recording, phases[-1]):
        doubts.append(tr("The recording was cut off during the last phase."))
    result = replace(
        found.result,
        rows=[row | {"phases": source if phases else ""} for row in found.result.rows],
        caption=" ".join([*notes, found.result.caption]),
    )
    outcome = replace(
        found.outcome,
        is_proposed=is_proposed,
        doubts=tuple(doubts),
        is_simulated=study.recording.simulated,
    )
    return replace(found, outcome=outcome, result=marked(result, study))


def _missed(study: Study, task: Task, phases: list[Event]) -> list[Event]:
    if not (efforts := {phase.name for phase in task.phases if phase.is_effort}):
        return []
    return unmarked([one for one in proposed(study, task) if one.label in efforts], phases)


def _marks(study: Study, task: Task, exactly: bool = False) -> tuple[Event, ...]:
    def find() -> tuple[Event, ...]:
        return marked_phases.marks_of(study.events, task, study.recording.duration_s, exactly)

    return study.results.get(("marks", task.name, exactly, _events_key(study)), find, _size)


def proposed(study: Study, task: Task) -> tuple[Event, ...]:
    muscles = study.state.analysed()

    def propose() -> tuple[Event, ...]:
        found = task.propose(study) if muscles else []
        return tuple(marked_phases.inside(found, study.recording.duration_s))

    signals = tuple((signal_key(study, track), track.setup) for track in muscles)
    return study.results.get(("phases", task.name, signals, _events_key(study)), propose, _size)


def _events_key(study: Study) -> Hashable:
    return study.state.events, study.state.event_names


def _size(phases: tuple[Event, ...]) -> int:
    return 1000 + 200 * len(phases)
