"""A channel's power in short frames: small enough to keep, and quick to average over any span."""

import math
from dataclasses import dataclass

import numpy as np

from emgstudio.core.detection.pieces import pieces
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.spans import in_samples, runs
from emgstudio.core.study.study import Study

FRAME_MS = 5
MOST_FRAMES = 2_000_000
REST_FRAMES, REST_SHARE = 20, 0.15
INDEPENDENT_S = 0.01  # muscle activity has about one independent value of power in this time


@dataclass(frozen=True, eq=False)
class Strength:
    """Its methods take and give places in frames."""

    step: int
    """Samples in a frame."""
    frame_s: float
    total: np.ndarray
    """The power summed up to each frame, in units of that at rest."""
    lost: np.ndarray
    """Where there is no signal, in samples. It counts as rest in `total`."""

    @property
    def size(self) -> int:
        return len(self.total) - 1

    def frames(self, samples: np.ndarray) -> np.ndarray:
        return np.minimum((samples + self.step // 2) // self.step, self.size)

    def count(self, duration_s: float) -> int:
        return max(1, round(duration_s / self.frame_s))

    def power(self, start: int, stop: int) -> np.ndarray:
        return self.total[start + 1 : stop + 1] - self.total[start:stop]

    def mean(self, start: int, stop: int) -> float:
        """Over at least one frame, as far as the signal goes."""
        start = min(max(start, 0), self.size - 1)
        stop = min(max(stop, start + 1), self.size)
        return float(self.total[stop] - self.total[start]) / (stop - start)

    def levels_db(self, starts: np.ndarray, stops: np.ndarray) -> np.ndarray:
        """`mean` for many spans, in decibels above rest."""
        starts = np.clip(starts, 0, self.size - 1)
        stops = np.clip(stops, starts + 1, self.size)
        return decibels((self.total[stops] - self.total[starts]) / (stops - starts))


def decibels(ratio: np.ndarray | float) -> np.ndarray:
    return 10 * np.log10(np.maximum(ratio, 1e-3))


def evidence(power: np.ndarray, strong: float, weak: float) -> np.ndarray:
    """For each frame, how much likelier the `strong` power is than the `weak`, in logarithms.

    It is capped, so that no lone spike outweighs a stretch of rest.
    """
    strong, weak = max(strong, 1e-3), max(weak, 1e-3)
    odds = math.log(strong / weak)
    return np.minimum(power * (1 / weak - 1 / strong) - odds, 2 * abs(odds) + 1)


def contrast(
    strong: np.ndarray | float,
    strong_s: np.ndarray | float,
    weak: np.ndarray | float,
    weak_s: np.ndarray | float,
) -> np.ndarray:
    """How much likelier two stretches' mean powers are to differ than to be one, in nats."""
    strong, weak = np.maximum(strong, 1e-3), np.maximum(weak, 1e-3)
    pooled = (strong * strong_s + weak * weak_s) / (strong_s + weak_s)
    nats = (strong_s * np.log(pooled / strong) + weak_s * np.log(pooled / weak)) / INDEPENDENT_S
    return np.where(strong > weak, nats, 0.0)


def best_run(gains: np.ndarray) -> tuple[int, int]:
    """The stretch with the greatest sum."""
    total = np.concatenate(([0.0], np.cumsum(gains)))
    stop = int(np.argmax(total - np.minimum.accumulate(total)))
    return int(np.argmin(total[: stop + 1])), stop


def strength_of(study: Study, track: Track) -> Strength:
    key = "strength", study.cleaned_key(track)
    return study.results.get(key, lambda: _measured(study, track), lambda made: made.total.nbytes)


def _measured(study: Study, track: Track) -> Strength:
    step = max(in_samples(FRAME_MS, track.rate_hz), math.ceil(track.size / MOST_FRAMES))
    step = min(step, track.size)
    power = np.zeros(track.size // step)
    for piece in pieces(track.size, track.rate_hz):
        study.check()
        samples = study.cleaned_piece(track, piece).samples
        # The frame across a seam is taken from the context that the later piece has.
        first, last = (edge // step for edge in piece.own)
        rows = samples[first * step - piece.start : last * step - piece.start].reshape(-1, step)
        power[first:last] = np.einsum("ij,ij->i", rows, rows, dtype=float) / step
    is_lost = ~np.isfinite(power)
    known = power[~is_lost & (power > 0)]
    blocks = known[: len(known) // REST_FRAMES * REST_FRAMES].reshape(-1, REST_FRAMES).mean(axis=1)
    # The floor keeps a rest of almost nothing, as in a simulation, from making everything huge.
    rest = max(np.quantile(blocks, REST_SHARE), 1e-5 * np.median(blocks)) if len(blocks) else 1.0
    total = np.concatenate(([0.0], np.cumsum(np.where(is_lost, 1.0, power / rest))))
    return Strength(step, step / track.rate_hz, total, runs(is_lost) * step)
