"""`emgstudio report`"""

from emgstudio.api.common_options import OVERWRITE, RECORDING, out
from emgstudio.api.options import Option, assignment
from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.working import declare_work, working
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.report.contents import HEADING_FIELDS
from emgstudio.io.reviews.other_walks import visit_of

OPTIONS = (
    out("the PDF to write"),
    OVERWRITE,
    Option("compare", "an earlier visit to set beside this one", "FILE", role="input"),
    Option("header", ", ".join(HEADING_FIELDS), "FIELD=TEXT", assignment, many="repeated"),
    Option("language", "that of the window by default", choices=("en", "pt")),
    *RECORDING,
)


def _declare(parser: Parser) -> None:
    declare_work(parser, OPTIONS)


def _run(arguments: Arguments) -> None:
    from emgstudio.gui.kit.system_check import missing_libraries

    if unknown := set(dict(arguments.header)) - set(HEADING_FIELDS):
        raise SettingsError(
            f'The header has no field "{min(unknown)}". It has: {", ".join(HEADING_FIELDS)}'
        )
    if problem := missing_libraries(on_screen=False):
        raise SettingsError(problem)
    from emgstudio.core.report.contents import report
    from emgstudio.gui.document.reviewer import named_log
    from emgstudio.gui.report.report_pdf import write_report
    from emgstudio.gui.shell.app import start_without_window

    start_without_window(arguments.language)
    with working(arguments, OPTIONS) as work:
        study, _ = work.detected(opened := work.open_subject())
        other = arguments.compare
        earlier = work.detected(work.open_other(other))[0] if other else None
        heading = dict(study.state.heading) | dict(arguments.header)
        write_report(
            report(study, named_log(opened.review.log), heading, earlier, visit_of(opened, study)),
            arguments.out,
        )


COMMANDS.add(Command("report", 41, "Write a PDF report for a patient's file.", _declare, _run))
