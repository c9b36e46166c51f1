"""`emgstudio compress`"""

from pathlib import Path

from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.opening import detected, open_recording
from emgstudio.cli.options import declare_recording, number
from emgstudio.cli.output import declare_output, for_each, show
from emgstudio.core.analysis.variable_rate import WINDOW_MS, Thinned, thin
from emgstudio.core.results.result import Result
from emgstudio.core.results.sampling import sampling_result
from emgstudio.core.review.tracks import Track
from emgstudio.io.recordings.arrays.variable_rate_file import write_thinned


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
    kept: list[Thinned] = []

    def analyse(track: Track) -> Result:
        found = thin(study, track, arguments.window_ms)
        if arguments.save:
            kept.append(found)
        return sampling_result(study, found, arguments.sweep)

    results = for_each(tracks, analyse)
    if arguments.save:
        write_thinned(arguments.save, kept, study.recording.simulated)
    show(arguments, *results)


COMMANDS.add(
    Command(
        "compress",
        57,
        "Sample at a variable rate, and print what is saved and lost.",
        _declare,
        _run,
    )
)
