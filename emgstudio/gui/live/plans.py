"""What can be recorded, and the timetable that each is led through."""

from dataclasses import dataclass, replace

import numpy as np

from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.gait.spelling import event_named
from emgstudio.core.live import guide
from emgstudio.core.review.channel_titles import sided_muscle
from emgstudio.core.simulation.demos import simulate
from emgstudio.core.tasks.marked_phases import between, marks_of
from emgstudio.core.tasks.task import TASKS, Task
from emgstudio.gui.live.takes import FEEDBACK, FREE, MVC
from emgstudio.io.reviews.opening import Request, open_reviewed

_INSTRUCTIONS = {
    FREE: phrase("Records until you stop it. Press M to mark an event."),
    MVC: phrase(
        "A maximal voluntary contraction, which amplitudes are then given as a share of. Fix the "
        "joint, and ask for three full efforts against resistance. Record one for each movement, "
        "and leave the electrodes on."
    ),
}
_DEMOS = {FREE: ("walk", 0), MVC: ("symmetry", 9)}
"""With their seeds. An MVC that held the very samples of a task would be refused."""


@dataclass(frozen=True)
class Plan:
    steps: list[guide.Step]
    length_s: float | None = None
    """Of the replay whose own timetable it is."""
    is_marked: bool = False
    """Whether that replay brings the phases' events itself."""


def choices() -> dict[str, str]:
    tasks = {task.name: tr(task.title) for task in TASKS if task_of(task.name)}
    return {FREE: tr("Free"), MVC: tr("MVC"), **tasks, FEEDBACK: tr("Biofeedback")}


def task_of(what: str) -> Task | None:
    """One that is led through by prompts."""
    return TASKS[what] if what in TASKS and is_guided(what) else None


def is_guided(what: str) -> bool:
    return what not in (FREE, FEEDBACK)


def instruction(what: str) -> str:
    text = task.instruction if (task := task_of(what)) else _INSTRUCTIONS.get(what)
    return tr(text) if text else ""


def mark_title(label: str) -> str:
    """Of a replay's event: a phase or a footfall in the window's words, and any other as it is."""
    for phase in (guide.MVC, *(phase for task in TASKS for phase in task.phases)):
        if phase.name == label:
            return tr(phase.title)
    # "FC" may be either kind, which only the other events can tell.
    named = event_named(label)
    side, kind = named if named and named == event_named(label, True) else ("", "")
    return (
        sided_muscle(tr("Contact") if kind == "contact" else tr("Toe-off"), side) if side else label
    )


def _demo(what: str) -> tuple[str, int]:
    return _DEMOS.get(what) or (TASKS[what].demo, 0)


def demo_source(what: str) -> str:
    return "replay:{}?seed={}".format(*_demo(what))


def plan_for(what: str, source: str) -> Plan:
    """It may read the recording that `source` replays, so call it in a job."""
    task = task_of(what) or replace(TASKS["symmetry"], phases=(guide.MVC,))
    if source == demo_source(what):
        simulation = simulate(*_demo(what))
        end_s = simulation.recording.duration_s
        marks = own = marks_of(simulation.recording.events, task, end_s)
        if task.phases and not own:
            spans_s = next(iter(simulation.truth_s.values()))
            marks = tuple(between(task.phases[0].name, *span_s) for span_s in spans_s)
        return Plan(guide.timetable_of(task.phases, marks, end_s), end_s, bool(own))
    if source.startswith("replay:"):
        study = open_reviewed(Request(source.partition(":")[2], read_only=True)).now
        end_s = study.recording.duration_s
        if (own := marks_of(study.events, task, end_s)) or not task.phases:
            return Plan(guide.timetable_of(task.phases, own, end_s), end_s, True)
    # The time held is what this test measures, so a countdown must not cut it off.
    return Plan(guide.timetable(task.phases, np.random.default_rng(), what == "endurance"))
