"""The amplitude that a muscle's others are given as a share of."""

from collections.abc import Hashable
from dataclasses import dataclass

import numpy as np

from emgstudio.core.cleaning.filters import moving_mean
from emgstudio.core.errors import AnalysisError
from emgstudio.core.pieces import pieces
from emgstudio.core.spans import Span, as_spans, at_least, in_samples, subtract, union
from emgstudio.core.study import Study
from emgstudio.core.text import phrase, tr
from emgstudio.core.tracks import Reference, Track

ENVELOPE_MS = 60
MVC_WINDOW_MS = 500
REST_MARGIN_MS = 50
REFERENCES = {
    "mvc": phrase("MVC"),
    "mvc3": phrase("mean of three MVCs"),
    "peak": phrase("trial peak"),
    "mean": phrase("trial mean"),
    "rest": phrase("resting RMS"),
    "typed": phrase("typed value"),
}


def envelope(
    study: Study, track: Track, start: int, stop: int, window_ms: float = ENVELOPE_MS
) -> np.ndarray:
    """The moving RMS from `start` to `stop`, missing where the signal is left out."""
    width = in_samples(window_ms, track.rate_hz)
    first = max(0, start - width)
    samples = study.counted_signal(track, first, min(track.size, stop + width))
    return (
        np.sqrt(np.maximum(moving_mean(samples**2, width), 0))[start - first : stop - first]
        if len(samples)
        else samples
    )


def rest_spans(track: Track) -> np.ndarray:
    """Where there is no burst, rejected or not, and nothing is excluded."""
    margin = in_samples(REST_MARGIN_MS, track.rate_hz)
    taken = union(
        as_spans([*((b.start - margin, b.stop + margin) for b in track.bursts), *track.excluded])
    )
    return at_least(subtract(as_spans([(0, track.size)]), taken), margin)


def reference_key(study: Study, track: Track) -> Hashable:
    kind = track.reference.kind if track.reference else ""
    spans = tuple(
        b.span for b in track.bursts if b.status == "rejected" or kind in ("rest", "mvc3")
    )
    counted = tuple(b.status == "rejected" for b in track.bursts) if kind == "mvc3" else ()
    return (
        "reference",
        study.cleaned_key(track),
        track.reference,
        track.excluded,
        hash((spans, counted)),
    )


def reference_value(study: Study, track: Track, at_hand: bool = False) -> float | None:
    """None if the track has no reference, or it cannot be measured, or it is not `at_hand`."""
    reference = track.reference
    if reference is None or reference.value is not None:
        return reference.value if reference else None

    def measured() -> float:
        try:
            return measure_reference(study, track, reference)
        except AnalysisError:
            return np.nan

    key = reference_key(study, track)
    value = study.figures.peek(key) if at_hand else study.figures.get(key, measured)
    return value if value and value > 0 else None


def reference_name(reference: Reference) -> str:
    name = tr(REFERENCES.get(reference.kind, reference.kind))
    return f"{name} ({reference.source})" if reference.source else name


def measure_reference(study: Study, track: Track, reference: Reference) -> float:
    """Raises `AnalysisError`, saying what is needed, if it cannot be measured."""
    start, stop = reference.span or (0, track.size)
    parts = [(max(start, p.own[0]), min(stop, p.own[1])) for p in pieces(track.size, track.rate_hz)]
    parts = [(a, b) for a, b in parts if b > a]
    if reference.kind == "mvc":
        value = max((_strongest(study, track, part) for part in parts), default=0.0)
        if not value:
            raise AnalysisError(tr("An MVC needs at least half a second of signal."))
    elif reference.kind == "mvc3":
        inside = (b for b in track.counted() if start <= (b.start + b.stop) / 2 < stop)
        peaks = sorted(filter(None, (_strongest(study, track, burst.span) for burst in inside)))
        if len(peaks) < 3:
            raise AnalysisError(
                tr(
                    "Three MVCs need three bursts of at least half a second; there are {count}.",
                    count=len(peaks),
                )
            )
        value = float(np.mean(peaks[-3:]))
    else:
        resting = reference.kind == "rest"
        spans = rest_spans(track).tolist() if resting and reference.span is None else parts
        top = total = count = 0.0
        for a, b in spans:
            values = (
                study.counted_signal(track, a, b) ** 2 if resting else envelope(study, track, a, b)
            )
            values = values[np.isfinite(values)]
            top = max(top, values.max(initial=0))
            total = total + values.sum()
            count = count + len(values)
        if count < in_samples(100, track.rate_hz):
            value = 0.0
        elif reference.kind == "peak":
            value = top
        else:
            value = (total / count) ** (0.5 if resting else 1)
    if not value > 0:
        raise AnalysisError(tr("There is too little signal there to measure a reference."))
    return float(value)


def _strongest(study: Study, track: Track, span: Span) -> float:
    """The highest RMS of any half second that lies wholly in the span and has no gap, or 0."""
    samples = study.counted_signal(track, *span)
    width = in_samples(MVC_WINDOW_MS, track.rate_hz)
    energy, gaps = (
        np.r_[0, np.cumsum(v)] for v in (np.nan_to_num(samples) ** 2, np.isnan(samples))
    )
    whole = gaps[width:] == gaps[:-width]
    return float(np.sqrt(np.max((energy[width:] - energy[:-width])[whole], initial=0) / width))


@dataclass(frozen=True)
class Scale:
    """How a track's amplitudes are shown: multiplied by `factor`, in `unit`."""

    factor: float
    unit: str


def scale_of(study: Study, track: Track, at_hand: bool = False) -> Scale:
    value = reference_value(study, track, at_hand)
    if value is None or track.reference is None:
        return Scale(1.0, track.setup.shown_unit)
    return Scale(100 / value, f"% {tr(REFERENCES.get(track.reference.kind, ''))}")
