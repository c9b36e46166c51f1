"""The parts that a report is made of."""

from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np

from emgstudio.core.results.result import Chart
from emgstudio.core.review.tracks import Track


@dataclass(frozen=True, eq=False)
class Strip:
    """One muscle over the whole recording."""

    track: Track
    lows: np.ndarray
    highs: np.ndarray
    limit: float
    unit: str
    ruined: bool = False


@dataclass(frozen=True, eq=False)
class Signals:
    duration_s: float
    strips: list[Strip]
    phases: dict[str, list[tuple[float, float]]] = field(default_factory=dict)
    """Each repeat's start and stop in seconds, by the phase's title."""


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Caution:
    text: str


@dataclass(frozen=True)
class Finding:
    """What the reader must take away, if nothing else."""

    text: str


@dataclass(frozen=True)
class Note:
    """Small print."""

    text: str


@dataclass(frozen=True)
class Table:
    rows: list[list[str]]
    """The headings first."""
    key: str = ""
    """What its marks mean, which stays under it wherever it goes."""


Block = Heading | Caution | Finding | Note | Table | Signals | str | list[Chart]


def words_of(block: Block) -> list[str]:
    if isinstance(block, Table):
        return [*(cell for row in block.rows for cell in row), block.key]
    if isinstance(block, list):
        return [text for chart in block for text in chart.words]
    if isinstance(block, Signals):
        return list(block.phases)
    return [block if isinstance(block, str) else block.text]


def filled(blocks: Iterable[Block]) -> list[Block]:
    """Less those with nothing to show, and the headings that then have nothing under them."""
    kept: list[Block] = []
    for block in reversed(list(blocks)):
        if isinstance(block, Heading):
            has_content = bool(kept) and not isinstance(kept[-1], Heading)
        elif isinstance(block, Table):
            has_content = len(block.rows) > 1
        else:
            has_content = isinstance(block, Signals) or any(words_of(block))
        if has_content:
            kept.append(block)
    return kept[::-1]


@dataclass(frozen=True)
class Report:
    title: str
    clinic: str
    """The review's or the command's, if it has its own in place of the letterhead's."""
    patient: str
    """For the foot of every page."""
    fields: list[tuple[str, str]]
    front: list[Block]
    """Page one, between the fields and the comment."""
    comment: str
    clinician: str
    blocks: list[Block]
    """The pages after it."""
    footer: str
    subject: str = ""
    """The task and the recording, which tell it from the others of its visit."""
