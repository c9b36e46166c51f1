"""Corrections to one track. Each returns a new track, or raises `EditError`."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from typing import Any

from emgstudio.core.foundation.errors import EditError
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.bursts import Burst, Finding, Status
from emgstudio.core.signal.spans import Span, as_spans, subtract, union


def room(track: Track, index: int) -> Span:
    """How far the burst at `index` can reach before it meets a neighbour or an end."""
    bursts = track.bursts
    return (
        bursts[index - 1].stop if index else 0,
        bursts[index + 1].start if index + 1 < len(bursts) else track.size,
    )


def move_edges(track: Track, burst_id: int, start: int | None, stop: int | None) -> Track:
    """Move the onset, the offset or both, each as far as it can go."""
    index = track.index(burst_id)
    burst = track.bursts[index]
    (lowest, highest) = room(track, index)
    if start is None:
        start = burst.start
    else:
        start = min(max(start, lowest), (burst.stop if stop is None else highest) - 1)
    stop = burst.stop if stop is None else min(max(stop, start + 1), highest)
    if (start, stop) == burst.span:
        return track
    return _spliced(track, range(index, index + 1), _edited(burst, start=start, stop=stop))


def move_whole(track: Track, burst_id: int, start: int) -> Track:
    index = track.index(burst_id)
    length = track.bursts[index].stop - track.bursts[index].start
    (lowest, highest) = room(track, index)
    start = min(max(start, lowest), highest - length)
    return move_edges(track, burst_id, start, start + length)


def gives_way(burst: Burst) -> bool:
    """Whether a new burst may take its place."""
    return burst.status == "rejected" and not burst.label and not burst.note


def add(track: Track, burst_id: int, start: int, stop: int, origin: Finding | None = None) -> Track:
    """Add a burst in the longest free part of a span. It takes the place of rejected ones."""
    start, stop = max(0, min(start, stop)), min(track.size, max(start, stop))
    covered = [track.bursts[index] for index in track.between(start, stop)]
    staying = [burst for burst in covered if not gives_way(burst)]
    free = subtract(as_spans([(start, stop)]), as_spans(b.span for b in staying)).tolist()
    if stop <= start or not free:
        raise EditError(tr("There is no room for a burst there."))
    start, stop = max(free, key=lambda span: span[1] - span[0])
    track = delete(track, {track.bursts[index].id for index in track.between(start, stop)})
    method = track.settings.name if origin else ""
    burst = Burst(burst_id, start, stop, "added", method=method, origin=origin)
    near_misses = tuple(m for m in track.near_misses if m.stop <= start or m.start >= stop)
    return replace(_spliced(track, track.between(start, stop), burst), near_misses=near_misses)


def delete(track: Track, ids: Collection[int]) -> Track:
    gone = [burst for burst in track.bursts if burst.id in ids]
    if not gone:
        return track
    bursts = tuple(burst for burst in track.bursts if burst.id not in ids)
    return replace(track, bursts=bursts, dismissed=_dismissing(track, gone))


def dismiss(track: Track, miss: Finding) -> Track:
    others = tuple(other for other in track.near_misses if other != miss)
    return replace(track, near_misses=others, dismissed=_united([*track.dismissed, miss.span]))


def split(track: Track, burst_id: int, at: int, new_id: int) -> Track:
    index = track.index(burst_id)
    burst = track.bursts[index]
    if not burst.start < at < burst.stop:
        raise EditError(tr("Point inside a burst to split it."))
    halves = _edited(burst, stop=at), _edited(burst, id=new_id, start=at)
    return _spliced(track, range(index, index + 1), *halves)


def merge(track: Track, ids: Collection[int]) -> Track:
    """Join the given bursts, and any between them, keeping every label and note."""
    indices = [index for index, burst in enumerate(track.bursts) if burst.id in ids]
    if len(indices) < 2:
        raise EditError(tr("Merging needs two bursts on one channel."))
    covered = range(indices[0], indices[-1] + 1)
    parts = [track.bursts[index] for index in covered]
    merged = _edited(
        parts[0],
        stop=parts[-1].stop,
        status="edited",
        label=_joined(p.label for p in parts),
        note=_joined(p.note for p in parts),
    )
    return replace(_spliced(track, covered, merged), dismissed=_dismissing(track, parts[1:]))


def judge(track: Track, ids: Collection[int], accept: bool) -> Track:
    def verdict(burst: Burst) -> Status:
        if not accept:
            return "rejected"
        if burst.status in ("edited", "added"):
            return burst.status
        if burst.origin is None:
            return "added"
        return "accepted" if burst.origin.span == burst.span else "edited"

    def judged(burst: Burst) -> Burst:
        if accept and burst.guess:
            burst = replace(burst, label=burst.label or burst.guess.label, guess=None)
        return replace(burst, status=verdict(burst))

    return replace(track, bursts=tuple(judged(b) if b.id in ids else b for b in track.bursts))


def annotate(track: Track, ids: Collection[int], **text: Any) -> Track:
    """Set the `label`, the `note` or both."""
    if text.get("label"):
        text["guess"] = None
    bursts = (replace(burst, **text) if burst.id in ids else burst for burst in track.bursts)
    return replace(track, bursts=tuple(bursts))


def exclude(track: Track, *spans: Span) -> Track:
    inside = [(max(0, min(span)), min(track.size, max(span))) for span in spans]
    return replace(track, excluded=_united([*track.excluded, *(s for s in inside if s[1] > s[0])]))


def include(track: Track, start: int, stop: int) -> Track:
    left = subtract(as_spans(track.excluded), as_spans([(start, stop)]))
    # Bursts there may have been dropped by a detection that ran while the span was excluded.
    return replace(track, excluded=_united(left.tolist())).stale()


def _edited(burst: Burst, **changes: Any) -> Burst:
    status = "added" if burst.status == "added" else "edited"
    return replace(burst, **{"status": status, **changes})


def _spliced(track: Track, indices: range, *bursts: Burst) -> Track:
    before = track.bursts[: indices.start]
    after = track.bursts[max(indices.stop, indices.start) :]
    return replace(track, bursts=(*before, *bursts, *after))


def _dismissing(track: Track, bursts: list[Burst]) -> tuple[Span, ...]:
    origins = [b.origin.span for b in bursts if b.origin]
    return _united([*track.dismissed, *origins, *(burst.span for burst in bursts)])


def _united(spans: list[Span]) -> tuple[Span, ...]:
    return tuple((start, stop) for start, stop in union(as_spans(spans)).tolist())


def _joined(texts: Iterable[str]) -> str:
    return "; ".join(dict.fromkeys(text for text in texts if text))
