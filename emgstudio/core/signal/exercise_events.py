"""A biofeedback exercise as a recording's events, such as "fb:3fa work 2", and read back.

The tag after "fb:" keeps a run apart from one that a replay brings with it.
"""

import contextlib
import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from emgstudio.core.foundation.text import phrase
from emgstudio.core.signal.recording import Event

EXERCISES = {
    "hold": phrase("Reach and hold"),
    "relax": phrase("Relax below a level"),
    "balance": phrase("Balance two muscles"),
}
BASES = ("mvc", "effort", "signal")
"""What a level is a share of: the visit's MVC, a reference effort, or nothing, in µV."""
BAND_SHARE, LEAST_BAND = 0.2, 5.0
LEAST_EFFORT = 10.0
"""In per cent: under it, a muscle has nothing to balance."""
COUNTED_SHARE = 0.5
"""A repetition counts once this much of its work time has been on target."""
_LABEL = re.compile(r"fb:([0-9a-z]+) ([a-z]+) ?(.*)", re.DOTALL)
SpanS = tuple[float, float]


def band(exercise: str, target: float) -> tuple[float, float]:
    """What is on target. For balance it is the second muscle's part of the two, in per cent."""
    if exercise == "relax":
        return 0.0, target
    if exercise == "balance":
        return 50 - target, 50 + target
    half = max(BAND_SHARE * target, LEAST_BAND)
    return target - half, target + half


def label(tag: str, *words: str | float) -> str:
    return " ".join([f"fb:{tag}", *(w if isinstance(w, str) else f"{w:.6g}" for w in words)])


def is_of_exercise(event: Event) -> bool:
    return bool(_LABEL.fullmatch(event.code))


@dataclass
class Period:
    """One work period. A pause or a lost signal cuts it into pieces."""

    pieces: list[SpanS] = field(default_factory=list)
    on_target: list[SpanS] = field(default_factory=list)
    verdict: str = ""
    """Either "counted" or "missed"; or nothing, if it was stopped before it could be told."""

    @property
    def work_s(self) -> float:
        return math.fsum(stop - start for start, stop in self.pieces)

    @property
    def on_target_s(self) -> float:
        """Within the pieces, since a kill leaves stretches whose piece was never written."""
        return math.fsum(overlap(one, piece) for one in self.on_target for piece in self.pieces)


@dataclass
class Exercised:
    exercise: str
    basis: str
    work_s: float
    planned: int
    muscles: list[tuple[int, str]] = field(default_factory=list)
    """Each channel's place in the recording, and its name."""
    references: tuple[float, ...] = ()
    targets: list[tuple[float, float]] = field(default_factory=list)
    """From when, and what."""
    periods: dict[int, Period] = field(default_factory=dict)
    end_s: float = -1.0

    def target_spans(self) -> list[tuple[SpanS, float]]:
        stops = [*(time_s for time_s, _ in self.targets[1:]), math.inf]
        return [((at, stop), value) for (at, value), stop in zip(self.targets, stops, strict=False)]

    @property
    def is_whole(self) -> bool:
        """Whether it has all that its numbers need."""
        count = 1 + (self.exercise == "balance")
        has_scale = self.basis == "signal" or (
            len(self.references) == count and all(0 < v < math.inf for v in self.references)
        )
        return len(self.muscles) == count and has_scale and bool(self.targets)


def overlap(one: SpanS, other: SpanS) -> float:
    return max(0.0, min(one[1], other[1]) - max(one[0], other[0]))


def runs_in(events: Iterable[Event]) -> list[Exercised]:
    """In the order that they ended in, so that the last is the one that was recorded for."""
    found = [(event, match) for event in events if (match := _LABEL.fullmatch(event.code))]
    found.sort(key=lambda pair: (pair[0].time_s, pair[1][2] != "exercise"))
    runs: list[Exercised] = []
    latest: dict[str, Exercised] = {}
    for event, match in found:
        tag, word, rest = match.groups()
        with contextlib.suppress(ValueError, KeyError):  # a label that is damaged, or has no run
            if word != "exercise":
                _add(latest[tag], event, word, rest)
                continue
            exercise, basis, work_s, planned = rest.split()
            if exercise in EXERCISES and basis in BASES:
                latest[tag] = Exercised(exercise, basis, float(work_s), int(planned))
                runs.append(latest[tag])
    return sorted(runs, key=lambda run: run.end_s)


def _add(run: Exercised, event: Event, word: str, rest: str) -> None:
    if word == "muscle":
        order, place, name = rest.split(" ", 2)
        run.muscles.insert(int(order) - 1, (int(place) - 1, name))
    elif word == "reference":
        run.references = tuple(map(float, rest.split()))
    elif word == "target":
        run.targets.append((event.time_s, float(rest)))
    elif word == "end":
        run.end_s = event.time_s
    elif word in ("counted", "missed"):
        run.periods.setdefault(int(rest), Period()).verdict = word
    elif word in ("work", "on"):
        period = run.periods.setdefault(int(rest), Period())
        spans = period.pieces if word == "work" else period.on_target
        spans.append((event.time_s, event.time_s + event.duration_s))
