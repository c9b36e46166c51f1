"""Taking in a new detection without undoing anything that the user has decided."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from operator import attrgetter

import numpy as np

from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.bursts import Burst, Finding
from emgstudio.core.signal.spans import as_spans, lengths, subtract, touching, union


def with_detection(
    track: Track,
    findings: Sequence[Finding],
    near_misses: Sequence[Finding],
    new_id: Callable[[], int],
) -> Track:
    """Replace the untouched bursts by `findings`, except where the user has already decided."""
    kept = [burst for burst in track.bursts if not burst.is_untouched]
    taken = as_spans(burst.span for burst in kept)
    origins = [b.origin.span for b in kept if b.origin]
    decided = union(as_spans([*map(tuple, taken.tolist()), *origins, *track.dismissed]))
    same_place = {(b.start, b.stop): b for b in track.bursts if b.is_untouched}
    shortest = track.settings.method.shortest_piece(track.rate_hz)
    method = track.settings.name

    bursts = kept
    for finding in findings:
        pieces = [finding]
        if len(decided) and len(near := decided[touching(decided, finding.start, finding.stop)]):
            pieces = [] if _is_decided(finding, near) else _around(finding, taken, shortest)
        for piece in pieces:
            old = same_place.get((piece.start, piece.stop))
            if old and old.origin is piece and old.method == method and not old.guess:
                bursts.append(old)  # the very same, so that the views need not look at it again
            else:
                burst_id = (old and old.id) or new_id()
                bursts.append(Burst(burst_id, piece.start, piece.stop, method=method, origin=piece))
    bursts.sort(key=attrgetter("start"))
    undecided = tuple(
        m for m in near_misses if not len(decided[touching(decided, m.start, m.stop)])
    )
    return replace(
        track, bursts=tuple(bursts), near_misses=undecided, pending=False, from_earlier_auto=False
    )


def _is_decided(finding: Finding, decided: np.ndarray) -> bool:
    """Whether a finding is much the same burst as one that the user has dealt with.

    It is not if it only grazes one, or is far longer than the ones it covers.
    """
    length = finding.stop - finding.start
    shared = np.minimum(decided[:, 1], finding.stop) - np.maximum(decided[:, 0], finding.start)
    mostly_shared = (2 * shared >= np.minimum(lengths(decided), length)).any()
    return bool(mostly_shared and 4 * shared.sum() >= length)


def _around(finding: Finding, taken: np.ndarray, shortest: int) -> list[Finding]:
    if not len(taken[touching(taken, finding.start, finding.stop)]):
        return [finding]
    left = subtract(as_spans([finding.span]), taken).tolist()
    return [finding.part(a, b, "cut_to_fit") for a, b in left if b - a >= shortest]
