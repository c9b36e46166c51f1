"""A page's marks, onto any painter."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from emgstudio.gui.charts.figure_files import on_paper
from emgstudio.gui.charts.series_looks import draw_hatch
from emgstudio.gui.kit.theme import LIGHT
from emgstudio.gui.painting.signal_painting import draw_lines
from emgstudio.gui.report.pages import SIDE, Page
from emgstudio.gui.report.typesetting import SMALL, Figure, Fill, Picture, Strokes, Words

CHART_WORDS = replace(SMALL, points=7.5)
ONE_LINE = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip | Qt.TextFlag.TextSingleLine


def draw_figure(painter: QPainter, figure: Figure) -> None:
    size = figure.box.size().toSize()
    with on_paper([figure.chart], 1, size, CHART_WORDS.font) as view:
        view.paint_onto(painter, QRectF(figure.box.topLeft(), size.toSizeF()))


def draw_page(
    painter: QPainter, page: Page, figures: Callable[[QPainter, Figure], object] = draw_figure
) -> None:
    painter.setRenderHints(
        QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform
    )
    origin = painter.transform()
    for top, mark in page.marks:
        painter.setTransform(origin)
        painter.translate(SIDE, top)
        if isinstance(mark, Words):
            painter.setFont(mark.style.font)
            painter.setPen(QColor(mark.style.colour))
            painter.drawText(mark.box, ONE_LINE, mark.text)
        elif isinstance(mark, Fill):
            painter.fillRect(mark.box, QColor(mark.colour))
            if mark.hatch:
                draw_hatch(painter, [mark.box], mark.hatch, LIGHT.base)
        elif isinstance(mark, Strokes):
            painter.setPen(QPen(QColor(mark.colour), 0.6))
            draw_lines(painter, mark.xs, mark.tops, mark.xs, mark.bottoms)
        elif isinstance(mark, Picture):
            painter.drawImage(mark.box, mark.image)
        else:
            figures(painter, mark)
    painter.setTransform(origin)
