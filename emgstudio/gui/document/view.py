"""What part of the recording is in view, and how it is shown."""

from PySide6.QtCore import QObject, Signal

from emgstudio.core.review.tracks import Cycles
from emgstudio.core.tasks.task import Task

# The longest recording that opens whole, and how much of a longer one shows, in seconds.
# Several muscles mostly mean gait or pedalling, whose bursts are short and many.
OPENING_S, OPENING_SEVERAL_S = (150.0, 30.0), (20.0, 12.0)
FEWEST_SAMPLES_IN_VIEW = 12
LONGEST_TASK_S = 900.0


class View(QObject):
    """The user's way of looking. It is no part of the review, and is not undone."""

    moved = Signal()
    changed = Signal()

    def __init__(self, duration_s: float, fastest_hz: float, muscles: int, parent: QObject) -> None:
        super().__init__(parent)
        self.duration_s = duration_s
        self._shortest_s = min(duration_s, FEWEST_SAMPLES_IN_VIEW / fastest_hz)
        self.start_s = 0.0
        whole_s, part_s = OPENING_SEVERAL_S if muscles > 2 else OPENING_S
        self.length_s = duration_s if duration_s <= whole_s else part_s
        self.mode = "cleaned"
        self.tool = "correct"
        self.shows_envelope = True
        self.shows_events = True
        self.one_channel = False
        self.is_stacked = False
        self.is_blind = False
        """Whether the stacked view hides what would tell a trial's condition."""
        self.lined_up_by: Cycles | None = None
        """What the user chose to line the rows up by."""
        self.marks_steps = False
        """Whether there is room for foot contacts even if none was found."""
        self.sets_all = True
        """Whether a change of detection goes to all muscles, or to the current one alone."""
        self.gains: dict[str, float] = {}

    @property
    def stop_s(self) -> float:
        return self.start_s + self.length_s

    @property
    def is_rating_blind(self) -> bool:
        return self.is_stacked and self.is_blind

    def set(self, **options: object) -> None:
        for name, value in options.items():
            setattr(self, name, value)
        self.changed.emit()

    def show(self, start_s: float, length_s: float) -> None:
        length_s = min(max(length_s, self._shortest_s), self.duration_s)
        start_s = min(max(start_s, 0.0), self.duration_s - length_s)
        if (start_s, length_s) != (self.start_s, self.length_s):
            self.start_s, self.length_s = start_s, length_s
            self.moved.emit()

    def frame(self, task: Task | None) -> None:
        """Phases that last are checked against the whole recording."""
        if task and any(phase.duration_s for phase in task.phases):
            self.show(0, LONGEST_TASK_S)

    def pan(self, share: float) -> None:
        self.show(self.start_s + share * self.length_s, self.length_s)

    def zoom(self, factor: float, about_s: float | None = None) -> None:
        about_s = self.start_s + self.length_s / 2 if about_s is None else about_s
        length_s = min(max(self.length_s / factor, self._shortest_s), self.duration_s)
        self.show(about_s - (about_s - self.start_s) * length_s / self.length_s, length_s)

    def reveal(self, start_s: float, stop_s: float, fit: bool) -> None:
        """Bring a span into view; to `fit` it, with enough rest on each side to judge its edges."""
        if fit or stop_s - start_s > self.length_s:
            margin_s = max(0.5 * (stop_s - start_s), 0.15)
            self.show(start_s - margin_s, stop_s - start_s + 2 * margin_s)
        elif start_s < self.start_s or stop_s > self.stop_s:
            self.show((start_s + stop_s - self.length_s) / 2, self.length_s)

    def magnify(self, key: str, factor: float) -> None:
        self.set(gains=self.gains | {key: min(max(self.gains.get(key, 1.0) * factor, 0.05), 1e4)})
