"""`gait`: each muscle on its own leg's stride."""

from dataclasses import replace

from emgstudio.api.analysis import ANALYSES, Analysis
from emgstudio.api.common_options import RECORDING
from emgstudio.api.options import Option, assignment, path
from emgstudio.api.work import Table, Work
from emgstudio.core.analysis.gait_timing import Visit
from emgstudio.core.foundation.errors import AnalysisError, not_a_choice
from emgstudio.core.foundation.text import tr
from emgstudio.core.gait.footfalls import SOURCES
from emgstudio.core.gait.steps import strides_in
from emgstudio.core.results.gait import tables
from emgstudio.core.results.gait.result import analyse_gait, sources_text, stride_notes
from emgstudio.core.signal.motion import LEGS
from emgstudio.io.reviews.opening import Opened
from emgstudio.io.reviews.other_walks import visit_of, with_walks

FINDABLE = [source for source in SOURCES if source != "marked"]
OPTIONS = (
    Option("strides", "a row for each foot contact"),
    Option("measures", "onsets, offsets, cadence and the other numbers"),
    Option(
        "from",
        "this source of contacts alone, as found; by default those of the review",
        choices=FINDABLE,
    ),
    Option("onsets", "with no contacts: the muscle whose onsets start the cycles", "NAME"),
    Option("side", "left or right", "CHANNEL=SIDE", assignment, many="repeated"),
    Option(
        "also", "more walks of the same visit, to pool", "FILE", path, many="listed", role="input"
    ),
    *RECORDING,
)


def _set_up(work: Work) -> Opened:
    values, opened = work.values, work.open_subject()
    review = opened.review
    for name, side in values.side:
        if side not in LEGS:
            raise not_a_choice("side", side, ", ".join(LEGS))
        review.set_up([opened.now.find(name).key], side=side)
    gait = review.state.gait
    if values.from_:
        gait = replace(gait, source=values.from_, footfalls=None, onsets_of="")
    if values.onsets:
        gait = replace(gait, onsets_of=opened.now.find(values.onsets).key)
    review.state = replace(review.state, gait=gait)
    return opened


def _run(work: Work) -> Table:
    values, opened = work.values, _set_up(work)
    if not strides_in(opened.now) and (values.strides or not opened.now.state.gait.onsets_of):
        where = [values.from_] if values.from_ else FINDABLE
        text = tr(
            "No foot contacts were found in: {sources}.",
            sources=", ".join(tr(SOURCES[s]) for s in where),
        )
        hint = "" if values.from_ else "Add --events FILE, or --onsets MUSCLE."
        raise AnalysisError(" ".join([text, *stride_notes(opened.now), hint]).strip())
    if values.strides:
        work.notices += [sources_text(opened.now, Visit()), *stride_notes(opened.now)]
        return Table(tables.stride_rows(strides_in(opened.now)), tables.STRIDE_COLUMNS)
    study, tracks = work.detected(opened, others=True)
    study = study.at(with_walks(opened, study, values.also))
    found = analyse_gait(study, tracks, visit_of(opened, study))
    result = found.result([], [])
    if values.measures:
        result = replace(result, rows=tables.measure_rows(found.measures))
    return work.table(result)


SUMMARY = "Print each muscle's activity over its own leg's stride, or the strides."
ANALYSES.add(Analysis("gait", 53, SUMMARY, OPTIONS, _run))
