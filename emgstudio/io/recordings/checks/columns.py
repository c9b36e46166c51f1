"""Channels taken for raw EMG that are shaped like a clock, a switch, a force or an envelope."""

from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.signal import shapes
from emgstudio.core.signal.recording import MICROVOLTS_IN, UNKNOWN_UNIT, Kind
from emgstudio.io.recordings.source.kinds import is_named_muscle, opening_of, stated_kind
from emgstudio.io.recordings.source.questions import Choice, Question, listed
from emgstudio.io.recordings.source.reader import Signal, Source

ROUGHEST_CURVE = 0.02
_FINDINGS: dict[str, tuple[Kind, str]] = {
    "clock": ("other", phrase(
        "{names}: the values only count up or down, like a clock or a counter. This is not read as "
        "a muscle."
    )),
    "switch": ("trigger", phrase(
        "{names}: the signal jumps between two levels, like a trigger or a switch. This is not "
        "read as a muscle."
    )),
    "curve": ("other", phrase(
        "{names}: the signal is too smooth for raw EMG, and may be a force, an angle or an "
        "envelope. This is not read as a muscle."
    )),
    "smooth muscle": ("emg", phrase(
        "{names}: the signal is too smooth for raw EMG, and may be a force, an angle or a loose "
        "lead. It is read as a muscle because of its name."
    )),
    "envelope": ("emg", phrase(
        "{names}: the signal looks like an envelope (already rectified and smoothed), so it is "
        "measured without filtering."
    )),
}  # fmt: skip


def check_columns(signals: list[Signal], kinds: list[Kind], source: Source) -> list[Kind]:
    """The kinds, corrected by what the signals look like. Those that were answered stand."""
    answered = {name.casefold() for name in source.answers.kinds}
    shape_of = {
        number: _shape(signal)
        for number, (signal, kind) in enumerate(zip(signals, kinds, strict=True))
        if signal.name.casefold() not in answered
        and (kind == "emg" or (kind == "other" and "emg" not in kinds and _is_slow_input(signal)))
    }
    has_raw = any(shape == "raw" and kinds[n] == "emg" for n, shape in shape_of.items())
    found: dict[str, list[int]] = {}
    for number, shape in shape_of.items():
        is_named = is_named_muscle(signals[number])
        if kinds[number] != "emg" and shape != "envelope":
            continue
        if shape == "envelope" and has_raw and not is_named:
            shape = "curve"
        elif shape == "curve" and is_named:
            # A loose lead is slow as well, but rougher, and is for the check of quality.
            signal = signals[number]
            is_smooth = shapes.is_slow(opening_of(signal), signal.rate_hz or 0.0, ROUGHEST_CURVE)
            shape = "smooth muscle" if is_smooth else "raw"
        if shape in _FINDINGS:
            found.setdefault(shape, []).append(number)
    kinds = list(kinds)
    for shape, numbers in found.items():
        kind, text = _FINDINGS[shape]
        names = [signals[number].name for number in numbers]
        for number in numbers:
            kinds[number] = kind
        if shape == "envelope":
            source.envelopes |= dict.fromkeys(names, True)
        source.ask(
            Question(shape, tr(text, names=listed(names)), _choices(shape, names), tuple(numbers))
        )
    return kinds


def _is_slow_input(signal: Signal) -> bool:
    """Whether only its low rate kept it from being a muscle, which an envelope's may be."""
    return (
        (signal.rate_hz or 0) < shapes.SLOWEST_RAW_HZ
        and signal.unit in (*MICROVOLTS_IN, UNKNOWN_UNIT)
        and stated_kind(signal) is None
    )


def _shape(signal: Signal) -> str:
    samples, rate_hz = opening_of(signal), signal.rate_hz or 0.0
    if shapes.is_switch(samples):
        return "switch"
    if shapes.is_clock(samples):
        return "clock"
    if not shapes.is_slow(samples, rate_hz):
        return "raw"
    if shapes.is_envelope(samples, rate_hz):
        return "envelope"
    # Raw EMG is slow too if its rate is far too low, and then it is the rate that is asked about.
    return "raw" if shapes.activity_of(samples, rate_hz) else "curve"


def _choices(shape: str, names: list[str]) -> tuple[Choice, ...]:
    def choice(text: str, kind: str) -> Choice:
        return Choice(text, {"kinds": dict.fromkeys(names, kind)})

    other = choice(tr("Not a muscle"), "trigger" if shape == "switch" else "other")
    raw, envelope = choice(tr("Raw EMG"), "raw"), choice(tr("A muscle's envelope"), "envelope")
    if shape == "envelope":
        return envelope, raw, other
    if shape == "smooth muscle":
        return raw, envelope, other
    return (other, envelope, raw) if shape == "curve" else (other, raw)
