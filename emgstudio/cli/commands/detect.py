"""`emgstudio detect`"""

from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.opening import detected, open_recording
from emgstudio.cli.options import declare_recording
from emgstudio.cli.output import declare_output, output
from emgstudio.core.analysis.table import COLUMNS, burst_rows
from emgstudio.core.signal.bursts import DOUBTS


def _declare(parser: Parser) -> None:
    declare_recording(parser)
    declare_output(parser)


def _run(arguments: Arguments) -> None:
    study, tracks = detected(open_recording(arguments, fresh=True), arguments)
    rows = (
        row | {"doubt": DOUBTS.get(burst.doubt, "")}
        for track in tracks
        for burst, row in burst_rows(study, track)
    )
    output(arguments, rows, (*COLUMNS, "doubt"))


COMMANDS.add(
    Command(
        "detect",
        20,
        "Find bursts afresh, and print them with their measures as CSV.",
        _declare,
        _run,
    )
)
