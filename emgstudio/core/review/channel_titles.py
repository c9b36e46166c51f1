"""What people call a channel, once its muscle and side are known."""

from functools import lru_cache

from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.muscles.dictionary import MUSCLES, shown_muscle
from emgstudio.core.muscles.readings import readings_of, says_side
from emgstudio.core.muscles.sides import side_in, words

EDF_LABEL = 16
_SIDES = {"left": phrase("left"), "right": phrase("right")}
_SIDED = {"left": phrase("L {muscle}"), "right": phrase("R {muscle}")}


def channel_title(name: str, muscle: str, side: str) -> str:
    """It always holds the name, which tells apart two channels on one muscle.

    A name that is just our own English for the muscle, as a demo's is, is translated.
    """
    name = _completed(name, muscle)
    if muscle in MUSCLES and name == _SIDED.get(side, "{muscle}").format(muscle=muscle):
        return sided_muscle(muscle, side)
    has_muscle, has_side = said_by(name, muscle, side)
    if not has_muscle:
        return f"{sided_muscle(muscle, side)} ({name})"
    return name if has_side else f"{name} ({tr(_SIDES[side])})"


def _completed(name: str, muscle: str) -> str:
    """With the rest of the muscle's name, where EDF's 16 letters cut it short."""
    if len(name) in (EDF_LABEL - 1, EDF_LABEL):  # it loses a space at its end
        for kept in range(len(muscle) - 1, EDF_LABEL // 2 - 1, -1):
            if name.casefold().endswith(muscle[:kept].casefold()):
                return name + muscle[kept:]
    return name


def sided_muscle(muscle: str, side: str) -> str:
    """Such as "R Soleus", in the window's language."""
    return tr(_SIDED[side], muscle=shown_muscle(muscle)) if side in _SIDED else shown_muscle(muscle)


@lru_cache(maxsize=1024)
def said_by(name: str, muscle: str, side: str) -> tuple[bool, bool]:
    """Whether the name leaves nothing to add about the muscle, and about the side."""
    own, meant = words(name), words(muscle)
    joined, ending = own.replace(" ", ""), meant.replace(" ", "")
    if ending and side and joined.endswith(ending) and side_in(joined[: -len(ending)]) == side:
        if " " not in own:  # as "LSOL" is of "Sol"
            return True, True
    # "Biceps" spells out the arm's, which is what it usually means, but not the thigh's.
    usual = next((r for r in readings_of(name) if r.side in ("", side) or not side), None)
    is_spelt = usual and usual.muscle == muscle and usual.is_spelt_out and not usual.is_presumed
    return (
        not meant or f" {meant} " in f" {own} " or bool(is_spelt),
        side not in _SIDES or says_side(name, side),
    )
