"""A task's change since the last visit, and its progress over all of them."""

import contextlib
from dataclasses import replace
from datetime import date

from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.progress.result import progress_result, since_last_visit
from emgstudio.core.report.blocks import Block, Caution, Heading, Note, Table
from emgstudio.core.report.heading import Filed
from emgstudio.core.results.result import Result
from emgstudio.core.tasks.outcome import Dated, Outcome

Blocks = tuple[list[Block], list[Block]]
"""For page one, and for the section on progress."""
MOST_ROWS, FEW_ROWS = 8, 5
"""A table of changes with more than the most would leave page one, so it is cut to a few."""
_KEYS = (
    phrase("The range of the repeats is in brackets."),
    phrase("▲ and ▼ mark a change larger than that range at both visits."),
)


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
        alike = [one for one in filed.earlier if one.outcome.is_simulated == outcome.is_simulated]
        whole = progress_result([*alike, replace(now, visit="\U0010ffff")], outcome.task)
        section = [Heading(tr("Progress over the visits")), Caution(whole.warning), whole.charts]
        if whole.table != _few(last):
            section += [Table(whole.table, whole.caption)]
    return [*problems, *_change(last)], section


def from_outcome(outcome: Outcome, earlier: Outcome, name: str) -> Blocks:
    then, now = Dated(_Undated(1, 1, 1), earlier), Dated(_Undated(1, 1, 2), outcome)
    if not (last := since_last_visit([then], now)):
        return [tr("No measure of {name} can be compared with this visit's.", name=name)], []
    headings = [text[:1].upper() + text[1:] for text in last.table[0]]
    caption = f"{tr('Earlier visit')}: {name}. {last.caption}"
    last = replace(last, table=[headings, *last.table[1:]], caption=caption)
    section: list[Block] = [Heading(tr("Progress over the visits")), last.charts]
    if last.table != _few(last):
        section.append(Table(last.table, last.caption))
    return _change(last), section


def _few(last: Result) -> list[list[str]]:
    """Those that its sentences name, the marked changes, and then those the task leads with."""
    headings, *rows = last.table
    if len(rows) <= MOST_ROWS:
        return last.table

    def matters(row: list[str]) -> tuple[bool, bool]:
        return f"{row[0].rsplit(' (', 1)[0]} " in last.summary, row[-1].endswith(("▲", "▼"))

    kept = sorted(range(len(rows)), key=lambda n: matters(rows[n]), reverse=True)
    return [headings, *(rows[n] for n in sorted(kept[:FEW_ROWS]))]


def _change(last: Result) -> list[Block]:
    """The key goes where the table does. The rest bears on trust, and stays on page one."""
    rows, rest = _few(last), last.caption
    key = [text for text in map(tr, _KEYS) if text in rest]
    for text in key:
        rest = rest.replace(text, "")
    if rows != last.table:
        text = phrase("These are {count} of the {all} measures.")
        key.append(tr(text, count=len(rows) - 1, all=len(last.table) - 1))
    table = Table(rows, " ".join(key))
    return [Caution(last.warning), last.summary, table, Note(" ".join(rest.split()))]
