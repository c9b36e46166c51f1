"""The named arrays of MATLAB, HDF5 and NumPy files, sorted into signals, times and events."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from emgstudio.core.errors import ReadError
from emgstudio.core.parameters import parse_number
from emgstudio.core.recording import UNKNOWN_UNIT, Event
from emgstudio.core.text import tr
from emgstudio.io import limits
from emgstudio.io.kinds import words
from emgstudio.io.reader import Signal, Source
from emgstudio.io.text.columns import COUNTER_NAME, TIME_NAME
from emgstudio.io.timing import seconds_per_unit, timing_of
from emgstudio.io.units import SECONDS_IN, is_unit, split_unit

Key = tuple[str, ...]
FEWEST_SAMPLES = 16
_RATE = re.compile(
    r"(\w+ )?(fs|f ?samp\w*|sr|s ?rate|s ?freq|(sampl\w* ?)(rate|freq\w*)|samplerate)( \w+)?"
    r"|(emg )?(freq(uency|uencia)?|rate|hz)( hz)?"
)
_INTERVAL = re.compile(r"dt|isi|(sampl\w* )?(interval|period)")
_NAMES = re.compile(
    r"((ch(an(nel)?)?|muscle|column|emg) ?)?(names?|labels?|titles?)|channels|muscles|columns"
)
_UNITS = re.compile(r"(\w+ )?units?")
_EVENTS = re.compile(r"strike|event|onset|offset|trig|mark|cue|stims?\b|toe ?off|contact")
_PLAIN = re.compile(r"data|samples|signals?|values|x|y|raw|arr 0|channel data|")


@dataclass(frozen=True)
class WithAttributes:
    value: Any
    attributes: dict[str, Any]


@dataclass
class _Variables:
    numbers: dict[Key, np.ndarray]
    texts: dict[Key, list[str]]

    def near(self, key: Key, pool: dict[Key, Any], pattern: re.Pattern[str]) -> Iterator[Any]:
        """What describes `key`: its own attributes, then its neighbours, then those further out."""

        def distance(other: Key) -> tuple[int, bool]:
            shared = next(
                (n for n, (a, b) in enumerate(zip(key, other, strict=False)) if a != b), len(key)
            )
            return -shared, words(key[-1]) not in words(other[-1])

        for other in sorted(
            (k for k in pool if k != key and pattern.fullmatch(words(k[-1]))), key=distance
        ):
            # What describes a neighbouring signal does not describe this one.
            if other[:-1] == key[: len(other) - 1] or other[:-1] not in self.numbers:
                yield pool[other]


def flatten(value: Any, key: Key = ()) -> Iterator[tuple[Key, Any]]:
    """The arrays and texts inside nested dicts and lists, each with the way to it."""
    limits.check("nesting", len(key))
    if isinstance(value, WithAttributes):
        yield from flatten(value.attributes, key)
        value = value.value
    if isinstance(value, np.ndarray) and value.dtype.names:
        value = {name: value[name] for name in value.dtype.names}
    elif isinstance(value, np.ndarray) and value.dtype.kind in "OUS":
        value = list(value.ravel())
    if isinstance(value, dict):
        for name, item in value.items():
            yield from flatten(item, (*key, str(name)))
    elif isinstance(value, str | bytes):
        yield key, [_decoded(value)]
    elif isinstance(value, list | tuple):
        if all(isinstance(item, str | bytes) for item in value):
            yield key, [_decoded(item) for item in value]
        else:
            for number, item in enumerate(value, 1):
                yield from flatten(item, (*key, str(number)))
    elif isinstance(value, np.ndarray | np.number | int | float):
        if np.asarray(value).dtype.kind in "fiub":
            yield key, np.squeeze(value)


def _decoded(text: str | bytes) -> str:
    return (text.decode(errors="replace") if isinstance(text, bytes) else str(text)).strip("\0 ")


def signals_from(tree: dict[str, Any], source: Source) -> list[Signal]:
    found = _Variables({}, {})
    for count, (key, value) in enumerate(flatten(tree)):
        limits.check("items", count)
        if isinstance(value, list):
            found.texts[key] = value
            if len(value) == 1 and (number := parse_number(value[0].lower().removesuffix("hz"))):
                found.numbers[key] = np.array(number)
        else:
            found.numbers[key] = value
    tables = {
        k: v.T if v.ndim == 2 and v.shape[0] > v.shape[1] else np.atleast_2d(v)
        for k, v in found.numbers.items()
        if v.ndim in (1, 2) and v.size
    }
    longest = max((rows.shape[1] for rows in tables.values()), default=0)
    if longest < FEWEST_SAMPLES:
        if any(value.ndim > 2 for value in found.numbers.values()):
            raise ReadError(
                tr("It holds separate trials in a 3-D array, not one continuous recording.")
            )
        raise ReadError(tr("It holds no array of samples."))

    def is_time(key: Key) -> bool:
        name = words(split_unit(key[-1])[0])
        rising = np.mean(np.diff(tables[key][0, :5000].astype(float)) >= 0) > 0.9
        return bool(
            rising
            and (TIME_NAME.fullmatch(name) or (COUNTER_NAME.fullmatch(name) and name != "samples"))
        )

    def is_list(key: Key) -> bool:
        length, name = tables[key].shape[1], words(key[-1])
        short = (
            length < longest / 100
            or _RATE.fullmatch(name)
            or (_EVENTS.search(name) and length < longest / 10)
        )
        return length < FEWEST_SAMPLES or bool(short)

    series = [key for key in tables if not is_list(key)]
    times = {key: tables[key] for key in series if is_time(key)}
    keys = [key for key in series if key not in times]
    limits.check("channels", sum(len(tables[key]) for key in keys))
    signals, start_s = [], 0.0
    for key in keys:
        group, start_s = _signals(key, tables[key], keys, found, times, source)
        signals += group
    for key in tables.keys() - series:
        source.events += _events(key, found.numbers[key], signals, start_s, source)
    return signals


def _signals(
    key: Key,
    rows: np.ndarray,
    keys: list[Key],
    found: _Variables,
    times: dict[Key, np.ndarray],
    source: Source,
) -> tuple[list[Signal], float]:
    count, size = rows.shape
    rates = _rates(key, count, found)
    unit_lists = (
        u for u in found.near(key, found.texts, _UNITS) if len(u) in (1, count) and is_unit(u[0])
    )
    units = next((u for u in unit_lists if u[0] not in SECONDS_IN), [UNKNOWN_UNIT])
    own_clock = (
        (k, t)
        for k, t in times.items()
        if t.shape[1] == size and not COUNTER_NAME.fullmatch(words(k[-1]))
    )
    clock_key, clock = max(
        own_clock, key=lambda item: item[0][:-1] == key[:-1], default=(key, None)
    )
    names = _names(key, count, keys, found)
    steps = np.diff(rows[0, :5000].astype(float))
    if clock is None and count > 1 and steps.min() > 0 and steps.max() < 3 * np.median(steps):
        # A matrix that carries its own times, or a count, in its first row or column.
        is_count = steps.max() == 1 == steps.min()
        clock, rows = None if is_count else rows[:1], rows[1:]
        names = names[1:] if TIME_NAME.fullmatch(words(split_unit(names[0])[0])) else names[:-1]
        rates, units = rates[-len(rows) :], units[-len(rows) :]
    timing = None
    if clock is not None and len(clock) == 1 and source.answers.time_column != "none":
        unit = source.answers.time_unit or split_unit(clock_key[-1])[1]
        values = clock[0].astype(float)
        scale = SECONDS_IN.get(unit or "") or seconds_per_unit(
            values, clock_key[-1], source, rates[0]
        )
        timing = timing_of(values * scale, source, rates[0], len(rows))
    signals = []
    for index, (name, samples) in enumerate(zip(names, rows, strict=True)):
        name, unit = split_unit(name)
        rate_hz = timing.rate_hz if timing else rates[index]
        if clock is not None and len(clock) == count > 1:
            # Delsys pads each row with zeros to the length of the longest.
            filled = np.flatnonzero(samples)
            samples = samples[: filled[-1] + 1] if len(filled) else samples
            rate_hz = rate_hz or 1 / float(clock[index, 1] - clock[index, 0])
        samples = timing.place(samples) if timing else samples
        signals.append(
            Signal(
                name, samples, rate_hz, unit or units[index % len(units)], description=" ".join(key)
            )
        )
    return signals, timing.start_s if timing else 0.0


def _rates(key: Key, count: int, found: _Variables) -> list[float | None]:
    for rate in found.near(key, found.numbers, _RATE):
        if rate.size in (1, count) and (rate > 0).all():
            return np.broadcast_to(rate.astype(float).ravel(), count).tolist()
    for interval in found.near(key, found.numbers, _INTERVAL):
        unit = next(found.near(key, found.texts, re.compile("isi units")), ["s"])[0]
        if interval.size == 1 and interval > 0 and unit in SECONDS_IN:
            return [round(1 / (float(interval) * SECONDS_IN[unit]), 6)] * count
    return [None] * count


def _names(key: Key, count: int, keys: list[Key], found: _Variables) -> list[str]:
    neighbours = [other for other in keys if other[:-1] == key[:-1]]
    main = len(neighbours) == 1 or _PLAIN.fullmatch(words(key[-1])) or "emg" in words(key[-1])
    if (
        own := next(
            (v for k, v in found.texts.items() if k[:-1] == key and _NAMES.fullmatch(words(k[-1]))),
            None,
        )
    ) and len(own) == count:
        return own
    for other, names in found.texts.items():
        beside = other[:-1] == key[:-1] or len(keys) == 1
        if beside and len(names) == count and _NAMES.fullmatch(words(other[-1])):
            if main and (count > 1 or len(neighbours) == 1):
                return names
    telling = [part for part in key if not _PLAIN.fullmatch(words(part))]
    if (
        len(telling) > 1
        and sum(other[-1] == key[-1] for other in keys) == 1
        and not telling[-1].isdigit()
    ):
        telling = telling[-1:]
    stem = " ".join(telling)
    if count == 1:
        return [stem or "ch1"]
    return [f"{stem} {number}" if stem else f"ch{number}" for number in range(1, count + 1)]


def _events(
    key: Key, values: np.ndarray, signals: list[Signal], start_s: float, source: Source
) -> list[Event]:
    if (
        not signals
        or not _EVENTS.search(words(key[-1]))
        or (values.ndim == 2 and values.shape[1] > 3)
    ):
        return []
    rate_hz = signals[0].rate_hz or source.answers.rate_hz
    rows = values.astype(float).reshape(len(values), -1)
    if not rate_hz or not np.isfinite(rows).all() or (np.diff(rows[:, 0]) < 0).any():
        return []
    times_s = rows[:, 0] - start_s
    if (rows[:, 0] % 1 == 0).all() and times_s.max() > signals[0].samples.size / rate_hz:
        first = 1 if "MATLAB" in source.format else 0
        times_s = (rows[:, 0] - first) / rate_hz
        source.tell(
            tr('"{name}" is read as sample numbers, since it cannot be seconds.', name=key[-1])
        )
    if rows.shape[1] == 1:
        return [Event(time_s, key[-1]) for time_s in times_s.tolist()]
    lengths_s = rows[:, 2] if rows.shape[1] > 2 else np.zeros(len(rows))
    listed = zip(times_s.tolist(), rows[:, 1].tolist(), lengths_s.tolist(), strict=True)
    return [Event(time_s, f"{code:.10g}", length_s, key[-1]) for time_s, code, length_s in listed]
