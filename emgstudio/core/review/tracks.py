"""The review's content: immutable, so that undo is a list of earlier states."""

import bisect
import copy
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from operator import attrgetter, le, lt

from emgstudio.core.cleaning.filters import usable_corner
from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import EditError
from emgstudio.core.foundation.text import tr
from emgstudio.core.muscles.dictionary import meanings_of
from emgstudio.core.muscles.readings import readings_of
from emgstudio.core.muscles.sameness import could_be_one, muscle_key
from emgstudio.core.muscles.sides import side_in, without_side, words
from emgstudio.core.review.channel_titles import channel_title
from emgstudio.core.review.unused_inputs import unused_inputs
from emgstudio.core.signal.bursts import Burst, Finding
from emgstudio.core.signal.motion import Footfall
from emgstudio.core.signal.recording import (
    MICROVOLT,
    MICROVOLTS_IN,
    Channel,
    Event,
    Kind,
    Recording,
)
from emgstudio.core.signal.spans import Span

MOVEMENTS = "\tmovements"
"""The key of the lane whose segments span all muscles. No channel's name can hold a tab."""


MVC_KINDS = ("mvc", "mvc3")
EventNames = tuple[tuple[str, tuple[str, ...]], ...]
"""Each name, with the `Event.code`s that go by it; see `event_names`."""


@dataclass(frozen=True)
class Effort:
    """The signal that an MVC came from, small enough to keep in a review."""

    spans_s: tuple[tuple[float, float], ...]
    """What was measured: a half second, or three."""
    start_s: float
    stop_s: float
    trace: tuple[float | None, ...]
    """The lowest and then the highest sample of each of its equal parts; None in a gap."""


@dataclass(frozen=True)
class Reference:
    """What a muscle's amplitudes are given as a share of; see `analysis.normalisation`."""

    kind: str
    span: Span | None = None
    """Where in this recording it is measured, if not everywhere."""
    value: float | None = None
    """The amplitude itself, if it was typed or comes from another recording."""
    source: str = ""
    spans_task: bool = False
    """Whether `span` took in the whole task when it was set, and so marks no effort apart."""
    effort: Effort | None = None
    """For an MVC from another recording, which may not be at hand later."""
    faults: tuple[str, ...] = ()
    """For one from another recording: the names of the faults that spoilt it there."""

    @property
    def is_own_task(self) -> bool:
        """Whether it was asked for as an MVC, but is only the strongest part of the task."""
        unmarked = self.span is None or self.spans_task
        return self.kind in MVC_KINDS and self.value is None and unmarked

    @property
    def is_mvc(self) -> bool:
        return self.kind in MVC_KINDS and not self.is_own_task


@dataclass(frozen=True)
class Cycles:
    """What marks the starts of cycles, and the user's changes to them; see `analysis.cycles`."""

    kind: str
    name: str
    added_s: tuple[float, ...] = ()
    removed_s: tuple[float, ...] = ()


@dataclass(frozen=True)
class Setup:
    """What the user says a channel is."""

    name: str
    kind: Kind
    unit: str
    """The unit of the channel's samples, once they are divided by `gain`."""
    gain: float = 1.0
    muscle: str = ""
    side: str = ""
    hidden: bool = False

    @property
    def title(self) -> str:
        """For people to read, such as "R Biceps (CH2)". Programs go by `name`."""
        return channel_title(self.name, self.muscle, self.side)

    def contradicts(self, other: "Setup") -> bool:
        """Whether both name a side, or a muscle, and not the same in any spelling.

        Between channels of one name, what was only guessed from that name does not count.
        """
        is_namesake = self.name.casefold() == other.name.casefold()
        if self.side and other.side and self.side != other.side:
            if not (is_namesake and (self._has_guessed_side or other._has_guessed_side)):
                return True
        mine, theirs = self.muscle, other.muscle
        if not mine or not theirs or muscle_key(mine) == muscle_key(theirs):
            return False
        is_guessed = self._has_guessed_muscle or other._has_guessed_muscle
        if is_namesake:
            return not (is_guessed or could_be_one(mine, theirs))
        is_known = meanings_of(mine) and meanings_of(theirs)
        return not is_guessed or bool(is_known and not could_be_one(mine, theirs))

    @property
    def _has_guessed_side(self) -> bool:
        return not side_in(self.name) and any(r.side == self.side for r in readings_of(self.name))

    @property
    def _has_guessed_muscle(self) -> bool:
        """From a label such as "SOL" or "LSOL", which release 0.1 left without a muscle."""
        return not without_side(self.name) and self.muscle in meanings_of(self.name)

    @property
    def scale(self) -> float:
        return MICROVOLTS_IN.get(self.unit, 1.0) / self.gain

    @property
    def shown_unit(self) -> str:
        return MICROVOLT if self.unit in MICROVOLTS_IN else self.unit


@dataclass(frozen=True)
class Track:
    """One channel's part of a review. Its bursts are in order, apart and inside the recording."""

    key: str
    """The channel's name in the recording, which renaming does not change."""
    size: int
    rate_hz: float
    setup: Setup
    settings: Settings = field(default_factory=Settings)
    pending: bool = True
    """Whether the bursts have yet to be detected with the present settings."""
    bursts: tuple[Burst, ...] = ()
    dismissed: tuple[Span, ...] = ()
    """Where the user deleted a burst, so that detecting again does not bring it back."""
    excluded: tuple[Span, ...] = ()
    near_misses: tuple[Finding, ...] = ()
    reference: Reference | None = None
    pair: tuple[str, str] | None = None
    """For a bipolar channel, the keys of the electrodes whose difference it is."""
    from_earlier_auto: bool = False
    """Whether its bursts were found by release 0.1's `auto`, which would not be found again."""
    envelope: bool | None = None
    """Whether its signal was saved as an envelope, if reading the file has settled that."""

    def __post_init__(self) -> None:
        bursts = [b.start for b in self.bursts], [b.stop for b in self.bursts]
        excluded = [start for start, _ in self.excluded], [stop for _, stop in self.excluded]
        for starts, stops in (bursts, excluded):
            if not (
                all(map(lt, starts, stops)) and all(map(le, [0, *stops], [*starts, self.size]))
            ):
                raise EditError(tr("Bursts cannot overlap or leave the recording."))

    @classmethod
    def of(cls, channel: Channel) -> "Track":
        setup = Setup(
            channel.name,
            channel.kind,
            channel.unit,
            muscle=channel.muscle,
            side=channel.side,
            hidden=channel.is_blank,
        )
        return cls(channel.name, channel.size, channel.rate_hz, setup)

    def awaiting(self, settings: Settings, pending: bool) -> "Track":
        """As `replace` would make it, without checking thousands of unchanged bursts again."""
        made = copy.copy(self)
        vars(made).update(settings=settings, pending=pending)
        return made

    def stale(self) -> "Track":
        """After a change to its signal, which calls for detecting again.

        That would replace the bursts of an earlier `auto`, so then it waits to be asked for.
        """
        return self if self.from_earlier_auto else self.awaiting(self.settings, True)

    @property
    def band_hz(self) -> tuple[float, float]:
        """The pass band of its cleaning."""
        if self.envelope:
            return 1.0, self.rate_hz / 2
        cleaning = self.settings.cleaning
        return cleaning.low_hz, usable_corner(cleaning.high_hz, self.rate_hz)

    @property
    def is_lane(self) -> bool:
        return self.key == MOVEMENTS

    @property
    def is_analysed(self) -> bool:
        """Whether it is a muscle in view, whose bursts are detected and measured."""
        return self.setup.kind == "emg" and not self.setup.hidden

    @property
    def is_reviewed(self) -> bool:
        """Whether its bursts are listed, corrected and exported."""
        return self.is_analysed or (self.is_lane and not self.setup.hidden)

    def index(self, burst_id: int) -> int:
        for index, burst in enumerate(self.bursts):
            if burst.id == burst_id:
                return index
        raise EditError(tr("That burst no longer exists."))

    def burst(self, burst_id: int) -> Burst:
        return self.bursts[self.index(burst_id)]

    def between(self, start: float, stop: float) -> range:
        """The indices of the bursts that share a sample with [start, stop)."""
        first = bisect.bisect_right(self.bursts, start, key=attrgetter("stop"))
        return range(first, bisect.bisect_left(self.bursts, stop, key=attrgetter("start")))

    def is_excluded(self, burst: Burst) -> bool:
        index = bisect.bisect_right(self.excluded, burst.start, key=lambda span: span[1])
        return index < len(self.excluded) and self.excluded[index][0] < burst.stop

    def counts(self, burst: Burst) -> bool:
        """Whether a burst is measured and exported: not rejected, and clear of excluded spans."""
        return burst.status != "rejected" and not self.is_excluded(burst)

    def counted(self, part: slice = slice(None)) -> list[Burst]:
        kept = [burst for burst in self.bursts[part] if burst.status != "rejected"]
        return [burst for burst in kept if not self.is_excluded(burst)] if self.excluded else kept

    def reference_in(self, kind: str, span: Span | None) -> Reference:
        """One that is measured on this track."""
        if span is None or kind not in MVC_KINDS:
            return Reference(kind, span)
        start, stop = span
        holds_all = all(start <= (b.start + b.stop) / 2 < stop for b in self.counted())
        return Reference(kind, span, spans_task=holds_all and stop - start > self.size / 2)

    def twin_among(self, others: "list[Track]", alone: bool) -> "Track | None":
        """The same muscle in another recording. If this one is `alone`, a lone other will do.

        It is never one that is known to be another muscle, or on the other side.
        """
        name = self.setup.name.casefold()
        alone = alone and len(others) == 1
        others = [other for other in others if not self.setup.contradicts(other.setup)]
        same_name = (o for o in others if o.setup.name.casefold() == name)
        own = self.setup
        alike = [o for o in others if own.muscle and o.setup.side == own.side]
        alike = [o for o in alike if muscle_key(o.setup.muscle) == muscle_key(own.muscle)]
        same_muscle = iter(sorted(alike, key=lambda o: words(o.setup.muscle) != words(own.muscle)))
        same_input = (o for o in others if (o.key == self.key and o.setup.name == o.key) or alone)
        return next(same_name, None) or next(same_muscle, None) or next(same_input, None)

    def sample_at(self, time_s: float) -> int:
        return min(max(round(time_s * self.rate_hz), 0), self.size)

    def span_at(self, span_s: Sequence[float]) -> Span:
        return self.sample_at(span_s[0]), self.sample_at(span_s[1])

    def seconds(self, span: Span) -> tuple[float, float]:
        return span[0] / self.rate_hz, span[1] / self.rate_hz


@dataclass(frozen=True)
class Gait:
    """What the user has decided about a walk's strides; see `gait.steps`."""

    source: str = ""
    """The one source to take footfalls from, if not all in order of trust."""
    footfalls: tuple[Footfall, ...] | None = None
    """All of them, once any has been corrected."""
    onsets_of: str = ""
    """The key of the muscle whose onsets stand in for contacts, if any."""
    walks: tuple[tuple[str, str], ...] = ()
    """Those pooled with it: each one's path from the recording's folder, and its SHA-256."""


@dataclass(frozen=True)
class Assessment:
    """What the user has decided about the recording's task; see `tasks`."""

    task: str = ""
    phases: tuple[Event, ...] | None = None
    """All of them, once any has been corrected or they have been accepted."""
    affected: str = ""
    """The affected side, if there is one."""
    timed_from: str = ""
    """The key of the muscle that delays count from, if not from the cue."""
    device_delay_ms: float = 0.0
    """How late the muscles' signals are against the cues, as a wireless sensor's are."""


@dataclass(frozen=True)
class State:
    """The whole content of a review at one moment. Tracks are in the order they are shown."""

    tracks: tuple[Track, ...]
    events: tuple[Event, ...] = ()
    """Those that the user has added to the file's own."""
    cycles: Cycles | None = None
    heading: tuple[tuple[str, str], ...] = ()
    """The fields at the top of the report."""
    event_names: EventNames = ()
    gait: Gait = Gait()
    assessment: Assessment = Assessment()

    @classmethod
    def of(cls, recording: Recording, settings: Settings | None = None) -> "State":
        settings, envelopes = settings or Settings(), recording.envelopes
        tracks = [
            replace(Track.of(c), settings=settings, envelope=envelopes.get(c.name))
            for c in recording.channels
        ]
        unused = unused_inputs(recording.channels, envelopes)
        tracks = [
            replace(t, setup=replace(t.setup, hidden=True)) if t.key in unused else t
            for t in tracks
        ]
        # Force plates and the like would crowd out the muscles; they are one click away.
        if any(track.is_analysed for track in tracks):
            tracks.sort(key=lambda track: track.setup.kind != "emg")
            tracks = [
                t if t.setup.kind == "emg" else replace(t, setup=replace(t.setup, hidden=True))
                for t in sorted(tracks, key=lambda track: not track.is_analysed)
            ]
        return cls(tuple(tracks)).with_sides_together()

    def with_sides_together(self) -> "State":
        """Each muscle's other side moves up to follow it."""
        tracks: list[Track] = []
        waiting: dict[tuple[str, str], list[Track]] = {}
        for track in self.tracks:
            side, muscle = track.setup.side, muscle_key(track.setup.muscle)
            if not (track.is_analysed and side and muscle):
                tracks.append(track)
            elif firsts := waiting.get((muscle, "left" if side == "right" else "right")):
                first = min(firsts, key=lambda one: one.setup.muscle != track.setup.muscle)
                firsts.remove(first)
                tracks.insert([t.key for t in tracks].index(first.key) + 1, track)
            else:
                waiting.setdefault((muscle, side), []).append(track)
                tracks.append(track)
        return replace(self, tracks=tuple(tracks))

    def track(self, key: str) -> Track:
        if track := self.find(key):
            return track
        raise EditError(tr("That channel no longer exists."))

    def analysed(self) -> list[Track]:
        return [track for track in self.tracks if track.is_analysed]

    def reviewed(self) -> list[Track]:
        return [track for track in self.tracks if track.is_reviewed]

    def find(self, key: str) -> Track | None:
        return next((track for track in self.tracks if track.key == key), None)

    def with_tracks(self, *changed: Track) -> "State":
        by_key = {track.key: track for track in changed}
        return replace(self, tracks=tuple(by_key.get(track.key, track) for track in self.tracks))
