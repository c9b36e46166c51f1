"""How a muscle's frequencies and amplitude change over a recording."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from emgstudio.core.analysis.cycles import whole_cycles
from emgstudio.core.analysis.normalisation import scale_of
from emgstudio.core.analysis.statistics import FEWEST_FOR_A_LINE, Line, fit_line
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.spans import Span, as_spans, subtract
from emgstudio.core.study.measures import Measures, measure
from emgstudio.core.study.study import Study

PER = {
    "auto": phrase("As suits the recording"),
    "burst": phrase("Each burst"),
    "cycle": phrase("Each cycle"),
    "window": phrase("Windows of a hold"),
}
MEASURES = {"mnf": "mnf_hz", "mdf": "mdf_hz", "rms": "rms", "dimitrov": "dimitrov"}
# By the directions of amplitude and of frequency.
JASA = {
    (1, -1): phrase("fatigue"),
    (-1, 1): phrase("recovery"),
    (1, 1): phrase("more force"),
    (-1, -1): phrase("less force"),
}
# JASA takes force and fatigue to be the only causes, and either to act alone.
JASA_CAVEATS = {
    "fatigue": phrase("A change of force or joint angle can look the same."),
    "recovery": phrase("A change of force or joint angle can look the same."),
    "more force": phrase("Force was not measured, and a change of joint angle can look the same."),
    "less force": phrase(
        "Force was not measured, and fatigue with a fading effort looks the same."
    ),
}
SHORTEST_HOLD_S = 4.0
SHORTEST_TREND_S = 10.0


@dataclass(frozen=True, eq=False)
class Fatigue:
    track: Track
    per: str
    spans: np.ndarray
    values: dict[str, np.ndarray]
    lines: dict[str, Line]
    units: dict[str, str]
    flags: tuple[str, ...]
    without_bursts: bool
    """Whether no burst was marked, so that the windows cover the whole recording."""

    @property
    def times_s(self) -> np.ndarray:
        return self.spans.mean(axis=1) / self.track.rate_hz

    @property
    def is_brief(self) -> bool:
        """Whether it is too short for a change to be called a trend, or scaled up to a minute."""
        return bool(np.ptp(self.spans) / self.track.rate_hz < SHORTEST_TREND_S)

    @property
    def quadrant(self) -> str | None:
        """Of the joint analysis of spectrum and amplitude, if both trends are clear."""
        return JASA.get((self.direction("rms"), self.direction("mdf")))

    def direction(self, name: str) -> int:
        """1 or −1 for a significant trend, else 0."""
        return 0 if self.is_brief else self.lines[name].direction

    def ends(self, name: str) -> tuple[float, float]:
        """The fitted values at the first and the last point."""
        first, last = self.lines[name].at(self.times_s[[0, -1]]).tolist()
        return first, last

    def percent_per_minute(self, name: str) -> tuple[float, float]:
        """The slope and its margin against the fitted starting value, where that can be trusted."""
        line, start = self.lines[name], self.ends(name)[0]
        if self.is_brief or not self._starts_soundly(name):
            return np.nan, np.nan
        return 6000 * line.slope / start, 6000 * line.margin / start

    def _starts_soundly(self, name: str) -> bool:
        """A line through a steep curve starts near zero, and a share of that would mislead."""
        early = self.values[name][: max(3, len(self.spans) // 5)]
        return bool(self.ends(name)[0] > 0.5 * np.nanmedian(early) > 0)

    def rows(self) -> list[dict[str, Any]]:
        rows = []
        for name, line in self.lines.items():
            counted = fit_line(np.arange(1.0, len(self.spans) + 1), self.values[name])
            rows.append(
                {
                    "channel": self.track.setup.name,
                    "measure": name,
                    "intercept": line.intercept,
                    "slope_per_s": line.slope,
                    "slope_low": line.slope - line.margin,
                    "slope_high": line.slope + line.margin,
                    "unit": self.units[name],
                    "start": self.ends(name)[0],
                    "end": self.ends(name)[1],
                    "percent_per_min": self.percent_per_minute(name)[0],
                    "index": counted.slope / counted.intercept
                    if counted and counted.intercept > 0 and self._starts_soundly(name)
                    else np.nan,
                    "p_value": line.p_value,
                    "trend": "too brief"
                    if self.is_brief
                    else ("none", "rising", "falling")[line.direction],
                    "jasa": self.quadrant or "",
                    "points": len(self.spans),
                    "per": self.per,
                    "flags": " ".join(self.flags),
                    "jasa_caveat": JASA_CAVEATS.get(self.quadrant or "", ""),
                }
            )
        return rows


def fatigue(study: Study, track: Track, per: str = "auto", window_s: float = 1.0) -> Fatigue:
    faults = study.faults(track)
    if any(fault.name == "rectified" for fault in faults):
        raise AnalysisError(
            tr(
                "This signal was rectified before it was saved, so its frequencies say nothing of "
                "fatigue."
            )
        )
    if not window_s >= 0.05:
        raise AnalysisError(tr("A window must be at least 0.05 s long."))
    per = _suitable(track) if per == "auto" else per
    measured: list[tuple[Span, Measures]] = []
    for span in _spans(study, track, per, window_s):
        study.check()
        found = (
            measure(study.counted_signal(track, *span), track.rate_hz, track.band_hz)
            if per == "cycle"
            else study.measures(track, span)
        )
        if np.isfinite(found.mdf_hz + found.dimitrov) and found.missing < (span[1] - span[0]) / 2:
            measured.append((span, found))
    if len(measured) < FEWEST_FOR_A_LINE:
        raise AnalysisError(
            tr(
                "A trend needs at least four bursts, cycles or windows that are long enough for a "
                "spectrum. There are {count}.",
                count=len(measured),
            )
        )
    spans = as_spans(span for span, _ in measured)
    scale = scale_of(study, track)
    values = {
        name: np.array([getattr(found, field) for _, found in measured])
        for name, field in MEASURES.items()
    }
    values["rms"] *= scale.factor
    lines = {
        name: line
        for name, y in values.items()
        if (line := fit_line(spans.mean(axis=1) / track.rate_hz, y))
    }
    cleaning = track.settings.cleaning
    flags = tuple(
        f.name for f in faults if any(f.spoils(span, m.rms, cleaning) for span, m in measured)
    )
    units = {"mnf": "Hz", "mdf": "Hz", "rms": scale.unit, "dimitrov": "Hz⁻⁶"}
    return Fatigue(
        track, per, spans, values, lines, units, flags, per == "window" and not track.bursts
    )


def _suitable(track: Track) -> str:
    lengths_s = [
        (burst.stop - burst.start) / track.rate_hz
        for burst in track.bursts
        if burst.status != "rejected"
    ]
    if not lengths_s:
        return "window"
    few_and_long = len(lengths_s) < FEWEST_FOR_A_LINE or max(lengths_s) > 0.5 * sum(lengths_s)
    return "window" if few_and_long and max(lengths_s) >= SHORTEST_HOLD_S else "burst"


def _spans(study: Study, track: Track, per: str, window_s: float) -> list[Span]:
    if per == "burst":
        return [burst.span for burst in track.counted()]
    if per == "cycle":
        return whole_cycles(study, track)
    # An artefact in a hold costs the windows that it touches, not the hold.
    holds = (
        [b.span for b in track.bursts if b.status != "rejected"]
        if track.bursts
        else [(0, track.size)]
    )
    width = max(1, round(window_s * track.rate_hz))
    windows = []
    for start, stop in subtract(as_spans(holds), as_spans(track.excluded)).tolist():
        first = start + (stop - start) % width // 2
        windows += [(at, at + width) for at in range(first, stop - width + 1, width)]
    return windows
