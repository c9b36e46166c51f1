"""BIOPAC AcqKnowledge and Student Lab, saved as text."""

import itertools
import re

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.parameters import parse_number
from emgstudio.core.foundation.text import tr
from emgstudio.io.recordings.source.reader import Source
from emgstudio.io.recordings.source.units import SECONDS_IN, parse_unit
from emgstudio.io.recordings.text.columns import LAYOUTS, Column, Layout, Table
from emgstudio.io.recordings.text.grid import Grid, is_value

_INTERVAL = re.compile(r"(?i)\W*?(\d[\d.,]*(?:e[-+]?\d+)?) *(\w+)/sample")
_COUNT = re.compile(r"(?i)\W*(\d+) channels?\W*$")
_INPUT = re.compile(r"(?i)ch ?\d+")
_SAMPLES = re.compile(r"(?i)(\d+)( samples)?")


def _opening(grid: Grid) -> tuple[float | None, int, int] | None:
    """The rate, the count of channels, and the line at which their names start."""
    lines = [(index, line) for index, line in enumerate(grid.lines[:20]) if grid.rows[index]]
    for (_, first), (index, second) in itertools.pairwise(lines):
        if (interval := _INTERVAL.match(first)) and (count := _COUNT.match(second)):
            step_s = (parse_number(interval[1]) or 0) * SECONDS_IN.get(parse_unit(interval[2]), 0)
            return round(1 / step_s, 6) if step_s else None, int(count[1]), index + 1
    return None


def _biopac(grid: Grid, source: Source) -> Table:
    """The times are left aside: they are the interval again, to six digits and often in minutes."""
    rate_hz, count, first = _opening(grid) or (None, 0, 0)
    filled = [i for i in range(first, len(grid.rows)) if grid.rows[i]]
    headings = [
        i for i in filled if sum(bool(_INPUT.fullmatch(c)) for c in grid.rows[i]) == count
    ]  # a lone channel may itself be called "CH1", so the last one is the heading
    end = headings[-1] if headings else first + 2 * count
    below = [i for i in filled if i >= end + bool(headings)]
    if headings and below and _are_counts(grid.rows[below[0]], grid.rows[end], count):
        below = below[1:]
    width = len(grid.rows[below[0]]) if below else 0
    if width not in (count, count + 1) or not any(map(is_value, grid.rows[below[0]])):
        text = tr(
            "Its header lists {listed} channels, but its rows have {found}.",
            listed=count,
            found=width,
        )
        raise ReadError(text)
    grid.start = below[0]
    described = [line.strip(' \t,;|"') for line in grid.lines[first:end]]
    if len(described) != 2 * count:
        described = [line for line in described if line]
    if len(described) != 2 * count:
        raise ReadError(tr("Its header is damaged or cut short."))
    timed = (len(grid.rows[end]) if headings else width) > count
    columns = [Column("Time", role="ignored")] if timed else []
    for name, unit in zip(described[::2], described[1::2], strict=True):
        columns.append(Column(name, parse_unit(unit)))
    return Table(columns, rate_hz)


def _are_counts(row: list[str], heading: list[str], count: int) -> bool:
    """Whether the row under the heading gives each channel's number of samples."""
    timed = len(heading) > count
    cells = [cell for cell in row if cell]
    return (timed and not row[0]) or (
        all(map(_SAMPLES.fullmatch, cells))
        and len(cells) == count
        and (timed or all(int(cell.split()[0]) > 1 for cell in cells))
    )


LAYOUTS.add(Layout("BIOPAC text", _opening, _biopac))
