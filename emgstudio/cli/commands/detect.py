"""`emgstudio detect`"""

from emgstudio.api.common_options import RECORDING
from emgstudio.api.work import burst_table
from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.working import TABLE_OUT, declare_work, print_table


def _declare(parser: Parser) -> None:
    declare_work(parser, (*RECORDING, *TABLE_OUT))


def _run(arguments: Arguments) -> None:
    print_table(
        arguments,
        RECORDING,
        lambda work: burst_table(*work.detected(work.open_subject(fresh=True))),
    )


COMMANDS.add(
    Command(
        "detect",
        20,
        "Find bursts afresh, and print them with their measures as CSV.",
        _declare,
        _run,
    )
)
