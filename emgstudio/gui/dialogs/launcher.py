"""Opens the dialogs that work on the open recording."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from emgstudio.core.review.history import history_lines
from emgstudio.core.review.tracks import Track
from emgstudio.gui.dialogs import additions
from emgstudio.gui.dialogs.event_names_dialog import name_events
from emgstudio.gui.dialogs.export_dialog import ExportDialog
from emgstudio.gui.dialogs.fit_dialog import FitDialog
from emgstudio.gui.dialogs.help import show_history
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.reviewer import named_log


class Launcher:
    def __init__(
        self, document: Document, parent: QWidget, targets: Callable[[], list[Track]]
    ) -> None:
        self._document, self._parent, self._targets = document, parent, targets

    def export(self) -> None:
        ExportDialog(self._document, self._parent).run()

    def report(self) -> None:
        from emgstudio.gui.dialogs.report_dialog import ReportDialog

        ReportDialog(self._document, self._parent).run()

    def fit(self, by_count: bool) -> None:
        FitDialog(self._document, self._targets(), by_count, self._parent).run()

    def history(self) -> None:
        if burst := self._document.burst:
            log = named_log(self._document.review.log)
            show_history(self._parent, history_lines(log, self._document.track, burst))

    def add_pair(self) -> None:
        additions.add_pair(self._document, self._parent)

    def add_recording(self) -> None:
        additions.add_recording(self._document, self._parent)

    def events_from_file(self) -> None:
        additions.events_from_file(self._document, self._parent)

    def events_from_channel(self) -> None:
        additions.events_from_channel(self._document, self._parent)

    def name_events(self) -> None:
        name_events(self._document, self._parent)

    def import_bursts(self) -> None:
        additions.import_bursts(self._document, self._parent)
