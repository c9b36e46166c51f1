"""The live-detection figures of docs/accuracy.md. Those on real muscle need ../shared.

python tests/benchmarks/live_detection.py [delay] [rest] [published] [cost] [muscle]
"""

import sys
import time
from functools import partial
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

import numpy as np
from live_signals import announced, contractions, hum, repetitions, spans_of, timing
from spoiling import scoreboard

import emgstudio
from emgstudio.core.live.channels import ENVELOPES, LiveChannels
from emgstudio.core.simulation.published import Generator

MUSCLE = {"band_hz": (20, 150)}
CASES = [  # method, rate, mains, shape
    ("auto", 1000, 0, {}),
    ("auto", 2000, 50.1, MUSCLE),
    ("auto", 10000, 59.9, MUSCLE),
    ("auto", 200, 0, {}),
    ("auto", 1000, 0, MUSCLE | {"ramp_s": 0.05}),
    ("auto", 1000, 0, MUSCLE | {"ramp_s": 0.1}),
    ("variance+adaptive", 1000, 0, {}),
    ("tke+adaptive", 1000, 0, {}),
]


def joined(timings, name):
    return np.concatenate([getattr(one, name) for one in timings])


def delay():
    for method, rate_hz, mains_hz, shape in CASES:
        timings = []
        for seed in range(100, 110):
            spans_s, seconds = repetitions(rng := np.random.default_rng(seed), 30)
            samples = contractions(rng, spans_s, seconds, rate_hz, **shape)
            samples += hum(len(samples), rate_hz, mains_hz)
            timings.append(timing(announced(samples, rate_hz, method), spans_s))
        of = partial(joined, timings)
        print(
            f"{method}, {rate_hz} Hz, mains {mains_hz}, {shape}: announced after "
            f"{np.median(of('delay')):.0f} ms, 95% {np.quantile(of('delay'), 0.95):.0f} ms, "
            f"{np.mean(of('delay') <= 100):.1%} in 100 ms; "
            f"offsets after {np.median(of('offset_delay')):.0f} ms; errors "
            f"{np.mean(abs(of('onset_error'))):.0f}, {np.mean(abs(of('offset_error'))):.0f} ms; "
            f"{sum(one.extra for one in timings)} extra"
        )


def rest():
    for method in ENVELOPES:
        for rate_hz, rest_hz in ((1000, None), (1000, (50, 150)), (1000, (20, 60)), (200, None)):
            samples = contractions(np.random.default_rng(100), [], 3600, rate_hz, rest_hz=rest_hz)
            false = len(spans_of(samples, rate_hz, method))
            print(f"{method}, {rate_hz} Hz, rest band {rest_hz}: {false} false in an hour")


def published():
    """The first two cycles are left out, since rest is learnt from them."""
    for method in ENVELOPES:
        for name in ("no noise", "14 dB"):
            timings = []
            for seed in range(100, 103):
                simulation = Generator().simulate(seed)
                samples = np.r_[simulation.recording.channel(name).samples, np.zeros(400)]
                events = announced(samples, 1000, method)
                first = sum(at_s < 2.4 for _, at_s in events[::2])
                timings.append(timing(events[2 * first :], simulation.truth_s[name][2:]))
            of = partial(joined, timings)
            found = np.isfinite(of("offset_error"))
            print(
                f"{method}, {name}: errors {np.mean(abs(of('onset_error')[found])):.1f}, "
                f"{np.mean(abs(of('offset_error')[found])):.1f} ms; "
                f"{np.mean(of('delay') <= 100):.1%} in 100 ms; {np.mean(~found):.1%} missed, "
                f"{sum(one.extra for one in timings)} extra"
            )


def cost_s(processor, samples, size):
    began = time.process_time()
    for at in range(0, len(samples), size):
        processor.process(samples[at : at + size])
    return time.process_time() - began


def cost():
    spans_s, _ = repetitions(rng := np.random.default_rng(0), 15)
    for method in ENVELOPES:
        samples = contractions(rng, spans_s, 32, 1000)
        each_ms = [
            cost_s(emgstudio.LiveDetector(1000, method), samples, size) * size / 32
            for size in (64, 128, 200)
        ]
        print(f"{method}, buffers of 64, 128 and 200 ms: {np.round(each_ms, 2)} ms")
    block = np.column_stack([contractions(rng, spans_s, 32, 2000) for _ in range(16)])
    share = cost_s(LiveChannels(2000, 16), block + hum(len(block), 2000, 50)[:, None], 40) / 32
    print(f"16 channels at 2 kHz in blocks of 20 ms: {share:.1%} of one core (target: under 8%)")


def muscle():
    board = scoreboard("muscle")
    for method in ENVELOPES:

        def detect(samples, rate_hz, method=method):
            spans_s = spans_of(samples, rate_hz, method)
            return np.c_[spans_s, np.full(len(spans_s), np.nan)]

        table, figures = board.run(detect, board.shared_channels())
        print(table.to_string(), f"{method}: {board.summary(figures)}", sep="\n")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (delay, rest, published, cost, muscle)}
    for name in sys.argv[1:] or parts:
        parts[name]()
