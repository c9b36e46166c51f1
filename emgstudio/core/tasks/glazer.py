"""The phases of Glazer's protocol in the activity of the pelvic floor, in frames."""

import numpy as np

from emgstudio.core.signal.spans import Span, as_spans, bridge
from emgstudio.core.tasks.activity import above, frames, middle, trimmed
from emgstudio.core.tasks.marked_phases import LONGEST_HOLD_S

LONGEST_FLICK_S = 5.0
REST_S, SHORTEST_REST_S = 60.0, 5.0
BEFORE_S, AFTER_S = 0.5, 3.0  # kept clear between a rest and a contraction
LONGEST_DIP_S = 2.5  # in the long hold
SHORTEST_FLICK_S = 0.7  # so that it holds the half second of a peak
REPEATS = 5
THRESHOLDS = 14

Contractions = dict[str, list[Span]]


def phases_in(level: np.ndarray) -> list[tuple[str, Span]]:
    if not np.isfinite(level).any():
        return []
    rest, top = float(np.nanpercentile(level, 20)), float(np.nanmax(level))
    if not top > 1.7 * rest:
        return []
    # The long hold may be barely above a rest that itself drifts, so no one threshold suits all.
    thresholds = np.geomspace(max(1.25 * rest, top / 50), (rest + top) / 2, THRESHOLDS)
    readings = [
        max((_reading(level, threshold, rest, dip_s) for dip_s in (0.0, LONGEST_DIP_S)), key=_fit)
        for threshold in thresholds
    ]
    fits = [*map(_fit, readings)]
    best = [one for one, fit in zip(readings, fits, strict=True) if fit > max(fits) - 0.15]
    found = [(name, span) for name, spans in best[len(best) // 2].items() for span in spans]
    if not found:
        return []
    first = min(span[0] for _, span in found) - frames(BEFORE_S)
    last = max(span[1] for _, span in found) + frames(AFTER_S)
    if not any(name == "endurance" for name, _ in found):
        last = max(last, len(level) - frames(REST_S))  # it may be there, and too faint to see
    rests = {
        "rest before": (max(0, first - frames(REST_S)), first),
        "rest after": (last, min(len(level), last + frames(REST_S))),
    }
    return found + [(n, s) for n, s in rests.items() if s[1] - s[0] >= frames(SHORTEST_REST_S)]


def _reading(level: np.ndarray, threshold: float, rest: float, dip_s: float) -> Contractions:
    """Flicks, then holds, then one long hold; what breaks that order is a cough or a shift."""
    spans = above(level, threshold, 0.8, 0.3)
    lasting = as_spans(span for span in spans if span[1] - span[0] >= frames(1.5))
    long = [
        (a, b) for a, b in bridge(lasting, frames(dip_s)).tolist() if b - a > frames(LONGEST_HOLD_S)
    ]
    # A rest that stays high is long too, but lower.
    endurance = sorted(long, key=lambda span: middle(level[slice(*span)]))[-1:]
    earlier = [s for s in spans if not endurance or s[1] <= endurance[0][0]]
    earlier = [trimmed(level, span, rest, 2.0) for span in earlier]
    holds = [s for s in earlier if frames(LONGEST_FLICK_S) < s[1] - s[0] <= frames(LONGEST_HOLD_S)]
    flicks = [s for s in earlier if s[1] - s[0] <= frames(LONGEST_FLICK_S)]
    flicks = [span for span in flicks if not holds or span[1] <= holds[0][0]]
    return {
        "flick": [*map(_widened, _series(level, flicks, rest))],
        "hold": holds,
        "endurance": [trimmed(level, span, rest) for span in endurance],
    }


def _widened(span: Span) -> Span:
    more = max(0, frames(SHORTEST_FLICK_S) - (span[1] - span[0]) + 1) // 2
    return span[0] - more, span[1] + more


def _series(level: np.ndarray, spans: list[Span], rest: float) -> list[Span]:
    """Those that are alike in height, and follow one another at a like pace."""
    heights = np.array([np.nanmax(level[slice(*span)]) - rest for span in spans])
    usual = middle(np.sort(heights)[-REPEATS:])
    spans = [span for span, height in zip(spans, heights, strict=True) if height > 0.35 * usual]
    if len(spans) < 3:
        return spans
    steps = np.diff([start for start, _ in spans])
    groups = np.split(np.arange(len(spans)), np.flatnonzero(steps > 2.2 * np.median(steps)) + 1)
    spans = [spans[n] for n in max(reversed(groups), key=len)]
    if REPEATS < len(spans) <= REPEATS + 2:
        starts = np.array([start for start, _ in spans])
        paces = [np.diff(starts[n : n + REPEATS]).std() for n in range(len(spans) - REPEATS + 1)]
        if np.diff(starts).std() > 2 * min(paces) + frames(0.5):
            return spans[int(np.argmin(paces)) :][:REPEATS]
    return spans


def _fit(reading: Contractions) -> float:
    counts = sum(min(len(reading[name]), REPEATS) for name in ("flick", "hold"))
    lengths = [(stop - start) / frames(REST_S) for start, stop in reading["endurance"]]
    return counts + sum(3 * min(length, 1 / length) for length in lengths)
