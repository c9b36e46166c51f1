"""Text measured and broken into lines, and the rows and marks that a page is built from.

Lengths are in dots, of which there are 96 to the inch.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QFont, QFontMetricsF, QGuiApplication, QImage

from emgstudio.core.results.result import Chart
from emgstudio.gui.kit.theme import LIGHT

DOTS_PER_INCH = 96
LONGEST_LINE = 400
"""In characters; measuring more of an endless word would only take time."""
_BREAK = re.compile(r"(?<!\d) | (?!(?:m?s|[µm]V|Hz)\b)")
"""Any space but that between a number and its unit."""
KEPT_TOGETHER = 2
"""Lines of a paragraph, at the foot of one page and at the head of the next."""


@dataclass(frozen=True)
class Style:
    points: float
    bold: bool = False
    colour: str = LIGHT.text

    @property
    def font(self) -> QFont:
        font = QFont(QGuiApplication.font())
        font.setPointSizeF(self.points)
        font.setBold(self.bold)
        font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        return font

    @property
    def line(self) -> float:
        return 1.3 * self.points * DOTS_PER_INCH / 72

    def width(self, text: str) -> float:
        return _metrics(self).horizontalAdvance(text)


TITLE = Style(15, True, LIGHT.accent)
HEADING = Style(10, True, LIGHT.accent)
FINDING = Style(9.5)
BODY, STRONG, LABEL = Style(8.5), Style(8.5, True), Style(8.5, colour=LIGHT.faint)
CELL, COLUMN = Style(8), Style(8, True)
SMALL = Style(7, colour="#4a515c")


def blank_image(width: int, height: int) -> QImage:
    """One on which text is as large as on paper, whatever the screen's resolution."""
    image = QImage(width, height, QImage.Format.Format_RGB32)
    image.setDotsPerMeterX(round(DOTS_PER_INCH / 0.0254))
    image.setDotsPerMeterY(image.dotsPerMeterX())
    image.fill(LIGHT.base)
    return image


@lru_cache(maxsize=32)
def _metrics(style: Style) -> QFontMetricsF:
    return QFontMetricsF(style.font, blank_image(1, 1))


@dataclass(frozen=True)
class Words:
    """One line."""

    box: QRectF
    text: str
    style: Style


@dataclass(frozen=True)
class Fill:
    box: QRectF
    colour: str
    hatch: str = ""


@dataclass(frozen=True, eq=False)
class Strokes:
    """Upright lines, which is how a signal is drawn."""

    box: QRectF
    xs: np.ndarray
    tops: np.ndarray
    bottoms: np.ndarray
    colour: str


@dataclass(frozen=True)
class Figure:
    box: QRectF
    chart: Chart


@dataclass(frozen=True, eq=False)
class Picture:
    box: QRectF
    image: QImage


Mark = Words | Fill | Strokes | Figure | Picture


@dataclass(frozen=True, eq=False)
class Row:
    """A band across the page, which no page break cuts."""

    height: float
    marks: Callable[[float], Sequence[Mark]]
    """For the height that it is given, from its own top left corner."""
    before: float = 0.0
    """The gap above it, except at the head of a page."""
    keeps: bool = False
    """Whether it must be on the same page as the next."""
    shrink: float = 0.0
    stretch: float = 0.0
    """How much less and more than `height` it can do with."""
    header: Sequence["Row"] = ()
    """What is repeated above it at the head of a page."""


def fixed_row(height: float, marks: Sequence[Mark], before: float = 0, keeps: bool = False) -> Row:
    return Row(height, lambda _: marks, before, keeps)


def words(text: str, style: Style, x: float, y: float = 0, anchor: float = 0) -> Words:
    """`anchor` is the share of its width that lies left of `x`."""
    width = style.width(text)
    return Words(QRectF(x - anchor * width, y, width, style.line), text, style)


def rule(x: float, y: float, width: float, colour: str = LIGHT.line, weight: float = 0.6) -> Fill:
    return Fill(QRectF(x, y - weight, width, weight), colour)


def lines_of(text: str, style: Style, width: float) -> list[str]:
    """Broken between words, or within one that is longer than the line."""
    lines = []
    for paragraph in text.replace("\t", " ").splitlines() or [""]:
        line = ""
        for word in _BREAK.split(paragraph):
            longer = f"{line} {word}" if line else word
            if len(longer) <= LONGEST_LINE and style.width(longer) <= width:
                line = longer
            else:
                *whole, line = [line] * bool(line) + list(_pieces(word, style, width))
                lines += whole
        lines.append(line)
    return lines


def _pieces(word: str, style: Style, width: float) -> Iterator[str]:
    start = 0
    while True:
        piece = word[start : start + LONGEST_LINE]
        while len(piece) > 1 and (whole := style.width(piece)) > width:
            piece = piece[: max(1, min(len(piece) - 1, int(len(piece) * width / whole)))]
        yield piece
        if (start := start + len(piece)) >= len(word):
            return


def shortened(text: str, style: Style, width: float, most: int = 1) -> list[str]:
    """Only for words that stand in full elsewhere."""
    lines = lines_of(" ".join(text.split())[: most * LONGEST_LINE], style, width - style.width("…"))
    return lines if len(lines) <= most else [*lines[: most - 1], lines[most - 1] + "…"]


def holds_on(number: int, count: int) -> bool:
    """Whether that one of so many lines stays with the next."""
    return number < count - 1 and not KEPT_TOGETHER - 1 <= number < count - KEPT_TOGETHER


def paragraph(text: str, style: Style, width: float, before: float = 5) -> list[Row]:
    lines = lines_of(text, style, width)
    return [
        fixed_row(style.line, [words(line, style, 0)], before * (not n), holds_on(n, len(lines)))
        for n, line in enumerate(lines)
    ]
