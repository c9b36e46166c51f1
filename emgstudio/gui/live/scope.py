"""The signals as they scroll, with their envelopes, bursts and events."""

import math
from collections import deque

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPixmap
from PySide6.QtWidgets import QWidget

from emgstudio.core.foundation.text import quantity, tr
from emgstudio.core.live.channels import Processed
from emgstudio.core.signal.exercise_events import is_of_exercise
from emgstudio.core.signal.recording import MICROVOLT, Event
from emgstudio.gui.kit.theme import colours, tint
from emgstudio.gui.live.feed import Feed
from emgstudio.gui.live.plans import mark_title
from emgstudio.gui.live.recent import Recent
from emgstudio.gui.painting.scales import round_up
from emgstudio.gui.painting.signal_painting import draw_lines, pen
from emgstudio.io.live.taps import Block

SHOWN_S = 10.0
NAMES_WIDTH, TOP = 190, 26
LEAST_UV, OVER_REST = 50.0, 12.0
"""The smallest scale, so that rest looks like rest."""
FLAT = 1e-12
MOST_MARKS = 200
SAMPLES_TO_AN_OUTLIER = 2000


class Scope(QWidget):
    """Its picture is kept and moved along, so that a frame draws only the columns that are new."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Live signals"))
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setMinimumSize(NAMES_WIDTH + 120, 160)
        self.feed: Feed | None = None
        self.words = ""
        """Shown while there is no feed."""
        self.marks: deque[tuple[float, str]] = deque(maxlen=MOST_MARKS)
        self.lanes: list[int] = []
        """The feed's columns that are shown."""
        self._picture = QPixmap()
        self._drawn = 0  # the number of the first column that is not in the picture yet
        self._stale: float = -math.inf  # the sample from which it has to be drawn again

    def follow(self, feed: Feed | None) -> None:
        """One that is ready."""
        self.feed = feed
        self.marks.clear()
        if feed:
            size, count = math.ceil((SHOWN_S + 1) * feed.rate_hz) + 2, len(feed.setups)
            self.raw = Recent(size, count, np.float64)
            self._cleaned, self._envelope = Recent(size, count), Recent(size, count)
            self.bursts: list[deque[list[float]]] = [deque(maxlen=MOST_MARKS) for _ in range(count)]
            self._as_sent = np.full(count, feed.channels is None)
            self._lows, self._tops = np.zeros(count), np.zeros(count)
            self._fitted = 0
            feed.received.connect(self._keep)
            feed.processed.connect(self._take)
            feed.setups_changed.connect(self._rescale)
        self._lay_out()

    def say(self, words: str) -> None:
        if words != self.words:
            self.words = words
            self.update()

    def show_as_sent(self, wanted: list[bool]) -> None:
        """For each column. Cleaning would leave nothing of a sensor's own envelope."""
        if self.feed and self.feed.channels and wanted != self._as_sent.tolist():
            self._as_sent = np.array(wanted)
            self._rescale()

    def is_active(self, start: int, stop: int) -> np.ndarray:
        """For each sample and column, whether it lies in a burst."""
        inside = np.zeros((stop - start, len(self.bursts)), bool)
        for column, bursts in enumerate(self.bursts):
            for first, last in (np.clip(b, start, stop) - start for b in bursts if b[1] > start):
                inside[int(first) : int(last), column] = True
        return inside

    def _rescale(self) -> None:
        self._lay_out()
        if self.feed:
            self._tops[:] = 0
            self._fit(self.feed, 0, anew=True)

    def _lay_out(self) -> None:
        setups = self.feed.setups if self.feed else []
        self.lanes = [n for n, setup in enumerate(setups) if not setup.hidden]
        self._stale = -math.inf
        self.update()

    def _keep(self, block: Block) -> None:
        if self.feed:
            self.raw.add(block.start, block.samples[:, self.feed.columns])
            shown = (mark for mark in block.marks if not is_of_exercise(Event(0, mark.label)))
            self.marks.extend((mark.at_sample, mark_title(mark.label)) for mark in shown)

    def _take(self, first: int, result: Processed) -> None:
        if not (feed := self.feed):
            return
        self._cleaned.add(first, result.cleaned)
        self._envelope.add(first, result.envelope)
        for column, event in result.events:
            at, bursts = event.time_s * feed.rate_hz, self.bursts[column]
            if event.label == "onset":
                bursts.append([at, math.inf])
            elif bursts:
                bursts[-1][1] = at
            self._stale = min(self._stale, at)
        self._fit(feed, first, anew=feed.position - self._fitted > 2 * feed.rate_hz)
        self.update(self._plot().adjusted(0, -TOP, 0, 0))

    def _values(self, start: int, stop: int) -> np.ndarray:
        cleaned = self._cleaned.read(start, stop)
        is_mixed = self._as_sent.any()
        return np.where(self._as_sent, self.raw.read(start, stop), cleaned) if is_mixed else cleaned

    def _fit(self, feed: Feed, first: int, anew: bool) -> None:
        """A scale grows at once, and shrinks only when all in view would fit in a quarter of it."""
        oldest = feed.position - round(SHOWN_S * feed.rate_hz)
        values = self._values(oldest if anew else max(first, oldest), feed.position)
        peaks = np.fmax.reduce(np.abs(values), axis=0, initial=0)
        peaks = np.nan_to_num(peaks.astype(float), posinf=0)
        if anew:
            self._fitted = feed.position
        elif not (peaks > self._tops).any():
            return
        if (over := np.flatnonzero(peaks > self._tops)).size:  # for all, it would delay a frame
            peaks[over] = np.minimum(peaks[over], self._most(oldest, feed.position, over))
        rests = np.nan_to_num(feed.channels.rest_rms) if feed.channels else np.zeros(len(peaks))
        # The two sides of a muscle share a scale, since the eye compares them.
        kinds = np.array([f"{s.muscle or n} {s.unit}" for n, s in enumerate(feed.setups)])
        is_alike = (kinds == kinds[:, None]) & np.isin(range(len(kinds)), self.lanes)
        is_alike |= np.eye(len(kinds), dtype=bool)
        peaks, rests = ((is_alike * own).max(axis=1) for own in (peaks, rests))
        for n, setup in enumerate(feed.setups):
            least = LEAST_UV if setup.unit == MICROVOLT else OVER_REST * rests[n]
            wanted = round_up(max(1.2 * peaks[n], least, FLAT))
            if max(peaks[n], least / 2) > self._tops[n] or (
                anew and not 0 < self._tops[n] < 3 * wanted
            ):
                is_positive = self._as_sent[n] and not (values[:, n] < 0).any()
                if (scale := (0 if is_positive else -wanted, wanted)) != self._scale(n):
                    self._lows[n], self._tops[n] = scale
                    self._lay_out()

    def _most(self, start: int, stop: int, columns: np.ndarray) -> np.ndarray:
        """The peaks that there can be without a few outliers, which ring on in a cleaned signal."""
        raw, as_sent = self.raw.read(start, stop).T[columns], self._as_sent[columns]
        is_known, spared = np.isfinite(raw), 1 + raw.shape[1] // SAMPLES_TO_AN_OUTLIER
        if raw.shape[1] <= spared:
            return np.full(len(raw), np.inf)
        low, high = (
            sign * np.partition(np.where(is_known, sign * raw, np.inf), spared)[:, spared]
            for sign in (1, -1)
        )
        return np.maximum(np.where(as_sent, np.maximum(-low, high), high - low), 0)

    def _scale(self, column: int) -> tuple[float, float]:
        return self._lows[column], self._tops[column]

    def _plot(self) -> QRect:
        return self.rect().adjusted(NAMES_WIDTH, TOP, 0, 0)

    def paintEvent(self, event: QPaintEvent) -> None:
        c, painter, plot = colours(), QPainter(self), self._plot()
        if not (self.feed and self.lanes):
            painter.fillRect(self.rect(), QColor(c.base))
            painter.setPen(QColor(c.faint))
            flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            painter.drawText(self.rect().adjusted(40, 0, -40, 0), flags, self.words)
            return
        if event.rect().left() < NAMES_WIDTH:
            self._paint_names(painter, self.feed)
        self._bring_up_to_date(self.feed)
        painter.drawPixmap(plot.topLeft(), self._picture)
        painter.fillRect(NAMES_WIDTH, 0, plot.width(), TOP, QColor(c.base))
        painter.setPen(QColor(c.faint))
        painter.setClipRect(NAMES_WIDTH, 0, plot.width(), self.height())
        per_pixel, room = SHOWN_S * self.feed.rate_hz / plot.width(), math.inf
        for at, text in reversed(self.marks):
            if (x := self.width() - (self.feed.position - at) / per_pixel) > NAMES_WIDTH:
                # Crowded ones, such as footfalls, are only ticks, or they would hide the signals.
                fits = x + 8 + painter.fontMetrics().horizontalAdvance(text) < room
                top, bottom = (6, self.height()) if fits else (TOP - 6, TOP)
                painter.drawLine(QLineF(round(x), top, round(x), bottom))
                if fits:
                    painter.drawText(QPointF(round(x) + 4, TOP - 8), text)
                room = x

    def _paint_names(self, painter: QPainter, feed: Feed) -> None:
        c, metrics, height = (
            colours(),
            painter.fontMetrics(),
            self._plot().height() / len(self.lanes),
        )
        painter.fillRect(0, 0, NAMES_WIDTH, self.height(), QColor(c.base))
        painter.setPen(QColor(c.faint))
        painter.drawText(QPointF(8, TOP - 8), tr("The last {seconds:g} s", seconds=SHOWN_S))
        middle, line = Qt.AlignmentFlag.AlignVCenter, metrics.height()
        for lane, n in enumerate(self.lanes):
            box, setup = QRectF(8, TOP + lane * height, NAMES_WIDTH - 14, height), feed.setups[n]
            scale = ("±" if self._lows[n] else "0–") + quantity(self._tops[n], setup.unit)
            scale, name_box = scale if self._tops[n] > FLAT else "", QRectF(box)
            painter.setPen(QColor(c.faint))
            if height >= 2 * line:
                painter.drawText(box.translated(0, line / 2), middle, scale)
                name_box.translate(0, -line / 2)
            else:
                painter.drawText(box, middle | Qt.AlignmentFlag.AlignRight, scale)
                name_box.setWidth(box.width() - metrics.horizontalAdvance(scale) - 6)
            name = metrics.elidedText(
                setup.title, Qt.TextElideMode.ElideRight, int(name_box.width())
            )
            painter.setPen(QColor(c.text))
            painter.drawText(name_box, middle, name)
            painter.setPen(QColor(c.line))
            painter.drawLine(0, int(box.top()), NAMES_WIDTH, int(box.top()))

    def _bring_up_to_date(self, feed: Feed) -> None:
        """A column is one of the screen's own pixels, and keeps its samples as it moves."""
        ratio = self.devicePixelRatioF()
        if (size := self._plot().size() * ratio) != self._picture.size():
            self._picture, self._stale = QPixmap(size), -math.inf
        self._picture.setDevicePixelRatio(1)
        per_column = SHOWN_S * feed.rate_hz / size.width()
        stop = math.ceil(feed.position / per_column)
        start = math.floor(max(min(self._drawn, self._stale / per_column), stop - size.width()))
        if start < stop:
            self._picture.scroll(max(self._drawn - stop, -size.width()), 0, self._picture.rect())
            painter = QPainter(self._picture)
            painter.setClipRect(size.width() - (stop - start), 0, stop - start, size.height())
            painter.translate(size.width() - stop % 1024, 0)
            # Counted from near the right edge, since a painter's coordinates are limited.
            self._draw(painter, np.arange(start - 1, stop + 1), stop - stop % 1024, per_column)
            painter.end()
        # The last column shows what it has so far: waiting for the rest would cost a frame.
        self._drawn, self._stale = stop, (stop - 0.5) * per_column
        self._picture.setDevicePixelRatio(ratio)

    def _draw(self, painter: QPainter, numbers: np.ndarray, zero: int, per_column: float) -> None:
        """`numbers` are of the columns' edges, from one column before the first that is wanted."""
        c, lanes, height = colours(), self.lanes, self._picture.height() / len(self.lanes)
        edges, xs = np.floor(numbers * per_column).astype(np.int64), numbers[:-1] - zero + 0.0
        painter.fillRect(QRectF(xs[0], 0, len(xs), self._picture.height()), QColor(c.base))
        painter.setPen(pen(c.line))
        tops, shade = np.arange(len(lanes)) * height, tint(c.statuses["detected"], 0.22)
        draw_lines(painter, np.full(len(lanes), xs[0]), tops, np.full(len(lanes), xs[-1] + 1), tops)
        for top, n in zip(tops, lanes, strict=True):
            for first, last in reversed(() if self._as_sent[n] else self.bursts[n]):
                if last < edges[0]:
                    break
                left = round(max(first, edges[0]) / per_column) - zero
                width = round(min(last, edges[-1] + per_column) / per_column) - zero - left
                painter.fillRect(QRectF(left, top + 1, width, height - 1), shade)
        places = edges[:-1] - edges[0]
        values = self._values(edges[0], max(edges[-1], edges[-2] + 1))[:, lanes]
        lows, spans = self._lows[lanes], np.maximum((self._tops - self._lows)[lanes], 1e-30)

        def y(heights: np.ndarray) -> np.ndarray:
            return tops + 2 + (height - 4) * (1 - np.clip((heights - lows) / spans, 0, 1))

        def join(colour: str, x0: np.ndarray, y0: np.ndarray, y1: np.ndarray, step: int) -> None:
            known, x0 = np.isfinite(y0 + y1), np.broadcast_to(x0[:, None], y0.shape)
            painter.setPen(pen(colour))
            draw_lines(painter, x0[known], y0[known], x0[known] + step, y1[known])

        upper, lower = y(np.fmax.reduceat(values, places)), y(np.fmin.reduceat(values, places))
        # Each column reaches its neighbour, or a slow signal would fall apart into dots.
        reach = np.minimum(upper[1:], np.fmin(upper[1:], lower[:-1]))
        join(c.signal, xs[1:], reach, np.fmax(lower[1:], upper[:-1]) + 0.6, 0)
        envelope = self._envelope.read(edges[0], edges[-2] + 1)[places][:, lanes]
        outline = y(np.where(self._as_sent[lanes], np.nan, envelope))
        for lower_by in range(math.ceil(1.5 * self.devicePixelRatioF())):
            join(c.envelope, xs[:-1], outline[:-1] + lower_by, outline[1:] + lower_by, 1)
