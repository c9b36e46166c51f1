"""The menus and the toolbar, built from the table of actions."""

from collections.abc import Callable, Mapping
from pathlib import Path

from PySide6.QtCore import QObject, QSize, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QToolBar, QToolButton

from emgstudio.core.foundation.text import tr
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.fields import Chooser
from emgstudio.gui.kit.language import LANGUAGES
from emgstudio.gui.kit.theme import THEMES, icon
from emgstudio.gui.kit.widgets import menu_text, tip
from emgstudio.gui.shell.actions import MENUS, SUBMENUS, TABLE, TOOLBAR, Action, Shell
from emgstudio.gui.viewer.modes import MODES
from emgstudio.io.patients.listing import whereabouts

WIDEST_CODE = 70


def _recent_title(path: Path) -> str:
    filed = whereabouts(path)
    return f"{filed} · {path.name}" if filed else f"{path.name}   ({path.parent})"


class Menus(QObject):
    def __init__(self, window: QMainWindow, shell: Shell) -> None:
        super().__init__(window)
        self._window, self._shell = window, shell
        self.declared = {
            item.name: item
            for items in TABLE.values()
            for item in items
            if isinstance(item, Action)
        }
        self.actions = {name: self._action(item) for name, item in self.declared.items()}
        self.menus: dict[str, QMenu] = {}
        for name, title in MENUS.items():
            self._fill(name, window.menuBar().addMenu(tr(title)))
        self.toolbar = QToolBar(tr("Toolbar"), window, movable=False, iconSize=QSize(20, 20))
        self.toolbar.toggleViewAction().setVisible(False)
        self.toolbar.hide()
        self.mode = Chooser(
            tr("Show"), {key: tr(text) for key, text in MODES.items()}, self._show_mode, 13
        )
        self.mode.setParent(self.toolbar)
        self._has_icons = False
        window.addToolBar(self.toolbar)

    def dispose(self) -> None:
        self._window.menuBar().clear()
        self._window.removeToolBar(self.toolbar)
        for made in (*self.menus.values(), self.toolbar, self):
            made.deleteLater()

    def add_icons(self) -> None:
        """Left until a recording is open, since loading them would hold up the start."""
        if self._has_icons:
            return
        self._has_icons = True
        for name, item in self.declared.items():
            if item.icon:
                self.actions[name].setIcon(icon(item.icon))
        for entry in TOOLBAR:
            if entry is None:
                self.toolbar.addSeparator()
            elif isinstance(entry, str):
                self.toolbar.addWidget(self.mode)
            else:
                self.toolbar.addAction(self.actions[entry[0]])
                self._dress_button(*entry)

    def _dress_button(self, name: str, with_text: bool) -> None:
        if isinstance(tool := self.toolbar.widgetForAction(self.actions[name]), QToolButton):
            tool.setAccessibleName(self.actions[name].iconText())
            tool.setToolButtonStyle(
                Qt.ToolButtonStyle.ToolButtonTextBesideIcon
                if with_text
                else Qt.ToolButtonStyle.ToolButtonIconOnly
            )

    def name_patient(self, code: str) -> None:
        """The way back to a patient takes the place of Open, as the toolbar has no more room."""
        metrics = self.toolbar.fontMetrics()
        shown = metrics.elidedText(code, Qt.TextElideMode.ElideMiddle, WIDEST_CODE)
        self.actions["patient"].setIconText(menu_text(shown))
        if code:
            self.toolbar.removeAction(self.actions["open"])
        elif self.actions["open"] not in (listed := self.toolbar.actions()):
            self.toolbar.insertAction(listed[0], self.actions["open"])
            self._dress_button("open", True)

    def update(self, met: Mapping[str, bool]) -> None:
        """`met` says which of the actions' needs are met."""
        for name, item in self.declared.items():
            self.actions[name].setEnabled(met.get(item.needs, not item.needs))
            if item.checked and met.get("recording"):
                self.actions[name].setChecked(item.checked(self._shell))
        for name in ("patient", "file_it"):
            self.actions[name].setVisible(met.get("filed", False) == (name == "patient"))
        self.actions["next_file"].setVisible(met.get("queue", False))
        self.toolbar.setVisible(met.get("recording", False))
        self.menus["modes"].setEnabled(met.get("recording", False))
        for name in ("themes", "languages"):  # which make the page anew
            self.menus[name].setEnabled(not met.get("live", False))
        if work := self._shell.workspace:
            self.mode.show_key(work.view.mode)
            review = work.document.review
            for name, step in (("undo", review.undo_action), ("redo", review.redo_action)):
                text = tr(self.declared[name].text)
                self.actions[name].setText(f"{text}: {tr(step)}" if step else text)

    def _action(self, item: Action) -> QAction:
        action = QAction(tr(item.text), self, checkable=item.checked is not None)
        action.setObjectName(item.name)
        action.setIconText(tr(item.text).removesuffix("…"))
        action.setShortcuts([QKeySequence(keys) for keys in item.keys.split()])
        action.setStatusTip(tr(item.help) if item.help else "")
        keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        title = f"{action.iconText()} ({keys})" if keys else action.iconText()
        action.setToolTip(tip(f"{title}\n{action.statusTip()}".strip()))
        if item.in_viewer:
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        action.triggered.connect(lambda: self._shell.perform(item))
        return action

    def _fill(self, name: str, menu: QMenu) -> None:
        self.menus[name] = menu
        if name not in TABLE:
            menu.aboutToShow.connect(lambda: self._refill(name))
        for item in TABLE.get(name, ()):
            if item is None:
                menu.addSeparator()
            elif isinstance(item, Action):
                menu.addAction(self.actions[item.name])
            elif item == "panes":
                self._panes: list[QAction] = []
                menu.aboutToShow.connect(self._list_panes)
            else:
                self._fill(item, menu.addMenu(tr(SUBMENUS[item])))

    def _list_panes(self) -> None:
        from emgstudio.gui.panes.pane import PANES

        menu = self.menus["analyse"]
        if not self._panes:
            first = menu.actions()[0]
            for pane in PANES:
                self._panes.append(QAction(tr(pane.title), self))
                self._panes[-1].triggered.connect(
                    lambda _=False, name=pane.name: self._shell.work.show_pane(name)
                )
                menu.insertAction(first, self._panes[-1])
        for action in self._panes:
            action.setEnabled(self._shell.workspace is not None)

    def _refill(self, name: str) -> None:
        shell, menu = self._shell, self.menus[name]
        menu.clear()

        def offer(
            choices: Mapping[str, str], choose: Callable[[str], object], current: str | None = None
        ) -> None:
            for key, text in choices.items():
                action = menu.addAction(menu_text(text))
                action.setCheckable(current is not None)
                action.setChecked(key == current)
                action.triggered.connect(lambda _=False, key=key: choose(key))

        if name == "recent":
            recent = {path: _recent_title(Path(path)) for path in preferences.recent_files()}
            offer(recent, shell.opener.open_path)
            if menu.isEmpty():
                menu.addAction(tr("None")).setEnabled(False)
        elif name == "demos":
            from emgstudio.core.simulation.demos import DEMOS
            from emgstudio.core.tasks.task import TASKS

            titles = {f"simulation:{key}": tr(demo.title) for key, demo in DEMOS.items()}
            for task in TASKS:
                path = f"simulation:{task.demo}"
                offer({path: f"{tr(task.title)} – {titles.pop(path)}"}, shell.opener.open_path)
            menu.addSeparator()
            offer(titles, shell.opener.open_path)
        elif name == "modes":
            offer({key: tr(text) for key, text in MODES.items()}, self._show_mode, self.mode.key)
        else:
            key, choices = ("theme", THEMES) if name == "themes" else ("language", LANGUAGES)
            offer(
                {k: tr(text) for k, text in choices.items()},
                lambda value: shell.prefer(key, value),
                preferences.get(key, "system"),
            )

    def _show_mode(self, mode: str) -> None:
        if work := self._shell.workspace:
            work.view.set(mode=mode)
            work.setFocus()
