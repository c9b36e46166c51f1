"""An analysis ready to be shown: what it says, its numbers, and what to draw."""

from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np

from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import tr
from emgstudio.core.results.methods_paragraph import cleaning_text
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.spans import Span
from emgstudio.core.study.quality import FAULTS

FAINT = -1
SIDE_COLOURS = {"left": 1, "right": 0}
"""Places in the palette, wherever a side is shown."""
Row = dict[str, Any]
Place = tuple[str, Span]
"""A track's key and a span on it, which a click on a point goes to."""


@dataclass(frozen=True, eq=False)
class Series:
    """A "band" fills from `y` to `far`; "bars" run across from `x` to `far`, at the heights `y`."""

    kind: Literal[
        "line",
        "dashes",
        "points",
        "dots",
        "band",
        "bars",
        "pale bars",
        "soft bars",
        "whiskers",
        "ticks",
    ]
    x: np.ndarray
    y: np.ndarray
    colour: int = 0
    """A place in the palette, or FAINT."""
    name: str = ""
    far: np.ndarray | None = None
    places: list[Place] | None = None
    height: float = 0.6
    """Of bars and ticks."""


@dataclass(frozen=True)
class Guide:
    upright: bool
    at: float
    text: str = ""
    colour: int = FAINT


@dataclass(frozen=True, eq=False)
class Chart:
    title: str
    x_label: str
    y_label: str
    series: list[Series] = field(default_factory=list)
    guides: list[Guide] = field(default_factory=list)
    notes: list[tuple[float, float, str]] = field(default_factory=list)
    """Words centred on an x, in a margin above the data if the y is positive, or else below."""
    x_names: list[str] | None = None
    y_names: list[str] | None = None
    """Names for 0, 1, 2 … in place of numbers; down the axis for `y_names`."""
    x_range: tuple[float, float] | None = None
    y_range: tuple[float, float] | None = None
    matrix: np.ndarray | None = None
    """Counts, drawn as shaded cells."""

    @property
    def words(self) -> list[str]:
        names = [*(one.name for one in self.series), *(guide.text for guide in self.guides)]
        return [self.title, self.x_label, self.y_label, *names]


@dataclass(frozen=True, eq=False)
class Result:
    summary: str
    rows: list[Row]
    """What the CSV holds."""
    charts: list[Chart] = field(default_factory=list)
    table: list[list[str]] = field(default_factory=list)
    """For reading, with its headings first."""
    caption: str = ""
    lanes: dict[str, dict[str, list[Span]]] = field(default_factory=dict)
    """Sets of bursts for the viewer to draw: spans by track key, by name."""
    warning: str = ""
    """To be read before the numbers; see `ruined.marked`."""


def caption(tracks: list[Track], flags: tuple[str, ...] = ()) -> str:
    """Which cleaned signal the numbers came from, and the faults that spoil them."""
    cleanings: dict[str, list[str]] = {}
    for track in tracks:
        done = cleaning_text(track.settings.cleaning, track.rate_hz)
        done = tr("an envelope, not filtered") if track.envelope else done
        cleanings.setdefault(done, []).append(track.setup.title)
    listed = [
        text if len(cleanings) == 1 else f"{text} ({', '.join(names)})"
        for text, names in cleanings.items()
    ]
    text = tr("From the cleaned signal: {cleaning}.", cleaning="; ".join(listed))
    spoilt = ", ".join(tr(FAULTS[flag]) for flag in dict.fromkeys(flags))
    return f"{text} {tr('Take care: {faults}.', faults=spoilt)}" if spoilt else text


def need_muscle(track: Track) -> Track:
    if not track.is_analysed:
        raise AnalysisError(tr("Click on a muscle's channel in the viewer to choose it."))
    return track


def need_muscles(tracks: list[Track]) -> list[Track]:
    if not tracks:
        raise AnalysisError(tr("No muscle is in view."))
    return tracks


MOST_DRAWN = 6000


def excerpt(track: Track, size: int, around_s: float | None, length_s: float) -> np.ndarray:
    """Sample numbers around a time, or else around the first onset."""
    first = next((burst.start for burst in track.counted()), 0)
    centre = first if around_s is None else track.sample_at(around_s)
    length = min(size, MOST_DRAWN, round(length_s * track.rate_hz))
    start = min(max(0, centre - length // 2), size - length)
    return np.arange(start, start + length)
