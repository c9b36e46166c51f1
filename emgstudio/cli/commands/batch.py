"""`emgstudio batch`"""

from pathlib import Path

from emgstudio.api.common_options import ANSWERS, DECIMAL_COMMA, SETTINGS, answers_of, settings_of
from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.flags import declare
from emgstudio.cli.working import notice
from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.io.batch.plan import FAILURES, TABLE, Batch
from emgstudio.io.batch.running import run_batch


def _declare(parser: Parser) -> None:
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    parser.add_argument(
        "--out",
        type=Path,
        required=True,
        metavar="DIR",
        help="for the tables; the same one again resumes",
    )
    parser.add_argument(
        "--scheduler",
        metavar="ADDRESS",
        help="a Dask cluster whose workers see FOLDER at the same path",
    )
    declare(parser, (DECIMAL_COMMA, *SETTINGS, *ANSWERS))


def _run(arguments: Arguments) -> None:
    settings = (
        settings_of(arguments, Settings())
        if arguments.preset or arguments.method or arguments.set
        else None
    )
    batch = Batch(
        arguments.folder,
        arguments.out,
        settings,
        answers_of(arguments),
        arguments.scheduler,
        decimal_comma=arguments.decimal_comma,
    )
    summary = run_batch(batch, lambda share: None, notice)
    if not summary.files:
        raise SettingsError(f"No file could be processed; see {arguments.out / FAILURES}")
    notice(
        f"Files done: {len(summary.files)} ({summary.resumed} in an earlier run); failed: "
        f"{len(summary.failures)}. The table of all bursts is {arguments.out / TABLE}"
    )


COMMANDS.add(
    Command(
        "batch", 81, "Detect in every recording of a folder, keeping corrections.", _declare, _run
    )
)
