"""A recording seen through one state of its review: what the window, commands and exports read."""

from collections.abc import Hashable
from dataclasses import dataclass, field, replace

import numpy as np

from emgstudio.core.analysis.measures import Measures, measure_burst
from emgstudio.core.cleaning.steps import Cleaned, clean
from emgstudio.core.detection import pipeline
from emgstudio.core.detection.base import Detection
from emgstudio.core.detection.threshold import as_findings
from emgstudio.core.errors import SettingsError
from emgstudio.core.memory import Memory
from emgstudio.core.recording import Channel, Event, Recording, Stored
from emgstudio.core.spans import Span, as_spans, at_least
from emgstudio.core.text import tr
from emgstudio.core.tracks import State, Track

MEMORY_BYTES = 900_000_000


@dataclass(frozen=True, eq=False)
class Study:
    """Immutable, so a background job can use one while the user edits on.

    Studies made by `at` share what has been computed.
    """

    recording: Recording
    state: State
    signals: Memory = field(default_factory=lambda: Memory(MEMORY_BYTES))
    results: Memory = field(default_factory=lambda: Memory(MEMORY_BYTES // 4))

    def at(self, state: State) -> "Study":
        return replace(self, state=state)

    @property
    def events(self) -> tuple[Event, ...]:
        return (
            tuple(sorted({*self.recording.events, *self.state.events}))
            if self.state.events
            else self.recording.events
        )

    def find(self, name: str) -> Track:
        """The track that the user or the file calls `name`."""
        for fold in (str, str.casefold):
            for track in self.state.tracks:
                if fold(name.strip()) in (fold(track.setup.name), fold(track.key)):
                    return track
        names = ", ".join(track.setup.name for track in self.state.tracks[:24])
        raise SettingsError(
            tr('There is no channel "{name}". The channels are: {names}', name=name, names=names)
        )

    def channel(self, track: Track) -> Channel:
        """The track's raw signal, named and scaled as the user has set it up."""
        first, *second = (self.recording.channel(key) for key in track.pair or (track.key,))
        setup = track.setup

        def read(start: int, stop: int) -> np.ndarray:
            part = first.part(start, stop)
            if second:
                part = part - second[0].part(start, stop)
            return part if setup.scale == 1 else part * setup.scale

        return Channel(
            setup.name, setup.kind, track.rate_hz, setup.shown_unit,
            Stored(track.size, read), setup.muscle, setup.side,
        )  # fmt: skip

    def raw_key(self, track: Track) -> Hashable:
        return track.key, track.pair, track.setup.scale

    def cleaned_key(self, track: Track) -> Hashable:
        return self.raw_key(track), track.settings.cleaning

    def cleaned(self, track: Track) -> Cleaned:
        return self.signals.get(
            ("cleaned", self.cleaned_key(track)),
            lambda: clean(self.channel(track).samples, track.rate_hz, track.settings.cleaning),
            lambda cleaned: cleaned.samples.nbytes + cleaned.unfiltered.nbytes,
        )

    def has_cleaned(self, track: Track) -> bool:
        return self.signals.peek(("cleaned", self.cleaned_key(track))) is not None

    def detected_with(self, track: Track) -> list[Track]:
        """The tracks that the method of `track` looks at together."""
        method = track.settings.method
        if track.is_lane:
            return self.state.analysed()
        if not method.joint:
            return [track]
        return [t for t in self.state.tracks if t.key == track.key or (
            t.is_analysed and t.settings.method == method
        )]  # fmt: skip

    def detection_key(self, track: Track) -> Hashable:
        inputs = frozenset((self.cleaned_key(t), t.excluded) for t in self.detected_with(track))
        return "detection", inputs, track.settings.conditioner, track.settings.method

    def detection(self, track: Track) -> Detection:
        """What the track's settings find, whatever the user has made of it since."""

        def detect() -> dict[str, Detection]:
            together = sorted(self.detected_with(track), key=lambda t: t.key)
            if not together:
                raise SettingsError(tr("No muscle is in view to find movements on."))
            signals = [self.cleaned(t).without(t.excluded) for t in together]
            detections = pipeline.run(signals, track.settings)
            return {t.key: detection for t, detection in zip(together, detections, strict=True)}

        def size(found: dict[str, Detection]) -> int:
            return sum(d.envelope.values.nbytes if d.envelope else 1000 for d in found.values())

        found = self.results.get(self.detection_key(track), detect, size)
        if not track.is_lane:
            return found[track.key]
        fastest = max(self.detected_with(track), key=lambda t: t.rate_hz)
        spans = as_spans((f.start, f.stop) for f in found[fastest.key].findings)
        spans = np.round(spans * track.rate_hz / fastest.rate_hz).astype(int).clip(0, track.size)
        return replace(found[fastest.key], findings=as_findings(at_least(spans, 1)))

    def measures(self, track: Track, span: Span) -> Measures:
        if track.is_lane:
            return Measures()
        known = self._measured(track)
        if span not in known:
            known[span] = measure_burst(self.cleaned(track).samples, span, track.rate_hz)
        return known[span]

    def measures_at_hand(self, track: Track, span: Span) -> Measures | None:
        """The measures, unless getting them means cleaning the whole channel first."""
        if track.is_lane or span in self._measured(track) or self.has_cleaned(track):
            return self.measures(track, span)
        return None

    def _measured(self, track: Track) -> dict[Span, Measures]:
        return self.results.get(("measures", self.cleaned_key(track)), dict, lambda _: 1_000_000)
