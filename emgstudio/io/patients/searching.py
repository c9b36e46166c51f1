"""Finding patients by what is typed."""

import functools
import re
import unicodedata
from collections.abc import Iterable

from emgstudio.io.patients.records import Patient

_ACCENTS = re.compile("[\u0300-\u036f'’]")
_STROKED = str.maketrans({"ø": "o", "ł": "l", "đ": "d", "\u0131": "i", "æ": "ae", "œ": "oe"})


@functools.lru_cache(maxsize=1 << 16)
def plain(text: str) -> str:
    """Without case, accents or apostrophes."""
    text = _ACCENTS.sub("", unicodedata.normalize("NFKD", text).casefold())
    return text if text.isascii() else text.translate(_STROKED)


def search(patients: Iterable[Patient], text: str) -> list[Patient]:
    """Those whose code, name or birth year holds each word of `text`, in the order given."""
    found = list(patients)
    for word in plain(text).split():
        found = [p for p in found if word in plain(f"{p.code} {p.name} {p.birth_year or ''}")]
    return found
