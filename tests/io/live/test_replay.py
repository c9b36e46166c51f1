import signal
import subprocess
import sys
import time

import numpy as np
import pytest
from live_sources import columns, record, until
from support import command

import emgstudio
from emgstudio.core.simulation.demos import simulate
from emgstudio.io.live.acquisition import Acquisition
from emgstudio.io.live.taps import KEPT_S, Block, Tap
from emgstudio.io.recordings.journal.layout import Mark
from emgstudio.io.recordings.reading import read_recording

COUNTS = np.random.default_rng(0).integers(0, 1024, (20_000, 2)).astype(float)


@pytest.fixture
def short(tmp_path):
    record(tmp_path / "short.edf", COUNTS[:200], marks=[Mark("cue", 50)])
    return f"replay:{tmp_path / 'short.edf'}"


def test_a_demo_is_recorded_as_it_is(tmp_path, capsys):
    words = "record", "--source", "replay:walk?seed=1", "--out", tmp_path / "a.bdf"
    assert command(capsys, *words, "--seconds", 0.9)[0] == 0
    made, own = emgstudio.read(tmp_path / "a.bdf"), simulate("walk", 1).recording
    np.testing.assert_allclose(columns(made), columns(own)[:1800], 0, 1e-4)
    assert made.simulated and made.events == own.events[:1]
    for a, b in zip(made.channels, own.channels, strict=True):
        assert (a.name, a.unit, a.muscle, a.side) == (b.name, b.unit, b.muscle, b.side)
    status, _, errors = command(capsys, *words)
    assert status == 1 and "already exists" in errors


@pytest.mark.parametrize(
    "words",
    [
        ("--source", "replay:missing.csv"),
        ("--source", "walk"),
        ("--source", "serial:/dev/no-such-port"),
        ("--source", "serial:loop://"),
        ("--source", f"serial:{__file__}"),
        ("--source", "serial:COM3?baud=fast"),
        ("--source", "lsl:guarded"),
        ("--source", "replay:walk", "--rate", "0"),
        ("--source", "replay:walk", "--seconds", "-1"),
        ("--source", "replay:walk", "--out", "a.csv"),
    ],
)
def test_a_mistake_is_one_line_and_leaves_no_file(tmp_path, capsys, monkeypatch, words):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LSLAPICFG", "")
    status, _, errors = command(capsys, "record", "--out", "a.edf", *words)
    assert status == 1 and errors.count("\n") == 1 and not list(tmp_path.iterdir())


def test_it_keeps_its_pace_ends_and_restarts(short, tmp_path):
    calls = []
    with Acquisition(short, on_change=lambda: calls.append(1), start=False) as live:
        tap, began = live.tap(), time.perf_counter()
        live.start()
        until(lambda: live.status.state == "ended")
        blocks = tap.take()
        assert all(block.arrived - began >= block.stop / 1000 for block in blocks)
        assert len(calls) >= len(blocks) and not tap.take()
        np.testing.assert_array_equal(np.vstack([b.samples for b in blocks]), COUNTS[:200])
        live.record(tmp_path / "again.edf", restart=True)
        until(lambda: live.position == 400 and live.status.state == "ended")
        assert [m.at_sample for block in tap.take() for m in block.marks] == [250]
        assert live.recording_from == 200
        np.testing.assert_array_equal(columns(read_recording(live.stop())), COUNTS[:200])


def test_a_pause_stays_a_gap_and_marks_stay_on_their_samples(short, tmp_path):
    with Acquisition(short, loop=True) as live:
        until(lambda: live.position > 20)
        live.record(tmp_path / "a.edf")
        for step in (live.pause, live.resume, lambda: live.mark("phase", live.position - 9, 0.005)):
            until(lambda goal=live.position + 120: live.position > goal)
            at = step()
        recording = read_recording(live.stop())
    events, samples = {e.label: e for e in recording.events}, columns(recording)
    assert round(events["phase"].time_s * 1000) == at - live.recording_from
    start, length = (round(1000 * s) for s in (events["Pause"].time_s, events["Pause"].duration_s))
    wanted = COUNTS[(live.recording_from + np.arange(len(samples))) % 200]
    wanted[start : start + length] = np.nan
    np.testing.assert_array_equal(samples, wanted)
    assert length >= 120 and live.status.lost_s == 0


def test_a_tap_that_nobody_takes_from_is_bounded():
    tap = Tap()
    for start in range(0, 100_000, 100):
        tap.put(Block(start, COUNTS[:100], 0.0), 1000)
    blocks = tap.take()
    assert blocks[-1].stop == 100_000 and len(blocks) == KEPT_S * 10 + 1


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such signals")
@pytest.mark.parametrize("name", ["SIGKILL", "SIGTERM", "SIGINT"])
def test_a_signal_loses_at_most_a_second(tmp_path, name, long):
    if name == "SIGINT" and not long:
        pytest.skip("it takes SIGTERM's way")
    record(tmp_path / "in.edf", COUNTS)
    words = "record", "--source", f"replay:{tmp_path / 'in.edf'}", "--out", tmp_path / "a.edf"
    with subprocess.Popen([sys.executable, "-m", "emgstudio", *words], stderr=-1) as process:
        try:
            assert b"Recording" in process.stderr.readline()
            began = time.monotonic()
            time.sleep(1.3 if name == "SIGKILL" else 0.1)
        finally:
            process.send_signal(getattr(signal, name))
        lasted_s = time.monotonic() - began
    assert (process.returncode == 0) == (name != "SIGKILL")
    recording = read_recording(tmp_path / "a.edf")
    assert recording.format == "EDF+" and recording.duration_s > lasted_s - 1
    np.testing.assert_array_equal(columns(recording), COUNTS[: recording.channels[0].size])
