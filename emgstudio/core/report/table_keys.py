"""What the marks of doubt in a table mean, to be said under it."""

import re

from emgstudio.core.foundation.text import phrase, tr

_KEYS = {
    r"\(−?\d.*\)": phrase("A number in brackets is doubtful: a fault in the signal may spoil it."),
    r"−?\d.* \?": phrase("A number marked ? is doubtful: a fault in the signal may spoil it."),
}


def doubt_key(table: list[list[str]]) -> str:
    cells = [cell for row in table[1:] for cell in row[1:]]
    return " ".join(
        tr(key) for mark, key in _KEYS.items() if any(re.fullmatch(mark, cell) for cell in cells)
    )
