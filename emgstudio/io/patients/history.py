"""What each of a patient's recordings found, visit by visit."""

import contextlib
import hashlib
import json
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from emgstudio.core.foundation.errors import Cancelled, EmgStudioError, ReadError, WriteError
from emgstudio.core.foundation.progress import Progress, no_progress
from emgstudio.core.foundation.text import decimal_mark, tr
from emgstudio.core.study.pending_detection import complete
from emgstudio.core.tasks.assessing import assess
from emgstudio.core.tasks.outcome import Dated, Measure, Outcome, Timing
from emgstudio.core.tasks.task import TASKS
from emgstudio.io.patients.clinic import Clinic
from emgstudio.io.patients.filing import Filing, apply_filing
from emgstudio.io.patients.recording_tasks import review_of
from emgstudio.io.patients.records import THIS_VISIT
from emgstudio.io.patients.steps import step_of
from emgstudio.io.reviews import places
from emgstudio.io.reviews.format import Encoder
from emgstudio.io.reviews.opening import Request, open_reviewed
from emgstudio.io.reviews.other_walks import visit_of
from emgstudio.io.storage.atomic import write_bytes
from emgstudio.io.storage.clinic_timing import usual_timing
from emgstudio.version import __version__

OUTCOME = ".outcome.json"
"""The cache, beside the recording so that it goes when that does."""
_FORMAT, VERSION = "emgstudio-outcome", 1
Found = tuple[Outcome, list[str]]
"""With what must be said of it."""


def history(
    clinic: Clinic, patient_id: str, progress: Progress = no_progress
) -> tuple[list[Dated], list[str]]:
    """Of each recording that has a task, oldest first, and a sentence for each problem."""
    patient = clinic.patient(patient_id)
    filings = [
        Filing(clinic, patient, visit, filed)
        for visit in clinic.visits(patient_id)
        for filed in visit.recordings
    ]
    dated, problems = [], [one.problem for one in clinic.damaged(patient_id)]
    for done, filing in enumerate(filings):
        told = step_of(progress, done, len(filings))
        told(0.0)
        day, name, said = filing.visit.day, filing.filed.title, []
        try:
            if found := _found(filing, told):
                dated.append(Dated(day, found[0], filing.visit.id, name))
                said = found[1]
        except EmgStudioError as error:
            said = [str(error)]
        except Cancelled:
            raise
        except Exception as error:  # one recording must not cost the user all the others
            said = [tr("An unexpected fault stopped it ({detail}).", detail=type(error).__name__)]
        problems += [f"{day.isoformat()}, {name}: {text}" for text in said]
    return dated, problems


def _found(filing: Filing, progress: Progress) -> Found | None:
    review = review_of(filing.path, filing.filed.sha256)
    if review.notices and not review.saved:
        raise ReadError(" ".join(review.notices))
    # One with no review is read all the same: it may have no task for want of an answer.
    if review.saved and not review.saved.state.assessment.task:
        return None
    key, path = _key(filing), filing.path.with_name(OUTCOME)
    with contextlib.suppress(OSError, ValueError, TypeError, KeyError, RecursionError):
        return _decoded(path.read_bytes(), key)
    found, used = _assessed(filing, progress)
    if used and _key(used) == key:  # or it was corrected meanwhile
        with contextlib.suppress(WriteError):
            write_bytes(path, _encoded(found, key))
    return found


def _assessed(filing: Filing, progress: Progress) -> tuple[Found | None, Filing | None]:
    opened = open_reviewed(Request(str(filing.path)), lambda share: progress(0.3 * share))
    if not (task := opened.review.state.assessment.task):
        return None, filing
    if opened.study.recording.assumptions:
        raise ReadError(tr("Open it, and confirm how it is read."))
    used = apply_filing(opened, lambda share: progress(0.3 + 0.3 * share))
    if opened.parts[0].sha256 != filing.filed.sha256:
        opened.notices.append(tr("Its file has changed since it was filed."))
    study = opened.study.reporting_to(lambda _: progress(0.7))
    complete(study, opened.review)
    study = study.at(opened.review.state)
    outcome = assess(study, TASKS[task], visit_of(opened, study)).outcome
    return (outcome, opened.notices), used


def _key(filing: Filing) -> str:
    """Of everything that an outcome depends on."""
    try:
        timing = repr(usual_timing())
    except ReadError:
        timing = ""
    language = tr(THIS_VISIT), decimal_mark()
    marks: list[object] = [VERSION, __version__, language, timing, filing.patient.affected]
    marks.append([trial.id for trial in filing.visit.mvc])
    waiting = [(filing.path_of(one), one.sha256) for one in (filing.filed, *filing.visit.mvc)]
    for number, (path, sha256) in enumerate(waiting):
        paths = [path]
        try:
            review = review_of(path, sha256)
        except ReadError as error:
            marks.append(str(error))
            continue
        marks.append(review.notices)
        if saved := review.saved:
            paths += [Path(part.path) for part in saved.parts if Path(part.path).is_absolute()]
            # Without the paths, which differ between computers.
            parts = tuple(replace(part, path="") for part in saved.parts)
            marks.append(hashlib.sha256(Encoder().encode(replace(saved, parts=parts))).hexdigest())
            if number == 0:
                folder = Path.home() if filing.filed.simulation else path.parent
                waiting += [(folder / name, mark) for name, mark in saved.state.gait.walks]
        marks += [
            _samples_in(folder) for folder in dict.fromkeys(p.resolve().parent for p in paths)
        ]
    return hashlib.sha256(ascii(marks).encode()).hexdigest()


def _samples_in(folder: Path) -> list[tuple[str, int, int]]:
    """The size and time of each file that may be a recording or its companion."""
    paths = (p for p in folder.glob("[!.]*") if not p.name.endswith(places.SUFFIX) and p.is_file())
    return sorted((path.name, path.stat().st_size, path.stat().st_mtime_ns) for path in paths)


def _encoded(found: Found | None, key: str) -> bytes:
    body = found and [asdict(found[0]), found[1]]
    top = {"format": _FORMAT, "version": VERSION, "check": _check(key, body), "found": body}
    return json.dumps(top, default=_plain_number).encode()


def _plain_number(value: Any) -> Any:
    return value.item()


def _check(key: str, body: object) -> str:
    """It covers the numbers too, so that a damaged cache is not believed."""
    return hashlib.sha256((key + json.dumps(body, default=_plain_number)).encode()).hexdigest()


def _decoded(data: bytes, key: str) -> Found | None:
    top = json.loads(data)
    if top["check"] != _check(key, top["found"]):
        raise ValueError(key)
    if top["found"] is None:
        return None
    fields, said = top["found"]
    parts = {
        "measures": tuple(Measure(**_frozen(one)) for one in fields["measures"]),
        "timings": tuple(Timing(**_frozen(one)) for one in fields["timings"]),
    }
    return Outcome(**_frozen(fields) | parts), said


def _frozen(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _frozen(inner) for key, inner in value.items()}
    return tuple(map(_frozen, value)) if isinstance(value, list) else value
