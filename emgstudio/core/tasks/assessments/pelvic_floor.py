"""Glazer's protocol: rest, flicks, holds, a long hold, and rest again."""

import math

import numpy as np

from emgstudio.core.analysis.gait_timing import Visit
from emgstudio.core.analysis.normalisation import envelope
from emgstudio.core.cleaning.filters import block_mean
from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.core.foundation.text import fixed, phrase, tr
from emgstudio.core.results.result import Chart
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.recording import MICROVOLT, Event
from emgstudio.core.signal.spans import in_samples
from emgstudio.core.study.study import Study
from emgstudio.core.tasks import charts, glazer, wording
from emgstudio.core.tasks.activity import as_phase, frame_rms, middle, steadied, together
from emgstudio.core.tasks.amplitudes import level, peak, span_of
from emgstudio.core.tasks.marked_phases import REST, stop_of
from emgstudio.core.tasks.needs import known_muscles, meeting_or_unnamed
from emgstudio.core.tasks.outcome import Measure
from emgstudio.core.tasks.sheet import Sheet
from emgstudio.core.tasks.task import TASKS, Assessed, Need, Phase, Task

# By phase: the measure, its title, how it is taken, and the published mean and SD in µV.
MEASURES = {
    "rest before": ("rest_before_level", phrase("Level at rest, before"), level, (6.3, 3.3)),
    "flick": ("flick_peak", phrase("Peak of the flicks"), peak, (49.8, 26.4)),
    "hold": ("hold_level", phrase("Level in the holds"), level, (37.1, 26.0)),
    "endurance": ("endurance_level", phrase("Level in the long hold"), level, (16.1, 6.7)),
    "rest after": ("rest_after_level", phrase("Level at rest, after"), level, (6.9, 4.0)),
}
RELAXING = {
    "flick": ("flick_relax_s", phrase("Time to relax after a flick")),
    "hold": ("hold_relax_s", phrase("Time to relax after a hold")),
}
SOURCE = phrase(
    "96 healthy nulliparous women of 22–27, with a vaginal probe; Oleksy and others 2020, "
    "doi 10.1097/MD.0000000000019060"
)
RELAX_WINDOW_MS, RELAX_STEP_MS = 200, 20
HIGH, LOW = 0.8, 0.2
LONGEST_RELAXING_S = 10.0


def _floor(study: Study) -> list[Track]:
    return meeting_or_unnamed(study.state.analysed(), "Pelvic floor") or study.state.analysed()


def _propose(study: Study) -> list[Event]:
    return [as_phase(*phase) for phase in glazer.phases_in(together(study, _floor(study), 0.45))]


def _relaxing_s(study: Study, track: Track, phase: Event, until_s: float, rest: float) -> float:
    """The fall from 80% to 20% of its height above rest, wherever the phase's end was put."""
    start, stop = span_of(track, phase)
    start = max(start, stop - round(3 * track.rate_hz))
    own = envelope(study, track, start, stop, RELAX_WINDOW_MS) - rest
    highest = np.fmax.reduce(own, initial=0)
    height = middle(own[own > highest / 2])
    if not height > rest / 2:
        return math.nan
    # The best falling curve, since noise would cross either mark long before the muscle does.
    first = start + int(np.argmax(own >= height))
    step = in_samples(RELAX_STEP_MS, track.rate_hz)
    power = block_mean(study.counted_signal(track, first, track.sample_at(until_s)) ** 2, step)
    if not len(known := np.flatnonzero(np.isfinite(power))):
        return math.nan
    fitted = scipy.optimize.isotonic_regression(power[known], increasing=False).x
    shares = (np.sqrt(fitted) - rest) / height
    high, low = int(np.sum(shares >= HIGH)), int(np.sum(shares > LOW))
    if low == len(shares) or known[low] - known[max(high - 1, 0)] > low - high + 1:
        return math.nan  # it does not relax, or does so in a gap
    return max(1, low - high) * step / track.rate_hz


def _add_relaxing(sheet: Sheet, track: Track, rest: float) -> None:
    study = sheet.study
    if not rest > 0:
        rms = steadied(frame_rms(study, track), 0.45)
        rest = float(np.nanpercentile(rms, 20)) if np.isfinite(rms).any() else math.nan
    starts_s = [phase.time_s for phase in sheet.phases if not phase.label.startswith("rest")]
    for phase_name, (name, title) in RELAXING.items():
        each = []
        for phase in sheet.of(phase_name):
            later_s = (time_s for time_s in starts_s if time_s >= stop_of(phase))
            until_s = min([stop_of(phase) + LONGEST_RELAXING_S, *later_s])
            each.append(_relaxing_s(study, track, phase, until_s, rest))
        if each:
            sheet.add(name, tr(title), "s", [track], each)
        if unknown := sum(map(math.isnan, each)):
            text = tr(
                "{measure}, {name}: no clear fall back to rest in {count} of {all}.",
                measure=tr(title),
                name=track.setup.title,
                count=unknown,
                all=len(each),
            )
            sheet.missing.append(text)


def _measure(study: Study, phases: list[Event], _: Visit) -> Assessed:
    sheet, muscles = Sheet(study, TASK, phases), _floor(study)
    sheet.mind_empty_efforts(muscles, leave_out=False)
    sheet.mind_short_efforts(muscles, "hold", "endurance")
    sheet.name_what_is_missing()
    known = known_muscles(study.state.analysed())
    for track in muscles:
        is_like = known[track.key] in ("Pelvic floor", "Levator ani")
        is_like &= track.setup.shown_unit == MICROVOLT
        rests: list[float] = []
        for phase, (name, title, how, usual) in MEASURES.items():
            if own := sheet.of(phase):
                published = f"{_spread(*usual)} µV ({tr(SOURCE)})" if is_like else ""
                is_rest = phase.startswith("rest")
                found = sheet.amplitude(
                    name, tr(title), track, how, own, is_rest, published=published, is_main=True
                )
                rests += found.measure.repeats if is_rest else ()
        _add_relaxing(sheet, track, max(rests, default=math.nan))
    sheet.need_something()
    measures = [one.measure for one in sheet.taken if one.measure.is_known]
    lead = min(measures, key=lambda one: (not one.is_main, bool(one.warning)))
    led = {one.name: one for one in measures if one.channel == lead.channel}
    remarks = [tr(wording.NOT_STRENGTH)]
    if any(one.published for one in measures):
        remarks.append(tr("The published values are mean amplitudes, and these are RMS."))
    return sheet.assessed(
        _sentences(led, wording.whose(lead) if len(muscles) > 1 else ""),
        [*([_chart(led)] if lead.is_main else []), charts.course(sheet, muscles)],
        _table(led),
        f"{tr(wording.AMPLITUDES)} "
        + tr(
            "The time to relax is that of the fall from 80% to 20% of the contraction's height "
            "above rest."
        ),
        remarks,
    )


def _spread(mean: float, sd: float) -> str:
    return f"{fixed(mean, 1)} ± {fixed(sd, 1)}"


def _rows(led: dict[str, Measure]) -> list[tuple[str, Measure, tuple[float, float]]]:
    return [
        (tr(phase.title), led[name], usual)
        for phase in TASK.phases
        for name, _, _, usual in [MEASURES[phase.name]]
        if name in led
    ]


def _table(led: dict[str, Measure]) -> list[list[str]]:
    table = [[tr("Phase"), next(iter(led.values())).subject, tr("Published")]]
    table += [
        [title, wording.cell(one, True), _spread(*usual) if one.published else ""]
        for title, one, usual in _rows(led)
    ]
    titles = {"flick_relax_s": tr("Relaxing, flick"), "hold_relax_s": tr("Relaxing, hold")}
    table += [
        [text, wording.cell(led[name], True), ""] for name, text in titles.items() if name in led
    ]
    return table if any(row[2] for row in table[1:]) else [row[:2] for row in table]


def _sentences(led: dict[str, Measure], whose: str) -> list[str]:
    def said(text: str, **parts: str) -> str:
        values = [
            wording.doubted(tr(words, value=wording.with_unit(led[name])), led[name])
            for name, words in parts.items()
            if name in led
        ]
        return tr(text, values=", ".join(values)) if values else ""

    sentences = [
        said(
            phrase("Activity at rest was {values}."),
            rest_before_level=phrase("{value} before"),
            rest_after_level=phrase("{value} after"),
        ),
        said(
            phrase("Contracting, it reached {values}."),
            flick_peak=phrase("{value} in the flicks"),
            hold_level=phrase("{value} in the holds"),
            endurance_level=phrase("{value} in the long hold"),
        ),
        said(
            phrase("Relaxing took {values}."),
            flick_relax_s=phrase("{value} after a flick"),
            hold_relax_s=phrase("{value} after a hold"),
        ),
    ]
    return [f"{whose}:" if whose else "", *sentences]


def _chart(led: dict[str, Measure]) -> Chart:
    rows = _rows(led)
    usual = [(y, *usual) for y, (_, one, usual) in enumerate(rows) if one.published]
    return charts.bars(
        wording.whose(next(iter(led.values()))),
        tr("Amplitude ({unit})", unit=next(iter(led.values())).unit),
        [one for _, one, _ in rows],
        [title for title, _, _ in rows],
        charts.published_band(tr("Published, mean ± SD"), usual),
    )


TASK = TASKS.add(
    Task(
        "pelvic-floor",
        50,
        phrase("Pelvic floor"),
        phrase(
            "Use a vaginal or anal probe, or two electrodes beside the perineum. Ask for a minute "
            "of rest, five quick squeezes, five holds of ten seconds, a hold of a minute, and a "
            "minute of rest."
        ),
        "lifts",
        "pelvic-floor",
        (Need("Pelvic floor"),),
        (
            Phase(
                "rest before",
                phrase("Rest before"),
                phrase("Relax completely"),
                60.0,
                spellings=f"(?:pre|initial) ?{REST}|{REST} (?:pre|antes|inicial)",
            ),
            Phase(
                "flick",
                phrase("Flick"),
                phrase("Squeeze quickly, and let go"),
                2.0,
                5,
                10.0,
                spellings="(?:quick )?flicks?|phasic|(?:contrac(?:ao|oes) )?(?:rapida|fasica)s?",
                is_effort=True,
            ),
            Phase(
                "hold",
                phrase("Hold"),
                phrase("Squeeze and hold"),
                10.0,
                5,
                10.0,
                spellings="holds|tonic|(?:contrac(?:ao|oes) )?(?:sustentada|tonica)s?|manter"
                "|sustent(?:ar|acao)|segurar|manutencao",
                is_effort=True,
            ),
            Phase(
                "endurance",
                phrase("Long hold"),
                phrase("Squeeze, and hold for a minute"),
                60.0,
                rest_s=5.0,
                spellings="(?:long|endurance) hold|resistencia|sustentacao longa",
                is_effort=True,
            ),
            Phase(
                "rest after",
                phrase("Rest after"),
                phrase("Relax completely"),
                60.0,
                spellings=f"(?:post|final) ?{REST}|{REST} (?:post?|depois|apos|final)",
            ),
        ),
        _propose,
        _measure,
    )
)
