"""What one source has to say about a walk."""

from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np

from emgstudio.core.signal.motion import Footfall


@dataclass(frozen=True)
class Note:
    """Something that was passed over, or assumed."""

    text: str
    """A phrase. It has a `{times}` field if `time_s` is given, and may have a `{name}`."""
    time_s: float | None = None
    name: str = ""


@dataclass
class Evidence:
    footfalls: list[Footfall] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)


def times_of(footfalls: Iterable[Footfall], side: str | None, kind: str = "contact") -> np.ndarray:
    """In order. With no `side`, those of every leg."""
    return np.sort([f.time_s for f in footfalls if f.kind == kind and side in (None, f.side)])


def apart_s(time_s: float, others_s: np.ndarray) -> float:
    """How far it is from the nearest of `others_s`, which are in order."""
    at = int(np.searchsorted(others_s, time_s))
    return float(np.abs(others_s[max(0, at - 1) : at + 1] - time_s).min(initial=np.inf))
