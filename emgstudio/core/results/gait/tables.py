"""A walk's numbers, as rows for programs and as tables for people."""

import math

from emgstudio.core.analysis.cycles import PERCENT
from emgstudio.core.analysis.gait_measures import Measure
from emgstudio.core.analysis.gait_timing import Timing
from emgstudio.core.foundation.text import fixed, tr
from emgstudio.core.gait.strides import FAULTS, Stride
from emgstudio.core.gait.usual_timing import Band, within
from emgstudio.core.results.result import Row

STRIDE_COLUMNS = ("side", "contact_s", "toe_off_s", "next_contact_s", "source", "left_out")
UNKNOWN = "–"


def stride_rows(strides: list[Stride]) -> list[Row]:
    """A stride that is left out has no next contact here, so that no program measures it."""
    return [
        {
            "side": stride.side,
            "contact_s": stride.contact_s,
            "toe_off_s": math.nan if stride.toe_off_s is None else stride.toe_off_s,
            "next_contact_s": math.nan if stride.fault else stride.next_contact_s or math.nan,
            "source": stride.source,
            "left_out": FAULTS.get(stride.fault, ""),
        }
        for stride in strides
    ]


def cycle_rows(timings: list[Timing]) -> list[Row]:
    return [
        {
            "channel": one.track.setup.name,
            "side": one.leg,
            "cycle_percent": percent,
            "active_percent": 100 * float(one.share[percent]),
            "muscle": one.track.setup.muscle,
            "mean": float(one.mean[percent]),
            "sd": float(one.sd[percent]),
            "unit": one.unit,
            "usual": float(is_usual) if one.usual else math.nan,
            "toe_off_percent": one.toe_off,
            "strides": int(one.counts[percent]),
        }
        for one in timings
        for percent, is_usual in enumerate(within(one.usual, PERCENT).tolist())
    ]


def measure_rows(measures: list[Measure]) -> list[Row]:
    return [
        {
            "measure": one.name,
            "channel": one.timing.track.setup.name if one.timing else "",
            "side": one.side,
            "value": one.value,
            "sd": one.sd,
            "unit": one.unit,
            "strides": one.strides,
            "phase": one.phase,
            "other": one.other.track.setup.name if one.other else "",
        }
        for one in measures
    ]


def with_spread(measure: Measure | None, decimals: int = 0) -> str:
    if measure is None or math.isnan(measure.value):
        return UNKNOWN
    spread = "" if math.isnan(measure.sd) else f" ± {fixed(measure.sd, decimals)}"
    return fixed(round(measure.value, decimals) + 0.0, decimals) + spread


def _cell(measures: list[Measure], name: str, one: Timing) -> str:
    own = (measure for measure in measures if measure.name == name and measure.timing is one)
    return "\n".join(map(with_spread, own)) or UNKNOWN


def usual_beside(phases: list[Band], usual: list[Band]) -> list[str]:
    """A line for each phase, with the usual stretch that it shares most with; then any others."""
    shared = {
        (line, band): int((within([phase], PERCENT) & within([band], PERCENT)).sum())
        for line, phase in enumerate(phases)
        for band in usual
    }
    lines: dict[int, Band] = {}
    for line, band in sorted(shared, key=shared.__getitem__, reverse=True):
        if shared[line, band] and line not in lines and band not in lines.values():
            lines[line] = band
    bands = [*map(lines.get, range(len(phases))), *(b for b in usual if b not in lines.values())]
    return [f"{b[0]:.0f}–{b[1]:.0f}" if b else UNKNOWN for b in bands] if usual else []


def muscle_table(timings: list[Timing], measures: list[Measure]) -> list[list[str]]:
    columns = {
        "onset": tr("On at (%)"),
        "offset": tr("Off at (%)"),
        "active": tr("Active (%)"),
        "outside_usual": tr("Outside usual (%)"),
    }
    return [
        [tr("Muscle"), *columns.values(), tr("Usual (%)"), tr("Strides")],
        *(
            [
                one.track.setup.title,
                *(_cell(measures, name, one) for name in columns),
                "\n".join(usual_beside([(p.on, p.off) for p in one.phases], one.usual)) or UNKNOWN,
                str(one.counts.max()),
            ]
            for one in timings
        ),
    ]


def side_table(measures: list[Measure]) -> list[list[str]]:
    """Empty if no muscle was recorded on both legs."""
    names = "onset", "offset", "active", "outside_usual"
    rows: dict[Timing, list[str]] = {}
    for one in measures:
        name = one.name.removesuffix("_right_minus_left")
        if one.timing and name != one.name:
            title = tr(one.timing.muscle or one.timing.track.setup.muscle)
            cells = rows.setdefault(one.timing, [title, *[UNKNOWN] * len(names)])
            cells[1 + names.index(name)] = "+" * (one.value >= 0.5) + with_spread(one)
    headings = tr("On at (%)"), tr("Off at (%)"), tr("Active (%)"), tr("Outside usual (%)")
    return [[tr("Right minus left"), *headings], *rows.values()] if rows else []


def pair_table(measures: list[Measure]) -> list[list[str]]:
    rows: dict[tuple[Timing, Timing], list[str]] = {}
    for one in measures:
        if one.name.startswith("co_contraction") and one.timing and one.other:
            title = f"{one.timing.track.setup.title} + {one.other.track.setup.title}"
            cells = rows.setdefault((one.timing, one.other), [title, UNKNOWN, UNKNOWN])
            cells[1 + one.name.endswith("swing")] = with_spread(one)
    headings = [tr("Co-contraction"), tr("In stance (%)"), tr("In swing (%)")]
    return [headings, *rows.values()] if rows else []
