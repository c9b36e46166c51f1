"""A simulated walk's markers, plates and switches, whose events are known."""

from dataclasses import dataclass, replace

import numpy as np
from support import emg

from emgstudio.core.review.tracks import State
from emgstudio.core.signal.motion import LEGS, Motion, Plate
from emgstudio.core.signal.recording import Channel, Event, Recording
from emgstudio.core.study.study import Study

RATE_HZ = 1000.0
FOOT_M = 0.2
WEIGHT_N = 700.0


@dataclass(frozen=True)
class Walk:
    """Along x with z up. The walker stands before the first step and after the last."""

    strides: int = 6
    stride_s: float = 1.1
    stride_m: float = 1.3
    stance: float = 0.62
    treadmill: bool = False
    forefoot: bool = False
    turn_at: int | None = None
    """The stride after which the walker comes back."""
    frame_hz: float = 100.0
    noise_m: float = 0.0005
    standing_s: float = 2.0
    seed: int = 0

    @property
    def duration_s(self):
        return round(2 * self.standing_s + (self.strides + 1.5) * self.stride_s, 1)

    def times_s(self, rate_hz=RATE_HZ):
        return np.arange(round(self.duration_s * rate_hz)) / rate_hz

    def contacts_s(self, side):
        leg = LEGS.index(side)
        wobble = np.random.default_rng([self.seed, leg]).normal(0, 0.01, self.strides + 1)
        shares = np.arange(self.strides + 1) + 0.5 + leg / 2 + wobble
        return self.standing_s + shares * self.stride_s

    def offs_s(self, side):
        """The one before each contact."""
        return self.contacts_s(side) - (1 - self.stance) * self.stride_s

    def events(self, contact="{side} Foot Strike", off="{side} Foot Off"):
        return [
            Event(float(time_s), label.format(side=side.title()))
            for side in LEGS
            for label, times_s in ((contact, self.contacts_s(side)), (off, self.offs_s(side)))
            for time_s in (times_s if label else ())
        ]

    def _swung(self, side, times_s, early, late):
        """How far a part of the foot has gone, and how high it is from 0 to 1."""
        starts_s = self.offs_s(side) - early * self.stride_s
        stops_s = self.contacts_s(side) + late * self.stride_s
        shares = ((times_s[:, None] - starts_s) / (stops_s - starts_s)).clip(0, 1)
        steps_m = np.full(self.strides + 1, self.stride_m)
        steps_m[0] /= 2 if side == "left" else 1
        return (1 - np.cos(np.pi * shares)) / 2 @ steps_m, (np.sin(np.pi * shares) ** 2).sum(axis=1)

    def _travelled_m(self, times_s):
        walked = (times_s - self.standing_s) / self.stride_s - 0.1
        return self.stride_m * walked.clip(0, self.strides + 0.75)

    def _placed(self, along_m, left_m, up_m, times_s):
        if self.treadmill:
            along_m = along_m - self._travelled_m(times_s)
        way_m = np.arange(-2, self.stride_m * (self.strides + 3), 0.01)
        turn_m = np.inf if self.turn_at is None else self.turn_at * self.stride_m
        heading = np.pi * ((way_m - turn_m) / self.stride_m).clip(0, 1)
        path = -2 + 0.01 * np.cumsum(np.exp(1j * heading))
        place = np.interp(along_m, way_m, path + 1j * left_m * np.exp(1j * heading))
        return np.column_stack((place.real, place.imag, up_m + 0 * along_m))

    def markers(self, parts=("heel", "toe", "front of pelvis")):
        times_s, found = self.times_s(self.frame_hz), {}
        heel_late, toe_late = (0.09, 0.025) if self.forefoot else (0.025, 0.09)
        for side, left in zip(LEGS, (1, -1), strict=True):
            heel_m, heel_up = self._swung(side, times_s, 0.1, heel_late)
            toe_m, toe_up = self._swung(side, times_s, 0.04, toe_late)
            pelvis_m = self._travelled_m(times_s) + 0.1
            lift = self.stride_m / 1.3
            places = {
                "heel": (heel_m, 0.09 * left, 0.03 + 0.18 * lift * heel_up),
                "toe": (toe_m + FOOT_M, 0.1 * left, 0.03 + 0.06 * lift * toe_up),
                "front of pelvis": (pelvis_m, 0.12 * left, 0.95),
            }
            found |= {(side, part): self._placed(*places[part], times_s) for part in parts}
        rng = np.random.default_rng(self.seed)
        return {
            key: place + rng.normal(0, self.noise_m, place.shape) for key, place in found.items()
        }

    def _stances(self, side):
        """For each, its share at every sample. The first and last, of standing, are left open."""
        starts_s = np.r_[-1.0, self.contacts_s(side)]
        stops_s = np.r_[self.offs_s(side), self.duration_s + 1]
        times_s = self.times_s()
        return [
            (times_s - start_s, stop_s - times_s)
            for start_s, stop_s in zip(starts_s, stops_s, strict=True)
        ]

    def heel_m(self, side, step):
        """Where the heel lands at a contact, overground."""
        return self.stride_m * (step + (0.5 if side == "left" else 1))

    def plate(self, number, x_m, y_m=(-0.3, 0.3), offset_n=0.0, sign=-1, noise_n=1.5):
        """Between the given edges. Under a treadmill it carries the feet that are within `y_m`."""
        force = np.zeros(len(self.times_s()))
        for side, foot_y in zip(LEGS, (0.09, -0.09), strict=True):
            for step, (since_s, until_s) in enumerate(self._stances(side), -1):
                load = np.minimum(since_s / 0.06, until_s / 0.1).clip(0, 1)
                load = load * (1 + 0.12 * np.sin(since_s * 14))
                # The weight rolls from the heel to the toes.
                heel_m = self.heel_m(side, step) if step >= 0 else 0
                under_m = heel_m + 0.02 + 0.22 * since_s / (since_s + until_s)
                on = (np.minimum(under_m - x_m[0], x_m[1] - under_m) / 0.04 + 0.5).clip(0, 1)
                force += (y_m[0] < foot_y < y_m[1]) * load * (1 if self.treadmill else on)
        noise = np.random.default_rng(number).normal(0, noise_n, len(force))
        corners = [[x_m[i], y_m[j], 0.0] for i, j in ((1, 1), (0, 1), (0, 0), (1, 0))]
        return Plate(number, np.array(corners), sign * WEIGHT_N * force + offset_n + noise, RATE_HZ)

    def plate_under(self, number, side, step, **options):
        heel_m = self.heel_m(side, step)
        return self.plate(number, (heel_m - 0.12, heel_m + 0.38), **options)

    def belts(self, **options):
        edges = enumerate(((0.005, 0.5), (-0.5, -0.005)), 1)
        return tuple(self.plate(number, (-1, 1), y_m, **options) for number, y_m in edges)

    def switch(self, side, place="foot", bounce=False):
        """1 while the heel, the toe or any of the foot is down."""
        late_s = 0.11 * self.stride_s * (place == "toe")
        early_s = 0.22 * self.stride_s * (place == "heel")
        on = np.zeros(len(self.times_s()))
        for since_s, until_s in self._stances(side):
            since_s, until_s = since_s - late_s, until_s - early_s
            edge_s = np.minimum(since_s, until_s)
            on += (edge_s >= 0) & ~(bounce & (edge_s < 0.03) & (edge_s % 0.014 > 0.007))
        return on

    def motion(self, plates=(), **options):
        return Motion(self.markers(**options), self.frame_hz, tuple(plates))

    def study(self, motion=None, events=(), switches=None):
        muscle = emg((), self.duration_s, RATE_HZ)
        channels = [Channel("R Soleus", "emg", RATE_HZ, "µV", muscle, "Soleus", "right")]
        channels += [Channel(n, "other", RATE_HZ, "a.u.", s) for n, s in (switches or {}).items()]
        recording = Recording(tuple(channels), tuple(sorted(events)), "walk", motion=motion)
        return Study(recording, State.of(recording))


def rotated(motion, seed):
    """In another laboratory's axes."""
    axes = np.linalg.qr(np.random.default_rng(seed).normal(size=(3, 3)))[0]
    plates = tuple(replace(plate, corners_m=plate.corners_m @ axes + 3) for plate in motion.plates)
    markers = {key: place @ axes + 3 for key, place in motion.markers.items()}
    return replace(motion, markers=markers, plates=plates)


def hidden(motion, side, start_s, stop_s, parts=("heel", "toe")):
    markers = {key: place.copy() for key, place in motion.markers.items()}
    for part in parts:
        markers[side, part][round(start_s * motion.rate_hz) : round(stop_s * motion.rate_hz)] = (
            np.nan
        )
    return replace(motion, markers=markers)
