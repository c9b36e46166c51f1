"""Units as files spell them."""

import re
from typing import NamedTuple

from emgstudio.core.signal.recording import MICROVOLT, UNKNOWN_UNIT

SECONDS_IN = {"s": 1.0, "ms": 1e-3, "us": 1e-6, "ns": 1e-9, "min": 60.0}
_SPELLINGS = {
    "V": r"v|volts?|в",
    "mV": r"mv|mill?i-?volts?|mvolts?|мв",
    MICROVOLT: r"([uµμ]|âµ|î¼|micro-?|mikro|mic|mc)(v|volts?)|мкв",
    "nV": r"nv|nanovolts?",
    UNKNOWN_UNIT: r"|a\.?u\.?|n/?a|none|no_units|unknown|unitless|adc|counts?|raw|adu|bits?|[-*?]+",
    "s": r"s|se[ckg]s?\.?|seconds?|segundos?|sekunden?|secondes?|secondi|с|сек",
    "ms": r"ms|msecs?|millis|mill?ise[ckg]\w*|мс",
    "us": r"[uµμ](s|secs?)|micros|mi[ck]rose[ckg]\w*",
    "ns": r"ns|nanose[ckg]\w*",
    "min": r"min|minut\w*",
}
_OTHER = re.compile(
    r"n|kn|n[.·*]?m{1,2}|[cm]?m|k?g|deg\w*|°\S*|rad|%|hz|[mk]?pa|(m|deg|rad|l|mm)/\S+|cmh2o|mmhg|bpm"
)
_TICK = re.compile(
    r"(?P<name>.*?)\s*[(\[]\s*(in |em |en |[x×*]\s*)?"
    r"(10\^(?P<power>-?\d)|1/(?P<parts>[1-9]\d*)|(?P<number>\d*[.,]?\d+(e-?\d\d?)?))"
    r"\s*[x×*]?\s*(?P<unit>[^\W\d]+)\s*[)\]]",
    re.I,
)


class Tick(NamedTuple):
    name: str
    times: float
    seconds: float


def split_tick(heading: str) -> Tick | None:
    """Of a heading whose unit is so many times a usual one: "Time (0.1 ms)", "t [x10 µs]"."""
    found = _TICK.fullmatch(heading.strip()[:200])
    if not found or (unit := parse_unit(found["unit"])) not in SECONDS_IN:
        return None
    if found["number"]:
        times = float(found["number"].replace(",", "."))
    else:
        times = 1 / int(found["parts"]) if found["parts"] else 10.0 ** int(found["power"])
    return Tick(found["name"], times, times * SECONDS_IN[unit]) if times else None


def parse_unit(text: str) -> str:
    """The standard spelling of a voltage or time unit; any other unit stays as it is written."""
    text = text.strip().strip("\0()[] ")
    for unit, spellings in _SPELLINGS.items():
        if re.fullmatch(spellings, text.lower()):
            return unit
    return text


def is_unit(text: str) -> bool:
    return parse_unit(text) in _SPELLINGS or bool(_OTHER.fullmatch(text.strip("()[] ").lower()))


def split_unit(heading: str) -> tuple[str, str | None]:
    """A name and its unit, from "Biceps (mV)", "X[s]", "time_ms" or "EMG / µV"."""
    heading = heading.strip()
    bracketed = re.fullmatch(r"(.*?)\s*[(\[]\s*(?:in )?([^()\[\]]+)[)\]]", heading, re.S)
    if bracketed and bracketed[1] and is_unit(bracketed[2]):
        return bracketed[1], parse_unit(bracketed[2])
    trailing = re.fullmatch(r"(.+?)(?: in |\s*[/,]\s*|[_ ])([^\s_/,()\[\]]+)", heading, re.S)
    if trailing and (unit := parse_unit(trailing[2])) in _SPELLINGS and unit != UNKNOWN_UNIT:
        # "Lead V" and "Sensor S" are names; a lone letter is a unit only where it is set apart.
        if len(trailing[2]) > 1 or not heading[: -len(trailing[2])].endswith(" ") or unit == "s":
            return trailing[1], unit
    return heading, None
