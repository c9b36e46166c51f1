"""What a task's numbers rest on, and how far that was checked."""

from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.study.study import Study
from emgstudio.core.tasks.assessing import phase_source
from emgstudio.core.tasks.task import Task

PHASE_SOURCES = {
    "proposed": phrase("The phases were only proposed by the program: nobody has checked them."),
    "file": phrase("The phases are as marked in the recording."),
    "user": phrase("The phases were accepted or corrected in the review."),
}


def state_of_checks(study: Study, task: Task, has_phases: bool, of_bursts: str) -> list[str]:
    """What the numbers rest on comes first."""
    if task.left_its_events:
        return [of_bursts]
    of_phases = [tr(PHASE_SOURCES[phase_source(study, task)])] * has_phases
    if any(phase.duration_s for phase in task.phases):
        return [tr("The numbers rest on the phases, not on the bursts."), *of_phases, of_bursts]
    return [tr("The numbers rest on the bursts."), of_bursts, *of_phases]
