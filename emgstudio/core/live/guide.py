"""The timetable of a guided recording, and following it by the samples that arrive."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from emgstudio.core.foundation.text import phrase
from emgstudio.core.signal.recording import Event
from emgstudio.core.signal.spans import runs
from emgstudio.core.tasks.interruptions import LOST_LABEL
from emgstudio.core.tasks.marked_phases import INSTANT_S, between
from emgstudio.core.tasks.task import Phase

MVC = Phase(
    "MVC", phrase("MVC"), phrase("Push as hard as you can"), 5.0, 3, 30.0, spellings="mvc|effort"
)
READY, RELAX, WAIT = phrase("Get ready"), phrase("Relax"), phrase("Relax, and wait for the cue")
GO_ON = phrase("Walk at a comfortable pace")
"""For a task without phases."""
LEAD_IN_S, LEAD_OUT_S, CUE_SHOWN_S = 5.0, 3.0, 1.0
LONGEST_GAP_S = 1.0
"""A shorter one is part of its phase, since the patient is not told of it and carries on."""
LATE_S = 0.25
"""A prompt that comes later than this, as when the window was busy, counts from when it came."""


@dataclass(frozen=True)
class Step:
    prompt: str
    duration_s: float
    """Infinite if it lasts until it is ended."""
    phase: Phase | None = None
    """None between phases."""
    number: int = 0
    count: int = 0
    """It is the `number`th of `count` of its phase."""

    @property
    def is_cue(self) -> bool:
        return self.phase is not None and not self.phase.duration_s

    @property
    def is_effort(self) -> bool:
        return bool(self.phase and not self.phase.name.startswith(("rest", "stand", "hang")))

    @property
    def shows_time(self) -> bool:
        """A countdown would give a cue away."""
        return not self.is_cue and self.prompt != WAIT


def timetable(
    phases: Sequence[Phase], rng: np.random.Generator, until_ended: bool = False
) -> list[Step]:
    """Phases that are all repeated, with no rest between, are one movement and take turns."""
    steps = [Step(READY, LEAD_IN_S)]
    if not phases:
        return [*steps, Step(GO_ON, math.inf)]
    order = [phase for phase in phases for _ in range(phase.repeats)]
    if len(phases) > 1 and all(p.repeats == phases[0].repeats > 1 and not p.rest_s for p in phases):
        order = [*phases] * phases[0].repeats + [phases[0]]
    for phase in order:
        if phase.duration_s:
            steps.append(Step(phase.prompt, math.inf if until_ended else phase.duration_s, phase))
            steps += [Step(RELAX, phase.rest_s)] * bool(phase.rest_s)
        else:
            # Exponential, so that having waited long says little about when the cue will come.
            wait_s = phase.rest_s * (0.6 + rng.exponential(0.4) % 1.4)
            steps += [Step(WAIT, wait_s), Step(phase.prompt, CUE_SHOWN_S, phase)]
    if steps[-1].phase is None:
        steps.pop()
    return _numbered(steps + [Step(RELAX, LEAD_OUT_S)] * steps[-1].is_effort)


def timetable_of(phases: Sequence[Phase], marks: Sequence[Event], end_s: float) -> list[Step]:
    """Of a recording that is replayed, from its events under the phases' own names, in order."""
    named, now_s = {phase.name: phase for phase in phases}, 0.0
    steps: list[Step] = []
    for mark, limit_s in zip(marks, [*(m.time_s for m in marks[1:]), end_s], strict=False):
        phase = named[mark.label]
        if mark.time_s > now_s + 1e-6:
            prompt = WAIT if not phase.duration_s else RELAX if steps else READY
            steps.append(Step(prompt, mark.time_s - now_s))
        now_s = min(mark.time_s + (mark.duration_s or phase.duration_s or CUE_SHOWN_S), limit_s)
        steps.append(Step(phase.prompt, now_s - mark.time_s, phase))
    if end_s > now_s + 1e-6:
        steps.append(Step(RELAX if steps else GO_ON, end_s - now_s))
    return _numbered(steps)


def _numbered(steps: list[Step]) -> list[Step]:
    counts, seen = Counter(step.phase for step in steps), Counter[Phase | None]()
    for at, step in enumerate(steps):
        seen[step.phase] += 1
        if step.phase:
            steps[at] = replace(step, number=seen[step.phase], count=counts[step.phase])
    return steps


class Guide:
    """Samples are counted from the recording's first. `events` grows as phases end.

    A pause or a long gap holds the countdown. The phase stays one event, with that time inside
    it. A pause has an event already, and a gap is given one, by which the measures leave it out.

    With `keeps_time` the signal is a replay, which cannot hurry: the timetable stands, even
    through its gaps, and what is ended or skipped becomes rest.
    """

    def __init__(self, steps: Sequence[Step], rate_hz: float, keeps_time: bool = False) -> None:
        self.rate_hz, self.keeps_time = rate_hz, keeps_time
        self.events: list[Event] = []
        self.is_as_planned = True
        self._steps = list(steps)
        self._now = 0  # the index after the last sample that counted
        self._began = 0.0  # of the step, as if it had never been held
        self._piece = 0  # where the step's event begins
        self._is_held = False
        self._absent = 0  # of the samples since the last that counted, without those of a pause
        self._begin(0)

    @property
    def step(self) -> Step | None:
        """None once it is over."""
        return self._steps[0] if self._steps else None

    @property
    def coming(self) -> Step | None:
        """The next that is a phase."""
        return next((step for step in self._steps[1:] if step.phase), None)

    @property
    def spent_s(self) -> float:
        return max(0.0, self._now - self._began) / self.rate_hz

    @property
    def open_event(self) -> Event | None:
        """The phase under way, as it would be written if it ended now."""
        return self._event_to(self._now)

    def advance(self, first: int, present: np.ndarray) -> None:
        """`present` says, for each sample from `first` on, whether it was recorded."""
        spans = (runs(present | self.keeps_time) + first).tolist()
        shown, end = spans[-1][1] if spans else 0, first + len(present)
        for start, stop in spans:
            self._absent += start - first
            if self._is_held or start - self._now > LONGEST_GAP_S * self.rate_hz:
                self._go_on_at(start)
            self._run_to(stop, shown)
            self._absent, first = 0, stop
        self._absent += end - first

    def hold(self) -> None:
        """Until the next sample that is present."""
        self._is_held = True

    def end(self) -> None:
        """The step ends now, and is written as long as it was."""
        self._write(self._now)
        self._leave_out(0)

    def skip(self) -> None:
        """Leave out the present phase, or else the coming one, unwritten."""
        if (step := self.step) and step.phase and not step.is_cue:  # which has been given
            self._leave_out(0)
        elif coming := self.coming:
            self._leave_out(self._steps.index(coming))

    def finish(self) -> None:
        """The recording is stopped, perhaps within a phase."""
        self._write(self._now)
        self._steps.clear()

    def _leave_out(self, at: int) -> None:
        steps, self.is_as_planned = self._steps, False
        if not steps:
            return
        if self.keeps_time:
            steps[at] = Step(RELAX, steps[at].duration_s)
            if not (steps[0].phase or self.coming):
                steps.clear()
        elif at:
            is_followed_by_rest = at + 1 < len(steps) and not steps[at + 1].phase
            del steps[at : at + 1 + is_followed_by_rest]
        else:
            del steps[0]
            self._begin(self._now)

    def _go_on_at(self, start: int) -> None:
        if not self.keeps_time:
            self._began += start - self._now
            if not self._under_way(self._now):
                self._piece = start
            elif not self._is_held or self._absent > LONGEST_GAP_S * self.rate_hz:
                gap_s = self._now / self.rate_hz, start / self.rate_hz
                self.events.append(between(LOST_LABEL, *gap_s))
        self._now, self._is_held = start, False

    def _run_to(self, stop: int, shown: int) -> None:
        """`shown` is the latest sample that there is when the next prompt appears."""
        while self._steps and round(due := self._due()) <= stop:
            is_cue = len(self._steps) > 1 and self._steps[1].is_cue
            if not self.keeps_time and (is_cue or shown - due > LATE_S * self.rate_hz):
                if stop < shown:
                    break
                due = shown
            self._write(round(due))
            del self._steps[0]
            self._begin(due)
        self._now = stop

    def _due(self) -> float:
        return self._began + min(self._steps[0].duration_s * self.rate_hz, 1e18)

    def _begin(self, at: float) -> None:
        self._began, self._piece = at, round(at)
        if (step := self.step) and step.phase and step.is_cue:
            self.events.append(Event(self._piece / self.rate_hz, step.phase.name))

    def _write(self, stop: int) -> None:
        if event := self._event_to(stop):
            self.events.append(event)
        self._piece = stop

    def _event_to(self, stop: int) -> Event | None:
        if not (phase := self._under_way(stop)):
            return None
        return between(phase.name, self._piece / self.rate_hz, stop / self.rate_hz)

    def _under_way(self, at: int) -> Phase | None:
        """The phase, if enough of it has passed by then to be written."""
        step, has_lasted = self.step, at - self._piece >= INSTANT_S * self.rate_hz
        return step.phase if step and not step.is_cue and has_lasted else None
