import subprocess
import sys
import time

import numpy as np
import pytest
from live_sources import columns, until
from support import command

from emgstudio.io.live.acquisition import Acquisition
from emgstudio.io.live.sources.serial import serial_ports
from emgstudio.io.recordings.reading import read_recording

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="it needs a pseudo-terminal")

BOARD = r"""
import os, select, sys, time, tty
link, rate_hz = sys.argv[1], 500
def plug():
    ends = os.openpty()
    tty.setraw(ends[1])
    os.symlink(os.ttyname(ends[1]), link)
    print(flush=True)
    return ends
ends, began, sent = plug(), time.monotonic(), 0
while True:
    if select.select([0], [], [], 0.02)[0]:
        if not (order := os.read(0, 1)):
            break
        if order == b"-":
            os.unlink(link)
            ends = [os.close(end) for end in ends] and None
        else:
            ends = plug()
    due = int((time.monotonic() - began) * rate_hz)
    lines = (b"?\n" if n % 100 == 99 else b"%d,%d\n" % (n, n * 37 % 101) for n in range(sent, due))
    if ends:
        os.write(ends[0], b"".join(lines))
    sent = due
"""


@pytest.fixture
def board(tmp_path):
    """Prints each sample's number, in bunches, at 500 Hz. Every hundredth line is garbled."""
    words = [sys.executable, "-S", "-c", BOARD, tmp_path / "port"]
    with subprocess.Popen(words, stdin=-1, stdout=-1, bufsize=0) as process:
        process.stdout.readline()
        process.source = f"serial:{tmp_path / 'port'}?baud=57600"
        yield process
        process.kill()


def test_the_rate_is_measured_and_said(board, tmp_path, capsys):
    words = "record", "--source", board.source, "--out", tmp_path / "a.edf", "--seconds", 2.2
    status, _, errors = command(capsys, *words)
    assert status == 0 and "so it was measured" in errors and "Garbled lines" in errors
    recording = read_recording(tmp_path / "a.edf")
    assert recording.channels[0].rate_hz == pytest.approx(500, rel=0.01)
    assert recording.rate_from == "measured" and {c.unit for c in recording.channels} == {"a.u."}
    numbers = (samples := columns(recording))[0, 0] + np.arange(len(samples))
    wanted = np.column_stack([numbers, numbers * 37 % 101])
    wanted[numbers % 100 == 99] = np.nan
    np.testing.assert_array_equal(samples, wanted)


def test_a_pulled_cable_is_said_and_its_time_stays_a_gap(board, tmp_path):
    with Acquisition(board.source, 450) as live:
        live.record(tmp_path / "a.edf")
        until(lambda: live.position > 500)
        board.stdin.write(b"-")
        assert "cable" in until(lambda: live.status.state == "lost" and live.status.text, 2)
        time.sleep(0.6)
        board.stdin.write(b"+")
        until(lambda: live.status.state == "running" and live.status.rate_warning)
        numbers = columns(read_recording(live.stop()))[:, 0]
    assert live.layout.kinds == ["other", "emg"] and live.status.lost_s > 0.6
    shifts = numbers - np.arange(len(numbers))
    shifts = shifts[np.isfinite(shifts)]
    assert len(set(shifts)) <= 2 and np.ptp(shifts) < 50


def test_a_window_waits_for_the_rate_but_a_recording_does_not(board, tmp_path):
    with Acquisition(board.source) as live:
        until(lambda: live.status.state == "measuring")
        time.sleep(0.7)
        assert live.layout is None
        live.record(tmp_path / "a.bdf")
        until(lambda: live.layout, 0.9)
    recording = read_recording(tmp_path / "a.bdf")
    assert recording.duration_s > 0.6 and "measured" in str(recording.notices)


def test_listing_the_ports():
    assert all(text.startswith("serial:") for text in serial_ports())
