"""The EEG before and during movements."""

from typing import Any

import numpy as np

from emgstudio.core.analysis.eeg import EegResult
from emgstudio.core.analysis.erd import EPOCH_S, FEWEST_MOVEMENTS, ONSET_S, TIMES_S, Erd
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.results.result import Chart, Guide, Result, Row, Series
from emgstudio.core.review.tracks import Setup

_REASONS = {
    "incomplete": phrase("{count} at an end, a gap or an excluded span"),
    "crowded": phrase("{count} too soon after another movement"),
    "outlying": phrase("{count} with outlying EEG"),
}


def figures(found: EegResult) -> dict[str, Any]:
    """For JSON: what is unknown or not significant is None."""
    erd, coherence = found.erd, found.coherence
    claimed = coherence if found.is_enough else None
    values = {
        "movements": found.movements,
        "epochs_used": found.used,
        "epochs_set_aside": found.set_aside,
        "erd_lead_s": erd and erd.lead_s,
        "erd_lead_interval_s": erd and erd.lead_interval_s,
        "erd_percent": erd and erd.percent,
        "erd_p_value": erd and erd.p_value,
        "coherence_peak_hz": claimed and claimed.peak_hz,
        "coherence_bands": claimed.bands if claimed else [],
        "coherence_limit": coherence and coherence.limit,
        "coherence_single_frequency_limit": coherence and coherence.single_limit,
        "coherence_segments": coherence and coherence.segments,
        "summary": summary(found),
        "erd_drop_window_s": erd and erd.drop_s,
        "erd_drop_percent": erd.percent_during(erd.drop_s) if erd and erd.drop_s else None,
    }
    return {
        key: None if isinstance(value, float) and np.isnan(value) else value
        for key, value in values.items()
    }


def summary(found: EegResult) -> str:
    erd, coherence = found.erd, found.coherence
    if not found.is_enough or erd is None:
        return tr(
            "There are too few movements for a finding: {used} can be used, and at least {least} "
            "are needed.",
            used=found.used,
            least=FEWEST_MOVEMENTS,
        )
    text = _about_alpha(erd)
    if coherence is None or coherence.peak_hz is None:
        return f"{text} {tr('Coherence with the muscle is not significant at any frequency.')}"
    bands = ", ".join(map(tr, coherence.bands))
    return (
        text
        + " "
        + tr(
            "Coherence with the muscle is above its limit in: {bands}; it peaks at {peak:.0f} Hz.",
            bands=bands,
            peak=coherence.peak_hz,
        )
    )


def _clear_lead_s(erd: Erd) -> float | None:
    return erd.lead_s if erd.lead_interval_s and erd.lead_interval_s[0] > 0 else None


def _about_alpha(erd: Erd) -> str:
    if erd.drop_s is None:
        return tr("Alpha power shows no significant drop, around the onset or during the movement.")
    percent = -erd.percent_during(erd.drop_s)
    if erd.drop_s == ONSET_S:
        text = tr("Alpha power drops by {percent:.0f}% around the onset.", percent=percent)
    else:
        text = tr(
            "Alpha power drops by {percent:.0f}% over the first {seconds:.0f} s of movement.",
            percent=percent,
            seconds=erd.drop_s[1],
        )
    if _clear_lead_s(erd) is None or erd.lead_interval_s is None:
        return f"{text} {tr('No earlier start is clear.')}"
    start = tr(
        "It starts {lead:.2f} s before the onset (95% interval {low:.2f} to {high:.2f} s).",
        lead=erd.lead_s,
        low=erd.lead_interval_s[0],
        high=erd.lead_interval_s[1],
    )
    return f"{text} {start}"


def eeg_result(found: EegResult, eeg: Setup, emg: Setup) -> Result:
    charts: list[Chart] = []
    rows: list[Row] = []

    def listed(curve: str, unit: str, x: np.ndarray, *columns: np.ndarray) -> list[Row]:
        keys = ("x", "value", "low", "high")
        return [
            {"eeg": eeg.name, "emg": emg.name, "curve": curve, "x_unit": unit}
            | dict(zip(keys, values, strict=True))
            for values in np.column_stack((x, *columns)).tolist()
        ]

    if erd := found.erd:
        low, high = erd.curve_percent - erd.margin_percent, erd.curve_percent + erd.margin_percent
        guides = [
            Guide(False, 0),
            Guide(True, 0, tr("onset")),
        ]
        if (lead_s := _clear_lead_s(erd)) is not None:
            guides.append(Guide(True, -lead_s, tr("drop"), 1))
        series = [
            Series("band", TIMES_S, low, far=high),
            Series("line", TIMES_S, erd.curve_percent),
        ]
        if erd.drop_s:
            level = np.full(2, erd.percent_during(erd.drop_s))
            series.append(Series("dashes", np.array(erd.drop_s), level, 1))
        charts.append(
            Chart(
                tr("Alpha power at {name} (ERD), with 95% band", name=eeg.title),
                tr("Time from the onset (s)"),
                tr("Change from rest (%)"),
                series,
                guides,
                x_range=EPOCH_S,
            )
        )
        rows += listed("erd_percent", "s", TIMES_S, erd.curve_percent, low, high)
    if coherence := found.coherence:
        x = coherence.frequency_hz[coherence.tested]
        y = coherence.values[coherence.tested]
        above = coherence.above[coherence.tested] & found.is_enough
        series = [Series("line", x, y), Series("points", x[above], y[above], 1)]
        top = 1.25 * max(coherence.limit, y.max(initial=0))
        charts.append(
            Chart(
                tr("Coherence with {name}", name=emg.title),
                tr("Frequency (Hz)"),
                tr("Coherence (0–1)"),
                series,
                [Guide(False, coherence.limit, tr("confidence limit"), 1)],
                y_range=(0, top),
            )
        )
        rows += listed("coherence", "Hz", x, y, 0 * x, np.full(len(x), coherence.limit))
    note = tr("Movements: {count}; epochs used: {used}.", count=found.movements, used=found.used)
    if aside := ", ".join(
        tr(_REASONS[reason], count=count) for reason, count in found.set_aside.items() if count
    ):
        note += " " + tr("Set aside: {reasons}.", reasons=aside)
    return Result(summary(found), rows, charts, caption=note)
