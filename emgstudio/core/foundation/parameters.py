"""Parameters declared once, for the panel, `--set`, presets, validation and the methods text."""

import dataclasses
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Self

from emgstudio.core.foundation.errors import SettingsError, not_a_choice
from emgstudio.core.foundation.text import tr

Value = float | int | bool | str
_TRUTH = {"true": True, "yes": True, "on": True, "1": True}
_TRUTH |= {"false": False, "no": False, "off": False, "0": False}


@dataclass(frozen=True)
class Spec:
    """What a parameter means and which values it takes. Its type is that of its default."""

    default: Value
    label: str
    help: str
    unit: str = ""
    limits: tuple[float, float] = (-math.inf, math.inf)
    choices: Mapping[str, str] | None = None
    needs: tuple[str, tuple[Value, ...]] | None = None
    """Another parameter, and the values of it for which this one has an effect."""
    tuned: tuple[float, ...] = ()
    """The values that fitting to corrections tries."""
    advanced: bool = False
    """Whether the panel keeps it out of the first view."""
    slider: tuple[str, str] | None = None
    """Words for the two ends, if it is best set with a slider."""

    def parse(self, key: str, value: object) -> Value:
        if isinstance(self.default, bool):
            return _TRUTH[self._one_of(key, value, _TRUTH)]
        if self.choices is not None:
            return self._one_of(key, value, self.choices)
        if isinstance(self.default, str):
            return str(value)
        number = parse_number(str(value))
        low, high = self.limits
        if number is None or not low <= number <= high:
            text = tr(
                '{key} must be a number from {low:g} to {high:g}, not "{value}".',
                key=key,
                low=low,
                high=high,
                value=value,
            )
            raise SettingsError(text)
        if isinstance(self.default, int):
            if not number.is_integer():
                raise SettingsError(tr("{key} must be a whole number.", key=key))
            return int(number)
        return number

    @staticmethod
    def _one_of(key: str, value: object, words: Mapping[str, object]) -> str:
        word = str(value).strip().lower()
        if word not in words:
            raise not_a_choice(key, value, ", ".join(words))
        return word


def parse_number(text: str) -> float | None:
    """A finite number typed with a decimal point or comma, or None."""
    try:
        number = float(text.replace(",", ".").replace("−", "-"))
    except ValueError:
        return None
    return number if math.isfinite(number) else None


def parameter(default: Value, label: str, help: str, **details: Any) -> Any:
    """A field of a `Parameters` class; `details` are the other fields of `Spec`."""
    spec = Spec(default, label, help, **details)
    return dataclasses.field(default=default, metadata={"spec": spec})


@dataclass(frozen=True)
class Parameters:
    """A set of values that is valid by construction. Text such as "0,5" is taken for a number."""

    def __post_init__(self) -> None:
        for key, spec in self.specs().items():
            object.__setattr__(self, key, spec.parse(key, getattr(self, key)))

    @classmethod
    def specs(cls) -> dict[str, Spec]:
        return {field.name: field.metadata["spec"] for field in dataclasses.fields(cls)}

    def values(self) -> dict[str, Value]:
        return {key: getattr(self, key) for key in self.specs()}

    def in_effect(self) -> dict[str, Spec]:
        """The parameters that matter, given the values of the others."""
        return {
            key: spec
            for key, spec in self.specs().items()
            if spec.needs is None or getattr(self, spec.needs[0]) in spec.needs[1]
        }

    def changed(self, **values: Any) -> Self:
        return dataclasses.replace(self, **values)

    def nearest(self, key: str, value: float) -> Self:
        """A copy with a number set as near to `value` as its limits allow."""
        spec = self.specs()[key]
        value = min(max(value, spec.limits[0]), spec.limits[1])
        whole = isinstance(spec.default, int)
        return self.changed(**{key: round(value) if whole else float(f"{value:.4g}")})
