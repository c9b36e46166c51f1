"""Loops give the same results whether they run plainly or as machine code, and wait for neither."""

import threading

import numpy as np
import pytest
from spoiling import spoiled
from support import emg, regular

from emgstudio.core.detection.auto.detector import find
from emgstudio.core.foundation import compiled
from emgstudio.core.foundation.compiled import Loop
from emgstudio.core.foundation.loop_arrays import Floats


def signals():
    plain, gate = emg(), np.arange(5000) // 1000 % 2
    spiky = plain.copy()
    spiky[[40, 500, 503, 2500, 6960]] += 3000
    gapped = np.where(np.arange(len(plain)) % 1700 < 90, np.nan, plain)
    yield from ((samples, 1000.0) for samples in (spiky, gapped, np.round(plain / 20)))
    yield spoiled(plain, 1000, 100, ["hum", "heartbeat"]), 1000.0
    yield emg([(0, 0.5), (2, 3)], 3), 1000.0  # bursts that the ends cut off
    yield emg(*regular(20, 0.07, 0.125)), 1000.0
    yield gate * plain[:5000], 1000.0  # silence
    yield from ((emg(rate_hz=rate_hz), rate_hz) for rate_hz in (200.0, 2500.0))


def test_both_ways_find_the_same_bursts_and_agree_loop_by_loop(monkeypatch):
    calls, ordinary = [], Loop.__call__

    def plainly(loop, *arguments):
        kept = [np.copy(one) if isinstance(one, np.ndarray) else one for one in arguments]
        calls.append((loop, kept))
        with np.errstate(all="ignore"):
            return loop.plain(*arguments)

    def results():
        return [find(samples, rate_hz, 1.0).findings for samples, rate_hz in signals()]

    monkeypatch.setattr(compiled, "PATIENCE_S", 0)
    monkeypatch.setattr(Loop, "in_background", False)
    expected = results()
    monkeypatch.setattr(Loop, "__call__", plainly)
    assert results() == expected and sum(map(len, expected)) > 30
    twinned = {loop for loop in compiled.LOOPS if loop.plain not in (None, loop.function)}
    assert twinned <= {loop for loop, _ in calls}
    for loop, arguments in calls:
        both = loop.plain(*arguments), ordinary(loop, *arguments)
        for ours, theirs in zip(*both, strict=True) if type(both[0]) is tuple else [both]:
            assert ours.dtype == theirs.dtype
            close = 1e-6 if ours.dtype == np.float32 else 1e-9
            floor = 1e-12 * np.abs(theirs).max(initial=0)
            np.testing.assert_allclose(ours, theirs, close, floor, err_msg=loop.__name__)


@pytest.fixture
def ready():
    """Set, it lets the compilation of `loop` end."""
    return threading.Event()


@pytest.fixture
def loop(monkeypatch, ready):
    def share(values: Floats, whole: float) -> str:
        return f"plain {values.dtype} {1 / whole}"

    def machine_code(*_):
        assert ready.wait(30)
        return lambda *_: "machine code"

    monkeypatch.setattr(compiled, "LOOPS", [])
    monkeypatch.setattr(compiled, "_machine_code", machine_code)
    monkeypatch.setattr(Loop, "plain_s", 0.0)
    monkeypatch.setattr(Loop, "in_background", False)
    ready.set()
    return compiled.compiled(share)


def test_a_loop_is_plain_until_that_has_taken_long(loop):
    assert loop(np.ones(3, np.float32), 2) == "plain float64 0.5"
    Loop.plain_s = compiled.PATIENCE_S
    assert loop(np.ones(3), 2) == "machine code"


def test_a_long_input_is_not_tried_plainly(loop):
    Loop.in_background = True
    assert loop(np.empty(compiled.LONG), 2) == "machine code"


def test_dividing_by_zero_is_left_to_machine_code(loop):
    assert loop(np.ones(3), 0) == "machine code"


def test_in_the_window_a_short_input_does_not_wait_for_compilation(loop, ready):
    Loop.in_background, Loop.plain_s = True, compiled.PATIENCE_S
    ready.clear()
    assert loop(np.ones(3), 2).startswith("plain") and loop(np.ones(3), 2).startswith("plain")
    compiling = [thread for thread in threading.enumerate() if thread.name == "emgstudio-compile"]
    ready.set()
    for thread in compiling:
        thread.join()
    assert loop(np.ones(3), 2) == "machine code"
