"""Detection methods held against simulated truth, checked bursts, and each other."""

import time
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations
from typing import Any

import numpy as np

from emgstudio.core.cleaning.steps import clean
from emgstudio.core.detection import pipeline
from emgstudio.core.detection.matching import Score, match, score
from emgstudio.core.detection.settings import AS_PUBLISHED, Settings
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.tracks import Track
from emgstudio.core.simulation.activity import Simulation
from emgstudio.core.study.study import Study
from emgstudio.core.study.tuning import checked_spans_s, known_rest_s, mostly_in

USUAL = ("auto", "variance+adaptive", "tke+adaptive", "entropy+double", "linear+double")
BUFFERS_MS = (64, 128, 200)
CORRELATED = ("peak", "rms", "mnf_hz", "mdf_hz")
Row = dict[str, Any]


def published_name(name: str) -> str:
    """The name of a method's published form, or its own if it has none."""
    settings = Settings.named(name)
    return settings.name + AS_PUBLISHED if settings.has_published else name


def with_published(names: Sequence[str]) -> list[str]:
    """Each method, followed by its published form."""
    return list(dict.fromkeys(one for name in names for one in (name, published_name(name))))


def _by_label(names: Sequence[str]) -> dict[str, Settings]:
    """Each method once, under its full name."""
    labelled = {}
    for name in names:
        settings = Settings.named(name)
        labelled[settings.name + AS_PUBLISHED * (AS_PUBLISHED in name.lower())] = settings
    return labelled


def _scored(found: Score, count: int) -> Row:
    onset, offset, duration = found.mean_errors_ms
    return {
        "bursts": count,
        "missed": found.missed,
        "false": found.false,
        "onset_error_ms": onset,
        "offset_error_ms": offset,
        "duration_error_ms": duration,
        "corrections_per_100": 100 * found.corrections / count,
    }


def against_truth(
    simulation: Simulation, names: Sequence[str], progress: Any = lambda share: None
) -> list[Row]:
    """A row for each method and channel.

    Noise tolerance and cost are the same in all of a method's.
    """
    rows: list[Row] = []
    channels = [c for c in simulation.recording.channels if c.name in simulation.truth_s]
    for number, (label, settings) in enumerate(_by_label(names).items()):
        own: list[Row] = []
        for channel in channels:
            progress((number + len(own) / len(channels)) / len(names))
            (detection,) = pipeline.run(
                [clean(channel.samples, channel.rate_hz, settings.cleaning)], settings
            )
            found_s = detection.spans / channel.rate_hz
            truth_s = simulation.truth_s[channel.name]
            own.append(
                {"method": label, "signal": channel.name}
                | _scored(score(found_s, truth_s), len(truth_s))
            )
        errors = np.array([row["onset_error_ms"] for row in own])
        shared = {
            "onset_error_variance_ms2": float(errors.var(ddof=1)) if len(errors) > 1 else np.nan
        }
        for buffer_ms in BUFFERS_MS:
            shared[f"cost_{buffer_ms}_ms"] = _cost_ms(
                channels[0].samples, channels[0].rate_hz, settings, buffer_ms
            )
        rows += [row | shared for row in own]
    return rows


def _cost_ms(samples: np.ndarray, rate_hz: float, settings: Settings, buffer_ms: int) -> float:
    """The median time to clean and condition one buffer; NaN for a method that needs the whole."""
    size = round(buffer_ms * rate_hz / 1000)
    if settings.method.usual_conditioner is None or len(samples) < size:
        return np.nan
    times_s = []
    for start in range(0, min(len(samples) - size + 1, 15 * size), size):
        began = time.perf_counter()
        settings.conditioner.envelope(
            clean(samples[start : start + size], rate_hz, settings.cleaning)
        )
        times_s.append(time.perf_counter() - began)
    return 1000 * float(np.median(times_s))


def spans_by_method(study: Study, track: Track, names: Sequence[str]) -> dict[str, np.ndarray]:
    """What each method finds at its default or published values, after the track's own cleaning."""
    found = {}
    for label, settings in _by_label(names).items():
        others = study.state.analysed() if settings.method.joint else [track]
        changed = study.at(
            study.state.with_tracks(
                *(replace(t, settings=t.settings.detecting_like(settings)) for t in others)
            )
        )
        found[label] = changed.detection(changed.state.track(track.key)).spans
    return found


def against_checked(track: Track, found: dict[str, np.ndarray]) -> list[Row]:
    """Only where the user has looked: elsewhere a method's bursts are neither right nor wrong."""
    truth_s = checked_spans_s(track)
    rest_s = known_rest_s(track)
    if not len(truth_s):
        raise AnalysisError(tr("Correct or accept a few bursts first; five are usually enough."))
    rows = []
    for name, spans in found.items():
        spans_s = spans / track.rate_hz
        judged = mostly_in(spans_s, truth_s) | mostly_in(spans_s, rest_s)
        judged[match(spans_s, truth_s, least=0)[0]] = True
        rows.append(
            {"channel": track.setup.name, "method": name}
            | _scored(score(spans_s[judged], truth_s), len(truth_s))
        )
    return rows


def against_each_other(study: Study, track: Track, found: dict[str, np.ndarray]) -> list[Row]:
    """For each pair of methods, Pearson's r of each measure over the bursts that both found."""
    if len(found) < 2:
        raise AnalysisError(tr("Choose at least two methods."))
    rows = []
    for (first, a), (second, b) in combinations(found.items(), 2):
        pairs = match(a, b)
        row: Row = {
            "channel": track.setup.name,
            "method": first,
            "other": second,
            "found": len(a),
            "other_found": len(b),
            "matched": len(pairs[0]),
        }
        measured = [
            [study.measures(track, (start, stop)) for start, stop in spans[at].tolist()]
            for spans, at in zip((a, b), pairs, strict=True)
        ]
        for name in CORRELATED:
            values = np.array([[getattr(measures, name) for measures in side] for side in measured])
            values = values[:, np.isfinite(values).all(axis=0)]
            enough = values.shape[1] >= 4 and values.std(axis=1).all()
            row[f"r_{name.removesuffix('_hz')}"] = (
                float(np.corrcoef(values)[0, 1]) if enough else np.nan
            )
        rows.append(row)
    return rows
