"""What a channel is, from its name, its unit and the company it keeps."""

import re

import numpy as np

from emgstudio.core.gait.spelling import switch_named
from emgstudio.core.muscles.readings import readings_of
from emgstudio.core.muscles.sides import words
from emgstudio.core.signal.recording import MICROVOLT, MICROVOLTS_IN, UNKNOWN_UNIT, Kind, Stored
from emgstudio.core.signal.shapes import SLOWEST_RAW_HZ, is_envelope, short_spectra
from emgstudio.core.signal.triggers import holds_codes
from emgstudio.io.recordings.source.reader import Signal

_EMG = re.compile(r"emg|эмг|myogra|miogra|肌电|筋電|\bexg")
_MUSCLE = re.compile(
    r"bicep|bizep|tricep|trizep|delt|trap|pector|peitor|latiss|brachi|braqui|flexor|extensor|carpi"
    r"|rect[ou]|retto|vast|femor|tibial|gastro|soleu|soleo|perone|fibular|glut|semit|semim|hamstr"
    r"|quadri|[ae]dduct|abduct|erector|spinal|multifid|obliq|masseter|temporalis|sterno|spinat"
    r"|serrat|zygom|corrug|orbicul|pollic|inteross|muscl|muscul|muskel|diaphrag|gemel|isqui|ischio"
)
_BY_NAME: list[tuple[Kind, re.Pattern[str]]] = [
    ("other", re.compile(
        r"\b(acc(el\w*)?|gyro?\w*|mag(n\w*)?|imu|quat\w*|forc[ea]|fuerza|kraft|torque|moment|cop"
        r"|angle|angulo|winkel|gonio\w*|temp(erature)?|eda|gsr|ppg|resp|eog|flow|pressure|batt\w*"
        r"|angular|veloci\w*|displacement|plate|plataforma|amti|kistler|bertec|load|fp ?\d"
        r"|glove|inclin\w*|(re)?repetition|subject|[lr]?[fm] ?\d? ?[xyz])\b"
    )),
    ("ecg", re.compile(r"\b(ecg|ekg)")),
    ("eeg", re.compile(r"\beeg")),
    ("trigger", re.compile(
        r"\b(trig(ger\w*|s)?|status|(re)?stim(ulus|uli)?|sti|marke?r?s?|marcador|event[os]?s?|ttl"
        r"|sync(h\w*|pulse)?|label|class[e]?|klasse|gesture|gesto|activity"
        r"|(foot ?)?switch|annotations?)\b"
    )),
]  # fmt: skip
_SCALP = re.compile(r"(eeg[ -]?)?((fp|af|f|fc|ft|c|cp|tp|t|p|po|o|i)(z|\d\d?h?)|[a-h]\d\d?)(-\w+)?")
_PLACE = r"(fp|af|fc|ft|cp|tp|po|[fcp])(z|[1-9]|10)|t([3-9]|10)|[oi][z12]"
_TEN_TWENTY = re.compile(rf"(?P<place>{_PLACE})\.*( ?[-:] ?({_PLACE}|[am][12]|ref|avg?|le))?")
_UNNAMED = re.compile(
    r"((ch(an(nel)?)?|canal|kanal|voltage|analog|input|col(umn)?|sensor) ?)*\d* ?(input)?"
)


def names_a_muscle(text: str) -> bool:
    return bool(_EMG.search(words(text)) or _MUSCLE.search(words(text)))


def is_named_muscle(signal: Signal) -> bool:
    return stated_kind(signal) == "emg"


def kinds_of(signals: list[Signal]) -> list[Kind]:
    stated = [stated_kind(signal) for signal in signals]
    scalp = [bool(_SCALP.fullmatch(signal.name.lower())) for signal in signals]
    # "C3" alone may be the third input; a cap has a midline, or very many electrodes.
    midline = any(on and s.name.lower().endswith("z") for on, s in zip(scalp, signals, strict=True))
    cap = (
        midline
        or sum(scalp) >= 32
        or (
            {"c3", "c4"} <= {s.name.lower() for s in signals}
            and ("c1" not in {s.name.lower() for s in signals})
        )
    )
    others_are_named = cap or any(
        kind == "emg" and _EMG.search(words(signal.name))
        for kind, signal in zip(stated, signals, strict=True)
    )
    kinds: list[Kind] = []
    vectors = _vector_names(signals)
    for signal, kind, on_scalp in zip(signals, stated, scalp, strict=True):
        if kind is None and signal.name.lower() in vectors:
            kind = "other"
        if (
            cap
            and on_scalp
            and signal.kind is None
            and signal.unit in (*MICROVOLTS_IN, UNKNOWN_UNIT)
        ) or _is_lone_electrode(signal, signals):
            kind = "eeg"
        kinds.append(kind or _unstated_kind(signal, others_are_named))
    return kinds


def _is_lone_electrode(signal: Signal, signals: list[Signal]) -> bool:
    """Whether it is EEG with a 10–20 name, though too few such are there to be a cap.

    Those names also number inputs, forces and the vertebrae beside a muscle.
    """
    found = _TEN_TWENTY.fullmatch(signal.name.lower())
    if not found or signal.kind or signal.unit not in (*MICROVOLTS_IN, UNKNOWN_UNIT):
        return False
    letters = found["place"].rstrip("z0123456789")
    is_series = {f"{letters}{n}" for n in (1, 2, 3)} <= {s.name.lower() for s in signals}
    is_plate = signal.name.startswith("FP") and signal.unit != MICROVOLT
    if is_series or is_plate or names_a_muscle(signal.description):
        return False
    samples, rate_hz = opening_of(signal), signal.rate_hz or 1000.0
    samples = samples[np.isfinite(samples)]
    if len(samples) < max(rate_hz / 2, 16) or holds_codes(samples):
        return False
    if letters in ("c", "t") and is_envelope(samples, rate_hz):
        return False
    at_hz, power = short_spectra(samples, max(16, round(rate_hz / 2)), rate_hz)
    return bool(power[:, at_hz < 35].sum() > 4 * power[:, at_hz > 65].sum())


def _vector_names(signals: list[Signal]) -> set[str]:
    """Those that come in threes that differ only in an x, a y and a z: forces and positions."""
    names = {signal.name.lower() for signal in signals}
    trios = (
        {name[:at] + axis + name[at + 1 :] for axis in "xyz"}
        for name in names
        for at, letter in enumerate(name)
        if letter == "x"
    )
    return {name for trio in trios if trio <= names for name in trio}


def stated_kind(signal: Signal) -> Kind | None:
    """What its reader, its name or its unit says that it is."""
    if signal.kind:
        return signal.kind
    # Devices put their own name before a colon: "Trigno EMG: ACC.X" is not EMG.
    own = words(signal.name.rpartition(": ")[2])
    if signal.unit not in (*MICROVOLTS_IN, UNKNOWN_UNIT):
        return "trigger" if _BY_NAME[-1][1].search(own) else "other"
    if "analog emg" in words(f"{signal.name} {signal.description}") and not _EMG.search(own):
        return None  # Vicon's name for any analogue board, whatever is plugged into it
    for text in (own, words(signal.name), words(signal.description)):
        named = [kind for kind, pattern in _BY_NAME if pattern.search(text)]
        if "other" in named and any(not one.says_more for one in readings_of(text)):
            return "emg"  # the adductor magnus is no magnetometer
        if _EMG.search(text) and not ("trigger" in named and holds_codes(opening_of(signal))):
            return "emg"
        if _MUSCLE.search(text) and "other" not in named:
            if not ("trigger" in named and holds_codes(opening_of(signal))):
                return "emg"
        if "eeg" in named and re.search(r"\b(fp ?[12]|fz)\b", text):  # no force plate, for once
            return "eeg"
        if named:
            return named[0]
    return None


def _unstated_kind(signal: Signal, others_are_named: bool) -> Kind:
    samples = opening_of(signal)
    changes = np.flatnonzero(np.diff(samples[np.isfinite(samples)]))
    if len(changes) and holds_codes(samples) and np.median(np.diff(np.r_[-10, changes])) >= 8:
        return "trigger"
    if not len(changes) and signal.samples.size == len(samples):
        return "other"  # an input with nothing plugged in
    if len(changes) > 100 and (np.diff(samples[np.isfinite(samples)]) >= 0).all():
        return "other"  # a clock or a count
    if signal.rate_hz is not None and signal.rate_hz < SLOWEST_RAW_HZ:
        return "other"
    if switch_named(signal.name) and _has_levels(samples):
        return "other"
    if not others_are_named:
        return "emg"
    numbered = _UNNAMED.fullmatch(words(signal.name.rpartition(": ")[2]))
    return "emg" if not numbered and _has_bursts(samples, signal.rate_hz or 1000.0) else "other"


def _has_levels(samples: np.ndarray) -> bool:
    """Whether it dwells at its lowest or highest, as a switch does and a muscle does not."""
    samples = samples[np.isfinite(samples)]
    if not len(samples):
        return False
    counts, _ = np.histogram(samples, 5)
    return bool(max(counts[0], counts[-1]) > 0.2 * len(samples))


def opening_of(signal: Signal) -> np.ndarray:
    samples = signal.samples
    if isinstance(samples, Stored):
        return samples.read(0, min(samples.size, 200_000))
    return samples[:200_000]


def _has_bursts(samples: np.ndarray, rate_hz: float) -> bool:
    """Whether most of a signal's power is fast, and comes and goes."""
    size = max(4, round(0.1 * rate_hz))
    samples = samples[np.isfinite(samples)]
    if len(samples) < 4 * size:
        return False
    blocks = samples[: len(samples) // size * size].reshape(-1, size)
    power = blocks.var(axis=1)
    crossings = np.count_nonzero(np.diff(blocks > blocks.mean(axis=1, keepdims=True)), axis=1)
    quiet, loud = np.quantile(power, [0.1, 0.9])
    fast = power.mean() > 0.7 * samples.var() and crossings @ power > 3 * power.sum()
    return bool(fast and loud > 4 * quiet)
