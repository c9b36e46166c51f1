"""liblsl is loaded only by tests/in_namespace.py, in a network namespace with loopback alone."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from live_sources import columns
from support import ROOT

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.io.live.lsl_library import library
from emgstudio.io.recordings.reading import read_recording

ISOLATED = ["unshare", "-n", "sh", "-c", 'ip link set lo up && exec "$@"', "sh"]


def in_namespace(*words):
    if not shutil.which("unshare") or subprocess.run([*ISOLATED, "true"], stderr=-3).returncode:
        pytest.skip("no network namespace can be made here, and liblsl must not reach a network")
    environment = {k: v for k, v in os.environ.items() if k != "PYLSL_LIB"}
    environment["PYTHONPATH"] = str(ROOT)
    script = [sys.executable, ROOT / "tests" / "in_namespace.py", *words]
    ran = subprocess.run([*ISOLATED, *script], env=environment, capture_output=True, timeout=90)
    assert ran.returncode == 0, ran.stderr.decode()
    return json.loads(ran.stdout)


def test_pylsl_cannot_be_imported_elsewhere():
    with pytest.raises(ImportError):
        __import__("pylsl")
    ran = subprocess.run([sys.executable, "-c", "import pylsl"], capture_output=True)
    assert b"only inside a network namespace" in ran.stderr


def test_it_is_not_loaded_unless_its_configuration_reads_back(monkeypatch):
    monkeypatch.setattr(Path, "write_text", lambda path, *_, **__: path.touch())
    with pytest.raises(EmgStudioError, match="was not started"):
        library(local_network=False)


def test_a_stream_is_recorded_through_lost_samples_and_a_restart(tmp_path):
    seen = in_namespace("record", tmp_path / "a.bdf")
    assert seen["streams"] == {"lsl:P's amplifier": "P's amplifier (channels: 2, 1000 Hz)"}
    assert seen["addresses"] == ["127.0.0.1"] and "again" in seen["other choice"]
    assert "has stopped" in seen["lost"] or "No stream" in seen["lost"]
    recording = read_recording(tmp_path / "a.bdf")
    described = [(c.name, c.unit, c.rate_hz) for c in recording.channels]
    assert described == [("Count", "a.u.", 1000), ("Biceps", "µV", 1000)]
    numbers, values = columns(recording).T
    known = np.isfinite(numbers)
    np.testing.assert_array_equal(values[known], numbers[known] % 7 * 1000)
    shifts = (numbers - np.arange(len(numbers)))[known]
    # The samples that the outlet skips leave no shift at all, and its restart hardly any.
    assert len(set(shifts)) <= 2 and np.ptp(shifts) < 100
    assert np.count_nonzero(np.diff(numbers[known]) == 4) >= 2


def test_the_local_network_is_searched_only_when_chosen():
    assert set(in_namespace("search")["addresses"]) > {"127.0.0.1"}
