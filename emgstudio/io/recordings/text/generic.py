"""What each column of a table is, by the rules that hold whoever wrote it."""

import re

import numpy as np

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.parameters import parse_number
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import UNKNOWN_UNIT
from emgstudio.io.recordings.source.kinds import names_a_muscle, words
from emgstudio.io.recordings.source.rate_words import stated_rate
from emgstudio.io.recordings.source.reader import Source
from emgstudio.io.recordings.source.units import (
    SECONDS_IN,
    is_unit,
    parse_unit,
    split_tick,
    split_unit,
)
from emgstudio.io.recordings.text.columns import (
    COUNT_UNIT,
    COUNTED_TIME,
    COUNTER_NAME,
    TIME_NAME,
    Column,
    Role,
    Table,
)
from emgstudio.io.recordings.text.grid import CLOCK, SPACES, Grid, is_value, is_word

_UNIT = re.compile(r"\b(units?|unidad\w*|einheit|unit[éà]s?)\b[\s:=,;\"\]]+([^\s,;\"]+)", re.I)
_PERSON = re.compile(
    r"((first|last|full|family|given) )?(pa[tcz]i?ente?|subject|sujeito|sujeto|sujet|proband"
    r"|participante?|client|athlete|atleta|volunt\w+|(sur|vor|nach)?name|nome?|nombre|dob|born"
    r"|birth\w*|date of birth|mrn|пациент)\b"
)
_ABOUT_A_CHANNEL = re.compile(r"\b(ch|chan(nel)?|canal|kanal|sensor|signal|input|analog|voltage)\b")
_SETTING = re.compile(r"(sampl\w* )?(rate|range|gain|offset|scale|resolution|freq\w*)( \w+)?")


def generic_table(grid: Grid, source: Source) -> Table:
    data = grid.data()
    if not data:
        raise ReadError(tr("It is text, but holds no table of numbers."))
    width = max(map(len, data))
    header = [_without_comment_mark(row) for row in grid.header]
    units: list[str] = []
    rates: list[float | None] = []
    names: list[str] = []
    for row, line in reversed(list(zip(header, _header_lines(grid), strict=True))):
        if grid.separator == SPACES and len(row) != width:
            row = _spaced_names(line, width)
        cells = [cell for cell in row if cell]
        if not cells or all(re.fullmatch(r"[-=_*]+", cell) for cell in cells):
            continue
        if len(cells) > 1 and _SETTING.fullmatch(words(cells[0])) and all(map(is_value, cells[1:])):
            continue  # a figure for each column, under their names
        if not rates and all(re.fullmatch(r"[\d.,]+ ?Hz", cell, re.I) for cell in cells):
            rates = [parse_number(cell[:-2]) for cell in row]
        elif not units and _is_unit_row(cells, header):
            units = row
        elif _is_name_row(row, line, data):
            names = row
            break
        elif not re.match(r"\s*[#%]", line):
            break
    usual_width = sorted(map(len, data))[len(data) // 2]
    if len(names) == usual_width - 1 and all(row[0].isdigit() for row in data):
        names = ["index", *names] if _counts(data, 0) else names  # as R writes row names
    columns = [Column() for _ in range(max(len(names), usual_width if names else width))]
    for index, column in enumerate(columns):
        if index < len(names):
            column.name, column.unit = split_unit(names[index])
        if index < len(units) and split_tick(
            ticks := f"{column.name} ({units[index].strip('()[]')})"
        ):
            column.name = ticks.strip()
        elif index < len(units) and units[index]:
            stated_unit = parse_unit(units[index])
            column.unit = (
                column.unit if column.unit and stated_unit == UNKNOWN_UNIT else stated_unit
            )
        column.rate_hz = rates[index] if index < len(rates) else None
        column.role = _role(column, [row[index] for row in data if index < len(row) and row[index]])
        if column.role == "signal" and column.unit in SECONDS_IN and index < len(names):
            column.name, column.unit = (
                (column.name, column.unit)
                if "(" in names[index] or "[" in names[index]
                else (names[index], None)
            )
    stated = _UNIT.search(grid.header_text)
    unit = parse_unit(stated[2]) if stated and is_unit(stated[2]) else None
    return Table(columns, stated_rate(grid.header_text), None if unit in SECONDS_IN else unit)


def _header_lines(grid: Grid) -> list[str]:
    return [line for line, row in zip(grid.lines[: grid.start], grid.rows, strict=False) if row]


def _without_comment_mark(row: list[str]) -> list[str]:
    return [re.sub(r"^[#%]+\s*(?=\S)", "", row[0]), *row[1:]]


def _spaced_names(line: str, width: int) -> list[str]:
    """Names that hold spaces themselves, above columns that spaces separate."""
    line = line.strip().lstrip("#%").strip()
    for pattern in (
        r"\s+(?![(\[\s])",
        r"\s{2,}|\t",
        r"\s+(?![(\[\s\d])",
        r"(?<=[)\]])\s+",
        r"\s*[,;]\s*",
    ):
        if len(names := re.split(pattern, line)) == width:
            return names
    return line.split()


def _is_unit_row(cells: list[str], header: list[list[str]]) -> bool:
    if all(re.fullmatch(r"\[.*\]|\(.*\)", cell) for cell in cells):
        return True
    known = sum(bool(is_unit(cell) or split_tick(f"({cell})")) for cell in cells)
    known += len(header) > 1 and known > 0 and bool(COUNT_UNIT.fullmatch(cells[0].lower()))
    return known == len(cells) > 1 or (len(header) > 1 and known > len(cells) / 2)


def _is_name_row(row: list[str], line: str, data: list[list[str]]) -> bool:
    width = sorted(map(len, data))[len(data) // 2]
    if re.match(r"\s*[#%]", line) and (len(row) != width or (width == 1 and " " in row[0])):
        return False
    if re.search(r":=|=|:\s*\d[\d.,]*\s*(k?Hz)?$|:$", row[0], re.I) or stated_rate(line):
        return False
    if _is_remark(row, data):
        return False
    return (
        sum(map(bool, row)) >= (width + 1) // 2
        and len(row) >= width - 1
        and (len(row) > 1 or width == 1)
    )


def _is_remark(row: list[str], data: list[list[str]]) -> bool:
    """Whether a line such as "Patient: P-0001" only happens to have a cell for each column."""
    key, colon, _ = row[0].partition(":")
    of_a_channel = any(
        names_a_muscle(cell) or _ABOUT_A_CHANNEL.search(words(cell)) or split_unit(cell)[1]
        for cell in row
    )
    if _PERSON.match(words(key)):
        if colon and not any(":" in cell for cell in row[1:]):
            return True
        if any(_PERSON.match(words(cell)) for cell in row[1:]) or (key == "Name" and len(row) > 2):
            return False  # a column for each person, or the row of the channels' names
        # It may head a column of the person's number, which does not vary as samples do.
        firsts = [cells[0] for cells in data[:50]]
        return not of_a_channel and (len(row) == 1 or (len(row) <= 3 and len(set(firsts)) > 2))
    return bool(colon) and len(row) == 1 and not of_a_channel


def _counts(data: list[list[str]], index: int) -> bool:
    values = [int(row[index]) for row in data[:50]]
    return values == list(range(values[0], values[0] + len(values)))


def _role(column: Column, cells: list[str]) -> Role:
    tick = split_tick(column.name)
    name = words(tick.name if tick else column.name)
    if sum(map(is_word, cells)) > sum(map(is_value, cells)):
        return "text"
    if cells and CLOCK.fullmatch(cells[0]):
        return "time"
    timed = column.unit in SECONDS_IN
    if not timed and COUNTED_TIME.fullmatch(f"{name} {words(column.unit or '')}".strip()):
        return "counter"
    if TIME_NAME.fullmatch(name) and (timed or column.unit in (None, "a.u.") or "time" in name):
        column.unit = (
            column.unit if timed else parse_unit(name) if parse_unit(name) in SECONDS_IN else None
        )
        return "time"
    if timed and name in ("x", ""):
        return "time"
    if COUNTER_NAME.fullmatch(name) or column.name == "#":
        # "Sample" may as well head the signal itself.
        numbers = [int(cell) for cell in cells[:200] if cell.isdigit()]
        falls = np.count_nonzero(np.diff(numbers) < 0)
        if len(numbers) == len(cells[:200]) and (falls <= len(numbers) / 8 or "frame" in name):
            return "counter"
    return "signal"
