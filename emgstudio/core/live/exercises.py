"""A biofeedback exercise as it runs. Samples are its only clock, so chunks make no difference."""

import math
from collections import deque
from typing import Literal, NamedTuple

import numpy as np

from emgstudio.core.live.exercises_plan import Plan, Refusal, refusal, targets_of
from emgstudio.core.signal.exercise_events import COUNTED_SHARE, LEAST_EFFORT, band, label

Stage = Literal["settle", "effort", "refused", "ready", "work", "rest", "done"]
TICK_S = 0.02
SMOOTHING_S = 0.3  # over the 100 ms envelope, which makes a step half shown after 0.2 s
SETTLE_S, EFFORT_S, READY_S, READY_AGAIN_S = 3.0, 4.0, 5.0, 3.0
PEAK_S = 0.5  # as for an MVC
KEPT_UP_S, KNOCK_TIMES = 1.0, 2.0
FLAT_S, TOLD_LOST_S, LONG_LOSS_S = 0.2, 0.1, 1.0
LEAVING_SHARE = 0.05
"""Of the band's width: how far outside it the target is left, so that its edge does not flicker."""
OVER_REST = 1.5
"""So many times rest counts as doing something."""


class Note(NamedTuple):
    """An event for the recording, as `Acquisition.mark` takes it."""

    label: str
    at_sample: int
    duration_s: float = 0.0


class Exercise:
    """It starts at the sample `origin`. `take_notes` gives what has happened since."""

    def __init__(self, plan: Plan, rate_hz: float, origin: int = 0, tag: str = "0") -> None:
        self.plan, self.rate_hz, self._tag = plan, rate_hz, tag
        self._step = max(1, round(TICK_S * rate_hz))
        self.tick_s = self._step / rate_hz
        self.position = origin
        """The first sample that has not been judged."""
        self.stage: Stage = "settle"
        self.refusal: Refusal | None = None
        self.target = plan.target
        self.references = np.array([m.mvc or math.nan for m in plan.muscles])
        self.levels = np.full(len(plan.muscles), np.nan)
        """Smoothed, in the channels' units."""
        self.number = self.counted = self.tried = 0
        self.is_paused = self.is_on_target = False
        self._rest = np.zeros(len(plan.muscles))
        self._waiting = np.empty((0, 2 * len(plan.muscles)))
        self._recent: deque[np.ndarray] = deque(maxlen=self._ticks(SMOOTHING_S))
        self._heard: list[tuple[np.ndarray, np.ndarray]] = []
        self._last, self._flat = self.levels, np.zeros(len(plan.muscles))
        self._length = self._left = self._ticks(SETTLE_S)
        self._lost = self._worked = self._on = self._all_worked = self._all_on = 0
        self._open: dict[str, int] = {}
        self._noted_target = math.nan
        self._notes: list[Note] = []
        self._note("exercise", plan.exercise, plan.basis, plan.work_s, plan.repetitions)
        for order, muscle in enumerate(plan.muscles, 1):
            self._note("muscle", order, muscle.place + 1, muscle.name)

    @property
    def is_lost(self) -> bool:
        return self._lost >= self._ticks(TOLD_LOST_S)

    @property
    def is_scaled(self) -> bool:
        """Whether the reference is settled, and so there is a target to show."""
        return self.stage not in ("settle", "effort", "refused")

    @property
    def left_s(self) -> float:
        return self._left * self.tick_s

    @property
    def length_s(self) -> float:
        return self._length * self.tick_s

    @property
    def worked_s(self) -> float:
        return self._all_worked * self.tick_s

    @property
    def on_target_s(self) -> float:
        return self._all_on * self.tick_s

    @property
    def band(self) -> tuple[float, float]:
        return band(self.plan.exercise, self.target)

    @property
    def shares(self) -> np.ndarray:
        """Each level in the target's terms."""
        return self._scaled(self.levels)

    @property
    def value(self) -> float:
        """What is set against the band. NaN without a signal, or with nothing to balance."""
        shares = self.shares
        if self.plan.exercise != "balance":
            return float(shares[0])
        return float(100 * shares[1] / shares.sum()) if self._working().any() else math.nan

    @property
    def lowest_target(self) -> float:
        """A band that took in rest could be held by doing nothing."""
        targets = targets_of(self.plan.exercise, self.plan.basis)
        lowest = targets.lowest
        if self.plan.exercise == "hold" and self.is_scaled:
            floor = OVER_REST * self._scaled(self._rest)[0]
            while band("hold", lowest)[0] < floor and lowest < targets.highest:
                lowest += targets.step
        return lowest

    def set_target(self, target: float) -> None:
        highest = targets_of(self.plan.exercise, self.plan.basis).highest
        self.target = min(max(target, self.lowest_target), highest)

    def set_paused(self, paused: bool) -> None:
        if paused and not self.is_paused:
            self._interrupt(at_length=True)
        self.is_paused = paused

    def try_again(self) -> None:
        if self.stage == "refused":
            self.refusal = None
            self._begin("settle", SETTLE_S)

    def stop(self) -> None:
        """As the recording stops, also once it is done: no replayed run may end after it."""
        self._close("on", "work")
        self._begin("done", 0)
        self._note("end", back=1)

    def take_notes(self) -> list[Note]:
        notes, self._notes = self._notes, []
        return notes

    def open_notes(self) -> list[Note]:
        """The stretches that are under way, as they would be noted if they ended now."""
        return [self._stretch(word, start) for word, start in self._open.items()]

    def process(self, first: int, envelope: np.ndarray, raw: np.ndarray) -> None:
        """Each has a column for each of the plan's muscles. Samples that are skipped are lost."""
        block = np.hstack((envelope, raw))
        skipped = first - self.position - len(self._waiting)
        gap = np.full((max(0, skipped), block.shape[1]), np.nan)
        block = np.vstack((self._waiting, gap, block[max(0, -skipped) :]))
        whole, count = len(block) - len(block) % self._step, len(self.plan.muscles)
        for part in block[:whole].reshape(-1, self._step, 2 * count):
            if self.stage == "done":
                self.position += self._step
            else:
                self._tick(part[:, :count], part[:, count:])
        self._waiting = block[whole:]

    def _tick(self, envelope: np.ndarray, raw: np.ndarray) -> None:
        # A lead that has come off gives a flat line, which is not a muscle at rest.
        self._flat = (self._flat + 1) * (raw == self._last).all(axis=0)
        self._last = raw[-1]
        known = np.isfinite(envelope).all(axis=1)
        if 2 * known.sum() <= len(known) or self._flat.max() >= self._ticks(FLAT_S):
            self._lose()
        else:
            now, self._lost = envelope[known][-1], 0
            self._recent.append(now)
            self.levels = np.mean(self._recent, axis=0)
            if not self.is_paused and self.stage != "refused":
                self._left -= 1
                if self.stage == "work":
                    self._work()
                elif not self.is_scaled:
                    self._heard.append((now, raw))
        self.position += self._step
        if self._left <= 0:
            self._go_on()

    def _lose(self) -> None:
        self._lost += 1
        self._interrupt(at_length=self._lost >= self._ticks(LONG_LOSS_S))
        if self.is_lost:
            self._recent.clear()
            self.levels = np.full(len(self.levels), np.nan)

    def _interrupt(self, at_length: bool) -> None:
        """After a long break the patient has let go, and is given time to start again."""
        self._close("on", "work")
        if at_length and self.stage == "work":
            self._begin("ready", READY_AGAIN_S)
        elif at_length and self.stage in ("settle", "effort"):
            self._begin("settle", SETTLE_S)
        elif at_length and self.stage in ("ready", "rest"):
            self._left = max(self._left, min(self._length, self._ticks(READY_AGAIN_S)))

    def _work(self) -> None:
        if self.target != self._noted_target:
            self._noted_target = self.target
            self._note("target", self.target)
        self._open.setdefault("work", self.position)
        low, high = self.band
        margin = LEAVING_SHARE * (high - low) * self.is_on_target
        self.is_on_target = low - margin <= self.value <= high + margin and (
            self.plan.exercise != "balance" or bool(self._working().all())
        )
        self._worked, self._all_worked = self._worked + 1, self._all_worked + 1
        if not self.is_on_target:
            self._close("on")
            return
        self._open.setdefault("on", self.position)
        self._on, self._all_on = self._on + 1, self._all_on + 1
        if self._on == math.ceil(COUNTED_SHARE * self._ticks(self.plan.work_s)):
            self.counted, self.tried = self.counted + 1, self.number
            self._note("counted", self.number)

    def _go_on(self) -> None:
        if self.stage == "settle" and self.plan.basis == "effort":
            self._begin("effort", EFFORT_S)
        elif not self.is_scaled:
            self._take_reference()
        elif self.stage != "work":
            self.number += not self._worked
            self._begin("work", self.plan.work_s)
            self._left -= self._worked
        else:
            self._close("on", "work")
            if self.tried < self.number:
                self.tried = self.number
                self._note("missed", self.number, back=1)
            self._worked = self._on = 0
            if self.number >= self.plan.repetitions:
                self._begin("done", 0)
            else:
                self._begin("rest", self.plan.rest_s)

    def _take_reference(self) -> None:
        plan, settled = self.plan, self._ticks(SETTLE_S)
        heard = np.array([now for now, _ in self._heard])
        raw = np.vstack([part for _, part in self._heard])
        self._rest = np.median(heard[settled // 3 : settled], axis=0)
        if plan.basis == "effort":
            self.references = np.array([self._peak(one) for one in heard[settled:].T])
        for n, muscle in enumerate(plan.muscles):
            rest, reference = self._rest[n], self.references[n]
            if found := refusal(plan, muscle, raw[:, n], self.rate_hz, rest, reference):
                self.refusal = found
                self._begin("refused", 0)
                return
        if plan.basis != "signal":
            self._note("reference", *self.references.tolist(), back=1)
        self._begin("ready", READY_S if plan.basis == "effort" else READY_AGAIN_S)
        self.set_target(self.target)

    def _peak(self, levels: np.ndarray) -> float:
        """The strongest half second without a knock, which rises far above what was kept up."""
        windows = np.lib.stride_tricks.sliding_window_view
        kept_up = np.median(windows(levels, self._ticks(KEPT_UP_S)), axis=1).max()
        halves = windows(levels, self._ticks(PEAK_S))
        sound = halves[halves.max(axis=1) <= KNOCK_TIMES * kept_up]
        return float(sound.mean(axis=1).max() if len(sound) else kept_up)

    def _begin(self, stage: Stage, seconds: float) -> None:
        self.stage = stage
        self._length = self._left = self._ticks(seconds)
        if stage != "effort":
            self._heard = []

    def _scaled(self, levels: np.ndarray) -> np.ndarray:
        return levels if self.plan.basis == "signal" else 100 * levels / self.references

    def _working(self) -> np.ndarray:
        return self.shares >= np.maximum(LEAST_EFFORT, OVER_REST * self._scaled(self._rest))

    def _close(self, *words: str) -> None:
        self.is_on_target = False
        for word in words:
            if (start := self._open.pop(word, None)) is not None:
                self._notes.append(self._stretch(word, start))

    def _stretch(self, word: str, start: int) -> Note:
        length_s = (self.position - start) / self.rate_hz
        return Note(label(self._tag, word, self.number), start, length_s)

    def _note(self, *words: str | float, back: int = 0) -> None:
        """`back` keeps what closes a stretch on its last sample, which the recording has."""
        self._notes.append(Note(label(self._tag, *words), self.position - back))

    def _ticks(self, seconds: float) -> int:
        return max(1, round(seconds / self.tick_s))
