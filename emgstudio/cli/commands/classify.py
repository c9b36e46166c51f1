"""`emgstudio classify`"""

from dataclasses import replace
from pathlib import Path

from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.opening import detected, open_other, open_recording
from emgstudio.cli.options import declare_recording
from emgstudio.cli.output import declare_output, output, show
from emgstudio.core.classification.features import FEATURE_SETS, lane_of, pooled
from emgstudio.core.classification.training import CLASSIFIERS, train
from emgstudio.core.results.movements import segmenters_result
from emgstudio.core.review.movement_lane import empty_lane, with_lane
from emgstudio.core.review.tracks import MOVEMENTS
from emgstudio.core.study.pending_detection import complete
from emgstudio.core.study.study import Study
from emgstudio.io.reviews.opening import Opened
from emgstudio.io.storage.model_file import load_model, save_model


def _declare(parser: Parser) -> None:
    parser.add_argument(
        "--also",
        nargs="+",
        default=[],
        metavar="FILE",
        help="more labelled recordings, to compare the segmenters over and to train on",
    )
    parser.add_argument("--features", choices=FEATURE_SETS, default="basic")
    parser.add_argument("--classifier", choices=CLASSIFIERS, default="mlp", help="for --save-model")
    parser.add_argument(
        "--save-model",
        type=Path,
        metavar="FILE",
        help="train on every labelled movement, and save the model",
    )
    parser.add_argument(
        "--model",
        type=Path,
        metavar="FILE",
        help="apply a saved model, and print a label for each movement",
    )
    declare_recording(parser)
    declare_output(parser)


def _study(arguments: Arguments, opened: Opened) -> Study:
    detected(opened, arguments)
    if arguments.model and opened.review.state.find(MOVEMENTS) is None:
        opened.review.state = with_lane(
            opened.review.state, replace(empty_lane(opened.study.recording), pending=True)
        )
        complete(opened.study, opened.review)
    return opened.now


def _apply(arguments: Arguments) -> None:
    model = load_model(arguments.model)
    study = _study(arguments, open_recording(arguments))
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
    output(arguments, rows)


def _run(arguments: Arguments) -> None:
    if arguments.model:
        _apply(arguments)
        return
    others = (open_other(arguments, path) for path in arguments.also)
    studies = [_study(arguments, opened) for opened in (open_recording(arguments), *others)]
    result = segmenters_result(studies, arguments.features)
    if arguments.also:  # programs may look the pooled accuracy up under this name
        result.rows.append(result.rows[0] | {"segmenter": "labels, all recordings"})
    if arguments.save_model:
        model = train(pooled(studies, arguments.features), arguments.classifier)
        save_model(model, arguments.save_model)
    show(arguments, result)


COMMANDS.add(
    Command(
        "classify",
        70,
        "Print how well labelled movements are named, for each segmenter.",
        _declare,
        _run,
    )
)
