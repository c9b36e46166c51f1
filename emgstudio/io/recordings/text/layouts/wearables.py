"""OpenSignals, OpenBCI and Shimmer."""

import json
import re
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.io.recordings.source import opensignals_sensors
from emgstudio.io.recordings.source.reader import Source
from emgstudio.io.recordings.source.units import parse_unit
from emgstudio.io.recordings.text.columns import LAYOUTS, Column, Layout, Table, header_has
from emgstudio.io.recordings.text.generic import generic_table
from emgstudio.io.recordings.text.grid import CLOCK, Grid


def _opensignals(grid: Grid, source: Source) -> Table:
    line = next(line for line in grid.lines[: grid.start] if "{" in line)
    if '""' in line[: line.index(":")]:  # a spreadsheet has quoted it
        line = line.replace('""', '"')
    devices = json.loads(line[line.index("{") : line.rindex("}") + 1])
    columns: list[Column] = []
    for address, device in sorted(devices.items(), key=lambda item: item[1].get("position", 0)):
        prefix = f"{address}: " if len(devices) > 1 else ""
        columns += _opensignals_columns(device, prefix, source)
    rates = {column.rate_hz for column in columns if column.rate_hz}
    return Table(columns, max(rates, default=None), ragged=len(rates) > 1)


def _opensignals_columns(device: dict[str, Any], prefix: str, source: Source) -> list[Column]:
    names = device["column"]
    sensors = device["sensor"]
    model = str(device.get("device", ""))
    leading = len(names) - len(sensors)
    # BITalino lists a resolution for every column; the others, for the signals only.
    bits = device["resolution"]
    bits = bits[-len(sensors) :] if isinstance(bits, list) else [bits] * len(sensors)
    columns = [Column(name, role="ignored") for name in names[:leading]]
    if columns:
        columns[0].role = "counter"
        columns[0].wraps_at = 16 if "bitalino" in model else 2**16
    labels = device.get("label") or names[leading:]
    for label, sensor, resolution in zip(labels, sensors, bits, strict=True):
        column = Column(f"{prefix}{label}", kind=opensignals_sensors.kind_of(sensor))
        column.rate_hz = float(device["sampling rate"])
        if not device.get("convertedValues"):
            column.unit, scale = opensignals_sensors.calibration(model, sensor, resolution, source)
            column.convert = partial(_from_counts, scale)
        elif column.kind == "emg":
            column.unit = "mV"
        columns.append(column)
    return columns


def _from_counts(scale: Callable[[np.ndarray], np.ndarray] | None, read: np.ndarray) -> np.ndarray:
    """Counts are whole, so "20,126" read as 20.126 is a spreadsheet's mark for thousands."""
    is_part = np.nan_to_num(read) % 1 != 0
    if np.count_nonzero(is_part) > len(read) / 2 and np.nanmax(np.abs(read)) < 1000:
        raise ReadError(
            tr(
                "Its counts should be whole numbers, but have a comma or a point. Use the original "
                "file, or save it again without marks for thousands."
            )
        )
    return scale(read) if scale else read


def _openbci(grid: Grid, source: Source) -> Table:
    """Its clock column is when the computer got each packet, so the header's rate is used."""
    table = generic_table(grid, source)
    if any(column.name for column in table.columns):
        for column in table.columns:
            if re.match(r"(?i)e[xme]g", column.name):
                column.unit = "µV"
            elif re.match(r"(?i)accel", column.name):
                column.unit = "g"
            elif column.role == "signal" and "index" not in column.name.lower():
                column.kind = "trigger" if "marker" in column.name.lower() else "other"
            else:
                column.role = "ignored"
        return Table(table.columns, table.rate_hz)
    row = grid.data()[0]
    clock = next((index for index, cell in enumerate(row) if CLOCK.fullmatch(cell)), len(row))
    count = next((count for count in (16, 8, 4) if count < clock), None)
    if count is None:
        raise ReadError(tr("It has times or counters, but no column of samples."))
    extra = clock - 1 - count
    columns = [Column("SampleIndex", role="ignored")]
    columns += [Column(f"ch{number + 1}", "µV") for number in range(count)]
    if extra == 3:
        columns += [Column(f"accel_{axis}", "g") for axis in "xyz"]
    else:
        columns += [Column(f"aux{number + 1}", kind="other") for number in range(extra)]
    return Table(
        columns + [Column("Timestamp", role="ignored") for _ in row[clock:]], table.rate_hz
    )


def _shimmer(grid: Grid, source: Source) -> Table:
    rows = [row for row in grid.header if len(row) > 1]
    if len(rows) >= 4 and {cell.upper() for cell in rows[-2]} <= {"CAL", "RAW", "UNCAL"}:
        # Shimmer Capture: rows for the device, the signal, its calibration and its unit.
        names = [f"{name}_{state}" for name, state in zip(rows[-3], rows[-2], strict=False)]
    else:
        names = rows[-2]
    columns = []
    for name, unit in zip(names, rows[-1] + [""] * len(names), strict=False):
        column = Column(name, parse_unit(unit.rstrip("*")))
        if "timestamp" in name.lower().replace(" ", ""):
            calibrated = not re.search(r"(?i)(raw|uncal)$", name)
            column.role = "time" if calibrated else "ignored"
        elif "status" in name.lower():
            column.kind = "other"
        columns.append(column)
    return Table(columns, wall_clock=True)


LAYOUTS.add(Layout("OpenSignals text", header_has(r'opensignals[\s\S]*"column'), _opensignals))
LAYOUTS.add(Layout("OpenBCI", header_has(r"^\W*openbci"), _openbci))
LAYOUTS.add(
    Layout("Shimmer", header_has(r"timestamp\w*_cal\b.*\n\W*m|^cal\W+(raw|cal)\b"), _shimmer)
)
