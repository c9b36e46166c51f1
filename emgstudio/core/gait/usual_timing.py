"""When each muscle is usually on in walking."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.foundation.text import phrase, tr

Band = tuple[float, float]
"""On and off, in per cent of the cycle. It runs through the contact if off comes before on."""
LEAST_WALKING_STANCE = 50.0  # per cent; with less, both feet are off the ground at times
_LISTED_AS = {
    "Gastrocnemius medialis": "Gastrocnemius",
    "Gastrocnemius lateralis": "Gastrocnemius",
    "Peronei": "Peroneus longus",
    "Vasti": "Vastus lateralis",
}


@dataclass(frozen=True)
class UsualTiming:
    source: str
    toe_off: float
    bands: Mapping[str, tuple[Band, ...]]
    """By the dictionary's name for the muscle."""

    def __post_init__(self) -> None:
        edges = [edge for bands in self.bands.values() for band in bands for edge in band]
        if not 0 < self.toe_off < 100 or not all(0 <= edge <= 100 for edge in edges):
            raise SettingsError(tr("The usual timing must be in per cent, from 0 to 100."))

    def of(self, muscle: str, toe_off: float) -> list[Band]:
        """With stance and swing each stretched to the walker's `toe_off`, unless that is NaN."""
        bands = self.bands.get(muscle) or self.bands.get(_LISTED_AS.get(muscle, ""), ())
        to = [0, self.toe_off if np.isnan(toe_off) else toe_off, 100]
        stretched = np.interp(np.reshape(bands, (-1, 2)), [0, self.toe_off, 100], to)
        return [(on, off) for on, off in stretched.tolist()]


ADULT = UsualTiming(
    phrase("adults, from Vicon Clinical Manager"),
    56.2,
    {
        "Gluteus maximus": ((96, 14),),
        "Gluteus medius": ((96, 40),),
        "Tensor fasciae latae": ((27, 41),),
        "Iliopsoas": ((58, 72),),
        "Adductor longus": ((47, 68), (89, 96)),
        "Rectus femoris": ((93, 12), (48, 70)),
        "Vastus lateralis": ((89, 24),),
        "Vastus medialis": ((89, 23),),
        "Hamstrings": ((83, 10),),  # the three that follow, together
        "Semitendinosus": ((87, 4),),
        "Semimembranosus": ((83, 10),),
        "Biceps femoris": ((83, 7),),
        "Tibialis anterior": ((56, 13),),
        "Tibialis posterior": ((0, 52),),
        "Peroneus longus": ((10, 54),),
        "Gastrocnemius": ((9, 54),),
        "Soleus": ((7, 51),),
    },
)


def within(bands: list[Band], percent: np.ndarray) -> np.ndarray:
    inside = np.zeros(len(percent), bool)
    for on, off in bands:
        after, before = percent >= on, percent <= off
        inside |= after & before if on <= off else after | before
    return inside
