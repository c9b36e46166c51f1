"""A report laid out on A4 pages."""

from pathlib import Path

import numpy as np
from PySide6.QtCore import QBuffer, QLineF, QMarginsF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPageSize, QPainter, QPdfWriter, QPen

from emgstudio.core.foundation.text import fixed, quantity, tr
from emgstudio.core.report.blocks import Block, Caution, Heading, Report, Strip, Table
from emgstudio.core.results.result import Chart
from emgstudio.core.results.ruined import ruined_name
from emgstudio.gui.charts.figure_files import on_paper
from emgstudio.gui.kit.theme import LIGHT, tint
from emgstudio.gui.painting.margins import tick_times
from emgstudio.gui.painting.signal_painting import draw_lines
from emgstudio.gui.report.pages import RIGHT, TOP_LEFT, Pages, sized
from emgstudio.io.storage.atomic import write_bytes
from emgstudio.version import __version__

DOTS_PER_INCH = 96
NAME_WIDTH = 170
CHART_HEIGHT = 200


def _lay_out(pages: Pages, report: Report) -> None:
    pages.paragraph(report.title, sized(17, bold=True), LIGHT.accent)
    for name, text in report.fields:
        pages.room(pages.height(text[:200], sized(9.5), pages.area.width() - NAME_WIDTH))
        pages.write(
            QRectF(pages.area.left(), pages.y, NAME_WIDTH, 20), name, sized(9.5), LIGHT.faint
        )
        pages.paragraph(text, sized(9.5), indent=NAME_WIDTH - 30, after=2)
    for block in report.blocks:
        _block(pages, block)


def _block(pages: Pages, block: Block) -> None:
    if isinstance(block, Heading):
        pages.heading = block.text  # written with what follows, so that it never ends a page
    elif isinstance(block, Caution):
        pages.paragraph(block.text, sized(9, bold=True), LIGHT.warning)
    elif isinstance(block, str):
        pages.paragraph(block, sized(9))
    elif isinstance(block, Table):
        _table(pages, block.rows)
    elif strips := [item for item in block if isinstance(item, Strip)]:
        _strips(pages, strips)
    else:
        _charts(pages, [item for item in block if isinstance(item, Chart)])


def _table(pages: Pages, rows: list[list[str]]) -> None:
    fonts = sized(8.5, bold=True), sized(8.5)
    metrics = QFontMetricsF(fonts[0], pages.writer)
    widths = np.array(
        [max(map(metrics.horizontalAdvance, cells)) + 14 for cells in zip(*rows, strict=True)]
    )
    widths[0] = min(widths[0], max(NAME_WIDTH, pages.area.width() - widths[1:].sum()))
    widths *= pages.area.width() / widths.sum()
    lefts = (pages.area.left() + np.cumsum(widths) - widths).tolist()

    def line(cells: list[str], font: QFont) -> None:
        height = (
            max(
                pages.height(cell, font, width - 8)
                for cell, width in zip(cells, widths, strict=True)
            )
            + 5
        )
        page = pages.page
        pages.room(height * (3 if font is fonts[0] else 1))
        if pages.page != page and font is not fonts[0]:
            line(rows[0], fonts[0])
        for n, (cell, left, width) in enumerate(zip(cells, lefts, widths.tolist(), strict=True)):
            pages.write(
                QRectF(left + 4, pages.y + 2, width - 8, height),
                cell,
                font,
                align=RIGHT if n and rows[0][n] else TOP_LEFT,
            )
        pages.y += height
        pages.painter.setPen(QPen(QColor(LIGHT.faint if font is fonts[0] else LIGHT.line), 0.5))
        pages.painter.drawLine(QLineF(pages.area.left(), pages.y, pages.area.right(), pages.y))

    for number_of_row, cells in enumerate(rows):
        line(cells, fonts[bool(number_of_row)])
    pages.y += 8


def _strips(pages: Pages, strips: list[Strip]) -> None:
    painter, duration_s = pages.painter, strips[0].duration_s
    left = pages.area.left() + NAME_WIDTH
    width = pages.area.width() - NAME_WIDTH
    usual = min(130.0, max(34.0, 480 / len(strips)))
    for strip in strips:
        track = strip.track
        scale = f"±{quantity(strip.limit, strip.unit, 2)}"
        name = ruined_name(track.setup.title) if strip.ruined else track.setup.title
        words = pages.height(name, sized(8, bold=True), NAME_WIDTH - 8)
        height = max(usual, words + 16)
        pages.room(height + 34)
        top = pages.y + (height - words - 12) / 2
        pages.write(
            QRectF(pages.area.left(), top, NAME_WIDTH - 8, words),
            name,
            sized(8, bold=True),
            LIGHT.warning if strip.ruined else LIGHT.text,
        )
        pages.write(
            QRectF(pages.area.left(), top + words, NAME_WIDTH - 8, 12), scale, sized(7), LIGHT.faint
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
                        pages.y + 1,
                        (stop - start) * per_sample,
                        height - 2,
                    ),
                    colour,
                )
        xs = left + (np.arange(len(strip.lows)) + 0.5) * track.size * per_sample / len(strip.lows)
        bottoms, tops = (
            pages.y + height / 2 - np.clip(v / strip.limit, -1, 1) * (height / 2 - 2)
            for v in (strip.lows, strip.highs)
        )
        known = np.isfinite(tops)
        painter.setPen(QPen(QColor(LIGHT.warning if strip.ruined else LIGHT.signal), 0.6))
        draw_lines(painter, xs[known], tops[known], xs[known], bottoms[known] + 0.1)
        pages.y += height
    times_s, decimals = tick_times(0, duration_s, width)
    painter.setPen(QPen(QColor(LIGHT.faint), 0.5))
    xs = left + times_s * width / duration_s
    painter.drawLine(QLineF(left, pages.y, left + width, pages.y))
    draw_lines(painter, xs, pages.y, xs, pages.y + 3)
    for time_s, x in zip(times_s.tolist(), xs.tolist(), strict=True):
        pages.write(
            QRectF(x - 30, pages.y + 4, 60, 12),
            fixed(time_s, decimals),
            sized(7.5),
            LIGHT.faint,
            Qt.AlignmentFlag.AlignHCenter,
        )
    pages.write(
        QRectF(left, pages.y + 17, width, 12),
        tr("Time (s). Blue marks bursts, and grey excluded spans."),
        sized(7.5),
        LIGHT.faint,
        Qt.AlignmentFlag.AlignHCenter,
    )
    pages.y += 34


def _charts(pages: Pages, charts: list[Chart]) -> None:
    columns = min(len(charts), 2 if len(charts) in (2, 4) else 3)
    for first in range(0, len(charts), max(columns, 1)):
        row = charts[first : first + columns]
        named = max(len(chart.y_names or ()) for chart in row)
        height = min(
            int(pages.area.height()) - 60,
            max(
                CHART_HEIGHT - 45 * (columns == 3 or (named > 0 and columns == 1)), 16 * named + 75
            ),
        )
        pages.room(height)
        size = QSize(round(pages.area.width() * len(row) / columns), height)
        with on_paper(row, len(row), size, sized(7.5)) as view:
            view.paint_onto(pages.painter, QRectF(pages.area.left(), pages.y, size.width(), height))
        pages.y += height + 4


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
        patient = dict(report.fields).get(tr("Patient"), "")[:40].replace("\n", " ")
        _lay_out(Pages(writer, painter, report.footer, patient), report)
    write_bytes(path, bytes(buffer.data().data()))
