"""What the tests of live recording share."""

import time

import numpy as np

from emgstudio.core.foundation.progress import no_progress
from emgstudio.io.live.recorder import Recorder
from emgstudio.io.recordings.journal.layout import Input, Layout


def until(condition, longest_s=20.0):
    end = time.monotonic() + longest_s
    while not (met := condition()):
        assert time.monotonic() < end, "it never happened"
        time.sleep(0.01)
    return met


def layout_of(count, rate_hz=1000.0, unit="a.u.", rate_from="given"):
    return Layout(tuple(Input(f"EMG {n + 1}", unit) for n in range(count)), rate_hz, rate_from)


def record(path, samples, layout=None, marks=()):
    samples = np.asarray(samples, float).reshape(len(samples), -1)
    recorder = Recorder(path)
    recorder.add(layout or layout_of(samples.shape[1]), samples)
    for mark in marks:
        recorder.mark(mark)
    recorder.stop(no_progress)
    return recorder


def columns(recording):
    return np.column_stack([channel.samples for channel in recording.channels])
