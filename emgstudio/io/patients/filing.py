"""Whose a recording is, and what its patient and its visit give it."""

import os
from dataclasses import dataclass, replace
from pathlib import Path

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.progress import Progress, no_progress
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.review.same_patient import no_such_muscle
from emgstudio.core.review.tracks import MVC_KINDS, Reference, State, Track
from emgstudio.core.study.study import Study
from emgstudio.io.patients import record_files as files
from emgstudio.io.patients.clinic import Clinic
from emgstudio.io.patients.records import Filed, Patient, Visit
from emgstudio.io.patients.steps import step_of
from emgstudio.io.reviews.opening import Opened
from emgstudio.io.reviews.reference_recording import references_from

THIS_VISIT = phrase("this visit")
"""The source of a visit's references. A file's name could hold the patient's."""


@dataclass(frozen=True)
class Filing:
    clinic: Clinic
    patient: Patient
    visit: Visit
    filed: Filed

    @property
    def path(self) -> Path:
        return self.path_of(self.filed)

    def path_of(self, filed: Filed) -> Path:
        """Of a recording of the same visit."""
        return self.clinic.path_of(self.patient.id, self.visit.id, filed)


def filing_of(path: str | os.PathLike[str]) -> Filing | None:
    """Of a filed recording or a review beside it. None too if its records cannot be read."""
    try:
        return _filing_of(Path(path))
    except EmgStudioError:
        return None


def _filing_of(path: Path) -> Filing | None:
    folders = path.resolve().parents[:4]
    if len(folders) < 4 or not all(map(files.is_id, (f.name for f in folders), "rvp")):
        return None
    clinic = Clinic(folders[3])
    clinic.check()
    patient = clinic.patient(folders[2].name)
    visit = clinic.visit(patient.id, folders[1].name)
    filed = next((one for one in visit.recordings if one.id == folders[0].name), None)
    return Filing(clinic, patient, visit, filed) if filed else None


def apply_filing(opened: Opened, progress: Progress = no_progress) -> Filing | None:
    """Give a filed recording its patient's affected side and its visit's MVC references.

    It is no edit: nothing is logged or saved. What cannot be given joins `opened.notices`.
    """
    try:
        filing = _filing_of(
            opened.store.path if opened.is_simulation else Path(opened.parts[0].path)
        )
    except EmgStudioError as error:
        # What the review kept of the visit's references can no longer be checked.
        opened.review.state = _with_references(opened.review.state, {})
        opened.notices.append(str(error))
        return None
    if filing:
        opened.review.state, notices = filed_state(filing, opened, opened.now, progress)
        opened.notices += [text for text in notices if text not in opened.notices]
    return filing


def filed_state(
    filing: Filing, opened: Opened, study: Study, progress: Progress = no_progress
) -> tuple[State, list[str]]:
    """The state of `study` as `apply_filing` would leave it, and the notices."""
    state, notices = study.state, _outside(filing, opened)
    if state.assessment.affected not in ("", filing.patient.affected):
        notices.append(tr("The affected side is now the one in the patient's record."))
    state = replace(state, assessment=replace(state.assessment, affected=filing.patient.affected))
    tracks = [track for track in state.analysed() if _takes_mvc(track)]
    # Twice, since a lone channel would take any other lone channel for its own muscle.
    asked = tracks * 2 if len(tracks) == 1 else tracks
    answers = replace(opened.parts[0].answers, kinds={}, time_column=None)
    best: dict[str, Reference] = {}
    problems: list[str] = []
    for done, trial in enumerate(filing.visit.mvc if tracks else ()):
        told = step_of(progress, done, len(filing.visit.mvc))
        try:
            path, task = str(filing.path_of(trial)), None if trial == filing.filed else study
            found = references_from(path, "mvc", asked, {}, answers, told, task, problems.append)
        except EmgStudioError as error:
            # A trial of other muscles is no problem, if each of these has its own.
            if not _is_of_other_muscles(error):
                problems.append(str(error))
            continue
        for key, reference in found.items():
            if key not in best or (reference.value or 0) > (best[key].value or 0):
                best[key] = replace(reference, source=THIS_VISIT)
    if filing.visit.mvc and (lacking := [t.setup.title for t in tracks if t.key not in best]):
        text = tr(
            "This visit's MVC trials give no reference for {names}.", names=", ".join(lacking)
        )
        problems.append(text)
    return _with_references(state, best), notices + problems


def _is_of_other_muscles(error: EmgStudioError) -> bool:
    before, after = str(no_such_muscle("\0")).split("\0")
    return str(error).startswith(before) and str(error).endswith(after)


def _takes_mvc(track: Track) -> bool:
    """A reference of another kind, such as a typed one, is the user's choice and stands."""
    return track.reference is None or track.reference.kind in MVC_KINDS


def _with_references(state: State, references: dict[str, Reference]) -> State:
    tracks = (
        replace(track, reference=references.get(track.key))
        for track in state.tracks
        if track.key in references or (track.reference and track.reference.source == THIS_VISIT)
    )
    return state.with_tracks(*tracks)


def _outside(filing: Filing, opened: Opened) -> list[str]:
    """What was joined or pooled after filing may lie anywhere."""
    folder = filing.clinic.folder_of(filing.patient.id).resolve()
    used = [Path(part.path) for part in opened.parts[1:] if Path(part.path).is_absolute()]
    used += [filing.path.parent / name for name, _ in opened.review.state.gait.walks]
    return [
        tr("{name} is outside the patient's folder, so a backup of that lacks it.", name=path.name)
        for path in used
        if not path.resolve().is_relative_to(folder)
    ]
