"""The texts and numbers among a C3D file's parameters."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr

INTEL, DEC, MIPS = PROCESSORS = (84, 85, 86)


def _parts(file: Any, key: str) -> Iterator[Any]:
    """A list of past 255 entries goes on in KEY2, KEY3 and so on."""
    for part in ("", *range(2, 20)):
        parameter = file.get(f"{key}{part}")
        if parameter is None or not parameter.bytes:
            break
        yield parameter


def strings(file: Any, key: str, count: int) -> list[str]:
    texts: list[str] = []
    for parameter in _parts(file, key):
        values = (
            parameter.string_array if len(parameter.dimensions) > 1 else [parameter.string_value]
        )
        texts += [str(text).strip("\0 ") for text in np.ravel(values)]
    return (texts + [""] * count)[:count]


@dataclass(frozen=True)
class Numbers:
    """A file's numbers, in the form of the processor that wrote it."""

    file: Any
    processor: int | None

    def decoded(self, data: bytes, kind: str) -> np.ndarray:
        from c3d.c3d import DEC_to_IEEE_BYTES

        if kind == "f4" and self.processor == DEC:
            return np.asarray(DEC_to_IEEE_BYTES(data))
        return np.frombuffer(data, (">" if self.processor == MIPS else "<") + kind)

    def listed(self, key: str, signed: bool = False) -> list[float]:
        values: list[float] = []
        for parameter in _parts(self.file, key):
            size = abs(parameter.bytes_per_element)
            kind = f"f{size}" if size >= 4 else f"{'i' if signed else 'u'}{size}"
            values += self.decoded(parameter.bytes, kind).tolist()
        return values

    def for_channels(self, key: str, default: float, signed: bool = False) -> np.ndarray:
        count = int(self.file.analog_used)
        values = self.listed(f"ANALOG:{key}", signed) or [default] * count
        if len(values) < count:
            raise ReadError(tr("Its header is damaged or cut short."))
        return np.array(values[:count], float)

    def frame(self, key: str) -> int | None:
        """A frame number, which is one number or a low and a high word."""
        words = self.listed(key)[:2]
        if not words or not np.isfinite(words).all():
            return None
        return sum(int(word) << 16 * place for place, word in enumerate(words))
