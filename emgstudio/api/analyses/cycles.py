"""`cycles`: activity over the cycle."""

from emgstudio.api.analysis import ANALYSES, Analysis
from emgstudio.api.common_options import (
    CYCLES,
    RECORDING,
)
from emgstudio.api.work import Table, Work
from emgstudio.core.analysis.cycles import source_named
from emgstudio.core.results.cycles import cycles_result


def _run(work: Work) -> Table:
    study, tracks = work.detected(others=True)
    source = work.values.cycles and source_named(study, work.values.cycles)
    return work.table(cycles_result(study, tracks, tracks, source))


SUMMARY = "Print each muscle's envelope and activity over 0-100% of the cycle."
ANALYSES.add(Analysis("cycles", 53, SUMMARY, (CYCLES, *RECORDING), _run))
