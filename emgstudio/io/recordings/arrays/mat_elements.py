"""What a MAT 5 file holds, from the tags of its elements and before any of it is loaded."""

import struct
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.io.storage import limits

HEADER_BYTES = 128
_MATRIX, _COMPRESSED, _OPAQUE_CLASS = 14, 15, 17
_BYTES_EACH = {3: 2, 4: 2, 5: 4, 6: 4, 7: 4, 9: 8, 12: 8, 13: 8, 17: 2, 18: 4}
_PIECE_BYTES = 1 << 20


def checked_objects(path: Path, order: str) -> int:
    """Refuses a file past the limits, and counts its variables that are MATLAB objects."""
    places, total, objects, end = [], 0, 0, path.stat().st_size
    with path.open("rb") as file:
        at = HEADER_BYTES
        while at + 8 <= end:
            file.seek(at)
            kind, size = struct.unpack(f"{order}II", file.read(8))
            if at + 8 + size > end + 7:
                raise ReadError(tr("It is cut short: a variable runs past the end of the file."))
            places.append((at, size, kind))
            file.seek(at)
            opening = file.read(512)
            if kind == _COMPRESSED:
                opening = zlib.decompressobj().decompress(opening[8:], 24)
            unpacked, flags = struct.unpack_from(f"{order}4xI8xI", opening.ljust(24, b"\0"))
            total, objects = total + unpacked, objects + (flags & 0xFF == _OPAQUE_CLASS)
            limits.check("expanded", total)
            at += 8 + size
        if total > limits.limit("samples"):  # or else it is within it even at a byte for each
            samples = 0
            for place in places:
                for count in _counts(_pieces(file, *place), order):
                    samples += count
                    limits.check("samples", samples)
    return objects


def _pieces(file: BinaryIO, at: int, size: int, kind: int) -> Iterator[bytes]:
    file.seek(at + 8)
    unpacker = zlib.decompressobj()
    while size > 0 and (data := file.read(min(size, _PIECE_BYTES))):
        size -= len(data)
        if kind != _COMPRESSED:
            yield data
            continue
        while piece := unpacker.decompress(data, _PIECE_BYTES):
            yield piece
            data = unpacker.unconsumed_tail


def _counts(pieces: Iterator[bytes], order: str) -> Iterator[int]:
    """The number of values in each element, however deep in structs and cells."""
    data, at = b"", 0
    for piece in pieces:
        data, at = data[at:] + piece, max(0, at - len(data))
        while at + 8 <= len(data):
            kind, size = struct.unpack_from(f"{order}II", data, at)
            at += 8
            if kind != _MATRIX and kind < 1 << 16:  # a small element lies within its tag
                yield size // _BYTES_EACH.get(kind, 1)
                at += size + -size % 8
