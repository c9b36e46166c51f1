"""Charts drawn with pyqtgraph, on screen or onto any painter: an image, SVG or a PDF page."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QGraphicsRectItem

from emgstudio.core.results.glossary import explained
from emgstudio.core.results.result import FAINT, Chart, Guide, Series
from emgstudio.gui.charts.chart_axes import Axis, extent, scaled_label, widest_tick
from emgstudio.gui.charts.chart_key import OPACITIES, Entry, Key
from emgstudio.gui.charts.series_looks import (
    Dashes,
    HatchedBars,
    dashes_of,
    hatch_of,
    line_colours,
    line_dashes,
    line_pen,
    symbol_of,
)
from emgstudio.gui.kit.theme import Colours, tint
from emgstudio.gui.kit.widgets import escaped, tip

NARROWEST_CHART = 250
WIDEST_NAME = 150
SMALLEST_PT = 5.5
SOFT_EDGE = (-3, -1.8, -0.6, 0.6, 1.8, 3)


def _fitting(font: QFont, height: float) -> QFont:
    """Smaller, if lines of that height would otherwise run into each other."""
    fitted = QFont(font)
    share = min(1.0, 1.15 * height / QFontMetrics(font).height())
    fitted.setPointSizeF(max(SMALLEST_PT, share * font.pointSizeF()))
    return fitted


def _guide_dashes(guide: Guide, chart: Chart) -> Dashes:
    is_alone = len({one.colour for one in chart.guides if one.text or one.colour != FAINT}) < 2
    return () if is_alone else line_dashes(guide.colour)


def _soft_bars(ends: np.ndarray, ys: np.ndarray, height: float, colour: str) -> pg.ItemGroup:
    """In faint layers, since a gradient would not stay lines in a PDF."""
    group = pg.ItemGroup()
    for (start, stop), y in zip(ends.T.tolist(), ys.tolist(), strict=True):
        for spread in SOFT_EDGE:
            width = max(0, stop - start + 2 * spread)
            layer = QGraphicsRectItem(start - spread, y - height / 2, width, height)
            layer.setPen(Qt.PenStyle.NoPen)
            layer.setBrush(tint(colour, 0.05))
            group.addItem(layer)
    return group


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
        self.least_height = 0
        """Of each row of charts, where there is room to scroll."""
        self.is_on_paper = False
        """Paper has no tooltips, so there words take more room before they are shortened."""
        self.shortened: list[str] = []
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

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def _arrange(self) -> None:
        count = len(self.charts)
        most = self.columns or max(1, self.width() // NARROWEST_CHART)
        rows = max(1, -(-count // most))
        columns = max(1, -(-count // rows)) if self.columns is None else most
        self.setMinimumHeight(rows * self.least_height)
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
        plot.key, plot.notes = Key(self._font, self._colours), []
        # It shares the title's row: taking an item out of the layout for it crashes Python's exit.
        plot.key.setParentItem(plot.titleLabel)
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
        count, columns = self._grid
        rows = max(1, -(-count // max(1, columns)))
        width = (self.width() - 16) // max(1, columns) - 8
        height = (self.height() - 4 - 8 * (rows - 1)) // rows
        self.shortened = []
        for plot, chart in zip(self._plots[:count], self.charts, strict=True):
            self._fit(plot, chart, width, height)

    def _fit(self, plot: pg.PlotItem, chart: Chart, width: int, height: int) -> None:
        """Words are shortened to the room there is, and the tooltip has them in full."""
        metrics, whole = QFontMetrics(self._font), []
        line, left, bottom = metrics.height(), plot.getAxis("left"), plot.getAxis("bottom")

        def short(text: str, room: float, font: QFont = self._font) -> str:
            shown = QFontMetrics(font).elidedText(
                text, Qt.TextElideMode.ElideMiddle, max(30, int(room))
            )
            whole.extend([text] * (shown != text))
            return shown

        def broken(text: str, room: float) -> list[str]:
            """In two lines, on paper, if it does not fit in one."""
            words = text.split(" ")
            if not self.is_on_paper or len(words) < 2 or metrics.horizontalAdvance(text) <= room:
                return [short(text, room)]
            ways = ([" ".join(words[:n]), " ".join(words[n:])] for n in range(1, len(words)))
            evenest = min(ways, key=lambda way: max(map(metrics.horizontalAdvance, way)))
            return [short(part, room) for part in evenest]

        inner_height = height - (line + 8) - (line + 8) - (line + 2 if chart.x_label else 0)
        small = _fitting(self._font, inner_height / len(chart.y_names or [""]))
        widest = width * 0.55 if self.is_on_paper else min(WIDEST_NAME, width * 0.4)
        names = [short(name, widest, small) for name in chart.y_names or ()]
        left.setStyle(tickFont=small)
        left.setTicks([list(enumerate(names))] if names else None)
        margin = (
            max(map(QFontMetrics(small).horizontalAdvance, names or [widest_tick(chart)]))
            + 10
            + (line + 4 if chart.y_label else 0)
        )
        left.setWidth(margin)
        inner_width = width - margin
        columns = chart.x_names or []
        across = ["\n".join(broken(name, inner_width / (len(columns) + 0.2))) for name in columns]
        is_deep = any("\n" in name for name in across)
        bottom.setHeight(line * (3 if chart.x_label else 2) + 10 if is_deep else None)
        bottom.setTicks([list(enumerate(across))] if across else None)
        title = broken(chart.title, inner_width - 8)
        above_key = line * len(title) + 8
        size = f"{self._font.pointSizeF()}pt"
        plot.setTitle(escaped("\n".join(title)), color=self._colours.text, size=size)
        plot.titleLabel.setMaximumHeight(above_key)
        key_height = plot.key.lay_out(self._entries(chart), inner_width)
        plot.key.setPos(0, above_key)
        plot.layout.setRowFixedHeight(0, above_key + key_height)
        inner_height -= key_height
        low, high = extent(chart, False)
        y_label, factor = scaled_label(chart.y_label, max(abs(low), abs(high)))
        left.setScale(factor)
        for axis, text, room in (
            (bottom, chart.x_label, inner_width + 12),
            (left, y_label, inner_height + 4 * line),
        ):
            axis.setLabel(escaped(short(text, room)) or None, color=self._colours.faint)
        heights = [(y, line * len(words.splitlines()) + 6) for _, y, words in chart.notes]
        above, below = (max((h for y, h in heights if y * up > 0), default=0) for up in (1, -1))
        per_pixel = (high - low) / max(20, inner_height - above - below)
        low, high = low - below * per_pixel, high + above * per_pixel
        for note, (x, y, _) in zip(plot.notes, chart.notes, strict=True):
            note.setPos(x, high if y > 0 else low)
        plot.setRange(xRange=extent(chart, True), yRange=(low, high), padding=0)
        self.shortened += whole
        plot.setToolTip(tip("\n".join([*whole, *explained(chart.words)])))

    def _entries(self, chart: Chart) -> list[Entry]:
        lines = line_colours(chart)
        entries = [
            Entry(
                series.name,
                self._series_colour(series, lines).name(),
                series.kind,
                dashes_of(series, lines),
                symbol_of(series.colour),
                hatch_of(series.colour),
            )
            for series in chart.series
            if series.name and series.kind != "band" and len(series.x)
        ]
        entries += [
            Entry(
                guide.text,
                self._colour(guide.colour),
                "upright" if guide.upright else "line",
                _guide_dashes(guide, chart),
            )
            for guide in chart.guides
            if guide.text
        ]
        return list(dict.fromkeys(entries))

    def _fill(self, plot: pg.PlotItem, chart: Chart) -> None:
        c = self._colours
        plot.clear()
        lines = line_colours(chart)
        for series in chart.series:
            if len(series.x):
                plot.addItem(self._item(series, lines))
        for guide in chart.guides:
            colour = tint(self._colour(guide.colour), 1 if guide.text else 0.45)
            pen = line_pen(colour, 1, _guide_dashes(guide, chart))
            plot.addItem(pg.InfiniteLine(guide.at, 90 if guide.upright else 0, pen))
        plot.notes = [
            self._write(plot, words, c.faint, (0.5, y <= 0)) for _, y, words in chart.notes
        ]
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
            for y, x, count in zip(rows, columns, chart.matrix.ravel(), strict=True):
                if count:
                    self._write(plot, str(count), c.text, (0.5, 0.5)).setPos(x, y)
        plot.invertY(chart.y_names is not None)

    def _write(
        self, plot: pg.PlotItem, words: str, colour: str, anchor: tuple[float, float]
    ) -> pg.TextItem:
        item = pg.TextItem(words, colour, anchor=anchor)
        item.setFont(self._font)
        item.textItem.document().setDocumentMargin(1)
        plot.addItem(item, ignoreBounds=True)
        return item

    def _clicked(self, item: pg.ScatterPlotItem, points: Any, event: object) -> None:
        self.picked.emit(item.places[points[0].data()])

    def _series_colour(self, series: Series, lines: set[int]) -> QColor:
        """A grey series among coloured ones is paler, or in grey it would look like them."""
        colour = QColor(
            self._colours.text if series.kind == "ticks" else self._colour(series.colour)
        )
        is_behind = series.kind in ("points", "bars") or (series.kind == "line" and len(lines) > 1)
        if series.colour != FAINT or not is_behind:
            return colour
        both = np.array([colour.getRgb(), QColor(self._colours.base).getRgb()])
        return QColor(*(both.sum(axis=0) // 2).tolist())

    def _item(self, series: Series, lines: set[int]) -> Any:
        colour = self._series_colour(series, lines).name()
        x = np.asarray(series.x, float)
        y = np.asarray(series.y, float)
        if series.kind == "ticks":
            reach = np.tile([-series.height / 2, series.height / 2], len(x))
            pen = pg.mkPen(colour, width=1.4)
            return pg.PlotCurveItem(x.repeat(2), y.repeat(2) + reach, pen=pen, connect="pairs")
        if series.kind in ("points", "dots"):
            known, is_dots = np.flatnonzero(np.isfinite(y)), series.kind == "dots"
            is_outlined = is_dots or (series.colour == FAINT and len(x) < 100)
            item = pg.ScatterPlotItem(
                x[known],
                y[known],
                size=5 if is_dots else 8 if len(x) < 20 else 6 if len(x) < 100 else 4,
                pen=pg.mkPen(self._colours.text, width=0.8) if is_outlined else None,
                brush=self._colours.base if is_dots else colour,
                symbol="o" if is_dots else symbol_of(series.colour),
                data=known,
            )
            if series.places:
                item.places = series.places
                item.setCursor(Qt.CursorShape.PointingHandCursor)
                # A method, not a closure, which Qt would keep alive together with these charts.
                item.sigClicked.connect(self._clicked)
            return item
        if series.far is None:
            return pg.PlotCurveItem(
                x,
                y,
                pen=line_pen(colour, 1 if len(x) > 300 else 1.6, dashes_of(series, lines)),
                connect="finite",
                antialias=len(x) < 2000,
            )
        if series.kind == "band":
            known = np.isfinite(y + series.far)
            edges = (pg.PlotCurveItem(x[known], edge[known]) for edge in (y, series.far))
            return pg.FillBetweenItem(*edges, brush=tint(colour, 0.2))
        height = 0.1 if series.kind == "whiskers" else series.height
        opacity = OPACITIES.get(series.kind, 0.7)
        ends = np.nan_to_num(np.sort([x, series.far], axis=0))
        if series.kind == "soft bars":
            return _soft_bars(ends, y, height, colour)
        return HatchedBars(
            "" if series.kind == "whiskers" else hatch_of(series.colour),
            self._colours.base,
            x0=ends[0],
            x1=ends[1],
            y=y,
            height=height,
            pen=pg.mkPen(None),
            brush=tint(colour, opacity),
        )
