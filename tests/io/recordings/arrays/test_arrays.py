"""Each array gets its own rate, unit and start, and vendors' MATLAB exports their meaning."""

import struct
import warnings

import numpy as np
import pytest
import scipy.io

import emgstudio
from emgstudio.core.foundation.errors import ReadError
from emgstudio.io.storage import limits

X = np.random.default_rng(0).normal(0, 5, 1000)
T = np.arange(1000) / 1000


def read(tmp_path, variables, **answers):
    scipy.io.savemat(tmp_path / "a.mat", variables, do_compression=True)
    with warnings.catch_warnings(action="ignore"):
        return emgstudio.read(tmp_path / "a.mat", **answers)


@pytest.mark.parametrize("own", ["acc_fs", "fs_acc", "accRate", "acc_sampling_rate_hz"])
@pytest.mark.parametrize("shared", ["fs", "emg_fs"])
def test_a_rate_named_after_a_signal_is_its_alone(tmp_path, own, shared):
    recording = read(tmp_path, {own: 100.0, "acc": X[:100], "emg": X, shared: 1000.0})
    assert [(c.name, c.rate_hz) for c in recording.channels] == [("acc", 100), ("emg", 1000)]


@pytest.mark.parametrize(
    "variables",
    [
        {"acc": X[:100], "acc_fs": 100.0, "emg": X},
        {"emg": X, "fs_video": 50.0},
        {"a": {"emg": X, "fs": 1000.0}, "b": {"emg": X}},
        {"biceps": X, "fs_old": 500.0, "fs_new": 1000.0},
    ],
)
def test_anothers_rate_is_not_borrowed(tmp_path, variables):
    with pytest.raises(emgstudio.RateNeededError):
        read(tmp_path, variables)


def test_one_rate_for_unlike_signals_of_unlike_lengths_is_asked_about(tmp_path):
    assert "acc" in read(tmp_path, {"emg": X, "acc": X[:74], "fs": 2000.0}).assumptions[0]
    assert not read(tmp_path, {"walk": X, "mvc": X[:200], "fs": 2000.0}).assumptions


def test_signals_keep_their_starts(tmp_path):
    variables = {"left": X, "right": X, "t_left": 5 + T, "t_right": 5.25 + T, "onsets": [5.5, 5.6]}
    recording = read(tmp_path, variables)
    np.testing.assert_array_equal(recording.channel("left").samples, X)
    np.testing.assert_array_equal(recording.channel("right").samples, np.r_[[np.nan] * 250, X])
    assert [e.time_s for e in recording.events] == pytest.approx([0.5, 0.6])


def test_spike2(tmp_path):
    counts = (100 * X).astype(np.int16)
    common = {"interval": 0.001, "scale": 0.01, "offset": 2.0, "start": 0.0}
    first, second = read(
        tmp_path,
        {
            "Ch1": common | {"title": "TA", "units": "mV", "values": counts},
            "Ch2": common | {"title": "SOL", "values": X, "start": 0.1},
        },
    ).channels
    np.testing.assert_allclose(first.samples, 10.0 * counts + 2000)
    np.testing.assert_array_equal(second.samples, np.r_[[np.nan] * 100, X])
    assert (first.name, first.unit, second.name, second.unit) == ("TA", "µV", "SOL", "a.u.")


LABCHART = {
    "data": X,
    "titles": np.array(["Biceps", "Force ", "Off   "]),
    "datastart": [[1, 501], [401, -1], [-1, -1]],
    "dataend": [[400, 1000], [440, -1], [-1, -1]],
    "samplerate": [[1000, 1000], [100, 0], [0, 0]],
    "unittext": np.array(["mV", "V ", "N "]),
    "unittextmap": [[1, 2], [3, -1], [-1, -1]],
    "tickrate": [[1000], [1000]],
    "com": [[-1, 2, 100, 1, 1]],
    "comtext": "lift",
}


def test_labchart_blocks_units_and_comments(tmp_path):
    recording = read(tmp_path, LABCHART)
    muscle, force = recording.channels
    np.testing.assert_allclose(muscle.samples, np.r_[1e3 * X[:400], 1e6 * X[500:]])
    assert (force.name, force.rate_hz, force.unit, force.size) == ("Force", 100, "N", 40)
    assert [(e.time_s, e.label) for e in recording.events] == [(0.4, "New block"), (0.5, "lift")]


def test_labchart_blocks_at_different_rates_are_refused(tmp_path):
    with pytest.raises(ReadError, match="different sampling rates"):
        read(tmp_path, LABCHART | {"samplerate": [[1000, 2000], [100, 0], [0, 0]]})


def test_megawin(tmp_path):
    variables = {
        "sampfreq": 1000.0,
        "datablock1": {"data": np.c_[X, -X]},
        "sources": np.array(["Soleus\0\0", "Masseter"]),
        "sideinfo": np.array(["L", "R"]),
        "units": np.array(["uV", "uV"]),
    }
    found = [(c.muscle, c.side, c.unit, c.rate_hz) for c in read(tmp_path, variables).channels]
    assert found == [("Soleus", "left", "µV", 1000), ("Masseter", "right", "µV", 1000)]


def test_otbiolab(tmp_path):
    described = np.array(["Grid (1)[mV]", "Grid (2)[mV]"], object)
    variables = {"SamplingFrequency": 2048.0, "Data": np.c_[X, -X], "Description": described}
    found = [(c.name, c.unit, c.rate_hz) for c in read(tmp_path, variables).channels]
    assert found == [("Grid (1)", "µV", 2048), ("Grid (2)", "µV", 2048)]


def test_the_times_of_epochs_are_not_opened_as_muscles(tmp_path):
    with pytest.raises(ReadError, match="3-D"):
        read(tmp_path, {"epochs": np.zeros((4, 3, 1000)), "axis": np.tile(T, (4, 1)), "fs": 1000.0})


def test_the_limit_sees_into_structs_before_they_are_loaded(tmp_path, monkeypatch):
    monkeypatch.setitem(limits.LIMITS, "samples", (1500, "samples"))
    assert read(tmp_path, {"s": {"emg": X, "fs": 1000.0}}).channels[0].size == 1000
    monkeypatch.delattr(scipy.io, "loadmat")
    with pytest.raises(ReadError, match="500 samples"):
        read(tmp_path, {"s": {"a": X, "deep": {"b": X}}})


def test_matlab_objects_are_named(tmp_path):
    def element(kind, data):
        return struct.pack("<II", kind, len(data)) + data + bytes(-len(data) % 8)

    def flags(code):
        return element(6, struct.pack("<II", code, 0))

    handle = flags(13) + element(5, struct.pack("<ii", 1, 1)) + element(1, b"")
    table = flags(17) + b"".join(element(1, text) for text in (b"trial", b"MCOS", b"table"))
    table = element(14, table + element(14, handle + element(6, bytes(4))))
    path = tmp_path / "a.mat"
    scipy.io.savemat(path, {})
    path.write_bytes(path.read_bytes() + table)
    with pytest.raises(ReadError, match="MATLAB objects"):
        emgstudio.read(path)
    scipy.io.savemat(path, {"emg": X, "fs": 1000.0})
    path.write_bytes(path.read_bytes() + table)
    with warnings.catch_warnings(action="ignore"):
        recording = emgstudio.read(path)
    assert (len(recording.channels), "MATLAB objects" in recording.notices[0]) == (1, True)


def test_labchart_integers_are_offset_and_then_scaled(tmp_path):
    counts = np.r_[32767, 1000 * X[1:]].astype(np.int16)
    scaling = {
        "data": counts,
        "scaleunits": [[1e-3, 2e-6], [0.5, 0], [0, 0]],
        "scaleoffset": [[10, -20], [4, 0], [0, 0]],
    }
    muscle, force = read(tmp_path, LABCHART | scaling).channels
    values = counts.astype(float)
    np.testing.assert_allclose(muscle.samples, np.r_[values[:400] + 10, 2 * (values[500:] - 20)])
    np.testing.assert_allclose(force.samples, (values[400:440] + 4) / 2)


@pytest.mark.parametrize("kind", [np.int16, np.float32, np.float64])
def test_spike2_spans_five_volts_in_any_type_of_number(tmp_path, kind):
    """Its export gives the size of one count as the scale, whether or not it holds counts."""
    counts, scale = np.r_[-32768, 1000 * X[1:]].round(), 5 / 32768
    values = (counts if kind is np.int16 else counts * scale).astype(kind)
    channel = {"interval": 0.001, "scale": scale, "offset": 0.0, "units": "V", "values": values}
    samples = read(tmp_path, {"EMG": channel}).channels[0].samples
    np.testing.assert_allclose(samples, 5e6 * counts / 32768)
