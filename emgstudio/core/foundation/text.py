"""The one door that text for people goes through, so that the window can translate it."""

import contextlib
import math
import re
import string
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from decimal import Decimal

MOST_ZEROS = 9
"""Beyond so many, a power of ten is easier to read than the zeros."""
_EXPONENT = re.compile(r"(\d+(?:\.\d+)?)e([-+]\d+)")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_translator: Callable[[str], str] = str
_own_translator: ContextVar[Callable[[str], str]] = ContextVar("translator")


class _Filler(string.Formatter):
    def format_field(self, value: object, spec: str) -> str:
        text = format(value, spec)
        if isinstance(value, float):
            return localised(text)
        return text.replace(",", " ") if spec == "," else text


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill its `{name}` fields. Users' words go in `values` only."""
    translated = _own_translator.get(_translator)(text)
    return _Filler().format(translated, **values) if values else translated


def phrase(text: str) -> str:
    """Mark text that is declared now and passed to `tr` when it is shown."""
    return text


def set_translator(translator: Callable[[str], str]) -> None:
    global _translator
    _translator = translator


@contextlib.contextmanager
def translated_by(translator: Callable[[str], str]) -> Iterator[None]:
    """On this thread alone: the others go on in their language."""
    token = _own_translator.set(translator)
    try:
        yield
    finally:
        _own_translator.reset(token)


def decimal_mark() -> str:
    """That of the language in use."""
    return "," if "," in tr("0.5") else "."


def number(value: float, digits: int = 3) -> str:
    """For reading, with at least `digits` significant digits and a dash for what is unknown."""
    return localised(significant(value, digits)) if math.isfinite(value) else "–"


def significant(value: float, digits: int) -> str:
    """The digits that `number` shows of a finite value, as Python writes them."""
    if value and not 1e-4 <= abs(value) < 1e6:
        return f"{value:.{digits - 1}e}"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0
    return f"{value:.{decimals}f}"


def fixed(value: float, decimals: int) -> str:
    return localised(f"{value:.{decimals}f}") if math.isfinite(value) else "–"


def localised(digits: str) -> str:
    """With the language's decimal mark, and without a programmer's "e-05"."""
    if "e" in digits:
        digits = _EXPONENT.sub(_written_out, digits)
    return digits.replace(".", decimal_mark()).replace("-", "−")


def _written_out(found: re.Match[str]) -> str:
    if abs(power := int(found[2])) > MOST_ZEROS:
        return f"{found[1]}×10{str(power).translate(_RAISED)}"
    return f"{Decimal(found[0]):,f}".replace(",", "\N{NO-BREAK SPACE}")


def quantity(value: float, unit: str, digits: int = 3) -> str:
    """In mV or V where µV would take too many digits."""
    if unit == "µV" and abs(value) >= 1e4:
        value, unit = (value / 1e6, "V") if abs(value) >= 1e6 else (value / 1e3, "mV")
    return localised(f"{float(f'{value:.{digits}g}'):g}") + f" {unit}"
