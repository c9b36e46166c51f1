"""What a classifier is told about each movement."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.review.tracks import MOVEMENTS, Track
from emgstudio.core.study.measures import measure
from emgstudio.core.study.study import Study

FEATURE_SETS = {"basic": phrase("Basic features"), "rich": phrase("Rich features")}
FEATURE_COUNTS = {"basic": 3, "rich": 8}


@dataclass(frozen=True, eq=False)
class Examples:
    """Labelled movements."""

    channels: tuple[tuple[str, str], ...]
    """The name and unit of each muscle, in the order of the features."""
    feature_set: str
    features: np.ndarray
    labels: np.ndarray
    repetitions: np.ndarray
    """Which repetition of its label each is. Parts of one repetition have the same number."""
    recordings: np.ndarray


def lane_of(study: Study) -> Track:
    lane = study.state.find(MOVEMENTS)
    if lane is None or not lane.counted():
        raise AnalysisError(
            tr("There are no movements yet. Find them, or draw them in the Movements lane.")
        )
    return lane


def channels_of(tracks: Sequence[Track]) -> tuple[tuple[str, str], ...]:
    return tuple((track.setup.name, track.setup.shown_unit) for track in tracks)


def matching_tracks(study: Study, channels: tuple[tuple[str, str], ...]) -> list[Track]:
    """This recording's muscles, in the order that a model or another recording has them."""
    own = {
        track.setup.name.casefold(): track
        for track in study.state.tracks
        if track.setup.kind == "emg"
    }
    if missing := [name for name, _ in channels if name.casefold() not in own]:
        raise AnalysisError(
            tr(
                "The channels differ: {recording} has no {missing}. It has {present}. Rename them "
                "to match.",
                recording=study.recording.name,
                missing=", ".join(missing[:8]),
                present=", ".join(track.setup.name for track in list(own.values())[:8]) or "-",
            )
        )
    tracks = [own[name.casefold()] for name, _ in channels]
    for track, (name, unit) in zip(tracks, channels, strict=True):
        if track.setup.shown_unit != unit:
            raise AnalysisError(
                tr(
                    "The channels differ: {name} is in {found} here, not in {unit}.",
                    name=name,
                    found=track.setup.shown_unit,
                    unit=unit,
                )
            )
    return tracks


def features_of(
    study: Study, tracks: Sequence[Track], spans_s: np.ndarray, feature_set: str
) -> np.ndarray:
    """A row for each span, with NaN in it if a muscle has too little signal there.

    Amplitudes are logarithms, since effort multiplies them all.
    """
    if not tracks:
        raise AnalysisError(tr("No muscle is in view."))
    count = FEATURE_COUNTS[feature_set]
    values = np.full((len(spans_s), len(tracks), count), np.nan)
    for column, track in enumerate(tracks):
        study.check()
        for row, (start_s, stop_s) in enumerate(spans_s.tolist()):
            samples = study.usable(track, track.sample_at(start_s), track.sample_at(stop_s))
            found = measure(samples, track.rate_hz, track.band_hz)
            if np.isfinite(found.mdf_hz):
                known = samples[np.isfinite(samples)]
                slopes, per_s = np.diff(known), track.rate_hz / len(known)
                values[row, column] = [
                    np.log(found.rms),
                    np.log(found.variance),
                    found.mdf_hz,
                    found.mnf_hz,
                    np.log(found.mean_rectified),
                    np.log(np.abs(slopes).sum() * per_s),
                    np.count_nonzero(np.diff(known > 0)) * per_s,
                    np.count_nonzero(np.diff(slopes > 0)) * per_s,
                ][:count]
    return values.reshape(len(spans_s), len(tracks) * count)


def examples_of(
    study: Study,
    feature_set: str,
    channels: tuple[tuple[str, str], ...] | None = None,
    segments_s: np.ndarray | None = None,
) -> Examples:
    """The lane's labelled movements; or `segments_s`, labelled by what each overlaps most."""
    lane = lane_of(study)
    labelled = [burst for burst in lane.counted() if burst.label]
    seen: Counter[str] = Counter()
    repetitions: list[int] = []
    for before, burst in zip([None, *labelled], labelled, strict=False):
        # The halves of a split movement are one repetition.
        seen[burst.label] += not (
            before and before.label == burst.label and before.stop == burst.start
        )
        repetitions.append(seen[burst.label] - 1)
    spans_s = np.reshape([burst.span for burst in labelled], (-1, 2)) / lane.rate_hz
    owners = np.arange(len(labelled))
    if segments_s is not None and labelled:
        shared = np.minimum(segments_s[:, None, 1], spans_s[:, 1]) - np.maximum(
            segments_s[:, None, 0], spans_s[:, 0]
        )
        overlapping = shared.max(axis=1) > 0
        spans_s = segments_s[overlapping]
        owners = shared.argmax(axis=1)[overlapping]
    tracks = matching_tracks(study, channels) if channels else study.state.analysed()
    features = features_of(study, tracks, spans_s, feature_set)
    usable = np.isfinite(features).all(axis=1)
    labels = np.array([burst.label for burst in labelled], object)[owners[usable]]
    return Examples(
        channels or channels_of(tracks),
        feature_set,
        features[usable],
        labels,
        np.array(repetitions, int)[owners[usable]],
        np.zeros(len(labels), int),
    )


def pooled(
    studies: Sequence[Study], feature_set: str, segments_s: Sequence[np.ndarray] | None = None
) -> Examples:
    """The examples of all the recordings. `segments_s`, if given, has an array for each."""
    every: list[Examples] = []
    for number, study in enumerate(studies):
        channels = every[0].channels if every else None
        own_s = None if segments_s is None else segments_s[number]
        every.append(examples_of(study, feature_set, channels, own_s))
    joined = (
        np.concatenate([getattr(one, name) for one in every])
        for name in ("features", "labels", "repetitions")
    )
    features, labels, repetitions = joined
    recordings = np.repeat(np.arange(len(every)), [len(one.labels) for one in every])
    return Examples(every[0].channels, feature_set, features, labels, repetitions, recordings)
