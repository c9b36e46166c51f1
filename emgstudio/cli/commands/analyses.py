"""A command for each analysis."""

import json
from functools import partial

from emgstudio.api.analysis import ANALYSES, Analysis
from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.flags import declare
from emgstudio.cli.working import TABLE_OUT, declare_work, print_table, working


def _declare(analysis: Analysis, parser: Parser) -> None:
    if analysis.form == "two reviews":
        parser.add_argument("file", metavar="A", help="a review file, or a recording that has one")
        (other,) = analysis.options
        parser.add_argument(other.key, metavar=other.takes, help=other.help)
        declare(parser, TABLE_OUT)
    elif analysis.form == "task first":
        task, *options = analysis.options
        listed = f"one of: {', '.join(task.choices or ())}"
        parser.add_argument(task.key, metavar=task.takes, choices=task.choices, help=listed)
        declare_work(parser, (*options, *TABLE_OUT))
    else:
        output = () if analysis.form == "json" else TABLE_OUT
        declare_work(parser, (*analysis.options, *output), analysis.form != "optional file")


def _run(analysis: Analysis, arguments: Arguments) -> None:
    if analysis.form == "json":
        with working(arguments, analysis.options) as work:
            (figures,) = analysis.run(work).rows
        print(json.dumps(figures, indent=2))
    else:
        print_table(arguments, analysis.options, analysis.run)


for one in ANALYSES:
    COMMANDS.add(
        Command(one.name, one.rank, one.summary, partial(_declare, one), partial(_run, one))
    )
