"""Simulated repetitions of which some need one and the same correction, and a user to make it."""

from dataclasses import dataclass

import numpy as np
from support import recording_of, reviewed

from emgstudio.core.detection.settings import Settings
from emgstudio.core.repetitions.proposals import propose, repeat
from emgstudio.core.signal.recording import Event
from emgstudio.core.simulation.activity import muscle_noise

KINDS = ("reject", "join", "move", "add", "split")
HAND_S = 0.008  # how far a marker that is placed by hand strays


@dataclass(frozen=True)
class Shape:
    """Lengths are shares of `burst_s`, and amplitudes are shares of the burst's."""

    burst_s: float = 0.5
    period_s: float = 1.8
    period_jitter: float = 0.06
    length_jitter: float = 0.1
    level_jitter_db: float = 2.0
    snr_db: float = 26.0
    ramp_s: float = 0.02
    rate_hz: float = 1000.0
    second: tuple = (0.6, 0.4, 0.5)
    """Its pause, length and amplitude."""
    pause: float = 0.3
    tail: tuple = (0.5, 0.3)
    weak_db: float = 7.0
    dip: tuple = (0.16, 0.22)
    growth_db: float = 0.0
    """From the first repetition to the last, as with fatigue."""


@dataclass(frozen=True)
class Repetition:
    room_s: tuple
    wanted_s: list


def simulated(kind, seed, shape=None, share=0.6, events=False, count=30):
    """A recording with the channel "m", and what the user wants in each repetition."""
    shape, rng = shape or Shape(), np.random.default_rng(seed)
    periods_s = shape.period_s * np.exp(shape.period_jitter * rng.uniform(-1.7, 1.7, count))
    marks_s = 1 + np.r_[0, np.cumsum(periods_s)]
    time_s = np.arange(round((marks_s[-1] + 1) * shape.rate_hz)) / shape.rate_hz
    amplitude, repetitions = np.zeros(len(time_s)), []

    def varied(value, times=1.0):
        return value * np.exp(rng.normal(0, times * shape.length_jitter))

    def put(start_s, stop_s, level):
        near = slice(*np.searchsorted(time_s, (start_s - shape.ramp_s, stop_s + shape.ramp_s)))
        inside_s = np.minimum(time_s[near] - start_s, stop_s - time_s[near])
        ramps = np.clip(0.5 + inside_s / shape.ramp_s, 0, 1)
        amplitude[near] = np.maximum(amplitude[near], level * ramps)

    for n, is_affected in enumerate(rng.permutation(count) < share * count):
        start = marks_s[n] + 0.2 + rng.normal(0, 0.02)
        stop = start + varied(shape.burst_s)
        level_db = shape.snr_db + shape.growth_db * n / count
        level = 10 ** (rng.normal(level_db, shape.level_jitter_db) / 20)
        other = 10 ** (rng.normal(0, 0.7 * shape.level_jitter_db) / 20)
        parts, wanted = [(start, stop, level)], [(start, stop)]
        if is_affected and kind in ("reject", "add"):
            pause, length, size = shape.second
            first = stop + varied(pause * shape.burst_s, 1.5)
            last = first + varied(length * shape.burst_s, 1.5)
            size = size * level if kind == "reject" else 10 ** (shape.weak_db / 20)
            parts.append((first, last, size * other))
            wanted += [(first, last)] * (kind == "add")
        elif is_affected and kind == "move":
            length, size = shape.tail
            parts.append((start, stop + varied(length * shape.burst_s, 2), size * level * other))
        elif is_affected:
            middle = start + varied(0.55) * (stop - start)
            width = shape.pause if kind == "join" else shape.dip[0]
            resumed = middle + varied(width * shape.burst_s, 1.5)
            stop = resumed + varied(0.55 * shape.burst_s)
            parts = [(start, middle, level), (resumed, stop, level * other)]
            wanted = [(start, stop)]
            if kind == "split":
                parts.append((start, stop, shape.dip[1] * level))
                wanted = [(start, middle), (resumed, stop)]
        for part in parts:
            put(*part)
        repetitions.append(Repetition((marks_s[n], marks_s[n + 1]), wanted))
    activity = amplitude * muscle_noise(rng, len(time_s), shape.rate_hz)
    samples = 5 * (activity + rng.standard_normal(len(time_s)))
    marks = [Event(float(mark_s), "cue") for mark_s in marks_s[:-1] if events]
    return recording_of(shape.rate_hz, marks, m=samples), repetitions


def bursts_in(track, repetition):
    low_s, high_s = repetition.room_s
    return [b for b in track.counted() if low_s <= (b.start + b.stop) / 2 / track.rate_hz < high_s]


def is_right(track, repetition):
    """Each edge within 50 ms, or a tenth of its burst, as on real muscle."""
    found_s = [track.seconds(burst.span) for burst in bursts_in(track, repetition)]
    wanted_s = np.array(repetition.wanted_s)
    slack_s = np.maximum(0.05, np.diff(wanted_s) / 10)
    return len(found_s) == len(wanted_s) and bool((abs(found_s - wanted_s) <= slack_s).all())


def has_fault(kind, track, repetition):
    """Whether the detector made the mistake of that kind there, and no other."""
    found_s = [track.seconds(burst.span) for burst in bursts_in(track, repetition)]
    wanted_s = repetition.wanted_s
    counts = {"reject": (2, 1), "join": (2, 1), "move": (1, 1), "add": (1, 2), "split": (1, 2)}
    if (len(found_s), len(wanted_s)) != counts[kind] or is_right(track, repetition):
        return False
    ends = {"reject": (0, 0), "add": (0, 0)}.get(kind, (-1, -1))
    end_error_s = 0 if kind == "move" else found_s[ends[0]][1] - wanted_s[ends[1]][1]
    slack_s = max(0.05, np.diff(wanted_s).min() / 10)
    return max(abs(found_s[0][0] - wanted_s[0][0]), abs(end_error_s)) <= slack_s


def correct(kind, review, repetition, rng):
    track = review.state.track("m")
    bursts = bursts_in(track, repetition)
    wanted = [track.span_at(span_s + rng.normal(0, HAND_S, 2)) for span_s in repetition.wanted_s]
    if kind == "reject":
        review.reject([bursts[1].id])
    elif kind == "join":
        review.merge("m", [burst.id for burst in bursts])
    elif kind == "move":
        review.move_edges("m", bursts[0].id, stop=wanted[0][1])
    elif kind == "add":
        review.add("m", *wanted[1])
    else:
        second = review.split("m", bursts[0].id, wanted[0][1])
        review.move_edges("m", second, start=wanted[1][0])


def prepared(kind, seed, method="auto", examples=2, **options):
    """A detected study and its review, with the first mistakes of `kind` corrected by hand."""
    recording, repetitions = simulated(kind, seed, **options)
    settings = method if isinstance(method, Settings) else Settings.named(method)
    study, review = reviewed(recording, settings)
    faulty = [one for one in repetitions if has_fault(kind, review.state.track("m"), one)]
    rng = np.random.default_rng(seed)
    for one in faulty[:examples]:
        correct(kind, review, one, rng)
    return study, review, repetitions, faulty[examples:]


def offered(study, review, key="m"):
    return propose(study.at(review.state), review.log, review.state.track(key))


def outcome(kind, seed, **options):
    """The mistakes left after the examples, those then fixed, the right ones, and those spoilt."""
    study, review, repetitions, faulty = prepared(kind, seed, **options)
    right = [one for one in repetitions if is_right(review.state.track("m"), one)]
    repeat(review, offered(study, review))
    track = review.state.track("m")
    fixed, kept = (sum(is_right(track, one) for one in listed) for listed in (faulty, right))
    return np.array([len(faulty), fixed, len(right), len(right) - kept])


def unrelated(kind, seed, examples=2, **options):
    """Even repetitions, in a few of which the user corrects for reasons that no signal shows."""
    study, review = reviewed(simulated(kind, seed, share=0, **options)[0])
    bursts, rng = review.state.track("m").bursts, np.random.default_rng(seed)
    for n in 2 * rng.permutation(len(bursts) // 2)[:examples]:
        burst, following = bursts[n : n + 2]
        part = round(rng.uniform(0.25, 0.45) * (burst.stop - burst.start))
        if kind == "reject":
            review.reject([burst.id])
        elif kind == "join":
            review.merge("m", [burst.id, following.id])
        elif kind == "move":
            review.move_edges("m", burst.id, stop=burst.stop + (part if seed % 4 > 1 else -part))
        elif kind == "add":
            review.add("m", burst.stop + part, burst.stop + 2 * part)
        else:
            review.split("m", burst.id, burst.start + part)
    return study, review
