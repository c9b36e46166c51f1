"""`emgstudio agree`"""

from pathlib import Path

from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.output import check_outputs, declare_output, show
from emgstudio.core.analysis.agreement import agreement
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.results.agreement import agreement_result
from emgstudio.core.study.pending_detection import complete
from emgstudio.io.reviews.finding import is_review, load
from emgstudio.io.reviews.format import Saved
from emgstudio.io.reviews.opening import Request, open_reviewed
from emgstudio.io.reviews.raters import rater_name


def _declare(parser: Parser) -> None:
    parser.add_argument("file", metavar="A", help="a review file, or a recording that has one")
    parser.add_argument("other", metavar="B", help="another review of the same recording")
    declare_output(parser)


def _saved(arguments: Arguments, name: str) -> Saved:
    saved = load(Path(name).resolve()).saved if is_review(Path(name)) else None
    if saved:
        check_outputs(arguments, (Path(part.path) for part in saved.parts))
    if saved and not any(track.pending for track in saved.state.reviewed()):
        return saved
    opened = open_reviewed(Request(name))
    if not opened.store.exists:
        raise SettingsError(f"{name} has no review yet.")
    complete(opened.study, opened.review, assess=False)
    return opened.saved()


def _run(arguments: Arguments) -> None:
    first, second = (_saved(arguments, name) for name in (arguments.file, arguments.other))
    if first.parts[0].sha256 != second.parts[0].sha256:
        raise SettingsError("The two reviews are of different recordings.")
    show(
        arguments,
        agreement_result(
            agreement(first.state, second.state), rater_name(first), rater_name(second)
        ),
    )


COMMANDS.add(
    Command("agree", 80, "Print how far two reviews of one recording agree.", _declare, _run)
)
