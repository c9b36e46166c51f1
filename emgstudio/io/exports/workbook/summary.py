"""The sheet that the workbook opens on, in the language in use."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from emgstudio.core.analysis.normalisation import scale_of
from emgstudio.core.analysis.symmetry import mean_rms
from emgstudio.core.analysis.table import channel_summary
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.results.normalisation import reference_remarks
from emgstudio.core.results.ruined import reference_warning, ruin_warning, ruined_name
from emgstudio.core.review.history import checked_sentence
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.gain import gain_warning
from emgstudio.core.signal.recording import SIDES
from emgstudio.core.study.quality import FAULTS, RUINED, grouped
from emgstudio.core.study.reading_notes import needs_gain, reading_line
from emgstudio.core.tasks.outcome import Measure
from emgstudio.core.tasks.task import TASKS
from emgstudio.io.exports.export import Job
from emgstudio.io.exports.workbook import columns
from emgstudio.io.exports.workbook.cells import (
    OWN_UNIT,
    Column,
    Sheet,
    fit_paper,
    put,
    put_headings,
    wrap,
)
from emgstudio.io.exports.workbook.measure_rows import figures_of, title_of
from emgstudio.io.exports.workbook.results import Results

NAME = "summary"
_WIDTHS = dict(zip("ABCDEFG", (54, 11, 15, 11, 17, 11, 17), strict=True))
_MEASURES = {
    phrase("Measure"): Column(phrase("One of the task's main measures. The sheet task has all.")),
    phrase("Value"): columns.VALUE,
    phrase("Unit"): columns.UNIT,
    phrase("Repeats"): columns.REPEATS,
    phrase("SD"): columns.SD,
    phrase("95% from"): columns.LOW,
    phrase("95% to"): columns.HIGH,
}
_MUSCLES = {
    phrase("Muscle"): columns.BURSTS["muscle"],
    phrase("Bursts"): columns.COUNT,
    phrase("Mean duration (s)"): columns.MEAN_DURATION,
    phrase("Active (%)"): columns.ACTIVE,
    phrase("Mean amplitude (RMS)"): Column(phrase("The mean of the bursts' RMS."), OWN_UNIT),
    phrase("Unit"): columns.UNIT,
    phrase("Median frequency (Hz)"): Column(phrase("The mean of the bursts' MDF."), "Hz"),
}


class _Writer:
    """Fills the sheet from the top down."""

    def __init__(self, page: Any) -> None:
        self.page, self.row = page, 0
        self.explained: dict[str, Column] = {}

    def heading(self, text: str, size: int = 12) -> None:
        from openpyxl.styles import Font

        self.row += 2 if self.row else 1
        put(self.page, self.row, 1, text)
        self.page.cell(self.row, 1).font = Font("Calibri", size, bold=True, color="0072B2")
        self.page.row_dimensions[self.row].height = 1.5 * size

    def paragraph(self, text: str, label: str | None = None, is_warning: bool = False) -> None:
        from openpyxl.styles import PatternFill

        self.row += 1
        page, row, first = self.page, self.row, 1 if label is None else 2
        if label:
            put(page, row, 1, label)
            wrap(page, row, 1, _WIDTHS["A"])
        put(page, row, first, text)
        wrap(page, row, first, sum([*_WIDTHS.values()][first - 1 :]))
        page.merge_cells(None, row, first, row, len(_WIDTHS))
        if is_warning:
            page.cell(row, first).fill = PatternFill("solid", fgColor="FDE7DC")

    def table(self, explained: dict[str, Column], rows: list[list[Any]]) -> None:
        from openpyxl.styles import Alignment

        self.row += 1
        headings, unit_at = [*map(tr, explained)], [*explained].index("Unit")
        self.explained |= dict(zip(headings, explained.values(), strict=True))
        put_headings(self.page, self.row, headings, [n not in (0, unit_at) for n in range(7)])
        self.page.row_dimensions[self.row].height = 32
        self.page.cell(self.row, unit_at + 1).alignment = Alignment("left", "center", indent=1)
        for cells in rows:
            self.row += 1
            for place, (value, column) in enumerate(zip(cells, explained.values(), strict=True), 1):
                unit = cells[unit_at] if column.unit == OWN_UNIT else column.unit
                put(self.page, self.row, place, value, unit)
                self.page.cell(self.row, place).alignment = Alignment(vertical="top")
            wrap(self.page, self.row, 1, _WIDTHS["A"])
            self.page.cell(self.row, unit_at + 1).alignment = Alignment("left", "top", indent=1)


def add_summary(book: Any, job: Job, results: Results) -> Sheet:
    """Returns the columns of its tables, for the key."""
    page, tracks = book.create_sheet(NAME), _as_exported(job)
    muscles, out = [track for track in tracks if not track.is_lane], _Writer(page)
    is_simulated = job.study.recording.simulated
    out.heading(tr("EMG summary: simulated data") if is_simulated else tr("EMG summary"), 16)
    for label, text in _fields(job, tracks).items():
        out.paragraph(text, label)
    if warnings := _warnings(job, muscles, results):
        out.heading(tr("Warnings"))
        for text in warnings:
            out.paragraph(text, is_warning=True)
    if results.found:
        out.heading(tr("Findings"))
    for title, found in results.found.items():
        out.paragraph(" ".join(found.words), title)
    for assessed in filter(None, (found.assessed for found in results.found.values())):
        measures = assessed.outcome.measures
        out.heading(tr("Main measures"))
        out.table(_MEASURES, [*map(_measure_cells, [m for m in measures if m.is_main] or measures)])
    if muscles:
        out.heading(tr("Summary for each muscle"))
        out.table(_MUSCLES, [_muscle_cells(job, track) for track in muscles])
    out.heading(tr("Notes"))
    said = {"", *(text for found in results.found.values() for text in found.words)}
    for title, found in results.found.items():
        for number, text in enumerate(t for t in dict.fromkeys(found.notes) if t not in said):
            out.paragraph(text, "" if number else title)
        said.update(found.notes)
    out.row += bool(results.found)
    out.paragraph(tr("The sheet “columns” explains every column, and “about” gives the methods."))
    out.paragraph(
        tr("EMG Studio measures; it does not diagnose. It is not a certified medical device.")
    )
    for letter, width in _WIDTHS.items():
        page.column_dimensions[letter].width = width
    page.freeze_panes, page.sheet_view.showGridLines = "A2", False
    fit_paper(page, "portrait")
    return Sheet(NAME, out.explained, [])


def _as_exported(job: Job) -> list[Track]:
    return [replace(track, bursts=tuple(job.bursts_of(track))) for track in job.tracks]


def _fields(job: Job, tracks: list[Track]) -> dict[str, str]:
    study, task = job.study, job.study.state.assessment.task
    fields = {tr("Recording"): study.recording.name, tr("Read as"): reading_line(study)}
    if filing := job.filing:  # never the name, which stays out of data exports
        day = filing.visit.day.isoformat()
        fields = {tr("Patient"): filing.patient.code, tr("Date of the visit"): day} | fields
    if task in TASKS:
        fields[tr("Task")] = tr(TASKS[task].title)
    if span_s := job.choice.span_s:
        stop_s = min(span_s[1], study.recording.duration_s)
        fields[tr("Time")] = tr("{start:.3f} to {stop:.3f} s", start=1.0 * span_s[0], stop=stop_s)
    fields[tr("Review")] = checked_sentence(job.log, tracks)
    return fields


def _warnings(job: Job, exported: list[Track], results: Results) -> list[str]:
    study = job.study
    muscles = [study.state.track(track.key) for track in exported]
    faults = grouped(
        (track, fault)
        for track in muscles
        for fault in study.faults(track)
        if fault.name != RUINED and not fault.is_cured(track.settings.cleaning)
    )
    texts = [
        ruin_warning(study, muscles),
        reference_warning(study, muscles),
        gain_warning() if needs_gain(study) else "",
        *study.recording.assumptions,
        *reference_remarks(study, muscles),
        *(
            f"{name[:1].upper()}{name[1:]}: {', '.join(track.setup.title for track, _ in group)}."
            for group in faults
            for name in [tr(FAULTS[group[0][1].name])]
        ),
        *(text for found in results.found.values() for text in found.warnings),
        *results.left_out,
    ]
    return [*dict.fromkeys(filter(None, texts))]


def _measure_cells(measure: Measure) -> list[Any]:
    side = tr(SIDES[measure.side]).lower() if measure.side else ""
    subject = ", ".join(filter(None, (measure.subject, side)))
    title = ": ".join(filter(None, (title_of(measure), subject)))
    figures = figures_of(measure)
    return [
        f"{title}. {measure.warning}" if measure.warning else title,
        *(figures[name] for name in ("value", "unit", "repeats", "sd", "low", "high")),
    ]


def _muscle_cells(job: Job, exported: Track) -> list[Any]:
    # A reference may be the mean of the bursts: of all, not of those exported.
    study, track = job.study, job.study.state.track(exported.key)
    figures = channel_summary(track, list(exported.bursts), job.span_of(track))
    scale = scale_of(study, track)
    frequencies = [row["mdf_hz"] for owner, _, row in job.listed if owner.key == track.key]
    known = [*filter(math.isfinite, frequencies)]
    is_rectified = any(fault.name == "rectified" for fault in study.faults(track))
    return [
        ruined_name(track.setup.title) if study.ruin(track) else track.setup.title,
        *(figures[name] for name in ("count", "mean_duration_s", "active_percent")),
        mean_rms(study, exported) * scale.factor,
        scale.unit,
        float(np.mean(known)) if known and not is_rectified else math.nan,
    ]
