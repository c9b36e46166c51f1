"""From the signals of any reader to a recording: names, rates, units, kinds and events."""

import itertools
from collections import defaultdict
from dataclasses import replace

import numpy as np

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.core.muscles.montage import namings
from emgstudio.core.muscles.sides import side_in, without_side
from emgstudio.core.review.unused_inputs import unused_inputs
from emgstudio.core.signal.gain import gain_is_doubtful, gain_warning
from emgstudio.core.signal.recording import (
    MICROVOLT,
    MICROVOLTS_IN,
    UNKNOWN_UNIT,
    Channel,
    Event,
    Kind,
    Recording,
    Stored,
)
from emgstudio.core.signal.triggers import code_events, holds_codes
from emgstudio.io.recordings.checks.columns import check_columns
from emgstudio.io.recordings.checks.signals import check_channels
from emgstudio.io.recordings.source.answers import RATE_LIMITS_HZ
from emgstudio.io.recordings.source.kinds import kinds_of, stated_kind
from emgstudio.io.recordings.source.rate_words import lines_with_hertz, rate_needed
from emgstudio.io.recordings.source.reader import Signal, Source
from emgstudio.io.recordings.source.units import parse_unit
from emgstudio.io.storage import limits

LARGEST_VALUE = 1e30  # its square, in µV, is still a number
FEWEST_OF_A_PLATE = 6


def finished(signals: list[Signal], source: Source) -> Recording:
    limits.check("channels", len(signals))
    if not any(signal.samples.size for signal in signals):
        raise ReadError(tr("It holds no samples."))
    source.preview.channels = [signal.name for signal in signals]
    _settle_rates(signals, source)
    for signal, name in zip(signals, distinct([s.name for s in signals]), strict=True):
        signal.name, signal.unit = name, parse_unit(signal.unit)
        if isinstance(signal.samples, np.ndarray):
            signal.samples = _sound(signal.samples)
    channels, unused = _channels(signals, source)
    muscles = (c for c in channels if c.kind == "emg" and c.name not in unused)
    if gain_is_doubtful(
        (c, source.envelopes.get(c.name, False), source.gains.get(c.name, 1.0)) for c in muscles
    ):
        source.tell(gain_warning())
    duration_s = max(channel.duration_s for channel in channels)
    # An amplifier's status channel repeats the markers that its file lists.
    events = source.events + _trigger_events(
        [c for c in channels if c.name.lower() != "status" or not source.events]
    )
    inside = [event for event in events if 0 <= event.time_s <= duration_s]
    if len(inside) < len(events):
        source.tell(
            tr("Events outside the recording, left out: {count}.", count=len(events) - len(inside))
        )
    return Recording(
        tuple(channels),
        tuple(sorted(inside)),
        source.path.name,
        source.format,
        tuple(source.notices),
        source.simulated,
        tuple(source.assumptions),
        source.rate_from,
        source.envelopes,
        source.gains,
        source.motion,
    )


def _channels(signals: list[Signal], source: Source) -> tuple[list[Channel], list[str]]:
    """With the names of the inputs among them that have no muscle on them."""
    guessed = kinds_of(signals)
    is_unnamed = [stated_kind(signal) is None for signal in signals]
    if source.answers.numbered:
        for number, (signal, kind) in enumerate(zip(signals, guessed, strict=True), 1):
            signal.name, signal.muscle, signal.description = f"ch{number}", "", ""
            signal.side = ""
            signal.kind = None if is_unnamed[number - 1] else kind
    answered = {name.casefold(): kind for name, kind in source.answers.kinds.items()}
    if unknown := set(answered) - {signal.name.casefold() for signal in signals}:
        raise ReadError(tr('It has no channel "{name}".', name=min(unknown)))
    kinds: list[Kind] = []
    for signal, kind in zip(signals, check_columns(signals, guessed, source), strict=True):
        answer = answered.get(signal.name.casefold(), kind)
        if answer == "raw" or answer == "envelope":
            source.envelopes[signal.name], answer = answer == "envelope", "emg"
        kinds.append(answer)
    muscles = _muscles([s for s, kind in zip(signals, kinds, strict=True) if kind == "emg"])
    muscles |= {s.name: (s.muscle, s.side) for s in signals if s.side}
    channels = [
        _channel(signal, kind, source, *muscles.get(signal.name, (signal.muscle, "")))
        for signal, kind in zip(signals, kinds, strict=True)
    ]
    unused = unused_inputs(channels, source.envelopes)
    _spare_the_question(channels, unused, source)
    used = [channel for channel in channels if channel.kind != "emg" or channel.name not in unused]
    check_channels(used, list(itertools.compress(channels, is_unnamed)), source)
    return channels, unused


def _muscles(signals: list[Signal]) -> dict[str, tuple[str, str]]:
    """Each one's muscle and side. Where the dictionary has no one muscle, the file's words stay."""
    found = namings([(s.muscle, s.name, s.description) for s in signals])
    read, spellings = {}, defaultdict(set)
    for signal, naming in zip(signals, found, strict=True):
        side = side_in(f"{signal.name} {signal.description}")
        rest = without_side(signal.description) or without_side(signal.name.partition(":")[0])
        own = signal.muscle or (rest if side else "")
        read[signal.name] = (
            naming.muscle,
            own,
            naming.side if naming.muscle or naming.choices else side,
        )
        spellings[naming.muscle, naming.side].add(own.casefold())
    # "R ES upper" and "R ES lower" must each meet their own left.
    parted = {muscle for (muscle, _), texts in spellings.items() if len(texts - {""}) > 1}
    return {
        name: (own or muscle if muscle in parted else muscle or own, side)
        for name, (muscle, own, side) in read.items()
    }


def _spare_the_question(channels: list[Channel], unused: list[str], source: Source) -> None:
    """A row of smooth, numbered inputs beside named muscles is a force plate's wiring."""
    for question in list(source.preview.questions):
        names = {channels[number].name for number in question.channels}
        if question.topic == "curve" and len(unused) >= FEWEST_OF_A_PLATE and names <= set(unused):
            source.preview.questions.remove(question)
            source.assumptions.remove(question.text)
            source.notices.remove(question.text)


def distinct(names: list[str]) -> list[str]:
    """Printable names, with a number after any that repeats and one for any that is blank."""
    taken: dict[str, int] = {}
    result = []
    for number, name in enumerate(names, 1):
        printable = "".join(c if c.isprintable() else " " for c in name[:200])
        name = candidate = " ".join(printable.split()) or f"ch{number}"
        while candidate.casefold() in taken:
            taken[name.casefold()] += 1
            candidate = f"{name} ({taken[name.casefold()]})"
        taken[candidate.casefold()] = 1
        result.append(candidate)
    return result


def _settle_rates(signals: list[Signal], source: Source) -> None:
    given, (low, high) = source.answers.rate_hz, RATE_LIMITS_HZ
    stated = {s.rate_hz for s in signals if s.rate_hz and low <= s.rate_hz <= high}
    if given and (source.answers.replace_rate or any(s.rate_hz in (None, given) for s in signals)):
        source.rate_from = "given"
    if given and stated and source.answers.replace_rate:
        faster = given / max(stated)  # slower channels keep their ratio to the fastest
        source.events = [
            replace(e, time_s=e.time_s / faster, duration_s=e.duration_s / faster)
            for e in source.events
        ]
        source.motion = source.motion and source.motion.faster(faster)
    else:
        faster = 1.0
        if given and stated and not any(np.isclose(given, rate, rtol=1e-4) for rate in stated):
            text = tr(
                "The file gives its own rate, {own:g} Hz, so {given:g} Hz is not used for it.",
                own=max(stated),
                given=given,
            )
            source.tell(text)
    for signal in signals:
        if signal.rate_hz in stated and signal.rate_hz:
            signal.rate_hz *= faster
        elif given:
            signal.rate_hz = given
        else:
            source.preview.rate_lines = lines_with_hertz(source.header)
            raise rate_needed(source.preview.rate_lines)


def _sound(samples: np.ndarray) -> np.ndarray:
    """Floating-point samples, in which anything that is no measurement is missing."""
    samples = np.ascontiguousarray(samples, dtype=float)
    if len(samples) and not -LARGEST_VALUE < samples.min() <= samples.max() < LARGEST_VALUE:
        return np.where(np.abs(samples) < LARGEST_VALUE, samples, np.nan)
    return samples


def _channel(signal: Signal, kind: Kind, source: Source, muscle: str, side: str) -> Channel:
    samples, unit, scale, answers = signal.samples, signal.unit, 1.0, source.answers
    is_unstated = unit == UNKNOWN_UNIT and kind in ("emg", "eeg", "ecg")
    if is_unstated or (unit in MICROVOLTS_IN and kind == "emg" and not answers.unit):
        unit, scale = answers.unit or unit, answers.scale / answers.gain
        source.gains[signal.name] = answers.gain
    if unit in MICROVOLTS_IN:
        unit, scale = MICROVOLT, scale * MICROVOLTS_IN[unit]
    if scale != 1 and isinstance(samples, Stored):
        read = samples.read
        samples = Stored(samples.size, lambda start, stop: read(start, stop) * scale)
    elif scale != 1 and isinstance(samples, np.ndarray):
        samples = samples * scale
    assert signal.rate_hz is not None
    return Channel(signal.name, kind, signal.rate_hz, unit, samples, muscle, side)


def _trigger_events(channels: list[Channel]) -> list[Event]:
    triggers = [c for c in channels if c.kind == "trigger" and holds_codes(c.samples)]
    # Ninapro's restimulus is its stimulus again, with the reaction time taken out.
    refined = {
        c.name.lower().removeprefix("re") for c in triggers if c.name.lower() == "restimulus"
    }
    return [
        event
        for channel in triggers
        if channel.name.lower() not in refined and not channel.is_blank
        for event in code_events(channel.samples, channel.rate_hz, channel.name)
    ]
