"""`emgstudio simulate`"""

import sys
from dataclasses import replace

from emgstudio.api.common_options import OVERWRITE, SET, out
from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.flags import declare
from emgstudio.core.simulation.demos import DEMOS, simulate
from emgstudio.core.simulation.published import Generator
from emgstudio.io.exports.overwriting import check_target
from emgstudio.io.exports.simulation_file import truth_rows, write_simulation
from emgstudio.io.storage.csv_text import csv_text


def _declare(parser: Parser) -> None:
    parser.add_argument(
        "kind",
        nargs="?",
        choices=DEMOS,
        default="bursts",
        help="bursts, the published generator, by default",
    )
    parser.add_argument("--seed", type=int, default=0)
    generator = replace(SET, help=f"for bursts: {', '.join(Generator.specs())}")
    declare(parser, (generator, out("the recording to write: .edf or .csv"), OVERWRITE))


def _run(arguments: Arguments) -> None:
    check_target(arguments.out, arguments.overwrite)
    simulation = simulate(arguments.kind, arguments.seed, dict(arguments.set))
    write_simulation(simulation.recording, arguments.out)
    sys.stdout.write(csv_text(truth_rows(simulation)))


COMMANDS.add(
    Command(
        "simulate", 60, "Write a simulated recording, and print its true bursts.", _declare, _run
    )
)
