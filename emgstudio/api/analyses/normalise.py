"""`normalise`: amplitudes as a share of a reference."""

from dataclasses import replace

from emgstudio.api.analysis import ANALYSES, Analysis
from emgstudio.api.common_options import (
    RECORDING,
    span,
)
from emgstudio.api.options import Option, number
from emgstudio.api.work import Table, Work
from emgstudio.core.analysis.normalisation import REFERENCES, measure_reference, without_ruined
from emgstudio.core.analysis.table import COLUMNS, burst_rows
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.results.normalisation import normalisation_result, reference_remarks
from emgstudio.core.results.ruined import marked, reference_warning
from emgstudio.core.review.tracks import Reference
from emgstudio.io.reviews.reference_recording import references_from

OPTIONS = (
    Option("reference", "those of the review by default", choices=REFERENCES),
    span("where it is measured in this recording"),
    Option("from", "another recording to measure it in", "FILE", role="input"),
    Option("value", "for typed: the amplitude, in the channel's unit", "VALUE", number),
    Option("bursts", "print the burst table, not a row for each muscle"),
    *RECORDING,
)


def _run(work: Work) -> Table:
    values = work.values
    study, tracks = work.detected()
    kind = values.reference
    if not kind and values.value is not None:
        kind = "typed"
    elif not kind and (values.from_ or values.span):
        kind = "mvc"
    if kind == "typed" and not (values.value or 0) > 0:
        raise SettingsError("A typed reference needs --value above zero.")
    if kind and values.from_:
        heading = dict(study.state.heading)
        found = references_from(
            values.from_, kind, tracks, heading, work.answers, task=study, tell=work.notices.append
        )
        tracks = [replace(track, reference=found.get(track.key)) for track in tracks]
    elif kind == "typed":
        tracks = [replace(track, reference=Reference(kind, value=values.value)) for track in tracks]
    elif kind:
        sound, refusal = without_ruined(study, tracks)
        work.notices += filter(None, [refusal])
        found = {t.key: t.reference_in(kind, values.span and t.span_at(values.span)) for t in sound}
        for track in sound:
            measure_reference(study, track, found[track.key])  # which says why, if it cannot be
        tracks = [replace(track, reference=found.get(track.key)) for track in tracks]
    study = study.at(study.state.with_tracks(*tracks))
    if not values.bursts:
        # Not `work.table`, which would mark by the review's references and not by these.
        result = marked(normalisation_result(study, tracks), study)
        work.notices.append(f"{result.warning} {result.summary} {result.caption}".strip())
        return Table(result.rows)
    work.notices += filter(None, [reference_warning(study, tracks)])
    work.notices += reference_remarks(study, tracks)
    return Table([row for track in tracks for _, row in burst_rows(study, track)], COLUMNS)


SUMMARY = "Print amplitudes as % of a reference, and left-right symmetry."
ANALYSES.add(Analysis("normalise", 52, SUMMARY, OPTIONS, _run))
