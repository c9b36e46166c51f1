"""A quick way through rows of nothing but short numbers, the bulk of a large file."""

import numpy as np

from emgstudio.core.foundation.compiled import always_compiled
from emgstudio.core.foundation.loop_arrays import Bytes, ChangedRows, Floats

LINE_FEED, SPACE, PLUS, MINUS, ZERO, NINE, SMALL_E, CAPITAL_E = b"\n +-09eE"
# A whole number of up to 15 digits and a power of ten up to 22 are exact, so only one step rounds.
MOST_DIGITS = 15
POWERS = 10.0 ** np.arange(23)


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
