"""Each repetition of a muscle as a row: a stride, a trial, or a burst with its surroundings."""

import math
import random
from dataclasses import dataclass, replace

import numpy as np

from emgstudio.core.analysis.cycles import ODD_LENGTH, STRIDES, chosen_cycles, moments_s, sources
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import phrase
from emgstudio.core.review.tracks import Cycles, Track
from emgstudio.core.signal.bursts import DOUBTFUL_BELOW, Burst
from emgstudio.core.signal.spans import as_spans, lengths, union
from emgstudio.core.study.study import Study

BLIND = "blind"
ORDERS = {
    "time": phrase("In time"),
    "doubt": phrase("Most doubtful first"),
    "duration": phrase("Longest first"),
    "delay": phrase("Latest onset first"),
    BLIND: phrase("Shuffled, for blind rating"),
}
ANSWER_S = (-0.5, 1.5)
"""How long before or after an event an onset may be, and still belong to its trial."""
SPARSE = 0.2  # of the time: muscles that are active for less are answering events, not cycling
LONGEST_STRIDE_S = 3.0
LEAST_MARGIN_S = 0.1
MOST_STRIDES_BEYOND = 4


@dataclass(frozen=True, slots=True)
class Row:
    key: str
    zero_s: float
    """The moment that is lined up with those of the other rows."""
    own_s: tuple[float, float]
    """A burst belongs to the one row of its track that has its middle in here."""
    shown_s: tuple[float, float]
    """From `zero_s`: what must be in view to judge its bursts."""
    number: int
    """Its place in time, from 1. It is 0 for what lies between the trials."""

    def bursts(self, track: Track) -> list[Burst]:
        near = track.between(self.own_s[0] * track.rate_hz - 1, self.own_s[1] * track.rate_hz + 1)
        return [b for b in track.bursts[near.start : near.stop] if self.holds(track, *b.span)]

    def holds(self, track: Track, start: int, stop: int) -> bool:
        return self.own_s[0] <= sum(track.seconds((start, stop))) / 2 < self.own_s[1]


def likeliest_marks(study: Study) -> Cycles | None:
    """What the repetitions are best lined up by; None for each burst's own onset."""
    muscles = study.state.analysed()
    if study.state.cycles or not muscles:
        return study.state.cycles
    if STRIDES in sources(study):
        return STRIDES
    if _is_sparse(muscles):
        onsets_s = np.concatenate([_spans_s(track)[:, 0] for track in muscles])
        most = max(len(track.counted()) for track in muscles)
        # The share of the bursts that it accounts for, less so if most of its rows would be empty.
        shares = {
            source: np.isfinite(_delays_s(onsets_s, marks_s)).mean()
            * min(1, 2 * most / len(marks_s))
            for source in sources(study)
            if source.kind != "muscle" and most and len(marks_s := moments_s(study, source)) >= 3
        }
        if max(shares.values(), default=0) >= 0.5:
            return max(shares, key=shares.__getitem__)
    try:
        source = chosen_cycles(study, at_hand=True)
    except AnalysisError:
        return None
    gaps_s = np.diff(moments_s(study, source))
    if len(gaps_s) < 2 or (source.kind == "muscle" and len(muscles) < 3):
        return None
    usual_s = np.median(gaps_s)
    is_regular = np.mean(np.abs(gaps_s / usual_s - 1) < 0.25) >= 0.7
    return source if is_regular and usual_s <= LONGEST_STRIDE_S else None


def stacked(
    study: Study, source: Cycles | None, order: str = "time", seed: int = 0
) -> dict[str, list[Row]]:
    """The rows of each track under review. Every burst and suggestion is in exactly one."""
    tracks = study.state.reviewed()
    marks_s = moments_s(study, source) if source else np.empty(0)
    if source is None or not len(marks_s):
        rows = {track.key: around_each(track, _items_s(track)) for track in tracks}
    elif source.kind == STRIDES.kind:
        rows = {track.key: _strides(track, moments_s(study, source, track)) for track in tracks}
    elif len(marks_s) > 1 and (source.kind == "muscle" or not _is_sparse(tracks)):
        rows = {track.key: _strides(track, marks_s) for track in tracks}
    else:
        window_s = _trial_window_s(tracks, marks_s)
        rows = {track.key: _trials(track, marks_s, window_s) for track in tracks}
    return {track.key: _in_order(track, rows[track.key], order, seed) for track in tracks}


def _spans_s(track: Track) -> np.ndarray:
    return as_spans(burst.span for burst in track.counted()) / track.rate_hz


def _items_s(track: Track) -> np.ndarray:
    """All that there is to judge, in order: bursts, rejected ones too, and suggestions."""
    spans = [*(burst.span for burst in track.bursts), *(miss.span for miss in track.near_misses)]
    spans_s = as_spans(sorted(spans, key=sum)) / track.rate_hz
    return np.asarray(spans_s)


def _is_sparse(tracks: list[Track]) -> bool:
    shares = [lengths(_spans_s(t)).sum() * t.rate_hz / max(1, t.size) for t in tracks]
    return bool(shares) and float(np.median(shares)) < SPARSE


def _delays_s(onsets_s: np.ndarray, marks_s: np.ndarray) -> np.ndarray:
    """Of each onset from the last mark that it could be an answer to; NaN if there is none."""
    index = np.searchsorted(marks_s, onsets_s - ANSWER_S[0], "right") - 1
    delays_s = onsets_s - marks_s[index.clip(0)]
    return np.where((index >= 0) & (delays_s <= ANSWER_S[1]), delays_s, np.nan)


def around_each(track: Track, items_s: np.ndarray, numbered: bool = True) -> list[Row]:
    """A row for each span, lined up by its start."""
    if not len(items_s):
        return [] if not numbered else [_whole(track)]
    usual_s = float(np.median(lengths(items_s)))
    pauses_s = items_s[1:, 0] - items_s[:-1, 1]
    pause_s = float(np.median(pauses_s)) if len(pauses_s) else usual_s
    margin_s = max(LEAST_MARGIN_S, min(0.7 * pause_s, 0.7 * usual_s + LEAST_MARGIN_S))
    middles_s = items_s.mean(axis=1)
    borders_s = ((items_s[1:, 0] + items_s[:-1, 1]) / 2).clip(
        np.nextafter(middles_s[:-1], np.inf), middles_s[1:]
    )
    firsts_s = np.maximum(items_s[:, 0] - margin_s, np.r_[-np.inf, borders_s])
    lasts_s = np.minimum(items_s[:, 1] + margin_s, np.r_[borders_s, np.inf])
    places = np.column_stack((items_s, firsts_s, lasts_s)).tolist()
    return [
        Row(track.key, on, (first, last), (-margin_s, off - on + margin_s), n if numbered else 0)
        for n, (on, off, first, last) in enumerate(places, 1)
    ]


def _whole(track: Track) -> Row:
    """For a muscle with no bursts, where the user may have some to draw."""
    whole_s = 0.0, track.size / track.rate_hz
    return Row(track.key, 0.0, whole_s, whole_s, 1)


def _holding(
    track: Track, zeros_s: np.ndarray, own_s: np.ndarray, shown_s: np.ndarray, margin_s: float
) -> list[Row]:
    """Rows that are widened to show their bursts whole, and then rows for those left over."""
    items_s = _items_s(track)
    middles_s = items_s.mean(axis=1)
    owners = np.searchsorted(own_s[:, 0], middles_s, "right") - 1
    owned = (owners >= 0) & (middles_s < own_s[owners, 1])
    firsts_s, lasts_s = shown_s.T.copy()
    np.minimum.at(firsts_s, owners[owned], items_s[owned, 0] - margin_s)
    np.maximum.at(lasts_s, owners[owned], items_s[owned, 1] + margin_s)
    places = np.column_stack((zeros_s, own_s, firsts_s - zeros_s, lasts_s - zeros_s)).tolist()
    rows = [
        Row(track.key, zero_s, (start_s, stop_s), (first_s, last_s), number)
        for number, (zero_s, start_s, stop_s, first_s, last_s) in enumerate(places, 1)
    ]
    starts_s, stops_s = np.r_[own_s[:, 0], np.inf], np.r_[-np.inf, own_s[:, 1]]
    left_over = around_each(track, items_s[~owned], numbered=False)
    for row, before in zip(left_over, owners[~owned].tolist(), strict=True):
        start_s, stop_s = float(stops_s[before + 1]), float(starts_s[before + 1])
        rows.append(replace(row, own_s=(max(row.own_s[0], start_s), min(row.own_s[1], stop_s))))
    return rows


def _strides(track: Track, marks_s: np.ndarray) -> list[Row]:
    """Cut where this muscle mostly rests, with a part stride at each end of the recording."""
    if len(marks_s) < 2:
        return around_each(track, _items_s(track))
    usual_s, duration_s = float(np.median(np.diff(marks_s))), track.size / track.rate_hz
    # Markers often see only the middle of a walk, whose pace then lines up the strides beyond.
    beyond_s = usual_s * np.arange(1, MOST_STRIDES_BEYOND + 1)
    zeros_s = np.r_[marks_s[0] - beyond_s[::-1], marks_s, marks_s[-1] + beyond_s]
    gaps_s = np.minimum(np.r_[np.diff(zeros_s), usual_s], ODD_LENGTH * usual_s)
    starts_s = zeros_s + _quietest_phase(track, marks_s, usual_s) * np.r_[usual_s, gaps_s[:-1]]
    starts_s = np.maximum.accumulate(starts_s)
    stops_s = np.minimum(np.r_[starts_s[1:], starts_s[-1] + usual_s], starts_s + 2 * usual_s)
    own_s = np.column_stack((starts_s, stops_s))
    middles_s = _items_s(track).mean(axis=1)
    filled = np.diff(np.searchsorted(middles_s, own_s), axis=1)[:, 0] > 0
    kept = filled | (lengths(own_s.clip(0, duration_s)) > 0.3 * usual_s)
    if not kept.any():
        return around_each(track, _items_s(track))
    own_s = own_s[kept]
    return _holding(track, zeros_s[kept], own_s, own_s, 0.06 * usual_s)


def _quietest_phase(track: Track, marks_s: np.ndarray, usual_s: float) -> float:
    """From -1 to 0 strides: the middle of the longest stretch in which it is least often on."""
    edges_s = (union(as_spans(burst.span for burst in track.counted())) / track.rate_hz).ravel()
    phases = np.arange(50) / 50
    places_s = marks_s[:: 1 + len(marks_s) // 200, None] + usual_s * phases
    on = (np.searchsorted(edges_s, places_s, "right") % 2).mean(axis=0)
    apart = np.abs((phases[:, None] - phases + 0.5) % 1 - 0.5)
    return float(phases[np.argmin(np.exp(-apart / 0.08) @ on)]) - 1


def _trial_window_s(tracks: list[Track], marks_s: np.ndarray) -> tuple[float, float]:
    """From the mark: where most of the answering bursts lie."""
    spans_s = np.vstack([np.empty((0, 2)), *map(_spans_s, tracks)])
    delays_s = _delays_s(spans_s[:, 0], marks_s)
    if not (answers := np.isfinite(delays_s)).any():
        return ANSWER_S
    first_s = np.quantile(delays_s[answers], 0.1)
    last_s = np.quantile((delays_s + lengths(spans_s))[answers], 0.9)
    return min(0.0, first_s) - 2 * LEAST_MARGIN_S, max(0.0, last_s) + 2 * LEAST_MARGIN_S


def _trials(track: Track, marks_s: np.ndarray, window_s: tuple[float, float]) -> list[Row]:
    shown_s = marks_s[:, None] + window_s
    own_s = shown_s.copy()
    own_s[:-1, 1] = np.minimum(own_s[:-1, 1], own_s[1:, 0])
    return _holding(track, marks_s, own_s, shown_s, LEAST_MARGIN_S)


def _in_order(track: Track, rows: list[Row], order: str, seed: int) -> list[Row]:
    """What lies between trials has no delay, and comes last unless doubt or length ranks it."""
    if order == "time":
        return rows
    if order == BLIND:  # alike on every muscle
        return sorted(
            rows, key=lambda row: (not row.number, random.Random(seed + row.number).random())
        )

    def rank(row: Row) -> float:
        bursts = [burst for burst in row.bursts(track) if track.counts(burst)]
        if order == "duration":
            return -sum(burst.stop - burst.start for burst in bursts)
        if order == "delay":
            timed = bursts and row.number
            return row.zero_s - bursts[0].start / track.rate_hz if timed else math.inf
        unchecked = [b.confidence for b in bursts if b.status == "detected"]
        suggested = any(row.holds(track, *miss.span) for miss in track.near_misses)
        sure = [1.0 if confidence is None else confidence for confidence in unchecked]
        return min([*sure, DOUBTFUL_BELOW if suggested else 2.0])

    return sorted(rows, key=rank)
