"""From a column of times to a rate, and to the place of each row on an even grid."""

import re
from dataclasses import dataclass

import numpy as np

from emgstudio.core.foundation.errors import RateNeededError, ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import Event, in_full
from emgstudio.io.recordings.source.answers import SAMPLES
from emgstudio.io.recordings.source.questions import Choice, Question, at_rate, rate_kept
from emgstudio.io.recordings.source.reader import Source
from emgstudio.io.recordings.source.units import SECONDS_IN, split_tick
from emgstudio.io.storage import limits

RESTART_STEPS = 50
MOSTLY_GAPS = 200
LONGEST_HOLD_S = 0.01
BUNCHED_SHARE = 0.4
SHORTEST_LIKELY_STEP_S = 1 / 50_500
HOUR_S = 3600.0
_HOURS = r"h|hrs?|hours?|horas?|heures?|std|stunden?|ore|ч"
_IN_HOURS = re.compile(
    rf"(?P<name>.+?)(\s*[(\[]\s*(in )?({_HOURS})\.?[)\]]|( in |\s*[/,]\s*|[_ ])({_HOURS}))|hours",
    re.I,
)


@dataclass(frozen=True, eq=False)
class Timing:
    rate_hz: float
    start_s: float
    """The time of the first row on the file's own clock."""
    places: np.ndarray | None = None
    """The sample that each row becomes, or None if they simply follow each other."""

    def place(self, values: np.ndarray) -> np.ndarray:
        """`values` on the grid: gaps are NaN, and of rows with one timestamp the first is kept."""
        if self.places is None or not len(values):
            return values
        places = self.places[: len(values)]
        placed = np.full(places[-1] + 1, np.nan)
        placed[places[::-1]] = values[::-1]
        # A logger that writes each sample over and over until the next has lost nothing by
        # skipping a few of the repeats.
        if np.mean(values[1:50_000] == values[: len(values[1:50_000])]) > 0.6:
            strides = np.diff(places)
            for skipped in range(1, 1 + min(20, round(LONGEST_HOLD_S * self.rate_hz))):
                rows = np.flatnonzero(
                    (strides > skipped) & (strides <= LONGEST_HOLD_S * self.rate_hz)
                )
                placed[places[rows] + skipped] = values[rows]
        return placed

    def time_s(self, row: int) -> float:
        return (row if self.places is None else int(self.places[row])) / self.rate_hz


def timing_of(
    times_s: np.ndarray,
    source: Source,
    stated_hz: float | None = None,
    columns: int = 1,
    loose: bool = False,
) -> Timing | None:
    """None if the times tell nothing. `loose` is for a wall clock, whose ticks are not samples."""
    known = np.isfinite(times_s)
    if np.count_nonzero(known) < 2:
        return None
    if not known.all():
        times_s = _with_blanks_filled(times_s, known)
    steps = np.diff(times_s)
    some = steps[:: len(steps) // 200_000 * 2 + 1]
    if not (some > 0).any():
        return None
    usual = float(np.median(some[some > 0]))
    restarts = np.flatnonzero(steps < -RESTART_STEPS * usual)
    far = max(5 * usual, 3 * float(np.quantile(some, 0.99))) if len(steps) > 200 else 5 * usual
    breaks = np.union1d(restarts, np.flatnonzero(steps > far))
    blur_s = 4 * np.spacing(max(abs(times_s[0]), abs(times_s[-1])))
    even = steps.max() - steps.min() <= 0.01 * usual + blur_s
    on_grid = np.mean(np.abs(some / usual - np.round(some / usual)) < 0.25) > 0.98
    strides = np.ones(len(steps), np.int64)
    # Where rows so often share a stamp, it is the clock that is slow, not the rows that repeat.
    bunched = np.mean(steps == 0) > BUNCHED_SHARE and np.count_nonzero(steps > 0) > 2
    loose = loose or bool(bunched)
    if not even and on_grid and not loose and not _is_rounded(times_s, breaks, usual):
        strides = _strides(steps, usual)
        breaks = np.union1d(restarts, np.flatnonzero(strides != 1))
    regular = np.ones(len(steps), bool)
    regular[breaks] = False
    # Rows that swapped or repeated a time still follow each other; their steps cancel out.
    step_s = float(
        steps.mean() if not len(breaks) else steps[regular].mean() if regular.any() else usual
    )
    if not step_s > 0:
        raise ReadError(tr("Its times do not increase, so they give no sampling rate."))
    if bunched:
        rate_hz, step_s = _rate_of_bunches(np.where(regular, steps, usual), stated_hz, source)
        steps = np.where(steps > far, steps - usual + step_s, steps)
    else:
        rate_hz = _tidy(1 / step_s, len(steps), 0 if even else usual / step_s, stated_hz, source)

    jumps = breaks[steps[breaks] > 1.5 * step_s]
    jumps = jumps[strides[jumps] != 1] if (strides != 1).any() else jumps
    missing = np.round(steps[jumps] / step_s) - 1
    _check_size(len(times_s), float(missing.sum()), columns)
    strides[jumps], strides[restarts] = missing + 1, 1
    if not stated_hz and source.rate_from != "guess":
        source.rate_from = "times"
    places = np.r_[0, np.cumsum(strides)] if (strides != 1).any() else None
    timing = Timing(rate_hz, float(times_s[0]), places)
    _report(source, timing, steps, jumps, restarts, int(missing.sum()), (strides == 0).any())
    return timing


def _rate_of_bunches(
    steps: np.ndarray, stated_hz: float | None, source: Source
) -> tuple[float, float]:
    """The rate and the step, from the whole bunches of rows that share a stamp."""
    ends = np.flatnonzero(steps > 0)
    whole, sizes = steps[ends[0] + 1 : ends[-1] + 1], np.diff(ends)
    step_s = float(whole.mean())
    if not step_s > 0:
        raise ReadError(tr("Its times do not increase, so they give no sampling rate."))
    # A slow clock ticks evenly; stamps given to rows as they arrive do not.
    arrivals = np.ptp(np.quantile(sizes, [0.05, 0.95])) > 1 or (
        np.ptp(np.quantile(steps[ends], [0.05, 0.95])) > 2 * step_s
    )
    doubt = (2 * float(np.median(sizes)) if arrivals else 1) / len(whole)
    known_hz = stated_hz or source.answers.rate_hz
    if known_hz and abs(known_hz * step_s - 1) <= doubt:
        return known_hz, 1 / known_hz
    rate_hz = _tidy(1 / step_s, len(whole), 1, stated_hz, source)
    if arrivals and not stated_hz:
        text = tr(
            "Its rows were stamped in bunches as they arrived, so the rate of {rate:.6g} Hz is an "
            "estimate. Give the rate if you know it.",
            rate=rate_hz,
        )
        source.assume(text)
        source.rate_from = "guess"
    return rate_hz, step_s


def _with_blanks_filled(times_s: np.ndarray, known: np.ndarray) -> np.ndarray:
    rows, at = np.arange(len(times_s)), np.flatnonzero(known)
    step = np.median(np.diff(times_s[at]) / np.diff(at))
    return np.interp(rows, at, times_s[at]) + step * (rows - rows.clip(at[0], at[-1]))


def _is_rounded(times_s: np.ndarray, breaks: np.ndarray, tick_s: float) -> bool:
    """Whether uneven steps are only an even rate written with too few decimals."""
    stretch = max(np.split(times_s, breaks + 1), key=len)[:500_000]
    odd = np.count_nonzero(np.abs(np.diff(stretch) / tick_s - 1) > 0.25)
    if odd < 4:
        return False
    rows = np.arange(len(stretch))
    offsets = stretch - stretch[0]
    return bool(np.ptp(offsets - np.polyval(np.polyfit(rows, offsets, 1), rows)) < 1.15 * tick_s)


def _strides(steps: np.ndarray, usual: float) -> np.ndarray:
    """Samples from each row to the next: 0 for a repeated time, more than 1 across a gap."""
    reached = np.cumsum(np.round(np.where(steps < -RESTART_STEPS * usual, 1, steps / usual)))
    strides = np.diff(np.maximum.accumulate(np.r_[0, reached])).clip(max=2**40).astype(np.int64)
    # One row stamped with its neighbour's time is neither a repeat nor a gap.
    slips = np.flatnonzero((strides[:-1] + strides[1:] == 2) & (strides[:-1] != 1))
    slips = slips[np.diff(np.r_[-2, slips]) > 1]
    strides[slips] = strides[slips + 1] = 1
    return strides


def _tidy(
    rate_hz: float, count: int, ticks: float, stated_hz: float | None, source: Source
) -> float:
    """The stated or the roundest rate that would end the column within a fraction of a sample."""
    tolerance = rate_hz * max(0.02, min(ticks, 1) / 2) / count
    if stated_hz:
        if abs(stated_hz - rate_hz) > max(0.005 * rate_hz, 4 * tolerance):
            text = tr(
                "The header says {stated:g} Hz but the times say {found:.6g} Hz. "
                "The header's rate is used.",
                stated=stated_hz,
                found=rate_hz,
            )
            choices = rate_kept(stated_hz), at_rate(float(f"{rate_hz:.6g}"))
            if not source.answers.replace_rate:
                source.ask(Question("header rate", text, choices))
            return stated_hz
        if abs(stated_hz - rate_hz) <= max(4 * tolerance, 1e-6 * rate_hz):
            return stated_hz
    for decimals in range(7):
        if round(rate_hz, decimals) and abs(round(rate_hz, decimals) - rate_hz) <= tolerance:
            return round(rate_hz, decimals)
    return rate_hz


def _check_size(rows: int, missing: float, columns: int) -> None:
    if missing > max(MOSTLY_GAPS * rows, 1_000_000):
        raise ReadError(tr("Its times jump so far that nearly all of it would be a gap."))
    limits.check("samples", (rows + missing) * columns)


def _report(
    source: Source,
    timing: Timing,
    steps: np.ndarray,
    jumps: np.ndarray,
    restarts: np.ndarray,
    missing: int,
    dropped: bool,
) -> None:
    if len(jumps):
        source.tell_gaps(len(jumps), timing.time_s(int(jumps[0])), missing)
    if repeats := np.count_nonzero(steps <= 0) - len(restarts):
        if dropped:
            text = tr(
                "Rows that repeat an earlier timestamp: {count}. The first row at each time is "
                "used.",
                count=repeats,
            )
        else:
            text = tr(
                "Rows that repeat an earlier timestamp: {count}. All rows are kept, evenly spaced "
                "at {rate:.6g} Hz.",
                count=repeats,
                rate=timing.rate_hz,
            )
        source.tell(text)
    if len(restarts):
        source.tell_blocks(len(restarts) + 1)
        marks = (Event(timing.time_s(row + 1), tr("New block")) for row in restarts.tolist())
        source.events += [mark for mark in marks if mark not in source.events]


def without_hours(heading: str) -> str | None:
    """The name in a heading of times that says they are hours, such as "Time (h)".

    Hours are not among the units of other columns, where "Soleus (H)" is a name.
    """
    found = _IN_HOURS.fullmatch(heading.strip())
    return (found["name"] or "time") if found else None


def seconds_per_unit(
    times: np.ndarray, name: str, source: Source, stated_hz: float | None
) -> float:
    """For a column of times that gives none of the usual units."""
    if source.answers.time_unit == SAMPLES:
        if not (rate_hz := stated_hz or source.answers.rate_hz):
            raise RateNeededError(tr("Its times count samples, so a sampling rate must be given."))
        return 1 / rate_hz
    if without_hours(name):
        return HOUR_S
    steps = np.diff(times[:20_000])
    steps = steps[np.isfinite(steps)]
    if not (steps > 0).any():
        return 1.0
    step = float(np.mean(steps[(steps >= 0) & (steps <= 5 * np.median(steps[steps > 0]))]))
    are_whole = not np.any(steps % 1)
    if tick := split_tick(name):
        # Over 0, 2, 4… "(2 ms)" is the interval, and over fractions "(10 s)" may be the length.
        is_interval = tick.times != 1 and np.isclose(step, tick.times, rtol=0.01)
        if not is_interval and (are_whole or tick.times <= 1):
            return tick.seconds
    scales = {"s": 1.0, "ms": 1e-3, "µs": 1e-6, "ns": 1e-9}
    if rate_hz := stated_hz or source.answers.rate_hz:
        every = (*scales.values(), 60.0, HOUR_S)
        fitting = [scale for scale in every if 0.9 < step * scale * rate_hz < 1.1]
        if fitting or step >= 0.05:
            return fitting[0] if fitting else 1 / (step * rate_hz)  # or else it counts ticks
    # Nothing records muscle at under 20 Hz, so larger steps are not seconds.
    unit = next((unit for unit, scale in scales.items() if step * scale < 0.05), "s")
    if unit != "s":
        text = tr(
            'The column "{name}" gives no unit. It is read as {unit}, since in seconds the rate '
            "would be {slow:.3g} Hz.",
            name=name,
            unit=unit,
            slow=1 / step,
        )
        if are_whole and np.median(steps) == 1:  # in µs, that would be a million a second
            _ask_unit(text, (unit, SAMPLES, "s"), source)
        else:
            _ask_unit(text, (unit, "s", "µs" if unit == "ms" else "ms"), source)
    elif step < SHORTEST_LIKELY_STEP_S:
        text = tr(
            'The column "{name}" gives no unit. It is read as seconds, which makes the rate '
            "{fast} Hz. Give its unit if it is in minutes.",
            name=name,
            fast=in_full(1 / step),
        )
        _ask_unit(text, ("s", "min"), source)
    return scales[unit]


def question_second_unit(heading: str, unit: str, rate_hz: float, source: Source) -> None:
    """Of times read in the `unit` of their cells, under a heading such as "Time (0.1 ms)"."""
    tick = split_tick(heading)
    if not tick or source.answers.time_unit or source.answers.replace_rate:
        return
    if tick.seconds != SECONDS_IN[unit]:
        text = tr(
            'The column "{name}" also gives its unit as {unit}, which is how it is read.',
            name=heading,
            unit=unit,
        )
        other_hz = float(f"{rate_hz * SECONDS_IN[unit] / tick.seconds:.6g}")
        source.ask(Question("time unit", text, (rate_kept(rate_hz), at_rate(other_hz))))


def _ask_unit(text: str, units: tuple[str, ...], source: Source) -> None:
    counts = tr("It counts samples: I will give the rate")
    choices = [
        Choice(
            counts if unit == SAMPLES else tr("Times in {unit}", unit=unit),
            {"time_unit": unit.replace("µ", "u")},
        )
        for unit in units
    ]
    source.rate_from = "guess"
    source.preview.time_unit = choices[0].changes["time_unit"]
    source.ask(Question("time unit", text, tuple(choices)))


def rows_of_stutter(times_s: np.ndarray, source: Source) -> Timing | None:
    """Rows end to end, for a column of unconfirmed unit that keeps skipping a tick or a few.

    Such a column may be a logger's loop timer as well as a sample clock. Once its unit is given
    it is believed, and every skip becomes a gap.
    """
    steps = np.diff(times_s)
    tick_s = float(np.median(steps)) if len(steps) > 1000 else 0.0
    if not tick_s > 0 or steps.min() < 0.99 * tick_s or steps.max() > 10.01 * tick_s:
        return None
    skips = np.count_nonzero(steps > 1.5 * tick_s)
    if not 0.02 < skips / len(steps) < 0.1 or _is_rounded(times_s, np.empty(0, int), tick_s):
        return None
    text = tr(
        "That column skips a few ticks {count} times. The rows are put end to end, so by the end "
        "times are {shift:.2f} s earlier than the column's. Give its unit to keep its times.",
        count=skips,
        shift=times_s[-1] - times_s[0] - len(steps) * tick_s,
    )
    source.assume(text)
    return Timing(round(1 / tick_s, 3), float(times_s[0]))
