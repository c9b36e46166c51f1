"""`agree`: how far two reviews agree."""

from pathlib import Path

from emgstudio.api.analysis import ANALYSES, Analysis
from emgstudio.api.options import Option
from emgstudio.api.work import Table, Work
from emgstudio.core.analysis.agreement import agreement
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.results.agreement import agreement_result
from emgstudio.core.study.pending_detection import complete
from emgstudio.io.reviews.finding import is_review, load
from emgstudio.io.reviews.format import Saved
from emgstudio.io.reviews.opening import Opened, Request, open_reviewed
from emgstudio.io.reviews.raters import rater_name

OPTIONS = (
    Option("other", "another review of the same recording", "B", required=True, role="input"),
)


def _saved(work: Work, subject: str | Opened | None) -> Saved:
    if isinstance(subject, Opened):
        return subject.saved()
    assert subject is not None
    saved = load(Path(subject).resolve()).saved if is_review(Path(subject)) else None
    if saved:
        work.check_outputs(Path(part.path) for part in saved.parts)
    if saved and not any(track.pending for track in saved.state.reviewed()):
        return saved
    opened = open_reviewed(Request(subject))
    if not opened.store.exists:
        raise SettingsError(f"{subject} has no review yet.")
    complete(opened.study, opened.review, assess=False)
    return opened.saved()


def _run(work: Work) -> Table:
    first, second = (_saved(work, subject) for subject in (work.subject, work.values.other))
    if first.parts[0].sha256 != second.parts[0].sha256:
        raise SettingsError("The two reviews are of different recordings.")
    found = agreement(first.state, second.state)
    return work.table(agreement_result(found, rater_name(first), rater_name(second)))


SUMMARY = "Print how far two reviews of one recording agree."
ANALYSES.add(Analysis("agree", 80, SUMMARY, OPTIONS, _run, "two reviews"))
