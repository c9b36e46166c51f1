"""`emgstudio delay`"""

from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.opening import detected, open_recording
from emgstudio.cli.options import declare_recording, number
from emgstudio.cli.output import declare_output, for_each, show
from emgstudio.core.analysis.cycles import source_named
from emgstudio.core.analysis.delays import SEARCHES
from emgstudio.core.results.delays import delay_result


def _declare(parser: Parser) -> None:
    parser.add_argument(
        "--from",
        dest="source",
        required=True,
        metavar="NAME",
        help="an event, a trigger channel or another muscle",
    )
    parser.add_argument(
        "--search", choices=SEARCHES, default="nearest", help="which onset belongs to each mark"
    )
    parser.add_argument(
        "--within", type=number, default=1.0, metavar="S", help="how far from the mark it may be"
    )
    declare_recording(parser)
    declare_output(parser)


def _run(arguments: Arguments) -> None:
    study, tracks = detected(open_recording(arguments), arguments, others=True)
    source = source_named(study, arguments.source)
    tracks = [track for track in tracks if track.key != source.name] or tracks
    show(
        arguments,
        *for_each(
            tracks,
            lambda track: delay_result(study, track, source, arguments.search, arguments.within),
        ),
    )


COMMANDS.add(
    Command(
        "delay",
        54,
        "Print the delay of each onset from an event or another muscle.",
        _declare,
        _run,
    )
)
