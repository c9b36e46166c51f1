"""The cleaned signal for drawing, where it may have left the memory since it was made."""

import copy
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np
from PySide6.QtCore import QObject, QTimer, Signal

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.pyramid import Pyramid
from emgstudio.core.signal.spans import Span
from emgstudio.core.study import stretches
from emgstudio.core.study.study import Study
from emgstudio.gui.document.document import Document

LONGEST_HELD = 1 << 19  # samples; the overview of a longer channel reads none of them


class CleanedTrace(Pyramid):
    """Cleaning again would stall the window, so what is not in memory reads as missing."""

    def __init__(self, study: Study, track: Track) -> None:
        lasting = replace(study, check=lambda: None)
        whole = study.cleaned(track) if track.size <= LONGEST_HELD else None

        def at_hand(start: int, stop: int) -> np.ndarray | None:
            if whole is not None:
                return whole[start:stop]
            return stretches.at_hand(lasting, track, start, stop)

        def read(start: int, stop: int) -> np.ndarray:
            samples = at_hand(start, stop)
            return np.full(stop - start, np.nan) if samples is None else samples

        super().__init__(read, track.size, track.rate_hz, partial(study.cleaned, track))
        self._at_hand, self._roughly = at_hand, partial(stretches.roughly_cleaned, lasting, track)

    def with_stand_in(self, lacking: Callable[[Span], object]) -> Pyramid:
        """One that reads the band-pass alone instead, and tells `lacking` where it has."""

        def read(start: int, stop: int) -> np.ndarray:
            if (samples := self._at_hand(start, stop)) is not None:
                return samples
            lacking((start, stop))
            return self._roughly(start, stop)

        drawn = copy.copy(self)
        drawn.read = read
        return drawn


def cleaned_trace(study: Study, track: Track) -> CleanedTrace | None:
    try:
        return CleanedTrace(study, track)
    except EmgStudioError:  # the detection says why
        return None


class Fetcher(QObject):
    """Cleans again what was drawn without, one channel at a time and the current one first."""

    arrived = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._wanted: dict[str, list[Span]] = {}
        self._is_painting = False

    def want(self, key: str, span: Span) -> None:
        if not self._is_painting:  # a new picture, so the last one's are no longer needed
            self._is_painting, self._wanted = True, {}
            QTimer.singleShot(0, self, self._painted)
        self._wanted.setdefault(key, []).append(span)

    def _painted(self) -> None:
        self._is_painting = False
        self._fetch()

    def _fetch(self) -> None:
        document = self._document
        tracks = [track for track in document.state.analysed() if track.key in self._wanted]
        if not tracks or document.jobs.is_running("stretch"):
            return
        track = min(tracks, key=lambda track: track.key != document.selection.key)
        spans = self._wanted.pop(track.key)

        def done(_: object) -> None:
            self.arrived.emit(track.key)
            self._fetch()

        document.run("stretch", lambda study, _: stretches.keep(study, track, spans), done)
