"""Left against right."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.analysis.normalisation import Scale, scale_of
from emgstudio.core.muscles.montage import muscles_named
from emgstudio.core.muscles.sameness import muscle_key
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
    spellings: tuple[str, ...] = ()
    """The muscle as the left channel has it and as the right does, in lower case."""

    @property
    def index_percent(self) -> float:
        """Right minus left, as a share of their mean."""
        return 200 * (self.right - self.left) / (self.right + self.left)


def side_pairs(tracks: list[Track]) -> list[tuple[Track, Track]]:
    """Left and right of each muscle: those spelt alike first, as two parts of a muscle are."""
    settled = muscles_named([track.setup.muscle for track in tracks])
    meant = [
        muscle.name if muscle else muscle_key(track.setup.muscle)
        for track, muscle in zip(tracks, settled, strict=True)
    ]
    pairs: list[tuple[Track, Track]] = []
    paired: set[str] = set()
    for keys in ([track.setup.muscle.casefold() for track in tracks], meant):
        sides: dict[str, dict[str, Track]] = {}
        for track, key in zip(tracks, keys, strict=True):
            if key and track.setup.side and track.setup.muscle.casefold() not in paired:
                sides.setdefault(key, {}).setdefault(track.setup.side, track)
        pairs += [(both["left"], both["right"]) for both in sides.values() if len(both) == 2]
        paired = {track.setup.muscle.casefold() for pair in pairs for track in pair}
    return pairs


def symmetry(study: Study) -> list[Symmetry]:
    """For each muscle that has bursts on both sides, in the same unit."""
    found = []
    for tracks in side_pairs([track for track in study.state.analysed() if track.counted()]):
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
                    tuple(track.setup.muscle.casefold() for track in tracks),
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
