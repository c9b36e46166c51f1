"""A recording seen through one state of its review: what the window, commands and exports read."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field, replace

import numpy as np

from emgstudio.core.cleaning.steps import Cleaned, clean
from emgstudio.core.detection import pieces, pipeline
from emgstudio.core.detection.base import Detection
from emgstudio.core.detection.pieces import Piece
from emgstudio.core.detection.threshold import as_findings
from emgstudio.core.foundation.bounded_cache import Memory
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.foundation.progress import Progress
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.event_names import named_events
from emgstudio.core.review.tracks import State, Track
from emgstudio.core.signal.recording import Channel, Event, Recording, Stored
from emgstudio.core.signal.spans import Span, as_spans, at_least, in_samples, to_mask
from emgstudio.core.study import quality
from emgstudio.core.study.measures import CUT_OFF_MS, Measures, measure_burst

SIGNAL_BYTES = 600_000_000  # room for the longest piece on each of four threads
RESULT_BYTES = 100_000_000


@dataclass(frozen=True, eq=False)
class Study:
    """Immutable, so a background job can use one while the user edits on.

    Studies made by `at` share what has been computed.
    """

    recording: Recording
    state: State
    signals: Memory = field(default_factory=lambda: Memory(SIGNAL_BYTES))
    results: Memory = field(default_factory=lambda: Memory(RESULT_BYTES))
    figures: Memory = field(default_factory=lambda: Memory(4096))
    """Small results, each counted as one."""
    check: Callable[[], None] = lambda: None
    """Called between the steps of long work; it may raise `Cancelled`."""

    def at(self, state: State) -> "Study":
        return replace(self, state=state)

    def reporting_to(self, progress: Progress) -> "Study":
        """One whose long work stops when `progress` raises."""
        return replace(self, check=lambda: progress(0))

    @property
    def events(self) -> tuple[Event, ...]:
        """The file's and the user's, in order, under the names that the user gave them."""
        own, added, names = self.recording.events, self.state.events, self.state.event_names

        def listed() -> tuple[Event, ...]:
            return named_events(sorted({*own, *added}) if added else own, names)

        if not (added or names):
            return own
        return self.results.get(("events", added, names), listed, lambda made: 200 * len(made))

    def find(self, name: str) -> Track:
        """The track that the user or the file calls `name`."""
        for fold in (str, str.casefold):
            for track in self.state.tracks:
                if fold(name.strip()) in (fold(track.setup.name), fold(track.key)):
                    return track
        for track in self.state.tracks:
            if name.strip().casefold() == track.setup.title.casefold():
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
            setup.name,
            setup.kind,
            track.rate_hz,
            setup.shown_unit,
            Stored(track.size, read),
            setup.muscle,
            setup.side,
        )

    def raw_key(self, track: Track) -> Hashable:
        return track.key, track.pair, track.setup.scale

    def cleaned_key(self, track: Track) -> Hashable:
        reference = self.state.find(track.settings.cleaning.reference_channel)
        return self.raw_key(track), track.settings.cleaning, reference and self.raw_key(reference)

    def cleaned_piece(self, track: Track, piece: Piece) -> Cleaned:
        def make() -> Cleaned:
            self.check()
            channel = self.channel(track)
            cleaning = track.settings.cleaning
            raw = Stored(
                piece.stop - piece.start,
                lambda a, b: channel.part(piece.start + a, piece.start + b),
            )
            return clean(
                raw, track.rate_hz, cleaning, self._noise(track, piece), True, track.envelope
            )

        return self.signals.get(
            (self.cleaned_key(track), piece), make, lambda made: made.bytes_held
        )

    def _noise(self, track: Track, piece: Piece) -> np.ndarray | None:
        """What the track's noise cancelling learns from: a stretch of rest, or another channel."""
        cleaning = track.settings.cleaning
        if cleaning.cancel == "spectral":
            start_s = cleaning.noise_start_s
            return self.channel(track).part(
                track.sample_at(start_s), track.sample_at(start_s + cleaning.noise_length_s)
            )
        if not cleaning.reference_channel:
            return None
        other = self.find(cleaning.reference_channel)
        if other.key == track.key or other.is_lane:
            raise SettingsError(tr("The noise reference must be another channel."))
        places = np.arange(piece.start, piece.stop) * (other.rate_hz / track.rate_hz)
        first = int(places[0])
        part = self.channel(other).part(first, int(places[-1]) + 2)
        if not len(part):
            return np.full(len(places), np.nan)
        return np.interp(places - first, np.arange(len(part)), part, right=np.nan)

    def cleaned(self, track: Track, start: int = 0, stop: int | None = None) -> np.ndarray:
        """The cleaned samples from `start` up to `stop`, as far as they exist."""
        stop = track.size if stop is None else stop
        over = _pieces_over(track, start, stop)
        return _stretch([(p, self.cleaned_piece(track, p)) for p in over], start, stop)

    def cleaned_at_hand(self, track: Track, start: int, stop: int) -> np.ndarray | None:
        """The cleaned samples, unless getting them means cleaning the channel first."""
        key = self.cleaned_key(track)
        held = [(p, self.signals.peek((key, p))) for p in _pieces_over(track, start, stop)]
        return None if any(made is None for _, made in held) else _stretch(held, start, stop)

    def usable(self, track: Track, start: int = 0, stop: int | None = None) -> np.ndarray:
        """The cleaned samples, with those in excluded spans missing."""
        return _without(self.cleaned(track, start, stop), start, track.excluded)

    def counted_signal(self, track: Track, start: int = 0, stop: int | None = None) -> np.ndarray:
        """The cleaned samples, with those in excluded spans and in rejected bursts missing."""
        stop = track.size if stop is None else stop
        bursts = (track.bursts[index] for index in track.between(start, stop))
        rejected = tuple(burst.span for burst in bursts if burst.status == "rejected")
        return _without(self.cleaned(track, start, stop), start, track.excluded + rejected)

    def has_cleaned(self, track: Track, start: int, stop: int) -> bool:
        key = self.cleaned_key(track)
        return all(
            self.signals.peek((key, p)) is not None for p in _pieces_over(track, start, stop)
        )

    def detected_with(self, track: Track) -> list[Track]:
        """The tracks that the method of `track` looks at together."""
        method = track.settings.method
        if track.is_lane:
            return self.state.analysed()
        if not method.joint:
            return [track]
        return [
            t
            for t in self.state.tracks
            if t.key == track.key or (t.is_analysed and t.settings.method == method)
        ]

    def detection_key(self, track: Track) -> Hashable:
        inputs = frozenset((self.cleaned_key(t), t.excluded) for t in self.detected_with(track))
        return inputs, track.settings.conditioner, track.settings.method

    def detection(self, track: Track) -> Detection:
        """What the track's settings find, whatever the user has made of it since."""

        def size(found: dict[str, Detection]) -> int:
            return sum(d.envelope.values.nbytes if d.envelope else 1000 for d in found.values())

        found = self.results.get(self.detection_key(track), lambda: self._detect(track), size)
        if not track.is_lane:
            return found[track.key]
        fastest = max(self.detected_with(track), key=lambda t: t.rate_hz)
        spans = found[fastest.key].spans
        spans = np.round(spans * track.rate_hz / fastest.rate_hz).astype(int).clip(0, track.size)
        return replace(found[fastest.key], findings=as_findings(at_least(spans, 1)))

    def _detect(self, track: Track) -> dict[str, Detection]:
        together = sorted(self.detected_with(track), key=lambda t: t.key)
        if not together:
            raise SettingsError(tr("No muscle is in view to find movements on."))
        count = max(pieces.piece_count(t.size, t.rate_hz) for t in together)
        parts: list[list[tuple[Piece, Detection]]] = [[] for _ in together]
        for same_time in zip(
            *(pieces.pieces(t.size, t.rate_hz, count) for t in together), strict=True
        ):
            whole = [self.cleaned_piece(t, p) for t, p in zip(together, same_time, strict=True)]
            signals = [
                s.without(p.local(t.excluded))
                for s, p, t in zip(whole, same_time, together, strict=True)
            ]
            self.check()
            for n, detection in enumerate(pipeline.run(signals, track.settings)):
                detection = detection.with_notices(() if track.is_lane else signals[n].notices)
                parts[n].append(
                    (same_time[n], pieces.thinned(detection) if count > 1 else detection)
                )
                # Measured now, since a long channel's cleaned pieces are not all kept.
                for finding in detection.findings if count > 1 else ():
                    span = finding.start + same_time[n].start, finding.stop + same_time[n].start
                    self.measures_at_hand(together[n], span)
        return {
            t.key: pieces.joined(part, t.rate_hz) for t, part in zip(together, parts, strict=True)
        }

    def faults(self, track: Track) -> list[quality.Fault]:
        def assess() -> list[quality.Fault]:
            channel, parts = self.channel(track), []
            for piece in pieces.pieces(track.size, track.rate_hz):
                self.check()
                raw = channel.part(piece.start, piece.stop)
                parts.append((piece, quality.assess(raw, track.rate_hz, track.envelope)))
            return quality.without_pauses(quality.merged(parts), self.recording, track)

        if track.is_lane:
            return []
        return quality.standing(self.figures.get(("faults", self.raw_key(track)), assess), track)

    def faults_at_hand(self, track: Track) -> list[quality.Fault] | None:
        faults = [] if track.is_lane else self.figures.peek(("faults", self.raw_key(track)))
        return faults and quality.standing(faults, track)

    def ruin(self, track: Track, at_hand: bool = False) -> str:
        """What has ruined a muscle's channel, as a key of `quality.CAUSES`, or else nothing."""
        faults = self.faults_at_hand(track) if at_hand else self.faults(track)
        return next((fault.ruin.cause for fault in faults or () if fault.ruin), "")

    def measures(self, track: Track, span: Span) -> Measures:
        if track.is_lane:
            return Measures()
        known = self._measured(track)
        if span not in known:
            self.check()
            first, last = _with_margin(track, span)
            around = self.cleaned(track, first, last)
            measures = measure_burst(
                around, (span[0] - first, span[1] - first), track.rate_hz, track.band_hz
            )
            known[span] = measures.without_frequencies() if track.envelope else measures
        return known[span]

    def measures_known(self, track: Track, span: Span) -> Measures | None:
        return Measures() if track.is_lane else self._measured(track).get(span)

    def measures_at_hand(self, track: Track, span: Span) -> Measures | None:
        """The measures, unless getting them means cleaning the channel first."""
        if (
            track.is_lane
            or span in self._measured(track)
            or self.has_cleaned(track, *_with_margin(track, span))
        ):
            return self.measures(track, span)
        return None

    def _measured(self, track: Track) -> dict[Span, Measures]:
        key = "measures", self.raw_key(track)
        # Only the latest cleaning's are kept, so that trying settings does not pile them up.
        held: list[tuple[Hashable, dict[Span, Measures]] | None] = self.figures.get(
            key, lambda: [None]
        )
        if (latest := held[0]) is None or latest[0] != self.cleaned_key(track):
            latest = held[0] = self.cleaned_key(track), {}
        return latest[1]


def _stretch(cleaned: list[tuple[Piece, Cleaned]], start: int, stop: int) -> np.ndarray:
    parts = [
        made.samples[max(start, p.own[0]) - p.start : min(stop, p.own[1]) - p.start]
        for p, made in cleaned
    ]
    return parts[0] if len(parts) == 1 else np.concatenate([np.empty(0), *parts])


def _without(samples: np.ndarray, start: int, spans: tuple[Span, ...]) -> np.ndarray:
    if hidden := Piece(start, start + len(samples), (0, 0)).local(spans):
        return np.where(to_mask(as_spans(hidden), len(samples)), np.nan, samples)
    return samples


def _with_margin(track: Track, span: Span) -> Span:
    margin = in_samples(CUT_OFF_MS, track.rate_hz)
    return max(0, span[0] - margin), min(track.size, span[1] + margin)


def _pieces_over(track: Track, start: int, stop: int) -> list[Piece]:
    return [
        p for p in pieces.pieces(track.size, track.rate_hz) if p.own[0] < stop and p.own[1] > start
    ]
