"""What a header of no known layout states, and the reading did not use."""

import re
from collections.abc import Iterator

import numpy as np

from emgstudio.core.foundation.parameters import parse_number
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import MICROVOLTS_IN, UNKNOWN_UNIT, Channel, in_full
from emgstudio.io.recordings.source.answers import RATE_LIMITS_HZ
from emgstudio.io.recordings.source.kinds import words
from emgstudio.io.recordings.source.questions import Choice, Question, at_rate, rate_kept, unscaled
from emgstudio.io.recordings.source.rate_words import INTERVAL, SAMPLING_RATE
from emgstudio.io.recordings.source.reader import Source
from emgstudio.io.recordings.source.units import SECONDS_IN, parse_unit

MOST_LINES = 500
_STATED = re.compile(
    r"(?P<key>[^\W\d][^\d:=,;\t]*?)[\s:=,;\"]+x?(?P<value>[-+]?\d+([.,]\d+)?(e[-+]?\d+)?)"
    r"(?!\d|[:/.-]\d)[\s,;\"]*(?P<unit>[^\W\d]*)(/[^\W\d]+)?",
    re.I,
)
_KEYS = {
    "interval": rf"{INTERVAL}|^(interval|dt|delta [tx])\b",
    "rate": SAMPLING_RATE,
    "gain": r"\b(gain|ganho|ganancia|amplifica\w+|verstarkung|guadagno)\b",
    "scale": r"\b(scal(e|ing)|escala|resolution|calibration|sensitivity|lsb|conversion|per bit)\b",
    "duration": r"^((total|record\w*|trial) )?(duration|duracao|duracion|dauer|duree|durata)\b",
    "start": r"\b(start|begin) ?(time|at)|^(time offset|pre ?trigger|x ?0|t ?0|x start)\b",
}
_ABOUT_OTHERS = re.compile(
    r"\b(acc\w*|gyr\w*|imu|force|video|camera|eeg|ecg|stim\w*|display|adc)\b"
)
_VOLTAGE = re.compile(r"(?<![\w/.])(?<!\d )([mµμu]V|(?i:(mill?i|micro)?volts?))(?![\w/])")

Stated = tuple[str, float, str, str]
"""A topic, its value, the unit beside that, and the header's own words."""


def check_header(muscles: list[Channel], source: Source) -> None:
    first = max(muscles, key=lambda channel: channel.rate_hz)
    stated = list(_stated(source.header))
    rates = [hz for hz in map(_rate_of, stated) if hz]
    rate_is_stated = any(abs(hz / first.rate_hz - 1) < 0.02 for hz in rates)
    asked = set()
    for item in stated:
        topic, value, unit, quoted = item
        choice = None
        if topic in ("rate", "interval") and not rate_is_stated and (hz := _rate_of(item)):
            topic, choice = "header rate", at_rate(hz)
        elif topic == "duration" and not rate_is_stated and unit in SECONDS_IN and value > 0:
            length_s = value * SECONDS_IN[unit]
            if abs(length_s - first.duration_s) > max(0.1 * length_s, 1.0):
                choice = at_rate(float(f"{first.size / length_s:.4g}"))
        elif topic in ("gain", "scale") and source.answers.gain == 1 and value > 0:
            choice = _scaling(item, first) if topic == "gain" or source.answers.scale == 1 else None
        elif topic == "start" and value and (unit in SECONDS_IN or unit == UNKNOWN_UNIT):
            text = tr(
                'Times count from the first sample, not from the header\'s "{line}".', line=quoted
            )
            source.tell(text)
        if choice and topic not in asked:
            asked.add(topic)
            kept = rate_kept(first.rate_hz) if "rate_hz" in choice.changes else unscaled()
            _ask(source, topic, quoted, kept, choice)
    if first.unit == UNKNOWN_UNIT and "scale" not in asked:
        mentions = {
            parse_unit(m[1]): line for line in source.header for m in _VOLTAGE.finditer(line)
        }
        if len(mentions) == 1:
            ((unit, line),) = mentions.items()
            choice = Choice(tr("Read the numbers as {unit}", unit=unit), {"unit": unit})
            _ask(source, "unit", line, Choice(tr("Leave the numbers without a unit")), choice)


def _ask(source: Source, topic: str, quoted: str, *choices: Choice) -> None:
    line = " ".join(quoted.strip("#%,; \t").split())[:80]
    text = tr('The header says "{line}", which was not used in reading it.', line=line)
    source.ask(Question(topic, text, choices))


def _stated(header: list[str]) -> Iterator[Stated]:
    for line in header[:MOST_LINES]:
        for found in _STATED.finditer(line[:300]):
            key, value = words(found["key"]), parse_number(found["value"])
            topic = next((topic for topic, keys in _KEYS.items() if re.search(keys, key)), None)
            if topic and value is not None and not _ABOUT_OTHERS.search(key):
                in_key = re.search(r"[(\[]\s*([^\W\d]+)[^()\[\]]*[)\]]", found["key"])
                unit = in_key[1] if in_key else found["unit"]
                yield topic, value, unit if "bit" in unit else parse_unit(unit), found[0].strip()


def _rate_of(stated: Stated) -> float | None:
    topic, value, unit, _ = stated
    if topic == "rate":
        # "1.000 Hz" is a thousand, with a separator.
        rate_hz = value * (1000 if unit.lower() == "khz" or value < 10 else 1)
    elif topic == "interval" and value > 0 and unit in SECONDS_IN:
        rate_hz = float(f"{1 / (value * SECONDS_IN[unit]):.7g}")
    else:
        return None
    return rate_hz if RATE_LIMITS_HZ[0] <= rate_hz <= RATE_LIMITS_HZ[1] else None


def _scaling(stated: Stated, channel: Channel) -> Choice | None:
    """None if the samples show that it was applied before they were saved."""
    topic, value, unit, _ = stated
    samples = channel.part(0, 20_000)
    samples = samples[np.isfinite(samples)]
    are_counts = len(samples) > 0 and bool((samples % 1 == 0).all())
    if topic == "gain":
        is_muscle_sized = channel.unit != UNKNOWN_UNIT and np.ptp(samples) < 20_000
        if value == 1 or is_muscle_sized:
            return None
        return Choice(tr("Divide by the gain of {gain}", gain=in_full(value)), {"gain": value})
    is_bit_depth = "bit" in unit.lower() or (unit == UNKNOWN_UNIT and value in (8, 10, 12, 16, 24))
    if not are_counts or is_bit_depth or (value == 1 and unit not in MICROVOLTS_IN):
        return None
    if unit in MICROVOLTS_IN and channel.unit == UNKNOWN_UNIT:
        text = tr("Multiply by {factor} to give {unit}", factor=in_full(value), unit=unit)
        return Choice(text, {"scale": value, "unit": unit})
    if value == 1:
        return None
    return Choice(tr("Multiply by {factor}", factor=in_full(value)), {"scale": value})
