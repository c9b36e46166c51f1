"""The clinic's letterhead, and its logo read from any picture."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QSize, Qt
from PySide6.QtGui import QImage, QImageReader

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.gui.kit import preferences
from emgstudio.io.storage.letterhead import Letterhead, stored_letterhead

MOST_MEGABYTES, MOST_MEGAPIXELS = 10, 25
KEPT_SIZE = QSize(900, 280)
"""Some 500 dots to the inch, as it is printed."""
FORMATS = b"png", b"jpeg", b"jpg", b"bmp", b"gif"


def clinic_letterhead() -> tuple[Letterhead, str]:
    """With what is wrong with the stored one, if anything. Release 0.1 kept only a name."""
    try:
        return stored_letterhead() or Letterhead(str(preferences.get("clinic"))), ""
    except ReadError as error:
        return Letterhead(), str(error)


def read_logo(path: Path) -> bytes:
    """As a small PNG. Its size is checked before any of it is unpacked."""
    reader = QImageReader(str(path))
    reader.setDecideFormatFromContent(True)
    reader.setAutoTransform(True)
    image = QImage()
    if path.is_file() and bytes(reader.format().data()) in FORMATS:
        pixels = reader.size().width() * reader.size().height()
        if path.stat().st_size > MOST_MEGABYTES * 1e6 or pixels > MOST_MEGAPIXELS * 1e6:
            text = tr(
                "{name} is too large for a logo. Choose a picture of at most {megabytes} MB and "
                "{megapixels} megapixels.",
                name=path.name,
                megabytes=MOST_MEGABYTES,
                megapixels=MOST_MEGAPIXELS,
            )
            raise ReadError(text)
        image = reader.read()
    if image.isNull():
        text = tr("{name} cannot be read as a picture. Choose a PNG or JPEG file.", name=path.name)
        raise ReadError(text)
    if image.size().boundedTo(KEPT_SIZE) != image.size():
        size = image.size().scaled(KEPT_SIZE, Qt.AspectRatioMode.KeepAspectRatio)
        image = image.scaled(
            size.expandedTo(QSize(1, 1)), mode=Qt.TransformationMode.SmoothTransformation
        )
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    image.save(buffer, "PNG")  # type: ignore[call-overload]
    return bytes(buffer.data().data())
