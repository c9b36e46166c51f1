"""`compress`: sampling at a variable rate."""

from emgstudio.api.analysis import ANALYSES, Analysis
from emgstudio.api.common_options import (
    RECORDING,
)
from emgstudio.api.options import Option, number, path
from emgstudio.api.work import Table, Work
from emgstudio.core.analysis.variable_rate import WINDOW_MS, Thinned, thin
from emgstudio.core.results.result import Result
from emgstudio.core.results.sampling import sampling_result
from emgstudio.core.review.tracks import Track
from emgstudio.io.recordings.arrays.variable_rate_file import write_thinned

OPTIONS = (
    Option("window-ms", "the window of the local amplitude", "MS", number, WINDOW_MS),
    Option("sweep", "a row for each of several windows"),
    Option("save", "write the kept samples as HDF5", "FILE", path, role="output"),
    *RECORDING,
)


def _run(work: Work) -> Table:
    values = work.values
    study, tracks = work.detected()
    kept: list[Thinned] = []

    def analyse(track: Track) -> Result:
        found = thin(study, track, values.window_ms)
        if values.save:
            kept.append(found)
        return sampling_result(study, found, values.sweep)

    table = work.for_each(tracks, analyse)
    if values.save:
        write_thinned(values.save, kept, study.recording.simulated)
    return table


SUMMARY = "Sample at a variable rate, and print what is saved and lost."
ANALYSES.add(Analysis("compress", 57, SUMMARY, OPTIONS, _run))
