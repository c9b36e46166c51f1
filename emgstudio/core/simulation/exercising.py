"""A patient who follows the biofeedback exercises: at their usual settings, or as asked."""

from collections.abc import Mapping

import numpy as np

from emgstudio.core.cleaning.filters import moving_mean
from emgstudio.core.signal.exercise_events import COUNTED_SHARE, band, label
from emgstudio.core.signal.recording import MICROVOLT, Channel, Event, Recording
from emgstudio.core.signal.spans import runs
from emgstudio.core.simulation.activity import Simulation, muscle_noise

RATE_HZ = 1000.0
EFFORT_S, FIRST_S, WORK_S, REST_S, REPETITIONS = (3.2, 7.0), 12.0, 5.0, 5.0, 10
TARGET, RESTING_UV = 30.0, 4.0
STRENGTHS_UV = (220.0, 310.0, 180.0)
RESPONSE_S, LETTING_GO_S = 0.15, 0.4


def exercising(seed: int = 0) -> Simulation:
    """A reference effort and ten holds of both knees, while a shoulder slowly lets go.

    The holds get steadier with the seed. The events are those of holding with the right knee.
    """
    rng = np.random.default_rng(seed)
    starts_s = FIRST_S + (WORK_S + REST_S) * np.arange(REPETITIONS)
    time_s = np.arange(round((starts_s[-1] + WORK_S + 24) * RATE_HZ)) / RATE_HZ

    def during(start_s: float, stop_s: float) -> np.ndarray:
        return np.interp(time_s, [start_s, start_s + 0.4, stop_s, stop_s + 0.3], [0, 1, 1, 0])

    def wandering(size: float) -> np.ndarray:
        knots_s = np.arange(0, time_s[-1] + 2, 1.5)
        return np.exp(np.interp(time_s, knots_s, rng.normal(0, size, len(knots_s))))

    effort, holds = during(*EFFORT_S), sum(during(s + 0.2, s + WORK_S) for s in starts_s)
    share, unsteady = 1.1 * TARGET / 100, 0.08 + 0.14 * 0.65 ** min(seed, 50)
    tension = 9 * np.exp(-time_s / 25) * wandering(0.3)
    weak, strong, shoulder = STRENGTHS_UV
    levels = {
        ("Vastus medialis", "right"): weak * (effort + share * holds * wandering(unsteady)),
        ("Vastus medialis", "left"): strong * (effort + share * holds * wandering(0.2)),
        ("Upper trapezius", "right"): shoulder * effort + tension,
    }
    channels = []
    for (muscle, side), level in levels.items():
        samples = np.hypot(level, RESTING_UV) * muscle_noise(rng, len(time_s), RATE_HZ)
        name = f"{side[0].upper()} {muscle}"
        channels.append(Channel(name, "emg", RATE_HZ, MICROVOLT, samples, muscle, side))
    events = tuple(sorted(_held(channels[0], starts_s.tolist())))
    recording = Recording(
        tuple(channels), events, "Simulated biofeedback", "simulation", simulated=True
    )
    knees_s = np.array([EFFORT_S, *((s + 0.2, s + WORK_S) for s in starts_s)]) + np.array([0, 0.3])
    truth_s = {channel.name: knees_s for channel in channels[:2]}
    return Simulation(recording, truth_s | {channels[2].name: knees_s[:1]})


def _held(channel: Channel, starts_s: list[float]) -> list[Event]:
    """As the patient would have seen it: smoothed, and so a little late.

    It has no end, so that an exercise done on its replay is always the later one.
    """

    def event(time_s: float, *words: str | float, duration_s: float = 0.0) -> Event:
        return Event(round(time_s, 3), label("demo", *words), round(duration_s, 3))

    level = np.roll(np.sqrt(moving_mean(channel.samples**2, 400)), 200)
    reference = float(np.sqrt(moving_mean(channel.samples**2, 500).max()))
    low, high = np.multiply(band("hold", TARGET), reference / 100)
    events = [
        event(0, "exercise", "hold", "effort", WORK_S, REPETITIONS),
        event(0, "muscle", 1, 1, channel.name),
        event(EFFORT_S[1], "reference", reference),
        event(FIRST_S, "target", TARGET),
    ]
    for number, start_s in enumerate(starts_s, 1):
        seen = level[round(start_s * RATE_HZ) : round((start_s + WORK_S) * RATE_HZ) : 100]
        is_on = (low <= seen) & (seen <= high)
        verdict = "counted" if is_on.mean() >= COUNTED_SHARE else "missed"
        events += [
            event(start_s, "work", number, duration_s=WORK_S),
            *(event(start_s + a, "on", number, duration_s=b - a) for a, b in runs(is_on) / 10),
            event(start_s + WORK_S, verdict, number),
        ]
    return events


class Follower:
    """The same patient, doing as asked from moment to moment. Any one thread may ask."""

    def __init__(self) -> None:
        self._rng = np.random.default_rng(1)
        self._noise = np.empty((0, len(STRENGTHS_UV)))
        self._levels, self._sent = np.zeros(len(STRENGTHS_UV)), 0
        self.ask({})

    def ask(self, levels_uv: Mapping[int, float], slowly: bool = False) -> None:
        """By the channels' places. The others join in at half the effort."""
        share = max((uv / STRENGTHS_UV[n] for n, uv in levels_uv.items()), default=0.0) / 2
        wanted = np.array([levels_uv.get(n, share * uv) for n, uv in enumerate(STRENGTHS_UV)])
        self._asked = wanted, LETTING_GO_S if slowly else RESPONSE_S

    def samples(self, count: int) -> np.ndarray:
        """The next ones, with a column for each muscle."""
        while len(self._noise) < count:
            more = [muscle_noise(self._rng, 8192, RATE_HZ) for _ in STRENGTHS_UV]
            self._noise = np.vstack((self._noise, np.transpose(more)))
        noise, self._noise = self._noise[:count], self._noise[count:]
        (wanted, lag_s), time_s = self._asked, np.arange(1, count + 1)[:, None] / RATE_HZ
        levels = wanted + (self._levels - wanted) * np.exp(-time_s / lag_s)
        sway = 1 + 0.06 * np.sin((self._sent / RATE_HZ + time_s) * np.array([1.7, 2.3, 1.1]))
        self._levels, self._sent = levels[-1], self._sent + count
        return np.hypot(levels * sway, RESTING_UV) * noise
