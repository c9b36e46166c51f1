"""`emgstudio spectrum`"""

from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.opening import detected, open_recording
from emgstudio.cli.options import declare_recording, declare_span
from emgstudio.cli.output import declare_output, for_each, show
from emgstudio.core.results.result import Result
from emgstudio.core.results.spectrum import AGAINST, spectrum_result
from emgstudio.core.review.tracks import Track


def _declare(parser: Parser) -> None:
    declare_span(parser, "all the bursts by default")
    parser.add_argument(
        "--against",
        choices=AGAINST,
        default="rest",
        help="rest, the raw signal, or first against last bursts",
    )
    declare_recording(parser)
    declare_output(parser)


def _run(arguments: Arguments) -> None:
    study, tracks = detected(open_recording(arguments), arguments)

    def analyse(track: Track) -> Result:
        span = arguments.span and [track.span_at(arguments.span)]
        return spectrum_result(study, track, span, arguments.against)

    show(arguments, *for_each(tracks, analyse))


COMMANDS.add(
    Command(
        "spectrum", 50, "Print the power spectrum, with MNF, MDF and bandwidth.", _declare, _run
    )
)
