"""Which marker is which, in the usual marker sets."""

import re
from dataclasses import dataclass

from emgstudio.core.gait.spelling import side_and_rest
from emgstudio.core.signal.motion import Part

# For each part, its names without the side. The first that a file has is used.
_NAMES: dict[Part, tuple[str, ...]] = {
    "heel": (
        "hee|heel|hel|fcc|ca|cal|calc|calcaneu[sm]|calcaneo|pcal|talon|tal|tallone|ferse|calcanhar",
        "(heel|hee|cal|calc|ca)(1|post|prox|dist|back|top|bottom|sup|inf)|hl|he|p?cal?[pd]",
    ),
    "toe": (
        "toe|toes|toe1|ponta|punta|orteil|zehe",
        "(fm|mt|mh|mth|met|meta|toe)2h?|2(nd)?(mt|mh|mth|met|meta)h?|sm|smh|d2mt|met|meta|forefoot",
        "(fm|mt|mh|mth|met|meta)[13]h?|1(st)?(mt|mh|mth|met|meta)h?|fm|fmh|d1mt|toemed|medtoe",
        "toetip|hlx|hal|hallux|bigtoe|pm|pm6|dp1",
        "(fm|mt|mh|mth|met|meta|toe)5h?|5(th)?(mt|mh|mth|met|meta)h?|vm|vmh|d5mt|toelat|lattoe",
    ),
    "ankle": (
        "ank|ankle|fal|lm|lma|lmal|mal|mall|(ank|ankle|mal|mall)(lat|l)|lat(ank|ankle|mall?)",
    ),
    "front of pelvis": ("asis?|ias|eias|sias|fwt",),
    "back of pelvis": ("psis?|ips|eips|sips|bwt",),
}


@dataclass(frozen=True)
class Marker:
    person: str
    side: str
    part: Part
    rank: int
    """Of the markers for one part, the lowest serves best."""


def marker_named(label: str) -> Marker | None:
    """None for one that gait does not need."""
    person, _, own = label.rpartition(":")
    readings = [(person, own)]
    if not person and "_" in own:  # Qualisys joins the person's name on like this
        readings.append((own.partition("_")[0], own.partition("_")[2]))
    for person, own in readings:
        for side, rest in side_and_rest(own):
            for part, names in _NAMES.items():
                for rank, name in enumerate(names):
                    if side and re.fullmatch(name, "".join(rest)):
                        return Marker(person, side, part, rank)
    return None
