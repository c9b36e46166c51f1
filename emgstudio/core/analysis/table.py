"""The burst table: the same rows for the window, the command line and every export."""

import math
from typing import Any

from emgstudio.core.analysis.normalisation import (
    WELL_OVER_PERCENT,
    reference_faults,
    reference_name,
    reference_value,
)
from emgstudio.core.foundation.text import phrase
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.bursts import Burst
from emgstudio.core.signal.spans import Span, as_spans, in_samples, lengths, subtract
from emgstudio.core.study.damage import pauses
from emgstudio.core.study.measures import CUT_OFF_MS, Measures
from emgstudio.core.study.quality import FAULTS, RUINED
from emgstudio.core.study.study import Study

COLUMNS = (
    "channel", "onset_s", "offset_s", "duration_s", "gap_s", "burst", "label", "note", "status",
    "muscle", "side", "unit", "peak", "rms", "mean_rectified", "iemg", "variance", "mnf_hz",
    "mdf_hz", "confidence", "flags", "method",
    "rms_percent", "peak_percent", "reference", "reference_value", "suggested_label",
    "suggested_probability",
)  # fmt: skip
SPOILT_REFERENCE, OVER_MVC = "spoilt_reference", "over_mvc"
FLAGS = {
    RUINED: FAULTS[RUINED],
    "cut_off": phrase("cut off"),
    **FAULTS,
    SPOILT_REFERENCE: phrase("spoilt reference"),
    OVER_MVC: phrase("well over MVC"),
}


def burst_row(
    study: Study,
    track: Track,
    index: int,
    measures: Measures,
    reference: float | None,
    spoilt: bool | None = None,
) -> dict[str, Any]:
    """`burst` is the number that the window shows, so a left-out burst leaves a hole in it.

    `spoilt` is whether the reference is, for a caller that has many rows to make.
    """
    burst, setup, rate_hz = track.bursts[index], track.setup, track.rate_hz
    values = {key: value for key, value in measures._asdict().items() if key in COLUMNS}
    percent = 100 / reference if reference else math.nan
    of_percent = []
    if reference and track.reference:
        if reference_faults(study, track, at_hand=True) if spoilt is None else spoilt:
            of_percent.append(SPOILT_REFERENCE)
        if track.reference.is_mvc and measures.rms * percent > WELL_OVER_PERCENT:
            of_percent.append(OVER_MVC)
    return {
        "channel": setup.name,
        "onset_s": burst.start / rate_hz,
        "offset_s": burst.stop / rate_hz,
        "duration_s": (burst.stop - burst.start) / rate_hz,
        "gap_s": _gap(track, index) / rate_hz,
        "burst": index + 1,
        "label": burst.label,
        "note": burst.note,
        "status": burst.status,
        "muscle": setup.muscle,
        "side": setup.side,
        "unit": setup.shown_unit,
        **values,
        "confidence": math.nan if burst.confidence is None else burst.confidence,
        "flags": " ".join(flags(study, track, burst, measures) + of_percent),
        "method": burst.method,
        "rms_percent": measures.rms * percent,
        "peak_percent": measures.peak * percent,
        "reference": reference_name(track.reference) if reference and track.reference else "",
        "reference_value": reference or math.nan,
        "suggested_label": burst.guess.label if burst.guess else "",
        "suggested_probability": burst.guess.probability if burst.guess else math.nan,
    }


def burst_rows(
    study: Study, track: Track, rejected: bool = False
) -> list[tuple[Burst, dict[str, Any]]]:
    """The bursts that count, and if asked the rejected ones, each with its row."""
    study.faults(track)
    reference, spoilt = reference_value(study, track), bool(reference_faults(study, track))
    return [
        (
            burst,
            burst_row(study, track, index, study.measures(track, burst.span), reference, spoilt),
        )
        for index, burst in enumerate(track.bursts)
        if track.counts(burst) or (rejected and burst.status == "rejected")
    ]


def flags(study: Study, track: Track, burst: Burst, measures: Measures) -> list[str]:
    margin = in_samples(CUT_OFF_MS, track.rate_hz)
    edges = (edge for span in track.excluded for edge in span)
    at_exclusion = any(abs(edge - end) < margin for edge in edges for end in burst.span)
    faults = study.faults_at_hand(track)
    cut_off, missing = measures.cut_off, measures.missing > 0
    is_whole = faults is not None and not {"missing_samples", "clipping"} & {f.name for f in faults}
    if is_whole and (cut_off or missing) and not pauses(study.recording):
        # What cleaning took for gaps is then a coarse converter at rest.
        at_end = burst.start < margin or burst.stop > track.size - margin
        cut_off, missing = cut_off and at_end, False
    found = {"cut_off": cut_off or at_exclusion, "missing_samples": missing}
    for fault in faults or ():
        if fault.spoils(burst.span, measures.rms, track.settings.cleaning):
            found[fault.name] = True
    return [flag for flag in FLAGS if found.get(flag)]


def channel_summary(
    track: Track, bursts: list[Burst] | None = None, span: Span | None = None
) -> dict[str, float]:
    """Count, mean duration, and the share of the time not excluded that is active."""
    bursts = track.counted() if bursts is None else bursts
    active = sum(burst.stop - burst.start for burst in bursts)
    usable = int(
        lengths(subtract(as_spans([span or (0, track.size)]), as_spans(track.excluded))).sum()
    )
    return {
        "count": len(bursts),
        "mean_duration_s": active / len(bursts) / track.rate_hz if bursts else math.nan,
        "active_percent": 100 * active / usable if usable else math.nan,
    }


def _gap(track: Track, index: int) -> float:
    """Samples to the next burst; unknown after the last, or across an excluded span."""
    stop = track.bursts[index].stop
    for later in range(index + 1, len(track.bursts)):
        following = track.bursts[later]
        if following.status != "rejected":
            hidden = any(a < following.start and b > stop for a, b in track.excluded)
            return math.nan if hidden else following.start - stop
    return math.nan
