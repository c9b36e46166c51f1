"""The sampling rate as headers word it, in the languages that our users' programs speak."""

import re
import unicodedata

from emgstudio.core.foundation.errors import RateNeededError
from emgstudio.core.foundation.parameters import parse_number
from emgstudio.core.foundation.text import tr

MOST_LINES = 500
MOST_QUOTED = 3
_OF = r"[\W_]*((de|da|do|di|of|d)[\W_]+)?"
_SAMPLING = r"(sampl\w*|amostra(gem|l)|muestreo|echantillonn?age|campionamento)"
_ACQUIRING = r"(a[dc]?quisi(cao|cion|tion|zione)|coleta|дискретизации)"
SAMPLING_RATE = (
    r"(sampl\w*|acquisition)[ _-]*(rate|freq\w*)|\b(fs|srate|sfreq)\b|sampled at"
    rf"|\b(fre[qc]\w*|taxa|tasa|taux|tasso|velocid\w+|velocita|cadence|частота){_OF}"
    rf"({_SAMPLING}|{_ACQUIRING})"
    r"|(abtast|mess|aufnahme|aufzeichnungs|erfassungs)[ -]?(rate|frequenz)"
    r"|(?<!\d)(?<!\d )(samples|amostras|muestras|echantillons|campioni|(abtast|mess)werte)"
    r"( (per|por|par|al|pro) |/)(se[ckg]\w*|s)\b"
)
"""For text in lower case without accents, as is `INTERVAL`."""
INTERVAL = (
    r"(sampl\w*|time|x) (interval|period|step|increment)|abtast(intervall|periode|zeit)"
    rf"|(interval\w*|period\w*){_OF}{_SAMPLING}"
)
_VALUE = (
    r"(?P<between>[\W_]*((per|por|par|pro|de|do|in|em|en|channel|[ck]anale?|k?hz|is|s?emg|sps)"
    r"[\W_]*){0,5})"
    r"(?P<rate>[1-9]\d?[ ']\d{3}(?!\d)([.,]\d+)?|\d+([.,]\d{3})*([.,]\d+)?(e[-+]?\d+)?)"
    r"([\s,;\"(\[]*(?P<unit>k ?(hz|hertz|sps|sa?/s|гц)|k\b|hz|hertz|ms\b|s\b(?!/)))?"
)
_PLAIN = re.compile(rf"({SAMPLING_RATE}){_VALUE}")
_LOOSE = re.compile(
    rf"(\b(rate|fre[qc]\w*|taxa|tasa|частота)\b|(?P<bare>{_SAMPLING}|abtastung)){_VALUE}"
)
_NOT_SAMPLING = re.compile(
    r"filt|cut|corner|notch|pass|line|mains|heart|video|frame|camera|baud|stim|corte|coupure"
    r"|taglio|grenz|netz|rede|cardia|kamera|camara"
)
_HERTZ = re.compile(r"\d[\s,;\"]*k?(hz|hertz)\b|\bk?hz\W+\d", re.I)


def stated_rate(text: str) -> float | None:
    """The sampling rate that a header's lines give, if they agree on one."""
    plain: set[float] = set()
    loose: set[float] = set()
    for written in text.splitlines()[:MOST_LINES]:
        letters = unicodedata.normalize("NFKD", written[:300].lower())
        line = "".join(c for c in letters if not unicodedata.combining(c))
        if found := _PLAIN.search(line):
            plain.add(_hertz(found))
        elif (found := _LOOSE.search(line)) and not _NOT_SAMPLING.search(line[: found.end()]):
            # "Samples: 5000" is a count, and "Tempo de amostragem: 30" a length.
            is_alone = "sampl" not in found[0] and not re.search(r"\w", line[: found.start()])
            if not found["bare"] or "hz" in found[0] or is_alone:
                loose.add(_hertz(found))
    best = plain - {0} or loose - {0}
    return best.pop() if len(best) == 1 else None


def _hertz(found: re.Match[str]) -> float:
    """Zero if it is no rate."""
    number, unit = re.sub(r"[ ']", "", found["rate"]), found["unit"] or ""
    if unit in ("s", "ms"):
        return 0.0
    if unit.startswith("k") or "khz" in found["between"]:
        return round(1000 * (parse_number(number) or 0.0), 6)
    # No EMG is sampled at 1.000 Hz or 2,000 Hz with those as decimals.
    if grouped := re.fullmatch(r"([1-9]\d?)[.,](\d{3})([.,]\d+)?", number):
        number = "".join(filter(None, grouped.groups()))
    return parse_number(number) or 0.0


def lines_with_hertz(header: list[str]) -> list[str]:
    lines = (line[:300].strip("#%,; \t") for line in header[:MOST_LINES])
    found = [" ".join(line.split())[:80] for line in lines if _HERTZ.search(line)]
    return sorted(found, key=lambda line: bool(_NOT_SAMPLING.search(line.lower())))[:MOST_QUOTED]


def rate_needed(lines: list[str]) -> RateNeededError:
    """`lines` are those of `lines_with_hertz`."""
    if not lines:
        return RateNeededError(tr("It does not state its sampling rate, so one must be given."))
    text = tr(
        "The header says {lines}, but not plainly what the sampling rate is, so one must be given.",
        lines=", ".join(f'"{line}"' for line in lines),
    )
    return RateNeededError(text)
