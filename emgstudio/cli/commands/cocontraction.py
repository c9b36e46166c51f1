"""`emgstudio cocontraction`"""

from dataclasses import replace

from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.opening import detected, open_recording
from emgstudio.cli.options import declare_cycles, declare_recording, declare_span
from emgstudio.cli.output import declare_output, show
from emgstudio.core.analysis.cycles import source_named
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.results.co_contraction import co_contraction_result


def _declare(parser: Parser) -> None:
    declare_cycles(parser)
    declare_span(parser, "one stretch, instead of each cycle")
    declare_recording(parser)
    declare_output(parser)


def _run(arguments: Arguments) -> None:
    study, tracks = detected(open_recording(arguments), arguments, others=True)
    if len(tracks) != 2:
        raise SettingsError("Name two muscles, with --channel twice.")
    if arguments.cycles:
        study = study.at(replace(study.state, cycles=source_named(study, arguments.cycles)))
    show(
        arguments,
        co_contraction_result(
            study, tracks[0], tracks[1], arguments.span and tuple(arguments.span)
        ),
    )


COMMANDS.add(
    Command(
        "cocontraction", 55, "Print both co-contraction indices of two muscles.", _declare, _run
    )
)
