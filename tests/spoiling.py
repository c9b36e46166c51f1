"""What a clinic adds to a signal, and the scoreboards that the result is judged by."""

import importlib
import sys
from dataclasses import replace

import numpy as np
from scipy import signal
from support import SHARED, heartbeat

KINDS = ("hum", "spikes", "knocks", "heartbeat", "dropouts")


def spoiled(samples, rate_hz, size, kinds, seed=0):
    """`size` is the RMS of a contraction, which each kind matches or far exceeds."""
    rng, samples = np.random.default_rng(seed), np.array(samples, float)
    time_s = np.arange(len(samples)) / rate_hz

    def places(every_s):
        return rng.integers(0, len(samples) - 2, int(time_s[-1] / every_s) + 1)

    if "hum" in kinds:
        mains_hz = rng.choice([50, 60]) + rng.uniform(-0.15, 0.15)
        for order, share in {1: 1.5, 2: 0.2, 3: 0.5, 5: 0.2}.items():
            wave = np.sin(2 * np.pi * order * mains_hz * time_s + rng.uniform(0, 7))
            heard = order * mains_hz < rate_hz / 2
            samples += heard * size * share * (1 + 0.15 * np.sin(time_s)) * wave
    if "spikes" in kinds:
        for at in places(1.5):
            width = max(1, round(rate_hz * rng.uniform(0.001, 0.004)))
            samples[at : at + width] += rng.choice([-1, 1]) * size * rng.uniform(4, 15)
    if "knocks" in kinds:
        for at in places(4):
            since_s = time_s[at:] - time_s[at]
            ring = np.exp(-since_s.clip(max=1) / 0.03) * np.sin(rng.uniform(95, 220) * since_s)
            samples[at:] += size * rng.uniform(8, 40) * ring
    if "heartbeat" in kinds:
        period_s = rng.uniform(0.7, 1)
        samples += heartbeat(len(samples) / rate_hz, rate_hz, 3 * size, period_s)
    if "dropouts" in kinds:
        for at in places(3):
            samples[at : at + round(rate_hz * rng.uniform(0.02, 0.1))] = rng.choice([np.nan, 0])
    return samples


def scoreboard(name):
    """`score` or `muscle`, from ../shared."""
    folder, writes = str(SHARED / "scoreboard"), sys.dont_write_bytecode
    sys.path.insert(0, folder)
    sys.dont_write_bytecode = True
    try:
        return importlib.import_module(name)
    finally:
        sys.path.remove(folder)
        sys.dont_write_bytecode = writes


def spoiled_channels(kinds):
    """The labelled real channels, each with `kinds` added. None gets a second heart."""
    channels = []
    for seed, channel in enumerate(scoreboard("muscle").shared_channels()):
        high_pass = signal.butter(2, 20, "highpass", fs=channel.rate_hz, output="sos")
        muscle = signal.sosfiltfilt(high_pass, channel.samples)
        spans = np.round(channel.active_s * channel.rate_hz).astype(int)
        size = np.median([muscle[start:stop].std() for start, stop in spans])
        has_heart = channel.name.startswith(("heartbeat", "pectoralis"))
        added = [kind for kind in kinds if not (has_heart and kind == "heartbeat")]
        samples = spoiled(channel.samples, channel.rate_hz, size, added, seed)
        channels.append(replace(channel, samples=samples))
    return channels


def corrections(channels, detect):
    """Plain mistakes per 100 labelled bursts. `detect` gives a channel's spans in seconds."""
    judge = scoreboard("muscle").judge
    mistakes = sum(judge(detect(channel), channel)[0].total() for channel in channels)
    return 100 * mistakes / sum(len(channel.active_s) for channel in channels)
