"""Limits well above real use. Input beyond them is refused before memory is set aside for it."""

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import phrase, tr

LIMITS = {
    "channels": (4096, phrase("channels")),
    "samples": (1_000_000_000, phrase("samples to hold in memory")),
    "header": (4_000_000, phrase("bytes of header")),
    "nesting": (16, phrase("levels of nesting")),
    "items": (100_000, phrase("variables")),
    "expanded": (8_000_000_000, phrase("bytes once unpacked")),
}


def limit(what: str) -> int:
    return LIMITS[what][0]


def check(what: str, amount: float) -> None:
    most, words = LIMITS[what]
    if not amount <= most:
        raise ReadError(
            tr("It has more than {most:,} {what}, the limit.", most=most, what=tr(words))
        )
