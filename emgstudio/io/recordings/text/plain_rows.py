"""Quick ways through rows with nothing odd in them, which are the bulk of most files."""

import io
from collections.abc import Sequence

import numpy as np

from emgstudio.core.foundation.compiled import always_compiled
from emgstudio.core.foundation.loop_arrays import Bytes, ChangedRows, Floats
from emgstudio.io.recordings.text.grid import MISSING, SPACES

LINE_FEED, SPACE, PLUS, MINUS, ZERO, NINE, SMALL_E, CAPITAL_E = b"\n +-09eE"
# A whole number of up to 15 digits and a power of ten up to 22 are exact, so only one step rounds.
MOST_DIGITS = 15
POWERS = 10.0 ** np.arange(23)


def tidy_rows(
    block: bytes, separator: str, decimal: str, are_words: Sequence[bool]
) -> tuple[list[np.ndarray], list[dict[int, str]]] | None:
    """Each column's numbers, and its words by row; None if any row is odd.

    It needs neither pandas nor machine code, which take longer to load than a small file to read.
    """
    if separator == SPACES or all(are_words) or not block.strip():
        return None
    if b'"' in block or b"\0" in block:
        return None
    if decimal == ",":
        if separator == "," or b"." in block or any(are_words):
            return None
        block = block.replace(b",", b".")
    kinds = [(str(n), object if is_words else float) for n, is_words in enumerate(are_words)]
    try:
        rows = np.loadtxt(io.BytesIO(block), kinds, None, separator, ndmin=1, encoding="utf-8")
    except ValueError:
        return None
    values, texts = [], []
    for (name, _), is_words in zip(kinds, are_words, strict=True):
        filled = np.flatnonzero(rows[name] != "").tolist() if is_words else []
        words = {row: rows[name][row].strip() for row in filled}
        texts.append({row: word for row, word in words.items() if word not in MISSING})
        values.append(np.full(len(rows), np.nan) if is_words else rows[name].copy())
        if not (is_words or np.isfinite(values[-1]).all()):
            return None
    return values, texts


def plain_rows(block: bytes, separator: str, decimal: str, width: int) -> np.ndarray | None:
    """The numbers by column and row, or None if any row is other than `width` plain numbers."""
    if not block.endswith(b"\n") or not separator.isascii():
        return None
    data = np.frombuffer(block, np.uint8)
    values = np.empty((width, np.count_nonzero(data == LINE_FEED)))
    return values if _fill(data, ord(separator), ord(decimal), POWERS, values) else None


@always_compiled
def _fill(data: Bytes, separator: int, decimal: int, powers: Floats, values: ChangedRows) -> bool:
    """No loop passes a line feed except between rows, and `data` ends in one."""
    at = 0
    for row in range(values.shape[1]):
        for column in range(values.shape[0]):
            while data[at] == SPACE:
                at += 1
            sign = 1.0 - 2.0 * (data[at] == MINUS)
            at += data[at] == MINUS
            whole, first = 0, at
            while ZERO <= data[at] <= NINE:
                whole, at = 10 * whole + data[at] - ZERO, at + 1
            digits, power = at - first, 0
            if data[at] == decimal and decimal != separator:
                at += 1
                while ZERO <= data[at] <= NINE:
                    whole, at, power = 10 * whole + data[at] - ZERO, at + 1, power - 1
            if not 0 < digits - power <= MOST_DIGITS:
                return False
            if data[at] == SMALL_E or data[at] == CAPITAL_E:
                direction = -1 if data[at + 1] == MINUS else 1
                at += 2 if direction < 0 or data[at + 1] == PLUS else 1
                exponent, first = 0, at
                while ZERO <= data[at] <= NINE:
                    exponent, at = 10 * exponent + data[at] - ZERO, at + 1
                power += direction * exponent
                if not 0 < at - first <= 3 or abs(power) >= len(powers):
                    return False
            size = whole / powers[-power] if power < 0 else whole * powers[power]
            values[column, row] = sign * size
            if data[at] != (LINE_FEED if column == values.shape[0] - 1 else separator):
                return False
            at += 1
    return True
