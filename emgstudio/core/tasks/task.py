"""What a task declares."""

from collections.abc import Callable
from dataclasses import dataclass, field

from emgstudio.core.analysis.gait_timing import Visit
from emgstudio.core.foundation.registry import Registry
from emgstudio.core.results.result import Result
from emgstudio.core.signal.recording import Event
from emgstudio.core.study.study import Study
from emgstudio.core.tasks.outcome import Outcome


@dataclass(frozen=True)
class Phase:
    name: str
    """The label of its events."""
    title: str
    prompt: str
    """What the patient is told to do."""
    duration_s: float
    """In a guided recording. Zero for a moment, such as a cue."""
    repeats: int = 1
    rest_s: float = 0.0
    """After each repeat."""
    is_optional: bool = False
    spellings: str = ""
    """What else a file may call it: a pattern, of lower-case words without accents."""
    is_effort: bool = False
    """Whether it is one contraction, with rest on both sides."""


@dataclass(frozen=True)
class Need:
    """A muscle that a task asks for."""

    muscle: str
    """A name in the dictionary, or nothing for any."""
    side: str = ""


@dataclass(frozen=True, eq=False)
class Assessed:
    outcome: Outcome
    result: Result
    """Its summary is two or three plain sentences, its first chart the main one, its table the
    main measures, and its rows those of `emgstudio assess`."""
    details: list[list[str]] = field(default_factory=list)
    """Every measure with its repeats, headings first."""
    remarks: tuple[str, ...] = ()
    """The published values, and what must be said with the numbers."""
    method: str = ""
    notes: tuple[str, ...] = ()
    """How this recording was measured. The result's caption has them too."""


@dataclass(frozen=True)
class Task:
    """Its texts are phrases."""

    name: str
    rank: int
    title: str
    instruction: str
    preset: str
    """A key of `detection.presets.PRESETS`."""
    demo: str
    """A key of `simulation.demos.DEMOS`."""
    needs: tuple[Need, ...]
    phases: tuple[Phase, ...]
    propose: Callable[[Study], list[Event]]
    """Its phases, from the signal."""
    measure: Callable[[Study, list[Event], Visit], Assessed]
    pane: str = "task"
    left_its_events: Callable[[Study], bool] | None = None
    """For a task that is done live and read from its events, and so suits no other recording."""


TASKS: Registry[Task] = Registry("emgstudio.core.tasks.assessments")
