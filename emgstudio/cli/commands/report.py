"""`emgstudio report`"""

from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.opening import detected, open_other, open_recording
from emgstudio.cli.options import assignment, declare_recording
from emgstudio.cli.output import declare_output
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.report.contents import HEADING_FIELDS


def _declare(parser: Parser) -> None:
    declare_output(parser, "the PDF to write", required=True)
    parser.add_argument(
        "--compare", dest="other", metavar="FILE", help="an earlier visit to set beside this one"
    )
    parser.add_argument(
        "--header",
        type=assignment,
        action="append",
        default=[],
        metavar="FIELD=TEXT",
        help=", ".join(HEADING_FIELDS),
    )
    parser.add_argument("--language", choices=("en", "pt"), help="that of the window by default")
    declare_recording(parser)


def _run(arguments: Arguments) -> None:
    from emgstudio.gui.kit.system_check import missing_libraries

    if unknown := set(dict(arguments.header)) - set(HEADING_FIELDS):
        raise SettingsError(
            f'The header has no field "{min(unknown)}". It has: {", ".join(HEADING_FIELDS)}'
        )
    if problem := missing_libraries(on_screen=False):
        raise SettingsError(problem)
    from emgstudio.core.report.contents import report
    from emgstudio.gui.report.report_pdf import write_report
    from emgstudio.gui.shell.app import start_without_window

    start_without_window(arguments.language)
    opened = open_recording(arguments)
    study, _ = detected(opened, arguments)
    earlier = (
        detected(open_other(arguments, arguments.other), arguments)[0] if arguments.other else None
    )
    write_report(
        report(
            study, opened.review.log, dict(study.state.heading) | dict(arguments.header), earlier
        ),
        arguments.out,
    )


COMMANDS.add(Command("report", 41, "Write a PDF report for a patient's file.", _declare, _run))
