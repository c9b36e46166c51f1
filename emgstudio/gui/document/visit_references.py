"""Keeps a filed recording's MVC references in step with its muscles and their cleaning."""

from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from emgstudio.core.review.tracks import State
from emgstudio.gui.document.document import Document
from emgstudio.io.patients.filing import Filing, filed_state


class VisitReferences(QObject):
    """Without it, the window would show other percentages than Progress and the commands."""

    told = Signal(str)

    def __init__(self, document: Document, filing: Filing) -> None:
        super().__init__(document)
        self._document, self._filing = document, filing
        self._known = self._depends_on(document.state)
        document.changed.connect(self._follow)

    def _depends_on(self, state: State) -> object:
        """A trial's own corrections count too."""
        is_trial = self._filing.filed in self._filing.visit.mvc
        return [
            (t.key, t.setup, t.settings.cleaning, t.reference, is_trial and (t.excluded, t.bursts))
            for t in state.analysed()
        ]

    def _follow(self) -> None:
        filing, opened = self._filing, self._document.opened
        if self._known != (now := self._depends_on(self._document.state)):
            self._known = now
            self._document.run(
                "visit references",
                lambda study, progress: filed_state(filing, opened, study, progress),
                self._take,
            )

    def _take(self, found: tuple[State, list[str]]) -> None:
        """It is no edit, so it is not a step to undo."""
        (measured, notices), state = found, self._document.state
        tracks = [
            replace(track, reference=reference)
            for track in state.analysed()
            if (reference := measured.track(track.key).reference) != track.reference
        ]
        if tracks:
            self._known = self._depends_on(state := state.with_tracks(*tracks))
            self._document.take_state(state)
        for notice in notices:
            self.told.emit(notice)
