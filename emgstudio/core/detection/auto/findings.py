"""From the hills that were chosen to findings, with fitted edges, in the file's own samples."""

import numpy as np

from emgstudio.core.detection.auto import doubt
from emgstudio.core.detection.auto.contractions import Verdicts
from emgstudio.core.detection.auto.edges import fit_offsets, fit_onsets
from emgstudio.core.detection.auto.energy import Energy
from emgstudio.core.detection.auto.hills import Hills
from emgstudio.core.signal.bursts import DOUBTFUL_BELOW, Finding
from emgstudio.core.signal.spans import in_samples

FADING_S = 0.08
SLIVER_MS = 15


def findings_of(
    hills: Hills, verdicts: Verdicts, energy: Energy, step: int, size: int
) -> list[Finding]:
    """Each of the energy's samples is `step` of the file's, of which there are `size`."""
    if not len(hills.height):
        return []
    rate_hz, count = energy.rate_hz, len(energy.forward)
    rough = np.round(hills.spans_s * rate_hz).astype(np.int64)
    rough[hills.cut_off & (rough[:, 1] >= count - in_samples(SLIVER_MS, rate_hz)), 1] = count
    onsets = fit_onsets(energy.forward, rough, hills.blur_s, rate_hz, energy.freedom)
    offsets = fit_offsets(energy.backward, rough, hills.blur_s, rate_hz, energy.freedom)
    spans = _uncrossed(np.column_stack((onsets.best, offsets.best)), rough)
    sure = np.column_stack((onsets.sure, offsets.sure))
    confidence, reasons = doubt.confidence(hills, verdicts, spans / rate_hz, sure)

    # Where activity fades in or out, the fit finds one change of several that could be the edge.
    fading_s = doubt.fading_s(hills, spans / rate_hz)
    fading_s[fading_s < FADING_S + hills.blur_s[:, None]] = 0
    firm = spans + (fading_s * rate_hz).astype(int) * (1, -1)
    starts, stops = spans.T
    early = np.column_stack(
        (starts, np.minimum(onsets.earliest, starts), np.maximum(onsets.latest, firm[:, 0]))
    )
    late = np.column_stack(
        (stops, np.minimum(offsets.earliest, firm[:, 1]), np.maximum(offsets.latest, stops))
    )
    early, late = in_file(early, late, energy, step, size)
    return [
        Finding(start, stop, sure, (a, b), (c, d), reason if sure < DOUBTFUL_BELOW else "")
        for (start, a, b), (stop, c, d), sure, reason in zip(
            early.tolist(), late.tolist(), confidence.round(3).tolist(), reasons, strict=True
        )
    ]


def in_file(
    onsets: np.ndarray, offsets: np.ndarray, energy: Energy, step: int, size: int
) -> tuple[np.ndarray, np.ndarray]:
    """Places in the energy as the file's samples. No burst reaches over a gap for a mere sliver."""
    last, sliver = len(energy.forward) - 1, in_samples(SLIVER_MS, energy.rate_hz)
    onsets, offsets = np.clip(onsets, 0, last), np.clip(offsets - 1, 0, last)
    if energy.places is not None:
        seams = np.flatnonzero(np.diff(energy.places) > sliver) + 1
        seams = np.r_[-sliver, seams, last + 2 * sliver]
        long = offsets[:, :1] - onsets[:, :1] > 2 * sliver
        ahead = seams[np.searchsorted(seams, onsets)]
        behind = seams[np.searchsorted(seams, offsets, "right") - 1] - 1
        onsets = np.where(long & (ahead - onsets < sliver), ahead, onsets)
        offsets = np.where(long & (offsets - behind < sliver), behind, offsets)
    stops = (energy.place(offsets) + 1) * step
    return energy.place(onsets) * step, np.where(stops > size - step, size, stops)


def _uncrossed(fitted: np.ndarray, rough: np.ndarray) -> np.ndarray:
    """Two fits that cross each other are both wrong, so the rough edges stand."""
    edges = fitted.ravel()
    while (crossed := np.diff(edges) < 1).any():
        wrong = (np.r_[crossed, False] | np.r_[False, crossed]) & (edges != rough.ravel())
        if not wrong.any():
            break
        edges[wrong] = rough.ravel()[wrong]
    return edges.reshape(-1, 2)
