"""Which columns of a table keep time, and where they put each row."""

import numpy as np

from emgstudio.io.recordings.source.answers import SAMPLES
from emgstudio.io.recordings.source.reader import Source
from emgstudio.io.recordings.source.stamps import unrounded
from emgstudio.io.recordings.source.timing import (
    Timing,
    question_second_unit,
    rows_of_stutter,
    seconds_per_unit,
    timing_of,
)
from emgstudio.io.recordings.source.units import SECONDS_IN, split_tick
from emgstudio.io.recordings.text.body import Body
from emgstudio.io.recordings.text.columns import Table

UNIX_TIME_S = 1e9
FEWEST_SAMPLES = 16


def settle_roles(table: Table, body: Body, source: Source) -> None:
    """Correct by their values the roles that the columns were given by their names."""
    has_time = source.answers.time_column is not None
    for index, column in enumerate(table.columns):
        values, texts = body.values[index], body.texts[index]
        if column.role == "signal" and len(texts) > np.count_nonzero(np.isfinite(values)):
            column.role = "text"
        if column.role not in ("signal", "time") or column.kind:
            continue
        steps = np.diff(values[:20_000])
        steps = steps[np.isfinite(steps)]
        rising = len(steps) > 0 and np.mean(steps >= 0) > 0.97 and np.mean(steps > 0) > 0.01
        if column.role == "time":
            if not rising and len(steps) > 2 and source.answers.time_column is None:
                column.role = "ignored" if not steps.any() or index == 0 else "signal"
            has_time = has_time or column.role == "time"
        elif (
            len(steps) >= 4
            and np.mean(steps == 1) > 0.9
            and index < len(table.columns) - (len(table.columns) == 1)
        ):
            column.role = "counter"
        elif rising and len(steps) >= 2 and index < 2 and _is_steady(steps):
            is_seconds = np.median(steps[steps > 0]) < 0.05 or values[0] > UNIX_TIME_S
            if has_time or len(table.columns) == 1:
                continue
            has_time = is_seconds or column.unit in SECONDS_IN or bool(source.answers.time_unit)
            column.role = "time" if has_time else "counter"
    _settle_unix_times(table, body, source)


def _settle_unix_times(table: Table, body: Body, source: Source) -> None:
    """A computer's clock may be in any column, and shows when the rows reached it."""
    for column, values in zip(table.columns, body.values, strict=False):
        known = values[:20_000][np.isfinite(values[:20_000])]
        if column.role != "signal" or column.kind or len(known) < FEWEST_SAMPLES:
            continue
        if UNIX_TIME_S < known[0] < known[-1] < 1.01 * known[0] and (
            np.mean(np.diff(known) >= 0) > 0.99
        ):
            timed = source.answers.time_column or any(c.role == "time" for c in table.columns)
            column.role = "ignored" if timed else "time"
            if not timed:
                table.wall_clock = True
                column.unit = next(
                    (u for u in ("s", "ms", "us", "ns") if known[0] * SECONDS_IN[u] < 1e10), None
                )


def _is_steady(steps: np.ndarray) -> bool:
    usual = np.median(steps[steps > 0])
    return bool(np.mean(steps > 0) > 0.3 and np.mean(steps < 3 * usual) > 0.95)


class Clocks:
    """The timing of each signal column: that of the time column just before it, or of the first."""

    def __init__(self, table: Table, body: Body, source: Source) -> None:
        self._table, self._body, self._source = table, body, source
        times = [i for i, column in enumerate(table.columns) if column.role == "time"]
        signals = [i for i, column in enumerate(table.columns) if column.role == "signal"]
        # Of neighbouring time columns, such as seconds and a wall clock, plain numbers are finer.
        groups: dict[int, list[int]] = {}
        for index in times:
            groups.setdefault(sum(signal < index for signal in signals), []).append(index)
        best = {n: min(g, key=lambda i: i in body.clocks) for n, g in groups.items()}
        self._time_of = {
            signal: best[max((n for n in best if n <= number), default=min(best))]
            for number, signal in enumerate(signals)
            if best
        }
        self._timings: dict[int, Timing | None] = {}
        for signal, time in self._time_of.items():
            if time not in self._timings:
                self._timings[time] = self._timing(time, table.columns[signal].rate_hz)
        known = [timing for timing in self._timings.values() if timing]
        self.has_times = bool(known)
        self._first = known[0] if known else self._counted()
        self._start_s = min((timing.start_s for timing in known), default=0.0)

    def place(self, index: int, values: np.ndarray) -> tuple[np.ndarray, float | None]:
        table, own_hz = self._table, self._table.columns[index].rate_hz
        time = self._time_of.get(index)
        timing = self._timings[time] if time is not None else None
        if not own_hz and len(self._timings) <= 1:
            self._question_early_end(index, values)
        if table.ragged or len(self._timings) > 1:
            ends = values if time is None or len(self._timings) == 1 else self._body.values[time]
            values = values[: _length(ends)]
        if timing is None or (own_hz and not np.isclose(own_hz, timing.rate_hz, rtol=0.01)):
            counted = self._first if not self.has_times else None
            return counted.place(values) if counted else values, own_hz or table.rate_hz
        values = timing.place(values)
        if late := round((timing.start_s - self._start_s) * timing.rate_hz):
            if late < 100 * len(values):
                values = np.r_[np.full(late, np.nan), values]
        return _without_padding_rows(values, timing.rate_hz)

    def time_s(self, row: int, later_by: int = 0) -> float:
        rate_hz = self._table.rate_hz or self._source.answers.rate_hz or 1.0
        timing = self._first or Timing(rate_hz, 0.0)
        row = row if timing.places is None else min(row, len(timing.places) - 1)
        return timing.time_s(row) + later_by / timing.rate_hz

    def _question_early_end(self, index: int, values: np.ndarray) -> None:
        """A slower channel written from the top looks just like one that stopped."""
        if not len(values) or not np.isnan(values[-1]):
            return
        length = _length(values)
        if FEWEST_SAMPLES <= length < 0.9 * len(values) and np.isnan(values[:length]).mean() < 0.1:
            self._source.assume_same_rate(self._table.columns[index].heading, length, len(values))

    def _timing(self, index: int, own_hz: float | None) -> Timing | None:
        column, source = self._table.columns[index], self._source
        times, stated_hz = self._body.values[index], own_hz or self._table.rate_hz
        if self._table.ragged or len(set(self._time_of.values())) > 1:
            times = times[: _length(times)]
        unit = "s" if index in self._body.clocks else source.answers.time_unit or column.unit
        times, coarse = unrounded(times)
        if unit in SECONDS_IN:
            scale = SECONDS_IN[unit]
        else:
            scale = seconds_per_unit(times, column.heading, source, stated_hz)
        times_s = times if scale == 1 else times * scale
        count = list(self._time_of.values()).count(index)
        is_stated = unit in (*SECONDS_IN, SAMPLES) or split_tick(column.heading)
        if not is_stated and scale != 1 and source.closes_skips:
            if rows := rows_of_stutter(times_s, source):
                return rows
        timing = timing_of(times_s, source, stated_hz, count, self._table.wall_clock or coarse)
        if timing and unit in SECONDS_IN and not stated_hz:
            question_second_unit(column.heading, unit, timing.rate_hz, source)
        return timing

    def _counted(self) -> Timing | None:
        """Gaps that a counter shows, in a table without times."""
        rate_hz = self._table.rate_hz or self._source.answers.rate_hz
        for index, column in enumerate(self._table.columns):
            if column.role != "counter" or not rate_hz:
                continue
            steps = np.nan_to_num(np.diff(self._body.values[index]), nan=1.0)
            if column.wraps_at:
                steps %= column.wraps_at
            if len(steps) and steps.min() >= 1 and np.mean(steps == 1) > 0.9:
                if steps.max() == 1:
                    return None
                times_s = np.r_[0, np.cumsum(steps)] / rate_hz
                return timing_of(times_s, self._source, rate_hz, len(self._table.columns))
        return None


def _length(values: np.ndarray) -> int:
    known = np.flatnonzero(~np.isnan(values))
    return int(known[-1]) + 1 if len(known) else 0


def _without_padding_rows(values: np.ndarray, rate_hz: float) -> tuple[np.ndarray, float]:
    """A slower channel that fills every nth row, and leaves the others empty, has its own rate."""
    known = np.flatnonzero(~np.isnan(values[:5000]))
    every = int(known[1]) if len(known) > 10 and known[0] == 0 else 1
    if every > 1 and np.count_nonzero(~np.isnan(values)) == np.count_nonzero(
        ~np.isnan(values[::every])
    ):
        return values[::every], rate_hz / every
    return values, rate_hz
