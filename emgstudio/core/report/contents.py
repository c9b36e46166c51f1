"""What the report says, section by section. How it looks on the page is the window's business."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import groupby

from emgstudio.core.analysis.gait_timing import Visit
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.report import change, evidence, trust, visits
from emgstudio.core.report.blocks import (
    Block,
    Caution,
    Finding,
    Heading,
    Note,
    Report,
    Table,
    filled,
    words_of,
)
from emgstudio.core.report.general import general, walk_details
from emgstudio.core.report.heading import Filed, patient_fields
from emgstudio.core.results.glossary import explained
from emgstudio.core.results.normalisation import reference_remarks
from emgstudio.core.results.result import need_muscles
from emgstudio.core.review.history import checked_sentence
from emgstudio.core.review.review import LogEntry
from emgstudio.core.review.same_patient import check_same_patient
from emgstudio.core.review.tracks import Track
from emgstudio.core.study.study import Study
from emgstudio.core.tasks.assessing import assess, phases_of
from emgstudio.core.tasks.task import TASKS, Assessed, Task

SECTIONS = {
    "details": phrase("Details and every repeat"),
    "progress": phrase("Progress over the visits"),
    "signal": phrase("Signal and bursts"),
    "quality": phrase("Signal quality"),
    "review": phrase("Review"),
    "methods": phrase("Methods"),
}
"""Those after page one, in order."""


@dataclass(frozen=True, eq=False)
class Earlier:
    """A recording that the user named to compare with."""

    study: Study
    heading: Mapping[str, str]
    visit: Visit | None = None
    cautions: Sequence[str] = ()


@dataclass(frozen=True, eq=False)
class Contents:
    """All that takes time to work out. The heading and the choice of sections come later."""

    study: Study
    task: str
    """Its title, if there is one."""
    front: list[Block]
    sections: dict[str, list[Block]]
    filed: Filed | None
    earlier: Earlier | None


def chosen_task(study: Study) -> Task | None:
    return next((task for task in TASKS if task.name == study.state.assessment.task), None)


def contents_of(
    study: Study,
    log: Sequence[LogEntry],
    visit: Visit | None = None,
    filed: Filed | None = None,
    earlier: Earlier | None = None,
) -> Contents:
    """With `earlier`, the change is since that, and not since the patient's last visit."""
    tracks = need_muscles([t for t in study.state.analysed() if t.band_hz[0] < t.band_hz[1]])
    warnings = evidence.signal_warnings(study, tracks)
    task, assessed, visit = chosen_task(study), None, visit or Visit()
    try:
        assessed = assess(study, task, visit) if task else None
    except AnalysisError as error:
        warnings.append(tr("The task could not be measured. {cause}", cause=error))
    checks = [checked_sentence(log, tracks)]
    phases: dict[str, list[tuple[float, float]]] = {}
    notes: list[Block] = []
    if task and assessed:
        found, details = _of_task(assessed)
        if assessed.outcome.timings:  # a row for each muscle, where a list would run to pages
            details = [*walk_details(study, tracks, visit)[1], Note(assessed.result.caption)]
        warnings += _task_warnings(assessed, warnings)
        phases = _phases(study, task)
        checks = trust.state_of_checks(study, task, bool(phases), checks[0])
        notes = [Note(" ".join(assessed.notes))]
    else:
        found, details = general(study, tracks, visit)
    since, progress = _change(study, tracks, assessed, filed, earlier)
    front = [
        *map(Caution, warnings),
        Heading(tr("What was found")),
        *found,
        *map(Note, reference_remarks(study, tracks)),
        Heading(tr("Since the last visit")),
        *since,
        Heading(tr("How it was checked")),
        " ".join(checks + [tr("No fault was found in the signal.")] * (not warnings)),
        *notes,
        Note(" ".join(evidence.reading_notices(study))),
    ]
    sections = {
        "details": details,
        "progress": progress,
        "signal": evidence.signal_section(study, tracks, phases),
        "quality": evidence.quality_section(study, tracks),
        "review": evidence.review_section(log, study, tracks),
        "methods": evidence.methods_section(study, tracks, assessed.method if assessed else ""),
    }
    return Contents(
        study,
        tr(task.title) if task else "",
        filled([*front, _terms(front)]),
        {name: filled(blocks) for name, blocks in sections.items()},
        filed,
        earlier,
    )


def report_of(
    contents: Contents,
    heading: Mapping[str, str],
    sections: Collection[str] = SECTIONS,
    given: Mapping[str, str] | None = None,
) -> Report:
    """The filing goes before the review's `heading`, and what is `given` before both."""
    recording, filed = contents.study.recording, contents.filed
    heading = {**heading, **(filed.heading if filed else {}), **(given or {})}
    if earlier := contents.earlier:
        check_same_patient(heading, earlier.heading, earlier.study.recording.name)
    affected = contents.study.state.assessment.affected
    fields = patient_fields(heading, filed, affected)
    fields += [(tr("Task"), contents.task or tr("none chosen")), (tr("Recording"), recording.name)]
    blocks = [block for name in SECTIONS if name in sections for block in contents.sections[name]]
    return Report(
        tr("Surface EMG report: simulated data")
        if recording.simulated
        else tr("Surface EMG report"),
        heading.get("clinic", ""),
        heading.get("patient") or (filed.code if filed else heading.get("id", "")),
        fields,
        contents.front,
        heading.get("notes", ""),
        heading.get("clinician", ""),
        filled([*blocks, _terms(blocks)]),
        tr("EMG Studio measures; it does not diagnose. It is not a certified medical device.")
        + f"\n{tr('Report made')}: {date.today().isoformat()}",
        " · ".join(filter(None, (contents.task, recording.name))),
    )


def _terms(blocks: Iterable[Block]) -> Note:
    return Note(" ".join(explained(text for block in blocks for text in words_of(block))))


def _of_task(assessed: Assessed) -> tuple[list[Block], list[Block]]:
    result = assessed.result
    found: list[Block] = [Finding(result.summary), result.charts[:1], Table(result.table)]
    details: list[Block] = [result.charts[1:], Table(assessed.details), Note(result.caption)]
    return [*found, *map(Note, _cited_once(assessed.remarks))], [
        Heading(tr(SECTIONS["details"])),
        *details,
    ]


def _cited_once(remarks: Sequence[str]) -> list[str]:
    """Remarks in a row that end in the same source, in brackets, share it."""
    joined = []
    for source, group in groupby(remarks, lambda text: "".join(text.rpartition(" (")[1:])):
        *others, last = group
        is_source = source.startswith(" (") and source.endswith(").")
        starts = [f"{text.removesuffix(source)};" if is_source else text for text in others]
        joined.append(" ".join([*starts, last]))
    return joined


def _task_warnings(assessed: Assessed, said: list[str]) -> list[str]:
    """Those that have not been given already."""
    outcome, result = assessed.outcome, assessed.result
    warning = result.warning
    for text in said:
        warning = warning.replace(text, "").strip()
    own = (*outcome.cautions, warning)
    return [text for text in dict.fromkeys(own) if text and text not in result.summary]


def _phases(study: Study, task: Task) -> dict[str, list[tuple[float, float]]]:
    events = phases_of(study, task)
    spans_s = {
        tr(phase.title): [
            (e.time_s, e.time_s + e.duration_s) for e in events if e.label == phase.name
        ]
        for phase in task.phases
    }
    return {title: spans for title, spans in spans_s.items() if spans}


def _change(
    study: Study,
    tracks: list[Track],
    assessed: Assessed | None,
    filed: Filed | None,
    earlier: Earlier | None,
) -> change.Blocks:
    if earlier:
        return _from_recording(study, tracks, assessed, earlier)
    if filed and assessed:
        return change.from_history(assessed.outcome, filed)
    if filed:
        return [tr("Visits are compared by their task's result, and this recording has none.")], []
    return [tr("No earlier visit was given to compare with.")], []


def _from_recording(
    study: Study, tracks: list[Track], assessed: Assessed | None, earlier: Earlier
) -> change.Blocks:
    other = earlier.study
    cautions = [*map(Caution, earlier.cautions), *visits.earlier_warnings(tracks, other)]
    if assessed and chosen_task(other) is (task := TASKS[assessed.outcome.task]):
        try:
            before = assess(other, task, earlier.visit).outcome
        except AnalysisError as error:
            cautions.append(Caution(f"{tr('Earlier visit')}. {error}"))
        else:
            since, section = change.from_outcome(assessed.outcome, before, other.recording.name)
            return [*cautions, *since], section
    elif assessed:
        text = tr("The earlier recording is of another task, so only its bursts are compared.")
        cautions.append(Caution(text))
    return (
        [*cautions, *visits.two_visits_in_short(study, tracks, other)],
        visits.two_visits(study, tracks, other),
    )
