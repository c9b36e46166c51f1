"""Recordings of tasks whose every measure has a closed form."""

import numpy as np
from support import HUM_LEFT_IN, reviewed

from emgstudio.core.signal.recording import Channel, Event, Recording
from emgstudio.core.tasks.assessing import assess
from emgstudio.core.tasks.task import TASKS

RATE_HZ = 1000.0


def steps(*parts):
    """A level for each (seconds, RMS)."""
    return np.concatenate([np.full(round(s * RATE_HZ), float(rms)) for s, rms in parts])


def carried(level, seed=0):
    """A signal whose RMS over any tenth of a second is its level: a tone of wandering pitch."""
    wander = np.random.default_rng(seed).normal(0, 0.1, len(level))
    return np.sqrt(2) * level * np.sin(np.cumsum(2 * np.pi * 130 / RATE_HZ + wander))


def study_of(levels, events=(), unit="µV", bursts_s=None):
    """`levels` has a level for each (muscle, side), and an event is (time, label, duration)."""
    channels = tuple(
        Channel(f"{side[:1].upper()} {m}".strip(), "emg", RATE_HZ, unit, carried(level, n), m, side)
        for n, ((m, side), level) in enumerate(levels.items())
    )
    recording = Recording(channels, tuple(sorted(Event(*event) for event in events)), "test")
    return reviewed(recording, HUM_LEFT_IN, bursts_s or {})[0]


def values_of(study, task):
    outcome = assess(study, TASKS[task]).outcome
    return {(one.name, one.channel): one.value for one in outcome.measures}
