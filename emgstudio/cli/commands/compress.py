"""`emgstudio compress`"""

from pathlib import Path

from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.opening import detected, open_recording
from emgstudio.cli.options import declare_recording, number
from emgstudio.cli.output import declare_output, for_each, protected, show
from emgstudio.core.analysis.variable_rate import WINDOW_MS, thin
from emgstudio.core.results.sampling import sampling_result
from emgstudio.io.export import check_target
from emgstudio.io.variable_rate_file import write_thinned


def _declare(parser: Parser) -> None:
    parser.add_argument(
        "--window-ms",
        type=number,
        default=WINDOW_MS,
        metavar="MS",
        help="the window of the local amplitude",
    )
    parser.add_argument("--sweep", action="store_true", help="a row for each of several windows")
    parser.add_argument("--save", type=Path, metavar="FILE", help="write the kept samples as HDF5")
    declare_recording(parser)
    declare_output(parser)


def _run(arguments: Arguments) -> None:
    study, tracks = detected(open_recording(arguments), arguments)
    if arguments.save:
        check_target(arguments.save, arguments.overwrite, protected(arguments))
        write_thinned(
            arguments.save,
            [thin(study, track, arguments.window_ms) for track in tracks],
            study.recording.simulated,
        )
    show(
        arguments,
        for_each(
            tracks,
            lambda track: sampling_result(study, track, arguments.window_ms, arguments.sweep),
        ),
    )


COMMANDS.add(
    Command(
        "compress",
        57,
        "Sample at a variable rate, and print what is saved and lost.",
        _declare,
        _run,
    )
)
