"""The measures of a task as they are gathered, with what is missing and what spoils them."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from emgstudio.core.analysis.normalisation import reference_faults, reference_value, scale_of
from emgstudio.core.analysis.table import SPOILT_REFERENCE
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.muscles.dictionary import shown_muscle
from emgstudio.core.muscles.sameness import muscle_key
from emgstudio.core.results.methods_paragraph import cleaning_text
from emgstudio.core.results.result import Chart, Result, Row, caption
from emgstudio.core.results.ruined import reference_warning, ruin_warning
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.recording import UNKNOWN_UNIT, Event
from emgstudio.core.study.quality import FAULTS, RUINED
from emgstudio.core.study.study import Study
from emgstudio.core.tasks import wording
from emgstudio.core.tasks.activity import over_rest, together
from emgstudio.core.tasks.amplitudes import Amplitude, span_of
from emgstudio.core.tasks.following import (
    LEAST_OVER_REST,
    is_disturbed,
    is_partly_off,
    without_contraction,
)
from emgstudio.core.tasks.needs import known_muscles, need_title, unmet
from emgstudio.core.tasks.outcome import Measure, Outcome
from emgstudio.core.tasks.task import Assessed, Task

SPOILING = ("clipping", "mains_hum", "heartbeat", "movement_artefact")
MOST_BETWEEN_REPEATS = 3.0
UNSTEADY, DISTURBED = "unsteady", "disturbed"
WARNINGS = {
    UNSTEADY: phrase("The effort comes and goes, so this is not a steady hold."),
    DISTURBED: phrase(
        "Brief activity, such as a cough or the end of a movement, raises the level of a quiet "
        "phase. Correct the phase, or exclude that stretch."
    ),
}


@dataclass(frozen=True)
class Taken:
    """A measure, with what it was made from."""

    measure: Measure
    tracks: tuple[Track, ...]
    each: tuple[float, ...]
    """For every repeat of its phase, NaN where that gave nothing."""
    flags: tuple[str, ...]

    @property
    def value(self) -> float:
        return self.measure.value


@dataclass
class Sheet:
    study: Study
    task: Task
    phases: list[Event]
    taken: list[Taken] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """How it was measured, for the caption."""
    doubts: list[str] = field(default_factory=list)
    uneven: list[str] = field(default_factory=list)
    """The muscles whose repeats disagree."""

    def of(self, name: str) -> list[Event]:
        return [phase for phase in self.phases if phase.label == name]

    def name_what_is_missing(self) -> None:
        if needs := unmet(self.study.state.analysed(), self.task.needs):
            names = ", ".join(map(need_title, needs))
            self.missing.append(tr("No channel is named as: {muscles}.", muscles=names))
        if absent := [p for p in self.task.phases if not (p.is_optional or self.of(p.name))]:
            names = ", ".join(tr(phase.title) for phase in absent)
            self.missing.append(tr("Phases not found: {phases}.", phases=names))
        whole_s = self.study.recording.duration_s
        if any(phase.duration_s > 0.98 * whole_s for phase in self.phases):
            self.doubts.append(
                tr("One phase fills the recording, so there is no rest to check by.")
            )

    def mind_empty_efforts(self, tracks: Sequence[Track], leave_out: bool) -> None:
        """A missed prompt would halve a mean. Where failing to contract is a finding, it stays."""
        names = {phase.name for phase in self.task.phases if phase.is_effort}
        efforts = [phase for phase in self.phases if phase.label in names]
        if not (empty := without_contraction(self.study, tracks, efforts)):
            return
        if empty == efforts:
            self.doubts.append(tr("No muscle contracts at all, so these numbers are of rest."))
            return
        if leave_out:
            self.phases = [phase for phase in self.phases if phase not in empty]
            text = phrase("No muscle contracts in these, so they are left out: {phases}.")
        else:
            text = phrase("No muscle contracts in these, which lowers the means: {phases}.")
        self.doubts.append(tr(text, phases=self._listed(empty)))

    def mind_short_efforts(self, tracks: Sequence[Track], *names: str) -> None:
        """For phases whose level is measured."""
        heights = together(self.study, tracks, 0.25)
        if short := [p for p in self.phases if p.label in names and is_partly_off(heights, p)]:
            text = tr(
                "The effort fills only part of these, which lowers their level: {phases}. Check "
                "the phases.",
                phases=self._listed(short),
            )
            self.doubts.append(text)

    def _listed(self, phases: Sequence[Event]) -> str:
        titles = {phase.name: tr(phase.title) for phase in self.task.phases}
        return ", ".join(
            tr("{phase} at {time:.0f} s", phase=titles[p.label], time=p.time_s) for p in phases
        )

    def add(
        self,
        name: str,
        title: str,
        unit: str,
        tracks: Sequence[Track],
        each: Iterable[float] = (),
        value: float | None = None,
        flags: Iterable[str] = (),
        is_of_whole: bool = False,
        also: Track | None = None,
        **fields: Any,
    ) -> Taken:
        """Of a channel, or of a pair. Its value is the mean of `each`, unless one is given.

        `also` is a muscle that it is timed by, whose ruin is its own.
        """
        each = tuple(map(float, each))
        repeats = tuple(filter(math.isfinite, each))
        if value is None:
            value = math.fsum(repeats) / len(repeats) if repeats else math.nan
        ruin = ruin_warning(self.study, [*tracks, also] if also and also not in tracks else tracks)
        flags = tuple(dict.fromkeys([*[RUINED] * bool(ruin), *flags]))
        faults = ", ".join(tr(FAULTS[flag]) for flag in flags if flag in SPOILING)
        warning = ruin or (faults and tr("Take care: {faults}.", faults=faults))
        if SPOILT_REFERENCE in flags:
            warning = f"{warning} {reference_warning(self.study, tracks)}".strip()
        said = (tr(WARNINGS[flag]) for flag in flags if flag in WARNINGS)
        warning = " ".join(filter(None, (warning, *said, fields.pop("warning", ""))))
        fields = ({} if is_of_whole else self._naming(tracks)) | fields
        cleaning = "; ".join(dict.fromkeys(map(_cleaning, tracks)))
        measure = Measure(name, title, float(value), unit, repeats=repeats, **fields)
        measure = replace(measure, cleaning=cleaning, warning=warning)
        self.taken.append(Taken(measure, tuple(tracks), each, flags))
        return self.taken[-1]

    def amplitude(
        self,
        name: str,
        title: str,
        track: Track,
        how: Amplitude,
        phases: Sequence[Event],
        is_quiet: bool = False,
        **fields: Any,
    ) -> Taken:
        """In the channel's unit; and as a share of its reference too, if it has one."""
        self.study.check()
        each = [how(self.study, track, phase) for phase in phases]
        flags = self.faults_in(track, phases, each)
        flags += [DISTURBED] * (is_quiet and not flags and is_disturbed(self.study, track, phases))
        found = self.add(name, title, track.setup.shown_unit, [track], each, flags=flags, **fields)
        repeats = found.measure.repeats
        if repeats and max(repeats) > MOST_BETWEEN_REPEATS * min(repeats):
            self.uneven.append(track.setup.title)
        if not found.measure.is_known:
            self.lacks(track.setup.title, title)
        elif track.reference and reference_value(self.study, track):
            scale, reference = scale_of(self.study, track), track.reference
            self.add(
                f"{name}_percent",
                tr("{measure}, of the reference", measure=title),
                scale.unit,
                [track],
                [scale.factor * value for value in each],
                flags=[*flags, *self.reference_flags([track])],
                basis=f"task {reference.kind}" if reference.is_own_task else reference.kind,
                is_main=found.measure.is_main and reference.is_mvc,
            )
        return found

    def derived(
        self,
        name: str,
        title: str,
        unit: str,
        parts: Sequence[Taken],
        formula: Callable[..., float],
        is_in_step: bool = True,
        flags: Iterable[str] = (),
        **fields: Any,
    ) -> Taken:
        """From the parts' means; and in each repeat, where theirs belong together."""

        def of(*values: float) -> float:
            try:
                return formula(*values)
            except ZeroDivisionError:
                return math.nan

        is_in_step &= len({len(part.each) for part in parts}) == 1
        each = map(of, *(part.each for part in parts)) if is_in_step else ()
        tracks = list({track.key: track for part in parts for track in part.tracks}.values())
        flags = [*flags, *(flag for part in parts for flag in part.flags)]
        value = of(*(part.value for part in parts))
        return self.add(name, title, unit, tracks, each, value, flags, **fields)

    def faults_in(self, track: Track, phases: Sequence[Event], rms: Sequence[float]) -> list[str]:
        return [
            fault.name
            for fault in self.study.faults(track)
            if fault.name in SPOILING
            and any(
                fault.spoils(span_of(track, phase), value, track.settings.cleaning)
                for phase, value in zip(phases, rms, strict=True)
                if math.isfinite(value)
            )
        ]

    def is_idle(self, track: Track, phases: Sequence[Event]) -> bool:
        """Whether it hardly rises in them, while another muscle shows that there was an effort."""
        rises = {t.key: over_rest(self.study, t, phases) for t in self.study.state.analysed()}
        return rises[track.key] < LEAST_OVER_REST and any(
            rise > LEAST_OVER_REST for rise in rises.values()
        )

    def reference_flags(self, tracks: Iterable[Track]) -> list[str]:
        return [SPOILT_REFERENCE for track in tracks if reference_faults(self.study, track)]

    def lacks(self, channel: str, title: str) -> None:
        text = tr("{name} has too little signal for: {measure}.", name=channel, measure=title)
        self.missing.append(text)

    def common_scale(self, tracks: Sequence[Track]) -> tuple[list[float], str] | None:
        """What to divide each by so that they compare, and the basis; or None, which is said."""
        units = {track.setup.shown_unit for track in tracks}
        if len(units) == 1 and len({bool(track.envelope) for track in tracks}) == 1:
            if UNKNOWN_UNIT in units:
                text = tr("The unit is not known, so the ratios hold only if the gains are alike.")
                self.doubts.append(text)
            return [1.0] * len(tracks), "signal"
        # Only as a last resort: against its own MVC, a weak side's full effort looks like 100%.
        values = [reference_value(self.study, track) or 0.0 for track in tracks]
        kinds = {t.reference.kind if t.reference and t.reference.is_mvc else "" for t in tracks}
        if all(values) and len(kinds) == 1 and all(kinds):
            return values, kinds.pop()
        text = tr(
            "Not compared, as they are not known to be on one scale: {names}. Set their unit, or "
            "an MVC for each.",
            names=", ".join(track.setup.title for track in tracks),
        )
        self.missing.append(text)
        return None

    def named(self, name: str) -> list[Taken]:
        """Those that could be measured."""
        return [one for one in self.taken if one.measure.name == name and one.measure.is_known]

    def need_something(self) -> None:
        if not any(one.measure.is_known for one in self.taken):
            raise AnalysisError(" ".join(dict.fromkeys(self.missing)))

    def assessed(
        self,
        sentences: Iterable[str],
        charts: list[Chart],
        table: list[list[str]],
        method: str,
        remarks: Iterable[str] = (),
    ) -> Assessed:
        measures = tuple(one.measure for one in self.taken)
        missing = tuple(dict.fromkeys(self.missing))
        tracks = list({track.key: track for one in self.taken for track in one.tracks}.values())
        faults = tuple(flag for one in self.taken for flag in one.flags if flag in SPOILING)
        result = Result(
            " ".join(filter(None, sentences)),
            [*map(_row, self.taken)],
            charts,
            table,
            " ".join([*dict.fromkeys(self.notes), caption(tracks, faults)]),
        )
        published = dict.fromkeys(
            tr("{measure}, as published: {value}.", measure=one.title, value=one.published)
            for one in measures
            if one.published
        )
        flags = dict.fromkeys(flag for one in self.taken for flag in one.flags)
        doubts = [*self.doubts, *(tr(WARNINGS[flag]) for flag in flags if flag in WARNINGS)]
        if names := ", ".join(dict.fromkeys(self.uneven)):
            text = phrase("The repeats differ over threefold in {names}. Check each in the signal.")
            doubts.append(tr(text, names=names))
        outcome = Outcome(
            self.task.name, measures, missing=missing, doubts=tuple(dict.fromkeys(doubts))
        )
        return Assessed(
            outcome,
            result,
            wording.details(measures),
            (*published, *remarks),
            method,
            tuple(dict.fromkeys(self.notes)),
        )

    def _naming(self, tracks: Sequence[Track]) -> dict[str, str]:
        muscles, (first, *others) = self.study.state.analysed(), tracks
        setup, known = first.setup, known_muscles(muscles)
        muscle = known[first.key] or setup.muscle
        key = known[first.key] or muscle_key(setup.muscle or setup.name)
        if others:
            muscle = muscle or " / ".join(track.setup.name for track in tracks)
            return {"channel": muscle, "subject": shown_muscle(muscle), "muscle": key}
        # Two channels on one muscle and side are told apart by their names.
        alike = [t for t in muscles if (known[t.key] or t.setup.muscle) == muscle]
        is_alone = sum(track.setup.side == setup.side for track in alike) == 1
        subject = shown_muscle(muscle) if muscle and is_alone else setup.name
        return {"channel": setup.name, "subject": subject, "muscle": key, "side": setup.side}


def _cleaning(track: Track) -> str:
    if track.envelope:
        return tr("an envelope, not filtered")
    return cleaning_text(track.settings.cleaning, track.rate_hz)


def _row(one: Taken) -> Row:
    measure = one.measure
    each = (f"{value:.6g}" if math.isfinite(value) else "null" for value in one.each)
    low, high = measure.interval or (math.nan, math.nan)
    return {
        "measure": measure.name,
        "channel": measure.channel,
        "value": measure.value,
        "unit": measure.unit,
        "side": measure.side,
        "low": low,
        "high": high,
        "repeats": len(measure.repeats),
        "each": f"[{', '.join(each)}]" if one.each else "",
        "basis": measure.basis,
        "flags": " ".join(one.flags),
    }
