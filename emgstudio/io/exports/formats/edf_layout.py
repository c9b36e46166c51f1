"""The bytes of an EDF+ file.

Strict readers want each record to start at exactly a multiple of the record length. So times are
counted here in whole ticks: edfio multiplies floats, and writes 0.8999999999999999 for 0.9.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from pathlib import Path

import numpy as np

from emgstudio.core.signal.recording import Event
from emgstudio.io.recordings.edf_header import edf_header

TICKS_PER_S = 10_000_000
LOWEST, HIGHEST = -32768, 32767


@dataclass(frozen=True, eq=False)
class Column:
    label: str
    transducer: str
    unit: str
    low: str
    high: str
    counts: np.ndarray
    """16-bit, with a row for each record."""


def column(label: str, transducer: str, unit: str, rows: np.ndarray) -> Column:
    """Finite samples, a row for each record, spread over all of the 16 bits."""
    least, most = float(rows.min()), float(rows.max())
    if least == most:
        most += max(1.0, abs(most))
    low, high = _bound(least, ROUND_FLOOR), _bound(most, ROUND_CEILING)
    step = (float(high) - float(low)) / (HIGHEST - LOWEST)
    counts = np.round((rows - float(low)) / step + LOWEST).astype("<i2")
    return Column(label, transducer, unit, low, high, counts)


def write(
    path: Path, columns: Sequence[Column], record_s: float, events: Sequence[Event], equipment: str
) -> None:
    count, record = len(columns[0].counts), round(record_s * TICKS_PER_S)
    annotations = _annotations(events, count, record)
    columns = [*columns, Column("EDF Annotations", "", "", "-1", "1", annotations)]
    described = [
        {**vars(one), "digital_low": LOWEST, "digital_high": HIGHEST, "size": one.counts.shape[1]}
        for one in columns
    ]
    header = edf_header(described, count, _seconds(record), equipment)
    batch = max(1, (1 << 22) // sum(one.counts.shape[1] for one in columns))
    with path.open("wb") as file:
        file.write(header)
        for at in range(0, count, batch):
            file.write(np.hstack([one.counts[at : at + batch] for one in columns]).tobytes())


def _bound(value: float, rounding: str) -> str:
    """The nearest number of eight characters on one side of `value`."""
    numbers = (Context(digits, rounding).create_decimal(repr(value)) for digits in range(8, 0, -1))
    texts = (format(number.normalize(), form) for number in numbers for form in "fe")
    return next(text for text in texts if len(text) <= 8)


def _seconds(ticks: int) -> str:
    whole, part = divmod(ticks, TICKS_PER_S)
    return f"{whole}.{part:07}".rstrip("0").rstrip(".")


def _annotations(events: Sequence[Event], count: int, record: int) -> np.ndarray:
    """Every record is as wide as the fullest, so the events are shared evenly among them."""
    rows = [[f"+{_seconds(number * record)}\x14\x14\0"] for number in range(count)]
    for number, event in enumerate(sorted(events)):
        onset, length = (_seconds(round(s * TICKS_PER_S)) for s in (event.time_s, event.duration_s))
        timing = onset if length == "0" else f"{onset}\x15{length}"
        rows[number * count // len(events)].append(f"+{timing}\x14{event.label}\x14\0")
    encoded = ["".join(row).encode(errors="replace") for row in rows]
    width = max(map(len, encoded)) // 2 + 1
    data = b"".join(row.ljust(2 * width, b"\0") for row in encoded)
    return np.frombuffer(data, "<i2").reshape(count, width)
