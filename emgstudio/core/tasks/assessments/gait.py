"""A walk, as the gait analysis has it. Its strides take the place of phases."""

from dataclasses import replace
from typing import Any

import numpy as np

from emgstudio.core.analysis import gait_measures, gait_timing
from emgstudio.core.analysis.gait_timing import Visit, stance_percent, stride_times_s
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.results.gait.result import analyse_gait, stride_notes
from emgstudio.core.signal.recording import Event
from emgstudio.core.study.study import Study
from emgstudio.core.tasks import wording
from emgstudio.core.tasks.outcome import Measure, Timing
from emgstudio.core.tasks.sheet import Sheet
from emgstudio.core.tasks.task import TASKS, Assessed, Need, Task

TITLES = {
    "cadence": phrase("Cadence"),
    "stride_time": phrase("Stride time"),
    "stance": phrase("Stance"),
    "onset": phrase("On at"),
    "offset": phrase("Off at"),
    "active": phrase("Active in the stride"),
    "outside_usual": phrase("Active outside the usual timing"),
    "co_contraction_stance": phrase("Co-contraction in stance"),
    "co_contraction_swing": phrase("Co-contraction in swing"),
}
DIFFERENCE = "_right_minus_left"


def _measure(study: Study, _: list[Event], visit: Visit) -> Assessed:
    muscles = study.state.analysed()
    found, sheet = analyse_gait(study, muscles, visit), Sheet(study, TASK, [])
    clock = study.state.find(study.state.gait.onsets_of)
    basis = f"onsets of {clock.setup.name}" if clock else "strides"
    for one in found.measures:
        if (
            one.timing
            and one.phase
            and one.timing.phases[one.phase - 1] is not _longest(one.timing)
        ):
            continue  # the timings hold the others
        _add(sheet, one, _each(study, visit, one), basis=basis, also=clock)
    timed = {one.track.key for one in found.timings}
    if names := ", ".join(track.setup.title for track in muscles if track.key not in timed):
        sheet.missing.append(tr("Their leg has no whole stride: {names}.", names=names))
    measures = [one.measure for one in sheet.taken]
    columns = {"active": tr("Active (%)"), "outside_usual": tr("Outside usual (%)")}
    assessed = sheet.assessed(
        _sentences(sheet, found.timings),
        [found.summary_chart(), *found.muscle_charts()],
        wording.by_channel(measures, columns),
        tr(
            "Each muscle is laid over its own leg's strides, from one contact to the next. It is "
            "on where it has a burst in most of them. Each such stretch's onset and offset are "
            "means over the strides, and visits are compared by the longest."
        ),
        [found.summary],
    )
    named = {one.channel: one for one in measures if one.name == "active"}
    timings = (
        Timing(own.subject, own.muscle, one.leg, _bars(one), one.toe_off)
        for one in found.timings
        for own in [named[one.track.setup.name]]
    )
    return replace(
        assessed,
        outcome=replace(assessed.outcome, timings=tuple(timings)),
        result=replace(assessed.result, caption=found.caption),
        notes=tuple(stride_notes(study, visit)),
    )


def _longest(timing: gait_timing.Timing) -> gait_timing.Phase:
    return max(timing.phases, key=lambda phase: phase.length)


def _each(study: Study, visit: Visit, one: gait_measures.Measure) -> np.ndarray:
    """Its value in each stride, where the analysis keeps that."""
    if timing := one.timing:
        if one.phase:
            edges = _longest(timing).onsets if one.name == "onset" else _longest(timing).offsets
            percents = np.array([edge.percent for edge in edges])
            return np.asarray(one.value + (percents - one.value + 50) % 100 - 50)
        return {"active": timing.active, "outside_usual": timing.outside}.get(one.name, np.empty(0))
    legs = ("left", "right", "") if one.name == "cadence" else (one.side,)
    times_s = np.vstack([stride_times_s(w, leg) for leg in legs for w in (study, *visit.walks)])
    lengths_s = times_s[:, 2] - times_s[:, 0]
    each = {"cadence": 120 / lengths_s, "stride_time": lengths_s, "stance": stance_percent(times_s)}
    return each.get(one.name, np.empty(0))


def _add(sheet: Sheet, one: gait_measures.Measure, each: np.ndarray, **fields: Any) -> None:
    title = tr(TITLES[one.name.removesuffix(DIFFERENCE)])
    tracks = [timing.track for timing in (one.timing, one.other) if timing]
    if one.name.endswith(DIFFERENCE):
        title = tr("{measure}, right minus left", measure=title)
    elif one.timing and one.other:
        muscles = one.timing.muscle, one.other.muscle
        fields |= {
            "channel": " + ".join(track.setup.name for track in tracks),
            "subject": " + ".join(map(tr, muscles)),
            "muscle": " + ".join(muscles),
        }
    leads = "outside_usual" if one.timing and one.timing.usual else "active"
    fields |= {"side": one.side, "is_main": one.name in ("cadence", "stance", leads)}
    sheet.add(one.name, title, one.unit, tracks, each, one.value, is_of_whole=not tracks, **fields)


def _bars(timing: gait_timing.Timing) -> tuple[tuple[float, float], ...]:
    if not timing.phases and np.nanmin(timing.share, initial=1) >= 0.5 and len(timing.active):
        return ((0.0, 100.0),)
    bars = [
        bar
        for on, off in ((phase.on, phase.off) for phase in timing.phases)
        for bar in ([(on, off)] if on <= off else [(on, 100.0), (0.0, off)])
    ]
    return tuple(sorted((on, off) for on, off in bars if off > on))


def _sentences(sheet: Sheet, timings: list[gait_timing.Timing]) -> list[str]:
    def most(name: str) -> list[Measure]:
        measures = (one.measure for one in sheet.named(name))
        return sorted(measures, key=lambda one: (bool(one.warning), -one.value))[:3]

    sentences = [
        tr("The cadence was {steps} steps a minute.", steps=wording.cell(one.measure))
        for one in sheet.named("cadence")
    ] or [tr("Cycles: {count}.", count=len(timings[0].walks[0].times_s))]
    if stances := [one.measure for one in sheet.named("stance")]:
        sentences.append(
            tr("Stance took this share of the stride: {values}.", values=wording.listed(stances))
        )
    if outside := most("outside_usual"):
        text = phrase("Most activity outside the usual timing, as a share of the stride: {values}.")
        sentences.append(tr(text, values=wording.listed(outside)))
    elif active := most("active"):
        sentences.append(
            tr("Active longest, of the cycle: {values}.", values=wording.listed(active))
        )
    return sentences


TASK = TASKS.add(
    Task(
        "gait",
        70,
        phrase("Gait"),
        phrase(
            "Put electrodes on the same leg muscles of both sides, and record foot contacts with "
            "switches, plates or markers. Ask for at least ten strides at a comfortable pace."
        ),
        "gait",
        "walk",
        (Need(""),),
        (),
        lambda _: [],
        _measure,
        "gait",
    )
)
