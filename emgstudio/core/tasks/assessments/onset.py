"""When each muscle starts, after a cue or after another muscle."""

import math
from collections import Counter

import numpy as np

from emgstudio.core.analysis.delays import delays
from emgstudio.core.analysis.gait_timing import Visit
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.muscles.sameness import muscle_key
from emgstudio.core.results.result import FAINT, Chart, Guide, Series
from emgstudio.core.review.tracks import Cycles, Track
from emgstudio.core.signal.recording import Event
from emgstudio.core.signal.spans import as_spans
from emgstudio.core.study.study import Study
from emgstudio.core.tasks import activity, charts, wording
from emgstudio.core.tasks.outcome import Measure
from emgstudio.core.tasks.sheet import Sheet
from emgstudio.core.tasks.task import TASKS, Assessed, Need, Phase, Task

EARLIEST_S, LATEST_S = -0.15, 1.5  # a muscle may brace before an expected cue
TOGETHER_S = 1.0
ANSWERED = 0.6  # the share of an event's occurrences that an onset must follow
OVER_REST = 3.0


def _propose(study: Study) -> list[Event]:
    """A cue leaves no trace in the muscles, so these are the events that they regularly answer."""
    starts = [
        start
        for level in activity.levels(study, study.state.analysed(), 0.05)
        for start, _ in activity.above(level, OVER_REST * np.nanpercentile(level, 25), 0.2, 0.1)
    ]
    onsets_s = np.r_[np.sort(starts) + 1, np.inf] * activity.FRAME_S
    times: dict[str, list[float]] = {}
    for event in study.events:
        times.setdefault(event.code, []).append(event.time_s)
    answered = []
    for times_s in map(np.array, times.values()):
        lags_s = onsets_s[np.searchsorted(onsets_s, times_s)] - times_s
        usual_s = float(np.median(np.minimum(lags_s, 2.0)))
        is_regular = np.mean(np.abs(lags_s - usual_s) < 0.25) >= ANSWERED
        if usual_s < 1.0 and is_regular and (len(times_s) > 2 or len(times) == 1):
            answered.append((usual_s, times_s.tolist()))
    cues_s: list[float] = []
    for _, own in sorted(answered):
        # A warning signal is answered too, but it is the later event that is the cue.
        taken_s = np.r_[np.sort(cues_s), np.inf]
        if np.median(np.minimum(taken_s[np.searchsorted(taken_s, own)] - own, 9)) > 1.0:
            cues_s += own
    return [Event(time_s, "cue") for time_s in cues_s]


def _onsets_s(study: Study, track: Track, moments_s: np.ndarray, after_cue: bool) -> np.ndarray:
    """For each moment, the onset that belongs to it, or NaN."""
    sought_s = moments_s + EARLIEST_S * after_cue
    source = Cycles("trigger", "", tuple(sought_s[np.isfinite(sought_s)].tolist()))
    how = ("after", LATEST_S - EARLIEST_S) if after_cue else ("nearest", TOGETHER_S)
    found = {}
    for delay in delays(study, track, source, *how)[0]:
        start, moment = delay.burst.start, track.sample_at(delay.moment_s)
        earlier = (track.bursts[n] for n in track.between(min(moment, start), start))
        is_busy = after_cue and any(burst.status != "rejected" for burst in earlier)
        # What was not seen may hide the true onset.
        is_seen = np.isfinite(study.usable(track, max(0, min(moment, start - 2)), start + 1)).all()
        if is_seen and not is_busy:
            found[delay.moment_s] = start / track.rate_hz
    return np.array([found.get(time_s, math.nan) for time_s in sought_s.tolist()])


def _starts_s(study: Study, track: Track) -> np.ndarray:
    """Of its contractions: a burst that follows close on another is no new trial."""
    spans_s = as_spans(burst.span for burst in track.counted()) / track.rate_hz
    is_new = np.r_[True, spans_s[1:, 0] - spans_s[:-1, 1] > 0.2][: len(spans_s)]
    return _onsets_s(study, track, spans_s[is_new, 0], False)


def _leader(study: Study, muscles: list[Track]) -> Track:
    """The muscle that usually starts first, of those that take part in most trials."""
    sound = [track for track in muscles if not study.ruin(track)] or muscles

    def lead(track: Track) -> tuple[bool, float]:
        own_s = _starts_s(study, track)
        lags_s = np.array([_onsets_s(study, t, own_s, False) - own_s for t in sound])
        shared = np.isfinite(lags_s).sum(axis=0) > 1
        return bool(shared.any()), float(np.nanmean(lags_s[:, shared])) if shared.any() else 0.0

    return max(sound, key=lead)


def _measure(study: Study, phases: list[Event], _: Visit) -> Assessed:
    sheet, muscles, own = Sheet(study, TASK, phases), study.state.analysed(), study.state.assessment
    cues_s = np.array([cue.time_s for cue in sheet.of("cue")]) + own.device_delay_ms / 1000
    first = next((track for track in muscles if track.key == own.timed_from), None)
    if own.timed_from and not first:
        sheet.missing.append(tr("The muscle that delays were to count from is not in view."))
    if not (first or len(cues_s)):
        first = _leader(study, muscles)
        text = tr("No cue was found, so delays count from {name}.", name=first.setup.title)
        sheet.missing.append(text)
    if first and len(muscles) < 2:
        raise AnalysisError(tr("Delays need a cue, or a second muscle to count from."))
    if len(cues_s):
        onsets_s = {track.key: _onsets_s(study, track, cues_s, True) for track in muscles}
        zeros_s = onsets_s[first.key] if first else cues_s
        _note_cues(sheet, is_zero=not first)
    else:
        assert first is not None
        zeros_s = _starts_s(study, first)
        onsets_s = {track.key: _onsets_s(study, track, zeros_s, False) for track in muscles}
    basis = "cue"
    if first:
        basis = f"{first.setup.side} {muscle_key(first.setup.muscle or first.setup.name)}".strip()
    for track in muscles:
        if track is not first:
            _add(sheet, track, first, 1000 * (onsets_s[track.key] - zeros_s), basis)
    sheet.need_something()
    found = [one.measure for one in sheet.named("delay_ms")]
    zero = first.setup.title if first else tr("the cue")
    table = [[tr("Muscle"), tr("Median (ms)"), tr("Range (ms)"), tr("Trials")]]
    table += [[wording.whose(m), wording.cell(m), _range(m), str(len(m.repeats))] for m in found]
    return sheet.assessed(
        _sentences(found, zero, len(zeros_s)),
        [_chart(found, zero)],
        table,
        tr(
            "A delay runs to the first onset from 0.15 s before the cue to 1.5 s after it; without "
            "cues, to the nearest onset within 1 s of the other muscle's. A trial is left out if "
            "the muscle was already on, or its signal is missing there."
        ),
        [
            tr(
                "An onset difference between two muscles has an error of about 12 ms if both "
                "start sharply. A weak muscle that rises slowly can be found 100 ms late. Wireless "
                "sensors add a fixed delay, often tens of ms, against wired triggers and plates."
            )
        ],
    )


def _note_cues(sheet: Sheet, is_zero: bool) -> None:
    times_s = {cue.time_s for cue in sheet.phases}
    titles = Counter(event.title for event in sheet.study.events if event.time_s in times_s)
    if names := ", ".join(title for title, _ in titles.most_common(8) if title.lower() != "cue"):
        sheet.notes.append(tr("The cues are the events: {names}.", names=names))
    if is_zero and (delay_ms := sheet.study.state.assessment.device_delay_ms):
        text = tr("The device's delay of {delay:g} ms is taken off.", delay=float(delay_ms))
        sheet.notes.append(text)


def _add(sheet: Sheet, track: Track, first: Track | None, each: np.ndarray, basis: str) -> None:
    known = each[np.isfinite(each)]
    median, least, most = np.percentile(known, [50, 0, 100]) if len(known) else [math.nan] * 3
    if not len(known):
        sheet.missing.append(tr("{name} has no onset in any trial.", name=track.setup.title))
    for name, title, value, trials in (
        ("delay_ms", tr("Median delay"), median, each),
        ("delay_min_ms", tr("Shortest delay"), least, ()),
        ("delay_max_ms", tr("Longest delay"), most, ()),
    ):
        is_main = name == "delay_ms"
        sheet.add(
            name, title, "ms", [track], trials, value, also=first, basis=basis, is_main=is_main
        )


def _range(one: Measure) -> str:
    low, high = (wording.figure(end(one.repeats), "ms") for end in (min, max))
    return tr("{low} to {high}", low=low, high=high)


def _sentences(found: list[Measure], zero: str, trials: int) -> list[str]:
    fewest, most = (end(len(one.repeats) for one in found) for end in (min, max))
    counts = tr("{low} to {high}", low=fewest, high=most) if most > fewest else str(most)
    ordered = sorted(found, key=lambda one: one.value)
    return [
        tr("Median delay from {zero}: {values}.", zero=zero, values=wording.listed(ordered)),
        tr("Trials measured: {counts} of {trials}.", counts=counts, trials=trials),
    ]


def _chart(found: list[Measure], zero: str) -> Chart:
    x, y = np.transpose([(value, y) for y, one in enumerate(found) for value in one.repeats])
    series = [
        Series(
            "pale bars",
            np.array([min(one.repeats)]),
            np.array([row]),
            charts.colour_of(one.side),
            far=np.array([max(one.repeats)]),
            height=0.4,
        )
        for row, one in enumerate(found)
    ]
    medians = np.array([one.value for one in found])
    series += [
        Series("dots", x, y, FAINT, tr("Each trial")),
        Series("ticks", medians, np.arange(len(found)), FAINT, tr("Median")),
    ]
    return Chart(
        tr("When each muscle starts"),
        tr("Delay from {zero} (ms)", zero=zero),
        "",
        series,
        [Guide(True, 0)],
        y_names=[wording.doubted(wording.whose(one), one) for one in found],
    )


TASK = TASKS.add(
    Task(
        "onset",
        30,
        phrase("Onset timing"),
        phrase(
            "Put electrodes on each muscle to be timed. From a relaxed start, ask for a quick "
            "movement at each cue, about ten times."
        ),
        "reaction",
        "onset",
        (Need(""),),
        (
            Phase(
                "cue",
                phrase("Cue"),
                phrase("Move now"),
                0.0,
                10,
                4.0,
                is_optional=True,
                spellings="cues|go|go cue|stim|stimulus|estimulo|sinal|comando|deixa",
            ),
        ),
        _propose,
        _measure,
    )
)
