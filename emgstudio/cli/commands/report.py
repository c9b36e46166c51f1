"""`emgstudio report`"""

from dataclasses import replace

from emgstudio.api.common_options import OVERWRITE, RECORDING, out
from emgstudio.api.options import Option, assignment
from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.working import declare_work, working
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.report.contents import SECTIONS, report_of
from emgstudio.core.report.heading import HEADING_FIELDS
from emgstudio.core.tasks.assessing import with_task
from emgstudio.core.tasks.task import TASKS
from emgstudio.io.storage.letterhead import PAPERS

NONE = "none"


def _field(given: str) -> tuple[str, str]:
    """A comment may have an equals sign of its own."""
    key, equals, text = given.partition("=")
    return assignment(key + equals)[0], text.strip()


OPTIONS = (
    out("the PDF to write"),
    OVERWRITE,
    Option("task", "the review's by default", choices=(*TASKS.names(), NONE)),
    Option("compare", "an earlier visit to set beside this one", "FILE", role="input"),
    Option("header", ", ".join(HEADING_FIELDS), "FIELD=TEXT", _field, many="repeated"),
    Option("language", "that of the window by default", choices=("en", "pt")),
    Option("paper", "the letterhead's by default", choices=tuple(PAPERS)),
    Option(
        "sections",
        "those after page one; all by default",
        choices=(*SECTIONS, NONE),
        default=tuple(SECTIONS),
        many="listed",
    ),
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
    from emgstudio.gui.document.reviewer import named_log
    from emgstudio.gui.report.gathering import assess_alike, gather
    from emgstudio.gui.report.logo import clinic_letterhead
    from emgstudio.gui.report.report_pdf import write_report
    from emgstudio.gui.shell.app import start_without_window

    start_without_window(arguments.language)
    with working(arguments, OPTIONS) as work:
        review = (opened := work.open_subject()).review
        if arguments.task:  # as `assess` does, so that their numbers are the same
            task, is_reviewed = "" if arguments.task == NONE else arguments.task, opened.is_reviewed
            named = (opened.now.find(name) for name in arguments.channel)
            review.set_up([t.key for t in named if not t.is_lane], kind="emg", hidden=False)
            review.state = with_task(review.state, task, keep_detection=is_reviewed)
        study, _ = work.detected(opened)
        if other := arguments.compare and work.open_other(arguments.compare):
            assess_alike(other, study)
            work.detected(other)
        contents = gather(opened, study, named_log(review.log), other or None)
        letterhead, damage = clinic_letterhead()
        work.notices += filter(None, [damage])
        write_report(
            report_of(
                contents, dict(study.state.heading), arguments.sections, dict(arguments.header)
            ),
            replace(letterhead, paper=arguments.paper or letterhead.paper),
            arguments.out,
        )


COMMANDS.add(Command("report", 41, "Write a PDF report for a patient's file.", _declare, _run))
