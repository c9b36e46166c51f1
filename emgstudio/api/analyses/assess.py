"""`assess`: the measures of a task."""

from dataclasses import replace

from emgstudio.api.analysis import ANALYSES, Analysis
from emgstudio.api.common_options import RECORDING
from emgstudio.api.options import Option, assignment, number
from emgstudio.api.work import Table, Work
from emgstudio.core.analysis.cycles import moments_s, source_named
from emgstudio.core.foundation.errors import SettingsError, not_a_choice
from emgstudio.core.foundation.text import tr
from emgstudio.core.muscles.dictionary import muscle_named
from emgstudio.core.signal.motion import LEGS
from emgstudio.core.signal.recording import Event
from emgstudio.core.tasks.assessing import assess, with_task
from emgstudio.core.tasks.task import TASKS
from emgstudio.io.reviews.opening import Opened
from emgstudio.io.reviews.other_walks import visit_of

MOST_DEVICE_DELAY_MS = 1000
OPTIONS = (
    Option("task", "the assessment", "TASK", choices=TASKS.names(), required=True),
    Option("affected", "the affected side", choices=LEGS),
    Option("from", "for onset: the muscle that delays count from, or the cue's event", "NAME"),
    Option("device-delay-ms", "for onset: how late the muscles' signals are", "MS", number),
    Option("muscle", "the muscle of a channel", "CHANNEL=MUSCLE", assignment, many="repeated"),
    Option("side", "left or right", "CHANNEL=SIDE", assignment, many="repeated"),
    *RECORDING,
)


def _set_up(work: Work) -> Opened:
    values, opened = work.values, work.open_subject()
    review, is_reviewed = opened.review, opened.is_reviewed
    for name, side in values.side:
        if side not in LEGS:
            raise not_a_choice("side", side, ", ".join(LEGS))
        review.set_up([opened.now.find(name).key], side=side)
    for name, text in values.muscle:
        muscle = muscle_named(str(text))
        review.set_up([opened.now.find(name).key], muscle=muscle.name if muscle else str(text))
    # Before the preset, which only the muscles in view are given.
    review.set_up([opened.now.find(name).key for name in values.channel], kind="emg", hidden=False)
    review.state = with_task(review.state, values.task, keep_detection=is_reviewed)
    own = review.state.assessment
    own = replace(own, affected=values.affected or own.affected)
    if values.task != "onset" and (values.from_ or values.device_delay_ms):
        raise SettingsError(tr("Only the task onset counts delays."))
    if values.device_delay_ms is not None:
        if not abs(values.device_delay_ms) <= MOST_DEVICE_DELAY_MS:
            raise SettingsError(tr("A device's delay must be within 1000 ms."))
        own = replace(own, device_delay_ms=values.device_delay_ms)
    if values.from_:
        source = source_named(opened.now, values.from_)
        if source.kind == "muscle":
            own = replace(own, timed_from=source.name)
            values.channel = values.channel and [*values.channel, source.name]
        else:
            cues = (Event(time_s, "cue") for time_s in moments_s(opened.now, source).tolist())
            own = replace(own, timed_from="", phases=tuple(cues))
    review.state = replace(review.state, assessment=own)
    return opened


def _run(work: Work) -> Table:
    opened, task = _set_up(work), TASKS[work.values.task]
    study, _ = work.detected(opened)
    found = assess(study, task, visit_of(opened, study) if task.name == "gait" else None)
    table = work.table(found.result)
    work.notices += [*found.outcome.cautions, *found.remarks]
    return table


SUMMARY = "Print the measures of a task, such as symmetry or pelvic-floor."
ANALYSES.add(Analysis("assess", 49, SUMMARY, OPTIONS, _run, "task first"))
