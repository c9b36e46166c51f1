"""`fatigue`: trends of frequency and amplitude."""

from dataclasses import replace

from emgstudio.api.analysis import ANALYSES, Analysis
from emgstudio.api.common_options import (
    CYCLES,
    RECORDING,
)
from emgstudio.api.options import Option, number
from emgstudio.api.work import Table, Work
from emgstudio.core.analysis.cycles import source_named
from emgstudio.core.analysis.fatigue import PER
from emgstudio.core.results.fatigue import fatigue_result

OPTIONS = (
    Option("per", "what each point is measured over", choices=PER, default="auto"),
    Option("window", "the length of a window of a hold", "S", number, 1.0),
    CYCLES,
    *RECORDING,
)


def _run(work: Work) -> Table:
    values = work.values
    study, tracks = work.detected(others=bool(values.cycles))
    per = "cycle" if values.cycles and values.per == "auto" else values.per
    if values.cycles:
        study = study.at(replace(study.state, cycles=source_named(study, values.cycles)))
    return work.for_each(tracks, lambda track: fatigue_result(study, [track], per, values.window))


SUMMARY = "Print the trends of frequency and amplitude."
ANALYSES.add(Analysis("fatigue", 51, SUMMARY, OPTIONS, _run))
