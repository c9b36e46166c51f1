"""A task's measures as rows."""

import numpy as np

from emgstudio.core.foundation.text import tr
from emgstudio.core.results.result import Row
from emgstudio.core.tasks.outcome import Measure


def figures_of(measure: Measure) -> Row:
    """The value and its spread, which is all that holds no words of the user's."""
    known = [value for value in measure.repeats if np.isfinite(value)]
    low, high = measure.interval or (np.nan, np.nan)
    return {
        "measure": measure.name,
        "side": measure.side,
        "value": measure.value,
        "unit": measure.unit,
        "repeats": len(known) if measure.repeats else None,
        "sd": float(np.std(known, ddof=1)) if len(known) > 1 else np.nan,
        "low": low,
        "high": high,
    }


def title_of(measure: Measure) -> str:
    """A peak says which it is, since that of the sheet of bursts is a single sample."""
    if "peak" in measure.name.split("_"):
        return tr("{measure} (highest 500 ms RMS)", measure=measure.title)
    return measure.title


def measure_row(measure: Measure) -> Row:
    words = ("channel", "basis", "warning", "published")
    said = {name: getattr(measure, name) for name in words} | {"title": title_of(measure)}
    return figures_of(measure) | said


def repeat_rows(measure: Measure) -> list[Row]:
    row = measure_row(measure)
    return [row | {"repeat": n, "value": value} for n, value in enumerate(measure.repeats, 1)]
