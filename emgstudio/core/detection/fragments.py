"""Telling contractions from the heartbeats, twitches and crumbs that also cross a threshold."""

import numpy as np

from emgstudio.core.detection.base import Envelope
from emgstudio.core.signal.spans import at_least, lengths

LONGEST_FRAGMENT_MS = 400  # so that a long hold does not make fragments of brief contractions


def without_fragments(spans: np.ndarray, envelope: Envelope, percent: float) -> np.ndarray:
    """Drop what is briefer than `percent` of the typical burst.

    No fixed duration would do: a heartbeat lasts as long as a burst of gait. The typical length is
    the median weighted by the envelope's area, so faint fragments cannot set it by their number.
    """
    if len(spans) < 2 or not percent:
        return spans
    order = np.argsort(lengths(spans))
    area = np.cumsum([np.nansum(envelope.values[a:b]) for a, b in spans[order].tolist()])
    typical = lengths(spans)[order[np.searchsorted(area, area[-1] / 2)]]
    longest = LONGEST_FRAGMENT_MS * envelope.rate_hz / 1000
    return at_least(spans, min(percent / 100 * typical, longest))
