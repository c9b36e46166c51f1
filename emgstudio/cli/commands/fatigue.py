"""`emgstudio fatigue`"""

from dataclasses import replace

from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.opening import detected, open_recording
from emgstudio.cli.options import declare_cycles, declare_recording, number
from emgstudio.cli.output import declare_output, for_each, show
from emgstudio.core.analysis.cycles import source_named
from emgstudio.core.analysis.fatigue import PER
from emgstudio.core.results.fatigue import fatigue_result


def _declare(parser: Parser) -> None:
    parser.add_argument(
        "--per", choices=PER, default="auto", help="what each point is measured over"
    )
    parser.add_argument(
        "--window", type=number, default=1.0, metavar="S", help="the length of a window of a hold"
    )
    declare_cycles(parser)
    declare_recording(parser)
    declare_output(parser)


def _run(arguments: Arguments) -> None:
    study, tracks = detected(open_recording(arguments), arguments, others=bool(arguments.cycles))
    per = "cycle" if arguments.cycles and arguments.per == "auto" else arguments.per
    if arguments.cycles:
        study = study.at(replace(study.state, cycles=source_named(study, arguments.cycles)))
    show(
        arguments,
        *for_each(tracks, lambda track: fatigue_result(study, [track], per, arguments.window)),
    )


COMMANDS.add(Command("fatigue", 51, "Print the trends of frequency and amplitude.", _declare, _run))
