"""`compare`: detection methods side by side."""

from emgstudio.api.analysis import ANALYSES, Analysis
from emgstudio.api.common_options import (
    RECORDING,
    wants_published,
)
from emgstudio.api.options import Option, whole_number
from emgstudio.api.work import Table, Work
from emgstudio.core.analysis.comparison import USUAL, with_published
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.results.comparison import methods_result, truth_result
from emgstudio.core.simulation.demos import simulate

OPTIONS = (
    Option(
        "methods",
        f"by default: {' '.join(USUAL)}; --preset published adds each as published",
        "NAME",
        default=USUAL,
        many="listed",
    ),
    Option("checked", "against the bursts checked in FILE's review, not against each other"),
    Option(
        "seed",
        "without FILE: of the simulation, whose parameters --set then gives",
        "SEED",
        whole_number,
        0,
    ),
    *RECORDING,
)


def _run(work: Work) -> Table:
    values = work.values
    if values.method:
        raise SettingsError("Name the methods to compare with --methods.")
    names = values.methods
    if wants_published(values):  # of the methods compared, not of the one in FILE's review
        names, values.preset = with_published(names), None
    if work.subject is None:
        return work.table(truth_result(simulate("bursts", values.seed, dict(values.set)), names))
    study, tracks = work.detected()
    return work.for_each(tracks, lambda track: methods_result(study, track, names, values.checked))


SUMMARY = "Compare methods on simulated truth or, given a FILE, on a recording."
ANALYSES.add(Analysis("compare", 61, SUMMARY, OPTIONS, _run, "optional file"))
