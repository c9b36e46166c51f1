"""What Home and a patient's page share, and what outlives them: the window, and work under way."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.gui.kit.jobs import Jobs, Work
from emgstudio.gui.kit.widgets import ask

if TYPE_CHECKING:
    from emgstudio.io.patients.clinic import Clinic
    from emgstudio.io.patients.records import Patient


@dataclass
class Bookmark:
    """A patient's page as it was left, to come back to from a recording."""

    clinic: "Clinic"
    patient_id: str
    row: str = ""
    """The id of the selected visit or recording."""
    task: str = ""
    measure: str = ""


class Pages(Protocol):
    """Where the window can go."""

    def show_page(self, bookmark: Bookmark | None) -> None: ...
    def open_filed(
        self, path: Path, then_report: bool = False, rater: str = "", pane: str = ""
    ) -> None: ...
    def stop_opening(self) -> None: ...
    def open_dropped(self, paths: list[str]) -> None: ...
    def record(self) -> None: ...


class Desk(QObject):
    """The folder of patients may be on a slow share, so it is read and changed in jobs."""

    changed = Signal()
    """Records may have changed."""
    said = Signal(str)

    def __init__(self, window: QWidget, pages: Pages) -> None:
        super().__init__(window)
        self.window, self.pages = window, pages
        self.last_listed: dict[Path, list[Patient]] = {}
        """By folder: what Home shows on returning, until it has read the list again."""
        self.reading = Jobs(self, 3, heavy=True)
        self.changing = Jobs(self, 1)  # so that changes are made in the order they were asked for
        self.reading.error.connect(self._warn)
        # It may have been stopped too late to leave things as they were.
        self.changing.stopped.connect(self._look_again)

    @property
    def jobs(self) -> list[Jobs]:
        return [self.changing, self.reading]

    @property
    def is_writing(self) -> bool:
        exports = (job for job in self.reading.shown() if isinstance(job.slot, Path))
        return not self.changing.is_idle or any(exports)

    def change(
        self,
        work: Work,
        done: Callable[[Any], object] = lambda _: None,
        title: str = "",
        failed: Callable[[EmgStudioError], object] | None = None,
    ) -> object:
        """Returns the job's slot. With a `title` it shows as under way, and can be cancelled."""

        def finished(result: Any) -> None:
            done(result)
            self.changed.emit()

        def refused(error: EmgStudioError) -> None:
            self.changed.emit()
            failed(error) if failed else self._warn(str(error))

        self.changing.start(slot := object(), work, finished, title, refused)
        return slot

    def after_changes(self, then: Callable[[], object]) -> None:
        if self.changing.is_idle:
            then()
        else:
            self.changing.start("waiting", lambda _: None, lambda _: self.after_changes(then))

    def export(self, path: Path, work: Work, done: Callable[[Any], object], title: str) -> None:
        self.reading.start(path, work, done, title)

    def _look_again(self) -> None:
        self.change(lambda _: None)

    def _warn(self, text: str) -> None:
        ask(self.window, text)
