"""A report laid out on A4 pages."""

from pathlib import Path

import numpy as np
from PySide6.QtCore import QBuffer, QLineF, QMarginsF, QRectF, QSize, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetricsF,
    QGuiApplication,
    QPageSize,
    QPainter,
    QPdfWriter,
    QPen,
)

from emgstudio import __version__
from emgstudio.core.results.report import Block, Heading, Report, Strip, Table
from emgstudio.core.results.result import Chart
from emgstudio.core.text import fixed, quantity, tr
from emgstudio.gui.figure_files import on_paper
from emgstudio.gui.theme import LIGHT, tint
from emgstudio.gui.viewer.margins import tick_times
from emgstudio.gui.viewer.signal_painting import draw_lines
from emgstudio.io.atomic import write_bytes

DOTS_PER_INCH = 96
MARGIN = 58
NAME_WIDTH = 170
CHART_HEIGHT = 200
_TOP_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop
_RIGHT = Qt.AlignmentFlag.AlignRight


def _font(points: float, bold: bool = False) -> QFont:
    font = QFont(QGuiApplication.font())
    font.setPointSizeF(points)
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


class _Pages:
    """Fills pages from the top, and starts another whenever the next thing would not fit."""

    def __init__(self, writer: QPdfWriter, painter: QPainter, report: Report) -> None:
        self._writer, self._painter, self._report = writer, painter, report
        self._area = QRectF(0, 0, writer.width(), writer.height()).adjusted(
            MARGIN, MARGIN - 8, -MARGIN, -MARGIN - 8
        )
        self._y, self._page = self._area.top(), 1
        self._heading: str | None = None
        self._footer()

    def lay_out(self) -> None:
        self._paragraph(self._report.title, _font(17, bold=True), LIGHT.accent)
        for name, text in self._report.fields:
            self._room(self._height(text[:200], _font(9.5), self._area.width() - NAME_WIDTH))
            self._write(
                QRectF(self._area.left(), self._y, NAME_WIDTH, 20), name, _font(9.5), LIGHT.faint
            )
            self._paragraph(text, _font(9.5), indent=NAME_WIDTH - 30, after=2)
        for block in self._report.blocks:
            self._block(block)

    def _block(self, block: Block) -> None:
        if isinstance(block, Heading):
            self._heading = block.text  # written with what follows, so that it never ends a page
        elif isinstance(block, str):
            self._paragraph(block, _font(9))
        elif isinstance(block, Table):
            self._table(block.rows)
        elif strips := [item for item in block if isinstance(item, Strip)]:
            self._strips(strips)
        else:
            self._charts([item for item in block if isinstance(item, Chart)])

    def _room(self, height: float) -> None:
        heading, self._heading = self._heading, None
        if (
            self._y + height + (130 if heading else 0) > self._area.bottom()
            and self._y > self._area.top()
        ):
            self._writer.newPage()
            self._y, self._page = self._area.top(), self._page + 1
            self._footer()
        if heading:
            self._y += 14 * (self._y > self._area.top())
            self._write(
                QRectF(self._area.left(), self._y, self._area.width(), 24),
                heading,
                _font(11.5, bold=True),
                LIGHT.accent,
            )
            self._y += 26

    def _footer(self) -> None:
        box = QRectF(self._area.left(), self._area.bottom() + 14, self._area.width(), 30)
        patient = dict(self._report.fields).get(tr("Patient"), "")[:40].replace("\n", " ")
        self._write(box.adjusted(0, 0, -170, 0), self._report.footer, _font(7), LIGHT.faint)
        self._write(
            box,
            "   ".join((patient, tr("Page {number}", number=self._page))),
            _font(7),
            LIGHT.faint,
            _RIGHT,
        )

    def _lines(self, text: str, font: QFont, width: float) -> list[str]:
        """Broken between words, or within one that is longer than the line."""
        metrics = QFontMetricsF(font, self._writer)
        lines: list[str] = []
        for paragraph in text.splitlines() or [""]:
            line = ""
            for word in paragraph.split(" "):
                if line and metrics.horizontalAdvance(f"{line} {word}") > width:
                    lines, line = [*lines, line], ""
                line = f"{line} {word}" if line else word
                while len(line) > 1 and (whole := metrics.horizontalAdvance(line)) > width:
                    cut = max(1, int(0.9 * len(line) * width / whole))
                    lines, line = [*lines, line[:cut]], line[cut:]
            lines.append(line)
        return lines

    def _height(self, text: str, font: QFont, width: float) -> float:
        return len(self._lines(text, font, width)) * QFontMetricsF(font, self._writer).lineSpacing()

    def _write(
        self,
        box: QRectF,
        text: str,
        font: QFont,
        colour: str = LIGHT.text,
        align: Qt.AlignmentFlag = _TOP_LEFT,
    ) -> None:
        self._painter.setFont(font)
        self._painter.setPen(QColor(colour))
        self._painter.drawText(
            box,
            align | Qt.TextFlag.TextDontClip,
            "\n".join(self._lines(text, font, box.width() + 0.5)),
        )

    def _paragraph(
        self, text: str, font: QFont, colour: str = LIGHT.text, indent: float = 0, after: float = 7
    ) -> None:
        width, spacing = self._area.width() - indent, self._height("", font, 1) * 1.08
        for line in self._lines(text, font, width):
            self._room(spacing)
            self._write(
                QRectF(self._area.left() + indent, self._y, width + 5, spacing), line, font, colour
            )
            self._y += spacing
        self._y += after

    def _table(self, rows: list[list[str]]) -> None:
        fonts = _font(8.5, bold=True), _font(8.5)
        metrics = QFontMetricsF(fonts[0], self._writer)
        widths = np.array(
            [max(map(metrics.horizontalAdvance, cells)) + 14 for cells in zip(*rows, strict=True)]
        )
        widths[0] = min(widths[0], max(NAME_WIDTH, self._area.width() - widths[1:].sum()))
        widths *= self._area.width() / widths.sum()
        lefts = (self._area.left() + np.cumsum(widths) - widths).tolist()

        def line(cells: list[str], font: QFont) -> None:
            height = (
                max(
                    self._height(cell, font, width - 8)
                    for cell, width in zip(cells, widths, strict=True)
                )
                + 5
            )
            page = self._page
            self._room(height * (3 if font is fonts[0] else 1))
            if self._page != page and font is not fonts[0]:
                line(rows[0], fonts[0])
            for n, (cell, left, width) in enumerate(
                zip(cells, lefts, widths.tolist(), strict=True)
            ):
                self._write(
                    QRectF(left + 4, self._y + 2, width - 8, height),
                    cell,
                    font,
                    align=_RIGHT if n and rows[0][n] else _TOP_LEFT,
                )
            self._y += height
            self._painter.setPen(QPen(QColor(LIGHT.faint if font is fonts[0] else LIGHT.line), 0.5))
            self._painter.drawLine(QLineF(self._area.left(), self._y, self._area.right(), self._y))

        for number_of_row, cells in enumerate(rows):
            line(cells, fonts[bool(number_of_row)])
        self._y += 8

    def _strips(self, strips: list[Strip]) -> None:
        painter, duration_s = self._painter, strips[0].duration_s
        left, width = self._area.left() + NAME_WIDTH, self._area.width() - NAME_WIDTH
        usual = min(130.0, max(34.0, 480 / len(strips)))
        for strip in strips:
            track, scale = strip.track, f"±{quantity(strip.limit, strip.unit, 2)}"
            words = self._height(track.setup.name, _font(8, bold=True), NAME_WIDTH - 8)
            height = max(usual, words + 16)
            self._room(height + 34)
            top = self._y + (height - words - 12) / 2
            self._write(
                QRectF(self._area.left(), top, NAME_WIDTH - 8, words),
                track.setup.name,
                _font(8, bold=True),
            )
            self._write(
                QRectF(self._area.left(), top + words, NAME_WIDTH - 8, 12),
                scale,
                _font(7),
                LIGHT.faint,
            )
            per_sample = width / (duration_s * track.rate_hz)
            for spans, colour in (
                ([b.span for b in track.counted()], tint(LIGHT.statuses["detected"], 0.22)),
                (track.excluded, tint(LIGHT.faint, 0.35)),
            ):
                for start, stop in spans:
                    painter.fillRect(
                        QRectF(
                            left + start * per_sample,
                            self._y + 1,
                            (stop - start) * per_sample,
                            height - 2,
                        ),
                        colour,
                    )
            xs = left + (np.arange(len(strip.lows)) + 0.5) * track.size * per_sample / len(
                strip.lows
            )
            bottoms, tops = (
                self._y + height / 2 - np.clip(v / strip.limit, -1, 1) * (height / 2 - 2)
                for v in (strip.lows, strip.highs)
            )
            known = np.isfinite(tops)
            painter.setPen(QPen(QColor(LIGHT.signal), 0.6))
            draw_lines(painter, xs[known], tops[known], xs[known], bottoms[known] + 0.1)
            self._y += height
        times_s, decimals = tick_times(0, duration_s, width)
        painter.setPen(QPen(QColor(LIGHT.faint), 0.5))
        xs = left + times_s * width / duration_s
        painter.drawLine(QLineF(left, self._y, left + width, self._y))
        draw_lines(painter, xs, self._y, xs, self._y + 3)
        for time_s, x in zip(times_s.tolist(), xs.tolist(), strict=True):
            self._write(
                QRectF(x - 30, self._y + 4, 60, 12),
                fixed(time_s, decimals),
                _font(7.5),
                LIGHT.faint,
                Qt.AlignmentFlag.AlignHCenter,
            )
        self._write(
            QRectF(left, self._y + 17, width, 12),
            tr("Time (s). Blue marks bursts, and grey excluded spans."),
            _font(7.5),
            LIGHT.faint,
            Qt.AlignmentFlag.AlignHCenter,
        )
        self._y += 34

    def _charts(self, charts: list[Chart]) -> None:
        columns = min(len(charts), 2 if len(charts) in (2, 4) else 3)
        for first in range(0, len(charts), max(columns, 1)):
            row = charts[first : first + columns]
            named = max(len(chart.y_names or ()) for chart in row)
            height = min(
                int(self._area.height()) - 60,
                max(
                    CHART_HEIGHT - 45 * (columns == 3 or (named > 0 and columns == 1)),
                    16 * named + 75,
                ),
            )
            self._room(height)
            size = QSize(round(self._area.width() * len(row) / columns), height)
            with on_paper(row, len(row), size, _font(7.5)) as view:
                view.paint_onto(
                    self._painter, QRectF(self._area.left(), self._y, size.width(), height)
                )
            self._y += height + 4


def write_report(report: Report, path: Path) -> None:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF())
    writer.setResolution(DOTS_PER_INCH)
    writer.setTitle(report.title)
    writer.setCreator(f"EMG Studio {__version__}")
    with QPainter(writer) as painter:
        _Pages(writer, painter, report).lay_out()
    write_bytes(path, bytes(buffer.data().data()))
