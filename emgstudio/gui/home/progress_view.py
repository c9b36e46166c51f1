"""A task's measures over a patient's visits: sentences, charts and a table."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QFrame, QLabel, QSizePolicy, QWidget

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.text import tr
from emgstudio.core.progress.result import measure_choices, progress_result
from emgstudio.core.report.table_keys import doubt_key
from emgstudio.core.results.result import Result
from emgstudio.core.tasks.outcome import Dated
from emgstudio.core.tasks.task import TASKS
from emgstudio.gui.home.desk import Bookmark
from emgstudio.gui.home.page_parts import centred_words, heading
from emgstudio.gui.kit.banner import LONGEST_SHOWN, Banner
from emgstudio.gui.kit.fields import Chooser
from emgstudio.gui.kit.theme import colours
from emgstudio.gui.kit.widgets import column, escaped, holder, label, row, scrolling
from emgstudio.gui.live.takes import short_name

if TYPE_CHECKING:
    from emgstudio.gui.charts.charts import Charts

CHART_HEIGHT, BAR_ROW_HEIGHT = 210, 34


class ProgressView(QWidget):
    def __init__(self, bookmark: Bookmark) -> None:
        super().__init__()
        self._bookmark = bookmark
        self._dated: list[Dated] = []
        self._problems: list[str] = []
        self._followed = "", ""
        self.result: Result | None = None
        self.charts: Charts | None = None
        self.task = Chooser(tr("Task"), chosen=self._choose_task, width=20)
        self.measure = Chooser(tr("Measure"), chosen=self._choose_measure, width=24)
        self.problems = Banner(colours().alarm)
        self.message = centred_words()
        self.summary = label(wrap=True, bold=True)
        self.warning, self.cautions = label(wrap=True), label(wrap=True)
        for words in (self.warning, self.cautions):
            words.setStyleSheet(f"color: {colours().warning}")
        self.table = QLabel(textFormat=Qt.TextFormat.RichText, wordWrap=True)
        self.notes = label(wrap=True, faint=True)
        self._drawing = column()
        found = column(
            self.summary, self.warning, self._drawing, self.table, self.cautions, self.notes
        )
        found.setStretchFactor(self._drawing, 1)
        found.setSpacing(10)
        self._found = holder(found)
        self.sheet = scrolling(column(self.message, self._found, margin=12))
        self.sheet.setFrameShape(QFrame.Shape.StyledPanel)
        self.sheet.setBackgroundRole(QPalette.ColorRole.Base)
        self.sheet.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # to scroll by keyboard
        self.sheet.setAccessibleName(tr("Progress"))
        self.top = row(heading(tr("Progress")), None, self.task, self.measure)
        self.setLayout(column(self.top, self.problems, self.sheet))
        self.explain("")

    def explain(self, text: str) -> None:
        """In place of numbers, which may no longer hold."""
        self._dated, self._problems = [], []
        self.problems.say("")
        self._show(None, text)
        for chooser in (self.task, self.measure):
            chooser.hide()

    def show_history(self, dated: list[Dated], problems: list[str]) -> None:
        # As text, since a measure that is NaN equals nothing.
        if self._dated and repr((dated, problems)) == repr((self._dated, self._problems)):
            return
        if not dated:
            self.explain(tr("Give each recording its task, and its measures are followed here."))
        self._dated, self._problems = dated, problems
        self.problems.say("\n".join(problems))
        if dated:
            done = {one.outcome.task for one in dated}
            latest = [one.outcome.task for one in dated if one.visit == dated[-1].visit]
            # Of the latest visit's tasks, the one that has most to be compared with.
            usual = max(latest, key=lambda t: len({d.visit for d in dated if d.outcome.task == t}))
            self.task.offer(
                {task.name: tr(task.title) for task in TASKS if task.name in done},
                self._bookmark.task if self._bookmark.task in done else usual,
            )
            self._draw()

    def follow(self, row: str, task: str) -> None:
        """The selected recording's task, once: the user may then choose another in the box."""
        if task and self._followed != (row, task) and task != self._bookmark.task:
            self._bookmark.task, self._bookmark.measure = task, ""
            if any(one.outcome.task == task for one in self._dated):
                self.task.show_key(task)
                self._draw()
        self._followed = row, task

    def _choose_task(self, task: str) -> None:
        self._bookmark.task, self._bookmark.measure = task, ""
        self._draw()

    def _choose_measure(self, measure: str) -> None:
        self._bookmark.task, self._bookmark.measure = self.task.key, measure
        self._draw()

    def _draw(self) -> None:
        task, wanted = self.task.key, self._bookmark.measure
        measures = {"": tr("Main measures"), **measure_choices(self._dated, task)}
        self.measure.offer(measures, wanted if wanted in measures else "")
        for chooser in (self.task, self.measure):
            chooser.show()
        lacking = [
            f"{one.day}, {short_name(one.recording, one.day)}: {' '.join(one.outcome.cautions)}"
            for one in self._dated
            if one.outcome.task == task and one.outcome.cautions
        ]
        try:
            result = progress_result(self._dated, task, self.measure.key)
        except EmgStudioError as error:
            self._show(None, "\n".join([str(error), *lacking]))
            return
        self._show(result)
        cut_short = self._problems if len("\n".join(self._problems)) > LONGEST_SHOWN else []
        self.notes.setText("\n".join(filter(None, [doubt_key(result.table), result.caption])))
        self.cautions.setText("\n".join([*lacking, *cut_short]))
        self.cautions.setVisible(bool(self.cautions.text()))

    def _show(self, result: Result | None, instead: str = "") -> None:
        self.result = result
        self.message.setText(instead)
        self.message.setVisible(result is None)
        self._found.setVisible(result is not None)
        if result is None:
            return
        self.summary.setText(result.summary)
        self.warning.setText(result.warning)
        self.warning.setVisible(bool(result.warning))
        self.table.setText(_table_html(result.table))
        if self.charts is None:
            from emgstudio.gui.charts.charts import Charts  # pyqtgraph's widgets are slow to import

            self.charts = Charts(colours())
            self.charts.setAccessibleName(tr("Progress"))
            self.charts.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
            self._drawing.addWidget(self.charts)
        bars = max((len(chart.y_names or ()) for chart in result.charts), default=0)
        self.charts.least_height = max(CHART_HEIGHT, 90 + BAR_ROW_HEIGHT * bars)
        self.charts.columns = max(1, min(2, len(result.charts)))  # more would cut their titles
        self.charts.show_charts(result.charts)


def _table_html(rows: list[list[str]]) -> str:
    """With stripes, since a row is as wide as the page."""
    lines = []
    for number, (name, *values) in enumerate(rows):
        cells = "".join(f'<td align="right"><nobr>{escaped(text)}</nobr></td>' for text in values)
        look = f"color: {colours().faint}" if number == 0 else ""
        stripe = f'bgcolor="{colours().window}"' if number % 2 else ""
        lines.append(f'<tr style="{look}" {stripe}><td>{escaped(name)}</td>{cells}</tr>')
    return f'<table width="100%" cellspacing="0" cellpadding="4">{"".join(lines)}</table>'
