"""The report's pages on the screen, as they will be printed."""

from PySide6.QtCore import QRectF, Qt, QTimer
from PySide6.QtGui import QImage, QPainter, QPaintEvent, QPalette, QResizeEvent
from PySide6.QtWidgets import QScrollArea, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.gui.kit.theme import LIGHT
from emgstudio.gui.report.drawing import draw_figure, draw_page
from emgstudio.gui.report.pages import Page
from emgstudio.gui.report.typesetting import Figure, blank_image

GAP = 10


class Preview(QScrollArea):
    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setAccessibleName(tr("Preview"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setMinimumWidth(320)
        self.sheets = Sheets()
        self.setWidget(self.sheets)


class Sheets(QWidget):
    """Only the pages in view are drawn, a chart at a time, so that typing never waits for long."""

    def __init__(self) -> None:
        super().__init__()
        self.setAutoFillBackground(True)
        self.setBackgroundRole(QPalette.ColorRole.Mid)
        self.pages: list[Page] = []
        self._images: dict[int, tuple[Page, float, QImage]] = {}
        self._figures: dict[object, QImage] = {}
        self._timer = QTimer(self, singleShot=True, interval=0)
        self._timer.timeout.connect(self._draw_some)

    @property
    def is_drawn(self) -> bool:
        return bool(self.pages) and not self._stale()

    def show_pages(self, pages: list[Page]) -> None:
        self.pages = pages
        self._fit()
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            for number in self._in_view():
                painter.fillRect(self._place(number), LIGHT.base)
                if number in self._images:
                    painter.drawImage(self._place(number), self._images[number][2])
        if self._stale():
            self._timer.start()

    def _fit(self) -> None:
        self.setMinimumHeight(round(self._place(len(self.pages)).top()) if self.pages else 0)

    def _place(self, number: int) -> QRectF:
        size, width = self.pages[0].size, max(1, self.width() - 2 * GAP)
        height = round(width * size.height() / size.width())
        return QRectF(GAP, GAP + number * (height + GAP), width, height)

    def _scale(self) -> float:
        return self._place(0).width() * self.devicePixelRatio() / self.pages[0].size.width()

    def _in_view(self) -> list[int]:
        seen = QRectF(self.visibleRegion().boundingRect())
        return [n for n in range(len(self.pages)) if self._place(n).intersects(seen)]

    def _stale(self) -> list[int]:
        drawn = {n: (page, scale) for n, (page, scale, _) in self._images.items()}
        return [n for n in self._in_view() if drawn.get(n) != (self.pages[n], self._scale())]

    def _key(self, figure: Figure) -> object:
        return figure.chart, figure.box.size().toSize().toTuple(), self._scale()

    def _draw_some(self) -> None:
        if not (stale := self._stale()):
            return
        page, scale = self.pages[stale[0]], self._scale()
        figures = [mark for _, mark in page.marks if isinstance(mark, Figure)]
        if missing := next((f for f in figures if self._key(f) not in self._figures), None):
            image = blank_image(*(missing.box.size() * scale).toSize().toTuple())
            with QPainter(image) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.scale(scale, scale)
                draw_figure(painter, missing)
            self._figures[self._key(missing)] = image
            self._timer.start()
            return
        image = blank_image(*(page.size * scale).toSize().toTuple())
        with QPainter(image) as painter:
            painter.scale(scale, scale)
            draw_page(painter, page, lambda p, f: p.drawImage(f.box, self._figures[self._key(f)]))
        shown = {n: self._images[n] for n in self._in_view() if n in self._images}
        self._images = shown | {stale[0]: (page, scale, image)}
        used = {self._key(m) for p in self.pages for _, m in p.marks if isinstance(m, Figure)}
        self._figures = {key: drawn for key, drawn in self._figures.items() if key in used}
        self.update()
