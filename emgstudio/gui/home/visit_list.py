"""A patient's visits, newest first, each with its recordings and their tasks."""

from collections.abc import Mapping
from functools import partial
from typing import Any, NamedTuple

from PySide6.QtCore import QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from emgstudio.core.foundation.text import tr
from emgstudio.gui.home.page_parts import ROW_HEIGHT, centred_words
from emgstudio.gui.kit.fields import Chooser
from emgstudio.gui.kit.widgets import column, having, holder, row, tip
from emgstudio.gui.live.takes import short_name
from emgstudio.io.patients.records import Filed, Visit

MVC = "MVC trial"
"""Among the names of tasks, none of which has a space."""
TASK_WIDTH = 220


class Row(NamedTuple):
    visit: Visit
    filed: Filed | None = None

    @property
    def id(self) -> str:
        return (self.filed or self.visit).id


class VisitList(QTreeWidget):
    task_chosen = Signal(object, str)
    change_wanted = Signal()
    removal_wanted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[tuple[Row, QTreeWidgetItem]] = []
        self.choosers: dict[str, Chooser] = {}
        """Each recording's task, by the recording's id."""
        self._shown: object = None
        having(self, accessibleName=tr("Visits"), columnCount=2, headerHidden=True)
        having(self, rootIsDecorated=False, itemsExpandable=False, allColumnsShowFocus=True)
        having(self, indentation=14, textElideMode=Qt.TextElideMode.ElideMiddle)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.setColumnWidth(1, TASK_WIDTH)
        self.message = centred_words()
        self.viewport().setLayout(column(self.message))

    @property
    def current(self) -> Row | None:
        return next((one for one, item in self.rows if item is self.currentItem()), None)

    def show_visits(
        self, visits: list[Visit], tasks: Mapping[str, str], titles: Mapping[str, str], key: str
    ) -> None:
        """`tasks` is by recording, `titles` by task, and `key` is the id of the row to select."""
        self.message.setText(tr("No visits yet. Drop recordings here, or add them."))
        self.message.setVisible(not visits)
        with QSignalBlocker(self):
            if self._shown != visits:
                self._shown = visits
                self._fill(visits)
            recordings = [item for one, item in self.rows if one.filed]
            wanted = [item for one, item in self.rows if one.id == key]
            for item in [*wanted, *recordings, *(item for _, item in self.rows)][:1]:
                if item is not self.currentItem():
                    self.setCurrentItem(item)
        for (visit, filed), _ in self.rows:
            if filed and not (chooser := self.choosers[filed.id]).view().isVisible():
                chooser.offer(*_choices(tasks[filed.id], filed in visit.mvc, titles))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_F2, Qt.Key.Key_Space):
            self.change_wanted.emit()
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.removal_wanted.emit()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):  # macOS would only edit
            self.activated.emit(self.currentIndex())
        else:
            super().keyPressEvent(event)

    def _fill(self, visits: list[Visit]) -> None:
        self.rows, self.choosers = [], {}
        self.clear()
        for visit in reversed(visits):
            top = self._add(self.invisibleRootItem(), Row(visit), visit.day.isoformat())
            font = top.font(0)
            font.setBold(True)
            top.setFont(0, font)
            top.setFirstColumnSpanned(True)
            top.setBackground(0, self.palette().window())
            for filed in visit.recordings:
                item = self._add(top, one := Row(visit, filed), short_name(filed.title, visit.day))
                item.setToolTip(0, tip(filed.title))
                chooser = Chooser(tr("Task"), chosen=partial(self._chosen, one))
                chooser.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # one Tab passes the whole list
                self.choosers[filed.id] = chooser
                self.setItemWidget(item, 1, holder(row(chooser, margin=3)))
        self.expandAll()

    def _add(self, parent: QTreeWidgetItem, one: Row, text: str) -> QTreeWidgetItem:
        item = QTreeWidgetItem(parent, [text])
        item.setSizeHint(0, QSize(0, ROW_HEIGHT))
        self.rows.append((one, item))
        return item

    def _chosen(self, one: Row, task: str | None) -> None:
        self.setCurrentItem(next(item for other, item in self.rows if other.id == one.id))
        if isinstance(task, str):
            self.task_chosen.emit(one, task)


def _choices(
    task: str, is_mvc: bool, titles: Mapping[str, str]
) -> tuple[dict[object, str], object]:
    choices: dict[Any, str] = {"": tr("No task"), **titles, MVC: tr("MVC trial")}
    choices.setdefault(task, task)  # a later release's
    if task and is_mvc:  # a trial can be given a task while it is open
        choices[task, MVC] = f"{choices[MVC]} + {choices[task]}"
        return choices, (task, MVC)
    return choices, MVC if is_mvc else task
