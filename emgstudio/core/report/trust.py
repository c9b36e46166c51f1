"""All that bears on how far a task's numbers can be trusted, which belongs on page one."""

import re

from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.report.blocks import Block, Caution, Note
from emgstudio.core.study.study import Study
from emgstudio.core.tasks.assessing import phase_source
from emgstudio.core.tasks.task import Assessed, Task

PHASE_SOURCES = {
    "proposed": phrase("The phases were only proposed by the program: nobody has checked them."),
    "file": phrase("The phases are as marked in the recording."),
    "user": phrase("The phases were accepted or corrected in the review."),
}
_CLEANING = phrase("From the cleaned signal: {cleaning}.")
_PROPOSED = phrase("The phases are proposed from the signal: check them.")
_AS_SEEN = phrase("The numbers are those that the patient saw. Only the chart follows the review.")
_HARMLESS = (
    phrase("The cues are the events: {names}."),
    phrase("The device's delay of {delay:g} ms is taken off."),
    phrase("The sides worked in turn, so each is measured in its own efforts."),
    phrase("The muscles worked in turn, so each is measured in its own efforts."),
)
"""Of a task's notes. Any other is taken for a warning, so that a new one cannot be overlooked."""


def state_of_checks(study: Study, task: Task, has_phases: bool, of_bursts: str) -> list[str]:
    """What the numbers rest on comes first."""
    if task.left_its_events:
        return [tr(_AS_SEEN), of_bursts]
    of_phases = [tr(PHASE_SOURCES[phase_source(study, task)])] * has_phases
    if any(phase.duration_s for phase in task.phases):
        return [tr("The numbers rest on the phases, not on the bursts."), *of_phases, of_bursts]
    return [tr("The numbers rest on the bursts."), of_bursts, *of_phases]


def task_notes(assessed: Assessed) -> tuple[list[Block], list[Block]]:
    """The warnings, and the plain notes, that its caption has before it names the cleaning."""
    text = re.split(_pattern(_CLEANING), assessed.result.caption)[0]
    for said in (_PROPOSED, _AS_SEEN):  # by `state_of_checks`
        text = text.replace(tr(said), "")
    if assessed.outcome.timings:  # strides left out, as the turns of most walks are
        return [], [Note(text.strip())]
    harmless = "|".join(map(_pattern, _HARMLESS))
    warning = " ".join(re.sub(harmless, "", text).split())
    return [Caution(warning)], [Note(" ".join(re.findall(harmless, text)))]


def _pattern(text: str) -> str:
    return ".*?".join(map(re.escape, re.split(r"\{.*?\}", tr(text)))) + r"(?= |$)"
