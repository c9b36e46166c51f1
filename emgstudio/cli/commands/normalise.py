"""`emgstudio normalise`"""

from dataclasses import replace

from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.opening import detected, open_recording
from emgstudio.cli.options import answers_of, declare_recording, declare_span, number
from emgstudio.cli.output import declare_output, notice, output, show
from emgstudio.core.analysis.normalisation import REFERENCES, measure_reference
from emgstudio.core.analysis.table import COLUMNS, burst_rows
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.results.normalisation import normalisation_result, reference_remarks
from emgstudio.core.review.tracks import Reference
from emgstudio.io.reviews.reference_recording import references_from


def _declare(parser: Parser) -> None:
    parser.add_argument("--reference", choices=REFERENCES, help="those of the review by default")
    declare_span(parser, "where it is measured in this recording")
    parser.add_argument(
        "--from", dest="other", metavar="FILE", help="another recording to measure it in"
    )
    parser.add_argument(
        "--value", type=number, help="for typed: the amplitude, in the channel's unit"
    )
    parser.add_argument(
        "--bursts", action="store_true", help="print the burst table, not a row for each muscle"
    )
    declare_recording(parser)
    declare_output(parser)


def _run(arguments: Arguments) -> None:
    study, tracks = detected(open_recording(arguments), arguments)
    kind = arguments.reference
    if not kind and arguments.value is not None:
        kind = "typed"
    elif not kind and (arguments.other or arguments.span):
        kind = "mvc"
    if kind == "typed" and not (arguments.value or 0) > 0:
        raise SettingsError("A typed reference needs --value above zero.")
    if kind and arguments.other:
        heading = dict(study.state.heading)
        found = references_from(
            arguments.other, kind, tracks, heading, answers_of(arguments), task=study
        )
        tracks = [replace(track, reference=found.get(track.key)) for track in tracks]
    elif kind:
        spans = [arguments.span and track.span_at(arguments.span) for track in tracks]
        tracks = [
            replace(
                t,
                reference=Reference(kind, span, arguments.value)
                if kind == "typed"
                else t.reference_in(kind, span),
            )
            for t, span in zip(tracks, spans, strict=True)
        ]
        for track in tracks if kind != "typed" else ():
            assert track.reference is not None
            measure_reference(study, track, track.reference)  # which says why, if it cannot be
    study = study.at(study.state.with_tracks(*tracks))
    if arguments.bursts:
        for remark in reference_remarks(study, tracks):
            notice(remark)
        output(arguments, (row for track in tracks for _, row in burst_rows(study, track)), COLUMNS)
    else:
        show(arguments, normalisation_result(study, tracks))


COMMANDS.add(
    Command(
        "normalise",
        52,
        "Print amplitudes as % of a reference, and left-right symmetry.",
        _declare,
        _run,
    )
)
