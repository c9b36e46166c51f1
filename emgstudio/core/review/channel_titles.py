"""What people call a channel, once its muscle and side are known."""

import re
from functools import lru_cache

from emgstudio.core.foundation.text import phrase, tr

_MARKS = {
    "left": r"l|lt|left|esq|esquerd[oa]|links|gauche|izq|izquierd[oa]|sx",
    "right": r"r|rt|right|dir|direit[oa]|rechts|droite?|der|derech[oa]|dx",
}
_SIDES = {"left": phrase("left"), "right": phrase("right")}
_SIDED = {"left": phrase("L {muscle}"), "right": phrase("R {muscle}")}


def channel_title(name: str, muscle: str, side: str) -> str:
    """It always holds the name, which tells apart two channels on one muscle."""
    has_muscle, has_side = _said_by(name, muscle, side)
    if not has_muscle:
        return f"{tr(_SIDED[side], muscle=muscle) if side in _SIDED else muscle} ({name})"
    return name if has_side else f"{name} ({tr(_SIDES[side])})"


def _words(text: str) -> str:
    apart = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[^\W\d])(?=\d)", " ", text)
    return re.sub(r"[\W_]+", " ", apart).strip().casefold()


@lru_cache(maxsize=1024)
def _said_by(name: str, muscle: str, side: str) -> tuple[bool, bool]:
    """Whether the name leaves nothing to add about the muscle, and about the side."""
    name, muscle, marks = _words(name), _words(muscle), _MARKS.get(side)
    run_together = f"({marks}){re.escape(muscle)}".replace("\\ ", "")
    if muscle and marks and re.fullmatch(run_together, name.replace(" ", "")):  # as LSOL is
        return True, True
    return (
        not muscle or f" {muscle} " in f" {name} ",
        not marks or bool(re.search(rf"\b({marks})\b", name)),
    )
