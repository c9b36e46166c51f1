"""A table set in rows. Nothing in it is cut: cells wrap, and too many columns make two tables."""

from dataclasses import replace

import numpy as np

from emgstudio.gui.kit.theme import LIGHT
from emgstudio.gui.report.typesetting import (
    CELL,
    COLUMN,
    Mark,
    Row,
    Style,
    fixed_row,
    holds_on,
    lines_of,
    rule,
    words,
)

GAP, PADDING = 14, 2
WIDEST_WORD = 130
MOST_LINES = 6
"""Of a row that no page break cuts."""


def table_rows(cells: list[list[str]], width: float) -> list[Row]:
    count = max(map(len, cells))
    columns = list(zip(*(row + [""] * (count - len(row)) for row in cells), strict=True))
    least = np.array([min(WIDEST_WORD, _widest(column, None)) + GAP for column in columns])
    fitting = max(2, int(np.searchsorted(np.cumsum(least), width + GAP)))
    if fitting < count:
        first, rest = [row[:fitting] for row in cells], [row[:1] + row[fitting:] for row in cells]
        return table_rows(first, width) + table_rows(rest, width)
    widths = _widths(columns, least, width + GAP)
    lefts = (np.cumsum(widths) - widths).tolist()
    places = [
        (left, room, 0.0) if n == 0 or _is_text(column) else (left + room, room, 1.0)
        for n, (column, left, room) in enumerate(
            zip(columns, lefts, (widths - GAP).tolist(), strict=True)
        )
    ]
    header = [replace(row, keeps=True) for row in _line(cells[0], places, COLUMN, width)]
    repeated = header if len(header) == 1 else []
    rows = [row for line in cells[1:] for row in _line(line, places, CELL, width)]
    return [
        replace(header[0], before=6),
        *header[1:],
        *(replace(r, keeps=holds_on(n, len(rows)), header=repeated) for n, r in enumerate(rows)),
    ]


def _widest(column: tuple[str, ...], between: str | None, heading: bool = True) -> float:
    """Of its words, or with a separator of its lines."""
    body = {part for cell in column[1:] for part in cell.split(between)}
    top = column[0].split(between if heading else None)
    return 1 + max([0, *map(CELL.width, body), *map(COLUMN.width, top)])


def _widths(columns: list[tuple[str, ...]], least: np.ndarray, width: float) -> np.ndarray:
    """Headings wrap first, and then the widest cells."""
    whole, body = (
        np.array([_widest(column, "\n", heading) + GAP for column in columns])
        for heading in (True, False)
    )
    if whole.sum() <= width:
        return whole + (width - whole.sum()) / len(whole)
    if body.sum() <= width:
        return body + (whole - body) * (width - body.sum()) / (whole - body).sum()
    tries = np.clip(np.arange(width)[:, None], least, body)
    return tries[max(0, int(np.searchsorted(tries.sum(axis=1), width)) - 1)]


def _is_text(column: tuple[str, ...]) -> bool:
    cells = [cell for cell in column[1:] if cell]
    return 2 * sum(cell[0].isalpha() or len(cell) > 60 for cell in cells) > len(cells)


def _line(
    cells: list[str], places: list[tuple[float, float, float]], style: Style, width: float
) -> list[Row]:
    broken = [
        lines_of(cell, style, room) for cell, (_, room, _) in zip(cells, places, strict=False)
    ]
    depth, rows = max([1, *map(len, broken)]), []
    for first in range(0, depth, MOST_LINES):
        marks: list[Mark] = [
            words(line, style, x, PADDING + n * style.line, anchor)
            for lines, (x, _, anchor) in zip(broken, places, strict=False)
            for n, line in enumerate(lines[first : first + MOST_LINES])
        ]
        height = min(MOST_LINES, depth - first) * style.line + 2 * PADDING
        if first + MOST_LINES >= depth:
            marks.append(rule(0, height, width, LIGHT.faint if style.bold else LIGHT.line))
        rows.append(fixed_row(height, marks))
    return rows
