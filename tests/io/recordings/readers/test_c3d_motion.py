"""The markers and force plates of C3D files."""

import warnings

import c3d
import ezc3d
import numpy as np
import pytest
from support import SHARED, emg, needs_shared, real
from walks import RATE_HZ, Walk

import emgstudio
from emgstudio.core.gait.evidence import times_of
from emgstudio.core.gait.footfalls import found_footfalls
from emgstudio.core.review.tracks import State
from emgstudio.core.study.study import Study
from emgstudio.io.recordings.readers.marker_names import marker_named
from emgstudio.io.recordings.reading import read_recording
from emgstudio.io.recordings.source.answers import Answers

WALK = Walk(strides=3, standing_s=0.5)
PLATE = WALK.plate_under(1, "left", 1)
MARKERS = WALK.markers(("heel", "toe"))
LABELS = ["LHEE", "LTOE", "RHEE", "RTOE"]


def written(path, kind=2, unit="mm", scale=1000, labels=LABELS, first=0, **plate):
    """The left heel is unseen in frames 10 to 19. `plate` overrides the plate's parameters."""
    file, rng = ezc3d.c3d(), np.random.default_rng(0)
    points = np.stack([*MARKERS.values()] * (len(labels) // 4)).transpose(2, 0, 1) * scale
    points[:, 0, 10:20] = np.nan
    forces = rng.normal(0, 100, (8 if kind == 3 else 6, len(PLATE.force_n)))
    if kind == 3:
        forces[7] = PLATE.force_n - forces[4:7].sum(axis=0)
    else:
        forces[2] = PLATE.force_n
    matrix = np.eye(6) * 9 + rng.normal(size=(6, 6))
    forces = np.linalg.solve(matrix, forces) if kind == 4 else forces
    groups = file["parameters"]
    groups["POINT"]["RATE"]["value"], groups["ANALOG"]["RATE"]["value"] = [100], [RATE_HZ]
    groups["POINT"]["LABELS"]["value"], groups["POINT"]["UNITS"]["value"] = labels, [unit]
    groups["ANALOG"]["LABELS"]["value"] = ["R Soleus", *(f"P{n}" for n in range(len(forces)))]
    for key, value in (
        {
            "USED": np.array([1]),
            "TYPE": np.array([kind]),
            "CHANNEL": np.arange(2, len(forces) + 2)[:, None],
            "CORNERS": PLATE.corners_m.T[..., None] * scale,
            "CAL_MATRIX": matrix[..., None],
        }
        | plate
    ).items():
        stored = ezc3d.ezc3d.INT if value.dtype.kind == "i" else ezc3d.ezc3d.FLOAT
        groups["FORCE_PLATFORM"][key].update(type=stored, value=value)
    file["header"]["points"]["first_frame"] = first
    file["data"]["points"] = np.r_[points, np.ones((1, *points.shape[1:]))]
    file["data"]["analogs"] = np.vstack([emg([(1, 2)], WALK.duration_s), forces])[None]
    file.write(str(path))
    return path


def contacts_s(recording, source):
    found = found_footfalls(Study(recording, State.of(recording)), source)
    return times_of(found.footfalls, "left")


@pytest.mark.parametrize("kind", [1, 2, 3, 4])
@pytest.mark.parametrize(("unit", "scale"), [("mm", 1000), ("m", 1), ("cm", 100), ("mm", 1)])
def test_each_type_of_plate_in_any_unit_even_a_misstated_one(tmp_path, kind, unit, scale):
    motion = read_recording(written(tmp_path / "a.c3d", kind, unit, scale)).motion
    np.testing.assert_allclose(motion.plates[0].force_n, PLATE.force_n, atol=0.01)
    np.testing.assert_allclose(motion.plates[0].corners_m, PLATE.corners_m, atol=1e-5)
    np.testing.assert_allclose(motion.markers["right", "toe"], MARKERS["right", "toe"], atol=1e-5)
    assert np.flatnonzero(np.isnan(motion.markers["left", "heel"][:, 0])).tolist() == [
        *range(10, 20)
    ]


def test_integer_points_with_a_negative_residual(tmp_path):
    writer = c3d.Writer(point_rate=100, analog_rate=100, point_scale=0.25)
    for frame in range(50):
        points = np.zeros((4, 5), np.float32)
        points[:, :3] = [place[frame] * 1000 for place in MARKERS.values()]
        points[0, 3] = -1 if frame == 7 else 0.5
        writer.add_frames([(points, np.full((2, 1), frame % 7.0))])
    writer.set_point_labels(LABELS)
    writer.set_analog_labels(["a", "b"])
    with (tmp_path / "a.c3d").open("wb") as handle, warnings.catch_warnings(action="ignore"):
        writer.write(handle)
    markers = read_recording(tmp_path / "a.c3d").motion.markers
    np.testing.assert_allclose(markers["right", "heel"], MARKERS["right", "heel"][:50], atol=3e-4)
    assert np.flatnonzero(np.isnan(markers["left", "heel"][:, 0])).tolist() == [7]


@pytest.mark.parametrize(("source", "steps"), [("plates", slice(1, 2)), ("markers", slice(None))])
def test_a_cropped_file_and_a_corrected_rate(tmp_path, source, steps):
    path = written(tmp_path / "a.c3d", labels=[f"P-0001:{label}" for label in LABELS], first=500)
    true_s = WALK.contacts_s("left")[steps]
    assert contacts_s(read_recording(path), source) == pytest.approx(true_s, abs=0.02)
    faster = read_recording(path, Answers(rate_hz=1250, replace_rate=True))
    assert contacts_s(faster, source) == pytest.approx(true_s / 1.25, abs=0.02)


@pytest.mark.parametrize(
    "damage",
    [
        {"TYPE": np.array([11])},
        {"CHANNEL": np.arange(90, 96)[:, None]},
        {"CHANNEL": np.zeros((6, 1), int)},
        {"CHANNEL": np.array([2, 3])},
        {"CAL_MATRIX": np.ones(5)},
    ],
)
def test_a_damaged_plate_is_left_out_and_told_of(tmp_path, damage):
    recording = read_recording(written(tmp_path / "a.c3d", 4, **damage))
    assert recording.channels[0].kind == "emg" and len(recording.motion.markers) == 4
    assert not recording.motion.plates and any("plate 1" in n for n in recording.notices)


@pytest.mark.parametrize("corners", [np.zeros((3, 4, 1)), np.ones(2)])
def test_a_plate_without_corners_has_no_foot_over_it(tmp_path, corners):
    assert not len(
        contacts_s(read_recording(written(tmp_path / "a.c3d", CORNERS=corners)), "plates")
    )


def test_whose_feet_they_are_is_not_guessed(tmp_path):
    labels = [f"{person}:{label}" for person in "AB" for label in LABELS]
    recording = read_recording(written(tmp_path / "a.c3d", labels=labels))
    assert not recording.motion.markers and any("several people" in n for n in recording.notices)


def test_the_names_of_markers():
    names = {
        ("left", "heel"): "LHEE L_FCC L.Heel LCAL LCA Left_Heel heel_l LHeel P01_LHEE A:L_HEEL",
        ("right", "toe"): "RTOE R_FM2 R.Toe R.Toe.Tip RMT2 RMT5 R_FM1 RVM RToe toe_r RD1MT R_MT1",
        ("left", "ankle"): "LANK L_FAL LLM L.Ankle L.Ankle.Lat",
        ("right", "front of pelvis"): "RASI R.ASIS R_IAS RASIS ASISr",
        ("left", "back of pelvis"): "LPSI L_IPS LPSIS",
        None: "ROFF LTOO LFHD LAnkleAngles RHEA CLAV L.Ankle.Medial *12",
    }
    for meaning, labels in names.items():
        for label in labels.split():
            marker = marker_named(label)
            assert (marker and (marker.side, marker.part)) == meaning, label


def test_a_foot_switch_is_no_muscle(tmp_path):
    switch = 4.7 * WALK.switch("left") + np.random.default_rng(0).normal(
        0, 0.02, len(PLATE.force_n)
    )
    columns = np.column_stack((WALK.times_s(), emg([(1, 2)], WALK.duration_s), switch))
    np.savetxt(tmp_path / "a.csv", columns, "%.4f", ",", header="time (s),A,LFSW", comments="")
    recording = read_recording(tmp_path / "a.csv")
    assert [channel.kind for channel in recording.channels] == ["emg", "other"]
    assert contacts_s(recording, "switch") == pytest.approx(WALK.contacts_s("left"), abs=0.003)


@needs_shared
@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize(
    ("path", "heel"),
    [
        (SHARED / "gait" / "walk-events.c3d", "LHEE"),
        (real("c3d/qualisys-gait-events.c3d"), "L_FCC"),
        (real("c3d/gait-16-muscles.c3d"), "LHEE"),
    ],
)
def test_real_files_as_ezc3d_reads_them(path, heel):
    peer, motion = ezc3d.c3d(str(path), extract_forceplat_data=True), emgstudio.read(path).motion
    at = peer["parameters"]["POINT"]["LABELS"]["value"].index(heel)
    heel_m = peer["data"]["points"][:3, at].T / 1000
    np.testing.assert_allclose(motion.markers["left", "heel"], heel_m, atol=1e-6)
    for plate, theirs in zip(motion.plates, peer["data"]["platform"], strict=True):
        np.testing.assert_allclose(np.abs(plate.force_n), np.abs(theirs["force"][2]), atol=0.01)
        np.testing.assert_allclose(plate.corners_m, theirs["corners"].T / 1000, atol=1e-6)
