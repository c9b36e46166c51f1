"""Each muscle's main figures, and those of two visits side by side."""

import numpy as np

from emgstudio.core.analysis.fatigue import fatigue
from emgstudio.core.analysis.normalisation import scale_of
from emgstudio.core.analysis.symmetry import mean_rms
from emgstudio.core.analysis.table import channel_summary
from emgstudio.core.errors import AnalysisError
from emgstudio.core.results.report_blocks import Block, Heading, Table
from emgstudio.core.same_patient import no_such_muscle
from emgstudio.core.study import Study
from emgstudio.core.text import number, tr
from emgstudio.core.tracks import Track


def muscle_figures(study: Study, track: Track) -> dict[str, tuple[float, str]]:
    summary = channel_summary(track)
    scale = scale_of(study, track)
    frequencies = [
        mdf
        for burst in track.counted()
        if np.isfinite(mdf := study.measures(track, burst.span).mdf_hz)
    ]
    rectified = any(fault.name == "rectified" for fault in study.faults(track))
    return {
        tr("Bursts"): (summary["count"], ""),
        tr("Mean duration"): (summary["mean_duration_s"], "s"),
        tr("Active"): (summary["active_percent"], "%"),
        tr("Mean RMS"): (mean_rms(study, track) * scale.factor, scale.unit),
        tr("Mean MDF"): (
            float(np.mean(frequencies)) if frequencies and not rectified else np.nan,
            "Hz",
        ),
    }


def table_cell(value: float, unit: str) -> str:
    if isinstance(value, int):
        return str(value)
    return f"{number(value)} {unit}" if np.isfinite(value) else "–"


def two_visits(study: Study, tracks: list[Track], earlier: Study) -> list[Block]:
    others, rows = earlier.state.analysed(), []
    for track in tracks:
        if not (other := track.twin_among(others, alone=len(tracks) == 1)):
            continue
        now, then = muscle_figures(study, track), muscle_figures(earlier, other)
        for one, figures, own in ((study, now, track), (earlier, then, other)):
            try:
                figures[tr("MDF trend")] = (
                    fatigue(one, own).percent_per_minute("mdf")[0],
                    tr("% a minute"),
                )
            except AnalysisError:
                figures[tr("MDF trend")] = np.nan, ""
        for n, name in enumerate(now):
            change = now[name][0] - then[name][0] if now[name][1] == then[name][1] else np.nan
            rows.append(
                [
                    "" if n else track.setup.name,
                    name,
                    table_cell(*then[name]),
                    table_cell(*now[name]),
                    ("+" if change > 0 else "") + table_cell(change, now[name][1]),
                ]
            )
    if not rows:
        raise no_such_muscle(earlier.recording.name)
    note = tr(
        "Earlier visit: {earlier}. This visit: {now}. Unless amplitudes are shares of a "
        "reference, a change in them may come from electrode placement.",
        earlier=earlier.recording.name,
        now=study.recording.name,
    )
    return [
        Heading(tr("Two visits side by side")),
        note,
        Table([[tr("Muscle"), "", tr("Earlier visit"), tr("This visit"), tr("Change")], *rows]),
    ]
