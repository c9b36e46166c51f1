"""What the report says, section by section. How it looks on the page is the window's business."""

import contextlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np

from emgstudio.core.analysis.cycles import chosen_cycles, cycle_set
from emgstudio.core.analysis.fatigue import fatigue
from emgstudio.core.analysis.normalisation import reference_name, scale_of
from emgstudio.core.analysis.symmetry import mean_rms
from emgstudio.core.analysis.table import channel_summary
from emgstudio.core.description import methods_paragraph
from emgstudio.core.errors import AnalysisError
from emgstudio.core.history import corrections_by_person
from emgstudio.core.pyramid import Pyramid
from emgstudio.core.quality import FAULTS, Fault
from emgstudio.core.results.cycles import cycles_result
from emgstudio.core.results.fatigue import fatigue_result
from emgstudio.core.results.normalisation import symmetry_result
from emgstudio.core.results.result import Chart, need_muscles
from emgstudio.core.review import LogEntry
from emgstudio.core.same_patient import check_same_patient, no_such_muscle
from emgstudio.core.study import Study
from emgstudio.core.text import fixed, number, phrase, tr
from emgstudio.core.tracks import Track
from emgstudio.core.worklist import Tally, tally

HEADING_FIELDS = {
    "clinic": phrase("Clinic"), "patient": phrase("Patient"), "id": phrase("Record number"),
    "date": phrase("Date of the visit"), "clinician": phrase("Clinician"), "notes": phrase("Notes"),
}  # fmt: skip
STRIP_COLUMNS = 900
SHORTEST_FOR_FATIGUE_S = 15.0


@dataclass(frozen=True, eq=False)
class Strip:
    """One muscle over the whole recording."""

    track: Track
    duration_s: float
    lows: np.ndarray
    highs: np.ndarray
    limit: float
    unit: str


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Table:
    rows: list[list[str]]
    """The headings first."""


Block = Heading | Table | str | list[Chart] | list[Strip]


@dataclass(frozen=True)
class Report:
    title: str
    fields: list[tuple[str, str]]
    blocks: list[Block]
    footer: str


def report(
    study: Study, log: Sequence[LogEntry], heading: Mapping[str, str], earlier: Study | None = None
) -> Report:
    recording = study.recording
    if earlier:
        check_same_patient(heading, dict(earlier.state.heading), earlier.recording.name)
    tracks = need_muscles([t for t in study.state.analysed() if t.band_hz[0] < t.band_hz[1]])
    fields = [
        (tr(title), heading[key]) for key, title in HEADING_FIELDS.items() if heading.get(key)
    ]
    fields += [
        (tr("Recording"), f"{recording.name}, {fixed(recording.duration_s, 1)} s"),
        (tr("Report made"), date.today().isoformat()),
    ]
    blocks: list[Block] = [
        Heading(tr("Signal and bursts")),
        [_strip(study, track) for track in tracks],
    ]
    blocks += [Heading(tr("Summary for each muscle")), _summary(study, tracks)]
    if earlier:
        blocks += _visits(study, tracks, earlier)
    blocks += _analyses(study, tracks)
    blocks += [
        Heading(tr("Signal quality")),
        *_quality(study, tracks),
        Heading(tr("Review")),
        *_review(log, study.state.reviewed()),
    ]
    references = "; ".join(
        f"{t.setup.name}: {reference_name(t.reference)}" for t in tracks if t.reference
    )
    methods = (
        methods_paragraph(tracks)
        + " "
        + tr(
            "Rejected bursts, and bursts that touch an excluded span, are left out. Frequencies "
            "are from Welch spectra of 256 ms."
        )
    )
    blocks += [
        Heading(tr("Methods")),
        methods
        + (
            " " + tr("Amplitudes in % are shares of: {references}.", references=references)
            if references
            else ""
        ),
    ]
    title = (
        tr("Surface EMG report: simulated data")
        if recording.simulated
        else tr("Surface EMG report")
    )
    return Report(
        title,
        fields,
        blocks,
        tr("EMG Studio measures; it does not diagnose. It is not a certified medical device."),
    )


def _strip(study: Study, track: Track) -> Strip:
    def read(start: int, stop: int) -> np.ndarray:
        return study.cleaned(track, start, stop)

    pyramid = Pyramid(read, track.size, track.rate_hz, read)
    scale = scale_of(study, track)
    lows, highs = pyramid.columns(
        np.unique(np.linspace(0, track.size, STRIP_COLUMNS + 1).astype(int))
    )
    limit = max(map(abs, pyramid.limits or (1.0,)))
    return Strip(
        track,
        study.recording.duration_s,
        lows * scale.factor,
        highs * scale.factor,
        limit * scale.factor,
        scale.unit,
    )


def _figures(study: Study, track: Track) -> dict[str, tuple[float, str]]:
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


def _cell(value: float, unit: str) -> str:
    if isinstance(value, int):
        return str(value)
    return f"{number(value)} {unit}" if np.isfinite(value) else "–"


def _summary(study: Study, tracks: list[Track]) -> Table:
    figures = [_figures(study, track) for track in tracks]
    rows = [
        [track.setup.name, *(_cell(*cell) for cell in one.values())]
        for track, one in zip(tracks, figures, strict=True)
    ]
    return Table([[tr("Muscle"), *figures[0]], *rows])


def _visits(study: Study, tracks: list[Track], earlier: Study) -> list[Block]:
    others, rows = earlier.state.analysed(), []
    for track in tracks:
        if not (other := track.twin_among(others, alone=len(tracks) == 1)):
            continue
        now, then = _figures(study, track), _figures(earlier, other)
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
                    _cell(*then[name]),
                    _cell(*now[name]),
                    ("+" if change > 0 else "") + _cell(change, now[name][1]),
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


def _analyses(study: Study, tracks: list[Track]) -> list[Block]:
    """Those that the recording has enough for."""
    blocks: list[Block] = []
    with contextlib.suppress(AnalysisError):
        if study.recording.duration_s >= SHORTEST_FOR_FATIGUE_S:
            found = fatigue_result(study, tracks)
            charts = found.charts if len(tracks) > 1 else [found.charts[0], found.charts[2]]
            blocks += [Heading(tr("Fatigue")), found.summary, charts, Table(found.table)]
    with contextlib.suppress(AnalysisError):
        # Unasked, a muscle's onsets are cycles only if they are regular and others go with them.
        cycles = cycle_set(study)
        rhythmic = len(tracks) > 2 and len(cycles.spans_s) >= 8 * max(1, cycles.left_out)
        if study.state.cycles or chosen_cycles(study).kind != "muscle" or rhythmic:
            found = cycles_result(study, tracks, tracks)
            blocks += [
                Heading(tr("Cycles")),
                found.summary,
                *([found.charts] if len(tracks) == 1 else [found.charts[-1:], found.charts[:-1]]),
            ]
    with contextlib.suppress(AnalysisError):
        found = symmetry_result(study)
        blocks += [
            Heading(tr("Left-right symmetry")),
            found.summary,
            found.charts,
            Table(found.table),
        ]
    return blocks


def _quality(study: Study, tracks: list[Track]) -> list[str]:
    lines = []
    for name, title in FAULTS.items():
        found = [
            (t, f)
            for t in tracks
            for f in study.faults(t)
            if f.name == name and not f.is_cured(t.settings.cleaning)
        ]
        if found:
            explanation = Fault.together([fault for _, fault in found]).explanation(
                found[0][0].rate_hz
            )
            lines.append(
                f"{tr(title).capitalize()} "
                f"({', '.join(t.setup.name for t, _ in found)}). {explanation}"
            )
    return [
        *(lines or [tr("No fault was found in the muscles in view.")]),
        *study.recording.notices,
    ]


def _review(log: Sequence[LogEntry], tracks: list[Track]) -> list[Block]:
    counts = sum(map(tally, tracks), Tally())
    text = tr(
        "{checked} of {bursts} bursts were checked by a person; {doubtful} of the others are "
        "doubtful.",
        **vars(counts),
    )
    people = corrections_by_person(log, tracks)
    if not people:
        return [f"{text} {tr('No marker was corrected.')}"]
    rows = [
        [who or "?", *(str(done[kind]) for kind in ("moved", "added", "removed", "accepted"))]
        for who, done in people.items()
    ]
    return [
        text,
        Table(
            [
                [
                    tr("By"),
                    tr("Markers moved"),
                    tr("Bursts added"),
                    tr("Bursts removed"),
                    tr("Accepted as found"),
                ],
                *rows,
            ]
        ),
    ]
