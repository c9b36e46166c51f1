"""A very long channel as overlapping pieces, so that its cost in memory has a ceiling."""

import functools
import itertools
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from emgstudio.core.cleaning.filters import block_mean
from emgstudio.core.detection.base import Detection, Envelope, Removed
from emgstudio.core.signal.bursts import Finding
from emgstudio.core.signal.spans import Span

LONGEST_WHOLE = 1 << 24  # samples: 2 h 20 min at 2 kHz
PIECE_SAMPLES = 1 << 22
SHORTEST_PIECE_S = 180.0
OVERLAP_S = 15.0
KEPT_ENVELOPE_HZ = 50.0


@dataclass(frozen=True)
class Piece:
    start: int
    stop: int
    own: Span
    """The part that this piece answers for; the rest is context, shared with its neighbours."""

    def local(self, spans: Sequence[Span]) -> tuple[Span, ...]:
        inside = ((a, b) for a, b in spans if a < self.stop and b > self.start)
        return tuple(
            (max(a, self.start) - self.start, min(b, self.stop) - self.start) for a, b in inside
        )


def piece_count(size: int, rate_hz: float) -> int:
    if size <= LONGEST_WHOLE:
        return 1
    return max(1, int(size // max(PIECE_SAMPLES, SHORTEST_PIECE_S * rate_hz)))


def pieces(size: int, rate_hz: float, count: int | None = None) -> list[Piece]:
    return list(_cut(size, count or piece_count(size, rate_hz), round(OVERLAP_S * rate_hz)))


@functools.lru_cache(maxsize=64)  # they are asked for with every burst that is measured
def _cut(size: int, count: int, overlap: int) -> tuple[Piece, ...]:
    bounds = [size * n // count for n in range(count + 1)]
    return tuple(
        Piece(max(0, start - overlap), min(size, stop + overlap), (start, stop))
        for start, stop in itertools.pairwise(bounds)
    )


def thinned(detection: Detection) -> Detection:
    """With just enough of its envelope to draw."""
    envelope = detection.envelope
    if envelope is None:
        return detection
    step = max(1, int(envelope.rate_hz / KEPT_ENVELOPE_HZ))
    values = block_mean(envelope.values, step).astype(np.float32)
    return replace(detection, envelope=Envelope(values, envelope.rate_hz / step, envelope.power))


def joined(parts: Sequence[tuple[Piece, Detection]], rate_hz: float) -> Detection:
    """One detection from those of the pieces. Its level is the median of theirs."""
    if len(parts) == 1:
        return parts[0][1]
    detections = [detection for _, detection in parts]

    def median(values: list[float | None]) -> float | None:
        known = [value for value in values if value is not None]
        return float(np.median(known)) if known else None

    def times_s(name: str) -> tuple[float, ...]:
        return tuple(
            time_s + piece.start / rate_hz
            for piece, found in parts
            for time_s in getattr(found.removed, name, ())
            if piece.own[0] <= time_s * rate_hz + piece.start < piece.own[1]
        )

    # A quiet hour says nothing of the whole channel.
    steady = all(d.steady for d in detections)
    notices = [d.notices if steady else d.general_notices for d in detections]
    removals = [d.removed for d in detections if d.removed]
    removed = Removed(median([r.hum_hz for r in removals]), times_s("beats_s"), times_s("spikes_s"))
    findings = _stitched([(piece, found.findings) for piece, found in parts])
    return Detection(
        findings,
        _envelope(parts, rate_hz),
        median([d.level for d in detections]),
        median([d.rest_level for d in detections]),
        _stitched([(piece, found.near_misses) for piece, found in parts]),
        removed if removals else None,
        tuple(dict.fromkeys(notice for listed in notices for notice in listed)),
        steady=steady,
    )


def shifted(finding: Finding, by: int) -> Finding:
    def moved(span: Span | None) -> Span | None:
        return span and (span[0] + by, span[1] + by)

    return Finding(
        finding.start + by,
        finding.stop + by,
        finding.confidence,
        moved(finding.start_range),
        moved(finding.stop_range),
        finding.doubt,
    )


def _stitched(parts: list[tuple[Piece, tuple[Finding, ...]]]) -> tuple[Finding, ...]:
    """A burst across a seam takes its onset from the piece before and its offset from the next."""
    found: list[Finding] = []
    for piece, findings in parts:
        for finding in (shifted(finding, piece.start) for finding in findings):
            if finding.stop <= piece.own[0] or finding.start >= piece.own[1]:
                continue
            if found and finding.start < found[-1].stop:
                if finding.stop > found[-1].start:
                    found[-1] = replace(found[-1], stop=finding.stop, stop_range=finding.stop_range)
            else:
                found.append(finding)
    return tuple(found)


def _envelope(parts: Sequence[tuple[Piece, Detection]], rate_hz: float) -> Envelope | None:
    first = next((found.envelope for _, found in parts if found.envelope), None)
    if first is None:
        return None
    scale = first.rate_hz / rate_hz
    values = np.full(round(parts[-1][0].stop * scale), np.nan, np.float32)
    for piece, found in parts:
        if found.envelope:
            start, stop = (round(edge * scale) for edge in piece.own)
            own = found.envelope.values[start - round(piece.start * scale) :][: stop - start]
            values[start : start + len(own)] = own
    return replace(first, values=values)
