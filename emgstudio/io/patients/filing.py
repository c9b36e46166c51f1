"""Whose a recording is, and what its patient and its visit give it."""

import contextlib
import os
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from emgstudio.core.foundation.errors import AnalysisError, EmgStudioError, ReadError
from emgstudio.core.foundation.progress import Progress, no_progress
from emgstudio.core.foundation.text import tr
from emgstudio.core.muscles.sameness import muscle_key
from emgstudio.core.review.tracks import MVC_KINDS, Reference, State, Track
from emgstudio.core.signal.exercise_events import runs_in
from emgstudio.core.study.study import Study
from emgstudio.io.patients import record_files as files
from emgstudio.io.patients.chosen import chosen_clinic
from emgstudio.io.patients.clinic import Clinic
from emgstudio.io.patients.copying import content_of
from emgstudio.io.patients.records import THIS_VISIT, Filed, Patient, Visit
from emgstudio.io.patients.steps import step_of
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.reviews.opening import Opened, Request, open_reviewed
from emgstudio.io.reviews.reference_recording import references_from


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
    if not (folders := files.filed_folders(path.resolve())):
        return None
    clinic = Clinic(folders[3])
    clinic.check()
    patient = clinic.patient(folders[2].name)
    visit = clinic.visit(patient.id, folders[1].name)
    filed = next((one for one in visit.recordings if one.id == folders[0].name), None)
    return Filing(clinic, patient, visit, filed) if filed else None


def filed_copies(opened: Opened) -> list[Filing]:
    """Of a lone file, in the chosen folder, the latest first. None while that cannot be read."""
    path, found = Path(opened.parts[0].path), []
    with contextlib.suppress(EmgStudioError, OSError):
        if not opened.is_simulation and (clinic := chosen_clinic()):
            content = content_of(path, opened.parts[0].sha256, opened.preview.companions)
            found = [
                Filing(clinic, clinic.patient(key), visit, filed)
                for key in clinic.holders_of(content)
                for visit in clinic.visits(key)
                for filed in visit.recordings
                if filed.content == content
            ]
    return sorted(found, key=lambda filing: filing.visit.day, reverse=True)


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
    if not (tracks and filing.visit.mvc):
        return _with_references(state, {}), notices
    answers = replace(opened.parts[0].answers, kinds={}, time_column=None)
    try:
        best = _references(filing, study, tracks, answers, progress, notices.append)
        if best is None:
            return _with_references(state, {}), notices
    except ReadError as error:  # the strongest effort may be in the very trial that is missing
        best = {}
        notices.append(str(error))
    if state.assessment.task == "biofeedback":  # an exercise needs none for its other muscles
        places = {place for run in runs_in(study.events)[-1:] for place, _ in run.muscles}
        used = {one.name for n, one in enumerate(study.recording.channels) if n in places}
        tracks = [track for track in tracks if track.key in used]
    if lacking := ", ".join(track.setup.title for track in tracks if track.key not in best):
        notices.append(tr("This visit's MVC trials give no reference for {names}.", names=lacking))
    return _with_references(state, best), notices


def _references(
    filing: Filing,
    study: Study,
    tracks: list[Track],
    answers: Answers,
    progress: Progress,
    tell: Callable[[str], object],
) -> dict[str, Reference] | None:
    """For each muscle, its strongest half second in any of the trials. None for a lone demo."""
    paths = [str(filing.path_of(trial)) for trial in filing.visit.mvc]
    requests = (Request(path, default_answers=answers, read_only=True) for path in paths)
    studies = [open_reviewed(request, lambda _: progress(0.0)).now for request in requests]
    if study.recording.simulated and not any(one.recording.simulated for one in studies):
        return None
    trials = [one.state.analysed() for one in studies]
    twins = [_twins(track, study.state.analysed(), trials) for track in tracks]
    best: dict[str, Reference] = {}
    for number, path in enumerate(paths):
        # Under its twin's name, so that it is that very channel that is measured.
        asked = [
            replace(track, setup=replace(track.setup, name=its[number].setup.name))
            for track, its in zip(tracks, twins, strict=True)
            if number in its
        ]
        if not asked:
            continue
        task = None if path == str(filing.path) else study
        told = step_of(progress, number, len(paths))
        is_open = not task and study.recording.name == studies[number].recording.name
        unsaved = study.state if is_open else None
        try:
            found = references_from(path, "mvc", asked, {}, answers, told, task, tell, unsaved)
        except AnalysisError as error:
            tell(str(error))
            continue
        for key, reference in found.items():
            if key not in best or (reference.value or 0) > (best[key].value or 0):
                best[key] = replace(reference, source=THIS_VISIT)
    return best


def _twins(track: Track, muscles: list[Track], trials: list[list[Track]]) -> dict[int, Track]:
    """Its channel in each trial that has it, by the trial's number.

    One input can serve several muscles in turn, so an input's name counts only if no trial names
    the muscle and side, the trials agree on what that input was, and it was none of `muscles`.
    """

    def place(one: Track) -> tuple[str, str]:
        return muscle_key(one.setup.muscle), one.setup.side

    def among(listed: Iterable[list[Track]]) -> dict[int, Track]:
        found = enumerate(track.twin_among(others, alone=False) for others in listed)
        return {number: twin for number, twin in found if twin}

    named = (
        [t for t in others if t.setup.muscle and place(t) == place(track)] for others in trials
    )
    if twins := among(named):
        return twins
    twins = among(trials)
    found = {place(twin) for twin in twins.values()}
    taken = {place(other) for other in muscles if other.setup.muscle}
    return twins if len(found) == 1 and not found & taken else {}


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
