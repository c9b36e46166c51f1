"""Cycles of a repeated movement, and each muscle's activity over 0-100% of them."""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from emgstudio.core.analysis.normalisation import envelope
from emgstudio.core.analysis.statistics import mean_and_sd
from emgstudio.core.foundation.errors import AnalysisError, not_one_of
from emgstudio.core.foundation.text import tr
from emgstudio.core.gait.steps import leg_of, strides_in, whole_strides
from emgstudio.core.review.event_names import own_names, pools
from emgstudio.core.review.tracks import Cycles, Track
from emgstudio.core.signal.motion import LEGS
from emgstudio.core.signal.recording import Event
from emgstudio.core.signal.spans import Span, as_spans
from emgstudio.core.signal.triggers import trigger_events
from emgstudio.core.study.study import Study

PERCENT = np.linspace(0, 100, 101)
SAME_START_S = 0.002
MOSTLY, SOMETIMES = 0.5, 0.15  # the shares of the cycles in which a muscle is on
STRIDES = Cycles("strides", "strides")
ODD_LENGTH = 1.5  # times the median, either way


def sources(study: Study) -> dict[Cycles, str]:
    """Everything that can mark moments, with words for each: what the user has named first."""
    names, counts = study.state.event_names, Counter(event.code for event in study.events)
    named = {
        Cycles("event", code): tr("Event “{name}” ({count})", name=name, count=counts[code])
        for code, name in sorted(own_names(names).items(), key=lambda pair: pair[1].casefold())
    }
    for name, codes in pools(names).items():
        count = sum(counts[code] for code in codes)
        named[Cycles("event", name)] = tr("Pool “{name}” ({count})", name=name, count=count)
    return named | {key: text for key, text in _unnamed(study).items() if key not in named}


def _unnamed(study: Study) -> dict[Cycles, str]:
    """The sources that there are before any event is named, likeliest first."""
    counts = Counter(event.code for event in study.events)
    titles = {event.code: event.title for event in study.events}
    has_both_legs = all(whole_strides(study, leg) for leg in LEGS)
    found = {STRIDES: tr("Own leg's contacts")} if has_both_legs else {}
    found |= {
        Cycles("event", code): tr("Event “{name}” ({count})", name=titles[code], count=n)
        for code, n in counts.most_common(60)
    }
    for track in study.state.tracks:
        if track.setup.kind == "trigger":
            found[Cycles("trigger", track.key)] = tr("Pulses of {name}", name=track.setup.title)
    return found | {
        Cycles("muscle", t.key): tr("Onsets of {name}", name=t.setup.title)
        for t in study.state.analysed()
    }


def source_named(study: Study, name: str) -> Cycles:
    """An event by its name, its code or its label, or else a trigger channel or a muscle."""
    for given, codes in study.state.event_names:
        if given.casefold() == name.strip().casefold():
            return Cycles("event", given if len(codes) > 1 else codes[0])
    for attribute in ("code", "label", "file_label"):
        for event in study.events:
            text = getattr(event, attribute)
            if text is not None and text.casefold() == name.strip().casefold():
                return Cycles("event", event.code)
    if name.strip().casefold() == STRIDES.name and STRIDES in sources(study):
        return STRIDES
    if not any(
        name.strip().casefold() in map(str.casefold, (t.key, t.setup.name, t.setup.title))
        for t in study.state.tracks
    ):
        own = own_names(study.state.event_names)
        raise not_one_of(name, [own.get(one.name, one.name) for one in sources(study)][:30])
    track = study.find(name)
    return Cycles("muscle" if track.is_reviewed else "trigger", track.key)


def chosen_cycles(study: Study, at_hand: bool = False) -> Cycles:
    """Those of the review; or else the commonest regular event, or the most regular muscle.

    That is never a ruined one; with `at_hand`, never one that is already known to be.
    """
    if study.state.cycles:
        return study.state.cycles
    spreads = {}
    for source in _unnamed(study):  # or pooling both heel strikes would turn strides into steps
        if source == STRIDES:
            return source
        if source.kind == "muscle" and study.ruin(study.state.track(source.name), at_hand):
            continue
        lengths_s = np.diff(moments_s(study, source))
        regular = len(lengths_s) >= 2 and np.median(lengths_s) > 0.2
        if source.kind == "muscle":
            # Allowing for their number, since two lengths can be alike by chance.
            spreads[source] = (
                (lengths_s.std() / lengths_s.mean() + 0.1) * (1 + 4 / len(lengths_s))
                if regular
                else np.inf
            )
        elif regular and np.mean(_is_usual(lengths_s)) > 0.7:
            return source
    if not spreads and study.state.analysed():
        raise AnalysisError(
            tr("Every muscle in view is ruined, so none marks the cycles unless you choose it.")
        )
    if not spreads:
        raise AnalysisError(tr("No muscle is in view."))
    return min(spreads, key=spreads.__getitem__)


def events_of(study: Study, source: Cycles) -> list[Event]:
    """Those of one code, or of a pool."""
    if source.kind != "event":
        return []
    codes = set(pools(study.state.event_names).get(source.name, [source.name]))
    return [event for event in study.events if event.code in codes]


def leg_for(study: Study, track: Track | None) -> str:
    """Its own, or for a muscle of no known side the one that has more strides."""
    own = leg_of(study, track) if track else None
    return max(LEGS, key=lambda leg: len(whole_strides(study, leg))) if own is None else own


def moments_s(study: Study, source: Cycles, muscle: Track | None = None) -> np.ndarray:
    """What the source marks for a muscle, with the user's additions and without their removals."""
    if source.kind == STRIDES.kind:
        leg = leg_for(study, muscle)
        return np.array([stride.contact_s for stride in strides_in(study) if stride.side == leg])
    track = study.state.find(source.name)
    if source.kind == "event":
        times_s = [event.time_s for event in events_of(study, source)]
    elif track is None:
        times_s = []
    elif source.kind == "muscle":
        times_s = [burst.start / track.rate_hz for burst in track.counted() if burst.start > 0]
    else:

        def pulses() -> list[float]:
            return [
                e.time_s for e in trigger_events(study.channel(track).samples, track.rate_hz, "")
            ]

        times_s = study.figures.get(("pulses", study.raw_key(track)), pulses)
    kept = [t for t in times_s if all(abs(t - gone) > SAME_START_S for gone in source.removed_s)]
    return np.unique([*kept, *source.added_s])


def edited(source: Cycles, remove_s: float | None = None, add_s: float | None = None) -> Cycles:
    added, removed = set(source.added_s), set(source.removed_s)
    if remove_s in added:
        added.discard(remove_s)
    elif remove_s is not None:
        removed.add(remove_s)
    if add_s is not None:
        added.add(add_s)
    return Cycles(source.kind, source.name, tuple(sorted(added)), tuple(sorted(removed)))


def _is_usual(lengths_s: np.ndarray) -> np.ndarray:
    ratios = lengths_s / np.median(lengths_s)
    return (ratios < ODD_LENGTH) & (ratios > 1 / ODD_LENGTH)


@dataclass(frozen=True, eq=False)
class CycleSet:
    spans_s: np.ndarray
    left_out: int
    """Those over 1.5 times longer or shorter than the median, as where a mark was missed."""
    title: str


def cycle_set(study: Study, source: Cycles | None = None, muscle: Track | None = None) -> CycleSet:
    source = source or chosen_cycles(study)
    if source.kind == STRIDES.kind:
        return _own_strides(study, muscle)
    starts_s = moments_s(study, source)
    title = sources(study).get(Cycles(source.kind, source.name), source.name)
    if len(starts_s) < 3:
        raise AnalysisError(
            tr(
                "Cycles need at least three marks, and {source} gives {count}. Choose another "
                "source.",
                source=title,
                count=len(starts_s),
            )
        )
    usual = _is_usual(np.diff(starts_s))
    if not usual.any():
        raise AnalysisError(
            tr("The marks of {source} are too irregular to be cycles.", source=title)
        )
    return CycleSet(
        np.column_stack((starts_s[:-1], starts_s[1:]))[usual], int((~usual).sum()), title
    )


def _own_strides(study: Study, muscle: Track | None) -> CycleSet:
    leg = leg_for(study, muscle)
    if not (strides := whole_strides(study, leg)):
        raise AnalysisError(tr("That leg has no whole stride. Choose another source."))
    spans_s = np.array([(stride.contact_s, stride.next_contact_s) for stride in strides])
    left_out = sum(bool(stride.fault) for stride in strides_in(study) if stride.side == leg)
    title = tr("contacts of the left foot") if leg == "left" else tr("contacts of the right foot")
    return CycleSet(spans_s, left_out, title)


def spans_on(track: Track, cycles: CycleSet) -> np.ndarray:
    return np.round(cycles.spans_s * track.rate_hz).astype(int)


def whole_cycles(study: Study, track: Track) -> list[Span]:
    """The review's cycles that end within the track."""
    return [
        (a, b)
        for a, b in spans_on(track, cycle_set(study, muscle=track)).tolist()
        if b <= track.size
    ]


def envelopes(study: Study, track: Track, cycles: CycleSet) -> np.ndarray:
    """A row for each cycle, at each whole percent; NaN where there is no signal to use."""
    rows = np.full((len(cycles.spans_s), len(PERCENT)), np.nan)
    for row, (start, stop) in zip(rows, spans_on(track, cycles).tolist(), strict=True):
        if start < stop < track.size:
            row[:] = np.interp(
                PERCENT / 100 * (stop - start),
                np.arange(stop - start + 1),
                envelope(study, track, start, stop + 1),
            )
    return rows


def active_share(track: Track, cycles: CycleSet) -> np.ndarray:
    """At each percent, the share of cycles in which a burst is under way, of those not excluded."""
    return np.nan_to_num(mean_and_sd(activity(track, cycles))[0])


def activity(track: Track, cycles: CycleSet) -> np.ndarray:
    """A row for each cycle: 1 at each percent that is in a burst, and NaN where it is excluded."""
    spans = spans_on(track, cycles)
    places = spans[:, :1] + np.outer(spans[:, 1] - spans[:, 0], PERCENT / 100)

    def within(listed: list[tuple[int, int]]) -> np.ndarray:
        return np.searchsorted(as_spans(listed).ravel(), places, "right") % 2 == 1

    touched = [b.span for b in track.bursts if b.status != "rejected" and track.is_excluded(b)]
    known = ~within(list(track.excluded)) & ~within(touched) & (places < track.size)
    return np.where(known, within([b.span for b in track.counted()]), np.nan)
