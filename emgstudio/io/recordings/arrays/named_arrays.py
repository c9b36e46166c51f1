"""The named arrays of MATLAB, HDF5 and NumPy files, sorted into signals, times and events."""

import itertools
import re
from typing import Any

import numpy as np

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import UNKNOWN_UNIT, Event
from emgstudio.io.recordings.arrays.variables import (
    Key,
    Variables,
    names_no_muscle,
    shared_depth,
    variables_of,
)
from emgstudio.io.recordings.arrays.vendor_layouts import vendors_signals
from emgstudio.io.recordings.source.kinds import names_a_muscle, words
from emgstudio.io.recordings.source.reader import Signal, Source
from emgstudio.io.recordings.source.stamps import unrounded
from emgstudio.io.recordings.source.timing import seconds_per_unit, timing_of
from emgstudio.io.recordings.source.units import SECONDS_IN, is_unit, parse_unit, split_unit
from emgstudio.io.recordings.text.columns import COUNTED_TIME, COUNTER_NAME, TIME_NAME
from emgstudio.io.storage import limits

FEWEST_SAMPLES = 16
_RATE = re.compile(
    r"(\w+ )?(fs|f ?samp\w*|sr|s ?rate|s ?freq|(sampl\w* ?)(rate|freq\w*)|samplerate)( \w+)?"
    r"|(emg )?(freq(uency|uencia)?|rate|hz)( hz)?"
)
_NAMED_RATE = re.compile(rf"(\w+ )*({_RATE.pattern})( \w+)*")
_INTERVAL = re.compile(r"(\w+ )?dt|dt \w+|isi|(sampl\w* )?(interval|period)")
_OWN_TIME = re.compile(r"t \w+|\w+ t")
_NAMES = re.compile(
    r"((ch(an(nel)?)?|muscle|column|emg) ?)?(names?|labels?|titles?)|channels|muscles|columns"
)
_UNITS = re.compile(r"(\w+ )?units?|units? \w+")
_EVENTS = re.compile(r"strike|event|onset|offset|trig|mark|cue|stims?\b|toe ?off|contact")
_PLAIN = re.compile(r"data|samples|signals?|values|x|y|raw|arr 0|channel data|")


def signals_from(tree: dict[str, Any], source: Source) -> list[Signal]:
    found = variables_of(tree)
    if (signals := vendors_signals(found, source)) is not None:
        return signals
    tables = {
        k: v.T if v.ndim == 2 and v.shape[0] > v.shape[1] else np.atleast_2d(v)
        for k, v in found.numbers.items()
        if v.ndim in (1, 2) and v.size
    }
    longest = max((rows.shape[1] for rows in tables.values()), default=0)
    _check_trials(found, tables, longest, source)
    if longest < FEWEST_SAMPLES:
        raise ReadError(tr("It holds no array of samples."))

    def is_time(key: Key) -> bool:
        name = words(split_unit(key[-1])[0])
        rising = np.mean(np.diff(tables[key][0, :5000].astype(float)) >= 0) > 0.9
        named = TIME_NAME.fullmatch(name) or _OWN_TIME.fullmatch(name)
        return bool(rising and (named or (COUNTER_NAME.fullmatch(name) and name != "samples")))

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
    found.signals = keys
    source.header = _header_of(found)
    groups = [_signals(key, tables[key], keys, found, times, source) for key in keys]
    untimed = {k: g[0] for k, (g, at_s) in zip(keys, groups, strict=True) if g and at_s is None}
    _question_shared_rate(untimed, source)
    signals, start_s = _aligned(groups, source)
    for key in tables.keys() - series:
        source.events += _events(key, found.numbers[key], signals, start_s, source)
    return signals


def _header_of(found: Variables) -> list[str]:
    """Single numbers that describe the whole file. Those stored with a signal have been used."""
    return [
        f"{words(key[-1])}: {float(value):.10g}"
        for key, value in found.numbers.items()
        if value.ndim == 0
        and not any(s[: len(key) - 1] == key[:-1] != () for s in found.signals)
        and not _NAMED_RATE.fullmatch(words(key[-1]))
    ]


def _check_trials(
    found: Variables, tables: dict[Key, np.ndarray], longest: int, source: Source
) -> None:
    """What lies beside a 3-D array, and is as long as one of its sides, only describes it."""
    for key, value in found.numbers.items():
        if value.ndim < 3:
            continue
        is_main = value.size > max((rows.size for rows in tables.values()), default=0)
        is_muscle = any(
            names_a_muscle(other[-1]) and rows.shape[1] == longest for other, rows in tables.items()
        ) and not names_a_muscle(key[-1])
        if longest < FEWEST_SAMPLES or (is_main and longest in value.shape and not is_muscle):
            raise ReadError(
                tr("It holds separate trials in a 3-D array, not one continuous recording.")
            )
        if is_main:
            source.tell(tr('"{name}" is a 3-D array, and was left out.', name=key[-1]))


def _question_shared_rate(signals: dict[Key, Signal], source: Source) -> None:
    """A force that is far shorter than the EMG beside it was more likely sampled more slowly."""
    if not signals:
        return
    long_key, longest = max(signals.items(), key=lambda item: item[1].samples.size)
    for key, signal in signals.items():
        if (
            signal.rate_hz == longest.rate_hz
            and signal.samples.size < 0.9 * longest.samples.size
            and names_no_muscle(key) != names_no_muscle(long_key)
        ):
            source.assume_same_rate(key[-1], signal.samples.size, longest.samples.size)


def _aligned(
    groups: list[tuple[list[Signal], float | None]], source: Source
) -> tuple[list[Signal], float]:
    """The signals on one clock, and its time at their first sample."""
    timed = [(s, at_s) for group, at_s in groups if at_s is not None for s in group if s.rate_hz]
    start_s = min((at_s for _, at_s in timed), default=0.0)
    span_s = sum(signal.samples.size / (signal.rate_hz or 1) for signal, _ in timed)
    for signal, at_s in timed:
        late = round((at_s - start_s) * (signal.rate_hz or 0))
        if at_s - start_s > 10 * span_s:
            text = tr(
                '"{name}" starts {late:.6g} s after the first signal, too late to share its clock. '
                "It is shown from 0 s.",
                name=signal.name,
                late=at_s - start_s,
            )
            source.assume(text)
        elif late:
            limits.check("samples", late * len(timed))
            signal.samples = np.r_[np.full(late, np.nan), signal.samples]
    return [signal for group, _ in groups for signal in group], start_s


def _beside(key: Key, name: str, found: Variables) -> float | None:
    value = found.numbers.get((*key[:-1], name))
    return float(value) if value is not None and value.ndim == 0 else None


def _signals(
    key: Key,
    rows: np.ndarray,
    keys: list[Key],
    found: Variables,
    times: dict[Key, np.ndarray],
    source: Source,
) -> tuple[list[Signal], float | None]:
    """With the time at which they start, if the file gives one."""
    count, size = rows.shape
    start_s = None
    if key[-1] == "values" and _beside(key, "interval", found):  # a channel of Spike2
        start_s, factor = _beside(key, "start", found), _beside(key, "scale", found)
        if factor and rows.dtype.kind == "i":  # it gives a scale even with samples in their unit
            rows = rows * factor + (_beside(key, "offset", found) or 0.0)
    rates = _rates(key, count, found)
    unit_lists = (
        u for u in found.near(key, found.texts, _UNITS) if len(u) in (1, count) and is_unit(u[0])
    )
    units = next((u for u in unit_lists if u[0] not in SECONDS_IN), [UNKNOWN_UNIT])
    own_clock = (
        (k, t)
        for k, t in times.items()
        if t.shape[1] == size
        and not (COUNTER_NAME.fullmatch(words(k[-1])) or COUNTED_TIME.fullmatch(words(k[-1])))
    )
    own_words = set(words(key[-1]).split())
    clock_key, clock = max(
        own_clock,
        key=lambda item: (
            shared_depth(key, item[0]),
            item[0][:-1] == key[:-1],
            len(own_words.intersection(words(item[0][-1]).split())),
        ),
        default=(key, None),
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
        values, coarse = unrounded(clock[0].astype(float))
        scale = SECONDS_IN.get(unit or "") or seconds_per_unit(
            values, clock_key[-1], source, rates[0]
        )
        timing = timing_of(values * scale, source, rates[0], len(rows), coarse)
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
    return signals, timing.start_s if timing else start_s


def _rates(key: Key, count: int, found: Variables) -> list[float | None]:
    named = found.near(key, found.numbers, _NAMED_RATE, named=True)
    for rate in itertools.chain(named, found.near(key, found.numbers, _RATE)):
        if rate.size in (1, count) and (rate > 0).all():
            return np.broadcast_to(rate.astype(float).ravel(), count).tolist()
    for interval in found.near(key, found.numbers, _INTERVAL):
        stated = (u for k, u in found.texts.items() if words(k[-1]) == "isi units" and u)
        unit = parse_unit(next(stated, ["s"])[0])
        if interval.size == 1 and interval > 0 and unit in SECONDS_IN:
            return [round(1 / (float(interval) * SECONDS_IN[unit]), 6)] * count
    return [None] * count


def _names(key: Key, count: int, keys: list[Key], found: Variables) -> list[str]:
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
    # OTBioLab+ describes each channel as "Grid (1)[V]".
    described = found.texts.get((*key[:-1], "Description"), [])
    if main and len(described) == count and any(split_unit(text)[1] for text in described):
        return described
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
