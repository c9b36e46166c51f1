"""MATLAB files up to version 7. Version 7.3 is HDF5."""

import math
import struct
import zlib
from pathlib import Path

from emgstudio.core.errors import ReadError
from emgstudio.core.lazy import scipy
from emgstudio.core.text import tr
from emgstudio.io import limits
from emgstudio.io.arrays import signals_from
from emgstudio.io.reader import READERS, Reader, Signal, Source

HEADER_BYTES = 128
_COMPRESSED = 15


def _recognises(source: Source) -> bool:
    head = source.head
    if head[124:128] in (b"\0\x01IM", b"\x01\0MI"):
        return True
    # Version 4 has no signature, only a small type code.
    return source.suffix == ".mat" and head[1:4] == b"\0\0\0" and head[0] <= 52


def _check_expansion(path: Path, order: str) -> None:
    """Each variable states its unpacked size in its first bytes."""
    total, end = 0, path.stat().st_size
    with path.open("rb") as file:
        at = HEADER_BYTES
        while at + 8 <= end:
            file.seek(at)
            kind, size = struct.unpack(f"{order}II", file.read(8))
            at += 8 + size
            if at > end + 7:
                raise ReadError(tr("It is cut short: a variable runs past the end of the file."))
            if kind == _COMPRESSED:
                size = struct.unpack(
                    f"{order}II", zlib.decompressobj().decompress(file.read(512), 8)
                )[1]
            total += size
            limits.check("expanded", total)


def _read(source: Source) -> list[Signal]:
    if source.head[126:128] in (b"IM", b"MI"):
        _check_expansion(source.path, "<" if source.head[126:128] == b"IM" else ">")
    shapes = [shape for _, shape, _ in scipy.io.whosmat(source.path, appendmat=False)]
    limits.check("samples", sum(math.prod(map(int, shape)) for shape in shapes))
    variables = scipy.io.loadmat(source.path, appendmat=False, simplify_cells=True)
    return signals_from({k: v for k, v in variables.items() if not k.startswith("__")}, source)


READERS.add(Reader("MATLAB", 10, (".mat",), _recognises, _read))
