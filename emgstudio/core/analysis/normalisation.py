"""The amplitude that a muscle's others are given as a share of."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from emgstudio.core.cleaning.filters import moving_mean
from emgstudio.core.detection.pieces import pieces
from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.review.tracks import MVC_KINDS, Effort, Reference, Track
from emgstudio.core.signal.spans import Span, as_spans, at_least, in_samples, subtract, union
from emgstudio.core.study.quality import CAUSES, RUINED
from emgstudio.core.study.study import Study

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
OWN_TASK = {"mvc": phrase("peak of this task"), "mvc3": phrase("three peaks of this task")}
OWN_TASK_UNITS = {"mvc": phrase("task peak"), "mvc3": phrase("task peaks")}
WELL_OVER_PERCENT = 120
AMPLITUDE_FAULTS = (
    RUINED, "clipping", "missing_samples", "mains_hum", "heartbeat", "movement_artefact", "low_snr",
)  # fmt: skip
UNLIKE_SHARE = 0.05  # of an effort's energy; two real efforts differ by about all of it
AROUND_EFFORT_S, TRACE_PARTS = 10.0, 400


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
    return _measured(study, track, reference, at_hand)[0] or None


def _measured(
    study: Study, track: Track, reference: Reference, at_hand: bool
) -> tuple[float, list[Span]]:
    """Of the track's own reference, as from `_measure`; zero if there is none to give."""

    def measured() -> tuple[float, list[Span]]:
        try:
            return _measure(study, track, reference)
        except AnalysisError:
            return 0.0, []

    key = reference_key(study, track)
    return (study.figures.peek(key) if at_hand else study.figures.get(key, measured)) or (0.0, [])


def reference_faults(study: Study, track: Track, at_hand: bool = False) -> tuple[str, ...]:
    """The faults that spoil the track's reference, and so every percentage of it."""
    reference = track.reference
    if reference is None or reference.value is not None:
        return reference.faults if reference else ()
    value, spans = _measured(study, track, reference, at_hand)
    faults = study.faults_at_hand(track) if at_hand else study.faults(track)
    found = []
    for fault in faults or ():
        places = spans
        if fault.name == "clipping" and spans and reference.kind != "rest":
            # Wherever the highest was sought, since it may be the very one that was cut off.
            places = _counted(track, [reference.span or (0, track.size)])
        at_rest = fault.name == "low_snr" and reference.kind == "rest"
        if (
            fault.name in AMPLITUDE_FAULTS
            and not at_rest
            and any(fault.spoils(place, value, track.settings.cleaning) for place in places)
        ):
            found.append(fault.name)
    return tuple(found)


def _counted(track: Track, spans: list[Span]) -> list[Span]:
    rejected = (burst.span for burst in track.bursts if burst.status == "rejected")
    left_out = union(as_spans([*track.excluded, *rejected]))
    return [(a, b) for a, b in subtract(as_spans(spans), left_out).tolist()]


def burst_faults(study: Study, tracks: list[Track]) -> tuple[str, ...]:
    """Those that spoil the amplitude of a burst of these tracks; ruin has a warning of its own."""
    return tuple(
        fault.name
        for track in tracks
        for fault in study.faults(track)
        if fault.name in AMPLITUDE_FAULTS
        and not fault.ruin
        and any(
            fault.spoils(b.span, study.measures(track, b.span).rms, track.settings.cleaning)
            for b in track.counted()
        )
    )


def without_ruined(
    study: Study, tracks: Sequence[Track], at_hand: bool = False
) -> tuple[list[Track], str]:
    """The tracks that a reference may be measured on, and why not the others, if there are any.

    Raises `AnalysisError` if that leaves none.
    """
    causes = {track.key: study.ruin(track, at_hand) for track in tracks}
    sound = [track for track in tracks if not causes[track.key]]
    if len(sound) == len(tracks):
        return sound, ""
    refusal = tr(
        "No reference is taken from a ruined channel of {recording}: {channels}. Check the "
        "electrodes, the lead and the gain, and record it again.",
        recording=study.recording.name,
        channels="; ".join(
            f"{t.setup.title} ({tr(CAUSES[causes[t.key]])})" for t in tracks if causes[t.key]
        ),
    )
    if not sound:
        raise AnalysisError(refusal)
    return sound, refusal


def kind_name(reference: Reference) -> str:
    """What stands after the % sign, short enough for the viewer's margin."""
    names = OWN_TASK_UNITS if reference.is_own_task else REFERENCES
    return tr(names.get(reference.kind, reference.kind))


def reference_name(reference: Reference) -> str:
    name = tr(OWN_TASK[reference.kind]) if reference.is_own_task else kind_name(reference)
    return f"{name} ({tr(reference.source)})" if reference.source else name


def measure_reference(study: Study, track: Track, reference: Reference) -> float:
    """Raises `AnalysisError`, saying what is needed, if it cannot be measured."""
    return _measure(study, track, reference)[0]


def _measure(study: Study, track: Track, reference: Reference) -> tuple[float, list[Span]]:
    """The amplitude, and the stretches of signal that it is of."""
    if reference.kind in MVC_KINDS:
        efforts = _efforts(study, track, reference)
        value = float(np.mean([rms for rms, _ in efforts]))
        spans = sorted(span for _, span in efforts)
    else:
        resting = reference.kind == "rest"
        parts = _parts(track, reference.span)
        spans = rest_spans(track).tolist() if resting and reference.span is None else parts
        top = total = count = 0.0
        highest = 0
        for a, b in spans:
            values = (
                study.counted_signal(track, a, b) ** 2 if resting else envelope(study, track, a, b)
            )
            if np.fmax.reduce(values, initial=0) > top:
                top, highest = np.nanmax(values), a + int(np.nanargmax(values))
            values = values[np.isfinite(values)]
            total = total + values.sum()
            count = count + len(values)
        if count < in_samples(100, track.rate_hz):
            value = 0.0
        elif reference.kind == "peak":
            reach = in_samples(ENVELOPE_MS / 2, track.rate_hz)
            value, spans = top, [(highest - reach, highest + reach)]
        else:
            value = (total / count) ** (0.5 if resting else 1)
    if not value > 0:
        raise AnalysisError(tr("There is too little signal there to measure a reference."))
    return float(value), _counted(track, spans)


def _parts(track: Track, span: Span | None) -> list[Span]:
    start, stop = span or (0, track.size)
    parts = [(max(start, p.own[0]), min(stop, p.own[1])) for p in pieces(track.size, track.rate_hz)]
    return [(a, b) for a, b in parts if b > a]


def _efforts(study: Study, track: Track, reference: Reference) -> list[tuple[float, Span]]:
    """The RMS and the place of each half second that an MVC is the mean of."""
    if reference.kind == "mvc":
        peaks = sorted(
            filter(None, (strongest(study, track, p) for p in _parts(track, reference.span)))
        )
        if not peaks:
            raise AnalysisError(tr("An MVC needs at least half a second of signal."))
        return peaks[-1:]
    start, stop = reference.span or (0, track.size)
    inside = (b for b in track.counted() if start <= (b.start + b.stop) / 2 < stop)
    peaks = sorted(filter(None, (strongest(study, track, burst.span) for burst in inside)))
    if len(peaks) < 3:
        raise AnalysisError(
            tr(
                "Three MVCs need three bursts of at least half a second; there are {count}.",
                count=len(peaks),
            )
        )
    return peaks[-3:]


def strongest(study: Study, track: Track, span: Span) -> tuple[float, Span] | None:
    """The half second with the highest RMS, of those wholly in the span and without a gap."""
    samples = study.counted_signal(track, *span)
    width = in_samples(MVC_WINDOW_MS, track.rate_hz)
    energy = _sums(np.nan_to_num(samples) ** 2, width)
    energy[_sums(np.isnan(samples), width) > 0] = 0
    if not energy.max(initial=0) > 0:
        return None
    start = span[0] + int(energy.argmax())
    return float(np.sqrt(energy.max() / width)), (start, start + width)


def _sums(values: np.ndarray, width: int) -> np.ndarray:
    """Of every run of `width` values."""
    total = np.r_[0, np.cumsum(values)]
    return np.asarray(total[width:] - total[:-width])


def effort_of(study: Study, track: Track, reference: Reference) -> Effort | None:
    """None for other kinds than an MVC, and for one from elsewhere whose trace was not kept."""
    if reference.kind not in MVC_KINDS or reference.value is not None:
        return reference.effort
    spans = sorted(span for _, span in _efforts(study, track, reference))
    around = round(AROUND_EFFORT_S * track.rate_hz)
    start, stop = max(0, spans[0][0] - around), min(track.size, spans[-1][1] + around)
    edges = np.linspace(start, stop, min(TRACE_PARTS, stop - start) + 1).astype(int).tolist()
    parts = (study.counted_signal(track, a, b) for a, b in pairwise(edges))
    ends = (end.reduce(part, initial=np.nan) for part in parts for end in (np.fmin, np.fmax))
    trace = tuple(float(f"{end:.3g}") if np.isfinite(end) else None for end in ends)
    return Effort(tuple(map(track.seconds, spans)), *track.seconds((start, stop)), trace)


def is_part_of(study: Study, track: Track, other: Study, twin: Track, effort: Effort) -> bool:
    """Whether the effort on `twin` is a stretch of `track` itself.

    It goes by shape and size, not by equal samples, so a copy that was cut, rounded or saved in
    another format is known too. Differences are compared, since heartbeats are all much alike.
    """
    start, stop = twin.span_at(effort.spans_s[0])
    places = np.arange(0, stop - start - 1, twin.rate_hz / track.rate_hz)
    sought = np.diff(np.interp(places, np.arange(stop - start), other.cleaned(twin, start, stop)))
    own = float(sought @ sought)
    # The copy may lack a gain that was set on only one of them.
    gains = np.array([1.0, track.setup.scale / twin.setup.scale])
    for first, last in _parts(track, None):
        samples = np.nan_to_num(np.diff(study.cleaned(track, first, last + len(sought))))
        if len(samples) < len(sought) or not own > 0:
            continue
        shared = scipy.signal.oaconvolve(samples, sought[::-1], "valid")
        energy = _sums(samples**2, len(sought))
        for gain in gains.tolist():
            unlike = energy - 2 * gain * shared + gain**2 * own
            if unlike.min() < UNLIKE_SHARE * gain**2 * own:
                return True
    return False


@dataclass(frozen=True)
class Scale:
    """How a track's amplitudes are shown: multiplied by `factor`, in `unit`."""

    factor: float
    unit: str


def scale_of(study: Study, track: Track, at_hand: bool = False) -> Scale:
    value = reference_value(study, track, at_hand)
    if value is None or track.reference is None:
        return Scale(1.0, track.setup.shown_unit)
    return Scale(100 / value, f"% {kind_name(track.reference)}")
