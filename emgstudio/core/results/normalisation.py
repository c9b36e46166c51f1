"""Each muscle's amplitude against its reference, and left against right."""

from dataclasses import replace

import numpy as np

from emgstudio.core.analysis.normalisation import (
    WELL_OVER_PERCENT,
    burst_faults,
    effort_of,
    measure_reference,
    reference_key,
    reference_name,
    reference_value,
    scale_of,
)
from emgstudio.core.analysis.symmetry import mean_rms, symmetry
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import fixed, number, tr
from emgstudio.core.muscles.dictionary import shown_muscle
from emgstudio.core.results.result import FAINT, SIDE_COLOURS, Chart, Guide, Result, Series, caption
from emgstudio.core.review.tracks import Effort, Reference, Track
from emgstudio.core.study.study import Study


def normalisation_result(study: Study, tracks: list[Track], current: Track | None = None) -> Result:
    rows = []
    table = [[tr("Muscle"), tr("Reference"), tr("Mean amplitude (RMS)")]]
    pairs = {muscle: pair for pair in symmetry(study) for muscle in pair.spellings}
    for track in tracks:
        value = reference_value(study, track)
        rms = mean_rms(study, track)
        unit = track.setup.shown_unit
        name = reference_name(track.reference) if track.reference and value else ""
        pair = pairs.get(track.setup.muscle.casefold())
        scale = scale_of(study, track)
        effort = _effort(study, track)
        rows.append(
            {
                "channel": track.setup.name,
                "muscle": track.setup.muscle,
                "side": track.setup.side,
                "reference": name,
                "reference_value": value or np.nan,
                "unit": unit,
                "mean_rms": rms,
                "mean_rms_percent": 100 * rms / (value or np.nan),
                "symmetry_percent": pair.index_percent if pair else np.nan,
                "highest_rms_percent": np.fmax.reduce(_percents(study, track), initial=np.nan),
                "reference_spans_s": " ".join(
                    f"{start:.3f}-{stop:.3f}" for start, stop in (effort.spans_s if effort else ())
                ),
            }
        )
        table.append(
            [
                track.setup.title,
                f"{name}: {number(value)} {unit}" if value else tr("none"),
                f"{number(rms * scale.factor)}%" if value else f"{number(rms)} {unit}",
            ]
        )
    track = current if current in tracks and current else tracks[0]
    scale, bursts = scale_of(study, track), track.counted()
    times_s = np.array([burst.start / track.rate_hz for burst in bursts])
    heights = scale.factor * np.array([study.measures(track, burst.span).rms for burst in bursts])
    places = [(track.key, burst.span) for burst in bursts]
    points = Series(
        "points", times_s, heights, SIDE_COLOURS.get(track.setup.side, 0), places=places
    )
    top = 1.1 * float(np.nanmax(heights, initial=1e-12))
    charts = (
        [
            Chart(
                tr("Amplitude of each burst of {name}", name=track.setup.title),
                tr("Time (s)"),
                scale.unit,
                [points],
                [Guide(False, 100)] if track.reference and track.reference.is_mvc else [],
                y_range=(0, top),
            )
        ]
        if bursts
        else []
    )
    charts += effort_charts(study, [track])
    summary = " ".join([_about(study, track), *reference_remarks(study, tracks)])
    try:
        sides = symmetry_result(study)
        charts, summary = [*charts, *sides.charts], f"{summary} {sides.summary}"
    except AnalysisError as error:
        summary += f" {error}" if len(tracks) > 1 else ""
    return Result(summary, rows, charts, table, caption(tracks, burst_faults(study, tracks)))


def _about(study: Study, track: Track) -> str:
    if track.reference is None:
        return tr(
            "{name} has no reference yet, so it is shown in {unit}.",
            name=track.setup.title,
            unit=track.setup.shown_unit,
        )
    try:
        value = reference_value(study, track) or measure_reference(study, track, track.reference)
    except AnalysisError as error:
        return f"{track.setup.title}: {error}"
    text = tr(
        "100% for {name} is {value} {unit}: {reference}.",
        name=track.setup.title,
        value=number(value),
        unit=track.setup.shown_unit,
        reference=reference_name(track.reference),
    )
    if effort := _effort(study, track):
        spans = ", ".join(f"{fixed(start, 1)}–{fixed(stop, 1)} s" for start, stop in effort.spans_s)
        return f"{text} {tr('Measured at {spans}.', spans=spans)}"
    if track.reference.is_mvc:
        return f"{text} {tr('Its trace was not kept; set it again to see it.')}"
    return text


def _effort(study: Study, track: Track) -> Effort | None:
    if not (reference := track.reference) or not reference_value(study, track):
        return None
    key = "effort", reference_key(study, track)
    return study.figures.get(key, lambda: [effort_of(study, track, reference)])[0]


def effort_charts(study: Study, tracks: list[Track], named: bool = False) -> list[Chart]:
    """The signal that each MVC came from, with what was measured shaded."""
    charts = []
    for track in tracks:
        if not (effort := _effort(study, track)) or not track.reference:
            continue
        y = np.array(effort.trace, float)
        x = np.linspace(effort.start_s, effort.stop_s, len(y))
        value = reference_value(study, track) or 0.0
        reach = 1.1 * float(np.fmax.reduce(np.abs(y), initial=value))
        series = [Series("line", x, y, FAINT)]
        for start, stop in effort.spans_s:
            inside, edge = (start <= x) & (x <= stop), np.full(2, reach)
            series += [
                Series("band", np.array([start, stop]), -edge, 1, far=edge),
                Series("line", x[inside], y[inside], 1),
            ]
        name = reference_name(track.reference)
        title = (
            f"{track.setup.title}: {name}" if named else tr("Shaded: {reference}", reference=name)
        )
        unit = track.setup.shown_unit
        charts.append(Chart(title, tr("Time (s)"), unit, series, y_range=(-reach, reach)))
    return charts


def _percents(study: Study, track: Track) -> np.ndarray:
    """Each burst's RMS as a share of the reference."""
    rms = np.array([study.measures(track, burst.span).rms for burst in track.counted()])
    return 100 * rms / (reference_value(study, track) or np.nan)


def _highest_percent(study: Study, track: Track, mvc: Reference) -> float:
    """The strongest burst, or the task measured as its MVC was, as a share of that MVC.

    A burst's RMS takes in its rise and fall, so alone it would let a weak MVC pass.
    """
    peaks = (
        reference_value(study, replace(track, reference=Reference(kind)))
        for kind in (mvc.kind, "mvc")  # a task need not have three bursts
    )
    peak = 100 * next(filter(None, peaks), 0.0) / (reference_value(study, track) or np.nan)
    return float(np.fmax.reduce(_percents(study, track), initial=peak))


def _equals_own_peak(study: Study, track: Track) -> bool:
    """For an MVC that was read from a file before copies of the task were refused."""
    reference = track.reference
    if not reference or not reference.is_mvc or reference.value is None or reference.effort:
        return False
    own = reference_value(study, replace(track, reference=Reference(reference.kind)))
    return own is not None and abs(own - reference.value) < 1e-5 * own


def reference_remarks(study: Study, tracks: list[Track]) -> list[str]:
    """What a reader of these muscles' percentages has to know."""
    own, over = [], []
    for track in tracks:
        if not track.reference or not reference_value(study, track):
            continue
        if track.reference.is_own_task or _equals_own_peak(study, track):
            own.append(track.setup.title)
        elif track.reference.is_mvc:
            highest = _highest_percent(study, track, track.reference)
            over += (
                [f"{track.setup.title} {fixed(highest, 0)}%"] if highest > WELL_OVER_PERCENT else []
            )
    remarks = []
    if own:
        remarks.append(
            tr(
                "For {names}, 100% is taken from the task itself and is no MVC. An MVC needs a "
                "maximal effort, in a selected span or another recording.",
                names=", ".join(own),
            )
        )
    if over:
        remarks.append(
            tr(
                "At its strongest, the task is well over 100% MVC: {muscles}. The MVC may not have "
                "been maximal, or the gain or electrodes changed. Fast movements can exceed it "
                "too.",
                muscles=", ".join(over),
            )
        )
    return remarks


def symmetry_result(study: Study) -> Result:
    pairs = symmetry(study)
    if not pairs:
        raise AnalysisError(
            tr("For symmetry, give a left and a right channel the same muscle under Channels.")
        )
    indices = np.array([pair.index_percent for pair in pairs])
    bars = [
        Series("bars", np.zeros(len(at)), at, SIDE_COLOURS[side], far=indices[at])
        for side, is_more in (("left", indices < 0), ("right", indices >= 0))
        if len(at := np.flatnonzero(is_more))
    ]
    reach = max(25.0, 1.15 * float(np.abs(indices).max()))
    chart = Chart(
        tr("Left-right symmetry"),
        tr("← left · more EMG (%) · right →"),
        "",
        bars,
        [Guide(True, 0)],
        y_names=[shown_muscle(p.muscle) for p in pairs],
        x_range=(-reach, reach),
    )
    table = [[tr("Muscle"), tr("Left"), tr("Right"), tr("Difference (%)")]]
    table += [
        [
            shown_muscle(p.muscle),
            f"{number(p.left)} {p.unit}",
            f"{number(p.right)} {p.unit}",
            fixed(p.index_percent, 0),
        ]
        for p in pairs
    ]
    widest = pairs[int(np.abs(indices).argmax())]
    summary = tr(
        "The sides differ most in {muscle}, by {percent:.0f}%.",
        muscle=shown_muscle(widest.muscle),
        percent=abs(widest.index_percent),
    )
    if uneven := [shown_muscle(pair.muscle) for pair in pairs if pair.largest]:
        summary += " " + tr(
            "In {muscles} one side has many more bursts, so only its largest are compared.",
            muscles=", ".join(uneven),
        )
    if not all(pair.normalised for pair in pairs):
        summary += " " + tr(
            "Without a reference on both sides, electrode placement affects this too."
        )
    if any(pair.self_scaled for pair in pairs):
        summary += " " + tr(
            "Each side is a share of its own activity in this task, which hides a difference in "
            "level."
        )
    rows = [
        {
            "muscle": p.muscle,
            "left": p.left,
            "right": p.right,
            "unit": p.unit,
            "symmetry_percent": p.index_percent,
        }
        for p in pairs
    ]
    return Result(summary, rows, [chart], table)
