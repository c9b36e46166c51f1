"""Each muscle's signal with its bursts, under the task's phases and over a time axis."""

from functools import partial

import numpy as np
from PySide6.QtCore import QRectF

from emgstudio.core.foundation.text import fixed, quantity, tr
from emgstudio.core.report.blocks import Signals, Strip
from emgstudio.core.results.ruined import ruined_name
from emgstudio.gui.kit.theme import LIGHT
from emgstudio.gui.painting.margins import tick_times
from emgstudio.gui.report.typesetting import (
    COLUMN,
    SMALL,
    Fill,
    Mark,
    Row,
    Strokes,
    rule,
    shortened,
    words,
)

NAME_WIDTH, NAME_LINES = 170, 5
MOST_TOGETHER, TALLEST = 8, 330
PHASE_HEIGHT, AXIS_HEIGHT = 13, 34
BURST, PHASE = "#c4def0", "#6f7783"


def signal_rows(signals: Signals, width: float) -> list[Row]:
    """A few muscles to a row, so that each page has its own phases and axis."""
    strips = signals.strips
    least = max(len(_name(strip)) for strip in strips) * COLUMN.line + SMALL.line + 4
    parts = -(-len(strips) // min(MOST_TOGETHER, int(TALLEST // least)))
    margins = AXIS_HEIGHT + PHASE_HEIGHT * len(signals.phases)
    rows = []
    for numbers in np.array_split(np.arange(len(strips)), parts):
        own, count = [strips[n] for n in numbers], len(numbers)
        usual = max(least, min(100, 260 / count))
        rows.append(
            Row(
                margins + count * usual,
                partial(_marks, signals, own, width),
                before=6,
                shrink=count * (usual - max(least, 0.4 * usual)),
                stretch=max(180, count * 0.7 * usual),
            )
        )
    return rows


def _name(strip: Strip) -> list[str]:
    title = strip.track.setup.title
    return shortened(ruined_name(title) if strip.ruined else title, COLUMN, NAME_WIDTH, NAME_LINES)


def _marks(signals: Signals, strips: list[Strip], width: float, height: float) -> list[Mark]:
    names = [COLUMN.width(line) for strip in signals.strips for line in _name(strip)]
    left = min(NAME_WIDTH, max(70, *names, *map(SMALL.width, signals.phases))) + 10
    top, bottom = PHASE_HEIGHT * len(signals.phases), height - AXIS_HEIGHT
    plot = QRectF(left, top, width - left, bottom - top)
    marks = _phases(signals, plot)
    each = plot.height() / len(strips)
    for n, strip in enumerate(strips):
        marks += _strip(strip, QRectF(left, top + n * each, plot.width(), each), signals.duration_s)
    times_s, decimals = tick_times(0, signals.duration_s, plot.width())
    marks.append(rule(left, bottom, plot.width(), LIGHT.faint))
    for time_s in times_s.tolist():
        x, text = left + time_s * plot.width() / signals.duration_s, fixed(time_s, decimals)
        middle = min(x, width - SMALL.width(text) / 2)
        marks += [
            Fill(QRectF(x - 0.6, bottom, 0.6, 3), LIGHT.faint),
            words(text, SMALL, middle, bottom + 4, 0.5),
        ]
    label = tr("Time (s). Each scale is given under the name. Bursts are shaded.")
    if any(strip.track.excluded for strip in strips):
        label += " " + tr("Excluded spans are hatched.")
    middle = min(plot.center().x(), width - SMALL.width(label) / 2)
    return [*marks, words(label, SMALL, middle, bottom + 18, 0.5)]


def _phases(signals: Signals, plot: QRectF) -> list[Mark]:
    marks: list[Mark] = []
    for n, (title, spans_s) in enumerate(signals.phases.items()):
        y = n * PHASE_HEIGHT
        marks += [
            words(shortened(title, SMALL, NAME_WIDTH)[0], SMALL, 0, y),
            rule(plot.left(), y + 6.3, plot.width()),
        ]
        shares = np.clip(np.array(spans_s) / signals.duration_s, 0, 1)
        for start, stop in (plot.left() + (plot.width() - 1) * shares).tolist():
            marks.append(Fill(QRectF(start, y + 2, max(1, stop - start), 8), PHASE))
    return marks


def _strip(strip: Strip, box: QRectF, duration_s: float) -> list[Mark]:
    track, name = strip.track, _name(strip)
    top = box.center().y() - (len(name) * COLUMN.line + SMALL.line) / 2
    marks: list[Mark] = [
        words(line, COLUMN, 0, top + n * COLUMN.line) for n, line in enumerate(name)
    ]
    scale = f"±{quantity(strip.limit, strip.unit, 2)}"
    marks.append(words(scale, SMALL, 0, top + len(name) * COLUMN.line))
    per_sample = box.width() / (duration_s * track.rate_hz)
    for spans, colour, hatch in (
        ([burst.span for burst in track.counted()], BURST, ""),
        (track.excluded, "#b4b9c1", "/"),
    ):
        for start, stop in spans:
            x, length = box.left() + start * per_sample, (stop - start) * per_sample
            marks.append(Fill(QRectF(x, box.top() + 1, length, box.height() - 3), colour, hatch))
    count = len(strip.lows)
    xs = box.left() + (np.arange(count) + 0.5) * track.size * per_sample / count
    bottoms, tops = (
        box.center().y() - np.clip(values / strip.limit, -1, 1) * (box.height() / 2 - 2)
        for values in (strip.lows, strip.highs)
    )
    known, colour = np.isfinite(tops), LIGHT.warning if strip.ruined else LIGHT.signal
    return [*marks, Strokes(box, xs[known], tops[known], bottoms[known] + 0.1, colour)]
