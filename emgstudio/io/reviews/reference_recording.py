"""Normalisation references measured in another recording, such as an MVC trial."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from emgstudio.core.analysis.normalisation import (
    effort_of,
    is_part_of,
    measure_reference,
    reference_faults,
    without_ruined,
)
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.progress import Progress, no_progress
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.same_patient import check_same_patient, no_such_muscle
from emgstudio.core.review.tracks import Reference, State, Track
from emgstudio.core.signal.recording import Recording
from emgstudio.core.study.pending_detection import complete
from emgstudio.core.study.study import Study
from emgstudio.core.tasks.mvc_trials import hardly_works, in_marked_efforts
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.reviews.opening import Request, open_reviewed


def references_from(
    path: str,
    kind: str,
    tracks: Sequence[Track],
    heading: Mapping[str, str],
    answers: Answers | None = None,
    progress: Progress = no_progress,
    task: Study | None = None,
    tell: Callable[[str], object] = lambda _: None,
    unsaved: State | None = None,
) -> dict[str, Reference]:
    """By track key, for the tracks that the other recording has too.

    Each is cleaned alike there. `heading` and `task` are the report's heading and the study that
    `tracks` are from; an MVC that is only a copy of `task` is refused, as is one that is simulated
    where `task` is not, or the reverse. So is a channel that is ruined there: `tell` is given the
    reason, or it is raised if no other is left. `unsaved` is the other recording's own state, if
    that is the one being corrected.
    """
    opened = open_reviewed(Request(path, default_answers=answers, read_only=True), progress)
    review, name = opened.review, opened.study.recording.name
    if unsaved:
        review.state = _with_corrections(review.state, unsaved)
    check_same_patient(heading, dict(review.state.heading), name)
    if task:
        _check_both_real_or_neither(task.recording, opened.study.recording)
    twins = {
        track.key: twin
        for track in tracks
        if (twin := track.twin_among(review.state.analysed(), alone=len(tracks) == 1))
    }
    if not twins:
        raise no_such_muscle(name)
    found = {}
    for track in (track for track in tracks if track.key in twins):
        twin = twins[track.key]
        if (
            twin.setup.shown_unit == "a.u." and track.setup.unit != "µV"
        ):  # as the user set this one up
            review.set_up([twin.key], unit=track.setup.unit, gain=track.setup.gain)
        if (unit := review.state.track(twin.key).setup.shown_unit) != track.setup.shown_unit:
            raise AnalysisError(
                tr(
                    "{name} is in {found} in {recording}, not in {unit}. Open it and set its unit "
                    "first.",
                    name=twin.setup.name,
                    found=unit,
                    recording=name,
                    unit=track.setup.shown_unit,
                )
            )
        review.configure(
            {twin.key: replace(twin.settings, cleaning=track.settings.portable().cleaning)}
        )
    complete(opened.study.reporting_to(progress), review, assess=False)
    twins = {key: review.state.track(twin.key) for key, twin in twins.items()}
    sound, refusal = without_ruined(opened.now.reporting_to(progress), list(twins.values()))
    copies = 0
    for track in (track for track in tracks if twins.get(track.key) in sound):
        twin = twins[track.key]
        sought = in_marked_efforts(opened.now, twin, kind)
        value = measure_reference(opened.now, twin, sought)
        effort = effort_of(opened.now, twin, sought)
        faults = reference_faults(opened.now, replace(twin, reference=sought))
        if effort and hardly_works(opened.now, twin, value, effort):
            faults = tuple(dict.fromkeys([*faults, "low_snr"]))
        found[track.key] = Reference(kind, value=value, source=name, effort=effort, faults=faults)
        copies += bool(task and effort and is_part_of(task, track, opened.now, twin, effort))
    # Most, not any: an unused input that holds only hum is alike in every recording.
    if 2 * copies > len(found):
        raise AnalysisError(
            tr(
                "{recording} holds the same signal as this task, so it is no separate MVC. Choose "
                "the recording of a maximal effort, or select one as a span of this recording.",
                recording=name,
            )
        )
    if refusal:
        tell(refusal)
    return found


def _with_corrections(state: State, corrected: State) -> State:
    return state.with_tracks(
        *(
            replace(track, bursts=now.bursts, excluded=now.excluded)
            for track in state.tracks
            if (now := corrected.find(track.key)) and now.size == track.size
        )
    )


def _check_both_real_or_neither(task: Recording, trial: Recording) -> None:
    if trial.simulated and not task.simulated:
        text = tr(
            "{name} is simulated, so it is no reference for a real recording.", name=trial.name
        )
        raise AnalysisError(text)
    if task.simulated and not trial.simulated:
        text = tr(
            "{name} is a real recording, so it is no reference for a simulated one.",
            name=trial.name,
        )
        raise AnalysisError(text)
