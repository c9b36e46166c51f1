"""The steps of `auto`, in order: first which contractions there are, and then each one's edges."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from emgstudio.core.detection.auto.contour import DB_PER_LOG, Contour, trace_contour
from emgstudio.core.detection.auto.contractions import CLEAR_DB, LEAST_DB, NEAR_MISS, judge
from emgstudio.core.detection.auto.energy import Energy, band_energy
from emgstudio.core.detection.auto.findings import findings_of, in_file
from emgstudio.core.detection.auto.frames import Frames, level_frames
from emgstudio.core.detection.auto.hills import find_hills
from emgstudio.core.detection.auto.prepare import prepare
from emgstudio.core.detection.auto.slow_envelopes import at_own_rate, upsampled, upsampling
from emgstudio.core.detection.auto.steady import sounds_like_muscle, switches
from emgstudio.core.detection.base import Detection, Envelope, Removed
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.bursts import Finding
from emgstudio.core.signal.shapes import Form
from emgstudio.core.signal.spans import as_spans, bridge, touching

SHORTEST_SIGNAL_S = 0.1
ENVELOPE_FRAMES = 2
HOLD_CONFIDENCE = 0.5


@dataclass(frozen=True, eq=False)
class _Traced:
    """The steps that no setting changes."""

    energy: Energy
    frames: Frames
    contour: Contour
    is_muscle: bool
    missing: np.ndarray
    step: int
    removed: Removed

    def rms(self, level: Any) -> Any:
        return self.frames.to_rms * level**2

    @cached_property
    def envelope(self) -> Envelope:
        size, missing = ENVELOPE_FRAMES * self.frames.size, self.missing
        middles = np.arange(size // 2, len(missing), size)
        known = (
            middles if self.energy.places is None else np.searchsorted(self.energy.places, middles)
        )
        bounds_s = self.contour.bounds_s
        values = np.interp(
            known / self.energy.rate_hz,
            (bounds_s[1:] + bounds_s[:-1]) / 2,
            self.rms(self.contour.levels),
        )
        return Envelope(np.where(missing[middles], np.nan, values), self.energy.rate_hz / size)


def _trace(raw: np.ndarray, rate_hz: float, form: Form | None) -> _Traced | None:
    if len(raw) < max(8, SHORTEST_SIGNAL_S * rate_hz):
        return None
    prepared = prepare(raw, rate_hz, form)
    if np.count_nonzero(~prepared.missing) < max(8, SHORTEST_SIGNAL_S * prepared.rate_hz - 1):
        return None
    energy = band_energy(prepared)
    kept = sounds_like_muscle(prepared), prepared.missing, prepared.step, prepared.removed
    # Each array of samples is let go once it has served, since hours of them are large.
    slow = prepared.slow
    del prepared
    frames = level_frames(slow, energy)
    energy = replace(energy, upper=np.empty(0))
    return _Traced(energy, frames, trace_contour(frames), *kept)


def find(
    raw: np.ndarray,
    rate_hz: float,
    strictness: float,
    bridge_s: float = 0,
    shortest_s: float = 0,
    memo: dict[str, Any] | None = None,
    form: Form | None = None,
) -> Detection:
    """`memo`, if given, keeps the steps that no setting changes, for the next call on `raw`."""
    if form == "envelope" and (times := upsampling(len(raw), rate_hz)) > 1:
        fine = upsampled(raw, times)
        found = find(fine, times * rate_hz, strictness, bridge_s, shortest_s, memo, form)
        return at_own_rate(found, times, len(raw))
    memo = {} if memo is None else memo
    if "auto" not in memo:
        memo["auto"] = _trace(raw, rate_hz, form)
    if (traced := memo["auto"]) is None:
        return Detection()
    found = _detection(traced, strictness, len(raw))
    bursts = _bridged(found.findings, bridge_s * rate_hz)
    bursts, misses = (
        tuple(f for f in findings if f.stop - f.start >= max(1, shortest_s * rate_hz))
        for findings in (bursts, found.near_misses)
    )
    taken = as_spans(burst.span for burst in bursts)
    misses = tuple(miss for miss in misses if not len(taken[touching(taken, *miss.span)]))
    return replace(found, findings=bursts, near_misses=misses)


def _detection(traced: _Traced, strictness: float, size: int) -> Detection:
    contour, energy, step = traced.contour, traced.energy, traced.step
    hills = find_hills(traced.frames, contour, strictness)
    verdicts = judge(hills, strictness)
    passes, nearly = verdicts.margin > 0, verdicts.margin > NEAR_MISS
    weight = verdicts.weight[passes]
    if not switches(contour, hills[passes], weight, traced.is_muscle, strictness):
        # Only what stands clear of the wandering is left.
        passes = nearly = passes & (hills.over_rest_db > CLEAR_DB)
        weight = verdicts.weight[passes]
    rest = float(np.average(contour.rest, weights=np.diff(contour.bounds_s)))
    asked = rest * np.expm1(LEAST_DB * strictness / DB_PER_LOG)
    if passes.any():
        asked = max(asked, np.average(verdicts.asked[passes], weights=weight))
    bursts, misses = (
        tuple(findings_of(hills[rows], verdicts[rows], energy, step, size))
        for rows in (passes, nearly & ~passes)
    )
    found = Detection(
        bursts,
        traced.envelope,
        level=float(traced.rms(rest + asked)),
        rest_level=float(traced.rms(rest)),
        near_misses=misses,
        removed=traced.removed,
    )
    return found if bursts else _steady(found, traced, size)


def _steady(found: Detection, traced: _Traced, size: int) -> Detection:
    if not traced.is_muscle:
        text = tr("This channel has no on/off pattern: it holds rest, noise or a steady tone.")
        return replace(found, notices=(text,), steady=True)
    text = tr(
        "This channel has no on/off pattern, and looks like muscle throughout, so it is marked as "
        "one hold. Reject that if the muscle was at rest."
    )
    ends = np.array([[0]]), np.array([[len(traced.energy.forward)]])
    start, stop = (int(at[0, 0]) for at in in_file(*ends, traced.energy, traced.step, size))
    hold = Finding(start, stop, HOLD_CONFIDENCE, (start, start), (stop, stop), "no_rest")
    return replace(found, findings=(hold,), level=None, notices=(text,), steady=True)


def _bridged(findings: tuple[Finding, ...], gap: float) -> tuple[Finding, ...]:
    """Those less than `gap` samples apart as one, which is as sure as the longest of them."""
    if not gap:
        return findings
    spans, joined = as_spans(finding.span for finding in findings), []
    for start, stop in bridge(spans, gap).tolist():
        parts = findings[touching(spans, start, stop)]
        longest = max(parts, key=lambda part: part.stop - part.start)
        ranges = parts[0].start_range, parts[-1].stop_range
        joined.append(Finding(start, stop, longest.confidence, *ranges, longest.doubt))
    return tuple(joined)
