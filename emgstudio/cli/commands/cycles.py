"""`emgstudio cycles`"""

from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.opening import detected, open_recording
from emgstudio.cli.options import declare_cycles, declare_recording
from emgstudio.cli.output import declare_output, show
from emgstudio.core.analysis.cycles import source_named
from emgstudio.core.results.cycles import cycles_result


def _declare(parser: Parser) -> None:
    declare_cycles(parser)
    declare_recording(parser)
    declare_output(parser)


def _run(arguments: Arguments) -> None:
    study, tracks = detected(open_recording(arguments), arguments, others=True)
    show(
        arguments,
        cycles_result(
            study, tracks, tracks, arguments.cycles and source_named(study, arguments.cycles)
        ),
    )


COMMANDS.add(
    Command(
        "cycles",
        53,
        "Print each muscle's envelope and activity over 0-100% of the cycle.",
        _declare,
        _run,
    )
)
