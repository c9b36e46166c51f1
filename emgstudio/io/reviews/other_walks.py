"""The other walks of a visit, whose strides are pooled with a recording's own."""

import os
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from emgstudio.core.analysis.gait_timing import Visit
from emgstudio.core.foundation.errors import AnalysisError, ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.core.gait.steps import strides_in
from emgstudio.core.review.same_patient import check_same_patient
from emgstudio.core.review.tracks import State
from emgstudio.core.study.pending_detection import complete
from emgstudio.core.study.study import Study
from emgstudio.io.reviews.fitting import holds_same_samples
from emgstudio.io.reviews.opening import Opened, Request, open_reviewed
from emgstudio.io.storage.clinic_timing import usual_timing


def with_walks(opened: Opened, study: Study, paths: Iterable[Path]) -> State:
    """Each is opened first, so that one that cannot be pooled is refused now."""
    walks = dict(study.state.gait.walks)
    for path in paths:
        sha256, _ = _walk(opened, study, path.absolute())
        if sha256 not in walks.values():
            walks[_relative(path.absolute(), _folder(opened))] = sha256
    return replace(study.state, gait=replace(study.state.gait, walks=tuple(walks.items())))


def visit_of(opened: Opened, study: Study) -> Visit:
    """With the walks that the review names, and the clinic's usual timing."""
    if not (strides_in(study) or study.state.gait.onsets_of):
        return Visit()  # it is no walk, and a damaged table must not stop its report
    walks = []
    for name, sha256 in () if study.state.gait.onsets_of else study.state.gait.walks:
        path = _folder(opened) / name
        found, walk = _walk(opened, study, path) if path.exists() else ("", None)
        if walk is None or found != sha256:
            text = tr(
                "The pooled walk {name} is gone, or is now another recording. Put it back, or "
                "choose “This walk alone” in the Gait pane.",
                name=path.name,
            )
            raise ReadError(text)
        walks.append(walk)
    return Visit(usual_timing(), walks)


def _folder(opened: Opened) -> Path:
    return Path.home() if opened.is_simulation else Path(opened.parts[0].path).parent


def _relative(path: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:  # on another drive
        return str(path)


def _walk(opened: Opened, study: Study, path: Path) -> tuple[str, Study]:
    def load() -> tuple[str, Study]:
        answers = replace(opened.parts[0].answers, kinds={}, time_column=None)
        other = open_reviewed(Request(str(path), default_answers=answers), lambda _: study.check())
        if not other.store.exists:
            _set_up_alike(other, study)
        complete(replace(other.study, check=study.check), other.review)
        return other.parts[0].sha256, other.now

    setups = tuple((t.key, t.setup, t.settings) for t in study.state.tracks)
    key = "walk", os.path.normpath(path), setups
    sha256, walk = study.results.get(key, load, lambda made: _bytes(made[1]))
    name = walk.recording.name
    check_same_patient(dict(study.state.heading), dict(walk.state.heading), name)
    if holds_same_samples(opened.signatures, walk.recording.channels):
        raise AnalysisError(tr("{name} is this same walk.", name=name))
    if not strides_in(walk):
        raise AnalysisError(tr("{name} has no foot contacts. Open it and mark them.", name=name))
    if not any(t.twin_among(walk.state.analysed(), False) for t in study.state.analysed()):
        raise AnalysisError(tr("{name} has none of these muscles.", name=name))
    return sha256, walk


def _bytes(walk: Study) -> int:
    return 16 * sum(track.size for track in walk.state.tracks)


def _set_up_alike(other: Opened, study: Study) -> None:
    """A walk of the same visit that nobody has reviewed has the same electrodes on its inputs."""
    state = other.review.state
    tracks = (
        replace(track, setup=own.setup, settings=own.settings.portable())
        for track in state.tracks
        if (own := study.state.find(track.key)) and not own.is_lane
    )
    other.review.state = state.with_tracks(*tracks)
