"""How far two people's reviews of one recording agree, and a consensus built from them."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from emgstudio.core.detection.matching import TOLERANCE_S, match
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import tr
from emgstudio.core.review import edits
from emgstudio.core.review.tracks import State, Track
from emgstudio.core.signal.bursts import Burst, Finding
from emgstudio.core.signal.spans import Span, as_spans, lengths, subtract, union

CONSENSUS = "consensus"


@dataclass(frozen=True)
class Difference:
    """A stretch over which the two have marked different things, with what each has there."""

    key: str
    span: Span
    first: tuple[Burst, ...]
    second: tuple[Burst, ...]


@dataclass(frozen=True, eq=False)
class Agreement:
    track: Track
    pairs: list[tuple[Burst, Burst]]
    only_first: list[Burst]
    only_second: list[Burst]
    kappa: float

    @property
    def differences_ms(self) -> np.ndarray:
        """Second minus first, for the onset and the offset of each pair."""
        samples = np.reshape([(b.start - a.start, b.stop - a.stop) for a, b in self.pairs], (-1, 2))
        return 1000 * samples / self.track.rate_hz

    def settled(self) -> list[tuple[Burst, Burst]]:
        """The pairs within 25 ms at both ends, alike in label, and clear of any dispute."""
        disputed = {id(burst) for difference in self.differences() for burst in difference.first}
        return [pair for pair in self.pairs if id(pair[0]) not in disputed]

    def differences(self) -> list[Difference]:
        close = (np.abs(self.differences_ms) <= 1000 * TOLERANCE_S).all(axis=1)
        apart = [
            pair
            for pair, near in zip(self.pairs, close, strict=True)
            if not near or pair[0].label != pair[1].label
        ]
        disputed = [
            *self.only_first,
            *self.only_second,
            *(burst for pair in apart for burst in pair),
        ]
        sides = [
            sorted([*only, *(pair[n] for pair in self.pairs)], key=lambda b: b.start)
            for n, only in enumerate((self.only_first, self.only_second))
        ]
        found = []
        for start, stop in union(as_spans(burst.span for burst in disputed)).tolist():
            first, second = (
                tuple(b for b in side if start <= (b.start + b.stop) / 2 < stop) for side in sides
            )
            found.append(Difference(self.track.key, (start, stop), first, second))
        return found


def kappa(first: np.ndarray, second: np.ndarray, size: int) -> float:
    """Cohen's kappa over `size` samples, of which the spans are the active ones."""
    a, b = (float(lengths(spans).sum()) / max(size, 1) for spans in (first, second))
    either = float(lengths(union(np.vstack((first, second)))).sum()) / max(size, 1)
    by_chance = a * b + (1 - a) * (1 - b)
    return (1 - (2 * either - a - b) - by_chance) / (1 - by_chance) if by_chance < 1 else np.nan


def agreement(first: State, second: State) -> list[Agreement]:
    """For each track that both have in view. What either has excluded is left out for both."""
    found = []
    for a in first.reviewed():
        b = second.find(a.key)
        if b is None or not b.is_reviewed or b.size != a.size:
            continue
        a, b = edits.exclude(a, *b.excluded), edits.exclude(b, *a.excluded)
        ours, theirs = a.counted(), b.counted()
        spans = [as_spans(burst.span for burst in side) for side in (ours, theirs)]
        rows, columns = (indices.tolist() for indices in match(spans[0], spans[1]))
        usable = int(lengths(subtract(as_spans([(0, a.size)]), as_spans(a.excluded))).sum())
        unmatched = [
            [side[n] for n in sorted(set(range(len(side))) - set(used))]
            for side, used in ((ours, rows), (theirs, columns))
        ]
        pairs = [(ours[row], theirs[column]) for row, column in zip(rows, columns, strict=True)]
        found.append(
            Agreement(a, pairs, unmatched[0], unmatched[1], kappa(spans[0], spans[1], usable))
        )
    if not found:
        raise AnalysisError(tr("The two reviews have no channel in common."))
    return found


def limits_of_agreement(differences: np.ndarray) -> tuple[float, float, float]:
    """Bland and Altman's bias, and the limits 1.96 SD below and above it."""
    if len(differences) < 2:
        return float(differences[0]) if len(differences) else np.nan, np.nan, np.nan
    bias = float(differences.mean())
    spread = 1.96 * float(differences.std(ddof=1))
    return bias, bias - spread, bias + spread


def midway(first: Burst, second: Burst) -> Burst:
    notes = "; ".join(dict.fromkeys(filter(None, (first.note, second.note))))
    return replace(
        first,
        start=(first.start + second.start) // 2,
        stop=(first.stop + second.stop) // 2,
        note=notes,
    )


def consensus(first: State, agreements: list[Agreement], new_id: Callable[[], int]) -> State:
    """What they agree on, accepted midway between them; each dispute as one doubtful burst."""
    tracks = []
    for found in agreements:
        agreed = [replace(midway(*pair), status="accepted") for pair in found.settled()]
        disputes = [Burst(0, *difference.span) for difference in found.differences()]
        bursts: list[Burst] = []
        for burst in sorted([*agreed, *disputes], key=lambda b: b.start):
            start = max(burst.start, bursts[-1].stop if bursts else 0)
            if start < burst.stop:
                origin = Finding(start, burst.stop, 0.0 if burst.status == "detected" else None)
                bursts.append(
                    replace(burst, id=new_id(), start=start, method=CONSENSUS, origin=origin)
                )
        tracks.append(replace(found.track, bursts=tuple(bursts), near_misses=(), pending=False))
    settled = {track.key for track in tracks}
    renumbered = (
        replace(t, bursts=tuple(replace(b, id=new_id()) for b in t.bursts))
        for t in first.tracks
        if t.key not in settled
    )
    return first.with_tracks(*tracks, *renumbered)


def resolved(
    track: Track, span: Span, chosen: tuple[Burst, ...], new_id: Callable[[], int]
) -> Track:
    """The track with `chosen` in place of whatever it has over a disputed span."""
    there = (track.bursts[index] for index in track.between(*span))
    track = edits.delete(
        track, {b.id for b in there if span[0] <= (b.start + b.stop) / 2 < span[1]}
    )
    for burst in chosen:
        burst_id = new_id()
        track = edits.annotate(
            edits.add(track, burst_id, *burst.span), {burst_id}, label=burst.label, note=burst.note
        )
    return track
