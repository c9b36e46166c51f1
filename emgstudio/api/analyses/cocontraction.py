"""`cocontraction`: two muscles working at once."""

from dataclasses import replace

from emgstudio.api.analysis import ANALYSES, Analysis
from emgstudio.api.common_options import (
    CYCLES,
    RECORDING,
    span,
)
from emgstudio.api.work import Table, Work
from emgstudio.core.analysis.cycles import source_named
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.results.co_contraction import co_contraction_result

OPTIONS = (CYCLES, span("one stretch, instead of each cycle"), *RECORDING)


def _run(work: Work) -> Table:
    values = work.values
    study, tracks = work.detected(others=True)
    if len(tracks) != 2:
        raise SettingsError("Name two muscles, with --channel twice.")
    if values.cycles:
        study = study.at(replace(study.state, cycles=source_named(study, values.cycles)))
    span_s = values.span and tuple(values.span)
    return work.table(co_contraction_result(study, tracks[0], tracks[1], span_s))


SUMMARY = "Print both co-contraction indices of two muscles."
ANALYSES.add(Analysis("cocontraction", 55, SUMMARY, OPTIONS, _run))
