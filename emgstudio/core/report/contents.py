"""What the report says, section by section. How it looks on the page is the window's business."""

import contextlib
from collections.abc import Mapping, Sequence
from datetime import date

import numpy as np

from emgstudio.core.analysis.cycles import chosen_cycles, cycle_set
from emgstudio.core.analysis.gait_timing import Visit
from emgstudio.core.analysis.normalisation import reference_name, scale_of
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.gait.steps import is_walk
from emgstudio.core.report.blocks import Block, Caution, Heading, Report, Strip, Table, words_of
from emgstudio.core.report.visits import muscle_figures, table_cell, two_visits
from emgstudio.core.results.cycles import cycles_result
from emgstudio.core.results.fatigue import fatigue_result
from emgstudio.core.results.gait.result import analyse_gait
from emgstudio.core.results.gait.tables import pair_table, side_table
from emgstudio.core.results.glossary import explained
from emgstudio.core.results.methods_paragraph import methods_paragraph
from emgstudio.core.results.normalisation import effort_charts, reference_remarks, symmetry_result
from emgstudio.core.results.result import Result, need_muscles
from emgstudio.core.results.ruined import marked, reference_warning, ruin_warning, ruined_name
from emgstudio.core.review.history import checked_by_programs, corrections_by_person, who_in_words
from emgstudio.core.review.review import LogEntry
from emgstudio.core.review.same_patient import check_same_patient
from emgstudio.core.review.tracks import Track
from emgstudio.core.review.worklist import Tally, tally
from emgstudio.core.signal.gain import gain_warning
from emgstudio.core.signal.pyramid import Pyramid
from emgstudio.core.study.quality import FAULTS, Fault, grouped
from emgstudio.core.study.reading_notes import needs_gain, reading_line
from emgstudio.core.study.study import Study

HEADING_FIELDS = {
    "clinic": phrase("Clinic"), "patient": phrase("Patient"), "id": phrase("Record number"),
    "date": phrase("Date of the visit"), "clinician": phrase("Clinician"), "notes": phrase("Notes"),
}  # fmt: skip
STRIP_COLUMNS = 900
SHORTEST_FOR_FATIGUE_S = 15.0


def report(
    study: Study,
    log: Sequence[LogEntry],
    heading: Mapping[str, str],
    earlier: Study | None = None,
    visit: Visit | None = None,
) -> Report:
    recording = study.recording
    if earlier:
        check_same_patient(heading, dict(earlier.state.heading), earlier.recording.name)
    tracks = need_muscles([t for t in study.state.analysed() if t.band_hz[0] < t.band_hz[1]])
    fields = [
        (tr(title), heading[key]) for key, title in HEADING_FIELDS.items() if heading.get(key)
    ]
    fields += [
        (tr("Recording"), recording.name),
        (tr("Read as"), reading_line(study)),
        (tr("Report made"), date.today().isoformat()),
    ]
    blocks: list[Block] = [
        *_caution(ruin_warning(study, tracks)),
        *_caution(reference_warning(study, tracks)),
        *_caution(gain_warning() if needs_gain(study) else ""),
        *map(Caution, recording.assumptions),
        Heading(tr("Signal and bursts")),
        [_strip(study, track) for track in tracks],
    ]
    blocks += [Heading(tr("Summary for each muscle")), _summary(study, tracks)]
    blocks += _references(study, tracks)
    if earlier:
        blocks += _two_visits(study, tracks, earlier)
    gait = _gait(study, tracks, visit or Visit())
    blocks += [*gait, *_analyses(study, tracks, has_gait=bool(gait))]
    blocks += [
        Heading(tr("Signal quality")),
        *_quality(study, tracks),
        Heading(tr("Review")),
        *_review(log, study.state.reviewed()),
    ]
    references = "; ".join(
        f"{t.setup.title}: {reference_name(t.reference)}" for t in tracks if t.reference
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
    if terms := explained(text for block in blocks for text in words_of(block)):
        blocks.append(" ".join(terms))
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
        bool(study.ruin(track)),
    )


def _references(study: Study, tracks: list[Track]) -> list[Block]:
    """The remarks, and the trace of each MVC."""
    blocks: list[Block] = [*reference_remarks(study, tracks)]
    with_mvc = [track for track in tracks if track.reference and track.reference.is_mvc]
    if charts := effort_charts(study, with_mvc, named=True):
        blocks += [Heading(tr("Where each MVC was measured (shaded)")), charts]
    return blocks


def _caution(text: str) -> list[Block]:
    return [Caution(text)] if text else []


def _opening(title: str, found: Result) -> list[Block]:
    return [Heading(title), *_caution(found.warning), found.summary]


def _name(study: Study, track: Track) -> str:
    return ruined_name(track.setup.title) if study.ruin(track) else track.setup.title


def _two_visits(study: Study, tracks: list[Track], earlier: Study) -> list[Block]:
    """A change means nothing if the channel was ruined, or its reference spoilt, at a visit."""
    heading, *blocks = two_visits(study, tracks, earlier)
    others = earlier.state.analysed()
    pairs = [(t, twin) for t in tracks if (twin := t.twin_among(others, alone=len(tracks) == 1))]
    names = {t.setup.title for t, twin in pairs if study.ruin(t) or earlier.ruin(twin)}
    warnings = [
        (visit, warning(of, compared))
        for visit, of, compared in (
            (tr("Earlier visit"), earlier, [twin for _, twin in pairs]),
            (tr("This visit"), study, [track for track, _ in pairs]),
        )
        for warning in (ruin_warning, reference_warning)
    ]
    return [
        heading,
        *(Caution(f"{visit}. {text}") for visit, text in warnings if text),
        *(
            Table([[ruined_name(a) if a in names else a, *rest] for a, *rest in block.rows])
            if isinstance(block, Table)
            else block
            for block in blocks
        ),
    ]


def _summary(study: Study, tracks: list[Track]) -> Table:
    figures = [muscle_figures(study, track) for track in tracks]
    rows = [
        [_name(study, track), *(table_cell(*cell) for cell in one.values())]
        for track, one in zip(tracks, figures, strict=True)
    ]
    return Table([[tr("Muscle"), *figures[0]], *rows])


def _gait(study: Study, tracks: list[Track], visit: Visit) -> list[Block]:
    gait = study.state.gait
    if not (gait.footfalls or gait.onsets_of or is_walk(study)):
        return []
    try:
        found = analyse_gait(study, tracks, visit)
    except AnalysisError as error:
        return [Heading(tr("Gait")), str(error)]
    charts = [found.summary_chart(), *found.muscle_charts()]
    result = marked(found.result(charts, found.muscle_table()), study)
    numbers = result.table, side_table(found.measures), pair_table(found.measures)
    return [
        *_opening(tr("Gait"), result),
        result.charts[:1],
        result.caption,
        Heading(tr("Each muscle over the stride: mean ± SD, with toe-off upright")),
        *(result.charts[n : n + 2] for n in range(1, len(result.charts), 2)),
        *(Table(rows) for rows in numbers if rows),
    ]


def _analyses(study: Study, tracks: list[Track], has_gait: bool) -> list[Block]:
    """Those that the recording has enough for."""
    blocks: list[Block] = []
    with contextlib.suppress(AnalysisError):
        if study.recording.duration_s >= SHORTEST_FOR_FATIGUE_S:
            found = marked(fatigue_result(study, tracks), study)
            charts = found.charts if len(tracks) > 1 else [found.charts[0], found.charts[2]]
            blocks += [*_opening(tr("Fatigue"), found), charts, Table(found.table)]
    with contextlib.suppress(AnalysisError):
        # Unasked, a muscle's onsets are cycles only if they are regular and others go with them.
        cycles = cycle_set(study)
        rhythmic = len(tracks) > 2 and len(cycles.spans_s) >= 8 * max(1, cycles.left_out)
        is_regular = rhythmic or chosen_cycles(study).kind != "muscle"
        if study.state.cycles or (is_regular and not has_gait):
            found = marked(cycles_result(study, tracks, tracks), study)
            blocks += [
                *_opening(tr("Cycles"), found),
                *([found.charts] if len(tracks) == 1 else [found.charts[-1:], found.charts[:-1]]),
            ]
    with contextlib.suppress(AnalysisError):
        found = marked(symmetry_result(study), study)
        blocks += [
            *_opening(tr("Left-right symmetry"), found),
            found.charts,
            Table(found.table),
        ]
    return blocks


def _quality(study: Study, tracks: list[Track]) -> list[str]:
    lines = []
    for found in grouped(
        (t, f) for t in tracks for f in study.faults(t) if not f.is_cured(t.settings.cleaning)
    ):
        fault = Fault.together([fault for _, fault in found])
        lines.append(
            f"{tr(FAULTS[fault.name]).capitalize()} "
            f"({', '.join(t.setup.title for t, _ in found)}). "
            f"{fault.explanation(found[0][0].rate_hz)}"
        )
    return [
        *(lines or [tr("No fault was found in the muscles in view.")]),
        *(
            notice
            for notice in study.recording.notices
            if notice not in (gain_warning(), *study.recording.assumptions)
        ),
    ]


def _review(log: Sequence[LogEntry], tracks: list[Track]) -> list[Block]:
    counts = sum(map(tally, tracks), Tally())
    counts -= Tally(checked=checked_by_programs(log, tracks))
    text = tr(
        "{checked} of {bursts} bursts were checked by a person; {doubtful} of the others are "
        "doubtful.",
        **vars(counts),
    )
    people = corrections_by_person(log, tracks)
    if not people:
        return [f"{text} {tr('No marker was corrected.')}"]
    rows = [
        [
            who_in_words(who),
            *(str(done[kind]) for kind in ("moved", "added", "removed", "accepted", "repeated")),
        ]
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
                    tr("Corrected alike, in one step"),
                ],
                *rows,
            ]
        ),
    ]
