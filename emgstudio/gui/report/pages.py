"""Text that flows down the pages of a PDF."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QGuiApplication, QPainter, QPdfWriter

from emgstudio.core.foundation.text import tr
from emgstudio.gui.kit.theme import LIGHT

MARGIN = 58
TOP_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop
RIGHT = Qt.AlignmentFlag.AlignRight


def sized(points: float, bold: bool = False) -> QFont:
    font = QFont(QGuiApplication.font())
    font.setPointSizeF(points)
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


class Pages:
    """Fills pages from the top, and starts another whenever the next thing would not fit."""

    def __init__(self, writer: QPdfWriter, painter: QPainter, footer: str, patient: str) -> None:
        self.writer, self.painter = writer, painter
        self._footer_text, self._patient = footer, patient
        self.area = QRectF(0, 0, writer.width(), writer.height()).adjusted(
            MARGIN, MARGIN - 8, -MARGIN, -MARGIN - 8
        )
        self.y, self.page = self.area.top(), 1
        self.heading: str | None = None
        self._footer()

    def room(self, height: float) -> None:
        heading, self.heading = self.heading, None
        if (
            self.y + height + (130 if heading else 0) > self.area.bottom()
            and self.y > self.area.top()
        ):
            self.writer.newPage()
            self.y, self.page = self.area.top(), self.page + 1
            self._footer()
        if heading:
            self.y += 14 * (self.y > self.area.top())
            self.write(
                QRectF(self.area.left(), self.y, self.area.width(), 24),
                heading,
                sized(11.5, bold=True),
                LIGHT.accent,
            )
            self.y += 26

    def _footer(self) -> None:
        box = QRectF(self.area.left(), self.area.bottom() + 14, self.area.width(), 30)
        self.write(box.adjusted(0, 0, -170, 0), self._footer_text, sized(7), LIGHT.faint)
        self.write(
            box,
            "   ".join((self._patient, tr("Page {number}", number=self.page))),
            sized(7),
            LIGHT.faint,
            RIGHT,
        )

    def _lines(self, text: str, font: QFont, width: float) -> list[str]:
        """Broken between words, or within one that is longer than the line."""
        metrics = QFontMetricsF(font, self.writer)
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

    def height(self, text: str, font: QFont, width: float) -> float:
        return len(self._lines(text, font, width)) * QFontMetricsF(font, self.writer).lineSpacing()

    def write(
        self,
        box: QRectF,
        text: str,
        font: QFont,
        colour: str = LIGHT.text,
        align: Qt.AlignmentFlag = TOP_LEFT,
    ) -> None:
        self.painter.setFont(font)
        self.painter.setPen(QColor(colour))
        self.painter.drawText(
            box,
            align | Qt.TextFlag.TextDontClip,
            "\n".join(self._lines(text, font, box.width() + 0.5)),
        )

    def paragraph(
        self, text: str, font: QFont, colour: str = LIGHT.text, indent: float = 0, after: float = 7
    ) -> None:
        width = self.area.width() - indent
        spacing = self.height("", font, 1) * 1.08
        for line in self._lines(text, font, width):
            self.room(spacing)
            self.write(
                QRectF(self.area.left() + indent, self.y, width + 5, spacing), line, font, colour
            )
            self.y += spacing
        self.y += after
