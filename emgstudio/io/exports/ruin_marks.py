"""The mark of a ruined channel, for formats that hold only annotations."""

from emgstudio.io.exports.burst_annotations import Mark
from emgstudio.io.exports.export import Job

RUINED_LABEL = "BAD_ruined_channel"


def ruin_marks(job: Job) -> list[Mark]:
    """They have no length, or MNE would drop the epochs of the good channels too."""
    return [Mark(0.0, 0.0, RUINED_LABEL, track) for track in job.muscles if job.ruin(track)]
