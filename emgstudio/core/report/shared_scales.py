"""Which signals are drawn on one scale, on the page as in the viewer."""

from emgstudio.core.analysis.normalisation import scale_of
from emgstudio.core.analysis.symmetry import side_pairs
from emgstudio.core.review.tracks import Track
from emgstudio.core.study.study import Study

COMPARING_SIDES = ("symmetry", "jaw", "flexion-relaxation")


def scale_mate(study: Study, track: Track, at_hand: bool = False) -> Track | None:
    """Its other side, in a task that compares them: each on its own, the larger can look smaller.

    Not across units, nor with a ruined channel, which would flatten the sound one.
    """
    if study.state.assessment.task not in COMPARING_SIDES or not track.setup.side:
        return None
    for pair in side_pairs(study.state.analysed()):
        if track.key in (one.key for one in pair):
            units = {(scale_of(study, one, at_hand).unit, bool(one.envelope)) for one in pair}
            if len(units) == 1 and not any(study.ruin(one, at_hand) for one in pair):
                return pair[pair[0].key == track.key]
    return None
