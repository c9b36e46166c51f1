"""What a gait laboratory records beside the muscles: markers, force plates and footfalls."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

LEGS = ("left", "right")
Part = Literal["heel", "toe", "ankle", "front of pelvis", "back of pelvis"]


@dataclass(frozen=True, order=True)
class Footfall:
    """A foot meeting or leaving the ground."""

    time_s: float
    side: str
    """One of `LEGS`, or empty if the source does not say which leg."""
    kind: Literal["contact", "toe_off"]
    source: str = ""
    """A key of `gait.footfalls.SOURCES`."""
    is_left_out: bool = False
    """For a contact, that is the stride that it begins; it still ends the one before."""


@dataclass(frozen=True, eq=False)
class Plate:
    """A force plate, or one belt of an instrumented treadmill."""

    number: int
    corners_m: np.ndarray
    """Four rows, in order around it and in the markers' axes; NaN if they are not known."""
    force_n: np.ndarray
    """At right angles to it, with whatever sign and offset it was recorded with."""
    rate_hz: float
    side: str = ""
    """The leg that its channels are named after, as a belt's may be."""


@dataclass(frozen=True, eq=False)
class Motion:
    """The markers that gait needs, and the plates."""

    markers: Mapping[tuple[str, Part], np.ndarray]
    """By side and part, a row for each frame: metres in the laboratory's axes, NaN if unseen."""
    rate_hz: float
    plates: tuple[Plate, ...] = ()
    start_s: float = 0.0
    """The time of the first frame, and of the plates' first sample."""

    def faster(self, times: float) -> "Motion":
        """As it is if the file's clock was wrong by this factor."""
        plates = tuple(replace(plate, rate_hz=plate.rate_hz * times) for plate in self.plates)
        return Motion(self.markers, self.rate_hz * times, plates, self.start_s / times)
