"""Finding a patient's name in other text."""

import re
import unicodedata

from emgstudio.io.patients.searching import plain

_PARTICLES = {"das", "dos", "del", "der", "den", "van", "von", "the"}
_LETTER = r"[^\W\d_]"


def words_of(name: str) -> list[str]:
    """As typed and without accents, longest first. Initials and particles name nobody."""
    typed = re.findall(f"{_LETTER}+", unicodedata.normalize("NFC", name).lower())
    telling = [w for w in typed if len(w) > 2 and w not in _PARTICLES] or typed
    return sorted({*telling, *map(plain, telling)}, key=lambda word: (-len(word), word))


def without_name(text: str, name: str, instead: str) -> str:
    """Each run of the name's words becomes `instead`: "MariaSilva_1", but not "analog" for Ana."""
    if not (words := words_of(name)):
        return text
    word = "|".join(map(re.escape, words))
    run = rf"(?i:{word})(?:[ _.,-]*(?i:(?:d[aeo]s?[ _.-]*)?(?:{word})))*"
    # A capital parts words too, as in "walkMaria".
    start, end = (
        rf"(?:(?<!{_LETTER})|(?<=[a-z])(?=[A-Z]))",
        rf"(?:(?!{_LETTER})|(?<=[a-z])(?=[A-Z]))",
    )
    changed, count = re.subn(
        start + run + end, lambda _: instead, unicodedata.normalize("NFC", text)
    )
    return changed if count else text


def holds_name(text: str, name: str) -> bool:
    return without_name(text, name, "") != text
