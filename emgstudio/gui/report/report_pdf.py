"""A report as a PDF."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QBuffer, QMarginsF
from PySide6.QtGui import QPageSize, QPainter, QPdfWriter

from emgstudio.core.report.blocks import Report
from emgstudio.gui.report.drawing import draw_page
from emgstudio.gui.report.pages import PAPER_SIZES, lay_out
from emgstudio.gui.report.typesetting import DOTS_PER_INCH
from emgstudio.io.storage.atomic import write_bytes
from emgstudio.io.storage.letterhead import Letterhead
from emgstudio.version import __version__


def write_report(
    report: Report, letterhead: Letterhead, path: Path, others: Sequence[Report] = ()
) -> None:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPageSize(QPageSize(PAPER_SIZES[letterhead.paper]))
    writer.setPageMargins(QMarginsF())
    writer.setResolution(DOTS_PER_INCH)
    writer.setTitle(report.title)
    writer.setCreator(f"EMG Studio {__version__}")
    with QPainter(writer) as painter:
        for number, page in enumerate(lay_out(report, letterhead, others)):
            if number:
                writer.newPage()
            draw_page(painter, page)
    write_bytes(path, bytes(buffer.data().data()))
