"""An option, declared once for a command's flag and a script's keyword."""

import os
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from types import SimpleNamespace
from typing import Any, Literal

from emgstudio.core.foundation.errors import SettingsError, no_such_parameter, not_a_choice
from emgstudio.core.foundation.parameters import parse_number
from emgstudio.core.foundation.text import tr

Values = SimpleNamespace
"""The value of each option, under its `key`."""


def number(given: object) -> float:
    if (value := parse_number(str(given))) is None:
        raise SettingsError(tr('"{text}" is not a number', text=given))
    return value


def whole_number(given: object) -> int:
    if str(given).isdecimal():
        return int(str(given))
    if not (value := number(given)).is_integer():
        raise SettingsError(tr('"{text}" is not a whole number', text=given))
    return int(value)


def path(given: Any) -> Path:
    if not isinstance(given, str | os.PathLike):
        raise SettingsError(tr('"{text}" is not the name of a file', text=given))
    return Path(given)


def assignment(given: object) -> tuple[str, Any]:
    if isinstance(given, tuple) and len(given) == 2:
        return str(given[0]), given[1]
    key, equals, value = str(given).rpartition("=")
    if not equals or not key.strip():
        raise SettingsError(tr('"{text}" is not KEY=VALUE', text=given))
    return key.strip(), value.strip()


@dataclass(frozen=True)
class Option:
    name: str
    """As a flag, less the dashes in front."""
    help: str = ""
    takes: str | tuple[str, str] = ""
    """What its value is called, or its two values. With neither this nor `choices` it is on/off."""
    convert: Callable[[Any], Any] = str
    default: Any = None
    choices: Collection[str] | None = None
    many: Literal["repeated", "listed", ""] = ""
    """How a command is given several values: with the flag again, or after one flag."""
    required: bool = False
    role: Literal["input", "output", ""] = ""
    """For one that names a file."""

    @property
    def key(self) -> str:
        return "from_" if self.name == "from" else self.name.replace("-", "_")

    @property
    def is_switch(self) -> bool:
        return not self.takes and self.choices is None

    @property
    def unset(self) -> Any:
        if self.is_switch:
            return False
        return list(self.default or ()) if self.many else self.default

    def value_of(self, given: Any) -> Any:
        """What a script gave, as a command would have it."""
        if self.is_switch:
            return bool(given)
        if not self.many:
            return self._one(given)
        items = list(given.items()) if isinstance(given, Mapping) else listed(given)
        if isinstance(self.takes, tuple) and items and isinstance(items[0], str):
            items = [items]
        return [self._one(item) for item in items]

    def _one(self, given: Any) -> Any:
        if isinstance(self.takes, tuple):
            if len(both := listed(given)) != 2:
                raise SettingsError(tr("{key} takes two values.", key=self.key))
            return [self.convert(part) for part in both]
        value = self.convert(given)
        if self.choices is not None and value not in self.choices:
            raise not_a_choice(self.key, value, ", ".join(self.choices))
        return value


def listed(given: Any) -> list[Any]:
    return list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]


def values_of(owner: str, options: Sequence[Option], given: Mapping[str, Any]) -> Values:
    """A script's keywords, checked as a command's flags are."""
    by_key = {option.key: option for option in options}
    values = {key: option.unset for key, option in by_key.items()}
    for name, value in given.items():
        if (option := by_key.get(Option(name).key)) is None:
            raise no_such_parameter(owner, name, by_key)
        if value is not None:
            values[option.key] = option.value_of(value)
    for key, option in by_key.items():
        if option.required and values[key] is None:
            raise SettingsError(tr("{name} needs {key}.", name=owner, key=key))
    return Values(**values)
