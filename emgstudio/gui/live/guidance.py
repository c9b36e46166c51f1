"""A guide at work: its prompts go to the screen, and its phases into the recording."""

import math
from dataclasses import replace

import numpy as np

from emgstudio.core.foundation.text import tr
from emgstudio.core.live.guide import Guide, Step
from emgstudio.core.signal.recording import Event
from emgstudio.gui.live.feed import Feed
from emgstudio.gui.live.plans import Plan
from emgstudio.gui.live.prompt import Prompt
from emgstudio.io.live.recorder import OPEN_MARK_S
from emgstudio.io.live.taps import Block


class Guidance:
    """Made once the recording has begun."""

    def __init__(self, plan: Plan, feed: Feed, prompt: Prompt) -> None:
        self.guide = Guide(plan.steps, feed.rate_hz, keeps_time=plan.length_s is not None)
        self._plan, self._feed, self._prompt = plan, feed, prompt
        self._origin, self._written = feed.acquisition.recording_from or 0, 0
        self._open: Event | None = None  # the phase under way, as it was last marked

    @property
    def corrected_phases(self) -> tuple[Event, ...] | None:
        """As they were prompted, if a replay has written others."""
        is_corrected = self._plan.is_marked and not self.guide.is_as_planned
        return tuple(self.guide.events) if is_corrected else None

    def take(self, block: Block) -> None:
        if self.guide.keeps_time or not self._feed.acquisition.is_paused:
            early = max(0, self._origin - block.start)
            present = np.isfinite(block.samples[early:, self._feed.columns]).any(axis=1)
            self.guide.advance(block.start + early - self._origin, present)

    def show(self) -> None:
        """Also writes the phases, as far as they have come."""
        guide, acquisition = self.guide, self._feed.acquisition
        if not self._plan.is_marked:
            self._write()
        if not (step := guide.step):
            return
        is_open = math.isinf(step.duration_s)
        count_s = math.floor(guide.spent_s) if is_open else step.duration_s - guide.spent_s
        time = (count_s if step.shows_time else None, 0 if is_open else step.duration_s)
        if acquisition.is_paused:
            self._prompt.say(tr("Paused"), _title(step), *time)
        elif self._feed.status.state == "lost":
            self._prompt.say(tr("Relax: the signal is lost"), _title(step), *time)
        else:
            self._prompt.say(tr(step.prompt), self._detail(step), *time, step.is_effort)

    def _write(self) -> None:
        events, now, before = self.guide.events, self.guide.open_event, self._open
        for event in events[self._written :]:
            self._mark(event)
        self._written = len(events)
        if before and not (now and now.time_s == before.time_s):  # it has ended, or was skipped
            self._mark(replace(before, duration_s=0.0), is_open=True)
            self._open = before = None
        if now and not (before and now.duration_s < before.duration_s + OPEN_MARK_S):
            self._mark(now, is_open=True)
            self._open = now

    def _mark(self, event: Event, is_open: bool = False) -> None:
        at = self._origin + round(event.time_s * self.guide.rate_hz)
        self._feed.acquisition.mark(event.label, at, event.duration_s, is_open)

    def _detail(self, step: Step) -> str:
        if math.isinf(step.duration_s):
            return tr("Press N when it ends.")
        if step.phase or not (coming := self.guide.coming):
            return _title(step)
        return tr("Next: {phase}", phase=_title(coming))


def _title(step: Step) -> str:
    if step.phase and step.count > 1:
        title = tr(step.phase.title)
        return tr("{phase}, {number} of {count}", phase=title, number=step.number, count=step.count)
    return tr(step.phase.title) if step.phase else ""
