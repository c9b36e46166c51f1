"""Delsys EMGworks, Trigno Discover, and the CSV of its API."""

import re

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.parameters import parse_number
from emgstudio.core.foundation.text import tr
from emgstudio.io.recordings.source.kinds import words
from emgstudio.io.recordings.source.reader import Source
from emgstudio.io.recordings.source.units import parse_unit, split_unit
from emgstudio.io.recordings.text.columns import LAYOUTS, TIME_NAME, Column, Layout, Table
from emgstudio.io.recordings.text.generic import generic_table
from emgstudio.io.recordings.text.grid import Grid, is_value

_LABEL = re.compile(
    r"label: *(?P<name>.*?) +sampling frequency: *(?P<rate>\S+)"
    r".*? unit: *(?P<unit>.*?) *domain unit",
    re.I,
)
_RATE = re.compile(r"(?i)(?P<rate>-?\d[\d.,]*) ?hz")
_RATED = re.compile(r"(?i)(?P<name>.+?) *\((?P<rate>-?\d+(?=(?: ?hz))|\d+[.,]\d+)( ?hz)?\)")
FRAME_S = 0.0135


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


def _rated_headings(grid: Grid) -> int | None:
    """The line of "EMG 1 (1259Hz), ACC X (148Hz)", which is under a line of sensors."""
    for index, row in enumerate(grid.rows[1:40], 1):
        found = [_RATED.fullmatch(cell) for cell in row if not TIME_NAME.fullmatch(words(cell))]
        if found and all(found) and any(re.match(r"(?i)emg \w+ \(", cell) for cell in row):
            return index
    return None


def _is_api(grid: Grid) -> bool:
    """Without the maker's name on it, only rates that its sensors have are taken for rates."""
    at = _rated_headings(grid)
    found = [] if at is None else map(_RATED.fullmatch, grid.rows[at])
    rates = [parse_number(match["rate"]) or 0 for match in found if match]
    return max(rates, default=0) > 500 and all("." in c or "," in c for c in grid.rows[at or 0])


def _exact(rate_hz: float) -> float:
    """A rate cut to whole hertz, made a whole number of samples in a Trigno frame again."""
    exact_hz = round(rate_hz * FRAME_S) / FRAME_S
    return round(exact_hz, 4) if rate_hz in (round(exact_hz), int(exact_hz)) else rate_hz


def _discover(grid: Grid, source: Source) -> Table:
    rows = [(index, row) for index, row in enumerate(grid.rows[:40]) if row]
    below = next((n for n, (_, row) in enumerate(rows) if any(map(_RATE.fullmatch, row))), None)
    rated = (n for n, (_, row) in enumerate(rows) if any(map(_RATED.fullmatch, row)))
    at = max(rated, default=0) if below is None else below - 1
    starts = (i for i, row in rows[at + 1 :] if is_value(next(filter(None, row))))
    if at < 1 or (start := next(starts, None)) is None:
        raise ReadError(tr("Its header is damaged or cut short."))
    grid.start = start
    names, rates = list(rows[at][1]), [] if below is None else rows[below][1]
    for _, row in (line for line in rows[at + 1 :] if line[0] < start):
        names += row[len(names) :]  # the headings of markers may be on a later line
    has_modes = at > 1 and any("mode" in cell.lower() for cell in rows[at - 1][1])
    sensors = rows[at - 2 if has_modes else at - 1][1]
    columns: list[Column] = []
    sensor = ""
    for index, heading in enumerate(names):
        sensor = sensors[index] if index < len(sensors) and sensors[index] else sensor
        found = _RATE.fullmatch(rates[index]) if index < len(rates) else None
        if not rates and (found := _RATED.fullmatch(heading)):
            heading = found["name"]
        rate_hz = parse_number(found["rate"]) if found else None
        name, unit = split_unit(heading)
        column = Column(f"{sensor}: {name}", unit, rate_hz=rate_hz and _exact(rate_hz))
        if "time series" in name.lower():
            column.role, column.rate_hz = "time", None
        elif rate_hz is not None and rate_hz < 0:
            column.role = "ignored"
            text = tr('Channels of "{name}" have no fixed rate, and were left out.', name=sensor)
            source.tell(text)
            if columns and columns[-1].role == "time":
                columns[-1].role = "ignored"
        elif not rate_hz:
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
LAYOUTS.add(Layout("Delsys API", _is_api, _discover, rank=1))
