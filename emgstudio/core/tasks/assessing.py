"""Running a task on a study."""

from emgstudio.core.analysis.gait_timing import Visit
from emgstudio.core.signal.recording import Event
from emgstudio.core.study.study import Study
from emgstudio.core.tasks.task import Assessed, Task


def phases_of(study: Study, task: Task) -> list[Event]:
    """The user's, or else the file's, or else proposed from the signal; in order."""
    own = study.state.assessment
    if own.task == task.name and own.phases is not None:
        return list(own.phases)
    names = {phase.name for phase in task.phases}
    return [event for event in study.events if event.label in names] or task.propose(study)


def assess(study: Study, task: Task, visit: Visit | None = None) -> Assessed:
    """Of a study with no detection pending. Raises `AnalysisError` if nothing can be given."""
    return task.measure(study, phases_of(study, task), visit or Visit())
