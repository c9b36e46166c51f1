"""How rows are dealt into columns, and columns into screens."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from emgstudio.core.repetitions.rows import Row

LOWEST_ROW, HIGHEST_ROW, NARROWEST_COLUMN = 32, 130, 250  # pixels


@dataclass(frozen=True, eq=False)
class Column:
    rows: Sequence[Row]
    """Of one track, on one time axis."""
    shown_s: tuple[float, float]
    is_first: bool


Screen = Sequence[Column]


def screens_of(
    rows: Mapping[str, Sequence[Row]], width: float, height: float, size: float
) -> list[Screen]:
    """`size` enlarges the rows, so that fewer fit."""
    deep = max(1, int(height // (LOWEST_ROW * size)))
    wide = max(1, int(width // (NARROWEST_COLUMN * size)))
    screens: list[list[Column]] = [[]]
    for own in filter(None, rows.values()):
        count = math.ceil(len(own) / deep)
        if len(screens[-1]) + count > wide >= count:  # a muscle that fits a screen is kept on one
            screens.append([])
        shown_s = np.array([row.shown_s for row in own])
        usual_s = np.quantile(shown_s[:, 0], 0.1), np.quantile(shown_s[:, 1], 0.9)
        each = math.ceil(len(own) / count)
        for first in range(0, len(own), each):
            part = shown_s[first : first + each]
            span_s = min(usual_s[0], part[:, 0].min()), max(usual_s[1], part[:, 1].max())
            if len(screens[-1]) == wide:
                screens.append([])
            screens[-1].append(Column(own[first : first + each], span_s, not first))
    return [_on_one_axis(screen) for screen in screens if screen]


def _on_one_axis(screen: list[Column]) -> Screen:
    """The columns of a muscle get the same scale, or their bursts could not be compared."""

    def widened(column: Column) -> Column:
        same = [c.shown_s for c in screen if c.rows[0].key == column.rows[0].key]
        span_s = float(min(s[0] for s in same)), float(max(s[1] for s in same))
        return Column(column.rows, span_s, column.is_first)

    return [*map(widened, screen)]
