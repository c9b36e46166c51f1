"""A live source's samples, cleaned and with their onsets, on the window's thread."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QObject, Qt, QTimer, Signal

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.live.channels import LiveChannels, Processed
from emgstudio.core.muscles.montage import namings
from emgstudio.core.review.muscle_setups import Assignment
from emgstudio.core.review.tracks import Setup
from emgstudio.gui.kit.jobs import Jobs
from emgstudio.io.live.acquisition import Acquisition
from emgstudio.io.live.taps import Block
from emgstudio.io.recordings.journal.layout import Input

FRAME_MS = 20
"""Blocks are taken together this often, since a step costs about the same however short it is."""


def _setups(inputs: list[Input]) -> list[Setup]:
    """With the muscles that opening the recording will read from the names."""
    found = namings([(one.muscle, one.name) for one in inputs])
    return [
        Setup(i.name, "emg", i.unit, muscle=i.muscle or read.muscle, side=i.side or read.side)
        for i, read in zip(inputs, found, strict=True)
    ]


class Feed(QObject):
    """It starts the acquisition, which is to be made with `start=False`, and closes it.

    Samples are counted as the acquisition counts them, and an event's `time_s` is its sample over
    the rate. They go on through a pause. They wait in the tap while the window is busy.
    """

    ready = Signal()
    """`setups` and `rate_hz` are known. It comes once, before any samples."""
    processed = Signal(object, object)
    """The first sample's index, and a `Processed` with a column for each of `setups`."""
    received = Signal(object)
    """The same samples as a `Block`: as they came, and with every input. It comes just before."""
    status_changed = Signal(object)
    setups_changed = Signal()

    def __init__(self, acquisition: Acquisition, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.acquisition = acquisition
        self.setups: list[Setup] = []
        """The muscles. The user may hide some, which keep their columns."""
        self.columns: list[int] = []
        """Where each of them is among the source's inputs."""
        self.rate_hz = 0.0
        self.position = 0
        """The index after the last sample that was passed on."""
        self.channels: LiveChannels | None = None
        self.problem = ""
        """Why there are no `channels`. The samples then pass as they are, with no envelope."""
        self.status = acquisition.status
        self._skipped = 0
        self._is_preparing = False
        self._tap = acquisition.tap()
        self._jobs = Jobs(self, 1)
        self._timer = QTimer(self, interval=FRAME_MS, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self.take)
        self._timer.start()
        acquisition.start()

    @property
    def is_ready(self) -> bool:
        return self.rate_hz > 0

    def assign(self, given: Mapping[str, Assignment]) -> None:
        """By the inputs' names."""
        self.setups = [
            replace(s, **vars(given[s.name])) if s.name in given else s for s in self.setups
        ]
        self.setups_changed.emit()

    def take(self) -> None:
        """Pass on all that has arrived. A timer calls it."""
        if not self.is_ready:
            self._prepare()
        elif blocks := self._tap.take():
            self._skip_to(blocks[0].start)
            samples = np.concatenate([block.samples for block in blocks])
            marks = tuple(mark for block in blocks for mark in block.marks)
            self._pass_on(Block(blocks[0].start, samples, blocks[0].arrived, marks))
        if (status := self.acquisition.status) != self.status:
            self.status = status
            self.status_changed.emit(status)

    def detach(self) -> None:
        """Pass nothing more on, and leave the acquisition to whoever is to stop and close it."""
        self._timer.stop()
        self._jobs.close()

    def close(self) -> None:
        self.detach()
        self.acquisition.close()

    def _prepare(self) -> None:
        if self._is_preparing or not (layout := self.acquisition.layout):
            return
        self._is_preparing = True
        inputs = layout.inputs
        columns = [n for n, one in enumerate(inputs) if one.kind == "emg"] or [*range(len(inputs))]

        def begin(channels: LiveChannels | None, problem: str = "") -> None:
            self.channels, self.problem = channels, problem
            self.columns, self.rate_hz = columns, layout.rate_hz
            self.setups = _setups([inputs[n] for n in columns])
            if not (unused := self.acquisition.unused).issuperset(s.name for s in self.setups):
                self.setups = [replace(s, hidden=s.name in unused) for s in self.setups]
            self.ready.emit()

        def do_without(error: EmgStudioError) -> None:
            begin(None, str(error))

        # Compiled code takes a second or more to load.
        self._jobs.start(
            "prepare", lambda _: LiveChannels(layout.rate_hz, len(columns)), begin, "", do_without
        )

    def _skip_to(self, start: int) -> None:
        """Over what the tap has let go. A second of it passes as a gap, which ends any burst."""
        if start > self.position and (layout := self.acquisition.layout):
            count = min(start - self.position, round(self.rate_hz))
            self._pass_on(Block(self.position, np.full((count, len(layout.inputs)), np.nan), 0.0))
            self._skipped += start - self.position

    def _pass_on(self, block: Block) -> None:
        samples = block.samples[:, self.columns]
        if self.channels is None:
            result = Processed(samples, np.full(samples.shape, np.nan), [])
        else:
            result, late_s = self.channels.process(samples), self._skipped / self.rate_hz
            events = [(n, replace(e, time_s=e.time_s + late_s)) for n, e in result.events]
            result = replace(result, events=events)
        self.position = block.stop
        self.received.emit(block)
        self.processed.emit(block.start, result)
