"""What every analysis pane is: controls, charts, a plain sentence, a table, and exports."""

import time
from collections.abc import Callable
from functools import cached_property, partial
from typing import TYPE_CHECKING, ClassVar

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QLayout,
    QMenu,
    QPushButton,
    QStackedLayout,
    QWidget,
)

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.registry import Registry
from emgstudio.core.foundation.text import tr
from emgstudio.core.report.table_keys import doubt_key
from emgstudio.core.results.glossary import explained
from emgstudio.core.results.result import Place, Result
from emgstudio.core.results.ruined import marked
from emgstudio.core.study.study import Study
from emgstudio.gui.dialogs.files import file_to_save
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.view import View
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.fields import Chooser
from emgstudio.gui.kit.prompts import reporting_errors
from emgstudio.gui.kit.theme import colours
from emgstudio.gui.kit.widgets import column, escaped, holder, label, row, scrolling, tip
from emgstudio.io.storage.atomic import write_bytes
from emgstudio.io.storage.csv_text import csv_bytes

if TYPE_CHECKING:
    from emgstudio.gui.charts.charts import Charts

Analysis = Callable[[Study], Result]
SETTLE_MS = 120
SHARE_OF_TIME = 0.2  # the most that a pane takes while edits keep coming, as in a drag


class Pane(QWidget):
    """A subclass adds its controls, and says what to compute. Only a pane in view does any work."""

    name: ClassVar[str]
    rank: ClassVar[int]
    title: ClassVar[str]
    tasks: ClassVar[tuple[str, ...]] = ()
    """Those, "" for General, in which it has a tab without being chosen under Analyse."""
    text_width: ClassVar[int] = 320
    least_chart_height: ClassVar[int] = 0

    def __init__(self, document: Document, view: View) -> None:
        super().__init__()
        self.document, self.view = document, view
        self.result: Result | None = None
        self._stale = True
        self._began = self._took_s = 0.0
        self.message = label(wrap=True, faint=True)
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.message.setMargin(12)
        self.summary, self._caption = label(wrap=True, bold=True), label(wrap=True, faint=True)
        self.terms = label(wrap=True, faint=True)
        self.warning = label(wrap=True, bold=True)
        self.warning.setStyleSheet(f"color: {colours().warning}")
        self.warning.hide()
        self._table = QLabel(textFormat=Qt.TextFormat.RichText, wordWrap=True)
        self.side, self.under_table = column(), column()
        self.words = scrolling(
            column(
                self.warning,
                self.summary,
                self.side,
                self._table,
                self.under_table,
                self._caption,
                self.terms,
                None,
                margin=6,
            )
        )
        self.words.setFixedWidth(self.text_width)
        self.pages = QStackedLayout()
        self._message_page = scrolling(column(self.message))
        self._for_charts = column()
        self._charts_page = scrolling(self._for_charts)
        for page in (self._message_page, self._charts_page):
            self.pages.addWidget(page)
        self._export = QPushButton(tr("Export"))
        self.exports = QMenu(self._export)
        self.exports.addAction(tr("Numbers (CSV)…"), self._save_numbers)
        self._figures = [
            self.exports.addAction(
                tr("Figure ({format})…", format=s[1:].upper()), partial(self._save_figure, s)
            )
            for s in (".png", ".svg")
        ]
        self._export.setMenu(self.exports)
        self._controls = row()
        body = QHBoxLayout()
        body.addWidget(holder(self.pages), 1)
        body.addWidget(self.words)
        self.setLayout(column(row(self._controls, None, self._export), body, margin=4))
        self._timer = QTimer(self, singleShot=True, interval=SETTLE_MS)
        self._timer.timeout.connect(self._compute)
        self._depends: object = None
        self.build()
        document.changed.connect(self.refresh)
        document.jobs.stopped.connect(self._stopped)
        document.selected.connect(self._selected)

    @cached_property
    def charts(self) -> "Charts":
        """Made for the first result, so that the first bursts do not wait for pyqtgraph."""
        from emgstudio.gui.charts.charts import Charts

        charts = Charts(colours())
        charts.least_height = self.least_chart_height
        charts.setAccessibleName(tr(self.title))
        charts.picked.connect(self.go_to)
        self._for_charts.addWidget(charts)
        charts.show()
        self._for_charts.activate()
        return charts

    @property
    def export_name(self) -> str:
        return self.name

    def build(self) -> None:
        """Add the controls."""

    def update_controls(self) -> None:
        """Make the controls show the review as it now is."""

    def analysis(self) -> Analysis:
        """Read the controls, and return the work, which must touch no widget."""
        raise NotImplementedError

    def selection_used(self) -> object:
        """The part of the selection that the analysis depends on."""
        return self.document.selection.key

    def shown(self) -> None:
        """A new result, or none, is on show."""

    def add(self, *items: QWidget | QLayout | str) -> None:
        self._controls.addLayout(row(*items))
        self._controls.addSpacing(6)

    def chooser(self, name: str, choices: dict[str, str] | None = None, width: int = 0) -> Chooser:
        """One that refreshes the pane. `choices` are phrases."""
        texts = {key: tr(text) for key, text in (choices or {}).items()}
        return Chooser(
            name,
            texts,
            lambda _: self.refresh(),
            width or min(22, max(map(len, texts.values()), default=16) - 2),
        )

    def muscles(self, but: str | None = None) -> dict[str, str]:
        return {
            track.key: track.setup.title
            for track in self.document.state.analysed()
            if track.key != but
        }

    def muscle_chooser(self) -> Chooser:
        """It shows and sets the current channel."""
        self._muscle = Chooser(
            tr("Muscle"),
            chosen=lambda key: self.document.select(key, span_s=self.document.selection.span_s),
            width=17,
        )
        return self._muscle

    def refresh(self) -> None:
        self._stale = True
        waited_s = time.monotonic() - self._began
        if self.isVisible() and not (
            self._timer.isActive() and SHARE_OF_TIME * waited_s > self._took_s
        ):
            self._timer.start()

    @property
    def is_busy(self) -> bool:
        return self._stale or self.document.jobs.is_running(("pane", self.name))

    def showEvent(self, event: QShowEvent) -> None:
        if self._stale:
            self._compute()
        self.document.compare(self.result.lanes if self.result else {})

    def _selected(self) -> None:
        if self.selection_used() != self._depends:
            self.refresh()

    def _compute(self) -> None:
        if not self.isVisible():
            return
        if muscle := self.__dict__.get("_muscle"):
            own = (
                {}
                if self.document.track.is_analysed
                else {self.document.selection.key: tr("Choose a muscle")}
            )
            muscle.offer(own | self.muscles(), self.document.selection.key)
        self.update_controls()
        if any(track.pending for track in self.document.state.reviewed()):
            self._waiting(tr("Finding bursts…"))  # their arrival refreshes the pane
            return
        self._stale, self._depends = False, self.selection_used()
        self._began = time.monotonic()
        self._waiting(tr("Working…"))
        try:
            analysis = self.analysis()
        except EmgStudioError as error:
            self.document.jobs.cancel(("pane", self.name))
            self.explain(error)
            return
        chosen = self.document.selection.key if muscle else None
        self.document.run(
            ("pane", self.name),
            lambda study, _: marked(analysis(study), study, chosen),
            self._show,
            tr(self.title),
            self.explain,
        )

    def _stopped(self, slot: object) -> None:
        if slot == ("pane", self.name):
            self.explain(EmgStudioError(tr("Stopped. Press F5 to carry on.")))

    def _waiting(self, text: str) -> None:
        self._export.setEnabled(False)
        if self.result is None and not self.message.text():
            self.message.setText(text)

    def explain(self, error: EmgStudioError) -> None:
        self._show(None)
        self.message.setText(str(error))

    def _show(self, result: Result | None) -> None:
        self.result = result
        self._export.setEnabled(result is not None)
        self.pages.setCurrentWidget(
            self._charts_page if result and result.charts else self._message_page
        )
        self.words.setVisible(result is not None or self.side.count() > 0)
        self.warning.setText(result.warning if result else "")
        self.warning.setVisible(bool(self.warning.text()))
        self.summary.setText(result.summary if result else "")
        self._caption.setText(result.caption if result else "")
        self.terms.setText("\n".join(_terms(result)) if result else "")
        for words in (self.summary, self._table):  # the terms themselves may be scrolled away
            words.setToolTip(tip(self.terms.text()))
        table = _table_html(result.table) if result else ""
        if result and (key := doubt_key(result.table)):
            table += f'<div style="color:{colours().warning}">{escaped(key)}</div>'
        # Without charts, the table has their room.
        self._table.setText(table if result and result.charts else "")
        self.message.setTextFormat(Qt.TextFormat.RichText if result else Qt.TextFormat.PlainText)
        self.message.setText(table)
        if result:
            self.charts.show_charts(result.charts)
            for action in self._figures:
                action.setEnabled(bool(result.charts))
        if self.isVisible():
            self.document.compare(result.lanes if result else {})
        self._took_s = min(1.0, time.monotonic() - self._began)
        self.shown()

    def go_to(self, place: Place) -> None:
        key, (start, stop) = place
        if track := self.document.state.find(key):
            under = [track.bursts[index] for index in track.between(start, stop)]
            if len(under) == 1 and stop - start > (under[0].stop - under[0].start) / 2:
                self.document.go_to(key, under[0])
            else:
                self.document.select(key, [burst.id for burst in under[:1]])
                self.document.wanted.emit(key, *track.seconds((start, stop)), True)

    def _save_numbers(self) -> None:
        if (result := self.result) and (
            path := file_to_save(self, self.document.opened, self.export_name, ".csv")
        ):
            with reporting_errors(self):
                write_bytes(path, csv_bytes(result.rows, None, preferences.decimal_comma()))
                self.document.say_saved(path)

    def _save_figure(self, suffix: str) -> None:
        from emgstudio.gui.charts.figure_files import save_figure

        if (result := self.result) and (
            path := file_to_save(self, self.document.opened, self.export_name, suffix)
        ):
            simulated = (
                tr("Simulated data") + ". " if self.document.study.recording.simulated else ""
            )
            words = f"{result.warning} {result.summary} {result.caption}".lstrip()
            with reporting_errors(self):
                save_figure(result.charts, simulated + words, path)
                self.document.say_saved(path)


def _terms(result: Result) -> list[str]:
    cells = (cell for cells in result.table for cell in cells)
    drawn = (text for chart in result.charts for text in chart.words)
    return explained([result.summary, *cells, *drawn])


def _table_html(rows: list[list[str]]) -> str:
    def line(cells: list[str], heading: bool) -> str:
        colour = colours().faint if heading else colours().text
        return "".join(
            f'<td align="{"right" if n else "left"}" style="color:{colour}">{escaped(cell)}</td>'
            for n, cell in enumerate(cells)
        ).replace(" ± ", "&nbsp;±&nbsp;")

    body = "".join(f"<tr>{line(cells, not number)}</tr>" for number, cells in enumerate(rows[:200]))
    return f'<table width="100%" cellspacing="0" cellpadding="2">{body}</table>' if rows else ""


PANES: Registry[type[Pane]] = Registry("emgstudio.gui.panes")
