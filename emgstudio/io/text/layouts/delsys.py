"""Delsys EMGworks and Trigno Discover."""

import re

from emgstudio.core.parameters import parse_number
from emgstudio.io.reader import Source
from emgstudio.io.text.columns import LAYOUTS, TIME_NAME, Column, Layout, Table
from emgstudio.io.text.generic import generic_table
from emgstudio.io.text.grid import Grid, is_value
from emgstudio.io.units import parse_unit, split_unit

_LABEL = re.compile(
    r"label: *(?P<name>.*?) +sampling frequency: *(?P<rate>\S+)"
    r".*? unit: *(?P<unit>.*?) *domain unit",
    re.I,
)


def _emgworks(grid: Grid, source: Source) -> Table:
    table = generic_table(grid, source)
    labels = {found["name"]: found for found in _LABEL.finditer(grid.header_text)}
    for column in table.columns:
        if label := labels.get(column.name):
            column.rate_hz = parse_number(label["rate"])
            column.unit = parse_unit(label["unit"])
    return Table(table.columns, ragged=True)


def _is_discover(grid: Grid) -> bool:
    return bool(re.search(r"(?im)^\W*(application:.*discover|collection length)", grid.header_text))


def _discover(grid: Grid, source: Source) -> Table:
    rows = [(index, row) for index, row in enumerate(grid.rows[:40]) if row]
    at = next(n for n, (_, row) in enumerate(rows) if any(c.lower().endswith(" hz") for c in row))
    rates, names = rows[at][1], rows[at - 1][1]
    has_modes = any("mode" in cell.lower() for cell in rows[at - 2][1])
    sensors = rows[at - 3 if has_modes else at - 2][1]
    grid.start = next(i for i, row in rows[at + 1 :] if is_value(next(filter(None, row))))
    columns, sensor = [], ""
    for index, heading in enumerate(names):
        sensor = sensors[index] if index < len(sensors) and sensors[index] else sensor
        name, unit = split_unit(heading)
        rate = rates[index].lower().removesuffix("hz") if index < len(rates) else ""
        column = Column(f"{sensor}: {name}", unit, rate_hz=parse_number(rate))
        if "time series" in name.lower():
            column.role = "time"
        elif not column.rate_hz:
            column.name, column.role = name, "text"
        columns.append(column)
    table = Table(columns, ragged=True)
    # Markers are a list of their own beside the signals: Type, Name, Label, Time (s).
    markers = {c.name.lower(): i for i, c in enumerate(columns) if c.role == "text"}
    for name, index in markers.items():
        columns[index].role = "ignored"
        label = markers.get("label", markers.get("name"))
        if TIME_NAME.fullmatch(name) and label is not None:
            table.timed_labels.append((index, label))
    for _, label in table.timed_labels:
        columns[label].role = "text"
    return table


LAYOUTS.add(Layout("Delsys EMGworks", lambda grid: _LABEL.search(grid.header_text), _emgworks))
LAYOUTS.add(Layout("Delsys Trigno Discover", _is_discover, _discover))
