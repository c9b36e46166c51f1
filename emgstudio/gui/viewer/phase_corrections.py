"""What the correcting keys, buttons and menus do to a task's phases."""

from collections.abc import Callable
from functools import partial

from emgstudio.core.foundation.errors import EditError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.review import phase_edits
from emgstudio.core.review.phase_edits import Edited, stop_of, with_phases
from emgstudio.core.signal.recording import Event
from emgstudio.core.tasks.assessing import proposed
from emgstudio.core.tasks.task import Phase
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.view import View

MOVE = phrase("Move phase")
NEW_SHARE_OF_VIEW = 0.1


class PhaseCorrections:
    """Correcting one phase of a proposal settles them all, as they are then shown."""

    def __init__(self, document: Document, view: View) -> None:
        self._document, self._view = document, view
        self.end_s = document.study.recording.duration_s

    def change(self, action: str, edit: Callable[[], Edited], gesture: object = None) -> None:
        try:
            self._document.correct_phases(action, edit(), gesture)
        except EditError as error:
            self._document.said.emit(str(error))

    def step(self, direction: int) -> None:
        document, view = self._document, self._view
        phases, here = document.phases[::direction], document.selection.phase
        if here:
            ahead = list(phases[phases.index(here) + 1 :])
        elif direction > 0:
            ahead = [one for one in phases if stop_of(one) >= view.start_s] or list(phases)
        else:
            ahead = [one for one in phases if one.time_s <= view.stop_s] or list(phases)
        if ahead:
            view.set(is_stacked=False)
            document.select(document.selection.key, phase=ahead[0])
            view.reveal(ahead[0].time_s, stop_of(ahead[0]), False)
        else:
            document.said.emit(tr("There is no further phase."))

    def likeliest(self, time_s: float) -> Phase:
        """For a new one there: the first that is missing, or else one like that before it."""
        task, phases = self._document.task, self._document.phases
        assert task is not None
        kinds = {kind.name: kind for kind in sorted(task.phases, key=lambda k: k.is_optional)}
        present = {one.label for one in phases}
        missing = [name for name, k in kinds.items() if name not in present and not k.is_optional]
        earlier = [one.label for one in phases if one.time_s <= time_s and one.label in kinds]
        return kinds[[*missing, *earlier[-1:], *kinds][0]]

    def add(self, time_s: float | None, kind: Phase | None = None) -> None:
        """Over the selected span, or else from `time_s` or the middle of the view."""
        document, view = self._document, self._view
        start_s = view.start_s + view.length_s / 2 if time_s is None else time_s
        if span_s := document.selection.span_s:
            start_s, stop_s = span_s
        else:  # one of a guessed length spares the next
            later = [p.time_s for p in document.phases if p.time_s > start_s and p.duration_s]
            stop_s = min([start_s + NEW_SHARE_OF_VIEW * view.length_s, *later])
        kind = kind or self.likeliest(start_s)
        name, until_s = kind.name, stop_s if kind.duration_s else None
        self.change(
            phrase("Add phase"),
            lambda: phase_edits.add(document.phases, name, start_s, until_s, self.end_s),
        )

    def move_edges(self, start_s: float | None, stop_s: float | None) -> None:
        self._edit(
            MOVE, partial(phase_edits.move_edges, start_s=start_s, stop_s=stop_s, end_s=self.end_s)
        )

    def nudge(self, onset_s: float, offset_s: float) -> None:
        def nudged(phases: tuple[Event, ...], phase: Event) -> Edited:
            start_s, stop_s = phase.time_s + onset_s, stop_of(phase) + offset_s
            if onset_s and offset_s:
                return phase_edits.move_whole(phases, phase, start_s, self.end_s)
            start, stop = (start_s, None) if onset_s else (None, stop_s)
            return phase_edits.move_edges(phases, phase, start, stop, self.end_s)

        self._edit(MOVE, nudged)

    def rename(self, name: str) -> None:
        self._edit(phrase("Rename phase"), partial(phase_edits.rename, label=name))

    def delete(self) -> None:
        self._edit(phrase("Delete phase"), phase_edits.delete)

    def accept(self) -> None:
        document = self._document
        if document.is_proposing and document.phases:
            self.change(
                phrase("Accept the phases"),
                lambda: Edited(document.phases, document.selection.phase),
            )

    def propose_again(self) -> None:
        """Where the file marks phases, it goes back to those first, and then to the signal."""
        document, action = self._document, phrase("Propose the phases again")

        def take(phases: tuple[Event, ...]) -> None:
            if not phases:
                document.said.emit(tr("The signal shows no phases."))
            elif document.task is task and document.state.assessment.phases is None:
                document.apply(action, with_phases(document.state, phases))
                document.said.emit(tr("The phases are proposed from the signal: check them."))

        if document.state.assessment.phases is not None:
            document.apply(action, with_phases(document.state, None))
            if not document.is_proposing:
                text = tr("The phases are as the file marks them. Once more takes the signal's.")
                document.said.emit(text)
        elif task := document.task:
            document.run("phases anew", lambda study, _: proposed(study, task), take)

    def _edit(self, action: str, edit: Callable[[tuple[Event, ...], Event], Edited]) -> None:
        if phase := self._document.selection.phase:
            self.change(action, lambda: edit(self._document.phases, phase))
