"""A track's bursts as they were found, and what the user has made of each."""

import bisect
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from emgstudio.core.review.history import Trail, standing_steps
from emgstudio.core.review.review import LogEntry
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.bursts import Burst
from emgstudio.core.signal.spans import Span, as_spans, lengths, touching

Verdict = Literal["open", "accepted", "rejected", "joined", "split", "moved", "silent"]
"""An "open" burst is untouched. A "silent" one is not, but teaches nothing either."""


@dataclass(frozen=True)
class Found:
    span: Span
    verdict: Verdict
    now: tuple[Burst, ...]
    """The bursts that stand in its place."""


@dataclass(frozen=True, eq=False)
class Examples:
    """Likeness is judged on the layout as found, which correcting does not alter."""

    found: list[Found]
    """In order and apart."""
    added: list[Span]

    @cached_property
    def spans(self) -> np.ndarray:
        return as_spans(one.span for one in self.found)

    @cached_property
    def typical_length(self) -> float:
        """That of the burst which holds the median active sample, so that crumbs do not count."""
        sizes = np.sort(lengths(self.spans if self.found else as_spans(self.added)))
        return float(sizes[np.searchsorted(np.cumsum(sizes), sizes.sum() / 2)])

    def are(self, *verdicts: Verdict) -> np.ndarray:
        return np.array([one.verdict in verdicts for one in self.found], bool)

    @property
    def teach(self) -> bool:
        return bool(self.added) or bool(self.are("rejected", "joined", "split", "moved").any())


def examples_on(log: Sequence[LogEntry], track: Track) -> Examples:
    """Only the outcome matters: a burst that was deleted and drawn again has been moved."""
    trails = standing_steps(log, [track])
    sources = _sources(track, trails)
    spans = as_spans(span for span, _ in sources)
    repeated = {key for key, trail in trails.items() if any(step.is_repeated for step in trail)}
    heirs: defaultdict[int, list[Burst]] = defaultdict(list)
    joined, added = set(), []
    for burst in track.bursts:
        if burst.status in ("detected", "rejected"):
            continue
        near = range(len(spans))[touching(spans, *burst.span)]
        covered = [n for n in near if _mostly_shared(sources[n][0], burst.span)]
        for n in covered:
            heirs[n].append(burst)
        if len(covered) > 1:
            joined.update(covered)
        if not near and burst.id not in repeated and not track.is_excluded(burst):
            added.append(burst.span)

    present = {burst.id: burst for burst in track.bursts}
    found = []
    for n, (span, ids) in enumerate(sources):
        own, now = [present[key] for key in ids if key in present], heirs.get(n, [])
        verdict: Verdict
        if track.excluded and track.is_excluded(Burst(0, *span)):
            verdict = "silent"
        elif len(own) == 1 and own[0].is_untouched and own[0].span == span:
            verdict, now = "open", own
        elif [burst.span for burst in now] == [span]:
            verdict = "accepted"
        elif not repeated.isdisjoint([*ids, *(burst.id for burst in now)]):
            verdict = "silent"
        elif not now:
            verdict = "rejected" if all(b.status == "rejected" for b in own) else "silent"
        else:
            verdict = "joined" if n in joined else "split" if len(now) > 1 else "moved"
        found.append(Found(span, verdict, tuple(now)))
    return Examples(found, added)


def _sources(track: Track, trails: dict[int, Trail]) -> list[tuple[Span, list[int]]]:
    """Each span that a detector found, and the ids of the bursts that came of it."""
    ids: defaultdict[Span, list[int]] = defaultdict(list)
    for burst in track.bursts:
        if burst.status == "detected":
            ids[burst.span].append(burst.id)
        elif burst.origin and burst.status != "added":
            ids[burst.origin.span].append(burst.id)
    apart: list[Span] = []
    for span in sorted(ids):  # those of different detections can overlap
        if not apart or apart[-1][1] <= span[0]:
            apart.append(span)
    for key, trail in trails.items():
        first = trail[0].change
        if trail[-1].change.status == "deleted" and first.status != "added":
            span = first.start, first.stop
            place = bisect.bisect_right(apart, span[0], key=lambda other: other[1])
            if place == len(apart) or span[1] <= apart[place][0]:
                apart.insert(place, span)
                ids[span].append(key)
    return [(span, ids[span]) for span in apart]


def _mostly_shared(one: Span, other: Span) -> bool:
    shared = min(one[1], other[1]) - max(one[0], other[0])
    return 2 * shared > min(one[1] - one[0], other[1] - other[0])
