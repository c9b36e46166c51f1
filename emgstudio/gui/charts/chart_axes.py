"""A chart's ranges, and the numbers on its axes."""

import numpy as np
import pyqtgraph as pg

from emgstudio.core.foundation.text import localised
from emgstudio.core.results.result import Chart
from emgstudio.core.signal.recording import MICROVOLT


class Axis(pg.AxisItem):
    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        values = [value * scale for value in values]
        spacing = spacing * scale
        decimals = max(
            0, int(np.ceil(-np.log10(spacing) - 1e-9)) + (f"{spacing:e}".startswith("2.5"))
        )
        return [
            localised(
                f"{value + 0:.{decimals}f}" if decimals < 6 and abs(value) < 1e6 else f"{value:.3g}"
            )
            for value in np.round(values, 14)
        ]


def widest_tick(chart: Chart) -> str:
    low, high = extent(chart, False)
    factor = scaled_label("", max(-low, high))[1]
    decimals = max(0, 1 - int(np.floor(np.log10((high - low) * factor / 1.5))))
    return f"{-max(-low, high) * factor:.{decimals}f}"


def scaled_label(label: str, largest: float) -> tuple[str, float]:
    """A label and a factor for the ticks that spare them long strings of zeros."""
    if 1e-3 <= largest < 2e4 or not largest > 0:
        return label, 1.0
    power = 3 * int(np.floor(np.log10(largest / 2) / 3))
    if label == MICROVOLT and power in (3, 6):
        return "mV" if power == 3 else "V", 10.0**-power
    return (
        f"{label} ×10{str(power).translate(str.maketrans('-0123456789', '⁻⁰¹²³⁴⁵⁶⁷⁸⁹'))}",
        10.0**-power,
    )


def extent(chart: Chart, across: bool) -> tuple[float, float]:
    names, fixed = (chart.x_names, chart.x_range) if across else (chart.y_names, chart.y_range)
    if names:
        return -0.6, len(names) - 0.4
    if fixed and fixed[1] > fixed[0]:
        return fixed
    parts = [np.ravel(s.x if across else s.y) for s in chart.series]
    parts += [s.far for s in chart.series if s.far is not None and (s.kind == "band") != across]
    values = np.concatenate([[g.at for g in chart.guides if g.upright == across], *parts])
    values = values[np.isfinite(values)]
    low, high = (float(values.min()), float(values.max())) if len(values) else (0.0, 1.0)
    room = (0.03 if across else 0.12) * (high - low) or 0.1 * abs(high) or 1.0
    return low - room, high + room
