"""Each muscle over its own leg's strides, in one walk or in several together."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from emgstudio.core.analysis.cycles import MOSTLY, PERCENT, CycleSet, activity, cycle_set, envelopes
from emgstudio.core.analysis.normalisation import scale_of
from emgstudio.core.analysis.statistics import mean_and_sd
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import tr
from emgstudio.core.gait.steps import leg_of, whole_strides
from emgstudio.core.gait.usual_timing import ADULT, LEAST_WALKING_STANCE, Band, UsualTiming, within
from emgstudio.core.muscles.montage import muscles_named
from emgstudio.core.review.tracks import Cycles, Track
from emgstudio.core.signal.bursts import Burst
from emgstudio.core.signal.spans import runs
from emgstudio.core.study.reading_notes import gain_in_force
from emgstudio.core.study.study import Study

SHORTEST_PHASE = 3  # per cent of the cycle
SHORTEST_WALKING_STRIDE_S = 0.8


@dataclass(frozen=True)
class Visit:
    """What gait is analysed with, besides the recording itself."""

    usual: UsualTiming = ADULT
    walks: Sequence[Study] = ()
    """The other walks, whose strides are pooled with its own."""


@dataclass(frozen=True, eq=False)
class Walked:
    """One muscle in one walk."""

    study: Study
    track: Track
    times_s: np.ndarray
    """A row for each stride: its contact, its toe-off or NaN, and the next contact."""

    @property
    def cycles(self) -> CycleSet:
        return CycleSet(self.times_s[:, ::2], 0, "")


@dataclass(frozen=True)
class Edge:
    """An onset or an offset in one stride."""

    percent: float
    burst: Burst | None
    """None if it is in another walk."""


@dataclass(frozen=True, eq=False)
class Phase:
    """A part of the cycle in which the muscle is on in most strides."""

    on: float
    off: float
    onsets: list[Edge]
    offsets: list[Edge]

    @property
    def length(self) -> float:
        return (self.off - self.on) % 100


@dataclass(frozen=True, eq=False)
class Timing:
    track: Track
    muscle: str
    """The dictionary's name for it, if it has one."""
    leg: str
    walks: list[Walked]
    share: np.ndarray
    """At each per cent, in what share of the strides it is on; NaN where that is not known."""
    counts: np.ndarray
    """At each per cent, of how many strides."""
    mean: np.ndarray
    sd: np.ndarray
    unit: str
    toe_off: float
    phases: list[Phase]
    usual: list[Band]
    active: np.ndarray
    """For each stride that is known throughout, the per cent of it in which the muscle is on."""
    outside: np.ndarray
    """Likewise, on outside the usual timing; empty if there is none."""


def stride_times_s(study: Study, leg: str) -> np.ndarray:
    rows = [(s.contact_s, s.toe_off_s, s.next_contact_s) for s in whole_strides(study, leg)]
    return np.array(rows, float).reshape(-1, 3)


def stance_percent(times_s: np.ndarray) -> np.ndarray:
    """Of the strides whose toe-off is known."""
    contact_s, off_s, next_s = times_s.T
    shares = 100 * (off_s - contact_s) / (next_s - contact_s)
    return np.asarray(shares[np.isfinite(shares)])


def timing(study: Study, track: Track, visit: Visit) -> Timing | None:
    """None for a muscle that has no strides to go by."""
    walks, leg = _walks(study, track, visit)
    if not walks:
        return None
    on = np.vstack([activity(walk.track, walk.cycles) for walk in walks])
    scale = scale_of(study, track)
    each = np.vstack([envelopes(walk.study, walk.track, walk.cycles) for walk in walks])
    times_s = np.vstack([walk.times_s for walk in walks])
    stances = stance_percent(times_s)
    toe_off = float(stances.mean()) if len(stances) else np.nan
    is_walking = (
        toe_off >= LEAST_WALKING_STANCE
        if len(stances)
        else np.median(times_s[:, 2] - times_s[:, 0]) >= SHORTEST_WALKING_STRIDE_S
    )
    muscle = _muscle(study, track)
    has_usual = is_walking and not study.state.gait.onsets_of
    usual = visit.usual.of(muscle, toe_off) if has_usual else []
    share = mean_and_sd(on)[0]
    whole = on[np.isfinite(on).all(axis=1), :-1]
    outside = whole * ~within(usual, PERCENT[:-1])
    return Timing(
        track,
        muscle,
        leg,
        walks,
        share,
        np.isfinite(on).sum(axis=0),
        *mean_and_sd(scale.factor * each),
        unit=scale.unit,
        toe_off=toe_off,
        phases=_phases(share, walks, study),
        usual=usual,
        active=100 * whole.mean(axis=1),
        outside=100 * outside.mean(axis=1) if usual else np.empty(0),
    )


def _muscle(study: Study, track: Track) -> str:
    """A short name, such as the "TA" of an older review, is settled by the other channels'."""
    others = (other.setup.muscle for other in study.state.analysed() if other.key != track.key)
    muscle = muscles_named([track.setup.muscle, *others])[0]
    return muscle.name if muscle else ""


def _walks(study: Study, track: Track, visit: Visit) -> tuple[list[Walked], str]:
    if key := study.state.gait.onsets_of:
        starts_s, stops_s = cycle_set(study, Cycles("muscle", key)).spans_s.T
        times_s = np.column_stack((starts_s, np.full(len(starts_s), np.nan), stops_s))
        return [Walked(study, track, times_s)], track.setup.side
    walks, side = [], track.setup.side
    for one in (study, *visit.walks):
        twin = track if one is study else track.twin_among(one.state.analysed(), alone=False)
        if (
            twin is None
            or (leg := leg_of(one, twin)) is None
            or (one is not study and one.ruin(twin))
        ):
            continue
        if _scale(one, twin) != _scale(study, track):
            text = tr(
                "{name} has another unit or gain in {recording}. Open that and set it alike.",
                name=track.setup.title,
                recording=one.recording.name,
            )
            raise AnalysisError(text)
        side = side or leg
        if leg in ("", side) and len(times_s := stride_times_s(one, leg)):
            walks.append(Walked(one, twin, times_s))
    return walks, side


def _scale(study: Study, track: Track) -> tuple[str, float]:
    return track.setup.shown_unit, gain_in_force(study.recording, track)


def _phases(share: np.ndarray, walks: list[Walked], study: Study) -> list[Phase]:
    is_on = share[:-1] >= MOSTLY
    if is_on.all():
        return []
    # Begun where the muscle is off, so that a phase that runs through the contact stays whole.
    shift = int(np.argmin(is_on))
    spans = runs(np.roll(is_on, -shift)) + shift - 0.5
    spans = spans[spans[:, 1] - spans[:, 0] >= SHORTEST_PHASE]
    phases = []
    for number, (on, off) in enumerate(spans.tolist()):
        # An edge is sought from the middle of the phase to the middle of the pause beside it.
        half = (off - on) / 2
        before = (on - spans[number - 1, 1]) % 100 / 2
        after = (spans[(number + 1) % len(spans), 0] - off) % 100 / 2
        onsets = _edges(walks, study, on % 100, before, half, is_onset=True)
        offsets = _edges(walks, study, off % 100, half, after, is_onset=False)
        means = (
            round(float(np.mean([e.percent for e in edges]) if edges else usual), 9) % 100
            for edges, usual in ((onsets, on), (offsets, off))
        )
        phases.append(Phase(next(means), next(means), onsets, offsets))
    return sorted(phases, key=lambda phase: phase.on)


def _edges(
    walks: list[Walked], study: Study, near: float, before: float, after: float, is_onset: bool
) -> list[Edge]:
    """Each stride's first onset, or last offset, around `near`. It may lie just beyond 0 or 100."""
    edges = []
    for walk in walks:
        track = walk.track
        for start, stop in (walk.times_s[:, ::2] * track.rate_hz).tolist():
            per_cent = (stop - start) / 100
            low, high = start + (near - before) * per_cent, start + (near + after) * per_cent
            border = start + near * per_cent  # a burst wholly outside the phase has no edge of it
            around = [track.bursts[n] for n in track.between(low - 1, high + 1)]
            found = [
                (at, burst)
                for burst in filter(track.counts, around)
                if low <= (at := burst.start if is_onset else burst.stop) <= high
                and (burst.stop > border if is_onset else burst.start < border)
                and 0 < at < track.size  # else it is where the recording ends, not the burst
            ]
            if found:
                at, burst = found[0 if is_onset else -1]
                edges.append(Edge((at - start) / per_cent, burst if walk.study is study else None))
    return edges
