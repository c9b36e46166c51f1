"""Charts on white paper, whatever the window's theme: for PNG and SVG files, and for the report."""

import contextlib
from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import QBuffer, QCoreApplication, QEvent, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QFont, QImage, QPainter
from PySide6.QtSvg import QSvgGenerator

from emgstudio.core.results.result import Chart
from emgstudio.gui.charts.charts import Charts
from emgstudio.gui.kit.theme import LIGHT
from emgstudio.io.storage.atomic import write_bytes

CHART_SIZE = (520, 340)
PNG_SCALE = 3


@contextlib.contextmanager
def on_paper(
    charts: list[Chart], columns: int, size: QSize, font: QFont | None = None
) -> Iterator[Charts]:
    view = Charts(LIGHT, font)
    try:
        view.columns, view.is_on_paper = columns, True
        view.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
        view.resize(size)
        view.show()
        view.show_charts(charts)
        for _ in range(2):  # axes learn their size only once they have been drawn
            QCoreApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
            view.grab()
        yield view
    finally:
        view.hide()
        view.deleteLater()


def save_figure(charts: list[Chart], note: str, path: Path) -> None:
    """SVG if the name ends so, and otherwise PNG. `note` goes underneath."""
    columns = min(len(charts), 3 if len(charts) > 4 else 2)
    rows = max([0, *(len(chart.y_names or ()) * 22 + 90 for chart in charts)])
    size = QSize(
        CHART_SIZE[0] * max(columns, 2), max(CHART_SIZE[1], rows) * -(-len(charts) // columns)
    )
    page = QRect(0, 0, size.width(), size.height() + 60)
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    device: QSvgGenerator | QImage
    if path.suffix.lower() == ".svg":
        device = QSvgGenerator()
        device.setOutputDevice(buffer)
        device.setSize(page.size())
        device.setViewBox(page)
        device.setResolution(96)
    else:
        device = QImage(page.size() * PNG_SCALE, QImage.Format.Format_RGB32)
        device.setDevicePixelRatio(PNG_SCALE)
    with on_paper(charts, columns, size) as view, QPainter(device) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(page, Qt.GlobalColor.white)
        view.paint_onto(painter, QRectF(0, 0, size.width(), size.height()))
        painter.setPen(LIGHT.faint)
        painter.drawText(
            page.adjusted(12, size.height() + 4, -12, 0), Qt.TextFlag.TextWordWrap, note
        )
    if isinstance(device, QImage):
        device.save(buffer, "PNG")  # type: ignore[call-overload]
    write_bytes(path, bytes(buffer.data().data()))
