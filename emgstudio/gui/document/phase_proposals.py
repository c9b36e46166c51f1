"""The task's phases until the user settles them, kept up to date in the background.

The file's own come this way too, since what it leaves open of them is proposed.
"""

from PySide6.QtCore import QObject, QTimer

from emgstudio.core.tasks.assessing import phases_of
from emgstudio.gui.document.document import Document

PAUSE_MS = 100  # so that a drag is not followed step by step
_SLOT = "phases"


class PhaseProposals(QObject):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._timer = QTimer(self, singleShot=True, interval=PAUSE_MS)
        self._timer.timeout.connect(self._propose)
        document.changed.connect(self._follow)
        self._follow()

    @property
    def is_busy(self) -> bool:
        return self._timer.isActive() or self._document.jobs.is_running(_SLOT)

    def stop(self) -> None:
        self._timer.stop()
        self._document.jobs.cancel(_SLOT)

    def _follow(self) -> None:
        self.stop()
        task, state = self._document.task, self._document.state
        if task and task.phases and state.assessment.phases is None:
            if not any(track.pending for track in state.reviewed()):  # or else when bursts arrive
                self._timer.start()

    def _propose(self) -> None:
        document = self._document
        if task := document.task:
            document.run(
                _SLOT,
                lambda study, _: phases_of(study, task),
                document.take_proposal,
                failed=lambda _: document.take_proposal([]),  # the task's pane says why
            )
