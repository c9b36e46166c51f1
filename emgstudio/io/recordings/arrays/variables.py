"""The numbers and texts of a file of named arrays, and which of them describe which."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from emgstudio.core.foundation.parameters import parse_number
from emgstudio.io.recordings.source.kinds import words
from emgstudio.io.storage import limits

Key = tuple[str, ...]
_DESCRIBING = re.compile(
    r"fs|f|f?samp\w*|s|sr|s?rate|s?freq\w*|hz|units?|dt|isi|interval|period|in|of|data|signals?"
)
_NOT_MUSCLE = re.compile(
    r"acc\w*|gyr\w*|imu|force\w*|grf|torque|video|cam\w*|marker\w*|kin\w*|mocap|point|frame|eeg|ecg"
    r"|time|[xt]"
)


@dataclass(frozen=True)
class WithAttributes:
    value: Any
    attributes: dict[str, Any]


@dataclass
class Variables:
    numbers: dict[Key, np.ndarray] = field(default_factory=dict)
    texts: dict[Key, list[str]] = field(default_factory=dict)
    signals: list[Key] = field(default_factory=list)
    """Those of the numbers that are samples, once that is known."""

    def near(
        self, key: Key, pool: dict[Key, Any], pattern: re.Pattern[str], named: bool = False
    ) -> Iterator[Any]:
        """What describes `key`: its own attributes, then its neighbours, then those further out.

        It stops at two that are equally near and disagree. With `named`, only those count that
        are named after it, as "acc_rate" is after "acc".
        """
        ranks: dict[tuple[int, int], list[Any]] = {}
        for other in pool:
            if other == key or not pattern.fullmatch(words(other[-1])):
                continue
            claim = self._claim(key, other)
            if claim is not None and (claim > 0 or not named):
                ranks.setdefault((shared_depth(key, other), claim), []).append(pool[other])
        for (_, claim), values in sorted(ranks.items(), reverse=True):
            if claim < 0 and not all(np.array_equal(value, values[0]) for value in values):
                return
            yield from values

    def _claim(self, key: Key, other: Key) -> int | None:
        """How many words of `other` name `key`; -1 if they name nothing, None if something else."""
        holder = other[:-1]
        if holder != key[: len(holder)] and (
            holder in self.numbers or any(s[: len(holder)] == holder for s in self.signals)
        ):
            return None  # it lies with another signal
        about = [word for word in words(other[-1]).split() if not _DESCRIBING.fullmatch(word)]
        if not about or _are_in(about, key):
            return len(about)
        if any(map(_NOT_MUSCLE.fullmatch, about)) or any(_are_in(about, s) for s in self.signals):
            return None
        return -1


def names_no_muscle(key: Key) -> bool:
    return any(len(word) > 1 and _NOT_MUSCLE.fullmatch(word) for word in words(key[-1]).split())


def _are_in(about: list[str], key: Key) -> bool:
    name = words(" ".join(key))
    return all(word in name.split() or (len(word) > 2 and word in name) for word in about)


def shared_depth(key: Key, other: Key) -> int:
    pairs = enumerate(zip(key, other, strict=False))
    return next((n for n, (a, b) in pairs if a != b), len(key))


def variables_of(tree: dict[str, Any]) -> Variables:
    found = Variables()
    for count, (key, value) in enumerate(flatten(tree)):
        limits.check("items", count)
        if isinstance(value, list):
            found.texts[key] = value
            if len(value) == 1 and (number := parse_number(value[0].lower().removesuffix("hz"))):
                found.numbers[key] = np.array(number)
        else:
            found.numbers[key] = value
    return found


def flatten(value: Any, key: Key = ()) -> Iterator[tuple[Key, Any]]:
    """The arrays and texts inside nested dicts and lists, each with the way to it."""
    limits.check("nesting", len(key))
    if isinstance(value, WithAttributes):
        yield from flatten(value.attributes, key)
        value = value.value
    if isinstance(value, np.ndarray) and value.dtype.names:
        value = {name: value[name] for name in value.dtype.names}
    elif isinstance(value, np.ndarray) and value.dtype.kind in "OUS":
        value = list(value.ravel())
    if isinstance(value, dict):
        for name, item in value.items():
            yield from flatten(item, (*key, str(name)))
    elif isinstance(value, str | bytes):
        yield key, [_decoded(value)]
    elif isinstance(value, list | tuple):
        if all(isinstance(item, str | bytes) for item in value):
            yield key, [_decoded(item) for item in value]
        else:
            for number, item in enumerate(value, 1):
                yield from flatten(item, (*key, str(number)))
    elif isinstance(value, np.ndarray | np.number | int | float):
        if np.asarray(value).dtype.kind in "fiub":
            yield key, np.squeeze(value)


def _decoded(text: str | bytes) -> str:
    return (text.decode(errors="replace") if isinstance(text, bytes) else str(text)).strip("\0 ")
