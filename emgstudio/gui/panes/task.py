"""The result of the chosen task."""

from collections import Counter
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QAbstractSpinBox

from emgstudio.core.foundation.errors import AnalysisError, EmgStudioError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.results.result import Result
from emgstudio.core.signal.motion import LEGS
from emgstudio.core.signal.recording import SIDES, Event
from emgstudio.core.tasks.assessing import assess, unmet_needs
from emgstudio.core.tasks.task import Assessed
from emgstudio.gui.kit.fields import Chooser, NumberBox
from emgstudio.gui.kit.theme import colours
from emgstudio.gui.kit.widgets import button, holder, label, row, scrolling, tip
from emgstudio.gui.panes.pane import PANES, Analysis, Pane
from emgstudio.gui.panes.task_guide import open_demo, task_guide
from emgstudio.gui.report.gathering import filing_for

SHOWN = {"result": phrase("The result"), "repeats": phrase("Every repeat")}
FURTHER = {"charts": phrase("Other charts")}
WITH_SIDES, WITH_CUES = ("symmetry",), ("onset",)
"""The tasks whose numbers depend on the affected side, and on what delays count from."""
LONGEST_DELAY_MS = 1000
MOST_EVENT_KINDS = 16


@dataclass(frozen=True, eq=False)
class TaskResult(Result):
    missing: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    """Under the numbers: the published values, or with every repeat all the remarks."""
    has_further_charts: bool = False


def _as_shown(assessed: Assessed, shown: str) -> TaskResult:
    whole = assessed.result
    result = TaskResult(
        **vars(whole), missing=assessed.outcome.cautions, has_further_charts=len(whole.charts) > 1
    )
    if shown == "repeats":
        table = assessed.details or whole.table
        return replace(result, charts=[], table=table, notes=assessed.remarks)
    charts = (shown == "charts" and whole.charts[1:]) or whole.charts[:1]
    return replace(result, charts=charts, notes=_published(assessed))


def _published(assessed: Assessed) -> tuple[str, ...]:
    """Where the table gives the values already, only whose they are."""
    cells = {cell for cells in assessed.result.table for cell in cells if "±" in cell}
    notes = []
    for one in (m for m in assessed.outcome.measures if m.is_main and m.published):
        value, _, source = one.published.partition(" (")
        if source and value.removesuffix(one.unit).strip() in cells:
            notes.append(tr("Published for: {source}.", source=source.removesuffix(")")))
        else:
            text = phrase("{measure}, as published: {value}.")
            notes.append(tr(text, measure=one.title, value=one.published))
    return tuple(dict.fromkeys(notes))


@PANES.add
class TaskPane(Pane):
    """It is made anew for each task."""

    name, rank, title = "task", 1, phrase("The task's result")
    text_width = 420

    @property
    def export_name(self) -> str:
        return self.document.state.assessment.task

    def build(self) -> None:
        self.view_of = self.chooser(tr("Show"), SHOWN, 12)
        sides = {"": tr("None")} | {side: tr(SIDES[side]) for side in LEGS}
        self.affected = Chooser(tr("Affected side"), sides, lambda s: self._set(affected=s), 8)
        self.timed_from = Chooser(tr("Delays count from"), chosen=self._count_from, width=18)
        self.delay = NumberBox(tr("Device's delay"), 0, LONGEST_DELAY_MS, 0, "ms", 1, 1)
        self.delay.setButtonSymbols(QAbstractSpinBox.ButtonSymbols.NoButtons)
        self.delay.setToolTip(
            tip(tr("How late a wireless sensor's signal is against the cue. Its manual says."))
        )
        self.delay.valueChanged.connect(lambda ms: self._set(device_delay_ms=float(ms)))
        sides_row = row(tr("Affected side"), self.affected)
        if filing_for(self.document.opened):  # it is given anew at each opening
            self.affected.setEnabled(False)
            where = label(tr("To change it, press Edit on the patient's page."), faint=True)
            sides_row.addWidget(where)
        self._sides = holder(sides_row)
        self._delay = holder(row(tr("Device's delay"), self.delay))
        self._cues = holder(row(tr("Delays count from"), self.timed_from, self._delay))
        self.naming = button(
            tr("Name the muscles…"), lambda: self.document.asked.emit("name_muscles")
        )
        self.missing, self.cause = label(wrap=True), label(wrap=True, bold=True)
        self.missing.setStyleSheet(f"color: {colours().warning}")
        self.notes = label(wrap=True)
        self.side.addWidget(self.missing)
        self.under_table.addWidget(self.notes)
        self.add(self.view_of, self._sides, self._cues, self.naming)
        self.guide = None
        if task := self.document.task:
            demo = partial(open_demo, self.document, task)
            self.guide = scrolling(task_guide(task, demo, self.cause))
            self.pages.addWidget(self.guide)
        self.update_controls()

    def update_controls(self) -> None:
        study, task = self.document.study, self.document.task
        own, name = study.state.assessment, task.name if task else ""
        self.affected.show_key(own.affected)
        origins = {("", ""): tr("The cue")} | {(k, ""): text for k, text in self.muscles().items()}
        kinds = Counter(e.title for e in study.events if e.label != "cue" and name in WITH_CUES)
        for title, count in kinds.most_common(MOST_EVENT_KINDS):
            origins["", title] = tr("Cues at “{event}” ({count})", event=title, count=count)
        origin = own.timed_from, ""
        self.timed_from.offer(origins, origin if origin in origins else ("", ""))
        self.delay.show_value(own.device_delay_ms)
        self._sides.setVisible(name in WITH_SIDES)
        self._cues.setVisible(name in WITH_CUES)
        self._delay.setVisible(not self.timed_from.key[0])  # between muscles it cancels out
        self.naming.setVisible(bool(task and unmet_needs(study, task)))

    def selection_used(self) -> object:
        return None

    def analysis(self) -> Analysis:
        task, shown = self.document.task, self.view_of.key
        if task is None:
            raise AnalysisError(tr("Choose what was recorded in the Task box, at the top right."))
        return lambda study: _as_shown(assess(study, task), shown)

    def shown(self) -> None:
        result = self.result if isinstance(self.result, TaskResult) else TaskResult("", [])
        for words, lines, gap in (
            (self.missing, result.missing, "\n"),
            (self.notes, result.notes, "\n\n"),
        ):
            words.setText(gap.join(lines))
            words.setVisible(bool(lines))
        self.view_of.setEnabled(self.result is not None)
        offered = SHOWN | (FURTHER if result.has_further_charts else {})
        self.view_of.offer({key: tr(text) for key, text in offered.items()})

    def explain(self, error: EmgStudioError) -> None:
        super().explain(error)
        self.words.hide()
        if self.guide:
            self.cause.setText(str(error))
            self.pages.setCurrentWidget(self.guide)

    def _count_from(self, origin: tuple[str, str]) -> None:
        """A muscle, or one kind of the file's events, which then become the cues."""
        key, title = origin
        cues = {Event(e.time_s, "cue") for e in self.document.study.events if e.title == title}
        self._set(timed_from=key, **({"phases": tuple(sorted(cues))} if title else {}))
        self.update_controls()

    def _set(self, **changes: Any) -> None:
        state = self.document.state
        changed = replace(state, assessment=replace(state.assessment, **changes))
        self.document.apply(phrase("Change the task's options"), changed)
