"""Each muscle's amplitude against its reference, and left against right."""

import numpy as np

from emgstudio.core.analysis.normalisation import (
    measure_reference,
    reference_name,
    reference_value,
    scale_of,
)
from emgstudio.core.analysis.symmetry import mean_rms, symmetry
from emgstudio.core.errors import AnalysisError
from emgstudio.core.results.result import Chart, Guide, Result, Series, caption
from emgstudio.core.study import Study
from emgstudio.core.text import fixed, number, tr
from emgstudio.core.tracks import Track


def normalisation_result(study: Study, tracks: list[Track], current: Track | None = None) -> Result:
    rows = []
    table = [[tr("Muscle"), tr("Reference"), tr("Mean RMS")]]
    pairs = {pair.muscle.casefold(): pair for pair in symmetry(study)}
    for track in tracks:
        value = reference_value(study, track)
        rms = mean_rms(study, track)
        unit = track.setup.shown_unit
        name = reference_name(track.reference) if track.reference and value else ""
        pair = pairs.get(track.setup.muscle.casefold())
        scale = scale_of(study, track)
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
            }
        )
        table.append(
            [
                track.setup.name,
                f"{name}: {number(value)} {unit}" if value else tr("none"),
                f"{number(rms * scale.factor)} {scale.unit}",
            ]
        )
    track = current if current in tracks and current else tracks[0]
    scale, bursts = scale_of(study, track), track.counted()
    times_s = np.array([burst.start / track.rate_hz for burst in bursts])
    heights = scale.factor * np.array([study.measures(track, burst.span).rms for burst in bursts])
    points = Series(
        "points", times_s, heights, places=[(track.key, burst.span) for burst in bursts]
    )
    top = 1.1 * float(np.nanmax(heights, initial=1e-12))
    charts = (
        [
            Chart(
                tr("RMS of each burst of {name}", name=track.setup.name),
                tr("Time (s)"),
                scale.unit,
                [points],
                y_range=(0, top),
            )
        ]
        if bursts
        else []
    )
    summary = _about(study, track)
    try:
        sides = symmetry_result(study)
        charts, summary = [*charts, *sides.charts], f"{summary} {sides.summary}"
    except AnalysisError as error:
        summary += f" {error}" if len(tracks) > 1 else ""
    return Result(summary, rows, charts, table, caption(tracks))


def _about(study: Study, track: Track) -> str:
    if track.reference is None:
        return tr(
            "{name} has no reference yet, so it is shown in {unit}.",
            name=track.setup.name,
            unit=track.setup.shown_unit,
        )
    try:
        value = reference_value(study, track) or measure_reference(study, track, track.reference)
    except AnalysisError as error:
        return f"{track.setup.name}: {error}"
    return tr(
        "100% for {name} is {value} {unit}: {reference}.",
        name=track.setup.name,
        value=number(value),
        unit=track.setup.shown_unit,
        reference=reference_name(track.reference),
    )


def symmetry_result(study: Study) -> Result:
    pairs = symmetry(study)
    if not pairs:
        raise AnalysisError(
            tr("For symmetry, give a left and a right channel the same muscle under Channels.")
        )
    indices = np.array([pair.index_percent for pair in pairs])
    bars = Series("bars", np.zeros(len(pairs)), np.arange(len(pairs)), far=indices)
    reach = max(25.0, 1.15 * float(np.abs(indices).max()))
    chart = Chart(
        tr("Left-right symmetry"),
        tr("← more EMG on the left    (%)    more on the right →"),
        "",
        [bars],
        [Guide(True, 0)],
        y_names=[p.muscle for p in pairs],
        x_range=(-reach, reach),
    )
    table = [[tr("Muscle"), tr("Left"), tr("Right"), tr("Difference (%)")]]
    table += [
        [
            p.muscle,
            f"{number(p.left)} {p.unit}",
            f"{number(p.right)} {p.unit}",
            fixed(p.index_percent, 0),
        ]
        for p in pairs
    ]
    widest = pairs[int(np.abs(indices).argmax())]
    summary = tr(
        "The sides differ most in {muscle}, by {percent:.0f}%.",
        muscle=widest.muscle,
        percent=abs(widest.index_percent),
    )
    if uneven := [pair.muscle for pair in pairs if pair.largest]:
        summary += " " + tr(
            "In {muscles} one side has many more bursts, so only its largest are compared.",
            muscles=", ".join(uneven),
        )
    if not all(pair.normalised for pair in pairs):
        summary += " " + tr(
            "Without a reference on both sides, electrode placement affects this too."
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
