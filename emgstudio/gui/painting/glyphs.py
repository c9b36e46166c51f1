"""A shape for each status, so that none is told by colour alone."""

import functools

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPixmap, QPolygonF

from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.bursts import DOUBTS, STATUSES, Burst
from emgstudio.gui.kit.theme import colours

SIZE = 12
LOOKS: dict[str, str] = {
    **{str(status): text for status, text in STATUSES.items()},
    "doubtful": phrase("Doubtful"),
    "excluded": phrase("Excluded"),
    "suggested": phrase("Suggested"),
}
_STROKES: dict[str, list[list[tuple[float, float]]]] = {
    "accepted": [[(2, 6.5), (5, 9.5), (10, 3)]],
    "added": [[(6, 2), (6, 10)], [(2, 6), (10, 6)]],
    "suggested": [[(6, 3), (6, 9)], [(3, 6), (9, 6)]],
    "rejected": [[(2.5, 2.5), (9.5, 9.5)], [(9.5, 2.5), (2.5, 9.5)]],
    "excluded": [[(2, 6), (10, 6)]],
    "doubtful": [
        [(3.5, 3.6), (4.6, 1.8), (7.4, 1.8), (8.5, 3.8), (6, 6), (6, 7.3)],
        [(6, 10.2), (6, 10.3)],
    ],
}


def doubt_text(burst: Burst) -> str:
    """Why a doubtful burst is so, to stand by itself."""
    return tr(DOUBTS.get(burst.doubt, LOOKS["doubtful"])).capitalize()


def look_of(track: Track, burst: Burst) -> str:
    if burst.status != "rejected" and track.excluded and track.is_excluded(burst):
        return "excluded"
    return "doubtful" if burst.is_doubtful else burst.status


def glyph(look: str, ratio: float) -> QPixmap:
    return _glyph(look, colours().statuses[look], ratio)


@functools.cache
def _glyph(look: str, colour: str, ratio: float) -> QPixmap:
    pixmap = QPixmap(round(SIZE * ratio), round(SIZE * ratio))
    pixmap.setDevicePixelRatio(ratio)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(
            QPen(QColor(colour), 1.9, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin)
        )
        for stroke in _STROKES.get(look, ()):
            painter.drawPolyline([QPointF(*point) for point in stroke])
        if look == "detected":
            painter.setPen(QPen(QColor(colour), 1.4))
            painter.drawEllipse(QRectF(3, 3, 6, 6))
        elif look == "edited":
            painter.setBrush(QColor(colour))
            painter.drawPolygon(
                QPolygonF([QPointF(*p) for p in ((6, 2.5), (9.5, 6), (6, 9.5), (2.5, 6))])
            )
    return pixmap
