"""A report's contents, from a recording and from the files around it. It touches no widget."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from emgstudio.core.foundation.errors import AnalysisError, EmgStudioError
from emgstudio.core.foundation.progress import Progress, no_progress
from emgstudio.core.foundation.text import tr
from emgstudio.core.report.contents import Contents, Earlier, chosen_task, contents_of
from emgstudio.core.report.heading import Filed
from emgstudio.core.review.review import LogEntry
from emgstudio.core.study.pending_detection import complete
from emgstudio.core.study.study import Study
from emgstudio.core.tasks.assessing import with_task
from emgstudio.io.patients.filing import Filing, apply_filing, filing_of
from emgstudio.io.patients.history import history
from emgstudio.io.reviews.fitting import holds_same_samples
from emgstudio.io.reviews.opening import Opened, Request, open_reviewed
from emgstudio.io.reviews.other_walks import visit_of


def filing_for(opened: Opened) -> Filing | None:
    return filing_of(opened.store.path if opened.is_simulation else opened.parts[0].path)


def gather(
    opened: Opened,
    study: Study,
    log: Sequence[LogEntry],
    other: Opened | None = None,
    progress: Progress = no_progress,
) -> Contents:
    """`other` is an earlier recording to compare with, with its bursts detected."""
    filed = earlier = None
    if filing := filing_for(opened):
        assessment = replace(study.state.assessment, affected=filing.patient.affected)
        study = study.at(replace(study.state, assessment=assessment))
        filed = _filed(filing)
        if chosen_task(study) and not other:
            filed = _with_history(filed, filing, progress)
    if other:
        earlier = _earlier(opened, other, filing)
    return contents_of(study, log, visit_of(opened, study), filed, earlier)


def assess_alike(other: Opened, study: Study) -> None:
    """An earlier recording that has no task of its own is measured as this one is."""
    state, now = other.review.state, study.state.assessment
    if chosen_task(study) and not state.assessment.task:
        state = with_task(state, now.task, keep_detection=other.is_reviewed)
        origin = study.state.find(now.timed_from)
        twin = origin.twin_among(state.analysed(), alone=False) if origin else None
        alike = replace(
            state.assessment,
            affected=state.assessment.affected or now.affected,
            timed_from=twin.key if twin else "",
            device_delay_ms=now.device_delay_ms,
        )
        other.review.state = replace(state, assessment=alike)


def open_earlier(path: Path, opened: Opened, study: Study, progress: Progress) -> Opened:
    answers = replace(opened.parts[0].answers, kinds={})
    other = open_reviewed(Request(str(path), default_answers=answers, read_only=True), progress)
    apply_filing(other, progress)
    assess_alike(other, study)
    complete(other.study.reporting_to(progress), other.review)
    return other


def reread(opened: Opened, study: Study, progress: Progress) -> Study:
    """What the reader had to say is in the language of the moment when the file was read."""
    if not study.recording.notices or opened.is_simulation:
        return study
    first = opened.parts[0]
    request = Request(first.path, first.answers, added=opened.parts[1:], read_only=True, fresh=True)
    try:
        again = open_reviewed(request, progress).study.recording
    except EmgStudioError:
        return study
    if len(again.notices) != len(study.recording.notices):
        return study  # a notice in the wrong language is better than none
    now = dict(zip(study.recording.notices, again.notices, strict=True))
    assumptions = tuple(now.get(text, text) for text in study.recording.assumptions)
    recording = replace(study.recording, notices=again.notices, assumptions=assumptions)
    return replace(study, recording=recording)


def _filed(filing: Filing) -> Filed:
    patient, visit = filing.patient, filing.visit
    return Filed(patient.code, patient.name, patient.birth_year, visit.day, visit.id)


def _with_history(filed: Filed, filing: Filing, progress: Progress) -> Filed:
    """Of earlier days only: nothing tells which of two visits on one day came first."""
    dated, problems = history(filing.clinic, filing.patient.id, progress)
    days = (visit.day for visit in filing.clinic.visits(filing.patient.id))
    later = tuple(day.isoformat() for day in days if day >= filed.day)
    return replace(
        filed,
        earlier=[one for one in dated if one.day < filed.day],
        problems=[text for text in problems if not text.startswith(later)],
    )


def _earlier(opened: Opened, other: Opened, filing: Filing | None) -> Earlier:
    study, heading = other.now, dict(other.review.state.heading)
    name, cautions = study.recording.name, []
    if holds_same_samples(opened.signatures, study.recording.channels):
        cautions.append(tr("{name} is this same recording.", name=name))
    if its := filing_for(other):
        heading |= _filed(its).heading
        if filing and its.patient.id != filing.patient.id:
            raise AnalysisError(tr("{name} is filed under another patient.", name=name))
        if filing and its.visit.day > filing.visit.day:
            cautions.append(tr("{name} is of a later visit, not an earlier one.", name=name))
    return Earlier(study, heading, visit_of(other, study), cautions)
