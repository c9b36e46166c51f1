"""Which analyses a recording is given unasked, in the report and the workbook alike."""

from emgstudio.core.analysis.cycles import chosen_cycles, cycle_set
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.gait.steps import is_walk
from emgstudio.core.review.tracks import Track
from emgstudio.core.study.study import Study

SHORTEST_FOR_FATIGUE_S = 15.0


def has_gait(study: Study) -> bool:
    return bool(study.state.gait.footfalls or study.state.gait.onsets_of or is_walk(study))


def has_fatigue(study: Study) -> bool:
    return study.recording.duration_s >= SHORTEST_FOR_FATIGUE_S


def has_cycles(study: Study, tracks: list[Track]) -> bool:
    """Those that the user chose; or else regular ones, unless gait has its own."""
    if study.state.cycles:
        return True
    if has_gait(study):
        return False
    try:
        source = chosen_cycles(study)
        cycles = cycle_set(study, source)
    except AnalysisError:
        return False
    # A muscle's onsets are cycles only if they are regular and others go with them.
    is_rhythmic = len(tracks) > 2 and len(cycles.spans_s) >= 8 * max(1, cycles.left_out)
    return is_rhythmic or source.kind != "muscle"
