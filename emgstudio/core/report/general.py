"""What can be said of a recording for which no task was chosen."""

import contextlib

import numpy as np

from emgstudio.core.analysis.gait_timing import Visit
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import number, tr
from emgstudio.core.report.applicable import has_cycles, has_fatigue, has_gait
from emgstudio.core.report.blocks import Block, Caution, Finding, Heading, Note, Table
from emgstudio.core.report.reactions import (
    leading_reactions,
    other_reactions,
    reaction_blocks,
    reaction_chart,
    reaction_sentence,
    reactions,
)
from emgstudio.core.report.visits import marked_title, muscle_summary
from emgstudio.core.results.cycles import cycles_result
from emgstudio.core.results.fatigue import fatigue_result
from emgstudio.core.results.gait.result import analyse_gait
from emgstudio.core.results.gait.tables import pair_table, side_table
from emgstudio.core.results.normalisation import symmetry_result
from emgstudio.core.results.result import SIDE_COLOURS, Chart, Result, Series
from emgstudio.core.results.ruined import marked
from emgstudio.core.review.tracks import Track
from emgstudio.core.study.study import Study


def general(study: Study, tracks: list[Track], visit: Visit) -> tuple[list[Block], list[Block]]:
    """For page one, and for the details. Strides or regular reactions lead, if there are any."""
    opening = tr("This is a general description of the recording, not the result of a task.")
    summary: list[Block] = [Heading(tr("Summary for each muscle")), muscle_summary(study, tracks)]
    details: list[Block] = []
    if has_gait(study):
        try:
            walk, details = walk_details(study, tracks, visit)
        except AnalysisError as error:
            details = [Heading(tr("Gait")), str(error)]
        else:
            return (
                [Finding(f"{opening} {walk.summary}"), walk.charts[:1], Note(walk.caption)],
                [*details, *summary, *_analyses(study, tracks)],
            )
    found = reactions(study, tracks)
    regular = leading_reactions(study, found)
    others = other_reactions([one for one in found if one not in regular])
    details += [*others, *_analyses(study, tracks)]
    opening += " " + _about_bursts(study, tracks)
    if regular:
        finding = Finding(f"{opening} {reaction_sentence(regular)}")
        return [finding, [reaction_chart(regular)], *reaction_blocks(regular)], summary + details
    return [Finding(opening), [_bursts_chart(study, tracks)], summary[1]], details


def _about_bursts(study: Study, tracks: list[Track]) -> str:
    """A ruined channel's bursts are not a muscle's, and do not count here."""
    sound = [track for track in tracks if not study.ruin(track)]
    if not sound:
        return tr("No channel has a signal that can be relied on.")
    count, seconds = sum(len(t.counted()) for t in sound), number(study.recording.duration_s)
    if not count:
        return tr("No burst of activity was found in {seconds} s.", seconds=seconds)
    return tr(
        "Bursts of activity in {seconds} s: {count}, in {muscles}.",
        seconds=seconds,
        count=count,
        muscles=active[0].setup.title
        if len(active := [track for track in sound if track.counted()]) == 1
        else tr("{count} muscles", count=len(active)),
    )


def _bursts_chart(study: Study, tracks: list[Track]) -> Chart:
    series = []
    for y, track in enumerate(tracks):
        starts, stops = np.reshape([track.seconds(b.span) for b in track.counted()], (-1, 2)).T
        colour = SIDE_COLOURS.get(track.setup.side, 0)
        series.append(Series("bars", starts, np.full(len(starts), y), colour, far=stops))
    return Chart(
        tr("When each muscle is active"),
        tr("Time (s)"),
        "",
        series,
        y_names=[marked_title(study, track) for track in tracks],
        x_range=(0, study.recording.duration_s),
    )


def walk_details(study: Study, tracks: list[Track], visit: Visit) -> tuple[Result, list[Block]]:
    found = analyse_gait(study, tracks, visit)
    charts = [found.summary_chart(), *found.muscle_charts()]
    result = marked(found.result(charts, found.muscle_table()), study)
    return result, [
        Heading(tr("Each muscle over the stride: mean ± SD, with toe-off upright")),
        result.charts[1:],
        *map(Table, (result.table, side_table(found.measures), pair_table(found.measures))),
    ]


def _opening(title: str, found: Result) -> list[Block]:
    return [Heading(title), Caution(found.warning), found.summary]


def _analyses(study: Study, tracks: list[Track]) -> list[Block]:
    """Those that the recording has enough for."""
    blocks: list[Block] = []
    with contextlib.suppress(AnalysisError):
        if has_fatigue(study):
            found = marked(fatigue_result(study, tracks), study)
            charts = found.charts if len(tracks) > 1 else found.charts[:3:2]
            blocks += [*_opening(tr("Fatigue"), found), charts, Table(found.table)]
    with contextlib.suppress(AnalysisError):
        if has_cycles(study, tracks):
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
