"""The results that a recording has enough for, each as words and sheets."""

import contextlib
import logging
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from emgstudio.core.analysis.cycles import cycle_set, moments_s, sources
from emgstudio.core.analysis.delays import likeliest_source
from emgstudio.core.analysis.gait_timing import Visit
from emgstudio.core.foundation.errors import AnalysisError, Cancelled, EmgStudioError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.gait.steps import strides_in
from emgstudio.core.report.applicable import has_cycles, has_fatigue, has_gait
from emgstudio.core.results.cycles import cycles_result
from emgstudio.core.results.delays import delay_result
from emgstudio.core.results.fatigue import fatigue_result
from emgstudio.core.results.gait import tables
from emgstudio.core.results.gait.result import analyse_gait
from emgstudio.core.results.normalisation import symmetry_result
from emgstudio.core.results.result import Result
from emgstudio.core.results.ruined import marked
from emgstudio.core.review.tracks import Track
from emgstudio.core.study.study import Study
from emgstudio.core.tasks.assessing import assess, phases_of
from emgstudio.core.tasks.task import TASKS, Assessed
from emgstudio.io.exports.export import Job
from emgstudio.io.exports.workbook import columns
from emgstudio.io.exports.workbook.cells import Column, Sheet
from emgstudio.io.exports.workbook.measure_rows import measure_row, repeat_rows

FEWEST_DELAYS = 3
MOST_CYCLES = 2000
"""Each is measured again in every muscle, which for hours of them takes minutes."""


@dataclass(frozen=True, eq=False)
class Found:
    words: list[str]
    sheets: list[Sheet]
    warnings: list[str]
    notes: list[str]
    """How it was measured, and what must be said with it."""
    assessed: Assessed | None = None


@dataclass(frozen=True, eq=False)
class Results:
    found: dict[str, Found] = field(default_factory=dict)
    """By title."""
    left_out: list[str] = field(default_factory=list)
    """A sentence for each that should be there and is not."""


def results_of(job: Job) -> Results:
    results = Results()
    if job.is_partial:
        # They would be taken for the part's.
        text = tr("Results are of a whole recording, so this export of a part has none.")
        return Results(left_out=[text])
    tracks = [t for t in job.tracks if not t.is_lane and t.band_hz[0] < t.band_hz[1]]
    for title, analyse in _ANALYSES.items() if tracks else ():
        try:
            if found := analyse(job, tracks):
                results.found[tr(title)] = found
        except Cancelled:
            raise
        except EmgStudioError as error:
            results.left_out.append(f"{tr(title)}: {error}")
        except Exception:  # whatever goes wrong here, the user still gets the bursts
            logging.getLogger(__name__).exception("The workbook lacks a result: %s", title)
            results.left_out.append(f"{tr(title)}: {tr('It could not be worked out.')}")
    return results


def _found(name: str, explained: dict[str, Column], study: Study, *results: Result) -> Found:
    results = tuple(marked(result, study) for result in results)
    rows = [row for result in results for row in result.rows]
    return Found(
        [result.summary for result in results],
        [Sheet(name, explained, rows)],
        [result.warning for result in results],
        [result.caption for result in results],
    )


def _only(study: Study, tracks: list[Track]) -> Study:
    """With the muscles that are not exported out of view."""
    keys = {track.key for track in tracks}
    others = (track for track in study.state.analysed() if track.key not in keys)
    hidden = (replace(track, setup=replace(track.setup, hidden=True)) for track in others)
    return study.at(study.state.with_tracks(*hidden))


def _check_few(cycles: int) -> None:
    if cycles > MOST_CYCLES:
        text = tr("Left out, as {count:,} cycles would take long. Its pane has it.", count=cycles)
        raise AnalysisError(text)


def _walks(job: Job) -> Visit:
    onsets_of = job.study.state.find(job.study.state.gait.onsets_of)
    _check_few(len(onsets_of.bursts if onsets_of else strides_in(job.study)))
    return job.visit()


def _task(job: Job, tracks: list[Track]) -> Found | None:
    if not (name := job.study.state.assessment.task):
        return None
    study, task = _only(job.study, tracks), TASKS[name]
    assessed = assess(study, task, _walks(job) if name == "gait" else None)
    outcome, titles = assessed.outcome, {phase.name: tr(phase.title) for phase in task.phases}
    phases, seen = [], Counter[str]()
    for event in phases_of(study, task):
        seen[event.label] += 1
        phases.append(
            {
                "phase": event.label,
                "repeat": seen[event.label],
                "start_s": float(event.time_s),
                "stop_s": float(event.time_s + event.duration_s),
                "duration_s": float(event.duration_s),
                "title": titles.get(event.label, ""),
            }
        )
    sheets = [
        Sheet("task", columns.TASK, [*map(measure_row, outcome.measures)]),
        Sheet(
            "repeats", columns.EACH_REPEAT, [r for m in outcome.measures for r in repeat_rows(m)]
        ),
        Sheet("phases", columns.PHASES, phases),
    ]
    warnings = [assessed.result.warning, *outcome.cautions]
    if outcome.is_proposed:
        warnings.append(tr("The phases were proposed by the program, and nobody has checked them."))
    notes = [*assessed.remarks, assessed.method, assessed.result.caption]
    return Found(
        [assessed.result.summary], [s for s in sheets if s.rows], warnings, notes, assessed
    )


def _gait(job: Job, tracks: list[Track]) -> Found | None:
    if not has_gait(study := job.study):
        return None
    gait = analyse_gait(study, tracks, _walks(job))
    cycle = gait.result([], [])
    measures = replace(cycle, rows=tables.measure_rows(gait.measures))
    found = _found("gait", columns.GAIT, study, measures)
    rows = marked(cycle, study).rows
    for row in rows:
        row["usual"] = int(row["usual"]) if row["usual"] in (0, 1) else None
    found.sheets.append(Sheet("gait_cycle", columns.GAIT_CYCLE, rows))
    if strides := [] if study.state.gait.onsets_of else tables.stride_rows(strides_in(study)):
        found.sheets.append(Sheet("strides", columns.STRIDES, strides))
    return found


def _fatigue(job: Job, tracks: list[Track]) -> Found | None:
    """Endurance has its own, and a line through the unlike phases of a task means nothing."""
    study, active = job.study, [track for track in tracks if track.bursts]
    if active and has_fatigue(study) and study.state.assessment.task in ("", "gait"):
        with contextlib.suppress(AnalysisError):
            return _found("fatigue", columns.FATIGUE, study, fatigue_result(study, active))
    return None


def _symmetry(job: Job, tracks: list[Track]) -> Found | None:
    """These two tasks compare the sides in their own way, and two answers would confuse."""
    if job.study.state.assessment.task not in ("symmetry", "jaw"):
        with contextlib.suppress(AnalysisError):
            study = _only(job.study, tracks)
            return _found("symmetry", columns.SYMMETRY, study, symmetry_result(study))
    return None


def _delays(job: Job, tracks: list[Track]) -> Found | None:
    """Of each muscle that answers most marks of a cue. Phases and foot contacts are no cues."""
    study, results = job.study, []
    if study.state.assessment.task or has_gait(study):
        return None
    cues = [source for source in sources(study) if source.kind in ("event", "trigger")]
    for track in tracks:
        study.check()
        with contextlib.suppress(AnalysisError):
            if cue := likeliest_source(study, track, cues):
                result = delay_result(study, track, cue)
                if len(result.rows) >= max(FEWEST_DELAYS, len(moments_s(study, cue)) / 2):
                    results.append(result)
    return _found("delays", columns.DELAYS, study, *results) if results else None


def _cycles(job: Job, tracks: list[Track]) -> Found | None:
    """A task has its own, unless the user has chosen some."""
    study = job.study
    if (study.state.assessment.task and not study.state.cycles) or not has_cycles(study, tracks):
        return None
    _check_few(len(cycle_set(study).spans_s))
    return _found("cycles", columns.CYCLES, study, cycles_result(study, tracks, []))


_ANALYSES: dict[str, Callable[[Job, list[Track]], Found | None]] = {
    phrase("Task"): _task,
    phrase("Gait"): _gait,
    phrase("Fatigue"): _fatigue,
    phrase("Left-right symmetry"): _symmetry,
    phrase("Onset delays"): _delays,
    phrase("Cycles"): _cycles,
}
