"""A walk analysed, and what is to be said of its strides."""

from collections import defaultdict
from dataclasses import dataclass

from emgstudio.core.analysis.gait_measures import (
    Measure,
    leg_measures,
    muscle_measures,
    pair_measures,
    side_measures,
)
from emgstudio.core.analysis.gait_timing import Timing, Visit, timing
from emgstudio.core.analysis.normalisation import burst_faults
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import fixed, phrase, tr
from emgstudio.core.gait.footfalls import SOURCES, found_footfalls
from emgstudio.core.gait.steps import leg_of, strides_in
from emgstudio.core.gait.strides import FAULTS
from emgstudio.core.gait.usual_timing import ADULT
from emgstudio.core.results.gait import tables
from emgstudio.core.results.gait.charts import grouped, muscle_chart, summary_chart
from emgstudio.core.results.result import Chart, Result, caption
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.recording import SIDES
from emgstudio.core.study.study import Study

MOST_NAMED = 4
FEW_STRIDES = 3
STRIDES_OF = {
    "left": phrase("Left strides"),
    "right": phrase("Right strides"),
    "": phrase("Strides"),
}


@dataclass(frozen=True, eq=False)
class GaitAnalysis:
    timings: list[Timing]
    """Left and right of a muscle together."""
    measures: list[Measure]
    x_label: str
    summary: str
    caption: str

    def summary_chart(self) -> Chart:
        return summary_chart(self.timings, self.x_label)

    def muscle_charts(self, key: str | None = None) -> list[Chart]:
        """Of all the muscles, or of the one that has this track."""
        return [muscle_chart(group, self.x_label) for group in self._groups(key)]

    def muscle_table(self, key: str | None = None) -> list[list[str]]:
        timings = [one for group in self._groups(key) for one in group]
        return tables.muscle_table(timings, self.measures) if timings else []

    def result(self, charts: list[Chart], table: list[list[str]]) -> Result:
        rows = tables.cycle_rows(self.timings)
        return Result(self.summary, rows, charts, table, self.caption)

    def _groups(self, key: str | None) -> list[list[Timing]]:
        groups = grouped(self.timings)
        return [g for g in groups if key is None or any(one.track.key == key for one in g)]


def analyse_gait(study: Study, tracks: list[Track], visit: Visit) -> GaitAnalysis:
    """Raises `AnalysisError`, saying what is needed, if no muscle has a stride."""
    timings: list[Timing] = []
    for track in tracks:
        study.check()
        timings += filter(None, [timing(study, track, visit)])
    timings = [one for group in grouped(timings) for one in group]
    done = [one.track for one in timings]
    missing = _without_strides(study, [track for track in tracks if track not in done])
    onsets_of = study.state.find(study.state.gait.onsets_of)
    if not timings:
        raise AnalysisError(" ".join([*missing, *stride_notes(study)]))
    legs, own = leg_measures(study, visit), muscle_measures(timings)
    measures = [*legs, *own, *side_measures(timings, own), *pair_measures(timings)]
    notes = [caption(done, burst_faults(study, done))]
    if onsets_of:
        name = onsets_of.setup.title
        x_label = tr("% of the cycle of {name}", name=name)
        summary = [
            tr(
                "Cycles: {count}, from the onsets of {name}. Foot contact is not known, so no "
                "usual timing is drawn.",
                count=len(timings[0].walks[0].times_s),
                name=name,
            )
        ]
    else:
        x_label = tr("% of its own leg's stride")
        summary = [*_about_legs(legs), sources_text(study, visit), *missing]
        summary += _assumed_legs(study, done)
        notes = [*stride_notes(study, visit), *_about_usual(timings, visit), *notes]
    summary += _cautions(timings)
    notes.insert(0, tr("On and off are means, so they can differ from a bar's ends."))
    return GaitAnalysis(timings, measures, x_label, " ".join(summary), " ".join(notes))


def sources_text(study: Study, visit: Visit) -> str:
    used = {stride.source for one in (study, *visit.walks) for stride in strides_in(one)}
    listed = ", ".join(tr(text) for source, text in SOURCES.items() if source in used)
    text = tr("Contacts are from: {sources}.", sources=listed)
    if names := ", ".join(walk.recording.name for walk in visit.walks):
        text += " " + tr("Pooled with: {names}.", names=names)
    return text


def stride_notes(study: Study, visit: Visit | None = None) -> list[str]:
    """Which strides are left out and why, and what the sources passed over."""
    gait, times = study.state.gait, defaultdict(list)
    for stride in strides_in(study):
        if stride.fault:
            leg = tr(SIDES[stride.side]).lower() + " " if stride.side else ""
            times[stride.fault].append(f"{leg}{fixed(stride.contact_s, 2)} s")
    notes = [
        tr("Strides left out ({why}): {times}.", why=tr(FAULTS[fault]), times=_some(listed))
        for fault, listed in times.items()
    ]
    if gait.footfalls is None:
        notes += found_footfalls(study, gait.source).notes
    walks = visit.walks if visit else ()
    return [*notes, *(f"{w.recording.name}: {note}" for w in walks for note in stride_notes(w))]


def _some(names: list[str]) -> str:
    listed, more = "; ".join(names[:MOST_NAMED]), len(names) - MOST_NAMED
    return tr("{names} and {count} more", names=listed, count=more) if more > 0 else listed


def _about_legs(legs: list[Measure]) -> list[str]:
    of = {(measure.name, measure.side): measure for measure in legs}
    lines = [tr("{steps} steps a minute.", steps=fixed(of["cadence", ""].value, 0))]
    for leg in (side for name, side in of if name == "stride_time"):
        time, stance = of["stride_time", leg], of["stance", leg]
        text = tr(
            "{strides}: {count}, lasting {time} s",
            strides=tr(STRIDES_OF[leg]),
            count=time.strides,
            time=fixed(time.value, 2),
        )
        share = tr(", stance {share}%", share=fixed(stance.value, 0)) if stance.strides else ""
        lines.append(f"{text}{share}.")
    return lines


def _without_strides(study: Study, tracks: list[Track]) -> list[str]:
    if tracks and not strides_in(study):
        return [
            tr("No foot contacts were found in events, force plates, foot switches or markers.")
        ]
    unsided = [t.setup.title for t in tracks if not t.setup.side and leg_of(study, t) is None]
    others = [track.setup.title for track in tracks if track.setup.title not in unsided]
    is_unknown = {stride.side for stride in strides_in(study)} == {""} and all(
        leg_of(study, track) is None for track in tracks
    )
    lines = (
        [tr("Set the side, under Channels, of: {names}.", names=_some(unsided))] if unsided else []
    )
    if others and is_unknown:
        lines.append(tr("The contacts do not say which leg they are of. Mark each leg's own."))
    elif others:
        lines.append(tr("Their leg has no whole stride: {names}.", names=_some(others)))
    return lines


def _cautions(timings: list[Timing]) -> list[str]:
    doubtful = sum(
        walk.track.bursts[index].is_doubtful
        for one in timings
        for walk in one.walks
        for span_s in [(walk.times_s[0, 0], walk.times_s[-1, 2])]
        for index in walk.track.between(*walk.track.span_at(span_s))
    )
    is_few = min(sum(len(walk.times_s) for walk in one.walks) for one in timings) < FEW_STRIDES
    return [
        *[tr("So few strides may not be typical.")] * is_few,
        *[tr("Doubtful bursts in them, not yet checked: {count}.", count=doubtful)]
        * (doubtful > 0),
    ]


def _assumed_legs(study: Study, tracks: list[Track]) -> list[str]:
    if all(track.setup.side and leg_of(study, track) for track in tracks):
        return []
    return [tr("Only one leg was followed, and every muscle is taken to be on it.")]


def _about_usual(timings: list[Timing], visit: Visit) -> list[str]:
    if not any(one.usual for one in timings):
        named = any(visit.usual.of(one.muscle, one.toe_off) for one in timings)
        return [tr("This may be running, for which the usual timing does not hold.")] * named
    source = tr(ADULT.source) if visit.usual is ADULT else visit.usual.source
    text = tr(
        "Usual timing: {source}. Published tables differ, so it is no verdict.", source=source
    )
    return [text]
