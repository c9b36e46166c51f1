"""`spectrum`: power by frequency."""

from emgstudio.api.analysis import ANALYSES, Analysis
from emgstudio.api.common_options import (
    RECORDING,
    span,
)
from emgstudio.api.options import Option
from emgstudio.api.work import Table, Work
from emgstudio.core.results.result import Result
from emgstudio.core.results.spectrum import AGAINST, spectrum_result
from emgstudio.core.review.tracks import Track

OPTIONS = (
    span("all the bursts by default"),
    Option(
        "against",
        "rest, the raw signal, or first against last bursts",
        choices=AGAINST,
        default="rest",
    ),
    *RECORDING,
)


def _run(work: Work) -> Table:
    values = work.values
    study, tracks = work.detected()

    def analyse(track: Track) -> Result:
        spans = values.span and [track.span_at(values.span)]
        return spectrum_result(study, track, spans, values.against)

    return work.for_each(tracks, analyse)


SUMMARY = "Print the power spectrum, with MNF, MDF and bandwidth."
ANALYSES.add(Analysis("spectrum", 50, SUMMARY, OPTIONS, _run))
