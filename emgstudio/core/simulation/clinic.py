"""A patient for each assessment. The finding varies with the seed, as it would between visits."""

from collections.abc import Mapping, Sequence

import numpy as np

from emgstudio.core.signal.recording import MICROVOLT, Channel, Event, Recording
from emgstudio.core.simulation.activity import Simulation, add_burst, muscle_noise
from emgstudio.core.simulation.fatiguing import hold

RATE_HZ = 2000.0
Muscle = tuple[str, str]
"""Its name and side."""
Contraction = tuple[float, float, float]
"""Its start and stop in seconds, and its RMS in µV."""


def knees(seed: int = 0) -> Simulation:
    """Three efforts of both legs, in which the right quadriceps lags."""
    rng = np.random.default_rng(seed)
    efforts = [Event(3.0 + 8 * n, "effort", 4.0) for n in range(3)]
    share = _recovered(seed, 0.62, 0.9)
    strengths = {
        ("Vastus medialis", "left"): 310,
        ("Vastus medialis", "right"): 310 * share,
        ("Vastus lateralis", "left"): 260,
        ("Vastus lateralis", "right"): 260 * (share + 0.1),
    }
    muscles = {muscle: _during(rng, efforts, rms) for muscle, rms in strengths.items()}
    return _simulated("Simulated knee extension", rng, muscles, efforts, 26.0)


def back_hold(seed: int = 0) -> Simulation:
    """The right side tires faster. Nothing is marked, so the hold has to be proposed."""
    channels, truth_s = [], {}
    for number, (side, fall) in enumerate([("left", 0.2), ("right", _recovered(seed, 0.45, 0.22))]):
        one = hold(2 * seed + number, fall)
        samples = 0.5 * one.recording.channels[0].samples
        channels.append(_channel(("Erector spinae", side), samples))
        (truth_s[channels[-1].name],) = one.truth_s.values()
    recording = Recording(tuple(channels), (), "Simulated back hold", "simulation", simulated=True)
    return Simulation(recording, truth_s)


def step_ups(seed: int = 0) -> Simulation:
    """Vastus medialis starts after lateralis."""
    rng = np.random.default_rng(seed)
    cues_s = np.round(2 + 3.0 * np.arange(8) + rng.uniform(0, 0.6, 8), 3)
    answers_s = cues_s + rng.normal(0.22, 0.012, len(cues_s))
    lags_s = {"Vastus lateralis": 0.0, "Vastus medialis": _recovered(seed, 0.045, 0.005)}
    muscles = {
        (muscle, "right"): [
            (at_s, at_s + 0.9, 160 * rng.uniform(0.9, 1.1))
            for at_s in answers_s + lag_s + rng.normal(0, 0.003, len(cues_s))
        ]
        for muscle, lag_s in lags_s.items()
    }
    cues = [Event(time_s, "cue") for time_s in cues_s.tolist()]
    return _simulated("Simulated step-ups", rng, muscles, cues, 26.5, ramp_s=0.02)


def bending(seed: int = 0) -> Simulation:
    """Three bends, in which the left side falls silent while hanging and the right does not."""
    rng = np.random.default_rng(seed)
    names = ["stand", "bend", "hang", "rise"] * 3 + ["stand"]
    phases = [Event(3.0 * number, name, 3.0) for number, name in enumerate(names)]
    sides: dict[str, dict[str, float]] = {
        "left": {"stand": 11, "bend": 48, "hang": 3, "rise": 100},
        "right": {"stand": 12, "bend": _recovered(seed, 72, 50), "rise": 92},
    }
    sides["right"]["hang"] = _recovered(seed, 34, 6)
    time_s = np.arange(round(3 * len(names) * RATE_HZ)) / RATE_HZ
    corners_s = [phase.time_s + inside_s for phase in phases for inside_s in (0.0, 3.0)]
    # The moving phases hold the ramps, so that the still ones are level throughout.
    corners_s += np.repeat([0.4 * (name in ("bend", "rise")) for name in names], 2) * np.tile(
        [1, -1], len(names)
    )
    channels, truth_s = [], {}
    for side, levels in sides.items():
        heights = np.repeat([levels[name] * rng.uniform(0.93, 1.07) for name in names], 2)
        samples = np.interp(time_s, corners_s, heights) * muscle_noise(rng, len(time_s), RATE_HZ)
        channels.append(_channel(("Erector spinae", side), samples + rng.normal(0, 3, len(time_s))))
        moving = [p for p in phases if p.label in ("bend", "rise")]
        truth_s[channels[-1].name] = np.array([(p.time_s, p.time_s + 3) for p in moving])
    recording = Recording(
        tuple(channels), tuple(phases), "Simulated forward bend", "simulation", simulated=True
    )
    return Simulation(recording, truth_s)


def glazer(seed: int = 0) -> Simulation:
    """A floor that rests rather high and is slow to let go."""
    rng, rate_hz = np.random.default_rng(seed), 1000.0
    flicks = [Event(61.0 + 12 * n, "flick", 2.0) for n in range(5)]
    holds = [Event(121.0 + 20 * n, "hold", 10.0) for n in range(5)]
    long = Event(221.0, "endurance", 60.0)
    rests = [Event(0.0, "rest before", 60.0), Event(285.0, "rest after", 60.0)]
    share, letting_go_s = _recovered(seed, 0.7, 1.0), _recovered(seed, 0.6, 0.2)
    contractions = [
        *_during(rng, flicks, 48 * share),
        *_during(rng, holds, 36 * share),
        *_during(rng, [long], 27 * share),
    ]
    time_s = np.arange(round(346 * rate_hz)) / rate_hz
    rest = _recovered(seed, 8.0, 4.5)
    level = np.full(len(time_s), rest)
    for start_s, stop_s, rms in contractions:
        rising = np.clip((time_s - start_s) / 0.2, 0, 1)
        level += (rms - rest) * rising * np.exp(-np.clip((time_s - stop_s) / letting_go_s, 0, 50))
    samples = level * muscle_noise(rng, len(time_s), rate_hz) + rng.normal(0, 1, len(time_s))
    channel = _channel(("Pelvic floor", ""), samples, rate_hz)
    phases = tuple(sorted([*rests, *flicks, *holds, long]))
    recording = Recording(
        (channel,), phases, "Simulated pelvic floor", "simulation", simulated=True
    )
    return Simulation(recording, {channel.name: np.array(contractions)[:, :2]})


def clenching(seed: int = 0) -> Simulation:
    """On the teeth, the left masseter does less than it does on cotton rolls."""
    rng = np.random.default_rng(seed)
    cotton = [Event(2.0 + 7 * n, "cotton", 4.0) for n in range(2)]
    clench = [Event(16.0 + 7 * n, "clench", 4.0) for n in range(3)]
    strengths = {
        ("Masseter", "left"): (210, _recovered(seed, 0.62, 0.95)),
        ("Masseter", "right"): (190, 1.0),
        ("Temporalis", "left"): (150, 1.0),
        ("Temporalis", "right"): (165, 1.05),
    }
    muscles = {
        muscle: [*_during(rng, cotton, rms), *_during(rng, clench, rms * share)]
        for muscle, (rms, share) in strengths.items()
    }
    return _simulated("Simulated clench", rng, muscles, [*cotton, *clench], 36.0)


def _recovered(seed: int, first: float, last: float) -> float:
    """From `first` towards `last`, so that rising seeds read as visits of one who gets better."""
    return last + (first - last) * 0.65 ** min(seed, 50)


def _during(rng: np.random.Generator, phases: Sequence[Event], rms: float) -> list[Contraction]:
    return [(p.time_s, p.time_s + p.duration_s, rms * rng.uniform(0.96, 1.04)) for p in phases]


def _channel(muscle: Muscle, samples: np.ndarray, rate_hz: float = RATE_HZ) -> Channel:
    name = f"{muscle[1][:1].upper()} {muscle[0]}".strip()
    return Channel(name, "emg", rate_hz, MICROVOLT, samples, *muscle)


def _simulated(
    name: str,
    rng: np.random.Generator,
    muscles: Mapping[Muscle, Sequence[Contraction]],
    phases: Sequence[Event],
    duration_s: float,
    ramp_s: float = 0.15,
) -> Simulation:
    channels, truth_s = [], {}
    for muscle, contractions in muscles.items():
        samples = rng.normal(0, 5, round(duration_s * RATE_HZ))
        for start_s, stop_s, rms in contractions:
            add_burst(samples, rng, RATE_HZ, (start_s, stop_s), rms, ramp_s=ramp_s)
        channels.append(_channel(muscle, samples))
        truth_s[channels[-1].name] = np.array(contractions)[:, :2]
    recording = Recording(tuple(channels), tuple(phases), name, "simulation", simulated=True)
    return Simulation(recording, truth_s)
