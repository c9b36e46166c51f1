"""`emgstudio compare`"""

from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.opening import detected, open_recording
from emgstudio.cli.options import declare_recording, wants_published
from emgstudio.cli.output import declare_output, for_each, show
from emgstudio.core.analysis.comparison import USUAL, with_published
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.results.comparison import methods_result, truth_result
from emgstudio.core.simulation.demos import simulate


def _declare(parser: Parser) -> None:
    parser.add_argument(
        "--methods",
        nargs="+",
        default=USUAL,
        metavar="NAME",
        help=f"by default: {' '.join(USUAL)}; --preset published adds each as published",
    )
    parser.add_argument(
        "--checked",
        action="store_true",
        help="against the bursts checked in FILE's review, not against each other",
    )
    parser.add_argument(
        "--seed",
        type=int,
        default=0,
        help="without FILE: of the simulation, whose parameters --set then gives",
    )
    declare_recording(parser, optional=True)
    declare_output(parser)


def _run(arguments: Arguments) -> None:
    if arguments.method:
        raise SettingsError("Name the methods to compare with --methods.")
    names = arguments.methods
    if wants_published(arguments):  # of the methods compared, not of the one in FILE's review
        names, arguments.preset = with_published(names), None
    if arguments.file is None:
        show(
            arguments,
            truth_result(simulate("bursts", arguments.seed, dict(arguments.set)), names),
        )
        return
    study, tracks = detected(open_recording(arguments), arguments)
    show(
        arguments,
        *for_each(tracks, lambda track: methods_result(study, track, names, arguments.checked)),
    )


COMMANDS.add(
    Command(
        "compare",
        61,
        "Compare methods on simulated truth or, given a FILE, on a recording.",
        _declare,
        _run,
    )
)
