"""A quick look at new settings on the span in view, while a long recording is detected again."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QObject, QTimer, Signal

from emgstudio.core.cleaning.steps import Cleaned, clean
from emgstudio.core.detection import pipeline
from emgstudio.core.detection.pieces import Piece, shifted
from emgstudio.core.foundation.bounded_cache import Memory
from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.progress import Progress
from emgstudio.core.review.redetection import with_detection
from emgstudio.core.review.tracks import Track
from emgstudio.core.study.study import Study
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.view import View
from emgstudio.gui.kit.jobs import Jobs

WORTH_IT_FROM = 1_000_000  # samples to detect on; fewer take no longer than a preview would
MOST_PREVIEWED = 1_000_000
SHORTEST_CONTEXT_S = 12.0
Made = dict[str, tuple[Track, Piece, Track]]
"""By key: a track, the piece of it in view, and its preview there."""


def _previewed(study: Study, track: Track, piece: Piece, signals: Memory) -> Track:
    """Levels come from this span alone, so the whole recording's result may differ a little."""

    def cleaned() -> Cleaned:
        raw = study.channel(track).part(piece.start, piece.stop)
        cleaning = track.settings.portable().cleaning
        whole = clean(raw, track.rate_hz, cleaning, envelope=track.envelope)
        return replace(whole.without(piece.local(track.excluded)), memo={})

    try:
        key = study.cleaned_key(track), track.excluded, piece
        signal = signals.get(key, cleaned, lambda made: len(made.samples))
        (found,) = pipeline.run([signal], track.settings)
    except EmgStudioError:  # the whole recording's detection will say why
        return track
    inside = track.between(piece.start, piece.stop)
    near = replace(track, bursts=track.bursts[inside.start : inside.stop], near_misses=())
    return with_detection(
        near, [shifted(finding, piece.start) for finding in found.findings], (), lambda: -1
    )


class Previews(QObject):
    arrived = Signal()
    finished = Signal()

    def __init__(self, document: Document, view: View) -> None:
        super().__init__(document)
        self._document, self._view = document, view
        self.jobs = Jobs(self, 1)
        self._asked: list[Track] = []
        self._signals = Memory(MOST_PREVIEWED)  # counted in samples
        self._made: Made = {}
        self._painting = QTimer(self, singleShot=True, interval=30)
        self._painting.timeout.connect(self.finished)

    @property
    def is_under_way(self) -> bool:
        return self.jobs.is_running("preview")

    def of(self, track: Track) -> Track:
        """What to draw for a track: its preview, if there is one for this view."""
        source, piece, preview = self._made.get(track.key, (None, None, track))
        if source is track and piece and piece.start <= track.sample_at(self._view.start_s):
            return preview if track.sample_at(self._view.stop_s) <= piece.stop else track
        return track

    def make(self, tracks: list[Track]) -> bool:
        """Start on the tracks whose settings have changed. Returns whether that is under way."""
        if not (tracks or self.is_under_way):
            self._let_go()
        if [t.settings for t in tracks] == [t.settings for t in self._asked] or (
            not self.is_under_way
            and all(any(track is asked for asked in self._asked) for track in tracks)
        ):
            return self.is_under_way
        self._asked = tracks
        self.jobs.cancel("preview")
        return self._start("preview", tracks, self._take)

    def get_ready(self, tracks: list[Track]) -> None:
        """A change of settings looks likely: do beforehand the work that does not depend on it."""
        if self.jobs.is_idle:
            self._start("ready", tracks, lambda _: None)

    def _let_go(self) -> None:
        """Of replaced tracks: freeing their thousands of bursts would delay the next preview."""
        find = self._document.state.find
        self._asked = [track for track in self._asked if find(track.key) is track]
        self._made = {key: made for key, made in self._made.items() if find(key) is made[0]}

    def _start(self, slot: str, tracks: list[Track], done: Callable[[Made], object]) -> bool:
        view, study, signals = self._view, self._document.study, self._signals
        margin_s = max(1.0, (SHORTEST_CONTEXT_S - view.length_s) / 2)
        spans = [
            (t.sample_at(view.start_s - margin_s), t.sample_at(view.stop_s + margin_s))
            for t in tracks
        ]
        size = sum(stop - start for start, stop in spans)
        if (
            sum(track.size for track in tracks) < max(WORTH_IT_FROM, 4 * size)
            or size > MOST_PREVIEWED
            or any(t.settings.method.joint for t in tracks)
        ):
            return False
        wanted = [(track, Piece(*span, span)) for track, span in zip(tracks, spans, strict=True)]

        def work(progress: Progress) -> Made:
            made = {}
            for track, piece in wanted:
                progress(0)
                made[track.key] = track, piece, _previewed(study, track, piece, signals)
            return made

        self.jobs.start(slot, work, done)
        return True

    def _take(self, made: Made) -> None:
        self._made = made
        self.arrived.emit()
        self._painting.start()
