import json
import subprocess
import sys

import edfio
import h5py
import made_files
import numpy as np
import pytest
from made_files import NAMES, SAMPLES, WRITERS
from scipy import io
from support import SHARED, needs_shared, open_detected, real

import emgstudio
from emgstudio.core.review.tracks import MOVEMENTS
from emgstudio.io.recordings.source.answers import Answers


@pytest.mark.parametrize("kind", WRITERS)
def test_each_format_is_known_by_its_content(tmp_path, kind):
    path = tmp_path / "wrongly named.csv"
    WRITERS[kind](path)
    recording = emgstudio.read(path)
    names, unit = (["ch1", "ch2"], "a.u.") if kind == "wav" else (NAMES, "µV")
    assert [
        (c.name.removeprefix("Amp: "), c.kind, c.rate_hz, c.unit) for c in recording.channels
    ] == [(n, "emg", 1000, unit) for n in names]
    np.testing.assert_allclose([c.samples for c in recording.channels], SAMPLES, atol=0.02)
    # The C3D starts at frame 101 of 100 a second, and has its event at 1.5 s.
    has_event = kind in ("edf", "bdf", "c3d", "vhdr", "vectorized", "xdf")
    assert [(round(e.time_s, 6), e.label) for e in recording.events] == [(0.5, "go")] * has_event


def test_samples_cannot_be_altered(tmp_path):
    made_files.edf(tmp_path / "a.edf")
    with pytest.raises(ValueError, match="read-only"):
        emgstudio.read(tmp_path / "a.edf").channels[0].samples[0] = 1


def test_a_large_edf_stays_in_its_file_and_survives_a_move(tmp_path, monkeypatch):
    made_files.bdf(tmp_path / "a.bdf")
    expected = edfio.read_bdf(tmp_path / "a.bdf").signals[1].data
    monkeypatch.setattr("emgstudio.io.recordings.readers.edf.LARGEST_LOADED_WHOLE", 0)
    channel = emgstudio.read(tmp_path / "a.bdf").channels[1]
    if sys.platform != "win32":
        (tmp_path / "a.bdf").rename(tmp_path / "b.bdf")
    np.testing.assert_allclose(channel.part(990, 1500), expected[990:1500], atol=1e-9)
    assert channel.part(5, 5).size == 0 and channel.samples.size == 2000


def edited_edf(tmp_path, change):
    made_files.edf(tmp_path / "a.edf")
    (tmp_path / "a.edf").write_bytes(change(bytearray((tmp_path / "a.edf").read_bytes())))
    return emgstudio.read(tmp_path / "a.edf")


def test_an_edf_channel_without_a_range_is_named_and_the_others_load(tmp_path):
    def flatten(data):
        low, high = 256 + 3 * 104, 256 + 3 * 112
        data[high : high + 8] = data[low : low + 8]
        return data

    recording = edited_edf(tmp_path, flatten)
    assert recording.channels[0].is_blank and '"Biceps" is unusable' in recording.notices[0]
    np.testing.assert_allclose(recording.channels[1].samples, SAMPLES[1], atol=0.02)


def test_a_truncated_edf_loads_what_is_sound(tmp_path):
    recording = edited_edf(tmp_path, lambda data: data[:-100])
    assert recording.duration_s == 1 and "promises 2 s" in recording.notices[0]


def test_a_paused_edf_keeps_its_gap(tmp_path):
    recording = edited_edf(
        tmp_path,
        lambda data: data.replace(b"EDF+C", b"EDF+D").replace(b"+1\x14\x14", b"+3\x14\x14"),
    )
    np.testing.assert_allclose(
        recording.channels[0].samples, np.insert(SAMPLES[0], 1000, np.full(2000, np.nan)), atol=0.02
    )


def test_ninapro(tmp_path):
    rng, late = np.random.default_rng(0), np.repeat([0, 1, 0, 2], 1500)[:, None]
    variables = {
        "emg": rng.normal(size=(6000, 4)),
        "glove": rng.normal(size=(6000, 3)),
        "acc": rng.normal(size=(6000, 2)),
        "subject": 1,
        "exercise": 2,
    }
    io.savemat(
        tmp_path / "s1.mat",
        variables
        | {
            "stimulus": np.roll(late, -200),
            "restimulus": late,
            "repetition": late > 0,
            "rerepetition": late > 0,
        },
    )
    with pytest.raises(emgstudio.RateNeededError):
        emgstudio.read(tmp_path / "s1.mat")
    state = open_detected(tmp_path / "s1.mat", answers=Answers(2000)).review.state
    assert [track.key for track in state.analysed()] == ["emg 1", "emg 2", "emg 3", "emg 4"]
    assert [(b.span, b.label) for b in state.track(MOVEMENTS).bursts] == [
        ((1500, 3000), "1"),
        ((4500, 6000), "2"),
    ]


def test_a_bare_array_with_its_times_in_the_first_column(tmp_path):
    np.save(tmp_path / "a.npy", np.c_[np.arange(2000) / 1000, SAMPLES.T])
    assert [(c.name, c.rate_hz) for c in emgstudio.read(tmp_path / "a.npy").channels] == [
        ("ch1", 1000),
        ("ch2", 1000),
    ]


def test_opensignals_hdf5(tmp_path):
    with h5py.File(tmp_path / "a.h5", "w") as file:
        device = file.create_group("00:01")
        device.attrs.update({"sampling rate": 1000, "resolution": [16], "device": "biosignalsplux"})
        device.create_dataset(
            "raw/channel_1", data=np.array([[32768], [49152]] * 50, np.uint16)
        ).attrs.update(label="CH1", sensor="EMG")
        device["raw/nSeq"] = np.arange(100)[:, None]
    (channel,) = emgstudio.read(tmp_path / "a.h5").channels
    assert (channel.name, channel.unit, channel.samples[:2].tolist()) == ("CH1", "µV", [0, 750])


def test_bids_sidecars(tmp_path):
    made_files.edf(tmp_path / "sub-01_task-a_run-1_emg.edf")
    (tmp_path / "sub-01_task-a_channels.tsv").write_text(
        "name\ttype\tunits\ttarget_muscle\nBiceps\tEMG\tuV\tbiceps "
        "brachii\nTriceps\tMISC\tuV\tn/a\n"
    )
    (tmp_path / "sub-01_task-a_events.tsv").write_text(
        "onset\tduration\ttrial_type\n1.25\tn/a\tlift\n"
    )
    (tmp_path / "sub-01_task-other_events.tsv").write_text("onset\tduration\n0\t0\n")
    recording = emgstudio.read(tmp_path / "sub-01_task-a_run-1_emg.edf")
    assert [(c.kind, c.muscle) for c in recording.channels] == [
        ("emg", "Biceps brachii"),
        ("other", ""),
    ]
    assert [(e.time_s, e.label) for e in recording.events] == [(1.25, "lift")]


@needs_shared
def test_every_real_recording_is_read_right():
    checked = subprocess.run(
        [sys.executable, "-B", SHARED / "recordings" / "check.py"],
        capture_output=True,
        text=True,
        check=False,
    )
    assert checked.returncode == 0, checked.stdout


@needs_shared
@pytest.mark.filterwarnings("ignore::UserWarning")
def test_real_recordings_have_their_muscles_and_events():
    for entry in json.loads(real("manifest.json").read_text(encoding="utf-8")):
        recording = emgstudio.read(real(entry["file"]), entry["needs"].get("rate_hz"))
        expected = entry["expected"]
        kinds = {channel.name: channel.kind for channel in recording.channels}
        assert len(kinds) == expected["channel_count"], entry["file"]
        assert len(recording.events) >= (expected["events"] or 0), entry["file"]
        for channel in (
            expected["channels"] if entry["format"] != "xlsx" else ()
        ):  # nothing in it says they are not EMG
            assert (kinds.get(channel["name"], "emg") == "emg") == channel["is_emg"], (
                entry["file"],
                channel["name"],
            )
