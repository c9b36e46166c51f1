"""`emgstudio study`"""

from pathlib import Path

from emgstudio.api.common_options import DECIMAL_COMMA, OVERWRITE, out
from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.flags import declare
from emgstudio.cli.working import notice
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.io.exports.overwriting import check_target


def _declare(parser: Parser) -> None:
    parser.add_argument(
        "folder",
        type=Path,
        metavar="FOLDER",
        nargs="?",
        help="the folder of patients; by default the one chosen in the window",
    )
    declare(parser, (out("the .csv or .xlsx to write"), OVERWRITE, DECIMAL_COMMA))


def _run(arguments: Arguments) -> None:
    from emgstudio.io.exports.study_table import write_study_table
    from emgstudio.io.patients.chosen import chosen_clinic
    from emgstudio.io.patients.clinic import Clinic

    check_target(arguments.out, arguments.overwrite)
    clinic = Clinic(arguments.folder, established=True) if arguments.folder else chosen_clinic()
    if clinic is None:
        raise SettingsError("No folder of patients has been chosen in the window. Name one.")
    for problem in write_study_table(clinic, arguments.out, decimal_comma=arguments.decimal_comma):
        notice(problem)


SUMMARY = "Write one table of all patients' measures, by code alone."
COMMANDS.add(Command("study", 82, SUMMARY, _declare, _run))
