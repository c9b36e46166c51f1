"""The burst table and the analysis panes, each made when it is first shown."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QCheckBox, QSizePolicy, QTabBar, QTabWidget, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.view import View
from emgstudio.gui.kit.widgets import column, holder, row
from emgstudio.gui.panes.pane import PANES, Pane


def _tick(action: QAction) -> QCheckBox:
    box = QCheckBox(action.text())
    box.setToolTip(action.toolTip())
    box.setChecked(action.isChecked())
    box.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves the correcting keys working
    box.toggled.connect(action.setChecked)
    return box


class LowerTabs(QTabWidget):
    switched = Signal(bool)
    """Whether a pane, rather than the table, is now in view."""

    def __init__(self, document: Document, view: View, table: QWidget) -> None:
        super().__init__(documentMode=True, tabsClosable=True)
        self._document, self._view = document, view
        self.panes: dict[str, Pane] = {}
        self._names = [""]
        self.tabBar().setAccessibleName(tr("Bursts and analyses"))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setMinimumHeight(60)
        self.addTab(table, tr("Bursts"))
        self._task: str | None = None
        self._keep_open(0)
        self._table_options = holder(row(*map(_tick, table.actions())))
        self.setCornerWidget(self._table_options)
        self.currentChanged.connect(self._entered)
        self.tabCloseRequested.connect(self._close)
        document.changed.connect(self._follow_task)
        self._follow_task()

    @property
    def current_name(self) -> str:
        return self._names[self.currentIndex()]

    @property
    def names(self) -> list[str]:
        """Of the panes that have a tab."""
        return self._names[1:]

    def add_tabs(self, names: list[str]) -> None:
        for name in names:
            if name not in self._names:
                self._add(name)

    def show_pane(self, name: str) -> None:
        if name == "task" and (task := self._document.task):
            name = task.pane
        self.add_tabs([name])
        self.setCurrentIndex(self._names.index(name))

    def _follow_task(self) -> None:
        """Whoever was looking at a pane, as when undoing, then sees the new task's own."""
        task, showed_pane = self._document.task, bool(self.current_name)
        if (name := task.name if task else "") == self._task:
            return
        self._task = name
        while self.count() > 1:
            self._close(1)
        own = [task.pane] if task else []
        for pane in (*own, *(pane.name for pane in PANES if name in pane.tasks)):
            self._add(pane)
            self._keep_open(self.count() - 1)
        if task and showed_pane:
            self.show_pane(task.pane)

    def _add(self, name: str) -> None:
        task = self._document.task
        self._names.append(name)
        self.addTab(
            holder(column()), tr(task.title if task and name == task.pane else PANES[name].title)
        )

    def _keep_open(self, number: int) -> None:
        for side in QTabBar.ButtonPosition:
            if close := self.tabBar().tabButton(number, side):
                self.tabBar().setTabButton(number, side, None)
                close.deleteLater()

    def _entered(self, number: int) -> None:
        name, page = self._names[number], self.widget(number)
        self._document.compare({})
        self._table_options.setVisible(not name)
        self.switched.emit(bool(name))
        if name and name not in self.panes and page and (layout := page.layout()):
            self.panes[name] = PANES[name](self._document, self._view)
            layout.addWidget(self.panes[name])
        elif name and (result := self.panes[name].result):
            self._document.compare(result.lanes)

    def _close(self, number: int) -> None:
        self.setCurrentIndex(0)
        name, page = self._names.pop(number), self.widget(number)
        self._document.jobs.cancel(("pane", name))
        self.panes.pop(name, None)
        self.removeTab(number)
        if page:
            page.deleteLater()
