"""Real walks, against the events that their laboratories marked."""

import warnings
from dataclasses import replace

import numpy as np
import pytest
from support import SHARED, needs_shared, real

import emgstudio
from emgstudio.core.gait.evidence import apart_s, times_of
from emgstudio.core.gait.footfalls import available_sources, found_footfalls
from emgstudio.core.gait.strides import strides_of
from emgstudio.core.review.tracks import State
from emgstudio.core.study.study import Study

pytestmark = needs_shared
MARKED = [SHARED / "gait" / "walk-events.c3d", real("c3d/qualisys-gait-events.c3d")]
UNMARKED = real("c3d/gait-16-muscles.c3d")


def study_of(path, change=lambda motion: motion):
    with warnings.catch_warnings(action="ignore"):
        recording = emgstudio.read(path)
    recording = replace(recording, motion=change(recording.motion))
    return Study(recording, State.of(recording))


def worst_ms(footfalls, others):
    """For contacts and for toe-offs."""
    return [
        max(1000 * apart_s(f.time_s, times_of(others, f.side, k)) for f in footfalls if f.kind == k)
        for k in ("contact", "toe_off")
    ]


def on_a_belt(motion):
    """As cameras that kept pace with the walker would have seen it."""
    heels = motion.markers["left", "heel"] + motion.markers["right", "heel"]
    frames = np.arange(len(heels))
    seen = np.isfinite(heels[:, 0])
    pace = np.polyfit(frames[seen], heels[seen] / 2, 1)[0]
    markers = {key: place - np.outer(frames, pace) for key, place in motion.markers.items()}
    return replace(motion, markers=markers, plates=())


def without_heels(motion):
    return replace(motion, markers={k: m for k, m in motion.markers.items() if k[1] != "heel"})


@pytest.mark.parametrize(("path", "contacts"), [(MARKED[0], 8), (MARKED[1], 4)])
def test_the_laboratorys_events_stand_alone(path, contacts):
    study = study_of(path)
    found = found_footfalls(study)
    strides = strides_of(study, found.footfalls)
    assert [(s.source, s.fault) for s in strides] == [("events", "")] * contacts
    assert all(s.toe_off_s for s in strides if s.next_contact_s) and not found.notes
    assert available_sources(study) == ["events", "plates", "markers"]
    plates = found_footfalls(study, "plates").footfalls
    assert len(plates) == 4 and max(worst_ms(plates, found.footfalls)) <= 25


@pytest.mark.parametrize("change", [lambda motion: motion, on_a_belt, without_heels])
@pytest.mark.parametrize("path", [*MARKED, UNMARKED], ids=lambda path: path.stem)
def test_markers(path, change):
    truth = found_footfalls(study_of(path), "events" if path in MARKED else "plates").footfalls
    study = study_of(path, change)
    inner = [f for f in truth if 0.15 < f.time_s < study.recording.duration_s - 0.15]
    found = found_footfalls(study, "markers").footfalls
    contact_ms, off_ms = worst_ms(inner, found)
    assert contact_ms <= 40 and off_ms <= 50
    assert not any(stride.fault for stride in strides_of(study, found))


def test_plates_of_type_4_with_the_markers_around_them():
    study = study_of(UNMARKED)
    plates = found_footfalls(study, "plates").footfalls
    assert [f.side for f in plates] == ["right", "left", "right", "left"]
    assert [f.time_s for f in plates] == pytest.approx([2.083, 2.569, 2.658, 3.145], abs=0.015)
    strides = strides_of(study, found_footfalls(study).footfalls)
    assert [s.source for s in strides] == ["markers", "plates", "plates", "markers"]
    assert not any(stride.fault for stride in strides)


def test_heel_strikes_of_one_leg_that_is_not_named():
    study = study_of(real("matlab-v5/gait-struct-heelstrikes.mat"))
    strides = strides_of(study, found_footfalls(study).footfalls)
    assert [(s.side, s.fault, s.toe_off_s) for s in strides] == [("", "", None)] * 56


def test_a_shoulder_takes_no_steps():
    assert study_of(real("c3d/vicon-shoulder.c3d")).recording.motion is None
