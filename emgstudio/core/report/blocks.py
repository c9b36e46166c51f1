"""The parts that a report is made of."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.results.result import Chart
from emgstudio.core.review.tracks import Track


@dataclass(frozen=True, eq=False)
class Strip:
    """One muscle over the whole recording."""

    track: Track
    duration_s: float
    lows: np.ndarray
    highs: np.ndarray
    limit: float
    unit: str
    ruined: bool = False


@dataclass(frozen=True)
class Caution:
    text: str


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Table:
    rows: list[list[str]]
    """The headings first."""


Block = Heading | Caution | Table | str | list[Chart] | list[Strip]


def words_of(block: Block) -> list[str]:
    if isinstance(block, Table):
        return [cell for row in block.rows for cell in row]
    if isinstance(block, list):
        return [text for chart in block if isinstance(chart, Chart) for text in chart.words]
    return [block if isinstance(block, str) else block.text]


@dataclass(frozen=True)
class Report:
    title: str
    fields: list[tuple[str, str]]
    blocks: list[Block]
    footer: str
