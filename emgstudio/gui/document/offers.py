"""What the user's corrections suggest for the other repetitions, worked out in the background."""

from collections.abc import Iterable

from PySide6.QtCore import QObject, QTimer, Signal

from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.repetitions.proposals import Proposal, propose
from emgstudio.core.review.tracks import Track
from emgstudio.gui.document.document import Document

PAUSE_MS = 250  # so that a drag is not followed step by step
_QUESTIONS = {
    "reject": phrase("Also reject {count} like these?"),
    "join": phrase("Also merge {count} like these?"),
    "split": phrase("Also split {count} like these?"),
    "move": phrase("Also move {count} like these?"),
    "add": phrase("Also add {count} like these?"),
}


class Offers(QObject):
    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.document = document
        self._made: dict[str, tuple[Track, list[Proposal]]] = {}
        self._declined: set[Proposal] = set()
        self._timer = QTimer(self, singleShot=True, interval=PAUSE_MS)
        self._timer.timeout.connect(self._work_out)
        document.changed.connect(self._timer.start)
        self._timer.start()

    @property
    def proposals(self) -> list[Proposal]:
        """As last worked out. Any that an edit has overtaken is passed over when they are made."""
        made = (self._made.get(track.key) for track in self.document.state.analysed())
        return [p for _, own in filter(None, made) for p in own if p not in self._declined]

    def question(self) -> str:
        """Empty if there is nothing to offer."""
        kinds = [proposal.kind for proposal in self.proposals]
        if len(set(kinds)) > 1:
            return tr("Also correct {count} like these?", count=len(kinds))
        return tr(_QUESTIONS[kinds[0]], count=len(kinds)) if kinds else ""

    def decline(self, proposals: Iterable[Proposal]) -> None:
        self._declined.update(proposals)
        self.changed.emit()

    def _work_out(self) -> None:
        log = tuple(self.document.review.log)
        tracks = [
            track
            for track in self.document.state.analysed()
            if log and not track.pending and self._made.get(track.key, (None,))[0] is not track
        ]
        if tracks:
            self.document.run(
                "offers",
                lambda study, _: {t.key: (t, propose(study, log, t)) for t in tracks},
                self._take,
                failed=lambda _: None,
            )
        else:
            self.document.jobs.cancel("offers")

    def _take(self, made: dict[str, tuple[Track, list[Proposal]]]) -> None:
        self._made |= made
        self.changed.emit()
