"""Saving every edit a moment after it is made."""

from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from emgstudio.core.foundation.errors import EmgStudioError, WriteError
from emgstudio.core.foundation.text import tr
from emgstudio.gui.document.document import Document
from emgstudio.gui.kit.jobs import Jobs

DELAY_MS = 150
RETRY_MS = 2000


class Autosave(QObject):
    changed = Signal()
    moved = Signal(str)
    """The review is being saved somewhere else than expected, for the reason given."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document, self._store = document, document.opened.store
        self._jobs = Jobs(self, 1)  # its own thread, so that it never waits behind a detection
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._save)
        # Only looking at a recording leaves no file beside it.
        self.is_kept = (
            self._store.exists and not self._store.is_set_aside
        ) or document.opened.unsaved
        self._version = int(document.opened.unsaved)
        self._saved_version = 0
        self.failure: str | None = None
        document.edited.connect(self._keep)
        document.changed.connect(self._touch)
        self._schedule()

    @property
    def is_dirty(self) -> bool:
        return self._version != self._saved_version

    def in_words(self) -> str:
        if self.failure:
            return tr("Not saved")
        if self.is_dirty:
            return tr("Saving…")
        return tr("Saved") if self.is_kept else tr("No changes")

    def flush(self, path: Path | None = None) -> bool:
        """Save now, at `path` from now on if one is given, and say whether all is safe."""
        self._timer.stop()
        self._jobs.cancel("save")
        if not self.is_dirty and path is None:
            return True
        saved = self._document.opened.saved()
        try:
            notice = None if path else self._store.save(saved)
            if path:
                self._store.save_as(path, saved)
        except WriteError as error:
            if path is not None:
                self._schedule()
                raise
            self._failed(error)
            return False
        self.is_kept = True
        self._done(self._version, notice)
        return True

    def give_up(self) -> None:
        """The user has chosen to go on without the changes that could not be saved."""
        self._saved_version = self._version

    def close(self) -> None:
        self._timer.stop()
        self._jobs.close()

    def _keep(self) -> None:
        self.is_kept = True

    def _touch(self) -> None:
        if self.is_kept:
            self._version += 1
            self._schedule()
            self.changed.emit()

    def _schedule(self) -> None:
        if self.is_dirty and not self._timer.isActive() and not self._jobs.is_running("save"):
            self._timer.start(RETRY_MS if self.failure else DELAY_MS)

    def _save(self) -> None:
        saved = self._document.opened.saved()
        version = self._version
        store = self._store
        self._jobs.start(
            "save",
            lambda _: store.save(saved),
            lambda notice: self._done(version, notice),
            failed=self._failed,
        )

    def _done(self, version: int, notice: str | None) -> None:
        self._saved_version, self.failure = version, None
        if notice:
            self.moved.emit(notice)
        self._schedule()
        self.changed.emit()

    def _failed(self, error: EmgStudioError) -> None:
        self.failure = str(error)
        self._schedule()
        self.changed.emit()
