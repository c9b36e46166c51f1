"""The reports of all of a visit's recordings, for one PDF. It touches no widget."""

from collections.abc import Collection
from dataclasses import replace

from emgstudio.core.foundation.errors import AnalysisError, EmgStudioError
from emgstudio.core.foundation.progress import Progress
from emgstudio.core.foundation.text import tr
from emgstudio.core.report.blocks import Caution, Report
from emgstudio.core.report.contents import SECTIONS, report_of
from emgstudio.core.study.pending_detection import complete
from emgstudio.gui.document.reviewer import named_log
from emgstudio.gui.kit import preferences
from emgstudio.gui.report.gathering import gather
from emgstudio.io.patients.clinic import Clinic
from emgstudio.io.patients.filing import apply_filing
from emgstudio.io.patients.recording_tasks import task_of
from emgstudio.io.patients.steps import step_of
from emgstudio.io.reviews.opening import Request, open_reviewed


def visit_reports(
    clinic: Clinic, patient_id: str, visit_id: str, progress: Progress
) -> tuple[list[Report], list[str]]:
    """With the sections last chosen, and a sentence for each recording that is left out.

    MVC trials with no task of their own are no findings, unless the visit has nothing else.
    """
    visit = clinic.visit(patient_id, visit_id)
    paths = {filed: clinic.path_of(patient_id, visit_id, filed) for filed in visit.recordings}
    wanted = [f for f in paths if f not in visit.mvc or task_of(paths[f])] or list(paths)
    sections = [name for name in SECTIONS if preferences.flag(f"report_{name}", True)]
    reports, left_out = [], []
    for done, filed in enumerate(wanted):
        try:
            reports.append(
                _report(str(paths[filed]), sections, step_of(progress, done, len(wanted)))
            )
        except EmgStudioError as error:
            left_out.append(tr("{name} is left out. {cause}", name=filed.title, cause=error))
    if not reports:
        raise AnalysisError(" ".join(left_out) or tr("That visit has no recordings."))
    # Whoever reads the PDF must not take it for the whole visit.
    reports[0] = replace(reports[0], front=[*map(Caution, left_out), *reports[0].front])
    return reports, left_out


def _report(path: str, sections: Collection[str], progress: Progress) -> Report:
    opened = open_reviewed(Request(path), lambda share: progress(0.3 * share))
    apply_filing(opened, lambda _: progress(0.4))
    study = opened.study.reporting_to(lambda _: progress(0.6))
    complete(study, opened.review)
    study, log = study.at(opened.review.state), named_log(opened.review.log)
    contents = gather(opened, study, log, progress=lambda _: progress(0.8))
    heading = {"clinician": preferences.get("clinician")} | dict(study.state.heading)
    return report_of(contents, heading, sections)
