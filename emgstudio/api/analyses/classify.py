"""`classify`: naming movements."""

from dataclasses import replace

from emgstudio.api.analysis import ANALYSES, Analysis
from emgstudio.api.common_options import (
    RECORDING,
)
from emgstudio.api.options import Option, path
from emgstudio.api.work import Table, Work
from emgstudio.core.classification.features import FEATURE_SETS, lane_of, pooled
from emgstudio.core.classification.training import CLASSIFIERS, train
from emgstudio.core.results.movements import segmenters_result
from emgstudio.core.review.movement_lane import empty_lane, with_lane
from emgstudio.core.review.tracks import MOVEMENTS
from emgstudio.core.study.pending_detection import complete
from emgstudio.core.study.study import Study
from emgstudio.io.reviews.opening import Opened
from emgstudio.io.storage.model_file import load_model, save_model

OPTIONS = (
    Option(
        "also",
        "more labelled recordings, to compare the segmenters over and to train on",
        "FILE",
        many="listed",
        role="input",
    ),
    Option("features", choices=FEATURE_SETS, default="basic"),
    Option("classifier", "for --save-model", choices=CLASSIFIERS, default="mlp"),
    Option(
        "save-model",
        "train on every labelled movement, and save the model",
        "FILE",
        path,
        role="output",
    ),
    Option(
        "model",
        "apply a saved model, and print a label for each movement",
        "FILE",
        path,
        role="input",
    ),
    *RECORDING,
)


def _study(work: Work, opened: Opened) -> Study:
    work.detected(opened)
    if work.values.model and opened.review.state.find(MOVEMENTS) is None:
        opened.review.state = with_lane(
            opened.review.state, replace(empty_lane(opened.study.recording), pending=True)
        )
        complete(opened.study, opened.review)
    return opened.now


def _apply(work: Work) -> Table:
    model = load_model(work.values.model)
    study = _study(work, work.open_subject())
    lane = lane_of(study)
    unlabelled = replace(lane, bursts=tuple(replace(burst, label="") for burst in lane.bursts))
    guesses = model.guesses(study.at(study.state.with_tracks(unlabelled)))
    rows = [
        {
            "onset_s": b.start / lane.rate_hz,
            "offset_s": b.stop / lane.rate_hz,
            "label": b.label,
            "suggested_label": guess and guess.label,
            "suggested_probability": guess and guess.probability,
        }
        for b in lane.counted()
        for guess in [guesses.get(b.id)]
    ]
    return Table(rows)


def _run(work: Work) -> Table:
    values = work.values
    if values.model:
        return _apply(work)
    studies = [
        _study(work, one) for one in (work.open_subject(), *map(work.open_other, values.also))
    ]
    result = segmenters_result(studies, values.features)
    if values.also:  # programs may look the pooled accuracy up under this name
        result.rows.append(result.rows[0] | {"segmenter": "labels, all recordings"})
    if values.save_model:
        save_model(train(pooled(studies, values.features), values.classifier), values.save_model)
    return work.table(result)


SUMMARY = "Print how well labelled movements are named, for each segmenter."
ANALYSES.add(Analysis("classify", 70, SUMMARY, OPTIONS, _run))
