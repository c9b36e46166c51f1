"""Charts drawn with pyqtgraph, on screen or onto any painter: an image, SVG or a PDF page."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QResizeEvent

from emgstudio.core.results.result import FAINT, Chart, Series
from emgstudio.gui.charts.chart_axes import Axis, extent, scaled_label, widest_tick
from emgstudio.gui.kit.theme import Colours, tint
from emgstudio.gui.kit.widgets import escaped

NARROWEST_CHART = 250
WIDEST_NAME = 150


class Charts(pg.GraphicsLayoutWidget):
    """Charts in a grid. Their plots are kept and refilled, since making one is slow."""

    picked = Signal(object)
    """The place that a clicked point stands for."""

    def __init__(self, colours: Colours, font: QFont | None = None) -> None:
        super().__init__()
        self._colours = colours
        self._font = QFont(font or self.font())
        if font is None:
            self._font.setPointSizeF(max(7.0, self._font.pointSizeF() * 0.9))
        self._plots: list[pg.PlotItem] = []
        self._grid: tuple[int, int] = (0, 0)
        self.charts: list[Chart] = []
        self.columns: int | None = None
        self.setBackground(colours.base)
        self.setAntialiasing(True)
        self.ci.setContentsMargins(4, 2, 12, 2)
        self.ci.setSpacing(8)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def show_charts(self, charts: list[Chart]) -> None:
        self.charts = charts
        while len(self._plots) < len(charts):
            self._plots.append(self._new_plot())
        self._arrange()
        for plot, chart in zip(self._plots, charts, strict=False):
            self._fill(plot, chart)
        self._fit_words()

    def paint_onto(self, painter: QPainter, target: QRectF) -> None:
        """As lines and text, not as pixels, wherever the painter can keep them so."""
        items = [item for item in self.scene().items() if hasattr(item, "setExportMode")]
        for item in items:
            item.setExportMode(True, {"antialias": True, "resolutionScale": 1.0})
        self.scene().prepareForPaint()
        self.scene().render(painter, target, QRectF(0, 0, self.width(), self.height()))
        for item in items:
            item.setExportMode(False)

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        if self.__dict__.get("charts"):
            self._arrange()
            self._fit_words()

    def _arrange(self) -> None:
        count = len(self.charts)
        most = self.columns or max(1, self.width() // NARROWEST_CHART)
        rows = max(1, -(-count // most))
        columns = max(1, -(-count // rows)) if self.columns is None else most
        if (count, columns) != self._grid:
            self._grid = count, columns
            self.ci.clear()
            for number, plot in enumerate(self._plots[:count]):
                self.ci.addItem(plot, number // columns, number % columns)
            for number in range(self.ci.layout.columnCount()):
                self.ci.layout.setColumnStretchFactor(number, int(number < columns))

    def _new_plot(self) -> pg.PlotItem:
        plot = pg.PlotItem(
            axisItems={side: Axis(side) for side in ("left", "bottom")}, enableMenu=False
        )
        plot.hideButtons()
        plot.setMouseEnabled(False, False)
        plot.addLegend(
            offset=(-4, 2),
            labelTextColor=self._colours.text,
            brush=tint(self._colours.base, 0.8),
            verSpacing=-7,
            labelTextSize=f"{self._font.pointSizeF():.0f}pt",
        )
        for side in ("left", "bottom"):
            axis = plot.getAxis(side)
            axis.enableAutoSIPrefix(False)
            axis.setPen(self._colours.faint)
            axis.setTextPen(self._colours.faint)
            axis.setStyle(
                tickFont=self._font,
                tickLength=3,
                maxTickLevel=1,
                maxTextLevel=0,
                hideOverlappingLabels=False,
            )
            axis.label.setFont(self._font)
        plot.titleLabel.item.setFont(self._font)
        return plot

    def _colour(self, number: int) -> str:
        series = self._colours.series
        return self._colours.faint if number == FAINT else series[number % len(series)]

    def _fit_words(self) -> None:
        """Titles and names are shortened to the room there is; a long one would widen its chart."""
        count, columns = self._grid
        metrics = QFontMetrics(self._font)
        width = (self.width() - 16) // max(1, columns) - 8
        size = f"{self._font.pointSizeF()}pt"
        for plot, chart in zip(self._plots[:count], self.charts, strict=True):

            def short(text: str, room: float) -> str:
                return metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, max(30, int(room)))

            left = plot.getAxis("left")
            names = [short(name, min(WIDEST_NAME, width * 0.4)) for name in chart.y_names or ()]
            left.setTicks([list(enumerate(names))] if names else None)
            margin = (
                max(map(metrics.horizontalAdvance, names or [widest_tick(chart)]))
                + 10
                + (metrics.height() + 4 if chart.y_label else 0)
            )
            left.setWidth(margin)
            across = [
                short(name, (width - margin) / len(chart.x_names or ()))
                for name in chart.x_names or ()
            ]
            plot.getAxis("bottom").setTicks([list(enumerate(across))] if across else None)
            plot.setTitle(
                escaped(short(chart.title, width - margin - 8)), color=self._colours.text, size=size
            )
            plot.titleLabel.setMaximumHeight(metrics.height() + 8)
            plot.layout.setRowFixedHeight(0, metrics.height() + 8)

    def _fill(self, plot: pg.PlotItem, chart: Chart) -> None:
        c = self._colours
        plot.clear()
        y_label, factor = scaled_label(chart.y_label, max(map(abs, extent(chart, False))))
        plot.getAxis("left").setScale(factor)
        plot.legend.setVisible(any(series.name for series in chart.series))
        for side, text in (("bottom", chart.x_label), ("left", y_label)):
            plot.getAxis(side).setLabel(escaped(text) or None, color=c.faint)
        for series in chart.series:
            if len(series.x):
                item = self._item(series)
                plot.addItem(item)
                if series.name and series.kind != "band":
                    plot.legend.addItem(item, escaped(series.name))
        for number, guide in enumerate(chart.guides):
            colour = self._colour(guide.colour)
            line = pg.InfiniteLine(
                guide.at,
                90 if guide.upright else 0,
                pg.mkPen(tint(colour, 1 if guide.text else 0.45)),
            )
            if guide.text:
                anchor = (number % 2 == 0, 0) if guide.upright else (1, 1)
                text = guide.text.replace("{", "{{").replace("}", "}}")
                words = pg.InfLineLabel(line, text, position=1, anchors=[anchor] * 2, color=colour)
                words.setFont(self._font)
            plot.addItem(line)
        notes = [(x, y, text, c.faint) for x, y, text in chart.notes]
        if chart.matrix is not None:
            rows, columns = np.indices(chart.matrix.shape).reshape(2, -1)
            shares = (chart.matrix / max(1, chart.matrix.max())).ravel().tolist()
            plot.addItem(
                pg.BarGraphItem(
                    x=columns,
                    y=rows,
                    width=0.94,
                    height=0.94,
                    pen=pg.mkPen(None),
                    brushes=[tint(c.accent, 0.05 + 0.55 * s) for s in shares],
                )
            )
            notes += [
                (x, y, str(count), c.text)
                for y, x, count in zip(rows, columns, chart.matrix.ravel(), strict=True)
                if count
            ]
        for x, y, words, colour in notes:
            note = pg.TextItem(words, colour, anchor=(0.5, 0.5))
            note.setFont(self._font)
            note.setPos(x, y)
            plot.addItem(note, ignoreBounds=True)
        plot.invertY(chart.y_names is not None)
        plot.setRange(xRange=extent(chart, True), yRange=extent(chart, False), padding=0)

    def _clicked(self, item: pg.ScatterPlotItem, points: Any, event: object) -> None:
        self.picked.emit(item.places[points[0].data()])

    def _item(self, series: Series) -> Any:
        colour = self._colour(series.colour)
        x = np.asarray(series.x, float)
        y = np.asarray(series.y, float)
        if series.kind == "points":
            known = np.flatnonzero(np.isfinite(y))
            item = pg.ScatterPlotItem(
                x[known],
                y[known],
                size=8 if len(x) < 20 else 6 if len(x) < 100 else 4,
                pen=None,
                brush=colour,
                data=known,
            )
            if series.places:
                item.places = series.places
                item.setCursor(Qt.CursorShape.PointingHandCursor)
                # A method, not a closure, which Qt would keep alive together with these charts.
                item.sigClicked.connect(self._clicked)
            return item
        if series.far is None:
            style = Qt.PenStyle.DashLine if series.kind == "dashes" else Qt.PenStyle.SolidLine
            return pg.PlotCurveItem(
                x,
                y,
                pen=pg.mkPen(QColor(colour), width=1 if len(x) > 300 else 1.6, style=style),
                connect="finite",
                antialias=len(x) < 2000,
            )
        if series.kind == "band":
            known = np.isfinite(y + series.far)
            edges = (pg.PlotCurveItem(x[known], edge[known]) for edge in (y, series.far))
            return pg.FillBetweenItem(*edges, brush=tint(colour, 0.2))
        height, opacity = {"whiskers": (0.1, 0.7), "pale bars": (0.6, 0.25)}.get(
            series.kind, (0.6, 1.0)
        )
        ends = np.nan_to_num(np.sort([x, series.far], axis=0))
        return pg.BarGraphItem(
            x0=ends[0],
            x1=ends[1],
            y=y,
            height=height,
            pen=pg.mkPen(None),
            brush=tint(colour, opacity),
        )
