"""The steps of `auto`, in order."""

from dataclasses import replace
from typing import Any

import numpy as np

from emgstudio.core.bursts import Finding
from emgstudio.core.cleaning.filters import moving_mean
from emgstudio.core.detection.auto.activity import Activity, find_activity
from emgstudio.core.detection.auto.edges import fit_offsets, fit_onsets
from emgstudio.core.detection.auto.energy import Energy, band_energy
from emgstudio.core.detection.auto.levels import flat_steps
from emgstudio.core.detection.auto.prepare import prepare
from emgstudio.core.detection.base import Detection, Envelope
from emgstudio.core.lazy import scipy
from emgstudio.core.spans import runs, touching

SHORTEST_SIGNAL_S = 0.1
NEAR_MISS_DOUBTS = 3.0
FADING_S, FADING_SURE = 0.08, 0.85


def find(
    raw: np.ndarray,
    rate_hz: float,
    strictness: float,
    bridge_s: float = 0,
    shortest_s: float = 0,
    memo: dict[str, Any] | None = None,
) -> Detection:
    """`memo`, if given, keeps the steps that no setting changes, for the next call on `raw`."""
    if len(raw) < max(8, SHORTEST_SIGNAL_S * rate_hz):
        return Detection()
    memo = {} if memo is None else memo
    if "auto" not in memo:
        prepared = prepare(raw, rate_hz)
        energy = band_energy(prepared)
        if np.count_nonzero(np.isfinite(energy.frames)) < 4:
            return Detection()
        smooth = np.maximum(moving_mean(energy.frames, round(0.06 / energy.frame_s)), 0)
        envelope = Envelope(np.sqrt(smooth), 1 / energy.frame_s)
        memo["auto"] = prepared, energy, flat_steps(energy), envelope
    prepared, energy, steps, envelope = memo["auto"]
    activity = find_activity(energy, steps, strictness).tidied(
        bridge_s / energy.frame_s, shortest_s / energy.frame_s
    )
    is_burst = activity.excess_db > 0
    is_near_miss = ~is_burst & (activity.excess_db > -NEAR_MISS_DOUBTS * activity.doubt_db)
    chosen = is_burst | is_near_miss
    findings = _findings(energy, activity, chosen, prepared.step, len(raw))
    return Detection(
        findings=tuple(f for f, yes in zip(findings, is_burst[chosen], strict=True) if yes),
        near_misses=tuple(f for f, yes in zip(findings, is_burst[chosen], strict=True) if not yes),
        envelope=envelope,
        level=10 ** ((activity.floor_db + activity.margin_db) / 20),
        rest_level=10 ** (activity.floor_db / 20),
        removed=prepared.removed,
    )


def _findings(
    energy: Energy, activity: Activity, chosen: np.ndarray, step: int, size: int
) -> list[Finding]:
    if not chosen.any():
        return []
    spans = activity.spans[chosen] * energy.frame_size
    at_end = activity.spans[chosen, 1] == len(energy.frames)
    spans[at_end, 1] = len(energy.forward)
    # A step runs on through a gap; a burst ends where its signal does.
    for start, stop in runs(np.isnan(energy.forward)).tolist():
        spans[(spans[:, 0] >= start) & (spans[:, 0] < stop) & (spans[:, 1] > stop), 0] = stop
        ends_in_gap = (spans[:, 1] > start) & (spans[:, 1] < stop + energy.frame_size)
        spans[ends_in_gap & (spans[:, 0] < start), 1] = start
    onsets = fit_onsets(energy.forward, spans, energy.rate_hz, energy.freedom)
    offsets = fit_offsets(energy.backward, spans, energy.rate_hz, energy.freedom)
    real = scipy.special.expit(1.5 * activity.excess_db[chosen] / activity.doubt_db)
    # Where activity fades in or out, the fit finds one change of several that could be the edge.
    firm = activity.firm * energy.frame_size
    inner = spans.copy()
    for row, (start, stop) in zip(inner, spans.tolist(), strict=True):
        if len(within := firm[touching(firm, start, stop)]):
            row[:] = max(start, within[0, 0]), min(stop, within[-1, 1])
    fading = (
        np.column_stack((inner[:, 0] - onsets.best, offsets.best - inner[:, 1]))
        > FADING_S * energy.rate_hz
    )
    onsets = replace(onsets, latest=np.where(fading[:, 0], inner[:, 0], onsets.latest))
    offsets = replace(offsets, earliest=np.where(fading[:, 1], inner[:, 1], offsets.earliest))
    confidence = real * onsets.sure * offsets.sure * FADING_SURE ** fading.sum(axis=1)

    # Two fits that cross each other are both wrong, so the steps' own edges stand.
    edges = np.column_stack((onsets.best, offsets.best)).ravel()
    while (crossed := np.diff(edges) < 1).any():
        wrong = (np.r_[crossed, False] | np.r_[False, crossed]) & (edges != spans.ravel())
        if not wrong.any():
            break
        edges[wrong] = spans.ravel()[wrong]
    starts, stops = edges.reshape(-1, 2).T
    columns = np.column_stack(
        (
            starts,
            stops,
            np.minimum(onsets.earliest, starts),
            np.maximum(onsets.latest, starts),
            np.minimum(offsets.earliest, stops),
            np.maximum(offsets.latest, stops),
        )
    )
    columns = np.where(columns >= len(energy.forward), size, columns * step)
    return [
        Finding(start, stop, round(sure, 3), (a, b), (c, d))
        for (start, stop, a, b, c, d), sure in zip(
            columns.tolist(), confidence.tolist(), strict=True
        )
    ]
