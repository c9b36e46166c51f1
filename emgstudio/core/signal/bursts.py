"""A burst, and what a detector said about it."""

import itertools
import operator
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from emgstudio.core.foundation.text import phrase
from emgstudio.core.signal.spans import Span

Status = Literal["detected", "accepted", "edited", "added", "rejected"]
STATUSES: dict[Status, str] = {
    "detected": phrase("Detected"),
    "accepted": phrase("Accepted"),
    "edited": phrase("Edited"),
    "added": phrase("Added"),
    "rejected": phrase("Rejected"),
}
DOUBTFUL_BELOW = 0.7
DOUBTS = {
    "weak": phrase("weak"),
    "brief": phrase("very brief"),
    "two_bursts": phrase("may be two bursts"),
    "part": phrase("may be a fragment"),
    "knock": phrase("looks like a knock"),
    "slow_start": phrase("slow start"),
    "slow_end": phrase("slow ending"),
    "longer": phrase("unusually long"),
    "shorter": phrase("unusually short"),
    "unclear_edges": phrase("unclear edges"),
    "no_rest": phrase("no rest around it"),
    "gap": phrase("cut by lost signal"),
    "cut_to_fit": phrase("cut by your edit"),
}


@dataclass(frozen=True, slots=True)
class Finding:
    """Where a detector put a burst, in samples, and how sure it was if it can tell."""

    start: int
    stop: int
    confidence: float | None = None
    start_range: Span | None = None
    """The earliest and latest onset of a 90% interval."""
    stop_range: Span | None = None
    doubt: str = ""
    """The chief reason why it is doubtful, if it is: a key of `DOUBTS`."""

    @property
    def span(self) -> Span:
        return self.start, self.stop

    def part(self, start: int, stop: int, doubt: str) -> "Finding":
        """A piece of it, which is doubtful since the detector did not choose its edges."""
        if self.confidence is None:
            return Finding(start, stop)
        return Finding(start, stop, min(self.confidence, 0.5), doubt=doubt)


@dataclass(frozen=True, slots=True)
class Guess:
    """A label that a model suggests. It is not the burst's label until a person accepts it."""

    label: str
    probability: float


@dataclass(frozen=True, slots=True)
class Burst:
    """The half-open sample range [start, stop) of one contraction."""

    id: int
    start: int
    stop: int
    status: Status = "detected"
    label: str = ""
    note: str = ""
    method: str = ""
    """The method that found it; empty if a person drew it."""
    origin: Finding | None = None
    guess: Guess | None = None

    @property
    def span(self) -> Span:
        return self.start, self.stop

    @property
    def is_untouched(self) -> bool:
        return self.status == "detected" and not self.label and not self.note

    @property
    def confidence(self) -> float | None:
        """The detector's confidence, for as long as the markers are where it put them."""
        if self.origin and self.origin.span == self.span:
            return self.origin.confidence
        return None

    @property
    def is_doubtful(self) -> bool:
        confidence = self.confidence
        return self.status == "detected" and confidence is not None and confidence < DOUBTFUL_BELOW

    @property
    def doubt(self) -> str:
        """Why it is doubtful, as a key of `DOUBTS`; empty if it is not, or no reason was given."""
        return self.origin.doubt if self.origin and self.is_doubtful else ""


def differing(before: Sequence[Burst], after: Sequence[Burst]) -> tuple[slice, slice]:
    """The part of each between the very same bursts at both ends.

    An edit changes few bursts of thousands, and this keeps what follows from it as quick.
    """

    def shared(first: Iterable[Burst], second: Iterable[Burst], most: int) -> int:
        places = itertools.compress(itertools.count(), map(operator.is_not, first, second))
        return min(most, next(places, most))

    shorter = min(len(before), len(after))
    head = shorter if before is after else shared(before, after, shorter)
    tail = shared(reversed(before), reversed(after), shorter - head) if head < shorter else 0
    return slice(head, len(before) - tail), slice(head, len(after) - tail)
