"""Signals, files and studies that tests make for themselves."""

import csv
import io
import shutil
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from scipy import signal

from emgstudio.cli.main import main
from emgstudio.core.detection.base import Detection
from emgstudio.core.detection.settings import Settings
from emgstudio.core.review.review import Review
from emgstudio.core.review.tracks import State
from emgstudio.core.signal.bursts import Finding
from emgstudio.core.signal.recording import Channel, Recording
from emgstudio.core.study.pending_detection import complete
from emgstudio.core.study.study import Study
from emgstudio.io.reviews.opening import Request, open_reviewed

ROOT = Path(__file__).parents[1]
SHARED = ROOT.parent / "shared"
SAMPLES = ROOT / "tests" / "samples"
HUM_LEFT_IN = Settings.named("auto", {"mains": "off"})
"""For closed forms made of tones, which would be taken for hum."""
THREE = ((1.0, 1.8), (3.0, 3.6), (5.0, 6.0))
needs_shared = pytest.mark.skipif(
    not SHARED.is_dir(), reason="the real recordings in ../shared are not here"
)


def real(name, folder=None):
    """A real recording; a copy in `folder` if it is to be reviewed."""
    path = SHARED / "recordings" / name
    return Path(shutil.copyfile(path, folder / path.name)) if folder else path


def emg(spans_s=THREE, duration_s=7.0, rate_hz=1000.0, strength=100.0, noise=5.0, seed=0):
    rng = np.random.default_rng(seed)
    size = round(duration_s * rate_hz)
    band = signal.butter(2, [40, min(180, 0.45 * rate_hz)], "bandpass", fs=rate_hz, output="sos")
    activity = signal.sosfilt(band, rng.standard_normal(size))
    gate = np.zeros(size)
    for start_s, stop_s in spans_s:
        gate[round(start_s * rate_hz) : round(stop_s * rate_hz)] = strength / activity.std()
    return gate * activity + noise * rng.standard_normal(size)


def regular(count, active_s=0.6, period_s=1.5):
    """Spans and the duration that holds them."""
    onsets_s = 1 + period_s * np.arange(count)
    return np.column_stack((onsets_s, onsets_s + active_s)), 1 + period_s * count


def heartbeat(duration_s, rate_hz=1000.0, height=150.0, period_s=1.0):
    since_s = (np.arange(round(duration_s * rate_hz)) / rate_hz) % period_s - 0.4
    qrs = (1 - (since_s / 0.012) ** 2) * np.exp(-0.5 * (since_s / 0.012) ** 2)
    return height * (qrs + 0.2 * np.exp(-0.5 * ((since_s - 0.25) / 0.04) ** 2))


def tone(frequency_hz, size, rate_hz=1000.0, amplitude=1.0):
    return amplitude * np.sin(2 * np.pi * frequency_hz * np.arange(size) / rate_hz)


def recording_of(rate_hz=1000.0, events=(), **signals):
    channels = (Channel(name, "emg", rate_hz, "µV", samples) for name, samples in signals.items())
    return Recording(tuple(channels), tuple(events), "test")


def reviewed(recording, settings=None, bursts_s=None):
    """A study and its review, detected, or else with the bursts given by channel."""
    review = Review(State.of(recording, settings or Settings()), who="tester")
    study = Study(recording, review.state)
    if bursts_s is None:
        complete(study, review)
    for key, spans_s in (bursts_s or {}).items():
        track = review.state.track(key)
        review.take_detection(
            key, Detection(tuple(Finding(*map(track.sample_at, span)) for span in spans_s))
        )
    return study.at(review.state), review


def with_track(study, key, **changes):
    track = replace(study.state.track(key), **changes)
    return study.at(study.state.with_tracks(track)), track


def write_csv(path, rate_hz=1000.0, **signals):
    """Two muscles with three bursts each, unless signals are given."""
    signals = signals or {
        "Biceps": emg(),
        "Triceps": emg(((2.0, 2.6), (3.0, 4.0), (6.2, 6.7)), seed=1),
    }
    columns = np.column_stack(
        (np.arange(len(next(iter(signals.values())))) / rate_hz, *signals.values())
    )
    np.savetxt(
        path,
        columns,
        "%.4f",
        ",",
        header=",".join(["time (s)", *(f"{name} (uV)" for name in signals)]),
        comments="",
    )
    return path


def open_detected(path, **options):
    opened = open_reviewed(Request(str(path), **options))
    complete(opened.study, opened.review)
    return opened


def command(capsys, *words):
    """The exit status, stdout and stderr of `emgstudio`."""
    try:
        status = main([str(word) for word in words])
    except SystemExit as stop:
        status = stop.code
    return status, *capsys.readouterr()


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text)))
