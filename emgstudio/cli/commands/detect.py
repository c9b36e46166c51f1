"""`emgstudio detect`"""

from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.opening import detected, open_recording
from emgstudio.cli.options import declare_recording
from emgstudio.cli.output import declare_output, output
from emgstudio.core.analysis.table import COLUMNS, burst_rows


def _declare(parser: Parser) -> None:
    declare_recording(parser)
    declare_output(parser)


def _run(arguments: Arguments) -> None:
    study, tracks = detected(open_recording(arguments, fresh=True), arguments)
    output(arguments, (row for track in tracks for _, row in burst_rows(study, track)), COLUMNS)


COMMANDS.add(
    Command(
        "detect",
        20,
        "Find bursts afresh, and print them with their measures as CSV.",
        _declare,
        _run,
    )
)
