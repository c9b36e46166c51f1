"""Page one, which always holds a part of everything, and ends in the signature.

If it is too full its chart shrinks, and then its longest parts go on overleaf.
"""

from dataclasses import dataclass, field, replace
from itertools import groupby, zip_longest

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QImage

from emgstudio.core.foundation.text import tr
from emgstudio.core.report.blocks import Caution, Finding, Heading, Note, Report, Table
from emgstudio.gui.kit.theme import LIGHT
from emgstudio.gui.report.block_rows import SHORT_TABLE, block_rows
from emgstudio.gui.report.typesetting import (
    BODY,
    FINDING,
    LABEL,
    SMALL,
    STRONG,
    TITLE,
    Mark,
    Picture,
    Row,
    Style,
    fixed_row,
    lines_of,
    paragraph,
    rule,
    shortened,
    words,
)

LOGO_SIZE = 170, 52
CLINIC = Style(11, True)
CLINIC_LINES = 4
WRITING_LINE = 24
# How readily each kind of part gives way, for its height.
READINESS = {Table: 1.0, Note: 0.5, str: 0.5, Caution: 0.25, Finding: 0.25, list: 0.06}
CHART_GIVES = 0.5
"""The share of its shrink, here: it is what the reader looks at first."""


@dataclass(eq=False)
class _Part:
    title: str
    rows: list[Row]
    readiness: float = 0.0
    is_whole: bool = False
    """Half of a table of results would be taken for all of it."""
    moved: list[Row] = field(default_factory=list)


def first_page(
    report: Report, logo: QImage, width: float, height: float, is_alone: bool = True
) -> tuple[list[Row], list[Row]]:
    """Its rows, and those that go on overleaf: or among other first pages, after them all."""
    parts = [
        *_letterhead(report.clinic, logo, width),
        _Part("", paragraph(report.title, TITLE, width, 8)),
        *_fields(report.fields, width),
        *_front(report, width),
        *_closing(report, width),
    ]
    pointers = tr("Continued after this page."), tr("Its table follows this page.")
    if not is_alone:
        pointers = tr("Continued with the details."), tr("Its table is with the details.")
    more = [paragraph(text, SMALL, width, 1)[0] for text in pointers]
    heights = {part: sum(map(_least, part.rows)) for part in parts}
    while sum(heights.values()) > height:
        part = max((part for part in parts if part.rows), key=lambda p: heights[p] * p.readiness)
        heights[part] += _least(more[part.is_whole]) * (not part.moved)
        while True:  # a lone line does not stay behind
            part.moved.append(part.rows.pop())
            heights[part] -= _least(part.moved[-1])
            if not (part.rows and (part.is_whole or part.rows[-1].keeps)):
                break
    rest: list[Row] = []
    for title, cut in groupby((part for part in parts if part.moved), lambda part: part.title):
        rest += block_rows(Heading(tr("{title} (continued)", title=title)), width)
        for part in cut:
            first, *others = part.moved[::-1]
            rest += [replace(first, before=4), *others]
    rows = [row for part in parts for row in part.rows + [more[part.is_whole]] * bool(part.moved)]
    return _aired(rows, height), rest


def _aired(rows: list[Row], height: float) -> list[Row]:
    """With wider gaps, if there is room over once the chart and the comment have enough."""
    taken = sum(row.before + row.height + row.stretch / 2 for row in rows if row.shrink)
    taken += sum(row.before + row.height for row in rows if not row.shrink) + 2 * WRITING_LINE
    factor = 1 + min(1.2, max(0, height - taken) / sum(row.before for row in rows))
    return [replace(row, before=factor * row.before) for row in rows]


def _least(row: Row) -> float:
    return row.before + row.height - row.shrink


def _letterhead(clinic: str, logo: QImage, width: float) -> list[_Part]:
    if not clinic.strip() and logo.isNull():
        return []
    size = logo.size().toSizeF().scaled(*LOGO_SIZE, Qt.AspectRatioMode.KeepAspectRatio)
    room = width if logo.isNull() else width - size.width() - 20
    name, _, address = clinic.strip().partition("\n")
    lines = [(line, CLINIC) for line in lines_of(name, CLINIC, room)]
    lines += [(line, LABEL) for line in lines_of(address, LABEL, room) if line]
    marks: list[Mark] = []
    y = 0.0
    for line, style in lines[:CLINIC_LINES]:
        marks.append(words(line, style, 0, y))
        y += style.line
    if not logo.isNull():
        marks.append(Picture(QRectF(width - size.width(), 0, *size.toTuple()), logo))
        y = max(y, size.height())
    others = [fixed_row(s.line, [words(line, s, 0)]) for line, s in lines[CLINIC_LINES:]]
    return [
        _Part("", [fixed_row(y, marks)]),
        _Part(tr("Clinic"), others, 3),
        _Part("", [fixed_row(6, [rule(0, 6, width, LIGHT.accent, 1.2)])]),
    ]


def _fields(fields: list[tuple[str, str]], width: float) -> list[_Part]:
    """Two abreast, but for those that are too long."""
    indent, half = max(LABEL.width(name) for name, _ in fields) + 10, width / 2
    parts = []

    def is_short(field: tuple[str, str]) -> bool:
        return len(lines_of(field[1], STRONG, half - indent - 8)) == 1

    def marks(name: str, line: str, left: float) -> list[Mark]:
        return [words(name, LABEL, left), words(line, STRONG, left + indent)]

    for are_short, group in groupby(fields, is_short):
        own = list(group)
        for (name, text), beside in zip_longest(
            own[:: 1 + are_short], own[1::2] if are_short else []
        ):
            rows = [
                fixed_row(STRONG.line, marks("" if n else name, line, 0), 2 * (not n))
                for n, line in enumerate(lines_of(text, STRONG, width - indent))
            ]
            if beside:
                rows = [
                    fixed_row(
                        STRONG.line, marks(name, text, 0) + marks(beside[0], beside[1], half), 2
                    )
                ]
            parts.append(_Part(name, rows, 1.0 * (len(rows) > 1)))
    return parts


def _front(report: Report, width: float) -> list[_Part]:
    parts: list[_Part] = []
    title = tr("Warnings")
    for kind, group in groupby(report.front, type):
        blocks = list(group)
        title = blocks[0].text if isinstance(blocks[0], Heading) else title
        rows = [row for block in blocks for row in block_rows(block, width)]
        rows = [replace(row, shrink=CHART_GIVES * row.shrink) for row in rows]
        # The task's own numbers come before those of their change, unless they are many.
        again = kind is Table and any(p.is_whole and len(p.rows) <= SHORT_TABLE for p in parts)
        parts.append(_Part(title, rows, READINESS.get(kind, 0) * (1 + 2 * again), kind is Table))
    return parts


def _closing(report: Report, width: float) -> list[_Part]:
    title = tr("Clinician's comment")
    comment = report.comment.strip()

    def ruled(height: float) -> list[Mark]:
        """Room to write by hand, if nothing was typed."""
        count = 0 if comment else int(height // WRITING_LINE)
        return [rule(0, (n + 1) * WRITING_LINE, width) for n in range(count)]

    columns = (tr("Clinician"), 0, 0.4), (tr("Signature"), 0.43, 0.37), (tr("Date"), 0.83, 0.17)
    name = shortened(report.clinician, BODY, 0.4 * width, 2)
    line = 24 + len(name) * BODY.line
    signature: list[Mark] = [words(t, BODY, 0, 22 + n * BODY.line) for n, t in enumerate(name)]
    for text, left, share in columns:
        signature += [
            rule(left * width, line, share * width, LIGHT.text),
            words(text, SMALL, left * width, line + 2),
        ]
    is_cut = name[-1].endswith("…")
    whole_name = paragraph(f"{tr('Clinician')}: {report.clinician}", BODY, width) if is_cut else []
    return [
        _Part("", block_rows(Heading(title), width)),
        _Part(title, paragraph(comment, FINDING, width, 3) if comment else [], 0.7),
        _Part(tr("Clinician"), whole_name, 3),
        _Part("", [Row(0 if comment else WRITING_LINE, ruled, stretch=float("inf"))]),
        _Part("", [fixed_row(line + 2 + SMALL.line, signature, 4)]),
    ]
