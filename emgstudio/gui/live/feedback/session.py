"""An exercise joined to the live feed, the recording and the tones."""

import secrets
import time

import numpy as np
from PySide6.QtCore import QObject, QTimer, Signal

from emgstudio.core.live.channels import Processed
from emgstudio.core.live.exercises import Exercise
from emgstudio.core.live.exercises_plan import Plan, targets_of
from emgstudio.core.simulation.exercising import Follower
from emgstudio.gui.live.feed import Feed
from emgstudio.gui.live.feedback.demo import lead
from emgstudio.gui.live.feedback.tone import CHANGE_HZ, ON_TARGET_HZ, Tones
from emgstudio.gui.live.plans import demo_source
from emgstudio.gui.live.takes import FEEDBACK
from emgstudio.io.live.recorder import OPEN_MARK_S
from emgstudio.io.live.taps import Block

SILENT_S = 0.5
"""Sooner than the source gives up, since a bar that stands still looks like a steady hold."""
WATCH_MS, SUMMARY_MS = 50, 4000


class Session(QObject):
    """The recording must be running. Its pause is the exercise's, whoever asks for it."""

    changed = Signal()
    over = Signal()

    def __init__(self, feed: Feed, plan: Plan, parent: QObject) -> None:
        super().__init__(parent)
        self._feed, self._acquisition = feed, feed.acquisition
        self._origin = feed.acquisition.recording_from or 0
        self.exercise = Exercise(plan, feed.rate_hz, self._origin, secrets.token_hex(2))
        self._saved_at = self._origin
        self.has_tone = self._is_silent = self._is_over = False
        self._places = [muscle.place for muscle in plan.muscles]
        self._columns = [feed.columns.index(place) for place in self._places]
        self._raw = np.empty((0, len(self._places)))
        self._heard = time.perf_counter()
        self._follower: Follower | None = None
        if self._acquisition.source_text == demo_source(FEEDBACK):
            self._follower = Follower()
            self._acquisition.stand_in(self._follower.samples)
        self._tones = Tones(self)
        self._watch = QTimer(self, interval=WATCH_MS)
        self._watch.timeout.connect(self._mind_source)
        self._watch.start()
        self._summary = QTimer(self, interval=SUMMARY_MS, singleShot=True)
        self._summary.timeout.connect(self.stop)
        feed.received.connect(self._receive)
        feed.processed.connect(self._follow)

    @property
    def is_lost(self) -> bool:
        return self.exercise.stage != "done" and (self._is_silent or self.exercise.is_lost)

    def step_target(self, steps: int) -> None:
        plan = self.exercise.plan
        self.set_target(self.exercise.target + steps * targets_of(plan.exercise, plan.basis).step)

    def set_target(self, target: float) -> None:
        self.exercise.set_target(target)
        self._pass_on()

    def go_on(self) -> None:
        """What the space bar does: it tries again, pauses, resumes, or leaves the summary."""
        if self.exercise.stage == "done":
            self.stop()
            return
        if self._acquisition.is_paused:
            self._acquisition.resume()
        elif self.exercise.stage != "refused":
            self._acquisition.pause()
        self.exercise.try_again()
        self._mind_source()

    def stop(self) -> None:
        if not self._is_over:
            self._is_over = True
            self._watch.stop()
            self.exercise.stop()
            self._pass_on()
            self._tones.close()
            self.over.emit()

    def _receive(self, block: Block) -> None:
        self._raw = block.samples[:, self._places]

    def _follow(self, first: int, processed: Processed) -> None:
        if self._is_over:
            return
        exercise, envelope = self.exercise, processed.envelope[:, self._columns]
        if self._is_silent:  # what was merely held up came while the patient was told it was lost
            envelope = np.full(envelope.shape, np.nan)
        self._heard, self._is_silent = time.perf_counter(), False
        exercise.set_paused(self._acquisition.is_paused)
        stage, was_on_target = exercise.stage, exercise.is_on_target
        exercise.process(first, envelope, self._raw)
        if self.has_tone and exercise.stage != stage:
            self._tones.play(CHANGE_HZ)
        elif self.has_tone and exercise.is_on_target and not was_on_target:
            self._tones.play(ON_TARGET_HZ)
        if exercise.stage == "done" and stage != "done":
            self._summary.start()
        self._pass_on()

    def _mind_source(self) -> None:
        acquisition = self._acquisition
        if not acquisition.is_recording:
            self.stop()
            return
        # Samples that wait for a busy window are not lost.
        is_waiting = acquisition.position > self._feed.position
        self._is_silent |= not is_waiting and time.perf_counter() - self._heard > SILENT_S
        self.exercise.set_paused(acquisition.is_paused)
        self._pass_on()

    def _pass_on(self) -> None:
        if self._follower:
            lead(self._follower, self.exercise)
        for text, at_sample, duration_s in self.exercise.take_notes():
            self._acquisition.mark(text, max(at_sample, self._origin), duration_s)
        if self.exercise.position - self._saved_at >= OPEN_MARK_S * self._feed.rate_hz:
            self._saved_at = self.exercise.position
            for note in self.exercise.open_notes():
                self._acquisition.mark(*note, is_open=True)
        self.changed.emit()
