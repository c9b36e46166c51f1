"""Each channel's drawn signals and its bursts, kept up to date in the background."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Any

import numpy as np
from PySide6.QtCore import QObject, Signal

from emgstudio.core.analysis.normalisation import reference_key, reference_value
from emgstudio.core.detection.auto.prepare import removed_waveform
from emgstudio.core.detection.base import Detection
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.pyramid import Pyramid
from emgstudio.core.signal.spans import Span
from emgstudio.core.study.pending_detection import analyse, thread_count
from emgstudio.core.study.study import Study
from emgstudio.gui.document.cleaned_traces import CleanedTrace, Fetcher, cleaned_trace
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.previews import Previews
from emgstudio.gui.document.view import View
from emgstudio.gui.kit.jobs import Jobs

LONGEST_REMOVED_TRACE = 1 << 24
SHORT = 100_000  # samples


@dataclass(frozen=True, eq=False)
class Found:
    detection: Detection
    envelope: Pyramid | None
    """Of the envelope's root where that is an energy, so that it looks like the signal."""

    def height_of(self, level: float) -> float:
        return float(np.sqrt(max(level, 0))) if self._is_energy else level

    def level_at(self, height: float) -> float:
        return max(height, 0) ** 2 if self._is_energy else max(height, 0)

    @property
    def _is_energy(self) -> bool:
        return bool(self.detection.envelope and self.detection.envelope.power == 2)


def _raw(study: Study, track: Track) -> Pyramid:
    read = study.channel(track).part

    def checked(start: int, stop: int) -> np.ndarray:
        study.check()
        return read(start, stop)

    return Pyramid(read, track.size, track.rate_hz, checked)


def _in_memory(values: np.ndarray, rate_hz: float) -> Pyramid:
    def read(start: int, stop: int) -> np.ndarray:
        return values[start:stop]

    return Pyramid(read, len(values), rate_hz, read)


def found_from(detection: Detection) -> Found:
    envelope = detection.envelope
    if envelope is None or not len(envelope.values):
        return Found(detection, None)
    values = np.sqrt(envelope.values) if envelope.power == 2 else envelope.values
    return Found(detection, _in_memory(values, envelope.rate_hz))


def _removed(study: Study, track: Track) -> Pyramid | None:
    raw = study.channel(track).part(0, LONGEST_REMOVED_TRACE)
    return _in_memory(*removed_waveform(raw, track.rate_hz)) if len(raw) > 16 else None


class Traces(QObject):
    """The last result for a channel stays in view until the next one is ready."""

    arrived = Signal(str)

    def __init__(self, document: Document, view: View) -> None:
        super().__init__(document)
        self._document = document
        # Short channels are mostly Python, for which threads would only take turns.
        is_short = all(track.size < SHORT for track in document.state.tracks)
        self.jobs = Jobs(self, 1 if is_short else thread_count(), heavy=True)
        self._asked: dict[tuple[str, str], Hashable] = {}
        self._ready: dict[tuple[str, str], tuple[Hashable, Any]] = {}
        self.view = view
        self.previews = Previews(document, view)
        self.previews.finished.connect(self.refresh)
        self._fetcher = Fetcher(document)
        self._fetcher.arrived.connect(self.arrived)
        view.changed.connect(self.refresh)
        view.moved.connect(self.jobs.spare_a_core)
        document.changed.connect(self.refresh)
        self.jobs.error.connect(document.said)

    def get(self, what: str, track: Track) -> Any:
        """A `Pyramid` for "raw", "cleaned" or "removed", or the `Found`; None until it is made."""
        return self._ready.get((what, track.key), (None, None))[1]

    def found(self, track: Track) -> Found | None:
        return self.get("found", track) if track.is_reviewed else None

    def draw(self, track: Track, trace: Pyramid, paint: Callable[[Pyramid], object]) -> str:
        """Have `paint` draw a lane's trace, and return what the lane must then say of it.

        That is nothing, unless it passes for the signal that is measured and is another.
        """
        if not track.is_analysed or self.view.mode in ("raw", "removed"):
            paint(trace)
            return ""
        key, cleaned = self._ready.get(("cleaned", track.key), (None, None))
        lacking: list[Span] = []
        paint(trace.with_stand_in(lacking.append) if isinstance(trace, CleanedTrace) else trace)
        if key != self._document.study.cleaned_key(track):
            return tr("Not cleaned yet")
        for span in lacking:
            self._fetcher.want(track.key, span)
        if cleaned is None:  # its settings do not suit it
            return tr("Raw signal")
        return tr("Not cleaned yet") if lacking else ""

    def resume(self) -> None:
        """Start again whatever was cancelled."""
        self._asked = {slot: key for slot, (key, _) in self._ready.items()}
        self.refresh()

    def refresh(self) -> None:
        study, current = self._document.study, self._document.selection.key
        shown = sorted(
            (t for t in study.state.tracks if not t.setup.hidden), key=lambda t: t.key != current
        )
        muscles = [track for track in shown if track.is_analysed]
        changed = [
            t
            for t in muscles
            if t.pending
            and self._ready.get(("found", t.key), (None,))[0] not in (None, study.detection_key(t))
        ]
        if self.previews.make(changed):  # it has the cores to itself, and calls back when done
            for slot in ((what, track.key) for track in changed for what in ("cleaned", "found")):
                if self.jobs.is_running(slot):
                    self.jobs.cancel(slot)
                    del self._asked[slot]
            return
        for track in shown:
            if not track.is_lane:
                self._need("raw", track, study.raw_key(track), _raw)
        for track in shown:
            if track.is_analysed:
                self._need("cleaned", track, study.cleaned_key(track), cleaned_trace)
            if track.is_analysed or (track.is_lane and track.pending):
                title = tr("Finding bursts")
                self._need(
                    "found",
                    track,
                    study.detection_key(track),
                    lambda s, t: found_from(analyse(s, t)),
                    title,
                )
        for track in muscles:
            self._need("faults", track, study.raw_key(track), Study.faults)
            if track.reference and not track.pending:
                self._need("reference", track, reference_key(study, track), reference_value)
            if self.view.mode == "removed":
                self._need("removed", track, study.raw_key(track), _removed)
        waiting = {}
        for track in study.state.reviewed():
            key, found = self._ready.get(("found", track.key), (None, None))
            if track.pending and key == study.detection_key(track):
                waiting[track.key] = found.detection
        self._document.take_detections(waiting, self.refresh)

    def _need(
        self,
        what: str,
        track: Track,
        key: Hashable,
        make: Callable[[Study, Track], Any],
        title: str = "",
    ) -> None:
        slot = what, track.key
        if self._asked.get(slot) == key:
            return
        self._asked[slot] = key
        if self._ready.get(slot, (None,))[0] == key:
            self.jobs.cancel(slot)
            return

        def done(result: Any) -> None:
            self._ready[slot] = key, result
            self.arrived.emit(track.key)
            if what == "found":
                self.refresh()

        self._document.run(slot, lambda study, _: make(study, track), done, title, jobs=self.jobs)
