"""`denoise`: what cleaning gains."""

from emgstudio.api.analysis import ANALYSES, Analysis
from emgstudio.api.common_options import (
    RECORDING,
)
from emgstudio.api.work import Table, Work
from emgstudio.core.results.noise import noise_result


def _run(work: Work) -> Table:
    study, tracks = work.detected()
    return work.for_each(tracks, lambda track: noise_result(study, track))


SUMMARY = "Print what cleaning steps, such as --set cancel=lms, gain in SNR."
ANALYSES.add(Analysis("denoise", 56, SUMMARY, RECORDING, _run))
