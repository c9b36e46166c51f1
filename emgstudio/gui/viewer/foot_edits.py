"""Corrections to foot contacts and toe-offs."""

from collections.abc import Sequence

from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.gait.steps import footfalls_of, with_footfalls
from emgstudio.core.signal.motion import Footfall
from emgstudio.gui.document.document import Document

_TITLES = {
    ("left", "contact"): phrase("Left contact"),
    ("right", "contact"): phrase("Right contact"),
    ("", "contact"): phrase("Contact"),
    ("left", "toe_off"): phrase("Left toe-off"),
    ("right", "toe_off"): phrase("Right toe-off"),
    ("", "toe_off"): phrase("Toe-off"),
}


def footfall_title(footfall: Footfall) -> str:
    name = tr(_TITLES[footfall.side, footfall.kind])
    return tr("{name} at {time:.3f} s", name=name, time=footfall.time_s)


def change_footfalls(
    document: Document,
    removed: Sequence[Footfall],
    added: Sequence[Footfall],
    gesture: object = None,
) -> None:
    """The last that is added becomes the selection."""
    state = with_footfalls(document.study, removed, added)
    document.apply(phrase("Correct foot events"), state, gesture)
    chosen = None
    for new in added[-1:]:
        like = (f for f in footfalls_of(document.study) if (f.side, f.kind) == (new.side, new.kind))
        chosen = min(like, key=lambda footfall: abs(footfall.time_s - new.time_s))
    document.select(document.selection.key, footfall=chosen)
