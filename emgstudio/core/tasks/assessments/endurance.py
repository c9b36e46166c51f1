"""How frequency and amplitude drift during a hold."""

import math
from collections import Counter
from dataclasses import replace
from typing import Any

import numpy as np

from emgstudio.core.analysis.fatigue import SHORTEST_TREND_S, Fatigue
from emgstudio.core.analysis.gait_timing import Visit
from emgstudio.core.analysis.statistics import fit_line
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.muscles.dictionary import shown_muscle
from emgstudio.core.muscles.sameness import muscle_key
from emgstudio.core.results.result import Chart, Series
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.recording import Event
from emgstudio.core.signal.spans import Span, as_spans, to_mask
from emgstudio.core.study.measures import measure
from emgstudio.core.study.study import Study
from emgstudio.core.tasks import activity, charts, wording
from emgstudio.core.tasks.activity import frames, middle
from emgstudio.core.tasks.amplitudes import is_envelope, level, span_of, without_hum
from emgstudio.core.tasks.assessing import phase_source
from emgstudio.core.tasks.hold_ends import as_held
from emgstudio.core.tasks.interruptions import is_cut_short, parts_of
from emgstudio.core.tasks.marked_phases import stop_of
from emgstudio.core.tasks.outcome import Measure
from emgstudio.core.tasks.sheet import UNSTEADY, Sheet
from emgstudio.core.tasks.task import TASKS, Assessed, Need, Phase, Task

SHORTEST_HOLD_S = 3.0
LIGHTEST_SHARE = 0.05  # a hold may follow an MVC in the same recording
WINDOW_S = 1.0
SETTLING_S = 0.5  # at each end, where the effort is still being taken up or let go
MOST_PAUSED = 0.1  # of a hold
LET_GO_SHARE = 0.25  # of a muscle's height in the hold
MOST_TRIMMED = 0.25  # of a marked hold, before that is a doubt
MOST_DRAWN = 4


def _propose(study: Study) -> list[Event]:
    spans = _efforts(study, 0.5)
    return [as_held(study, activity.as_phase("hold", span), [span]) for span in spans]


def _efforts(study: Study, least_share: float) -> list[Span]:
    """Those that last at least that share of the longest."""
    muscles = study.state.analysed()
    if not (spans := activity.efforts(study, muscles, 1.5, SHORTEST_HOLD_S, LIGHTEST_SHARE)):
        return []
    least = least_share * max(stop - start for start, stop in spans)
    heights = activity.together(study, muscles, 0.5)
    holds = {_whole(heights, span) for span in spans if span[1] - span[0] >= least}
    return activity.above(to_mask(as_spans(holds), len(heights)).astype(float), 0, 0, 0)


def _keep_to_the_effort(sheet: Sheet) -> None:
    """Of the file's marks. The user's own stand, and so can undo this."""
    study, marked = sheet.study, sheet.of("hold")
    if phase_source(study, TASK) != "file":
        return
    efforts = _efforts(study, 0)
    sheet.phases = [as_held(study, hold, efforts) for hold in marked]
    if sheet.phases != marked:
        idle_s = sum(hold.duration_s for hold in marked) - sum(h.duration_s for h in sheet.phases)
        text = tr("{time:.1f} s before and after the effort are left out.", time=idle_s)
        is_much = idle_s > MOST_TRIMMED * sum(hold.duration_s for hold in marked)
        (sheet.doubts if is_much else sheet.notes).append(text)


def _whole(heights: np.ndarray, span: Span) -> Span:
    """Amplitude may drift to a third in a hold, so only a step down is its end."""

    def reach(inward: np.ndarray, outward: np.ndarray) -> int:
        height, beyond = middle(inward[: frames(2)]), middle(outward[: frames(2)])
        if not beyond > 0.7 * height:
            return 0
        return int(np.argmax(np.r_[outward < 0.35 * height, True]))

    start, stop = span
    inner = heights[start:stop]
    return start - reach(inner, heights[:start][::-1]), stop + reach(inner[::-1], heights[stop:])


def _drift(study: Study, track: Track, hold: Event, let_go: Counter[str]) -> Fatigue:
    """The windows that it leaves out are counted in `let_go`, by the muscle's title."""
    start, stop = span_of(track, hold)
    width = round(WINDOW_S * track.rate_hz)
    is_long = hold.duration_s > SHORTEST_TREND_S + 2 * WINDOW_S
    count = max(0, stop - start - 2 * is_long * round(SETTLING_S * track.rate_hz)) // width
    starts = (start + stop - count * width) // 2 + width * np.arange(count)
    spans = np.column_stack((starts, starts + width))
    values = np.full((count, 2), np.nan)
    samples = without_hum(study, track, (start, stop))
    for row, (first, last) in zip(values, (spans - start).tolist(), strict=True):
        study.check()
        found = measure(samples[first:last], track.rate_hz, track.band_hz)
        if found.missing < width / 2:
            row[:] = found.mdf_hz, found.rms
    known = np.isfinite(values[:, 1])
    # One second of rest, with its noise's frequencies, is enough to turn a slope round.
    if known.any():
        is_let_go = values[:, 1] < LET_GO_SHARE * np.quantile(values[known, 1], 0.75)
        known &= ~is_let_go
        let_go[track.setup.title] += int(is_let_go.sum())
    named = dict(zip(("mdf", "rms"), values[known].T, strict=True))
    times_s = spans[known].mean(axis=1) / track.rate_hz
    lines = {name: line for name, y in named.items() if (line := fit_line(times_s, y))}
    return Fatigue(track, "window", spans[known], named, lines, {}, (), False)


def _start_and_slope(drift: Fatigue, name: str, hold: Event) -> tuple[float, float, float]:
    """The fitted value where the hold starts, and % of that a minute with its margin."""
    if name not in drift.lines:
        return math.nan, math.nan, math.nan
    if drift.is_brief:
        return float(np.nanmean(drift.values[name])), math.nan, math.nan
    line = drift.lines[name]
    start = float(line.at(hold.time_s))
    if not (start > 0 and math.isfinite(drift.percent_per_minute(name)[0])):
        return math.nan, math.nan, math.nan
    return start, 6000 * line.slope / start, 6000 * line.margin / start


def _why_no_frequency(sheet: Sheet, track: Track) -> str:
    study, name = sheet.study, track.setup.title
    if is_envelope(study, track):
        return tr("{name} is an envelope, which has no frequencies.", name=name)
    if sheet.is_idle(track, sheet.phases):
        return tr("{name} hardly works in the hold, so its frequencies are noise.", name=name)
    return ""


def _measure(study: Study, phases: list[Event], _: Visit) -> Assessed:
    sheet, muscles = Sheet(study, TASK, phases), study.state.analysed()
    sheet.mind_empty_efforts(muscles, leave_out=True)
    _keep_to_the_effort(sheet)
    sheet.name_what_is_missing()
    parts = [own for hold in sheet.of("hold") if (own := parts_of(study.recording, hold))]
    # The muscle recovers in an interruption, so no trend runs through one.
    if holds := [own[0] for own in parts]:
        lengths_s = [math.fsum(part.duration_s for part in own) for own in parts]
        # Under its muscles, so that one exercise's time is never set beside another's.
        held = " + ".join(sorted({muscle_key(t.setup.muscle or t.setup.name) for t in muscles}))
        fields: dict[str, Any] = {"is_of_whole": True, "is_main": True, "muscle": held}
        names = dict.fromkeys(shown_muscle(t.setup.muscle) or t.setup.name for t in muscles)
        fields["subject"] = " + ".join(list(names)[:2]) + " …" * (len(names) > 2)
        interrupted = tr(
            "The hold was interrupted, so the muscle may have rested. The time held leaves "
            "that out, and the trends end there."
        )
        cut = tr("The recording was cut off, so the hold may have lasted longer.")
        warnings = [interrupted] * any(len(own) > 1 for own in parts)
        warnings += [cut] * is_cut_short(study.recording, parts[-1][-1])
        fields["warning"] = " ".join(warnings)
        sheet.add("hold_s", tr("Time held"), "s", [], lengths_s, **fields)
    sheet.need_something()
    drawn: dict[str, list[Fatigue]] = {"mdf": [], "rms": []}
    longest = max(holds, key=lambda hold: hold.duration_s)
    heights = activity.together(study, muscles, 0.25)[
        frames(longest.time_s) : frames(stop_of(longest))
    ]
    is_unsteady = np.sum(heights < LET_GO_SHARE * middle(heights)) > MOST_PAUSED * len(heights)
    let_go = Counter[str]()
    for track in muscles:
        drifts = [_drift(study, track, hold, let_go) for hold in holds]
        levels = [level(study, track, hold) for hold in holds]
        flags = sheet.faults_in(track, holds, levels) + [UNSTEADY] * bool(is_unsteady)
        why = _why_no_frequency(sheet, track)
        sheet.missing += [why] * bool(why)
        for name in ("rms",) if why else ("mdf", "rms"):
            fits = [_start_and_slope(d, name, hold) for d, hold in zip(drifts, holds, strict=True)]
            _add(sheet, track, name, np.array(fits), flags)
            drawn[name] += [d for d in [drifts[holds.index(longest)]] if name in d.lines]
        sheet.amplitude("hold_level", tr("Level in the hold"), track, level, sheet.of("hold"))
    if times := ", ".join(f"{name} {n * WINDOW_S:g} s" for name, n in let_go.items() if n):
        text = phrase("Where a muscle lets go, its trends leave that time out: {times}.")
        sheet.doubts.append(tr(text, times=times))
    if longest.duration_s < SHORTEST_TREND_S:
        sheet.missing.append(tr("Under 10 s of activity is too brief to show a trend."))
    columns = {
        "mdf_start_hz": tr("Start (Hz)"),
        "mdf_percent_per_min": tr("MDF (%/min)"),
        "rms_percent_per_min": tr("RMS (%/min)"),
    }
    return sheet.assessed(
        _sentences(sheet),
        [
            *(_chart(name, drifts, longest) for name, drifts in drawn.items() if drifts),
            charts.course(sheet, muscles),
        ],
        wording.by_channel((one.measure for one in sheet.taken), columns),
        tr(
            "Median frequency (MDF) and RMS are measured in 1 s windows of the hold, and a line is "
            "fitted to each. Its slope is given as a share of its value at the start, with a 95% "
            "interval. Excluded spans, gaps and rejected bursts are left out."
        ),
        [
            tr("The slope of median frequency repeats only moderately from day to day."),
            tr("A change of force or joint angle can look the same."),
        ],
    )


def _add(sheet: Sheet, track: Track, name: str, fits: np.ndarray, flags: list[str]) -> None:
    starts, slopes, margins = fits.T
    known, interval = np.isfinite(slopes), None
    if known.any():
        mean, margin = slopes[known].mean(), np.linalg.norm(margins[known]) / known.sum()
        interval = float(mean - margin), float(mean + margin)
    if name == "mdf":
        sheet.add(
            "mdf_start_hz", tr("Median frequency at the start"), "Hz", [track], starts, None, flags
        )
        title = tr("Change of median frequency")
    else:
        unit = track.setup.shown_unit
        sheet.add("rms_start", tr("Amplitude at the start"), unit, [track], starts, None, flags)
        title = tr("Change of amplitude")
    sheet.add(
        f"{name}_percent_per_min",
        title,
        "%/min",
        [track],
        slopes,
        flags=flags,
        interval=interval,
        is_main=name == "mdf",
    )
    if not known.any() and max(hold.duration_s for hold in sheet.phases) >= SHORTEST_TREND_S:
        sheet.lacks(track.setup.title, title)


def _sentences(sheet: Sheet) -> list[str]:
    def change(one: Measure) -> str:
        low, high = one.interval or (0, 0)
        text = "+" * (one.value > 0) + wording.figure(one.value, one.unit) + "%"
        return tr("no clear trend") if low <= 0 <= high else text

    (held,) = sheet.named("hold_s")
    time = wording.with_unit(held.measure)
    sentences = [
        tr("The hold lasted {time}.", time=time)
        if len(held.each) == 1
        else tr("{count} holds lasted {time} on average.", count=len(held.each), time=time)
    ]
    for name, text in (
        ("mdf_percent_per_min", phrase("Change of median frequency in a minute: {values}.")),
        ("rms_percent_per_min", phrase("Change of amplitude in a minute: {values}.")),
    ):
        if found := [one.measure for one in sheet.named(name)]:
            sentences.append(tr(text, values=wording.listed(found, change)))
    lacking = sheet.missing[-1:] if len(sentences) == 1 else []
    return [sentences[0], held.measure.warning, *sentences[1:], *lacking]


def _chart(name: str, drifts: list[Fatigue], hold: Event) -> Chart:
    unit = "Hz" if name == "mdf" else drifts[0].track.setup.shown_unit
    drifts = [d for d in drifts if name == "mdf" or d.track.setup.shown_unit == unit][:MOST_DRAWN]
    series = []
    for drift, line in zip(drifts, charts.lines_for([d.track for d in drifts]), strict=True):
        x, ends = drift.times_s - hold.time_s, np.array([0, hold.duration_s])
        kind = "dots" if line.kind == "dashes" and len(drifts) == 2 else "points"
        series += [
            Series(kind, x, drift.values[name], line.colour, line.name),  # type: ignore[arg-type]
            replace(line, name="").through(ends, drift.lines[name].at(ends + hold.time_s)),
        ]
    title = tr("Median frequency (MDF)") if name == "mdf" else tr("Amplitude (RMS)")
    return Chart(title, tr("Time in the hold (s)"), unit, series)


TASK = TASKS.add(
    Task(
        "endurance",
        20,
        phrase("Endurance"),
        phrase(
            "Put electrodes on the belly of each muscle, along its fibres. Ask for one steady hold "
            "at the same load and joint angle, for as long as it can be kept."
        ),
        "hold",
        "endurance",
        (Need(""),),
        (
            Phase(
                "hold",
                phrase("Hold"),
                phrase("Hold steady"),
                60.0,
                spellings="endurance|sustained(?: hold)?|sustent(?:ar|acao|ada)|manter|segurar"
                "|manutencao|resistencia",
                is_effort=True,
            ),
        ),
        _propose,
        _measure,
    )
)
