"""Which way of cutting a recording into movements lets them be named best (Cunha 2015)."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from emgstudio.core.classification.features import Examples, lane_of, pooled
from emgstudio.core.classification.training import CLASSIFIERS, estimate
from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.study.study import Study
from emgstudio.core.study.tuning import fit_to_count

SEGMENTERS = ("mtd1", "mtd2", "mtd3", "mtd4", "consensus")
Row = dict[str, Any]


def _accuracy_row(study: Study, name: str, found: int, examples: Examples) -> Row:
    row: Row = {"segmenter": name, "segments": found, "labelled": len(examples.labels)}
    row |= dict.fromkeys(
        ("accuracy", "accuracy_low", "accuracy_high", "lda_accuracy", "chance"), np.nan
    ) | {"note": ""}
    try:
        network, linear = (
            estimate(examples, classifier, study.check) for classifier in CLASSIFIERS
        )
    except AnalysisError as error:
        return row | {"note": str(error)}
    low, high = network.interval
    return row | {
        "accuracy": network.accuracy,
        "accuracy_low": low,
        "accuracy_high": high,
        "lda_accuracy": linear.accuracy,
        "chance": network.chance,
    }


def segments_s(study: Study, name: str) -> np.ndarray:
    """A segmenter's movements. Of the labels it learns only their number and usual length."""
    lane = lane_of(study)
    lengths_ms = [1000 * (b.stop - b.start) / lane.rate_hz for b in lane.counted()]
    known = {
        "length_ms": float(np.clip(np.median(lengths_ms), 20, 120_000)),
        "expected": len(lengths_ms),
        "floor_percent": 5,
    }
    settings = Settings.named(name)
    settings = settings.changed(
        {key: value for key, value in known.items() if key in settings.method.specs()}
    )
    lane = replace(lane, settings=settings)
    study = study.at(study.state.with_tracks(lane))
    if name in ("mtd3", "mtd4"):  # their source fixes no levels, and sweeps them to reach the count
        detection = fit_to_count(
            study, [lane], len(lengths_ms), lambda _: study.check()
        ).detections[lane.key]
    else:
        detection = study.detection(lane)
    return detection.spans / lane.rate_hz


def compare_segmenters(studies: Sequence[Study], feature_set: str = "basic") -> list[Row]:
    """A row for the lanes' own movements, then one for each segmenter, over all the recordings."""
    first, count = studies[0], sum(len(lane_of(study).counted()) for study in studies)
    rows = [_accuracy_row(first, "labels", count, pooled(studies, feature_set))]
    for name in SEGMENTERS:
        found_s = []
        for study in studies:
            first.check()
            found_s.append(segments_s(study, name))
        examples = pooled(studies, feature_set, found_s)
        rows.append(_accuracy_row(first, name, sum(map(len, found_s)), examples))
    return rows
