"""The open recording as the widgets see it: its review, what is selected, and signals for both."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal

from emgstudio.core.detection.base import Detection
from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.progress import Progress
from emgstudio.core.foundation.text import tr
from emgstudio.core.gait.steps import footfalls_of
from emgstudio.core.review.phase_edits import Edited, with_phases
from emgstudio.core.review.review import Review
from emgstudio.core.review.tracks import State, Track
from emgstudio.core.signal.bursts import Burst, Finding
from emgstudio.core.signal.motion import Footfall
from emgstudio.core.signal.recording import Event
from emgstudio.core.study.study import Study
from emgstudio.core.tasks.assessing import phase_source
from emgstudio.core.tasks.task import TASKS, Task
from emgstudio.gui.kit.jobs import Jobs
from emgstudio.io.reviews.opening import Opened

SIGNAL_BYTES, RESULT_BYTES = 1_000_000_000, 400_000_000
TASK_THREADS = 3
MOST_TAKEN_AT_ONCE = 1000  # findings; making bursts of more would hold up the window


@dataclass(frozen=True)
class Selection:
    key: str
    """The current channel."""
    ids: frozenset[int] = frozenset()
    current: int | None = None
    """The one of `ids` that has handles; it is on the current channel."""
    suggestion: Finding | None = None
    span_s: tuple[float, float] | None = None
    footfall: Footfall | None = None
    phase: Event | None = None


class Document(QObject):
    changed = Signal()
    edited = Signal()
    """A change that a person made, as against a detection coming in."""
    selected = Signal()
    said = Signal(str)
    """A passing remark, such as why an edit could not be made."""
    wanted = Signal(str, float, float, bool)
    """Show a channel from one time to another; the flag asks to zoom to fit."""
    compared = Signal()
    proposed = Signal()
    """A proposal of phases has come in."""
    asked = Signal(str)
    """Run one of the window's actions, by name."""
    reopen = Signal(object, str)
    """Open what a `Request` describes in place of this, and then show the pane of that name."""

    def __init__(self, opened: Opened, parent: QObject) -> None:
        super().__init__(parent)
        self.opened = opened
        self.review = opened.review
        # A command goes through each channel once; a person comes back to them.
        opened.study.signals.most_bytes = SIGNAL_BYTES
        opened.study.results.most_bytes = RESULT_BYTES
        self.jobs = Jobs(self, TASK_THREADS, heavy=True)
        self.selection = Selection(self._first_key())
        self.comparison: dict[str, dict[str, list[tuple[int, int]]]] = {}
        """Other sets of bursts to draw under each channel's own: spans by track key, by name."""
        self._proposal: tuple[str, tuple[Event, ...]] = "", ()
        """The latest, or the file's own, with its task's name. It stays until the next is ready."""

    @property
    def state(self) -> State:
        return self.review.state

    @property
    def study(self) -> Study:
        return self.opened.now

    @property
    def track(self) -> Track:
        return self.state.track(self.selection.key)

    @property
    def burst(self) -> Burst | None:
        return None if self.selection.current is None else self.track.burst(self.selection.current)

    @property
    def task(self) -> Task | None:
        name = self.state.assessment.task
        return TASKS[name] if name and name in TASKS else None

    @property
    def phases(self) -> tuple[Event, ...]:
        """The task's, as they are shown."""
        if task := self.task:
            if (own := self.state.assessment.phases) is not None:
                return own
            if self._proposal[0] == task.name:
                return self._proposal[1]
        return ()

    @property
    def is_proposing(self) -> bool:
        """Whether the task has phases that neither the user nor the file has marked."""
        return (task := self.task) is not None and phase_source(self.study, task) == "proposed"

    @property
    def awaits_proposal(self) -> bool:
        own = self.state.assessment
        return own.phases is None and self._proposal[0] != own.task

    @property
    def selected_time_s(self) -> float | None:
        """The middle of the selected span, or the start of the selected burst or phase."""
        if phase := self.selection.phase:
            return phase.time_s
        if span_s := self.selection.span_s:
            return sum(span_s) / 2
        return burst.start / self.track.rate_hz if (burst := self.burst) else None

    def run(
        self,
        slot: object,
        work: Callable[[Study, Progress], Any],
        done: Callable[[Any], object],
        title: str = "",
        failed: Callable[[EmgStudioError], object] | None = None,
        jobs: Jobs | None = None,
    ) -> None:
        """Do `work` on the review as it is now, in the background; among `jobs`, if given."""
        study = self.study
        (jobs or self.jobs).start(
            slot, lambda progress: work(study.reporting_to(progress), progress), done, title, failed
        )

    def say_saved(self, path: Path) -> None:
        self.said.emit(tr("Saved {path}", path=path))

    def edit(self, change: Callable[[Review], Any]) -> Any:
        """Make a change to the review. One that cannot be made is explained, and gives None."""
        before = self.state
        try:
            result = change(self.review)
        except EmgStudioError as error:
            self.said.emit(str(error))
            result = None
        if self.state is not before:
            self.edited.emit()
            self._announce()
        return result

    def apply(self, action: str, state: State, gesture: object = None) -> None:
        self.edit(lambda review: review.apply(action, state, gesture))

    def take_detections(
        self, detections: Mapping[str, Detection], overtaken: Callable[[], object]
    ) -> None:
        """By track key. The views hear of them all at once.

        Many bursts are made in the background. If one of their tracks has changed by then, or an
        id has been given out, they are dropped and `overtaken` is called.
        """
        if sum(len(found.findings) for found in detections.values()) <= MOST_TAKEN_AT_ONCE:
            for key, detection in detections.items():
                self.review.take_detection(key, detection)
            if detections:
                self._announce()
            return
        if self.jobs.is_running("take"):  # it ends in `changed` or `overtaken`
            return
        before, last_id = self.state, self.review.last_id

        def prepare(_: Progress) -> Review:
            trial = Review(before, last_id=last_id)
            for key, detection in detections.items():
                trial.take_detection(key, detection)
            return trial

        def take(trial: Review) -> None:
            is_same = all(self.state.find(key) is before.find(key) for key in detections)
            if is_same and self.review.last_id == last_id:
                self.review.last_id = trial.last_id
                self.take_state(self.state.with_tracks(*map(trial.state.track, detections)))
            else:
                overtaken()

        self.jobs.start("take", prepare, take)

    def take_state(self, state: State) -> None:
        """One that the program has completed, which is not a step of its own."""
        self.review.state = state
        self._announce()

    def take_proposal(self, phases: Iterable[Event]) -> None:
        self._proposal = self.state.assessment.task, tuple(phases)
        if self.selection.phase and self.selection.phase not in self.phases:
            self.select(self.selection.key)
        self.proposed.emit()

    def correct_phases(self, action: str, edited: Edited, gesture: object = None) -> None:
        """The selection follows at once, so that a box in which it is typed keeps the focus."""
        self.selection = Selection(self.selection.key, phase=edited.phase)
        self.apply(action, with_phases(self.state, edited.phases), gesture)
        self.selected.emit()

    def compare(self, comparison: dict[str, dict[str, list[tuple[int, int]]]]) -> None:
        if comparison or self.comparison:
            self.comparison = comparison
            self.compared.emit()

    def select(
        self, key: str, ids: Iterable[int] = (), current: int | None = None, **rest: Any
    ) -> None:
        ids = frozenset(ids)
        if current is None and ids:
            current = next((b.id for b in self.state.track(key).bursts if b.id in ids), None)
        selection = Selection(key, ids, current, **rest)
        if selection != self.selection:
            self.selection = selection
            self.selected.emit()

    def go_to(self, key: str, item: Burst | Finding, fit: bool = True) -> None:
        if isinstance(item, Burst):
            self.select(key, [item.id], item.id)
        else:
            self.select(key, suggestion=item)
        self.wanted.emit(key, *self.track.seconds(item.span), fit)

    def _first_key(self) -> str:
        tracks = self.state.analysed() or [t for t in self.state.tracks if not t.setup.hidden]
        return (tracks or self.state.tracks)[0].key

    def _announce(self) -> None:
        """Drop from the selection what is gone, before anyone looks."""
        old = self.selection
        track = self.state.find(old.key) or self.state.track(self._first_key())
        own = {b.id for b in track.bursts if b.id in old.ids} if track.is_reviewed else set()
        ids = (
            own
            if own == old.ids
            else {b.id for t in self.state.reviewed() for b in t.bursts if b.id in old.ids}
        )
        self.selection = replace(
            old,
            key=track.key,
            ids=frozenset(ids),
            current=old.current if old.current in own else None,
            suggestion=old.suggestion
            if track.is_reviewed and old.suggestion in track.near_misses
            else None,
            footfall=old.footfall
            if old.footfall and old.footfall in footfalls_of(self.study)
            else None,
            phase=old.phase if old.phase and old.phase in self.phases else None,
        )
        self.changed.emit()
        if self.selection != old:
            self.selected.emit()
