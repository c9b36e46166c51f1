"""What a task found, as plain values: all that progress, the report and a study's table need."""

import math
from dataclasses import dataclass
from datetime import date


@dataclass(frozen=True)
class Measure:
    """Its texts are in the language in use, except `name`, `channel`, `muscle` and `side`."""

    name: str
    """For programs, such as "peak"."""
    title: str
    """For people, without the muscle: "Peak amplitude"."""
    value: float
    """NaN if it could not be measured."""
    unit: str
    channel: str = ""
    """The channel's name, or the muscle's for a pair, or nothing for the whole test."""
    subject: str = ""
    """`channel` for people, without the side: "Vastus medialis"."""
    muscle: str = ""
    """The same at every visit, however it was spelt: see `muscles.sameness.muscle_key`."""
    side: str = ""
    """Empty for a pair."""
    repeats: tuple[float, ...] = ()
    """The value in each repeat or trial."""
    interval: tuple[float, float] | None = None
    """The 95% interval of a fitted value."""
    basis: str = ""
    """What it is relative to, for programs: a kind of reference, the affected side, the muscle
    that delays count from. Measures with different bases are not compared."""
    cleaning: str = ""
    warning: str = ""
    """Why the number cannot be trusted, if so."""
    published: str = ""
    """A published value with its population and source."""
    even: float | None = None
    """For a comparison of two, its value when they are alike."""
    is_main: bool = False
    """Whether it is among the few that the pane, Progress and the report's first page lead with."""
    is_total: bool = False
    """Whether the recordings of one visit are added up, as counts are. Others are averaged."""
    weight: float = 1.0
    """In that average."""

    @property
    def is_known(self) -> bool:
        return math.isfinite(self.value)


@dataclass(frozen=True)
class Timing:
    """When a muscle is on in its own leg's stride."""

    subject: str
    muscle: str
    side: str
    phases: tuple[tuple[float, float], ...]
    """In per cent from contact, none of them crossing 100."""
    toe_off: float = math.nan


@dataclass(frozen=True)
class Outcome:
    task: str
    measures: tuple[Measure, ...]
    timings: tuple[Timing, ...] = ()
    """For gait."""
    missing: tuple[str, ...] = ()
    """A sentence for each muscle or phase that the task lacked."""
    is_proposed: bool = False
    """Whether the phases are the program's proposal, which nobody has corrected or accepted."""
    doubts: tuple[str, ...] = ()
    """A sentence for each assumption or sign that bears on how far the numbers can be trusted."""
    is_simulated: bool = False

    @property
    def cautions(self) -> tuple[str, ...]:
        """To be shown with the numbers, wherever they are."""
        return *self.missing, *self.doubts


@dataclass(frozen=True)
class Dated:
    """An outcome in a patient's history."""

    day: date
    outcome: Outcome
    visit: str = ""
    """The visit's id, which tells two of one day apart."""
    recording: str = ""
    """The file's name."""
