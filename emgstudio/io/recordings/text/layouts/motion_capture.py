"""Vicon Nexus, Cortex, BTS and Noraxon."""

import re
from functools import partial

import numpy as np

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.parameters import parse_number
from emgstudio.core.foundation.text import tr
from emgstudio.io.recordings.source.rate_words import stated_rate
from emgstudio.io.recordings.source.reader import Source
from emgstudio.io.recordings.source.units import parse_unit
from emgstudio.io.recordings.text.columns import LAYOUTS, Column, Layout, Table, header_has
from emgstudio.io.recordings.text.generic import generic_table
from emgstudio.io.recordings.text.grid import Grid


def _devices_row(grid: Grid) -> int | None:
    rows = [(index, row) for index, row in enumerate(grid.rows) if row]
    for (index, row), (_, names) in zip(rows, rows[3:], strict=False):
        if [cell.lower() for cell in (*row, names[0])] == ["devices", "frame"]:
            return index
    return None


def _vicon(grid: Grid, source: Source) -> Table:
    rows = [(i, row) for i, row in enumerate(grid.rows) if row and i >= (_devices_row(grid) or 0)]
    rate, devices, names, units = (row for _, row in rows[1:5])
    grid.start = rows[5][0]
    columns = [Column(name, role="ignored") for name in names[:2]]
    device = ""
    for index, name in enumerate(names[2:], 2):
        device = devices[index] if index < len(devices) and devices[index] else device
        unit = parse_unit(units[index]) if index < len(units) else None
        columns.append(Column(f"{device}: {name}" if device else name, unit))
    columns[0].role = "counter"
    return Table(columns, parse_number(rate[0]), ends_at_text=True)


def _cortex(grid: Grid, source: Source) -> Table:
    """Samples are the converter's counts, under rows of names, rates and ranges."""
    keyed = {row[0].lower(): index for index, row in enumerate(grid.rows[:40]) if row}
    if not {"name", "rate", "range"} <= keyed.keys():
        raise ReadError(tr("Its header is damaged or cut short."))
    grid.start = keyed["range"] + 1
    columns = [Column(name) for name in grid.rows[keyed["name"]][1:]]
    _scale_counts(columns, grid.rows[keyed["range"]][1:], grid.header_text, source)
    # The row of rates is rounded, so without the precise one the times tell it better.
    precise = re.search(r"(?i)preciserate:[\s,;\"]*([^\t\n;\"]+)", grid.header_text)
    rate_hz = stated_rate(f"rate {precise[1].replace(' ', '')}") if precise else None
    return Table([Column("Time", "s", "time"), *columns], rate_hz)


def _scale_counts(columns: list[Column], ranges: list[str], header: str, source: Source) -> None:
    """A bipolar converter's counts reach its range, which is in mV, at half their number."""
    depth = re.search(r"(?i)bitdepth:\W*(\d\d?)\b", header)
    if not depth or not re.search(r"(?i)polarity:\W*bipolar", header):
        return
    for column, text in zip(columns, ranges, strict=False):
        if range_mv := parse_number(text):
            column.unit, column.convert = (
                "mV",
                partial(np.multiply, range_mv / 2 ** (int(depth[1]) - 1)),
            )
            source.tell(tr("Counts are turned into volts with the header's ranges and bit depth."))


def _bts(grid: Grid, source: Source) -> Table:
    table = generic_table(grid, source)
    for column in table.columns:
        if column.role == "time":
            column.unit = "s"
        elif column.name.lower() == "frame":
            column.role = "counter"
        elif column.role == "signal" and re.search(r"(?im)^\W*type:.*emg", grid.header_text):
            column.kind = "emg"
    return table


def _noraxon_header(grid: Grid) -> dict[str, str]:
    for keys, values in zip(grid.rows[:20], grid.rows[1:], strict=False):
        if {"begin_time", "frequency"} <= {key.lower() for key in keys}:
            return dict(zip(map(str.lower, keys), values, strict=False))
    return {}


def _noraxon(grid: Grid, source: Source) -> Table:
    """The header also names the patient; only its rate and unit are taken."""
    table = generic_table(grid, source)
    for column in table.columns:
        if column.name.lower() in ("activity", "marker", "markers"):
            column.role = "text"
        elif column.role == "time":
            column.unit = column.unit or "s"
    header = _noraxon_header(grid)
    signals = [column for column in table.columns if column.role == "signal"]
    if len(signals) == 1 and header.get("units"):  # a file for each signal
        signals[0].unit = signals[0].unit or parse_unit(header["units"])
        if signals[0].name.lower() == "value" and header.get("type", "").lower() == "signal":
            signals[0].name = header.get("name") or signals[0].name
    return Table(table.columns, parse_number(header.get("frequency", "")))


LAYOUTS.add(Layout("Vicon Nexus", lambda grid: _devices_row(grid) is not None, _vicon))
LAYOUTS.add(Layout("Cortex ANC", header_has(r"^\W*file_type:\W*analog\W+r/c"), _cortex))
LAYOUTS.add(Layout("BTS", header_has("bts ascii"), _bts))
LAYOUTS.add(Layout("Noraxon myoRESEARCH", _noraxon_header, _noraxon))
