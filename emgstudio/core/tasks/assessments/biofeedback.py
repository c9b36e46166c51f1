"""What the patient saw in a biofeedback exercise, read from the events that it left."""

import math
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from emgstudio.core.analysis.gait_timing import Visit
from emgstudio.core.cleaning.filters import moving_mean
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import localised, phrase, tr
from emgstudio.core.muscles.sameness import muscle_key
from emgstudio.core.results.result import FAINT, Chart, Series
from emgstudio.core.review.channel_titles import sided_muscle
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.exercise_events import (
    EXERCISES,
    LEAST_EFFORT,
    Exercised,
    Period,
    band,
    overlap,
    runs_in,
)
from emgstudio.core.signal.recording import MICROVOLT, Event
from emgstudio.core.study.study import Study
from emgstudio.core.tasks import wording
from emgstudio.core.tasks.activity import FRAME_S, frame_rms, frames
from emgstudio.core.tasks.amplitudes import level
from emgstudio.core.tasks.charts import MOST_POINTS
from emgstudio.core.tasks.marked_phases import between
from emgstudio.core.tasks.needs import known_muscles
from emgstudio.core.tasks.sheet import Sheet
from emgstudio.core.tasks.task import TASKS, Assessed, Task

SHORT_TITLES = {
    "hold": phrase("holding"),
    "relax": phrase("relaxing"),
    "balance": phrase("balancing"),
}
SCALES = {"mvc": phrase("% MVC"), "effort": phrase("% of the reference effort")}
SMOOTHING_S = 0.4
SHORTEST_CUT_NAME = 15  # EDF cuts a name to 16 characters
ROUNDING_S = 0.05  # work is timed in ticks
GREEN = 2  # in the palette


def _measure(study: Study, _: list[Event], __: Visit) -> Assessed:
    if not (runs := runs_in(study.events)):
        raise AnalysisError(tr("This recording holds no biofeedback exercise."))
    run = runs[-1]
    periods = [period for _, period in sorted(run.periods.items()) if period.work_s > 0]
    if not (periods and run.is_whole):
        raise AnalysisError(tr("The exercise was stopped before its first repetition."))
    tracks = [_track(study, *muscle) for muscle in run.muscles]
    pieces = [between("work", *piece) for period in periods for piece in period.pieces]
    sheet = Sheet(study, TASK, pieces)
    flags = [
        fault
        for track in tracks
        for fault in sheet.faults_in(track, pieces, [level(study, track, p) for p in pieces])
        if fault != "mains_hum"  # it is taken out of what the patient sees
    ]
    naming: dict[str, Any] = _pair_naming(study, tracks) if len(tracks) > 1 else {}

    def add(name: str, title: str, unit: str, value: float, *each: float, **fields: Any) -> str:
        title = f"{title}, {tr(SHORT_TITLES[run.exercise])}"
        one = partial(sheet.add, f"{run.exercise}_{name}", title, unit, tracks, each, value, flags)
        return wording.with_unit(one(basis=run.basis, **naming, **fields).measure)

    works_s = np.array([period.work_s for period in periods])
    ons_s = np.array([period.on_target_s for period in periods])
    targets = [
        math.fsum(v * overlap(span, piece) for span, v in run.target_spans() for piece in p.pieces)
        / p.work_s
        for p in periods
    ]
    verdicts = [period.verdict for period in periods if period.verdict]
    averaged = {"is_main": True, "weight": float(works_s.sum())}
    share = add(
        "on_target_percent",
        tr("Time on target"),
        "%",
        100 * ons_s.sum() / works_s.sum(),
        *100 * ons_s / works_s,
        **averaged,
    )
    # Rounded, or Progress would mark a change in the last bit of the same target.
    mean, unit = float(np.average(targets, weights=works_s)), _unit(run)
    mean_title = tr("Mean leeway") if run.exercise == "balance" else tr("Mean target")
    add("target", mean_title, unit, round(mean, 2), *np.round(targets, 2), **averaged)
    add(
        "repetitions",
        tr("Repetitions"),
        "×",
        verdicts.count("counted"),
        is_main=True,
        is_total=True,
    )
    add("tried", tr("Repetitions tried"), "×", len(verdicts), is_total=True)
    on_s = add("on_target_s", tr("Seconds on target"), "s", ons_s.sum(), is_total=True)
    all_s = add("work_s", tr("Seconds of work"), "s", works_s.sum(), is_total=True)
    table = [[tr("Measure"), tr("Value")]]
    is_changed = len({value for _, value in run.targets}) > 1
    table += [
        [tr("Repetitions"), f"{verdicts.count('counted')} / {len(verdicts)}"],
        [tr("Time on target"), wording.cell(sheet.taken[0].measure, True)],
        [
            mean_title if is_changed else _target_title(run),
            localised(f"{mean:.3g}{' ' * (unit == MICROVOLT)}") + unit,
        ],
    ]
    for track, value in zip(tracks, run.references, strict=False):
        title = tr("MVC") if run.basis == "mvc" else tr("Reference effort")
        setup = track.setup
        sheet.add(
            "reference", title, setup.shown_unit, [track], (), value * setup.scale, basis=run.basis
        )
    # These numbers were settled live, whatever the cleaning is now.
    sheet.taken = [replace(one, measure=replace(one.measure, cleaning="")) for one in sheet.taken]
    sheet.notes.append(
        tr("The numbers are those that the patient saw. Only the chart follows the review.")
    )
    if sum(one.end_s >= 0 for one in runs) > 1:
        sheet.notes.append(tr("The recording holds several exercises, and this is the last."))
    counts = tr(
        "{counted} of {tried} repetitions counted, with {share} of the work time on target "
        "({on} of {all}).",
        counted=verdicts.count("counted"),
        tried=len(verdicts),
        share=wording.doubted(share, sheet.taken[0].measure),
        on=on_s,
        all=all_s,
    )
    return sheet.assessed(
        [_asked(run, tracks), counts, *_ended_early(run, periods)],
        [_chart(study, run, tracks)],
        table,
        tr(
            "The patient saw the 100 ms RMS of the signal from 20 to 450 Hz without hum, averaged "
            "over 300 ms. A repetition counted once half of its {seconds} s of work had been on "
            "target. Pauses and lost signal count neither way.",
            seconds=localised(f"{run.work_s:g}"),
        ),
        [
            tr("Read the time on target with the target: more time on an easier one is no gain."),
            *[tr("A reference effort is no MVC, and may differ from one visit to the next.")]
            * (run.basis == "effort"),
        ],
    )


def _ended_early(run: Exercised, periods: list[Period]) -> list[str]:
    """The plan has a sentence of its own, so that no total is taken for it."""
    last = periods[-1]
    is_short = last.work_s < run.work_s - ROUNDING_S
    is_cut = not last.verdict or (is_short and last.verdict == "counted")
    if len(periods) >= run.planned and not is_cut:
        return []
    plan = tr(
        "It ended early, and these totals are of what was done. The plan was {count} × {work} s "
        "of work.",
        count=run.planned,
        work=localised(f"{run.work_s:g}"),
    )
    done = wording.figure(last.work_s, "s")
    if not last.verdict:
        text = phrase(
            "The times include {done} s of an unfinished repetition, which the count does not."
        )
    else:
        text = phrase("The last repetition had counted when it ended, after {done} s.")
    return [plan, tr(text, done=done) * is_cut]


def _track(study: Study, place: int, name: str) -> Track:
    """By its name, as far as a file keeps that; its place only tells namesakes apart."""

    def plain(text: str) -> str:
        return "".join(filter(str.isalnum, text.casefold()))

    keys = [channel.name for channel in study.recording.channels]
    found = [key for key in keys if plain(key) == plain(name)] or [
        key for key in keys if len(key) >= SHORTEST_CUT_NAME and plain(name).startswith(plain(key))
    ]
    if place < len(keys) and found and plain(keys[place]).startswith(plain(found[0])):
        found = [keys[place]]
    track = study.state.find(found[0]) if len(found) == 1 else None
    if not (track and track.is_analysed):
        text = tr("The exercise was done with {name}, which is not in view.", name=name)
        raise AnalysisError(text)
    return track


def _pair_naming(study: Study, tracks: list[Track]) -> dict[str, str]:
    """By both muscles and their sides, so that Progress meets no other pair."""
    known = known_muscles(study.state.analysed())
    keys, titles = [], []
    for track in tracks:
        setup = track.setup
        muscle = known[track.key] or setup.muscle
        keys.append(f"{muscle_key(muscle or setup.name)} {setup.side}".strip())
        titles.append(sided_muscle(muscle, setup.side) if muscle else setup.name)
    return {
        "channel": " / ".join(track.setup.name for track in tracks),
        "subject": " / ".join(titles),
        "muscle": " / ".join(sorted(keys)),
    }


def _unit(run: Exercised) -> str:
    if run.exercise == "balance":
        return "%"
    return {"mvc": "% MVC", "effort": "% ref."}.get(run.basis, MICROVOLT)


def _target_title(run: Exercised) -> str:
    return tr("Leeway") if run.exercise == "balance" else tr("Target")


def _asked(run: Exercised, tracks: list[Track]) -> str:
    values = [value for _, value in run.targets]
    ends = values[0], values[-1], min(values), max(values)
    target, last, low, high = (localised(f"{value:g}") for value in ends)
    names = " / ".join(track.setup.title for track in tracks)
    scale = tr(SCALES[run.basis]) if run.basis in SCALES else f" {MICROVOLT}"
    text = {
        "hold": phrase("{names} was to hold {target}{scale}."),
        "relax": phrase("{names} was to stay below {target}{scale}."),
        "balance": phrase("{names} were to share the work 50:50 ± {target}, each in {scale}."),
    }[run.exercise]
    changed = ""
    if {target, last} != {low, high}:
        changed = tr(
            "The target was changed several times, between {low} and {high}, and ended at {last}.",
            low=low,
            high=high,
            last=last,
        )
    elif target != last:
        changed = tr("The target was changed from {first} to {last}.", first=target, last=last)
    return f"{tr(text, names=names, target=target, scale=scale)} {changed}".strip()


def _chart(study: Study, run: Exercised, tracks: list[Track]) -> Chart:
    levels = []
    for track, reference in zip(tracks, run.references or (100.0,), strict=True):
        power = (frame_rms(study, track) / track.setup.scale) ** 2
        step = 1 + len(power) // (2 * MOST_POINTS)
        smooth = np.sqrt(np.maximum(moving_mean(power, max(frames(SMOOTHING_S), step)), 0))
        levels.append(100 / reference * np.where(np.isfinite(power), smooth, np.nan)[::step])
    # As late as the patient saw it, so that it meets the stretches on target.
    x, y = (step * np.arange(len(levels[0])) + 0.5) * FRAME_S + SMOOTHING_S / 2, levels[0]
    bands, is_work = [], np.zeros(len(x), bool)
    for piece in (piece for period in run.periods.values() for piece in period.pieces):
        is_work |= (piece[0] <= x) & (x <= piece[1])
        for span, target in run.target_spans():
            if overlap(span, piece) > 0:
                bands.append((max(span[0], piece[0]), min(span[1], piece[1]), target))
    label = tr(SCALES[run.basis]) if run.basis in SCALES else MICROVOLT
    name, top = tracks[-1].setup.title, 1.3 * max(band(run.exercise, t)[1] for *_, t in bands)
    if run.exercise == "balance":
        is_work &= np.maximum(*levels) >= LEAST_EFFORT
        y = 100 * levels[1] / np.where(is_work, levels[0] + levels[1], np.nan)
        label, top = tr("% of the two"), 100.0
    else:
        # One cough must not squeeze the target into a line.
        top = float(np.clip(1.05 * np.fmax.reduce(y[is_work], initial=0), top, 3 * top))
    series = []
    for start_s, stop_s, target in bands:
        low, high = band(run.exercise, target)
        at, far, middle = np.array([[start_s], [stop_s], [(low + high) / 2]])
        series.append(Series("pale bars", at, middle, FAINT, tr("Target"), far, height=high - low))
    first_s, last_s = bands[0][0] - 2, max(stop_s for _, stop_s, _ in bands) + 2
    shown = (first_s <= x) & (x <= last_s)
    series.append(Series("line", x[shown], y[shown], 0, name))
    starts, stops = np.reshape([s for p in run.periods.values() for s in p.on_target], (-1, 2)).T
    under = np.full(len(starts), -0.05 * top)
    series.append(Series("bars", starts, under, GREEN, tr("On target"), stops, height=0.05 * top))
    return Chart(
        tr(EXERCISES[run.exercise]),
        tr("Time (s)"),
        label,
        series,
        x_range=(first_s, last_s),
        y_range=(-0.09 * top, top),
    )


TASK = TASKS.add(
    Task(
        "biofeedback",
        200,
        phrase("Biofeedback"),
        phrase(
            "Choose the exercise on the Record page. The patient follows a target on the screen, "
            "and the repetitions and the time on target are kept with the recording."
        ),
        "lifts",
        "biofeedback",
        (),
        (),
        lambda _: [],
        _measure,
        left_its_events=lambda study: bool(runs_in(study.events)),
    )
)
