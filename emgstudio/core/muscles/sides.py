"""The words of a label, and those among them that name a side."""

import re
import unicodedata

_WORDS = {
    "left": "l|lt|lft|left|esq|esquerd[oa]|links|linker|gauche|izq|izquierd[oa]|sx|sinistr[oa]",
    "right": "r|rt|rgt|right|dir|direit[oa]|rechts|rechter|droite?|der|derech[oa]|dx|destr[oa]|dch",
}
INITIALS = {"d": "right", "e": "left", "g": "left", "i": "left", "s": "left"}
INITIALS |= {"re": "right", "li": "left", "sn": "left", "sin": "left"}
"""They name a side in some language, but also a series, a part of a muscle or nothing."""


def words(text: str) -> str:
    """Lower case without accents, with a space wherever words or numbers meet."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    plain = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[^\W\d])(?=\d)", " ", plain)
    return re.sub(r"[\W_]+", " ", plain).strip().lower()


def sides_in(text: str) -> list[str]:
    """Those that a word of its own names."""
    text = words(text)
    return [side for side, marks in _WORDS.items() if re.search(rf"\b({marks})\b", text)]


def side_in(text: str) -> str:
    return found[0] if len(found := sides_in(text)) == 1 else ""


def without_side(label: str) -> str:
    """What is left of "R Tibialis" or "Tibialis (right)"; nothing if it is not of that form."""
    side = r"(?i:l|r|lt|rt|left|right)"
    found = re.fullmatch(rf"{side}[ ._-]+(.+)|(.+?)[ ._(-]+{side}\)?", label.strip())
    return (found[1] or found[2]).replace("_", " ") if found else ""
