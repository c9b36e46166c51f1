"""The Task box, which shapes the window: its detection, its phases and its panes."""

from collections.abc import Mapping

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from emgstudio.core.detection.presets import with_preset
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.review import Review
from emgstudio.core.review.tracks import State
from emgstudio.core.tasks.assessing import offered_tasks, with_task
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.opening_task import CHOOSE
from emgstudio.gui.kit.fields import Chooser
from emgstudio.gui.kit.widgets import action_button, column, label, row, tip


class TaskBox(QWidget):
    chosen = Signal()

    def __init__(self, document: Document, actions: Mapping[str, QAction]) -> None:
        super().__init__()
        self._document = document
        self._offered_for: tuple[object, object] = None, None
        self.chooser = Chooser(tr("Task"), chosen=self._choose)
        self.chooser.setToolTip(
            tip(tr("What was recorded. It sets the detection, and shows that task's result."))
        )
        title = label(tr("Task"), bold=True)
        self.chooser.setFont(title.font())
        self.chooser.setMinimumHeight(self.chooser.sizeHint().height() + 8)
        self._guide = action_button(actions["instructions"], True)
        self._guide.setAutoRaise(True)
        choice = row(title)
        choice.addWidget(self.chooser, 1)
        self.setLayout(column(choice, row(None, self._guide), margin=6))
        document.changed.connect(self._show)
        self._show()

    def _choose(self, name: str) -> None:
        """Choosing it again would only throw away what has been tuned since."""
        task = self._document.task
        if name != (task.name if task else ""):
            if self._document.state.assessment.phases:
                self._document.said.emit(tr("Your phases were set aside. Undo brings them back."))
            state = with_task(self._document.state, name)
            self._document.apply(CHOOSE, state if name else _detecting_generally(state))
        self.chosen.emit()

    def _show(self) -> None:
        task = self._document.task
        study = self._document.study
        if self._offered_for[0] is not study.events or self._offered_for[1] is not task:
            self._offered_for = study.events, task  # not on every edit: there may be thousands
            titles = {one.name: tr(one.title) for one in offered_tasks(study)}
            self.chooser.offer({"": tr("General")} | titles)
        self.chooser.show_key(task.name if task else "")
        self._guide.setVisible(task is not None)


def _detecting_generally(state: State) -> State:
    review = Review(state)
    review.configure({t.key: with_preset(t.settings, "general") for t in state.analysed()})
    return review.state
