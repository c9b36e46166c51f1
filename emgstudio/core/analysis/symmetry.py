"""Left against right."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.analysis.normalisation import Scale, scale_of
from emgstudio.core.review.tracks import Track
from emgstudio.core.study.study import Study

UNEVEN = 1.25  # times as many bursts on one side


@dataclass(frozen=True)
class Symmetry:
    muscle: str
    unit: str
    left: float
    right: float
    """The mean RMS of the bursts."""
    normalised: bool
    largest: int | None = None
    """How many bursts of each side were compared, if one side has many more."""
    self_scaled: bool = False
    """Whether each side is a share of its own activity in this task."""

    @property
    def index_percent(self) -> float:
        """Right minus left, as a share of their mean."""
        return 200 * (self.right - self.left) / (self.right + self.left)


def symmetry(study: Study) -> list[Symmetry]:
    """For each muscle that has bursts on both sides, in the same unit."""
    sides: dict[str, dict[str, Track]] = {}
    for track in study.state.analysed():
        if track.setup.muscle and track.setup.side and track.counted():
            sides.setdefault(track.setup.muscle.casefold(), {}).setdefault(track.setup.side, track)
    found = []
    for pair in (pair for pair in sides.values() if len(pair) == 2):
        tracks = pair["left"], pair["right"]
        scales = [scale_of(study, track) for track in tracks]
        if scales[0].unit != scales[1].unit:
            scales = [Scale(1.0, track.setup.shown_unit) for track in tracks]
        # Extra bursts on one side are mostly lesser ones, which would pull its mean down.
        fewer, more = sorted(len(track.counted()) for track in tracks)
        largest = fewer if more > UNEVEN * fewer else None
        means = [
            mean_rms(study, track, largest) * scale.factor
            for track, scale in zip(tracks, scales, strict=True)
        ]
        if scales[0].unit == scales[1].unit and sum(means) > 0:
            found.append(
                Symmetry(
                    tracks[0].setup.muscle,
                    scales[0].unit,
                    means[0],
                    means[1],
                    scales[0].unit.startswith("%"),
                    largest,
                    scales[0].unit.startswith("%") and all(map(_is_self_scaled, tracks)),
                )
            )
    return found


def _is_self_scaled(track: Track) -> bool:
    reference = track.reference
    if reference is None or reference.value is not None:
        return False
    return reference.is_own_task or (reference.kind in ("peak", "mean") and not reference.span)


def mean_rms(study: Study, track: Track, largest: int | None = None) -> float:
    values = [
        rms
        for burst in track.counted()
        if np.isfinite(rms := study.measures(track, burst.span).rms)
    ]
    return float(np.mean(sorted(values)[-largest:] if largest else values)) if values else np.nan
