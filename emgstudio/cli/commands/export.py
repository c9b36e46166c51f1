"""`emgstudio export`"""

from emgstudio.api.exporting import export_options, run_export
from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.working import declare_work, working


def _declare(parser: Parser) -> None:
    declare_work(parser, export_options())


def _run(arguments: Arguments) -> None:
    with working(arguments, export_options()) as work:
        count = run_export(work)
        work.notices.append(f"{count} bursts written to {arguments.out}")


COMMANDS.add(
    Command(
        "export",
        40,
        "Export the saved review, or fresh detections where there is none.",
        _declare,
        _run,
    )
)
