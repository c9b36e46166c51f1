"""`emgstudio export`"""

from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.opening import detected, open_recording
from emgstudio.cli.options import declare_decimal_comma, declare_recording, declare_span, number
from emgstudio.cli.output import declare_output, notice
from emgstudio.io.exports.export import EXPORTS, Choice, Job, export


def _declare(parser: Parser) -> None:
    parser.add_argument("--format", required=True, choices=EXPORTS.names())
    declare_output(parser, "the file, or for segments and bids the folder", required=True)
    parser.add_argument(
        "--label", action="append", help="only bursts with this label; may be repeated"
    )
    declare_span(parser, "only this stretch; times count from its start")
    parser.add_argument(
        "--padding",
        type=number,
        default=0.0,
        metavar="S",
        help="signal to keep on each side of a segment",
    )
    declare_decimal_comma(parser)
    declare_recording(parser)


def _run(arguments: Arguments) -> None:
    opened = open_recording(arguments)
    study, tracks = detected(opened, arguments)
    if not arguments.channel:
        tracks = [track for track in study.state.reviewed() if track.is_lane] + tracks
    choice = Choice(
        tuple(track.key for track in tracks),
        arguments.label and tuple(arguments.label),
        arguments.span and tuple(arguments.span),
        arguments.padding,
        arguments.decimal_comma,
    )
    job = Job(study, choice)
    export(job, arguments.format, arguments.out, arguments.overwrite, opened.own_files)
    notice(f"{len(job.listed)} bursts written to {arguments.out}")


COMMANDS.add(
    Command(
        "export",
        40,
        "Export the saved review, or fresh detections where there is none.",
        _declare,
        _run,
    )
)
