"""Fitting a method's parameters to what the user has checked, or to a count."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from emgstudio.core.detection.base import Detection, Envelope
from emgstudio.core.detection.matching import TOLERANCE_S, match
from emgstudio.core.detection.pieces import piece_count
from emgstudio.core.detection.settings import Settings
from emgstudio.core.detection.threshold import ThresholdRule
from emgstudio.core.foundation.errors import EditError, EmgStudioError
from emgstudio.core.foundation.progress import Progress
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.spans import as_spans, lengths, subtract, union
from emgstudio.core.study.study import Study

Loss = Callable[[Track, np.ndarray], float]
"""How badly spans found on a track, in seconds, disagree with what the user knows."""
ROUNDS = 3


@dataclass(frozen=True)
class Fit:
    settings: Settings
    detections: dict[str, Detection]


def checked_spans_s(track: Track) -> np.ndarray:
    return as_spans(b.span for b in track.counted() if b.status != "detected") / track.rate_hz


def known_rest_s(track: Track) -> np.ndarray:
    """Where the user has shown that there is no burst.

    That is what they rejected or deleted, and the pauses next to checked bursts that they
    left empty.
    """
    counted = track.counted()
    refused = [*track.dismissed, *(b.span for b in track.bursts if b.status == "rejected")]
    for index, burst in enumerate(counted):
        if burst.status != "detected":
            length = burst.stop - burst.start
            before = counted[index - 1] if index else None
            after = counted[index + 1] if index + 1 < len(counted) else None
            # Next to an unchecked burst the pause may hide a missed one, so only a margin counts.
            start = (
                before.stop
                if before and before.status != "detected"
                else max(before.stop if before else 0, burst.start - length // 4)
            )
            refused += [
                (start, burst.start),
                (burst.stop, min(after.start if after else track.size, burst.stop + length // 4)),
            ]
    spans = union(as_spans(span for span in refused if span[1] > span[0]))
    return (
        subtract(spans, as_spans(b.span for b in counted if b.status != "detected")) / track.rate_hz
    )


def fit_to_corrections(study: Study, tracks: Sequence[Track], progress: Progress) -> Fit:
    """The first track's method, tuned on every track of `tracks` that has checked bursts."""
    known = {track.key: (checked_spans_s(track), known_rest_s(track)) for track in tracks}
    teachers = [track for track in tracks if len(known[track.key][0])]
    if not teachers:
        raise EditError(tr("Correct or accept a few bursts first; five are usually enough."))

    def loss(track: Track, found_s: np.ndarray) -> float:
        truth_s, rest_s = known[track.key]
        rows, columns = match(found_s, truth_s, least=0)
        errors_s = np.abs(found_s[rows] - truth_s[columns])
        # Smooth near zero, so that the fit lands in the middle of what works, and capped beyond.
        edges = float(np.sum(1.5 * errors_s / (errors_s + TOLERANCE_S)))
        others = np.delete(found_s, rows, axis=0)
        stray = sum(np.count_nonzero(mostly_in(others, spans)) for spans in (truth_s, rest_s))
        # Five bursts say little of the rest, but bursts far shorter than any of them are suspect.
        slivers = np.count_nonzero(lengths(others) < 0.3 * lengths(truth_s).min())
        return (
            edges
            + 4 * (len(truth_s) - len(rows))
            + stray
            + len(truth_s) * slivers / max(len(found_s), len(truth_s)) * 2
        )

    return _search(study, tracks, teachers, loss, progress)


def fit_to_count(study: Study, tracks: Sequence[Track], count: int, progress: Progress) -> Fit:
    """Tuned so that each track has `count` bursts, or as near as the method can get."""
    if count < 1:
        raise EditError(tr("The expected number of bursts must be at least 1."))
    if "expected" in tracks[0].settings.method.specs():
        tracks = [
            replace(t, settings=tracks[0].settings.changed({"expected": count})) for t in tracks
        ]

    def loss(track: Track, found_s: np.ndarray) -> float:
        if not len(found_s):
            return 10.0 * count
        # Of two settings with the right count, the one whose bursts are more alike is likelier.
        spread = float(np.std(np.log(lengths(found_s))))
        return 10 * abs(len(found_s) - count) / count**0.5 + spread

    return _search(study, tracks, tracks, loss, progress)


def mostly_in(spans: np.ndarray, regions: np.ndarray) -> np.ndarray:
    if not len(regions):
        return np.zeros(len(spans), bool)
    covered = np.cumsum(np.column_stack((np.zeros(len(regions)), lengths(regions))).ravel())
    inside = np.diff(np.interp(spans, regions.ravel(), covered), axis=1)[:, 0]
    return inside > 0.5 * lengths(spans)


class _Trials:
    """Detections under trial settings. A rule's envelope is reused while only the rule changes."""

    def __init__(self, study: Study, tracks: Sequence[Track]) -> None:
        self._study, self._tracks = study, tracks
        self._envelopes: dict[str, tuple[object, Envelope, np.ndarray]] = {}

    def detection(self, track: Track, settings: Settings) -> Detection:
        changed = [replace(t, settings=t.settings.detecting_like(settings)) for t in self._tracks]
        study = self._study.at(self._study.state.with_tracks(*changed))
        return study.detection(study.state.track(track.key))

    def spans_s(self, track: Track, settings: Settings) -> np.ndarray:
        rule = settings.method
        if isinstance(rule, ThresholdRule) and piece_count(track.size, track.rate_hz) == 1:
            if self._envelopes.get(track.key, (None,))[0] != settings.conditioner:
                signal = self._study.usable(track)
                values = settings.conditioner.apply(signal, track.rate_hz)
                envelope = Envelope(values, track.rate_hz, settings.conditioner.power)
                self._envelopes[track.key] = settings.conditioner, envelope, signal
            found = rule.on_envelope(*self._envelopes[track.key][1:])
        else:
            found = self.detection(track, settings)
        return found.spans / track.rate_hz


def _search(
    study: Study,
    tracks: Sequence[Track],
    teachers: Sequence[Track],
    loss: Loss,
    progress: Progress,
) -> Fit:
    """One parameter at a time, from the present settings and from the method's defaults."""
    trials = _Trials(study, tracks)
    present = tracks[0].settings
    losses: dict[Settings, float] = {}

    def cost(settings: Settings) -> float:
        if settings not in losses:
            progress(len(losses) / (len(losses) + 60))
            try:
                losses[settings] = sum(loss(t, trials.spans_s(t, settings)) for t in teachers)
            except EmgStudioError:
                losses[settings] = np.inf
        return losses[settings]

    def descend(settings: Settings) -> Settings:
        for _ in range(ROUNDS):
            before = settings
            for key, values in _tunable(settings, trials.detection(teachers[0], settings)).items():
                options = [settings.changed({key: value}) for value in values]
                costs = np.array([cost(option) for option in options])
                if costs.min() < cost(settings) - 0.02:
                    best = np.flatnonzero(costs <= costs.min() + 1e-9)
                    settings = options[best[len(best) // 2]]
            if settings == before:
                break
        return settings

    kept = {
        k: v
        for k, v in present.method.values().items()
        if not present.method.specs()[k].tuned and k != "value"
    }
    fresh = Settings(present.cleaning, type(present.conditioner)(), type(present.method)(**kept))
    best = min((descend(start) for start in dict.fromkeys((present, fresh))), key=cost)
    return Fit(best, {track.key: trials.detection(track, best) for track in tracks})


def _tunable(settings: Settings, detection: Detection) -> dict[str, Sequence[float]]:
    stages = [stage for part, stage in reversed(settings.stages().items()) if part != "cleaning"]
    tunable: dict[str, Sequence[float]] = {
        key: spec.tuned for stage in stages for key, spec in stage.in_effect().items() if spec.tuned
    }
    if (
        "value" in settings.method.in_effect() and detection.envelope
    ):  # a level in the signal's unit
        low, high = np.nanquantile(detection.envelope.values, [0.05, 0.999])
        levels = np.geomspace(max(low, 1e-6 * high, 1e-300), max(high, 1e-299), 24)
        tunable = {"value": [float(f"{level:.3g}") for level in levels]} | tunable
    return tunable
