"""The MVC that a patient's visit has for each muscle of a live source."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

import numpy as np

from emgstudio.core.foundation.progress import Progress, no_progress
from emgstudio.core.review.tracks import Setup, State, Track
from emgstudio.core.signal.recording import Channel, Recording
from emgstudio.core.study.study import Study
from emgstudio.io.patients.clinic import Clinic
from emgstudio.io.patients.filing import Filing, filed_state
from emgstudio.io.reviews.opening import Request, open_reviewed


def visit_mvc(
    clinic: Clinic,
    patient_id: str,
    day: date,
    setups: Sequence[Setup],
    rate_hz: float,
    progress: Progress = no_progress,
) -> dict[str, float]:
    """By the channels' names: what filing the recording will give them, unless that is spoilt."""
    visit = next((one for one in reversed(clinic.visits(patient_id)) if one.day == day), None)
    if not (visit and visit.mvc):
        return {}
    filing = Filing(clinic, clinic.patient(patient_id), visit, visit.mvc[0])
    opened = open_reviewed(Request(str(filing.path), read_only=True), progress)
    # Nothing has been recorded yet, so the channels stand in for it without their samples.
    nothing = np.full(round(rate_hz), np.nan)
    channels = tuple(Channel(one.name, "emg", rate_hz, one.unit, nothing) for one in setups)
    tracks = (
        replace(Track.of(channel), setup=replace(setup, kind="emg"))
        for channel, setup in zip(channels, setups, strict=True)
    )
    study = Study(Recording(channels, (), ""), State(tuple(tracks)))
    return {
        track.key: reference.value
        for track in filed_state(filing, opened, study, progress)[0].tracks
        if (reference := track.reference) and reference.value and not reference.faults
    }
