import errno
import shutil
import threading
import time
import tracemalloc
from dataclasses import asdict

import edfio
import numpy as np
import pyedflib
import pytest
from live_sources import columns, layout_of, record, until
from support import SAMPLES, command, emg

import emgstudio
from emgstudio.core.foundation.errors import ReadError, WriteError
from emgstudio.core.foundation.progress import no_progress
from emgstudio.io.live import recorder as recorder_module
from emgstudio.io.live.recorder import Recorder
from emgstudio.io.patients.scrubbing import scrub_file
from emgstudio.io.recordings import recovery
from emgstudio.io.recordings.journal import frames
from emgstudio.io.recordings.journal.layout import Input, Layout, Mark
from emgstudio.io.recordings.reading import read_recording
from emgstudio.io.reviews.opening import Request, open_reviewed
from emgstudio.io.reviews.places import fingerprint

COUNTS = np.random.default_rng(0).integers(0, 1024, (1000, 2)).astype(float)


def journal(samples=COUNTS, piece=100):
    parts = [frames.OPENING, frames.text_frame(frames.LAYOUT, asdict(layout_of(2)))]
    parts += [frames.samples_frame(a, samples[a : a + piece]) for a in range(0, 1000, piece)]
    return parts


@pytest.mark.parametrize("suffix", [".edf", ".bdf"])
@pytest.mark.parametrize(
    ("low", "high"),
    [
        (0, 1023),
        (0, 65535),
        (-(2**23), 2**23 - 1),
        (-(2**31), 2**31 - 1),
        (10**9, 10**9 + 7),
        (7, 7),
    ],
)
def test_counts_come_back_exactly(tmp_path, suffix, low, high):
    counts = np.r_[low, high, np.random.default_rng(0).integers(low, high + 1, 301)]
    notes = record(path := tmp_path / f"a{suffix}", counts).notes
    (channel,) = read_recording(path).channels
    assert channel.unit == "a.u." and channel.samples.tolist() == counts.tolist()
    theirs = (edfio.read_edf if suffix == ".edf" else edfio.read_bdf)(path).signals
    np.testing.assert_allclose(sum(signal.data for signal in theirs), counts, 0, 1e-5)
    with pyedflib.EdfReader(str(path)) as other:
        np.testing.assert_allclose(other.readSignal(0), theirs[0].data, 0, 1e-5)
    fits = high - low < 2 ** recovery.BITS[suffix] and high < 10**8
    assert (len(theirs) == 1) == fits == (not notes)


@pytest.mark.parametrize("suffix", [".edf", ".bdf"])
@pytest.mark.parametrize("scale", [1e-7, 1, 1e6])
def test_other_values_keep_their_resolution_even_beside_a_spike(tmp_path, suffix, scale):
    samples = np.column_stack([emg(duration_s=2), emg(duration_s=2), np.full(2000, 1 / 3)])
    samples[500, 1] = 1e9
    record(path := tmp_path / f"a{suffix}", samples * scale)
    np.testing.assert_allclose(columns(read_recording(path)) / scale, samples, 0, 0.003)
    pyedflib.EdfReader(str(path)).close()


def test_printed_decimals_and_a_16_bit_converter_need_no_more_than_edf(tmp_path):
    samples = np.column_stack([(COUNTS[:, 0] / 204.6).round(2), COUNTS[:, 1] * 0.30517578 - 3.3])
    assert not record(path := tmp_path / "a.edf", samples).notes
    assert (np.abs(columns(read_recording(path)) - samples) < [1e-12, 0.003]).all()


@pytest.mark.parametrize(
    ("rate_hz", "size"), [(1000, 1), (1000, 10_007), (2048, 3001), (987.3, 2500), (52000 / 27, 999)]
)
def test_length_gaps_marks_and_names(tmp_path, rate_hz, size):
    inputs = (
        Input("Tibial anterior direito; µ 100%", "µV", "emg", "Tibialis anterior", "right"),
        Input("Tibial anterior d", "µV", "emg", "Soleus", "left"),
        Input("Status", "N", "other"),
    )
    samples = np.random.default_rng(0).integers(-99, 99, (size, 3)).astype(float)
    samples[1:3], samples[100:140, 1], samples[120:200], samples[990:] = [np.nan] * 4
    marks = [Mark("dor ção", size // 2), Mark("BAD_missing", 0, 0.0004), Mark("late", size)]
    record(path := tmp_path / "a.bdf", samples, Layout(inputs, rate_hz, "header", True), marks)
    scrub_file(path, "Nobody")
    recording = read_recording(path)
    np.testing.assert_array_equal(columns(recording), samples)
    assert recording.simulated and recording.channels[0].rate_hz == pytest.approx(rate_hz, 1e-8)
    assert inputs == tuple(
        Input(c.name, c.unit, c.kind, c.muscle, c.side) for c in recording.channels
    )
    found = {event.label: round(event.time_s * rate_hz) for event in recording.events}
    assert found == {"dor ção": size // 2, "bad_missing": 0}
    assert "dor ção" in [note.text for note in edfio.read_bdf(path).annotations]
    with pyedflib.EdfReader(str(path)) as other:
        assert "dor ção" in other.readAnnotations()[2]


def test_a_measured_rate_is_the_best_one_and_a_contradicted_one_is_asked_about(tmp_path):
    for name, rate_hz in (("measured", 812.5), ("given", 1000)):
        recorder = Recorder(path := tmp_path / f"{name}.edf")
        recorder.add(layout_of(2, rate_from=name), COUNTS)
        recorder.measured_hz = 812.5
        recorder.stop(no_progress)
        recording = read_recording(path)
        assert (recording.channels[0].rate_hz, recording.rate_from) == (rate_hz, name)
        assert "812.5 Hz" in str(recording.assumptions if name == "given" else recording.notices)


def test_a_torn_or_garbled_journal_gives_what_is_sound(tmp_path):
    parts, path = journal(), tmp_path / "a.edf"
    whole, ends = b"".join(parts), np.cumsum([len(part) for part in parts])[2:]
    rubbish = np.random.default_rng(0).bytes(3000)
    for cut in [*range(0, len(whole), 397), *ends[:2], *ends[:2] - 1]:
        for tail in (b"", rubbish, bytes(3000)):
            path.write_bytes(whole[:cut] + tail)
            if kept := 100 * np.count_nonzero(ends <= cut):
                np.testing.assert_array_equal(columns(read_recording(path)), COUNTS[:kept])
            elif cut > len(frames.OPENING) and cut != ends[0] - 1:
                with pytest.raises(ReadError, match="no samples"):
                    read_recording(path)
                assert path.read_bytes() == whole[:cut] + tail
    path.write_bytes(whole[: ends[3] - 50] + b"?" + whole[ends[3] - 49 :])
    (holed := COUNTS.copy())[300:400] = np.nan
    np.testing.assert_array_equal(columns(read_recording(path)), holed)
    path.write_bytes(frames.SIGNATURE + b"\2\0\0\0" + whole[len(frames.OPENING) :])
    with pytest.raises(ReadError, match="newer"):
        read_recording(path)


@pytest.mark.parametrize("way", ["script", "command", "window"])
def test_the_first_versions_journal_opens_in_every_way(tmp_path, capsys, way):
    path = shutil.copyfile(SAMPLES / "version-2" / "journal-1.edf", tmp_path / "a.edf")
    (draft := tmp_path / ".a.0123abcd.part.edf").touch()
    if way == "script":
        emgstudio.read(path)
    elif way == "command":
        assert "0.350 s" in command(capsys, "info", path)[1]
    else:
        assert open_reviewed(Request(str(path))).parts[0].sha256 == fingerprint(path)
    assert edfio.read_edf(path).duration == 0.35 and not draft.exists()
    recording = read_recording(path)
    (wanted := np.arange(700.0).reshape(-1, 2) * 37 % 101)[100:200] = np.nan
    np.testing.assert_array_equal(columns(recording), wanted)
    events = [(e.time_s, e.label, e.duration_s) for e in recording.events]
    assert events == [
        (0.05, "cue", 0),
        (0.1, "Pause", 0.1),
        (0.25, "work", 0.04),
        (0.289, "Cut short", 0),
        (0.3, "Arrived late", 0.05),
    ]
    assert "was not stopped" in recording.notices[0]


def test_opening_does_not_disturb_a_recorder(tmp_path):
    recorder = Recorder(path := tmp_path / "a.edf")
    recorder.add(layout_of(2), COUNTS[:600])
    until(lambda: path.stat().st_size > 4800)
    early = read_recording(path)
    np.testing.assert_array_equal(columns(early), COUNTS[:600])
    assert "still running" in early.notices[0]
    recorder.add(layout_of(2), COUNTS[600:])
    recorder.stop(no_progress)
    np.testing.assert_array_equal(columns(read_recording(path)), COUNTS)


def test_nothing_is_overwritten(tmp_path):
    path, made, line = tmp_path / "a.edf", [], threading.Barrier(4)

    def race():
        line.wait()
        try:
            made.append(Recorder(path))
        except WriteError as error:
            assert "already exists" in str(error)

    for racer in (racers := [threading.Thread(target=race) for _ in range(4)]):
        racer.start()
    for racer in racers:
        racer.join()
    (winner,) = made
    winner.add(layout_of(2), COUNTS)
    moved = path.rename(tmp_path / "b.edf")
    path.write_text("another's", "ascii")
    with pytest.raises(WriteError, match="moved"):
        winner.stop(no_progress)
    assert path.read_text("ascii") == "another's"
    np.testing.assert_array_equal(columns(read_recording(moved)), COUNTS)


def test_a_full_disk_is_said_and_loses_nothing_once_there_is_room(tmp_path, monkeypatch):
    class Filling:
        room = 3000

        def __getattr__(self, name):
            return getattr(file, name)

        def write(self, data):
            if not self.room:
                raise OSError(errno.ENOSPC, "full")
            self.room -= (count := file.write(data[: self.room]))
            return count

    recorder = Recorder(path := tmp_path / "a.edf", (told := threading.Event()).set)
    file, recorder._file = recorder._file, Filling()
    recorder.add(layout_of(2), COUNTS)
    assert told.wait(5) and "disk is full" in recorder.error
    recorder._file.room = 10**6
    until(lambda: not recorder.error)
    with monkeypatch.context() as patch:
        patch.setattr(recovery, "write_journal", lambda *_: Filling.write(full, b""))
        (full := Filling()).room = 0
        recorder.stop(no_progress)
        assert "disk is full" in recorder.error and list(tmp_path.iterdir()) == [path]
        np.testing.assert_array_equal(columns(read_recording(path)), COUNTS)
    assert read_recording(path).format == "EDF+"


def test_memory_is_flat_through_recording_and_finishing(tmp_path, long, monkeypatch):
    monkeypatch.setattr(recorder_module, "SYNC_S", 0.001)
    second = np.random.default_rng(0).normal(0, 50, (2000, 16)).astype("f4").astype(float)
    peaks, layout = [], layout_of(16, 2000)
    for seconds in (35, 3600 if long else 105):
        tracemalloc.start()
        recorder = Recorder(path := tmp_path / f"{seconds}.bdf")
        for _ in range(seconds):
            recorder.add(layout, second.copy())
            while len(recorder._blocks) > 2:
                time.sleep(0.001)
        recorder.stop(no_progress)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
        assert path.stat().st_size // (2000 * 16 * 3) in range(seconds, seconds + 3)
        path.unlink()
    assert peaks[1] < peaks[0] + 3e6
