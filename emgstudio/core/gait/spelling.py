"""How laboratories spell a leg, a gait event and a foot switch."""

import re
import unicodedata
from functools import lru_cache
from typing import Literal

_SIDES = {
    "left": "left|lft|lt|l|esquerd[oa]|esq|gauche|izquierd[oa]|izq|izd[oa]?|sinistr[oa]|sin|sx|sn"
    "|link[se][rsn]?|li",
    "right": "right|rgt|rt|r|direit[oa]|dir|droite?|derech[oa]|der|dch[oa]?|destr[oa]|dx"
    "|recht[se][rsn]?|re",
}
# These are words and numerals too, so they name a side only where nothing else does.
_INITIALS = {"e": "left", "g": "left", "i": "left", "s": "left", "d": "right"}
_FILLERS = re.compile("d[eoaui]s?|del(l[aeo])?|l[aeo]s?|el|of|the|events?|evento|gait|times?")
_HEEL = "heel|calcanhar|calcaneo|talon|tallone|fersen?"
_TOE = "toes?|dedos?|ponta|punta|orteils?|dita|zehen?|halux|hallux|alluce|antepe|antepie|avampiede"
_FOOT = "foot|pe|pied?|piede|fuss"
_MEETS = (
    "strike|contact[oe]?|contat+o|kontakt|down|toque|choque|apoio|apoyo|appoggio|appui|attaque"
    "|pose|golpe|impacto?|impatto|aufsatz|aufsetzen|auftritt"
)
_LEAVES = (
    "off|lift(off)?|retirada|saida|desprendimento|des?colamento|despegue|decollement|lever?e?"
    "|stacco|distacco|abl(o|oe)sung|abheben|abstoss|abdruck"
)
_CONTACT = re.compile(
    rf"(({_HEEL}|{_FOOT})({_MEETS})|({_MEETS})({_HEEL}|{_FOOT})|touchdown|erstkontakt"
    rf"|(initial(er)?|first)(foot|boden)?(contact|kontakt)|({_MEETS})ini[ctz]iale?({_FOOT})?"
    r"|bodenkontakt|hs|ic|fs)s?"
)
_TOE_OFF = re.compile(
    rf"(({_TOE}|{_FOOT})({_LEAVES})|({_LEAVES})({_TOE}|{_FOOT})+|(lift|take)off"
    rf"|(final|terminal|end|last)(foot)?contact|({_MEETS})(final|terminal)e?|despegue|stacco"
    r"|desprendimento|decollement|to|fo)s?"
)
# Too common to mean gait without a leg beside them.
_SIDED_CONTACT = re.compile("strike|contact[oe]?|contat+o|kontakt|hc|fc|ci|td")
_SIDED_TOE_OFF = re.compile("tc|ec")
_SWITCH = re.compile(
    rf"({_FOOT})(switch|sw|contact|schalter|kontakt)(es|s)?|fsw|fsr|fs|baso\w*|switch|sw|contact"
    rf"|(contat+o|contacto?|interrupt(or|eur|tore)|contacteur|chave|sensor)({_FOOT})|palmilha"
)
_SWITCH_PLACE = re.compile(
    rf"(?:switch|sw|fsw|fsr|fs|footswitch|contact|sensor)?(?:(?P<heel>{_HEEL}|hee)|{_TOE}|forefoot"
    r"|met|meta|mt|mth|metatars\w+)(?:switch|sw|fsw|fsr|fs|contact|sensor|schalter)?"
)
_NO_SWITCH = re.compile(
    r"[xyz]|acc\w*|gyr\w*|angle|angulo|pos\w*|vel\w*|height|marker|flex\w*|ext\w*|abd\w*"
    r"|strikes?|off"
)


def _words(text: str) -> list[str]:
    plain = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    plain = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", plain)
    return re.findall(r"[^\W\d_]+|\d+", plain.casefold())


def side_and_rest(text: str) -> list[tuple[str, list[str]]]:
    """The ways to read a name as a side and other words, the plainest first.

    There are several, as "LHS" has its side joined on and "lift off" only seems to.
    """
    words = _words(text)
    sides = [next((s for s, way in _SIDES.items() if re.fullmatch(way, w)), "") for w in words]
    if len(named := set(sides) - {""}) == 1:
        return [(named.pop(), [word for word, side in zip(words, sides, strict=True) if not side])]
    readings = [("", words)]
    for at, word in enumerate(() if named else words):
        before, after = words[:at], words[at + 1 :]
        if word in _INITIALS and (before or after):
            readings.append((_INITIALS[word], before + after))
        for side in _SIDES:
            for mark in (side, f"{side[0]}t", side[0]):
                for rest in dict.fromkeys((word.removeprefix(mark), word.removesuffix(mark))):
                    if rest and rest != word:
                        readings.append((side, [*before, rest, *after]))
    return readings


@lru_cache(4096)
def event_named(
    title: str, fc_is_final: bool = False
) -> tuple[str, Literal["contact", "toe_off"]] | None:
    """The side and kind of a gait event. "FC" is foot contact, but beside "IC" final contact."""
    # Visual3D's events from the plates. "Left on" could be anything.
    if found := re.fullmatch("([lr])_?(on|off)", title.lower()):
        return "left" if found[1] == "l" else "right", "contact" if found[2] == "on" else "toe_off"
    for side, words in side_and_rest(title):
        words = [word for word in words if not (word.isdigit() or _FILLERS.fullmatch(word))]
        # A leg may be named in full, as in "contato inicial, pé direito".
        legless = [word for word in words if not re.fullmatch(f"{_FOOT}|leg", word)]
        for rest in ("".join(words), "".join(legless)):
            is_final = _SIDED_TOE_OFF.fullmatch(rest) or (fc_is_final and rest == "fc")
            if _TOE_OFF.fullmatch(rest) or (side and is_final):
                return side, "toe_off"
            if _CONTACT.fullmatch(rest) or (side and _SIDED_CONTACT.fullmatch(rest)):
                return side, "contact"
    return None


@lru_cache(4096)
def switch_named(name: str) -> tuple[str, str] | None:
    """The side of a foot switch, and whether it is under the "heel", "toe" or whole "foot"."""
    found = []
    for side, words in side_and_rest(name):
        words = [word for word in words if not (word.isdigit() or _FILLERS.fullmatch(word))]
        if any(map(_NO_SWITCH.fullmatch, words)):
            return None
        for word in (*words, "".join(words)):
            if place := _SWITCH_PLACE.fullmatch(word):
                found.append((side, "heel" if place["heel"] else "toe"))
            # A bare "switch" could be the examiner's, and "FSR" is no right foot's "FS".
            elif _SWITCH.fullmatch(word) and (side or word not in ("switch", "sw", "contact")):
                if not (word == "fs" and "fsr" in _words(name)):
                    found.append((side, "foot"))
    side = next((side for side, _ in found if side), "")
    return (side, next((p for _, p in found if p != "foot"), "foot")) if found else None
