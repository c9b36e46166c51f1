"""A report laid out on pages of a paper."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product

from PySide6.QtCore import QSizeF
from PySide6.QtGui import QImage, QPageSize

from emgstudio.core.foundation.text import tr
from emgstudio.core.report.blocks import Report
from emgstudio.gui.report.block_rows import block_rows
from emgstudio.gui.report.first_page import first_page
from emgstudio.gui.report.typesetting import (
    DOTS_PER_INCH,
    SMALL,
    TITLE,
    Mark,
    Row,
    fixed_row,
    lines_of,
    paragraph,
    rule,
    shortened,
    words,
)
from emgstudio.io.storage.letterhead import Letterhead

PAPER_SIZES = {"a4": QPageSize.PageSizeId.A4, "letter": QPageSize.PageSizeId.Letter}
SIDE, TOP, BOTTOM = 56, 44, 70
GIVES = (0, -0.35, -0.7, -1, 0.25, 0.5, 0.75, 1)
"""Shares of their shrink or stretch that charts are tried at, until no page is left half empty."""
ROOMS = (1, 0.9, 0.8, 0.7)
"""Shares of a page to break at, which leave more for the last one."""
FULL, LAST_FULL = 0.8, 0.55
FOOT_LINES = 3


@dataclass(frozen=True, eq=False)
class Page:
    size: QSizeF
    marks: list[tuple[float, Mark]]
    """Each with the top of its row. Rows begin at `SIDE`."""
    filled: float
    """The share of the room between the margins."""


def lay_out(report: Report, letterhead: Letterhead, others: Sequence[Report] = ()) -> list[Page]:
    """With `others` of the same visit, every first page comes before anyone's details."""
    size = QPageSize.size(PAPER_SIZES[letterhead.paper], QPageSize.Unit.Inch) * DOTS_PER_INCH
    width, height = size.width() - 2 * SIDE, size.height() - TOP - BOTTOM
    logo, sheets, later = QImage.fromData(letterhead.logo), [], []
    for one in (report, *others):
        headed = replace(one, clinic=one.clinic or letterhead.name)
        first, rest = first_page(headed, logo, width, height, is_alone=not others)
        rest += [row for block in one.blocks for row in block_rows(block, width)]
        if others and rest:
            title = [replace(row, keeps=True) for row in paragraph(one.subject, TITLE, width)]
            rest = [*title, *rest]
        sheets.append((one, first))
        later += [(one, rows) for rows in _evenest(rest, height)]
    sheets += later
    pages = []
    for number, (one, rows) in enumerate(sheets, 1):
        marks, y = [], float(TOP)
        for n, (row, tall) in enumerate(zip(rows, _heights(rows, height), strict=True)):
            y += row.before * bool(n)
            marks += [(y, mark) for mark in row.marks(tall)]
            y += tall
        # A loose page of a visit's report must tell which recording it is of.
        whose = replace(one, footer=f"{one.footer} · {one.subject}") if others else one
        foot = _foot(whose, number, len(sheets), width).marks(0)
        marks += [(TOP + height + 12, mark) for mark in foot]
        pages.append(Page(size, marks, (y - TOP) / height))
    return pages


def _evenest(rows: list[Row], height: float) -> list[list[Row]]:
    tries: dict[float, list[list[Row]]] = {}
    for room, give in product(ROOMS, GIVES):
        sheets = _broken(rows, room * height, give)
        tries.setdefault(_fullness(sheets, height), sheets)
        if 1 in tries:
            break
    return tries[max(tries)]


def _broken(rows: list[Row], height: float, give: float) -> list[list[Row]]:
    """Into pages. A run of rows that keep together is cut only if it is taller than a page."""

    def tall(row: Row) -> float:
        return row.before + row.height + give * (row.shrink if give < 0 else row.stretch)

    sheets: list[list[Row]] = []
    used = math.inf
    for n, row in enumerate(rows):
        last = n
        if not (n and rows[n - 1].keeps):
            while rows[last].keeps and last + 1 < len(rows):
                last += 1
        if used + sum(map(tall, rows[n : last + 1])) > height:
            sheets.append(list(row.header))
            used = sum(map(tall, row.header))
        sheets[-1].append(row)
        used += tall(row)
    return sheets


def _heights(rows: list[Row], height: float) -> list[float]:
    """Charts give or take what the page lacks or has over; what is still over goes to a spring."""
    spare = height - sum(row.before + row.height for row in rows) + rows[0].before
    gives = [row.shrink if spare < 0 else row.stretch for row in rows]
    whole = sum(filter(math.isfinite, gives))
    share = max(-1, min(1, spare / whole)) if whole else 0
    return [
        row.height + (share * give if math.isfinite(give) else spare - share * whole)
        for row, give in zip(rows, gives, strict=True)
    ]


def _fullness(sheets: list[list[Row]], height: float) -> float:
    """Of the emptiest page, and 1 if all are full enough."""
    shares = [
        (sum(_heights(rows, height)) + sum(row.before for row in rows[1:])) / height
        for rows in sheets
    ]
    return min([1, *(share / FULL for share in shares[:-1]), *(s / LAST_FULL for s in shares[-1:])])


def _foot(report: Report, number: int, count: int, width: float) -> Row:
    right = [tr("Page {number} of {count}", number=number, count=count)]
    right += shortened(report.patient, SMALL, 0.28 * width)
    marks: list[Mark] = [rule(0, 0, width)]
    for lines, anchor in (
        (lines_of(report.footer, SMALL, 0.7 * width)[:FOOT_LINES], 0),
        (right, 1),
    ):
        marks += [
            words(line, SMALL, anchor * width, 3 + n * SMALL.line, anchor)
            for n, line in enumerate(lines)
        ]
    return fixed_row(0, marks)
