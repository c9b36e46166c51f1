"""The MVC of each muscle of a live source: from a patient's visit, or from a single trial."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

import numpy as np

from emgstudio.core.foundation.progress import Progress, no_progress
from emgstudio.core.review.tracks import Reference, Setup, State, Track
from emgstudio.core.signal.recording import Channel, Recording
from emgstudio.core.study.study import Study
from emgstudio.io.patients.clinic import Clinic
from emgstudio.io.patients.filing import Filing, filed_state
from emgstudio.io.reviews.opening import Request, open_reviewed
from emgstudio.io.reviews.reference_recording import references_from


def unrecorded(setups: Sequence[Setup], rate_hz: float, simulated: bool) -> Study:
    """Nothing has been recorded yet, so the channels stand in for it without their samples."""
    nothing = np.full(round(rate_hz), np.nan)
    channels = tuple(Channel(one.name, "emg", rate_hz, one.unit, nothing) for one in setups)
    tracks = (
        replace(Track.of(channel), setup=replace(setup, kind="emg"))
        for channel, setup in zip(channels, setups, strict=True)
    )
    return Study(Recording(channels, simulated=simulated), State(tuple(tracks)))


def visit_mvc(
    clinic: Clinic, patient_id: str, day: date, study: Study, progress: Progress = no_progress
) -> dict[str, Reference]:
    """By the channels' names: what filing the recording will give them."""
    visit = next((one for one in reversed(clinic.visits(patient_id)) if one.day == day), None)
    if visit is None:
        return {}
    for trial in visit.mvc:
        filing = Filing(clinic, clinic.patient(patient_id), visit, trial)
        opened = open_reviewed(Request(str(filing.path), read_only=True), progress)
        # This trial stands in for the recording, so only the others are checked against `study`.
        if opened.study.recording.simulated == study.recording.simulated:
            tracks = filed_state(filing, opened, study, progress)[0].tracks
            return {track.key: track.reference for track in tracks if track.reference}
    return {}


def trial_mvc(path: str, study: Study, progress: Progress = no_progress) -> dict[str, Reference]:
    """As `visit_mvc`, for a recording with no patient."""
    tracks = study.state.analysed()
    return references_from(path, "mvc", tracks, {}, progress=progress, task=study)
