"""Normalisation references measured in another recording, such as an MVC trial."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from emgstudio.core.analysis.normalisation import measure_reference
from emgstudio.core.completion import complete
from emgstudio.core.errors import AnalysisError
from emgstudio.core.same_patient import check_same_patient, no_such_muscle
from emgstudio.core.text import tr
from emgstudio.core.tracks import Reference, Track
from emgstudio.io.answers import Answers
from emgstudio.io.reader import Progress, no_progress
from emgstudio.io.reviews.opening import Request, open_reviewed


def references_from(
    path: str,
    kind: str,
    tracks: Sequence[Track],
    heading: Mapping[str, str],
    answers: Answers | None = None,
    progress: Progress = no_progress,
) -> dict[str, Reference]:
    """By track key, for the tracks that the other recording has too.

    Each is cleaned alike there. `heading` is that of the review that `tracks` are from.
    """
    opened = open_reviewed(Request(path, default_answers=answers, read_only=True), progress)
    review, name = opened.review, opened.study.recording.name
    check_same_patient(heading, dict(review.state.heading), name)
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
    for key, twin in twins.items():
        value = measure_reference(opened.now, review.state.track(twin.key), Reference(kind))
        found[key] = Reference(kind, value=value, source=name)
    return found
