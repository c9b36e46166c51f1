"""`delay`: onsets against events or another muscle."""

from emgstudio.api.analysis import ANALYSES, Analysis
from emgstudio.api.common_options import (
    RECORDING,
)
from emgstudio.api.options import Option, number
from emgstudio.api.work import Table, Work
from emgstudio.core.analysis.cycles import source_named
from emgstudio.core.analysis.delays import SEARCHES
from emgstudio.core.results.delays import delay_result

OPTIONS = (
    Option("from", "an event, a trigger channel or another muscle", "NAME", required=True),
    Option("search", "which onset belongs to each mark", choices=SEARCHES, default="nearest"),
    Option("within", "how far from the mark it may be", "S", number, 1.0),
    *RECORDING,
)


def _run(work: Work) -> Table:
    values = work.values
    study, tracks = work.detected(others=True)
    source = source_named(study, values.from_)
    tracks = [track for track in tracks if track.key != source.name] or tracks
    return work.for_each(
        tracks, lambda track: delay_result(study, track, source, values.search, values.within)
    )


SUMMARY = "Print the delay of each onset from an event or another muscle."
ANALYSES.add(Analysis("delay", 54, SUMMARY, OPTIONS, _run))
