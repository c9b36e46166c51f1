"""Each kind of block set in rows."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import QRectF

from emgstudio.core.report.blocks import Block, Caution, Finding, Heading, Note, Signals, Table
from emgstudio.core.report.table_keys import doubt_key
from emgstudio.core.results.result import Chart
from emgstudio.gui.kit.theme import LIGHT
from emgstudio.gui.report.signal_rows import signal_rows
from emgstudio.gui.report.table_rows import table_rows
from emgstudio.gui.report.typesetting import (
    BODY,
    FINDING,
    HEADING,
    SMALL,
    STRONG,
    Figure,
    Fill,
    Row,
    fixed_row,
    holds_on,
    lines_of,
    paragraph,
    words,
)

MOST_NAMES = 20
"""Down the side of one chart."""
NARROW_NAME = 130
SHORT_TABLE = 12
"""In rows. One that has a key is not cut, so that its marks are on the key's page."""
CAUTION = "#fdf0dc"


def block_rows(block: Block, width: float) -> list[Row]:
    if isinstance(block, Heading):
        return [replace(row, keeps=True) for row in paragraph(block.text, HEADING, width, 11)]
    if isinstance(block, Caution):
        return _caution(block.text, width)
    if isinstance(block, Finding):
        return paragraph(block.text, FINDING, width, 3)
    if isinstance(block, Note):
        return paragraph(block.text, SMALL, width, 3)
    if isinstance(block, Table):
        return _table(block, width)
    if isinstance(block, Signals):
        return signal_rows(block, width)
    if isinstance(block, str):
        return paragraph(block, BODY, width, 3)
    return _chart_rows([part for chart in block for part in _in_parts(chart)], width)


def _table(table: Table, width: float) -> list[Row]:
    rows = table_rows(table.rows, width)
    if not (key := f"{doubt_key(table.rows)} {table.key}".strip()):
        return rows
    loose = len(rows) - 1 if len(rows) > SHORT_TABLE else 0
    *held, last = *rows[loose:], *paragraph(key, SMALL, width, 3)
    return [*rows[:loose], *(replace(row, keeps=True) for row in held), last]


def _caution(text: str, width: float) -> list[Row]:
    """Bold, beside a bar, so that it stands out without its colour too."""
    lines, rows = lines_of(text, STRONG, width - 18), []
    for n, line in enumerate(lines):
        above, below = 3 * (n == 0), 3 * (n == len(lines) - 1)
        height = above + STRONG.line + below
        marks = (
            Fill(QRectF(0, 0, width, height), CAUTION),
            Fill(QRectF(0, 0, 4, height), LIGHT.warning),
            words(line, STRONG, 12, above),
        )
        rows.append(fixed_row(height, marks, 5 * (n == 0), holds_on(n, len(lines))))
    return rows


def _in_parts(chart: Chart) -> list[Chart]:
    """One with more names than can be read becomes several, on the same scale."""
    if len(names := chart.y_names or []) <= MOST_NAMES:
        return [chart]
    from emgstudio.gui.charts.chart_axes import extent

    parts = []
    for numbers in np.array_split(np.arange(len(names)), -(-len(names) // MOST_NAMES)):
        first, stop = int(numbers[0]), int(numbers[-1]) + 1
        series = [
            replace(
                one,
                x=one.x[own],
                y=one.y[own] - first,
                far=None if one.far is None else one.far[own],
                places=None,
            )
            for one in chart.series
            for own in [(one.y >= first - 0.5) & (one.y < stop - 0.5)]
        ]
        across = extent(chart, True)
        parts.append(replace(chart, series=series, y_names=names[first:stop], x_range=across))
    return parts


def _chart_rows(charts: list[Chart], width: float) -> list[Row]:
    """Two abreast, unless they need the width."""
    is_wide = any(
        len(chart.x_names or ()) > 4
        or len(chart.y_names or ()) >= MOST_NAMES / 2
        or any(SMALL.width(name) > NARROW_NAME for name in chart.y_names or ())
        for chart in charts
    )
    columns = 1 if is_wide or len(charts) == 1 else 2
    starts = range(0, len(charts), columns)
    return [_chart_row(charts[n : n + columns], width, columns) for n in starts]


def _chart_row(charts: list[Chart], width: float, columns: int) -> Row:
    least, usual, most = np.max([_heights(chart, columns) for chart in charts], axis=0).tolist()
    across = width / len(charts)
    return Row(
        usual,
        lambda height: [
            Figure(QRectF(n * across, 0, across, height), chart) for n, chart in enumerate(charts)
        ],
        before=4,
        shrink=usual - least,
        stretch=most - usual,
    )


def _heights(chart: Chart, columns: int) -> tuple[float, float, float]:
    """The least that can be read, the usual, and the most that does not look blown up."""
    key = 14 * any(one.name for one in chart.series)
    if count := len(chart.y_names or ()):
        return 72 + key + max(30, 11.5 * count), 100 + key + 15 * count, 130 + key + 26 * count
    return 150 + key + 20 * bool(chart.notes), 200, 340 if columns == 1 else 320
