"""Finding a patient's name in other text."""

import codecs
import mmap
import re
import unicodedata

from emgstudio.io.patients.searching import plain

_PARTICLES = {"das", "dos", "del", "der", "den", "van", "von", "the"}
_SURE, _TEXT = 5, re.compile(rb"[\t\n\r\x14 -~]{8}")
"""So many letters, or so much text around fewer, are not samples that happen to spell a word."""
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


def masked(text: str, name: str) -> str:
    """With an X for each byte of the name's words, just as `mask` leaves them in a file."""
    data = bytearray(unicodedata.normalize("NFC", text).encode(errors="replace"))
    return data.decode() if mask(data, name, is_text=True) else text


def mask(data: bytearray | mmap.mmap, name: str, is_text: bool = False) -> bool:
    """Write Xs over the name's words, moving nothing. Returns whether there were any."""
    words, found = words_of(name), False
    is_wide = data[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
    for encodings, pad in ((("utf-8", "cp1252"), b""), (("utf-16-le",), b"\0")):
        spellings = {
            re.escape(unicodedata.normalize(form, case).encode(encoding, "replace"))
            for word in words
            if not pad or is_wide or len(word) >= _SURE
            for case in (word, word.upper(), word.title())
            for form in ("NFC", "NFD")
            for encoding in encodings
        }
        longest_first = sorted(spellings, key=lambda spelling: -len(spelling))
        pattern = b"(?:%s)+" % b"|".join(longest_first)
        spans = [m.span() for m in re.finditer(pattern, data, re.IGNORECASE)] if spellings else []
        for start, stop in spans:
            step = 1 + len(pad)
            before, after = data[max(0, start - step) : start][:1], data[stop : stop + 1]
            is_word = not (
                before.isalpha() and (before.isupper() or data[start : start + 1].islower())
            )
            is_word &= not (after.islower() or (after.isupper() and data[start:stop].isupper()))
            around = data[max(0, start - _SURE) : stop + _SURE]
            if is_word and (is_text or stop - start >= _SURE or _TEXT.search(around)):
                data[start:stop], found = (b"X" + pad) * ((stop - start) // step), True
    return found
