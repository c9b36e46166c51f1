"""The status bar: how far the review is, what is under the pointer, work under way, and saving."""

from collections.abc import Callable

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QSizePolicy, QStatusBar, QToolButton

from emgstudio.core.foundation.text import tr
from emgstudio.gui.kit.jobs import Jobs
from emgstudio.gui.kit.widgets import having, holder, label, row, tip

REMARK_MS = 7000


class Status(QStatusBar):
    def __init__(self, running: Callable[[], list[Jobs]], cancel: Callable[[], None]) -> None:
        super().__init__(sizeGripEnabled=False)
        self._running, self._help = running, ""
        self.counts = label()
        self.remark = label(bold=True)
        self.readout = label(faint=True)
        self.saved = label()
        self._task = label()
        self.remark.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._bar = having(QProgressBar(), textVisible=False, maximumWidth=110, maximumHeight=10)
        self.cancel = having(
            QToolButton(), text=tr("Cancel"), autoRaise=True, accessibleName=tr("Cancel")
        )
        self.cancel.clicked.connect(lambda: cancel())
        self._busy = holder(row(self._task, self._bar, self.cancel))
        self.addWidget(holder(row(self.counts, margin=3)))
        self.addWidget(self.remark, 1)
        for widget in (self._busy, self.readout, holder(row(self.saved, margin=3))):
            self.addPermanentWidget(widget)
        self.setFixedHeight(self.cancel.sizeHint().height() + 5)
        self._busy.hide()
        self._forget = QTimer(self, singleShot=True, interval=REMARK_MS)
        self._poll = QTimer(self, interval=250)
        self._forget.timeout.connect(self.remark.clear)
        self._poll.timeout.connect(self._show_work)

    def say(self, text: str) -> None:
        self.remark.setText(text)
        self.remark.setToolTip(tip(text))
        self._forget.start()

    def explain(self, text: str) -> None:
        """The help of the menu item or button under the pointer; empty once that has left."""
        if text or self.remark.text() == self._help:
            self.remark.setText(text)
        self._help = text

    def watch_work(self) -> None:
        """Work that ends within a moment is never shown, so the bar does not flicker."""
        if not any(jobs.shown() for jobs in self._running()):
            self._show_work()
        elif not self._poll.isActive():
            self._poll.start()

    def _show_work(self) -> None:
        shown = [job for jobs in self._running() for job in jobs.shown()]
        self._busy.setVisible(bool(shown))
        if not shown:
            self._poll.stop()
            return
        left = sum(job.title == shown[0].title for job in shown)
        self._task.setText(shown[0].title[:60] + (f" ({left})" if left > 1 else "") + "…")
        self._bar.setMaximum(1000 if shown[0].share else 0)
        self._bar.setValue(round(1000 * shown[0].share))
