"""A task's change since the last visit, and its progress over all of them."""

import contextlib
from dataclasses import replace
from datetime import date

from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import tr
from emgstudio.core.progress.result import progress_result, since_last_visit
from emgstudio.core.report.blocks import Block, Caution, Heading, Note, Table
from emgstudio.core.report.heading import Filed
from emgstudio.core.results.result import Result
from emgstudio.core.tasks.outcome import Dated, Outcome

Blocks = tuple[list[Block], list[Block]]
"""For page one, and for the section on progress."""


class _Undated(date):
    """Stands for a visit of which only the order is known, and prints as words, never as a day."""

    def isoformat(self) -> str:
        return tr("the earlier visit") if self.day == 1 else tr("this visit")


def from_history(outcome: Outcome, filed: Filed) -> Blocks:
    now = Dated(filed.day, outcome, filed.visit)
    problems = [Caution(text) for text in filed.problems]
    if not (last := since_last_visit(filed.earlier, now)):
        return [*problems, tr("No visit on an earlier day has a result of this task.")], []
    section: list[Block] = []
    with contextlib.suppress(AnalysisError):
        whole = progress_result([*filed.earlier, replace(now, visit="\U0010ffff")], outcome.task)
        section = [Heading(tr("Progress over the visits")), Caution(whole.warning), whole.charts]
        if whole.table != last.table:
            section += [Table(whole.table), Note(whole.caption)]
    return [*problems, *_change(last)], section


def from_outcome(outcome: Outcome, earlier: Outcome, name: str) -> Blocks:
    then, now = Dated(_Undated(1, 1, 1), earlier), Dated(_Undated(1, 1, 2), outcome)
    if not (last := since_last_visit([then], now)):
        return [tr("No measure of {name} can be compared with this visit's.", name=name)], []
    headings = [text[:1].upper() + text[1:] for text in last.table[0]]
    caption = f"{tr('Earlier visit')}: {name}. {last.caption}"
    last = replace(last, table=[headings, *last.table[1:]], caption=caption)
    return _change(last), [Heading(tr("Progress over the visits")), last.charts]


def _change(last: Result) -> list[Block]:
    return [Caution(last.warning), last.summary, Table(last.table), Note(last.caption)]
