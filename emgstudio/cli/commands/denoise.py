"""`emgstudio denoise`"""

from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.opening import detected, open_recording
from emgstudio.cli.options import declare_recording
from emgstudio.cli.output import declare_output, for_each, show
from emgstudio.core.results.noise import noise_result


def _declare(parser: Parser) -> None:
    parser.epilog = "For example: --set cancel=lms --set reference=NAME, or --set mains=auto"
    declare_recording(parser)
    declare_output(parser)


def _run(arguments: Arguments) -> None:
    study, tracks = detected(open_recording(arguments), arguments)
    show(arguments, *for_each(tracks, lambda track: noise_result(study, track)))


COMMANDS.add(
    Command(
        "denoise", 56, "Print what the cleaning steps given with --set gain in SNR.", _declare, _run
    )
)
