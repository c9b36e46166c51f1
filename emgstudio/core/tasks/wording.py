"""Measures in words and in tables."""

import math
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal

from emgstudio.core.foundation.text import localised, phrase, significant, tr
from emgstudio.core.muscles.readings import says_side
from emgstudio.core.review.channel_titles import sided_muscle
from emgstudio.core.signal.recording import SIDES
from emgstudio.core.tasks.outcome import Measure

MOST_NAMED = 4
NOT_STRENGTH = phrase(
    "EMG amplitude is not strength. Microvolts change with electrode place, skin and probe, so "
    "between visits or sides they compare only roughly. Ratios, timing and % MVC compare better."
)
AMPLITUDES = phrase(
    "A peak is the highest 500 ms RMS of the cleaned signal in a phase, and a level the RMS over "
    "the whole of it. Each is the mean over the repeats, and a ratio is of those means. Excluded "
    "spans, gaps and rejected bursts are left out."
)
_DECIMALS = {"%": 0, "ms": 0, "Hz": 0, "%/min": 1, "steps/min": 0, "×": 0}


def figure(value: float, unit: str) -> str:
    """With no more digits than it can be trusted to."""
    return localised(_digits(value, unit)) if math.isfinite(value) else "–"


def rounded(value: float, unit: str) -> Decimal:
    """Exactly what `figure` shows of a finite value, with its decimals."""
    return Decimal(_digits(value, unit))


def _digits(value: float, unit: str) -> str:
    if unit in _DECIMALS:
        return f"{round(value, _DECIMALS[unit]) + 0.0:.{_DECIMALS[unit]}f}"
    if unit in ("", "s"):
        return f"{value:.{2 if abs(value) < 2 else 1}f}"
    return significant(value, 3 if abs(value) >= 10 else 2)


def with_unit(measure: Measure) -> str:
    text, unit = figure(measure.value, measure.unit), measure.unit
    return f"{text}{'' if unit.startswith('%') else ' '}{unit}".strip()


def whose(measure: Measure) -> str:
    """Such as "R Soleus"."""
    if not measure.subject:
        return tr(SIDES[measure.side]) if measure.side else ""
    is_by_name = measure.subject == measure.channel and says_side(measure.channel, measure.side)
    return measure.subject if is_by_name else sided_muscle(measure.subject, measure.side)


def doubted(text: str, *measures: Measure) -> str:
    return tr("{text} (doubtful)", text=text) if any(one.warning for one in measures) else text


def listed(measures: Sequence[Measure], value: Callable[[Measure], str] = with_unit) -> str:
    """Such as "Soleus 80%; Masseter 95%". Of many, the first few that nothing spoils."""
    if len(measures) > MOST_NAMED:
        measures = sorted(measures, key=lambda one: bool(one.warning))
    names = "; ".join(doubted(f"{whose(m)} {value(m)}".strip(), m) for m in measures[:MOST_NAMED])
    more = len(measures) - MOST_NAMED
    return tr("{names} and {count} more", names=names, count=more) if more > 0 else names


def cell(measure: Measure | None, show_unit: bool = False) -> str:
    """A doubtful number is in brackets."""
    if measure is None or not measure.is_known:
        return "–"
    text = with_unit(measure) if show_unit else figure(measure.value, measure.unit)
    return f"({text})" if measure.warning else text


def by_channel(measures: Iterable[Measure], columns: dict[str, str]) -> list[list[str]]:
    """A row for each channel, and a column under each heading for the measure of that name."""
    rows: dict[str, dict[str, Measure]] = {}
    for one in measures:
        if one.name in columns:
            rows.setdefault(one.channel, {}).setdefault(one.name, one)
    return [
        [tr("Muscle"), *columns.values()],
        *(
            [whose(next(iter(own.values()))), *(cell(own.get(name)) for name in columns)]
            for own in rows.values()
        ),
    ]


def details(measures: Iterable[Measure]) -> list[list[str]]:
    def spread(one: Measure) -> str:
        if one.interval:
            low, high = (figure(end, one.unit) for end in one.interval)
            return tr("95%: {low} to {high}", low=low, high=high)
        if len(one.repeats) > 12:
            low, high = (figure(end(one.repeats), one.unit) for end in (min, max))
            return tr("{count}, from {low} to {high}", count=len(one.repeats), low=low, high=high)
        return "; ".join(figure(v, one.unit) for v in one.repeats if len(one.repeats) > 1)

    return [
        [tr("Measure"), tr("Muscle"), tr("Value"), tr("Repeats")],
        *([one.title, whose(one), cell(one, True), spread(one)] for one in measures),
    ]
