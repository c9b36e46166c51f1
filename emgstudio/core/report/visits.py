"""Each muscle's main figures, and those of two visits side by side."""

import numpy as np

from emgstudio.core.analysis.fatigue import Fatigue, fatigue
from emgstudio.core.analysis.normalisation import scale_of
from emgstudio.core.analysis.symmetry import mean_rms
from emgstudio.core.analysis.table import channel_summary
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import number, tr
from emgstudio.core.report.blocks import Block, Caution, Heading, Note, Table
from emgstudio.core.results.fatigue import interval_text, trend_text
from emgstudio.core.results.normalisation import reference_remarks
from emgstudio.core.results.ruined import reference_warning, ruin_warning, ruined_name
from emgstudio.core.review.same_patient import no_such_muscle
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.gain import gain_warning
from emgstudio.core.study.reading_notes import needs_gain
from emgstudio.core.study.study import Study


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
        tr("Mean amplitude (RMS)"): (mean_rms(study, track) * scale.factor, scale.unit),
        tr("Median frequency (MDF)"): (
            float(np.mean(frequencies)) if frequencies and not rectified else np.nan,
            "Hz",
        ),
    }


def table_cell(value: float, unit: str) -> str:
    if isinstance(value, int):
        return str(value)
    return f"{number(value)} {unit}" if np.isfinite(value) else "–"


def marked_title(study: Study, track: Track) -> str:
    return ruined_name(track.setup.title) if study.ruin(track) else track.setup.title


def muscle_summary(study: Study, tracks: list[Track]) -> Table:
    figures = [muscle_figures(study, track) for track in tracks]
    rows = [
        [marked_title(study, track), *(table_cell(*cell) for cell in one.values())]
        for track, one in zip(tracks, figures, strict=True)
    ]
    return Table([[tr("Muscle"), *figures[0]], *rows])


def _fatigue(study: Study, track: Track) -> Fatigue | None:
    try:
        return fatigue(study, track)
    except AnalysisError:
        return None


def _trends(then: Fatigue | None, now: Fatigue | None) -> list[str]:
    """Each visit's trend of MDF, and the change, which has a test of its own."""
    cells = [trend_text(found, "mdf") if found else "–" for found in (then, now)]
    (before, first), (after, second) = (
        found.percent_per_minute("mdf") if found else (np.nan, np.nan) for found in (then, now)
    )
    change, margin = after - before, float(np.hypot(first, second))
    if not np.isfinite(change):
        return [*cells, "–"]
    figures = interval_text(change, margin)
    return [*cells, figures if abs(change) > margin else f"{tr('no clear change')} ({figures})"]


def twins(tracks: list[Track], earlier: Study) -> list[tuple[Track, Track]]:
    """Each muscle with the same at the earlier visit. Raises `AnalysisError` if none has one."""
    others = earlier.state.analysed()
    pairs = [(t, twin) for t in tracks if (twin := t.twin_among(others, alone=len(tracks) == 1))]
    if not pairs:
        raise no_such_muscle(earlier.recording.name)
    return pairs


def _pair_title(study: Study, track: Track, earlier: Study, twin: Track) -> str:
    """A change means nothing if the channel was ruined at either visit."""
    return ruined_name(track.setup.title) if earlier.ruin(twin) else marked_title(study, track)


def earlier_warnings(tracks: list[Track], earlier: Study) -> list[Block]:
    compared = [twin for _, twin in twins(tracks, earlier)]
    said = (
        ruin_warning(earlier, compared),
        reference_warning(earlier, compared),
        gain_warning() if needs_gain(earlier) else "",
    )
    return [Caution(f"{tr('Earlier visit')}. {text}") for text in said if text]


def _about_amplitudes(study: Study, earlier: Study) -> str:
    return tr(
        "Earlier visit: {earlier}. This visit: {now}. Unless amplitudes are shares of a "
        "reference, a change in them may come from electrode placement.",
        earlier=earlier.recording.name,
        now=study.recording.name,
    )


def two_visits_in_short(study: Study, tracks: list[Track], earlier: Study) -> list[Block]:
    names = tr("Bursts"), tr("Mean duration"), tr("Mean amplitude (RMS)")
    rows = []
    for track, twin in twins(tracks, earlier):
        now, then = muscle_figures(study, track), muscle_figures(earlier, twin)
        cells = (f"{table_cell(*then[name])} → {table_cell(*now[name])}" for name in names)
        rows.append([_pair_title(study, track, earlier, twin), *cells])
    return [Table([[tr("Earlier → now"), *names], *rows]), Note(_about_amplitudes(study, earlier))]


def two_visits(study: Study, tracks: list[Track], earlier: Study) -> list[Block]:
    rows, remarks = [], []
    for track, twin in twins(tracks, earlier):
        now, then = muscle_figures(study, track), muscle_figures(earlier, twin)
        for n, name in enumerate(now):
            change = now[name][0] - then[name][0] if now[name][1] == then[name][1] else np.nan
            rows.append(
                [
                    "" if n else _pair_title(study, track, earlier, twin),
                    name,
                    table_cell(*then[name]),
                    table_cell(*now[name]),
                    ("+" if change > 0 else "") + table_cell(change, now[name][1]),
                ]
            )
        trends = _trends(_fatigue(earlier, twin), _fatigue(study, track))
        rows.append(["", tr("Frequency trend (% a minute)"), *trends])
        remarks += [
            tr("Earlier visit: {remark}", remark=remark)
            for remark in reference_remarks(earlier, [twin])
        ]
    return [
        Heading(tr("Two visits side by side")),
        f"{_about_amplitudes(study, earlier)} {tr('± gives a 95% interval.')}",
        Table([[tr("Muscle"), "", tr("Earlier visit"), tr("This visit"), tr("Change")], *rows]),
        *remarks,
    ]
